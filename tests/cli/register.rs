//! The register of standards. Expected values are worked out by hand.

use serde_json::Value;

use crate::sheets::{CERTIFICATE, xlsx};
use crate::support::*;

const WEIGHTS: &str = r#"[[standards]]
id = "W-1"
name = "Weights"
certificate = "C-W"
valid_from = 2026-01-01
valid_until = 2026-12-31
unit = "g"
k = 2
pieces = [
  { name = "20 g", nominal = 20, correction = "0.02 mg", uncertainty = "0.024 mg" },
  { name = "100 g", nominal = 100, correction = "-0.1 mg", uncertainty = "0.050 mg", mpe = "0.16 mg" },
]
"#;
const CORRECTED: &str = r#"unit = "°C"
reference_correction = "= correction(reference)"
budget = [{ name = "Standard", standard = "= standard_uncertainty(reference)" }]
points = [{ reference = 25, indication = 25.1 }, { reference = 100, indication = 100.1 }]"#;
const LOADED: &str = r#"unit = "g"
reference = "= nominal(pieces) + correction(pieces)"
uncertainty = "= expanded_uncertainty(pieces)"
points = [{ pieces = ["100 g", "20g"], indication = 120.0002 }]"#;

/// The correction runs from 0 at 0 °C to `at_100`.
fn thermometer(certificate: &str, from: &str, until: &str, at_100: &str) -> String {
    format!(
        "[[standards]]\nid = \"T-1\"\nname = \"Thermometer\"\ncertificate = \"{certificate}\"\nvalid_from = {from}\n\
         valid_until = {until}\nunit = \"°C\"\nk = 2\npoints = [\n\
         {{ value = 100, correction = {at_100}, uncertainty = 0.06 }},\n\
         {{ value = 0, correction = 0, uncertainty = \"20 mK\" }},\n]\n"
    )
}

fn current() -> String {
    thermometer("C-1", "2026-01-01", "2026-12-31", "0.04")
}

fn lab(register: &str, standards: &str, series: &str) -> Lab {
    let (lab, facts) = (Lab::new(), FACTS.split("[[standards]]").next().unwrap());
    lab.write("standards.toml", register)
        .write("job.toml", format!("standards = [{standards}]\n{facts}[[series]]\n{series}\n"));
    lab
}

fn check(lab: &Lab) -> Run {
    lab.run("check job.toml --json")
}

/// Each point's result and U.
fn figures(json: &Value) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    points(json).map(|point| text(&point["result"]["value"]) + " " + &text(&point["result"]["uncertainty"])).collect()
}

#[test]
fn a_table_is_interpolated_up_to_its_ends_and_no_further() {
    let lab = lab(&current(), "\"T-1\", { name = \"Bath\" }", CORRECTED);
    let json = check(&lab).json();
    assert_eq!(figures(&json), ["0.090 0.030", "0.060 0.060"]);
    assert_eq!([&json["standards"][0]["certificate"], &json["standards"][1]["name"]], ["C-1", "Bath"]);
    lab.edit("job.toml", "reference = 100,", "reference = 100.001,");
    check(&lab).fails(&["100.001 °C, outside the table of `T-1`", "from 0 to 100 °C", "job.toml:"]);
}

#[test]
fn a_temperature_is_looked_up_on_the_scale_of_the_table() {
    let series = CORRECTED.replace("°C", "K").replace("= 25", "= 298").replace("= 100", "= 373");
    let series = series.replace("298,", "298.15,").replace("373,", "373.15,");
    assert_eq!(figures(&check(&lab(&current(), "\"T-1\"", &series)).json()), ["-0.060 0.030", "-0.090 0.060"]);
}

#[test]
fn the_certificate_of_the_day_is_taken() {
    let older = thermometer("C-0", "2025-01-01", "2026-06-30", "0.08");
    let later = thermometer("C-2", "2026-03-03", "2027-12-31", "0.08");
    let json = check(&lab(&format!("{later}{}{older}", current()), "\"T-1\"", CORRECTED)).json();
    assert_eq!(json["standards"][0]["certificate"], "C-1");

    let ended = thermometer("C-1", "2026-01-01", "2026-03-01", "0.04");
    check(&lab(&format!("{older}{ended}{later}"), "\"T-1\"", CORRECTED)).fails(&[
        "no certificate that is valid on 2026-03-02",
        "job.toml:1",
        "C-1, valid from 2026-01-01 to 2026-03-01",
    ]);
    check(&lab(&current().repeat(2), "\"T-1\"", CORRECTED)).fails(&["two certificates", "standards.toml:13"]);
    let over_days = lab(&ended, "\"T-1\"", CORRECTED);
    over_days.edit("job.toml", "calibrated = 2026-03-02", "calibrated = [2026-03-01, 2026-03-02]");
    check(&over_days).fails(&["valid from 2026-03-01 to 2026-03-02"]);
}

