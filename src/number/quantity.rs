//! A number as typed, with its unit if it has one.

use std::fmt;

use super::decimal::not_a_number;
use super::{Decimal, Named, Rational, Real, Temperature, Unit, angle, power_of_ten};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

/// From so many kelvin up, a value is taken for a temperature and not for a difference.
pub const LEAST_THERMODYNAMIC: u8 = 100;

named! {
    /// GB/T 8170, 3.3.2: how the magnitude stood to a reported value that ends in 5.
    Mark {
        Larger = "+",
        Smaller = "-",
    }
}

impl Mark {
    pub(super) fn fits(number: &Decimal) -> bool {
        number.trimmed().digits().ends_with('5')
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Quantity {
    pub number: Decimal,
    pub mark: Option<Mark>,
    pub unit: Option<Unit>,
}

impl Quantity {
    /// Reads `1.5`, `100.03 mV`, `16.5+` or `30°00′05″`.
    pub fn parse(text: &str) -> Fallible<Self> {
        if let Some(angle) = angle::parse(text) {
            return angle.map(|(number, unit)| Self { number, mark: None, unit: Some(unit) });
        }
        let (number, rest) = Decimal::parse_prefix(text.trim())?;
        let after_mark =
            rest.strip_prefix(['+', '⁺', '-', '−', '⁻']).filter(|rest| rest.is_empty() || rest.starts_with(' '));
        let mark = after_mark.map(|_| if rest.starts_with(['+', '⁺']) { Mark::Larger } else { Mark::Smaller });
        if mark.is_some() && !Mark::fits(&number) {
            return Err(Diagnostic::error(format!("{} carries a mark but does not end in 5", quoted(text)))
                .hint("GB/T 8170 marks only such values: 16.5+ or 15.5-; a sign goes before the number"));
        }
        Ok(Self { number, mark, unit: unit_after(after_mark.unwrap_or(rest), text)? })
    }

    /// The exact value. A mark moves it by far less than any digit, which is enough to break a tie.
    pub fn to_rational(&self) -> Rational {
        let value = self.number.to_rational();
        let nudge = || power_of_ten(self.number.place() - 30);
        match self.mark {
            None => value,
            Some(mark) if (mark == Mark::Larger) != self.number.is_negative() => value + nudge(),
            Some(_) => value - nudge(),
        }
    }

    /// The value in `unit`, which a bare number is taken to have.
    pub fn value_in(&self, unit: &Unit) -> Fallible<Rational> {
        let Some(own) = &self.unit else { return Ok(self.to_rational()) };
        let leaves_kelvin = own.temperature() == Some(Temperature::Kelvin)
            && unit.temperature().is_some_and(|scale| scale != Temperature::Kelvin);
        if leaves_kelvin && self.to_rational() * own.size() < Rational::from(LEAST_THERMODYNAMIC) {
            return Err(Diagnostic::error(format!(
                "`{self}` could be a temperature or a difference, where the unit is `{unit}`"
            ))
            .hint(format!("write it in {unit}, or give the point unit = \"K\"")));
        }
        own.convert(&self.to_rational(), unit)
    }

    /// The size in `unit`, for a difference or a step.
    pub fn difference_in(&self, unit: &Unit) -> Fallible<Rational> {
        Ok(self.number.to_rational() * self.factor_to(unit)?)
    }

    /// The power of ten, in `unit`, that is nearest below a step of the last digit.
    pub fn place_in(&self, unit: &Unit) -> Fallible<i32> {
        Ok(self.number.place() + Real::from(&self.factor_to(unit)?).magnitude())
    }

    fn factor_to(&self, unit: &Unit) -> Fallible<Rational> {
        self.unit.as_ref().map_or(Ok(Rational::ONE), |own| own.factor_to(unit))
    }
}

/// The unit in `rest`, the text after a number. Refuses what is rather the tail of a mistyped number.
pub(super) fn unit_after(rest: &str, whole: &str) -> Fallible<Option<Unit>> {
    let unit = rest.trim();
    let Some(first) = unit.chars().next() else { return Ok(None) };
    let is_one = rest.starts_with(char::is_whitespace) && (unit == "1" || unit.starts_with("1/"));
    let is_mistyped = unit != "l" && unit.chars().all(|c| c.is_ascii_digit() || "OolI.,".contains(c));
    let is_per = first == '/' && unit[1..].starts_with(|c: char| c.is_alphabetic() || c == '°');
    if is_one || (!is_mistyped && (first.is_alphabetic() || is_per || "°℃℉%‰′″'\"".contains(first))) {
        Unit::parse(unit).map(Some)
    } else {
        Err(not_a_number(whole))
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(angle) = self.unit.as_ref().and_then(|unit| angle::sexagesimal(&self.number, unit)) {
            return f.write_str(&angle);
        }
        write!(f, "{}{}", self.number, self.mark.map_or("", Mark::name))?;
        self.unit.as_ref().map_or(Ok(()), |unit| write!(f, " {unit}"))
    }
}
