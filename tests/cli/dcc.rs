//! What the schema cannot tell: the digits, the units and the lengths of the lists. CI runs PTB's validator too.

use crate::support::*;

/// The text of each element of this name.
fn texts<'a>(xml: &'a str, name: &str) -> Vec<&'a str> {
    xml.split(&format!("<{name}>")).skip(1).filter_map(|rest| rest.split('<').next()).collect()
}

fn dcc(lab: &Lab, flags: &str) -> String {
    let run = lab.run(&format!("build job.toml --emit dcc {flags}")).ok();
    lab.text(&run.out.trim().replace(".pdf", ".xml"))
}

#[test]
fn it_has_the_digits_of_the_page() {
    let xml = dcc(Lab::new().edit("job.toml", "Test item", "R&D <item>"), "--language de+en");
    assert_eq!(
        texts(&xml, "si:valueXMLList"),
        ["1 2 3", "1.0211 2.0322 2.9567", "0.021 0.032 -0.043", "-0.05 -0.05 -0.05", "0.05 0.05 0.05"]
    );
    let lists = [
        "si:valueExpandedMUXMLList",
        "si:coverageFactorXMLList",
        "si:coverageProbabilityXMLList",
        "dcc:conformityXMLList",
    ];
    assert_eq!(
        lists.map(|name| texts(&xml, name).concat()),
        ["0.012 0.012 0.012", "2 2 2", "0.95 0.95 0.95", "pass pass pass"]
    );
    assert_eq!(texts(&xml, "si:unitXMLList"), [r"\volt"; 5]);
    assert_has(&xml, &["R&amp;D &lt;item&gt;", "lang=\"de\">Abweichung", "lang=\"en\">Error"]);
}

#[test]
fn the_lists_of_a_table_are_of_one_length() {
    let lab = Lab::new();
    let xml = dcc(lab.write("job.toml", std::fs::read(repository("tests/compat/job.toml")).unwrap()), "");
    for list in xml.split("<dcc:list>").skip(1).filter_map(|rest| rest.split("</dcc:list>").next()) {
        let lengths = |name| texts(list, name).into_iter().map(|text| text.split(' ').count());
        let length = lengths("si:valueXMLList").next().unwrap();
        let names = [
            "si:valueXMLList",
            "si:valueExpandedMUXMLList",
            "si:coverageFactorXMLList",
            "si:coverageProbabilityXMLList",
            "dcc:conformityXMLList",
            "si:labelXMLList",
        ];
        assert!(
            names
                .into_iter()
                .flat_map(lengths)
                .chain(lengths("si:unitXMLList").filter(|units| *units > 1))
                .all(|own| own == length),
            "{list}"
        );
    }
    assert_has(
        &xml,
        &["basic_adjustment", "conditionalPass", "<dcc:nonSIUnit>|psi<", "<dcc:replacedUniqueIdentifier>C-0<"],
    );
}

#[test]
fn a_missing_fact_is_named_and_not_invented() {
    for (from, to, named) in [
        ("address = \"2 Test Road\"", "", "`customer.address`"),
        ("unit =", "k = 3\nunit =", "the `coverage` for a k other than 2"),
    ] {
        let lab = Lab::new();
        lab.edit("job.toml", from, to).run("build job.toml --emit dcc").fails(&["a DCC needs", named]);
        assert_has(&lab.run("build job.toml").ok().err, &["warning: no DCC is attached", named]);
        lab.run("verify out/K-1.pdf --extract data").ok();
        assert_eq!(lab.list("data"), ["job.toml", "results.json"]);
    }
}

fn dcc_of(series: &str) -> String {
    let lab = Lab::new();
    let xml = dcc(lab.write("job.toml", job(series)), "");
    lab.run("verify out/K-1.pdf").ok();
    xml
}

#[test]
fn differences_are_in_kelvin_and_a_guard_band_gives_acceptance_limits() {
    let xml = dcc_of(
        "unit = \"°C\"\nuncertainty = 0.03\ntolerance = 0.15\ndecision_rule = \"guard-band\"\npoints = [{ reference = 0, indication = 0.05 }]",
    );
    assert_eq!(texts(&xml, "si:valueXMLList")[2..], ["0.050", "-0.15", "0.15", "-0.120", "0.120"]);
    assert_eq!(texts(&xml, "si:unitXMLList"), [[r"\degreecelsius"; 2].as_slice(), &[r"\kelvin"; 5]].concat());
    assert_has(
        &xml,
        &["basic_acceptanceLimitLower", "basic_uncertainty", "basic_standardUsed", "<dcc:referralID>R-1<"],
    );
}

