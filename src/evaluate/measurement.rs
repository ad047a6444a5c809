//! A point's readings, turned into exact values in one unit.

use super::form;
use super::model::{self, Modelled};
use super::size::Scale;
use super::statistics::Sample;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::ReadingKey::{Correction, Error, Falling, Indication, Measured, Nominal, Reference, Rising};
use crate::job::{Point, ReadingKey, Readings, RelativeTo};
use crate::number::{Decimal, Named, Quantity, Rational, Unit};

/// The readings under one key.
#[derive(Clone)]
pub struct Side<'a> {
    pub key: ReadingKey,
    pub readings: &'a Readings,
    pub sample: Sample,
    /// The readings were multiplied by the scale constant.
    pub scaled: bool,
    /// A known correction, to be added to the mean.
    pub correction: Option<Rational>,
}

impl Side<'_> {
    fn corrected(&self) -> Rational {
        &self.sample.mean + self.correction.as_ref().unwrap_or(&Rational::ZERO)
    }
}

#[derive(Clone)]
pub struct Measurement<'a> {
    pub point: &'a Point,
    pub unit: Unit,
    pub sides: Vec<Side<'a>>,
    /// The model's value, and the key that it stands in for.
    pub model: Option<(ReadingKey, Modelled<'a>)>,
    /// The indication or the measured value.
    pub value: Option<Rational>,
    /// The reference value or, without one, the nominal value.
    pub base: Option<Rational>,
    pub error: Option<Rational>,
    pub hysteresis: Option<Rational>,
    /// The lab gave its own error, as a fraction.
    pub own_relative: bool,
}

impl<'a> Measurement<'a> {
    pub fn of(point: &'a Point) -> Fallible<Self> {
        Self::read(point).map_err(|error| error.at(&point.at))
    }

    fn read(point: &'a Point) -> Fallible<Self> {
        let model_key = form::check(point)?;
        let unit = form::unit(point)?;
        let model = model_key.map(|key| model::evaluate(point, &unit).map(|model| (key, model))).transpose()?;
        let mut this = Self {
            point,
            unit,
            sides: Vec::new(),
            model,
            value: None,
            base: None,
            error: None,
            hysteresis: None,
            own_relative: false,
        };
        let weighted = form::weighted_key(point)?;
        for (key, readings) in point.readings() {
            let weights = point.weights.as_ref().filter(|_| weighted == Some(key));
            let side = this.read_side(key, readings, weights.map(|weights| weights.as_slice()))?;
            this.sides.push(side);
            // The lab's own error comes last, and may be a fraction of this.
            this.base = this.get(Reference).or_else(|| this.get(Nominal));
        }
        this.base = this.get(Reference).or_else(|| this.get(Nominal));
        this.find_value()?;
        this.find_error();
        Ok(this)
    }

    /// The point as if these had been its only readings under their keys.
    pub fn with_only(&self, readings: &[(ReadingKey, &Rational)]) -> Fallible<Self> {
        let mut this = self.clone();
        for side in &mut this.sides {
            if let Some((_, value)) = readings.iter().find(|(key, _)| *key == side.key) {
                side.sample = Sample::of(&[(*value).clone()], None);
            }
        }
        this.base = this.get(Reference).or_else(|| this.get(Nominal));
        this.find_value()?;
        this.find_error();
        Ok(this)
    }

    /// The item's value: the mean of both directions, the indication, or what was measured.
    fn find_value(&mut self) -> Fallible<()> {
        let (Some(rising), Some(falling)) = (self.side(Rising), self.side(Falling)) else {
            self.value = self.get(Indication).or_else(|| self.get(Measured));
            return Ok(());
        };
        if rising.correction != falling.correction {
            return Err(Diagnostic::error("the `known_correction` differs between the rising and the falling reading")
                .hint("give it as a quantity; a gain belongs in `scale_constant`"));
        }
        let (rising, falling) = (rising.corrected(), falling.corrected());
        self.hysteresis = Some(&falling - &rising);
        self.value = Some((rising + falling) / Rational::from(2));
        Ok(())
    }

    /// Error = value - base. Where the lab gave the error, it gives whichever of the two is missing.
    fn find_error(&mut self) {
        let own_error = self.get(Error).or_else(|| self.get(Correction).map(|correction| -correction));
        match (own_error, &self.value, &self.base) {
            (Some(error), Some(value), _) => (self.base, self.error) = (Some(value - &error), Some(error)),
            (Some(error), None, Some(base)) => (self.value, self.error) = (Some(base + &error), Some(error)),
            (Some(error), None, None) => self.error = Some(error),
            (None, Some(value), Some(base)) => self.error = Some(value - base),
            (None, ..) => {}
        }
    }

