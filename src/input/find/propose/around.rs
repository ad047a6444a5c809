//! What a table's columns do not say, and the texts around it do: its settings, its unit, and one U for all points.

use std::collections::HashSet;

use super::blocks::{self, Block};
use super::groups::Group;
use super::labelled::to_value;
use super::plan::{Entry, inline, pointer, string};
use super::sentences;
use super::spots::{Spot, Spots};
use super::vocabulary::{self, Role, TextKind};
use crate::diagnostic::quoted;
use crate::input::find::declared::Declared;
use crate::input::find::headers;

/// What joins a unit to a sentence, as in `all values in mm`.
const BEFORE_UNIT: [&str; 9] = [" in ", " en ", " em ", " i ", " dalam ", "(", "（", "[", ", "];

/// Rows such as `resolution | 0.01 | mm` just above the table.
pub fn settings_above(block: &Block, rows: &Spots) -> Vec<Entry> {
    let setting = |line: u32| {
        let key = rows.own(line).next()?;
        let path = headers::setting(&key.text, &Declared::default())?.path.join(".");
        // Outside a native sheet, only words that can mean nothing else.
        let is_sure = path == key.text || matches!(key.roles[..], [Role::Unit | Role::Resolution]);
        Some(Entry::new(&path, to_value(rows, key, &rows.grid.sheet().name)?, quoted(&key.text))).filter(|_| is_sure)
    };
    rows.lines(block.lead.clone()).filter(|line| blocks::is_setting(rows, *line)).filter_map(setting).collect()
}

pub enum Unit {
    /// In the table's title, or after a word for "unit".
    Stated(Entry),
    /// In a sentence that may be about something else.
    Mentioned(Entry),
}

/// The nearest above the table, or else below it.
pub fn unit(group: &Group, rows: &Spots) -> Option<Unit> {
    let block = &group.parts[0].block;
    let entry =
        |unit: &str, spot: &Spot| Entry::text("unit", unit, format!("from {} {}", spot.address, quoted(&spot.text)));
    let of = |spot: &Spot| {
        let is_title = group.title.as_ref().is_some_and(|title| title.address == spot.address);
        let stated = after_label(spot, rows).or_else(|| in_sentence(&spot.text).filter(|_| is_title));
        let of_all = || in_sentence(&spot.text).filter(|_| vocabulary::says(&spot.text, TextKind::AllValues));
        stated.map(|unit| Unit::Stated(entry(unit, spot))).or_else(|| Some(Unit::Mentioned(entry(of_all()?, spot))))
    };
    let start = if group.spots.is_across() { block.positions.start } else { block.data[0] };
    let after = group.rows().last().map_or(start, |own| own.end);
    let lines = rows.lines(0..start).rev().chain(rows.lines(after..u32::MAX));
    let texts = lines.flat_map(|line| rows.own(line)).filter(|spot| spot.is_text());
    let in_lead = |spot: &Spot| {
        let is_own = block.lead.contains(&spot.line)
            && rows.line(spot.line).len() == 1
            && !blocks::is_page_break(rows, spot.line);
        in_sentence(&spot.text).filter(|_| is_own).map(|unit| Unit::Mentioned(entry(unit, spot)))
    };
    // `Range 20 mA`
    let of_range = || {
        let title = group.title.as_ref().filter(|title| title.roles.contains(&Role::Range))?;
        let unit = rows.within(title, sentences::amount(&title.text)?.value())?.unit?;
        Some(Unit::Mentioned(entry(&unit, title)))
    };
    texts.clone().find_map(of).or_else(of_range).or_else(|| texts.clone().find_map(in_lead))
}

/// `Unit: mm`, in one cell or two.
fn after_label<'a>(spot: &'a Spot, rows: &'a Spots) -> Option<&'a str> {
    let (label, rest) = spot.text.rsplit_once([':', '：']).unwrap_or((&spot.text, ""));
    let beside = || {
        rows.own(spot.line)
            .find(|next| next.position > spot.position && next.text != ":")
            .map(|next| next.text.as_str())
    };
    let unit = Some(rest.trim_matches([' ', ')', '）'])).filter(|rest| !rest.is_empty()).or_else(beside)?;
    let is_only_label = vocabulary::roles(label) == [Role::Unit]
        && (spot.text.contains([':', '：']) || rows.line(spot.line).len() == 2);
    let says_unit = vocabulary::says(label, TextKind::Unit) && vocabulary::is_unit(unit);
    (is_only_label || says_unit).then_some(unit)
}

/// The first that a word or a bracket leads to.
fn in_sentence(text: &str) -> Option<&str> {
    let starts = BEFORE_UNIT.iter().flat_map(|word| text.match_indices(word).map(|(at, _)| at + word.len()));
    let unit = |start: usize| {
        let clause = text[start..].split([',', ';', ']', '）', '\n']).next()?.split(" / ").next()?;
        let clause = if clause.contains('(') { clause } else { clause.split(')').next()? };
        let words = [clause, clause.split(' ').next()?].map(|unit| unit.trim_matches([' ', '.', ':']));
        // A single letter after a word is more often a name, as in `in A`.
        let is_unit = |unit: &&str| {
            vocabulary::is_unit(unit)
                && !unit.starts_with('1')
                && ((unit.len() > 1 && *unit != "in") || clause.trim_matches([' ', '.', ':']) == *unit)
        };
        Some((start, words.into_iter().find(is_unit)?))
    };
    starts.filter_map(unit).min().map(|(_, unit)| unit)
}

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

/// `Standard uncertainty` is about no standard, but a column's role.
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
    let is_about_u =
        |text: &str| vocabulary::is_about(text, Role::Uncertainty) || text.contains("U =") || text.contains("U=");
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
