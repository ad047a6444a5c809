//! Seeded property tests of rounding and of the parsers. `PROPTEST_CASES` raises the number of cases.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::number::{Decimal, Digits, Interval, Limits, Mode, Named, Quantity, Rational, Real, Rule, Terms, Unit, abs};
use crate::{evaluate, input, rounding};

fn config() -> Config {
    Config { rng_seed: RngSeed::Fixed(1333), failure_persistence: None, ..Config::default() }
}

fn named<T: Named + std::fmt::Debug>() -> impl Strategy<Value = T> {
    prop::sample::select(T::NAMES).prop_filter_map("a name", T::from_name)
}

fn decimal(coefficients: std::ops::Range<i64>) -> impl Strategy<Value = Decimal> {
    (coefficients, 0..7u32, -18..12)
        .prop_map(|(coefficient, cut, place)| Decimal::new(coefficient / 10i64.pow(cut) + coefficient.signum(), place))
}

/// Text made of the pieces that a parser knows, so that much of it gets past the first check.
fn soup(pieces: &'static str) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(pieces.split('|').collect::<Vec<_>>()), 0..9)
        .prop_map(|pieces| pieces.concat())
}

const SIZES: &str =
    "0|1|5|25|1.5|0,5|1.000|e3|e-70|.|,| |+|-|−|±|%|ppm|mV|µ|Ω|°C|/|²|^|(|)| of reading| digits|..|<|>=| and |×10^|'";
const FORMULAS: &str = "a|b|a|0|2|0.5|1e30|pi|+|-|*|/|^|(|)|sqrt(|exp(|ln(|sin(|cos(| ";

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
        let round = |first, second| rounding::pair(&written(&value, first), &written(&u, second), rule, Digits::Two).unwrap();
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

    /// The job inside a PDF is written this way.
    #[test]
    fn what_is_read_is_written_back_to_the_same(text in soup(SIZES)) {
        let Ok(text) = input::standard_number(&format!("1{text}")) else { return Ok(()) };
        let again = |written: String| input::standard_number(&written).unwrap();
        if let Ok(quantity) = Quantity::parse(&text) {
            prop_assert_eq!(Quantity::parse(&again(quantity.to_string())), Ok(quantity));
        }
        if let Ok(terms) = Terms::parse(&text, None) {
            prop_assert_eq!(Terms::parse(&again(terms.to_string()), None), Ok(terms));
        }
        if let Ok(limits) = Limits::parse(&text) {
            prop_assert_eq!(Limits::parse(&again(limits.to_string())), Ok(limits));
        }
        if let Ok(unit) = Unit::parse(&text[1..]) {
            prop_assert_eq!(unit.shift_to(&Unit::new(unit.text())), Ok(0));
        }
    }

    #[test]
    fn a_point_gives_a_result_or_a_located_error(key in prop::sample::select(vec!["uncertainty", "tolerance", "limits", "unit", "cmc", "reference"]), text in soup(SIZES), formula in soup(FORMULAS)) {
        let inputs = "inputs = { a = { value = 2, standard = 0.1 }, b = { value = -0.5, standard = 0.1 } }";
        let job = format!("[defaults]\nunit = \"V\"\nresolution = 0.1\n[[series]]\npoints = [{{ nominal = 1, measured = 1, {key} = {text:?} }}, {{ model = \"a + b + {formula}\", {inputs} }}]");
        let input::Read { job, mut problems } = input::read_record(&job, "job", true).unwrap();
        let results = evaluate::evaluate(&job, true, &mut problems).points().count();
        prop_assert_eq!(results < 2, problems.has_errors());
        prop_assert!(problems.iter().all(|problem| problem.location.is_some() && !problem.hints.is_empty()));
    }
}