#[test]
fn an_issued_job_stands_without_the_register() {
    let lab = lab(&(current() + WEIGHTS), "\"T-1\", \"W-1\"", &format!("{CORRECTED}\n[[series]]\n{LOADED}"));
    lab.run("build .").ok();
    let issued = lab.bytes("out/K-1.pdf");
    lab.write("standards.toml", current() + WEIGHTS + &thermometer("C-2", "2026-11-01", "2027-12-31", "0.08"));
    lab.run("build .").ok();
    lab.edit("standards.toml", "0.04", "0.05").run("build job.toml").fails(&["K-1"]);
    assert_eq!(lab.bytes("out/K-1.pdf"), issued);
    Lab::empty().write("K-1.pdf", issued).run("verify K-1.pdf").ok();
}

#[test]
fn a_job_may_have_the_name_of_the_register() {
    let lab = Lab::new();
    assert_has(&lab.write("standards.toml", job(SERIES)).run("check standards.toml").ok().out, &["K-1"]);
}

#[test]
fn pieces_add_up_linearly_also_from_a_workbook() {
    let lab = lab(WEIGHTS, "\"W-1\"", LOADED);
    assert_eq!(figures(&check(&lab).json()), ["0.000280 0.000074"]);
    let sheets = "## Standards\nname | id\n | W-1\n## Load\nunit | g\nuncertainty | '= expanded_uncertainty(pieces)\n\
                  reference | pieces | indication\n'= nominal(pieces) + correction(pieces) | 100 g + 20 g | 120.0002\n";
    lab.write("job.xlsx", xlsx(&format!("{CERTIFICATE}{sheets}")));
    assert_eq!(figures(&lab.run("check job.xlsx --json").json()), ["0.000280 0.000074"]);
}

#[test]
fn a_formula_names_its_standard_where_several_fit() {
    let other = thermometer("C-9", "2026-01-01", "2026-12-31", "0.08").replace("T-1", "T-2");
    let lab = lab(&(current() + &other), "\"T-1\", \"T-2\"", CORRECTED);
    check(&lab).fails(&["could mean the table of `T-1` or of `T-2`"]);
    lab.edit("job.toml", "correction(reference)", "correction(reference, 'T-2')");
    lab.edit("job.toml", "uncertainty(reference)", "uncertainty(reference, 'T-1')");
    assert_eq!(figures(&check(&lab).json()), ["0.080 0.030", "0.020 0.060"]);
}

#[test]
fn faults_are_located() {
    for (file, from, to, message) in [
        ("job.toml", "W-1", "W-2", "did you mean `W-1`?"),
        ("job.toml", "20g", "100 g", "the piece `100 g` is used twice"),
        ("job.toml", "20g", "25 g", "unknown piece `25 g`"),
        ("job.toml", "pieces = [\"100 g\", \"20g\"], ", "", "the point has none"),
        ("job.toml", "expanded_uncertainty", "uncertainty", "write standard_uncertainty"),
        ("job.toml", "expanded_uncertainty", "mpe", "needs an `mpe` that `W-1` lacks"),
        ("job.toml", "correction(pieces)", "correction(1[g])", "needs a standard with `points`"),
        ("standards.toml", "k = 2\n", "", "the standard has no `k`"),
        ("standards.toml", "valid_from = 2026-01-01\n", "", "has no `valid_from`"),
        ("standards.toml", "\"20 g\"", "\"100g\"", "is that of two pieces"),
        ("standards.toml", "0.02 mg", "0.02 mV", "does not convert"),
    ] {
        check(lab(WEIGHTS, "\"W-1\"", LOADED).edit(file, from, to)).fails(&[message, &format!("{file}:")]);
    }
    check(&lab(&current().replace("value = 0,", "value = 100,"), "\"T-1\"", CORRECTED)).fails(&["this value twice"]);
    check(&lab(&(current().replace("k = 2", "k = -2") + WEIGHTS), "\"W-1\"", LOADED)).ok();
}
