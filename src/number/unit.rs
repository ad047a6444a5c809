//! Units, and exact conversion between them by powers of ten.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::unit_table::{Known, NO_PREFIX, PREFIXES, Prefix, RUN_TOGETHER, UNITS};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// A product of powers of base units.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dimension(BTreeMap<String, i32>);

impl Dimension {
    fn add(&mut self, base: &str, exponent: i32) {
        let sum = self.0.remove(base).unwrap_or(0).saturating_add(exponent);
        if sum != 0 {
            self.0.insert(base.to_owned(), sum);
        }
    }

    /// `self` × `other`^`exponent`.
    pub fn times(mut self, other: &Self, exponent: i32) -> Self {
        other.0.iter().for_each(|(base, power)| self.add(base, power.saturating_mul(exponent)));
        self
    }

    /// The `degree`th root, if every exponent divides.
    pub fn root(&self, degree: i32) -> Option<Self> {
        let divided = self.0.iter().map(|(base, power)| (power % degree == 0).then(|| (base.clone(), power / degree)));
        divided.collect::<Option<_>>().map(Self)
    }

    pub fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    /// As the dimension of a difference, where °C is K.
    pub fn of_difference(mut self) -> Self {
        if let Some(exponent) = self.0.remove("°C") {
            self.add("K", exponent);
        }
        self
    }

    /// As a formula sees it: °C counts as K, and a radian is a pure number.
    pub fn in_formula(mut self) -> Self {
        self.0.remove("rad");
        self.of_difference()
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let factor =
            |(base, power): (&String, &i32)| if *power == 1 { base.clone() } else { format!("{base}^{power}") };
        let factors: Vec<String> = self.0.iter().map(factor).collect();
        f.write_str(&if factors.is_empty() { "1".into() } else { factors.join("·") })
    }
}

/// One symbol of a unit, such as the `mm²` in `N/mm²`.
struct Factor {
    prefix: &'static Prefix,
    known: Option<&'static Known>,
    symbol: String,
    exponent: i32,
}

struct Parsed {
    text: String,
    factors: Vec<Factor>,
    dimension: Dimension,
    power: i32,
}

/// A unit as the user wrote it. Two units are equal if they mean the same.
#[derive(Clone)]
pub struct Unit(Arc<Parsed>);

impl Unit {
    pub fn new(text: &str) -> Self {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let text = text.replace('\u{3bc}', "µ").replace('\u{2126}', "Ω");
        let factors = factors(&text);
        let (mut dimension, mut power) = (Dimension::default(), 0);
        for factor in &factors {
            match factor.known {
                Some(known) => {
                    power += (factor.prefix.power + known.power) * factor.exponent;
                    known.dimension.iter().for_each(|(base, exponent)| dimension.add(base, exponent * factor.exponent));
                }
                None => dimension.add(&factor.symbol, factor.exponent),
            }
        }
        Self(Arc::new(Parsed { text, factors, dimension, power }))
    }

    /// A unit from a user's file. The limits keep its powers of ten small.
    pub fn parse(text: &str) -> Fallible<Self> {
        let unit = (text.chars().count() <= 40 && !text.trim().is_empty()).then(|| Self::new(text));
        unit.filter(|unit| unit.0.power.abs() <= 90).ok_or_else(|| {
            Diagnostic::error(format!("{} is not a unit", quoted(text)))
                .hint("write a unit of at most 40 characters, such as mV or N·m; 1 stands for a pure number")
        })
    }

    pub fn percent() -> Self {
        Self::new("%")
    }

    pub fn text(&self) -> &str {
        &self.0.text
    }

    pub fn dimension(&self) -> Dimension {
        self.0.dimension.clone()
    }

    /// The unit is 10^power times the coherent SI unit.
    pub fn power(&self) -> i32 {
        self.0.power
    }

    /// `%`, `ppm`, `1`, `µV/V`.
    pub fn is_ratio(&self) -> bool {
        self.0.dimension.is_one()
    }

    /// `%`, `%rh`, `vol%`.
    pub fn is_percentage(&self) -> bool {
        self.0.text.contains('%')
    }

    /// `%`, `‰`, `ppm` or `ppb` alone.
    pub fn is_fraction(&self) -> bool {
        self.is_ratio() && self.0.factors.len() == 1 && self.0.power < 0
    }

    pub fn is_known(&self) -> bool {
        self.0.factors.iter().all(|factor| factor.known.is_some())
    }

    /// Whether `text` is made of units that calcert knows.
    pub fn is_known_text(text: &str) -> bool {
        Self::parse(text).is_ok_and(|unit| unit.is_known())
    }

    /// The power of ten that takes a value in `self` to one in `target`.
    pub fn shift_to(&self, target: &Self) -> Fallible<i32> {
        if self.0.dimension == target.0.dimension {
            Ok(self.0.power - target.0.power)
        } else if self.text() == "%" && target.is_percentage() {
            Ok(0)
        } else {
            let is_temperature = self.dimension().of_difference() == target.dimension().of_difference();
            Err(Diagnostic::error(format!("the unit `{self}` does not convert to `{target}`")).hint(
                if is_temperature {
                    "only a difference of temperatures converts between °C and K"
                } else {
                    "units convert by SI prefixes only, and letter case matters: mV is not MV"
                },
            ))
        }
    }

