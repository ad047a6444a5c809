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

/// Worked out by hand: 100.12 − (100 − 0.030), with 2 × √(0.010² + 0.0075²); 0.016 mA of 16 mA; the sheet's own figures.
const OF_0_2_0: [(&str, &[&str]); 3] = [
    ("own-procedure.toml", &["0.040 0.025", "0.150 0.025", "0.290 0.080"]),
    ("built-in.toml", &["0.100 0.028", "-0.050 0.028"]),
    ("form.xlsx", &["0.021 0.012", "0.032 0.014"]),
];

#[test]
fn procedures_the_register_and_layouts_of_0_2_0_give_their_results() {
    let lab = Lab::empty();
    lab.copy("tests/compat/0.2.0", ".");
    for (input, expected) in OF_0_2_0 {
        let now = lab.run(&format!("check jobs/{input} --json")).json();
        assert_eq!(results(&now), expected, "{input}");
        assert!(
            holds(&now, &serde_json::from_str(&lab.text(&format!("json/{input}.json"))).unwrap()),
            "{input}: {now}"
        );
    }
    lab.run("build jobs --emit label").ok();
    assert_has(&lab.pages("out/P-3.label.pdf").concat(), &["P-3", "S-3"]);
    assert_has(&lab.pages("out/P-3.pdf").concat(), &["(23 ± 1) °C", "REF-2026"]);
}

#[test]
fn pdfs_of_0_2_0_verify_keep_their_signature_and_count_as_unchanged() {
    let lab = Lab::empty();
    lab.copy("tests/compat/0.2.0", ".").run("verify issued/P-2.pdf issued/P-3.pdf").ok();
    assert_has(
        &lab.run("verify issued/P-1.pdf --trust signer.pem").ok().out,
        &["Head of laboratory", "intact, trusted"],
    );
    assert_has(&lab.run("build jobs -o issued").ok().err, &["0 built, 3 unchanged"]);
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
