//! Quantities, summary values, criteria, classes, checks and figures, from the job to the page and back.

use serde_json::json;

use crate::support::*;

/// One point of DKD-R 6-1's example of an electrical gauge, with a budget cut down to two terms.
const GAUGE: &str = r#"unit = "mbar"
full_scale = 1550
indication = "= ((M1 + M3) / 2 + M2) / 2"
budget = [
  { name = "Standard", expanded = 0.02, k = 2 },
  { name = "Hysteresis", distribution = "rectangular", half_width = "= h / 2" },
]
require = [
  { name = "Error span", test = "bound <= 0.03[%] * full_scale" },
  { name = { en = "Worst", de = "Größte" }, test = "worst < 0.25[mbar]" },
]
classes = [
  { name = "0.01", require = [{ name = "Span", test = "bound <= 0.01[%] * full_scale" }] },
  { name = "0.02", require = [{ name = "Span", test = "bound <= 0.02[%] * full_scale" }] },
]
points = [{ reference = 50.085, M1 = 49.850, M2 = 49.861, M3 = 49.834 }, { reference = 0, M1 = 0, M2 = 0.002, M3 = 0 }]
[series.quantities]
M1 = { heading = "Rising #1" }
M2 = { heading = "Falling" }
M3 = { heading = "Rising again" }
h = { formula = "abs(M2 - M1)", heading = "Hysteresis", symbol = "h", interval = 0.001 }
bound = { formula = "abs(result) + U", heading = "Error span", significant = 2, mode = "up" }
third = { formula = "M1 / 3", show = false }
[series.summary]
worst = { formula = "max(all(bound))", heading = "Largest error span", significant = 2, mode = "up" }
zero = { value = "0.01234 mbar", heading = "Zero", uncertainty = "= last(all(U))" }
"#;

#[test]
fn the_json_holds_what_is_derived() {
    let json = evaluated(GAUGE);
    let (series, point) = (&json["series"][0], &json["series"][0]["points"][0]);
    assert_eq!(results(&json)[0], "-0.234 0.021");
    let mbar = |value: &str| json!({ "value": value, "unit": "mbar" });
    let quantities = ["M1", "h", "bound", "third"].map(|name| point["quantities"][name].clone());
    assert_eq!(quantities, ["49.850", "0.011", "0.26", "16.6166666666667"].map(mbar));
    assert_eq!(series["summary"]["worst"], mbar("0.26"));
    assert_eq!(
        series["summary"]["zero"],
        json!({ "value": "0.012", "unit": "mbar", "uncertainty": "0.020", "k": "2" })
    );
    assert_eq!(point["criteria"], json!([{ "name": "Error span", "verdict": "pass" }]));
    assert_eq!(series["criteria"], json!([{ "name": "Worst", "verdict": "fail" }]));
    assert_eq!([&point["verdict"], &series["verdict"], &json["verdict"]], ["pass", "fail", "fail"]);
    assert_eq!([&point["class"], &series["points"][1]["class"], &series["class"]], ["0.02", "0.01", "0.02"]);
}

fn whole_lab() -> Lab {
    let further = r#"
        [[series.figures]]
        file = "set-up.svg"
        caption = "The set-up"
        [[checks]]
        name = "Seals <intact>"
        result = "pass"
        remarks = "All four"
        [[checks]]
        name = "Battery"
        result = "not-applicable"
        [[figures]]
        file = "set-up.svg"
        caption = "The label""#;
    let lab = Lab::new();
    lab.write("set-up.svg", PICTURE).write("job.toml", job(&format!("{GAUGE}{further}")));
    lab
}

#[test]
fn every_design_prints_it_and_verify_recomputes_it() {
    let lab = whole_lab();
    for design in ["standard", "dkd", "compact"] {
        let page = lab.print(&format!("--template {design}"));
        assert_has(
            &page,
            &["Rising #1", "Largest error span 0.26 mbar", "0.012 mbar 0.020 mbar (k = 2)", "Class 0.02"],
        );
        assert_has(&page, &["≤ 0.03 % · Full scale", "Seals <intact> All four pass", "Battery not applicable"]);
        assert_has(&page, &["Figure 1: The set-up", "Figure 2: The label"]);
        assert_lacks(&page, &["16.61"]);
        std::fs::remove_file(lab.path("set-up.svg")).unwrap();
        lab.run("verify out/K-1.pdf").ok();
        lab.write("set-up.svg", PICTURE);
    }
    assert_has(&lab.print("--language de"), &["0,26 mbar", "Größte", "≤ 0,03 % · Endwert", "Abbildung 1", "entfällt"]);
}

#[test]
fn the_dcc_and_the_explanation_hold_it() {
    let lab = whole_lab();
    lab.run("build job.toml --emit dcc").ok();
    let xml = lab.text("out/K-1.xml");
    assert_has(
        &xml,
        &["<si:valueXMLList>0.011 0.002<", "<si:value>0.26<", "<si:valueExpandedMU>0.020<", "Seals &lt;intact&gt;"],
    );
    assert_has(&xml, &["<dcc:conformityXMLList>pass pass<", "<dcc:charsXMLList>0.02 0.01<"]);
    let explained = lab.run("check job.toml --explain").ok().out;
    assert_has(
        &explained,
        &["49.8515 mbar [line", "= 0.011 mbar, unrounded", "Worst: fail, by worst < 0.25[mbar]; worst = 0.2544"],
    );
    assert_has(&explained, &["0.01: fail; not met: Span"]);
}

