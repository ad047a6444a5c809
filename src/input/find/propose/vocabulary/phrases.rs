//! The lists of `templates/vocabulary.toml`, and how their phrases are found in a text.

use std::cell::LazyCell;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use indexmap::IndexMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::input::cell_units;
use crate::number::Unit;

/// From this length on, a phrase is also found within a compound word.
const IN_COMPOUNDS: usize = 7;
/// A longer text is a sentence, and neither a label nor a header.
pub const MAX_LENGTH: usize = 120;

pub struct Phrase {
    /// The key of its list.
    pub meaning: String,
    /// In its plain form.
    pub text: String,
    is_whole: bool,
}

/// A section's phrases, by their first two characters.
type Section = HashMap<String, Vec<Phrase>>;

static SECTIONS: LazyLock<HashMap<String, Section>> = LazyLock::new(|| {
    let sections: HashMap<String, IndexMap<String, String>> =
        toml::from_str(include_str!("../../../../../templates/vocabulary.toml")).expect("a test reads the vocabulary");
    let section = |lists: IndexMap<String, String>| {
        let mut section = Section::new();
        for (meaning, list) in &lists {
            for written in list.split([',', '\n']).map(str::trim) {
                let phrase =
                    Phrase { meaning: meaning.clone(), text: plain(written), is_whole: written.starts_with('=') };
                section.entry(start(&phrase.text, 2).into()).or_default().push(phrase);
            }
        }
        section
    };
    sections.into_iter().map(|(name, lists)| (name, section(lists))).collect()
});

fn start(text: &str, characters: usize) -> &str {
    text.char_indices().nth(characters).map_or(text, |(end, _)| &text[..end])
}

/// Those whose first two characters are those of a plain text, or which are just its first.
pub fn starting_like(section: &str, text: &str) -> impl Iterator<Item = &'static Phrase> + use<> {
    let (one, two) = (start(text, 1), start(text, 2));
    let lists = [SECTIONS[section].get(one), SECTIONS[section].get(two).filter(|_| two != one)];
    lists.into_iter().flatten().flatten()
}

/// Whether a plain text is in the list for this meaning.
pub fn is_listed(section: &str, meaning: &str, text: &str) -> bool {
    starting_like(section, text).any(|phrase| phrase.text == text && phrase.meaning == meaning)
}

/// Lower case without accents, and one space for all that is neither a letter nor a digit.
pub fn plain(text: &str) -> String {
    let spelled = text
        .to_lowercase()
        .replace("°c", " celsius")
        .replace('ß', "ss")
        .replace('ø', "o")
        .replace('æ', "ae")
        .replace(['º', 'ª'], " ")
        .replace(['#', '№'], " no ");
    let letters: String = spelled.nfd().filter(|c| !is_combining_mark(*c)).collect();
    letters.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

pub fn is_han(c: char) -> bool {
    ('\u{2e80}'..='\u{9fff}').contains(&c)
}

/// The text, and each of its languages, also without a unit or a number after it.
pub fn wholes(text: &str) -> Vec<String> {
    let without_unit = cell_units::split_unit(text).map(|(name, _)| name);
    let scripts = [text.chars().filter(|c| is_han(*c)).collect::<String>(), text.replace(is_han, " ")];
    // The `s` of `Reading [s]` is no standard deviation.
    let is_its_unit =
        |(place, part): &(usize, &str)| *place > 0 && Unit::is_known_text(part.trim_matches([']', ')', '）', ' ']));
    let parts = text.split(['/', '\n', '|', '(', '（', '[']).take(2).enumerate().filter(|part| !is_its_unit(part));
    let all = [text.to_owned()]
        .into_iter()
        .chain(without_unit)
        .chain(scripts)
        .chain(parts.map(|(_, part)| part.to_owned()))
        .map(|part| plain(&part));
    // `Run 2`, but not `W-2602`.
    let without_number = |part: &str| {
        let name = part.trim_end_matches(|c: char| c.is_ascii_digit());
        (part.len() - name.len() <= 2).then(|| name.trim_end().to_owned())
    };
    all.flat_map(|part| without_number(&part).into_iter().chain([part])).collect()
}

/// The phrases in `text`, from left to right. One that lies within a longer one does not count.
pub fn found(section: &str, text: &str) -> Vec<&'static Phrase> {
    if text.chars().count() > MAX_LENGTH {
        return Vec::new();
    }
    let (all, wholes) = (plain(text), LazyCell::new(|| wholes(text)));
    let is_edge = |c: Option<char>| c.is_none_or(|c| !c.is_alphabetic() || is_han(c));
    let mut found: Vec<(&Phrase, Range<usize>)> = Vec::new();
    for (start, _) in all.char_indices() {
        for phrase in starting_like(section, &all[start..]).filter(|phrase| all[start..].starts_with(&phrase.text)) {
            let end = start + phrase.text.len();
            let is_free =
                phrase.text.starts_with(is_han) || (phrase.text.len() >= IN_COMPOUNDS && !phrase.text.contains(' '));
            let is_word = is_edge(all[..start].chars().next_back()) && is_edge(all[end..].chars().next());
            if (is_free || is_word) && (!phrase.is_whole || wholes.contains(&phrase.text)) {
                found.push((phrase, start..end));
            }
        }
    }
    let is_within_another = |own: &Range<usize>| {
        found.iter().any(|(_, other)| other.len() > own.len() && other.start <= own.start && own.end <= other.end)
    };
    found.iter().filter(|(_, own)| !is_within_another(own)).map(|(phrase, _)| *phrase).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::find::propose::vocabulary::{Role, TextKind};
    use crate::number::Named;

    #[test]
    fn every_list_has_a_meaning_and_every_phrase_a_text() {
        let all = |section: &str| SECTIONS[section].values().flatten();
        assert!(SECTIONS.keys().flat_map(|section| all(section)).all(|phrase| !phrase.text.is_empty()));
        assert!(all("columns").all(|phrase| Role::from_name(&phrase.meaning).is_some()));
        assert!(all("texts").all(|phrase| TextKind::from_name(&phrase.meaning).is_some()));
        assert!(all("facts").all(|phrase| crate::input::find::headers::fact(&phrase.meaning).is_some()));
    }
}
