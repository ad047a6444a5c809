//! Readings that a procedure refuses, because it would make a wrong number of them.

use super::engine::Place;
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible};
use crate::formula::Scope;
use crate::job::Precondition;

/// Stops at the first that is not met, since later ones may lean on it.
pub fn check(series: Place, problems: &mut Diagnostics) {
    for precondition in &series.series().preconditions {
        let is_of_points = precondition.test.varies(&|name| series.varies(name));
        let places: Vec<Place> = if is_of_points { series.points().collect() } else { vec![series] };
        let errors: Vec<Diagnostic> = places.into_iter().filter_map(|place| met(precondition, place).err()).collect();
        if !errors.is_empty() {
            problems.extend(errors);
            return;
        }
    }
}

/// One that has nothing to go by is met.
fn met(precondition: &Precondition, place: Place) -> Fallible<()> {
    let Precondition { test, message, hint } = precondition;
    if place.located(test.holds(&place, &test.at, "test"))? != Some(false) {
        return Ok(());
    }
    let at = place.point().map_or(&place.series().at, |point| &point.at);
    Err(Diagnostic::error(message.to_string())
        .at(at)
        .hint(hint.to_string())
        .hint(format!("this is asked for in {}", test.at)))
}
