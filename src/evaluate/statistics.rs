//! Repeated readings (TGL 0-1319, 9) and Student's t.

use statrs::distribution::{ContinuousCDF, Normal, StudentsT};

use super::measurement::{Measurement, Side};
use crate::diagnostic::{Diagnostic, Fallible, Located};
use crate::job::{Freedom, PooledS};
use crate::number::{Decimal, Rational, Unit, power_of_ten};

/// Degrees of freedom; `None` is infinite.
pub type Dof = Option<Rational>;

pub fn dof(stated: Option<&Freedom>) -> Dof {
    match stated {
        Some(Freedom::Finite(dof)) => Some(dof.to_rational()),
        _ => None,
    }
}

pub fn dof_text(dof: &Dof) -> String {
    dof.as_ref().map_or("∞".into(), |dof| dof.floor().to_string())
}

#[derive(Clone, Debug)]
pub struct Sample {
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
            let sum = |of: &dyn Fn(usize) -> Rational| (0..n).map(of).fold(Rational::ZERO, |sum, term| sum + term);
            sum(&|index| weight(index) * of(&values[index])) / sum(&weight)
        };
        let mean = weighted_mean(&Rational::clone);
        let variance =
            (n > 1).then(|| weighted_mean(&|value| (value - &mean).sqr()) * Rational::from(n) / Rational::from(n - 1));
        Self { n, mean, variance }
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

/// The squares and degrees of freedom of the points that ask for `pooled_s = "series"`, by quantity.
pub struct Pool(Vec<(Unit, Rational, usize)>);

impl Pool {
    pub fn of(measurements: &[Measurement]) -> Self {
        let mut pool: Vec<(Unit, Rational, usize)> = Vec::new();
        let asks = |measurement: &&Measurement| {
            matches!(measurement.point.settings.pooled_s.as_deref(), Some(PooledS::Series))
        };
        for measurement in measurements.iter().filter(asks) {
            for side in measurement.scattering() {
                let Some(variance) = &side.sample.variance else { continue };
                let squares = variance * Rational::from(side.sample.n - 1);
                let shift = |unit: &Unit| measurement.unit.difference_shift_to(unit).ok();
                match pool.iter_mut().find_map(|entry| Some((shift(&entry.0)?, entry))) {
                    Some((shift, (_, sum, dof))) => {
                        *sum += squares * power_of_ten(2 * shift);
                        *dof += side.sample.n - 1;
                    }
                    None => pool.push((measurement.unit.clone(), squares, side.sample.n - 1)),
                }
            }
        }
        Self(pool)
    }

    /// The s of one side of a point: pooled where the point asks for that, else its own.
    pub fn scatter(&self, measurement: &Measurement, side: &Side) -> Fallible<Option<Scatter>> {
        let settings = &measurement.point.settings;
        let applies = measurement.scattering().iter().any(|scattering| scattering.key == side.key);
        let Some(pooled) = settings.pooled_s.as_ref().filter(|_| applies) else { return Ok(side.sample.scatter()) };
        let (variance, dof) = match &pooled.value {
            PooledS::Given(terms) => {
                let terms = Located { value: terms.clone(), at: pooled.at.clone() };
                (measurement.scale().size(&terms, "pooled_s")?.sqr(), dof(settings.pooled_dof.as_ref()))
            }
            PooledS::Series => {
                let found = self
                    .0
                    .iter()
                    .find_map(|(unit, sum, dof)| Some((unit.difference_shift_to(&measurement.unit).ok()?, sum, *dof)));
                let (shift, sum, dof) =
                    found.ok_or_else(|| one_reading("a pooled s").at_key(&pooled.at, "pooled_s"))?;
                (sum * power_of_ten(2 * shift) / Rational::from(dof), Some(Rational::from(dof)))
            }
        };
        Ok(Some(Scatter { n: side.sample.n, variance, dof, pooled: true }))
    }

    /// The s of the point's one set of repeated readings, for `purpose`.
    pub fn required(&self, measurement: &Measurement, purpose: &str) -> Fallible<Scatter> {
        let repeated = measurement.sides.iter().filter(|side| side.sample.n > 1).count();
        match measurement.scattering()[..] {
            [side] if repeated <= 1 => {
                self.scatter(measurement, side)?.ok_or_else(|| one_reading(purpose).at_key(&side.readings.at, side.key))
            }
            _ => Err(Diagnostic::error(format!("{purpose} needs exactly one set of repeated readings"))
                .hint("use a `budget` for a model, or where several sets of readings scatter")),
        }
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
    let t = if v > 10_000.0 {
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
