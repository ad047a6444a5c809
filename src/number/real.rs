//! Rationals and their square roots, compared exactly.

use std::cmp::Ordering;
use std::sync::LazyLock;

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{Rational, significant};

/// Digits carried where no exact form exists.
const WORKING_DIGITS: i32 = 60;

/// A rational or the root of one, held as its sign and its square.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Real {
    negative: bool,
    square: Rational,
}

impl Real {
    /// The positive root of `square`, which must not be negative.
    pub fn root(square: Rational) -> Self {
        debug_assert!(square >= Rational::ZERO);
        Self { negative: false, square }
    }

    pub fn square(&self) -> &Rational {
        &self.square
    }

    pub fn is_negative(&self) -> bool {
        self.negative
    }

    pub fn is_zero(&self) -> bool {
        self.square.is_zero()
    }

    /// The product with the magnitude of `factor`.
    pub fn scaled(&self, factor: &Rational) -> Self {
        let square = &self.square * factor.sqr();
        Self { negative: self.negative && !square.is_zero(), square }
    }

    /// The power of ten of the first digit; 0 for zero.
    pub fn magnitude(&self) -> i32 {
        if self.is_zero() {
            return 0;
        }
        let bits = self.square.numerator().unsigned_abs().bit_len() as i64 - self.square.denominator().bit_len() as i64;
        // An estimate from below; 0.150515 is log10(2) / 2.
        let mut power = (bits * 150_515).div_euclid(1_000_000) as i32 - 1;
        while self.square >= power_of_ten(2 * (power + 1)) {
            power += 1;
        }
        power
    }

    /// Compares with a rational.
    pub fn compare(&self, other: &Rational) -> Ordering {
        match (self.negative, *other < Rational::ZERO) {
            (false, false) => self.square.cmp(&other.sqr()),
            (true, true) => other.sqr().cmp(&self.square),
            (false, true) => Ordering::Greater,
            (true, false) => Ordering::Less,
        }
    }
}

impl From<&Rational> for Real {
    fn from(value: &Rational) -> Self {
        Self { negative: *value < Rational::ZERO, square: value.sqr() }
    }
}

pub fn power_of_ten(power: i32) -> Rational {
    let size = UBig::from(10u8).pow(power.unsigned_abs() as usize);
    if power < 0 { Rational::from_parts(IBig::ONE, size) } else { Rational::from(size) }
}

/// π to 60 digits.
pub fn pi() -> Rational {
    static PI: LazyLock<Rational> = LazyLock::new(|| {
        let (coefficient, exponent) = dashu_float::DBig::pi(WORKING_DIGITS as usize).into_repr().into_parts();
        Rational::from(coefficient) * power_of_ten(exponent as i32)
    });
    PI.clone()
}

pub fn sum(values: impl IntoIterator<Item = Rational>) -> Rational {
    values.into_iter().fold(Rational::ZERO, |sum, value| sum + value)
}

pub fn abs(value: &Rational) -> Rational {
    if *value < Rational::ZERO { -value } else { value.clone() }
}

/// The root of a rational that is not negative: exact where it is rational, else to 60 digits.
pub fn sqrt(square: &Rational) -> Rational {
    let root = Rational::from_parts(square.numerator().unsigned_abs().sqrt().into(), square.denominator().sqrt());
    if root.sqr() == *square { root } else { significant(&Real::root(square.clone()), WORKING_DIGITS).to_rational() }
}

/// `value` to so many significant digits.
pub fn approximate(value: &Rational, digits: i32) -> Rational {
    significant(&value.into(), digits).to_rational()
}
