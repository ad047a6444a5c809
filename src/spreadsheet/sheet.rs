//! A sparse sheet, as a reader fills it.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use jiff::ToSpan;
use jiff::civil::{Date, date};

use super::address::{Area, COLUMNS, ROWS};
pub(super) use super::cell::Entry;
use super::cell::{Cell, Value};
use super::format::{Format, Number, Shown};
use crate::diagnostic::{Diagnostic, Fallible, Location, Place};

/// Filled cells in one workbook; a merged range counts once for each row.
const MAX_CELLS: usize = 2_000_000;

#[derive(Clone, Debug)]
pub(super) enum Content {
    Text(Arc<str>),
    /// Text that its format adds to, or hides.
    FormattedText(Arc<str>, Arc<Format>),
    Number(f64, Arc<Format>),
    Bool(bool),
    Date(Date),
    /// Such as `#DIV/0!`.
    Error(Arc<str>),
    /// A formula whose value was not saved.
    Uncalculated,
    /// What a reader found wrong with the cell.
    Fault(Arc<Diagnostic>),
}

impl Content {
    /// A text as its cell's format shows it.
    pub fn text(text: Arc<str>, format: Option<&Arc<Format>>) -> Self {
        match format {
            Some(format) if format.changes_text() => Self::FormattedText(text, format.clone()),
            _ => Self::Text(text),
        }
    }
}

/// What a workbook says of a sheet as a whole.
#[derive(Default)]
pub(super) struct Properties {
    pub hidden: bool,
    /// Dates count from 1904, and not from 1900.
    pub from_1904: bool,
}

pub struct Sheet {
    pub name: Arc<str>,
    pub hidden: bool,
    file: Location,
    is_csv: bool,
    from_1904: bool,
    /// By row and column.
    cells: BTreeMap<(u32, u32), (Content, Entry)>,
    /// The same places by column and row, for tables that run across.
    transposed: OnceLock<BTreeSet<(u32, u32)>>,
    /// Merged ranges, under each of their rows and their first column.
    merged: BTreeMap<(u32, u32), Area>,
    /// Cells in the workbook's earlier sheets.
    used: usize,
}

impl Sheet {
    pub(super) fn new(file: &Location, name: &str, Properties { hidden, from_1904 }: Properties, used: usize) -> Self {
        let (cells, merged) = (BTreeMap::new(), BTreeMap::new());
        Self {
            name: name.into(),
            hidden,
            file: file.clone(),
            is_csv: false,
            from_1904,
            cells,
            transposed: OnceLock::new(),
            merged,
            used,
        }
    }

    pub(super) fn csv(file: &Location) -> Self {
        Self { is_csv: true, ..Self::new(file, "", Properties::default(), 0) }
    }

    pub(super) fn size(&self) -> usize {
        self.cells.len() + self.merged.len()
    }

    fn make_room(&self, more: usize) -> Fallible<()> {
        if self.used + self.size() + more > MAX_CELLS {
            return Err(Diagnostic::error(format!("the file has more than the limit of {MAX_CELLS} filled cells"))
                .hint("remove what the certificate does not need"));
        }
        Ok(())
    }

    /// A text of nothing but spaces is an empty cell.
    pub(super) fn put(&mut self, row: u32, column: u32, content: Content, entry: Entry) -> Fallible<()> {
        if matches!(&content, Content::Text(text) | Content::FormattedText(text, _) if text.trim().is_empty()) {
            return Ok(());
        }
        if !self.is_csv && (row >= ROWS || column >= COLUMNS) {
            return Err(super::damaged("a cell lies outside the sheet"));
        }
        self.make_room(1)?;
        self.cells.insert((row, column), (content, entry));
        Ok(())
    }

