//! What a series derives from its readings: quantities, summary values, criteria, classes and a fit.

use super::{Readings, Size, Text};
use crate::diagnostic::{Located, Location};
use crate::formula::Formula;
use crate::number::{Decimal, Mode, Quantity, Unit, named};

named! {
    /// What formulas know without being told, besides the keys of readings.
    BuiltInName {
        FullScale = "full_scale",
        Resolution = "resolution",
        Span = "span",
        Result = "result",
        Uncertainty = "U",
        CoverageFactor = "k",
        Fitted = "fitted",
        Residual = "residual",
    }
}

/// How a quantity or a summary value is printed, where no uncertainty sets the place.
#[derive(Clone, Debug)]
pub enum Precision {
    Interval(Located<Quantity>),
    Significant(i32),
}

/// A quantity of each point, or a summary value of a series.
#[derive(Clone, Debug)]
pub struct Definition {
    pub at: Location,
    pub heading: Option<Text>,
    pub symbol: Option<String>,
    pub unit: Option<Unit>,
    pub show: bool,
    /// It may be left out.
    pub optional: bool,
    /// A point's own value wins over this, and this over the formula.
    pub value: Option<Readings>,
    pub formula: Option<Located<Formula>>,
    pub precision: Option<Precision>,
    pub mode: Option<Mode>,
    pub uncertainty: Option<Size>,
    pub k: Option<Decimal>,
}

#[derive(Clone, Debug)]
pub struct Criterion {
    pub name: Text,
    pub test: Located<Formula>,
    /// Printed in place of the test.
    pub text: Option<Text>,
}

/// What the readings must meet to be evaluated at all.
#[derive(Clone, Debug)]
pub struct Precondition {
    pub test: Located<Formula>,
    pub message: Text,
    pub hint: Text,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub name: Text,
    pub require: Vec<Criterion>,
}

/// Linear least squares of `y` on the `terms`.
#[derive(Clone, Debug)]
pub struct Fit {
    pub at: Location,
    pub heading: Option<Text>,
    pub y: Located<Formula>,
    pub terms: Located<Vec<Formula>>,
    pub weights: Option<Located<Formula>>,
    /// The coefficients' symbols; empty for c0, c1 and so on.
    pub symbols: Vec<String>,
    /// The name that residuals are plotted against, and that the look-up table runs over.
    pub x: Option<Located<String>>,
    pub table: Option<LookUp>,
}

#[derive(Clone, Debug)]
pub struct LookUp {
    pub at: Location,
    pub from: Quantity,
    pub to: Quantity,
    pub step: Quantity,
}
