//! What a table's columns do not say, and the texts around it do: its settings, its unit, and one U for all points.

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

/// In the title, or in a note on the units: the nearest above the table, or else below it.
pub fn unit(group: &Group, rows: &Spots) -> Option<Entry> {
    let block = &group.parts[0].block;
    let of = |spot: &Spot| {
        let is_own = block.lead.contains(&spot.line) && !blocks::is_page_break(rows, spot.line);
        let is_title = group.title.as_ref().is_some_and(|title| title.address == spot.address);
        let is_about_all = vocabulary::says(&spot.text, TextKind::AllValues);
        let may_say = is_title || is_about_all || (is_own && rows.line(spot.line).len() == 1);
        let unit = after_label(spot, rows).or_else(|| in_sentence(&spot.text).filter(|_| may_say))?;
        Some(Entry::text("unit", unit, format!("from {} {}", spot.address, quoted(&spot.text))))
    };
    let start = if group.spots.is_across() { block.positions.start } else { block.data[0] };
    let after = group.rows().last().map_or(start, |own| own.end);
    let lines = rows.lines(0..start).rev().chain(rows.lines(after..u32::MAX));
    lines.flat_map(|line| rows.own(line)).filter(|spot| spot.is_text()).find_map(of)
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

/// One U for all points, beside its label or in a sentence: the nearest below the table, or else above it.
pub fn uncertainty(group: &Group, rows: &Spots) -> Option<Entry> {
    let sheet = &rows.grid.sheet().name;
    let beside = |label: &Spot| {
        let value = rows
            .own(label.line)
            .find(|spot| spot.position > label.position && spot.text.contains(char::is_alphanumeric))?;
        let is_relative = label.text.contains('%') && !label.text.contains("95");
        value.value().filter(|_| label.roles.first() == Some(&Role::Uncertainty))?;
        let bare = || inline(&[("cell", pointer(sheet, &value.address)), ("unit", string("%"))]);
        let pointer = if is_relative && value.unit.is_none() { bare() } else { to_value(rows, label, sheet)? };
        Some(Entry::new("uncertainty", pointer, format!("{} beside {}", value.address, quoted(&label.text))))
    };
    let within = |spot: &Spot| {
        let part = sentences::amount(&spot.text)?;
        let is_about_u =
            |text: &str| vocabulary::is_about(text, Role::Uncertainty) || text.contains("U =") || text.contains("U=");
        let label = rows.own(spot.line).find(|own| own.position <= spot.position && is_about_u(&own.text))?;
        let comment = format!(
            "{} {}",
            spot.address,
            quoted(if label.address == spot.address { &spot.text } else { &label.text })
        );
        Some(Entry::new("uncertainty", part.pointer(sheet, &spot.address), comment))
    };
    let own = group.rows().next()?;
    let is_title = |spot: &&Spot| group.title.as_ref().is_some_and(|title| title.address == spot.address);
    let just_above = rows.lines(group.parts[0].block.lead.clone()).flat_map(|line| rows.own(line));
    let under_title = just_above.skip_while(|spot| !is_title(spot));
    let lines = rows.lines(own.start..u32::MAX).chain(rows.lines(0..own.start).rev());
    let is_of_a_standard =
        |spot: &&Spot| rows.own(spot.line).next().is_some_and(|first| vocabulary::says(&first.text, TextKind::Foreign));
    let spots = under_title.chain(lines.flat_map(|line| rows.own(line))).filter(|spot| spot.is_text());
    spots.into_iter().find_map(|spot| beside(spot).or_else(|| within(spot)).filter(|_| !is_of_a_standard(&spot)))
}
