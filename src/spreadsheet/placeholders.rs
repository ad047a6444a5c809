//! Libraries that write workbooks cannot calculate. They save 0 for each formula unless they are told its result, and
//! either way ask for a calculation on opening. A 0 in such a workbook may thus be true, or a placeholder.

use super::calculation::{self, Outcome};
use super::cells::{Cells, Effort, Place, Stored};
use super::{Content, Entry};

#[derive(Default)]
pub struct Placeholders {
    /// Zeros that could not be confirmed, each with the index of its sheet.
    open: Vec<(usize, Place)>,
    /// Some formula has a result other than 0.
    has_results: bool,
    /// Some formula is known not to give the 0 that was saved for it.
    has_false_zero: bool,
}

pub fn is_zero(content: &Content) -> bool {
    matches!(content, Content::Number(value, _) if *value == 0.0)
}

impl Placeholders {
    /// Checks the zeros of a sheet that awaits calculation against their formulas, where those are simple.
    pub fn check(&mut self, sheet: usize, formulas: &[(Place, String)], cells: &mut Cells, effort: &mut Effort) {
        // No zero may vouch for another before it is confirmed itself.
        let mut zeros = Cells::new();
        for (place, cell) in cells.iter_mut().filter(|(_, cell)| cell.entry == Entry::Formula) {
            if is_zero(&cell.content) {
                let content = std::mem::replace(&mut cell.content, Content::Uncalculated);
                zeros.insert(*place, Stored { content, ..*cell });
            } else {
                self.has_results |= match &cell.content {
                    Content::Text(text) => !text.is_empty(),
                    other => !matches!(other, Content::Uncalculated),
                };
            }
        }
        for (place, formula) in formulas {
            match calculation::outcome(formula, Some(*place), *place, cells, effort) {
                Some(outcome) if outcome.number() == Some(0.0) => cells.extend(zeros.remove_entry(place)),
                Some(Outcome::Numbers(_)) | None => {}
                Some(_) => self.has_false_zero = true,
            }
        }
        self.open.extend(zeros.keys().map(|place| (sheet, *place)));
        cells.extend(zeros);
    }

    /// The unconfirmed zeros, unless the writer evidently saved real results.
    pub fn found(self) -> Vec<(usize, Place)> {
        if self.has_results && !self.has_false_zero { Vec::new() } else { self.open }
    }
}
