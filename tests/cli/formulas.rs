//! Formulas in place of readings, sizes and limits. Expected values are worked out by hand.

use crate::support::*;

const VOLTS: &str = "unit = \"V\"\n";

fn first(keys: &str) -> serde_json::Value {
    point(&format!("{VOLTS}{keys}"))
}

#[test]
fn a_list_is_repeated_readings_and_its_mean_is_not() {
    // 1, 2 and 3 mV have s/√n = 0.577 mV.
    let with = |formula: &str| {
        results(&evaluated(&format!(
            "{VOLTS}indication = \"= {formula}\"\nbudget = [{{ name = \"B\", standard = 0.0001 }}]\nquantities.d.unit = \"mV\"\n\
             points = [{{ reference = 1, d = [1, 2, 3] }}]"
        )))
    };
    assert_eq!(with("reference + d"), ["0.0020 0.0012"]);
    assert_eq!(with("reference + mean(d)"), ["0.00200 0.00020"]);
}

#[test]
fn every_size_may_be_a_formula() {
    let point = first(
        r#"full_scale = "= 2 * reference"
        resolution = "= full_scale / 2000"
        reference_correction = "= reference / 1000"
        uncertainty = "= range(each(indication)) + resolution"
        tolerance = "= 1[%] + 0.1[%]"
        decision_rule = "guard-band"
        guard_band = "= U / 2"
        points = [{ reference = 10, indication = [10.10, 10.12] }]"#,
    );
    // The reference is 10.01 V, the resolution 0.01001 V, and the tolerance 0.11011 V.
    assert_eq!([&point["result"]["value"], &point["result"]["uncertainty"]], ["0.100", "0.030"]);
    assert_eq!([&point["conformity"]["tolerance"], &point["conformity"]["guard_band_size"]], ["0.110", "0.01501"]);
    assert_eq!(point["verdict"], "fail");
}

#[test]
fn a_formula_is_not_rounded_on_its_way() {
    let verdict = |limits: &str| {
        first(&format!("measured = \"= 2[V] / 3\"\nuncertainty = 0.1\nlimits = \"{limits}\"\npoints = [{{}}]"))["verdict"].take()
    };
    assert_eq!(
        [verdict("= <= 4[V] / 6"), verdict("= < 4[V] / 6"), verdict("= 1[V] ± 1[V] / 3")],
        ["pass", "fail", "pass"]
    );
    // √3 · 0.01 / √3 is 0.01 exactly, so rounding up adds nothing.
    let term = r#"rounding = "dkd-3-up"
        budget = [{ name = "B", distribution = "rectangular", half_width = "= sqrt(3) * 0.01[V]" }]
        points = [{ measured = 1 }]"#;
    assert_eq!(first(term)["result"]["uncertainty"], "0.020");
}

#[test]
fn a_term_takes_its_unit_sensitivity_and_degrees_from_formulas() {
    let point = first(
        r#"k = "student"
        coverage = "95 %"
        budget = [{ name = "T", standard = "= stdev(t)", sensitivity = "= reference * 100[ppm/K]", dof = "= count(t) - 1" }]
        quantities.t.unit = "°C"
        points = [{ reference = 10, indication = 10, t = [21, 23, 25] }]"#,
    );
    // 2 K · 1 mV/K, times t = 4.30 for 2 degrees of freedom.
    assert_eq!([&point["result"]["uncertainty"], &point["result"]["k"]], ["0.0086", "4.30"]);
}

#[test]
fn a_guard_band_may_be_a_size() {
    let verdict = |band: &str| {
        let keys = "uncertainty = 0.001\ntolerance = 0.05\ndecision_rule = \"guard-band\"\npoints = [{ reference = 1, indication = 1.03 }]";
        first(&format!("guard_band = \"{band}\"\n{keys}"))["verdict"].take()
    };
    assert_eq!([verdict("20 mV"), verdict("21 mV"), verdict("2.1 %"), verdict("20")], ["pass", "fail", "fail", "pass"]);
}

