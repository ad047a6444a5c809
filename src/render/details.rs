//! The tables beside the results: single readings and budgets.

use super::models;
use super::table::{Captioned, Entry, Table};
use super::typography::{self, Numeral};
use super::words::Words;
use crate::certificate::{BudgetTerm, Figure, Phrase, Piece, Point, Repeated, Series, Text};
use crate::number::{Decimal, Named, Unit};

fn readings_name(series: &Series, key: &str) -> Piece {
    key.strip_prefix("inputs.")
        .map_or_else(|| Phrase::of("column", key).into(), |input| models::input_title(series, input))
}

pub fn readings(series: &Series, words: Words) -> Option<Captioned> {
    let rows: Vec<(usize, &String, &Vec<Figure>)> = (1..)
        .zip(&series.points)
        .flat_map(|(number, point)| point.readings.iter().map(move |(key, list)| (number, key, list)))
        .collect();
    let list = |figures: &[Figure]| Entry::plain(typography::list(figures, words.decimal_mark()));
    let mut table = Table::unmarked(rows.len());
    table.column(
        "number",
        words.label("column_number"),
        None,
        "",
        rows.iter().map(|(number, ..)| Some(Entry::count(number))).collect(),
    );
    table.column(
        "quantity",
        words.label("column_quantity"),
        None,
        "",
        rows.iter().map(|(_, key, _)| Some(Entry::Text(words.lines(readings_name(series, key))))).collect(),
    );
    table.column(
        "readings",
        words.label("column_readings"),
        None,
        "",
        rows.iter().map(|(.., figures)| Some(list(figures))).collect(),
    );
    (!rows.is_empty()).then(|| Captioned { heading: words.label("section_readings"), table })
}

pub fn budgets(series: &Series, words: Words) -> Vec<Captioned> {
    let captioned = |(number, point): (usize, &Point)| {
        let result = point.result.as_ref()?;
        let title = Phrase::new(if result.k.is_some() { "section_budget" } else { "section_error_limits" });
        let heading = if series.points.len() == 1 {
            title
        } else {
            Phrase::new("budget_at").with("title", title).with("number", number)
        };
        Some(Captioned { heading: words.lines(heading), table: budget(series, point, words)? })
    };
    (1..).zip(&series.points).filter_map(captioned).collect()
}

/// The terms, the shares of correlations and of second-order terms if there are any, and the total.
fn budget(series: &Series, point: &Point, words: Words) -> Option<Table> {
    let (budget, result) = (point.budget.as_ref()?, point.result.as_ref()?);
    let is_gum = result.k.is_some();
    let shares =
        [("budget_correlation", &budget.correlation_share), ("budget_second_order", &budget.second_order_share)];
    let shares: Vec<(&str, &Decimal)> =
        shares.into_iter().filter_map(|(key, share)| Some((key, share.as_ref()?))).collect();
    let mut table = Table::new((0..budget.terms.len() + shares.len()).map(|_| false).chain([true]));
    let mut add = |key: &str, heading: &str, term: &dyn Fn(&BudgetTerm) -> Option<Entry>, total: Option<Entry>| {
        let further = shares.iter().map(|(name, share)| match key {
            "source" => Some(Entry::Text(words.label(name))),
            "share" => Some(percentage(share, words)),
            _ => None,
        });
        table.column(
            key,
            words.label(heading),
            None,
            "",
            budget.terms.iter().map(term).chain(further).chain([total]).collect(),
        );
    };
    let text = |key: &str| Some(Entry::Text(words.label(key)));
    let number = |figure: &Figure| Some(Entry::Number(typography::figure(figure, words.decimal_mark())));
    let name = |term: &BudgetTerm| {
        if term.readings == Some(Repeated::Paired) {
            return text("budget_paired");
        }
        let name = match &term.name {
            Some(Text::Plain(key)) if point.model.as_ref().is_some_and(|model| model.inputs.contains_key(key)) => {
                models::input_title(series, key)
            }
            Some(name) => name.into(),
            None => readings_name(series, term.readings?.name()),
        };
        Some(Entry::Text(if term.readings.is_some() {
            words.lines(Phrase::new("budget_readings").with("name", name))
        } else {
            words.lines(name)
        }))
    };
    add("source", "column_source", &name, text(if is_gum { "budget_combined" } else { "budget_combined_limit" }));
    add(
        "distribution",
        "column_distribution",
        &|term| Some(Entry::Text(words.lines(Phrase::of("distribution", term.distribution?.name())))),
        None,
    );
    add(
        "standard",
        if is_gum { "column_standard" } else { "column_error_limit" },
        &|term| number(&term.standard),
        None,
    );
    add("sensitivity", "column_sensitivity", &|term| number(&term.sensitivity), None);
    add("contribution", "column_contribution", &|term| number(&term.contribution), number(&budget.combined));
    add(
        "dof",
        "column_dof",
        &|term| is_gum.then(|| degrees_of_freedom(&term.dof)),
        result.dof.as_deref().map(degrees_of_freedom),
    );
    add("share", "column_share", &|term| Some(percentage(&term.share, words)), None);
    Some(table)
}

/// Beyond a thousand, the number says nothing more.
fn degrees_of_freedom(dof: &str) -> Entry {
    let is_many = dof.bytes().all(|byte| byte.is_ascii_digit()) && !dof.parse::<u16>().is_ok_and(|dof| dof <= 1000);
    if is_many {
        Entry::Number(Numeral { head: ">\u{a0}1000".into(), tail: String::new(), unit: None })
    } else {
        Entry::count(dof)
    }
}

fn percentage(share: &Decimal, words: Words) -> Entry {
    Entry::Number(typography::typed(share, Some(&Unit::percent()), words.decimal_mark()))
}
