//! A formula's text into its expression.

use super::{Expression, Formula, Function, Operator};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::number::{Decimal, Named};

const MAX_LENGTH: usize = 1000;
const MAX_DEPTH: usize = 32;

impl Formula {
    /// Reads `P / (I * U)`, or `y = P / (I * U)`.
    pub fn parse(text: &str) -> Fallible<Self> {
        if text.chars().count() > MAX_LENGTH {
            return Err(Diagnostic::error(format!("the formula is longer than {MAX_LENGTH} characters"))
                .hint("gather constant parts into inputs"));
        }
        let body =
            text.split_once('=').filter(|(name, _)| name.trim().chars().all(is_name)).map_or(text, |(_, body)| body);
        let mut parser = Parser { rest: body, names: Vec::new(), depth: 0 };
        let root = parser.sum()?;
        if !parser.rest.trim().is_empty() {
            return Err(parser.expected("an operator"));
        }
        Ok(Self { text: text.trim().into(), names: parser.names, root })
    }
}

fn is_name(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

struct Parser<'a> {
    rest: &'a str,
    names: Vec<String>,
    depth: usize,
}

impl Parser<'_> {
    fn eat(&mut self, characters: &[char]) -> bool {
        self.rest.trim_start().strip_prefix(characters).map(|rest| self.rest = rest).is_some()
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let found = if self.rest.trim().is_empty() { "its end".into() } else { quoted(self.rest.trim()) };
        Diagnostic::error(format!("the formula needs {what} at {found}"))
            .hint("it may hold numbers, inputs, pi, + - * / ^, brackets, and functions such as sqrt and ln")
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

    fn sum(&mut self) -> Fallible<Expression> {
        self.chain([(&['+'], Operator::Add), (&['-', '−'], Operator::Subtract)], Self::product)
    }

    fn product(&mut self) -> Fallible<Expression> {
        self.chain([(&['*', '·', '×'], Operator::Multiply), (&['/'], Operator::Divide)], Self::signed)
    }

    /// As in mathematics, `-x^2` is `-(x^2)` and `a^b^c` is `a^(b^c)`.
    fn signed(&mut self) -> Fallible<Expression> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(
                Diagnostic::error(format!("the formula is nested more than {MAX_DEPTH} deep")).hint("multiply it out")
            );
        }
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

    fn bracketed(&mut self) -> Fallible<Expression> {
        let inner = self.sum()?;
        if self.eat(&[')']) { Ok(inner) } else { Err(self.expected("`)`")) }
    }

    fn atom(&mut self) -> Fallible<Expression> {
        if self.eat(&['(']) {
            return self.bracketed();
        }
        let text = self.rest.trim_start();
        if text.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            let (number, rest) = Decimal::parse_prefix(text)?;
            self.rest = rest;
            return Ok(Expression::Number(number));
        }
        let (name, rest) = text.split_at(text.find(|c| !is_name(c)).unwrap_or(text.len()));
        if name.is_empty() {
            return Err(self.expected("a number or a name"));
        }
        self.rest = rest;
        if self.eat(&['(']) {
            let function = Function::from_name(name).ok_or_else(|| {
                Diagnostic::error(format!("unknown function {}", quoted(name)))
                    .suggest(name, Function::NAMES.iter().copied())
            })?;
            return Ok(Expression::Call(function, self.bracketed()?.into()));
        }
        if name == "pi" || name == "π" {
            return Ok(Expression::Pi);
        }
        Ok(Expression::Input(self.names.iter().position(|known| known == name).unwrap_or_else(|| {
            self.names.push(name.into());
            self.names.len() - 1
        })))
    }
}
