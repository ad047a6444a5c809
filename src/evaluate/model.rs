//! A model `y = f(x1, ..)`: its value and the sensitivities to its inputs (GUM, 5.1; TGL 0-1319, 10).

use super::readings::{self, Reads, Wanted};
use super::size::Scale;
use super::statistics::Sample;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::formula::TRUSTED_DIGITS;
use crate::job::{Input, Point};
use crate::number::{Rational, Unit, approximate};

#[derive(Clone)]
pub struct Modelled<'a> {
    /// In the point's unit, less the known systematic errors.
    pub value: Rational,
    pub inputs: Vec<Estimate<'a>>,
    pub approximate: bool,
    pub warnings: Vec<Diagnostic>,
}

/// One input at one point.
#[derive(Clone)]
pub struct Estimate<'a> {
    pub name: &'a str,
    pub input: &'a Input,
    pub readings: Reads,
    pub unit: Unit,
    pub sample: Sample,
    /// In the point's unit per the input's.
    pub sensitivity: Rational,
}

impl Estimate<'_> {
    /// `outer` is the point's.
    pub fn scale<'a>(&'a self, outer: Scale<'a>) -> Scale<'a> {
        Scale { unit: &self.unit, magnitude: Some(&self.sample.mean), reading: Some(&self.sample.mean), ..outer }
    }
}

pub fn evaluate<'a>(point: &'a Point, scale: Scale) -> Fallible<Modelled<'a>> {
    let (settings, unit) = (&point.settings, scale.unit);
    let formula = settings.model.as_ref().ok_or_else(|| Diagnostic::error("the point has no `model`"))?;
    if let Some((name, input)) = settings.inputs.iter().find(|(name, _)| !formula.names.contains(name)) {
        let unused = Diagnostic::error(format!("the input `{name}` is not in the formula")).at(&input.spread.at);
        return Err(unused.suggest(name, formula.names.iter().map(String::as_str)));
    }
    let mut inputs =
        formula.names.iter().map(|name| estimate(name, point, &formula.at, scale)).collect::<Fallible<Vec<_>>>()?;
    let means: Vec<_> = inputs.iter().map(|x| (x.sample.mean.clone(), &x.unit)).collect();
    // A fault of units is the formula's; a division by zero is the point's.
    let located = |error: Diagnostic| {
        if error.message.contains("does not convert") || error.message.starts_with("the formula") {
            error.at_key(&formula.at, "model")
        } else {
            error
        }
    };
    let y = formula.differentiate(&means, unit).map_err(located)?;
    let mut value = y.value;
    for (x, sensitivity) in inputs.iter_mut().zip(y.sensitivities) {
        x.sensitivity = sensitivity;
        if let Some(error) = &x.input.error {
            // TGL 0-1319, 10.1: linearly, with their signs.
            value -= &x.sensitivity * x.scale(scale).signed(error, "error")?;
        }
    }
    let value = if y.approximate { approximate(&value, TRUSTED_DIGITS) } else { value };
    let warnings = y.warnings.into_iter().take(1).map(located).collect();
    Ok(Modelled { value, inputs, approximate: y.approximate, warnings })
}

fn estimate<'a>(name: &'a str, point: &'a Point, formula_at: &Location, scale: Scale) -> Fallible<Estimate<'a>> {
    let input = point.settings.inputs.get(name).ok_or_else(|| {
        Diagnostic::error(format!("the formula uses `{name}`, which is not among the `inputs`"))
            .at_key(formula_at, "model")
            .hint(format!("add inputs.{name} = {{ value = .., standard = .. }}; letter case matters"))
    })?;
    let readings = input.value.as_ref().ok_or_else(|| {
        Diagnostic::error(format!("the input `{name}` has no value")).hint(format!("give the point inputs.{name} = .."))
    })?;
    let wanted = input.unit.as_ref().map_or(Wanted::Own, Wanted::Value);
    let readings = readings::resolve(readings, name, wanted, scale.formulas)?;
    readings.iter().try_for_each(|reading| reading.refuse_bound(name))?;
    let own = readings.iter().map(|reading| reading.quantity.unit.as_ref());
    if input.unit.is_none() && own.clone().any(|unit| unit.is_some()) && own.clone().any(|unit| unit.is_none()) {
        return Err(Diagnostic::error(format!("only some readings of `{name}` have a unit"))
            .at(&readings.at)
            .hint("give the input a `unit`"));
    }
    let unit = input.unit.as_ref().or(own.flatten().next()).map_or_else(|| Unit::new("1"), Unit::counted);
    let values =
        readings.iter().map(|reading| reading.value_in(&unit).map_err(|error| error.at_key(&reading.at, name)));
    let sample = Sample::of(&values.collect::<Fallible<Vec<_>>>()?, None);
    Ok(Estimate { name, input, readings, unit, sample, sensitivity: Rational::ZERO })
}
