//! Values within a cell's text, and the pointers that take just them.

use std::ops::Range;

use super::plan::{inline, pointer, string};
use super::vocabulary;
use crate::number::{Basis, Terms};

/// So many characters before or after a value mark its place, if they stand only there.
const MARK_LENGTH: usize = 12;
/// As in `% of full scale`.
const MAX_WORDS_OF_UNIT: usize = 4;

/// A stretch of a cell's text.
#[derive(Clone)]
pub struct Part<'a> {
    pub text: &'a str,
    pub range: Range<usize>,
}

impl<'a> Part<'a> {
    pub fn value(&self) -> &'a str {
        self.text[self.range.clone()].trim()
    }

    pub fn pointer(&self, sheet: &str, address: &str) -> String {
        let (head, tail) = (self.text[..self.range.start].trim(), self.text[self.range.end..].trim());
        // Whole words, and as few as tell the place, since the others may change from copy to copy.
        let starts = head
            .char_indices()
            .rev()
            .filter(|(at, _)| *at == 0 || head[..*at].ends_with([' ', '，', '：']))
            .map(|(at, _)| &head[at..]);
        let is_first = |mark: &&str| {
            mark.contains(char::is_alphabetic) && self.text.trim().find(mark) == Some(head.len() - mark.len())
        };
        let after = starts.into_iter().find(is_first).unwrap_or(head);
        let rest = self.text[self.range.start..].trim();
        let ends = tail.char_indices().map(|(at, c)| &tail[..at + c.len_utf8()]);
        let is_next = |mark: &&str| rest.find(mark) == Some(rest.len() - tail.len());
        let is_lasting = |mark: &&str| {
            mark.chars().count() >= MARK_LENGTH
                || mark.len() == tail.len()
                || tail[mark.len()..].starts_with([' ', '='])
        };
        let before = ends.filter(is_lasting).find(is_next).unwrap_or(tail);
        let marks = [("after", after), ("before", before)].into_iter().filter(|(_, mark)| !mark.is_empty());
        inline(
            &[("cell", pointer(sheet, address))]
                .into_iter()
                .chain(marks.map(|(key, mark)| (key, string(mark))))
                .collect::<Vec<_>>(),
        )
    }
}

/// The numbers in a text, each with all its digits and marks.
fn numbers(text: &str) -> impl Iterator<Item = Range<usize>> {
    let is_part = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    let is_start = move |(at, c): &(usize, char)| {
        c.is_ascii_digit() && !text[..*at].ends_with(|c: char| is_part(c) || c.is_ascii_alphabetic())
    };
    text.char_indices().filter(is_start).map(move |(start, _)| {
        let all = text[start..].split(|c: char| !is_part(c)).next().unwrap_or_default();
        start..start + all.trim_end_matches(['.', ',']).len()
    })
}

/// `% of full scale`, and not `% at most`.
pub fn says_of_what(unit: &str) -> bool {
    let is_a_share = |basis: &Basis| matches!(basis, Basis::Reading(_) | Basis::FullScale(_) | Basis::Span(_));
    Terms::parse("1", Some(unit.trim())).is_ok_and(|terms| terms.0.iter().all(|term| is_a_share(&term.basis)))
}

/// The one amount in a sentence: `0,03 mm` in `U is 0,03 mm (k = 2, 95 %).` Of several, the one after `U =`.
pub fn amount(text: &str) -> Option<Part<'_>> {
    let with_unit = |number: Range<usize>| {
        let rest = &text[number.end..];
        let clause = rest.split([',', ';', '(', '（', '，', '；', '。', '\n']).next()?;
        let ends = clause.match_indices([' ', ')']).map(|(at, _)| at).chain([clause.len()]);
        let units = ends.map(|end| clause[..end].trim_end_matches(['.', ' '])).filter(|unit| !unit.trim().is_empty());
        let is_unit = |unit: &&str| {
            if unit.trim().starts_with("% ") { says_of_what(unit) } else { vocabulary::is_unit(unit.trim()) }
        };
        let unit = units.take(MAX_WORDS_OF_UNIT).filter(is_unit).last()?;
        let is_coverage = unit.trim() == "%" && text[number.clone()].starts_with("95");
        (!is_coverage).then(|| Part { text, range: number.start..number.end + unit.len() })
    };
    let all: Vec<Part> = numbers(text).filter_map(with_unit).collect();
    let follows_sign = |part: &&Part| text[..part.range.start].trim_end().ends_with(['=', '±', ':', '：']);
    let is_a_term = |part: &Part| {
        text[part.range.end..].trim_start().starts_with('+') || text[..part.range.start].trim_end().ends_with('+')
    };
    let signed: Vec<&Part> = all.iter().filter(follows_sign).collect();
    match (&all[..], &signed[..]) {
        ([one], _) | (_, &[one]) if !is_a_term(one) => Some(one.clone()),
        _ => None,
    }
}

/// Chinese has no spaces, so a word also ends where the script changes.
pub fn words(text: &str) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    let mut last = ' ';
    for (at, c) in text.char_indices() {
        let goes_on =
            !last.is_whitespace() && vocabulary::is_han(c) == vocabulary::is_han(last) && !matches!(last, ':' | '：');
        match words.last_mut() {
            _ if c.is_whitespace() => {}
            Some(word) if goes_on => word.end = at + c.len_utf8(),
            _ => words.push(at..at + c.len_utf8()),
        }
        last = c;
    }
    words
}

pub fn has_year(word: &str) -> bool {
    word.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() == 4 && digits.starts_with("20"))
}

/// The 2 of `U (k = 2, 95 %)`.
pub fn coverage_factor(text: &str) -> Option<String> {
    let rest = text.match_indices('k').find_map(|(at, _)| text[at + 1..].trim_start().strip_prefix('='))?.trim_start();
    let k = rest[numbers(rest).next().filter(|first| first.start == 0)?].replace(',', ".");
    k.parse::<f64>().is_ok().then_some(k)
}
