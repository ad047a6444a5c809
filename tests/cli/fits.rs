//! Least squares, against NIST's certified values and the GUM.

use serde_json::Value;

use crate::support::*;

fn number(value: &Value) -> f64 {
    value.as_str().unwrap().parse().unwrap()
}

/// NIST StRD Pontius: the deflection of a load cell at 20 loads, twice.
const PONTIUS: &str = ".11019 .21956 .32949 .43899 .54803 .65694 .76562 .87487 .98292 1.09146 1.20001 1.30822 1.41599 \
    1.52399 1.63194 1.73947 1.84646 1.95392 2.06128 2.16844 .11052 .22018 .32939 .43886 .54798 .65739 .76596 .87474 .98300 \
    1.09150 1.20004 1.30818 1.41613 1.52408 1.63159 1.73965 1.84696 1.95445 2.06177 2.16829";

#[test]
fn pontius_comes_out_to_all_certified_digits() {
    let data: Vec<(f64, f64)> = (0..)
        .zip(PONTIUS.split(' '))
        .map(|(index, y)| (f64::from(150_000 * (index % 20 + 1)), y.parse().unwrap()))
        .collect();
    let points: String = data.iter().map(|(x, y)| format!("{{ x = {x}, y = {y} }},")).collect();
    let series = format!(
        "quantities = {{ x = {{}}, y = {{}} }}\nfit = {{ y = \"y\", terms = [1, \"x\", \"x^2\"] }}\npoints = [{points}]"
    );
    let fit = evaluated(&series)["series"][0]["fit"].take();
    let of = |key: &str| -> Vec<f64> {
        fit["coefficients"].as_array().unwrap().iter().map(|own| number(own.pointer(key).unwrap())).collect()
    };
    assert_eq!(of("/value"), [0.673565789473684e-3, 0.732059160401003e-6, -0.316081871345029e-14]);
    assert_eq!(of("/standard_uncertainty"), [0.107938612033077e-3, 0.157817399981659e-9, 0.486652849992036e-16]);
    assert_eq!(number(&fit["s"]), 0.205177424076185e-3);
    let at = |c: &[f64], x: f64| c[0] + c[1] * x + c[2] * x * x;
    let (exact, shown) = (of("/value"), of("/printed/value"));
    assert!(data.iter().all(|(x, _)| (at(&exact, *x) - at(&shown, *x)).abs() < 0.205e-4));
    assert_has(&printed(&series), &["𝑦 = 𝑐0 + 𝑐1 ⋅ 𝑥 + 𝑐2 ⋅ 𝑥2", "× 10⁻¹⁵", "fit to 40 points", "Residual"]);
}

/// GUM, H.3.
const THERMOMETER: &str = r#"unit = "°C"
quantities = { t = {}, b = {}, v = { formula = "residual", interval = 0.0001 } }
summary.at_30 = { formula = "fit.c0 + fit.c1 * 10[K]", significant = 8 }
fit = { y = "b", terms = ["1", "t - 20[°C]"], table = { from = 20, to = 30, step = 10 } }
points = [
  { t = 21.521, b = -0.171 }, { t = 22.012, b = -0.169 }, { t = 22.512, b = -0.166 }, { t = 23.003, b = -0.159 },
  { t = 23.507, b = -0.164 }, { t = 23.999, b = -0.165 }, { t = 24.513, b = -0.156 }, { t = 25.002, b = -0.157 },
  { t = 25.503, b = -0.159 }, { t = 26.010, b = -0.161 }, { t = 26.511, b = -0.160 },
]"#;

#[test]
fn the_thermometer_of_the_gum() {
    let lab = Lab::new();
    let series = lab.check(THERMOMETER).json()["series"][0].take();
    assert_eq!(series["summary"]["at_30"]["value"], "-0.14937681");
    assert_eq!(series["points"][0]["quantities"]["v"]["value"], "-0.0031");
    let at_30 = &series["fit"]["table"][1];
    assert_eq!([&at_30["fitted"]["value"], &at_30["standard_uncertainty"]["value"]], ["-0.1494", "0.0041"]);
    assert_has(
        &lab.print(""),
        &["𝑏 = 𝑐0 + 𝑐1 ⋅ (𝑡 − 20 °C)", "−0.1712 °C 0.0029 °C", "s = 0.0035 °C", "30 −0.1494 0.0041"],
    );
    lab.run("verify out/K-1.pdf").ok();
}

#[test]
fn weights_in_the_unit_of_y_set_the_uncertainty() {
    // The weighted mean of 1 V ± 1 V and 6 V ± 2 V is 2 V, with u = 1/√1.25 V. Its scatter would give 2 V.
    let u = |weights: &str| {
        let series = format!(
            "unit = \"V\"\nquantities = {{ y = {{}}, u.unit = \"mV\" }}\nfit = {{ y = \"y\", terms = [1], weights = \"{weights}\" }}\n\
             points = [{{ y = 1, u = 1000 }}, {{ y = 6, u = 2000 }}]"
        );
        let mean = evaluated(&series)["series"][0]["fit"]["coefficients"][0].take();
        assert_eq!(number(&mean["value"]), 2.0);
        number(&mean["standard_uncertainty"])
    };
    assert_eq!([u("1 / u^2"), u("(1[mV] / u)^2")], [0.894427190999916, 2.0]);
}

#[test]
fn a_fit_that_cannot_be_made_is_refused() {
    for (fit, message) in [
        (r#"terms = ["1", "x", "2 * x + 1"]"#, "singular: its term `2 * x + 1`"),
        (r#"terms = ["sqrt(x)", "sqrt(2 * x)"]"#, "singular"),
        (r#"terms = ["1", "x", "x^2", "x^3"]"#, "too few points: 4 for 4 terms"),
        (r#"terms = []"#, "has 0 terms"),
        (r#"terms = ["fitted"]"#, "circle"),
        (r#"terms = ["z"]"#, "unknown name `z`"),
        (r#"terms = ["x"], weights = "x - 1""#, "not greater than zero"),
        (r#"terms = ["x"], table = { from = 0, to = 1, step = 1e-9 }"#, "1 to 2000 rows"),
    ] {
        let points = "points = [{ x = 1 }, { x = 2 }, { x = 3 }, { x = 5 }]";
        Lab::new()
            .check(&format!("quantities.x = {{}}\nfit = {{ y = \"x\", {fit} }}\n{points}"))
            .fails(&[message, "--> job.toml:2"]);
    }
}
