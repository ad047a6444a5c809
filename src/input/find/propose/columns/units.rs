//! Which unit each column is in.

use std::collections::HashMap;

use super::Column;
use crate::input::cell_units;
use crate::input::find::propose::spots::{Spot, Spots};
use crate::input::find::propose::vocabulary::{self, Role};
use crate::number::Unit;

#[derive(Clone, PartialEq)]
pub enum UnitSource {
    Unknown,
    /// Each number has its own, in its text or by its format.
    Own(String),
    /// With the cell that says so.
    Header(String, String),
    /// In this position of each line, with the first of them.
    Beside(u32, String),
}

impl UnitSource {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Unknown => None,
            Self::Own(unit) | Self::Header(unit, _) | Self::Beside(_, unit) => Some(unit),
        }
    }
}

/// `U/mV (k = 2)` as `U/mV`.
pub fn without_k(text: &str) -> String {
    let is_k = |(start, _): &(usize, &str)| text[start + 1..].trim_start().starts_with('=');
    let Some((start, _)) = text.match_indices('k').find(is_k) else { return text.into() };
    let after = text[start + 1..].trim_start_matches(|c: char| c.is_ascii_digit() || " =.,)）".contains(c));
    format!("{} {after}", text[..start].trim_end_matches(|c: char| c.is_whitespace() || "(（,;".contains(c)))
        .trim()
        .into()
}

