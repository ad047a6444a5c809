//! Readings and sizes, each either typed or a formula.

use std::fmt;

use crate::diagnostic::{Located, Location};
use crate::formula::Formula;
use crate::number::{Quantity, Relation, Terms};

#[derive(Clone, Debug)]
pub enum Given<T> {
    Typed(T),
    Formula(Formula),
}

impl<T> Given<T> {
    pub fn typed(&self) -> Option<&T> {
        if let Self::Typed(value) = self { Some(value) } else { None }
    }

    pub fn formula(&self) -> Option<&Formula> {
        if let Self::Formula(formula) = self { Some(formula) } else { None }
    }
}

impl<T: fmt::Display> fmt::Display for Given<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Typed(value) => value.fmt(f),
            Self::Formula(formula) => f.write_str(&formula.text),
        }
    }
}

/// An uncertainty, a tolerance or a correction.
pub type Size = Located<Given<Terms>>;
/// A full scale, a resolution or the like.
pub type Amount = Located<Given<Quantity>>;

#[derive(Clone, Debug)]
pub struct Reading {
    pub given: Given<Quantity>,
    /// The value lay beyond the number, as in `> 2 GΩ`.
    pub bound: Option<Relation>,
    /// A workbook formula's result: an intermediate, which prints at the result's place.
    pub computed: bool,
    pub at: Location,
}

/// One reading, or several of the same thing. Never empty.
pub type Readings = Located<Vec<Reading>>;
