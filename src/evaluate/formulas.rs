//! A point's way to the formulas of its job.

use std::cell::Cell;

use crate::diagnostic::{Fallible, Location};
use crate::formula::{Formula, Scope, Shadowed, Value};

#[derive(Clone)]
pub struct Formulas<'a> {
    scope: &'a dyn Scope,
    /// Some value so far had no exact form.
    approximate: Cell<bool>,
}

impl<'a> Formulas<'a> {
    pub fn new(scope: &'a dyn Scope) -> Self {
        Self { scope, approximate: Cell::new(false) }
    }

    /// `at` and `key` say where the formula is written.
    pub fn value(&self, formula: &Formula, at: &Location, key: &str) -> Fallible<Value> {
        let value = formula.value(self.scope, at, key)?;
        self.approximate.set(self.approximate.get() || value.approximate);
        Ok(value)
    }

    /// As `value`, where there has to be one. The error names what was left out.
    pub fn required(&self, formula: &Formula, at: &Location, key: &str) -> Fallible<Value> {
        let value = self.value(formula, at, key)?;
        let Err(error) = value.required() else { return Ok(value) };
        let names: Vec<&str> = formula.names.iter().map(String::as_str).collect();
        match &self.scope.left_out_among(&names)[..] {
            [] => Err(error),
            left_out => Err(error.hint(format!("these have no value: `{}`", left_out.join("`, `")))),
        }
    }

    /// Does `work` with another value for one name.
    pub fn with<T>(&self, name: &str, value: Value, work: impl FnOnce(&Formulas) -> T) -> T {
        let scope = Shadowed { scope: self.scope, name, value };
        let inner = Formulas::new(&scope);
        let result = work(&inner);
        self.approximate.set(self.approximate.get() || inner.is_approximate());
        result
    }

    pub fn is_approximate(&self) -> bool {
        self.approximate.get()
    }
}
