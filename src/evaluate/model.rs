//! A model `y = f(x1, ..)`: its value and the sensitivities to its inputs (GUM, 5.1; TGL 0-1319, 10).

use super::size::Scale;
use super::statistics::Sample;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::formula::Evaluator;
use crate::job::{Input, Point, Readings, Settings};
use crate::number::{Rational, Unit, approximate, power_of_ten};

pub struct Modelled<'a> {
    /// In the point's unit, less the known systematic errors.
    pub value: Rational,
    pub inputs: Vec<Estimate<'a>>,
    pub approximate: bool,
}

/// One input at one point.
pub struct Estimate<'a> {
    pub name: &'a str,
    pub input: &'a Input,
    pub readings: &'a Readings,
    pub unit: Unit,
    pub sample: Sample,
    /// In the point's unit per the input's.
    pub sensitivity: Rational,
}

impl Estimate<'_> {
    pub fn scale<'a>(&'a self, settings: &'a Settings) -> Scale<'a> {
        Scale { unit: &self.unit, magnitude: Some(&self.sample.mean), reading: Some(&self.sample.mean), settings }
    }
}

pub fn evaluate<'a>(point: &'a Point, unit: &Unit) -> Fallible<Modelled<'a>> {
    let settings = &point.settings;
    let formula = settings.model.as_ref().ok_or_else(|| Diagnostic::error("the point has no `model`"))?;
    if let Some((name, input)) = settings.inputs.iter().find(|(name, _)| !formula.names.contains(name)) {
        let unused = Diagnostic::error(format!("the input `{name}` is not in the formula")).at(&input.spread.at);
        return Err(unused.suggest(name, formula.names.iter().map(String::as_str)));
    }
    let mut inputs =
        formula.names.iter().map(|name| estimate(name, point, &formula.at)).collect::<Fallible<Vec<_>>>()?;
    let coherent: Vec<_> = inputs
        .iter()
        .map(|x| (&x.sample.mean * power_of_ten(x.unit.power()), x.unit.dimension().in_formula()))
        .collect();
    let mut evaluator = Evaluator { inputs: &coherent, approximate: false };
    let y = evaluator.evaluate(&formula.root)?;

    // Inputs without any unit make a numerical-value equation, whose result is in `unit` as it stands.
    let has_units = inputs.iter().any(|x| x.unit.text() != "1");
    if has_units && y.dimension != unit.dimension().in_formula() {
        return Err(Diagnostic::error(format!(
            "the model gives a quantity in {}, which does not convert to `{unit}`",
            y.dimension
        ))
        .at_key(&formula.at, "model")
        .hint("check the inputs' units; a constant with a unit is an input with `exact = true`"));
    }
    let power = if has_units { unit.power() } else { 0 };
    let mut value = y.value * power_of_ten(-power);
    for (x, slope) in inputs.iter_mut().zip(y.gradient) {
        x.sensitivity = slope * power_of_ten(x.unit.power() - power);
        if let Some(error) = &x.input.error {
            // TGL 0-1319, 10.1: linearly, with their signs.
            value -= &x.sensitivity * x.scale(settings).signed(error, "error")?;
        }
    }
    check_temperature_scale(&inputs, unit).map_err(|error| error.at_key(&formula.at, "model"))?;
    // Fewer digits than were carried, so that sqrt(2)^2 is 2 again.
    let value = if evaluator.approximate { approximate(&value, 50) } else { value };
    Ok(Modelled { value, inputs, approximate: evaluator.approximate })
}

/// A formula treats K and °C alike, which holds for differences but not for a temperature that passes through.
fn check_temperature_scale(inputs: &[Estimate], unit: &Unit) -> Fallible<()> {
    let (kelvin, celsius) = (Unit::new("K"), Unit::new("°C"));
    let slope = |is_counted: &dyn Fn(&Estimate) -> bool| {
        inputs
            .iter()
            .filter(|x| is_counted(x))
            .fold(Rational::ZERO, |sum, x| sum + &x.sensitivity * power_of_ten(-x.unit.power()))
    };
    // From 100 K up, an input is taken for a temperature and not for a difference.
    let absolute = slope(&|x| {
        x.unit.shift_to(&kelvin).is_ok_and(|shift| &x.sample.mean * power_of_ten(shift) >= Rational::from(100))
    });
    let relative = slope(&|x| x.unit == celsius);
    let (own, other) = if *unit == celsius { (relative, absolute) } else { (absolute, relative) };
    if unit.difference_shift_to(&kelvin).is_ok() && own.is_zero() && !other.is_zero() {
        return Err(Diagnostic::error(format!("the model passes a temperature on another scale through to `{unit}`"))
            .hint("add or subtract an exact input of 273.15 K"));
    }
    Ok(())
}

fn estimate<'a>(name: &'a str, point: &'a Point, formula_at: &Location) -> Fallible<Estimate<'a>> {
    let input = point.settings.inputs.get(name).ok_or_else(|| {
        Diagnostic::error(format!("the formula uses `{name}`, which is not among the `inputs`"))
            .at_key(formula_at, "model")
            .hint(format!("add inputs.{name} = {{ value = .., standard = .. }}; letter case matters"))
    })?;
    let readings = input.value.as_ref().ok_or_else(|| {
        Diagnostic::error(format!("the input `{name}` has no value")).hint(format!("give the point inputs.{name} = .."))
    })?;
    let own = readings.iter().map(|reading| reading.quantity.unit.as_ref());
    if input.unit.is_none() && own.clone().any(|unit| unit.is_some()) && own.clone().any(|unit| unit.is_none()) {
        return Err(Diagnostic::error(format!("only some readings of `{name}` have a unit"))
            .at(&readings.at)
            .hint("give the input a `unit`"));
    }
    let unit = input.unit.as_ref().or(own.flatten().next()).cloned().unwrap_or_else(|| Unit::new("1"));
    let values = readings
        .iter()
        .map(|reading| reading.quantity.value_in(&unit).map_err(|error| error.at_key(&reading.at, name)));
    let sample = Sample::of(&values.collect::<Fallible<Vec<_>>>()?, None);
    Ok(Estimate { name, input, readings, unit, sample, sensitivity: Rational::ZERO })
}
