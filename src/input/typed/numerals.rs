//! Numbers in text, with decimal commas and thousands marks.

use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::input::evidence::{Ambiguous, NAME_THE_MARK};
use crate::job::DecimalMark;
use crate::number::Named;

const SPACES: [char; 4] = [' ', '\u{a0}', '\u{2009}', '\u{202f}'];
const APOSTROPHES: [char; 2] = ['\'', '’'];

/// What is known of the decimal mark.
#[derive(Clone, Copy)]
pub enum Mark {
    /// By a setting: anything else is an error.
    Set(DecimalMark),
    /// By the file's other numbers, if at all: it only settles what is ambiguous.
    Shown(Option<DecimalMark>),
    /// In TOML, where a point is always the decimal mark.
    Toml,
}

/// What a numeral tells about its file, or owes to it.
pub enum Seen {
    /// It can be read with this decimal mark only.
    Mark(DecimalMark),
    /// It has a point or a comma that can only mark thousands.
    Thousands,
    /// A setting or the file's other numbers decided how it is read.
    Ambiguous(Ambiguous),
}

/// Rewrites every number in `text` with a decimal point and no grouping.
pub fn standardise(text: &str, mark: Mark, witness: &mut dyn FnMut(Seen)) -> Fallible<String> {
    // Chinese keyboards give full-width digits and signs.
    let narrow =
        |c: char| if ('\u{ff01}'..='\u{ff5e}').contains(&c) { char::from((c as u32 - 0xfee0) as u8) } else { c };
    let text = with_plain_exponents(&text.trim().chars().map(narrow).collect::<String>());
    // Word processors turn a leading minus into a dash.
    let text = text.strip_prefix(['–', '‐', '‑']).map_or(text.clone(), |rest| format!("-{rest}"));
    let (mut rest, mut standard) = (text.as_str(), String::new());
    while let Some(c) = rest.chars().next() {
        let follows_word =
            standard.ends_with(|c: char| c.is_alphanumeric() || "^.".contains(c)) && !standard.ends_with("..");
        let starts = c.is_ascii_digit() || (".,".contains(c) && digits(&rest[1..]) > 0 && !standard.ends_with('.'));
        let length = if starts && !follows_word { numeral_length(rest) } else { c.len_utf8() };
        let (piece, tail) = rest.split_at(length);
        standard += &if length > c.len_utf8() { read(piece, mark, witness)? } else { piece.into() };
        rest = tail;
    }
    Ok(standard)
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn numeral_length(text: &str) -> usize {
    let mut length = digits(text);
    let mut group = length;
    while let Some(separator) = text[length..].chars().next() {
        let after = &text[length + separator.len_utf8()..];
        let next = digits(after);
        // `0.125 1` is a number with the unit 1.
        let ends_fraction = group == 3
            && next < 3
            && text[..length].contains(['.', ','])
            && !(separator == ' ' && &after[..next] == "1");
        let joins = match separator {
            '.' | ',' => true,
            _ => {
                (SPACES.contains(&separator) || APOSTROPHES.contains(&separator))
                    && ((group <= 3 && next == 3) || ends_fraction)
            }
        };
        if next == 0 || !joins {
            break;
        }
        length += separator.len_utf8() + next;
        group = next;
    }
    length
}

/// The numeral as read with `mark`, if it is well formed that way.
fn with_mark(numeral: &str, mark: DecimalMark) -> Option<String> {
    let (whole, fraction) =
        numeral.split_once(mark.name()).map_or((numeral, None), |(whole, fraction)| (whole, Some(fraction)));
    let groups: Vec<&str> = whole.split(|c: char| !c.is_ascii_digit()).collect();
    let is_grouped = (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    if (groups.len() > 1 && !is_grouped) || fraction.is_some_and(|fraction| fraction.contains(['.', ','])) {
        return None;
    }
    let fraction = fraction.map(|fraction| format!(".{}", fraction.replace(|c: char| !c.is_ascii_digit(), "")));
    Some(groups.concat() + &fraction.unwrap_or_default())
}

fn read(numeral: &str, mark: Mark, witness: &mut dyn FnMut(Seen)) -> Fallible<String> {
    let pick = |mark| with_mark(numeral, mark);
    match (pick(DecimalMark::Point), pick(DecimalMark::Comma), mark) {
        (None, None, _) => Err(Diagnostic::error(format!("{} is not a number", quoted(numeral))).hint("a number has one decimal mark, and thousands in groups of three; each reading has a cell or a list entry of its own")),
        (Some(point), Some(comma), _) if point == comma => Ok(point),
        (Some(point), Some(comma), Mark::Set(mark) | Mark::Shown(Some(mark))) => {
            let (taken, other) = if mark == DecimalMark::Point { (point, comma) } else { (comma, point) };
            witness(Seen::Ambiguous(Ambiguous { typed: numeral.into(), taken: taken.clone(), other }));
            Ok(taken)
        }
        (.., Mark::Set(mark)) => pick(mark).ok_or_else(|| {
            Diagnostic::error(format!("{} is not a number with the decimal mark `{}`", quoted(numeral), mark.name())).hint("correct the cell, or `decimal` under [workbook]")
        }),
        (Some(point), None, _) => {
            testify(numeral, DecimalMark::Point, witness);
            Ok(point)
        }
        (None, Some(comma), _) => {
            testify(numeral, DecimalMark::Comma, witness);
            Ok(comma)
        }
        (Some(point), _, Mark::Toml) if numeral.contains('.') => Ok(point),
        (Some(point), Some(comma), _) => Err(Diagnostic::error(format!("{} could be {point} or {comma}", quoted(numeral))).hint(match mark {
            Mark::Toml => "write it with a decimal point and no thousands mark",
            _ => NAME_THE_MARK,
        })),
    }
}

fn testify(numeral: &str, mark: DecimalMark, witness: &mut dyn FnMut(Seen)) {
    witness(Seen::Mark(mark));
    if numeral.contains(if mark == DecimalMark::Point { ',' } else { '.' }) {
        witness(Seen::Thousands);
    }
}

/// `2·10⁻³` and `2 x 10^-3` become `2e-3`.
fn with_plain_exponents(text: &str) -> String {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    let mut text = text.to_owned();
    while let Some((range, exponent)) = text.match_indices(['×', '·', '⋅', '*', 'x']).find_map(|(at, sign)| {
        let before = text[..at].trim_end();
        let after = text[at + sign.len()..]
            .trim_start()
            .strip_prefix("10")
            .filter(|_| before.ends_with(|c: char| c.is_ascii_digit()))?;
        let (exponent, tail) = match after.strip_prefix('^') {
            Some(signed) => {
                let unsigned = signed.strip_prefix(['-', '−', '+']).unwrap_or(signed);
                let tail = &unsigned[digits(unsigned)..];
                (signed[..signed.len() - tail.len()].to_owned(), tail)
            }
            None => {
                let plain = |c| "0123456789-+".chars().nth(RAISED.chars().position(|raised| raised == c)?);
                (after.chars().map_while(plain).collect(), after.trim_start_matches(|c| RAISED.contains(c)))
            }
        };
        exponent.ends_with(|c: char| c.is_ascii_digit()).then(|| (before.len()..text.len() - tail.len(), exponent))
    }) {
        text.replace_range(range, &format!("e{exponent}"));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unambiguous_numerals_need_no_setting() {
        for (typed, standard) in [
            ("0,012", "0.012"),
            ("1.002,07 µl", "1002.07 µl"),
            ("1,002.07", "1002.07"),
            ("1'002.5", "1002.5"),
            ("1\u{202f}000\u{202f}000", "1000000"),
            ("0,005 43 V", "0.00543 V"),
            ("1.000.000", "1000000"),
            ("–0,5", "-0.5"),
            ("－１２．５ ％", "-12.5 %"),
            ("1,5E-3 m2", "1.5E-3 m2"),
            ("2,5·10⁻³ + 1 x 10^2 V", "2.5e-3 + 1e2 V"),
            ("1,2..1,6", "1.2..1.6"),
            ("0,125 1/s", "0.125 1/s"),
        ] {
            assert_eq!(standardise(typed, Mark::Shown(None), &mut |_| ()).unwrap(), standard);
        }
    }

    #[test]
    fn nothing_is_guessed() {
        let message = |text, mark| standardise(text, mark, &mut |_| ()).unwrap_err().message;
        assert_eq!(message("1.000", Mark::Shown(None)), "`1.000` could be 1.000 or 1000");
        assert_eq!(message("1,000", Mark::Toml), "`1,000` could be 1000 or 1.000");
        assert_eq!(message("0.5", Mark::Set(DecimalMark::Comma)), "`0.5` is not a number with the decimal mark `,`");
        assert_eq!(message("1,2,3", Mark::Shown(None)), "`1,2,3` is not a number");
    }
}
