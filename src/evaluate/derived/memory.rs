//! Values that are worked out when they are first asked for, and circles among them.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::diagnostic::{Diagnostic, Fallible};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    pub series: usize,
    pub point: Option<usize>,
    pub name: String,
}

/// What is being worked out, outermost first.
#[derive(Default)]
pub struct Open(RefCell<Vec<Key>>);

pub struct Memory<T>(RefCell<HashMap<Key, Fallible<T>>>);

impl<T> Default for Memory<T> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<T: Clone> Memory<T> {
    pub fn get(&self, key: Key, open: &Open, work_out: impl FnOnce() -> Fallible<T>) -> Fallible<T> {
        if let Some(known) = self.0.borrow().get(&key) {
            return known.clone();
        }
        open.refuse_circle(&key)?;
        open.0.borrow_mut().push(key.clone());
        let value = work_out();
        open.0.borrow_mut().pop();
        self.0.borrow_mut().insert(key, value.clone());
        value
    }
}

impl Open {
    fn refuse_circle(&self, key: &Key) -> Fallible<()> {
        let open = self.0.borrow();
        let Some(start) = open.iter().position(|other| other == key) else { return Ok(()) };
        let names: Vec<&str> = open[start..].iter().chain([key]).map(|key| key.name.as_str()).collect();
        Err(Diagnostic::error(format!("the formulas go round in a circle: {}", names.join(" → ")))
            .hint("a value cannot depend on itself; `result` depends on the readings, and `U` on the budget"))
    }
}
