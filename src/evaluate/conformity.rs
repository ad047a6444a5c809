//! A point's verdict: that of its mean, or of the direction or reading that fares worst.

use super::assessment::{Judgement, assess};
use super::measurement::Measurement;
use super::outcome::Exact;
use super::singles::{self, Single};
use super::uncertainty::Uncertainty;
use crate::certificate::{Conformity, Decisive, Outcome, Singles};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{DecisionRule, GuardBand, Judge};

/// `None` for a point without a specification.
pub fn judge(
    measurement: &Measurement,
    uncertainty: Option<&Uncertainty>,
    (exact, outcome): (&Exact, &Outcome),
    draft: bool,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Option<Judgement>> {
    let settings = &measurement.point.settings;
    let Some(specification) = &settings.specification else { return Ok(None) };
    let needs_u = settings.decision_rule != DecisionRule::Simple && matches!(settings.guard_band, GuardBand::Factor(_));
    if needs_u && exact.uncertainty.is_none() {
        let missing =
            Diagnostic::error("a guard band needs an uncertainty").hint("add one, or use decision_rule = \"simple\"");
        return if draft { Ok(None) } else { Err(missing) };
    }
    let printed_u = outcome.uncertainty.as_ref().map(|u| u.decimal());
    let mut own_warnings = Vec::new();
    let of_mean = assess(measurement, specification, exact, (outcome.value.decimal(), printed_u), &mut own_warnings)?;

    // Of these, the one that fares worst, if that is worse than the mean. Each has the point's U.
    let worst = |singles: Vec<Single>| -> Fallible<Option<(Judgement, Vec<Diagnostic>)>> {
        let mut worst: Option<(Judgement, Vec<Diagnostic>)> = None;
        for Single { key, measurement } in singles {
            let own = Exact { uncertainty: exact.uncertainty.clone(), ..Exact::of(&measurement, uncertainty)? };
            let (value, mut warnings) = (outcome.rounded_alike(&own.value), Vec::new());
            let mut judgement = assess(&measurement, specification, &own, (&value, printed_u), &mut warnings)?;
            if judgement.verdict > worst.as_ref().map_or(of_mean.verdict, |(worst, _)| worst.verdict) {
                judgement.conformity.decisive = Some(Decisive { key, value });
                worst = Some((judgement, warnings));
            }
        }
        Ok(worst)
    };
    let (kind, singles) = to_be_judged(measurement)?;
    let (worst_single, doubtful) = match settings.judge {
        Some(_) => (worst(singles)?, None),
        // A reading that cannot be judged alone does not stop the mean.
        None => (worst(singles)?, singles::extremes(measurement).and_then(worst).ok().flatten()),
    };
    let mut judgement = match worst_single {
        Some((single, its_warnings)) => {
            own_warnings = its_warnings;
            let Conformity { borderline, decisive, .. } = single.conformity;
            Judgement { conformity: Conformity { borderline, decisive, ..of_mean.conformity }, ..single }
        }
        None => of_mean,
    };
    judgement.conformity.judged = kind;
    warnings.extend(own_warnings);
    if let Some((single, _)) =
        doubtful.filter(|(single, _)| single.verdict.is_failure() && !judgement.verdict.is_failure())
    {
        let result = single.conformity.decisive.map(|single| single.value.to_string()).unwrap_or_default();
        warnings.push(Diagnostic::warning("the mean passes, but a single reading does not").hint(format!(
            "its result is {result} {}; say which counts, with judge = \"mean\" or \"each\"",
            exact.unit
        )));
    }
    Ok(Some(judgement))
}

/// What must lie within the limits besides the mean.
fn to_be_judged<'a>(measurement: &Measurement<'a>) -> Fallible<(Option<Singles>, Vec<Single<'a>>)> {
    let judge = measurement.point.settings.judge;
    if judge == Some(Judge::Mean) {
        return Ok((None, Vec::new()));
    }
    let mut singles = singles::directions(measurement)?;
    if judge == Some(Judge::Each) {
        if measurement.model.iter().flat_map(|(_, model)| &model.inputs).any(|x| x.sample.n > 1) {
            return Err(Diagnostic::error("judge = \"each\" does not apply to the readings of a model's inputs")
                .hint("the model is evaluated once, at their means"));
        }
        singles.extend(singles::extremes(measurement)?);
        if measurement.scattering().iter().any(|side| side.sample.n > 1) {
            return Ok((Some(Singles::Readings), singles));
        }
    }
    Ok(((!singles.is_empty()).then_some(Singles::Directions), singles))
}
