//! A size written as a sum of terms: `0.002 % of reading + 5 µV + 2 digits`.

use std::fmt;

use super::quantity::unit_after;
use super::{Decimal, Unit};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

const MAX_TERMS: usize = 20;
const OF_READING: &[&str] = &["ofreading", "reading", "rdg", "ofrdg", "ofvalue", "vm", "vmw", "vommesswert"];
const OF_FULL_SCALE: &[&str] = &["offullscale", "fullscale", "fs", "offs", "ofrange", "ve", "vomendwert"];
const OF_SPAN: &[&str] = &["ofspan", "span", "derspanne", "dermessspanne"];
const DIGITS: &[&str] = &["digit", "digits", "dgt", "count", "counts"];

/// What a term's amount counts.
#[derive(Clone, Debug, PartialEq)]
pub enum Basis {
    /// The point's own unit.
    Bare,
    /// A unit, or a fraction such as a bare `%`.
    Unit(Unit),
    Reading(Unit),
    FullScale(Unit),
    Span(Unit),
    /// Steps of the resolution.
    Digits,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub amount: Decimal,
    pub basis: Basis,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Terms(pub Vec<Term>);

impl Terms {
    /// Reads a sum; terms without a unit get `unit`, which a column's header may give.
    pub fn parse(text: &str, unit: Option<&str>) -> Fallible<Self> {
        let sum = ["±", "+/-", "+-"].iter().find_map(|sign| text.trim().strip_prefix(sign)).unwrap_or(text).trim();
        let mut rest = sum.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(sum);
        let mut terms = Vec::new();
        while terms.len() < MAX_TERMS {
            let (amount, tail) = Decimal::parse_prefix(rest.trim_start()).map_err(|error| match rest.trim() {
                "" => Diagnostic::error(format!("{} lacks a term", quoted(text))).hint("write it as 0.002 % + 5 µV"),
                _ => error,
            })?;
            let (words, next) = tail.split_once('+').map_or((tail, None), |(words, next)| (words, Some(next)));
            let basis = match unit {
                Some(unit) if words.trim().is_empty() => basis(&format!(" {unit}"), unit)?,
                _ => basis(words, text)?,
            };
            terms.push(Term { amount, basis });
            match next {
                Some(next) => rest = next,
                None => return Ok(Self(terms)),
            }
        }
        Err(Diagnostic::error(format!("a sum has at most {MAX_TERMS} terms")).hint("use a `budget` for more"))
    }

    pub fn has_bare_number(&self) -> bool {
        self.0.iter().any(|term| term.basis == Basis::Bare && !term.amount.is_zero())
    }
}

fn basis(words: &str, whole: &str) -> Fallible<Basis> {
    let squeezed = |text: &str| text.to_lowercase().replace(|c: char| c.is_whitespace() || ".-".contains(c), "");
    if DIGITS.contains(&squeezed(words).as_str()) {
        return Ok(Basis::Digits);
    }
    let trimmed = words.trim();
    let end = if trimmed.starts_with('%') { 1 } else { trimmed.find(char::is_whitespace).unwrap_or(trimmed.len()) };
    let (ratio, of) = (&trimmed[..end], squeezed(&trimmed[end..]));
    let kinds =
        [(OF_READING, Basis::Reading as fn(Unit) -> Basis), (OF_FULL_SCALE, Basis::FullScale), (OF_SPAN, Basis::Span)];
    if let Some((_, basis)) = kinds.iter().find(|(words, _)| words.contains(&of.as_str())) {
        let ratio = Unit::parse(ratio)?;
        if ratio.is_ratio() {
            return Ok(basis(ratio));
        }
    }
    if trimmed.contains(" of ") {
        return Err(Diagnostic::error(format!("cannot tell what {} refers to", quoted(trimmed)))
            .hint("write `% of reading`, `% of full scale` or `% of span`"));
    }
    Ok(unit_after(words, whole)?.map_or(Basis::Bare, Basis::Unit))
}

impl fmt::Display for Terms {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, Term { amount, basis }) in self.0.iter().enumerate() {
            write!(f, "{}{amount}", if index > 0 { " + " } else { "" })?;
            match basis {
                Basis::Bare => {}
                Basis::Unit(unit) => write!(f, " {unit}")?,
                Basis::Reading(unit) => write!(f, " {unit} of reading")?,
                Basis::FullScale(unit) => write!(f, " {unit} of full scale")?,
                Basis::Span(unit) => write!(f, " {unit} of span")?,
                Basis::Digits => f.write_str(" digits")?,
            }
        }
        Ok(())
    }
}
