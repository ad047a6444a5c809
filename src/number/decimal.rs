//! A decimal number with exactly the digits that were typed or kept.

use std::fmt;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use serde::{Serialize, Serializer};

use super::{Rational, power_of_ten};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

/// Typed numbers lie between 10^-LIMIT and 10^LIMIT.
const EXPONENT_LIMIT: i32 = 60;
const MAX_DIGITS: usize = 28;
/// Below 10^TINY a number is written with an exponent.
const TINY: i32 = -9;

/// `coefficient` × 10^`exponent`. `1.0` and `1.00` differ, and zero has no sign.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decimal {
    coefficient: IBig,
    exponent: i32,
}

impl Decimal {
    pub fn new(coefficient: impl Into<IBig>, exponent: i32) -> Self {
        Self { coefficient: coefficient.into(), exponent }
    }

    /// Reads a whole text such as `-1.50` or `2.5e-3`.
    pub fn parse(text: &str) -> Fallible<Self> {
        match Self::parse_prefix(text.trim())? {
            (number, "") => Ok(number),
            _ => Err(not_a_number(text)),
        }
    }

    /// Reads the number at the start of `text`, and returns what follows it.
    pub fn parse_prefix(text: &str) -> Fallible<(Self, &str)> {
        let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
        let whole = digit_count(unsigned);
        let fraction = unsigned[whole..].strip_prefix('.').map_or(0, digit_count);
        if whole + fraction == 0 {
            return Err(not_a_number(text));
        }
        let (significand, rest) = unsigned.split_at(if fraction > 0 { whole + 1 + fraction } else { whole });
        let digits = significand.replace('.', "");
        let out_of_range = |what: &str| beyond_limits(text, what);
        let coefficient = rust_decimal::Decimal::from_str_exact(&format!("0{}", digits.trim_start_matches('0')))
            .map_err(|_| out_of_range("has too many digits"))?
            .mantissa();
        let (power, rest) = split_exponent(rest);
        let exponent = power
            .and_then(|power| power.checked_sub(i32::try_from(fraction).ok()?))
            .filter(|exponent| exponent.unsigned_abs() < 1000)
            .ok_or_else(|| out_of_range("is out of range"))?;
        let number = Self::new(if text.starts_with(['-', '−']) { -coefficient } else { coefficient }, exponent);
        if number.magnitude().abs() > EXPONENT_LIMIT {
            return Err(out_of_range("is out of range"));
        }
        Ok((number, rest))
    }

    /// Reading lets a little more through than the stated limits, because certificates have been issued with that.
    pub fn check_limits(&self) -> Fallible<()> {
        if self.digits().len() > MAX_DIGITS {
            return Err(beyond_limits(&self.to_string(), "has too many digits"));
        }
        if self.magnitude() == EXPONENT_LIMIT && self.trimmed().digits() != "1" && !self.is_zero() {
            return Err(beyond_limits(&self.to_string(), "is out of range"));
        }
        Ok(())
    }

    pub fn to_rational(&self) -> Rational {
        Rational::from(self.coefficient.clone()) * power_of_ten(self.exponent)
    }

    /// For drawing and for probabilities; never for a result.
    pub fn to_f64(&self) -> f64 {
        self.to_rational().to_f64().value()
    }

    /// The power of ten of the last digit.
    pub fn place(&self) -> i32 {
        self.exponent
    }

    /// The power of ten of the first digit; for zero, its place.
    pub fn magnitude(&self) -> i32 {
        self.exponent + self.digits().len() as i32 - 1
    }

    /// The digits from the first that is not zero.
    pub fn digits(&self) -> String {
        (&self.coefficient).unsigned_abs().to_string()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.coefficient < IBig::ZERO
    }

    pub fn is_positive(&self) -> bool {
        self.coefficient > IBig::ZERO
    }

    /// Whether plain notation would bury the digits under leading zeros.
    pub fn is_tiny(&self) -> bool {
        self.magnitude() < TINY
    }

    pub fn negated(&self) -> Self {
        Self::new(-&self.coefficient, self.exponent)
    }

    /// The same digits, times 10^`power`.
    pub fn shifted(&self, power: i32) -> Self {
        Self::new(self.coefficient.clone(), self.exponent + power)
    }

