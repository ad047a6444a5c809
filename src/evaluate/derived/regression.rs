//! A series' fit: its formulas at each point, the solution, and what other formulas may ask of it.

use super::least_squares::{self, Bounded, Observation, Solution};
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::evaluate::readings::own_unit;
use crate::formula::{Formula, Meaning, Scope, Value};
use crate::job::{BuiltInName, Fit};
use crate::number::{Rational, Unit, sqrt};

pub struct Regression {
    /// By point. One whose y was left out has none.
    pub observations: Vec<Option<Observation>>,
    pub solution: Solution,
    /// Those of y and of each term, in which all numbers here are.
    pub unit: Unit,
    pub term_units: Vec<Unit>,
    /// The square of s: of the residuals themselves, with weights scaled to a mean of 1.
    pub variance: Rational,
    /// What the cofactors are multiplied by to give covariances.
    pub unit_variance: Rational,
    pub dof: usize,
    /// y as it was at the first point, which knows whether it is a temperature.
    y: Value,
    approximate: bool,
}

/// One of a fit's formulas, taken at every point in the unit that it has at the first.
struct Column<'a> {
    formula: &'a Formula,
    at: &'a Location,
    key: &'static str,
    first: Option<(Value, Unit)>,
    approximate: bool,
}

impl<'a> Column<'a> {
    fn new(formula: &'a Formula, at: &'a Location, key: &'static str) -> Self {
        Self { formula, at, key, first: None, approximate: false }
    }

    fn value(&self, point: &dyn Scope) -> Fallible<Value> {
        self.formula.value(point, self.at, self.key)
    }

    fn number(&mut self, value: &Value) -> Fallible<Rational> {
        self.approximate |= value.approximate;
        let unit = self.first.as_ref().map_or_else(|| own_unit(value), |(_, unit)| Ok(unit.clone()));
        let number = unit.and_then(|unit| {
            let number = value.number_in(&unit, Meaning::Value)?;
            self.first.get_or_insert((value.clone(), unit));
            Ok(number)
        });
        number.map_err(|error| error.at_key(self.at, self.key))
    }

    fn at(&mut self, point: &dyn Scope) -> Fallible<Rational> {
        self.number(&self.value(point)?)
    }

    fn unit(&self) -> Unit {
        self.first.as_ref().map_or_else(Unit::one, |(_, unit)| unit.clone())
    }
}

impl Regression {
    pub fn of(fit: &Fit, series: &dyn Scope) -> Fallible<Self> {
        let mut y = Column::new(&fit.y, &fit.y.at, "y");
        let mut terms: Vec<Column> = fit.terms.iter().map(|term| Column::new(term, &fit.terms.at, "terms")).collect();
        let mut weights = fit.weights.as_ref().map(|weights| Column::new(weights, &weights.at, "weights"));
        let mut observations = Vec::new();
        series.at_points(&mut |point| {
            let value = y.value(point)?;
            let mut observe = || {
                Ok(Observation {
                    y: y.number(&value)?,
                    terms: terms.iter_mut().map(|term| term.at(point)).collect::<Fallible<_>>()?,
                    weight: weights.as_mut().map_or(Ok(Rational::ONE), |weights| weight(weights, point))?,
                })
            };
            let observation: Fallible<Option<Observation>> =
                if value.is_absent() { Ok(None) } else { observe().map(Some) };
            observations.push(observation?);
            Ok(())
        })?;
        let used: Vec<&Observation> = observations.iter().flatten().collect();
        let solution = solve(fit, &used)?;
        let dof = used.len() - terms.len();
        let mut bounded = Bounded::default();
        let squares =
            bounded.sum(used.iter().map(|point| &point.weight * (&point.y - solution.value_at(&point.terms)).sqr()));
        let mean_weight = bounded.sum(used.iter().map(|point| point.weight.clone())) / Rational::from(used.len());
        let of_unit_weight = squares / Rational::from(dof);
        let known = weights.as_ref().map(|weights| known_unit_variance(weights, &y.unit())).transpose()?.flatten();
        let approximate =
            solution.approximate || terms.iter().chain(&weights).chain([&y]).any(|column| column.approximate);
        Ok(Self {
            variance: &of_unit_weight / mean_weight,
            unit_variance: known.unwrap_or(of_unit_weight),
            unit: y.unit(),
            term_units: terms.iter().map(Column::unit).collect(),
            y: y.first.map_or_else(Value::absent, |(value, _)| value),
            approximate: approximate || bounded.was_cut,
            observations,
            solution,
            dof,
        })
    }

