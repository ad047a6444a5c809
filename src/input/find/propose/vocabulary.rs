//! What the words in a sheet stand for. The words themselves are in `templates/vocabulary.toml`.

use std::sync::LazyLock;

use indexmap::IndexMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::input::cell_units;
use crate::job::Stage;
use crate::number::{Named, named};

named! {
    /// What a column holds. Of several that one header names, the first counts.
    Role {
        Other = "other",
        Uncertainty = "uncertainty",
        CoverageFactor = "coverage_factor",
        Tolerance = "tolerance",
        Correction = "correction",
        Error = "error",
        Rising = "rising",
        Falling = "falling",
        Resolution = "resolution",
        Unit = "unit",
        Nominal = "nominal",
        Reference = "reference",
        Indication = "indication",
        Measured = "measured",
        Mean = "mean",
        Range = "range",
        Frequency = "frequency",
        Remarks = "remarks",
        Label = "label",
        Counter = "counter",
    }
}

impl Role {
    /// Whether it belongs to the results, and does not only tell the points apart.
    pub fn is_of_results(self) -> bool {
        Self::Other < self && self < Self::Range
    }
}

named! {
    /// The lists under `[texts]`.
    TextKind {
        Page = "page",
        Report = "report",
        Working = "working",
        Relative = "relative",
    }
}

/// From this length on, a phrase is also found within a compound word.
const IN_COMPOUNDS: usize = 7;
/// A longer text is a sentence, and neither a label nor a header.
const MAX_LENGTH: usize = 120;

struct Phrase {
    meaning: String,
    text: String,
    is_whole: bool,
}

static SECTIONS: LazyLock<IndexMap<String, Vec<Phrase>>> = LazyLock::new(|| {
    let sections: IndexMap<String, IndexMap<String, String>> =
        toml::from_str(include_str!("../../../../templates/vocabulary.toml")).expect("a test reads the vocabulary");
    let phrases = |lists: IndexMap<String, String>| {
        let each =
            lists.iter().flat_map(|(meaning, list)| list.split([',', '\n']).map(move |text| (meaning, text.trim())));
        each.map(|(meaning, text)| Phrase {
            meaning: meaning.clone(),
            text: plain(text),
            is_whole: text.starts_with('='),
        })
        .collect()
    };
    sections.into_iter().map(|(name, lists)| (name, phrases(lists))).collect()
});

