//! The numbers that print beside a result: readings as typed, and intermediates at the result's place.

use indexmap::IndexMap;

use super::measurement::Measurement;
use super::model::Estimate;
use super::outcome::{self, Exact};
use super::readings::{self, Read};
use super::side::Side;
use crate::certificate::{Figure, FigureKey, InputName, Model, Outcome};
use crate::job::{ReadingKey, ResultKind};
use crate::number::{Interval, Mode, Named, Rational, Real, Unit, power_of_ten};

pub fn typed(reading: &Read, unit: Option<&Unit>) -> Figure {
    let quantity = &reading.quantity;
    Figure {
        mark: quantity.mark,
        bound: reading.bound,
        ..Figure::typed(quantity.number.clone(), quantity.unit.as_ref().or(unit))
    }
}

/// By more than a prefix. An angle in degrees, minutes and seconds is only another way to write one.
fn is_converted(reading: &Read, unit: &Unit) -> bool {
    reading.quantity.unit.as_ref().is_some_and(|own| own.shift_to(unit).is_none() && own.sexagesimal_fields().is_none())
}

/// Writes values that were worked out on the way to the result. They are never used rounded.
struct Intermediates<'a> {
    /// The point's unit, and a step of the result's last digit in it.
    unit: &'a Unit,
    step: Real,
    mode: Mode,
}

impl<'a> Intermediates<'a> {
    fn new(measurement: &'a Measurement, exact: &Exact, result: &Outcome) -> Self {
        let (unit, settings) = (&measurement.unit, &measurement.point.settings);
        let in_points_unit = |size: &Real| size.scaled(&(Rational::ONE / &exact.factor));
        // A relative result has no place in the point's unit, so the absolute U gives one.
        let absolute_u = match &exact.uncertainty {
            Some(u) if exact.kind == ResultKind::RelativeError => {
                outcome::as_uncertainty(&in_points_unit(u), unit, None, settings)
            }
            _ => None,
        };
        let last_digit = Real::from(&power_of_ten(result.value.decimal().place()));
        let step = match absolute_u {
            Some(u) => Real::from(&power_of_ten(u.value.place())),
            None => in_points_unit(&last_digit),
        };
        Self { unit, step, mode: settings.rounding.value_mode() }
    }

    fn figure(&self, value: &Rational) -> Figure {
        let rounded = Interval::at(self.step.magnitude()).round(&value.into(), self.mode);
        Figure::calculated(rounded.decimal().clone(), Some(self.unit))
    }

    fn difference(&self, value: &Rational) -> Figure {
        Figure { unit: Some(self.unit.of_difference()), ..self.figure(value) }
    }

    /// One reading prints as typed, unless it had to be converted. A mean prints in the unit of its first reading.
    fn of_side(&self, side: &Side) -> Figure {
        if let [reading] = &side.readings[..]
            && !reading.computed
            && !side.scaled
            && !is_converted(reading, self.unit)
        {
            return typed(reading, Some(self.unit));
        }
        let Some(own) = &side.readings[0].quantity.unit else { return self.figure(&side.sample.mean) };
        if let Some(shift) = self.unit.shift_to(own) {
            return Figure::calculated(self.figure(&side.sample.mean).value.shifted(shift), Some(own));
        }
        match self.unit.factor_to(own) {
            Ok(factor) if own.sexagesimal_fields().is_some() => {
                let step = self.step.scaled(&factor);
                Intermediates { unit: own, step, mode: self.mode }.figure(&(&side.sample.mean * factor))
            }
            _ => self.figure(&side.sample.mean),
        }
    }
}

/// The column for these readings. What is the result is not printed a second time with other digits.
fn column(key: ReadingKey, result: ResultKind) -> Option<FigureKey> {
    match key {
        ReadingKey::Measured | ReadingKey::Indication if result == ResultKind::Value => None,
        _ => FigureKey::of(key),
    }
}

pub fn of_point(measurement: &Measurement, exact: &Exact, result: &Outcome) -> IndexMap<FigureKey, Figure> {
    let intermediates = Intermediates::new(measurement, exact, result);
    let mut figures = IndexMap::new();
    for side in &measurement.sides {
        if let Some(key) = column(side.key, exact.kind) {
            figures.insert(key, intermediates.of_side(side));
        }
        if let Some(correction) = &side.correction {
            let key = match side.key {
                ReadingKey::Reference => FigureKey::ReferenceCorrection,
                _ => FigureKey::KnownCorrection,
            };
            figures.insert(key, intermediates.difference(correction));
        }
    }
    if let Some((stands_for, model)) = &measurement.model
        && let Some(key) = column(*stands_for, exact.kind)
    {
        figures.insert(key, intermediates.figure(&model.value));
    }
    if let Some(hysteresis) = &measurement.hysteresis
        && exact.kind != ResultKind::Hysteresis
    {
        figures.insert(FigureKey::Hysteresis, intermediates.difference(hysteresis));
    }
    figures
}

