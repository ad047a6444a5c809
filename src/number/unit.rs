//! Units, and exact conversion between them.

use std::fmt;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::unit_table::{self, DEGREES_MINUTES, DEGREES_MINUTES_SECONDS, LEVELS, NO_PREFIX, PREFIXES};
use super::unit_text::{Factor, factors};
use super::{Decimal, Dimension, Rational, pi, power_of_ten};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

/// A scale of temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Temperature {
    Kelvin,
    Celsius,
    Fahrenheit,
}

impl Temperature {
    /// The scale's zero, in kelvin.
    pub fn zero(self) -> Rational {
        match self {
            Self::Kelvin => Rational::ZERO,
            Self::Celsius => Decimal::new(27315, -2).to_rational(),
            Self::Fahrenheit => Decimal::new(45967, -2).to_rational() * Rational::from(5) / Rational::from(9),
        }
    }
}

struct Parsed {
    text: String,
    factors: Vec<Factor>,
    dimension: Dimension,
    /// The unit is `factor` times 10^`power` times the coherent SI unit.
    factor: Rational,
    power: i32,
}

/// A unit as the user wrote it. Two units are equal if they mean the same.
#[derive(Clone)]
pub struct Unit(Arc<Parsed>);

impl Unit {
    pub fn new(text: &str) -> Self {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let text = text.replace('\u{3bc}', "µ").replace('\u{2126}', "Ω");
        let factors = factors(&text);
        let (mut dimension, mut size, mut power) = (Dimension::default(), Rational::ONE, 0);
        for factor in &factors {
            match factor.known {
                Some(known) => {
                    power += (factor.prefix.power + known.power) * factor.exponent;
                    let own = match known.factor {
                        unit_table::Factor::Ratio(above, below) => Rational::from(above) / Rational::from(below),
                        unit_table::Factor::OfPi(parts) => pi() / Rational::from(parts),
                    };
                    for _ in 0..factor.exponent.abs() {
                        size = if factor.exponent > 0 { size * &own } else { size / &own };
                    }
                    known.dimension.iter().for_each(|(base, exponent)| dimension.add(base, exponent * factor.exponent));
                }
                None => dimension.add(&factor.symbol, factor.exponent),
            }
        }
        Self(Arc::new(Parsed { text, factors, dimension, factor: size, power }))
    }

    /// A unit from a user's file. The limits keep its powers of ten small.
    pub fn parse(text: &str) -> Fallible<Self> {
        let unit = (text.chars().count() <= 40 && !text.trim().is_empty()).then(|| Self::new(text));
        unit.filter(|unit| unit.0.power.abs() <= 90).ok_or_else(|| {
            Diagnostic::error(format!("{} is not a unit", quoted(text)))
                .hint("write a unit of at most 40 characters, such as mV or N·m; 1 stands for a pure number")
        })
    }

    pub fn percent() -> Self {
        Self::new("%")
    }

    pub fn text(&self) -> &str {
        &self.0.text
    }

    pub fn dimension(&self) -> Dimension {
        self.0.dimension.clone()
    }

    /// The unit as a multiple of the coherent SI unit.
    pub fn size(&self) -> Rational {
        &self.0.factor * power_of_ten(self.0.power)
    }

    /// For °C, °F and K with any prefix, but not for a product or a quotient with them.
    pub fn temperature(&self) -> Option<Temperature> {
        match &self.0.factors[..] {
            [_] if self.0.dimension.is("K") => Some(Temperature::Kelvin),
            [_] if self.0.dimension.is("°C") && self.0.factor == Rational::ONE => Some(Temperature::Celsius),
            [_] if self.0.dimension.is("°C") => Some(Temperature::Fahrenheit),
            _ => None,
        }
    }

