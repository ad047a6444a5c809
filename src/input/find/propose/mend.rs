//! Takes out of a proposal what `check --draft` would refuse, and says so.

use super::plan::{Entry, Plan, Series};
use super::question::{Question, Topic};

/// The first error that a layout's text gives, if any.
pub type Check<'a> = &'a dyn Fn(&str) -> Option<String>;

/// Without these there is no point.
const ESSENTIAL: [&str; 11] = [
    "unit",
    "points",
    "quantities.set_value",
    "nominal",
    "reference",
    "indication",
    "measured",
    "rising",
    "falling",
    "error",
    "correction",
];

pub fn until_accepted(plan: &mut Plan, check: Check) {
    let refusal = |plan: &Plan| check(&plan.to_toml());
    if refusal(plan).is_none() {
        return;
    }
    // Each piece is added to what has been accepted so far.
    let mut accepted = Plan::default();
    for fact in &mut plan.facts {
        accepted.facts.push(fact.clone());
        if let Some(reason) = refusal(&accepted) {
            accepted.facts.pop();
            fact.withdraw(&reason);
            plan.questions.push(refused(format!("Where is `{}`? What was found is refused: {reason}.", fact.key)));
        }
    }
    plan.standards.retain(|standard| {
        let reason = refusal(&Plan { standards: vec![standard.clone()], ..accepted.clone() });
        plan.questions.extend(
            reason.iter().map(|reason| refused(format!("The standard {} is left out: {reason}.", standard[0].comment))),
        );
        reason.is_none()
    });
    for series in &mut plan.series {
        mend(series, &|series| refusal(&Plan { series: vec![series.clone()], ..accepted.clone() }));
    }
}

fn refused(text: String) -> Question {
    Topic::Refused.ask("", text)
}

fn entries(series: &mut Series) -> impl Iterator<Item = &mut Entry> {
    series
        .settings
        .iter_mut()
        .chain(series.tables.iter_mut().flat_map(|table| &mut table.fields))
        .filter(|entry| !entry.is_off)
}

fn without(series: &Series, keys: &[String], reason: &str) -> Series {
    let mut series = series.clone();
    entries(&mut series).filter(|entry| keys.contains(&entry.key)).for_each(|entry| entry.withdraw(reason));
    series
}

fn mend(series: &mut Series, refusal: &dyn Fn(&Series) -> Option<String>) {
    let Some(reason) = refusal(series) else { return };
    let mut optional: Vec<String> =
        entries(series).map(|entry| entry.key.clone()).filter(|key| !ESSENTIAL.contains(&key.as_str())).collect();
    optional.sort_by_key(|key| (key != "uncertainty", key.clone()));
    optional.dedup();
    if let Some(reason) = refusal(&without(series, &optional, &reason)) {
        series.is_off = true;
        return series.questions.push(refused(format!(
            "How is this table to be read? It is left out, because as proposed it is refused: {reason}."
        )));
    }
    // Back in one by one, the uncertainty first.
    for index in 0..optional.len() {
        if let Some(reason) = refusal(&without(series, &optional[index + 1..], "")) {
            *series = without(series, &optional[index..=index], &reason);
            series
                .questions
                .push(refused(format!("What is to become of `{}`? It is left out: {reason}.", optional[index])));
        }
    }
}
