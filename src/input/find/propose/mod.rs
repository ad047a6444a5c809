//! Proposes a layout for a lab's own workbook. Nothing is decided silently: each choice has its comment, and each doubt
//! its question.
//!
//! [`spots`] sorts the cells, [`blocks`] finds the tables, [`columns`] and [`shape`] say what each column is, [`fields`]
//! and [`series`] make keys of that, [`places`] and [`facts`] say where things are, and [`mend`] takes out what is refused.

mod around;
mod blocks;
mod cards;
mod columns;
mod facts;
mod fields;
mod groups;
mod legend;
mod mend;
mod places;
mod plan;
mod question;
mod sentences;
mod series;
mod shape;
mod sides;
mod spots;
mod sums;
mod tables;
mod vocabulary;

use indexmap::IndexMap;

pub use mend::Check;

use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::job::DecimalMark;
use crate::spreadsheet::{Sheet, Workbook};
use facts::Fact;
use groups::Group;
use plan::{Entry, Plan};
use question::{Asked, Question, Topic};
use spots::{Spots, shows_decimal};
use vocabulary::TextKind;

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

#[derive(serde::Serialize)]
pub struct Proposal {
    /// The questions as a comment, to go before the layout.
    pub preface: String,
    pub layout: String,
    pub questions: Vec<Asked>,
}

struct Surveyed<'a> {
    rows: &'a Spots<'a>,
    groups: Vec<Group<'a>>,
    other_numbers: Vec<String>,
    facts: Vec<Fact<'a>>,
    standards: Vec<Vec<Entry>>,
}

/// How much a sheet looks like the one that is printed. An earlier field outweighs all later ones.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    has_tables: bool,
    is_named_as_report: bool,
    has_uncertainty: bool,
    has_results: bool,
    is_not_working: bool,
    facts: usize,
}

impl<'a> Surveyed<'a> {
    fn of((rows, columns): &'a (Spots<'a>, Spots<'a>)) -> Self {
        let (groups, other_numbers) = groups::of(rows, columns);
        let (standards, of_standards) = facts::standards(rows).unwrap_or_default();
        let taken: Vec<_> = groups.iter().flat_map(Group::rows).chain([of_standards]).collect();
        Self { rows, facts: facts::of(rows, &taken), groups, other_numbers, standards }
    }

    fn name(&self) -> &str {
        &self.rows.grid.sheet().name
    }

    fn has_uncertainty(&self) -> bool {
        self.groups.iter().any(Group::has_uncertainty)
    }

    /// In a column, or once for the whole sheet.
    fn states_uncertainty(&self) -> bool {
        self.rows.all().any(|spot| {
            spot.roles.contains(&vocabulary::Role::Uncertainty) || vocabulary::plain(&spot.text) == "budget"
        })
    }

    fn is_headed(&self) -> bool {
        self.groups.iter().any(Group::is_headed)
    }

    fn is_named_as_report(&self) -> bool {
        vocabulary::says(self.name(), TextKind::Report)
    }

    fn is_working(&self) -> bool {
        vocabulary::says(self.name(), TextKind::Working) && !self.is_named_as_report()
    }

    fn rank(&self) -> Rank {
        Rank {
            has_tables: !self.groups.is_empty(),
            is_named_as_report: self.is_named_as_report(),
            has_uncertainty: self.has_uncertainty(),
            has_results: self.groups.iter().any(Group::has_results),
            is_not_working: !self.is_working(),
            facts: self.facts.len(),
        }
    }
}

