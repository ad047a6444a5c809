//! What a cell shows by its number format, and what that says about its number.
//!
//! As text, a cell is what it shows. As a number it has the scale, the unit and the trailing zeros that it shows, and
//! all the digits that it holds. Where it shows something else than that number, it is not read as one.

mod affixes;
mod built_in;
mod code;
mod dates;
mod pattern;
#[cfg(test)]
mod tests;

use jiff::civil::Date;

use super::cell::Entry;
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::number::{Decimal, Unit};
use affixes::Affixes;
use code::{Condition, Section, Token, literals};
use pattern::{Pattern, rounded};

/// Excel keeps this many significant digits.
const DIGITS: usize = 15;
const PLAIN_FORMAT: &str = "give the cell a plain format such as 0.000, or 0.000 \"mV\" with a unit";

#[derive(Clone, Debug)]
pub struct Format {
    code: String,
    /// The sections for numbers; none if the code is not understood.
    parts: Vec<Part>,
    /// The section for text.
    text: Option<Vec<Token>>,
}

#[derive(Clone, Debug)]
struct Part {
    section: Section,
    body: Body,
}

#[derive(Clone, Debug)]
enum Body {
    Number(Pattern, Affixes),
    Date,
    /// The same text for every value; it may be empty.
    Literal(String),
}

/// What a cell that holds a number shows.
pub enum Shown {
    Number(Number),
    Date,
    /// Text in place of the number.
    Text(String),
}

pub struct Number {
    pub value: Decimal,
    pub unit: Option<String>,
    /// Without a unit that calcert knows; `None` if Excel has lost digits.
    pub text: Option<String>,
    /// Why `value` must not be used.
    pub doubt: Option<Diagnostic>,
}

impl Default for Format {
    fn default() -> Self {
        Self::parse("General")
    }
}

impl Part {
    fn new(section: Section) -> Option<Self> {
        let tokens = &section.tokens;
        let body = if tokens.iter().any(|token| matches!(token, Token::Date(_) | Token::AmPm)) {
            dates::is_sound(tokens).then_some(Body::Date)?
        } else if tokens.iter().any(|token| token.literal().is_none()) {
            let pattern = Pattern::parse(tokens)?;
            let affixes = Affixes::of(&pattern);
            Body::Number(pattern, affixes)
        } else if tokens.iter().any(|token| matches!(token, Token::Letter(_))) {
            return None;
        } else {
            let text = literals(tokens);
            // `[Red]` alone colours a number.
            if tokens.is_empty() && (section.colour.is_some() || section.locale.is_some()) {
                Body::Number(Pattern::default(), Affixes::default())
            } else {
                Body::Literal(text.trim().into())
            }
        };
        Some(Self { section, body })
    }

    fn number(&self) -> Option<(&Pattern, &Affixes)> {
        match &self.body {
            Body::Number(pattern, affixes) => Some((pattern, affixes)),
            _ => None,
        }
    }
}

impl Format {
    /// Reads a format code such as `0.000`, `0.0%`, `000000` or `0.00 "mV"`.
    pub fn parse(code: &str) -> Self {
        let mut sections = code::sections(if code.is_empty() { "General" } else { code }).unwrap_or_default();
        let has_text = sections.len() == 4 || sections.last().is_some_and(|last| last.tokens.contains(&Token::Text));
        let text = sections.last().filter(|_| has_text).map(|last| last.tokens.clone());
        match &mut sections[..] {
            // `[>5]0.0` leaves other values as they are.
            [only] if only.condition.is_some() => sections.extend(code::sections("General").unwrap_or_default()),
            [_, _, ..] if has_text => drop(sections.pop()),
            _ => {}
        }
        let parts = sections.into_iter().map(Part::new).collect::<Option<_>>().unwrap_or_default();
        Self { code: code.into(), parts, text }
    }

    /// The format that a workbook names by this number without defining it.
    pub fn built_in(id: u32) -> Self {
        built_in::code(id)
            .map_or_else(|| Self { code: format!("no. {id}"), parts: Vec::new(), text: None }, Self::parse)
    }

    pub fn changes_text(&self) -> bool {
        let is_blank = |token: &Token| *token == Token::Literal(' ');
        self.text.as_ref().is_some_and(|tokens| !tokens.iter().filter(|token| !is_blank(token)).eq([&Token::Text]))
    }

