//! A series' results as floats in one unit, on a scale on which all can be seen.

use crate::certificate::{Figure, FigureKey, Outcome, Point, RelativeTo, ResultKind, Series};
use crate::number::{Basis, Bound, Decimal, Rational, Unit};

const MIN_POINTS: usize = 3;
/// Where one point's band is this many times another's, the small ones would vanish on a common scale.
const UNEVEN: f64 = 50.0;

/// How a limit goes on beside its point.
#[derive(Clone, Copy)]
pub enum Course {
    /// `share` of it grows with the value. It is drawn as such, or `per_value`.
    Known { share: f64, per_value: bool },
    /// It comes from a formula.
    Unknown,
}

/// A point in the units of its group's first.
#[derive(Clone)]
pub struct Datum<'a> {
    pub point: &'a Point,
    pub result: &'a Outcome,
    pub base: &'a Figure,
    pub x: f64,
    pub y: f64,
    pub u: f64,
    /// How far the falling result lies above `y`, and the rising one below.
    pub half_hysteresis: Option<f64>,
    pub limits: [Option<f64>; 2],
    pub guard_band: Option<f64>,
    pub course: Course,
}

fn size(figure: &Figure) -> Option<f64> {
    Some((figure.value.to_rational() * figure.unit.as_ref()?.size()).to_f64().value())
}

impl<'a> Datum<'a> {
    /// `None` if the point is not of the same kind and quantity as `first`.
    pub fn of(point: &'a Point, first: &Point) -> Option<Self> {
        let (base, result, first_result) = (point.base()?.1, point.result.as_ref()?, first.result.as_ref()?);
        let in_unit = |unit: &Unit| base.unit.as_ref()?.convert(&base.value.to_rational(), unit).ok();
        let x = in_unit(first.base()?.1.unit.as_ref()?)?.to_f64().value();
        let scale = result
            .unit
            .factor_to(&first_result.unit)
            .ok()
            .filter(|_| result.kind == first_result.kind)?
            .to_f64()
            .value();
        // A value is plotted as its distance from the nominal value.
        let centre = if result.kind == ResultKind::Value { in_unit(&result.unit)? } else { Rational::ZERO };
        let height = |value: &Decimal| (value.to_rational() - &centre).to_f64().value() * scale;
        let limit = |bound: &Option<Bound>| Some(height(&bound.as_ref()?.value));
        let u = result.uncertainty.as_ref().map_or(0.0, |u| u.decimal().to_f64() * scale);
        // What one of the result's units comes to in coherent units of the readings.
        let whole = match result.relative_to {
            Some(RelativeTo::Reference) => size(base),
            Some(_) => result.full_scale.as_ref().or(result.span.as_ref()).and_then(size),
            None => Some(1.0),
        };
        let step = whole.map(|whole| whole * result.unit.size().to_f64().value());
        let sign = if result.kind == ResultKind::Correction { -1.0 } else { 1.0 };
        let hysteresis = point.figures.get(&FigureKey::Hysteresis).and_then(size).zip(step);
        let conformity = point.conformity.as_ref();
        Some(Self {
            point,
            result,
            base,
            x,
            y: height(result.value.decimal()),
            u,
            half_hysteresis: hysteresis.map(|(hysteresis, step)| sign * scale * hysteresis / step / 2.0),
            limits: conformity.map_or([None; 2], |conformity| [limit(&conformity.lower), limit(&conformity.upper)]),
            guard_band: conformity.and_then(|conformity| {
                let fixed = conformity.guard_band_size.as_ref().map(|size| size.to_f64() * scale);
                conformity.guard_band.as_ref().map(|factor| factor.to_f64() * u).or(fixed).filter(|band| *band > 0.0)
            }),
            course: course(point, result, size(base).zip(step)),
        })
    }

    pub fn extent(&self) -> impl Iterator<Item = f64> {
        let reach = self.u + self.half_hysteresis.unwrap_or(0.0).abs();
        [self.y - reach, self.y + reach].into_iter().chain(self.limits.into_iter().flatten())
    }

    /// How far a height lies within the nearer limit.
    pub fn margin(&self, y: f64) -> f64 {
        let [lower, upper] = self.limits;
        lower.map(|lower| y - lower).into_iter().chain(upper.map(|upper| upper - y)).fold(f64::INFINITY, f64::min)
    }

    fn band(&self) -> f64 {
        self.extent().map(f64::abs).fold(0.0, f64::max)
    }

