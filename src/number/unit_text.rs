//! A unit's text into its symbols.

use super::unit_table::{Known, NO_PREFIX, PREFIXES, Prefix, RUN_TOGETHER, UNITS};

pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// One symbol of a unit, such as the `mm²` in `N/mm²`.
pub struct Factor {
    pub prefix: &'static Prefix,
    pub known: Option<&'static Known>,
    pub symbol: String,
    pub exponent: i32,
}

pub fn factors(text: &str) -> Vec<Factor> {
    let opaque = |symbol: String| vec![Factor { prefix: NO_PREFIX, known: None, symbol, exponent: 1 }];
    if text.contains('%') && text != "%" && !text.contains('/') {
        return opaque(text.replace([' ', '.'], "").to_lowercase());
    }
    let spelled = text.replace('℃', "°C").replace('º', "°").replace("° C", "°C").replace("degC", "°C");
    let spelled = spelled.replace('℉', "°F").replace("° F", "°F").replace("degF", "°F");
    let mut factors = Vec::new();
    for (index, part) in spelled.split('/').enumerate() {
        let part = part.trim();
        let bracketed = part.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
        let words: Vec<&str> =
            bracketed.unwrap_or(part).split(['·', '⋅', '∙', '•', '*', ' ']).filter(|word| !word.is_empty()).collect();
        // `J/kg·K` can be read in two ways, so it converts only to itself.
        if (index > 0 && words.len() > 1 && bracketed.is_none()) || bracketed.unwrap_or(part).contains(['(', ')']) {
            return opaque(spelled.clone());
        }
        for word in words {
            let exponent = if index == 0 { 1 } else { -1 };
            if factors.last().is_some_and(|before| is_qualifier(before, word)) {
                factors.push(Factor { prefix: NO_PREFIX, known: None, symbol: word.into(), exponent });
            } else {
                push_word(&mut factors, word, exponent);
            }
        }
    }
    if factors.is_empty() { opaque(spelled) } else { factors }
}

/// The letters in `bar g`, `dB A`, `° K` and `mV/g` are not gram, ampere and kelvin.
fn is_qualifier(before: &Factor, word: &str) -> bool {
    matches!(
        (before.known.map(|known| known.name), word),
        (Some("bar" | "pascal" | "volt" | "coulomb"), "g") | (Some("decibel"), "A" | "C" | "m") | (Some("degree"), "K")
    )
}

fn push_word(factors: &mut Vec<Factor>, word: &str, sign: i32) {
    let (symbol, exponent) = split_exponent(word);
    if let Some((prefix, known)) = look_up(symbol) {
        return factors.push(Factor { prefix, known: Some(known), symbol: symbol.into(), exponent: sign * exponent });
    }
    for (together, apart) in RUN_TOGETHER {
        if let Some(prefix) = word.strip_suffix(together)
            && (prefix.is_empty() || PREFIXES.iter().any(|known| known.symbol == prefix))
        {
            return format!("{prefix}{apart}").split('·').for_each(|word| push_word(factors, word, sign));
        }
    }
    factors.push(Factor { prefix: NO_PREFIX, known: None, symbol: word.into(), exponent: sign });
}

/// Splits `m²`, `m^2`, `m2`, `s⁻¹` or `s-1`. An exponent is one digit other than 0.
fn split_exponent(word: &str) -> (&str, i32) {
    let Some(last) = word.chars().next_back() else { return (word, 1) };
    let digit = last.to_digit(10).map(|digit| digit as usize).or_else(|| SUPERSCRIPTS.chars().position(|c| c == last));
    let rest = &word[..word.len() - last.len_utf8()];
    let unsigned = rest.strip_suffix(['-', '−', '⁻']);
    let symbol = unsigned.unwrap_or(rest).trim_end_matches('^');
    match digit {
        Some(digit @ 1..) if symbol.ends_with(char::is_alphabetic) => {
            (symbol, if unsigned.is_some() { -(digit as i32) } else { digit as i32 })
        }
        _ => (word, 1),
    }
}

/// A whole symbol wins over a prefixed one, so `Pa`, `min` and `cd` stay what they are.
fn look_up(symbol: &str) -> Option<(&'static Prefix, &'static Known)> {
    let find = |symbol: &str| UNITS.iter().find(|known| known.symbols.contains(&symbol));
    find(symbol).map(|known| (NO_PREFIX, known)).or_else(|| {
        PREFIXES.iter().find_map(|prefix| {
            Some((prefix, find(symbol.strip_prefix(prefix.symbol)?).filter(|known| known.prefixable)?))
        })
    })
}
