//! Where the tables lie: runs of lines with numbers, each under its header and its title.

mod across;
mod down;
mod lines;

use std::ops::Range;

pub use across::across;
pub use down::down;
pub use lines::{is_page_break, is_setting};

use super::spots::{Kind, Spot, Spots};
use super::vocabulary::{self, TextKind};
use lines::{is_fact, is_unit_note};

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
    let alone = |line: u32| {
        let words: Vec<&Spot> = spots.own(line).filter(|spot| spot.is_words()).collect();
        let first = *words.first()?;
        let is_too_long = first.text.chars().count() > MAX_TITLE_LENGTH;
        let is_remark = words.len() > 1 && first.text.contains(['=', '\n']);
        let is_sentence = first.text.ends_with(['.', '。']) && first.text.split(' ').count() > MAX_WORDS_BEFORE_A_STOP;
        if is_too_long || is_remark || is_sentence {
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
    lines().take_while(|line| alone(*line).is_some() || !is_fact(spots, *line)).find_map(alone).cloned()
}
