//! Linear least squares by the normal equations. In fractions, their poor conditioning does no harm.

use dashu_base::{BitTest, UnsignedAbs};

use crate::number::{Rational, abs, approximate, power_of_ten, sum};

/// Sums over the points, and then the steps of the elimination, stay exact up to so many bits. Weights with many
/// different denominators outgrow that, and are then carried to `DIGITS`.
const BITS_OF_A_SUM: usize = 4096;
const BITS_OF_A_STEP: usize = 32_768;
const DIGITS: i32 = 200;
/// Where digits were cut, a pivot that is this many places below its start counts as zero.
const SINGULAR: i32 = 80;

pub struct Observation {
    pub y: Rational,
    pub terms: Vec<Rational>,
    pub weight: Rational,
}

pub struct Solution {
    pub coefficients: Vec<Rational>,
    /// The inverse of the normal matrix.
    pub cofactors: Vec<Vec<Rational>>,
    pub approximate: bool,
}

/// Keeps fractions from growing without end.
#[derive(Default)]
pub struct Bounded {
    pub was_cut: bool,
}

impl Bounded {
    fn within(&mut self, value: Rational, bits: usize) -> Rational {
        let is_long = value.numerator().unsigned_abs().bit_len() + value.denominator().bit_len() > bits;
        self.was_cut |= is_long;
        if is_long { approximate(&value, DIGITS) } else { value }
    }

    pub fn sum(&mut self, values: impl Iterator<Item = Rational>) -> Rational {
        values.fold(Rational::ZERO, |total, value| self.within(total + value, BITS_OF_A_SUM))
    }
}

/// `Err` is the index of the first term that follows from those before it.
pub fn solve(observations: &[&Observation], count: usize) -> Result<Solution, usize> {
    let mut bounded = Bounded::default();
    // Each row is: the normal matrix, the right side, the unit matrix.
    let mut rows: Vec<Vec<Rational>> = Vec::new();
    for i in 0..count {
        let mut product_with = |other: &dyn Fn(&Observation) -> &Rational| {
            bounded.sum(observations.iter().map(|point| &point.weight * &point.terms[i] * other(point)))
        };
        let mut row: Vec<Rational> = (0..count)
            .map(|j| if j < i { rows[j][i].clone() } else { product_with(&|point| &point.terms[j]) })
            .collect();
        row.push(product_with(&|point| &point.y));
        row.extend((0..count).map(|j| Rational::from(u8::from(i == j))));
        rows.push(row);
    }
    let diagonal: Vec<Rational> = (0..count).map(|i| rows[i][i].clone()).collect();
    // The matrix is positive semidefinite, so Gauss-Jordan needs no exchange of rows.
    for i in 0..count {
        let pivot = rows[i][i].clone();
        if abs(&pivot) <= &diagonal[i] * power_of_ten(-SINGULAR) {
            return Err(i);
        }
        let scaled: Vec<Rational> =
            rows[i].iter().map(|entry| bounded.within(entry / &pivot, BITS_OF_A_STEP)).collect();
        for row in &mut rows {
            let factor = row[i].clone();
            for (entry, own) in row.iter_mut().zip(&scaled) {
                *entry = bounded.within(&*entry - &factor * own, BITS_OF_A_STEP);
            }
        }
        rows[i] = scaled;
    }
    let mut shortened = |entry: &Rational| bounded.within(entry.clone(), BITS_OF_A_SUM);
    let coefficients = rows.iter().map(|row| shortened(&row[count])).collect();
    let cofactors = rows.iter().map(|row| row[count + 1..].iter().map(&mut shortened).collect()).collect();
    Ok(Solution { coefficients, cofactors, approximate: bounded.was_cut })
}

impl Solution {
    pub fn value_at(&self, terms: &[Rational]) -> Rational {
        dot(&self.coefficients, terms)
    }

    /// The variance of that value, in units of the variance of unit weight.
    pub fn cofactor_at(&self, terms: &[Rational]) -> Rational {
        dot(&self.cofactors.iter().map(|row| dot(row, terms)).collect::<Vec<_>>(), terms)
    }
}

fn dot(a: &[Rational], b: &[Rational]) -> Rational {
    sum(a.iter().zip(b).map(|(a, b)| a * b))
}
