//! A sheet's own key to its abbreviations: `VR = reference value; VI: indication`.

use std::collections::HashMap;

use super::vocabulary::{self, Role};

/// In characters.
const MAX_ABBREVIATION: usize = 8;

pub struct Legend(HashMap<String, Vec<Role>>);

impl Legend {
    pub fn of<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        Self(texts.flat_map(|text| text.split([';', '；', ',', '\n'])).filter_map(entry).collect())
    }

    /// Those of the abbreviation that a header starts with.
    pub fn roles(&self, header: &str) -> Vec<Role> {
        let symbol = header.split(['(', '[', '/', '\n']).find(|part| !part.trim().is_empty()).unwrap_or_default();
        self.0.get(&key(symbol)).cloned().unwrap_or_default()
    }
}

fn entry(text: &str) -> Option<(String, Vec<Role>)> {
    let (abbreviation, meaning) = text.split_once(['=', ':', '：']).or_else(|| text.split_once(" - "))?;
    let abbreviation = key(abbreviation.rsplit(':').next()?);
    let is_formula = meaning.contains(['−', '+', '×']) || meaning.contains(" - ");
    let roles = vocabulary::roles(meaning);
    let is_entry = (1..=MAX_ABBREVIATION).contains(&abbreviation.chars().count()) && !is_formula && !roles.is_empty();
    is_entry.then_some((abbreviation, roles))
}

/// Letter case counts, since `u` is not `U`.
fn key(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).collect()
}
