//! A U for each point on a sheet of its own, which the points' reference values lead to.

use super::blocks;
use super::columns::{self, Column};
use super::plan::{Entry, inline, string};
use super::spots::Spots;
use super::vocabulary::{self, Role, TextKind};
use crate::diagnostic::quoted;

/// A table with a column for U, on a sheet that is named as a budget. A list of standards has such a column too.
pub struct Budget<'a> {
    rows: &'a Spots<'a>,
    /// As `rows` takes them, where the sheet has other tables.
    span: Option<String>,
    columns: Vec<Column>,
}

pub fn of<'a>(rows: &'a Spots<'a>) -> Vec<Budget<'a>> {
    if !vocabulary::says(&rows.grid.sheet().name, TextKind::Budget) {
        return Vec::new();
    }
    let all = blocks::down(rows);
    let budget = |block: &blocks::Block| {
        let span = (all.len() > 1).then(|| format!("{}:{}", block.data[0] + 1, block.data[block.data.len() - 1] + 1));
        Budget { rows, span, columns: columns::of(rows, block) }
    };
    all.iter().map(budget).collect()
}

impl Budget<'_> {
    /// The field for U, if one of the budget's columns has each value of `key` once. `here` is where that stands.
    pub fn field(&self, key: &Column, here: &str) -> Option<Entry> {
        // The last, since a budget leads up to U.
        let u = self.columns.iter().rfind(|column| column.is(Role::Uncertainty) && column.is_numeric())?;
        let has_once = |column: &Column, value: Option<f64>| {
            column.values().filter(|own| own.is_some() && *own == value).count() == 1
        };
        let has_each = |column: &&Column| key.values().all(|value| has_once(key, value) && has_once(column, value));
        let there = self.columns.iter().filter(|column| column.position != u.position).find(has_each)?;
        let (sheet, name) =
            (&self.rows.grid.sheet().name, |column: &Column| string(&self.rows.position_name(column.position)));
        let mut keys = vec![("at", name(u)), ("sheet", string(sheet))];
        keys.extend(self.span.as_ref().map(|span| ("rows", string(span))));
        keys.push(("match", inline(&[("here", string(here)), ("there", name(there))])));
        keys.extend(u.unit.text().map(|unit| ("unit", string(unit))));
        Some(Entry::new(
            "uncertainty",
            inline(&keys),
            format!("{sheet}!{} {}", self.rows.position_name(u.position), quoted(&u.heading())),
        ))
    }
}
