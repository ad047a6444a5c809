//! What a file shows about its locale.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use crate::job::{DateOrder, DecimalMark};

/// What each file's unambiguous numbers and dates show about its locale.
#[derive(Clone, Default, PartialEq)]
pub struct Evidence {
    pub marks: HashMap<Arc<str>, BTreeSet<DecimalMark>>,
    pub orders: HashMap<Arc<str>, BTreeSet<DateOrder>>,
}

/// What was seen, if it was always the same.
pub fn only<T: Copy + Ord>(seen: &BTreeSet<T>) -> Option<T> {
    seen.first().copied().filter(|_| seen.len() == 1)
}
