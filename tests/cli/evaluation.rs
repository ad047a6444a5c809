//! Results, statistics, budgets and models. Expected figures are from the sources named, or worked out with mpmath
//! and SciPy; the unrounded ones stand in the comments.

use crate::rounding::digits;
use crate::support::*;

const FIVE: &str = "unit = \"mm\"\npoints = [{ measured = [10.1, 10.3, 10.2, 10.6, 10.3] }]\n";

#[test]
fn every_worked_job_in_the_json_and_on_the_page() {
    let lab = Lab::empty();
    lab.copy("tests/jobs", "jobs").run("build jobs").ok();
    for row in rows("tests/jobs/expected.tsv") {
        let json = lab.run(&format!("check jobs/{}.toml --json", row[0])).json();
        let point = &json["series"][row[1].parse::<usize>().unwrap()]["points"][row[2].parse::<usize>().unwrap()];
        let got = ["value", "uncertainty"].map(|key| digits(point["result"][key].as_str().unwrap()));
        assert_eq!(
            (got, point["verdict"].as_str().unwrap_or("")),
            ([digits(&row[3]), digits(&row[4])], row[5].as_str()),
            "{row:?}"
        );
        let on_page = match row[3].as_str() {
            "4.7123e-15" => "4.7123 0.0033".into(),
            "10.0000012" => "10.0000012 1.3 µV".into(),
            value => format!("{value} {}", row[4]).replace('-', "−"),
        };
        let page = lab.pages(&format!("out/{}.pdf", json["certificate"]["number"].as_str().unwrap())).concat();
        assert_has(&page, &[&on_page]);
    }
}

#[test]
fn the_four_kinds_of_result() {
    let json = evaluated(
        r#"unit = "V"
        uncertainty = "12 mV"
        points = [
          { reference = 10, indication = 10.0344 },
          { reference = 10, indication = 10.0344, result = "correction" },
          { nominal = 10, measured = "10034.4 mV", result = "relative-error" },
          { measured = 10.0344, result_unit = "mV" },
          { reference = 10, indication = 10.0344, result = "relative-error", relative_to = "full-scale", full_scale = 20 },
          { reference = 10, correction = "-34.4 mV" },
          { reference = 10, error = "0.344 %" },
        ]"#,
    );
    assert_eq!(
        results(&json),
        ["0.034 0.012", "-0.034 0.012", "0.34 0.12", "10034 12", "0.172 0.060", "-0.034 0.012", "0.34 0.12"]
    );
}

#[test]
fn terms_refer_to_what_they_name() {
    let u = |terms: &str| {
        point(&format!("unit = \"V\"\nfull_scale = 20\nresolution = \"1 mV\"\nuncertainty = \"{terms}\"\npoints = [{{ reference = -10, indication = -11 }}]"))["result"]["uncertainty"].take()
    };
    assert_eq!(
        ["1 %", "1 % of reading", "1 % of full scale", "25 digits", "500 ppm + 7 mV + 0.001", "120 µV/V"].map(u),
        ["0.10", "0.11", "0.20", "0.025", "0.013", "0.0012"]
    );
    assert_eq!(
        results(&evaluated(
            "unit = \"°C\"\nuncertainty = \"25 mK\"\nresult_unit = \"mK\"\npoints = [{ reference = 20, indication = 20.1 }]"
        )),
        ["100 25"]
    );
}

#[test]
fn settings_cascade_from_the_point_out_to_the_profile() {
    let lab = Lab::with("[defaults]\nunit = \"V\"\nuncertainty = 0.011\ndigits = 1\nk = 3\ncoverage = \"99.7 %\"");
    lab.write("job.toml", format!("{FACTS}[defaults]\ndigits = 2\n[[series]]\npoints = [{{ measured = 1 }}]\n[[series]]\nuncertainty = 0.022\npoints = [{{ measured = 1 }}, {{ measured = 1, k = 2.5, budget = [{{ name = \"a\", standard = 0.02 }}] }}]"));
    let json = lab.run("check job.toml --json").json();
    assert_eq!(results(&json), ["1.000 0.011", "1.000 0.022", "1.000 0.050"]);
    // The probability was stated for k = 3 only.
    assert_eq!(
        points(&json).map(|point| point["result"]["coverage"].as_str()).collect::<Vec<_>>(),
        [Some("99.7"), Some("99.7"), None]
    );
}

