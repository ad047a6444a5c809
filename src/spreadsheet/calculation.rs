//! Works out simple formulas, to decide a rule's condition or to tell a result from a placeholder. It gives `None`
//! unless the answer is certain, and no cell ever takes a value from it.

use std::cmp::Ordering;
use std::sync::Arc;

use super::address::{COLUMNS, ROWS};
use super::cells::{Cells, Effort, Place};
use super::{Area, Content};

const MAX_LENGTH: usize = 1000;
const MAX_DEPTH: usize = 32;
/// By rising precedence.
const OPERATORS: [&[&str]; 3] = [&["<=", ">=", "<>", "<", ">", "="], &["+", "-"], &["*", "/"]];
/// Stands in a formula for the cell that it is worked out for.
pub const THIS_CELL: &str = "¤";

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Number(f64),
    Text(Arc<str>),
    Bool(bool),
    Empty,
    /// The numbers of a range.
    Numbers(Vec<f64>),
}

impl Outcome {
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Empty => Some(0.0),
            _ => None,
        }
    }

    pub fn truth(&self) -> Option<bool> {
        match self {
            Self::Bool(truth) => Some(*truth),
            Self::Number(number) => Some(*number != 0.0),
            _ => None,
        }
    }
}

/// `origin` is the cell that relative references were written for, if that is known.
pub fn outcome(formula: &str, origin: Option<Place>, at: Place, cells: &Cells, effort: &mut Effort) -> Option<Outcome> {
    if formula.len() > MAX_LENGTH {
        return None;
    }
    effort.spend(formula.len()).ok()?;
    let mut calculation = Calculation { rest: formula.trim_start_matches('='), origin, at, cells, effort, depth: 0 };
    calculation.operation(0).filter(|_| calculation.rest.trim().is_empty())
}

struct Calculation<'a> {
    rest: &'a str,
    origin: Option<Place>,
    at: Place,
    cells: &'a Cells,
    effort: &'a mut Effort,
    depth: usize,
}

impl<'a> Calculation<'a> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn operation(&mut self, level: usize) -> Option<Outcome> {
        let Some(operators) = OPERATORS.get(level) else {
            self.depth = Some(self.depth + 1).filter(|depth| *depth <= MAX_DEPTH)?;
            return self.operand().inspect(|_| self.depth -= 1);
        };
        let mut left = self.operation(level + 1)?;
        while let Some(operator) = operators.iter().find(|operator| self.take(operator)) {
            let right = self.operation(level + 1)?;
            left = match level {
                0 => Outcome::Bool(compare(&left, operator, &right)?),
                _ => Outcome::Number(arithmetic(left.number()?, operator, right.number()?)?),
            };
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Outcome> {
        if self.take("-") {
            Some(Outcome::Number(-self.operation(OPERATORS.len())?.number()?))
        } else if self.take("(") {
            self.operation(0).filter(|_| self.take(")"))
        } else if self.take("\"") {
            let (text, rest) = self.rest.split_once('"')?;
            self.rest = rest;
            Some(Outcome::Text(text.into()))
        } else if self.take(THIS_CELL) {
            self.value(self.at)
        } else {
            match self.word() {
                number if number.starts_with(|c: char| c.is_ascii_digit()) => number.parse().ok().map(Outcome::Number),
                name if self.take("(") => self.call(name),
                truth @ ("TRUE" | "FALSE") => Some(Outcome::Bool(truth == "TRUE")),
                first if self.take(":") => self.range(first),
                cell => self.value(self.place(cell)?),
            }
        }
    }

    /// A number, a name or a reference.
    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        let is_number = text.starts_with(|c: char| c.is_ascii_digit());
        let belongs = |at: usize, c: char| {
            c.is_alphanumeric()
                || "$._".contains(c)
                || (is_number && "+-".contains(c) && text[..at].ends_with(['e', 'E']))
        };
        let end = text.char_indices().find(|(at, c)| !belongs(*at, *c)).map_or(text.len(), |(at, _)| at);
        self.rest = &text[end..];
        &text[..end]
    }

    fn place(&self, reference: &str) -> Option<Place> {
        let (_, Area { top: mut row, left: mut column, .. }) = Area::with_sheet(reference).ok()?;
        if !reference.starts_with('$') {
            column = (column + COLUMNS + self.at.1 - self.origin?.1) % COLUMNS;
        }
        if !reference.trim_start_matches('$').contains('$') {
            row = (row + ROWS + self.at.0 - self.origin?.0) % ROWS;
        }
        Some((row, column))
    }

