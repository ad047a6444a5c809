//! What other texts are: units, page numbers, repeated titles, and the names of sheets.

use super::phrases::{found, is_han, plain, starting_like};
use crate::number::{Named, Unit, named};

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
        Limit = "limit",
        Channel = "channel",
        Budget = "budget",
        Relative = "relative",
    }
}

/// Whether `text` has a phrase of this kind.
pub fn says(text: &str, kind: TextKind) -> bool {
    found("texts", text).iter().any(|phrase| phrase.meaning == kind.name())
}

/// Whether a text is a unit and no more. Those under `[units]` need not be ones that calcert converts.
pub fn is_unit(text: &str) -> bool {
    let is_listed = |part: &str| {
        let part = plain(part);
        starting_like("units", &part).any(|unit| unit.text == part)
    };
    let is_share = || {
        let is_short = text.chars().count() <= 5 && !text.contains([' ', '±']);
        text.contains('%')
            && !text.contains(['(', ')', '[', ']'])
            && (is_short || (text.starts_with('%') && text.chars().count() <= 16))
    };
    let is_compound = || text.split(['/', '·', '.', ' ']).all(|part| Unit::is_known_text(part) || is_listed(part));
    let starts_as_one = text.starts_with(|c: char| c.is_alphabetic() || c == '°') && !text.contains([':', '=', '[']);
    // `L1` and the `1 °C` of `Run 1 °C` number readings, and `in mL` is no inch times a millilitre.
    let is_misread =
        matches!(text.as_bytes(), [b'A'..=b'Z', b'0'..=b'9'] | [_, b'1'] | [b'1', b' ', ..]) || text.starts_with("in ");
    (Unit::is_known_text(text) && !is_misread)
        || is_share()
        || (text.len() <= 20 && starts_as_one && (is_listed(text) || (text.contains('/') && is_compound())))
}

/// `Page 2 of 3`, and not `Outer side`.
pub fn is_page_number(text: &str) -> bool {
    says(text, TextKind::Page)
        && text.contains(|c: char| c.is_ascii_digit())
        && text.chars().filter(|c| c.is_alphabetic()).count() <= 16
}

/// Whether `title` says that the table under `first` goes on: by that title and `continued`, or by that word alone.
pub fn continues(title: &str, first: Option<&str>) -> bool {
    let letters = |text: &str| plain(text).chars().filter(|c| c.is_alphabetic()).collect::<String>();
    let markers: Vec<_> =
        found("texts", title).into_iter().filter(|phrase| phrase.meaning == TextKind::Continued.name()).collect();
    let rest = markers.iter().fold(letters(title), |rest, marker| rest.replacen(&letters(&marker.text), "", 1));
    // `续表` is `table, continued`.
    let is_alone = rest.is_empty() || (rest.chars().count() == 1 && rest.starts_with(is_han));
    let repeats = |first: &str| rest.contains(&letters(first.split(['/', '(', '（']).next().unwrap_or(first)));
    !markers.is_empty() && (is_alone || first.is_some_and(repeats))
}
