//! Footnote marks after a unit.

/// Drops `*`, `†`, `¹⁾` or `1)`.
pub fn without_footnote(text: &str) -> &str {
    let text = text.trim();
    let raised = text.strip_suffix('⁾').map(|rest| rest.trim_end_matches(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹⁽".contains(c)));
    let plain = || {
        text.strip_suffix(')')
            .filter(|rest| !rest.contains('('))
            .map(|rest| rest.trim_end_matches(|c: char| c.is_ascii_digit() || "¹²³".contains(c)))
    };
    raised.or_else(plain).unwrap_or(text).trim_end_matches(|c: char| c.is_whitespace() || "*†‡".contains(c))
}
