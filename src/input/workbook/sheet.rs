//! A sparse sheet, and a view of it by rows or by columns.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use jiff::ToSpan;
use jiff::civil::{Date, date};

use super::address::{Area, COLUMNS, ROWS};
use super::format::Format;
use crate::diagnostic::{Diagnostic, Fallible, Location, Place, column_letters};
use crate::input::tree::{Node, Raw};

/// Filled cells in one workbook; a merged range counts once for each row.
const MAX_CELLS: usize = 2_000_000;

#[derive(Clone, Debug)]
pub enum Content {
    Text(Arc<str>),
    Number(f64, Arc<Format>),
    Bool(bool),
    Date(Date),
    /// Such as `#DIV/0!`.
    Error(Arc<str>),
    /// A formula whose value was not saved.
    Uncalculated,
}

pub struct Sheet {
    pub name: Arc<str>,
    pub hidden: bool,
    file: Location,
    is_csv: bool,
    from_1904: bool,
    /// By row and column, each with whether it is a formula.
    cells: BTreeMap<(u32, u32), (Content, bool)>,
    /// The same places by column and row, for tables that run across.
    transposed: OnceLock<BTreeSet<(u32, u32)>>,
    /// Merged ranges, under each of their rows and their first column.
    merged: BTreeMap<(u32, u32), Area>,
    /// Cells in the workbook's earlier sheets.
    used: usize,
}

impl Sheet {
    pub(super) fn new(file: &Location, name: &str, hidden: bool, from_1904: bool, used: usize) -> Self {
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

    pub fn csv(file: &Location) -> Self {
        Self { is_csv: true, ..Self::new(file, "", false, false, 0) }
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
    pub fn put(&mut self, row: u32, column: u32, content: Content, is_formula: bool) -> Fallible<()> {
        if matches!(&content, Content::Text(text) if text.trim().is_empty()) {
            return Ok(());
        }
        if !self.is_csv && (row >= ROWS || column >= COLUMNS) {
            return Err(super::damaged("a cell lies outside the sheet"));
        }
        self.make_room(1)?;
        self.cells.insert((row, column), (content, is_formula));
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

    pub fn rows(&self) -> Grid<'_> {
        Grid { sheet: self, across: false }
    }

    pub fn columns(&self) -> Grid<'_> {
        Grid { sheet: self, across: true }
    }

    fn merged_at(&self, row: u32, column: u32) -> Option<Area> {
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

    fn node(&self, row: u32, column: u32) -> Option<Node> {
        let (content, is_formula) = self.cells.get(&(row, column))?;
        let fault = |message: String, hint: &str| Raw::Fault(Diagnostic::error(message).hint(hint));
        let mut unit = None;
        let raw = match content {
            Content::Text(text) => Raw::Text(text.to_string()),
            Content::Bool(value) => Raw::Bool(*value),
            Content::Date(date) => Raw::Date(*date),
            Content::Number(serial, format) if format.is_date => self.day(*serial).map_or_else(
                || {
                    fault(
                        "the cell holds a time of day, or is wrongly formatted as a date".into(),
                        "correct the cell or its format",
                    )
                },
                Raw::Date,
            ),
            Content::Number(_, format) if format.is_unclear => fault(
                "the cell's format shows a unit that depends on the value".into(),
                "give the cell a format with one unit, or none",
            ),
            Content::Number(value, format) => match format.number(*value) {
                Some(number) => {
                    unit = format.unit();
                    Raw::Number { shown: format.text(&number), value: number, date: self.day(*value) }
                }
                None => fault(format!("{value:e} is out of range"), "numbers lie between 1e-60 and 1e60"),
            },
            Content::Error(error) => {
                fault(format!("the cell holds the error {error}"), "mend its formula or its inputs")
            }
            Content::Uncalculated => fault(
                "the cell's formula has no saved value".into(),
                "open the workbook in a spreadsheet program, let it calculate, and save it",
            ),
        };
        Some(Node { raw, at: self.rows().location(row, column), unit, computed: *is_formula })
    }
}

/// A sheet as lines with positions: rows with columns, or the other way round.
#[derive(Clone, Copy)]
pub struct Grid<'a> {
    sheet: &'a Sheet,
    across: bool,
}

impl<'a> Grid<'a> {
    pub fn sheet(self) -> &'a Sheet {
        self.sheet
    }

