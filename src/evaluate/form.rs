//! Which keys of a point go together, and which unit the point is in.

use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::job::ReadingKey::{Correction, Error, Falling, Indication, Measured, Nominal, Reference, Rising};
use crate::job::{Point, ReadingKey, Readings};
use crate::number::{Decimal, Named, Unit};

/// The keys that go together, `nominal` aside.
const FORMS: &[&[ReadingKey]] = &[
    &[Reference, Indication],
    &[Reference, Rising, Falling],
    &[Measured],
    &[Error],
    &[Correction],
    &[Reference, Error],
    &[Reference, Correction],
    &[Indication, Error],
    &[Indication, Correction],
    &[Reference, Indication, Error],
    &[Reference, Indication, Correction],
];

/// Refuses keys that do not go together. Returns the key that a model stands in for.
pub fn check(point: &Point) -> Fallible<Option<ReadingKey>> {
    let given: Vec<ReadingKey> = point.readings().map(|(key, _)| key).filter(|key| *key != Nominal).collect();
    let model_key = match (&point.settings.model, &given[..]) {
        (None, keys) if FORMS.contains(&keys) => None,
        (None, [Measured, Error | Correction]) if point.has(Nominal) => None,
        (Some(_), []) => Some(Measured),
        (Some(_), [Reference]) => Some(Indication),
        (Some(_), [Indication]) => Some(Reference),
        _ => return Err(misfit(point)),
    };
    check_corrections(point, &given)?;
    Ok(model_key)
}

fn misfit(point: &Point) -> Diagnostic {
    let mut keys: Vec<String> = point.readings().map(|(key, _)| format!("`{}`", key.name())).collect();
    if point.settings.model.is_some() {
        keys.push("a `model`".into());
    }
    let message = match keys.len() {
        0 => "the point has no readings".into(),
        1 => format!("the point has only {}", keys[0]),
        _ => format!("a point cannot be evaluated from {}", keys.join(" and ")),
    };
    Diagnostic::error(message).hint(
        "give `reference` and `indication`, `nominal` and `measured`, `measured` alone, or the lab's own `error` or \
         `correction`",
    )
}

/// The lab's own error is final, so nothing corrects it.
fn check_corrections(point: &Point, given: &[ReadingKey]) -> Fallible<()> {
    let refuse = |key: &str, at: &Location| {
        Err(Diagnostic::error(format!("`{key}` has no reading to correct"))
            .at_key(at, key)
            .hint("remove it, or set it only on the points it is for"))
    };
    let is_final = given.iter().any(|key| key.is_labs_own());
    let has_item = given.iter().any(|key| key.is_of_item());
    match (&point.settings.known_correction, &point.settings.reference_correction) {
        (Some(terms), _) if is_final || !has_item => refuse("known_correction", &terms.at),
        (_, Some(terms)) if is_final || !point.has(Reference) => refuse("reference_correction", &terms.at),
        _ => Ok(()),
    }
}

/// The `unit` setting or, where every reading names its own, that of the first.
pub fn unit(point: &Point) -> Fallible<Unit> {
    if let Some(unit) = &point.settings.unit {
        return Ok(unit.clone());
    }
    let readings = point.readings().flat_map(|(_, readings)| readings.iter());
    let named: Option<Vec<&Unit>> =
        readings.filter_map(|reading| reading.given.typed()).map(|quantity| quantity.unit.as_ref()).collect();
    match named.as_deref() {
        Some([first, ..]) => Ok(first.counted()),
        _ => Err(Diagnostic::error("the point has no unit")
            .hint("add `unit` to the series; write unit = \"1\" for a pure number")),
    }
}

/// The weights, if they are for these `count` readings.
pub fn weights(point: &Point, key: ReadingKey, count: usize) -> Fallible<Option<&[Decimal]>> {
    let Some(weights) = &point.weights else { return Ok(None) };
    let may_repeat = |readings: &Readings| readings.len() > 1 || readings[0].given.formula().is_some();
    let lists: Vec<_> = point.readings().filter(|(_, readings)| may_repeat(readings)).collect();
    let problem = match lists[..] {
        _ if point.settings.pooled_s.is_some() => "`weights` and `pooled_s` do not go together",
        [(weighted, _)] if weighted != key => return Ok(None),
        [_] if count == weights.len() && count > 1 => return Ok(Some(weights)),
        _ => "`weights` do not match the readings",
    };
    Err(Diagnostic::error(problem)
        .at_key(&weights.at, "weights")
        .hint("give one list of readings and one weight for each; their s comes from the weights"))
}
