//! The built-in procedures for pressure gauges and pipettes. Figures without a source were recomputed in Python.

use serde_json::{Value, json};

use crate::support::*;

/// A lab whose `job.toml` is the procedure's sample, with each text replaced wherever it stands.
fn varied(name: &str, edits: &[(&str, &str)]) -> Lab {
    let mut job = std::fs::read_to_string(repository(&format!("samples/procedures/{name}.toml"))).unwrap();
    for (from, to) in edits {
        assert!(job.contains(from), "`{from}` is not in {name}");
        job = job.replace(from, to);
    }
    let lab = Lab::new();
    lab.write("job.toml", job);
    lab
}

fn check(name: &str, edits: &[(&str, &str)]) -> Run {
    varied(name, edits).run("check job.toml --json")
}

/// A quantity's values at all points.
fn column(json: &Value, name: &str) -> String {
    let values: Vec<&str> = points(json).map(|point| point["quantities"][name]["value"].as_str().unwrap()).collect();
    values.join(" ")
}

fn summary<'a>(json: &'a Value, name: &str) -> &'a Value {
    &json["series"][0]["summary"][name]["value"]
}

#[test]
fn sequence_b_without_a_zero_point_gives_the_recalled_example() {
    let json = check("pressure", &[]).json();
    assert_eq!(
        results(&json).join(", "),
        "-0.234 0.023, -0.200 0.029, -0.146 0.044, -0.100 0.062, -0.081 0.080, -0.070 0.099, -0.07 0.12, -0.07 0.14, -0.03 0.16"
    );
    assert_eq!(column(&json, "repeatability"), "0.016 0.017 0.017 0.016 0.013 0.012 0.00 0.01 0.00");
    assert_eq!(column(&json, "h"), "0.011 0.023 0.034 0.038 0.041 0.042 0.04 0.03 0.03");
    assert_eq!(column(&json, "error_span"), "0.257 0.229 0.191 0.162 0.161 0.169 0.19 0.21 0.19");
    assert!(summary(&json, "f0").is_null());
}

/// The program's example has an error of 0.0244 bar, U = 0.0100 bar and an error span of 0.0344 bar.
#[test]
fn the_error_span_decides() {
    for (tolerance, verdict) in [("0.344 %", "pass"), ("0.343 %", "fail")] {
        let json = check("pressure-b", &[("0.5 %", tolerance), ("M1 = 5.02", "M1 = \"502 kPa\"")]).json();
        assert_eq!(results(&json)[2], "0.024 0.010");
        assert_eq!(json["series"][0]["points"][2]["verdict"], verdict);
    }
}

#[test]
fn sequence_a_subtracts_each_zero_reading() {
    let json = check("pressure-a", &[]).json();
    assert_eq!(summary(&json, "f0"), "0.040");
    assert_eq!(column(&json, "repeatability"), "0.000 0.03 0.05 0.04 0.04");
    assert_eq!(column(&json, "reproducibility"), "0.000 0.06 0.09 0.07 0.11");
    assert_eq!(column(&json, "h"), "0.030 0.13 0.18 0.13 0.05");
    assert_eq!(results(&json)[2], "0.26 0.14");
}

#[test]
fn sequence_c_reads_a_scale_before_and_after_an_adjustment() {
    let json = check("pressure-c", &[]).json();
    assert_eq!(results(&json)[5..7], ["-0.020 0.026", "0.010 0.028"]);
    assert_eq!([&json["series"][0]["verdict"], &json["verdict"]], ["fail", "pass"]);
}

#[test]
fn a_zero_point_that_is_not_quite_zero_must_be_named() {
    let shifted = ("reference = 0.00,", "reference = 0.01,");
    check("pressure-a", &[shifted]).fails(&["may be meant as the zero point"]);
    let named = ("summary.k_ref", "summary.p_zero = 0.01\nsummary.k_ref");
    assert_eq!(summary(&check("pressure-a", &[shifted, named]).json(), "f0"), "0.040");
    check("pressure-a", &[named]).fails(&["no point has the reference"]);
}