    /// `dBm` for `dBm` and `dBm/Hz`; `None` for a unit that is no level.
    pub fn level(&self) -> Option<&'static str> {
        let first = self.0.factors.first().filter(|first| first.exponent == 1)?;
        first.known.map(|known| known.symbols[0]).filter(|symbol| LEVELS.contains(symbol))
    }

    /// For where a percentage is to be taken: the zero of a level is a convention.
    pub fn refuse_level(&self) -> Fallible<()> {
        match self.level() {
            Some(_) => Err(Diagnostic::error(format!("a percentage of a level in `{self}` means nothing"))
                .hint("give the amount in dB: 1 % of a power is 0.043 dB, and 1 % of a voltage 0.086 dB")),
            None => Ok(()),
        }
    }

    /// `°`, `′` or `″`.
    pub fn is_part_of_a_turn(&self) -> bool {
        self.0.dimension.is("rad") && self.0.factor != Rational::ONE
    }

    /// Angles in this unit are written as `30°00′05″`. Gives how many fields follow the degrees.
    pub fn sexagesimal_fields(&self) -> Option<usize> {
        [DEGREES_MINUTES, DEGREES_MINUTES_SECONDS].iter().position(|text| *text == self.text()).map(|index| index + 1)
    }

    /// The unit that its numbers count: `″` for angles written as `30°00′05″`.
    pub fn counted(&self) -> Self {
        self.sexagesimal_fields().map_or_else(|| self.clone(), |fields| Self::new(["′", "″"][fields - 1]))
    }

    /// The unit of a difference of two values in this one.
    pub fn of_difference(&self) -> Self {
        if self.level().is_some() { Self::new("dB") } else { self.clone() }
    }

    /// `%`, `ppm`, `1`, `µV/V`.
    pub fn is_ratio(&self) -> bool {
        self.0.dimension.is_one()
    }

    /// `%`, `%rh`, `vol%`.
    pub fn is_percentage(&self) -> bool {
        self.0.text.contains('%')
    }

    /// `%`, `‰`, `ppm` or `ppb` alone.
    pub fn is_fraction(&self) -> bool {
        self.is_ratio() && self.0.factors.len() == 1 && self.0.power < 0
    }

    pub fn is_known(&self) -> bool {
        self.0.factors.iter().all(|factor| factor.known.is_some())
    }

    /// Whether `text` is made of units that calcert knows.
    pub fn is_known_text(text: &str) -> bool {
        Self::parse(text).is_ok_and(|unit| unit.is_known())
    }

    /// The power of ten that takes a value in `self` to one in `target`, if they differ by no more than that.
    pub fn shift_to(&self, target: &Self) -> Option<i32> {
        if self.0.dimension == target.0.dimension && self.0.factor == target.0.factor {
            return Some(self.0.power - target.0.power);
        }
        (self.text() == "%" && target.is_percentage()).then_some(0)
    }

    /// What a difference in `self` is multiplied by to give one in `target`.
    pub fn factor_to(&self, target: &Self) -> Fallible<Rational> {
        let (from, to) = (self.of_difference(), target.of_difference());
        if let Some(shift) = from.shift_to(&to) {
            Ok(power_of_ten(shift))
        } else if from.dimension().of_difference() == to.dimension().of_difference() {
            Ok(from.size() / to.size())
        } else {
            Err(self
                .does_not_convert(target)
                .hint("they must measure the same quantity, and letter case matters: mV is not MV"))
        }
    }

    /// A value in `self`, as one in `target`. Scales of temperature have different zeros.
    pub fn convert(&self, value: &Rational, target: &Self) -> Fallible<Rational> {
        if (self.level().is_some() || target.level().is_some()) && self.shift_to(target) != Some(0) {
            return Err(self.does_not_convert(target).hint("only a difference of levels is in dB"));
        }
        let scaled = value * self.factor_to(target)?;
        Ok(match self.temperature().zip(target.temperature()) {
            Some((from, to)) => scaled + (from.zero() - to.zero()) / target.size(),
            None => scaled,
        })
    }

    fn does_not_convert(&self, target: &Self) -> Diagnostic {
        Diagnostic::error(format!("the unit `{self}` does not convert to `{target}`"))
    }

    /// Like [`Self::shift_to`], for a difference: one in °C may be given in K.
    pub fn difference_shift_to(&self, target: &Self) -> Option<i32> {
        let (from, to) = (self.of_difference(), target.of_difference());
        let is_alike =
            from.dimension().of_difference() == to.dimension().of_difference() && from.0.factor == to.0.factor;
        from.shift_to(&to).or(is_alike.then(|| from.0.power - to.0.power))
    }

    /// The unit that is at least 10^`power` times this one, by the nearest prefix in steps of a thousand,
    /// and the power of ten between the two.
    pub fn with_larger_prefix(&self, power: i32) -> Option<(Self, i32)> {
        // 270 N·cm is 2.7 N·m, which reads better than 0.27 kN·cm.
        if let [_, Factor { prefix, symbol, exponent: 1, known: Some(_) }] = &self.0.factors[..]
            && (1..=-prefix.power).contains(&power)
            && let Some(start) = self.text().strip_suffix(symbol.as_str())
        {
            return Some((Self::new(&format!("{start}{}", &symbol[prefix.symbol.len()..])), -prefix.power));
        }
        let first =
            self.0.factors.first().filter(|first| first.exponent == 1 && first.known.is_some_and(|k| k.prefixable))?;
        let wanted = (first.prefix.power + power + 2).div_euclid(3) * 3;
        let prefix = PREFIXES.iter().chain([NO_PREFIX]).find(|prefix| prefix.power == wanted)?;
        let unit = Self::new(&format!("{}{}", prefix.symbol, self.text().strip_prefix(first.prefix.symbol)?));
        let shift = wanted - first.prefix.power;
        // The new spelling could be another unit: p and H are not pH.
        (unit.shift_to(self) == Some(shift)).then_some((unit, shift))
    }

    /// Each factor as prefix name, unit name and exponent; `None` if one has no SI name.
    pub fn si_names(&self) -> Option<Vec<(&'static str, &'static str, i32)>> {
        let named = |factor: &Factor| {
            factor.known.filter(|known| !known.name.is_empty()).map(|k| (factor.prefix.name, k.name, factor.exponent))
        };
        self.0.factors.iter().map(named).collect()
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.0.dimension == other.0.dimension && self.shift_to(other) == Some(0)
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.text())
    }
}

