//! The formula language: parsing, units and derivatives.

mod arithmetic;
mod differentiate;
mod parse;
mod zero;

use crate::number::{Decimal, named};

named! {
    Function {
        Sqrt = "sqrt",
        Exp = "exp",
        Ln = "ln",
        Sin = "sin",
        Cos = "cos",
        Kelvin = "kelvin",
        Celsius = "celsius",
    }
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
    Pi,
    /// An index into [`Formula::names`].
    Input(usize),
    Negate(Box<Expression>),
    Call(Function, Box<Expression>),
    /// Operations applied from left to right. A flat list keeps long sums shallow.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
}

#[derive(Clone, Debug)]
pub struct Formula {
    pub text: String,
    /// The inputs, in order of first use.
    pub names: Vec<String>,
    pub root: Expression,
}
