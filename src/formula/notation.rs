//! A formula in the shape in which a page sets it: fractions, powers, roots, and only the brackets that are needed.

use super::expression::{Expression, Formula, Function, Operator};
use crate::number::{Decimal, Named, Unit};

/// `N` is what stands for a name.
#[derive(Clone, Debug, PartialEq)]
pub enum Notation<N> {
    Name(N),
    Number(Decimal, Option<Unit>),
    Sign(&'static str),
    /// Upright, such as the name of a function.
    Word(String),
    Row(Vec<Self>),
    Fraction(Box<Self>, Box<Self>),
    Power(Box<Self>, Box<Self>),
    Root(Box<Self>),
    Brackets(Box<Self>),
    Bars(Box<Self>),
}

/// How firmly the parts of an expression hold together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Comparison,
    Sum,
    Product,
    Power,
    Whole,
}

fn binding(expression: &Expression) -> Binding {
    match expression {
        Expression::Compare(..) => Binding::Comparison,
        Expression::Negate(_) => Binding::Sum,
        Expression::Quantity(..) => Binding::Product,
        Expression::Chain(first, rest) => match rest.first() {
            Some((Operator::Add | Operator::Subtract, _)) => Binding::Sum,
            Some((Operator::Multiply | Operator::Divide, _)) => Binding::Product,
            Some((Operator::Power, _)) => Binding::Power,
            None => binding(first),
        },
        Expression::Number(number) if number.scientific_power().is_some() => Binding::Product,
        _ => Binding::Whole,
    }
}

impl Formula {
    pub fn notation<N>(&self, name: &dyn Fn(&str) -> N) -> Notation<N> {
        Setter { name }.set(&self.root)
    }

    /// The same, fit to follow a multiplication sign.
    pub fn notation_as_factor<N>(&self, name: &dyn Fn(&str) -> N) -> Notation<N> {
        Setter { name }.at_least(Binding::Product, &self.root)
    }
}

struct Setter<'a, N> {
    name: &'a dyn Fn(&str) -> N,
}

fn joined<N>(parts: impl Iterator<Item = Notation<N>>, sign: &'static str) -> Notation<N> {
    Notation::Row(parts.flat_map(|part| [Notation::Sign(sign), part]).skip(1).collect())
}

impl<N> Setter<'_, N> {
    fn set(&self, expression: &Expression) -> Notation<N> {
        let call = |function: &str| self.call(function, expression.parts());
        match expression {
            Expression::Number(number) => Notation::Number(number.clone(), None),
            Expression::Quantity(number, unit) => Notation::Number(number.clone(), Some(unit.clone())),
            Expression::Pi => Notation::Word("π".into()),
            Expression::Name(name) => Notation::Name((self.name)(name)),
            Expression::Each(name) => self.call("each", vec![&Expression::Name(name.clone())]),
            Expression::Negate(inner) => {
                Notation::Row(vec![Notation::Sign("−"), self.at_least(Binding::Product, inner)])
            }
            Expression::Call(Function::Sqrt, inner) => Notation::Root(self.set(inner).into()),
            Expression::Call(Function::Abs, inner) => Notation::Bars(self.set(inner).into()),
            Expression::Call(function, _) => call(function.name()),
            Expression::Gather { aggregate, .. } => call(aggregate.name()),
            Expression::All { .. } => call("all"),
            Expression::If { .. } => call("if"),
            Expression::InTable(enquiry, _) | Expression::OfPieces(enquiry) => Notation::Word(enquiry.text.clone()),
            Expression::Chain(first, rest) => match binding(expression) {
                Binding::Product if !rest.is_empty() => self.product(first, rest),
                _ => rest.iter().fold(self.leading(first, rest), |before, next| self.append(before, next)),
            },
            Expression::Compare(first, rest) => {
                let others = rest
                    .iter()
                    .flat_map(|(relation, part)| [Notation::Sign(relation.sign()), self.at_least(Binding::Sum, part)]);
                Notation::Row([self.at_least(Binding::Sum, first)].into_iter().chain(others).collect())
            }
        }
    }

    fn at_least(&self, needed: Binding, expression: &Expression) -> Notation<N> {
        let notation = self.set(expression);
        if binding(expression) < needed { Notation::Brackets(notation.into()) } else { notation }
    }

    /// The first term of a sum, or the base of a power.
    fn leading(&self, first: &Expression, rest: &[(Operator, Expression)]) -> Notation<N> {
        let is_base = matches!(rest, [(Operator::Power, _), ..]);
        self.at_least(if is_base { Binding::Whole } else { Binding::Sum }, first)
    }

    fn append(&self, before: Notation<N>, (operator, next): &(Operator, Expression)) -> Notation<N> {
        let sign = match operator {
            Operator::Power => return Notation::Power(before.into(), self.set(next).into()),
            Operator::Subtract => "−",
            _ => "+",
        };
        Notation::Row(vec![before, Notation::Sign(sign), self.at_least(Binding::Product, next)])
    }

    /// All divisors go under one bar.
    fn product(&self, first: &Expression, rest: &[(Operator, Expression)]) -> Notation<N> {
        let after =
            |wanted: Operator| rest.iter().filter(move |(operator, _)| *operator == wanted).map(|(_, part)| part);
        let factors = |parts: Vec<&Expression>| match parts[..] {
            [alone] => self.set(alone),
            _ => joined(parts.iter().map(|part| self.at_least(Binding::Product, part)), "⋅"),
        };
        let above = factors([first].into_iter().chain(after(Operator::Multiply)).collect());
        match after(Operator::Divide).collect::<Vec<_>>() {
            below if below.is_empty() => above,
            below => Notation::Fraction(above.into(), factors(below).into()),
        }
    }

    fn call(&self, function: &str, arguments: Vec<&Expression>) -> Notation<N> {
        let arguments = joined(arguments.into_iter().map(|argument| self.set(argument)), ";");
        Notation::Row(vec![Notation::Word(function.into()), Notation::Brackets(arguments.into())])
    }
}
