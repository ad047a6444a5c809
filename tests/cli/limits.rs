//! The limits of `docs/limits.md` that lie closest to what can be read.

use crate::support::*;

#[test]
fn a_number_has_28_digits_and_ends_at_1e60() {
    let lab = Lab::new();
    let with = |number: &str| format!("unit = \"V\"\ninterval = 1e27\npoints = [{{ measured = \"{number}\" }}]");
    for number in ["1234567890123456789012345678", "1e60", "-1.0e60"] {
        lab.check(&with(number)).ok();
    }
    for (number, message) in [
        ("12345678901234567890123456789", "too many digits"),
        ("1.1e60", "out of range"),
        ("= 2 * 1.1e60", "out of range"),
    ] {
        lab.check(&with(number)).fails(&[message, "job.toml:24"]);
    }
    lab.check(&format!("limits = \"1..1.1e60\"\n{}", with("1"))).fails(&["out of range"]);
    lab.run("round 1.1e60 1e58").fails(&["out of range"]);
}

#[test]
fn extra_columns_count_over_all_points() {
    let with = |count: usize| {
        let points: String = (0..count).map(|index| format!("{{ measured = 1, extra.c{index} = \"x\" }},")).collect();
        format!("unit = \"V\"\nuncertainty = 0.1\npoints = [{points}]")
    };
    Lab::new().check(&with(100)).ok();
    Lab::new().check(&with(101)).fails(&["limit of 100 extra columns"]);
}

#[test]
fn a_formula_has_32_levels_of_brackets() {
    let with = |depth: usize| {
        let formula = format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
        format!("unit = \"V\"\nuncertainty = 0.1\npoints = [{{ measured = \"= {formula}\" }}]")
    };
    Lab::new().check(&with(32)).ok();
    Lab::new().check(&with(33)).fails(&["nested more than 32"]);
}
