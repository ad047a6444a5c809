//! Which fact a label stands for.

use super::phrases::{MAX_LENGTH, found, is_listed, plain, wholes};

/// A key, and the two lists under `[parts]` that its labels are made of.
const PAIRS: [(&str, &str, &str); 5] = [
    ("certificate.number", "number", "document"),
    ("certificate.calibrated", "date", "work"),
    ("certificate.issued", "date", "issue"),
    ("certificate.received", "date", "receipt"),
    ("item.serial", "number", "making"),
];

/// The key that a label stands for, and how much of the label says so, from 0 to 1.
pub fn fact(text: &str) -> Option<(&'static str, f64)> {
    if let Some(key) = paired(text) {
        return Some((key, 1.0));
    }
    let found = found("facts", text);
    let key = &found.iter().copied().max_by_key(|phrase| phrase.text.len())?.meaning;
    let covered: usize = found.iter().filter(|phrase| phrase.meaning == *key).map(|phrase| phrase.text.len()).sum();
    Some((key, (covered as f64 / plain(text).len() as f64).min(1.0)))
}

/// A label of two parts in either order, such as `Réf. certificat` or `Mätdatum`.
fn paired(text: &str) -> Option<&'static str> {
    if text.chars().count() > MAX_LENGTH {
        return None;
    }
    let is_part = |list: &str, text: &str| is_listed("parts", list, text);
    // An s may join the two, or make a plural.
    let is_kind =
        |list: &str, text: &str| is_part(list, text) || text.strip_suffix('s').is_some_and(|stem| is_part(list, stem));
    let key = |(first, last): (&str, &str)| {
        let fits = |(_, head, kind): &(&str, &str, &str)| {
            (is_part(head, first) && is_kind(kind, last)) || (is_part(head, last) && is_kind(kind, first))
        };
        PAIRS.into_iter().find(fits).map(|(key, ..)| key)
    };
    let mut labels: Vec<String> =
        wholes(text).iter().map(|whole| whole.split(' ').filter(|word| !is_part("filler", word)).collect()).collect();
    labels.dedup();
    labels.iter().find_map(|label| label.char_indices().skip(1).map(|(at, _)| label.split_at(at)).find_map(key))
}

pub fn column_of_standards(text: &str) -> Option<&'static str> {
    let found = found("standards", text);
    ["valid_until", "certificate", "id", "name"]
        .into_iter()
        .find(|key| found.iter().any(|phrase| phrase.meaning == *key))
}
