//! Labels and their values in one cell: `Type: X-2   S/N: 0815`, or `Calibration certificate no. K-7`.

use std::ops::Range;

use super::{is_date, key_of_text};
use crate::input::find::propose::sentences::{self, Part};
use crate::input::find::propose::vocabulary;

/// A label without a colon has at most so many words.
const MAX_WORDS: usize = 5;
/// A title alone, such as `Certificate K-7`, says less than a label.
const BY_TITLE: f64 = 0.45;

/// Each with its key and how certain that is.
pub fn facts(text: &str) -> Vec<(String, f64, Part<'_>)> {
    let fact = |clause: Range<usize>| {
        let own = &text[clause.clone()];
        let (key, certainty, value) = after_colon(own).or_else(|| after_words(own))?;
        Some((key, certainty, Part { text, range: clause.start + value.start..clause.start + value.end }))
    };
    clauses(text).into_iter().filter_map(fact).collect()
}

/// Each runs up to the next that has a label, since a name or an address has commas of its own.
fn clauses(text: &str) -> Vec<Range<usize>> {
    let breaks = ["  ", ", ", "; ", "，", "；", "\n", " | "].into_iter().flat_map(|sign| text.match_indices(sign));
    let mut breaks: Vec<(usize, usize)> = breaks.map(|(at, sign)| (at, at + sign.len())).collect();
    breaks.sort_unstable();
    let has_label = |index: &usize| {
        let (start, end) = (breaks[*index].1, breaks.get(index + 1).map_or(text.len(), |next| next.0));
        text.get(start..end).is_some_and(|own| own.contains([':', '：']) || after_words(own).is_some())
    };
    let kept: Vec<(usize, usize)> = (0..breaks.len()).filter(has_label).map(|index| breaks[index]).collect();
    let ends = kept.iter().map(|(end, _)| *end).chain([text.len()]);
    [0].into_iter().chain(kept.iter().map(|(_, start)| *start)).zip(ends).map(|(start, end)| start..end).collect()
}

fn after_colon(clause: &str) -> Option<(String, f64, Range<usize>)> {
    let (label, value) = clause.split_once([':', '：'])?;
    let (key, certainty) = key_of_text(label)?;
    let is_translation = vocabulary::fact(value).is_some_and(|(own, share)| share > 0.5 && own == key);
    (!value.trim().is_empty() && !is_translation).then(|| (key, certainty, clause.len() - value.len()..clause.len()))
}

/// Without a colon, only a value with digits shows where it starts and ends.
fn after_words(clause: &str) -> Option<(String, f64, Range<usize>)> {
    let words = sentences::words(clause);
    let has_digit = |word: &Range<usize>| clause[word.clone()].contains(|c: char| c.is_ascii_digit());
    let first = words.iter().position(has_digit)?;
    let is_prefix =
        |word: &Range<usize>| word.len() <= 3 && clause[word.clone()].bytes().all(|byte| byte.is_ascii_uppercase());
    let with_prefix = first.checked_sub(1).filter(|before| is_prefix(&words[*before]));
    let from = |start: usize| {
        let labels =
            (start.saturating_sub(MAX_WORDS)..start).map(|from| &clause[words[from].start..words[start - 1].end]);
        let (key, certainty) = labels.clone().find_map(key_of_label).or_else(|| key_of_title(labels))?;
        let rest = &words[first..];
        let end = match key.as_str() {
            "certificate.number" | "item.serial" => rest.iter().take(3).take_while(|word| has_digit(word)).last()?.end,
            "environment.temperature" | "environment.humidity" if rest.len() <= 4 => clause.len(),
            key if is_date(key) => rest.iter().take(5).find(|word| sentences::has_year(&clause[(*word).clone()]))?.end,
            _ => return None,
        };
        let value = clause[words[start].start..end].trim_end_matches([',', '.', ';']);
        (value.len() >= 3).then(|| (key, certainty, words[start].start..words[start].start + value.len()))
    };
    let is_foreign = vocabulary::says(&clause[..words[first].start], vocabulary::TextKind::Foreign);
    with_prefix
        .and_then(from)
        .filter(|(_, certainty, _)| *certainty > BY_TITLE)
        .or_else(|| from(first))
        .filter(|_| !is_foreign)
}

fn key_of_label(label: &str) -> Option<(String, f64)> {
    key_of_text(label)
        .filter(|(_, share)| *share >= 0.9 && vocabulary::plain(label).len() > 2)
        .map(|(key, _)| (key, 0.7))
}

/// `Certificate` alone, or `No.` as the whole label.
fn key_of_title<'a>(mut labels: impl Iterator<Item = &'a str> + Clone) -> Option<(String, f64)> {
    let is_alone = labels.clone().count() == 1;
    let is_number = |text: String| vocabulary::fact(&text) == Some(("certificate.number", 1.0));
    let is_title =
        labels.any(|label| is_number(format!("{label} no")) || (is_alone && is_number(format!("certificate {label}"))));
    is_title.then(|| ("certificate.number".to_owned(), BY_TITLE))
}
