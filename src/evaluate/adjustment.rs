//! Which as-found results the as-left ones replace in the overall verdict.

use crate::certificate::{Point, Series, Stage, Verdict};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::job::Job;
use crate::number::Dimension;

/// An as-left point counts as the same point within this fraction of the reference value.
const SAME_POINT: f64 = 0.1;

/// A judged as-left series replaces the as-found ones of its title or, failing that, the one of the same quantity
/// whose title is most like its own. What was never measured again keeps its as-found verdict.
pub fn supersede(all: &mut [Series], job: &Job, problems: &mut Diagnostics) {
    let at = |stage| {
        (0..all.len())
            .filter(|index| all[*index].stage == Some(stage) && all[*index].verdict.is_some())
            .collect::<Vec<_>>()
    };
    let (found, left) = (at(Stage::AsFound), at(Stage::AsLeft));
    let title = |index: usize| all[index].title.as_ref().map(ToString::to_string).unwrap_or_default();
    let has_twin = |index: usize, among: &[usize]| among.iter().any(|other| title(*other) == title(index));
    let mut replaced: Vec<usize> = found.iter().copied().filter(|index| has_twin(*index, &left)).collect();
    for own in left.iter().copied().filter(|own| !has_twin(*own, &found)) {
        let is_open = |index: &usize| {
            !replaced.contains(index)
                && all[*index].points.first().map(quantity) == all[own].points.first().map(quantity)
        };
        let likeness = |index: &usize| strsim::sorensen_dice(&title(*index), &title(own));
        replaced.extend(found.iter().copied().filter(is_open).rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b))));
    }
    let judged = left.iter().flat_map(|index| &all[*index].points).filter(|point| point.verdict.is_some());
    let again: Vec<_> = judged.map(|point| (quantity(point), size(point))).collect();
    let failing = |index: usize| {
        all[index].points.iter().enumerate().filter(|(_, point)| point.verdict.is_some_and(Verdict::is_failure))
    };
    replaced.retain(|index| {
        failing(*index).all(|(_, point)| {
            let own = quantity(point);
            again.iter().any(|(other, _)| *other == own)
        })
    });
    for index in &replaced {
        if let Some((number, _)) = failing(*index).find(|(_, point)| !is_among(point, &again)) {
            let warning = Diagnostic::warning("this point failed as found, and no as-left point lies near it")
                .at(&job.series[*index].points[number].at);
            problems.push(warning.hint(
                "the as-left results decide all the same; measure it again, or move it to a series without a `stage`",
            ));
        }
    }
    replaced.into_iter().for_each(|index| all[index].superseded = true);
}

fn quantity(point: &Point) -> Dimension {
    point.base().and_then(|(_, base)| base.unit.as_ref()).unwrap_or(&point.result.unit).dimension()
}

/// The reference value in coherent units.
fn size(point: &Point) -> Option<f64> {
    point.base().map(|(_, base)| base.value.shifted(base.unit.as_ref().map_or(0, |unit| unit.power())).to_f64())
}

fn is_among(point: &Point, others: &[(Dimension, Option<f64>)]) -> bool {
    let (own, size) = (quantity(point), size(point));
    let is_near = |(a, b): (f64, f64)| (a - b).abs() <= SAME_POINT * a.abs().max(b.abs());
    others.iter().any(|(quantity, other)| size.zip(*other).is_none_or(is_near) && *quantity == own)
}
