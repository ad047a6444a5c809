//! The coverage factor where one or two rectangular terms dominate a budget (EA-4/02, S9 to S11).

use super::budget::Budget;
use super::term::Term;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::Distribution;
use crate::number::{Decimal, Interval, Mode, Rational, Real, sqrt, sum};

/// All other terms together may be this many hundredths of the one term (S9), or of the two (S11 has 0.34).
const BESIDE_ONE: u8 = 30;
const BESIDE_TWO: u8 = 35;

/// To two decimals, for a coverage of so many `percent`.
pub fn coverage_factor(budget: &Budget, percent: &Decimal) -> Fallible<Decimal> {
    let mut terms: Vec<&Term> = budget.terms.iter().collect();
    terms.sort_by_cached_key(|term| std::cmp::Reverse(term.contribution()));
    let is_rectangular =
        |term: &&&Term| matches!(term.distribution, Some(Distribution::Rectangular | Distribution::Resolution));
    let largest: Vec<Rational> =
        terms.iter().take_while(is_rectangular).take(2).map(|term| term.contribution()).collect();
    let dominate = |count: usize, hundredths: u8| {
        let own = sum(largest.iter().take(count).cloned());
        let allowed = &own * Decimal::new(hundredths, -2).to_rational().sqr();
        largest.len() >= count && !own.is_zero() && &budget.variance - &own <= allowed
    };
    // The ratio of a trapezium's top to its base. A rectangle has 1.
    let beta = if dominate(1, BESIDE_ONE) {
        Rational::ONE
    } else if dominate(2, BESIDE_TWO) {
        let (larger, smaller) = (sqrt(&largest[0]), sqrt(&largest[1]));
        (&larger - &smaller) / (larger + smaller)
    } else {
        return Err(Diagnostic::error(
            "k = \"dominant\" needs one or two rectangular terms that dominate, and here none do",
        )
        .hint("the others may come to 0.3 of one, or 0.35 of two; use k = 2 or k = \"student\" at this point"));
    };
    let (p, one, two) = (percent.shifted(-2).to_rational(), Rational::ONE, Rational::from(2));
    let half_width = if beta > &p / (&two - &p) {
        &p * (&one + &beta) / two
    } else {
        &one - sqrt(&((&one - &p) * (&one - beta.sqr())))
    };
    let k = Real::root(half_width.sqr() * Rational::from(6) / (one + beta.sqr()));
    Ok(Interval::at(-2).round(&k, Mode::HalfAway).decimal().clone())
}
