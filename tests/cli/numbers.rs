//! How numbers and plots stand on the page. The JSON keeps the job's units.

use serde_json::Value;

use crate::support::*;

const OHMS: &str =
    "unit = \"MΩ\"\nuncertainty = 0.000012\ntolerance = 0.0002\npoints = [{ reference = 1, indication = 1.000045 }]";

#[test]
fn errors_take_a_prefix_that_reads_well_unless_the_lab_names_a_unit() {
    let lab = Lab::new();
    assert_has(&lab.write("job.toml", job(OHMS)).print(""), &["U / Ω", "1.000 045 45 12 ±200 pass"]);
    lab.run("verify out/K-1.pdf").ok();
    assert_eq!(results(&evaluated(OHMS)), ["0.000045 0.000012"]);
    assert_has(&printed(&format!("result_unit = \"MΩ\"\n{OHMS}")), &["0.000 045 0.000 012"]);
    // No unit suits both rows, so each has its own.
    let wide = OHMS.replace("}]", "}, { reference = 1000, indication = 1001.5, uncertainty = 1.1, tolerance = 2 }]");
    assert_has(&lab.write("job.toml", job(&wide)).print(""), &["45 Ω 12 Ω", "1.5 MΩ 1.1 MΩ"]);
    lab.run("verify out/K-1.pdf").ok();
    assert_has(
        &lab.write(
            "job.toml",
            job(&OHMS.replace("MΩ", "1").replace("0.000012", "1.2e-8").replace("1.000045", "1.000000045")),
        )
        .print(""),
        &["45 × 10⁻⁹ 12 × 10⁻⁹"],
    );
    lab.run("verify out/K-1.pdf").ok();
}

#[test]
fn many_degrees_of_freedom_are_a_bound_and_a_minus_is_one() {
    let series = r#"unit = "V"
        show_budget = true
        budget = [{ name = "A", standard = 1 }, { name = "B", standard = 0.01, dof = 1000 }]
        points = [{ measured = 1, extra = { at = "-20 °C", type = "K-2" } }]"#;
    assert_has(&printed(series), &["> 1000", "−20 °C K-2"]);
}

fn plots(series: &str) -> Vec<Value> {
    let lab = Lab::new();
    lab.write("job.toml", job(series)).run("build job.toml --emit json").ok();
    let context: Value = serde_json::from_str(&lab.text("out/K-1.json")).unwrap();
    context["series"].as_array().unwrap().iter().map(|series| series["plots"][0].clone()).collect()
}

/// A height in the plot, as a share of the upper limit's.
fn share(plot: &Value, height: &Value) -> f64 {
    let above_zero = |height: &Value| height.as_f64().unwrap() - plot["zero"].as_f64().unwrap();
    (above_zero(height) / above_zero(&plot["limits"][1][0][1]) * 100.0).round()
}

#[test]
fn a_plot_shows_acceptance_limits_and_both_directions() {
    let points: String =
        (1..=3).map(|x| format!("{{ reference = {x}, rising = {x}.02, falling = {x}.06 }},")).collect();
    let plot = &plots(&format!(
        "unit = \"bar\"\nuncertainty = 0.025\ntolerance = 0.1\ndecision_rule = \"guard-band\"\npoints = [{points}]"
    ))[0];
    let heights = [&plot["acceptance"][1][0][1], &plot["pair"]["filled"][0]["y"], &plot["pair"]["hollow"][0]["y"]];
    assert_eq!(heights.map(|height| share(plot, height)), [75.0, 20.0, 60.0]);
}

#[test]
fn as_found_and_as_left_share_a_plot() {
    let at = |stage: &str, error: &str| -> String {
        (1..=3).map(|x| format!("{{ reference = {x}, indication = {x}.{error}, stage = \"{stage}\" }},")).collect()
    };
    let series = format!(
        "unit = \"V\"\nuncertainty = 0.01\ntolerance = 0.1\npoints = [{}{}]",
        at("as-found", "15"),
        at("as-left", "01")
    );
    let [found, left] = &plots(&series)[..] else { panic!("two series") };
    assert_eq!(
        [&found["is_repeated"], &left["is_repeated"], &left["pair"]["hollow"][0]["failing"]],
        [true, false, true]
    );
    assert_eq!(["hollow", "filled"].map(|key| share(left, &left["pair"][key][0]["y"])), [150.0, 10.0]);
    assert_eq!(printed(&series).matches("Reference value (V)").count(), 1);
}

#[test]
fn a_table_that_crosses_a_page_is_named_again_and_a_draft_stays_accessible() {
    let points: String = (1..=70).map(|x| format!("{{ measured = {x} }},")).collect();
    let lab = Lab::new();
    lab.write("job.toml", job(&format!("title = \"Long\"\nunit = \"V\"\nuncertainty = 0.1\npoints = [{points}]")));
    let run = lab.run("build job.toml --draft").ok();
    assert_lacks(&run.err, &["warning"]);
    let named: Vec<bool> = lab.pages(run.out.trim()).iter().map(|page| page.contains("Long (continued)")).collect();
    assert_eq!(named[..3], [false, false, true]);
    lab.run(&format!("verify {}", run.out)).ok();
}
