//! Statistics, budgets and conformity: a `Job` into a `Certificate`. No I/O.

mod adjustment;
mod agreement;
mod assessment;
mod bound;
mod budget;
mod conformity;
mod correlation;
mod dates;
mod derived;
mod dominant;
mod explain;
mod figures;
mod form;
mod formulas;
mod limit;
mod measurement;
mod model;
mod noise;
mod outcome;
mod paired;
mod point;
mod pooling;
mod readings;
mod scatter;
mod second_order;
mod series;
mod side;
mod singles;
mod size;
mod specification;
mod statistics;
mod term;
mod tolerance;
mod type_b;
mod uncertainty;
mod unused;

use crate::certificate::{Certificate, Series, Stage, Verdict};
use crate::diagnostic::Diagnostics;
use crate::job::{FORMAT, Job};
use derived::Engine;

/// Whether each point keeps the steps that `check --explain` shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Steps {
    #[default]
    Dropped,
    Kept,
}

/// Evaluates every point that can be. The certificate is whole only if no error was added to `problems`.
pub fn evaluate(job: &Job, steps: Steps, problems: &mut Diagnostics) -> Certificate {
    dates::check(&job.facts, problems);
    let engine = Engine::new(job);
    let mut series: Vec<Series> =
        (0..job.series.len()).map(|index| series::evaluate(&engine, index, steps, problems)).collect();
    problems.extend(engine.warnings());
    adjustment::supersede(&mut series, job, problems);
    let worst = |counts: fn(&Series) -> bool| {
        series.iter().filter(|series| counts(series)).filter_map(|series| series.verdict).max()
    };
    let adjusted = series.iter().any(|series| series.superseded);
    Certificate {
        format: FORMAT,
        draft: job.draft,
        lab: job.profile.lab.clone(),
        facts: job.facts.clone(),
        verdict: job.facts.checks.iter().filter_map(Verdict::of_check).chain(worst(|series| !series.superseded)).max(),
        verdict_as_found: worst(|series| series.stage == Some(Stage::AsFound)).filter(|_| adjusted),
        series,
    }
}
