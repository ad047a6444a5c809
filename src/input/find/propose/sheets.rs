//! Which sheet is the report, which are further pages of it, and which its workings.

use super::budgets;
use super::facts::{self, Fact};
use super::groups::{self, Group};
use super::plan::{Entry, Plan};
use super::question::{Question, Topic};
use super::series;
use super::spots::Spots;
use super::vocabulary::{self, TextKind};
use crate::diagnostic::quoted;
use crate::spreadsheet::Workbook;

pub struct Surveyed<'a> {
    rows: &'a Spots<'a>,
    groups: Vec<Group<'a>>,
    other_numbers: Vec<String>,
    pub facts: Vec<Fact<'a>>,
    pub standards: Vec<Vec<Entry>>,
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
    pub fn of((rows, columns): &'a (Spots<'a>, Spots<'a>)) -> Self {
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

    pub fn is_named_as_report(&self) -> bool {
        vocabulary::says(self.name(), TextKind::Report)
    }

    /// It has results, under another number or for another item than the report's.
    pub fn is_of_another_certificate(&self, report: &Self) -> bool {
        let value = |sheet: &Self, key: &str| {
            sheet.facts.iter().find(|fact| fact.key == key && fact.is_filled() && fact.certainty > 0.9).map(Fact::value)
        };
        let differs = |key: &&str| value(self, key).zip(value(report, key)).is_some_and(|(own, other)| own != other);
        !self.groups.is_empty() && ["certificate.number", "item.serial"].iter().any(differs)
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

/// `None` if no sheet has a table.
pub fn report<'s, 'a>(sheets: &'s [Surveyed<'a>]) -> Option<&'s Surveyed<'a>> {
    // Of equals, the first.
    sheets.iter().rev().max_by_key(|sheet| sheet.rank()).filter(|best| !best.groups.is_empty())
}

/// The report's tables, and those of other sheets that are further pages and not its workings.
pub fn add_series(plan: &mut Plan, sheets: &[Surveyed], report: &Surveyed, workbook: &Workbook) {
    let others = sheets.iter().filter(|sheet| !std::ptr::eq(*sheet, report));
    let budgets: Vec<_> = others.flat_map(|sheet| budgets::of(sheet.rows)).collect();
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
        if sheet.is_of_another_certificate(report) {
            let text = format!(
                "Is sheet {} another certificate? It has another number or serial number than {}, and is not read.",
                quoted(sheet.name()),
                quoted(report.name())
            );
            plan.questions.push(Topic::OtherCertificate.ask(sheet.name(), text));
        } else if is_printed || (is_of_its_kind && (is_alike || is_further) && !sheet.groups.iter().all(is_aside)) {
            for group in &sheet.groups {
                let mut series = series::describe(group, sheet.rows, &budgets, workbook);
                series.questions.extend((!is_printed).then(|| about_further(sheet.name())));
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

fn about_further(sheet: &str) -> Question {
    let text = format!(
        "Does sheet {} hold results of this certificate too? Its tables are read; if not, remove their series.",
        quoted(sheet)
    );
    Topic::FurtherSheet.ask(sheet, text)
}
