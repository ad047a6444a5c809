//! Lists of readings that were taken together (GUM, 5.2.3 and H.2).
//!
//! Each set of simultaneous readings gives one result, to first order. Their scatter holds all the covariances, and has
//! n - 1 degrees of freedom.

use std::collections::BTreeMap;

use super::measurement::Measurement;
use super::statistics::Sample;
use super::term::Term;
use crate::certificate::{Figure, Repeated};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Distribution, ReadingKey, ResultKind};
use crate::number::{Decimal, Rational, sum};

/// The readings behind a term, and the result's derivative by them, with its sign.
fn readings_of<'a>(term: &Term, measurement: &'a Measurement) -> Option<(&'a Sample, Rational)> {
    let result = measurement.point.settings.result.as_deref();
    let sign = |key: ReadingKey| match key {
        // These do not enter the result, so nothing of theirs can cancel.
        _ if key.is_set_point() && result == Some(&ResultKind::Value) => None,
        _ if !key.is_labs_own() && measurement.sides.iter().any(|side| side.key.is_labs_own()) => None,
        ReadingKey::Nominal if measurement.point.has(ReadingKey::Reference) => None,
        ReadingKey::Reference | ReadingKey::Nominal => Some(Rational::NEG_ONE),
        ReadingKey::Rising if result == Some(&ResultKind::Hysteresis) => Some(Rational::NEG_ONE),
        _ => Some(Rational::ONE),
    };
    match term.readings? {
        Repeated::Readings(key) => Some((&measurement.side(key)?.sample, sign(key)? * &term.sensitivity)),
        Repeated::Input => {
            let (key, model) = measurement.model.as_ref()?;
            let x = model.inputs.iter().find(|x| term.name.as_ref().is_some_and(|name| name.get("") == x.name))?;
            Some((&x.sample, sign(*key)? * &term.sensitivity))
        }
        Repeated::Paired => None,
    }
}

/// Replaces the terms of equally long lists by one.
pub fn merge(terms: &mut Vec<Term>, measurement: &Measurement, warnings: &mut Vec<Diagnostic>) -> Fallible<()> {
    let point = measurement.point;
    if point.weights.is_some() || point.settings.pooled_s.is_some() {
        return Err(Diagnostic::error("`paired` does not go with `weights` or `pooled_s`")
            .hint("the scatter of paired readings comes from the pairs themselves"));
    }
    let mut by_length: BTreeMap<usize, Vec<(usize, &Sample, Rational)>> = BTreeMap::new();
    for (index, term) in terms.iter().enumerate() {
        if let Some((sample, slope)) = readings_of(term, measurement) {
            by_length.entry(sample.n).or_default().push((index, sample, slope));
        }
    }
    if by_length.len() > 1 && by_length.values().any(|lists| lists.len() == 1) {
        warnings.push(
            Diagnostic::warning(
                "`paired` is set, but a list of readings has a length of its own, and counts as independent",
            )
            .hint("check whether a reading is missing"),
        );
    }
    by_length.retain(|_, lists| lists.len() > 1);
    let mut merged = Vec::new();
    for (n, lists) in &by_length {
        let result_at = |at: usize| sum(lists.iter().map(|(_, sample, slope)| slope * &sample.values[at]));
        let results: Vec<Rational> = (0..*n).map(result_at).collect();
        merged.extend(Sample::of(&results, None).scatter().map(|scatter| Term {
            name: None,
            readings: Some(Repeated::Paired),
            distribution: Some(Distribution::Normal),
            variance: scatter.variance_of_mean(),
            unit: measurement.unit.of_difference(),
            sensitivity: Rational::ONE,
            shown_sensitivity: Figure::typed(Decimal::new(1, 0), None),
            dof: scatter.dof,
        }));
    }
    let is_merged = |index: usize| by_length.values().flatten().any(|(own, ..)| *own == index);
    merged.extend(terms.drain(..).enumerate().filter(|(index, _)| !is_merged(*index)).map(|(_, term)| term));
    *terms = merged;
    Ok(())
}