    /// The same value without trailing zeros.
    pub fn trimmed(&self) -> Self {
        if self.is_zero() {
            return Self::new(0, 0);
        }
        let digits = self.digits();
        let zeros = digits.len() - digits.trim_end_matches('0').len();
        Self::new(&self.coefficient / IBig::from(10).pow(zeros), self.exponent + zeros as i32)
    }

    /// The same value with zeros added down to `place`. No digit is removed.
    pub fn padded(&self, place: i32) -> Self {
        match usize::try_from(self.exponent - place) {
            Ok(zeros) => Self::new(&self.coefficient * IBig::from(10).pow(zeros), place),
            Err(_) => self.clone(),
        }
    }

    /// The exact sum, at the finer of the two places.
    pub fn plus(&self, other: &Self) -> Self {
        let place = self.exponent.min(other.exponent);
        Self::new(self.padded(place).coefficient + other.padded(place).coefficient, place)
    }

    /// The exact product.
    pub fn times(&self, other: &Self) -> Self {
        Self::new(&self.coefficient * &other.coefficient, self.exponent + other.exponent)
    }

    /// Plain notation, with zeros to fill up to the units if need be.
    pub fn plain(&self) -> String {
        let padded = self.padded(0);
        let decimals = padded.exponent.unsigned_abs() as usize;
        let mut text = format!("{:0>width$}", padded.digits(), width = decimals + 1);
        if decimals > 0 {
            text.insert(text.len() - decimals, '.');
        }
        if self.is_negative() { format!("-{text}") } else { text }
    }

    /// The exponent to write this number with, where plain notation would pad or bury its digits.
    pub fn scientific_power(&self) -> Option<i32> {
        (self.exponent > 0 || self.is_tiny()).then(|| self.magnitude())
    }
}

fn digit_count(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Splits off `e-3`. The power is 0 without one, and `None` if it overflows.
fn split_exponent(text: &str) -> (Option<i32>, &str) {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return (Some(0), text) };
    let unsigned = signed.strip_prefix(['-', '−', '+']).unwrap_or(signed);
    let (digits, rest) = unsigned.split_at(digit_count(unsigned));
    if digits.is_empty() {
        return (Some(0), text);
    }
    let sign = if signed.starts_with(['-', '−']) { -1 } else { 1 };
    (digits.parse::<i32>().ok().map(|power| sign * power), rest)
}

fn beyond_limits(text: &str, what: &str) -> Diagnostic {
    Diagnostic::error(format!("{} {what}", quoted(text)))
        .hint(format!("a number has at most {MAX_DIGITS} digits, between 1e-{EXPONENT_LIMIT} and 1e{EXPONENT_LIMIT}"))
}

pub(super) fn not_a_number(text: &str) -> Diagnostic {
    let text = text.trim();
    let error = Diagnostic::error(format!("{} is not a number", quoted(text)));
    let mended = text.replace(['O', 'o'], "0").replace(['l', 'I'], "1");
    let is_numeric = |c: char| c.is_ascii_digit() || ".,-−+".contains(c);
    match text.chars().find(|c| "OolI".contains(*c)) {
        Some(letter) if mended.chars().all(is_numeric) && text.contains(|c: char| c.is_ascii_digit()) => {
            error.hint(format!("it holds the letter {letter}; did you mean {mended}?"))
        }
        _ => error.hint("write a number such as 0.012 or 1.2e-5; where a unit is allowed, it follows: 12 mV"),
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.scientific_power() {
            Some(power) => write!(f, "{}e{power}", self.shifted(-power).plain()),
            None => f.write_str(&self.plain()),
        }
    }
}

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_survive_reading_and_writing() {
        for (typed, written) in [
            ("0.10", "0.10"),
            ("-0.000", "0.000"),
            ("27e1", "2.7e2"),
            ("2.50e-3", "0.00250"),
            ("−.5", "-0.5"),
            ("4.7123e-15", "4.7123e-15"),
            ("0.000000000000000000000000000000123", "1.23e-31"),
        ] {
            assert_eq!(Decimal::parse(typed).unwrap().to_string(), written);
        }
    }

    #[test]
    fn what_cannot_be_held_exactly_is_refused() {
        for (typed, message) in [
            ("1.23456789012345678901234567890123", "too many digits"),
            ("1e61", "out of range"),
            ("1e99999999999", "out of range"),
            ("1.2.3", "not a number"),
            ("", "not a number"),
        ] {
            assert!(Decimal::parse(typed).unwrap_err().message.contains(message), "{typed}");
        }
    }
}