#[test]
fn pressure_readings_that_fit_no_sequence_are_refused() {
    for (name, from, to, message) in [
        ("pressure", ", M3 = 49.834", "", "lacks a reading that other points have"),
        ("pressure", "M3", "M4", "fit no sequence"),
        ("pressure", "M1 = 49.850", "M1 = [49.850, 49.851]", "several readings"),
        ("pressure", "summary.r_digital", "resolution", "exactly one resolution"),
        ("pressure", "summary.k_ref = 2", "", "`k_ref` has no value"),
        ("pressure-a", "builtin/pressure-a", "builtin/pressure-b", "another sequence"),
        ("pressure-b", "builtin/pressure-b", "builtin/pressure-c", "another sequence"),
        ("pressure-b", "builtin/pressure-b", "builtin/pressure-a", "`M4` has no value"),
        ("pressure-b", "2.5003", "0", "more than one zero point"),
        ("pressure-c", "U_ref = 0.002", "U_ref = \"= 0.001 * reference\"", "is negative"),
    ] {
        check(name, &[(from, to)]).fails(&[message, "job.toml"]);
    }
}

/// The certificates print 1.00267, 1.00275 and 1.00258; their air temperatures are not known.
#[test]
fn z_follows_from_the_conditions() {
    for (t, p, humidity, z) in [
        ("19.35", "984", "63.35", "1.00269"),
        ("19.72", "984", "64.7", "1.00276"),
        ("18.75", "986", "59.29", "1.00258"),
    ] {
        let json = check("pipette", &[("19.35", t), ("984", p), ("63.35", humidity)]).json();
        assert_eq!(summary(&json, "Z"), z);
    }
}

#[test]
fn each_error_of_a_pipette_has_its_verdict() {
    let verdicts = |systematic: &str, random: &str| json!([{ "name": "Systematic error", "verdict": systematic }, { "name": "Random error", "verdict": random }]);
    let json = check("pipette", &[]).json();
    let point = &json["series"][0]["points"][0];
    assert_eq!(results(&json)[0], "0.02 0.38");
    assert_eq!([&point["quantities"]["s"]["value"], &point["quantities"]["CV"]["value"]], ["0.492", "0.49"]);
    assert_eq!(point["criteria"], verdicts("pass", "fail"));
    let json = check("pipette", &[("e_max = 0.8", "e_max_rel = 0.8"), ("cv_max", "s_max")]).json();
    assert_eq!(json["series"][0]["points"][2]["criteria"], verdicts("fail", "pass"));
}

/// The sensitivities were found numerically: 999.763 µl, k = 2.23, U = 0.762 µl.
#[test]
fn cumulative_weighings_are_corrected_for_evaporation_and_expansion() {
    let series = "summary = { t_water = 25.2, t_air = 24.3, p_air = 935, humidity = 60, gamma = 0.00024, \
        evaporation = 0.05, u_mass = 0.02, u_water = 1, u_air = 0.1, u_other = 0.01 }
        points = [{ nominal = \"1 ml\", cumulative = \
        [0, 996.78, 1994.45, 2991.56, 3988.60, 4985.62, 5982.72, 6977.38, 7973.80, 8971.90, 9970.02] }]";
    let lab = Lab::new();
    lab.write("job.toml", format!("extends = \"builtin/pipette\"\n{}", job(series)));
    assert_eq!(results(&lab.run("check job.toml --json").json()), ["-0.24 0.76"]);
}

#[test]
fn implausible_weighings_and_conditions_are_refused() {
    for (from, to, message) in [
        (", 100.02]", "]", "the number of weighings"),
        ("99.12", "0.09912", "less than a fifth"),
        ("984", "98.4", "`p_air` is outside"),
        ("63.35", "0.6335", "`humidity` is outside"),
        ("t_air = 19.35", "t_air = 66.8", "`t_air` is outside"),
        ("gamma = 0", "gamma = 240", "`gamma` is outside"),
        ("gamma = 0", "", "`gamma` has no value"),
        ("evaporation = 0", "evaporation = -0.01", "`evaporation` is negative"),
        ("u_water = 0.1", "u_water = \"0.1 °C\"", "write it in K"),
        ("cv_max = 0.3,", "", "one limit for each"),
        ("cv_max = 3,", "cv_max = 3, cumulative = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10],", "disagree"),
    ] {
        check("pipette", &[(from, to)]).fails(&[message, "job.toml"]);
    }
}

#[test]
fn the_pages_name_the_method_and_define_the_columns() {
    let pages = varied("pressure-a", &[]).print("--language de");
    assert_has(&pages, &["in Anlehnung an DKD-R 6-1, Ablauf A", "Vergleichpräzision b", "Nullpunktabweichung"]);
    assert_lacks(&pages, &["at_zero", "n_series"]);
    let pages = varied("pipette", &[]).print("");
    assert_has(&pages, &["after ISO 8655", "1.00269 µl/mg", "not met: Random error"]);
    assert_lacks(&pages, &["rho_"]);
}
