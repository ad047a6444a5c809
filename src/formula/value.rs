//! What a formula gives: one value or a list, and the way into and out of units.

use std::rc::Rc;

use super::arithmetic::Dual;
use super::written::Written;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::number::{Dimension, Rational, Relation, Unit, approximate};

/// Fewer digits than were carried, so that sqrt(2)^2 is 2 again.
pub const TRUSTED_DIGITS: i32 = 50;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Known {
    Exactly,
    /// A reading such as `> 2 GΩ`.
    Beyond(Relation),
    /// Worked out from such a reading.
    Not,
}

/// A temperature or a level counts from a zero. A difference does not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Value,
    Difference,
}

#[derive(Clone)]
pub struct Value {
    /// All of one dimension. An empty list stands for what was left out.
    pub(super) items: Rc<[Dual]>,
    pub(super) written: Written,
    pub is_list: bool,
    pub known: Known,
    /// Something had no exact form, and was carried to 60 digits.
    pub approximate: bool,
}

impl Value {
    pub(super) fn single(item: Dual, written: Written) -> Self {
        Self { items: Rc::new([item]), written, is_list: false, known: Known::Exactly, approximate: false }
    }

    pub fn new(number: &Rational, unit: &Unit, meaning: Meaning) -> Self {
        Self { is_list: false, ..Self::list(std::slice::from_ref(number), unit, meaning) }
    }

    pub fn list(numbers: &[Rational], unit: &Unit, meaning: Meaning) -> Self {
        let item = |number| match meaning {
            Meaning::Value => Dual::quantity(number, unit),
            Meaning::Difference => Dual { zero: None, ..Dual::quantity(number, unit) },
        };
        // A degree is π/180.
        let approximate = unit.is_part_of_a_turn();
        Self {
            items: numbers.iter().map(item).collect(),
            written: Written::In(unit.clone()),
            approximate,
            ..Self::absent()
        }
    }

    /// So many of one unit per another, which need not have a short way to be written.
    pub fn quotient(number: &Rational, above: &Unit, below: &Unit) -> Self {
        let dimension = above.dimension().times(&below.dimension(), -1).in_formula();
        let item = Dual { dimension, ..Dual::number(number * above.size() / below.size()) };
        Self::single(item, above.of_difference().times(below, -1).into())
    }

    pub fn meaning(&self) -> Meaning {
        let is_whole = |item: &Dual| item.zero.as_ref().is_some_and(|zero| zero.is_whole());
        if self.items.iter().any(is_whole) { Meaning::Value } else { Meaning::Difference }
    }

    /// Such as 0.2 °F between two readings, which does not count from the scale's zero.
    pub fn is_temperature_difference(&self) -> bool {
        self.unit().is_some_and(|unit| unit.temperature().is_some()) && self.meaning() == Meaning::Difference
    }

    pub fn absent() -> Self {
        Self { items: Rc::new([]), written: Written::Bare, is_list: true, known: Known::Exactly, approximate: false }
    }

    pub fn unknown() -> Self {
        Self { known: Known::Not, ..Self::absent() }
    }

    pub fn is_absent(&self) -> bool {
        self.items.is_empty() && self.known == Known::Exactly
    }

    /// Made of numbers that have no unit.
    pub fn is_bare(&self) -> bool {
        matches!(self.written, Written::Bare)
    }

    pub fn dimension(&self) -> Dimension {
        self.items.first().map(|item| item.dimension.clone()).unwrap_or_default()
    }

    pub fn fits(&self, unit: &Unit) -> bool {
        self.dimension() == unit.dimension().in_formula()
    }

    /// The unit that follows from those of its parts, if one does.
    pub fn unit(&self) -> Option<Unit> {
        let is_difference = self.items.iter().all(|item| item.zero.is_none());
        match &self.written {
            Written::In(unit) if self.fits(unit) => {
                Some(if is_difference { unit.of_difference() } else { unit.clone() })
            }
            _ => self.dimension().is_one().then(Unit::one),
        }
    }

    /// The same, to be written in `unit` from here on. Bare numbers become numbers of that unit.
    pub fn stated_in(&self, unit: &Unit) -> Fallible<Self> {
        let numbers = self.numbers_in(unit, Meaning::Value)?;
        let items = if self.is_bare() { Self::list(&numbers, unit, Meaning::Value).items } else { self.items.clone() };
        let approximate = self.approximate || unit.is_part_of_a_turn();
        Ok(Self { items, written: Written::In(unit.clone()), approximate, ..self.clone() })
    }

    pub fn numbers_in(&self, unit: &Unit, meaning: Meaning) -> Fallible<Vec<Rational>> {
        if !self.is_bare() && !self.items.is_empty() && !self.fits(unit) {
            let own = match self.unit() {
                Some(own) if own.text() == "1" => "a pure number".into(),
                own => format!("a quantity in {}", own.map_or(self.dimension().to_string(), |own| own.to_string())),
            };
            return Err(Diagnostic::error(format!(
                "the formula gives {own}, which does not convert to the unit `{unit}`"
            ))
            .hint("check the units of its parts; a number takes its unit in brackets, as in 0.5[mV]"));
        }
        // A part of a temperature, as in 0.15[K] + 0.002 * t, is a difference.
        let zeros = self.items.iter().filter_map(|item| item.zero.as_ref());
        zeros
            .filter(|zero| meaning == Meaning::Value && zero.is_whole())
            .try_for_each(|zero| zero.check_passes_to(unit))?;
        let size = if self.is_bare() { Rational::ONE } else { unit.size() };
        let is_approximate = self.approximate || (unit.is_part_of_a_turn() && !self.is_bare());
        let trusted = |number: Rational| if is_approximate { approximate(&number, TRUSTED_DIGITS) } else { number };
        Ok(self.items.iter().map(|item| trusted(&item.value / &size)).collect())
    }

    /// Refuses what is no number at all.
    pub fn required(&self) -> Fallible<&Self> {
        if self.known != Known::Exactly {
            return Err(Diagnostic::error("the formula needs a value, and a reading that it uses is only a bound")
                .hint("leave that point out, or give it a series of its own"));
        }
        if self.items.is_empty() {
            return Err(Diagnostic::error("the formula has no value here").hint("something that it uses was left out"));
        }
        Ok(self)
    }

    /// For where exactly one number belongs.
    pub fn number_in(&self, unit: &Unit, meaning: Meaning) -> Fallible<Rational> {
        match <[Rational; 1]>::try_from(self.required()?.numbers_in(unit, meaning)?) {
            Ok([number]) => Ok(number),
            Err(list) => {
                Err(Diagnostic::error(format!("the formula gives a list of {} values where one is needed", list.len()))
                    .hint("take its mean(..), max(..) or the like"))
            }
        }
    }
}
