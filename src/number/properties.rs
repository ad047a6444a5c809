//! Seeded property tests of rounding. `PROPTEST_CASES` raises the number of cases.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Decimal, Digits, Interval, Mode, Named, Rational, Real, Rule, abs, from_text};

pub fn config() -> Config {
    Config { rng_seed: RngSeed::Fixed(1333), failure_persistence: None, ..Config::default() }
}

fn named<T: Named + std::fmt::Debug>() -> impl Strategy<Value = T> {
    prop::sample::select(T::NAMES).prop_filter_map("a name", T::from_name)
}

fn decimal(coefficients: std::ops::Range<i64>) -> impl Strategy<Value = Decimal> {
    (coefficients, 0..7u32, -18..12)
        .prop_map(|(coefficient, cut, place)| Decimal::new(coefficient / 10i64.pow(cut) + coefficient.signum(), place))
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn u_never_falls_by_more_than_5_percent_and_shares_its_place(rule in named::<Rule>(), digits in named::<Digits>(), value in decimal(-9_999_999..9_999_999), u in decimal(1..9_999_999)) {
        let pair = rule.round(digits, &value.to_rational(), &Real::from(&u.to_rational()), None).unwrap();
        let (rounded, rounded_u) = (pair.value.decimal(), pair.uncertainty.decimal());
        let least = if rule.is_directed() { u.to_rational() } else { u.to_rational() * Decimal::new(95, -2).to_rational() };
        prop_assert!(rounded_u.to_rational() >= least && rounded_u.digits().len() <= 2);
        prop_assert_eq!(rounded.place(), rounded_u.place());
        prop_assert!(abs(&(rounded.to_rational() - value.to_rational())) <= Decimal::new(5, rounded.place() - 1).to_rational());
    }

    #[test]
    fn the_prefix_never_changes_the_digits(rule in named::<Rule>(), value in decimal(-9_999_999..9_999_999), u in decimal(1..9_999_999), first in 0..13usize, second in 0..13usize) {
        let prefixes = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E"];
        let written = |number: &Decimal, index: usize| format!("{} {}V", number.shifted(18 - 3 * index as i32), prefixes[index]);
        let round = |first, second| from_text::pair(&written(&value, first), &written(&u, second), rule, Digits::Two).unwrap();
        let (plain, prefixed, shift) = (round(6, 6), round(first, second), 3 * first as i32 - 18);
        prop_assert_eq!(&prefixed.value.decimal().shifted(shift), plain.value.decimal());
        prop_assert_eq!(prefixed.uncertainty.unwrap().decimal().shifted(shift), plain.uncertainty.unwrap().decimal().clone());
    }

    /// Against the definitions, in plain integers.
    #[test]
    fn every_mode_picks_the_multiple_it_should(mode in named::<Mode>(), value in -3000..3000i64, step in prop::sample::select(vec![1i64, 2, 5, 10, 20, 50])) {
        let (below, above) = (value.div_euclid(step) * step, -(-value).div_euclid(step) * step);
        let (inner, outer) = if value < 0 { (above, below) } else { (below, above) };
        let expected = match (mode, (value - below).cmp(&(above - value))) {
            (Mode::Down, _) | (Mode::HalfAway | Mode::HalfEven, std::cmp::Ordering::Less) => below,
            (Mode::Up, _) | (Mode::HalfAway | Mode::HalfEven, std::cmp::Ordering::Greater) => above,
            (Mode::TowardZero, _) => inner,
            (Mode::HalfEven, _) if (inner / step) % 2 == 0 => inner,
            _ => outer,
        };
        let rounded = Interval::new(&Decimal::new(step, 0)).unwrap().round(&Real::from(&Rational::from(value)), mode);
        prop_assert_eq!(rounded.decimal().to_rational(), Rational::from(expected));
    }
}
