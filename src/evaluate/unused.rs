//! Settings that have no effect at a point, which the lab may believe they have.

use super::measurement::Measurement;
use crate::certificate::{Outcome, UncertaintyKind};
use crate::diagnostic::Diagnostic;
use crate::job::{CoverageFactor, DecisionRule, GuardBand, Judge, RelativeTo, ResultKind};
use crate::number::{Decimal, Rational};

pub fn warnings(measurement: &Measurement, result: &Outcome, has_budget: bool) -> impl Iterator<Item = Diagnostic> {
    let settings = &measurement.point.settings;
    let (has_u, has_readings) = (result.uncertainty.is_some(), !measurement.scattering().is_empty());
    let other_mode = settings.mode.is_some_and(|mode| mode != settings.rounding.value_mode());
    let own_band = match &settings.guard_band {
        GuardBand::Factor(factor) => factor.to_rational() != Rational::ONE && !factor.is_zero(),
        GuardBand::Size(_) => true,
    };
    let own_k = matches!(&settings.k.value, CoverageFactor::Fixed(k) if k.trimmed() != Decimal::new(2, 0));
    [
        (has_u && settings.interval.is_some(), "interval", "the uncertainty sets the place"),
        (
            has_u && settings.interval.is_none() && other_mode,
            "mode",
            "it goes with `interval`; a result with an uncertainty follows `rounding`",
        ),
        (
            settings.show_relative && measurement.unit.level().is_some(),
            "show_relative",
            "a percentage of a level means nothing",
        ),
        (settings.show_budget && !has_budget, "show_budget", "there is no budget"),
        (
            !settings.correlations.is_empty() && !has_budget,
            "correlations",
            "they go with a `budget` or a model's inputs",
        ),
        (
            settings.paired && !has_budget && settings.judge != Some(Judge::Each),
            "paired",
            "it goes with a `budget` or a model's inputs",
        ),
        (
            settings.second_order && (measurement.model.is_none() || !has_budget),
            "second_order",
            "it goes with a model's inputs",
        ),
        (settings.dof.is_some() && has_budget, "dof", "in a budget, each term has its own"),
        (
            own_k && has_u && !matches!(result.uncertainty_kind, Some(UncertaintyKind::Expanded)),
            "k",
            "this uncertainty has no coverage factor",
        ),
        (settings.pooled_s.is_some() && !has_readings, "pooled_s", "it does not apply to a model's inputs"),
        (settings.show_statistics && !has_readings, "show_statistics", "it does not apply to a model's inputs"),
        (
            settings.scale_constant.is_some() && !measurement.sides.iter().any(|side| side.scaled),
            "scale_constant",
            "the point has no reading on a scale",
        ),
        (
            settings.relative_to != RelativeTo::Reference
                && settings.result.is_none()
                && result.kind != ResultKind::RelativeError,
            "relative_to",
            "it goes with result = \"relative-error\"",
        ),
        (
            own_band && settings.decision_rule == DecisionRule::Simple && settings.specification.is_some(),
            "guard_band",
            "the decision rule is `simple`",
        ),
    ]
    .into_iter()
    .filter(|(is_unused, ..)| *is_unused)
    .map(|(_, key, reason)| Diagnostic::warning(format!("`{key}` has no effect here")).hint(reason))
}
