//! What the words in a sheet stand for. The words themselves are in `templates/vocabulary.toml`.

use std::sync::LazyLock;

use indexmap::IndexMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::input::cell_units;
use crate::job::Stage;
use crate::number::{Named, Unit, named};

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

    /// Whether it is a value that was set or read.
    pub fn is_of_readings(self) -> bool {
        matches!(self, Self::Rising | Self::Falling) || (Self::Nominal..=Self::Mean).contains(&self)
    }
}

named! {
    /// The lists under `[texts]`.
    TextKind {
        Page = "page",
        Continued = "continued",
        AllValues = "all_values",
        Unit = "unit",
        Foreign = "foreign",
        SideTest = "side_test",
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

pub fn is_han(c: char) -> bool {
    ('\u{2e80}'..='\u{9fff}').contains(&c)
}

/// The text, and each of its languages, also without a unit or a number after it.
fn wholes(text: &str) -> Vec<String> {
    let without_unit = cell_units::split_unit(text).map(|(name, _)| name);
    let scripts = [text.chars().filter(|c| is_han(*c)).collect::<String>(), text.replace(is_han, " ")];
    let parts = text.split(['/', '\n', '|', '(', '（', '[']).map(str::to_owned);
    let all =
        [text.to_owned()].into_iter().chain(without_unit).chain(scripts).chain(parts.take(2)).map(|part| plain(&part));
    // `Run 2`, but not `W-2602`.
    let without_number = |part: &str| {
        let name = part.trim_end_matches(|c: char| c.is_ascii_digit());
        (part.len() - name.len() <= 2).then(|| name.trim_end().to_owned())
    };
    all.flat_map(|part| without_number(&part).into_iter().chain([part])).collect()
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

/// `V.V.C.` as `VVC`.
fn without_dots(text: &str) -> String {
    let is_abbreviation = |word: &str| {
        word.contains('.')
            && word.split('.').all(|letter| letter.len() <= 1 && !letter.contains(|c: char| !c.is_ascii_uppercase()))
    };
    let word = |word: &str| if is_abbreviation(word) { word.replace('.', "") } else { word.to_owned() };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// Those that a header names, the one that counts first.
pub fn roles(text: &str) -> Vec<Role> {
    let text = &without_dots(text);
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
    if roles.is_empty() {
        roles.extend(text.split_whitespace().filter_map(abbreviated));
    }
    roles.sort();
    roles.dedup();
    roles
}

/// `Toll.` or `Meetonz.`, if all words that start so mean the same.
fn abbreviated(word: &str) -> Option<Role> {
    let start = plain(word.strip_suffix('.')?);
    let is_long_form =
        |phrase: &&Phrase| start.len() >= 3 && phrase.text.starts_with(&start) && !phrase.text.contains(' ');
    let mut meanings = SECTIONS["columns"].iter().filter(is_long_form).map(|phrase| &phrase.meaning);
    let first = meanings.next()?;
    Role::from_name(first).filter(|_| meanings.all(|other| other == first))
}

/// Whether a sentence of any length names this role.
pub fn is_about(text: &str, role: Role) -> bool {
    let words: Vec<&str> = text.split_whitespace().take(MAX_LENGTH).collect();
    words.chunks(4).any(|some| {
        meanings("columns", &some.join(" ")).iter().any(|(name, length)| *name == role.name() && *length > 3)
    })
}

/// The role of a phrase that is broken over two cells.
pub fn role_across(upper: &str, lower: &str) -> Option<Role> {
    if upper.chars().count() < 3 || lower.chars().count() < 3 {
        return None;
    }
    let joined = upper.strip_suffix('-').map_or(format!("{upper} {lower}"), |start| format!("{start}{lower}"));
    let parts = [meanings("columns", upper), meanings("columns", lower)].concat();
    let longest = parts.iter().map(|(_, length)| *length).max().unwrap_or(0);
    let (name, _) = meanings("columns", &joined).into_iter().find(|(_, length)| *length > longest)?;
    Role::from_name(name)
}

pub fn stage(text: &str) -> Option<Stage> {
    // In a sentence, `after` alone is more often about something else.
    let is_short = text.split_whitespace().count() <= 5;
    let stages: Vec<_> = meanings("stages", text).into_iter().filter(|(_, length)| is_short || *length > 7).collect();
    Stage::from_name(stages.first().filter(|(first, _)| stages.iter().all(|(other, _)| other == first))?.0)
}

/// The key that a label stands for, and how much of the label says so, from 0 to 1.
pub fn fact(text: &str) -> Option<(&'static str, f64)> {
    if let Some(key) = paired(text) {
        return Some((key, 1.0));
    }
    let found = meanings("facts", text);
    let (key, _) = found.iter().max_by_key(|(_, length)| *length)?;
    let covered: usize = found.iter().filter(|(own, _)| own == key).map(|(_, length)| length).sum();
    Some((key, (covered as f64 / plain(text).len() as f64).min(1.0)))
}

/// A label of two parts in either order, such as `Réf. certificat` or `Mätdatum`.
fn paired(text: &str) -> Option<&'static str> {
    const PAIRS: [(&str, &str, &str); 5] = [
        ("certificate.number", "number", "document"),
        ("certificate.calibrated", "date", "work"),
        ("certificate.issued", "date", "issue"),
        ("certificate.received", "date", "receipt"),
        ("item.serial", "number", "making"),
    ];
    if text.chars().count() > MAX_LENGTH {
        return None;
    }
    let list = |name: &'static str| {
        SECTIONS["parts"].iter().filter(move |part| part.meaning == name).map(|part| part.text.as_str())
    };
    let is_filler = |word: &&str| list("filler").any(|filler| filler == *word);
    let squeezed = |whole: &String| whole.split(' ').filter(|word| !is_filler(word)).collect::<String>();
    let labels: Vec<String> = wholes(text).iter().map(squeezed).collect();
    let is_pair = |label: &str, head: &'static str, kind: &'static str| {
        let mut rests = list(head).flat_map(|head| [label.strip_prefix(head), label.strip_suffix(head)]).flatten();
        // An s may join the two, or make a plural.
        rests.any(|rest| list(kind).any(|kind| rest == kind || rest.strip_suffix('s') == Some(kind)))
    };
    let (key, ..) = PAIRS.into_iter().find(|(_, head, kind)| labels.iter().any(|label| is_pair(label, head, kind)))?;
    Some(key)
}

/// Whether a text is a unit and no more. Those under `[units]` need not be ones that calcert converts.
pub fn is_unit(text: &str) -> bool {
    let is_listed = |part: &str| SECTIONS["units"].iter().any(|unit| unit.text == plain(part));
    let is_share = || {
        let is_short = text.chars().count() <= 5 && !text.contains([' ', '(', ')', '[', '±']);
        text.contains('%') && (is_short || (text.starts_with('%') && text.chars().count() <= 16))
    };
    let is_compound = || text.split(['/', '·', '.', ' ']).all(|part| Unit::is_known_text(part) || is_listed(part));
    let starts_as_one = text.starts_with(|c: char| c.is_alphabetic() || c == '°') && !text.contains([':', '=', '[']);
    // `in mL` is no inch times a millilitre.
    (Unit::is_known_text(text) && !text.starts_with("in "))
        || is_share()
        || (text.len() <= 20 && starts_as_one && (is_listed(text) || (text.contains('/') && is_compound())))
}

/// `Page 2 of 3`, and not `Outer side`.
pub fn is_page_number(text: &str) -> bool {
    says(text, TextKind::Page)
        && text.contains(|c: char| c.is_ascii_digit())
        && text.chars().filter(|c| c.is_alphabetic()).count() <= 16
}

/// Whether `title` says that the table under `first` goes on.
pub fn continues(title: &str, first: Option<&str>) -> bool {
    let words = |text: &str| plain(text).chars().filter(|c| c.is_alphabetic()).collect::<String>();
    let marker: usize = meanings("texts", title)
        .iter()
        .filter(|(own, _)| *own == TextKind::Continued.name())
        .map(|(_, length)| length)
        .sum();
    let start = |first: &str| words(first.split(['/', '(', '（']).next().unwrap_or(first));
    marker > 0 && (words(title).len() <= marker + 8 || first.is_some_and(|first| words(title).contains(&start(first))))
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
