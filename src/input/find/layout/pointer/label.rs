//! The value that belongs to a label.

use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::cell_units;
use crate::input::find::layout::sheet;
use crate::input::find::nodes::Nodes;
use crate::input::find::rows::Log;
use crate::input::tree::{Node, Raw, folded};
use crate::spreadsheet::{Grid, Sheet, Workbook};

const COLONS: [char; 2] = [':', '：'];
/// So many rows above and below a label show where the form has its values.
const NEIGHBOURS: u32 = 2;

pub struct Search<'a> {
    pub label: &'a str,
    pub sheet: Option<&'a str>,
    pub column: Option<u32>,
    pub below: bool,
    pub may_be_absent: bool,
}

pub enum Found {
    Value(Option<Node>),
    /// The value's cell is empty, and this follows it.
    NextLabel(Node),
}

/// A cell with its sheet, row, column and text.
type Text<'a> = (&'a Sheet, u32, u32, &'a str);

impl Search<'_> {
    /// `labels` are all that the layout looks for.
    pub fn run(&self, workbook: &Workbook, labels: &[String], log: &mut Log) -> Fallible<Found> {
        let Some((sheet, row, column, text)) = self.locate(workbook)? else { return Ok(Found::Value(None)) };
        let grid = sheet.rows();
        let is_label =
            |cell: &Node| cell.as_text().is_some_and(|text| text.ends_with(COLONS) || labels.contains(&folded(text)));
        let row_below = sheet.columns().next_position(column, row);
        if let Some(position) = self.column {
            let row = if self.below { row_below } else { row };
            let value = grid.covering(row, position).filter(|cell| !is_label(cell));
            return Ok(Found::Value(value.map(|value| with_unit(grid, row, position, value))));
        }
        if folded(text) != folded(self.label) {
            let value = text.split_once(COLONS).map_or("", |(_, value)| value);
            return Ok(Found::Value(Some(Node::new(Raw::Text(value.into()), &grid.location(row, column)))));
        }
        if self.below {
            return Ok(Found::Value(grid.node(row_below, column).filter(|cell| !is_label(cell))));
        }
        let mut cells = grid.nodes(row).filter(|(position, cell)| *position > column && !is_colon(cell));
        let Some((position, value)) = cells.next().filter(|(_, cell)| !is_label(cell)) else {
            return Ok(Found::Value(None));
        };
        // Past an empty cell, words with a value of their own are more likely the next label.
        let gap: Vec<u32> =
            (grid.next_position(row, column)..position).filter(|at| grid.covering(row, *at).is_none()).collect();
        let words = value.as_text().filter(|text| !gap.is_empty() && !text.starts_with(COLONS));
        let is_wordy = words.is_some_and(|text| !text.contains(|c: char| c.is_ascii_digit()));
        let looks_like_label = words.is_some_and(|text| text.contains(COLONS)) || (is_wordy && cells.next().is_some());
        // So are any words, where a labelled row nearby has its value in that gap.
        let has_value = |row: u32, at: u32| grid.node(row, at).is_some_and(|cell| !is_colon(&cell));
        let fills_gap = |other: u32| {
            has_value(other, column)
                && gap.iter().any(|at| has_value(other, *at))
                && (looks_like_label || !has_value(other, position))
        };
        if (is_wordy || looks_like_label) && (row.saturating_sub(NEIGHBOURS)..=row + NEIGHBOURS).any(fills_gap) {
            return Ok(Found::NextLabel(value));
        }
        if looks_like_label {
            let message =
                format!("{} is taken as the value of {}, but looks like a label", value.describe(), quoted(self.label));
            let hint = "fill in the empty cell before it, or give the value's `column`";
            log.problems.push(Diagnostic::warning(message).at(&value.at).hint(hint));
        }
        Ok(Found::Value(Some(with_unit(grid, row, position, value))))
    }

    /// The cell that is the label or, failing that, starts with it and a colon.
    fn locate<'a>(&self, workbook: &'a Workbook) -> Fallible<Option<Text<'a>>> {
        let named = self.sheet.map(|name| sheet(workbook, Some(name))).transpose()?;
        let sheets: Vec<&Sheet> = named.map_or_else(|| workbook.sheets.iter().collect(), |sheet| vec![sheet]);
        let searched = named.map_or(workbook.at.clone(), Sheet::location);
        let (label, wanted) = (quoted(self.label), folded(self.label));
        let of_sheet =
            |sheet: &'a Sheet| sheet.rows().texts().map(move |(row, column, text)| (sheet, row, column, text));
        let texts = || sheets.iter().copied().flat_map(of_sheet);
        let mut found: Vec<Text> = texts().filter(|(.., text)| folded(text) == wanted).collect();
        if found.is_empty() {
            let starts_so = |text: &str| text.split_once(COLONS).is_some_and(|(start, _)| folded(start) == wanted);
            found = texts().filter(|(.., text)| starts_so(text)).collect();
        }
        let place = |(sheet, row, column, _): &Text| sheet.rows().location(*row, *column).short();
        match found[..] {
            [one] => Ok(Some(one)),
            [] if self.may_be_absent => Ok(None),
            [] => {
                let missing = Diagnostic::error(format!("the label {label} is not in {searched}"));
                let short = || texts().filter(|(.., text)| text.trim().len() < 80).take(5000);
                let missing = match short().find(|(.., text)| folded(text).contains(&wanted)) {
                    Some(longer) => missing.hint(format!("did you mean `{}` ({})?", longer.3.trim(), place(&longer))),
                    None => missing.suggest(self.label, short().map(|(.., text)| text.trim())),
                };
                Err(missing.hint("it must be the whole text of a cell"))
            }
            _ => {
                let places = found.iter().take(5).map(place).collect::<Vec<_>>().join(", ");
                let message = format!("the label {label} is found {} times in {searched}: {places}", found.len());
                Err(Diagnostic::error(message).hint("point to the `cell`, or make the label unique"))
            }
        }
    }
}

fn is_colon(cell: &Node) -> bool {
    cell.as_text().is_some_and(|text| folded(text).is_empty())
}

/// A bare number takes the unit in the next cell.
fn with_unit(grid: Grid, row: u32, position: u32, value: Node) -> Node {
    let value = without_colon(value);
    let next = grid.node(row, grid.next_position(row, position));
    let unit = next.and_then(|cell| cell_units::unit_beside(&value, &cell));
    Node { unit: unit.or(value.unit.clone()), ..value }
}

/// Forms often print `: K-2026-0101`.
pub fn without_colon(mut cell: Node) -> Node {
    if let Raw::Text(text) = &mut cell.raw
        && let Some(value) = text.trim_start().strip_prefix(COLONS)
    {
        *text = value.trim().into();
    }
    cell
}
