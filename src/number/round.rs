//! Rounding one number to an interval.

use std::cmp::Ordering;
use std::fmt;

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use dashu_int::IBig;
use serde::Serialize;

use super::{Decimal, Mark, Rational, Real};
use crate::diagnostic::{Diagnostic, Fallible};

named! {
    /// Which neighbouring multiple of the interval is taken.
    Mode {
        /// The nearer; a tie goes away from zero. DIN 1333, 4.5.1; ISO 80000-1, annex B, rule B.
        HalfAway = "half-away",
        /// The nearer; a tie goes to the even multiple. GB/T 8170, 3.2; ISO 80000-1, annex B, rule A.
        HalfEven = "half-even",
        /// The greater: -1.25 becomes -1.2. ÖNORM A 6403, table 2.
        Up = "up",
        /// The lesser: -1.25 becomes -1.3. ÖNORM A 6403, table 3.
        Down = "down",
        /// The one nearer to zero: digits are cut off.
        TowardZero = "toward-zero",
        /// The one further from zero, as Excel's ROUNDUP.
        AwayFromZero = "away-from-zero",
    }
}

impl Mode {
    /// Whether the outcome changes at the multiples themselves, and not halfway between them.
    pub fn is_directed(self) -> bool {
        !matches!(self, Self::HalfAway | Self::HalfEven)
    }
}

/// 1, 2 or 5 times a power of ten (GB/T 8170, 3.1 and 3.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    step: u8,
    place: i32,
}

impl Interval {
    pub fn new(size: &Decimal) -> Fallible<Self> {
        let trimmed = size.trimmed();
        match trimmed.digits().parse() {
            Ok(step @ (1 | 2 | 5)) if size.is_positive() => Ok(Self { step, place: trimmed.place() }),
            _ => Err(Diagnostic::error(format!("{size} is not a rounding interval"))
                .hint("an interval is 1, 2 or 5 times a power of ten, such as 0.01, 0.5 or 20")),
        }
    }

    /// From a size that was worked out, such as one converted from another unit.
    pub fn of_size(size: &Rational) -> Fallible<Self> {
        Self::new(&in_full(size).unwrap_or_else(|| significant(&size.into(), 30)))
    }

    /// 10^`place`.
    pub fn at(place: i32) -> Self {
        Self { step: 1, place }
    }

    pub fn size(self) -> Decimal {
        Decimal::new(self.step, self.place)
    }

    /// All rounding happens here. Squares are compared, so roots are decided exactly too.
    pub fn round(self, value: &Real, mode: Mode) -> Rounded {
        let square = value.square() / self.size().to_rational().sqr();
        let below = square.floor().unsigned_abs().sqrt();
        let exact = square == Rational::from(below.sqr());
        let half = (square * Rational::from(4)).cmp(&Rational::from((&below * 2u8 + 1u8).sqr()));
        let outward = !exact
            && match mode {
                Mode::HalfAway => half != Ordering::Less,
                Mode::HalfEven => half == Ordering::Greater || (half == Ordering::Equal && below.bit(0)),
                Mode::Up => !value.is_negative(),
                Mode::Down => value.is_negative(),
                Mode::TowardZero => false,
                Mode::AwayFromZero => true,
            };
        let steps = IBig::from((below + u8::from(outward)) * self.step);
        Rounded(Decimal::new(if value.is_negative() { -steps } else { steps }, self.place))
    }
}

/// The outcome of rounding. Nothing else makes one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Rounded(Decimal);

impl Rounded {
    pub fn decimal(&self) -> &Decimal {
        &self.0
    }

    /// GB/T 8170, 3.3.2.1: the mark for a value that ends in 5 and will be rounded again by someone else.
    pub fn mark(&self, exact: &Rational) -> Option<Mark> {
        match exact.sqr().cmp(&self.0.to_rational().sqr()) {
            _ if !Mark::fits(&self.0) => None,
            Ordering::Greater => Some(Mark::Larger),
            Ordering::Less => Some(Mark::Smaller),
            Ordering::Equal => None,
        }
    }

    /// Drops the digit that a carry added: 0.100 at two digits is 0.10.
    pub(super) fn without_carry(self, digits: i32) -> Self {
        if self.0.digits().len() as i32 > digits { Self(self.0.trimmed().padded(self.0.place() + 1)) } else { self }
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// An auxiliary value to so many significant digits, half away from zero.
pub fn significant(value: &Real, digits: i32) -> Decimal {
    significant_by(value, digits, Mode::HalfAway)
}

pub fn significant_by(value: &Real, digits: i32, mode: Mode) -> Decimal {
    if value.is_zero() {
        return Decimal::new(0, 0);
    }
    Interval::at(value.magnitude() + 1 - digits).round(value, mode).without_carry(digits).0
}

/// All the digits of `value`, if they end within 30.
pub fn in_full(value: &Rational) -> Option<Decimal> {
    Some(significant(&value.into(), 30).trimmed()).filter(|digits| digits.to_rational() == *value)
}
