//! Format 1, frozen. The files in `tests/compat` are never edited: every later version must read them as they are.

use serde_json::Value;

use crate::support::*;

const INPUTS: [&str; 3] = ["job.toml", "native.xlsx", "own.xlsx"];

/// Later versions may add keys, but every frozen one keeps its value.
fn holds(now: &Value, frozen: &Value) -> bool {
    match (now, frozen) {
        (Value::Object(now), Value::Object(frozen)) => {
            frozen.iter().all(|(key, frozen)| now.get(key).is_some_and(|now| holds(now, frozen)))
        }
        (Value::Array(now), Value::Array(frozen)) => {
            now.len() == frozen.len() && now.iter().zip(frozen).all(|(now, frozen)| holds(now, frozen))
        }
        _ => now == frozen,
    }
}

#[test]
fn stored_inputs_give_their_results_and_pages() {
    let lab = Lab::empty();
    lab.copy("tests/compat", ".");
    for input in INPUTS {
        let now = lab.run(&format!("check {input} --json")).json();
        let expected: Vec<String> = rows("tests/compat/expected.tsv")
            .iter()
            .filter(|row| row[0] == input)
            .map(|row| row[1..3].join(" "))
            .collect();
        assert_eq!(results(&now), expected, "{input}");
        assert!(
            holds(&now, &serde_json::from_str(&lab.text(&format!("json/{input}.json"))).unwrap()),
            "{input}: {now}"
        );
        let built = lab.run(&format!("build {input}")).ok();
        assert_has(
            &lab.pages(built.out.trim()).concat(),
            &["Frozen certificate", "Frozen footer of Example Calibration Laboratory"],
        );
    }
}

#[test]
fn a_stored_pdf_verifies_also_when_signed_and_counts_as_unchanged() {
    let lab = Lab::empty();
    lab.copy("tests/compat", ".").run("verify issued/C-1.pdf signed.pdf").ok();
    assert_has(&lab.run("build job.toml -o issued").ok().err, &["0 built, 1 unchanged"]);
    assert_has(
        &lab.write("issued/C-1.pdf", lab.bytes("signed.pdf")).run("build job.toml -o issued").ok().err,
        &["0 built, 1 unchanged"],
    );
}

#[test]
fn a_newer_format_is_refused() {
    for (file, input) in [("job.toml", "job.toml"), ("lab.toml", "job.toml"), ("own.layout.toml", "own.xlsx")] {
        Lab::empty()
            .copy("tests/compat", ".")
            .edit(file, "format = 1", "format = 2")
            .run(&format!("check {input}"))
            .fails(&["has format 2", file, "install a newer calcert"]);
    }
    let workbook = crate::sheets::xlsx(&format!("{}format | 2", crate::sheets::CERTIFICATE));
    Lab::new().write("new.xlsx", workbook).run("check new.xlsx").fails(&["has format 2"]);
}