/// `check` says what `calcert check --draft` would refuse in a layout's text.
pub fn propose(workbook: &Workbook, name: &str, check: Check) -> Fallible<Proposal> {
    let visible: Vec<&Sheet> = workbook.sheets.iter().filter(|sheet| !sheet.hidden).collect();
    let showing = |mark: char| {
        visible.iter().flat_map(|sheet| sheet.rows().texts()).filter(|(.., text)| shows_decimal(text, mark)).count()
    };
    let has_commas = showing(',') > showing('.');
    let mark = if has_commas { DecimalMark::Comma } else { DecimalMark::Point };
    let spots: Vec<_> =
        visible.iter().map(|sheet| (Spots::of(sheet.rows(), mark), Spots::of(sheet.columns(), mark))).collect();
    let sheets: Vec<Surveyed> = spots.iter().map(Surveyed::of).collect();
    // Of equals, the first.
    let best = sheets.iter().rev().max_by_key(|sheet| sheet.rank());
    let report = best.filter(|best| !best.groups.is_empty()).ok_or_else(|| {
        Diagnostic::error("found no table of results in the workbook")
            .at(&workbook.at)
            .hint("a table is found by its numbers, so use a copy of the form that is filled in; or write the layout as the manual shows")
    })?;
    let mut plan = Plan::default();
    add_series(&mut plan, &sheets, report, workbook);
    let hidden = workbook.sheets.iter().filter(|sheet| sheet.hidden && !sheet.is_empty());
    plan.passed_over.extend(hidden.map(|sheet| format!("sheet {}: hidden", quoted(&sheet.name))));
    plan.facts.extend(
        has_commas.then(|| Entry::text("workbook.decimal", ",", "numbers that are stored as text have decimal commas")),
    );
    add_facts(&mut plan, &sheets, report, workbook);
    plan.standards =
        sheets.iter().map(|sheet| sheet.standards.clone()).find(|standards| !standards.is_empty()).unwrap_or_default();
    mend::until_accepted(&mut plan, check);
    Ok(Proposal { preface: plan.preface(name), layout: plan.to_toml(), questions: plan.all_questions() })
}

/// The report's tables, and those of other sheets that are further pages and not its workings.
fn add_series(plan: &mut Plan, sheets: &[Surveyed], report: &Surveyed, workbook: &Workbook) {
    let reported: Vec<Vec<&String>> = report.groups.iter().map(Group::fingerprint).collect();
    for sheet in sheets {
        let repeats = |group: &Group| {
            reported.iter().any(|own| own.starts_with(&group.fingerprint()) || group.fingerprint().starts_with(own))
        };
        let is_a_page = vocabulary::plain(sheet.name()).trim_end_matches(|c: char| c.is_ascii_digit())
            == vocabulary::plain(report.name()).trim_end_matches(|c: char| c.is_ascii_digit());
        let is_alike = sheet.is_named_as_report() == report.is_named_as_report()
            && sheet.has_uncertainty() == report.has_uncertainty()
            && sheet.is_working() == report.is_working();
        let is_further = !sheet.is_working() && !sheet.groups.iter().any(repeats) && sheet.states_uncertainty();
        // A budget or a specification has a column for U too, but none that is headed as readings.
        let is_of_its_kind = sheet.is_headed() || !report.is_headed();
        let is_aside = |group: &Group| group.is_side_test() && report.groups.iter().any(Group::has_results);
        let is_printed = std::ptr::eq(sheet, report) || is_a_page;
        if is_printed || (is_of_its_kind && (is_alike || is_further) && !sheet.groups.iter().all(is_aside)) {
            if !is_printed && !sheet.groups.is_empty() {
                let text = format!(
                    "Does sheet {} hold results of this certificate too? Its tables are read; if not, remove their series.",
                    quoted(sheet.name())
                );
                plan.questions.push(Topic::FurtherSheet.ask(sheet.name(), text));
            }
            for group in &sheet.groups {
                let series = series::describe(group, sheet.rows, workbook);
                plan.series.push(if is_aside(group) { series::set_aside(series) } else { series });
            }
            plan.passed_over.extend(sheet.other_numbers.clone());
        } else if !sheet.groups.is_empty() {
            plan.questions.push(Topic::Workings.ask(
                sheet.name(),
                format!(
                    "Is {} the report? Sheet {} has tables too, and they are taken for its workings.",
                    quoted(report.name()),
                    quoted(sheet.name())
                ),
            ));
        }
    }
}

fn add_facts(plan: &mut Plan, sheets: &[Surveyed], report: &Surveyed, workbook: &Workbook) {
    let mut best: IndexMap<&str, (&Fact, f64)> = IndexMap::new();
    for sheet in sheets {
        for fact in &sheet.facts {
            let is_printed = std::ptr::eq(sheet, report) || sheet.is_named_as_report();
            // A longer label says more than `Date` or `Number` alone.
            let score = 4.0 * f64::from(fact.is_filled())
                + f64::from(is_printed)
                + f64::from(fact.certainty >= 0.5)
                + f64::from(fact.is_specific())
                + f64::from(fact.certainty > 0.9) * 1.5;
            if best.get(fact.key.as_str()).is_none_or(|(_, known)| score > *known) {
                best.insert(&fact.key, (fact, score));
            }
        }
    }
    plan.facts.extend(date_order(best.values().map(|(fact, _)| *fact), &mut plan.questions));
    let mut entries: Vec<Entry> = best.values().map(|(fact, _)| facts::entry(fact, workbook)).collect();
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
