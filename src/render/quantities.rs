//! A series' quantities as columns: beside the results, or in a table of their own.

use super::table::{Captioned, Entry, Table};
use super::typography;
use super::words::Words;
use crate::certificate::{Series, Stated};
use crate::number::Named;

/// More given quantities than this would crowd the results.
const BESIDE_RESULTS: usize = 3;
/// So would any, among more quantities than this.
const IN_ONE_TABLE: usize = 5;

/// A quantity that some point shows.
pub struct Column<'a> {
    name: &'a str,
    first: &'a Stated,
    series: &'a Series,
}

/// Where its column stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    BeforeResult,
    AfterResult,
    OwnTable,
}

pub fn columns<'a>(series: &'a Series, position: Position, words: Words) -> Vec<Column<'a>> {
    let column = |name: &'a String| {
        let first = series.points.iter().find_map(|point| point.quantities.get(name))?;
        (first.show && !words.hides_column(&format!("quantities.{name}"))).then_some(Column { name, first, series })
    };
    let all: Vec<Column> = series.quantities.iter().filter_map(column).collect();
    let given = all.iter().filter(|column| column.first.is_given && !column.has_lists()).count();
    let is_plain = series.results().next().is_none();
    let is_crowded = given > BESIDE_RESULTS || all.len() > IN_ONE_TABLE;
    // Without a reference or a nominal value, the first quantity says which point it is.
    let key = all.first().filter(|_| series.points.iter().all(|point| point.base().is_none())).map(|first| first.name);
    let stands_there = |column: &Column| match column.first.is_given {
        _ if is_plain => position == Position::AfterResult,
        _ if column.has_lists() => position == Position::OwnTable,
        true if key == Some(column.name) => {
            position == Position::BeforeResult || (is_crowded && position == Position::OwnTable)
        }
        true if is_crowded => position == Position::OwnTable,
        true => position == Position::BeforeResult,
        false => position == Position::AfterResult,
    };
    all.into_iter().filter(stands_there).collect()
}

pub fn entry(stated: &Stated, words: Words) -> Entry {
    match stated.single() {
        Some(figure) => Entry::Number(typography::figure(figure, words.decimal_mark())),
        None => Entry::plain(typography::list(&stated.figures, words.decimal_mark())),
    }
}

impl Column<'_> {
    fn values(&self) -> impl Iterator<Item = Option<&Stated>> {
        self.series.points.iter().map(|point| point.quantities.get(self.name))
    }

    fn has_lists(&self) -> bool {
        self.values().flatten().any(|stated| stated.is_list)
    }

    /// One with neither heading nor symbol goes by its name.
    pub fn add_to(&self, table: &mut Table, words: Words) {
        let heading = self.first.heading.as_ref().map(|heading| words.lines(heading)).unwrap_or_default();
        let symbol = self.first.symbol.as_deref().or(heading.is_empty().then_some(self.name));
        let has_lists = self.has_lists();
        let cell = |stated: &Stated| match has_lists {
            true => Entry::plain(typography::list(&stated.figures, words.decimal_mark())),
            false => entry(stated, words),
        };
        let entries = self.values().map(|stated| stated.map(cell)).collect();
        table.column(&format!("quantities.{}", self.name), heading, symbol, "–", entries);
    }
}

/// Those that have no room beside the results.
pub fn own_table(series: &Series, words: Words) -> Option<Captioned> {
    let columns = columns(series, Position::OwnTable, words);
    if columns.is_empty() {
        return None;
    }
    let mut table = Table::unmarked(series.points.len());
    table.number_rows(words.label("column_number"));
    let bases = series.points.iter().map(|point| point.base());
    if let Some((key, _)) = bases.clone().flatten().next() {
        let key = key.name();
        let entries = bases.map(|base| Some(Entry::Number(typography::figure(base?.1, words.decimal_mark()))));
        table.column(key, words.label(&format!("column_{key}")), None, "–", entries.collect());
    }
    columns.iter().for_each(|column| column.add_to(&mut table, words));
    Some(Captioned { heading: words.label("column_readings"), table })
}
