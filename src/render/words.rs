//! Phrases into sentences, in each of a certificate's languages.

use std::sync::Arc;

use jiff::civil::Date;

use super::typography;
use crate::certificate::{Phrase, Piece, Text};
use crate::job::{Language, Profile};

#[derive(Clone, Copy)]
pub struct Words<'a> {
    /// Never empty.
    pub languages: &'a [Arc<Language>],
    pub profile: &'a Profile,
}

impl<'a> Words<'a> {
    /// The lab's own wording comes first. Given for one language only, it leaves the other as it is.
    fn word(self, key: &str, language: &'a Language) -> Option<&'a str> {
        let own = self
            .profile
            .text
            .get(key)
            .map(|text| &text.value)
            .filter(|text| text.in_languages(&[&language.code]).is_some());
        own.map(|text| text.get(&language.code)).or_else(|| language.word(key))
    }

    fn first(self, key: &str) -> &'a str {
        self.word(key, &self.languages[0]).unwrap_or_default()
    }

    pub fn hides_column(self, key: &str) -> bool {
        // Letter case counts in the names of quantities.
        let is_same =
            |hidden: &String| hidden == key || (!key.starts_with("quantities.") && hidden.eq_ignore_ascii_case(key));
        self.profile.style.hide_columns.iter().any(is_same)
    }

    pub fn decimal_mark(self) -> &'a str {
        self.first("decimal_mark")
    }

    pub fn date_form(self) -> &'a str {
        self.first("date_form")
    }

    pub fn date(self, date: Date) -> String {
        date_in_form(date, self.date_form())
    }

    fn write(self, piece: &Piece, language: &'a Language) -> String {
        match piece {
            Piece::Literal(text) => text.clone(),
            Piece::Text(Text::Numeric(text)) => {
                text.replacen('.', self.decimal_mark(), 1).replacen('-', "−", usize::from(text.starts_with('-')))
            }
            Piece::Text(text) => text.get(&language.code).into(),
            Piece::Quantity(number, unit) => typography::typed(number, unit.as_ref(), self.decimal_mark()).with_unit(),
            Piece::Sequence(pieces) => pieces.iter().map(|piece| self.write(piece, language)).collect(),
            Piece::Phrase(Phrase { key, arguments }) => {
                let argument = |name: &str| {
                    arguments.iter().find(|(own, _)| *own == name).map(|(_, piece)| self.write(piece, language))
                };
                debug_assert!(language.word(key).is_some(), "no wording for {key}");
                fill(self.word(key, language).unwrap_or(key), argument)
            }
        }
    }

    /// The piece in each language, with the language's code.
    pub fn each(self, piece: &Piece) -> Vec<(String, String)> {
        self.languages.iter().map(|language| (language.code.clone(), self.write(piece, language))).collect()
    }

    /// One line for each language, or a single one where they agree.
    pub fn lines(self, piece: impl Into<Piece>) -> Vec<String> {
        let piece = piece.into();
        distinct(self.languages.iter().map(|language| self.write(&piece, language)))
    }

    pub fn label(self, key: &str) -> Vec<String> {
        self.lines(Phrase::new(key))
    }

    /// The label for a key of the user's: our wording if we have one, else the key itself.
    pub fn own_label(self, group: &str, key: &str) -> Vec<String> {
        let known = format!("{group}_{key}");
        if self.languages[0].word(&known).is_some() {
            return self.label(&known);
        }
        // `supply_voltage` is a key, while `pH` and `f` are already as they should print.
        let is_key = key.len() > 3 && key.chars().all(|c| c.is_ascii_lowercase() || c == '_');
        vec![if is_key { key[..1].to_uppercase() + &key[1..].replace('_', " ") } else { key.into() }]
    }

    /// The sentences as one paragraph for each language. Empty if there are none.
    pub fn paragraphs(self, sentences: &[Phrase]) -> Vec<String> {
        let paragraph = |language: &'a Arc<Language>| {
            let sentences: Vec<String> =
                sentences.iter().map(|sentence| self.write(&sentence.clone().into(), language)).collect();
            sentences.join(self.word("sentence_gap", language).unwrap_or(" "))
        };
        distinct(self.languages.iter().map(paragraph))
    }
}

/// `form` has the placeholders `{year}`, `{month}` and `{day}`.
pub fn date_in_form(date: Date, form: &str) -> String {
    fill(form, |name| match name {
        "year" => Some(date.year().to_string()),
        "month" => Some(format!("{:02}", date.month())),
        "day" => Some(format!("{:02}", date.day())),
        _ => None,
    })
}

fn distinct(lines: impl Iterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = lines.filter(|line| !line.is_empty()).collect();
    lines.dedup();
    lines
}

/// Fills `{name}` in one pass, so that braces in users' text stay text. An unknown name stays as it is.
pub fn fill(pattern: &str, argument: impl Fn(&str) -> Option<String>) -> String {
    let mut parts = pattern.split('{');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| match part.split_once('}').and_then(|(name, rest)| Some((argument(name)?, rest))) {
        Some((value, rest)) => text + &value + rest,
        None => text + "{" + part,
    })
}
