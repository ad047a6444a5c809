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
            "dcc:charsXMLList",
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
        &[
            "beforeAdjustment",
            "afterAdjustment",
            "conditionalPass",
            "<dcc:nonSIUnit>|psi<",
            "<dcc:replacedUniqueIdentifier>C-0<",
        ],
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
