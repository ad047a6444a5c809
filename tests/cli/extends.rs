//! Jobs that extend a procedure.

use serde_json::Value;

use crate::sheets::{CERTIFICATE, xlsx};
use crate::support::*;

const PROCEDURE: &str = r#"[environment]
humidity = "40 %"
[defaults]
unit = "V"
[[series]]
id = "gain"
title = "Gain"
uncertainty = 0.012
tolerance = 0.05
[series.summary]
worst = { formula = "max(all(result)) * factor", interval = 0.1 }
factor = { value = "1", unit = "1", heading = "Safety factor" }
[[series]]
id = "noise"
title = "Noise"
optional = true
uncertainty = 0.5
[[series]]
id = "constants"
title = "Constants"
summary.load = "50 Ω"
"#;
const POINTS: &str = "points = [{ reference = 1, indication = 1.0311 }]";

/// A lab with `PROCEDURE`, and a job with these series.
fn lab(series: &[&str]) -> Lab {
    let lab = Lab::new();
    let series: String = series.iter().map(|keys| format!("[[series]]\n{keys}\n{POINTS}\n")).collect();
    lab.write("procedures/p.toml", PROCEDURE);
    lab.write("job.toml", format!("extends = \"procedures/p.toml\"\n{FACTS}{series}"));
    lab
}

fn checked(lab: &Lab) -> Value {
    lab.run("check job.toml --json").json()
}

fn transmitter() -> Lab {
    let lab = Lab::new();
    lab.write("job.toml", std::fs::read(repository("samples/procedures/transmitter.toml")).unwrap());
    lab
}

#[test]
fn series_merge_by_id_and_print_in_the_procedures_order() {
    let own = "id = \"offset\"\ntitle = \"Own\"\nuncertainty = 0.25";
    let lab = lab(&[own, "id = \"noise\"", "id = \"gain\"", "id = \"gain\"\ntitle = \"Again\"\nuncertainty = 0.0025"]);
    assert_eq!(results(&checked(&lab)), ["0.031 0.012", "0.0311 0.0025", "0.03 0.50", "0.03 0.25"]);
    let text = lab.run("check job.toml").ok().out;
    let places = ["Gain", "Again", "Noise", "Constants", "Own"].map(|title| text.find(title).unwrap());
    assert!(places.is_sorted(), "{text}");
}

#[test]
fn a_series_that_is_left_out_is_dropped_kept_or_missed() {
    let text = lab(&["id = \"gain\""]).print("");
    assert_has(&text, &["Constants", "50 Ω", "23 °C", "40 %"]);
    assert_lacks(&text, &["Noise"]);
    lab(&["id = \"noise\""]).run("check job.toml").fails(&["the series `gain`", "p.toml:5", "--> job.toml"]);
    let slip = lab(&["id = \"gian\""]).run("check job.toml").fails(&["did you mean `gain`?", "job.toml:23"]);
    assert_lacks(&slip.err, &["does not give"]);
}

#[test]
fn a_value_keeps_its_definition_and_rival_keys_replace_each_other() {
    let lab = lab(&["id = \"gain\"\nlimits = \"<= 0.01\"\nsummary = { factor = 3, worst.significant = 3 }"]);
    let json = checked(&lab);
    assert_eq!(json["series"][0]["summary"]["worst"]["value"], "0.0933");
    assert_eq!(json["verdict"], "fail");
    assert_has(&lab.print(""), &["Safety factor"]);
    lab.edit("job.toml", "factor = 3", "factor.formula = \"2\"");
    assert_eq!(checked(&lab)["series"][0]["summary"]["worst"]["value"], "0.0622");
    lab.edit("job.toml", "factor.formula = \"2\"", "Factor = 3");
    assert_has(&lab.run("check job.toml").ok().err, &["no `Factor` in `summary`", "did you mean `factor`?"]);
}

#[test]
fn the_jobs_defaults_beat_the_procedure_whose_defaults_beat_the_labs() {
    let lab = lab(&["id = \"gain\""]);
    lab.write("lab.toml", format!("{LAB}[defaults]\nunit = \"A\"\n"));
    assert_eq!(checked(&lab)["series"][0]["points"][0]["result"]["unit"], "V");
    lab.edit("job.toml", "[customer]", "[defaults]\nbudget = [{ name = \"All\", standard = 0.11 }]\n[customer]");
    assert_eq!(results(&checked(&lab)), ["0.03 0.22"]);
    lab.edit("job.toml", "id = \"gain\"", "id = \"gain\"\nuncertainty = 0.33");
    assert_eq!(results(&checked(&lab)), ["0.03 0.33"]);
}

