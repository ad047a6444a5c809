//! A certificate is rechecked from its PDF alone.

use lopdf::{Document, Object};

use crate::support::*;

fn issued() -> Lab {
    let lab = Lab::new();
    lab.run("build job.toml").ok();
    lab
}

fn altered(lab: &Lab, change: impl FnOnce(&mut Document)) -> Run {
    let mut document = Document::load(lab.path("out/K-1.pdf")).unwrap();
    change(&mut document);
    document.save(lab.path("altered.pdf")).unwrap();
    lab.run("verify altered.pdf")
}

/// Replaces a text in the attachments, and says in how many.
pub fn replace(document: &mut Document, from: &str, to: &str) -> usize {
    let streams = document
        .objects
        .values_mut()
        .filter_map(|object| object.as_stream_mut().ok())
        .filter(|stream| stream.dict.has_type(b"EmbeddedFile"));
    let texts = streams.map(|stream| (String::from_utf8(stream.get_plain_content().unwrap()).unwrap(), stream));
    texts
        .filter(|(text, _)| text.contains(from))
        .map(|(text, stream)| stream.set_plain_content(text.replace(from, to).into_bytes()))
        .count()
}

/// Puts a page of `other` in place of the page with the same number.
fn swap_in(document: &mut Document, mut other: Document, page: u32) {
    other.renumber_objects_with(document.max_id + 1);
    let foreign = other.get_dictionary(other.get_pages()[&page]).unwrap().clone();
    document.max_id = other.max_id;
    document
        .objects
        .extend(other.objects.into_iter().filter(|(_, object)| object.type_name().ok() != Some(b"Catalog")));
    let own = document.get_dictionary_mut(document.get_pages()[&page]).unwrap();
    for key in ["Contents", "Resources"] {
        own.set(key, foreign.get(key.as_bytes()).unwrap().clone());
    }
}

#[test]
fn the_extracted_job_builds_the_same_results_and_names_no_path() {
    let lab = Lab::empty();
    lab.copy("samples", "samples").copy("tests/workbooks", "workbooks").copy("tests/compat", "compat");
    for (input, profile) in [
        ("samples/multimeter.toml", "samples"),
        ("samples/shunt.toml", "samples"),
        ("workbooks/formats.ods", "workbooks"),
        ("compat/job.toml", "compat"),
    ] {
        let pdf = lab.run(&format!("build \"{}\"", lab.path(input).display())).ok().out;
        let folder = pdf.trim().replace(".pdf", "");
        assert_has(
            &lab.run(&format!("verify {pdf} --extract {folder}")).ok().out,
            &["consistent", "not who issued it"],
        );
        let series =
            |input: &str| lab.run(&format!("check {input} --json --lab {profile}/lab.toml")).json()["series"].take();
        assert_eq!(series(&format!("{folder}/job.toml")), series(input), "{input}");
        assert_has(&lab.text(&format!("{folder}/job.toml")), &["format = 1", "rounding = \"dkd-3\""]);
        lab.list(&folder).iter().for_each(|name| {
            assert_lacks(&lab.text(&format!("{folder}/{name}")), &[input, lab.path("").to_str().unwrap(), ".csv"])
        });
    }
}

#[test]
fn a_changed_digit_names_its_point() {
    let lab = issued();
    altered(&lab, |_| ()).ok();
    altered(&lab, |pdf| assert_eq!(replace(pdf, "indication = 2.0322", "indication = 2.0422"), 1))
        .fails(&["series 1, point 2, result.value: the job gives `0.042`, but results.json has `0.032`"]);
    altered(&lab, |pdf| assert_eq!(replace(pdf, "\"-0.043\"", "\"-0.013\""), 1)).fails(&["point 3, result.value"]);
    altered(&lab, |pdf| assert_eq!(replace(pdf, "0.012 0.012 0.012", "0.012 0.011 0.012"), 1))
        .fails(&["point 2, valueExpandedMUXMLList", "dcc.xml has `0.011`"]);
    altered(&lab, |pdf| assert_eq!(replace(pdf, ">S-1<", ">S-2<"), 1)).fails(&["dcc.xml has `S-2`"]);
    // With all three attachments changed alike, only the pages still tell.
    let everywhere =
        altered(&lab, |pdf| assert_eq!([replace(pdf, "2.0322", "2.0422"), replace(pdf, "0.032", "0.042")], [3, 2]));
    assert_lacks(
        &everywhere.fails(&["point 2: the result 0.042 V with U = 0.012 does not stand on the pages"]).err,
        &["the job gives"],
    );
}

