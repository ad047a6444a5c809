//! The procedures for balances and weights, against EURAMET cg-18 H1 and EA-4/02 S2.

use crate::support::*;

fn sample(name: &str) -> Lab {
    let lab = Lab::new();
    lab.write("job.toml", std::fs::read(repository(&format!("samples/procedures/{name}.toml"))).unwrap());
    lab
}

#[test]
fn a_balance_gets_its_errors_and_its_minimum_weight() {
    let lab = sample("balance");
    assert_has(&lab.print("--language de"), &["Mindesteinwaage", "0,0729 g"]);
    lab.run("verify out/K-2026-0101.pdf").ok();

    let json = lab.edit("job.toml", ", dT = \"5 K\"", "").run("check job.toml --json").json();
    let results = json["series"][2]["points"].as_array().unwrap().iter().map(|point| &point["result"]);
    let pairs: Vec<_> = results.map(|result| [&result["value"], &result["uncertainty"]]).collect();
    assert_eq!(pairs, [["0.00", "0.34"], ["0.40", "0.93"], ["0.7", "1.8"], ["1.0", "2.7"], ["1.3", "3.9"]]);
}

#[test]
fn a_range_of_temperature_is_not_taken_for_a_temperature() {
    sample("balance").edit("job.toml", "5 K", "5 °C").run("check job.toml").fails(&["another scale"]);
}

#[test]
fn a_weight_is_judged_with_its_uncertainty() {
    let lab = sample("weights");
    let check = || lab.run("check job.toml --json").json();
    let json = check();
    let result = &json["series"][0]["points"][0]["result"];
    assert_eq!([&result["value"], &result["uncertainty"], &json["verdict"]], ["10000.025", "0.059", "pass"]);
    // Three times U is 0.1756 g.
    lab.edit("job.toml", "mpe = 0.5", "mpe = 0.175");
    assert_eq!(check()["verdict"], "fail");
}

#[test]
fn a_weight_needs_all_that_the_lab_must_know() {
    sample("weights").edit("job.toml", "drift = \"15 mg\"", "").run("check job.toml").fails(&["`drift` has no value"]);
    let one_cycle = sample("weights");
    for rest in [", 0.025, 0.025", ", 0.050, 0.045", ", 0.055, 0.040", ", 0.020, 0.020", "pooled_s = \"25 mg\""] {
        one_cycle.edit("job.toml", rest, "");
    }
    one_cycle.run("check job.toml").fails(&["stdev of one value"]);
}
