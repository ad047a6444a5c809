//! A format from the text that it gave, for ods.

use super::Format;
use crate::number::{Decimal, Unit};

impl Format {
    /// The format that explains how `value` came to be `shown`, where a file gives only the text.
    pub fn from_shown(value: f64, shown: &str, percent: bool) -> Self {
        Self::parse(&code(value, shown, percent).unwrap_or_else(|| if percent { "General%" } else { "General" }.into()))
    }
}

fn code(value: f64, shown: &str, percent: bool) -> Option<String> {
    let start = shown.find(|c: char| c.is_ascii_digit())?;
    let end = shown[start..]
        .find(|c: char| !c.is_ascii_digit() && !".,'’- \u{a0}\u{202f}".contains(c))
        .map_or(shown.len(), |end| start + end);
    let (numeral, suffix) = shown[start..].split_at(shown[start..end].trim_end().len());
    let digits = Decimal::parse(&numeral.replace(|c: char| !c.is_ascii_digit(), "")).ok()?;
    let mark = numeral.rfind(['.', ',']);
    let after_mark = mark.map_or(0, |mark| numeral[mark..].chars().filter(char::is_ascii_digit).count());
    if suffix.strip_prefix(['E', 'e']).is_some_and(|rest| rest.starts_with(['+', '-'])) {
        return Some(format!("0.{}E+00", "0".repeat(after_mark)));
    }
    // The last mark may also be a thousands mark; the value tells which.
    let fits = |(decimals, thousands): &(usize, usize)| {
        let exact = value.abs() * 10f64.powi(2 * i32::from(percent) - 3 * *thousands as i32 + *decimals as i32);
        (digits.to_f64() - exact).abs() <= 0.51
    };
    let scales = 0..if Unit::is_known_text(suffix) && !percent { 3 } else { 1 };
    let (decimals, thousands) = scales.flat_map(|thousands| [(after_mark, thousands), (0, thousands)]).find(fits)?;
    let escaped = |text: &str| -> String {
        text.chars().map(|c| if percent && c == '%' { c.into() } else { format!("\\{c}") }).collect()
    };
    let slot = |c: char| if c.is_ascii_digit() { "0".into() } else { format!("\\{c}") };
    let whole = if decimals > 0 { &numeral[..mark?] } else { numeral };
    let whole: String = whole.replace(['.', ','], "").chars().map(slot).collect();
    let prefix = escaped(shown[..start].trim_start_matches(['-', '−', '+']));
    let code = format!("{prefix}{whole}.{}{}{}", "0".repeat(decimals), ",".repeat(thousands), escaped(suffix));
    // A sign that is not a minus is part of the text.
    Some(if value < 0.0 && !shown.starts_with(['-', '−']) { format!("General;{code}") } else { code })
}
