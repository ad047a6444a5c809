//! Finding words and numbers in the text of pages, which fonts split into runs and lines break anywhere.

use crate::pdf::{RUN_BREAK, unified};
use crate::render::typography::THIN_SPACE;

/// One form for each decimal mark, each minus and each pair of look-alike letters.
pub fn plain(text: &str) -> String {
    let one_form = |c: char| match c {
        ',' | '٫' => '.',
        '−' => '-',
        _ => unified(c),
    };
    text.chars().filter(|c| *c != '\u{ad}').map(one_form).collect()
}

/// Such scripts are not drawn in the order in which they are written.
pub fn is_findable(text: &str) -> bool {
    !text.trim().is_empty() && !text.contains(|c| ('\u{590}'..='\u{1dff}').contains(&c))
}

fn is_gap(c: char) -> bool {
    c == RUN_BREAK || c.is_whitespace()
}

/// Chinese has no spaces between words.
fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() && c < '\u{2e80}'
}

pub fn starts(text: &str, from: usize) -> impl Iterator<Item = usize> {
    text[from..].char_indices().map(move |(offset, _)| from + offset)
}

pub fn after_gaps(text: &str, start: usize) -> usize {
    text.len() - text[start..].trim_start_matches(is_gap).len()
}

/// The end of `wanted`, if it stands at `start`. One space may stand for another, or for none.
pub fn end_at(text: &str, start: usize, wanted: &str) -> Option<usize> {
    let mut rest = &text[start..];
    for (index, c) in wanted.chars().filter(|c| !is_gap(*c)).enumerate() {
        rest = if index > 0 { rest.trim_start_matches(is_gap) } else { rest }.strip_prefix(c)?;
    }
    Some(text.len() - rest.len())
}

/// The same, unless it is part of a longer word.
pub fn word_at(text: &str, start: usize, wanted: &str) -> Option<usize> {
    let end = end_at(text, start, wanted)?;
    let continues_before = wanted.starts_with(is_in_word) && text[..start].ends_with(is_in_word);
    let continues_after = wanted.ends_with(is_in_word) && text[end..].starts_with(is_in_word);
    (!continues_before && !continues_after).then_some(end)
}

/// The end of each place where `wanted` stands as a word.
pub fn words<'a>(text: &'a str, wanted: &'a str) -> impl Iterator<Item = usize> + 'a {
    starts(text, 0).filter_map(move |start| word_at(text, start, wanted))
}

/// Whether `wanted` stands in `text`, and not as part of a longer name such as `K-1.2`.
pub fn has_name(text: &str, wanted: &str) -> bool {
    const JOINTS: [char; 4] = ['.', '-', '/', '_'];
    let is_free = |start: usize, end: usize| {
        let (before, after) = (&text[..start], &text[end..]);
        !before.strip_suffix(JOINTS).unwrap_or(before).ends_with(is_in_word)
            && !after.strip_prefix(JOINTS).unwrap_or(after).starts_with(is_in_word)
    };
    starts(text, 0).any(|start| end_at(text, start, wanted).is_some_and(|end| is_free(start, end)))
}

/// The end of `number` if it stands whole at `start`: no sign before it, and no further digits on either side.
fn number_at(text: &str, start: usize, number: &str) -> Option<usize> {
    let (before, end) = (&text[..start], end_at(text, start, number)?);
    let is_digit = |c: char| c.is_ascii_digit();
    let continues_before = before.ends_with(is_digit)
        || before.strip_suffix(['.', THIN_SPACE]).is_some_and(|rest| rest.ends_with(is_digit));
    let continues_after = text[end..].strip_prefix(['.', THIN_SPACE]).unwrap_or(&text[end..]).starts_with(is_digit);
    // A minus sign from another font is a run of its own.
    let is_signed = before.ends_with('-') || before.ends_with("\u{1f}-\u{1f}");
    (!continues_before && !continues_after && !is_signed).then_some(end)
}

/// The end of each of these numbers, if they stand from `start` on with no other between them. A unit may follow each.
pub fn numbers_at(text: &str, start: usize, numbers: &[(String, String)]) -> Option<Vec<usize>> {
    let ((first, first_unit), rest) = numbers.split_first()?;
    let (mut end, mut unit) = (number_at(text, start, first)?, first_unit);
    let mut ends = vec![end];
    for (number, own_unit) in rest {
        let next_after = |from: usize| {
            let digit = from + text[from..].find(|c: char| c.is_ascii_digit())?;
            let sign = number.chars().next().filter(|c| !c.is_ascii_digit());
            let start = sign.map_or(Some(digit), |sign| Some(from + text[from..digit].rfind(sign)?))?;
            number_at(text, start, number)
        };
        // A unit may hold digits.
        end = next_after(end).or_else(|| next_after(end_at(text, after_gaps(text, end), unit)?))?;
        unit = own_unit;
        ends.push(end);
    }
    Some(ends)
}
