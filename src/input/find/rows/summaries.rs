//! What a row that sums up the others is called, in English, German and Chinese.

/// Without spaces and punctuation.
#[rustfmt::skip]
const NAMES: &[&str] = &[
    "total", "totals", "subtotal", "grandtotal", "sum", "mean", "meanvalue", "average", "avg", "median", "stdev",
    "stddev", "standarddeviation",
    "summe", "summen", "gesamt", "ges", "insgesamt", "insg", "gesamtsumme", "zwischensumme", "endsumme", "teilsumme",
    "gesamtergebnis", "teilergebnis", "übertrag", "mittel", "mittelwert", "mittelwerte", "mittelw", "gesamtmittel",
    "gesamtmittelwert", "arithmittel", "arithmmittel", "arithmetischesmittel", "durchschnitt", "durchschn",
    "durchschnittswert", "standardabweichung", "standardabw", "stdabw", "stabw",
    "合计", "总计", "小计", "共计", "累计", "总和", "求和", "汇总", "总数", "平均", "平均值", "平均数", "均值", "总平均",
    "总平均值", "算术平均值", "标准差", "标准偏差", "合計", "總計", "小計", "共計", "累計", "總和", "標準差",
    "σ", "∑",
];

/// These are also units, remarks or the names of points, so they count only at the start of a row.
#[rustfmt::skip]
const LEADING_NAMES: &[&str] = &[
    "max", "maximum", "minimum", "maximalwert", "minimalwert", "höchstwert", "mw", "ø", "⌀", "最大值", "最小值",
];

/// Whether a cell names a summary, as do `Summe:`, `合 计`, `Mittelwert (n = 3)` and `Summe / Total`.
pub fn is_name(text: &str) -> bool {
    is_among(text, NAMES)
}

/// The same for the first cell of a row.
pub fn is_leading_name(text: &str) -> bool {
    // `Ø 10` and `Max 2` are points.
    is_among(text, LEADING_NAMES) && !text.contains(|c: char| c.is_ascii_digit())
}

fn is_among(text: &str, names: &[&str]) -> bool {
    let text = text.split(['(', '（', '[']).find(|part| !part.trim().is_empty()).unwrap_or_default().to_lowercase();
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphabetic() && !"∑⌀".contains(c)).filter(|word| !word.is_empty()).collect();
    names.contains(&words.concat().as_str()) || (!words.is_empty() && words.iter().all(|word| names.contains(word)))
}
