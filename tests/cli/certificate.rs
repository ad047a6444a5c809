//! What stands on the pages.

use crate::support::*;

const DESIGNS: [&str; 3] = ["standard", "dkd", "compact"];

#[test]
fn every_design_shows_every_feature() {
    let lab = Lab::with("accreditation = \"ACC-77\"");
    lab.write("job.toml", std::fs::read(repository("tests/compat/job.toml")).unwrap());
    for design in DESIGNS {
        let text = lab.print(&format!("--template {design}"));
        assert_has(
            &text,
            &[
                "Calibration certificate",
                "Test Laboratory",
                "1 Test Street",
                "ACC-77",
                "Example Instruments Ltd",
                "00000 Sample City",
                "Reference set",
                "Example Works",
                "RS 1",
                "004711",
                "QA-9",
                "Scratched",
                "PO-1",
                "On site",
                "2026-02-26",
                "2026-03-02 to 2026-03-03",
                "2026-03-04",
                "2027-03-02",
                "Direct comparison",
                "Shorter warm-up",
                "Through a national institute",
                "(23 ± 1) °C",
                "Supply voltage",
                "Calibrator N-1 REF-1 2026-12-31",
                "Calibration technician",
                "Head of laboratory",
                "replaces certificate C-0. Reason: Wrong serial number.",
                "relate only to the item",
                "Adjusted on request",
                "Four-wire",
                "(as found)",
                "(as left)",
                "conditional pass",
                "conditional fail",
                "Verdict as found: fail",
                "* Outside the scope",
                "† Result from an external provider: Partner laboratory",
                "‡ The uncertainty was raised",
                "§ Point 1: judged on the unrounded",
                "Rounding follows DAkkS-DKD-3",
                "Rounding follows DIN 1333",
                "Uncertainty budget",
                "Single readings",
                "failing point",
                "Non-binary rule",
                "End of certificate",
            ],
        );
        let pages = lab.pages("out/C-1.pdf");
        (1..)
            .zip(&pages)
            .for_each(|(number, page)| assert_has(page, &["C-1", &format!("Page {number} of {}", pages.len())]));
        lab.run("verify out/C-1.pdf").ok();
    }
}

#[test]
fn each_design_builds_and_verifies_the_procedures_samples() {
    let lab = Lab::empty();
    let count =
        lab.copy("samples", "samples").list("samples/procedures").iter().filter(|name| name.ends_with(".toml")).count();
    for (design, language) in DESIGNS.into_iter().zip(["en", "de+en", "de"]) {
        let built =
            lab.run(&format!("build samples/procedures --force --template {design} --language {language}")).ok();
        assert_lacks(&built.err, &["warning"]);
        assert_eq!(lab.run(&format!("verify {}", built.out)).ok().out.matches(": consistent").count(), count);
    }
}

#[test]
fn every_design_builds_and_verifies_every_sample_in_every_language() {
    let lab = Lab::empty();
    lab.copy("samples", "samples");
    std::fs::remove_dir_all(lab.path("samples/procedures")).unwrap();
    let chinese = Lab::has_chinese();
    for design in DESIGNS {
        for (language, term) in [
            ("en", "Expanded uncertainty"),
            ("de+en", "Erweiterte Messunsicherheit"),
            ("de", "Kalibrierschein"),
            ("zh", "扩展不确定度"),
        ] {
            if language != "zh" || chinese {
                let built = lab.run(&format!("build samples --force --template {design} --language {language}")).ok();
                assert_lacks(&built.err, &["Typst"]);
                assert_eq!(lab.run(&format!("verify {}", built.out)).ok().out.matches(": consistent").count(), 9);
                assert_has(&lab.pages("out/K-2026-0001.pdf").concat(), &[term]);
            }
        }
    }
}

#[test]
fn the_first_language_sets_the_decimal_mark_and_the_dates() {
    let lab = Lab::new();
    lab.edit("job.toml", "\"Test item\"", "{ en = \"Voltmeter\", de = \"Spannungsmesser\" }");
    assert_has(
        &lab.print("--language de+en"),
        &["−0,043 0,012", "04.03.2026", "Spannungsmesser Voltmeter", "Seite 1 von 3 / Page 1 of 3"],
    );
    let english = lab.print("--language en");
    assert_has(&english, &["−0.043 0.012", "2026-03-04"]);
    assert_lacks(&english, &["Spannungsmesser"]);
}

#[test]
fn users_text_stays_text() {
    let texts = [
        r#"#a *b* $c$ "d" 'e' \f // g -- h {{ i }} {% j %} <k> @l _m_ `n` ~o [p] ... /* q"#,
        "= 1. - + / a: b",
        "#panic(\"x\") ]) http://x.y {page}",
    ];
    for text in texts {
        let (lab, quoted) = (Lab::new(), serde_json::Value::from(text).to_string());
        for place in ["\"Test item\"", "\"Test Customer\"", "\"Comparison\"", "\"Test standard\""] {
            lab.edit("job.toml", place, &quoted);
        }
        lab.edit("job.toml", "unit =", &format!("title = {quoted}\nunit =")).edit(
            "job.toml",
            "reference = 1,",
            &format!("label = {quoted}, reference = 1,"),
        );
        assert_eq!(squeezed(&lab.print("")).matches(&squeezed(text)).count(), 8, "{text}");
        lab.run("verify out/K-1.pdf").ok();
    }
}

