//! A model's value, and its derivatives by each input.

use super::arithmetic::{Arithmetic, Dual};
use super::expression::{Aggregate, Expression, Formula, Operator};
use super::interpret::{Interpreter, degrees_twice};
use super::scope::{Effort, Scope};
use super::value::Value;
use super::written::Written;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::number::{Rational, Unit};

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
        let has_units =
            units().any(|unit| unit.text() != "1") || self.root.any(&|part| matches!(part, Expression::Quantity(..)));
        if has_units && units().chain([unit]).any(Unit::is_part_of_a_turn) && self.root.converts_degrees() {
            return Err(degrees_twice());
        }
        let dual = |(index, (value, unit)): (usize, &(Rational, &Unit))| {
            let mut gradient = vec![Rational::ZERO; index];
            gradient.push(unit.size());
            Dual { gradient, ..Dual::quantity(value, unit) }
        };
        let scope = Inputs {
            names: &self.names,
            duals: inputs.iter().enumerate().map(dual).collect(),
            effort: Effort::new(usize::MAX),
        };
        let mut interpreter = Interpreter::new(Arithmetic::new("the model"));
        interpreter.arithmetic.has_metric_degrees = units().any(|unit| unit.text().contains(['K', 'C', '℃']));
        let (value, arithmetic) = (interpreter.value(&self.root, &scope)?, interpreter.arithmetic);
        let [y] = &value.items[..] else { return Err(no_lists()) };
        if has_units && y.dimension != unit.dimension().in_formula() {
            return Err(Diagnostic::error(format!(
                "the model gives a quantity in {}, which does not convert to `{unit}`",
                y.dimension
            ))
            .hint("check the inputs' units; a number takes its unit in brackets, as in 20[°C]"));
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

/// A model knows its inputs and nothing else, so that no value enters it without its uncertainty.
struct Inputs<'a> {
    names: &'a [String],
    duals: Vec<Dual>,
    effort: Effort,
}

fn no_lists() -> Diagnostic {
    Diagnostic::error("the formula of a model has one value, and takes no lists")
        .hint("give an input a formula of its own, as in inputs.x.value = \"= mean(all(t))\"")
}

impl Scope for Inputs<'_> {
    fn value(&self, name: &str) -> Fallible<Value> {
        let index = self.names.iter().position(|own| own == name).ok_or_else(no_lists)?;
        Ok(Value::single(self.duals[index].clone(), Written::Unclear))
    }

    fn singles(&self, _: &str) -> Fallible<Value> {
        Err(no_lists())
    }

    fn varies(&self, _: &str) -> bool {
        true
    }

    fn at_points(&self, _: &mut dyn FnMut(&dyn Scope) -> Fallible<()>) -> Fallible<()> {
        Err(no_lists())
    }

    fn once(&self, _: &str, work_out: &mut dyn FnMut() -> Fallible<Value>) -> Fallible<Value> {
        work_out()
    }

    fn effort(&self) -> &Effort {
        &self.effort
    }

    /// They come back with the value instead.
    fn warn(&self, _: Diagnostic) {}
}

impl Expression {
    /// 0 for a constant, 1 for what is linear in the inputs, and more for all else.
    fn degree(&self) -> u32 {
        match self {
            Self::Name(_) => 1,
            Self::Negate(inner) => inner.degree(),
            Self::Gather { aggregate: Aggregate::Sum | Aggregate::Mean, arguments, .. } => {
                arguments.iter().map(Self::degree).max().unwrap_or(0)
            }
            Self::Chain(first, rest) => rest.iter().fold(first.degree(), |left, (operator, right)| match operator {
                Operator::Add | Operator::Subtract => left.max(right.degree()),
                Operator::Multiply => left + right.degree(),
                Operator::Divide => left + 2 * right.degree().min(1),
                Operator::Power => 2 * (left + right.degree()).min(1),
            }),
            _ => 2 * u32::from(self.parts().iter().any(|part| part.degree() > 0)),
        }
    }
}
