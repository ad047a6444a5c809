//! A formula's value, dimension and derivatives, in one pass.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_float::DBig;

use super::{Expression, Function, Operator};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::number::{Decimal, Dimension, Named, Rational, Real, abs, approximate, significant, sqrt};

/// Digits carried once a value is no longer exact.
const DIGITS: i32 = 60;
/// A fraction that outgrows this many bits is cut to `DIGITS`.
const MAX_BITS: usize = 2048;
/// Intermediate values beyond 10^±LIMIT are refused.
const LIMIT: i32 = 300;

#[derive(Clone)]
pub struct Dual {
    pub value: Rational,
    /// The derivative by each input.
    pub gradient: Vec<Rational>,
    pub dimension: Dimension,
}

pub struct Evaluator<'a> {
    /// Each input's value in coherent SI units.
    pub inputs: &'a [(Rational, Dimension)],
    /// Set once anything had to be cut to `DIGITS`.
    pub approximate: bool,
}

fn undefined(message: &str) -> Diagnostic {
    Diagnostic::error(format!("the model {message}")).hint("check the formula and this point's inputs")
}

fn mismatch(message: String) -> Diagnostic {
    Diagnostic::error(format!("the model {message}"))
        .hint("a constant with a unit is an input: { value = \"20 °C\", exact = true }")
}

