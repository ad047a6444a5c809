//! `init`, `self-test`, the schemas, completions and help.

use serde_json::Value;

use crate::support::*;

#[test]
fn init_makes_a_lab_that_builds_at_once() {
    let lab = Lab::empty();
    lab.run("init new").ok();
    assert_eq!(
        lab.run("build new").ok().err.lines().last(),
        Some("2 built, 0 unchanged, 0 failed; 0 out of tolerance")
    );
    assert_has(&lab.pages("out/K-2026-0100.pdf")[0], &["Example Calibration Laboratory · lab@example.com"]);
    lab.write("new/lab.toml", "ours").run("init new").fails(&["the file exists"]);
    assert_eq!(lab.text("new/lab.toml"), "ours");
}

#[test]
fn the_self_test_writes_a_record_and_a_mismatch_shows_in_it() {
    let lab = Lab::empty();
    let count: usize = ["pairs", "intervals", "limits", "student", "points"]
        .iter()
        .map(|name| rows(&format!("src/self_test/cases/{name}.tsv")).len())
        .sum();
    let said = lab.run("self-test -o record.pdf").ok().out;
    let total: usize = said.split(' ').next().unwrap().parse().unwrap();
    assert!(total > count, "the whole jobs come on top");
    assert_has(&said, &[&format!("{total} of {total} cases agree")]);
    assert_has(&lab.pages("record.pdf").concat(), &["Pontius", "0.673565789473684e-3", "GUM H.3", "Transmitter"]);
    let version = format!("calcert {}", env!("CARGO_PKG_VERSION"));
    assert_has(
        &lab.pages("record.pdf").concat(),
        &[&version, "Passed", "DKD-L 13-3, 5.1", "0.00543, 0.00012 0.00543, 0.00012 agrees", "13.97", "144.7"],
    );
    lab.write("own.tsv", "mode\tvalue\tinterval\trounded\tsource\nhalf-even\t2.5\t1\t3\tA wrong case\n");
    lab.run("self-test -o record.pdf --cases own.tsv").fails(&["expected 3, obtained 2"]);
    assert_has(&lab.pages("record.pdf").concat(), &["FAILED: 1 of", "A wrong case 2.5 to 1; half-even 3 2 MISMATCH"]);
    lab.write("own.tsv", "mode\tvalue\nup\t1\n")
        .run("self-test --cases own.tsv")
        .fails(&["cannot read these cases", "own.tsv:2"]);
}

/// As an editor sees TOML: dates are strings.
fn as_json(value: toml::Value) -> Value {
    match value {
        toml::Value::Datetime(date) => date.to_string().into(),
        toml::Value::Array(items) => items.into_iter().map(as_json).collect(),
        toml::Value::Table(table) => {
            Value::Object(table.into_iter().map(|(key, value)| (key, as_json(value))).collect())
        }
        scalar => serde_json::to_value(scalar).unwrap(),
    }
}

#[test]
fn the_schemas_accept_every_sample_and_refuse_a_mistyped_key() {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    let [job_schema, lab_schema] = ["job", "lab"].map(|name| {
        let address = format!("urn:calcert:{name}");
        compiler.add_resource(&address, Lab::empty().run(&format!("schema {name}")).json()).unwrap();
        compiler.compile(&address, &mut schemas).unwrap()
    });
    let faults = |text: &str, schema| {
        schemas.validate(&as_json(toml::from_str(text).unwrap()), schema).err().map(|error| format!("{error:#}"))
    };
    let files = ["samples", "tests/jobs", "tests/compat", "templates/init", "templates/procedures"]
        .into_iter()
        .flat_map(|folder| walkdir::WalkDir::new(repository(folder)))
        .flatten();
    let files: Vec<_> = files
        .filter(|entry| {
            entry.file_name().to_str().is_some_and(|name| name.ends_with(".toml") && !name.contains("layout"))
        })
        .collect();
    assert!(files.len() > 15);
    for file in files {
        let schema = if file.file_name() == "lab.toml" { lab_schema } else { job_schema };
        assert_eq!(faults(&std::fs::read_to_string(file.path()).unwrap(), schema), None, "{}", file.path().display());
    }
    assert!(faults(&job(&SERIES.replace("tolerance", "tolerence")), job_schema).is_some());
    assert!(faults("[style]\npaper = \"a5\"", lab_schema).is_some());
}

#[test]
fn help_has_examples_and_completions_know_the_commands() {
    let lab = Lab::empty();
    for command in
        ["", "build", "check", "round", "init", "watch", "verify", "self-test", "templates", "schema", "completions"]
    {
        assert_has(&lab.run(&format!("{command} --help")).ok().out, &["Example"]);
    }
    for shell in ["bash", "powershell", "zsh", "fish"] {
        assert_has(&lab.run(&format!("completions {shell}")).ok().out, &["self-test", "layout"]);
    }
}

#[test]
fn no_color_wins() {
    let lab = Lab::empty();
    let has_colour = |no_color: &str| {
        Run::of(lab.command("check gone.toml").env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color))
            .err
            .contains('\u{1b}')
    };
    assert_eq!([has_colour(""), has_colour("1")], [true, false]);
}
