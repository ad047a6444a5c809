//! Correlation coefficients between the terms of a budget (GUM, 5.2).

use super::term::Term;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::Correlation;
use crate::number::{Rational, abs};

/// Each correlation as the indices of its two terms and its coefficient.
pub fn correlated_pairs(correlations: &[Correlation], terms: &[Term]) -> Fallible<Vec<(usize, usize, Rational)>> {
    let mut pairs: Vec<(usize, usize, Rational)> = Vec::new();
    for correlation in correlations {
        let refuse = |message: &str, hint: &str| Err(Diagnostic::error(message).at(&correlation.at).hint(hint));
        let find = |name: &String| index_of(name, terms).map_err(|error| error.at(&correlation.at));
        let (i, j) = match correlation.between.iter().map(find).collect::<Fallible<Vec<_>>>()?[..] {
            [i, j] if i != j => (i.min(j), i.max(j)),
            _ => return refuse("a correlation is between two different terms", "write between = [\"a\", \"b\"]"),
        };
        if abs(&correlation.r.to_rational()) > Rational::ONE {
            return refuse(&format!("a correlation of {} is impossible", correlation.r), "r lies between -1 and 1");
        }
        if pairs.iter().any(|pair| (pair.0, pair.1) == (i, j)) {
            return refuse("this correlation is given twice", "remove one of them");
        }
        pairs.push((i, j, correlation.r.to_rational()));
    }
    match correlations.first() {
        Some(first) if !is_possible(&pairs, terms.len()) => Err(Diagnostic::error(
            "these correlations are impossible together",
        )
        .at(&first.at)
        .hint(
            "their matrix must be positive semidefinite: two terms that follow a third closely also follow each other",
        )),
        _ => Ok(pairs),
    }
}

fn index_of(name: &str, terms: &[Term]) -> Fallible<usize> {
    let named = |(_, term): &(usize, &Term)| term.name.as_ref().is_some_and(|own| own.variants().contains(&name));
    match terms.iter().enumerate().filter(named).collect::<Vec<_>>()[..] {
        [(index, _)] => Ok(index),
        [] => Err(Diagnostic::error(format!("no input or budget term with an uncertainty is named `{name}`"))
            .suggest(name, terms.iter().filter_map(|term| Some(term.name.as_ref()?.get(""))))),
        _ => Err(Diagnostic::error(format!("`{name}` has more than one term, so its correlation is ambiguous"))
            .hint("give terms different names; split an input with both readings and a stated uncertainty in two")),
    }
}

/// Whether the matrix is positive semidefinite, by exact elimination.
fn is_possible(pairs: &[(usize, usize, Rational)], size: usize) -> bool {
    let mut matrix: Vec<Vec<Rational>> =
        (0..size).map(|i| (0..size).map(|j| Rational::from(u8::from(i == j))).collect()).collect();
    for (i, j, r) in pairs {
        matrix[*i][*j] = r.clone();
        matrix[*j][*i] = r.clone();
    }
    while let Some(mut last) = matrix.pop() {
        let pivot = last.pop().unwrap_or_default();
        if pivot < Rational::ZERO || (pivot.is_zero() && !last.iter().all(Rational::is_zero)) {
            return false;
        }
        for (row, factor) in matrix.iter_mut().zip(&last) {
            if !factor.is_zero() {
                row.iter_mut().zip(&last).for_each(|(entry, other)| *entry -= factor * other / &pivot);
            }
        }
        matrix.iter_mut().for_each(|row| row.truncate(last.len()));
    }
    true
}