impl Evaluator<'_> {
    pub fn evaluate(&mut self, expression: &Expression) -> Fallible<Dual> {
        let constant =
            |value| Dual { value, gradient: vec![Rational::ZERO; self.inputs.len()], dimension: Dimension::default() };
        match expression {
            Expression::Number(number) => Ok(constant(number.to_rational())),
            Expression::Pi => {
                let pi = constant(rational(DBig::pi(DIGITS as usize)));
                self.approximate = true;
                Ok(pi)
            }
            Expression::Input(index) => {
                let (value, dimension) = self.inputs[*index].clone();
                let mut input = Dual { dimension, ..constant(value) };
                input.gradient[*index] = Rational::ONE;
                Ok(input)
            }
            Expression::Negate(inner) => {
                let x = self.evaluate(inner)?;
                self.linear(-&x.value, x.dimension.clone(), &[(&x, Rational::NEG_ONE)])
            }
            Expression::Call(function, argument) => {
                let argument = self.evaluate(argument)?;
                self.call(*function, &argument)
            }
            Expression::Chain(first, rest) => rest.iter().try_fold(self.evaluate(first)?, |left, (operator, right)| {
                let right = self.evaluate(right)?;
                self.apply(*operator, &left, &right)
            }),
        }
    }

    /// The chain rule: `parts` are the operands, each with the derivative by it.
    fn linear(&mut self, value: Rational, dimension: Dimension, parts: &[(&Dual, Rational)]) -> Fallible<Dual> {
        let slope = |index: usize| {
            parts.iter().fold(Rational::ZERO, |sum, (operand, slope)| sum + slope * &operand.gradient[index])
        };
        let gradient = (0..self.inputs.len()).map(|index| self.bounded(slope(index))).collect::<Fallible<_>>()?;
        Ok(Dual { value: self.bounded(value)?, gradient, dimension })
    }

    fn bounded(&mut self, value: Rational) -> Fallible<Rational> {
        let (above, below) = (value.numerator().unsigned_abs().bit_len(), value.denominator().bit_len());
        if above.abs_diff(below) > LIMIT as usize * 10 / 3 {
            return Err(out_of_range());
        }
        self.approximate |= above + below > MAX_BITS;
        Ok(if above + below > MAX_BITS { approximate(&value, DIGITS) } else { value })
    }

    fn apply(&mut self, operator: Operator, a: &Dual, b: &Dual) -> Fallible<Dual> {
        let product = |exponent| a.dimension.clone().times(&b.dimension, exponent);
        match operator {
            Operator::Add | Operator::Subtract if a.dimension != b.dimension => {
                Err(mismatch(format!("adds or subtracts different quantities: {} and {}", a.dimension, b.dimension)))
            }
            Operator::Add => self.linear(&a.value + &b.value, product(0), &[(a, Rational::ONE), (b, Rational::ONE)]),
            Operator::Subtract => {
                self.linear(&a.value - &b.value, product(0), &[(a, Rational::ONE), (b, Rational::NEG_ONE)])
            }
            Operator::Multiply => {
                self.linear(&a.value * &b.value, product(1), &[(a, b.value.clone()), (b, a.value.clone())])
            }
            Operator::Divide if b.value.is_zero() => Err(division_by_zero()),
            Operator::Divide => {
                let slopes = [(a, Rational::ONE / &b.value), (b, -&a.value / b.value.sqr())];
                self.linear(&a.value / &b.value, product(-1), &slopes)
            }
            Operator::Power => self.power(a, b),
        }
    }

    fn power(&mut self, base: &Dual, exponent: &Dual) -> Fallible<Dual> {
        let is_constant = exponent.gradient.iter().all(Rational::is_zero) && exponent.dimension.is_one();
        let small = |part| i32::try_from(part).ok().filter(|part: &i32| part.abs() <= 100 && is_constant);
        let fraction =
            small(exponent.value.numerator().clone()).zip(small(exponent.value.denominator().clone().into()));
        match fraction {
            Some((n, 1)) if n <= 0 && base.value.is_zero() => Err(division_by_zero()),
            Some((n, 1)) => {
                let slope = Rational::from(n) * integer_power(&base.value, n - 1);
                self.linear(
                    integer_power(&base.value, n),
                    Dimension::default().times(&base.dimension, n),
                    &[(base, slope)],
                )
            }
            _ if base.value <= Rational::ZERO => {
                Err(undefined("raises a number that is not positive to a power that is not whole"))
            }
            _ => {
                let raised = match fraction {
                    Some((above, below)) => Dimension::default().times(&base.dimension, above).root(below),
                    None => base.dimension.is_one().then(Dimension::default),
                };
                let dimension = raised
                    .ok_or_else(|| mismatch(format!("raises {} to a power that leaves no unit", base.dimension)))?;
                let logarithm = self.call(Function::Ln, &Dual { dimension: Dimension::default(), ..base.clone() })?;
                let product = self.apply(Operator::Multiply, &logarithm, exponent)?;
                Ok(Dual { dimension, ..self.call(Function::Exp, &product)? })
            }
        }
    }

    fn call(&mut self, function: Function, x: &Dual) -> Fallible<Dual> {
        let dimension = if function == Function::Sqrt {
            x.dimension.root(2)
        } else {
            x.dimension.is_one().then(Dimension::default)
        };
        let dimension =
            dimension.ok_or_else(|| mismatch(format!("takes {} of a quantity in {}", function.name(), x.dimension)))?;
        let float = || {
            let digits = significant(&Real::from(&x.value), DIGITS + 10);
            let coefficient = digits.shifted(-digits.place()).to_rational().floor();
            DBig::from_parts(coefficient, digits.place() as isize).with_precision(DIGITS as usize + 10).value()
        };
        let (value, slope) = match function {
            Function::Sqrt | Function::Ln if x.value <= Rational::ZERO => {
                return Err(undefined(&format!("takes {} of a number that is not positive", function.name())));
            }
            Function::Exp | Function::Sin | Function::Cos
                if abs(&x.value) > Rational::from(if function == Function::Exp { 1000 } else { 1_000_000 }) =>
            {
                return Err(out_of_range());
            }
            Function::Sqrt => {
                let root = sqrt(&x.value);
                (root.clone(), Rational::ONE / (root * Rational::from(2)))
            }
            Function::Exp => {
                let value = rational(float().exp());
                (value.clone(), value)
            }
            Function::Ln => (rational(float().ln()), Rational::ONE / &x.value),
            Function::Sin => (rational(float().sin()), rational(float().cos())),
            Function::Cos => (rational(float().cos()), -rational(float().sin())),
        };
        self.approximate |= function != Function::Sqrt || value.sqr() != x.value;
        self.linear(value, dimension, &[(x, slope)])
    }
}

fn division_by_zero() -> Diagnostic {
    Diagnostic::error("division by zero in the model").hint("check the formula and this point's inputs")
}

fn out_of_range() -> Diagnostic {
    undefined("reaches a number too large or too small to be a measurement")
}

fn integer_power(base: &Rational, exponent: i32) -> Rational {
    let power = (0..exponent.abs()).fold(Rational::ONE, |power, _| power * base);
    if exponent < 0 { Rational::ONE / power } else { power }
}

fn rational(float: DBig) -> Rational {
    let (coefficient, exponent) = float.into_repr().into_parts();
    Decimal::new(coefficient, exponent as i32).to_rational()
}
