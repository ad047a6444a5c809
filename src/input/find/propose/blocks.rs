//! Where the tables lie: runs of lines with numbers, each under its header and its title.

use std::collections::BTreeSet;
use std::ops::Range;

use super::spots::{Kind, Spot, Spots};
use super::vocabulary::{self, Role, TextKind};
use crate::input::find::declared::Declared;
use crate::input::find::headers;
use crate::input::find::rows::is_name_of_a_summary;

const MAX_HEADER_LINES: usize = 9;
/// How many filled lines above a header its title may stand.
const TITLE_WITHIN: usize = 4;
/// In characters.
const MAX_TITLE_LENGTH: usize = 100;

/// Lines of numbers that nothing but empty lines interrupts.
#[derive(Clone)]
pub struct Block {
    /// That of the block before, where it has none of its own.
    pub header: Vec<u32>,
    pub data: Vec<u32>,
    pub positions: Range<u32>,
    pub title: Option<Spot>,
    /// The lines between the block before and this one's header.
    pub lead: Range<u32>,
}

fn numbers(spots: &Spots, line: u32) -> BTreeSet<u32> {
    spots.own(line).filter(|spot| spot.value().is_some()).map(|spot| spot.position).collect()
}

/// `1 2 3` under `Reading`, or the numbers of all columns.
fn is_numbering(spots: &Spots, line: u32) -> bool {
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
fn is_subheader(spots: &Spots, line: u32) -> bool {
    let own = numbers(spots, line);
    let Some(next) = spots.lines(line + 1..line + 6).find(|next| numbers(spots, *next).len() > own.len()) else {
        return false;
    };
    let others: Vec<&Spot> =
        numbers(spots, next).difference(&own).filter_map(|column| spots.at(line, *column)).collect();
    let hang_down = others.iter().any(|spot| spot.is_text() && spot.line < line);
    let is_followed = spots
        .lines(line + 1..next)
        .any(|between| spots.own(between).filter(|spot| spot.as_unit().is_some()).count() >= 2);
    let has_words =
        others.iter().filter(|spot| spot.is_text()).count() >= 2 && others.iter().any(|spot| !spot.roles.is_empty());
    is_numbering(spots, line) || hang_down || is_followed || has_words
}

/// `Unit: mm`
pub fn is_unit_note(spot: &Spot) -> bool {
    spot.text
        .split_once([':', '：'])
        .is_some_and(|(label, unit)| vocabulary::says(label, TextKind::Unit) && !unit.trim().is_empty())
}

/// `Temperature: 23 °C`
fn is_fact(spots: &Spots, line: u32) -> bool {
    let is_label = |spot: &Spot| {
        let label = spot.text.split_once([':', '：']).map_or(spot.text.as_str(), |(label, _)| label);
        spot.is_text() && vocabulary::fact(label).is_some_and(|(_, share)| share > 0.5) && spot.roles.is_empty()
    };
    spots.own(line).any(is_label)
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

fn names_columns(spots: &Spots, line: u32) -> bool {
    spots.own(line).filter(|spot| !spot.roles.is_empty() && spot.as_unit().is_none()).count() >= 2
        && numbers(spots, line).len() < 2
}

fn is_total(spots: &Spots, line: u32) -> bool {
    spots.own(line).any(|spot| spot.is_text() && is_name_of_a_summary(&spot.text))
}

fn is_mean(spots: &Spots, line: u32) -> bool {
    spots.own(line).any(|spot| spot.roles == [Role::Mean])
}

fn is_last_before_a_header(spots: &Spots, line: u32) -> bool {
    spots.lines(line + 1..u32::MAX).next().is_none_or(|next| numbers(spots, next).len() < 2)
}

/// Where points run down.
pub fn down(spots: &Spots) -> Vec<Block> {
    let (mut blocks, mut from) = (Vec::<Block>::new(), 0);
    let starts = |line: &u32| {
        numbers(spots, *line).len() >= 2
            && !is_numbering(spots, *line)
            && !is_subheader(spots, *line)
            && !is_total(spots, *line)
    };
    let mut floor = 0;
    while let Some(first) = spots.lines(from..u32::MAX).find(starts) {
        let (data, columns) = run(spots, first);
        let own = header(spots, floor..first, &columns);
        let is_like = |before: &&Block| {
            let known: BTreeSet<u32> = before.data.iter().flat_map(|line| numbers(spots, *line)).collect();
            3 * known.intersection(&columns).count() >= 2 * known.len().max(columns.len()) && !is_fact(spots, first)
        };
        let has_roles = own.iter().flat_map(|line| spots.line(*line)).any(|spot| !spot.roles.is_empty());
        let before = blocks
            .last()
            .filter(is_like)
            .filter(|_| !has_roles && own.iter().all(|line| spots.line(*line).len() < columns.len()));
        let (header, top) = match before {
            Some(before) => (before.header.clone(), first),
            None => (own.clone(), own.first().copied().unwrap_or(first)),
        };
        if header.is_empty() && is_fact(spots, first) {
            from = first + 1;
            continue;
        }
        from = data[data.len() - 1] + 1;
        let extent = header.iter().chain(&data).flat_map(|line| spots.line(*line));
        let positions =
            extent.clone().map(|spot| spot.position).min().unwrap_or(0)..extent.map(|spot| spot.end).max().unwrap_or(0);
        blocks.push(Block { title: title(spots, floor..top), lead: floor..top, header, data, positions });
        floor = from;
    }
    blocks
}

/// The lines of numbers from `first` on, and the positions that hold some.
fn run(spots: &Spots, first: u32) -> (Vec<u32>, BTreeSet<u32>) {
    let (mut data, mut columns) = (vec![first], numbers(spots, first));
    let leftmost = columns.first().copied();
    for line in spots.lines(first + 1..u32::MAX) {
        let own = numbers(spots, line);
        let shared = own.intersection(&columns).count();
        let has_words = spots.own(line).any(Spot::is_words);
        // A row of the form that was not filled in may have its number, its units, or formulas that fail.
        let is_unused = own.len() <= 1 && own.first().is_none_or(|only| Some(*only) == leftmost) && !has_words;
        let is_stray = own.len() < 2
            && has_words
            && !spots.own(line).any(|spot| !spot.is_words() && columns.contains(&spot.position));
        let is_afterthought = own.len() < 2
            && line > data[data.len() - 1] + 1
            && spots.own(line).any(|spot| spot.is_words() && columns.contains(&spot.position));
        let is_labelled = own.len() < columns.len() && (is_fact(spots, line) || is_setting(spots, line));
        if is_unused {
            continue;
        }
        // The last line of a block of readings may have more numbers than the first.
        let is_apart = shared == 0 || (2 * shared < own.len() && line > data[data.len() - 1] + 1);
        // A line of means that has the results is the point itself.
        let is_one_of_several = || {
            spots
                .lines(first + 1..line + 2 * (line - first + 1))
                .any(|other| other != line && is_mean(spots, other) && numbers(spots, other) == own)
        };
        let has_results = is_mean(spots, line)
            && (own.len() > shared
                || (is_one_of_several() && !is_last_before_a_header(spots, line))
                || data.iter().skip(1).any(|above| is_mean(spots, *above)));
        if is_apart
            || is_stray
            || is_afterthought
            || is_labelled
            || ((is_total(spots, line) || is_mean(spots, line)) && !has_results)
        {
            break;
        }
        if names_columns(spots, line) || (own.len() < columns.len() && is_numbering(spots, line) && has_words) {
            break;
        }
        data.push(line);
        columns.extend(own);
    }
    (data, columns)
}

/// The lines at the end of `within` that head these columns.
fn header(spots: &Spots, within: Range<u32>, columns: &BTreeSet<u32>) -> Vec<u32> {
    let (mut header, mut below) = (Vec::new(), within.end);
    let leftmost = columns.first().copied().unwrap_or(0);
    for line in spots.lines(within).rev().take(MAX_HEADER_LINES) {
        let all = match spots.line(line) {
            [rest @ .., note] if is_unit_note(note) && !rest.is_empty() => rest,
            all => all,
        };
        let has_names =
            header.iter().any(|known| spots.line(*known).iter().filter(|spot| spot.is_words()).count() >= 2);
        let over =
            all.iter().filter(|spot| columns.iter().any(|column| spot.covers(*column) || spot.position == column + 1));
        // A header may be broken over lines so that one says only `temperature`.
        let is_all_words = all.iter().all(|spot| spot.is_text() && !spot.text.contains([':', '：']));
        let is_fact = is_fact(spots, line) && !(is_all_words && over.clone().count() >= 3);
        let is_header = match all {
            _ if has_names && (below > line + 1 || is_fact || is_setting(spots, line)) => false,
            _ if is_numbering(spots, line) || (numbers(spots, line).len() >= 2 && is_subheader(spots, line)) => true,
            // A heading over some of the columns, and not the title of all.
            [only] => {
                only.position > leftmost
                    && (!only.roles.is_empty() || only.as_unit().is_some() || vocabulary::stage(&only.text).is_some())
            }
            _ => {
                over.count() >= 1
                    && numbers(spots, line).len() < 2
                    && (has_names || !is_fact || names_columns(spots, line))
            }
        };
        // A heading such as `Range 10 V` may stand between the header and the numbers.
        let is_heading = all.len() == 1
            && header.is_empty()
            && below == line + 1
            && spots.lines(0..line).next_back().is_some_and(|above| {
                names_columns(spots, above) || spots.line(above).iter().all(|spot| spot.as_unit().is_some())
            });
        if !is_header && !is_heading {
            break;
        }
        if is_header {
            header.insert(0, line);
        }
        below = line;
    }
    header
}

/// The nearest text that stands alone above the header. Of two languages, the upper.
fn title(spots: &Spots, within: Range<u32>) -> Option<Spot> {
    let alone = |line: u32| {
        let words: Vec<&Spot> = spots.own(line).filter(|spot| spot.is_words()).collect();
        let first = *words.first()?;
        let is_too_long = first.text.chars().count() > MAX_TITLE_LENGTH;
        let is_remark = words.len() > 1 && first.text.contains(['=', '\n']);
        if is_too_long || is_remark {
            return None;
        }
        let is_continued = vocabulary::says(&first.text, TextKind::Continued);
        let has_date = spots.own(line).any(|spot| spot.kind == Kind::Date);
        let is_title = words.len() <= 2
            && !is_setting(spots, line)
            && !is_unit_note(first)
            && !has_date
            && (is_continued || !is_page_break(spots, line));
        is_title.then_some(first)
    };
    let lines = || spots.lines(within.clone()).rev().take(TITLE_WITHIN);
    let nearest = lines().take_while(|line| alone(*line).is_some() || !is_fact(spots, *line)).find_map(alone)?;
    Some(nearest.clone())
}

/// Where points run across: rows that each start with a label, and go on with numbers in the same columns.
/// The blocks are in the terms of the sheet's columns.
pub fn across(rows: &Spots) -> Vec<Block> {
    let labelled = |line: u32| {
        let columns = numbers(rows, line);
        let first = *columns.first()?;
        let has_label = rows.line(line).iter().any(|spot| spot.position < first && spot.is_words());
        (has_label && !is_fact(rows, line)).then_some(columns)
    };
    let (mut blocks, mut from, mut floor) = (Vec::new(), 0, 0);
    while let Some(top) =
        rows.lines(from..u32::MAX).find(|line| labelled(*line).is_some_and(|columns| columns.len() >= 2))
    {
        // Readings may be numbered in a column of their own, so the first row says which columns are points.
        let columns = labelled(top).unwrap_or_default();
        let goes_on = |line: &u32| {
            let own = numbers(rows, *line);
            let is_of_units = rows.own(*line).filter(|spot| spot.as_unit().is_some()).count() >= 2;
            let is_of_words = columns.iter().all(|column| rows.at(*line, *column).is_some())
                && own.is_empty()
                && !names_columns(rows, *line);
            2 * own.intersection(&columns).count() > columns.len() || is_of_units || is_of_words
        };
        let mut bottom = top;
        while let Some(next) =
            rows.lines(bottom + 1..bottom + 3).next().filter(goes_on).filter(|next| !repeats(rows, top, *next))
        {
            bottom = next;
        }
        from = bottom + 1;
        // The first row may have one cell for several points, such as their range.
        let filled = |column: &u32| rows.lines(top..from).filter(|line| numbers(rows, *line).contains(column)).count();
        let is_point =
            |column: &u32| Some(column) > columns.first() && 2 * filled(column) > rows.lines(top..from).count();
        let further: BTreeSet<u32> = rows.lines(top..from).flat_map(|line| numbers(rows, line)).collect();
        let columns: BTreeSet<u32> = further.into_iter().filter(is_point).chain(columns.iter().copied()).collect();
        let has_units = |line: &u32| {
            columns.iter().all(|column| rows.at(*line, *column).is_some_and(|spot| spot.as_unit().is_some()))
        };
        let top = top.checked_sub(1).filter(has_units).unwrap_or(top);
        let header: Vec<u32> = (0..columns.first().copied().unwrap_or(0)).collect();
        let label_roles = |line: u32| {
            rows.line(line)
                .iter()
                .filter(|spot| header.contains(&spot.position))
                .find_map(|spot| spot.roles.first().copied())
        };
        let roles: BTreeSet<Role> =
            rows.lines(top..from).filter_map(label_roles).filter(|role| role.is_of_results()).collect();
        if roles.len() >= 2 {
            blocks.push(Block {
                header,
                data: columns.into_iter().collect(),
                positions: top..from,
                title: title(rows, floor..top),
                lead: floor..top,
            });
            floor = from;
        }
    }
    blocks
}

/// Whether a row starts the next table of the same form.
fn repeats(rows: &Spots, first: u32, line: u32) -> bool {
    let label = |line: u32| rows.own(line).find(|spot| spot.is_words()).map(|spot| &spot.text);
    label(line).is_some() && label(line) == label(first)
}
