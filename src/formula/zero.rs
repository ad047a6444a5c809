//! Temperatures and levels count from a zero that is a convention. A formula may not mix two of those.

use crate::diagnostic::{Diagnostic, Fallible};
use crate::number::{Decimal, Dimension, LEAST_THERMODYNAMIC, Rational, Temperature, Unit, in_full};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Scale {
    Temperature(Temperature),
    Level(&'static str),
}

/// How a value depends on such a zero.
#[derive(Clone, Debug)]
pub struct Zero {
    scale: Scale,
    /// The power to which values on the scale were raised.
    power: i32,
    /// How often the zero counts: 1 in a temperature or a mean of some, and 0 in a difference.
    weight: Rational,
    /// 100 K or 1000 K, which in a product only sets a scale, as in Callendar's equation.
    is_round: bool,
}

type Operand<'a> = (&'a Rational, Option<&'a Zero>);

const KELVIN: Scale = Scale::Temperature(Temperature::Kelvin);
const CELSIUS: Scale = Scale::Temperature(Temperature::Celsius);

impl Zero {
    pub fn on(scale: Temperature) -> Self {
        Self { scale: Scale::Temperature(scale), power: 1, weight: Rational::ONE, is_round: false }
    }

    /// `value` is coherent.
    pub fn of(value: &Rational, unit: &Unit) -> Option<Self> {
        match unit.temperature() {
            Some(Temperature::Kelvin) if *value < Rational::from(LEAST_THERMODYNAMIC) => None,
            Some(Temperature::Kelvin) => {
                let is_round = in_full(value).as_ref().map(Decimal::digits).is_some_and(|digits| digits == "1");
                Some(Self { is_round, ..Self::on(Temperature::Kelvin) })
            }
            Some(scale) => Some(Self::on(scale)),
            None => Some(Self { scale: Scale::Level(unit.level()?), ..Self::on(Temperature::Kelvin) }),
        }
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        Self { weight: &self.weight * factor, ..self.clone() }
    }

    pub fn raised(&self, exponent: i32) -> Self {
        Self { power: self.power.saturating_mul(exponent), ..self.clone() }
    }

    pub fn is_fahrenheit(&self) -> bool {
        self.scale == Scale::Temperature(Temperature::Fahrenheit) && self.power != 0
    }

    /// The value is one temperature or one level, and not a part or a sum of some.
    pub fn is_whole(&self) -> bool {
        self.weight == Rational::ONE && self.power == 1
    }

    /// The scale, if the value is one temperature on it.
    pub fn temperature(&self) -> Option<Temperature> {
        match self.scale {
            Scale::Temperature(scale) if self.weight == Rational::ONE => Some(scale),
            _ => None,
        }
    }

    /// The gas law divides by a temperature, and a sensitivity by a difference. Only the lab knows which this is.
    pub fn doubt_as_divisor(&self) -> Option<Diagnostic> {
        (self.power > 0 && self.scale != KELVIN && matches!(self.scale, Scale::Temperature(_))).then(|| {
            Diagnostic::warning(format!("the formula divides by a number of {}", self.scale.name()))
                .hint("write kelvin(t) for a thermodynamic temperature; give a difference in K to silence this")
        })
    }

    /// Refuses to state a value that counts from this zero in a `unit` that counts from another.
    pub fn check_passes_to(&self, unit: &Unit) -> Fallible<()> {
        let target = unit.temperature().map(Scale::Temperature).or(unit.level().map(Scale::Level));
        match (self.scale, target) {
            (own, Some(target)) if own == target => Ok(()),
            (Scale::Temperature(_), Some(Scale::Temperature(_))) => {
                Err(Diagnostic::error(format!("the formula passes a temperature on another scale through to `{unit}`"))
                    .hint("convert it with kelvin() or celsius()"))
            }
            (Scale::Level(own), _) if unit.dimension().of_difference().is("dB") => Err(Diagnostic::error(format!(
                "the formula gives a level in {own}, which does not convert to `{unit}`"
            ))
            .hint("only a difference of levels is in dB")),
            _ => Ok(()),
        }
    }
}

impl Scale {
    fn name(self) -> &'static str {
        match self {
            Self::Temperature(Temperature::Kelvin) => "K",
            Self::Temperature(Temperature::Celsius) => "°C",
            Self::Temperature(Temperature::Fahrenheit) => "°F",
            Self::Level(name) => name,
        }
    }
}

/// What is subtracted comes negated.
pub fn of_sum(a: Operand, b: Operand, dimension: &Dimension) -> Fallible<Option<Zero>> {
    let is_offset =
        |(value, zero): Operand| zero.is_some_and(|zero| zero.scale == KELVIN) && *value == Temperature::Celsius.zero();
    let is_celsius = |(_, zero): Operand| zero.and_then(Zero::temperature) == Some(Temperature::Celsius);
    let sum = match (a.1, b.1) {
        // The conversion written out.
        _ if (is_celsius(a) && is_offset(b)) || (is_offset(a) && is_celsius(b)) => Some(Zero::on(Temperature::Kelvin)),
        (Some(one), Some(other)) if one.scale != other.scale => {
            let message =
                format!("the formula adds or subtracts values in {} and in {}", one.scale.name(), other.scale.name());
            return Err(Diagnostic::error(message).hint(match one.scale {
                Scale::Temperature(_) => "their zeros differ: write kelvin(t), or give both on one scale",
                Scale::Level(_) => "their zeros differ: give both in one unit",
            }));
        }
        (Some(one), Some(other)) if one.power == other.power => {
            Some(Zero { weight: &one.weight + &other.weight, is_round: false, ..one.clone() })
        }
        (one, other) => {
            [one, other].into_iter().flatten().min_by_key(|zero| (zero.power == 0, zero.power.abs())).cloned()
        }
    };
    // In `1 + A * t` the coefficient was made for the scale. Only further terms of the sum must still be on it.
    let is_on_scale = dimension.is("K") || dimension.is("dB");
    Ok(sum.filter(|zero| !zero.weight.is_zero()).map(|zero| if is_on_scale { zero } else { zero.raised(0) }))
}

/// What is divided by comes inverted.
pub fn of_product((a, one): Operand, (b, other): Operand) -> Fallible<Option<Zero>> {
    let counts = |zero: &&Zero| !zero.is_round && zero.power != 0;
    Ok(match (one.filter(counts), other.filter(counts)) {
        (Some(one), Some(other)) => {
            let is_temperature = |zero: &Zero| matches!(zero.scale, Scale::Temperature(_));
            let is_ratio = one.power.signum() != other.power.signum() && is_temperature(one) && is_temperature(other);
            if is_ratio && (one.scale != KELVIN || other.scale != KELVIN) {
                let name = if one.scale == KELVIN { other.scale } else { one.scale }.name();
                return Err(Diagnostic::error(format!("the formula takes a ratio of temperatures in {name}"))
                    .hint("such a ratio needs thermodynamic temperatures: write kelvin(t); give a difference in K"));
            }
            let kept = if other.scale == CELSIUS { other } else { one };
            Some(Zero { power: one.power.saturating_add(other.power), ..kept.clone() }).filter(|zero| zero.power != 0)
        }
        (Some(zero), None) => Some(zero.scaled(b)),
        (None, Some(zero)) => Some(zero.scaled(a)),
        (None, None) => None,
    })
}
