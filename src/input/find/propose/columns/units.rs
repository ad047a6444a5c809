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

/// The unit that a header gives, also one that calcert does not know if it stands in square brackets.
fn unit_in(header: &Spot, is_first: bool) -> Option<String> {
    // Alone at the top, `U` and `K` are more likely symbols.
    let alone = header.as_unit().filter(|_| !is_first || header.roles.is_empty());
    let text = without_k(&header.text).replace('\n', " ").replace("95 %", "").replace("95%", "");
    let bracketed = text.split(['[', '(', '（']).skip(1).filter_map(|rest| Some(rest.split_once([']', ')', '）'])?.0));
    let after_word =
        [" in ", " en ", " em ", "/", ", ", " "].into_iter().filter_map(|word| Some(text.split_once(word)?.1));
    let last_word = text.rsplit_once(' ').map(|(_, last)| last);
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
    column.filled().next().is_some()
        && column.filled().all(is_short)
        && !is_a_mark
        && (2 * known > column.filled().count() || is_unnamed)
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

/// Takes the columns of units out, and gives each column of numbers its unit.
pub fn with_units(mut columns: Vec<Column>) -> Vec<Column> {
    let beside = |units: &Column| {
        let first = units.filled().next().map(|cell| cell_units::unit_in_cell(&cell.text).to_owned());
        UnitSource::Beside(units.position, first.unwrap_or_default())
    };
    let follows_numbers = |index: usize| index > 0 && columns[index - 1].is_numeric();
    let has_units =
        |column: &Column| column.filled().next().is_some() && column.filled().all(|cell| cell.as_unit().is_some());
    let names_none = columns.iter().all(|column| in_header(column).is_none());
    let is_the_only =
        |index: usize| names_none && (0..columns.len()).all(|other| has_units(&columns[other]) == (other == index));
    let is_of_units: Vec<bool> = (0..columns.len())
        .map(|index| {
            holds_units(&columns[index])
                && (follows_numbers(index) || columns[index].is(Role::Unit) || is_the_only(index))
        })
        .collect();
    let of_units: Vec<usize> = (0..columns.len()).filter(|index| is_of_units[*index]).collect();
    // A single column that is headed as units holds for all others.
    let for_all = match of_units[..] {
        [only] if columns[only].is(Role::Unit) || !follows_numbers(only) => Some(beside(&columns[only])),
        _ => None,
    };
    // `Pulse (bpm)` in a column of keys.
    let names_unit =
        |cell: &Spot| cell_units::split_unit(&cell.text).is_some_and(|(_, unit)| vocabulary::is_unit(unit));
    let keys = columns.iter().find(|column| column.filled().next().is_some() && column.filled().all(names_unit));
    let for_all = for_all.or(keys.filter(|_| names_none && of_units.is_empty()).map(beside));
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
