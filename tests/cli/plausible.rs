//! Evaluations that would give a plausible but wrong figure or verdict if they were done naively.

use crate::support::*;

const GAUGE: &str = "unit = \"bar\"\nuncertainty = 0.01\ntolerance = 0.1\n";
const WRENCH: &str = "unit = \"N·m\"\nresult = \"relative-error\"\ntolerance = \"4 %\"\nuncertainty = \"1 %\"\n\
points = [{ indication = 100, reference = [106.0, 104.9, 101.0, 100.5, 101.2] }]";

#[test]
fn each_direction_is_judged() {
    let series = format!(
        "{GAUGE}points = [{{ reference = 5.000, rising = 4.95, falling = 5.20 }}, {{ reference = 6, rising = 5.9, falling = 6.1 }}]"
    );
    let json = evaluated(&series);
    assert_eq!(points(&json).map(|point| point["verdict"].clone()).collect::<Vec<_>>(), ["fail", "pass"]);
    assert_has(
        &printed(&series),
        &["in each direction", "one direction decides the verdict (Falling); its result is 0.200 bar"],
    );
    assert_eq!(evaluated(&format!("judge = \"mean\"\n{series}"))["verdict"], "pass");
    // Their difference is one result.
    assert_eq!(
        point(&format!("{GAUGE}result = \"hysteresis\"\npoints = [{{ reference = 5, rising = 5.3, falling = 5.35 }}]"))
            ["verdict"],
        "pass"
    );
}

#[test]
fn a_mean_that_hides_a_reading_is_warned_of_until_judge_says_which_counts() {
    let json = evaluated(WRENCH);
    assert_eq!(json["verdict"], "pass");
    assert_has(&json["warnings"].to_string(), &["the mean passes, but a single reading does not"]);
    assert_eq!(evaluated(&format!("judge = \"mean\"\n{WRENCH}"))["warnings"], serde_json::json!([]));
    // (100 - 106) / 106 = -5.66 %
    let each = point(&format!("judge = \"each\"\n{WRENCH}"));
    assert_eq!([&each["verdict"], &each["conformity"]["decisive"]["value"]], ["fail", "-5.7"]);

    let drifting =
        format!("{GAUGE}judge = \"each\"\npoints = [{{ reference = [5.0, 5.3], indication = [5.05, 5.35] }}]");
    assert_eq!(
        [&point(&drifting)["verdict"], &point(&format!("paired = true\n{drifting}"))["verdict"]],
        ["fail", "pass"]
    );
}

fn model(formula: &str, unit: &str, inputs: &[(&str, &str)]) -> String {
    let inputs: String = inputs
        .iter()
        .map(|(name, value)| format!("inputs.{name} = {{ value = \"{value}\", exact = true }}\n"))
        .collect();
    format!("unit = \"{unit}\"\nmodel = \"{formula}\"\ninterval = 0.00001\n{inputs}points = [{{}}]")
}

#[test]
fn scales_of_temperature_do_not_mix() {
    let rod = [("L", "100 mm"), ("a", "11.5 ppm/K"), ("T0", "293.15 K"), ("t", "20.5 °C")];
    let gas = [("V", "100 l"), ("t0", "20 °C"), ("t", "22 °C")];
    let lab = Lab::new();
    for series in [
        model("L * (1 - a * (t - T0))", "mm", &rod),
        model("L * (1 - a * t + a * T0)", "mm", &rod),
        model("V * t0 / t", "l", &gas),
        model("V / t * t0", "l", &gas),
        model("V * T0 / t", "l", &[("V", "100 l"), ("T0", "293.15 K"), ("t", "22 °C")]),
        model("t - f", "K", &[("t", "22 °C"), ("f", "68 °F")]),
        model("a * f", "1", &[("a", "0.004 1/K"), ("f", "68 °F")]),
        model("t", "K", &[("t", "22 °C")]),
    ] {
        lab.check(&series).fails(&["kelvin("]);
    }
    for (series, value) in [
        // 100 mm less 11.5e-6 × 0.5 × 100 mm; 100 l × 293.15 / 295.15
        (model("L * (1 - a * (kelvin(t) - T0))", "mm", &rod), "99.99943"),
        (model("V * kelvin(t0) / kelvin(t)", "l", &gas), "99.32238"),
        (model("t + T0", "K", &[("t", "22 °C"), ("T0", "273.15 K")]), "295.15000"),
        (model("celsius(f)", "°C", &[("f", "68 °F")]), "20.00000"),
        (model("kelvin(a + b - c)", "K", &[("a", "1 °C"), ("b", "2 °C"), ("c", "4 °C")]), "272.15000"),
        (
            model(
                "R * (1 + A * t + B * t^2)",
                "Ω",
                &[("R", "100 Ω"), ("A", "3.9083e-3 1/K"), ("B", "-5.775e-7 1/K²"), ("t", "100 °C")],
            ),
            "138.50550",
        ),
        (model("a * (f - f0)", "ppm", &[("a", "11.7 ppm/K"), ("f", "77 °F"), ("f0", "68 °F")]), "58.50000"),
    ] {
        assert_eq!(point(&series)["result"]["value"], value, "{series}");
    }
    assert_has(
        &lab.check(&model("V / t", "l/K", &[("V", "1 l"), ("t", "22 °C")])).ok().err,
        &["divides by a number of °C"],
    );
}

