//! The standards' worked figures, through `calcert round`.

use std::io::Write;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::support::*;

/// Sign, digits and place, however the number is spelled: `27e1` and `2.7e2` are the same.
pub fn digits(number: &str) -> (bool, String, i32) {
    let (significand, power) = number.split_once('e').unwrap_or((number, "0"));
    let decimals = significand.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    (
        number.starts_with('-'),
        significand.replace(['-', '.'], "").trim_start_matches('0').into(),
        power.parse::<i32>().unwrap() - decimals,
    )
}

#[test]
fn every_pair_of_the_standards() {
    let lab = Lab::empty();
    for row in rows("src/self_test/cases/pairs.tsv") {
        let flag = if row[1].is_empty() { String::new() } else { format!("--digits {}", row[1]) };
        let json = lab.run(&format!("round {} {} --rule {} {flag} --json", row[2], row[3], row[0])).json();
        assert_eq!(
            [&json["value"], &json["uncertainty"]].map(|got| digits(got.as_str().unwrap())),
            [digits(&row[4]), digits(&row[5])],
            "{row:?}"
        );
    }
}

#[test]
fn every_interval_of_the_standards() {
    let lab = Lab::empty();
    for row in rows("src/self_test/cases/intervals.tsv") {
        let json = lab.run(&format!("round {} --interval {} --mode {} --json", row[1], row[2], row[0])).json();
        assert_eq!(digits(json["value"].as_str().unwrap()), digits(&row[3]), "{row:?}");
    }
}

/// GB/T 8170, 3.3.2.
#[test]
fn marks_are_written_on_request() {
    let lab = Lab::empty();
    for (value, reported) in
        [("15.4546", "15.5-"), ("-15.4546", "-15.5-"), ("16.5203", "16.5+"), ("17.5000", "17.5"), ("16.43", "16.4")]
    {
        assert_eq!(lab.run(&format!("round {value} --interval 0.1 --mode half-even --mark")).ok().out.trim(), reported);
    }
    let json = evaluated(
        "unit = \"g\"\nrounding = \"gb-t-8170\"\npoints = [{ measured = \"16.5+\", interval = 1 }, { measured = 16.5203, interval = 0.1, mark = true }]",
    );
    assert_eq!(results(&json), ["17 -", "16.5 -"]);
    assert_eq!(json["series"][0]["points"][1]["result"]["mark"], "+");
}

#[test]
fn units_convert_before_the_place_is_found() {
    let lab = Lab::empty();
    assert_eq!(lab.run("round \"1.0054321 V\" \"0.12499 mV\"").ok().out, "1.00543 V ± 0.00012 V\n");
    assert_eq!(lab.run("round 105,14 0,8% --rule din-1333").ok().out, "105.1 ± 0.9\n");
    assert_eq!(lab.run("round 31415.9 270 --json").json(), json!({ "value": "3.142e4", "uncertainty": "2.7e2" }));
}

#[test]
fn standard_input_goes_on_after_a_bad_line() {
    let lab = Lab::empty();
    let mut child = lab
        .command("round - --json")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(b"1.23456 0.0996\r\n\n1 0\n-2.345\t0.125\n").unwrap();
    let output = child.wait_with_output().unwrap();
    let values: Vec<Value> = String::from_utf8_lossy(&output.stdout)
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap()["value"].take())
        .collect();
    assert_eq!((output.status.code(), values), (Some(1), vec![json!("1.23"), json!("-2.35")]));
    assert_has(&String::from_utf8_lossy(&output.stderr), &["greater than zero", "standard input:3"]);
}

#[test]
fn bad_numbers_fail_and_bad_usage_is_told_apart() {
    let lab = Lab::empty();
    lab.run("round 1 -0.1").fails(&["greater than zero"]);
    lab.run("round 1 --interval 0.3").fails(&["0.3 is not a rounding interval"]);
    lab.run("round 1.4+ --interval 1").fails(&["does not end in 5"]);
    lab.run("round 1V 1mA").fails(&["`mA` does not convert to `V`"]);
    for usage in [
        "round 1",
        "round 1 0.1 --rule x",
        "round 1 0.1 --digits 3",
        "round 1 0.1 --interval 1",
        "round 1 --jsn",
        "build",
        "build x --jobs 0",
        "build x --report r.doc",
    ] {
        assert_eq!(lab.run(usage).code, 2, "{usage}");
    }
}
