//! A PDF verifies, and counts as issued, whichever version made it.

use lopdf::{Document, Object};
use sha2::{Digest, Sha256};

use crate::support::*;
use crate::verify::replace;

fn released() -> Lab {
    let lab = Lab::empty();
    lab.copy("tests/compat/0.1.0", ".");
    lab
}

/// Makes `issued/R-1.pdf` look as if calcert `version` had written these changes, by sealing it again.
fn as_if_made_by(lab: &Lab, version: &str, changes: &[(&str, &str)]) {
    let mut pdf = Document::load(lab.path("issued/R-1.pdf")).unwrap();
    let seal = |pdf: &Document| {
        let streams = pdf.objects.values().filter_map(|object| object.as_stream().ok());
        let files: Vec<Vec<u8>> = streams
            .filter(|stream| stream.dict.has_type(b"EmbeddedFile"))
            .map(|stream| stream.get_plain_content().unwrap())
            .collect();
        let mut hasher = Sha256::new();
        for (name, first_byte) in [("dcc.xml", b'<'), ("job.toml", b'f'), ("results.json", b'{')] {
            for part in [name.as_bytes(), files.iter().find(|file| file[0] == first_byte).unwrap()] {
                hasher.update((part.len() as u64).to_le_bytes());
                hasher.update(part);
            }
        }
        hasher.finalize()[..20].iter().map(|byte| format!("{byte:02x}")).collect::<String>()
    };
    let before = seal(&pdf);
    changes.iter().for_each(|(from, to)| assert!(replace(&mut pdf, from, to) > 0, "{from}"));
    let after = seal(&pdf);
    let info = pdf.get_dictionary_mut(pdf.trailer.get(b"Info").unwrap().as_reference().unwrap()).unwrap();
    let keywords = String::from_utf8_lossy(info.get(b"Keywords").unwrap().as_str().unwrap()).into_owned();
    assert!(keywords.contains(&before));
    info.set("Keywords", Object::string_literal(keywords.replace(&before, &after)));
    info.set("Creator", Object::string_literal(format!("calcert {version}")));
    pdf.save(lab.path("other.pdf")).unwrap();
}

#[test]
fn released_pdfs_verify_and_stay_unchanged() {
    let lab = released();
    let issued = lab.list("issued");
    let out = lab.run(&format!("verify issued/{}", issued.join(" issued/"))).ok().out;
    assert_has(&out, &["made with calcert 0.1.0", "what was not compared: the readings, units, verdicts"]);
    let count = format!("0 built, {} unchanged, 0 failed", issued.len());
    lab.write("fonts/unused.ttf", dejavu::serif::regular());
    assert_lacks(&lab.run("build jobs -o issued --force").ok().err, &["as issued"]);
    assert_eq!(lab.list("issued"), issued);

    lab.edit("lab.toml", "1 Test Street", "9 Test Street");
    assert_has(
        &lab.run("build jobs -o issued").ok().err,
        &[&count, "changed in the lab since: name, address or contact"],
    );
    lab.edit("jobs/plain.toml", "1.0211", "1.02110")
        .run("build jobs -o issued")
        .fails(&["series 1, point 1, indication was `1.0211` and is `1.02110` now"]);
}

#[test]
fn what_another_version_adds_or_words_differently_is_no_mismatch() {
    let lab = released();
    let earlier = [
        (r#","raised_to_cmc":false"#, ""),
        (r#""specification":"0.05 V""#, r#""specification":"±0.05V""#),
        (r#" refType="basic_referenceValue""#, ""),
        (">Error<", ">Deviation<"),
    ];
    as_if_made_by(&lab, "0.0.9", &earlier);
    lab.run("verify other.pdf").ok();
    let later = [
        (r#""accredited":true"#, r#""accredited":true,"drift":{"value":"1"}"#),
        ("<dcc:list>", r#"<dcc:list id="a">"#),
        ("</dcc:coreData>", "<dcc:future>1</dcc:future></dcc:coreData>"),
    ];
    as_if_made_by(&lab, "99.0.0", &later);
    assert_has(&lab.run("verify other.pdf").ok().out, &["`drift` in results.json, which a later version added"]);
}

#[test]
fn a_corrected_result_names_the_point_both_values_and_the_version() {
    let lab = released();
    as_if_made_by(&lab, "0.0.9", &[(r#""value":"0.032""#, r#""value":"0.033""#)]);
    lab.run("verify other.pdf").fails(&[
        "series 1, point 2, result.value: calcert 0.0.9 issued `0.033`, and calcert",
        "gives `0.032`",
        "the file is as it was issued",
    ]);
    for (from, to, message) in [
        (r"\volt", r"\milli\volt", r"issued `1 \milli\volt`"),
        ("pass pass pass", "pass fail pass", "point 2, conformityXMLList"),
        (r#","verdict":"pass","accredited""#, r#","accredited""#, "point 1, verdict: calcert 0.0.9 issued nothing"),
    ] {
        as_if_made_by(&lab, "0.0.9", &[(from, to)]);
        lab.run("verify other.pdf").fails(&[message]);
    }
}