/// JCGM 101, 9.3: u is 0.0539 mg to first order, and 0.0750 mg with the next.
#[test]
fn second_order_terms_are_added_or_warned_of() {
    let weight = r#"unit = "g"
result_unit = "mg"
show_budget = true
model = "(mR + dm) * (1 + (ra - ra0) * (1 / rW - 1 / rR))"
inputs.mR = { value = "100000.000 mg", standard = "0.050 mg" }
inputs.dm = { value = "1.234 mg", standard = "0.020 mg" }
inputs.ra = { value = "1.20 kg/m³", half_width = "0.10 kg/m³", distribution = "rectangular" }
inputs.ra0 = { value = "1.2 kg/m³", exact = true }
inputs.rW = { value = "8000 kg/m³", half_width = "1000 kg/m³", distribution = "rectangular" }
inputs.rR = { value = "8000 kg/m³", half_width = "50 kg/m³", distribution = "rectangular" }
points = [{ nominal = 100 }]"#;
    let run = Lab::new().check(weight);
    assert_has(&run.err, &["U is too small", "they would add 39 %"]);
    assert_eq!(results(&run.json()), ["1.23 0.11"]);
    let with = format!("second_order = true\n{weight}");
    assert_eq!(results(&evaluated(&with)), ["1.23 0.15"]);
    assert_has(&printed(&with), &["Second-order terms 48.4"]);

    // For x³ at 2 with u = 0.1: 144 u² + (72 + 72) u⁴ = 1.4544. For a product of zeros: u = u1 u2 (EA-4/02, S4).
    for (formula, inputs, u) in [
        ("x^3", "x = { value = 2, standard = 0.1 }", "1.206"),
        ("x * y", "x = { value = 0, standard = 0.5 }, y = { value = 0, standard = 0.25 }", "0.1250"),
    ] {
        let series = format!(
            "unit = \"1\"\nsecond_order = true\nshow_budget = true\nmodel = \"{formula}\"\npoints = [{{ inputs = {{ {inputs} }} }}]"
        );
        assert_eq!(point(&series)["budget"]["combined"]["value"], u);
    }
}

/// GUM, H.2: R = 127.732 Ω with u = 0.071 Ω.
#[test]
fn readings_taken_together_share_their_scatter() {
    let resistance = r#"unit = "Ω"
k = "student"
coverage = "95 %"
show_budget = true
model = "V / I * cos(phi)"
inputs.V = { unit = "V", value = [5.007, 4.994, 5.005, 4.990, 4.999] }
inputs.I = { unit = "mA", value = [19.663, 19.639, 19.640, 19.685, 19.678] }
inputs.phi = { unit = "rad", value = [1.0456, 1.0438, 1.0468, 1.0428, 1.0433] }
points = [{}]"#;
    let paired = point(&format!("paired = true\n{resistance}"));
    assert_eq!(
        [&paired["budget"]["combined"]["value"], &paired["result"]["dof"], &paired["result"]["k"]],
        ["0.07107", "4", "2.78"]
    );
    let typed = r#"correlations = [{ between = ["V", "I"], r = -0.355 }, { between = ["V", "phi"], r = 0.858 }, { between = ["I", "phi"], r = -0.645 }]"#;
    assert_eq!(point(&format!("{typed}\n{resistance}"))["result"]["dof"], "4");

    let bath = "unit = \"°C\"\npaired = true\nbudget = [{ name = \"Reference\", expanded = 0.02, k = 2 }]\n\
        points = [{ reference = [100.00, 100.10, 100.20, 100.30], indication = [100.05, 100.15, 100.25, 100.35] }]";
    assert_eq!(results(&evaluated(bath)), ["0.050 0.020"]);
    assert_has(&Lab::new().check(&bath.replace(", 100.35", "")).ok().err, &["a length of its own"]);
}

/// Student's t covers 81.6 % within ±2 at 2 degrees of freedom, 92.9 % at 11 and 93.1 % at 12.
#[test]
fn few_degrees_of_freedom_do_not_give_95_percent() {
    let lab = Lab::new();
    for (dof, said, unsaid) in [(2, "only about 82 %", "95"), (11, "only about 93 %", "95"), (12, "95 %", "only about")]
    {
        for coverage in ["", "coverage = \"95 %\""] {
            lab.write(
                "job.toml",
                job(&format!(
                    "unit = \"V\"\nuncertainty = 0.1\ndof = {dof}\n{coverage}\npoints = [{{ measured = 1 }}]"
                )),
            );
            let pages = lab.print("--emit dcc");
            assert_has(&pages, &[said]);
            assert_lacks(&pages, &[unsaid]);
            assert_eq!(lab.text("out/K-1.xml").contains(">0.95<"), dof == 12);
        }
    }
}