#[test]
fn a_workbook_and_a_layout_extend_too() {
    let lab = Lab::new();
    lab.write("one.toml", "[[series]]\nunit = \"V\"\nuncertainty = 0.012\n");
    let sheet = "## Data\nreference | indication\n1 | 1.0311\n";
    lab.write("jobs/native.xlsx", xlsx(&format!("{CERTIFICATE}extends | one.toml\n{sheet}")));
    let table = "[series.table]\nrows = \"2:2\"\nfields = { reference = \"A\", indication = \"B\" }";
    lab.write("jobs/own.xlsx", xlsx(sheet));
    lab.write("jobs/own.layout.toml", format!("extends = \"one.toml\"\n{}", job(table)));
    for name in ["native", "own"] {
        assert_eq!(results(&lab.run(&format!("check jobs/{name}.xlsx --json")).json()), ["0.031 0.012"]);
    }
}

#[test]
fn a_procedure_extends_another() {
    let lab = transmitter();
    lab.write("ours.toml", "extends = \"builtin/transmitter\"\n[[series]]\ntitle = \"Loop current\"\n");
    lab.edit("job.toml", "builtin/transmitter", "ours.toml");
    assert_has(&lab.print(""), &["Loop current", "ideal linear transmitter", "0.056 0.022"]);
}

#[test]
fn errors_point_into_the_procedure() {
    let own = lab(&["id = \"gain\""]);
    own.edit("procedures/p.toml", "tolerance", "tolerence").run("check job.toml").fails(&["p.toml:9", "`tolerance`"]);
    transmitter().edit("job.toml", "\"10 bar\"", "\"10 V\"").run("check job.toml").fails(&["builtin/transmitter:"]);
}

#[test]
fn what_cannot_be_extended_is_refused() {
    let lab = Lab::empty();
    lab.write("outside.toml", "").write("lab/lab.toml", LAB).write("lab/new.toml", "format = 99");
    lab.write("lab/a.toml", "extends = \"b.toml\"").write("lab/b.toml", "extends = \"./a.toml\"");
    for link in 0..9 {
        lab.write(format!("lab/{link}.toml"), format!("extends = \"{}.toml\"", link + 1));
    }
    let refused = |name: &str, parts: &[&str]| {
        lab.write("lab/job.toml", format!("extends = {name}\n{}", job(SERIES))).run("check lab/job.toml").fails(parts);
    };
    refused("'builtin/transmiter'", &["no built-in procedure", "did you mean `transmitter`?", "job.toml:1"]);
    refused("'transmitter'", &["was not found", "did you mean `builtin/transmitter`?"]);
    refused("'a.toml'", &["extends itself: a.toml → b.toml → ./a.toml", "b.toml:1"]);
    refused("'job.toml'", &["extends itself"]);
    refused("'0.toml'", &["limit of 8", "7.toml:1"]);
    refused("'../outside.toml'", &["outside the lab's folder", "job.toml:1"]);
    refused("'new.toml'", &["format 99", "new.toml:1"]);
    refused("['a.toml']", &["not the name of a procedure"]);
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(lab.path("outside.toml"), lab.path("lab/link.toml")).unwrap();
        refused("'link.toml'", &["outside the lab's folder"]);
    }
}

#[test]
fn the_pdf_stands_alone_and_a_changed_procedure_is_a_changed_job() {
    let lab = lab(&["id = \"gain\""]);
    lab.run("build job.toml").ok();
    lab.edit("procedures/p.toml", "[defaults]", "# A note\n[defaults]");
    assert_has(&lab.run("build .").ok().err, &["1 unchanged"]);
    lab.edit("procedures/p.toml", "0.012", "0.013").run("build job.toml").fails(&["0.012", "0.013"]);
    std::fs::remove_dir_all(lab.path("procedures")).unwrap();
    assert_has(&lab.run("verify out/K-1.pdf").ok().out, &["consistent"]);
}

#[test]
fn a_changed_quantity_is_a_changed_job() {
    let lab = transmitter();
    lab.run("build job.toml").ok();
    lab.edit("job.toml", "input = 2.500", "input = 2.501").run("build job.toml").fails(&["2.500", "2.501"]);
}

#[test]
fn procedures_are_not_built() {
    let lab = lab(&["id = \"gain\""]);
    lab.run("templates written").ok();
    lab.write("procedures/unused.toml", lab.text("written/procedures/transmitter.toml"));
    std::fs::remove_dir_all(lab.path("written")).unwrap();
    lab.write("shared.toml", "extends = \"procedures/p.toml\"").edit("job.toml", "procedures/p.toml", "shared.toml");
    lab.write("procedures/job.toml", numbered("K-2"));
    let run = lab.run("build .").ok();
    assert_has(&run.err, &["2 built, 0 unchanged, 0 failed"]);
    assert_lacks(&run.err, &["warning"]);
    lab.run("check procedures/p.toml").fails(&["this is a procedure"]);
    lab.write("next.toml", "extends = \"procedures/job.toml\"\ncertificate.number = \"K-3\"");
    assert_has(&lab.run("check .").ok().err, &["passed over, because another job extends it"]);
}

#[test]
fn a_built_in_procedure_warns_once_of_a_language_that_it_lacks() {
    let lab = transmitter();
    assert_lacks(&lab.run("check job.toml --language de").ok().err, &["warning"]);
    let run = lab.run("check job.toml --language zh");
    assert_eq!(run.err.matches("has no `zh`").count(), 1, "{}", run.err);
}
