//! Whether what was written for the pages means what the job gives.

use crate::certificate::{Figure, FigureKey, Point, Verdict};
use crate::input::standard_number;
use crate::job::Language;
use crate::number::{Decimal, Named, Quantity, Unit};
use crate::pipeline::Printed;

/// A column's key, and the number and unit in it.
pub type Cell<'a> = (&'a String, &'a (String, String));

/// Each cell that is one of the point's figures must mean it.
pub fn check(row: &[Cell], point: &Point, decimal_mark: &str) -> Result<(), String> {
    for (column, cell) in row {
        if let Some(figure) = figure(point, column).filter(|figure| !means(cell, decimal_mark, *figure)) {
            return Err(format!(
                "{} {} was written for the pages as `{column}`, but the job gives {}",
                cell.0, cell.1, figure.0
            ));
        }
    }
    Ok(())
}

/// What the job gives for the cell of this column.
pub fn figure<'a>(point: &'a Point, column: &str) -> Option<(&'a Decimal, Option<&'a Unit>)> {
    let parts = |figure: &'a Figure| (&figure.value, figure.unit.as_ref());
    match (column, &point.result) {
        ("result", Some(result)) => Some((result.value.decimal(), Some(&result.unit))),
        ("result", None) => point.figures.values().find(|figure| figure.bound.is_some()).map(parts),
        ("uncertainty", Some(result)) => match &result.uncertainty_as_printed {
            Some(own) => Some(parts(own)),
            None => Some((result.uncertainty.as_ref()?.decimal(), Some(&result.unit))),
        },
        _ => match column.strip_prefix("quantities.") {
            Some(name) => point.quantities.get(name)?.single().map(parts),
            None => point.figures.get(&FigureKey::from_name(column)?).map(parts),
        },
    }
}

/// Whether a cell has these digits, under whichever prefix or power of ten.
pub fn means(cell: &(String, String), decimal_mark: &str, (value, unit): (&Decimal, Option<&Unit>)) -> bool {
    let mut number = cell.0.replacen(decimal_mark, ".", usize::from(!decimal_mark.is_empty()));
    number.retain(|c| !c.is_whitespace() && !"<>≤≥".contains(c));
    // GB/T 8170's mark.
    let shown = standard_number(number.trim_end_matches(['⁺', '⁻'])).and_then(|number| Quantity::parse(&number));
    let beside = if cell.1.is_empty() { Ok(Unit::new("1")) } else { Unit::parse(&cell.1) };
    let (Ok(shown), Ok(beside)) = (shown, beside) else { return false };
    // An angle such as 30°00′05″ holds its own unit.
    let shown_unit = shown.unit.unwrap_or(beside);
    let shift = unit.map_or(Some(0), |unit| shown_unit.shift_to(unit));
    shift.is_some_and(|shift| shown.number.shifted(shift) == *value)
}

/// A verdict whose word is that of a better or a worse one in a built-in language.
pub fn misworded(printed: &Printed) -> Option<(Verdict, &str)> {
    let is_word_for = |word: &str, verdict: &Verdict| {
        let key = format!("verdict_{}", verdict.name().replace('-', "_"));
        Language::built_in().iter().filter_map(|language| language.word(&key)).any(|own| own.eq_ignore_ascii_case(word))
    };
    Verdict::ALL.iter().find_map(|verdict| {
        let word = printed.verdicts.get(verdict.name())?;
        let mut opposites = Verdict::ALL.iter().filter(|other| other.is_failure() != verdict.is_failure());
        opposites.any(|other| is_word_for(word, other)).then_some((*verdict, word.as_str()))
    })
}
