//! A formula as a tree.

use std::sync::Arc;

use crate::number::{Decimal, Relation, Unit, named};

named! {
    /// Of one value, and of a list element by element.
    Function {
        Sqrt = "sqrt",
        Exp = "exp",
        Ln = "ln",
        Log10 = "log10",
        Sin = "sin",
        Cos = "cos",
        Tan = "tan",
        Asin = "asin",
        Acos = "acos",
        Atan = "atan",
        Abs = "abs",
        Kelvin = "kelvin",
        Celsius = "celsius",
    }
}

named! {
    /// Of all the elements of its arguments together.
    Aggregate {
        Min = "min",
        Max = "max",
        Sum = "sum",
        Mean = "mean",
        Range = "range",
        Stdev = "stdev",
        Count = "count",
        First = "first",
        Last = "last",
        Diff = "diff",
    }
}

named! {
    /// What the certificate of a standard says.
    Property {
        Correction = "correction",
        StandardUncertainty = "standard_uncertainty",
        ExpandedUncertainty = "expanded_uncertainty",
        Nominal = "nominal",
        Mpe = "mpe",
    }
}

/// A question to the job's standards.
#[derive(Clone, Debug, PartialEq)]
pub struct Enquiry {
    pub property: Property,
    /// Of the standard, where the formula names one.
    pub id: Option<String>,
    /// As written.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Number(Decimal),
    Quantity(Decimal, Unit),
    Pi,
    Name(String),
    /// `each(indication)`
    Each(String),
    Negate(Box<Expression>),
    Call(Function, Box<Expression>),
    /// `text` is as written, and names the value where it is the same at every point.
    Gather {
        aggregate: Aggregate,
        arguments: Vec<Expression>,
        text: String,
    },
    All {
        inner: Box<Expression>,
        text: String,
    },
    /// `correction(x)`
    InTable(Enquiry, Box<Expression>),
    /// `correction(pieces)`
    OfPieces(Enquiry),
    /// Operations applied from left to right. A flat list keeps long sums shallow.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    /// `a < b <= c`
    Compare(Box<Expression>, Vec<(Relation, Expression)>),
    If {
        test: Box<Expression>,
        then: Box<Expression>,
        otherwise: Option<Box<Expression>>,
    },
}

#[derive(Clone, Debug)]
pub struct Formula {
    pub text: Arc<str>,
    /// In order of first use.
    pub names: Arc<[String]>,
    pub(super) root: Arc<Expression>,
}

impl Formula {
    /// Whether it uses such a name outside `all()`.
    pub fn varies(&self, is_of_a_point: &dyn Fn(&str) -> bool) -> bool {
        self.root.varies(is_of_a_point)
    }
}

impl Expression {
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Quantity(..) | Self::Pi | Self::Name(_) | Self::Each(_) | Self::OfPieces(_) => {
                Vec::new()
            }
            Self::Negate(inner) | Self::Call(_, inner) | Self::InTable(_, inner) | Self::All { inner, .. } => {
                vec![inner]
            }
            Self::Gather { arguments, .. } => arguments.iter().collect(),
            Self::Chain(first, rest) => [&**first].into_iter().chain(rest.iter().map(|(_, part)| part)).collect(),
            Self::Compare(first, rest) => [&**first].into_iter().chain(rest.iter().map(|(_, part)| part)).collect(),
            Self::If { test, then, otherwise } => [&**test, then].into_iter().chain(otherwise.as_deref()).collect(),
        }
    }

    pub fn any(&self, is_wanted: &dyn Fn(&Self) -> bool) -> bool {
        is_wanted(self) || self.parts().iter().any(|part| part.any(is_wanted))
    }

    pub fn varies(&self, is_of_a_point: &dyn Fn(&str) -> bool) -> bool {
        match self {
            Self::All { .. } => false,
            Self::OfPieces(_) => true,
            Self::Name(name) | Self::Each(name) => is_of_a_point(name),
            _ => self.parts().iter().any(|part| part.varies(is_of_a_point)),
        }
    }

    /// Whether it holds both π and 180 or 360.
    pub fn converts_degrees(&self) -> bool {
        let is_a_turn = |number: &Decimal| [18, 36].map(|tens| Decimal::new(tens, 1)).contains(&number.trimmed());
        self.any(&|part| *part == Self::Pi)
            && self.any(&|part| matches!(part, Self::Number(number) if is_a_turn(number)))
    }
}
