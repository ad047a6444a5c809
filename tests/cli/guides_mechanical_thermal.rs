//! The built-in procedures for Pt100, force and torque, and the ways in which a lab varies them.
//! Expected figures were worked out with NumPy and SciPy.

use serde_json::{Value, json};

use crate::support::*;

/// A lab whose `job.toml` is the procedure's sample.
fn sample(name: &str) -> Lab {
    let lab = Lab::new();
    lab.write("job.toml", std::fs::read(repository(&format!("samples/procedures/{name}.toml"))).unwrap());
    lab
}

fn check(lab: &Lab) -> Run {
    lab.run("check job.toml --json")
}

/// The sample with one text replaced.
fn varied(name: &str, from: &str, to: &str) -> Run {
    check(sample(name).edit("job.toml", from, to))
}

/// What a JSON pointer gives at each point, with `-` for nothing.
fn column(json: &Value, pointer: &str) -> String {
    let cell = |point: &Value| point.pointer(pointer).and_then(Value::as_str).unwrap_or("-").to_owned();
    points(json).map(cell).collect::<Vec<_>>().join(" ")
}

fn quantity(json: &Value, name: &str) -> String {
    column(json, &format!("/quantities/{name}/value"))
}

fn summary<'a>(json: &'a Value, name: &str) -> &'a str {
    json["series"][0]["summary"][name]["value"].as_str().unwrap_or("-")
}

#[test]
fn the_samples_build_without_warnings_and_verify() {
    for (name, english, german) in [
        ("pt100", "Resistance at 0 °C", "Widerstand bei 0 °C"),
        ("force", "Interpolation polynomial", "Ausgleichspolynom"),
        ("torque", "Uncertainty interval", "Unsicherheitsintervall"),
    ] {
        for (language, heading) in [("en", english), ("de", german)] {
            let lab = sample(name);
            let run = lab.run(&format!("build job.toml --language {language}")).ok();
            assert_lacks(&run.err, &["warning"]);
            assert_has(&lab.pages(run.out.trim()).join("\n"), &[heading]);
            lab.run(&format!("verify {}", run.out.trim())).ok();
        }
    }
}

#[test]
fn pt100_gives_the_coefficients_of_ptbs_readings() {
    let json = check(&sample("pt100")).json();
    let coefficients = ["R0", "A", "B", "C"].map(|name| summary(&json, name));
    assert_eq!(coefficients, ["100.02232", "0.003915516", "-0.000000646372", "-"]);
    assert_eq!([&json["series"][0]["class"], &json["verdict"]], ["AA", "pass"]);
    varied("pt100", "summary.R_nominal = 100", "").fails(&["`R_nominal` has no value"]);
}

/// The readings are those of R0 = 1002 Ω, A = 3.91e-3, B = -5.8e-7 and C = -4.3e-12.
#[test]
fn a_pt1000_below_zero_gets_its_c_and_keeps_its_a_and_b() {
    let series = r#"summary.R_nominal = 1000
        budget = [{ name = "Bath", expanded = "= 0.02[K] * slope", k = 2 }]
        points = [
          { t = -196, measured = 202.178677 }, { t = -40, measured = 844.318739 }, { t = 0, measured = 1002 },
          { t = 100, measured = 1387.9704 }, { t = 200, measured = 1762.3176 }, { t = 400, measured = 2476.1424 },
        ]"#;
    let lab = Lab::new();
    let json = check(lab.write("job.toml", format!("extends = \"builtin/pt100\"\n{}", job(series)))).json();
    assert_eq!(
        ["R0", "A", "B", "C"].map(|name| summary(&json, name)),
        ["1002.0000", "0.003910000", "-0.000000580000", "-4.3000e-12"]
    );
    assert_eq!(quantity(&json, "dt"), "-0.066 0.407 0.512 0.769 1.022 1.516");
    assert_eq!(column(&json, "/result/uncertainty"), "0.086 0.079 0.078 0.076 0.074 0.069");
    assert!(column(&json, "/class").starts_with("AA B "));
    check(lab.edit("job.toml", "{ t = 100, measured = 1387.9704 },", "")).fails(&["too few points"]);
}

const FORCE_U: &str = "0.00028 0.00039 0.00042 0.00042 0.00046";