    pub fn is_of_temperature_differences(&self) -> bool {
        self.y.is_temperature_difference()
    }

    fn marked(&self, mut value: Value) -> Value {
        value.approximate |= self.approximate;
        value
    }

    /// `fitted` or `residual`.
    pub fn at_point(&self, index: usize, name: BuiltInName) -> Value {
        let Some(point) = &self.observations[index] else { return Value::absent() };
        let fitted = self.solution.value_at(&point.terms);
        let value = match name {
            BuiltInName::Fitted => Value::new(&fitted, &self.unit, self.y.meaning()),
            _ => Value::new(&(&point.y - fitted), &self.unit, Meaning::Difference),
        };
        self.marked(value)
    }

    pub fn variance_of(&self, coefficient: usize) -> Rational {
        &self.solution.cofactors[coefficient][coefficient] * &self.unit_variance
    }

    /// `s`, a coefficient `c0`, or its standard uncertainty `u0`.
    pub fn part(&self, name: &str) -> Fallible<Value> {
        let count = self.term_units.len();
        let index = |letter: char| name.strip_prefix(letter)?.parse::<usize>().ok().filter(|index| *index < count);
        let root = |square: &Rational| {
            let root = sqrt(square);
            (root.sqr() != *square, root)
        };
        let ((is_rounded, number), term) = match (index('c'), index('u')) {
            (Some(index), _) => ((false, self.solution.coefficients[index].clone()), &self.term_units[index]),
            (_, Some(index)) => (root(&self.variance_of(index)), &self.term_units[index]),
            _ if name == "s" => (root(&self.variance), &Unit::one()),
            _ => {
                return Err(Diagnostic::error(format!("unknown name `fit.{name}` in the formula")).hint(format!(
                    "there are fit.s, fit.c0 to fit.c{0} and their uncertainties fit.u0 to fit.u{0}",
                    count - 1
                )));
            }
        };
        let mut value = Value::quotient(&number, &self.unit, term);
        value.approximate |= is_rounded;
        Ok(self.marked(value))
    }
}

fn weight(weights: &mut Column, point: &dyn Scope) -> Fallible<Rational> {
    Some(weights.at(point)?).filter(|weight| *weight > Rational::ZERO).ok_or_else(|| {
        Diagnostic::error("a weight of the fit is not greater than zero")
            .at_key(weights.at, "weights")
            .hint("check its formula")
    })
}

/// Weights 1/u² say how uncertain each y is. Pure numbers say only which count more, and the scatter must tell the rest.
fn known_unit_variance(weights: &Column, y: &Unit) -> Fallible<Option<Rational>> {
    let unit = weights.unit();
    if unit.text() == "1" {
        return Ok(None);
    }
    if !unit.dimension().times(&y.dimension(), 2).in_formula().is_one() {
        return Err(Diagnostic::error(format!("the fit's weights are in the unit `{unit}`, and y is in `{y}`"))
            .at_key(weights.at, "weights")
            .hint("give 1 / u^2 with u in the unit of y, or pure numbers"));
    }
    Ok(Some(Rational::ONE / (unit.size() * y.size().sqr())))
}

fn solve(fit: &Fit, observations: &[&Observation]) -> Fallible<Solution> {
    let count = fit.terms.len();
    if observations.len() <= count {
        return Err(Diagnostic::error(format!("the fit has too few points: {} for {count} terms", observations.len()))
            .at(&fit.at)
            .hint("it needs more points than terms, or its uncertainty cannot be known"));
    }
    least_squares::solve(observations, count).map_err(|index| {
        Diagnostic::error(format!(
            "the fit is singular: its term {} adds nothing to those before it",
            quoted(&fit.terms[index].text)
        ))
        .at_key(&fit.terms.at, "terms")
        .hint("remove that term, or measure at more different points")
    })
}