impl fmt::Debug for Unit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.text())
    }
}

impl Serialize for Unit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.counted().text())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prefixes_convert_by_the_si_brochure() {
        for (from, to, shift) in [
            ("mV", "V", -3),
            ("\u{b5}V", "\u{3bc}V", 0),
            ("k\u{2126}", "m\u{3a9}", 6),
            ("aF", "F", -18),
            ("EHz", "Hz", 18),
            ("N·cm", "N·m", -2),
            ("cNm", "N m", -2),
            ("mV/A", "V/mA", -6),
            ("mm²", "m^2", -6),
            ("N/mm2", "MPa", 0),
            ("hPa", "mbar", 0),
            ("mg", "kg", -6),
            ("ppm", "%", -4),
            ("µV/V", "1", -6),
            ("mmol/l", "mol/L", -3),
            ("% RH", "%rh", 0),
            ("W/(m·K)", "mW/(m·K)", 3),
        ] {
            assert_eq!(Unit::new(from).shift_to(&Unit::new(to)), Some(shift), "{from} to {to}");
        }
    }

    #[test]
    fn lookalikes_do_not_convert() {
        let pairs = [("Pa", "a"), ("min", "in"), ("mol", "ol"), ("psi", "si"), ("V", "A"), ("ft", "t"), ("lb", "lbf")];
        for (from, to) in
            pairs.into_iter().chain([("pH", "H"), ("Sv", "Gy"), ("mv", "V"), ("dBm", "dBµV"), ("dB", "dBm")])
        {
            assert!(Unit::new(from).convert(&Rational::ONE, &Unit::new(to)).is_err(), "{from} to {to}");
        }
    }

    /// NIST SP 811, appendix B, and the definitions of the units.
    #[test]
    fn other_units_convert_exactly() {
        for (value, from, expected, to) in [
            ("1", "in", "25.4", "mm"),
            ("1", "ft", "12000", "mil"),
            ("40", "µin", "1.016", "µm"),
            ("1", "lb", "453.59237", "g"),
            ("1", "oz", "28.349523125", "g"),
            ("1", "lbf", "4.4482216152605", "N"),
            ("16", "ozf·in", "0.1129848290276167", "N·m"),
            ("1", "kgf/cm²", "98066.5", "Pa"),
            ("144", "lbf/ft²", "1", "psi"),
            ("0.64516", "psi", "4.4482216152605", "kPa"),
            ("760", "Torr", "1", "atm"),
            ("1", "atm", "1013.25", "mbar"),
            ("1", "kWh", "3.6", "MJ"),
            ("1", "l/min", "1.44", "m³/d"),
            ("1.5", "°", "5400", "″"),
            ("-40", "°F", "-40", "°C"),
            ("212", "℉", "373.15", "K"),
            ("293150", "mK", "68", "°F"),
            ("9", "ppm/K", "5", "ppm/°F"),
        ] {
            let number = |text| Decimal::parse(text).unwrap().to_rational();
            assert_eq!(Unit::new(from).convert(&number(value), &Unit::new(to)), Ok(number(expected)), "{from} to {to}");
        }
        assert_eq!(Unit::new("mK").difference_shift_to(&Unit::new("℃")), Some(-3));
    }
}
