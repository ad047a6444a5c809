//! What a procedure derives: quantities, summary values, criteria, classes and fits.
//!
//! Formulas ask the [`Engine`] for values by name, so the order in which a job defines them does not matter.

mod built_in;
mod criteria;
mod engine;
mod least_squares;
mod memory;
mod names;
mod preconditions;
mod printed_fit;
mod regression;
mod standards;
mod stated;
mod wording;

pub use engine::{Engine, Place};
pub use names::check as check_names;
pub use preconditions::check as check_preconditions;

use super::Steps;
use crate::certificate::Series;
use crate::diagnostic::Diagnostics;

/// Completes a series whose points all have their results.
pub fn add(place: Place, series: &mut Series, steps: Steps, problems: &mut Diagnostics) {
    for (at, point) in place.points().zip(&mut series.points) {
        stated::add_quantities(at, point, steps, problems);
        wording::add_formulas(at, point);
    }
    stated::add_summary(place, series, steps, problems);
    let fit = printed_fit::add(place, series, steps);
    problems.take(fit);
    criteria::add(place, series, steps, problems);
    if steps == Steps::Kept {
        place.points().zip(&mut series.points).for_each(|(at, point)| point.steps.extend(at.taken_from_standards()));
        series.steps.extend(place.taken_from_standards());
    }
}
