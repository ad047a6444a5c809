//! A sheet's cells while it is being read, and the limit on the work of going through them.

use std::collections::BTreeMap;

use super::font::Font;
use super::{Area, Content, Entry};
use crate::diagnostic::{Diagnostic, Fallible};

/// Cells looked at, and characters of formulas read, in one workbook.
const MAX_STEPS: usize = 50_000_000;

/// Row and column.
pub type Place = (u32, u32);
pub type Cells = BTreeMap<Place, Stored>;

pub struct Stored {
    pub content: Content,
    pub font: Font,
    pub entry: Entry,
}

#[derive(Default)]
pub struct Effort(usize);

impl Effort {
    pub fn spend(&mut self, steps: usize) -> Fallible<()> {
        self.0 = self.0.saturating_add(steps);
        if self.0 > MAX_STEPS {
            return Err(Diagnostic::error(
                "the workbook has too many conditional formats or array formulas to go through",
            )
            .hint("remove what the certificate does not need"));
        }
        Ok(())
    }

    /// The filled places of an area, row by row.
    pub fn places(&mut self, cells: &Cells, area: Area) -> Fallible<Vec<Place>> {
        let (mut places, mut from) = (Vec::new(), (area.top, area.left));
        self.spend(1)?;
        while let Some((&(row, column), _)) = cells.range(from..).next().filter(|((row, _), _)| *row <= area.bottom) {
            self.spend(1)?;
            from = if column < area.left {
                (row, area.left)
            } else if column > area.right {
                (row + 1, area.left)
            } else {
                places.push((row, column));
                (row, column + 1)
            };
        }
        Ok(places)
    }
}