    fn read_side(
        &mut self,
        key: ReadingKey,
        readings: &'a Readings,
        weights: Option<&[Decimal]>,
    ) -> Fallible<Side<'a>> {
        let settings = &self.point.settings;
        let constant = settings.scale_constant.as_ref().filter(|_| key.is_of_item());
        let mut values = Vec::new();
        for reading in readings.iter() {
            let quantity = &reading.quantity;
            let value = match constant {
                Some(_) if quantity.unit.is_some() => {
                    Err(Diagnostic::error(format!("`{quantity}` has a unit, but there is a `scale_constant`"))
                        .hint("with a scale constant, readings are the bare numbers on the scale"))
                }
                Some(constant) => constant.difference_in(&self.unit).map(|each| quantity.to_rational() * each),
                None if key.is_labs_own() => self.own_difference(quantity),
                None => quantity.value_in(&self.unit),
            };
            values.push(value.map_err(|error| error.at_key(&reading.at, key.name()))?);
        }
        let sample = Sample::of(&values, weights);
        let (name, terms) = match key {
            Reference => ("reference_correction", settings.reference_correction.as_ref()),
            _ => ("known_correction", settings.known_correction.as_ref().filter(|_| key.is_of_item())),
        };
        let scale = Scale { unit: &self.unit, magnitude: Some(&sample.mean), reading: Some(&sample.mean), settings };
        let correction = terms.map(|terms| scale.signed(terms, name)).transpose()?;
        Ok(Side { key, readings, sample, scaled: constant.is_some(), correction })
    }

    /// The lab's own error or correction, which may be a fraction of the reference or of full scale.
    fn own_difference(&mut self, quantity: &Quantity) -> Fallible<Rational> {
        // Beside an indication, a nominal value is only a name for the point.
        let scale = Scale { magnitude: self.base.as_ref().filter(|_| !self.point.has(Indication)), ..self.scale() };
        let factor = match &quantity.unit {
            None => Rational::ONE,
            Some(unit) if scale.is_relative(unit)? => {
                let of_full_scale = self.point.settings.relative_to == RelativeTo::FullScale;
                let whole = if of_full_scale { scale.full_scale()? } else { scale.whole()? };
                self.own_relative = true;
                whole * unit.size()
            }
            Some(unit) => unit.factor_to(&self.unit)?,
        };
        Ok(quantity.to_rational() * factor)
    }

    pub fn side(&self, key: ReadingKey) -> Option<&Side<'a>> {
        self.sides.iter().find(|side| side.key == key)
    }

    fn get(&self, key: ReadingKey) -> Option<Rational> {
        let modelled = self.model.as_ref().filter(|(own, _)| *own == key).map(|(_, model)| model.value.clone());
        modelled.or_else(|| self.side(key).map(Side::corrected))
    }

    /// The readings whose scatter is the item's: those that statistics and a pooled s are about.
    pub fn scattering(&self) -> Vec<&Side<'a>> {
        let has_own = self.sides.iter().any(|side| side.key.is_labs_own());
        let is_observed = |side: &&Side| if has_own { side.key.is_labs_own() } else { side.key.is_of_item() };
        let observed: Vec<&Side> = self.sides.iter().filter(is_observed).collect();
        let is_observed_once = observed.iter().all(|side| side.sample.n == 1);
        match self.side(Reference) {
            // A torque wrench is set once and released on the reference many times.
            Some(reference) if reference.sample.n > 1 && is_observed_once => vec![reference],
            _ => observed,
        }
    }

    /// For an uncertainty: a bare `%` is of the reference, or of what was measured.
    pub fn scale(&self) -> Scale<'_> {
        let is_measure = self.side(Measured).is_some() || self.model.as_ref().is_some_and(|(key, _)| *key == Measured);
        let magnitude = if is_measure { self.value.as_ref() } else { self.base.as_ref() };
        Scale { unit: &self.unit, magnitude, reading: self.value.as_ref(), settings: &self.point.settings }
    }

    pub fn is_approximate(&self) -> bool {
        self.model.as_ref().is_some_and(|(_, model)| model.approximate)
    }
}
