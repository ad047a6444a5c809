//! A point's readings, turned into exact values in one unit.

use super::form;
use super::formulas::Formulas;
use super::model::{self, Modelled};
use super::side::Side;
use super::size::Scale;
use super::statistics::Sample;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::Scope;
use crate::job::ReadingKey::{Correction, Error, Falling, Indication, Measured, Nominal, Reference, Rising};
use crate::job::{Point, ReadingKey};
use crate::number::{Rational, Relation, Unit};

#[derive(Clone)]
pub struct Measurement<'a> {
    pub point: &'a Point,
    pub formulas: Formulas<'a>,
    pub unit: Unit,
    pub sides: Vec<Side>,
    /// The model's value, and the key that it stands in for.
    pub model: Option<(ReadingKey, Modelled<'a>)>,
    /// The indication or the measured value.
    pub value: Option<Rational>,
    /// The reference value or, without one, the nominal value.
    pub base: Option<Rational>,
    pub error: Option<Rational>,
    pub hysteresis: Option<Rational>,
}

impl<'a> Measurement<'a> {
    pub fn of(point: &'a Point, scope: &'a dyn Scope) -> Fallible<Self> {
        Self::read(point, Formulas::new(scope)).map_err(|error| error.at(&point.at))
    }

    fn read(point: &'a Point, formulas: Formulas<'a>) -> Fallible<Self> {
        let model_key = form::check(point)?;
        let unit = form::unit(point)?;
        let scale = Scale::new(&unit, &point.settings, &formulas);
        let model = model_key.map(|key| model::evaluate(point, scale).map(|model| (key, model))).transpose()?;
        if point.readings.is_empty() {
            form::weights(point, Measured, 0)?;
        }
        let mut this = Self {
            point,
            formulas,
            unit,
            sides: Vec::new(),
            model,
            value: None,
            base: None,
            error: None,
            hysteresis: None,
        };
        for (key, readings) in point.readings() {
            // The lab's own error comes last, and may be a fraction of this.
            // Beside an indication, a nominal value is only a name for the point.
            let base = this.get(Reference).or_else(|| this.get(Nominal).filter(|_| !point.has(Indication)));
            let side = Side::read(point, key, readings, Scale { magnitude: base.as_ref(), ..this.scale() })?;
            this.sides.push(side);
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
            (Some(error), ..) if self.has_both_values() => self.error = Some(error),
            (Some(error), Some(value), _) => (self.base, self.error) = (Some(value - &error), Some(error)),
            (Some(error), None, Some(base)) => (self.value, self.error) = (Some(base + &error), Some(error)),
            (Some(error), None, None) => self.error = Some(error),
            (None, Some(value), Some(base)) => self.error = Some(value - base),
            (None, ..) => {}
        }
    }

    /// Whether the point gives both values that an error is the difference of.
    pub fn has_both_values(&self) -> bool {
        let has = |key| self.point.has(key);
        (has(Reference) && has(Indication)) || (has(Nominal) && has(Measured))
    }

    pub fn side(&self, key: ReadingKey) -> Option<&Side> {
        self.sides.iter().find(|side| side.key == key)
    }

    /// The mean with its correction, or the model's value.
    pub fn get(&self, key: ReadingKey) -> Option<Rational> {
        let modelled = self.model.as_ref().filter(|(own, _)| *own == key).map(|(_, model)| model.value.clone());
        modelled.or_else(|| self.side(key).map(Side::corrected))
    }

    /// The readings whose scatter is the item's: those that statistics and a pooled s are about.
    pub fn scattering(&self) -> Vec<&Side> {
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
        Scale {
            magnitude,
            reading: self.value.as_ref(),
            ..Scale::new(&self.unit, &self.point.settings, &self.formulas)
        }
    }

    pub fn is_approximate(&self) -> bool {
        self.formulas.is_approximate() || self.model.as_ref().is_some_and(|(_, model)| model.approximate)
    }

    /// The reading that is only a bound, if there is one, and on which side of it the value lies.
    pub fn bounded(&self) -> Option<(&Side, Relation)> {
        self.sides.iter().find_map(|side| Some((side, side.bound()?)))
    }
}