#[test]
fn swapped_and_missing_pages_fail() {
    let lab = issued();
    let other = |job: String| {
        Document::load(lab.path(lab.write("other.toml", job).run("build other.toml -o other --force").ok().out.trim()))
            .unwrap()
    };
    altered(&lab, |pdf| swap_in(pdf, other(numbered("K-12")), 1)).fails(&["the number `K-1` does not stand on page 1"]);
    altered(&lab, |pdf| swap_in(pdf, other(numbered("K-1.2")), 2)).fails(&["does not stand on page 2"]);
    altered(&lab, |pdf| swap_in(pdf, other(job(SERIES).replace("2.9567", "3.0433")), 2))
        .fails(&["point 3: the result -0.043 V"]);
    altered(&lab, |pdf| swap_in(pdf, other(job(SERIES).replace("1.0211", "0.9789")), 2))
        .fails(&["point 1: the result 0.021 V"]);
    altered(&lab, |pdf| pdf.delete_pages(&[1])).fails(&["was made with 2 pages, and has 1 now"]);
    altered(&lab, |pdf| {
        let tree = pdf.catalog().unwrap().get(b"Pages").and_then(Object::as_reference).unwrap();
        pdf.get_dictionary_mut(tree).unwrap().get_mut(b"Kids").and_then(Object::as_array_mut).unwrap().reverse();
    })
    .fails(&["not in their original order"]);
}

#[test]
fn foreign_and_damaged_files_get_a_clear_message() {
    let lab = issued();
    let whole = lab.bytes("out/K-1.pdf");
    lab.write("cut.pdf", &whole[..whole.len() / 2]).run("verify cut.pdf").fails(&["damaged, or is not a PDF"]);
    assert_has(
        &lab.run("verify job.toml out/K-1.pdf").fails(&["damaged, or is not a PDF"]).out,
        &["job.toml: FAILED", "K-1.pdf: consistent"],
    );
    altered(&lab, |pdf| assert!(pdf.catalog_mut().unwrap().remove(b"Names").is_some()))
        .fails(&["carries no calcert data"]);
    altered(&lab, |pdf| assert_eq!(replace(pdf, "unit = \"V\"", "unit = 'V'\nx = 1"), 1))
        .fails(&["the attached job cannot be evaluated"]);
}

#[test]
fn raw_data_can_stay_in_the_lab() {
    let lab = Lab::with("[output]\nraw_data = false");
    lab.write("job.toml", job("unit = \"V\"\nbudget = [{ name = \"Secret term\", standard = 0.0777 }]\npoints = [{ measured = [1.11111, 1.22222] }]")).run("build job.toml").ok();
    lab.run("verify out/K-1.pdf --extract data").fails(&["carries no raw data"]);
    assert_eq!(lab.list("data"), ["dcc.xml", "results.json"]);
    assert_lacks(&(lab.text("data/dcc.xml") + &lab.text("data/results.json")), &["Secret", "0777", "11111"]);
}

#[test]
fn any_other_change_of_text_breaks_the_seal() {
    let lab = issued();
    for (from, to, page) in
        [("Test Customer", "Best Customer", 1), ("23 °C", "−23 °C", 2), ("unit =", "k = 3\nunit =", 2)]
    {
        lab.write("other.toml", job(SERIES).replace(from, to)).run("build other.toml -o other --force").ok();
        altered(&lab, |pdf| swap_in(pdf, Document::load(lab.path("other/K-1.pdf")).unwrap(), page))
            .fails(&[&format!("the text of page {page} is not the one")]);
    }
    altered(&lab, |pdf| assert_eq!(replace(pdf, ">Error<", ">Correction<"), 1)).fails(&["an attachment was changed"]);
}

#[test]
fn an_honest_certificate_verifies_in_any_script() {
    for number in ["شهادة-12", "ПР-ﬁ 1/é\u{301}", "Ω fi x² 12"] {
        let lab = Lab::new();
        let pdf = lab.write("job.toml", numbered(number)).run("build job.toml").ok().out;
        lab.run(&format!("verify \"{}\"", pdf.trim())).ok();
    }
}

const RESISTANCE: &str = "unit = \"µΩ\"\nuncertainty = 0.02\ntolerance = 0.1\n\
points = [{ reference = -100.5, indication = -100.54 }, { reference = 200.5, indication = 200.75 }]";