/// s = 0.18708; t(99 %, 4) = 4.604, so the limits are ±0.38486 mm or 3.7365 %.
#[test]
fn statistics_and_confidence_limits() {
    let series = format!(
        "{FIVE}uncertainty = 0.25\nshow_statistics = true\nshow_relative = true\nshow_readings = true\nconfidence = \"99 %\"\nconditions = \"reproducibility\""
    );
    let point = point(&series);
    assert_eq!((&point["statistics"]["n"], &point["statistics"]["s"]["value"]), (&5.into(), &"0.19".into()));
    let confidence = &point["confidence"];
    assert_eq!(
        [&confidence["t"], &confidence["half_width"]["value"], &confidence["relative"]["value"]],
        ["4.60", "0.38", "3.7"]
    );
    assert_has(
        &printed(&series),
        &[
            "10.30 0.25 2.4 5 0.19 ±0.38 ±3.7",
            "reproducibility conditions",
            "probability of 99 %",
            "10.1; 10.3; 10.2; 10.6; 10.3 mm",
        ],
    );
}

/// TGL 0-1319, 11: 2.78 × 0.18708 / √5 + 0.05 = 0.28259.
#[test]
fn the_older_sum_of_confidence_limit_and_bound() {
    let page = printed(&format!("{FIVE}systematic_bound = 0.05\ncoverage = \"95 %\""));
    assert_has(&page, &["10.30 0.28", "TGL 0-1319"]);
    assert_lacks(&page, &["coverage factor"]);
}

#[test]
fn weights_pooling_hysteresis_scale_and_corrections() {
    // Mean 11.5, s = 1.8371, U = 2.1213.
    assert_eq!(
        results(&evaluated("unit = \"g\"\nbudget = []\npoints = [{ measured = [10, 11, 14], weights = [1, 2, 1] }]")),
        ["11.5 2.1"]
    );
    // s² = (2 + 8) / 2 = 5, so U = 2 √(5/2) = 3.162, and 2 √5 = 4.472 for one reading.
    let pooled = evaluated(
        "unit = \"g\"\nbudget = []\npooled_s = \"series\"\npoints = [{ measured = [1, 3] }, { measured = [10, 14] }, { measured = 7 }]",
    );
    assert_eq!(results(&pooled), ["2.0 3.2", "12.0 3.2", "7.0 4.5"]);
    let both_ways =
        "unit = \"bar\"\nuncertainty = 0.015\npoints = [{ reference = 10, rising = 10.01, falling = 10.05 }]\n";
    assert_has(&printed(both_ways), &["10 10.01 10.05 0.040 0.030 0.015", "Hysteresis"]);
    assert_eq!(results(&evaluated(&format!("{both_ways}result = \"hysteresis\""))), ["0.040 0.015"]);
    // 24 × 0.2 mA + 0.01 mA - (4.7 mA + 1 %) = 0.063 mA.
    let scaled = "unit = \"mA\"\nuncertainty = 0.015\nscale_constant = \"200 µA\"\nknown_correction = 0.01\nreference_correction = \"1 %\"\npoints = [{ reference = 4.7, indication = 24 }]";
    assert_has(&printed(scaled), &["4.7 0.047 4.800 0.010 0.063 0.015", "scale constant 200 µA"]);
}

/// The esz talk's four terms: 85.6, 76.8, 68.1 and 55.5 give 144.7 N·cm.
#[test]
fn the_torque_budget_is_printed_with_its_shares() {
    let page = printed(
        r#"unit = "N·cm"
        show_budget = true
        budget = [
          { name = "One", distribution = "u-shaped", half_width = 121 },
          { name = "Two", distribution = "rectangular", half_width = 133 },
          { name = "Three", distribution = "rectangular", half_width = 118 },
          { name = "Four", expanded = 111, k = 2 },
        ]
        points = [{ measured = 10000 }]"#,
    );
    assert_has(
        &page,
        &["U-shaped 85.6 1 85.6 ∞ 35.0", "76.8 ∞ 28.2", "68.1 ∞ 22.2", "55.5 ∞ 14.7", "144.7", "100.0 2.9"],
    );
}

