//! Users' text, in one or more languages.

use std::fmt;

use serde::{Serialize, Serializer};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Text {
    /// The same in every language.
    Plain(String),
    /// A number where text is expected, such as a range of 1.5; it takes the certificate's decimal mark.
    Numeric(String),
    /// Pairs of language code and text.
    Translated(Vec<(String, String)>),
}

impl Text {
    /// The text for `language`, or the first one given.
    pub fn get(&self, language: &str) -> &str {
        match self {
            Self::Plain(text) | Self::Numeric(text) => text,
            Self::Translated(list) => {
                list.iter().find(|(code, _)| code == language).or(list.first()).map_or("", |(_, text)| text)
            }
        }
    }

    /// The different wordings, in order.
    pub fn variants(&self) -> Vec<&str> {
        match self {
            Self::Plain(text) | Self::Numeric(text) => vec![text],
            Self::Translated(list) => {
                let mut variants: Vec<&str> = list.iter().map(|(_, text)| text.as_str()).collect();
                variants.dedup();
                variants
            }
        }
    }

    /// Only these languages, in their order; `None` if the text has none of them.
    pub fn in_languages(&self, codes: &[&str]) -> Option<Self> {
        let Self::Translated(list) = self else { return Some(self.clone()) };
        let kept: Vec<_> = codes.iter().filter_map(|code| list.iter().find(|(own, _)| own == code).cloned()).collect();
        (!kept.is_empty()).then_some(Self::Translated(kept))
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.variants().join(" / "))
    }
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
