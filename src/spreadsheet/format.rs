//! What a cell's number format says about its number. A format may add zeros, but never removes digits.

use std::collections::HashMap;
use std::sync::Arc;

use super::footnote::without_footnote;
use crate::number::{Decimal, Unit};

/// Excel shows and keeps this many significant digits.
const DIGITS: usize = 15;

#[derive(Clone, Debug, Default)]
pub struct Format {
    pub is_date: bool,
    /// The cell holds a fraction and shows it times 100.
    percent: bool,
    /// The cell shows thousands, or millions, of the unit in its suffix.
    thousands: i32,
    /// The unit shown depends on the value.
    pub is_unclear: bool,
    decimals: i32,
    scientific: bool,
    /// The part before the decimal mark: `None` for a digit, else a literal character.
    mask: Vec<Option<char>>,
    /// Literal text after the digits.
    suffix: String,
}

impl Format {
    /// Reads the first section of a format code such as `0.000`, `0.0%`, `000000` or `0.00 "mV"`.
    pub fn parse(code: &str) -> Self {
        let mut format = Self::default();
        let (mut in_fraction, mut in_exponent, mut has_digits, mut is_conditional) = (false, false, false, false);
        let code = code.replace("General", "#").replace("GENERAL", "#");
        let mut chars = code.chars().peekable();
        while let Some(c) = chars.next() {
            let mut literal = String::new();
            match c {
                ';' => break,
                '"' => literal.extend(chars.by_ref().take_while(|c| *c != '"')),
                '\\' => literal.extend(chars.next()),
                '_' | '*' => drop(chars.next()),
                '[' => {
                    let inner: String = chars.by_ref().take_while(|c| *c != ']').collect();
                    is_conditional |= inner.starts_with(['<', '>', '=']);
                    format.is_date |= !inner.is_empty() && inner.chars().all(|c| "hms".contains(c));
                }
                '0' | '#' | '?' => {
                    // What looked like a suffix stands between digits.
                    format.mask.extend(format.suffix.drain(..).map(Some).filter(|_| !in_fraction));
                    (has_digits, format.thousands) = (true, 0);
                    match c {
                        '0' if in_exponent => {}
                        '0' if in_fraction => format.decimals += 1,
                        '0' => format.mask.push(None),
                        _ => {}
                    }
                }
                '.' => in_fraction = true,
                ',' => format.thousands = (format.thousands + 1).min(6),
                '%' => format.percent = true,
                'E' | 'e' if chars.next_if(|sign| "+-".contains(*sign)).is_some() => {
                    (format.scientific, in_exponent) = (true, true)
                }
                'y' | 'm' | 'd' | 'h' | 's' | 'Y' | 'M' | 'D' | 'H' | 'S' => format.is_date = true,
                '@' => {}
                _ => literal.push(c),
            }
            if has_digits { format.suffix += &literal } else { format.mask.extend(literal.chars().map(Some)) }
        }
        let has_unit = format.unit().is_some() && !format.percent;
        let names_unit = Unit::is_known_text(format.suffix.trim());
        // `[>=1000]0.0,"k";0` only abbreviates the stored number, while `[<1]0" mV";0" V"` gives it different units.
        if is_conditional || (format.thousands > 0 && !names_unit) {
            let is_unclear =
                is_conditional && has_unit && !code.contains(",\"") && !code.contains(",\\") && !code.contains(", ");
            return Self { is_date: format.is_date, percent: format.percent, is_unclear, ..Self::default() };
        }
        format
    }

    /// The format that explains how `value` came to be `shown`, where a file gives only the text.
    pub fn from_shown(value: f64, shown: &str, percent: bool) -> Self {
        let plain = Self { percent, ..Self::default() };
        let (Some(number), Some(start)) = (plain.number(value), shown.find(|c: char| c.is_ascii_digit())) else {
            return plain;
        };
        let end = shown[start..]
            .find(|c: char| !c.is_ascii_digit() && !".,'’- \u{a0}\u{202f}".contains(c))
            .map_or(shown.len(), |end| start + end);
        let (numeral, suffix) = shown[start..].split_at(shown[start..end].trim_end().len());
        let digits: String = numeral.chars().filter(char::is_ascii_digit).collect();
        let after_mark = numeral
            .rfind(['.', ','])
            .map_or(0, |mark| numeral[mark..].chars().filter(char::is_ascii_digit).count() as i32);
        if suffix.strip_prefix(['E', 'e']).is_some_and(|rest| rest.starts_with(['+', '-'])) {
            return Self { scientific: true, decimals: after_mark, ..plain };
        }
        // The last mark may also be a thousands mark; the value tells which.
        let shown_as = |decimals: &i32| Decimal::parse(&digits).map(|digits| digits.shifted(-decimals).to_f64());
        let fits = |(decimals, thousands): &(i32, i32)| {
            let exact = number.shifted(-3 * thousands).to_f64().abs();
            shown_as(decimals).is_ok_and(|shown| (shown - exact).abs() <= 0.51 * 10f64.powi(-decimals))
        };
        let scales = 0..if Unit::is_known_text(suffix) && !percent { 3 } else { 1 };
        let Some((decimals, thousands)) =
            scales.flat_map(|thousands| [(after_mark, thousands), (0, thousands)]).find(fits)
        else {
            return plain;
        };
        let whole = if decimals > 0 { &numeral[..numeral.rfind(['.', ',']).unwrap_or(0)] } else { numeral };
        let mask = shown[..start].trim_start_matches(['-', '−', '+']).chars().map(Some);
        let mask =
            mask.chain(whole.chars().filter(|c| !".,".contains(*c)).map(|c| Some(c).filter(|c| !c.is_ascii_digit())));
        Self {
            decimals,
            thousands,
            mask: mask.collect(),
            suffix: if percent { String::new() } else { suffix.into() },
            ..plain
        }
    }

