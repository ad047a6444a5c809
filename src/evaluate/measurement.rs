//! A point's readings, turned into exact values in one unit.

use super::model::{self, Modelled};
use super::size::Scale;
use super::statistics::Sample;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Point, Readings, RelativeTo};
use crate::number::{Quantity, Rational, Unit, power_of_ten};

/// The keys that hold what the item showed or gave.
const ITEM: [&str; 4] = ["indication", "measured", "rising", "falling"];
const OWN: [&str; 2] = ["error", "correction"];
/// The keys that go together, `nominal` aside. With a model, the key it stands in for counts as given.
const FORMS: &[&[&str]] = &[
    &["reference", "indication"],
    &["reference", "rising", "falling"],
    &["measured"],
    &["error"],
    &["correction"],
    &["reference", "error"],
    &["reference", "correction"],
    &["indication", "error"],
    &["indication", "correction"],
];

/// The readings under one key.
pub struct Side<'a> {
    pub key: &'static str,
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

pub struct Measurement<'a> {
    pub point: &'a Point,
    pub unit: Unit,
    pub sides: Vec<Side<'a>>,
    /// The model's value, and the key that it stands in for.
    pub model: Option<(&'static str, Modelled<'a>)>,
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
        let model_key = check_form(point)?;
        let unit = unit_of(point)?;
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
        let weighted = check_weights(point)?;
        for (key, readings) in point.readings() {
            let side = this.read_side(key, readings, weighted == Some(key))?;
            this.sides.push(side);
            this.base = this.get("reference").or_else(|| this.get("nominal"));
        }
        this.base = this.get("reference").or_else(|| this.get("nominal"));
        let (rising, falling) = (this.get("rising"), this.get("falling"));
        let both_ways = rising.as_ref().zip(falling.as_ref());
        if this
            .side("rising")
            .zip(this.side("falling"))
            .is_some_and(|(rising, falling)| rising.correction != falling.correction)
        {
            return Err(Diagnostic::error("the `known_correction` differs between the rising and the falling reading")
                .hint("give it as a quantity; a gain belongs in `scale_constant`"));
        }
        this.hysteresis = both_ways.map(|(rising, falling)| falling - rising);
        let mean = both_ways.map(|(rising, falling)| (rising + falling) / Rational::from(2));
        this.value = mean.or_else(|| this.get("indication")).or_else(|| this.get("measured"));
        match this.get("error").or_else(|| this.get("correction").map(|correction| -correction)) {
            Some(error) => {
                this.base = this.value.as_ref().map(|value| value - &error).or(this.base);
                this.value = this.base.as_ref().map(|base| base + &error);
                this.error = Some(error);
            }
            None => this.error = this.value.as_ref().zip(this.base.as_ref()).map(|(value, base)| value - base),
        }
        Ok(this)
    }

    fn read_side(&mut self, key: &'static str, readings: &'a Readings, weighted: bool) -> Fallible<Side<'a>> {
        let settings = &self.point.settings;
        let constant = settings.scale_constant.as_ref().filter(|_| ITEM.contains(&key));
        let mut values = Vec::new();
        for reading in readings.iter() {
            let quantity = &reading.quantity;
            let value = match constant {
                Some(_) if quantity.unit.is_some() => {
                    Err(Diagnostic::error(format!("`{quantity}` has a unit, but there is a `scale_constant`"))
                        .hint("with a scale constant, readings are the bare numbers on the scale"))
                }
                Some(constant) => {
                    constant.difference_in(&self.unit).map(|each| quantity.to_rational() * each.to_rational())
                }
                None if OWN.contains(&key) => self.own_difference(quantity),
                None => quantity.value_in(&self.unit),
            };
            values.push(value.map_err(|error| error.at_key(&reading.at, key))?);
        }
        let sample =
            Sample::of(&values, self.point.weights.as_ref().filter(|_| weighted).map(|weights| weights.as_slice()));
        let (name, terms) = match key {
            "reference" => ("reference_correction", settings.reference_correction.as_ref()),
            _ => ("known_correction", settings.known_correction.as_ref().filter(|_| ITEM.contains(&key))),
        };
        let scale = Scale { unit: &self.unit, magnitude: Some(&sample.mean), reading: Some(&sample.mean), settings };
        let correction = terms.map(|terms| scale.signed(terms, name)).transpose()?;
        Ok(Side { key, readings, sample, scaled: constant.is_some(), correction })
    }

    /// The lab's own error or correction, which may be a fraction of the reference or of full scale.
    fn own_difference(&mut self, quantity: &Quantity) -> Fallible<Rational> {
        // Beside an indication, a nominal value is only a name for the point.
        let scale = Scale { magnitude: self.base.as_ref().filter(|_| self.point.indication.is_none()), ..self.scale() };
        let factor = match &quantity.unit {
            None => Rational::ONE,
            Some(unit) if scale.is_relative(unit)? => {
                let of_full_scale = self.point.settings.relative_to == RelativeTo::FullScale;
                let whole = if of_full_scale { scale.full_scale()? } else { scale.whole()? };
                self.own_relative = true;
                whole * power_of_ten(unit.power())
            }
            Some(unit) => power_of_ten(unit.difference_shift_to(&self.unit)?),
        };
        Ok(quantity.to_rational() * factor)
    }

    pub fn side(&self, key: &str) -> Option<&Side<'a>> {
        self.sides.iter().find(|side| side.key == key)
    }

    fn get(&self, key: &str) -> Option<Rational> {
        let modelled = self.model.as_ref().filter(|(own, _)| *own == key).map(|(_, model)| model.value.clone());
        modelled.or_else(|| self.side(key).map(Side::corrected))
    }

    /// The readings whose scatter is the item's: those that statistics and a pooled s are about.
    pub fn scattering(&self) -> Vec<&Side<'a>> {
        let among =
            |keys: &[&str]| -> Vec<&Side> { self.sides.iter().filter(|side| keys.contains(&side.key)).collect() };
        let item = Some(among(&OWN)).filter(|own| !own.is_empty()).unwrap_or_else(|| among(&ITEM));
        // A torque wrench is set once and released on the reference many times.
        let reference =
            self.side("reference").filter(|side| side.sample.n > 1 && item.iter().all(|side| side.sample.n == 1));
        reference.map_or(item, |reference| vec![reference])
    }

    /// For an uncertainty: a bare `%` is of the reference, or of what was measured.
    pub fn scale(&self) -> Scale<'_> {
        let is_measure =
            self.side("measured").is_some() || self.model.as_ref().is_some_and(|(key, _)| *key == "measured");
        let magnitude = if is_measure { self.value.as_ref() } else { self.base.as_ref() };
        Scale { unit: &self.unit, magnitude, reading: self.value.as_ref(), settings: &self.point.settings }
    }

    pub fn is_approximate(&self) -> bool {
        self.model.as_ref().is_some_and(|(_, model)| model.approximate)
    }
}