/// An inch is 25.4 mm, and 212 °F is 373.15 K.
#[test]
fn other_units_stand_beside_the_si_value() {
    for (unit, value, values, uncertainties, units) in [
        ("in", "1", ["0.0254", "1.00"], ["0.004572", "0.18"], [r"\metre", "|in"]),
        ("°F", "212", ["373.150", "212.00"], ["0.100", "0.18"], [r"\kelvin", "|°F"]),
        ("%rh", "45", ["0.4500", "45.00"], ["0.0018", "0.18"], [r"\one", r"\percent"]),
    ] {
        let xml = dcc_of(&format!("unit = \"{unit}\"\nuncertainty = 0.18\npoints = [{{ measured = {value} }}]"));
        assert_eq!(
            ["si:valueXMLList", "si:valueExpandedMUXMLList", "si:unitXMLList"].map(|name| texts(&xml, name)),
            [values, uncertainties, units]
        );
        assert_has(&xml, &["<si:hybrid>"]);
    }
}

/// A step of 9 °F is one of 5 K, while 41 °F, 50 °F and 59 °F are 278.15 K, 283.15 K and 288.15 K.
#[test]
fn a_calculated_difference_in_fahrenheit_does_not_count_from_the_scales_zero() {
    let xml = dcc_of(
        r#"unit = "°F"
uncertainty = 0.18
quantities.gap = { formula = "indication - reference", interval = 1 }
summary.widest = { formula = "max(all(gap))", interval = 1 }
summary.warmest = { formula = "max(all(indication))", interval = 1 }
fit = { y = "gap", terms = ["1"], x = "reference", table = { from = 32, to = 41, step = 9 } }
points = [{ reference = 32, indication = 41 }, { reference = 41, indication = 50 }, { reference = 50, indication = 59 }]"#,
    );
    let numbers = |text: &str| Vec::from_iter(text.split(' ').map(|number| number.parse::<f64>().unwrap()));
    // The widest gap, the warmest indication and the constant, each in K and as typed.
    let singles = Vec::from_iter(texts(&xml, "si:value").into_iter().flat_map(numbers));
    assert!(singles.ends_with(&[5.0, 9.0, 288.15, 59.0, 5.0, 9.0]), "{singles:?}");
    // The error and the gap; then the look-up table's x, fitted gap and its uncertainty.
    let lists = Vec::from_iter(texts(&xml, "si:valueXMLList").into_iter().map(numbers));
    assert_eq!(lists.iter().filter(|list| **list == [5.0; 3]).count(), 2, "{lists:?}");
    let look_up = [[273.15, 278.15], [32.0, 41.0], [5.0; 2], [9.0; 2], [0.0; 2], [0.0; 2]];
    assert_eq!(lists[lists.len() - 6..], look_up);
}

#[test]
fn conditions_labels_and_statistics_are_data() {
    let series = r#"unit = "V"
        uncertainty = 0.1
        show_statistics = true
        points = [{ reference = 1, indication = [1, 2, 3], label = "A B", extra = { range = "10 V", mode = "AC" } }]"#;
    let lab = Lab::new();
    lab.write("job.toml", job(series)).edit(
        "job.toml",
        "\"23 °C\"",
        "\"(23,0 ± 0,5) °C\"\nhumidity = \"45 %\"\npressure = \"1,013 hPa\"",
    );
    let xml = dcc(&lab, "");
    assert_eq!(texts(&xml, "si:value"), ["22.5", "23.5", "0.45", "45"]);
    assert_eq!(texts(&xml, "si:labelXMLList"), ["A\u{a0}B;mode=AC"]);
    assert_eq!(texts(&xml, "si:valueXMLList"), ["10", "1", "2.00", "1.00", "3", "1.0"]);
    assert_lacks(&xml, &["charsXMLList"]);
}

#[test]
fn only_the_job_can_say_that_the_item_was_adjusted() {
    let lab = Lab::new();
    lab.edit("job.toml", "unit =", "stage = \"as-left\"\nunit =");
    assert_lacks(&dcc(&lab, ""), &["afterAdjustment"]);
    assert_has(&dcc(lab.edit("job.toml", "serial =", "adjusted = true\nserial ="), "--force"), &["afterAdjustment"]);
}

#[test]
fn codes_that_are_none_stop_the_dcc_and_not_the_certificate() {
    let lab = Lab::new();
    lab.edit("lab.toml", "\"DE\"", "\"UK\"").run("build job.toml --emit dcc").fails(&[
        "`UK` is not a country code",
        "--> lab.toml:",
        "GB",
    ]);
    assert_has(&lab.run("build job.toml").ok().err, &["no DCC is attached"]);
    let lab = Lab::new();
    lab.write("languages/cz.toml", "title = \"Kalibrační list\"").edit(
        "job.toml",
        "issued =",
        "language = \"cz\"\nissued =",
    );
    lab.run("build job.toml --emit dcc").fails(&["`cz` is not a language code", "--> job.toml:3"]);
}
