//! A point's way from its readings to its verdict, for an auditor.

use super::assessment::Judgement;
use super::measurement::Measurement;
use super::model::Estimate;
use super::outcome::Exact;
use super::pooling::Pool;
use super::readings::Read;
use super::statistics::dof_text;
use super::uncertainty::Uncertainty;
use crate::certificate::{Outcome, Repeated, Rounding, UncertaintyKind};
use crate::job::{Settings, Source};
use crate::number::{Digits, Named, Pair, Quantity, Rational, Real, Unit, power_of_ten, significant};

const DIGITS: i32 = 15;

pub type Steps = Vec<(String, String)>;

/// All digits of a number that ends, else fifteen and an ellipsis.
pub fn real(value: &Real) -> String {
    let digits = significant(value, DIGITS);
    if value.compare(&digits.to_rational()).is_eq() {
        digits.trimmed().padded(0).to_string()
    } else {
        format!("{digits}…")
    }
}

pub fn rational(value: &Rational) -> String {
    real(&value.into())
}

pub fn readings(readings: &[Read], unit: Option<&Unit>) -> String {
    let with_unit = |own: &Quantity| Quantity { unit: own.unit.as_ref().or(unit).cloned(), ..own.clone() };
    let each = |reading: &Read| {
        let (typed, at) = (with_unit(&reading.quantity), reading.at.short());
        match &reading.formula {
            Some(formula) => {
                let unit = typed.unit.map(|unit| format!(" {unit}")).unwrap_or_default();
                format!("{}{unit} [{at}, {}]", rational(&reading.exact), formula.text)
            }
            None => {
                let bound = reading.bound.map(|bound| format!("{} ", bound.name())).unwrap_or_default();
                format!("{bound}{typed} [{at}{}]", if reading.computed { ", formula" } else { "" })
            }
        }
    };
    readings.iter().map(each).collect::<Vec<_>>().join(", ")
}

pub fn steps(
    measurement: &Measurement,
    pool: &Pool,
    uncertainty: Option<&Uncertainty>,
    exact: &Exact,
    result: &Outcome,
    pair: Option<&Pair>,
    judgement: Option<&Judgement>,
) -> Steps {
    let mut steps = inputs(measurement, pool);
    let (settings, unit) = (&measurement.point.settings, &exact.unit);
    steps.push(("result".into(), format!("{} = {} {unit}, unrounded", exact.kind.name(), rational(&exact.value))));
    if let Some((uncertainty, u)) = uncertainty.zip(exact.uncertainty.as_ref()) {
        steps.extend(origin(uncertainty, measurement));
        steps.push(("U".into(), format!("{} {unit}, unrounded", real(u))));
    }
    let rule = match &result.rounding {
        Rounding::Rule { rule, digits: Some(Digits::AsStated) } => {
            format!("{} ({}), U as stated, to at most 2 significant", rule.name(), rule.clause())
        }
        Rounding::Rule { rule, digits: Some(digits) } => {
            format!("{} ({}), U to {} significant", rule.name(), rule.clause(), digits.name())
        }
        Rounding::Rule { rule, digits: None } => format!("{} ({})", rule.name(), rule.clause()),
        Rounding::Interval { interval, mode } => format!("{} to multiples of {interval} {unit}", mode.name()),
    };
    steps.push(("rule".into(), rule));
    steps.push(("place".into(), format!("{} {unit}", rational(&power_of_ten(result.value.decimal().place())))));
    if let Some(pair) = pair.filter(|_| !settings.rounding.is_directed()) {
        let guard = if pair.guarded {
            "raised U: rounding to the nearest would have lowered it by more than 5 %"
        } else {
            "did not apply"
        };
        steps.push(("5 % rule".into(), guard.into()));
    }
    if let Some((uncertainty, cmc)) = uncertainty.and_then(|u| Some((u, u.cmc.as_ref()?))) {
        let effect = match &uncertainty.below_cmc {
            Some(before) => format!("raised U from {} {}", real(before), measurement.unit),
            None if result.raised_to_cmc => "raised U: rounding to the nearest would have fallen below it".into(),
            None => "did not apply".into(),
        };
        steps.push(("CMC".into(), format!("{} {}, {effect}", rational(cmc), measurement.unit)));
    }
    let u = result.uncertainty.as_ref().map(|u| format!(", U = {u} {unit}")).unwrap_or_default();
    steps.push(("printed".into(), format!("{}{} {unit}{u}", result.value, result.mark.map_or("", Named::name))));
    steps.extend(judgement.map(|judgement| ("verdict".into(), comparison(judgement, settings))));
    steps
}