#[test]
fn distributions_and_sensitivities() {
    let u = |term: &str| {
        point(&format!(
            "unit = \"mm\"\nresolution = 0.12\nbudget = [{{ name = \"a\", {term} }}]\npoints = [{{ measured = 100 }}]"
        ))["result"]["uncertainty"]
            .take()
    };
    let terms = [
        r#"distribution = "triangular", half_width = 0.6"#, // 1.2 / √6 = 0.4899
        r#"distribution = "resolution""#,                   // 0.24 / √12 = 0.06928
        r#"standard = "0.1 % + 50 µm", sensitivity = -3"#,  // 2 × 3 × 0.15
        r#"standard = "0.5 °C", sensitivity = "11 µm/K""#,  // 2 × 5.5 µm
        r#"standard = "500 mK", sensitivity = "11.5 ppm/K""#, // 2 × 5.75 ppm of 100 mm
    ];
    assert_eq!(terms.map(u), ["0.49", "0.069", "0.90", "0.011", "0.0012"]);
}

/// Welch-Satterthwaite gives 12.64; t(95.45 %, 12) = 2.231; u = 0.113284.
#[test]
fn student_k_follows_the_effective_degrees_of_freedom() {
    let budget = "budget = [{ name = \"a\", distribution = \"rectangular\", half_width = 0.1 }, { name = \"b\", standard = 0.05, dof = 8 }]\n";
    let result = &point(&format!("{FIVE}{budget}k = \"student\"\ncoverage = \"95.45 %\""))["result"];
    assert_eq!([&result["dof"], &result["k"], &result["uncertainty"]], ["12", "2.23", "0.25"]);
    assert_has(&Lab::new().check(&format!("{FIVE}budget = []")).ok().err, &["fewer than 10 effective degrees"]);
    assert_eq!(Lab::new().check(&format!("{FIVE}{budget}")).ok().err, "");
}

#[test]
fn the_coverage_sentence_is_true_for_the_k_used() {
    let page = |keys: &str| printed(&format!("unit = \"V\"\nuncertainty = 0.11\n{keys}"));
    assert_has(&page("points = [{ measured = 1 }]"), &["coverage factor k = 2", "about 95 %"]);
    assert_has(&page("k = 3\ncoverage = \"99.7 %\"\npoints = [{ measured = 1 }]"), &["k = 3", "probability is 99.7 %"]);
    assert_lacks(&page("k = 3\npoints = [{ measured = 1 }]"), &["probability"]);
    assert_has(
        &page("points = [{ measured = 1 }, { measured = 2, k = 2.87 }]"),
        &["k given in the table", "2.00 0.11 2.87", "Point 1: For a normal"],
    );
}

#[test]
fn u_never_falls_below_the_cmc() {
    let series = "unit = \"V\"\ncmc = 0.1234\npoints = [{ measured = 1, uncertainty = 0.05 }, { measured = 1, uncertainty = 0.124 }, { measured = 1, uncertainty = 0.134 }]";
    let json = evaluated(series);
    assert_eq!(results(&json), ["1.00 0.13"; 3]);
    assert_eq!(points(&json).map(|point| &point["result"]["raised_to_cmc"]).collect::<Vec<_>>(), [true, true, false]);
    assert_has(&printed(series), &["0.13 ‡", "(CMC)"]);
}

/// y = 0.53678723; the derivatives are 0.36050, -1.29824 and 0.14466; U = 0.00027102.
#[test]
fn a_model_is_differentiated() {
    let point = point(
        r#"unit = "1"
        show_budget = true
        model = "y = exp(a) * sin(b) / sqrt(c) + ln(c) * cos(a) - b^1.5"
        inputs = { a = { standard = 0.0001 }, b = { standard = 0.0001 }, c = { standard = 0.0001 } }
        points = [{ inputs = { a = 0.5, b = 1.2, c = 3 } }]"#,
    );
    assert_eq!([&point["result"]["value"], &point["result"]["uncertainty"]], ["0.53679", "0.00027"]);
    assert_eq!(
        [0, 1, 2].map(|index| &point["budget"]["terms"][index]["sensitivity"]["value"]),
        ["0.3605", "-1.298", "0.1447"]
    );
}

#[test]
fn correlations_known_errors_and_exact_ties_in_models() {
    let result = |model: &str, more: &str| {
        let inputs =
            "inputs = { a = { value = \"2 V\", standard = \"30 mV\" }, b = { value = \"500 mV\", standard = 40 } }";
        results(&evaluated(&format!("unit = \"V\"\nmodel = \"{model}\"\n{inputs}\n{more}"))).concat()
    };
    let correlated = |r: &str| format!("correlations = [{{ between = [\"a\", \"b\"], r = {r} }}]\npoints = [{{}}]");
    assert_eq!(
        [result("a - b", "points = [{}]"), result("a + b", &correlated("1")), result("a - b", &correlated("1"))],
        ["1.50 0.10", "2.50 0.14", "1.500 0.020"]
    );
    // 1.5 V - (0.1 V - 0.02 V)
    assert_eq!(result("a - b", "points = [{ inputs = { a.error = 0.1, b.error = \"20 mV\" } }]"), "1.42 0.10");
    // Through logarithms U is still exactly 0.10, and must not go up.
    assert_eq!(result("(a + b) * exp(ln(3)) / 3", "rounding = \"dkd-3-up\"\npoints = [{}]"), "2.50 0.10");
}

