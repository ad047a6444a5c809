//! Repeated readings (TGL 0-1319, 9) and Student's t.

use std::rc::Rc;

use statrs::distribution::{ContinuousCDF, Normal, StudentsT};

use super::formulas::Formulas;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::Meaning;
use crate::job::{Freedom, Given};
use crate::number::{Decimal, Rational, Unit, sum};

/// Above so many degrees of freedom, t comes from its expansion about the normal quantile.
const MANY_DEGREES: f64 = 10_000.0;
/// In percent. Below this, a certificate states what k = 2 covers instead of "about 95 %".
const LOW_COVERAGE: f64 = 93.0;

/// Degrees of freedom; `None` is infinite.
pub type Dof = Option<Rational>;

pub fn dof(stated: Option<&Freedom>, formulas: &Formulas) -> Fallible<Dof> {
    let Some(Freedom::Finite(stated)) = stated else { return Ok(None) };
    let dof = match &stated.value {
        Given::Typed(dof) => Ok(dof.to_rational()),
        Given::Formula(formula) => formulas.value(formula, &stated.at, "dof")?.number_in(&Unit::one(), Meaning::Value),
    };
    let refuse = || Diagnostic::error("the degrees of freedom must be greater than zero").hint("check the formula");
    dof.and_then(|dof| if dof > Rational::ZERO { Ok(Some(dof)) } else { Err(refuse()) })
        .map_err(|error| error.at_key(&stated.at, "dof"))
}

pub fn dof_text(dof: &Dof) -> String {
    dof.as_ref().map_or("∞".into(), |dof| dof.floor().to_string())
}

#[derive(Clone, Debug)]
pub struct Sample {
    pub values: Rc<[Rational]>,
    pub n: usize,
    pub mean: Rational,
    /// s², from two readings up.
    pub variance: Option<Rational>,
}

impl Sample {
    /// Mean (9.1) and s with n - 1 (9.2). Weights are scaled to a sum of n, so s²/n stays the variance of the mean.
    pub fn of(values: &[Rational], weights: Option<&[Decimal]>) -> Self {
        let n = values.len();
        let weight = |index: usize| weights.map_or(Rational::ONE, |weights| weights[index].to_rational());
        let weighted_mean = |of: &dyn Fn(&Rational) -> Rational| {
            sum((0..n).map(|index| weight(index) * of(&values[index]))) / sum((0..n).map(weight))
        };
        let mean = weighted_mean(&Rational::clone);
        let mean_square = || weighted_mean(&|value| (value - &mean).sqr());
        let variance = (n > 1).then(|| mean_square() * Rational::from(n) / Rational::from(n - 1));
        Self { values: values.into(), n, mean, variance }
    }

    pub fn scatter(&self) -> Option<Scatter> {
        let variance = self.variance.clone()?;
        Some(Scatter { n: self.n, variance, dof: Some(Rational::from(self.n - 1)), pooled: false })
    }
}

/// The s that holds for n readings.
#[derive(Clone, Debug)]
pub struct Scatter {
    pub n: usize,
    pub variance: Rational,
    pub dof: Dof,
    pub pooled: bool,
}

impl Scatter {
    pub fn variance_of_mean(&self) -> Rational {
        &self.variance / Rational::from(self.n)
    }
}

pub fn one_reading(purpose: &str) -> Diagnostic {
    Diagnostic::error(format!("{purpose} needs a standard deviation, and one reading has none"))
        .hint("give two readings or more, or a `pooled_s` from earlier work")
}

/// The two-sided t for `percent` at the truncated degrees of freedom (GUM, G.3 and G.4), to two decimals.
pub fn student_t(percent: &Decimal, dof: Option<&Rational>) -> Fallible<Decimal> {
    let p = 0.5 + percent.to_f64() / 200.0;
    let v = dof.map_or(f64::INFINITY, |dof| dof.floor().to_f64().value());
    let t = if v > MANY_DEGREES {
        // statrs drifts, and then hangs, at many degrees of freedom.
        let z = Normal::standard().inverse_cdf(p);
        z + (z.powi(3) + z) / (4.0 * v)
    } else {
        let fewer = |_| {
            Diagnostic::error("there is less than one degree of freedom").hint("check each `dof` and the correlations")
        };
        StudentsT::new(0.0, 1.0, v).map_err(fewer)?.inverse_cdf(p)
    };
    Ok(Decimal::new((t * 100.0).round() as i64, -2))
}

/// The probability in whole percent that k = 2 covers at the truncated degrees of freedom, if that is below 93 %.
pub fn low_coverage_of_two(dof: &Rational) -> Option<Decimal> {
    // Less than one cannot be truncated.
    let v = if *dof < Rational::ONE { dof.to_f64().value() } else { dof.floor().to_f64().value().min(1000.0) };
    let percent = 200.0 * StudentsT::new(0.0, 1.0, v).ok()?.cdf(2.0) - 100.0;
    (percent < LOW_COVERAGE).then(|| Decimal::new(percent.round() as i64, 0))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Student's density, integrated from −2 to 2, gives 0.554 at half a degree of freedom, 0.705 at one and 0.884 at four.
    #[test]
    fn k_of_two_covers_less_at_few_degrees_of_freedom() {
        for (tenths, percent) in [(5, 55), (19, 70), (40, 88)] {
            assert_eq!(low_coverage_of_two(&Decimal::new(tenths, -1).to_rational()), Some(Decimal::new(percent, 0)));
        }
    }
}
