//! The tree after checking: known keys with typed values.

use std::sync::Arc;

use indexmap::IndexMap;
use jiff::civil::Date;

use crate::diagnostic::{Diagnostic, Diagnostics, Located, Location};
use crate::formula::{Formula, FormulaLimits};
use crate::input::keys::EXCLUSIVE;
use crate::job::{Given, Reading, Text};
use crate::number::{Decimal, Limits, Named, Quantity, Terms, Unit};

/// These keys of a series do not pass down to its points.
const OF_THE_SERIES: [&str; 8] =
    ["points", "quantities", "summary", "preconditions", "require", "classes", "fit", "figures"];

#[derive(Clone, Debug)]
pub enum Value {
    Text(Text),
    Word(String),
    Words(Vec<String>),
    Switch(bool),
    Dates(Vec<Date>),
    Number(Decimal),
    Numbers(Vec<Decimal>),
    Quantity(Quantity),
    Readings(Vec<Reading>),
    Unit(Unit),
    Terms(Terms),
    Limits(Limits),
    Formula(Formula),
    Formulas(Vec<Formula>),
    FormulaLimits(FormulaLimits),
    Table(Fields),
    List(Vec<Fields>),
    Any(serde_json::Value),
    /// Already reported.
    Invalid,
}

/// A type that a [`Value`] holds.
pub trait Held {
    fn within(value: &Value) -> Option<&Self>;
}

macro_rules! held {
    ($($variant:ident: $type:ty),+) => {
        $(impl Held for $type {
            fn within(value: &Value) -> Option<&Self> {
                if let Value::$variant(inner) = value { Some(inner) } else { None }
            }
        })+
    };
}

held!(Text: Text, Word: String, Words: Vec<String>, Switch: bool, Dates: Vec<Date>, Number: Decimal, Numbers: Vec<Decimal>);
held!(Quantity: Quantity, Readings: Vec<Reading>, Unit: Unit, Terms: Terms, Limits: Limits, Formula: Formula);
held!(Formulas: Vec<Formula>, FormulaLimits: FormulaLimits, Table: Fields, List: Vec<Fields>, Any: serde_json::Value);

#[derive(Clone, Debug)]
pub struct Fields {
    pub at: Location,
    pub entries: IndexMap<String, Arc<Located<Value>>>,
    /// The table has a key that is not known. Already reported.
    pub has_unknown: bool,
}

impl Fields {
    pub fn new(at: &Location) -> Self {
        Self { at: at.clone(), entries: IndexMap::new(), has_unknown: false }
    }

    pub fn set(&mut self, key: &str, value: Value, at: &Location) {
        self.entries.insert(key.into(), Arc::new(Located { value, at: at.clone() }));
    }

    pub fn has(&self, key: &str) -> bool {
        self.entries.contains_key(key)
    }

    pub fn borrow<T: Held>(&self, key: &str) -> Option<&T> {
        T::within(&self.entries.get(key)?.value)
    }

    pub fn get<T: Held + Clone>(&self, key: &str) -> Option<T> {
        self.borrow(key).cloned()
    }

    pub fn located<T: Held + Clone>(&self, key: &str) -> Option<Located<T>> {
        self.locate(key, self.get(key)?)
    }

    /// A value as typed, or the formula in its place.
    pub fn given<T: Held + Clone>(&self, key: &str) -> Option<Located<Given<T>>> {
        self.locate(key, self.get(key).map(Given::Typed).or_else(|| self.get(key).map(Given::Formula))?)
    }

    /// `value`, at the place of `key`.
    pub fn locate<T>(&self, key: &str, value: T) -> Option<Located<T>> {
        Some(Located { value, at: self.entries.get(key)?.at.clone() })
    }

    pub fn choice<T: Named>(&self, key: &str) -> Option<T> {
        T::from_name(self.borrow::<String>(key)?)
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.get(key) == Some(true)
    }

    /// An inner table; an empty one if it is absent.
    pub fn table(&self, key: &str) -> Self {
        self.get(key).unwrap_or_else(|| Self::new(&self.at))
    }

    pub fn list(&self, key: &str) -> &[Self] {
        self.borrow::<Vec<Self>>(key).map_or(&[], Vec::as_slice)
    }

    /// The entries of a table whose keys are the user's.
    pub fn each<T: Held + 'static>(&self) -> impl Iterator<Item = (&String, &T, &Location)> {
        self.entries.iter().filter_map(|(key, entry)| Some((key, T::within(&entry.value)?, &entry.at)))
    }

    /// Whether anything in here, at any depth, was refused.
    pub fn is_faulty(&self) -> bool {
        self.has_unknown
            || self.entries.values().any(|entry| match &entry.value {
                Value::Invalid => true,
                Value::Table(inner) => inner.is_faulty(),
                Value::List(list) => list.iter().any(Self::is_faulty),
                _ => false,
            })
    }

    /// `None` if this is faulty, or lacks one of these keys, which is then reported.
    pub fn complete(&self, what: &str, keys: &[&str], problems: &mut Diagnostics) -> Option<()> {
        let missing = keys.iter().find(|key| !self.has(key)).filter(|_| !self.has_unknown);
        if let Some(key) = missing {
            let needs = keys.iter().map(|key| format!("`{key}`")).collect::<Vec<_>>().join(" and ");
            problems.push(
                Diagnostic::error(format!("the {what} has no `{key}`")).at(&self.at).hint(format!("it needs {needs}")),
            );
        }
        (missing.is_none() && !self.is_faulty()).then_some(())
    }

    /// Lays levels of settings over each other, outermost first. Inner tables (a model's inputs) merge too.
    pub fn cascade(levels: &[&Self]) -> Self {
        Self::overlay(levels, &OF_THE_SERIES)
    }

    fn overlay(levels: &[&Self], left_out: &[&str]) -> Self {
        let mut merged = Self::new(&levels[levels.len() - 1].at);
        let mut coverage_is_of_k = false;
        for level in levels {
            for group in EXCLUSIVE.iter().filter(|group| group.iter().any(|key| level.has(key))) {
                merged.entries.retain(|key, _| !group.contains(&key.as_str()));
            }
            // A probability that was stated for one k says nothing about another.
            if level.has("coverage") {
                coverage_is_of_k = level.has("k");
            } else if coverage_is_of_k && level.borrow::<Decimal>("k").is_some_and(|k| Some(k) != merged.borrow("k")) {
                merged.entries.shift_remove("coverage");
            }
            for (key, entry) in level.entries.iter().filter(|(key, _)| !left_out.contains(&key.as_str())) {
                match (merged.borrow::<Self>(key), &entry.value) {
                    (Some(outer), Value::Table(inner)) => {
                        let table = Self {
                            at: outer.at.clone(),
                            has_unknown: outer.has_unknown || inner.has_unknown,
                            ..Self::overlay(&[outer, inner], &[])
                        };
                        merged.set(key, Value::Table(table), &entry.at);
                    }
                    _ => drop(merged.entries.insert(key.clone(), entry.clone())),
                }
            }
        }
        merged
    }
}