/// Lower case without accents, and one space for all that is neither a letter nor a digit.
pub fn plain(text: &str) -> String {
    let spelled = text
        .to_lowercase()
        .replace('ß', "ss")
        .replace('ø', "o")
        .replace('æ', "ae")
        .replace(['º', 'ª'], " ")
        .replace(['#', '№'], " no ");
    let letters: String = spelled.nfd().filter(|c| !is_combining_mark(*c)).collect();
    letters.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn is_han(c: char) -> bool {
    ('\u{2e80}'..='\u{9fff}').contains(&c)
}

/// The text, and each of its languages, also without a unit or a number after it.
fn wholes(text: &str) -> Vec<String> {
    let without_unit = cell_units::split_unit(text).map(|(name, _)| name);
    let scripts = [text.chars().filter(|c| is_han(*c)).collect::<String>(), text.replace(is_han, " ")];
    let parts = text.split(['/', '\n', '|', '(', '（', '[']).map(str::to_owned);
    let all =
        [text.to_owned()].into_iter().chain(without_unit).chain(scripts).chain(parts.take(2)).map(|part| plain(&part));
    all.flat_map(|part| [part.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ').to_owned(), part]).collect()
}

/// The meanings of the phrases in `text`, each with its length. One that lies within a longer one does not count.
fn meanings(section: &str, text: &str) -> Vec<(&'static str, usize)> {
    if text.chars().count() > MAX_LENGTH {
        return Vec::new();
    }
    let (all, wholes) = (plain(text), wholes(text));
    let is_edge = |c: Option<char>| c.is_none_or(|c| !c.is_alphabetic() || is_han(c));
    let mut found = Vec::new();
    for phrase in &SECTIONS[section] {
        let is_free =
            phrase.text.starts_with(is_han) || (phrase.text.len() >= IN_COMPOUNDS && !phrase.text.contains(' '));
        for (start, own) in
            all.match_indices(&phrase.text).filter(|_| !phrase.is_whole || wholes.contains(&phrase.text))
        {
            let end = start + own.len();
            if is_free || (is_edge(all[..start].chars().next_back()) && is_edge(all[end..].chars().next())) {
                found.push((phrase.meaning.as_str(), start..end));
            }
        }
    }
    let is_within_another = |own: &std::ops::Range<usize>| {
        found.iter().any(|(_, other)| other.len() > own.len() && other.start <= own.start && own.end <= other.end)
    };
    found.iter().filter(|(_, own)| !is_within_another(own)).map(|(meaning, own)| (*meaning, own.len())).collect()
}

/// Those that a header names, the one that counts first.
pub fn roles(text: &str) -> Vec<Role> {
    // A small u is a standard uncertainty, and a capital K a kelvin.
    let symbol = cell_units::split_unit(text).map_or(text.trim().to_owned(), |(name, _)| name);
    match symbol.as_str() {
        "u" => return vec![Role::Other],
        "#" | "№" => return vec![Role::Counter],
        "" => return Vec::new(),
        // `k = 2` under `Uncertainty` is about that column.
        own if own.replace(' ', "").starts_with("k=") => return Vec::new(),
        _ => {}
    }
    let mut roles: Vec<Role> =
        meanings("columns", text).into_iter().filter_map(|(name, _)| Role::from_name(name)).collect();
    roles.sort();
    roles.dedup();
    roles
}

pub fn stage(text: &str) -> Option<Stage> {
    let stages = meanings("stages", text);
    Stage::from_name(stages.first().filter(|(first, _)| stages.iter().all(|(other, _)| other == first))?.0)
}

/// The key that a label stands for, and how much of the label says so, from 0 to 1.
pub fn fact(text: &str) -> Option<(&'static str, f64)> {
    let found = meanings("facts", text);
    let (key, _) = found.iter().max_by_key(|(_, length)| *length)?;
    let covered: usize = found.iter().filter(|(own, _)| own == key).map(|(_, length)| length).sum();
    Some((key, (covered as f64 / plain(text).len() as f64).min(1.0)))
}

pub fn column_of_standards(text: &str) -> Option<&'static str> {
    let found = meanings("standards", text);
    ["valid_until", "certificate", "id", "name"].into_iter().find(|key| found.iter().any(|(own, _)| own == key))
}

/// Whether `text` has a phrase of this kind.
pub fn says(text: &str, kind: TextKind) -> bool {
    meanings("texts", text).iter().any(|(own, _)| *own == kind.name())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_list_has_a_meaning_and_every_phrase_a_text() {
        assert!(SECTIONS.values().flatten().all(|phrase| !phrase.text.is_empty()));
        assert!(SECTIONS["columns"].iter().all(|phrase| Role::from_name(&phrase.meaning).is_some()));
        assert!(SECTIONS["facts"].iter().all(|phrase| crate::input::find::headers::fact(&phrase.meaning).is_some()));
    }

    #[test]
    fn the_longest_phrase_wins() {
        for (header, role) in [
            ("Erweiterte Messunsicherheit U [mV]", Role::Uncertainty),
            ("Standard deviation", Role::Other),
            ("Standard reading", Role::Reference),
            ("Max. permissible error", Role::Tolerance),
            ("示值误差 Error", Role::Error),
            ("Écart-type", Role::Other),
            ("Måleusikkerhed", Role::Uncertainty),
            ("Lectura 2", Role::Indication),
            ("U / µm", Role::Uncertainty),
        ] {
            assert_eq!(roles(header).first(), Some(&role), "{header}");
        }
    }
}
