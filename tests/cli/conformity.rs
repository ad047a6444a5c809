//! Verdicts, and the statement of conformity.

use crate::support::*;

fn verdicts(series: &str) -> Vec<String> {
    points(&evaluated(series)).map(|point| point["verdict"].as_str().unwrap_or("none").into()).collect()
}

fn measured(values: &[&str]) -> String {
    format!(
        "unit = \"g\"\npoints = [{}]\n",
        values.iter().map(|value| format!("{{ measured = {value} }}, ")).collect::<String>()
    )
}

#[test]
fn every_row_of_gb_t_8170_table_3() {
    let table = rows("src/self_test/cases/limits.tsv");
    let points: String =
        table.iter().map(|row| format!("{{ measured = {}, limits = \"{}\" }},\n", row[1], row[0])).collect();
    for (compare, column) in [("exact", 2), ("limit-digits", 3)] {
        let expected: Vec<&str> = table.iter().map(|row| row[column].as_str()).collect();
        assert_eq!(
            verdicts(&format!("unit = \"1\"\ninterval = 0.001\ncompare = \"{compare}\"\npoints = [{points}]")),
            expected
        );
    }
}

/// ILAC G8: a boundary belongs to the better verdict, unless the limit is exclusive.
#[test]
fn the_three_rules_at_their_boundaries() {
    let at = |keys: &str| verdicts(&format!("{}uncertainty = 0.1\n{keys}", measured(&["0.9", "1", "1.1", "1.1001"])));
    assert_eq!(at("limits = \"<= 1\""), ["pass", "pass", "fail", "fail"]);
    assert_eq!(at("limits = \"<= 1\"\ndecision_rule = \"guard-band\""), ["pass", "fail", "fail", "fail"]);
    assert_eq!(at("limits = \"<= 1\"\ndecision_rule = \"guard-band\"\nguard_band = 1.5"), ["fail"; 4]);
    assert_eq!(
        at("limits = \"<= 1\"\ndecision_rule = \"non-binary\""),
        ["pass", "conditional-pass", "conditional-fail", "fail"]
    );
    assert_eq!(
        at("limits = \"< 1\"\ndecision_rule = \"non-binary\""),
        ["conditional-pass", "conditional-fail", "fail", "fail"]
    );
}

#[test]
fn a_tolerance_in_percent_is_of_the_nominal_value() {
    let series = "unit = \"Ω\"\nuncertainty = 0.01\ntolerance = \"1 %\"\npoints = [{ nominal = 100, measured = 99 }, { nominal = 100, measured = 101.005 }]\n";
    for result in ["error", "correction", "relative-error", "value"] {
        assert_eq!(verdicts(&format!("{series}result = \"{result}\"")), ["pass", "fail"], "{result}");
    }
}

/// The esz talk: 0.11681 + 0.03252 is within 0.15, and the printed 0.12 + 0.04 is not.
#[test]
fn printed_digits_that_disagree_get_a_warning_and_a_footnote() {
    let series = format!(
        "{}uncertainty = 0.03252\nlimits = \"<= 0.15\"\ndecision_rule = \"guard-band\"\nrounding = \"din-1333\"\n",
        measured(&["0.11681"])
    );
    assert_has(
        &Lab::new().check(&series).ok().err,
        &["printed digits give `fail`, the exact values `pass`", "job.toml:23"],
    );
    assert_has(&printed(&series), &["pass §", "unrounded values (0.1168 g; U = 0.0325 g)", "would give “fail”"]);
    assert_has(&printed(&format!("{series}compare = \"printed\"")), &["fail §", "judged on the printed values"]);
}

#[test]
fn as_left_decides_but_only_for_what_was_measured_again() {
    let series = |stage: &str, unit: &str, value: &str| {
        format!(
            "title = \"{unit}\"\nstage = \"{stage}\"\nunit = \"{unit}\"\nuncertainty = 0.01\ntolerance = 0.1\npoints = [{{ reference = 1, indication = {value} }}]\n"
        )
    };
    let adjusted = [series("as-found", "V", "1.2"), series("as-left", "V", "1.01")].join("[[series]]\n");
    let json = evaluated(&adjusted);
    assert_eq!([&json["verdict"], &json["verdict_as_found"], &json["series"][0]["verdict"]], ["pass", "fail", "fail"]);
    assert_has(
        &printed(&adjusted),
        &["V (as found) tolerance ±0.1 V simple acceptance, on unrounded values fail", "as-left results decide"],
    );
    assert_eq!(evaluated(&format!("{adjusted}[[series]]\n{}", series("as-found", "A", "1.2")))["verdict"], "fail");
}

#[test]
fn narrow_limits_are_warned_of() {
    let warnings =
        |keys: &str| Lab::new().check(&format!("{}limits = \"0.9 .. 1.1\"\n{keys}", measured(&["1"]))).ok().err;
    assert_has(&warnings("uncertainty = 0.067"), &["more than a third"]);
    assert_has(&warnings("uncertainty = 0.11\ndecision_rule = \"guard-band\""), &["no room to pass"]);
    assert_eq!(warnings("uncertainty = 0.066"), "");
}

#[test]
fn without_limits_there_is_no_verdict() {
    let series = format!("{}uncertainty = 0.1", measured(&["1"]));
    assert!(evaluated(&series).get("verdict").is_none());
    assert_lacks(&printed(&series), &["conformity", "Verdict"]);
}

#[test]
fn an_adjustment_hides_no_failure_that_it_did_not_touch() {
    let series = |title: &str, stage: &str, point: &str| {
        format!(
            "title = \"{title}\"\nstage = \"{stage}\"\nunit = \"V\"\nuncertainty = 0.01\npoints = [{{ {point} }}]\n"
        )
    };
    let (bad, good) =
        ("reference = 1, indication = 2, tolerance = 0.1", "reference = 1, indication = 1, tolerance = 0.1");
    let run = |all: &[String]| Lab::new().check(&all.join("[[series]]\n"));
    let json = run(&[
        series("AC voltage", "as-found", bad),
        series("DC voltage", "as-found", bad),
        series("DC voltage, adjusted", "as-left", good),
    ])
    .json();
    assert_eq!(
        (&json["verdict"], [0, 1].map(|index| json["series"][index]["superseded"] == true)),
        (&"fail".into(), [false, true])
    );
    assert_eq!(
        run(&[series("V", "as-found", bad), series("V", "as-left", "reference = 1, indication = 3")]).json()["verdict"],
        "fail"
    );
    assert_has(
        &run(&[series("V", "as-found", bad), series("V", "as-left", &good.replace("= 1,", "= 9,"))]).ok().err,
        &["no as-left point lies near it"],
    );
}

#[test]
fn a_percent_sign_on_both_numbers_of_a_limit_is_a_unit() {
    let points = ["(95 ± 1) %", "95 % ± 1 %", "0.95 ± 1 %"]
        .map(|limits| format!("{{ measured = 0.9597, limits = \"{limits}\" }}"))
        .join(", ");
    assert_eq!(verdicts(&format!("unit = \"1\"\nuncertainty = 0.001\npoints = [{points}]")), ["pass", "pass", "fail"]);
}
