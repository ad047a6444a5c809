//! Which s holds for a point's readings: their own, one from earlier work, or one pooled over the series.

use super::measurement::Measurement;
use super::side::Side;
use super::statistics::{Scatter, dof, one_reading};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Point, PooledS};
use crate::number::{Named, Rational, Unit};

/// The squares and degrees of freedom of the points that ask for `pooled_s = "series"`, by quantity.
#[derive(Default)]
pub struct Pool(Vec<Pooled>);

/// What the points of one quantity add up to.
struct Pooled {
    unit: Unit,
    /// The sum of the squared deviations, in `unit` squared.
    squares: Rational,
    dof: usize,
}

impl Pool {
    pub fn takes(point: &Point) -> bool {
        matches!(point.settings.pooled_s.as_deref(), Some(PooledS::Series))
    }

    pub fn of(measurements: &[Measurement]) -> Self {
        let mut pool: Vec<Pooled> = Vec::new();
        for measurement in measurements.iter().filter(|measurement| Self::takes(measurement.point)) {
            for side in measurement.scattering() {
                let Some(variance) = &side.sample.variance else { continue };
                let dof = side.sample.n - 1;
                let squares = variance * Rational::from(dof);
                let factor = |unit: &Unit| measurement.unit.factor_to(unit).ok();
                match pool.iter_mut().find_map(|entry| Some((factor(&entry.unit)?, entry))) {
                    Some((factor, entry)) => {
                        entry.squares += squares * factor.sqr();
                        entry.dof += dof;
                    }
                    None => pool.push(Pooled { unit: measurement.unit.clone(), squares, dof }),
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
            PooledS::Given(size) => (
                measurement.scale().size(size, "pooled_s")?.sqr(),
                dof(settings.pooled_dof.as_ref(), &measurement.formulas)?,
            ),
            PooledS::Series => {
                let found =
                    self.0.iter().find_map(|entry| Some((entry.unit.factor_to(&measurement.unit).ok()?, entry)));
                let (factor, entry) = found.ok_or_else(|| one_reading("a pooled s").at_key(&pooled.at, "pooled_s"))?;
                (&entry.squares * factor.sqr() / Rational::from(entry.dof), Some(Rational::from(entry.dof)))
            }
        };
        Ok(Some(Scatter { n: side.sample.n, variance, dof, pooled: true }))
    }

    /// The s of the point's one set of repeated readings, for `purpose`.
    pub fn required(&self, measurement: &Measurement, purpose: &str) -> Fallible<Scatter> {
        let repeated = measurement.sides.iter().filter(|side| side.sample.n > 1).count();
        match measurement.scattering()[..] {
            [side] if repeated <= 1 => self
                .scatter(measurement, side)?
                .ok_or_else(|| one_reading(purpose).at_key(&side.readings.at, side.key.name())),
            _ => Err(Diagnostic::error(format!("{purpose} needs exactly one set of repeated readings"))
                .hint("use a `budget` for a model, or where several sets of readings scatter")),
        }
    }
}