    /// What a cell that holds `text` shows: `4711` formatted `"QA-"@` is `QA-4711`.
    pub fn text(&self, text: &str) -> Fallible<String> {
        let Some(tokens) = self.text.as_ref().filter(|_| !text.trim().is_empty()) else { return Ok(text.into()) };
        let is_text = |token: &Token| matches!(token, Token::Text | Token::General);
        let pieces: Vec<&[Token]> = tokens.split(is_text).collect();
        if pieces.len() > 2 || pieces.concat().iter().any(|token| token.literal().is_none()) {
            return Err(self.not_understood());
        }
        let shown = pieces.into_iter().map(literals).collect::<Vec<_>>().join(text);
        if shown.trim().is_empty() { Err(self.hides(&quoted(text))) } else { Ok(shown) }
    }

    /// What a date format shows of `serial`, which falls on `day`; `None` for the whole date in ISO 8601.
    pub fn date(&self, serial: f64, day: Date) -> Option<String> {
        let time = (serial - (serial + 1e-8).floor()).max(0.0);
        dates::shown(&self.code, &self.parts[self.index(serial)?].section, day, time)
    }

    pub fn show(&self, value: f64, entry: Entry) -> Fallible<Shown> {
        let index = self.index(value).ok_or_else(|| self.not_understood())?;
        let stored = || {
            Decimal::parse(&format!("{value:.*e}", DIGITS - 1)).map(|number| number.trimmed()).map_err(|_| {
                Diagnostic::error(format!("{value:e} is out of range")).hint("numbers lie between 1e-60 and 1e60")
            })
        };
        let is_dash = |text: &str| !text.is_empty() && text.chars().all(|c| "-–—−".contains(c));
        match &self.parts[index].body {
            Body::Date => Ok(Shown::Date),
            Body::Literal(text) if text.is_empty() => Err(self.hides(&quoted(&stored()?.to_string()))),
            Body::Literal(text) if value == 0.0 && is_dash(text) => Ok(Shown::Number(self.dashed_zero(text, entry))),
            Body::Literal(text) => Ok(Shown::Text(text.clone())),
            Body::Number(pattern, affixes) => {
                let stored = stored()?;
                let prefix = pattern.prefix.trim();
                // The accounting format writes its zero as `"-"??`.
                if value == 0.0 && is_dash(prefix) && pattern.digits(&stored).0.is_empty() {
                    return Ok(Shown::Number(self.dashed_zero(prefix, entry)));
                }
                Ok(Shown::Number(self.number(index, (pattern, affixes), &stored, entry)))
            }
        }
    }

    /// The condition of a section, written or implied by its position. `None` takes all that is left.
    fn condition(&self, index: usize) -> Option<Condition> {
        self.parts[index].section.condition.or(match (index, self.parts.len()) {
            (0, 2) => Some(Condition::NOT_NEGATIVE),
            (0, 3) => Some(Condition::POSITIVE),
            (1, 3) => Some(Condition::NEGATIVE),
            _ => None,
        })
    }

    /// The section that applies to `value`.
    fn index(&self, value: f64) -> Option<usize> {
        (0..self.parts.len()).find(|index| self.condition(*index).is_none_or(|condition| condition.holds(value)))
    }

    /// A section for negative numbers alone gets no minus sign but its own.
    fn is_for_negatives(&self, index: usize) -> bool {
        match self.condition(index) {
            Some(own) => own.takes_only_negatives(),
            None => (0..index).filter_map(|earlier| self.condition(earlier)).any(Condition::takes_all_positives),
        }
    }

    fn number(&self, index: usize, (pattern, affixes): (&Pattern, &Affixes), stored: &Decimal, entry: Entry) -> Number {
        let scaled = stored.shifted(pattern.shift()).trimmed();
        let size = if scaled.is_negative() { scaled.negated() } else { scaled.clone() };
        let visible = if pattern.is_general() && entry == Entry::Formula { as_general(&size) } else { size };
        let (digits, is_zero) = pattern.digits(&visible);

        let colour = |index: usize| self.parts[index].section.colour.as_deref();
        let is_red = colour(index) == Some("red") && (index == 0 || colour(0) != Some("red"));
        let has_own_sign = affixes.has_minus || affixes.has_brackets;
        let gets_minus = match (scaled.is_negative(), self.is_for_negatives(index)) {
            (false, _) => false,
            // Red is one of Excel's own ways to write a minus, and text has no colour.
            (true, true) => is_red && !has_own_sign,
            (true, false) => !has_own_sign || self.parts.len() == 1,
        };
        let is_sign_shown = match (scaled.is_negative(), gets_minus) {
            (true, true) => !affixes.has_minus,
            (true, false) => has_own_sign,
            (false, _) => !has_own_sign || scaled.is_zero(),
        };

        let minus = if gets_minus && !is_zero { "-" } else { "" };
        let digits = if digits.is_empty() { "0" } else { &digits };
        let start = format!("{minus}{}{digits}", pattern.prefix);
        let whole = format!("{start}{}", pattern.suffix).trim().to_owned();
        let doubt = if pattern.is_mask || affixes.has_more || !is_sign_shown {
            Some(self.disagrees(&whole, stored))
        } else if self.has_other_unit(pattern, affixes) {
            let message = "the cell's format shows a unit that depends on the value";
            Some(Diagnostic::error(message).hint("give the cell a format with one unit, or none"))
        } else {
            None
        };

        let has_all_digits = scaled.magnitude() < DIGITS as i32;
        if let Some(unit) = self.abbreviated_unit(pattern, affixes) {
            let text = has_all_digits.then(|| if unit.is_some() { stored.plain() } else { whole });
            return Number { value: stored.padded(0), unit, text, doubt };
        }
        let is_unit_apart = affixes.unit.as_deref().is_some_and(Unit::is_known_text) && !affixes.has_brackets;
        let text = if is_unit_apart { start.trim().replace('%', "") } else { whole };
        Number {
            value: if has_all_digits { scaled.padded(pattern.padded_place(&scaled).min(0)) } else { scaled },
            unit: affixes.unit.clone(),
            text: has_all_digits.then_some(text),
            doubt,
        }
    }

