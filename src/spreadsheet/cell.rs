//! A cell as the rest of calcert sees it.

use jiff::civil::Date;

use crate::diagnostic::{Diagnostic, Location};
use crate::number::Decimal;

pub struct Cell {
    pub value: Value,
    pub at: Location,
    /// The unit that the cell's format shows.
    pub unit: Option<String>,
    /// A formula's result.
    pub computed: bool,
}

pub enum Value {
    Text(String),
    Number {
        value: Decimal,
        /// As text, with leading zeros; `None` where the workbook has lost digits.
        shown: Option<String>,
        /// The day that the workbook would mean by this number.
        date: Option<Date>,
    },
    Bool(bool),
    Date(Date),
    /// The cell cannot be used. That matters only if something reads it.
    Fault(Diagnostic),
}