/// `mΩ` for `U (×10⁻³ Ω)`. What has no prefix stays as it is written, so that `check` refuses it.
fn with_power_of_ten(header: &str) -> Option<String> {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    let on_the_line =
        |c: char| RAISED.chars().zip('0'..).find(|(raised, _)| *raised == c).map_or(c, |(_, digit)| digit);
    let start = ["10⁻", "10^-", "10^(-", "1E-", "10-", "10−"]
        .into_iter()
        .filter_map(|ten| Some((header.find(ten)?, ten)))
        .min()?;
    let is_factor = header[..start.0].trim_end().ends_with(['×', 'x', '*', '·', '(', '[', '（', '/'])
        || start.1.contains(['⁻', '^']);
    let rest = header[start.0 + start.1.len()..].chars().map(on_the_line).collect::<String>();
    let (exponent, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    let exponent: i32 = exponent.parse().ok().filter(|exponent| is_factor && (1..=12).contains(exponent))?;
    let unit = rest.trim_start_matches([')', ' ']).split([')', ']', '）', ',', '\n']).next()?.trim();
    let prefixed = ["m", "µ", "n", "p"].map(|prefix| format!("{prefix}{unit}"));
    let named = if unit.is_empty() { ["%", "‰", "ppm", "ppb"].map(String::from) } else { prefixed };
    let plain = Unit::parse(if unit.is_empty() { "1" } else { unit }).ok()?;
    let is_equal = |own: &String| Unit::parse(own).is_ok_and(|own| own.shift_to(&plain) == Some(-exponent));
    Some(named.into_iter().find(is_equal).unwrap_or_else(|| format!("×10^-{exponent} {unit}")))
}

/// `Run 1` or `U95`.
fn is_numbered_name(text: &str) -> bool {
    let words: Vec<&str> = text.split(' ').collect();
    matches!(words[..], [_, number] if number.len() == 1)
        || words.last().is_some_and(|last| last.starts_with(char::is_alphabetic))
}

/// The unit that a header gives, also one that calcert does not know if it stands in square brackets.
fn unit_in(header: &Spot, is_first: bool) -> Option<String> {
    if let Some(scaled) = with_power_of_ten(&header.text) {
        return Some(scaled);
    }
    // Alone at the top, `U` and `K` are more likely symbols.
    let alone = header.as_unit().filter(|_| !is_first || header.roles.is_empty());
    let text = without_k(&header.text).replace('\n', " ").replace("95 %", "").replace("95%", "");
    let bracketed = text.split(['[', '(', '（']).skip(1).filter_map(|rest| Some(rest.split_once([']', ')', '）'])?.0));
    let after_word = [" in ", " en ", " em ", "/", ", ", " "].into_iter().filter_map(|word| text.split_once(word));
    // `#/L` is per litre, and no name with its unit.
    let after_word = after_word.filter(|(name, _)| !name.ends_with('#')).map(|(_, unit)| unit);
    // `after 10 min` is a condition, and `Run 1 °C` is in °C.
    let is_an_amount = |before: &str| before.ends_with(|c: char| c.is_ascii_digit()) && !is_numbered_name(before);
    let last_word = text.rsplit_once(' ').filter(|(before, _)| !is_an_amount(before)).map(|(_, last)| last);
    let candidates = bracketed.chain(after_word).chain(last_word).map(|unit| unit.trim_matches([' ', '±']));
    // A letter after a word is more often a symbol, as in `Error E`.
    let is_plain = |unit: &&str| {
        vocabulary::is_unit(unit)
            && (unit.len() > 1
                || *unit == "%"
                || !text.ends_with(&format!(" {unit}"))
                || text.contains(['/', ','])
                || text.contains(" in "))
    };
    let in_square_brackets = || {
        Some(text.split_once('[')?.1.split_once(']')?.0.trim()).filter(|unit| !unit.is_empty() && !unit.contains('='))
    };
    alone
        .or_else(|| candidates.filter(|unit| !unit.contains('=') && !unit.starts_with("95")).find(is_plain))
        .or_else(in_square_brackets)
        .map(Into::into)
}

fn holds_units(column: &Column) -> bool {
    let is_short = |cell: &Spot| cell.is_text() && cell.text.chars().count() <= 12;
    let known = column.filled().filter(|cell| cell.as_unit().is_some()).count();
    let is_unnamed = column.is(Role::Unit) || column.headers.iter().all(|header| header.position < column.position);
    // `C` under `Verdict` is no coulomb.
    let is_a_mark = !is_unnamed
        && column.filled().all(|cell| cell.text.chars().count() == 1)
        && column.headers.iter().any(Spot::is_words);
    all_cells(column, is_short) && !is_a_mark && (2 * known > column.filled().count() || is_unnamed)
}

fn in_header(column: &Column) -> Option<UnitSource> {
    let mut headers = column.headers.iter().enumerate().rev();
    headers.find_map(|(place, header)| Some(UnitSource::Header(unit_in(header, place == 0)?, header.address.clone())))
}

/// A unit that calcert does not know shows by standing among others, or in several columns alike.
fn in_line_of_units(column: &Column, columns: &[Column]) -> Option<UnitSource> {
    let header = column.headers.last().filter(|header| header.roles.is_empty() && column.headers.len() > 1)?;
    let unit = header.text.trim_matches(['(', ')', '（', '）', ' ']);
    let others = columns
        .iter()
        .filter_map(|other| other.headers.last())
        .filter(|other| other.line == header.line && other.position != header.position);
    let is_alike = others.clone().any(|other| other.text == header.text);
    let is_among_units = 2 * others.clone().filter(|other| other.as_unit().is_some()).count() > others.count();
    let is_short = unit.chars().count() <= 10 && unit.contains(char::is_alphabetic) && !unit.contains('=');
    (is_short && (is_among_units || (is_alike && unit != header.text)))
        .then(|| UnitSource::Header(unit.into(), header.address.clone()))
}

fn last_in_brackets(column: &Column) -> Option<UnitSource> {
    column.headers.iter().rev().find_map(|header| {
        let unit = cell_units::split_unit(&header.text)?.1;
        (unit.chars().count() <= 8 && !unit.contains('='))
            .then(|| UnitSource::Header(unit.into(), header.address.clone()))
    })
}

fn beside(units: &Column) -> UnitSource {
    let first = units.filled().next().map(|cell| cell_units::unit_in_cell(&cell.text).to_owned());
    UnitSource::Beside(units.position, first.unwrap_or_default())
}

fn follows_numbers(columns: &[Column], index: usize) -> bool {
    index > 0 && columns[index - 1].is_numeric()
}

fn all_cells(column: &Column, is: impl Fn(&Spot) -> bool) -> bool {
    column.filled().next().is_some() && column.filled().all(is)
}

/// It follows its numbers, or is headed so, or is the only place where the table has units.
fn is_of_units(columns: &[Column], index: usize) -> bool {
    let is_the_only = || {
        let has_units = |column: &Column| all_cells(column, |cell| cell.as_unit().is_some());
        columns
            .iter()
            .enumerate()
            .all(|(other, column)| in_header(column).is_none() && has_units(column) == (other == index))
    };
    holds_units(&columns[index]) && (follows_numbers(columns, index) || columns[index].is(Role::Unit) || is_the_only())
}

/// A single column of units that belongs to no column of numbers holds for all. So do keys such as `Pulse (bpm)`.
fn for_all(columns: &[Column], is_of_units: &[bool]) -> Option<UnitSource> {
    let of_units: Vec<usize> = (0..columns.len()).filter(|index| is_of_units[*index]).collect();
    let names_unit =
        |cell: &Spot| cell_units::split_unit(&cell.text).is_some_and(|(_, unit)| vocabulary::is_unit(unit));
    match of_units[..] {
        [only] if columns[only].is(Role::Unit) || !follows_numbers(columns, only) => Some(beside(&columns[only])),
        [] if columns.iter().all(|column| in_header(column).is_none()) => {
            columns.iter().find(|column| all_cells(column, names_unit)).map(beside)
        }
        _ => None,
    }
}

/// Takes the columns of units out, and gives each column of numbers its unit.
pub fn with_units(mut columns: Vec<Column>) -> Vec<Column> {
    let is_of_units: Vec<bool> = (0..columns.len()).map(|index| is_of_units(&columns, index)).collect();
    let for_all = for_all(&columns, &is_of_units);
    let in_brackets: Vec<Option<UnitSource>> = columns.iter().map(last_in_brackets).collect();
    for index in 0..columns.len() {
        let column = &columns[index];
        // A unit that calcert does not know shows by heading several columns.
        let is_shared =
            |own: &UnitSource| in_brackets.iter().flatten().any(|other| other.text() == own.text() && other != own);
        let unknown = in_brackets[index].clone().filter(is_shared);
        let own = column
            .filled()
            .filter(|cell| cell.value().is_some())
            .map(|cell| cell.unit.clone())
            .collect::<Option<Vec<_>>>();
        let own = own.and_then(|units| units.into_iter().next()).map(UnitSource::Own);
        let next = columns.get(index + 1).filter(|_| is_of_units[index + 1]).map(beside);
        let in_header = in_header(column).or_else(|| in_line_of_units(column, &columns));
        let next = next.filter(|_| for_all.is_none());
        columns[index].unit = own.or(next).or(in_header).or(unknown).or(for_all.clone()).unwrap_or(UnitSource::Unknown);
    }
    columns.into_iter().zip(is_of_units).filter(|(_, is_of_units)| !is_of_units).map(|(column, _)| column).collect()
}

/// Gives each number the size of its unit, so that columns in mm and in µm can be compared.
pub fn add_sizes(column: &mut Column, spots: &Spots, lines: &[u32]) {
    let mut sizes: HashMap<String, Option<f64>> = HashMap::new();
    let mut given = column.unit.text();
    for (cell, line) in column.cells.iter_mut().zip(lines) {
        if let UnitSource::Beside(position, _) = column.unit {
            given = spots.at(*line, position).and_then(Spot::as_unit).or(given);
        }
        let Some(cell) = cell else { continue };
        let size = |unit: &String| Some(Unit::parse(unit).ok()?.size().to_f64().value());
        cell.size = cell.unit.as_deref().or(given).and_then(|unit| *sizes.entry(unit.into()).or_insert_with_key(size));
    }
}
