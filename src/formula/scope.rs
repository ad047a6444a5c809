//! What a formula's names stand for, and how much work formulas may make.

use std::cell::Cell;

use super::expression::Enquiry;
use super::value::Value;
use crate::diagnostic::{Diagnostic, Fallible};

/// Brackets, and formulas that use formulas, all counted together.
const MAX_DEPTH: u32 = 400;

/// A point or a series, as its formulas see it.
pub trait Scope {
    fn value(&self, name: &str) -> Fallible<Value>;

    /// `each(name)`
    fn singles(&self, name: &str) -> Fallible<Value>;

    /// A reading without its known correction, which is what a standard's table goes by. Else the name's value.
    fn uncorrected(&self, name: &str) -> Fallible<Value> {
        self.value(name)
    }

    /// From a standard's table at `x` or, without one, summed over the point's pieces.
    fn of_standard(&self, enquiry: &Enquiry, _x: Option<&Value>) -> Fallible<Value> {
        Err(Diagnostic::error(format!("the formula of a model knows only its inputs, and not {}", enquiry.text))
            .hint("make that the `value` of an input"))
    }

    /// Whether the name may have another value at another point.
    fn varies(&self, name: &str) -> bool;

    /// What was left out among these names and those behind them, as far as a user knows them.
    fn left_out_among(&self, _names: &[&str]) -> Vec<String> {
        Vec::new()
    }

    /// Calls `visit` for each point of the series.
    fn at_points(&self, visit: &mut dyn FnMut(&dyn Scope) -> Fallible<()>) -> Fallible<()>;

    /// The value of a part that is the same at every point. It is worked out once, so that time grows with the number
    /// of points and not with its square.
    fn once(&self, text: &str, work_out: &mut dyn FnMut() -> Fallible<Value>) -> Fallible<Value>;

    fn effort(&self) -> &Effort;

    fn warn(&self, warning: Diagnostic);
}

/// A scope in which one name has another value.
pub struct Shadowed<'a> {
    pub scope: &'a dyn Scope,
    pub name: &'a str,
    pub value: Value,
}

impl Scope for Shadowed<'_> {
    fn value(&self, name: &str) -> Fallible<Value> {
        if name == self.name { Ok(self.value.clone()) } else { self.scope.value(name) }
    }

    fn singles(&self, name: &str) -> Fallible<Value> {
        if name == self.name { Ok(self.value.clone()) } else { self.scope.singles(name) }
    }

    fn uncorrected(&self, name: &str) -> Fallible<Value> {
        if name == self.name { Ok(self.value.clone()) } else { self.scope.uncorrected(name) }
    }

    fn of_standard(&self, enquiry: &Enquiry, x: Option<&Value>) -> Fallible<Value> {
        self.scope.of_standard(enquiry, x)
    }

    fn varies(&self, name: &str) -> bool {
        name == self.name || self.scope.varies(name)
    }

    fn at_points(&self, visit: &mut dyn FnMut(&dyn Scope) -> Fallible<()>) -> Fallible<()> {
        self.scope.at_points(visit)
    }

    fn once(&self, text: &str, work_out: &mut dyn FnMut() -> Fallible<Value>) -> Fallible<Value> {
        self.scope.once(text, work_out)
    }

    fn effort(&self) -> &Effort {
        self.scope.effort()
    }

    fn warn(&self, warning: Diagnostic) {
        self.scope.warn(warning);
    }
}

/// Counts steps and not time, so that a job is accepted or refused on every machine alike.
pub struct Effort {
    steps_left: Cell<usize>,
    depth: Cell<u32>,
}

impl Effort {
    pub fn new(steps: usize) -> Self {
        Self { steps_left: Cell::new(steps), depth: Cell::new(0) }
    }

    pub fn spend(&self, steps: usize) -> Fallible<()> {
        let left = self.steps_left.get().checked_sub(steps);
        self.steps_left.set(left.unwrap_or(0));
        left.map(drop).ok_or_else(|| {
            Diagnostic::error("the formulas need more steps than the limit allows")
                .hint("make what is the same at every point a `summary` value, or split the job")
        })
    }

    pub fn deeper<T>(&self, work: impl FnOnce() -> Fallible<T>) -> Fallible<T> {
        if self.depth.get() >= MAX_DEPTH {
            return Err(Diagnostic::error(format!("the formulas are nested more than the limit of {MAX_DEPTH} deep"))
                .hint("define each value after those that it uses"));
        }
        self.depth.set(self.depth.get() + 1);
        let result = work();
        self.depth.set(self.depth.get() - 1);
        result
    }
}
