//! Formulas as Typst's mathematics. Users' text gets into it only as escaped strings.

use super::words::Words;
use super::{escape, typography};
use crate::certificate::{Piece, Symbol};
use crate::formula::Notation;

/// More letters than this make a word, which stands upright.
const MAX_LETTERS: usize = 3;

fn string(text: &str) -> String {
    format!("\"{}\"", escape::typst_text(text))
}

pub fn symbol(typed: &str) -> String {
    let Symbol { base, subscript } = Symbol::of(typed);
    let is_word = base.chars().filter(|c| c.is_alphabetic()).count() > MAX_LETTERS;
    // The Δ of a difference is an operator, and no quantity (ISO 80000-2).
    let (operator, letters) = base.split_at(if base.starts_with('Δ') && !is_word { 'Δ'.len_utf8() } else { 0 });
    let operator = if operator.is_empty() { "" } else { "upright(Delta)" };
    let base = format!("{operator}{}({})", if is_word { "upright" } else { "italic" }, string(letters));
    if subscript.is_empty() { base } else { format!("attach({base}, br: upright({}))", string(&subscript)) }
}

/// What goes between Typst's dollar signs.
pub fn source(notation: &Notation<Piece>, words: Words) -> String {
    let set = |part: &Notation<Piece>| source(part, words);
    match notation {
        Notation::Name(Piece::Literal(typed)) => symbol(typed),
        Notation::Name(name) => string(&words.lines(name.clone()).into_iter().next().unwrap_or_default()),
        Notation::Number(number, unit) => {
            let numeral = typography::typed(number, unit.as_ref(), words.decimal_mark());
            string(&numeral.with_unit().replace("\u{a0}1/", "/"))
        }
        Notation::Sign(";") => "\\;".into(),
        Notation::Sign(sign) => (*sign).into(),
        Notation::Word(word) => format!("op({})", string(word)),
        Notation::Row(parts) => parts.iter().map(set).collect::<Vec<_>>().join(" "),
        Notation::Fraction(above, below) => format!("frac({}, {})", set(above), set(below)),
        Notation::Power(base, exponent) => format!("attach({}, tr: {})", set(base), set(exponent)),
        Notation::Root(inner) => format!("sqrt({})", set(inner)),
        Notation::Brackets(inner) => format!("lr(({}))", set(inner)),
        Notation::Bars(inner) => format!("abs({})", set(inner)),
    }
}
