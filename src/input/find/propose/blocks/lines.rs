//! What a single line is: numbers, part of a header, a fact or a total.

use std::collections::BTreeSet;

use crate::input::find::declared::Declared;
use crate::input::find::headers;
use crate::input::find::propose::spots::{Spot, Spots};
use crate::input::find::propose::vocabulary::{self, Role, TextKind};
use crate::input::find::rows::is_name_of_a_summary;

/// The positions that hold one.
pub fn numbers(spots: &Spots, line: u32) -> BTreeSet<u32> {
    spots.own(line).filter(|spot| spot.value().is_some()).map(|spot| spot.position).collect()
}

/// `1 2 3` under `Reading`, or the numbers of all columns.
pub fn is_numbering(spots: &Spots, line: u32) -> bool {
    let counts: Vec<&Spot> = spots.own(line).filter(|spot| spot.value().is_some()).collect();
    let mut expected = 0;
    let counts_up = counts.iter().all(|spot| {
        expected = if spot.text == "1" { 1 } else { expected + 1 };
        spot.text == expected.to_string()
    });
    let below = spots.lines(line + 1..u32::MAX).map(|next| numbers(spots, next).len()).find(|count| *count > 0);
    counts_up && expected >= 2 && (expected >= 3 || below > Some(counts.len()))
}

/// `0° 120° 240°`: numbers in the middle of a header.
pub fn is_subheader(spots: &Spots, line: u32) -> bool {
    let own = numbers(spots, line);
    let next = spots.lines(line + 1..line + 6).find(|next| numbers(spots, *next).len() >= 2);
    let Some(next) = next.filter(|next| numbers(spots, *next).len() > own.len()) else { return false };
    let others: Vec<&Spot> =
        numbers(spots, next).difference(&own).filter_map(|column| spots.at(line, *column)).collect();
    let hang_down = others.iter().any(|spot| spot.is_text() && spot.line < line);
    let has_units = |between: u32| spots.own(between).filter(|spot| spot.as_unit().is_some()).count() >= 2;
    let has_words =
        others.iter().filter(|spot| spot.is_text()).count() >= 2 && others.iter().any(|spot| !spot.roles.is_empty());
    hang_down
        || has_words
        || spots.lines(line + 1..next).any(|between| has_units(between) && numbers(spots, between).is_empty())
}

/// `Unit: mm`
pub fn is_unit_note(spot: &Spot) -> bool {
    spot.text
        .split_once([':', '：'])
        .is_some_and(|(label, unit)| vocabulary::says(label, TextKind::Unit) && !unit.trim().is_empty())
}

/// `Temperature: 23 °C`
pub fn is_fact(spots: &Spots, line: u32) -> bool {
    let is_label = |spot: &Spot| {
        let label = spot.text.split_once([':', '：']).map_or(spot.text.as_str(), |(label, _)| label);
        spot.is_text() && vocabulary::fact(label).is_some_and(|(_, share)| share > 0.5) && spot.roles.is_empty()
    };
    let has_value = spots.line(line).len() > 1
        || spots
            .own(line)
            .any(|spot| spot.text.contains(|c: char| c.is_ascii_digit() && spot.text.contains([':', '：'])));
    has_value && spots.own(line).any(is_label)
}

/// `unit | bar`, above a header.
pub fn is_setting(spots: &Spots, line: u32) -> bool {
    let [key, value, rest @ ..] = spots.line(line) else { return false };
    let is_key = headers::setting(&key.text, &Declared::default()).is_some() || key.text.ends_with([':', '：']);
    let is_value = value.roles.is_empty() || vocabulary::plain(&key.text) == "title";
    is_key && is_value && rest.iter().all(|spot| spot.as_unit().is_some())
}

pub fn is_page_break(spots: &Spots, line: u32) -> bool {
    spots.own(line).any(|spot| vocabulary::is_page_number(&spot.text)) || is_fact(spots, line)
}

pub fn names_columns(spots: &Spots, line: u32) -> bool {
    spots.own(line).filter(|spot| !spot.roles.is_empty() && spot.as_unit().is_none()).count() >= 2
        && numbers(spots, line).len() < 2
}

pub fn is_total(spots: &Spots, line: u32) -> bool {
    spots.own(line).any(|spot| spot.is_text() && is_name_of_a_summary(&spot.text))
}

pub fn is_mean(spots: &Spots, line: u32) -> bool {
    spots.own(line).any(|spot| spot.roles == [Role::Mean])
}

/// `2 | Voltage` or `III. | Results`.
pub fn is_numbered_title(spots: &Spots, line: u32) -> bool {
    let [number, title] = spots.line(line) else { return false };
    let is_short = number.text.chars().count() <= 4 && number.roles.is_empty();
    let is_section =
        number.text.ends_with(['.', ')']) || number.text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    is_short && is_section && title.is_words() && title.text.chars().count() > 4
}
