//! A view of a sheet by rows or by columns.

use super::address::Axis;
use super::cell::Cell;
use super::sheet::Sheet;
use crate::diagnostic::{Location, Place, column_letters};

impl Sheet {
    pub fn rows(&self) -> Grid<'_> {
        Grid { sheet: self, across: false }
    }

    pub fn columns(&self) -> Grid<'_> {
        Grid { sheet: self, across: true }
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

    /// What the positions within a line are.
    pub fn position_axis(self) -> Axis {
        if self.across { Axis::Rows } else { Axis::Columns }
    }

    pub fn is_csv(self) -> bool {
        self.sheet.is_csv()
    }

    /// Line and position to row and column, and back.
    fn turn(self, a: u32, b: u32) -> (u32, u32) {
        if self.across { (b, a) } else { (a, b) }
    }

    /// The first filled place from this one on, as line and position.
    fn next_filled(self, line: u32, position: u32) -> Option<(u32, u32)> {
        if self.across { self.sheet.next_by_columns(line, position) } else { self.sheet.next_by_rows(line, position) }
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

    /// Every cell that holds text, as line, position and text.
    pub fn texts(self) -> impl Iterator<Item = (u32, u32, &'a str)> {
        self.sheet.texts().map(move |(row, column, text)| {
            let (line, position) = self.turn(row, column);
            (line, position, text)
        })
    }

    /// The cell at this place. One that is merged over several lines stands in each of them.
    pub fn cell(self, line: u32, position: u32) -> Option<Cell> {
        let (row, column) = self.turn(line, position);
        match self.sheet.merged_at(row, column) {
            Some(area) if self.turn(area.top, area.left).1 != position => None,
            _ => self.covering_cell(line, position),
        }
    }

    /// The cell that a reader sees at this place, however it is merged.
    pub fn covering_cell(self, line: u32, position: u32) -> Option<Cell> {
        let (row, column) = self.turn(line, position);
        self.sheet
            .merged_at(row, column)
            .map_or_else(|| self.sheet.cell(row, column), |area| self.sheet.cell(area.top, area.left))
    }

    /// The position after this cell and whatever it is merged with.
    pub fn next_position(self, line: u32, position: u32) -> u32 {
        let (row, column) = self.turn(line, position);
        self.sheet.merged_at(row, column).map_or(position, |area| self.turn(area.bottom, area.right).1) + 1
    }

    /// The line in which a cell of this sheet starts.
    pub fn line_of(self, at: &Location) -> u32 {
        match at.place {
            Place::Cell { row, column, .. } | Place::Field { row, column } => self.turn(row, column).0,
            _ => 0,
        }
    }

    pub fn location(self, line: u32, position: u32) -> Location {
        let (row, column) = self.turn(line, position);
        self.sheet.place(row, column)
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
