//! Operations on a value, its dimension and its derivatives, in one pass.

use dashu_base::{BitTest, UnsignedAbs};

use super::expression::Operator;
use super::zero::{self, Zero};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::number::{Dimension, Rational, Real, Unit, approximate};

/// Digits carried once a value is no longer exact.
pub const DIGITS: i32 = 60;
/// What is left of a sum this many places below its terms is an error of those digits.
const NOISE: i32 = DIGITS - 8;
/// A fraction that outgrows this many bits is cut to `DIGITS`.
const MAX_BITS: usize = 2048;
/// Intermediate values beyond 10^±LIMIT are refused.
const LIMIT: i32 = 300;

#[derive(Clone)]
pub struct Dual {
    /// In coherent SI units. A temperature is its number of degrees, times the size of one.
    pub value: Rational,
    /// The derivative by each input. Those that are left out at the end are zero.
    pub gradient: Vec<Rational>,
    pub dimension: Dimension,
    pub zero: Option<Zero>,
}

impl Dual {
    pub fn number(value: Rational) -> Self {
        Self { value, gradient: Vec::new(), dimension: Dimension::default(), zero: None }
    }

    pub fn quantity(value: &Rational, unit: &Unit) -> Self {
        let value = value * unit.size();
        Self { zero: Zero::of(&value, unit), dimension: unit.dimension().in_formula(), ..Self::number(value) }
    }

    pub fn slope(&self, input: usize) -> Rational {
        self.gradient.get(input).cloned().unwrap_or_default()
    }
}

pub struct Arithmetic {
    /// What messages speak of: "the model" or "the formula".
    subject: &'static str,
    /// Set once anything had to be cut to `DIGITS`.
    pub approximate: bool,
    /// Some unit in the formula holds K or °C, so a number of °F is not to be multiplied as it stands.
    pub has_metric_degrees: bool,
    pub warnings: Vec<Diagnostic>,
}

impl Arithmetic {
    pub fn new(subject: &'static str) -> Self {
        Self { subject, approximate: false, has_metric_degrees: false, warnings: Vec::new() }
    }

    pub fn undefined(&self, message: &str) -> Diagnostic {
        Diagnostic::error(format!("{} {message}", self.subject)).hint("check the formula and this point's values")
    }

    pub fn mismatch(&self, message: String) -> Diagnostic {
        Diagnostic::error(format!("{} {message}", self.subject))
            .hint("the units do not agree; a number takes its unit in brackets, as in 20[°C]")
    }

    pub fn out_of_range(&self) -> Diagnostic {
        self.undefined("reaches a number too large or too small to be a measurement")
    }

    fn division_by_zero(&self) -> Diagnostic {
        Diagnostic::error(format!("division by zero in {}", self.subject))
            .hint("check the formula and this point's values")
    }

    pub fn negate(&mut self, x: &Dual) -> Fallible<Dual> {
        let negated = self.linear(-&x.value, x.dimension.clone(), &[(x, Rational::NEG_ONE)])?;
        Ok(Dual { zero: x.zero.as_ref().map(|zero| zero.scaled(&Rational::NEG_ONE)), ..negated })
    }

    /// The chain rule: `parts` are the operands, each with the derivative by it.
    pub fn linear(&mut self, value: Rational, dimension: Dimension, parts: &[(&Dual, Rational)]) -> Fallible<Dual> {
        let mut gradient = vec![Rational::ZERO; parts.iter().map(|(x, _)| x.gradient.len()).max().unwrap_or(0)];
        for (operand, slope) in parts {
            for (sum, own) in gradient.iter_mut().zip(&operand.gradient).filter(|(_, own)| !own.is_zero()) {
                *sum = self.bounded(&*sum + slope * own)?;
            }
        }
        Ok(Dual { value: self.bounded(value)?, gradient, dimension, zero: None })
    }

    fn bounded(&mut self, value: Rational) -> Fallible<Rational> {
        let (above, below) = (value.numerator().unsigned_abs().bit_len(), value.denominator().bit_len());
        if above.abs_diff(below) > LIMIT as usize * 10 / 3 {
            return Err(self.out_of_range());
        }
        self.approximate |= above + below > MAX_BITS;
        Ok(if above + below > MAX_BITS { approximate(&value, DIGITS) } else { value })
    }