#[test]
fn a_failed_check_or_criterion_decides() {
    let lab = Lab::new();
    let failed = lab.check(&format!("{SERIES}[[checks]]\nname = \"Seals\"\nresult = \"fail\"")).json();
    assert_eq!([&failed["series"][0]["verdict"], &failed["verdict"]], ["pass", "fail"]);
    let series = format!("{SERIES}require = [{{ name = \"Sign\", test = \"result > 0\" }}]");
    assert_has(&printed(&series), &["Point 3: not met: Sign.", "Sign: Result > 0"]);
    let verdicts: Vec<_> = points(&evaluated(&series)).map(|point| point["verdict"].clone()).collect();
    assert_eq!(verdicts, ["pass", "pass", "fail"]);
}

#[test]
fn a_plain_table_feeds_another_series() {
    // 1, 2 and 3 mg have s = 1 mg.
    let series = r#"unit = "g"
        budget = [{ name = "Repeatability", standard = "= repeat.s" }]
        points = [{ reference = 100, indication = 100.001 }]
        [[series]]
        id = "repeat"
        unit = "g"
        quantities = { I = { heading = "Reading" }, late.optional = true }
        summary.s = { formula = "stdev(all(I), all(late))", unit = "mg", significant = 2 }
        points = [{ I = 100.001 }, { I = 100.002, late = 100.003 }]
        [[series]]
        summary = { t = "21.50 °C", readings = { value = [1, 2], unit = "V" } }"#;
    let lab = Lab::new();
    let json = lab.check(series).json();
    assert_eq!(json["series"][0]["points"][0]["result"]["uncertainty"], "0.0020");
    assert_eq!(json["series"][1]["points"][0].get("result"), None);
    assert_eq!(json["series"][2]["summary"]["readings"]["value"], json!(["1", "2"]));
    assert_has(&lab.print(""), &["s 1.0 mg", "21.50 °C", "1; 2 V"]);
    lab.run("verify out/K-1.pdf").ok();
    // A point that lacks its indication does not turn into a row of a plain table.
    let lacking = "unit = \"g\"\nquantities.t.value = 1\npoints = [{ reference = 1, indication = 1, uncertainty = 1 }, { reference = 2 }]";
    lab.check(lacking).fails(&["the point has only `reference`"]);
}

#[test]
fn what_is_not_met_or_not_known_is_said() {
    let series = r#"unit = "GΩ"
        quantities = { R = {}, twice.formula = "2 * R" }
        require = [{ name = "High", test = "R >= 3[GΩ]" }]
        classes = [{ name = "A", require = [{ name = "Low", test = "R < 1[GΩ]" }] }]
        points = [{ R = "> 2" }, { R = 4 }]"#;
    let json = evaluated(series);
    let first = &json["series"][0]["points"][0];
    assert_eq!(
        (first.get("verdict"), first["quantities"].get("twice"), json["series"][0].get("class")),
        (None, None, None)
    );
    assert_has(&json["warnings"].to_string(), &["meets none of its classes"]);
    assert_has(&printed(series), &["none is met", "were not assessed"]);
}

#[test]
fn a_template_that_leaves_parts_out_gets_a_warning() {
    let lab = whole_lab();
    let own = "{% extends \"builtin/standard.typ\" %}{% block results %}{% for one in series %}{{ <data_table table={one.table}/> }}{% endfor %}{% endblock %}";
    let run = lab.write("templates/ours.typ", own).run("build job.toml --template ours").ok();
    assert_has(&run.err, &["does not print the job's summary values", "job's checks", "job's figures"]);
    let run = lab
        .write("templates/ours.typ", "{% extends \"builtin/standard.typ\" %}")
        .run("build job.toml --template ours --force")
        .ok();
    assert_lacks(&run.err, &["does not print"]);
}

#[test]
fn a_precondition_refuses_the_point_or_the_series_that_fails_it() {
    let series = r#"unit = "V"
uncertainty = 0.1
quantities.t = { unit = "°C", optional = true }
preconditions = [
  { test = "count(all(reference)) >= 2", message = "too few points", hint = "measure two" },
  { test = "t <= 30[°C]", message = "too warm", hint = "let it cool" },
]
points = [
  { reference = 1, indication = 1.1 },
  { reference = 2, indication = 2.2, t = 30 },
]"#;
    assert_eq!(results(&evaluated(series)), ["0.10 0.10", "0.20 0.10"]);
    let check = |from: &str, to: &str| Lab::new().check(&series.replace(from, to));
    check("t = 30", "t = 31").fails(&[
        "error: too warm",
        "job.toml:31",
        "hint: let it cool",
        "asked for in job.toml:27",
    ]);
    check(">= 2", ">= 3").fails(&["error: too few points", "job.toml:21", "hint: measure two"]);
    check("t <= 30", "T <= 30").fails(&["unknown name `T`"]);
    check(", hint = \"measure two\"", "").fails(&["precondition", "hint"]);
}

#[test]
fn an_error_from_a_formula_is_not_given_the_usual_definition() {
    let series =
        |error: &str| format!("unit = \"V\"\nuncertainty = 0.01\npoints = [{{ nominal = 1, error = {error} }}]");
    let usual = ["Error = measured value − nominal value."];
    assert_has(&printed(&series("0.02")), &usual);
    assert_lacks(&printed(&series("\"= nominal - 0.98[V]\"")), &usual);
}

#[test]
fn a_size_without_a_value_names_what_was_left_out() {
    let series = r#"unit = "V"
        uncertainty = "= both / 2"
        quantities = { a = { optional = true }, b = { optional = true }, both = { formula = "a + b", show = false } }
        points = [{ measured = 1, a = 0.1 }]"#;
    Lab::new().check(series).fails(&["the formula has no value here", "these have no value: `b`\n"]);
}
