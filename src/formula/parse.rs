//! A formula's text into its expression.

use super::expression::{Aggregate, Enquiry, Expression, Formula, Function, Operator, Property};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::number::{Decimal, Named, Relation, Unit};

const MAX_LENGTH: usize = 1000;
const MAX_DEPTH: usize = 32;

impl Formula {
    /// Reads `P / (I * U)`, `y = P / (I * U)` or `= P / (I * U)`.
    pub fn parse(text: &str) -> Fallible<Self> {
        Self::read(text, Parser::sum)
    }

    /// Reads a comparison such as `abs(result) + U <= 0.3[mV]`.
    pub fn parse_test(text: &str) -> Fallible<Self> {
        Self::read(text, Parser::comparison)
    }

    fn read<'a>(text: &'a str, whole: fn(&mut Parser<'a>) -> Fallible<Expression>) -> Fallible<Self> {
        if text.chars().count() > MAX_LENGTH {
            return Err(Diagnostic::error(format!("the formula is longer than {MAX_LENGTH} characters"))
                .hint("gather parts of it into inputs or quantities"));
        }
        let is_label = |(name, _): &(&str, &str)| name.trim().chars().all(is_of_a_name);
        let body = text.split_once('=').filter(is_label).map_or(text, |(_, body)| body);
        let mut parser = Parser { rest: body, names: Vec::new(), depth: 0 };
        let root = whole(&mut parser)?;
        if !parser.rest.trim().is_empty() {
            return Err(parser.expected("an operator"));
        }
        Ok(Self { text: text.trim().into(), names: parser.names.into(), root: root.into() })
    }
}

pub(super) fn is_of_a_name(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

/// Whether a formula can refer to something by this name.
pub fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| !c.is_ascii_digit()) && text.chars().all(is_of_a_name) && !["pi", "π"].contains(&text)
}

/// The name that `text` starts with, which may be dotted, and the rest.
pub(super) fn split_name(text: &str) -> (&str, &str) {
    let joins = |index: usize, c: char| c == '.' && index > 0 && text[index + 1..].starts_with(char::is_alphabetic);
    let end = text.char_indices().find(|(index, c)| !is_of_a_name(*c) && !joins(*index, *c));
    text.split_at(end.map_or(text.len(), |(index, _)| index))
}

/// The number that `text` starts with, its unit if one follows in brackets, and the rest.
pub(super) fn split_number(text: &str) -> Fallible<(Decimal, Option<Unit>, &str)> {
    let (number, rest) = Decimal::parse_prefix(text)?;
    if rest.strip_prefix(',').is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit())) {
        return Err(Diagnostic::error(format!("the comma after {number} could be a decimal comma"))
            .hint("a formula takes a decimal point; put a space after a comma between arguments"));
    }
    match rest.trim_start().strip_prefix('[').and_then(|inside| inside.split_once(']')) {
        Some((unit, rest)) => Ok((number, Some(Unit::parse(unit)?), rest)),
        None => Ok((number, None, rest)),
    }
}

/// What stands between the quotes that `text` starts with, and the rest.
pub(super) fn split_quoted(text: &str) -> Option<(&str, &str)> {
    ['"', '\''].into_iter().find_map(|quote| text.strip_prefix(quote)?.split_once(quote))
}

struct Parser<'a> {
    rest: &'a str,
    names: Vec<String>,
    depth: usize,
}

