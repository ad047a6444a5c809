//! A point's readings under one key, as exact values in the point's unit.

use super::form;
use super::readings::{self, Read, Reads, Wanted};
use super::size::Scale;
use super::statistics::Sample;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::{Meaning, Value};
use crate::job::ReadingKey::{Indication, Measured, Reference};
use crate::job::{Point, ReadingKey, Readings};
use crate::number::{Named, Rational, Relation, Unit};

#[derive(Clone)]
pub struct Side {
    pub key: ReadingKey,
    pub readings: Reads,
    pub sample: Sample,
    /// The readings were multiplied by the scale constant.
    pub scaled: bool,
    /// A known correction, to be added to the mean.
    pub correction: Option<Rational>,
    /// The lab gave its own error, as a fraction.
    pub is_relative: bool,
}

impl Side {
    /// The magnitude of `scale` is what the lab's own error may be a fraction of.
    pub fn read(point: &Point, key: ReadingKey, readings: &Readings, scale: Scale) -> Fallible<Self> {
        let constant = point.settings.scale_constant.as_ref().filter(|_| key.is_of_item());
        let on_the_scale = Unit::one();
        let wanted = match constant {
            Some(_) => Wanted::Value(&on_the_scale),
            None if key.is_labs_own() => Wanted::Difference(scale.unit),
            None => Wanted::Value(scale.unit),
        };
        let readings = readings::resolve(readings, key.name(), wanted, scale.formulas)?;
        let (mut values, mut is_relative) = (Vec::new(), false);
        for reading in readings.iter() {
            if !matches!(key, Indication | Measured) {
                reading.refuse_bound(key.name())?;
            }
            let value = match constant {
                Some(_) if reading.quantity.unit.is_some() => Err(Diagnostic::error(format!(
                    "`{}` has a unit, but there is a `scale_constant`",
                    reading.quantity
                ))
                .hint("with a scale constant, readings are the bare numbers on the scale")),
                Some(constant) => constant.difference_in(scale.unit).map(|each| &reading.exact * each),
                None if key.is_labs_own() => own_difference(reading, scale).map(|(value, is_fraction)| {
                    is_relative |= is_fraction;
                    value
                }),
                None => reading.value_in(scale.unit),
            };
            values.push(value.map_err(|error| error.at_key(&reading.at, key.name()))?);
        }
        let weights = form::weights(point, key, values.len())?;
        let sample = Sample::of(&values, weights);
        let correction = correction(key, &sample.mean, scale)?;
        Ok(Self { key, readings, sample, scaled: constant.is_some(), correction, is_relative })
    }

    pub fn corrected(&self) -> Rational {
        &self.sample.mean + self.correction.as_ref().unwrap_or(&Rational::ZERO)
    }

    pub fn bound(&self) -> Option<Relation> {
        self.readings[0].bound
    }
}

/// In its own formula, the key stands for the mean before the correction.
fn correction(key: ReadingKey, mean: &Rational, scale: Scale) -> Fallible<Option<Rational>> {
    let (name, size) = match key {
        Reference => ("reference_correction", scale.settings.reference_correction.as_ref()),
        _ => ("known_correction", scale.settings.known_correction.as_ref().filter(|_| key.is_of_item())),
    };
    let Some(size) = size else { return Ok(None) };
    scale.formulas.with(key.name(), Value::new(mean, scale.unit, Meaning::Value), |formulas| {
        Scale { magnitude: Some(mean), reading: Some(mean), formulas, ..scale }.signed(size, name).map(Some)
    })
}

/// The lab's own error or correction, and whether it was a fraction of the reference, of full scale or of the span.
fn own_difference(reading: &Read, scale: Scale) -> Fallible<(Rational, bool)> {
    Ok(match &reading.quantity.unit {
        None => (reading.exact.clone(), false),
        Some(unit) if scale.is_relative(unit)? => (&reading.exact * scale.relative_to()? * unit.size(), true),
        Some(unit) => (&reading.exact * unit.factor_to(scale.unit)?, false),
    })
}