/// Refuses keys that do not go together. Returns the key that a model stands in for.
fn check_form(point: &Point) -> Fallible<Option<&'static str>> {
    let settings = &point.settings;
    let given: Vec<&str> = point.readings().map(|(key, _)| key).filter(|key| *key != "nominal").collect();
    let model_key = settings.model.as_ref().map(|_| match given[..] {
        ["reference"] => "indication",
        ["indication"] => "reference",
        _ => "measured",
    });
    let fits = match model_key {
        Some(key) => key != "measured" || given.is_empty(),
        None => FORMS.contains(&given.as_slice()),
    };
    if !fits {
        let keys: Vec<String> =
            point.readings().map(|(key, _)| format!("`{key}`")).chain(model_key.map(|_| "a `model`".into())).collect();
        let message = match keys.len() {
            0 => "the point has no readings".into(),
            1 => format!("the point has only {}", keys[0]),
            _ => format!("a point cannot be evaluated from {}", keys.join(" and ")),
        };
        return Err(Diagnostic::error(message).hint("give `reference` and `indication`, `nominal` and `measured`, `measured` alone, or the lab's own `error` or `correction`"));
    }
    let own = given.iter().any(|key| OWN.contains(key));
    let has_item = !own && given.iter().any(|key| ITEM.contains(key));
    let unused = [
        ("known_correction", settings.known_correction.as_ref().map(|terms| &terms.at).filter(|_| !has_item)),
        (
            "reference_correction",
            settings.reference_correction.as_ref().map(|terms| &terms.at).filter(|_| own || point.reference.is_none()),
        ),
    ];
    match unused.into_iter().find_map(|(key, at)| Some((key, at?))) {
        Some((key, at)) => Err(Diagnostic::error(format!("`{key}` has no reading to correct"))
            .at_key(at, key)
            .hint("remove it, or set it only on the points it is for")),
        None => Ok(model_key),
    }
}

/// The `unit` setting or, where every reading names its own, that of the first.
fn unit_of(point: &Point) -> Fallible<Unit> {
    let mut own =
        point.readings().flat_map(|(_, readings)| readings.iter()).map(|reading| reading.quantity.unit.as_ref());
    let first = own.next().flatten().filter(|_| own.all(|unit| unit.is_some()));
    point.settings.unit.as_ref().or(first).cloned().ok_or_else(|| {
        Diagnostic::error("the point has no unit")
            .hint("add `unit` to the series; write unit = \"1\" for a pure number")
    })
}

/// The key of the readings that the weights belong to.
fn check_weights(point: &Point) -> Fallible<Option<&'static str>> {
    let Some(weights) = &point.weights else { return Ok(None) };
    let repeated: Vec<_> = point.readings().filter(|(_, readings)| readings.len() > 1).collect();
    let problem = match repeated[..] {
        _ if point.settings.pooled_s.is_some() => "`weights` and `pooled_s` do not go together",
        [(key, readings)] if readings.len() == weights.len() => return Ok(Some(key)),
        _ => "`weights` do not match the readings",
    };
    Err(Diagnostic::error(problem)
        .at_key(&weights.at, "weights")
        .hint("give one list of readings and one weight for each; their s comes from the weights"))
}
