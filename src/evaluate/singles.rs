//! A point as its single directions or readings give it, where their mean could hide that one is out of tolerance.

use super::measurement::Measurement;
use super::side::Side;
use crate::diagnostic::Fallible;
use crate::job::ReadingKey::{Falling, Reference, Rising};
use crate::job::{ReadingKey, ResultKind};
use crate::number::Rational;

pub struct Single<'a> {
    pub key: ReadingKey,
    pub measurement: Measurement<'a>,
}

fn is_hysteresis(measurement: &Measurement) -> bool {
    measurement.point.settings.result.as_deref() == Some(&ResultKind::Hysteresis)
}

/// The point with one value of `side`, and perhaps the reference value that was read with it.
fn single<'a>(
    whole: &Measurement<'a>,
    side: &Side,
    value: &Rational,
    reference: Option<&Rational>,
) -> Fallible<Single<'a>> {
    let mut readings = match side.key {
        // The other direction takes the same value, so that their mean is this one.
        Rising | Falling if !is_hysteresis(whole) => vec![(Rising, value), (Falling, value)],
        key => vec![(key, value)],
    };
    readings.extend(reference.map(|reference| (Reference, reference)));
    Ok(Single { key: side.key, measurement: whole.with_only(&readings)? })
}

/// The mean of each direction. Empty for a point that has none, or whose result is their difference.
pub fn directions<'a>(whole: &Measurement<'a>) -> Fallible<Vec<Single<'a>>> {
    let sides = whole.sides.iter().filter(|side| matches!(side.key, Rising | Falling) && !is_hysteresis(whole));
    sides.map(|side| single(whole, side, &side.sample.mean, None)).collect()
}

/// Of each list, the two readings that give the least and the greatest error. All others lie between them.
pub fn extremes<'a>(whole: &Measurement<'a>) -> Fallible<Vec<Single<'a>>> {
    let mut singles = Vec::new();
    for side in whole.scattering().into_iter().filter(|side| side.sample.n > 1) {
        let is_partner = |reference: &&Side| {
            whole.point.settings.paired && side.key.is_of_item() && reference.sample.n == side.sample.n
        };
        let partner = whole.side(Reference).filter(is_partner);
        let reference = |index: usize| partner.map(|partner| &partner.sample.values[index]);
        let error = |index: &usize| &side.sample.values[*index] - reference(*index).unwrap_or(&Rational::ZERO);
        for index in [(0..side.sample.n).min_by_key(error), (0..side.sample.n).max_by_key(error)].into_iter().flatten()
        {
            singles.push(single(whole, side, &side.sample.values[index], reference(index))?);
        }
    }
    Ok(singles)
}