    /// Like [`Self::shift_to`], for a difference: one in °C may be given in K.
    pub fn difference_shift_to(&self, target: &Self) -> Fallible<i32> {
        self.shift_to(target).or_else(|error| {
            let same = self.dimension().of_difference() == target.dimension().of_difference();
            if same { Ok(self.0.power - target.0.power) } else { Err(error) }
        })
    }

    /// The unit that is at least 10^`power` times this one, by the nearest prefix in steps of a thousand,
    /// and the power of ten between the two.
    pub fn with_larger_prefix(&self, power: i32) -> Option<(Self, i32)> {
        // 270 N·cm is 2.7 N·m, which reads better than 0.27 kN·cm.
        if let [_, Factor { prefix, symbol, exponent: 1, known: Some(_) }] = &self.0.factors[..]
            && (1..=-prefix.power).contains(&power)
            && let Some(start) = self.text().strip_suffix(symbol.as_str())
        {
            return Some((Self::new(&format!("{start}{}", &symbol[prefix.symbol.len()..])), -prefix.power));
        }
        let first =
            self.0.factors.first().filter(|first| first.exponent == 1 && first.known.is_some_and(|k| k.prefixable))?;
        let wanted = (first.prefix.power + power + 2).div_euclid(3) * 3;
        let prefix = PREFIXES.iter().chain([NO_PREFIX]).find(|prefix| prefix.power == wanted)?;
        let unit = Self::new(&format!("{}{}", prefix.symbol, self.text().strip_prefix(first.prefix.symbol)?));
        let shift = wanted - first.prefix.power;
        // The new spelling could be another unit: p and H are not pH.
        (unit.shift_to(self).ok() == Some(shift)).then_some((unit, shift))
    }

    /// Each factor as prefix name, unit name and exponent; `None` if one has no SI name.
    pub fn si_names(&self) -> Option<Vec<(&'static str, &'static str, i32)>> {
        let named = |factor: &Factor| {
            factor.known.filter(|known| !known.name.is_empty()).map(|k| (factor.prefix.name, k.name, factor.exponent))
        };
        self.0.factors.iter().map(named).collect()
    }
}

fn factors(text: &str) -> Vec<Factor> {
    let opaque = |symbol: String| vec![Factor { prefix: NO_PREFIX, known: None, symbol, exponent: 1 }];
    if text.contains('%') && text != "%" && !text.contains('/') {
        return opaque(text.replace([' ', '.'], "").to_lowercase());
    }
    let spelled = text.replace('℃', "°C").replace('º', "°").replace("° C", "°C").replace("degC", "°C");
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

/// The letters in `bar g`, `dB A`, `° F` and `mV/g` are not gram, ampere and farad.
fn is_qualifier(before: &Factor, word: &str) -> bool {
    matches!(
        (before.known.map(|known| known.name), word),
        (Some("bar" | "pascal" | "volt" | "coulomb"), "g")
            | (Some("decibel"), "A" | "C" | "m")
            | (Some("degree"), "F" | "K")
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

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.0.power == other.0.power && self.0.dimension == other.0.dimension
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.text())
    }
}

impl fmt::Debug for Unit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.text())
    }
}

impl Serialize for Unit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.text())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prefixes_convert_by_the_si_brochure() {
        for (from, to, shift) in [
            ("mV", "V", -3),
            ("\u{b5}V", "\u{3bc}V", 0),
            ("k\u{2126}", "m\u{3a9}", 6),
            ("aF", "F", -18),
            ("EHz", "Hz", 18),
            ("N·cm", "N·m", -2),
            ("cNm", "N m", -2),
            ("mV/A", "V/mA", -6),
            ("mm²", "m^2", -6),
            ("N/mm2", "MPa", 0),
            ("hPa", "mbar", 0),
            ("mg", "kg", -6),
            ("ppm", "%", -4),
            ("µV/V", "1", -6),
            ("mmol/l", "mol/L", -3),
            ("% RH", "%rh", 0),
            ("W/(m·K)", "mW/(m·K)", 3),
        ] {
            assert_eq!(Unit::new(from).shift_to(&Unit::new(to)), Ok(shift), "{from} to {to}");
        }
    }

    #[test]
    fn lookalikes_do_not_convert() {
        let pairs = [("Pa", "a"), ("min", "in"), ("mol", "ol"), ("psi", "si"), ("V", "A"), ("K", "°C"), ("ft", "t")];
        for (from, to) in pairs.into_iter().chain([("min", "s"), ("pH", "H"), ("Sv", "Gy"), ("mv", "V")]) {
            assert!(Unit::new(from).shift_to(&Unit::new(to)).is_err(), "{from} to {to}");
        }
        assert_eq!(Unit::new("mK").difference_shift_to(&Unit::new("℃")), Ok(-3));
    }
}