impl Parser<'_> {
    fn eat(&mut self, characters: &[char]) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(characters) else { return false };
        self.rest = rest;
        true
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let found = if self.rest.trim().is_empty() { "its end".into() } else { quoted(self.rest.trim()) };
        Diagnostic::error(format!("the formula needs {what} at {found}")).hint(
            "it may hold names, numbers such as 0.5 or 20[°C], pi, + - * / ^, brackets, and functions such as sqrt",
        )
    }

    fn chain(
        &mut self,
        operators: [(&[char], Operator); 2],
        operand: fn(&mut Self) -> Fallible<Expression>,
    ) -> Fallible<Expression> {
        let first = operand(self)?;
        let mut rest = Vec::new();
        while let Some((_, operator)) = operators.iter().find(|(signs, _)| self.eat(signs)) {
            rest.push((*operator, operand(self)?));
        }
        Ok(if rest.is_empty() { first } else { Expression::Chain(first.into(), rest) })
    }

    fn comparison(&mut self) -> Fallible<Expression> {
        let (first, mut rest) = (self.sum()?, Vec::new());
        while let Some((relation, after)) = Relation::parse_prefix(self.rest) {
            self.rest = after;
            rest.push((relation, self.sum()?));
        }
        if rest.is_empty() { Err(self.expected("<, <=, > or >=")) } else { Ok(Expression::Compare(first.into(), rest)) }
    }

    fn sum(&mut self) -> Fallible<Expression> {
        self.chain([(&['+'], Operator::Add), (&['-', '−'], Operator::Subtract)], Self::product)
    }

    fn product(&mut self) -> Fallible<Expression> {
        self.chain([(&['*', '·', '×'], Operator::Multiply), (&['/'], Operator::Divide)], Self::signed)
    }

    /// As in mathematics, `-x^2` is `-(x^2)` and `a^b^c` is `a^(b^c)`.
    fn signed(&mut self) -> Fallible<Expression> {
        if self.depth > MAX_DEPTH {
            return Err(
                Diagnostic::error(format!("the formula is nested more than {MAX_DEPTH} deep")).hint("multiply it out")
            );
        }
        self.depth += 1;
        let expression = if self.eat(&['-', '−']) {
            Expression::Negate(self.signed()?.into())
        } else {
            self.eat(&['+']);
            let base = self.atom()?;
            if self.eat(&['^']) {
                Expression::Chain(base.into(), vec![(Operator::Power, self.signed()?)])
            } else {
                base
            }
        };
        self.depth -= 1;
        Ok(expression)
    }

    fn close(&mut self) -> Fallible<()> {
        if self.eat(&[')']) { Ok(()) } else { Err(self.expected("`)`")) }
    }

    fn bracketed(&mut self) -> Fallible<Expression> {
        let inner = self.sum()?;
        self.close().map(|()| inner)
    }

    /// The arguments after the first, and the closing bracket.
    fn further_arguments(&mut self) -> Fallible<Vec<Expression>> {
        let mut arguments = Vec::new();
        while self.eat(&[',', ';']) {
            arguments.push(self.sum()?);
        }
        self.close().map(|()| arguments)
    }

    fn atom(&mut self) -> Fallible<Expression> {
        if self.eat(&['(']) {
            return self.bracketed();
        }
        let text = self.rest.trim_start();
        if text.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            let (number, unit, rest) = split_number(text)?;
            self.rest = rest;
            return Ok(match unit {
                Some(unit) => Expression::Quantity(number, unit),
                None => Expression::Number(number),
            });
        }
        let (name, rest) = split_name(text);
        if name.is_empty() {
            return Err(self.expected("a number or a name"));
        }
        self.rest = rest;
        if self.eat(&['(']) {
            return self.call(name, text);
        }
        if name == "pi" || name == "π" {
            return Ok(Expression::Pi);
        }
        if !self.names.iter().any(|known| known == name) {
            self.names.push(name.into());
        }
        Ok(Expression::Name(name.into()))
    }

    /// The arguments of `correction(x, "N-007")` and its like. `start` is the text from the function's name on.
    fn enquiry(&mut self, property: Property, start: &str) -> Fallible<Expression> {
        let at = match split_name(self.rest.trim_start()) {
            ("pieces", rest) => {
                self.rest = rest;
                None
            }
            _ if matches!(property, Property::Nominal | Property::Mpe) => return Err(self.expected("`pieces`")),
            _ => Some(self.sum()?),
        };
        let mut id = None;
        if self.eat(&[',', ';']) {
            let (quoted, rest) =
                split_quoted(self.rest.trim_start()).ok_or_else(|| self.expected("a standard's id in quotes"))?;
            (id, self.rest) = (Some(quoted.trim().into()), rest);
        }
        self.close()?;
        let enquiry = Enquiry { property, id, text: start[..start.len() - self.rest.len()].into() };
        Ok(match at {
            Some(at) => Expression::InTable(enquiry, at.into()),
            None => Expression::OfPieces(enquiry),
        })
    }

    /// What follows `name(`. `start` is the text from the name on.
    fn call(&mut self, name: &str, start: &str) -> Fallible<Expression> {
        let written = |rest: &str| start[..start.len() - rest.len()].to_owned();
        if let Some(function) = Function::from_name(name) {
            return Ok(Expression::Call(function, self.bracketed()?.into()));
        }
        if let Some(aggregate) = Aggregate::from_name(name) {
            let arguments = [vec![self.sum()?], self.further_arguments()?].concat();
            return Ok(Expression::Gather { aggregate, arguments, text: written(self.rest) });
        }
        if let Some(property) = Property::from_name(name) {
            return self.enquiry(property, start);
        }
        match name {
            "uncertainty" => Err(Diagnostic::error("uncertainty() does not say which uncertainty is meant")
                .hint("write standard_uncertainty(..), or expanded_uncertainty(..) for the U of the certificate")),
            "all" => Ok(Expression::All { inner: self.bracketed()?.into(), text: written(self.rest) }),
            "each" => match self.bracketed()? {
                Expression::Name(name) => Ok(Expression::Each(name)),
                _ => Err(Diagnostic::error("each() takes one name").hint("write each(indication)")),
            },
            "if" => {
                let test = self.comparison()?.into();
                let mut values = self.further_arguments()?.into_iter().map(Box::new);
                match (values.next(), values.next(), values.next()) {
                    (Some(then), otherwise, None) => Ok(Expression::If { test, then, otherwise }),
                    _ => {
                        Err(Diagnostic::error("if() takes a test and one or two values").hint("write if(x > 0, a, b)"))
                    }
                }
            }
            _ => {
                let known = Function::NAMES
                    .iter()
                    .chain(Aggregate::NAMES)
                    .chain(Property::NAMES)
                    .chain(&["all", "each", "if"])
                    .copied();
                Err(Diagnostic::error(format!("unknown function {}", quoted(name))).suggest(name, known))
            }
        }
    }
}
