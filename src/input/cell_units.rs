//! Units as sheets write them: in a header, or in the cell beside a number.

use super::tree::{Node, Raw};
use crate::number::{Basis, Terms, Unit};
use crate::spreadsheet::without_footnote;

/// Takes the unit out of `Reading [mV] 2`, `Reading (mV)`, `Reading in mV` or `Reading / mV`.
pub fn split_unit(text: &str) -> Option<(String, &str)> {
    let bracketed = |(open, close)| {
        let (name, rest) = text.split_once(open)?;
        let (unit, after) = rest.rsplit_once(close)?;
        Some((format!("{name} {after}"), unit))
    };
    let after_word = |word| text.split_once(word).map(|(name, unit)| (name.to_owned(), unit));
    let (name, unit) = [('[', ']'), ('(', ')'), ('（', '）')]
        .into_iter()
        .find_map(bracketed)
        .or_else(|| [" in ", " / "].into_iter().find_map(after_word))?;
    Some((name.trim().to_owned(), without_footnote(unit))).filter(|(_, unit)| !unit.is_empty())
}

/// The unit in a cell that holds one: `mV`, `mV*`, `[mV]`, `Reading in mV`.
pub fn unit_in_cell(text: &str) -> &str {
    let bare = without_footnote(text);
    let is_compound = Unit::is_known_text(bare) || bare.contains("/(");
    split_unit(bare).filter(|_| !is_compound).map_or(bare, |(_, unit)| unit)
}

/// Also `%rh` and the like, which convert to nothing else.
pub fn is_unit_or_percentage(text: &str) -> bool {
    Unit::parse(text).is_ok_and(|unit| unit.is_known() || unit.is_percentage())
}

/// The unit of a cell whose format shows `own`, where its header or the layout says `given`. The format's counts,
/// except that `% FS` says what a bare percentage is of.
pub fn combined(own: Option<String>, given: Option<&str>) -> Option<String> {
    match (own, given) {
        (Some(own), Some(given)) if own == "%" && is_percent_of_full_scale(given) => Some(given.into()),
        (own, given) => own.or(given.map(Into::into)),
    }
}

/// Whether a format's unit can stand where a header gives another. A percentage can, as when it is typed.
pub fn agree(own: &str, given: &str) -> bool {
    let is_relative = own == "%" || matches!(basis(own), Some(Basis::Reading(_) | Basis::FullScale(_)));
    let says_of_what = matches!(basis(given), Some(Basis::Reading(_) | Basis::FullScale(_)));
    match (is_relative, says_of_what) {
        (true, true) => own == "%" || basis(own) == basis(given),
        (true, false) => true,
        (false, _) => Unit::parse(own).ok() == Unit::parse(given).ok(),
    }
}

fn basis(unit: &str) -> Option<Basis> {
    Terms::parse("1", Some(unit)).ok()?.0.pop().map(|term| term.basis)
}

fn is_percent_of_full_scale(unit: &str) -> bool {
    basis(unit) == Some(Basis::FullScale(Unit::percent()))
}

/// The unit in `cell`, if `value` is a bare number and the cell holds just a unit.
pub fn unit_beside(value: &Node, cell: &Node) -> Option<String> {
    if value.unit.as_deref() == Some("%") {
        return cell.as_text().filter(|text| is_percent_of_full_scale(text)).map(Into::into);
    }
    let is_bare = value.unit.is_none()
        && !value.is_formula()
        && (matches!(value.raw, Raw::Number { .. })
            || value.as_text()?.chars().all(|c| c.is_ascii_digit() || "+-−±.,' <>=≤≥".contains(c)));
    let unit =
        without_footnote(cell.as_text().filter(|text| is_bare && !text.starts_with(|c: char| c.is_ascii_digit()))?);
    is_unit_or_percentage(unit).then(|| unit.into())
}