#[test]
fn span_and_the_unit_of_u() {
    let series = r#"unit = "mA"
        span = 16
        result = "relative-error"
        relative_to = "span"
        uncertainty = "0.01 % of span"
        tolerance = "= 0.1[%]"
        points = [{ reference = 4, indication = 4.008 }]"#;
    let point = point(series);
    assert_eq!(
        [&point["result"]["value"], &point["result"]["uncertainty"], &point["verdict"]],
        ["0.050", "0.010", "pass"]
    );
    assert_has(&printed(series), &["/ span (16 mA)"]);
    for (unit, expected) in [("mg", "0.12"), ("ppm", "1.2")] {
        let lab = Lab::new();
        let series = format!(
            "unit = \"g\"\nuncertainty = 0.00012\nuncertainty_unit = \"{unit}\"\npoints = [{{ measured = 100.00002 }}]"
        );
        assert_has(
            &lab.write("job.toml", job(&series)).print(""),
            &[&format!("U / {unit}"), &format!("100.000 02 {expected}")],
        );
        lab.run("verify out/K-1.pdf").ok();
    }
}

/// EA-4/02, S9 to S11.
#[test]
fn k_from_the_rectangular_terms_that_dominate() {
    let series = |rectangular: &[f64], normal: &[f64]| {
        let terms = rectangular.iter().map(|size| format!("distribution = \"rectangular\", half_width = {size}"));
        let terms = terms.chain(normal.iter().map(|size| format!("standard = {size}")));
        let budget: String = terms.map(|term| format!("{{ name = \"T\", {term} }},")).collect();
        format!("{VOLTS}k = \"dominant\"\nbudget = [{budget}]\npoints = [{{ measured = 1000 }}]")
    };
    let k = |rectangular: &[f64], normal: &[f64]| point(&series(rectangular, normal))["result"]["k"].take();
    assert_eq!(k(&[0.05, 0.011], &[0.001]), "1.65");
    assert_eq!(k(&[50.0, 25.0, 3.45, 0.8], &[]), "1.83");
    // The guide prints 1.81. Its own equation gives 1.797 for β = 150/350.
    assert_eq!(k(&[40.0, 50.0, 100.0, 250.0, 50.0, 30.0], &[15.0, 10.0]), "1.80");
    assert_has(&printed(&series(&[1.0], &[])), &["dominate the budget, for a coverage probability of 95 %"]);
    Lab::new().check(&series(&[1.0, 1.0, 1.0], &[])).fails(&["here none do"]);
}

#[test]
fn a_bound_is_judged_only_where_it_decides() {
    let series = r#"unit = "GΩ"
        uncertainty = 0.1
        limits = ">= 1"
        points = [{ measured = "> 2 GΩ" }, { measured = "< 500 MΩ" }, { measured = "> 0.5" }, { measured = 1.5 }]"#;
    let json = evaluated(series);
    let verdicts: Vec<_> = points(&json).map(|point| point["verdict"].as_str()).collect();
    assert_eq!(verdicts, [Some("pass"), Some("fail"), None, Some("pass")]);
    assert_eq!(points(&json).filter(|point| point.get("result").is_some()).count(), 1);
    let lab = Lab::new();
    assert_has(
        &lab.write("job.toml", job(series)).print(""),
        &["> 2 GΩ", "< 500 MΩ", "only a bound", "were not assessed"],
    );
    lab.run("verify out/K-1.pdf").ok();
    // A correction falls as the indication rises, and is below -1 V here.
    let keys = "result = \"correction\"\nuncertainty = 0.1\npoints = [{ reference = 1, indication = \"> 2\" }]";
    assert_eq!(first(&format!("limits = \"<= -1\"\n{keys}"))["verdict"], "pass");
    assert_eq!(first(&format!("tolerance = 0.5\n{keys}"))["verdict"], "fail");
}

