//! A formula's text in pieces, so that a page can print it with symbols and its own decimal mark.

use super::expression::Formula;
use super::parse::{split_name, split_number, split_quoted};
use crate::number::{Decimal, Relation, Unit};

pub enum Token<'a> {
    Name(&'a str),
    Number(Decimal, Option<Unit>),
    /// An operator, a bracket, a function's name or a space.
    Sign(&'a str),
    /// `^2`, as `²`.
    Power(String),
}

impl Formula {
    pub fn tokens(&self) -> Vec<Token<'_>> {
        let (mut rest, mut tokens) = (self.text.trim_start_matches(['=', ' ']), Vec::new());
        while let Some((token, after)) = first_token(rest) {
            tokens.push(token);
            rest = after;
        }
        tokens
    }
}

fn first_token(text: &str) -> Option<(Token<'_>, &str)> {
    let first = text.chars().next()?;
    if first.is_ascii_digit() || first == '.' {
        return split_number(text).ok().map(|(number, unit, rest)| (Token::Number(number, unit), rest));
    }
    if let Some((id, rest)) = split_quoted(text) {
        return Some((Token::Sign(id), rest));
    }
    if let Some((relation, rest)) = Relation::parse_prefix(text).filter(|_| !first.is_whitespace()) {
        return Some((Token::Sign(relation.sign()), rest));
    }
    if let Some((digit, rest)) = text.strip_prefix('^').and_then(|rest| rest.split_at_checked(1))
        && !rest.starts_with(|c: char| c.is_ascii_digit() || ".e^[".contains(c))
        && let Some(raised) = digit.parse().ok().and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit))
    {
        return Some((Token::Power(raised.into()), rest));
    }
    Some(match split_name(text) {
        ("", _) => {
            let (sign, rest) = text.split_at(first.len_utf8());
            let typeset =
                [("*", "·"), ("-", "−"), (",", ";"), ("\n", " ")].into_iter().find(|(typed, _)| *typed == sign);
            (Token::Sign(typeset.map_or(sign, |(_, typeset)| typeset)), rest)
        }
        ("pi", rest) => (Token::Sign("π"), rest),
        (function, rest) if rest.trim_start().starts_with('(') => (Token::Sign(function), rest),
        (name, rest) => (Token::Name(name), rest),
    })
}
