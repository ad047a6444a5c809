//! A cell as the rest of calcert sees it.

use jiff::civil::Date;

use crate::diagnostic::{Diagnostic, Location};
use crate::number::Decimal;

/// How a cell came by its content.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Entry {
    Typed,
    Formula,
}

impl Entry {
    pub fn formula_if(is_formula: bool) -> Self {
        if is_formula { Self::Formula } else { Self::Typed }
    }
}

pub struct Cell {
    pub value: Value,
    pub at: Location,
    /// The unit that the cell's format shows.
    pub unit: Option<String>,
    /// Why the cell is good as text, but not as a number.
    pub doubt: Option<Diagnostic>,
    /// A formula's result.
    pub computed: bool,
}

pub enum Value {
    Text(String),
    Number {
        value: Decimal,
        /// As the cell shows it, less a known unit; `None` where the workbook has lost digits.
        shown: Option<String>,
        /// The day that the workbook would mean by this number.
        date: Option<Date>,
    },
    Bool(bool),
    Date {
        day: Date,
        /// As the cell shows it, where that is the same on every computer.
        shown: Option<String>,
    },
    /// The cell cannot be used. That matters only if something reads it.
    Fault(Diagnostic),
}