    pub fn is_across(self) -> bool {
        self.across
    }

    pub fn is_csv(self) -> bool {
        self.sheet.is_csv
    }

    /// Line and position to row and column, and back.
    fn turn(self, a: u32, b: u32) -> (u32, u32) {
        if self.across { (b, a) } else { (a, b) }
    }

    /// The first filled place from this one on, as line and position.
    fn next_filled(self, line: u32, position: u32) -> Option<(u32, u32)> {
        let sheet = self.sheet;
        match self.across {
            true => sheet
                .transposed
                .get_or_init(|| sheet.cells.keys().map(|(row, column)| (*column, *row)).collect())
                .range((line, position)..)
                .next()
                .copied(),
            false => sheet.cells.range((line, position)..).next().map(|(place, _)| *place),
        }
    }

    /// The lines from `first` to `last` that have a filled cell.
    pub fn lines(self, first: u32, last: u32) -> impl Iterator<Item = u32> + 'a {
        let from = move |line: u32| self.next_filled(line, 0).map(|(line, _)| line).filter(|line| *line <= last);
        std::iter::successors(from(first), move |line| from(line + 1))
    }

    /// The filled positions of a line.
    pub fn positions(self, line: u32) -> impl Iterator<Item = u32> + 'a {
        let from = move |position: u32| {
            self.next_filled(line, position).filter(|(found, _)| *found == line).map(|(_, position)| position)
        };
        std::iter::successors(from(0), move |position| from(position + 1))
    }

    /// Every filled cell of the line, with its position.
    pub fn nodes(self, line: u32) -> impl Iterator<Item = (u32, Node)> + 'a {
        self.positions(line).filter_map(move |position| Some((position, self.node(line, position)?)))
    }

    /// Every cell that holds text, as line, position and text.
    pub fn texts(self) -> impl Iterator<Item = (u32, u32, &'a str)> {
        self.sheet.cells.iter().filter_map(move |((row, column), (content, _))| {
            let (line, position) = self.turn(*row, *column);
            if let Content::Text(text) = content { Some((line, position, &**text)) } else { None }
        })
    }

    /// The cell at this place. One that is merged over several lines stands in each of them.
    pub fn node(self, line: u32, position: u32) -> Option<Node> {
        let (row, column) = self.turn(line, position);
        match self.sheet.merged_at(row, column) {
            Some(area) if self.turn(area.top, area.left).1 != position => None,
            _ => self.covering(line, position),
        }
    }

    /// The cell that a reader sees at this place, however it is merged.
    pub fn covering(self, line: u32, position: u32) -> Option<Node> {
        let (row, column) = self.turn(line, position);
        self.sheet
            .merged_at(row, column)
            .map_or_else(|| self.sheet.node(row, column), |area| self.sheet.node(area.top, area.left))
    }

    /// The position after this cell and whatever it is merged with.
    pub fn next_position(self, line: u32, position: u32) -> u32 {
        let (row, column) = self.turn(line, position);
        self.sheet.merged_at(row, column).map_or(position, |area| self.turn(area.bottom, area.right).1) + 1
    }

    /// The line in which a cell of this sheet starts.
    pub fn line_of(self, node: &Node) -> u32 {
        match node.at.place {
            Place::Cell { row, column, .. } | Place::Field { row, column } => self.turn(row, column).0,
            _ => 0,
        }
    }

    pub fn location(self, line: u32, position: u32) -> Location {
        let (row, column) = self.turn(line, position);
        self.sheet.file.with(if self.is_csv() {
            Place::Field { row, column }
        } else {
            Place::Cell { sheet: self.sheet.name.clone(), row, column }
        })
    }

    /// `sheet "Report", rows 15–17`
    pub fn describe(self, first: u32, last: u32) -> String {
        let name = |line: u32| if self.across { column_letters(line) } else { (line + 1).to_string() };
        let (sheet, kind) = (self.sheet.location().short(), if self.across { "column" } else { "row" });
        if first == last {
            format!("{sheet}, {kind} {}", name(first))
        } else {
            format!("{sheet}, {kind}s {}–{}", name(first), name(last))
        }
    }
}
