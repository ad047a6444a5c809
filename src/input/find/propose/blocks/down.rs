//! Tables whose points run down.

use std::collections::BTreeSet;
use std::ops::Range;

use super::lines::{
    is_fact, is_mean, is_numbered_title, is_numbering, is_setting, is_subheader, is_total, is_unit_note, names_columns,
    numbers,
};
use super::{Block, title};
use crate::input::find::propose::spots::{Spot, Spots};
use crate::input::find::propose::vocabulary;

const MAX_HEADER_LINES: usize = 9;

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
        let has_new_units = matches!(own[..], [line] if is_of_units(spots, line, &columns));
        let (header, top) = match (blocks.last().filter(is_like).filter(|_| has_new_units), before) {
            (Some(before), _) => ([&before.header[..], &own].concat(), own[0]),
            (None, Some(before)) => (before.header.clone(), first),
            (None, None) => (own.clone(), own.first().copied().unwrap_or(first)),
        };
        if header.is_empty() && is_fact(spots, first) {
            from = first + 1;
            continue;
        }
        from = data[data.len() - 1] + 1;
        let extent = header.iter().chain(&data).flat_map(|line| spots.line(*line));
        let positions =
            extent.clone().map(|spot| spot.position).min().unwrap_or(0)..extent.map(|spot| spot.end).max().unwrap_or(0);
        let under_header = header.last().filter(|last| **last >= top).and_then(|last| title(spots, last + 1..first));
        let of_first_units = blocks.last().filter(|_| has_new_units).and_then(|before| before.title.clone());
        let title = under_header.or_else(|| title(spots, floor..top)).or(of_first_units);
        blocks.push(Block { title, lead: floor..top, header, data, positions });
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
        if is_of_units(spots, line, &columns) {
            break;
        }
        if is_unused {
            continue;
        }
        // The last line of a block of readings may have more numbers than the first.
        let is_apart = shared == 0 || (2 * shared < own.len() && line > data[data.len() - 1] + 1);
        let is_summary = (is_total(spots, line) || is_mean(spots, line)) && !is_point_of_means(spots, line, &data);
        if is_apart || is_stray || is_afterthought || is_labelled || is_summary {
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

/// Units where the numbers were, for the lines below.
fn is_of_units(spots: &Spots, line: u32, columns: &BTreeSet<u32>) -> bool {
    spots.own(line).filter(|spot| columns.contains(&spot.position) && spot.as_unit().is_some()).count() >= 2
}

/// A line of means is a point if it has results that the lines `above` lack, or if the readings go on after it.
fn is_point_of_means(spots: &Spots, line: u32, above: &[u32]) -> bool {
    let own = numbers(spots, line);
    let has_more = own.iter().any(|column| above.iter().all(|other| !numbers(spots, *other).contains(column)));
    let goes_on = spots.lines(line + 1..line + 3).next().is_some_and(|next| numbers(spots, next).len() >= 2);
    let is_followed = || {
        spots
            .lines(line + 1..line + 3 + 2 * above.len() as u32)
            .any(|other| is_mean(spots, other) && numbers(spots, other) == own)
    };
    is_mean(spots, line)
        && (has_more || (goes_on && is_followed()) || above.iter().skip(1).any(|other| is_mean(spots, *other)))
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
            _ if is_numbered_title(spots, line) => false,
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
        let is_heading = (all.len() == 1 || is_numbered_title(spots, line))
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
