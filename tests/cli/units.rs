//! Units that differ by more than a prefix.

use crate::support::*;

#[test]
fn a_converted_reading_is_used_exactly_and_prints_as_an_intermediate() {
    for (series, reference, result) in [
        // 100 psi is 6.894 757 bar, and 0.1 psi 0.006 895 bar.
        (
            r#"unit = "bar", reference = "100 psi", indication = 6.9, uncertainty = "0.1 psi""#,
            "6.8948 bar",
            "0.0052 0.0069 bar",
        ),
        (
            r#"unit = "in", reference = "25.4 mm", indication = 1.0002, uncertainty = "1.27 µm", result_unit = "µin""#,
            "1.000000 in",
            "200 50 µin",
        ),
        (
            r#"unit = "°F", reference = "100.00 °C", indication = 212.3, uncertainty = "0.05 K""#,
            "212.000 °F",
            "0.300 0.090 °F",
        ),
        (
            r#"unit = "°C", reference = "293.15 K", indication = 20.1, uncertainty = 0.05"#,
            "20.000 °C",
            "0.100 0.050 °C",
        ),
        (
            r#"unit = "°C", nominal = 20, measured = 20.5, uncertainty = 0.1, result = "value", result_unit = "°F", tolerance = 1"#,
            "",
            "68.90 0.18 °F",
        ),
        (
            r#"unit = "N·m", reference = "10 lbf·ft", indication = 13.6, uncertainty = 0.05"#,
            "13.558 N·m",
            "0.042 0.050 N·m",
        ),
        (r#"reference = "30°00′05″", indication = "30°00'07.5\"", uncertainty = "1.2″""#, "108005 ″", "2.5 1.2 ″"),
        (
            r#"unit = "dBm", reference = -50.00, indication = -51.00, uncertainty = "0.15 dB""#,
            "-50.00 dBm",
            "-1.00 0.15 dB",
        ),
    ] {
        let lab = Lab::new();
        let point = lab.check(&format!("points = [{{ {series} }}]")).json()["series"][0]["points"][0].take();
        let joined = |key: &str, parts: &[&str]| {
            parts.iter().filter_map(|part| point[key][part].as_str()).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(joined("reference", &["value", "unit"]), reference);
        assert_eq!(joined("result", &["value", "uncertainty", "unit"]), result);
        assert_ne!(point["verdict"], "fail");
        lab.run("build job.toml").ok();
        lab.run("verify out/K-1.pdf").ok();
    }
}

#[test]
fn angles_print_as_typed_and_need_no_pi() {
    let series = r#"unit = "°"
result_unit = "″"
uncertainty = "1.2″"
points = [{ reference = "-0°00′05″", indication = ["-0°00′06″", "-0°00′07″"] }, { reference = "30°15′", indication = 30.2510 }]"#;
    assert_has(&printed(series), &["−0°00′05″ −0°00′06.5″ −1.5 1.2", "30°15′ 30.2510° 3.6 1.2"]);
    Lab::new().check(&series.replace("15′", "75′")).fails(&["`30°75′` is not an angle"]);
    let sine = |formula: &str| {
        format!(
            "unit = \"mm\"\ninterval = 0.001\nmodel = \"{formula}\"\ninputs.L = {{ value = \"100 mm\", exact = true }}\npoints = [{{ inputs.a = {{ value = \"30°\", exact = true }} }}]"
        )
    };
    assert_eq!(point(&sine("L * sin(a)"))["result"]["value"], "50.000");
    Lab::new().check(&sine("L * sin(a * pi / 180)")).fails(&["leave out pi and 180"]);
}

#[test]
fn limits_in_another_unit_are_judged_exactly() {
    // 30 psi is 2.068 427 187 95.. bar.
    for (measured, verdict) in [("2.068427187", "pass"), ("2.068427188", "fail")] {
        let series =
            format!("unit = \"bar\"\nlimits = \"<= 30 psi\"\ninterval = 0.01\npoints = [{{ measured = {measured} }}]");
        assert_eq!(point(&series)["verdict"], verdict);
    }
    let conformity =
        point("unit = \"°C\"\nlimits = \"68 ± 9 °F\"\ninterval = 1\npoints = [{ measured = 20 }]")["conformity"].take();
    assert_eq!([&conformity["lower"]["value"], &conformity["upper"]["value"]], ["15", "25"]);
}

#[test]
fn no_percentage_is_taken_of_a_level() {
    for setting in [
        r#"uncertainty = "2 %""#,
        r#"uncertainty = 0.1, tolerance = "4 % of reading""#,
        r#"uncertainty = 0.1, full_scale = 10, tolerance = "1 % FS""#,
        r#"uncertainty = 0.1, result = "relative-error""#,
        r#"uncertainty = 0.1, result = "value", limits = "-50 ± 2 %""#,
        r#"budget = [{ name = "Drift", standard = "1 %" }]"#,
    ] {
        let series = format!("unit = \"dBm\"\npoints = [{{ reference = -50, indication = -51, {setting} }}]");
        Lab::new().check(&series).fails(&["a percentage of a level in `dBm` means nothing"]);
    }
}