    pub fn apply(&mut self, operator: Operator, a: &Dual, b: &Dual) -> Fallible<Dual> {
        let result = self.operate(operator, a, b)?;
        let (left, right) = ((&a.value, a.zero.as_ref()), (&b.value, b.zero.as_ref()));
        let zero = match operator {
            Operator::Add => zero::of_sum(left, right, &result.dimension)?,
            Operator::Subtract => {
                let negated = b.zero.as_ref().map(|zero| zero.scaled(&Rational::NEG_ONE));
                zero::of_sum(left, (&-&b.value, negated.as_ref()), &result.dimension)?
            }
            Operator::Multiply => {
                self.check_fahrenheit(a, b)?;
                zero::of_product(left, right)?
            }
            Operator::Divide => {
                self.check_fahrenheit(a, b)?;
                let inverse = b.zero.as_ref().map(|zero| zero.raised(-1));
                let zero = zero::of_product(left, (&(Rational::ONE / &b.value), inverse.as_ref()))?;
                self.warnings.extend(b.zero.as_ref().and_then(Zero::doubt_as_divisor));
                zero
            }
            Operator::Power => {
                let whole = b.value.is_int().then(|| i32::try_from(b.value.floor()).ok()).flatten();
                a.zero.as_ref().zip(whole).map(|(zero, exponent)| zero.raised(exponent))
            }
        };
        Ok(Dual { zero, ..result })
    }

    fn check_fahrenheit(&self, a: &Dual, b: &Dual) -> Fallible<()> {
        let is_scaled =
            |x: &Dual, by: &Dual| x.zero.as_ref().is_some_and(Zero::is_fahrenheit) && !by.dimension.is_one();
        if self.has_metric_degrees && (is_scaled(a, b) || is_scaled(b, a)) {
            return Err(Diagnostic::error("the formula multiplies a value in °F, and has other units with K or °C")
                .hint("write celsius(t) or kelvin(t) for a temperature, and give a difference in K"));
        }
        Ok(())
    }

    fn operate(&mut self, operator: Operator, a: &Dual, b: &Dual) -> Fallible<Dual> {
        let product = |exponent| a.dimension.clone().times(&b.dimension, exponent);
        match operator {
            Operator::Add | Operator::Subtract if a.dimension != b.dimension => {
                Err(self
                    .mismatch(format!("adds or subtracts different quantities: {} and {}", a.dimension, b.dimension)))
            }
            Operator::Add => self.sum(a, b, Rational::ONE),
            Operator::Subtract => self.sum(a, b, Rational::NEG_ONE),
            Operator::Multiply => {
                self.linear(&a.value * &b.value, product(1), &[(a, b.value.clone()), (b, a.value.clone())])
            }
            Operator::Divide if b.value.is_zero() => Err(self.division_by_zero()),
            Operator::Divide => {
                let slopes = [(a, Rational::ONE / &b.value), (b, -&a.value / b.value.sqr())];
                self.linear(&a.value / &b.value, product(-1), &slopes)
            }
            Operator::Power => self.power(a, b),
        }
    }

    fn sum(&mut self, a: &Dual, b: &Dual, sign: Rational) -> Fallible<Dual> {
        let sum = &a.value + &sign * &b.value;
        let is_noise = self.approximate && Real::from(&sum).magnitude() < Real::from(&a.value).magnitude() - NOISE;
        let sum = if is_noise && !a.value.is_zero() { Rational::ZERO } else { sum };
        self.linear(sum, a.dimension.clone(), &[(a, Rational::ONE), (b, sign)])
    }

    fn power(&mut self, base: &Dual, exponent: &Dual) -> Fallible<Dual> {
        let is_constant = exponent.gradient.iter().all(Rational::is_zero) && exponent.dimension.is_one();
        let small = |part| i32::try_from(part).ok().filter(|part: &i32| part.abs() <= 100 && is_constant);
        let fraction =
            small(exponent.value.numerator().clone()).zip(small(exponent.value.denominator().clone().into()));
        match fraction {
            Some((n, 1)) if n <= 0 && base.value.is_zero() => Err(self.division_by_zero()),
            Some((n, 1)) => {
                let slope = Rational::from(n) * integer_power(&base.value, n - 1);
                self.linear(
                    integer_power(&base.value, n),
                    Dimension::default().times(&base.dimension, n),
                    &[(base, slope)],
                )
            }
            _ if base.value <= Rational::ZERO => {
                Err(self.undefined("raises a number that is not positive to a power that is not whole"))
            }
            _ => {
                let raised = match fraction {
                    Some((above, below)) => Dimension::default().times(&base.dimension, above).root(below),
                    None => base.dimension.is_one().then(Dimension::default),
                };
                let dimension = raised.ok_or_else(|| {
                    self.mismatch(format!("raises {} to a power that leaves no unit", base.dimension))
                })?;
                let logarithm = self.ln(&Dual { dimension: Dimension::default(), ..base.clone() })?;
                let product = self.apply(Operator::Multiply, &logarithm, exponent)?;
                Ok(Dual { dimension, ..self.exp(&product)? })
            }
        }
    }
}

fn integer_power(base: &Rational, exponent: i32) -> Rational {
    let power = (0..exponent.abs()).fold(Rational::ONE, |power, _| power * base);
    if exponent < 0 { Rational::ONE / power } else { power }
}
