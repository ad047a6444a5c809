//! Of the facts that a workbook states more than once, the likeliest; and those that it lacks.

use indexmap::IndexMap;

use super::facts::{Fact, entry};
use super::plan::{Entry, Plan};
use super::question::{Question, Topic};
use super::sheets::Surveyed;
use crate::diagnostic::quoted;
use crate::spreadsheet::Workbook;

/// What a certificate needs, in the order of the file.
const REQUIRED: [&str; 8] = [
    "certificate.number",
    "certificate.calibrated",
    "certificate.issued",
    "certificate.approved_by",
    "customer.name",
    "item.description",
    "item.serial",
    "method.procedure",
];

/// A value whose score is within this of the best one's is asked about.
const CLOSE: u32 = 2;

/// Of equals, the first.
fn likeliest<'a>(
    sheets: &'a [Surveyed],
    report: &Surveyed,
    questions: &mut Vec<Question>,
) -> IndexMap<&'a str, &'a Fact<'a>> {
    let mut by_key: IndexMap<&str, Vec<(&Fact, u32)>> = IndexMap::new();
    for sheet in sheets.iter().filter(|sheet| !sheet.is_of_another_certificate(report)) {
        let is_printed = std::ptr::eq(sheet, report) || sheet.is_named_as_report();
        // On a list or a budget, `Type` and `Temperature` head columns.
        let is_of_the_form = is_printed || sheet.facts.iter().any(|fact| fact.identifies() && fact.is_specific());
        for fact in sheet.facts.iter().filter(|fact| is_of_the_form || fact.is_stated()) {
            by_key.entry(&fact.key).or_default().push((fact, score(fact) + 2 * u32::from(is_printed)));
        }
    }
    let mut best = IndexMap::new();
    for (key, all) in by_key {
        let Some(&(fact, score)) = all.iter().rev().max_by_key(|(_, score)| *score) else { continue };
        let is_rival =
            |(other, own): &&(&Fact, u32)| own + CLOSE >= score && other.identifies() && other.value() != fact.value();
        if let Some((rival, _)) = all.iter().find(is_rival).filter(|_| fact.identifies()) {
            let [taken, other] = [fact, rival].map(|fact| format!("{} in {}", quoted(&fact.value()), fact.place()));
            let text = format!("Is `{key}` {taken}, and not {other}? It is taken so.");
            questions.push(Topic::WhichFact.ask(format!("{taken}; {other}"), text));
        }
        best.insert(key, fact);
    }
    best
}

/// A longer label says more than `Date` or `Number` alone.
fn score(fact: &Fact) -> u32 {
    let merits =
        [(fact.is_filled(), 12), (fact.certainty > 0.9, 3), (fact.certainty >= 0.5, 2), (fact.is_specific(), 2)];
    merits.into_iter().filter(|(has, _)| *has).map(|(_, points)| points).sum()
}

pub fn add_facts(plan: &mut Plan, sheets: &[Surveyed], report: &Surveyed, workbook: &Workbook) {
    let best = likeliest(sheets, report, &mut plan.questions);
    plan.facts.extend(date_order(best.values().copied(), &mut plan.questions));
    let mut entries: Vec<Entry> = best.values().map(|fact| entry(fact, workbook)).collect();
    let is_given = |key: &str| {
        entries
            .iter()
            .any(|entry| !entry.is_off && (entry.key == key || (key == "item.serial" && entry.key == "item.asset_id")))
    };
    let missing: Vec<&str> = REQUIRED.into_iter().filter(|key| !is_given(key)).collect();
    entries.extend(
        missing.iter().filter(|key| !best.contains_key(**key)).map(|key| Entry::text(key, "", "not found").off()),
    );
    let tables = ["certificate", "customer", "item", "method", "environment"];
    entries.sort_by_key(|entry| tables.iter().position(|table| entry.key.starts_with(table)).unwrap_or(tables.len()));
    plan.facts.extend(entries);
    if !missing.is_empty() {
        let text = format!("A certificate also needs: {}. Point to each, or type it.", missing.join(", "));
        plan.questions.push(Topic::MissingFacts.ask("", text));
    }
}

/// `02.03.2026` as text needs to be told.
fn date_order<'a>(facts: impl Iterator<Item = &'a Fact<'a>>, questions: &mut Vec<Question>) -> Option<Entry> {
    let parts = |text: &str| {
        text.split(['.', '/', '-']).map(|part| part.trim().parse::<u32>().ok()).collect::<Option<Vec<_>>>()
    };
    let dates: Vec<(String, Vec<u32>)> = facts
        .filter(|fact| fact.is_date())
        .map(Fact::value)
        .filter_map(|text| Some((text.clone(), parts(&text)?)))
        .collect();
    let (example, _) = dates.iter().find(|(_, parts)| parts.len() == 3 && parts[0] <= 31)?;
    let shows = |day: usize| dates.iter().any(|(_, parts)| parts.len() == 3 && parts[0] <= 31 && parts[day] > 12);
    if !shows(0) && !shows(1) {
        questions.push(Topic::DateOrder.ask(
            example,
            format!("Does the day come first in {}? It is taken so; otherwise set dates = \"mdy\".", quoted(example)),
        ));
    }
    Some(Entry::text("workbook.dates", if shows(1) { "mdy" } else { "dmy" }, format!("for {}", quoted(example))))
}
