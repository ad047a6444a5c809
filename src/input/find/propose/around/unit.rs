//! A table's unit in its title or in a note.

use crate::diagnostic::quoted;
use crate::input::find::propose::groups::Group;
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::spots::{Spot, Spots};
use crate::input::find::propose::vocabulary::{self, Role, TextKind};
use crate::input::find::propose::{blocks, sentences};

/// What joins a unit to a sentence, as in `all values in mm`.
const BEFORE_UNIT: [&str; 9] = [" in ", " en ", " em ", " i ", " dalam ", "(", "（", "[", ", "];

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