    /// The number as shown: 0.008 in a percent cell is 0.8.
    pub fn number(&self, value: f64) -> Option<Decimal> {
        let number = Decimal::parse(&format!("{value:.*e}", DIGITS - 1))
            .ok()?
            .shifted(2 * i32::from(self.percent) - 3 * self.thousands)
            .trimmed();
        let place = if self.scientific { number.magnitude() - self.decimals } else { -self.decimals };
        Some(number.padded(if number.magnitude() < DIGITS as i32 { place.min(0) } else { place.max(number.place()) }))
    }

    /// The unit that the cell shows after its number. One that is not known counts too: better refused than ignored.
    pub fn unit(&self) -> Option<String> {
        let suffix = without_footnote(&self.suffix);
        if self.percent {
            Some("%".into())
        } else {
            suffix.contains(|c: char| c.is_alphabetic() || "%‰°".contains(c)).then(|| suffix.into())
        }
    }

    /// The number as an identifier: 4711 formatted `000000` is `004711`. `None` if Excel has lost digits of it.
    pub fn text(&self, number: &Decimal) -> Option<String> {
        let plain = number.plain();
        if number.magnitude() >= DIGITS as i32 {
            return None;
        }
        if number.is_negative() || self.scientific {
            return Some(plain);
        }
        let (whole, fraction) = plain.split_at(plain.find('.').unwrap_or(plain.len()));
        let mut digits = whole.chars().rev();
        let first_digit = self.mask.iter().position(Option::is_none).unwrap_or(self.mask.len());
        let mut reversed: String =
            self.mask[first_digit..].iter().rev().map(|slot| slot.or_else(|| digits.next()).unwrap_or('0')).collect();
        reversed.extend(digits.chain(self.mask[..first_digit].iter().rev().flatten().copied()));
        let suffix = if self.unit().as_deref().is_some_and(Unit::is_known_text) { "" } else { &self.suffix };
        Some(format!("{}{fraction}{suffix}", reversed.chars().rev().collect::<String>()).trim().into())
    }
}

/// The formats of a binary workbook's cell styles, from each style's format id and the custom codes.
pub fn of_styles(ids: &[u16], custom: &HashMap<u16, String>) -> Vec<Arc<Format>> {
    let built_in = |id: u16| match id {
        2 | 4 | 7 | 8 | 39 | 40 | 43 | 44 => "0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81 => "yyyy",
        _ => "General",
    };
    ids.iter().map(|id| Arc::new(Format::parse(custom.get(id).map_or(built_in(*id), String::as_str)))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Code, stored value, what a spreadsheet shows, and the number, unit and text that we take from it.
    const CASES: &[(&str, f64, &str, &str, &str, &str)] = &[
        ("General", 0.1 + 0.2, "0.3", "0.3", "", "0.3"),
        ("0.000", 1.0, "1,000", "1.000", "", "1.000"),
        ("#,##0", 1000.0, "1,000", "1000", "", "1000"),
        ("0.0", 1.2345, "1.2", "1.2345", "", "1.2345"),
        ("0.00%", 0.008, "0.80%", "0.80", "%", "0.80"),
        ("0.0\"%\"", 0.8, "0.8%", "0.8", "%", "0.8"),
        ("0.00\\ \"mV\";[Red]-0.00", 12.0, "12.00 mV", "12.00", "mV", "12.00"),
        ("0.0,\"kΩ\"", 1500.0, "1.5kΩ", "1.5", "kΩ", "1.5"),
        ("0.0\" mVrms\"", 2.0, "2.0 mVrms", "2.0", "mVrms", "2.0 mVrms"),
        ("\"INV-\"00000", 4711.0, "INV-04711", "4711", "", "INV-04711"),
        ("000000", 4711.0, "004711", "4711", "", "004711"),
        ("\"SN \"000\\-000", 4711.0, "SN 004-711", "4711", "", "SN 004-711"),
        ("0.00E+00", 0.0025, "2.50E-03", "0.00250", "", "0.00250"),
    ];

    #[test]
    fn a_code_and_the_text_it_shows_say_the_same() {
        for (code, value, shown, number, unit, text) in CASES {
            for format in [Format::parse(code), Format::from_shown(*value, shown, code.ends_with('%'))] {
                let read = format.number(*value).unwrap();
                let got = (read.to_string(), format.unit().unwrap_or_default(), format.text(&read).unwrap());
                assert_eq!(got, (number.to_string(), unit.to_string(), text.to_string()), "{code}");
            }
        }
    }
}
