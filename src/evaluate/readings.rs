//! Readings with their formulas worked out.

use std::rc::Rc;

use super::formulas::Formulas;
use crate::diagnostic::{Diagnostic, Fallible, Located, Location};
use crate::formula::{Formula, Meaning, Value};
use crate::job::{Given, Readings};
use crate::number::{Decimal, Quantity, Rational, Relation, Temperature, Unit, in_full, significant};

/// A worked-out number that does not end sooner is shown with so many digits.
const SHOWN_DIGITS: i32 = 8;

pub struct Read {
    /// As typed. Of a formula's value, only what is shown.
    pub quantity: Quantity,
    /// In the unit of `quantity`.
    pub exact: Rational,
    pub bound: Option<Relation>,
    /// By a workbook or by `formula`.
    pub computed: bool,
    pub formula: Option<Formula>,
    pub at: Location,
}

/// Never empty.
pub type Reads = Located<Rc<[Read]>>;

/// The unit that a formula's value is taken in.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Value(&'a Unit),
    /// Or a fraction, as the lab's own error may be.
    Difference(&'a Unit),
    /// The one that follows from the formula.
    Own,
}

pub fn shown(number: &Rational) -> Decimal {
    let is_short = |digits: &Decimal| digits.digits().len() <= SHOWN_DIGITS as usize + 4;
    in_full(number)
        .filter(is_short)
        .map_or_else(|| significant(&number.into(), SHOWN_DIGITS), |digits| digits.padded(0))
}

/// The unit that follows from a formula.
pub fn own_unit(value: &Value) -> Fallible<Unit> {
    value.unit().ok_or_else(|| {
        Diagnostic::error(format!("the formula gives a quantity in {}, and its unit is not clear", value.dimension()))
            .hint("give it a `unit`")
    })
}

/// A formula that gives a list gives that many readings.
pub fn resolve(readings: &Readings, key: &str, wanted: Wanted, formulas: &Formulas) -> Fallible<Reads> {
    let mut all = Vec::new();
    for reading in readings.iter() {
        let (at, bound, computed) = (&reading.at, reading.bound, reading.computed);
        match &reading.given {
            Given::Typed(quantity) => {
                let exact = quantity.to_rational();
                all.push(Read { quantity: quantity.clone(), exact, bound, computed, formula: None, at: at.clone() });
            }
            Given::Formula(formula) => {
                let value = formulas.value(formula, at, key)?;
                // In a list, one that was left out leaves the others.
                if value.is_absent() && readings.len() > 1 {
                    continue;
                }
                let (numbers, unit) = numbers(&value, wanted).map_err(|error| error.at_key(at, key))?;
                all.extend(numbers.into_iter().map(|exact| Read {
                    quantity: Quantity { number: shown(&exact), mark: None, unit: unit.clone() },
                    exact,
                    bound: None,
                    computed: true,
                    formula: Some(formula.clone()),
                    at: at.clone(),
                }));
            }
        }
    }
    if all.is_empty() {
        Value::absent().required().map_err(|error| error.at_key(&readings.at, key))?;
    }
    Ok(Located { value: all.into(), at: readings.at.clone() })
}

/// With their unit, unless that is the one that was wanted.
fn numbers(value: &Value, wanted: Wanted) -> Fallible<(Vec<Rational>, Option<Unit>)> {
    let value = value.required()?;
    let in_own = |unit: Unit| Ok((value.numbers_in(&unit, Meaning::Value)?, Some(unit)));
    match (wanted, value.unit().filter(|_| !value.is_bare())) {
        (Wanted::Difference(unit), Some(own)) if own.is_fraction() || (own.is_ratio() && !unit.is_ratio()) => {
            in_own(own)
        }
        (Wanted::Difference(unit), _) => Ok((value.numbers_in(unit, Meaning::Difference)?, None)),
        (Wanted::Value(unit), _) => Ok((value.numbers_in(unit, Meaning::Value)?, None)),
        (Wanted::Own, _) => in_own(own_unit(value)?),
    }
}

/// A procedure asks for kelvins where it means a difference, so 0.1 °C must not become 273.25 K.
pub fn refuse_degrees_for_kelvins(read: &Read, unit: &Unit) -> Fallible<()> {
    let own = read.quantity.unit.as_ref().and_then(Unit::temperature);
    if unit.temperature() == Some(Temperature::Kelvin) && own.is_some_and(|scale| scale != Temperature::Kelvin) {
        return Err(Diagnostic::error(format!(
            "`{}` could be a temperature or a difference, where the unit is `{unit}`",
            read.quantity
        ))
        .hint(format!("write it in {unit}")));
    }
    Ok(())
}

impl Read {
    pub fn value_in(&self, unit: &Unit) -> Fallible<Rational> {
        match (&self.formula, &self.quantity.unit) {
            (None, _) => self.quantity.value_in(unit),
            (Some(_), Some(own)) => own.convert(&self.exact, unit),
            (Some(_), None) => Ok(self.exact.clone()),
        }
    }

    pub fn refuse_bound(&self, key: &str) -> Fallible<()> {
        match self.bound {
            Some(_) => Err(Diagnostic::error(format!("`{key}` needs a value, and this is only a bound"))
                .at_key(&self.at, key)
                .hint("only an indication, a measured value or a quantity may be a bound")),
            None => Ok(()),
        }
    }
}
