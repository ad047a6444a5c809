//! The simple formulas of xls and xlsb, from their tokens into text. Any other gives `None`.

use super::address::{COLUMNS, ROWS};
use super::binary::Bytes;
use super::conditional::{Comparison, Condition};
use crate::diagnostic::{Fallible, column_letters};

const MAX_BYTES: usize = 500;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Xls,
    Xlsb,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Cell,
    /// Its references may be offsets. They are written as seen from A1, wrapping round the sheet as in Excel.
    Rule,
}

impl Dialect {
    pub fn row(self, bytes: &mut Bytes) -> Fallible<u32> {
        match self {
            Self::Xls => bytes.u16().map(u32::from),
            Self::Xlsb => bytes.u32(),
        }
    }

    fn text(self, bytes: &mut Bytes) -> Fallible<String> {
        match self {
            Self::Xls => bytes.u8().and_then(|length| bytes.flagged_string(length.into())),
            Self::Xlsb => bytes.u16().and_then(|length| Ok(String::from_utf16_lossy(&bytes.utf16(length.into())?))),
        }
    }

    /// The two highest bits of the column say whether the row and the column are offsets.
    fn cell(self, row: u32, column: u16) -> String {
        let (moves_down, moves_right, column) = (column & 0x8000 != 0, column & 0x4000 != 0, column & 0x3fff);
        let row = if moves_down && self == Self::Xls { row as i16 as u32 } else { row } % ROWS;
        let column = if moves_right && self == Self::Xls { column as i8 as u32 } else { column.into() } % COLUMNS;
        let anchor = |moves: bool| if moves { "" } else { "$" };
        format!("{}{}{}{}", anchor(moves_right), column_letters(column), anchor(moves_down), row + 1)
    }
}

/// A rule's condition, from its type, its operator and its formulas.
pub fn condition(test: u32, operator: u32, formulas: [&[u8]; 2], dialect: Dialect) -> Option<Condition> {
    use Comparison::{Between, NotBetween, Sign};
    let [first, second] = formulas.map(|tokens| formula(tokens, dialect, Owner::Rule));
    let operators = [Between, NotBetween, Sign("="), Sign("<>"), Sign(">"), Sign("<"), Sign(">="), Sign("<=")];
    let formula = match test {
        1 => operators.get(operator.checked_sub(1)? as usize)?.formula(&first?, &second.unwrap_or_default()),
        2 => first?,
        _ => return None,
    };
    Some(Condition { formula, origin: Some((0, 0)) })
}

pub fn formula(tokens: &[u8], dialect: Dialect, owner: Owner) -> Option<String> {
    const OPERATORS: [&str; 12] = ["+", "-", "*", "/", "^", "&", "<", "<=", "=", ">=", ">", "<>"];
    let (mut bytes, mut stack) =
        (Bytes(Some(tokens).filter(|tokens| tokens.len() <= MAX_BYTES)?), Vec::<String>::new());
    while let Ok(token) = bytes.u8() {
        // From 0x20 on, two bits hold a class that does not matter here.
        let text = match if token < 0x20 { token } else { token & 0x1f | 0x20 } {
            0x03..=0x0e => {
                let (right, left) = (stack.pop()?, stack.pop()?);
                format!("({left}{}{right})", OPERATORS[usize::from(token) - 3])
            }
            0x12 | 0x15 => continue,
            0x13 => format!("(-{})", stack.pop()?),
            0x17 => format!("\"{}\"", dialect.text(&mut bytes).ok()?.replace('"', "\"\"")),
            // Of the attributes, one is a sum; these others are spaces, jumps and marks.
            0x19 => match bytes.take(3).ok()?[0] {
                0x10 => format!("SUM({})", stack.pop()?),
                0x01 | 0x02 | 0x08 | 0x40 | 0x41 => continue,
                _ => return None,
            },
            0x1d => if bytes.u8().ok()? == 0 { "FALSE" } else { "TRUE" }.into(),
            0x1e => bytes.u16().ok()?.to_string(),
            0x1f => format!("({:e})", bytes.f64().ok()?),
            0x21 => call(bytes.u16().ok()?, 1, &mut stack)?,
            0x22 => {
                let count = bytes.u8().ok()?;
                call(bytes.u16().ok()?, count.into(), &mut stack)?
            }
            0x2c if owner == Owner::Rule => dialect.cell(dialect.row(&mut bytes).ok()?, bytes.u16().ok()?),
            0x24 => {
                let row = dialect.row(&mut bytes).ok()?;
                fixed_cell(row, &mut bytes, dialect, owner)?
            }
            0x25 => {
                let (top, bottom) = (dialect.row(&mut bytes).ok()?, dialect.row(&mut bytes).ok()?);
                let first = fixed_cell(top, &mut bytes, dialect, owner)?;
                format!("{first}:{}", fixed_cell(bottom, &mut bytes, dialect, owner)?)
            }
            _ => return None,
        };
        stack.push(text);
    }
    stack.pop().filter(|_| stack.is_empty())
}

fn fixed_cell(row: u32, bytes: &mut Bytes, dialect: Dialect, owner: Owner) -> Option<String> {
    let column = bytes.u16().ok()?;
    (owner == Owner::Cell || column >> 14 == 0).then(|| dialect.cell(row, column & 0x3fff))
}

fn call(function: u16, count: usize, stack: &mut Vec<String>) -> Option<String> {
    let name = match function {
        1 => "IF",
        4 => "SUM",
        5 => "AVERAGE",
        6 => "MIN",
        7 => "MAX",
        24 => "ABS",
        36 => "AND",
        37 => "OR",
        38 => "NOT",
        _ => return None,
    };
    Some(format!("{name}({})", stack.split_off(stack.len().checked_sub(count)?).join(",")))
}
