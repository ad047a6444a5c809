//! A model's value, and its derivatives by each input.

use super::arithmetic::{Arithmetic, Dual};
use super::{Expression, Formula, Operator};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::number::{Rational, Unit, pi};

pub struct Differentiated {
    /// In the result's unit.
    pub value: Rational,
    /// In the result's unit per each input's.
    pub sensitivities: Vec<Rational>,
    /// Something had no exact form, and was carried to 60 digits.
    pub approximate: bool,
    pub warnings: Vec<Diagnostic>,
}

impl Formula {
    /// `inputs` are in the order of [`Formula::names`].
    pub fn differentiate(&self, inputs: &[(Rational, &Unit)], unit: &Unit) -> Fallible<Differentiated> {
        let units = || inputs.iter().map(|(_, unit)| *unit);
        // Inputs without any unit make a numerical-value equation, whose result is in `unit` as it stands.
        let has_units = units().any(|unit| unit.text() != "1");
        if has_units && units().chain([unit]).any(Unit::is_part_of_a_turn) && self.root.converts_degrees() {
            return Err(Diagnostic::error(
                "the formula converts between degrees and radians, which the units do already",
            )
            .hint("leave out pi and 180"));
        }
        let dual = |(index, (value, unit)): (usize, &(Rational, &Unit))| {
            let mut gradient = vec![Rational::ZERO; index];
            gradient.push(unit.size());
            Dual { gradient, ..Dual::quantity(value, unit) }
        };
        let duals: Vec<Dual> = inputs.iter().enumerate().map(dual).collect();
        let has_metric_degrees = units().any(|unit| unit.text().contains(['K', 'C', '℃']));
        let mut arithmetic = Arithmetic { has_metric_degrees, ..Arithmetic::default() };
        let y = self.root.evaluate(&duals, &mut arithmetic)?;
        if has_units && y.dimension != unit.dimension().in_formula() {
            return Err(Diagnostic::error(format!(
                "the model gives a quantity in {}, which does not convert to `{unit}`",
                y.dimension
            ))
            .hint("check the inputs' units; a constant with a unit is an input with `exact = true`"));
        }
        y.zero.iter().try_for_each(|zero| zero.check_passes_to(unit))?;
        let size = if has_units { unit.size() } else { Rational::ONE };
        Ok(Differentiated {
            value: &y.value / &size,
            sensitivities: (0..inputs.len()).map(|input| y.slope(input) / &size).collect(),
            // A degree is π/180.
            approximate: arithmetic.approximate || units().chain([unit]).any(Unit::is_part_of_a_turn),
            warnings: arithmetic.warnings,
        })
    }

    /// Whether it only adds up multiples of its inputs, so that it has no terms of higher order.
    pub fn is_linear(&self) -> bool {
        self.root.degree() <= 1
    }
}

impl Expression {
    fn evaluate(&self, inputs: &[Dual], arithmetic: &mut Arithmetic) -> Fallible<Dual> {
        match self {
            Self::Number(number) => Ok(Dual::number(number.to_rational())),
            Self::Pi => {
                arithmetic.approximate = true;
                Ok(Dual::number(pi()))
            }
            Self::Input(index) => Ok(inputs[*index].clone()),
            Self::Negate(inner) => inner.evaluate(inputs, arithmetic).and_then(|x| arithmetic.negate(&x)),
            Self::Call(function, inner) => {
                inner.evaluate(inputs, arithmetic).and_then(|x| arithmetic.call(*function, &x))
            }
            Self::Chain(first, rest) => {
                rest.iter().try_fold(first.evaluate(inputs, arithmetic)?, |left, (operator, right)| {
                    let right = right.evaluate(inputs, arithmetic)?;
                    arithmetic.apply(*operator, &left, &right)
                })
            }
        }
    }

    fn any(&self, is_wanted: &dyn Fn(&Self) -> bool) -> bool {
        is_wanted(self)
            || match self {
                Self::Negate(inner) | Self::Call(_, inner) => inner.any(is_wanted),
                Self::Chain(first, rest) => {
                    first.any(is_wanted) || rest.iter().any(|(_, operand)| operand.any(is_wanted))
                }
                _ => false,
            }
    }

    fn converts_degrees(&self) -> bool {
        let is_a_turn = |part: &Self| matches!(part, Self::Number(number) if ["18", "36"].contains(&number.trimmed().digits().as_str()) && number.magnitude() == 2);
        self.any(&|part| *part == Self::Pi) && self.any(&is_a_turn)
    }

    /// 0 for a constant, 1 for what is linear in the inputs, and more for all else.
    fn degree(&self) -> u32 {
        match self {
            Self::Number(_) | Self::Pi => 0,
            Self::Input(_) => 1,
            Self::Negate(inner) => inner.degree(),
            Self::Call(_, inner) => 2 * inner.degree().min(1),
            Self::Chain(first, rest) => rest.iter().fold(first.degree(), |left, (operator, right)| match operator {
                Operator::Add | Operator::Subtract => left.max(right.degree()),
                Operator::Multiply => left + right.degree(),
                Operator::Divide => left + 2 * right.degree().min(1),
                Operator::Power => 2 * (left + right.degree()).min(1),
            }),
        }
    }
}