/// The scale constant, if a reading was multiplied by it.
pub fn scale_constant(measurement: &Measurement) -> Option<Figure> {
    let constant = measurement.point.settings.scale_constant.as_ref()?;
    let is_used = measurement.sides.iter().any(|side| side.scaled);
    is_used.then(|| Figure::typed(constant.number.clone(), constant.unit.as_ref().or(Some(&measurement.unit))))
}

/// The readings that the table of results does not show one by one, by their dotted keys.
pub fn single_readings(measurement: &Measurement, exact: &Exact, result: &Outcome) -> IndexMap<String, Vec<Figure>> {
    let intermediates = Intermediates::new(measurement, exact, result);
    let figure = |reading: &Read, unit: Option<&Unit>| match (&reading.formula, &reading.quantity.unit) {
        (Some(_), None) if unit == Some(&measurement.unit) => intermediates.figure(&reading.exact),
        _ => typed(reading, unit),
    };
    let list = |readings: &[Read], unit: Option<&Unit>| readings.iter().map(|reading| figure(reading, unit)).collect();
    let scattering = measurement.scattering();
    let mut lists = IndexMap::new();
    for side in &measurement.sides {
        if side.sample.n > 1 || side.scaled || scattering.iter().any(|own| own.key == side.key) {
            // The numbers on a scale have no unit.
            let unit = if side.scaled { None } else { Some(&measurement.unit) };
            lists.insert(side.key.name().into(), list(&side.readings, unit));
        }
    }
    for x in measurement.model.iter().flat_map(|(_, model)| &model.inputs).filter(|x| x.sample.n > 1) {
        lists.insert(format!("inputs.{}", x.name), list(&x.readings, Some(&x.unit)));
    }
    if let Some(weights) = &measurement.point.weights {
        lists.insert("weights".into(), weights.iter().map(|weight| Figure::typed(weight.clone(), None)).collect());
    }
    lists
}

pub fn model(measurement: &Measurement) -> Option<Model> {
    let settings = &measurement.point.settings;
    let (formula, (_, model)) = (settings.model.as_ref()?, measurement.model.as_ref()?);
    let inputs = model.inputs.iter().map(|x| (x.name.to_owned(), input(x, settings.rounding.value_mode())));
    let named = |x: &Estimate| InputName {
        symbol: x.input.symbol.clone().unwrap_or_else(|| x.name.into()),
        name: x.input.name.clone(),
        is_exact: x.input.exact,
    };
    let legend: IndexMap<String, InputName> = model.inputs.iter().map(|x| (x.name.to_owned(), named(x))).collect();
    Some(Model {
        notation: formula.notation(&|name| legend.get(name).map_or(name, |own| &own.symbol).into()),
        legend,
        formula: formula.text.to_string(),
        inputs: inputs.collect(),
        corrected: model.inputs.iter().any(|x| x.input.error.is_some()),
    })
}

/// One reading prints as typed. A mean shows one digit more than its readings.
fn input(x: &Estimate, mode: Mode) -> Figure {
    mean(&x.readings, &x.sample.mean, &x.unit, mode)
}

fn mean(readings: &[Read], mean: &Rational, unit: &Unit, mode: Mode) -> Figure {
    if let [reading] = readings {
        return typed(reading, Some(unit));
    }
    let finest = readings.iter().filter_map(|reading| reading.quantity.place_in(unit).ok()).min().unwrap_or(0);
    Figure::calculated(Interval::at(finest - 1).round(&mean.into(), mode).decimal().clone(), Some(unit))
}

/// For a point that has no result to take a place from.
pub fn without_result(sides: &[Side], unit: &Unit, mode: Mode) -> IndexMap<FigureKey, Figure> {
    let figure = |side: &Side| match (side.scaled, &side.correction) {
        (false, None) => mean(&side.readings, &side.sample.mean, unit, mode),
        _ => Figure { bound: side.bound(), ..Figure::typed(readings::shown(&side.corrected()), Some(unit)) },
    };
    sides.iter().filter_map(|side| Some((FigureKey::of(side.key)?, figure(side)))).collect()
}
