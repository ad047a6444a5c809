//! Proposes a layout for a lab's own workbook. Nothing is decided silently: each choice has its comment, and each doubt
//! its question.
//!
//! [`spots`] sorts the cells; [`blocks`] and [`cards`] find the numbers; [`columns`], [`sums`], [`sides`] and [`shape`] say
//! what each column is; [`fields`], [`around`] and [`series`] make keys of that; [`sheets`], [`places`] and [`facts`] say
//! where things are; and [`mend`] takes out what is refused.

mod around;
mod blocks;
mod cards;
mod columns;
mod facts;
mod fields;
mod groups;
mod labelled;
mod legend;
mod likeliest;
mod mend;
mod places;
mod plan;
mod question;
mod sentences;
mod series;
mod shape;
mod sheets;
mod sides;
mod spots;
mod sums;
mod tables;
mod vocabulary;

pub use mend::Check;

use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::job::DecimalMark;
use crate::spreadsheet::{Sheet, Workbook};
use plan::{Entry, Plan};
use question::Asked;
use sheets::Surveyed;
use spots::{Spots, shows_decimal};

#[derive(serde::Serialize)]
pub struct Proposal {
    /// The questions as a comment, to go before the layout.
    pub preface: String,
    pub layout: String,
    pub questions: Vec<Asked>,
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
    let report = sheets::report(&sheets).ok_or_else(|| {
Diagnostic::error("found no table of results in the workbook")
            .at(&workbook.at)
            .hint("a table is found by its numbers, so use a copy of the form that is filled in; or write the layout as the manual shows")
    })?;
    let mut plan = Plan::default();
    sheets::add_series(&mut plan, &sheets, report, workbook);
    let hidden = workbook.sheets.iter().filter(|sheet| sheet.hidden && !sheet.is_empty());
    plan.passed_over.extend(hidden.map(|sheet| format!("sheet {}: hidden", quoted(&sheet.name))));
    plan.facts.extend(
        has_commas.then(|| Entry::text("workbook.decimal", ",", "numbers that are stored as text have decimal commas")),
    );
    likeliest::add_facts(&mut plan, &sheets, report, workbook);
    plan.standards =
        sheets.iter().map(|sheet| sheet.standards.clone()).find(|standards| !standards.is_empty()).unwrap_or_default();
    mend::until_accepted(&mut plan, check);
    Ok(Proposal { preface: plan.preface(name), layout: plan.to_toml(), questions: plan.all_questions() })
}
