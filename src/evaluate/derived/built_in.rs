//! The values of the names that every formula knows: readings, settings, the result and U.

use crate::diagnostic::{Diagnostic, Fallible};
use crate::evaluate::formulas::Formulas;
use crate::evaluate::measurement::Measurement;
use crate::evaluate::outcome::Exact;
use crate::evaluate::pooling::Pool;
use crate::evaluate::side::Side;
use crate::evaluate::size::Scale;
use crate::evaluate::uncertainty::Uncertainty;
use crate::evaluate::{bound, form};
use crate::formula::{Known, Meaning, Scope, Value};
use crate::job::{Amount, BuiltInName, Point, ReadingKey, ResultKind, Series, Settings};
use crate::number::{Named, Rational, Unit, sqrt};

fn amount(name: BuiltInName, settings: &Settings) -> Option<&Amount> {
    match name {
        BuiltInName::FullScale => settings.full_scale.as_ref(),
        BuiltInName::Resolution => settings.resolution.as_ref(),
        BuiltInName::Span => settings.span.as_ref(),
        _ => None,
    }
}

/// True for all settings, of which [`varying_settings`] knows better.
pub fn is_of_a_point(name: &str, series: &Series) -> bool {
    series.quantities.contains_key(name)
        || ReadingKey::from_name(name).is_some()
        || BuiltInName::from_name(name).is_some()
}

/// The settings that some point has otherwise than its series.
pub fn varying_settings(series: &Series) -> Vec<BuiltInName> {
    let varies = |name: &BuiltInName| {
        let own = amount(*name, &series.settings);
        let text = |amount: Option<&Amount>| amount.map(|amount| amount.value.to_string());
        let is_bare = own.and_then(|own| own.typed()).is_none_or(|typed| typed.unit.is_none());
        let differs = |point: &Point| {
            text(amount(*name, &point.settings)) != text(own)
                || (is_bare && form::unit(point).ok() != series.settings.unit)
        };
        let by_formula = own.and_then(|own| own.formula());
        by_formula.is_some_and(|formula| formula.varies(&|name| is_of_a_point(name, series)))
            || series.points.iter().any(differs)
    };
    [BuiltInName::FullScale, BuiltInName::Resolution, BuiltInName::Span].into_iter().filter(varies).collect()
}

/// `value`, with what is known of how it came about.
fn marked(mut value: Value, known: Known, approximate: bool) -> Value {
    (value.known, value.approximate) = (known, value.approximate || approximate);
    value
}

pub fn setting(name: BuiltInName, settings: &Settings, unit: &Unit, scope: &dyn Scope) -> Fallible<Value> {
    let (amount, formulas) = (amount(name, settings), Formulas::new(scope));
    let unit = amount.and_then(|amount| amount.typed()?.unit.as_ref()).unwrap_or(unit);
    let number = Scale::new(unit, settings, &formulas).setting(amount, name.name())?;
    Ok(marked(Value::new(&number, unit, Meaning::Difference), Known::Exactly, formulas.is_approximate()))
}

fn meaning(key: ReadingKey) -> Meaning {
    if key.is_labs_own() { Meaning::Difference } else { Meaning::Value }
}

/// Reads no other key than it must, since that one's formula may use this.
fn of_side(
    key: ReadingKey,
    point: &Point,
    scope: &dyn Scope,
    make: fn(&Side, &Unit) -> Value,
) -> Fallible<Option<Value>> {
    let Some(readings) = point.readings.get(&key) else { return Ok(None) };
    if key.is_labs_own() {
        let measurement = Measurement::of(point, scope)?;
        let value = measurement.side(key).map(|side| make(side, &measurement.unit));
        return Ok(value.map(|value| marked(value, Known::Exactly, measurement.is_approximate())));
    }
    let (unit, formulas) = (form::unit(point)?, Formulas::new(scope));
    let side = Side::read(point, key, readings, Scale::new(&unit, &point.settings, &formulas))?;
    Ok(Some(marked(make(&side, &unit), side.bound().map_or(Known::Exactly, Known::Beyond), formulas.is_approximate())))
}

