//! Signs that a layout no longer fits its workbook.

use super::header_units::unit_in_header;
use crate::diagnostic::Diagnostic;
use crate::input::find::declared::Declared;
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::{Log, Table, UnitSource};
use crate::input::tree::Raw;
use crate::number::Unit;

/// How far past a table's end a point is looked for.
const NEAR: u32 = 3;

/// A point added just past a fixed range would be left out without a word.
pub fn warn_about_neighbours(table: &Table, all: &[&Table], log: &mut Log) {
    let after = table.last.checked_add(1).and_then(|next| table.grid.lines(next, next.saturating_add(NEAR - 1)).next());
    for line in [table.first.checked_sub(1), after].into_iter().flatten() {
        let is_read = all.iter().any(|other| {
            std::ptr::eq(other.grid.sheet(), table.grid.sheet()) && (other.first..=other.last).contains(&line)
        });
        if !is_read && table.looks_like_point(line) && !table.looks_like_header(line) && !lists_numbers(table, line) {
            let warning = Diagnostic::warning(format!(
                "{} looks like a point, but lies just outside the table",
                table.grid.describe(line, line)
            ));
            let at = table.grid.location(line, table.fields[0].positions[0].0);
            log.problems.push(warning.at(&at).hint("widen the table's range, or use `below` and `until`"));
        }
    }
}

/// Whether a reading is a text such as `1 2 3`. `1 000` is one number.
fn lists_numbers(table: &Table, line: u32) -> bool {
    let is_number = |word: &&str| word.chars().all(|c| c.is_ascii_digit() || "+-−.,;".contains(c));
    let is_group = |word: &str| word.chars().take_while(char::is_ascii_digit).count() == 3;
    let is_list = |text: &str| {
        let numbers =
            text.split_whitespace().filter(is_number).filter(|word| word.contains(|c: char| c.is_ascii_digit()));
        numbers.skip(1).any(|word| !is_group(word))
    };
    table.readings(line).any(|cell| matches!(&cell.raw, Raw::Text(text) if is_list(text)))
}

/// A header that says `U [mV]` over numbers that the layout takes for volts.
pub fn warn_about_header_units(table: &Table, declared: &Declared, log: &mut Log) {
    let series_unit = declared.unit.as_deref().filter(|_| !table.fields.iter().any(|field| field.path[0] == "unit"));
    let quantities = table.fields.iter().filter(|field| field.is_in_unit_of_series());
    for (field, (position, source)) in quantities.filter_map(|field| Some((field, field.positions.first()?))) {
        let own_unit = declared.quantity(&field.path[0]).and_then(|own| own.unit.as_deref());
        let given = match source {
            UnitSource::Fixed(unit) => Some(unit.as_str()),
            UnitSource::None => own_unit.or(series_unit),
            UnitSource::Beside(_) => None,
        };
        let first = table.grid.lines(table.first, table.last).find_map(|line| table.grid.node(line, *position));
        let is_bare = first.is_some_and(|cell| {
            cell.unit.is_none()
                && (matches!(cell.raw, Raw::Number { .. })
                    || cell.as_text().is_some_and(|text| text.ends_with(|c: char| c.is_ascii_digit())))
        });
        // `/ °C` under `t` is in °C.
        let divides_by_given =
            |shown: &str| shown.strip_prefix('/').zip(given).is_some_and(|(shown, given)| shown.trim() == given);
        let shown = unit_in_header(table, *position)
            .filter(|shown| is_bare && Unit::is_known_text(shown) && !divides_by_given(shown));
        if let Some((shown, given)) =
            shown.zip(given).filter(|(shown, given)| Unit::parse(given).is_ok_and(|given| given != Unit::new(shown)))
        {
            // The `T` of `R(T)` is no unit, which the field's own `unit` settles.
            let converts = Unit::new(&shown).factor_to(&Unit::new(given)).is_ok() || Unit::new(&shown).is_percentage();
            if !converts && matches!(source, UnitSource::Fixed(_)) {
                continue;
            }
            let otherwise = if converts { String::new() } else { format!("; if it names no unit, unit = \"{given}\"") };
            let warning = Diagnostic::warning(format!(
                "the header says `{shown}`, but the numbers below it are read in `{given}`"
            ));
            let at = table.grid.location(table.first.saturating_sub(1), *position);
            log.problems.push(
                warning.at(&at).hint(format!("if the header is right, give the field unit_at = \"header\"{otherwise}")),
            );
        }
    }
}
