//! What the text before and after a cell's digits says about its number.

use unicode_normalization::UnicodeNormalization;

use super::pattern::Pattern;
use crate::spreadsheet::without_footnote;

const MINUS: [char; 5] = ['-', '−', '–', '▲', '△'];
/// Before a number, these leave it as it is: signs, "about", "diameter", "difference".
const NEUTRAL: &str = "+±~≈Øø⌀∅ΦφΔ∆";

#[derive(Clone, Debug, Default)]
pub struct Affixes {
    pub has_minus: bool,
    /// An accountant's minus.
    pub has_brackets: bool,
    /// One that is not known counts too: better refused than ignored.
    pub unit: Option<String>,
    /// There is other text, which may change what the number means.
    pub has_more: bool,
}

impl Affixes {
    pub fn of(pattern: &Pattern) -> Self {
        let (mut before, mut after) = (pattern.prefix.trim().to_owned(), pattern.suffix.trim().to_owned());
        let has_brackets = before.contains('(') && after.contains(')');
        if has_brackets {
            (before, after) = (before.replacen('(', "", 1), after.replacen(')', "", 1));
        }
        // Turkish writes %5.
        if before.ends_with('%') {
            after.insert(0, before.pop().unwrap_or('%'));
        }
        // A name, as in `U = 0.5`.
        let before = match before.split_once(['=', ':']) {
            Some((name, rest)) if name.contains(char::is_alphabetic) && !name.contains(['<', '>']) => rest,
            _ => &before,
        };
        let is_trailing_minus = after == "-";
        let has_minus = before.contains(MINUS) && !before.contains("+/-") || is_trailing_minus;
        let is_neutral = |c: char| c.is_whitespace() || NEUTRAL.contains(c) || MINUS.contains(&c);
        let after = if is_trailing_minus || after == "." { String::new() } else { spelled(without_footnote(&after)) };
        let unit = is_unit(&after).then(|| after.clone());
        let has_more = !before.replace("+/-", "").chars().all(is_neutral) || (unit.is_none() && !after.is_empty());
        Self { has_minus, has_brackets, unit, has_more }
    }
}

/// Spells out the units that East Asian fonts have as one character: ℃, ㎛, ㎏.
fn spelled(text: &str) -> String {
    let spell = |c: char| match c {
        '℃' | '℉' | '％' | '\u{3371}'..='\u{33df}' => {
            c.nfkc().collect::<String>().replace('∕', "/").replace('2', "²").replace('3', "³").replace('μ', "µ")
        }
        _ => c.into(),
    };
    text.chars().map(spell).collect()
}

/// Not a factor such as `×10⁻⁶`: a column's header often repeats that, and it would count twice.
fn is_unit(text: &str) -> bool {
    let is_factor = text.starts_with(['×', '·', '*', '^']) || text.replace(' ', "").starts_with("x10");
    let has_digits_first = text.starts_with(|c: char| c.is_ascii_digit()) && !text.starts_with("1/");
    !is_factor && !has_digits_first && text.contains(|c: char| c.is_alphabetic() || "%‰°′″'\"".contains(c))
}