    fn value(&self, place: Place) -> Option<Outcome> {
        match self.cells.get(&place).map(|cell| &cell.content) {
            None => Some(Outcome::Empty),
            Some(Content::Number(number, _)) => Some(Outcome::Number(*number)),
            Some(Content::Text(text) | Content::FormattedText(text, _)) if text.len() <= MAX_LENGTH => {
                Some(Outcome::Text(text.clone()))
            }
            Some(Content::Bool(truth)) => Some(Outcome::Bool(*truth)),
            Some(_) => None,
        }
    }

    fn range(&mut self, first: &str) -> Option<Outcome> {
        let last = self.word();
        let ((top, left), (bottom, right)) = (self.place(first)?, self.place(last)?);
        let area = Some(Area { top, left, bottom, right }).filter(|_| top <= bottom && left <= right)?;
        let mut numbers = Vec::new();
        for place in self.effort.places(self.cells, area).ok()? {
            numbers.extend(self.value(place)?.number());
        }
        Some(Outcome::Numbers(numbers))
    }

    fn call(&mut self, name: &str) -> Option<Outcome> {
        let mut arguments = vec![self.operation(0)?];
        while !self.take(")") {
            (self.take(",") || self.take(";")).then_some(())?;
            arguments.push(self.operation(0)?);
        }
        let truths = || arguments.iter().map(Outcome::truth).collect::<Option<Vec<bool>>>();
        Some(match (name, &arguments[..]) {
            ("ABS", [value]) => Outcome::Number(value.number()?.abs()),
            ("NOT", [value]) => Outcome::Bool(!value.truth()?),
            ("IF", [test, yes, no]) => if test.truth()? { yes } else { no }.clone(),
            ("AND", _) => Outcome::Bool(!truths()?.contains(&false)),
            ("OR", _) => Outcome::Bool(truths()?.contains(&true)),
            _ => Outcome::Number(statistic(name, &arguments)?),
        })
    }
}

fn statistic(name: &str, arguments: &[Outcome]) -> Option<f64> {
    let mut numbers = Vec::new();
    for argument in arguments {
        match argument {
            Outcome::Numbers(range) => numbers.extend(range),
            Outcome::Empty => {}
            other => numbers.push(other.number()?),
        }
    }
    let sum = numbers.iter().try_fold(0.0, |sum, number| arithmetic(sum, "+", *number));
    match name {
        "SUM" => sum,
        "AVERAGE" => arithmetic(sum?, "/", numbers.len() as f64),
        "MIN" => numbers.into_iter().reduce(f64::min),
        "MAX" => numbers.into_iter().reduce(f64::max),
        _ => None,
    }
}

/// Whether two numbers differ only in digits where spreadsheet programs go their own ways.
fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-14 * a.abs()
}

fn arithmetic(a: f64, operator: &str, b: f64) -> Option<f64> {
    let result = match operator {
        "+" if is_close(a, -b) => 0.0,
        "-" if is_close(a, b) => 0.0,
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        _ => a / b,
    };
    result.is_finite().then_some(result)
}

fn compare(left: &Outcome, operator: &str, right: &Outcome) -> Option<bool> {
    let is_equal = match (left, right) {
        // Excel ignores letter case, so that mV is MV. LibreOffice may not.
        (Outcome::Text(a), Outcome::Text(b)) if a != b && a.to_uppercase() == b.to_uppercase() => return None,
        (Outcome::Text(a), Outcome::Text(b)) => a == b,
        (Outcome::Bool(a), Outcome::Bool(b)) => a == b,
        (Outcome::Text(text), Outcome::Empty) | (Outcome::Empty, Outcome::Text(text)) => text.is_empty(),
        (Outcome::Text(_), Outcome::Number(_)) | (Outcome::Number(_), Outcome::Text(_)) => false,
        _ => {
            let (a, b) = (left.number()?, right.number()?);
            let sign = match a.partial_cmp(&b)? {
                Ordering::Equal => '=',
                _ if is_close(a, b) => return None,
                Ordering::Less => '<',
                Ordering::Greater => '>',
            };
            return Some(operator.contains(sign));
        }
    };
    ["=", "<>"].contains(&operator).then_some(is_equal == (operator == "="))
}
