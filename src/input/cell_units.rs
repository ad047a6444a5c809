//! Units as sheets write them: in a header, or in the cell beside a number.

use super::tree::Node;
use crate::number::Unit;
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

/// The unit in `cell`, if `value` is a bare number and the cell holds just a unit.
pub fn unit_beside(value: &Node, cell: &Node) -> Option<String> {
    let is_bare =
        value.unit.is_none() && value.as_text()?.chars().all(|c| c.is_ascii_digit() || "+-−±.,' ".contains(c));
    let unit =
        without_footnote(cell.as_text().filter(|text| is_bare && !text.starts_with(|c: char| c.is_ascii_digit()))?);
    is_unit_or_percentage(unit).then(|| unit.into())
}
