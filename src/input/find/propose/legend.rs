//! A sheet's own key to its abbreviations: `VR = reference value; VI: indication`.

use std::collections::HashMap;

use super::spots::Spot;
use super::vocabulary::{self, Role};

/// In characters.
const MAX_ABBREVIATION: usize = 8;

/// Gives a header that names no role the one that the legend has for it.
pub fn explain(spots: &mut [&mut Spot]) {
    let texts = spots.iter().filter(|spot| spot.is_text());
    let legend: HashMap<String, Vec<Role>> =
        texts.flat_map(|spot| spot.text.split([';', '；', ',', '\n'])).filter_map(entry).collect();
    if legend.is_empty() {
        return;
    }
    for spot in spots.iter_mut().filter(|spot| spot.is_text() && spot.roles.is_empty()) {
        let symbol = spot.text.split(['(', '[', '/', '\n']).find(|part| !part.trim().is_empty()).unwrap_or_default();
        spot.roles = legend.get(&key(symbol)).cloned().unwrap_or_default();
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
