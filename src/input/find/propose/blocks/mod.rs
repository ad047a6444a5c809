//! Where the tables lie: runs of lines with numbers, each under its header and its title.

mod across;
mod down;
mod lines;

use std::ops::Range;

pub use across::across;
pub use down::down;
pub use lines::{is_page_break, is_setting};

use super::spots::{Spot, Spots};
use super::vocabulary::{self, TextKind};
use lines::{is_fact, is_numbered_title, is_unit_note};

/// How many filled lines above a header its title may stand.
const TITLE_WITHIN: usize = 4;
/// In characters.
const MAX_TITLE_LENGTH: usize = 100;
/// A title may end in an abbreviation, but a longer text with a full stop is a sentence.
const MAX_WORDS_BEFORE_A_STOP: usize = 6;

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

/// The nearest text that stands alone above the header.
pub fn title(spots: &Spots, within: Range<u32>) -> Option<Spot> {
    let lines = spots.lines(within).rev().take(TITLE_WITHIN);
    lines
        .take_while(|line| as_title(spots, *line).is_some() || !is_fact(spots, *line))
        .find_map(|line| as_title(spots, line))
        .cloned()
}

fn as_title<'a>(spots: &'a Spots, line: u32) -> Option<&'a Spot> {
    let cells: Vec<&Spot> = spots.own(line).skip(usize::from(is_numbered_title(spots, line))).collect();
    let [first, rest @ ..] = &cells[..] else { return None };
    let is_continued = vocabulary::says(&first.text, TextKind::Continued);
    let is_sentence = first.text.ends_with(['.', '。']) && first.text.split(' ').count() > MAX_WORDS_BEFORE_A_STOP;
    let is_short = first.text.chars().count() <= MAX_TITLE_LENGTH && !is_sentence;
    // What has a value beside it is a label.
    let is_alone = match rest {
        [] => true,
        [other] if is_unit_note(other) || vocabulary::is_page_number(&other.text) => true,
        [other] => other.is_words() && !first.text.contains([':', '：', '=', '\n']) && other.position > first.end + 1,
        _ => false,
    };
    let is_note = is_setting(spots, line) || is_unit_note(first) || (is_page_break(spots, line) && !is_continued);
    (first.is_words() && is_short && is_alone && !is_note).then_some(*first)
}
