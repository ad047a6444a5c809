//! Formulas as the page prints them: with symbols or headings in place of names.

use super::engine::{Meant, Place};
use crate::certificate::{Phrase, Piece, Point, Symbol};
use crate::formula::{Formula, Token};
use crate::job::{BuiltInName, GuardBand, Specification};
use crate::number::Named;

pub fn name(place: Place, name: &str) -> Piece {
    match place.meant(name) {
        Ok(Meant::Quantity(definition) | Meant::Summary(definition)) => match (&definition.symbol, &definition.heading)
        {
            (Some(symbol), _) => symbol.as_str().into(),
            (_, Some(heading)) => heading.into(),
            _ => name.into(),
        },
        Ok(Meant::Reading(key)) => Phrase::of("column", key.name()).into(),
        Ok(Meant::BuiltIn(BuiltInName::Result)) => Phrase::new("column_result").into(),
        Ok(Meant::BuiltIn(BuiltInName::Uncertainty | BuiltInName::CoverageFactor)) | Err(_) => name.into(),
        Ok(Meant::BuiltIn(built_in)) => Phrase::of("name", built_in.name()).into(),
        Ok(Meant::OfFit(part)) => match part.strip_prefix('c').and_then(|index| index.parse().ok()) {
            Some(index) => Piece::Literal(coefficient(place, index)),
            None => part.into(),
        },
        Ok(Meant::Elsewhere(series, part)) => self::name(series, part),
    }
}

pub fn coefficient(place: Place, index: usize) -> String {
    let own = place.series().fit.as_ref().and_then(|fit| fit.symbols.get(index));
    let lowered = |digit: char| "₀₁₂₃₄₅₆₇₈₉".chars().nth(digit.to_digit(10)? as usize);
    own.cloned().unwrap_or_else(|| format!("c{}", index.to_string().chars().filter_map(lowered).collect::<String>()))
}

pub fn formula(place: Place, formula: &Formula) -> Piece {
    let piece = |token: Token| match token {
        Token::Name(own) => match name(place, own) {
            Piece::Literal(symbol) => Piece::Literal(Symbol::of(&symbol).plain()),
            words => words,
        },
        Token::Number(number, unit) => Piece::Quantity(number, unit),
        Token::Sign(sign) => sign.into(),
        Token::Power(power) => Piece::Literal(power),
    };
    Piece::Sequence(formula.tokens().into_iter().map(piece).collect())
}

/// The point's tolerance and guard band, where they are formulas.
pub fn add_formulas(place: Place, point: &mut Point) {
    let (settings, Some(conformity)) = (place.settings(), &mut point.conformity) else { return };
    if let Some(Specification::Tolerance(tolerance)) = &settings.specification {
        conformity.formula = tolerance.formula().map(|own| formula(place, own));
    }
    if let GuardBand::Size(size) = &settings.guard_band
        && let Some(own) = size.formula()
    {
        conformity.guard_band_text = Some(formula(place, own));
    }
}
