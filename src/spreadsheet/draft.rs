//! Sheets as the readers of all formats fill them. What bears on a cell from elsewhere in the file is settled here.

use super::calculation::{self, Outcome};
use super::cells::{Cells, Effort, Place, Stored};
use super::conditional::{self, Rule};
use super::placeholders::{Placeholders, is_zero};
use super::rich_text::struck_out;
use super::style::Style;
use super::{Area, Content, Entry, Properties, Sheet, Workbook};
use crate::diagnostic::Fallible;

pub struct Draft {
    sheet: Sheet,
    cells: Cells,
    pub merged: Vec<Area>,
    /// The ranges of array formulas, of which only the first cell may say that it is one.
    pub arrays: Vec<Area>,
    pub rules: Vec<Rule>,
    /// The file asks for its formulas to be calculated on opening.
    pub awaits_calculation: bool,
    /// The formulas that were saved with the result 0.
    zero_results: Vec<(Place, String)>,
    /// Those saved with an empty text, which is the placeholder of libraries that write xls.
    pub blank_results: Vec<(Place, String)>,
    struck_out: Content,
}

impl Draft {
    pub fn put(&mut self, place: Place, content: Content, style: &Style, entry: Entry) -> Fallible<()> {
        let mut font = style.font;
        // A text has been through its fonts already, and its runs may overrule the cell's.
        font.is_struck &= !matches!(content, Content::Text(_) | Content::Fault(_));
        let content = match content {
            Content::Text(text) => style.format.text(text, font),
            other => other,
        };
        self.store(place, Stored { content, font, entry })
    }

    fn store(&mut self, place: Place, cell: Stored) -> Fallible<()> {
        // The sheet leaves out a blank text, but to a formula it is not an empty cell.
        let shown = if cell.font.is_struck { &self.struck_out } else { &cell.content };
        self.sheet.put(place.0, place.1, shown.clone(), cell.entry)?;
        self.cells.insert(place, cell);
        Ok(())
    }

    pub fn put_result(
        &mut self,
        place: Place,
        content: Content,
        style: &Style,
        formula: impl FnOnce() -> Option<String>,
    ) -> Fallible<()> {
        if self.awaits_calculation && is_zero(&content) {
            self.zero_results.extend(formula().map(|formula| (place, formula)));
        }
        self.put(place, content, style, Entry::Formula)
    }

    /// Passes a cell that has been changed on to the sheet.
    fn renew(&mut self, place: Place) -> Fallible<()> {
        match self.cells.remove(&place) {
            Some(cell) => self.store(place, cell),
            None => Ok(()),
        }
    }
}

/// A workbook while it is being read.
pub struct Drafts {
    pub workbook: Workbook,
    effort: Effort,
    placeholders: Placeholders,
}

impl Drafts {
    pub fn new(workbook: Workbook) -> Self {
        Self { workbook, effort: Effort::default(), placeholders: Placeholders::default() }
    }

    /// An empty sheet that knows how many cells the workbook may still take.
    pub fn start(&self, name: &str, properties: Properties) -> Draft {
        let used = self.workbook.sheets.iter().map(Sheet::size).sum();
        Draft {
            sheet: Sheet::new(&self.workbook.at, name, properties, used),
            cells: Cells::new(),
            merged: Vec::new(),
            arrays: Vec::new(),
            rules: Vec::new(),
            awaits_calculation: false,
            zero_results: Vec::new(),
            blank_results: Vec::new(),
            struck_out: struck_out(),
        }
    }

    pub fn add(&mut self, mut draft: Draft) -> Fallible<()> {
        let effort = &mut self.effort;
        for area in std::mem::take(&mut draft.arrays) {
            for place in effort.places(&draft.cells, area)? {
                draft.cells.entry(place).and_modify(|cell| cell.entry = Entry::Formula);
                draft.renew(place)?;
            }
        }
        for (place, formula) in std::mem::take(&mut draft.blank_results) {
            if let Some(Outcome::Number(_)) = calculation::outcome(&formula, None, place, &draft.cells, effort) {
                draft.put(place, Content::Uncalculated, &Style::default(), Entry::Formula)?;
            }
        }
        if draft.awaits_calculation {
            self.placeholders.check(self.workbook.sheets.len(), &draft.zero_results, &mut draft.cells, effort);
        }
        for place in conditional::apply(std::mem::take(&mut draft.rules), &mut draft.cells, effort)? {
            draft.renew(place)?;
        }
        draft.merged.iter().try_for_each(|area| draft.sheet.merge(*area))?;
        self.workbook.sheets.push(draft.sheet);
        Ok(())
    }

    pub fn finish(mut self) -> Fallible<Workbook> {
        for (sheet, (row, column)) in self.placeholders.found() {
            self.workbook.sheets[sheet].put(row, column, Content::Uncalculated, Entry::Formula)?;
        }
        Ok(self.workbook)
    }
}
