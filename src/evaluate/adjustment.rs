//! Which as-found results the as-left ones replace in the overall verdict.

use crate::certificate::{Criterion, Point, Series, Stage, Verdict};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::job::Job;
use crate::number::{Dimension, Rational, Unit};

/// An as-left point counts as the same point within this fraction of the reference value.
const SAME_POINT: f64 = 0.1;

/// Marks the as-found series that were measured again. What never was keeps its as-found verdict.
pub fn supersede(all: &mut [Series], job: &Job, problems: &mut Diagnostics) {
    let (found, left) = (judged_at(all, Stage::AsFound), judged_at(all, Stage::AsLeft));
    let left_points = left.iter().flat_map(|index| &all[*index].points).filter(|point| point.verdict.is_some());
    let criteria_left: Vec<_> = left.iter().flat_map(|index| all[*index].all_criteria()).collect();
    let is_judged_again =
        |failed: &Criterion| criteria_left.iter().any(|again| again.name == failed.name && again.verdict.is_some());
    let again: Vec<_> = left_points.map(|point| (quantity(point), size(point))).collect();
    let is_quantity_measured_again = |point: &Point| again.iter().any(|(other, _)| *other == quantity(point));
    for index in counterparts(all, &found, &left) {
        let is_failing = |(_, point): &(usize, &Point)| point.verdict.is_some_and(Verdict::is_failure);
        let failing: Vec<(usize, &Point)> = all[index].points.iter().enumerate().filter(is_failing).collect();
        let criteria = all[index].all_criteria();
        let mut failed = criteria.iter().filter(|criterion| criterion.verdict == Some(Verdict::Fail));
        if !failing.iter().all(|(_, point)| is_quantity_measured_again(point)) || !failed.all(is_judged_again) {
            continue;
        }
        if let Some((number, _)) = failing.iter().find(|(_, point)| !is_among(point, &again)) {
            let warning = Diagnostic::warning("this point failed as found, and no as-left point lies near it")
                .at(&job.series[index].points[*number].at);
            problems.push(warning.hint(
                "the as-left results decide all the same; measure it again, or move it to a series without a `stage`",
            ));
        }
        all[index].superseded = true;
    }
}

fn judged_at(all: &[Series], stage: Stage) -> Vec<usize> {
    (0..all.len()).filter(|index| all[*index].stage == Some(stage) && all[*index].verdict.is_some()).collect()
}

/// An as-left series stands for the as-found ones of its title or, failing that, for the one of the same quantity
/// whose title is most like its own.
fn counterparts(all: &[Series], found: &[usize], left: &[usize]) -> Vec<usize> {
    let title = |index: usize| all[index].title.as_ref().map(ToString::to_string).unwrap_or_default();
    let has_twin = |index: usize, among: &[usize]| among.iter().any(|other| title(*other) == title(index));
    let quantity_of = |index: usize| all[index].points.first().map(quantity);
    let mut taken: Vec<usize> = found.iter().copied().filter(|index| has_twin(*index, left)).collect();
    for own in left.iter().copied().filter(|own| !has_twin(*own, found)) {
        let is_open = |index: &usize| !taken.contains(index) && quantity_of(*index) == quantity_of(own);
        let likeness = |index: &usize| strsim::sorensen_dice(&title(*index), &title(own));
        // Reversed, so that the first of equals wins.
        let most_alike = found.iter().copied().filter(is_open).rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        taken.extend(most_alike);
    }
    taken
}

fn quantity(point: &Point) -> Dimension {
    let of_result =
        point.result.as_ref().map(|result| &result.unit).or(point.conformity.as_ref().map(|judged| &judged.unit));
    point.base().and_then(|(_, base)| base.unit.as_ref()).or(of_result).map(Unit::dimension).unwrap_or_default()
}

/// The reference value in coherent units.
fn size(point: &Point) -> Option<f64> {
    point.base().map(|(_, base)| {
        (base.value.to_rational() * base.unit.as_ref().map_or(Rational::ONE, Unit::size)).to_f64().value()
    })
}

fn is_among(point: &Point, others: &[(Dimension, Option<f64>)]) -> bool {
    let (own, size) = (quantity(point), size(point));
    let is_near = |(a, b): (f64, f64)| (a - b).abs() <= SAME_POINT * a.abs().max(b.abs());
    others.iter().any(|(quantity, other)| size.zip(*other).is_none_or(is_near) && *quantity == own)
}