fn with_rule(rule: &str) -> Lab {
    let lab = Lab::with("[style]\ntemplate = \"own\"");
    let template = format!(
        "{{% extends \"builtin/standard.typ\" %}}{{% block setup %}}{{{{ super() }}}}\n{rule}\n{{% endblock %}}"
    );
    lab.write("job.toml", job(RESISTANCE)).write("templates/own.typ", template);
    lab
}

#[test]
fn pages_that_say_something_else_fail() {
    for (rule, message) in [
        (r#"#show "fail": "pass""#, "point 2: the verdict is `fail`, but the page shows `pass`"),
        (r#"#show ": fail": ": pass""#, "the overall verdict `fail` does not stand"),
        (r#"#show regex("[µμ]"): "m""#, "point 1: the unit `µΩ` does not stand"),
        (r#"#show "Ω": "V""#, "point 1: the unit `µΩ` does not stand"),
        (r#"#show "S-1": "S-9""#, "the serial number `S-1` does not stand"),
        (r#"#show "200.75": "2007.5""#, "point 2: the indication 200.75 µΩ does not stand"),
        (r#"#show regex("−100\.5$"): "100.5""#, "point 1: the reference −100.5 µΩ does not stand"),
        (r#"#show "2026-03-04": "2026-04-03""#, "the date `issued`, 2026-03-04, does not stand"),
    ] {
        let lab = with_rule(rule);
        assert_has(&lab.run("build job.toml").ok().err, &["`calcert verify` will not accept this PDF"]);
        lab.run("verify out/K-1.pdf").fails(&[message]);
    }
    let lab = Lab::with("[text]\nverdict_fail = \"Pass\"");
    lab.write("job.toml", job(RESISTANCE)).run("build job.toml").ok();
    lab.run("verify out/K-1.pdf").fails(&["prints the verdict `fail` as `Pass`"]);
}

#[test]
fn it_says_what_was_compared_and_what_was_not() {
    let lab = with_rule("");
    lab.write("lab.toml", format!("{LAB}[style]\ntemplate = \"own\"\n[text]\nverdict_fail = \"n.OK\"\ndate_form = \"{{day}}/{{month}}/{{year}}\""));
    assert_lacks(&lab.run("build job.toml").ok().err, &["warning"]);
    let report = lab.run("verify out/K-1.pdf --json").json();
    assert_eq!(
        report["compared"][2],
        "on the pages, the number, results, uncertainties, units, readings, verdicts, overall verdict, serial number, dates"
    );
    assert_has(&report["sealed"].to_string(), &["every character of every page", "every byte of the file"]);
    assert_eq!((&report["not_compared"], &report["consistent"]), (&serde_json::json!([]), &true.into()));

    let own_table =
        "{% for point in series[0].points %}{{ point.printed.value }} ± {{ point.printed.uncertainty }}; {% endfor %}";
    lab.write("templates/own.typ", own_table).run("build job.toml --force").ok();
    let out = lab.run("verify out/K-1.pdf").ok().out;
    let (compared, not_compared) = out.split_once("what was not compared").unwrap();
    assert_lacks(compared, &["readings", "serial", "overall"]);
    assert_has(not_compared, &["tables of the lab's own making", "serial number", "the date `issued`"]);
    assert_has(&altered(&lab, |_| ()).ok().out, &["another program has saved the file anew"]);
}

#[test]
fn signs_marks_and_greek_letters_are_sealed() {
    let remark = |text: &str| job(&format!("remarks = \"{text}\"\n{SERIES}"));
    // Live text in an SVG is sealed from the exported file.
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><text y="15" font-family="Noto Sans">Lab</text></svg>"#;
    for profile in ["", "logo = \"logo.svg\""] {
        let lab = Lab::with(profile);
        lab.write("logo.svg", svg).write("job.toml", remark("−1.5 µΩ")).run("build job.toml").ok();
        lab.run("verify out/K-1.pdf").ok();
        for other in ["1.5 µΩ", "−15 µΩ", "−1.5 Ω", "−1.5 µ"] {
            lab.write("other.toml", remark(other)).run("build other.toml -o other --force").ok();
            altered(&lab, |pdf| swap_in(pdf, Document::load(lab.path("other/K-1.pdf")).unwrap(), 2))
                .fails(&["the text of page 2 is not the one"]);
        }
    }
}