    /// Call after the cells are in: an empty merged range is not kept.
    pub(super) fn merge(&mut self, area: Area) -> Fallible<()> {
        if self.cells.contains_key(&(area.top, area.left))
            && (area.top..ROWS).contains(&area.bottom)
            && (area.left..COLUMNS).contains(&area.right)
        {
            self.make_room((area.bottom - area.top + 1) as usize)?;
            self.merged.extend((area.top..=area.bottom).map(|row| ((row, area.left), area)));
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    pub fn location(&self) -> Location {
        if self.is_csv { self.file.clone() } else { self.file.with(Place::Sheet(self.name.clone())) }
    }

    pub fn is_csv(&self) -> bool {
        self.is_csv
    }

    pub(super) fn place(&self, row: u32, column: u32) -> Location {
        self.file.with(if self.is_csv {
            Place::Field { row, column }
        } else {
            Place::Cell { sheet: self.name.clone(), row, column }
        })
    }

    /// The first filled place from this one on, row by row.
    pub(super) fn next_by_rows(&self, row: u32, column: u32) -> Option<(u32, u32)> {
        self.cells.range((row, column)..).next().map(|(place, _)| *place)
    }

    /// The same column by column, as column and row.
    pub(super) fn next_by_columns(&self, column: u32, row: u32) -> Option<(u32, u32)> {
        let transposed =
            self.transposed.get_or_init(|| self.cells.keys().map(|(row, column)| (*column, *row)).collect());
        transposed.range((column, row)..).next().copied()
    }

    /// Every cell that holds text, as row, column and text.
    pub(super) fn texts(&self) -> impl Iterator<Item = (u32, u32, &str)> {
        self.cells.iter().filter_map(|((row, column), (content, _))| match content {
            Content::Text(text) | Content::FormattedText(text, _) => Some((*row, *column, &**text)),
            _ => None,
        })
    }

    pub(super) fn merged_at(&self, row: u32, column: u32) -> Option<Area> {
        self.merged
            .range((row, 0)..=(row, column))
            .next_back()
            .map(|(_, area)| *area)
            .filter(|area| column <= area.right)
    }

    /// The day that a serial number stands for. The 1900 system counts a 29 February that never was.
    fn day(&self, serial: f64) -> Option<Date> {
        let (epoch, least) = if self.from_1904 { (date(1904, 1, 1), 1.0) } else { (date(1899, 12, 30), 61.0) };
        (least..2_900_000.0)
            .contains(&serial)
            .then(|| epoch.checked_add(((serial + 1e-8) as i32).days()).ok())
            .flatten()
    }

    pub(super) fn cell(&self, row: u32, column: u32) -> Option<Cell> {
        let (content, entry) = self.cells.get(&(row, column))?;
        let fault = |message: String, hint: &str| Value::Fault(Diagnostic::error(message).hint(hint));
        let (mut unit, mut doubt) = (None, None);
        let value = match content {
            Content::Text(text) => Value::Text(text.to_string()),
            Content::Bool(value) => Value::Bool(*value),
            Content::FormattedText(text, format) => format.text(text).map_or_else(Value::Fault, Value::Text),
            Content::Date(day) => Value::Date { day: *day, shown: None },
            Content::Number(stored, format) => match (format.show(*stored, *entry), self.day(*stored)) {
                (Ok(Shown::Number(Number { value, text, unit: own_unit, doubt: own_doubt })), date) => {
                    (unit, doubt) = (own_unit, own_doubt);
                    Value::Number { shown: text, value, date }
                }
                (Ok(Shown::Text(text)), _) => Value::Text(text),
                (Ok(Shown::Date), Some(day)) => Value::Date { day, shown: format.date(*stored, day) },
                (Ok(Shown::Date), None) => fault(
                    "the cell holds a time of day, or is wrongly formatted as a date".into(),
                    "correct the cell or its format",
                ),
                (Err(error), _) => Value::Fault(error),
            },
            Content::Error(error) => {
                fault(format!("the cell holds the error {error}"), "mend its formula or its inputs")
            }
            Content::Fault(error) => Value::Fault(Diagnostic::clone(error)),
            Content::Uncalculated => fault(
                "the cell's formula has no saved value".into(),
                "open the workbook in a spreadsheet program, let it calculate, and save it",
            ),
        };
        Some(Cell { value, at: self.place(row, column), unit, doubt, computed: *entry == Entry::Formula })
    }
}