#[test]
fn absent_fields_leave_no_label_and_no_column() {
    let page = printed("unit = \"V\"\nuncertainty = 0.1\npoints = [{ measured = 1 }]");
    assert_lacks(
        &page,
        &[
            "Manufacturer",
            "Order",
            "Recalibration",
            "receipt",
            "Remarks",
            "Identification",
            "Reference value",
            "Tolerance",
            "Note",
        ],
    );
}

#[test]
fn no_zero_pads_a_result() {
    assert_has(
        &printed("unit = \"N\"\npoints = [{ measured = 31415.9, uncertainty = 270 }]"),
        &["U / kN 1 31.42 0.27"],
    );
    assert_has(
        &printed("unit = \"psi\"\npoints = [{ measured = 31415.9, uncertainty = 270 }]"),
        &["31.42 × 10³ 0.27 × 10³"],
    );
    assert_has(
        &printed("unit = \"N\"\nuncertainty = \"1 %\"\npoints = [{ measured = 27 }, { measured = 27000 }]"),
        &["27.00 N 0.27 N", "27.00 kN 0.27 kN"],
    );
}

#[test]
fn a_long_table_repeats_its_header() {
    let points: String =
        (1..=300).map(|index| format!("{{ reference = {index}, indication = {index}.01 }},")).collect();
    let lab = Lab::new();
    lab.write("job.toml", job(&format!("unit = \"V\"\nuncertainty = 0.011\npoints = [{points}]")))
        .edit("job.toml", "S-1", &"W".repeat(300))
        .print("");
    let pages: Vec<String> = lab.pages("out/K-1.pdf").iter().map(|page| squeezed(page)).collect();
    let with_rows: Vec<&String> = pages.iter().filter(|page| page.contains("0.0100.011")).collect();
    assert!(with_rows.len() > 5 && with_rows.iter().all(|page| page.contains("Indication")));
    assert_eq!(pages.concat().matches("0.0100.011").count(), 300);
    assert_has(&pages[0], &[&"W".repeat(300)]);
    assert!(!lab.pages("out/K-1.pdf")[0].contains(&"W".repeat(60)), "the long word is not broken");
}

#[test]
fn a_page_break_splits_a_row_only_if_it_is_very_tall() {
    let point = |label: &str| format!("{{ label = \"{label}\", measured = 1 }},");
    let pages = |points: &str| {
        let lab = Lab::new();
        lab.write("job.toml", job(&format!("unit = \"V\"\nuncertainty = 0.011\npoints = [{points}]"))).print("");
        lab.pages("out/K-1.pdf")
    };
    let short = point("Top\\nb\\nc\\nd\\ne\\nBottom") + &point("x");
    let whole = pages(&short.repeat(40));
    assert!(whole.len() > 5 && whole.iter().all(|page| page.matches("Top").count() == page.matches("Bottom").count()));

    let split = pages(&(point(&"Tall\\n".repeat(100)) + &point("x").repeat(40)));
    assert!(split.iter().filter(|page| page.contains("Tall")).count() > 1);
}

#[test]
fn the_pdf_is_tagged_and_its_plot_described() {
    let lab = Lab::new();
    let has_plot = |lab: &Lab| lab.print("").contains("result with uncertainty");
    assert!(has_plot(&lab));
    let pdf = String::from_utf8_lossy(&lab.bytes("out/K-1.pdf")).into_owned();
    assert_has(
        &pdf,
        &[
            "<pdfaid:part>3<",
            "<pdfaid:conformance>A<",
            "<pdfuaid:part>1<",
            "/StructTreeRoot",
            "Plot of Error against Reference value",
        ],
    );
    assert!(!has_plot(lab.edit("job.toml", "unit =", "plot = false\nunit =")));
    assert!(!has_plot(Lab::new().edit("job.toml", "{ reference = 3, indication = 2.9567 },", "")));
}

#[test]
fn a_plot_over_decades_and_mixed_units_is_logarithmic() {
    let lab = Lab::new();
    let points = ["1 mV", "100 mV", "10 V", "1 kV"]
        .map(|at| format!("{{ reference = \"{at}\", indication = \"{at}\" }}"))
        .join(", ");
    lab.write("job.toml", job(&format!("uncertainty = \"0.1 %\"\ntolerance = \"1 %\"\npoints = [{points}]")))
        .print("--emit json");
    let plot = &serde_json::from_str::<serde_json::Value>(&lab.text("out/K-1.json")).unwrap()["series"][0]["plots"][0];
    let x = |index: usize| plot["marks"][index]["x"].as_f64().unwrap();
    assert!(
        [1, 2].iter().all(|index| (2.0 * x(*index) - x(index - 1) - x(index + 1)).abs() < 0.03) && x(3) - x(0) > 80.0,
        "{plot}"
    );
    assert_eq!(plot["y_label"], "Error in % of tolerance");
}

#[test]
fn compact_takes_one_page_for_a_short_job() {
    let lab = Lab::new();
    lab.print("--template compact");
    assert_eq!(lab.pages("out/K-1.pdf").len(), 1);
}
