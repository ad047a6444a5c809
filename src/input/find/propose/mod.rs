//! Proposes a layout for a lab's own workbook. Nothing is decided silently: each choice has its comment, and each doubt
//! its question.
//!
//! [`spots`] sorts the cells; [`blocks`] and [`cards`] find the numbers; [`columns`], [`sums`], [`sides`] and [`guesses`] say
//! what each column is; [`fields`], [`around`] and [`series`] make keys of that; [`sheets`], [`places`] and [`facts`] say
//! where things are; and [`mend`] takes out what is refused.

mod around;
mod blocks;
mod budgets;
mod cards;
mod columns;
mod decimals;
mod facts;
mod fields;
mod groups;
mod guesses;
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
use crate::spreadsheet::{Sheet, Workbook};
use plan::Plan;
use question::Asked;
use sheets::Surveyed;
use spots::Spots;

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
    let mut plan = Plan::default();
    let mark = decimals::choose(&visible, &mut plan);
    let spots: Vec<_> =
        visible.iter().map(|sheet| (Spots::of(sheet.rows(), mark), Spots::of(sheet.columns(), mark))).collect();
    let sheets: Vec<Surveyed> = spots.iter().map(Surveyed::of).collect();
    let report = sheets::report(&sheets).ok_or_else(|| {
Diagnostic::error("found no table of results in the workbook")
            .at(&workbook.at)
            .hint("a table is found by its numbers, so use a copy of the form that is filled in; or write the layout as the manual shows")
    })?;
    sheets::add_series(&mut plan, &sheets, report, workbook);
    let hidden = workbook.sheets.iter().filter(|sheet| sheet.hidden && !sheet.is_empty());
    plan.passed_over.extend(hidden.map(|sheet| format!("sheet {}: hidden", quoted(&sheet.name))));
    likeliest::add_facts(&mut plan, &sheets, report, workbook);
    plan.standards =
        sheets.iter().map(|sheet| sheet.standards.clone()).find(|standards| !standards.is_empty()).unwrap_or_default();
    mend::until_accepted(&mut plan, check);
    Ok(Proposal { preface: plan.preface(name), layout: plan.to_toml(), questions: plan.all_questions() })
}
