//! The functions of one value, with their derivatives.

use dashu_float::DBig;

use super::arithmetic::{Arithmetic, DIGITS, Dual};
use super::expression::Function;
use super::zero::Zero;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::number::{Decimal, Dimension, Named, Rational, Real, Temperature, abs, power_of_ten, significant, sqrt};

impl Arithmetic {
    pub fn call(&mut self, function: Function, x: &Dual) -> Fallible<Dual> {
        match function {
            Function::Kelvin => rescale(x, Temperature::Kelvin),
            Function::Celsius => rescale(x, Temperature::Celsius),
            Function::Abs if x.value.is_zero() && !x.gradient.iter().all(Rational::is_zero) => {
                Err(self.undefined("takes abs of zero, where it has no derivative"))
            }
            Function::Abs if x.value < Rational::ZERO => self.negate(x),
            Function::Abs => Ok(x.clone()),
            Function::Sqrt => self.square_root(x),
            _ if !x.dimension.is_one() => Err(self.wrong_unit(function, x)),
            _ => {
                let (value, slope) = self.transcendental(function, &x.value)?;
                // Without inputs, no derivative is needed.
                let slope = slope.or(x.gradient.is_empty().then_some(Rational::ZERO)).ok_or_else(|| {
                    self.undefined(&format!("takes {} at a place where it has no derivative", function.name()))
                })?;
                self.approximate = true;
                self.linear(value, Dimension::default(), &[(x, slope)])
            }
        }
    }

    pub fn ln(&mut self, x: &Dual) -> Fallible<Dual> {
        self.call(Function::Ln, x)
    }

    pub fn exp(&mut self, x: &Dual) -> Fallible<Dual> {
        self.call(Function::Exp, x)
    }

    fn wrong_unit(&self, function: Function, x: &Dual) -> Diagnostic {
        self.mismatch(format!("takes {} of a quantity in {}", function.name(), x.dimension))
    }

    fn not_positive(&self, function: Function) -> Diagnostic {
        self.undefined(&format!("takes {} of a number that is not positive", function.name()))
    }

    fn square_root(&mut self, x: &Dual) -> Fallible<Dual> {
        let dimension = x.dimension.root(2).ok_or_else(|| self.wrong_unit(Function::Sqrt, x))?;
        if x.value.is_zero() && x.gradient.is_empty() {
            return self.linear(Rational::ZERO, dimension, &[]);
        }
        if x.value <= Rational::ZERO {
            return Err(self.not_positive(Function::Sqrt));
        }
        let root = sqrt(&x.value);
        self.approximate |= root.sqr() != x.value;
        let slope = Rational::ONE / (&root * Rational::from(2));
        self.linear(root, dimension, &[(x, slope)])
    }

    /// The value, and the derivative where there is one.
    fn transcendental(&self, function: Function, x: &Rational) -> Fallible<(Rational, Option<Rational>)> {
        let inverse = |value: Rational| (!value.is_zero()).then(|| Rational::ONE / value);
        let beyond = |limit: u32| abs(x) > Rational::from(limit);
        let (sine, cosine) = (|| rational(float(x).sin()), || rational(float(x).cos()));
        let arc_slope = || inverse(sqrt(&(Rational::ONE - x.sqr())));
        Ok(match function {
            Function::Ln | Function::Log10 if *x <= Rational::ZERO => return Err(self.not_positive(function)),
            Function::Exp if beyond(1000) => return Err(self.out_of_range()),
            Function::Sin | Function::Cos | Function::Tan if beyond(1_000_000) => return Err(self.out_of_range()),
            Function::Asin | Function::Acos if beyond(1) => {
                return Err(self.undefined(&format!("takes {} of a number beyond ±1", function.name())));
            }
            Function::Exp => {
                let value = rational(float(x).exp());
                (value.clone(), Some(value))
            }
            Function::Ln => (rational(float(x).ln()), inverse(x.clone())),
            Function::Log10 => {
                let ln_10 = rational(float(&Rational::from(10)).ln());
                (rational(float(x).ln()) / &ln_10, inverse(x * ln_10))
            }
            Function::Sin => (without_noise(sine(), x), Some(cosine())),
            Function::Cos => (without_noise(cosine(), x), Some(-sine())),
            Function::Tan => {
                let secant =
                    inverse(without_noise(cosine(), x)).ok_or_else(|| self.undefined("takes tan of a right angle"))?;
                (without_noise(sine(), x) * &secant, Some(secant.sqr()))
            }
            Function::Asin => (rational(float(x).asin()), arc_slope()),
            Function::Acos => (rational(float(x).acos()), arc_slope().map(|slope| -slope)),
            Function::Atan => (rational(float(x).atan()), inverse(Rational::ONE + x.sqr())),
            Function::Sqrt | Function::Abs | Function::Kelvin | Function::Celsius => (x.clone(), None),
        })
    }
}

/// The temperature `x` on another scale.
fn rescale(x: &Dual, scale: Temperature) -> Fallible<Dual> {
    let own = x.zero.as_ref().and_then(Zero::temperature).filter(|_| x.dimension.is("K")).ok_or_else(|| {
        Diagnostic::error("kelvin() and celsius() need a temperature, and this is a difference or another quantity")
            .hint("a difference needs neither; a value below 100 K is taken for a difference")
    })?;
    let value = &x.value + own.zero() - scale.zero();
    Ok(Dual { value, zero: Some(Zero::on(scale)), ..x.clone() })
}

/// π has only so many digits, and sin π is zero all the same.
fn without_noise(value: Rational, angle: &Rational) -> Rational {
    if abs(&value) < abs(angle) * power_of_ten(5 - DIGITS) { Rational::ZERO } else { value }
}

fn float(value: &Rational) -> DBig {
    let digits = significant(&Real::from(value), DIGITS + 10);
    let coefficient = digits.shifted(-digits.place()).to_rational().floor();
    DBig::from_parts(coefficient, digits.place() as isize).with_precision(DIGITS as usize + 10).value()
}

fn rational(float: DBig) -> Rational {
    let (coefficient, exponent) = float.into_repr().into_parts();
    Decimal::new(coefficient, exponent as i32).to_rational()
}