const FAULTS: &str = r#"
quantities.a.formula = "b"                                        => unknown name `b`
quantities.a.formula = "if(1 < 0, Reference, 1)"                  => did you mean `reference`
quantities = { a.formula = "b", b.formula = "2 * a" }             => circle: a → b → a
cmc = "= U"                                                       => circle: U → U
tolerance = "= reference^2"                                       => does not convert to the unit `V`
tolerance = "= reference + 1"                                     => different quantities
tolerance = "= -reference"                                        => must not be negative
tolerance = "= each(indication)"                                  => list of 2 values
quantities.a = { value = [1, 2, 3] }; cmc = "= sum(a * each(indication))" => unequal length
quantities.a = { unit = "K", value = "0.1 °C" }                   => a temperature or a difference
quantities.a = {}                                                 => `a` has no value
quantities.label = {}                                             => already means something else
quantities."a b" = {}                                             => not a name
quantities.a = { formula = "1", interval = 1, significant = 1 }   => both `interval` and `significant`
summary.a.formula = "reference"                                   => all(reference)
summary.a.formula = "other.s"                                     => no series has the id `other`
summary.a.formula = "fit.s"                                       => has none
nominal = 5                                                       => is no formula
require = [{ name = "A", test = "reference" }]                    => needs <, <=, > or >=
require = [{ test = "U < 1[V]" }]                                 => has no `name`
figures = [{ file = "../x.png", caption = "X" }]                  => was not found
decision_rule = "guard-band"; tolerance = 1; guard_band = "= 0.8" => has no unit
quantities.a.formula = "((10^100)^100)^100"                       => too large
"#;

#[test]
fn bad_formulas_get_a_located_error() {
    let lab = Lab::new();
    for (keys, message) in FAULTS.trim().lines().map(|line| line.split_once("=>").unwrap()) {
        let series = format!(
            "{VOLTS}uncertainty = 0.1\n{}\npoints = [{{ reference = 1, indication = [1, 2] }}]",
            keys.replace("; ", "\n")
        );
        lab.check(&series).fails(&[message, "--> job.toml:2"]);
    }
    let with = |point: &str| lab.check(&format!("{VOLTS}uncertainty = 0.1\npoints = [{{ {point} }}]"));
    with("unit = \"1\", measured = 5, uncertainty = \"= 1[%] * measured\"").fails(&["absolute or relative"]);
    with("measured = [1, \"> 2\"]").fails(&["has no mean"]);
    with("reference = \"> 2\", indication = 1").fails(&["only a bound"]);
}

fn many_points(formula: &str, count: usize) -> Run {
    let points: String = (1..=count).map(|number| format!("{{ x = {number} }},\n")).collect();
    Lab::new().check(&format!("quantities = {{ x = {{}}, d.formula = \"{formula}\" }}\npoints = [{points}]"))
}

/// The limit counts steps, so it shows how the work grows without a clock.
#[test]
fn what_is_the_same_at_every_point_is_worked_out_once() {
    let json = many_points("x - mean(all(x)) + count(all(x - max(all(x))))", 3000).json();
    assert_eq!(json["series"][0]["points"][0]["quantities"]["d"]["value"], "1500.5");
    let run = many_points("max(all(x) - x)", 3000).fails(&["more steps than the limit"]);
    assert!(run.err.matches("error:").count() < 3, "{}", run.err);
}

#[test]
fn a_long_chain_of_formulas_ends_in_a_value_or_an_error() {
    let chain = |step: &str| {
        let links: String =
            (1..100).map(|n| format!("q{n}.formula = \"{}\"\n", step.replace('q', &format!("q{}", n + 1)))).collect();
        Lab::new().check(&format!("points = [{{ q100 = 1 }}]\n[series.quantities]\n{links}q100 = {{}}"))
    };
    assert_eq!(chain("q + 1").json()["series"][0]["points"][0]["quantities"]["q1"]["value"], "100");
    chain("abs(abs(abs(abs(abs(q)))))").fails(&["nested more than the limit"]);
}
