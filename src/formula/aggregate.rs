//! The functions of a list.

use std::cmp::Ordering;

use super::arithmetic::{Arithmetic, Dual};
use super::expression::{Aggregate, Function, Operator};
use crate::diagnostic::Fallible;
use crate::number::Rational;

impl Arithmetic {
    /// Nothing, where an empty list has no such value.
    pub fn gather(&mut self, aggregate: Aggregate, items: &[Dual]) -> Fallible<Vec<Dual>> {
        let (Some(first), Some(last)) = (items.first(), items.last()) else {
            let is_defined = matches!(aggregate, Aggregate::Count | Aggregate::Sum);
            return Ok(Vec::from_iter(is_defined.then(|| count(0))));
        };
        let one = match aggregate {
            Aggregate::Count => count(items.len()),
            Aggregate::First => first.clone(),
            Aggregate::Last => last.clone(),
            Aggregate::Min => self.extreme(items, Ordering::Less)?,
            Aggregate::Max => self.extreme(items, Ordering::Greater)?,
            Aggregate::Range => {
                let (most, least) = (self.extreme(items, Ordering::Greater)?, self.extreme(items, Ordering::Less)?);
                self.apply(Operator::Subtract, &most, &least)?
            }
            Aggregate::Sum => self.total(items)?,
            Aggregate::Mean => self.mean(items)?,
            Aggregate::Stdev => self.standard_deviation(items)?,
            Aggregate::Diff => {
                return items.windows(2).map(|pair| self.apply(Operator::Subtract, &pair[1], &pair[0])).collect();
            }
        };
        Ok(vec![one])
    }

    pub fn order(&mut self, a: &Dual, b: &Dual) -> Fallible<Ordering> {
        if a.dimension != b.dimension {
            return Err(self.mismatch(format!("compares different quantities: {} and {}", a.dimension, b.dimension)));
        }
        Ok(self.apply(Operator::Subtract, a, b)?.value.cmp(&Rational::ZERO))
    }

    fn extreme(&mut self, items: &[Dual], wanted: Ordering) -> Fallible<Dual> {
        let keep = |best, item| Ok(if self.order(item, best)? == wanted { item } else { best });
        items[1..].iter().try_fold(&items[0], keep).cloned()
    }

    fn total(&mut self, items: &[Dual]) -> Fallible<Dual> {
        items[1..].iter().try_fold(items[0].clone(), |sum, item| self.apply(Operator::Add, &sum, item))
    }

    fn mean(&mut self, items: &[Dual]) -> Fallible<Dual> {
        let total = self.total(items)?;
        self.apply(Operator::Divide, &total, &count(items.len()))
    }

    /// With n - 1.
    fn standard_deviation(&mut self, items: &[Dual]) -> Fallible<Dual> {
        if items.len() < 2 {
            return Err(self.undefined("takes stdev of one value, which has none"));
        }
        let mean = self.mean(items)?;
        let square = |item| {
            let deviation = Dual { zero: None, ..self.apply(Operator::Subtract, item, &mean)? };
            self.apply(Operator::Multiply, &deviation, &deviation)
        };
        let squares = items.iter().map(square).collect::<Fallible<Vec<_>>>()?;
        let total = self.total(&squares)?;
        let variance = self.apply(Operator::Divide, &total, &count(items.len() - 1))?;
        self.call(Function::Sqrt, &variance)
    }
}

fn count(number: usize) -> Dual {
    Dual::number(Rational::from(number))
}
