//! The formula language: parsing, units, lists and derivatives.

mod aggregate;
mod arithmetic;
mod differentiate;
mod elementary;
mod expression;
mod interpret;
mod limits;
mod notation;
mod parse;
mod scope;
#[cfg(test)]
mod tests;
mod tokens;
mod value;
mod written;
mod zero;

pub use expression::{Enquiry, Formula, Property};
pub use limits::FormulaLimits;
pub use notation::Notation;
pub use parse::is_name;
pub use scope::{Effort, Scope, Shadowed};
pub use tokens::Token;
pub use value::{Known, Meaning, TRUSTED_DIGITS, Value};
