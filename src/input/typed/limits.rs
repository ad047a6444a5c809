//! Stated limits that a job's file must keep. The job inside an issued PDF need not, so that it verifies for good.

use indexmap::IndexSet;

use super::fields::{Fields, Value};
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible};
use crate::formula::{Formula, Token};
use crate::job::Given;
use crate::number::Decimal;

const MAX_EXTRA_COLUMNS: usize = 100;

/// Each number in a text as calcert writes it, such as `0.1 % + 2 mV`.
pub fn numbers_in(text: &str) -> Fallible<()> {
    let starts =
        text.split(|c: char| !c.is_ascii_alphanumeric() && !".-".contains(c)).flat_map(|word| word.split(".."));
    starts.filter_map(|word| Decimal::parse_prefix(word).ok()).try_for_each(|(number, _)| number.check_limits())
}

fn numbers_of(formula: &Formula) -> Fallible<()> {
    formula
        .tokens()
        .iter()
        .try_for_each(|token| if let Token::Number(number, _) = token { number.check_limits() } else { Ok(()) })
}

pub fn check(fields: &Fields, problems: &mut Diagnostics) {
    for (key, entry) in &fields.entries {
        let checked = match &entry.value {
            Value::Table(inner) => {
                check(inner, problems);
                Ok(())
            }
            Value::List(list) => {
                list.iter().for_each(|inner| check(inner, problems));
                extra_columns(list)
            }
            Value::Number(number) => number.check_limits(),
            Value::Numbers(numbers) => numbers.iter().try_for_each(Decimal::check_limits),
            Value::Quantity(quantity) => quantity.number.check_limits(),
            Value::Terms(terms) => terms.0.iter().try_for_each(|term| term.amount.check_limits()),
            Value::Limits(limits) => numbers_in(&limits.to_string()),
            Value::Formula(formula) => numbers_of(formula),
            Value::Formulas(formulas) => formulas.iter().try_for_each(numbers_of),
            Value::Readings(readings) => readings.iter().try_for_each(|reading| {
                match &reading.given {
                    Given::Typed(quantity) => quantity.number.check_limits(),
                    Given::Formula(formula) => numbers_of(formula),
                }
                .map_err(|error| error.at_key(&reading.at, key))
            }),
            _ => Ok(()),
        };
        problems.take(checked.map_err(|error| error.at_key(&entry.at, key)));
    }
}

/// However they are spread over the points.
fn extra_columns(points: &[Fields]) -> Fallible<()> {
    let mut columns = IndexSet::new();
    for extra in points.iter().filter_map(|point| point.borrow::<Fields>("extra")) {
        columns.extend(extra.entries.keys());
        if columns.len() > MAX_EXTRA_COLUMNS {
            return Err(Diagnostic::error(format!(
                "the series has more than the limit of {MAX_EXTRA_COLUMNS} extra columns"
            ))
            .at(&extra.at)
            .hint("use the same names at every point, or split the series"));
        }
    }
    Ok(())
}
