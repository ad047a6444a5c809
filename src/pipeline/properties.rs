//! Seeded property tests from a job's text to its results. `PROPTEST_CASES` raises the number of cases.

use proptest::prelude::*;

use crate::number::properties::config;
use crate::number::{Limits, Quantity, Terms, Unit};
use crate::{evaluate, input};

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
            prop_assert_eq!(unit.shift_to(&Unit::new(unit.text())), Some(0));
        }
    }

    #[test]
    fn a_point_gives_a_result_or_a_located_error(key in prop::sample::select(vec!["uncertainty", "tolerance", "limits", "unit", "cmc", "reference"]), text in soup(SIZES), formula in soup(FORMULAS)) {
        let inputs = "inputs = { a = { value = 2, standard = 0.1 }, b = { value = -0.5, standard = 0.1 } }";
        let job = format!("[defaults]\nunit = \"V\"\nresolution = 0.1\n[[series]]\npoints = [{{ nominal = 1, measured = 1, {key} = {text:?} }}, {{ model = \"a + b + {formula}\", {inputs} }}]");
        let input::Read { job, mut problems } = input::read_record(&job, "job", input::Options::draft()).unwrap();
        let results = evaluate::evaluate(&job, evaluate::Steps::Kept, &mut problems).points().count();
        prop_assert_eq!(results < 2, problems.has_errors());
        prop_assert!(problems.iter().all(|problem| problem.location.is_some() && !problem.hints.is_empty()));
    }
}