pub fn inputs(measurement: &Measurement, pool: &Pool) -> Steps {
    let (unit, mut steps) = (&measurement.unit, Steps::new());
    for side in &measurement.sides {
        let mut text = readings(&side.readings, Some(unit).filter(|_| !side.scaled));
        if side.scaled || side.sample.n > 1 {
            let name = if side.sample.n > 1 { "mean" } else { "times the scale constant" };
            text += &format!("; {name} {} {unit}", rational(&side.sample.mean));
        }
        if let Ok(Some(scatter)) = pool.scatter(measurement, side) {
            text += &format!(
                ", n = {}, {}s = {} {unit}",
                scatter.n,
                if scatter.pooled { "pooled " } else { "" },
                real(&Real::root(scatter.variance))
            );
        }
        if let Some(correction) = &side.correction {
            text += &format!("; known correction {} {unit}", rational(correction));
        }
        steps.push((side.key.name().into(), text));
    }
    if let Some((formula, (key, model))) = measurement.point.settings.model.as_ref().zip(measurement.model.as_ref()) {
        let input = |x: &Estimate| {
            (
                x.name.into(),
                format!(
                    "{}; sensitivity {} {unit} per {}",
                    readings(&x.readings, Some(&x.unit)),
                    rational(&x.sensitivity),
                    x.unit
                ),
            )
        };
        steps.extend(model.inputs.iter().map(input));
        steps.push((key.name().into(), format!("{} = {} {unit}", formula.text, rational(&model.value))));
    }
    steps
}

/// Where U comes from.
fn origin(uncertainty: &Uncertainty, measurement: &Measurement) -> Steps {
    let (unit, mut steps) = (&measurement.unit, Steps::new());
    match &measurement.point.settings.source {
        Some(Source::Stated(terms)) => {
            steps.push(("uncertainty".into(), format!("{} [{}]", terms.value, terms.at.short())))
        }
        Some(Source::SystematicBound(terms)) => steps
            .push(("uncertainty".into(), format!("t s/√n + {} [{}] (TGL 0-1319, 11)", terms.value, terms.at.short()))),
        _ => {}
    }
    if let Some(budget) = &uncertainty.budget {
        for term in &budget.terms {
            let name = term
                .name
                .iter()
                .map(ToString::to_string)
                .chain(term.readings.map(|repeated| match repeated {
                    Repeated::Paired => "scatter of the readings taken together".into(),
                    _ => format!("scatter of {}", repeated.name()),
                }))
                .collect::<Vec<_>>()
                .join(", ");
            let distribution = term.distribution.map_or("error limit", Named::name);
            steps.push((
                "term".into(),
                format!(
                    "{name} ({distribution}): {} {unit}, dof {}",
                    real(&Real::root(term.contribution())),
                    dof_text(&term.dof)
                ),
            ));
        }
        if let Some(part) = &budget.second_order {
            steps.push(("second order".into(), format!("adds {} to the variance (GUM, 5.1.2)", rational(part))));
        }
        steps.push(("combined".into(), format!("{} {unit}", real(&Real::root(budget.variance.clone())))));
    }
    if let Some(k) = &uncertainty.k {
        let how = match uncertainty.kind {
            UncertaintyKind::Student => "from Student's t",
            UncertaintyKind::Dominant => "from the rectangular terms that dominate",
            _ => "fixed",
        };
        let dof = uncertainty.dof.as_ref().map(|dof| format!(", {} effective degrees of freedom", dof_text(dof)));
        steps.push(("k".into(), format!("{k}, {how}{}", dof.unwrap_or_default())));
    }
    steps
}

fn comparison(judgement: &Judgement, settings: &Settings) -> String {
    let judged = &judgement.judged;
    let sides = judgement.limits.iter().map(|limit| {
        let value = limit
            .compared(&judged.value, settings.compare)
            .map_or_else(|| rational(&judged.value), |rounded| rounded.to_string());
        let sign = limit.relation().name();
        format!(
            "{value} against {sign} {}",
            limit.written.as_ref().map_or_else(|| rational(&limit.value), ToString::to_string)
        )
    });
    let band = judgement.acceptance.guard_band(judged.uncertainty.as_ref());
    let band = if band.is_zero() { String::new() } else { format!(", guard band {}", real(&band)) };
    format!(
        "{}{}: {} (rule {}{band}; compare {})",
        judgement.verdict.name(),
        judgement
            .conformity
            .decisive
            .as_ref()
            .map(|single| format!(", by `{}` alone", single.key.name()))
            .unwrap_or_default(),
        sides.collect::<Vec<_>>().join(" and "),
        settings.decision_rule.name(),
        settings.compare.name()
    )
}
