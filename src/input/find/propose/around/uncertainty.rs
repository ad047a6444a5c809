//! U and k in a note.

use std::collections::HashSet;

use crate::diagnostic::quoted;
use crate::input::find::propose::groups::Group;
use crate::input::find::propose::labelled::to_value;
use crate::input::find::propose::plan::{Entry, inline, pointer, string};
use crate::input::find::propose::sentences;
use crate::input::find::propose::spots::{Spot, Spots};
use crate::input::find::propose::vocabulary::{self, Role, TextKind};

/// One U for all points.
pub struct Uncertainty {
    pub entry: Entry,
    pub address: String,
    /// Where its line gives one.
    pub k: Option<String>,
}

/// The first under the table's title, or else the nearest above it.
pub fn uncertainty(group: &Group, rows: &Spots) -> Option<Uncertainty> {
    let start = group.title.as_ref().map_or(group.rows().next()?.start, |title| title.line);
    let lines = rows.lines(start..u32::MAX).chain(rows.lines(0..start).rev());
    let stated = |spot: &Spot| {
        let (value, pointer) = beside_label(spot, rows).or_else(|| within_sentence(spot, rows))?;
        let words = rows.own(spot.line).map(|own| own.text.as_str()).collect::<Vec<_>>().join(" ");
        let is_foreign = rows.own(spot.line).next().is_some_and(is_of_a_standard);
        let entry = Entry::new("uncertainty", pointer, format!("{} {}", value.address, quoted(&words)));
        (!is_foreign).then(|| Uncertainty {
            entry,
            address: value.address.clone(),
            k: sentences::coverage_factor(&words),
        })
    };
    lines.flat_map(|line| rows.own(line)).filter(|spot| spot.is_text()).find_map(stated)
}

/// The `standard` of `standard uncertainty` is none.
fn is_of_a_standard(first_of_line: &Spot) -> bool {
    vocabulary::says(&first_of_line.text, TextKind::Foreign) && !vocabulary::is_about(&first_of_line.text, Role::Other)
}

/// The cell with U, and a pointer to it.
fn beside_label<'a>(label: &Spot, rows: &'a Spots) -> Option<(&'a Spot, String)> {
    let sheet = &rows.grid.sheet().name;
    let value = rows.number_after(label).filter(|_| label.roles.first() == Some(&Role::Uncertainty))?;
    let is_in_percent = label.text.contains('%') && !label.text.contains("95") && value.unit.is_none();
    let in_percent = || inline(&[("cell", pointer(sheet, &value.address)), ("unit", string("%"))]);
    Some((value, if is_in_percent { in_percent() } else { to_value(rows, label, sheet)? }))
}

/// The same where U is part of a text, which speaks of it or follows its label.
fn within_sentence<'a>(spot: &'a Spot, rows: &Spots) -> Option<(&'a Spot, String)> {
    let part = sentences::amount(&spot.text)?;
    let is_about_u = |text: &str| {
        let is_expanded = vocabulary::is_about(text, Role::Uncertainty) && !vocabulary::is_about(text, Role::Other);
        is_expanded || text.contains("U =") || text.contains("U=")
    };
    let is_labelled = rows.own(spot.line).any(|own| own.position <= spot.position && is_about_u(&own.text));
    is_labelled.then(|| (spot, part.pointer(&rows.grid.sheet().name, &spot.address)))
}

/// Each k that the sheet's texts give, with the first cell that does.
pub fn coverage_factors<'a>(rows: &'a Spots) -> Vec<(String, &'a Spot)> {
    let is_own = |spot: &&Spot| spot.is_text() && !rows.own(spot.line).next().is_some_and(is_of_a_standard);
    let mut all: Vec<(String, &Spot)> = rows
        .all()
        .filter_map(|spot| Some((sentences::coverage_factor(&spot.text)?, spot)))
        .filter(|(_, spot)| is_own(spot))
        .collect();
    let mut seen = HashSet::new();
    all.retain(|(k, _)| seen.insert(k.trim_end_matches('0').trim_end_matches('.').to_owned()));
    all
}