#[test]
fn force_gives_the_relative_errors_the_polynomial_and_the_class() {
    let json = check(&sample("force")).json();
    assert_eq!(column(&json, "/result/value"), "0.40013 0.80032 1.20056 1.60083 2.00112");
    assert_eq!(column(&json, "/result/uncertainty"), FORCE_U);
    assert_eq!(quantity(&json, "b"), "0.035 0.024 0.020 0.018 0.016");
    assert_eq!(quantity(&json, "b_prime"), "0.005 0.004 0.002 0.002 0.001");
    assert_eq!(quantity(&json, "v"), "0.055 0.036 0.022 0.010 -");
    for (index, expected) in [4.00092044e-2, 3.85389610e-7, -2.45867769e-9].into_iter().enumerate() {
        let found: f64 = json["series"][0]["fit"]["coefficients"][index]["value"].as_str().unwrap().parse().unwrap();
        assert!((found / expected - 1.0).abs() < 1e-8, "{found} is not {expected}");
    }
    // The machine's 0.02 % rules out class 00.
    assert_eq!(json["series"][0]["class"], "0.5");
    assert_eq!(varied("force", "W_machine = 0.02", "W_machine = 0.01").json()["series"][0]["class"], "00");
    // The least force of class 0.5 is 2000 steps.
    let coarse = varied("force", "resolution = 0.00001", "resolution = 0.0005").json();
    assert_eq!(column(&coarse, "/class"), "2 1 0.5 0.5 0.5");
}

#[test]
fn the_uncertainty_of_force_does_not_depend_on_the_signals_unit_or_sign() {
    for unit in ["V", "kN", "1", "%"] {
        assert_eq!(column(&varied("force", "mV/V", unit).json(), "/result/uncertainty"), FORCE_U, "in {unit}");
    }
    let lab = sample("force");
    let negate = |text: String, run| text.replace(&format!("i{run} = "), &format!("i{run} = -"));
    let json = check(lab.write("job.toml", (1..=6).fold(lab.text("job.toml"), negate))).json();
    assert_eq!(results(&json)[0], "-0.40013 0.00028");
    assert_eq!(column(&json, "/result/uncertainty"), FORCE_U);
    assert_eq!(quantity(&json, "v"), "0.055 0.036 0.022 0.010 -");
}

#[test]
fn force_takes_off_each_runs_zero_and_prefers_creep() {
    let lab = sample("force");
    lab.edit("job.toml", "z2 = 0.00000", "z2 = -0.00004");
    let json = check(lab.edit("job.toml", "z3 = 0.00000", "z3 = 0.00011\ni30 = 2.0011\ni300 = 2.0015")).json();
    assert_eq!(column(&json, "/result/uncertainty"), "0.00015 0.00027 0.00039 0.00052 0.00065");
    assert_eq!(summary(&json, "c"), "0.020");
}

#[test]
fn force_refuses_what_is_missing() {
    varied("force", "i5 = 0.80023, ", "").fails(&["`i5` has no value"]);
    varied("force", "i4 = 0.80070, ", "").fails(&["these have no value", "`i4`"]);
    varied("force", "dT = 0.4", "dT = 0.4\ni30 = 2.0011").fails(&["these have no value", "`i300`"]);
    varied("force", "quantities.F.unit = \"kN\"", "").fails(&["does not convert to the unit `N`"]);
}

#[test]
fn torque_gives_each_deviation_and_both_intervals() {
    let anticlockwise = sample("torque");
    for target in ["10", "30", "50"] {
        let text =
            anticlockwise.text("job.toml").replace(&format!("nominal = {target}"), &format!("nominal = -{target}"));
        anticlockwise.write("job.toml", text.replace(&format!("{target}."), &format!("-{target}.")));
    }
    for json in
        [check(&sample("torque")), check(&anticlockwise), varied("torque", "\"N·m\"", "\"lbf·ft\"")].map(Run::json)
    {
        assert_eq!(results(&json), ["-0.7 1.2", "-0.39 0.41", "-0.32 0.28"]);
        // 1.9131, 0.9038 and 0.6977, rounded up.
        assert_eq!(quantity(&json, "W_interval"), "1.92 0.91 0.70");
        let deviations = &json["series"][0]["points"][0]["quantities"]["a"]["value"];
        assert_eq!(deviations, &json!(["-0.37", "-0.66", "-0.71", "-0.85", "-0.68"]));
    }
}

#[test]
fn one_reading_fails_a_torque_tool_whose_mean_is_good() {
    let json = varied("torque", "30.096", "31.296").json();
    assert_eq!(column(&json, "/verdict"), "pass fail pass");
    assert_eq!(json["verdict"], "fail");
}

#[test]
fn a_variation_of_torque_comes_from_all_of_its_series() {
    let three = "rep1 = [10.0, 10.1], rep2 = [10.1, 10.2], rep3 = [10.0, 10.0]";
    let json = varied("torque", "b_rep = 0.106", &format!("{three}, rep4 = [10.05, 10.07]")).json();
    assert_eq!(summary(&json, "b_rep"), "0.15");
    varied("torque", "b_rep = 0.106", three).fails(&["these have no value: `b_rep`, `rep4`"]);
    varied("torque", "n_r = 2, ", "").fails(&["`n_r` has no value"]);
}