/// TGL 0-1319, 12: P/(I U) with 0.5 %, 1 % and 1 %.
#[test]
fn error_limits_add_up_or_in_quadrature() {
    for (combine, limit) in [("worst-case", "0.800 0.020 2.5"), ("root-sum-square", "0.800 0.012 1.5")] {
        let inputs = r#"P = { value = "0.8 kW", limit = "0.5 %" }, I = { value = "5 A", limit = "1 %" }, U = { value = "200 V", limit = "1 %" }"#;
        let page = printed(&format!(
            "unit = \"1\"\nmodel = \"P / (I * U)\"\ncombine = \"{combine}\"\nshow_relative = true\npoints = [{{ inputs = {{ {inputs} }} }}]"
        ));
        assert_has(&page, &[limit, "Error limit"]);
    }
}

/// Shunt: 10.00316082 mΩ, U = 0.00066426. Wrench: -0.9018, -1.8646 and -2.9258 %, U = 0.8717, 0.5225 and 0.4341 %.
#[test]
fn the_samples_agree_with_an_independent_calculation() {
    let lab = Lab::empty();
    lab.copy("samples", ".");
    assert_eq!(results(&lab.run("check shunt.toml --json").json())[1], "10.00316 0.00066");
    assert_eq!(results(&lab.run("check torque-wrench.toml --json").json()), ["-0.90 0.87", "-1.86 0.52", "-2.93 0.50"]);
}

#[test]
fn explain_shows_each_step() {
    let lab = Lab::new();
    lab.write("job.toml", job("unit = \"V\"\ndigits = 1\nuncertainty = 0.001\ncmc = 0.012499\ntolerance = 0.05\ndecision_rule = \"guard-band\"\npoints = [{ reference = 10, indication = [10.01, 10.02, 10.02] }]"));
    assert_has(
        &lab.run("check job.toml --explain").ok().out,
        &[
            "10.01 V [line 28], 10.02 V [line 28]",
            "error = 0.0166666666666667… V, unrounded",
            "dkd-3 (DAkkS-DKD-3, 6.3)",
            "place 0.01 V",
            "5 % rule raised U",
            "CMC 0.012499 V, raised U from 0.001 V",
            "against <= 0.05 (rule guard-band, guard band 0.012499; compare exact)",
        ],
    );
}

#[test]
fn a_fractional_sensitivity_follows_the_rule_for_a_bare_percent() {
    let u = |unit: &str, sensitivity: &str| {
        point(&format!("unit = \"{unit}\"\nbudget = [{{ name = \"a\", standard = \"2 K\", sensitivity = \"{sensitivity}\" }}]\npoints = [{{ measured = 2 }}]"))["result"]["uncertainty"].take()
    };
    assert_eq!([u("mV/V", "10 ppm/K"), u("mV/V", "10 µV/V/K"), u("%rh", "0.1 %/K")], ["0.000080", "0.040", "0.40"]);
}

#[test]
fn the_relative_u_keeps_to_the_cmc_too() {
    let point = point(
        "unit = \"V\"\nuncertainty = \"0.1 %\"\ncmc = \"0.1234 %\"\nshow_relative = true\npoints = [{ measured = 100 }]",
    );
    assert_eq!(point["result"]["relative_uncertainty"]["value"], "0.13");
}

#[test]
fn a_setting_without_effect_is_warned_of() {
    for (keys, key) in [
        ("uncertainty = 1\ninterval = 1", "interval"),
        ("uncertainty = 1\nmode = \"up\"", "mode"),
        ("budget = []\ndof = 2", "dof"),
        ("uncertainty = 1\nlimits = \"< 20\"\nguard_band = 2", "guard_band"),
        ("uncertainty = 1\nshow_budget = true", "show_budget"),
        ("systematic_bound = 1\ncoverage = \"95 %\"\nk = 3", "k"),
    ] {
        assert_has(&Lab::new().check(&format!("{FIVE}{keys}")).ok().err, &[&format!("`{key}` has no effect")]);
    }
}
