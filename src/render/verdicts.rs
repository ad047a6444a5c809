//! The tables of verdicts: the checks, and the statement of conformity.

use super::table::{Captioned, Entry, Table};
use super::words::Words;
use crate::certificate::{Certificate, Check, Phrase, Piece, Series, Verdict, statements};

pub fn checks(checks: &[Check], words: Words) -> Option<Captioned> {
    let mut table = Table::new(checks.iter().map(|check| Verdict::of_check(check).is_some_and(Verdict::is_failure)));
    let mut add = |key: &str, heading: &str, piece: fn(&Check) -> Option<Piece>| {
        let entries = checks.iter().map(|check| Some(Entry::Text(words.lines(piece(check)?))));
        table.column(key, words.label(heading), None, "", entries.collect());
    };
    add("check", "heading_check", |check| Some((&check.name).into()));
    add("remarks", "heading_remarks", |check| check.remarks.as_ref().map(Piece::from));
    add("verdict", "column_verdict", |check| {
        Some(statements::verdict_or(Verdict::of_check(check), "verdict_not_applicable").into())
    });
    (!checks.is_empty()).then(|| Captioned { heading: words.label("section_checks"), table })
}

struct Row {
    /// Only in the first row of a series.
    subject: Option<Piece>,
    specification: Piece,
    rule: Option<Piece>,
    verdict: Option<Verdict>,
}

/// One for its tolerance or limits, and one for each criterion.
fn rows(series: &Series, index: usize) -> Vec<Row> {
    let stacked = |phrases: Vec<Phrase>| Piece::joined(phrases.into_iter().map(Piece::from), "\n");
    let by_limits = series.points.iter().any(|point| point.conformity.is_some()).then(|| Row {
        subject: None,
        specification: stacked(statements::specification(series)),
        rule: Some(stacked(statements::decision_rule(series))),
        verdict: series.points.iter().filter_map(|point| point.verdict_by_limits).max(),
    });
    let criteria = series.all_criteria().into_iter().map(|criterion| Row {
        subject: None,
        specification: statements::criterion(&criterion),
        rule: Some(statements::rule_of_criteria().into()),
        verdict: criterion.verdict,
    });
    let mut rows: Vec<Row> = by_limits.into_iter().chain(criteria).collect();
    if let Some(first) = rows.first_mut() {
        first.subject = Some(statements::title(series, index));
    }
    rows
}

/// Which results were judged, against what, by which rule, and how.
pub fn conformity(certificate: &Certificate, words: Words) -> Option<Table> {
    let of_checks = certificate.facts.checks.iter().filter_map(Verdict::of_check).max().map(|verdict| Row {
        subject: Some(Phrase::new("section_checks").into()),
        specification: Phrase::new("checks_as_listed").into(),
        rule: None,
        verdict: Some(verdict),
    });
    let of_series = certificate.series.iter().enumerate().flat_map(|(index, series)| rows(series, index));
    let rows: Vec<Row> = of_series.chain(of_checks).collect();
    let mut table = Table::new(rows.iter().map(|row| row.verdict.is_some_and(Verdict::is_failure)));
    let mut add = |key: &str, piece: fn(&Row) -> Option<Piece>| {
        let entries = rows.iter().map(|row| Some(Entry::Text(words.lines(piece(row)?))));
        table.column(key, words.label(&format!("column_{key}")), None, "", entries.collect());
    };
    add("series", |row| row.subject.clone());
    add("specification", |row| Some(row.specification.clone()));
    add("decision_rule", |row| row.rule.clone());
    add("verdict", |row| Some(statements::verdict_or(row.verdict, "verdict_not_assessed").into()));
    (!rows.is_empty()).then_some(table)
}
