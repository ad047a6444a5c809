//! What a column's header says.

use super::phrases::{self, MAX_LENGTH, Phrase, found, plain};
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
        ReferenceCorrection = "reference_correction",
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
        found("columns", text).into_iter().filter_map(|phrase| Role::from_name(&phrase.meaning)).collect();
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
    let mut meanings = phrases::starting_like("columns", &start).filter(is_long_form).map(|phrase| &phrase.meaning);
    let first = meanings.next()?;
    Role::from_name(first).filter(|_| meanings.all(|other| other == first))
}

/// Whether a sentence of any length names this role.
pub fn is_about(text: &str, role: Role) -> bool {
    let words: Vec<&str> = text.split_whitespace().take(MAX_LENGTH).collect();
    words.windows(words.len().clamp(1, 3)).any(|some| {
        found("columns", &some.join(" ")).iter().any(|phrase| phrase.meaning == role.name() && phrase.text.len() > 3)
    })
}

/// The role of a phrase that is broken over two cells.
pub fn role_across(upper: &str, lower: &str) -> Option<Role> {
    if upper.chars().count() < 3 || lower.chars().count() < 3 {
        return None;
    }
    let joined = upper.strip_suffix('-').map_or(format!("{upper} {lower}"), |start| format!("{start}{lower}"));
    let parts = [found("columns", upper), found("columns", lower)].concat();
    let longest = parts.iter().map(|phrase| phrase.text.len()).max().unwrap_or(0);
    Role::from_name(&found("columns", &joined).into_iter().find(|phrase| phrase.text.len() > longest)?.meaning)
}

pub fn stage(text: &str) -> Option<Stage> {
    // In a sentence, `after` alone is more often about something else.
    let is_short = text.split_whitespace().count() <= 5;
    let mut stages = found("stages", text).into_iter().filter(|phrase| is_short || phrase.text.len() > 7);
    let first = &stages.next()?.meaning;
    Stage::from_name(first).filter(|_| stages.all(|other| other.meaning == *first))
}

#[cfg(test)]
mod tests {
    use super::*;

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
            ("V.V.C.", Role::Reference),
            ("Reading [s]", Role::Indication),
            ("Reference (W)", Role::Reference),
            ("U (°C)", Role::Uncertainty),
            ("Toll.", Role::Tolerance),
            ("U / µm", Role::Uncertainty),
        ] {
            assert_eq!(roles(header).first(), Some(&role), "{header}");
        }
    }
}