    fn tolerance(&self) -> Option<f64> {
        self.point.conformity.as_ref()?.tolerance.as_ref().and(self.limits[1]).filter(|size| *size > 0.0)
    }

    fn divide(&mut self, divisor: f64) {
        let [lower, upper] = &mut self.limits;
        let optional = [lower, upper, &mut self.half_hysteresis, &mut self.guard_band].into_iter().flatten();
        [&mut self.y, &mut self.u].into_iter().chain(optional).for_each(|value| *value /= divisor);
    }
}

/// `sizes` are those of the reference value and of the result's unit, both coherent.
fn course(point: &Point, result: &Outcome, sizes: Option<(f64, f64)>) -> Course {
    let Some(conformity) = &point.conformity else { return Course::Unknown };
    let (Some(terms), Some(tolerance), Some((value, step))) = (&conformity.specification, &conformity.tolerance, sizes)
    else {
        let is_typed = conformity.tolerance.is_none()
            && conformity.lower.iter().chain(&conformity.upper).all(|bound| bound.converted.is_none());
        return if is_typed { Course::Known { share: 0.0, per_value: false } } else { Course::Unknown };
    };
    let is_in_percent = point.base().and_then(|(_, base)| base.unit.as_ref()).is_some_and(Unit::is_percentage);
    let fraction = terms.0.iter().map(|term| match &term.basis {
        Basis::Unit(unit) if unit.is_fraction() && !is_in_percent => {
            term.amount.to_f64() * unit.size().to_f64().value()
        }
        Basis::Reading(unit) => term.amount.to_f64() * unit.size().to_f64().value(),
        _ => 0.0,
    });
    let share = (fraction.sum::<f64>() * value / (tolerance.to_f64() * step)).abs();
    Course::Known {
        share: if share.is_finite() { share.min(1.0) } else { 0.0 },
        per_value: result.relative_to == Some(RelativeTo::Reference),
    }
}

/// One for each quantity that has three points or more.
pub fn groups(series: &Series) -> Vec<Vec<Datum<'_>>> {
    let mut groups: Vec<Vec<Datum>> = Vec::new();
    for point in series.points.iter().filter(|point| point.plot) {
        match groups.iter_mut().find_map(|group| Some((Datum::of(point, group[0].point)?, group))) {
            Some((datum, group)) => group.push(datum),
            None => groups.extend(Datum::of(point, point).map(|datum| vec![datum])),
        }
    }
    groups.retain(|group| group.len() >= MIN_POINTS);
    groups
}

/// What the heights are in.
pub enum Scale {
    PercentOfTolerance,
    PercentOfValue,
    Unit(Unit),
}

fn unevenness(bands: impl Iterator<Item = f64> + Clone) -> f64 {
    bands.clone().fold(0.0, f64::max) / bands.filter(|band| *band > 0.0).fold(f64::INFINITY, f64::min)
}

pub fn rescale(data: &mut [Datum]) -> Scale {
    let (unit, is_relative) = (data[0].result.unit.clone(), data[0].result.kind == ResultKind::RelativeError);
    let uneven = unevenness(data.iter().map(Datum::band));
    if uneven >= UNEVEN && data.iter().all(|datum| datum.tolerance().is_some()) {
        for datum in data {
            datum.divide(datum.tolerance().unwrap_or(1.0) / 100.0);
            datum.course = Course::Known { share: 0.0, per_value: false };
        }
        return Scale::PercentOfTolerance;
    }
    let shift =
        data[0].base.unit.as_ref().and_then(|own| own.shift_to(&unit)).filter(|_| !is_relative && uneven >= UNEVEN);
    let is_more_even = data.iter().all(|datum| datum.x != 0.0)
        && unevenness(data.iter().map(|datum| datum.band() / datum.x.abs())) < uneven;
    if let Some(shift) = shift.filter(|_| is_more_even) {
        for datum in data {
            datum.divide(datum.x.abs() * 10f64.powi(shift) / 100.0);
            if let Course::Known { per_value, .. } = &mut datum.course {
                *per_value = true;
            }
        }
        return Scale::PercentOfValue;
    }
    // A smaller prefix spares the ticks their leading zeros.
    let largest = data.iter().map(Datum::band).fold(0.0, f64::max);
    let smaller = (largest > 0.0 && largest < 0.01)
        .then(|| unit.with_larger_prefix(largest.log10().floor() as i32 - 1))
        .flatten();
    let (unit, shift) = smaller.unwrap_or((unit, 0));
    data.iter_mut().for_each(|datum| datum.divide(10f64.powi(shift)));
    Scale::Unit(unit)
}
