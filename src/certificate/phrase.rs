//! Sentences before they have a language.

use super::Text;
use crate::number::{Decimal, Unit};

/// A key of the language files, and what goes into its placeholders.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    pub key: String,
    pub arguments: Vec<(&'static str, Piece)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Literal(String),
    Text(Text),
    Quantity(Decimal, Option<Unit>),
    Phrase(Phrase),
    /// One after the other.
    Sequence(Vec<Piece>),
}

impl Phrase {
    pub fn new(key: &str) -> Self {
        Self { key: key.replace('-', "_"), arguments: Vec::new() }
    }

    /// The phrase for one of several choices: `verdict` and `conditional-pass` give `verdict_conditional_pass`.
    pub fn of(group: &str, choice: &str) -> Self {
        Self::new(&format!("{group}_{choice}"))
    }

    /// Whether the phrase holds only for the points that it names.
    pub fn names_points(&self) -> bool {
        self.key.starts_with("for_point")
    }

    pub fn with(mut self, name: &'static str, piece: impl Into<Piece>) -> Self {
        self.arguments.push((name, piece.into()));
        self
    }
}

impl Piece {
    pub fn joined(pieces: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut sequence: Vec<Self> = pieces.into_iter().flat_map(|piece| [piece, separator.into()]).collect();
        sequence.pop();
        Self::Sequence(sequence)
    }
}

impl From<&str> for Piece {
    fn from(text: &str) -> Self {
        Self::Literal(text.into())
    }
}

impl From<usize> for Piece {
    fn from(count: usize) -> Self {
        Self::Literal(count.to_string())
    }
}

impl From<&Text> for Piece {
    fn from(text: &Text) -> Self {
        Self::Text(text.clone())
    }
}

impl From<&Decimal> for Piece {
    fn from(number: &Decimal) -> Self {
        Self::Quantity(number.clone(), None)
    }
}

impl From<Phrase> for Piece {
    fn from(phrase: Phrase) -> Self {
        Self::Phrase(phrase)
    }
}