/// With its known correction. What the point does not give may follow from what it does.
pub fn mean(key: ReadingKey, point: &Point, scope: &dyn Scope) -> Fallible<Value> {
    if let Some(value) =
        of_side(key, point, scope, |side, unit| Value::new(&side.corrected(), unit, meaning(side.key)))?
    {
        return Ok(value);
    }
    let missing = || {
        Diagnostic::error(format!("the formula uses `{}`, which the point does not have", key.name()))
            .hint("add it to the point, or use another name")
    };
    let has_own_error = point.readings().any(|(key, _)| key.is_labs_own());
    let may_follow = match key {
        ReadingKey::Reference => has_own_error || point.settings.model.is_some(),
        ReadingKey::Indication => has_own_error || point.settings.model.is_some() || point.has(ReadingKey::Rising),
        ReadingKey::Measured => has_own_error || point.settings.model.is_some(),
        _ => key.is_labs_own(),
    };
    if !may_follow || form::check(point).is_err() {
        return Err(missing());
    }
    let measurement = Measurement::of(point, scope)?;
    let number = match key {
        _ if measurement.bounded().is_some() => return Ok(Value::unknown()),
        ReadingKey::Reference => measurement.base.clone(),
        ReadingKey::Error => measurement.error.clone(),
        ReadingKey::Correction => measurement.error.as_ref().map(|error| -error),
        _ => measurement.value.clone(),
    };
    let value = Value::new(&number.ok_or_else(missing)?, &measurement.unit, meaning(key));
    Ok(marked(value, Known::Exactly, measurement.is_approximate()))
}

/// The mean as it was read. `None` where the point has no such readings.
pub fn uncorrected(key: ReadingKey, point: &Point, scope: &dyn Scope) -> Fallible<Option<Value>> {
    of_side(key, point, scope, |side, unit| {
        Value::new(&(side.corrected() - side.correction.clone().unwrap_or_default()), unit, meaning(side.key))
    })
}

/// `each(indication)`
pub fn singles(key: ReadingKey, point: &Point, scope: &dyn Scope) -> Fallible<Value> {
    let list = |side: &Side, unit: &Unit| {
        let correction = side.correction.clone().unwrap_or_default();
        let numbers: Vec<Rational> = side.sample.values.iter().map(|value| value + &correction).collect();
        Value::list(&numbers, unit, meaning(side.key))
    };
    of_side(key, point, scope, list)?.ok_or_else(|| {
        Diagnostic::error(format!("the formula uses each({}), and the point has no such readings", key.name()))
            .hint("add them to the point, or use another name")
    })
}

pub fn result(point: &Point, scope: &dyn Scope) -> Fallible<Value> {
    let measurement = Measurement::of(point, scope)?;
    let (exact, known) = match measurement.bounded() {
        Some((side, bound)) => {
            bound::result(&measurement, side, bound).map(|(exact, bound)| (exact, Known::Beyond(bound)))?
        }
        None => (Exact::of(&measurement, None)?, Known::Exactly),
    };
    let meaning = if exact.kind == ResultKind::Value { Meaning::Value } else { Meaning::Difference };
    Ok(marked(Value::new(&exact.value, &exact.unit, meaning), known, measurement.is_approximate()))
}

/// U in the result's unit, or k.
pub fn uncertainty(name: BuiltInName, point: &Point, pool: &Pool, scope: &dyn Scope) -> Fallible<Value> {
    let measurement = Measurement::of(point, scope)?;
    if measurement.bounded().is_some() {
        return Ok(Value::unknown());
    }
    // The point itself gives the warnings.
    let uncertainty = Uncertainty::of(&measurement, pool, &mut Vec::new())?;
    let missing = || {
        Diagnostic::error(format!("the formula uses `{}`, which the point does not have", name.name()))
            .hint("give it an `uncertainty` or a `budget`")
    };
    if name == BuiltInName::CoverageFactor {
        let k = uncertainty.and_then(|u| u.k).ok_or_else(missing)?;
        return Ok(Value::new(&k.to_rational(), &Unit::one(), Meaning::Value));
    }
    let exact = Exact::of(&measurement, uncertainty.as_ref())?;
    let square = exact.uncertainty.as_ref().ok_or_else(missing)?.square();
    let root = sqrt(square);
    let is_approximate = measurement.is_approximate() || root.sqr() != *square;
    Ok(marked(Value::new(&root, &exact.unit, Meaning::Difference), Known::Exactly, is_approximate))
}
