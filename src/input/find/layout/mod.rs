//! A layout: a job whose values may point into a workbook.

mod choices;
mod doubts;
mod extent;
mod fields;
pub mod form;
mod header_units;
mod joined;
mod pointer;
mod shared;
mod table;

use super::checks;
use super::declared::Declared;
use super::procedure::Procedure;
use super::rows::Log;
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::tree::{Node, Raw, folded, key_form};
use crate::spreadsheet::{Sheet, Workbook};

pub fn is_layout(tree: &Node) -> bool {
    let has_table = |node: &Node| node.get("table").is_some();
    has_table(tree) || tree.get("series").is_some_and(|all| all.items().iter().any(has_table))
}

pub struct Applied {
    /// The layout with every pointer replaced by its cell, and every table by its points.
    pub tree: Node,
    pub landmarks: form::Landmarks,
    /// Absent where the layout has no `[form]`.
    pub likeness: Option<form::Likeness>,
}

pub fn apply(mut layout: Node, workbook: &Workbook, procedure: &Procedure, log: &mut Log) -> Applied {
    let expected = layout.remove("form");
    let all = layout.remove("series");
    let shared = layout.remove("table");
    if let Some(other) = shared.as_ref().filter(|shared| !matches!(shared.raw, Raw::Table(_))) {
        log.problems.push(other.unexpected("a table", "write [table], once").at(&other.at));
    }
    let mut resolver = pointer::Resolver::new(workbook, &layout);
    let summaries = all.iter().flat_map(Node::one_or_more).filter_map(|series| series.get("summary"));
    summaries.for_each(|summary| resolver.add_labels(summary));
    resolver.resolve(&mut layout, log);
    checks::standardise_results(&mut layout);
    let mut survey = form::Survey::new(workbook, &layout);
    if let Some(mut all) = all {
        let list = match all.raw {
            Raw::List(list) => list,
            _ => vec![all.clone()],
        };
        let mut tables = Vec::new();
        for mut series in list {
            let own = series.remove("table");
            let own = own.iter().flat_map(Node::one_or_more);
            let table = own.map(|own| shared::completed(own, shared.as_ref())).collect();
            resolver.resolve(&mut series, log);
            let declared = Declared::of(&series, procedure);
            tables.push((series, declared, table));
        }
        all.raw = Raw::List(table::read_all(tables, workbook, &mut survey, log));
        layout.push("series", &all.at.clone(), all);
    }
    let likeness = expected.map(|expected| form::compare(&expected, &survey.landmarks, workbook));
    log.problems.extend(likeness.iter().flat_map(|likeness| likeness.differences.clone()));
    Applied { tree: layout, landmarks: survey.landmarks, likeness }
}

/// Refuses keys other than `known`.
fn check_keys(node: &Node, known: &[&str]) -> Fallible<()> {
    match node.entries().iter().find(|entry| !known.contains(&key_form(&entry.key).as_str())) {
        Some(entry) => Err(Diagnostic::error(format!("unknown key {}", quoted(&entry.key)))
            .at(&entry.at)
            .suggest(&entry.key, known.iter().copied())),
        None => Ok(()),
    }
}

fn text<'a>(node: &'a Node, key: &str) -> Fallible<Option<&'a str>> {
    node.get(key)
        .map(|value| {
            value.as_text().ok_or_else(|| value.unexpected("text", "write it in quotes").at_key(&value.at, key))
        })
        .transpose()
}

fn switch(node: &Node, key: &str) -> Fallible<bool> {
    match node.get(key) {
        None => Ok(false),
        Some(Node { raw: Raw::Bool(value), .. }) => Ok(*value),
        Some(other) => Err(other.unexpected("true or false", "write it without quotes").at_key(&other.at, key)),
    }
}

/// The sheet of that name. A workbook with one sheet needs none, and a CSV file has none.
fn sheet<'a>(workbook: &'a Workbook, name: Option<&str>) -> Fallible<&'a Sheet> {
    let names = || workbook.sheets.iter().map(|sheet| &*sheet.name);
    let found: Vec<&Sheet> = workbook
        .sheets
        .iter()
        .filter(|sheet| sheet.rows().is_csv() || name.is_none_or(|name| folded(name) == folded(&sheet.name)))
        .collect();
    match (&found[..], name) {
        ([sheet], _) => Ok(sheet),
        ([], Some(name)) => {
            Err(Diagnostic::error(format!("{} has no sheet {}", workbook.at, quoted(name))).suggest(name, names()))
        }
        _ => found.iter().copied().find(|sheet| Some(&*sheet.name) == name).ok_or_else(|| {
            Diagnostic::error(format!("{} has several sheets that could be meant", workbook.at))
                .hint(format!("name one: {}", names().collect::<Vec<_>>().join(", ")))
        }),
    }
}