    /// A typed zero is meant. A formula also gives zero where its inputs are empty, and a dash says "nothing".
    fn dashed_zero(&self, dash: &str, entry: Entry) -> Number {
        let zero = Decimal::new(0, 0);
        let usual = self.parts.iter().find_map(Part::number);
        Number {
            value: zero.padded(usual.map_or(0, |(pattern, _)| pattern.padded_place(&zero))),
            unit: usual.and_then(|(_, affixes)| affixes.unit.clone()),
            text: Some(dash.into()),
            doubt: (entry == Entry::Formula).then(|| self.disagrees(dash, &zero)),
        }
    }

    /// Where `1.5 k` or `1.5 kΩ` only abbreviates the stored 1500: the unit of that number, if it has one.
    fn abbreviated_unit(&self, pattern: &Pattern, affixes: &Affixes) -> Option<Option<String>> {
        let own = affixes.unit.as_deref().filter(|_| pattern.thousands > 0 && !pattern.percent)?;
        let unscaled = self.parts.iter().filter_map(Part::number).find(|(other, _)| other.shift() == 0);
        match (own, pattern.thousands, unscaled.map(|(_, other)| &other.unit)) {
            (_, thousands, Some(Some(base))) => {
                let shift = Unit::parse(own).ok()?.shift_to(&Unit::parse(base).ok()?)?;
                (shift == 3 * thousands).then(|| Some(base.clone()))
            }
            ("k", 1, _) | ("K", 1, Some(None)) | ("M", 2, _) | ("G", 3, _) => Some(None),
            _ => None,
        }
    }

    /// `[<1]0" mV";0" V"` gives one stored number two meanings.
    fn has_other_unit(&self, pattern: &Pattern, affixes: &Affixes) -> bool {
        let Some(own) = &affixes.unit else { return false };
        let is_conditional = self.parts.iter().any(|part| part.section.condition.is_some());
        let same_scale =
            self.parts.iter().filter_map(Part::number).filter(|(other, _)| other.shift() == pattern.shift());
        let mut units = same_scale.filter_map(|(_, other)| other.unit.as_ref());
        is_conditional && units.any(|other| other != own && Unit::parse(other).ok() != Unit::parse(own).ok())
    }

    fn disagrees(&self, shown: &str, stored: &Decimal) -> Diagnostic {
        Diagnostic::error(format!("the cell shows {} but holds `{}`", quoted(shown), stored.plain()))
            .hint(format!("its format is {}; type what is meant, and {PLAIN_FORMAT}", quoted(&self.code)))
    }

    fn hides(&self, content: &str) -> Diagnostic {
        Diagnostic::error(format!("the cell looks empty, but its format {} hides {content}", quoted(&self.code)))
            .hint("clear the cell, or give it a format that shows what it holds")
    }

    fn not_understood(&self) -> Diagnostic {
        Diagnostic::error(format!("cannot tell what the cell's format {} shows", quoted(&self.code))).hint(PLAIN_FORMAT)
    }
}

/// As `General` shows a number in a wide column: in eleven characters, but with all of its whole digits.
fn as_general(size: &Decimal) -> Decimal {
    let place = match size.magnitude() {
        small @ ..-4 => small - 5,
        magnitude => (magnitude.max(0) - 9).min(0),
    };
    rounded(size, place).trimmed()
}
