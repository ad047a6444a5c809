//! What labs' own sheets say: facts in several cells, dates in words, and their own figures.

use crate::sheets::{patched, xlsx};
use crate::support::*;

const POINT: &str = "unit = \"V\"\npoints = [{ measured = 1.001, uncertainty = 0.012 }]";

fn lab(sheets: &str, series: &str) -> Lab {
    let lab = Lab::new();
    lab.write("own.xlsx", xlsx(&format!("## S\n{sheets}"))).write("own.layout.toml", job(series));
    lab
}

/// With a pointer in place of one of the usual facts.
fn fact(sheets: &str, usual: &str, pointer: &str) -> Run {
    lab(sheets, POINT).edit("own.layout.toml", usual, pointer).run("check own.xlsx --json --draft")
}

fn table(rows: &str, settings: &str, fields: &str) -> Lab {
    lab(rows, &format!("unit = \"V\"\n{settings}\ntable = {{ rows = \"1:\", fields = {{ {fields} }} }}"))
}

#[test]
fn a_pattern_joins_cells() {
    let sheet = "Street | Sample Road | 2\nTown | '00000 | Sample City\nTemperature | 23@0.0 | 2";
    let address = |pointer: &str| fact(sheet, "\"2 Test Road\"", pointer);
    let joined = "Sample Road 2\n00000 Sample City";
    assert_eq!(address(r#"{ text = "{B1} {C1}\n{S!B2} {C2}" }"#).json()["customer"]["address"], joined);
    let with_gaps = r#"text = "{B1} {D1} {C1}\n{D2}\n{B2} {C2}""#;
    assert_has(&address(&format!("{{ {with_gaps} }}")).err, &["the cell for `address` is empty", "D1, D2"]);
    let optional = address(&format!("{{ {with_gaps}, optional = true }}"));
    assert_lacks(&optional.err, &["is empty"]);
    assert_eq!(optional.json()["customer"]["address"], joined);
    let json = fact(sheet, "\"23 °C\"", "{ text = \"({B3} ± {C3}) °C\" }").json();
    assert_eq!(json["environment"]["temperature"], "(23.0 ± 2) °C");
    address("{ text = \"{B1} {C1\" }").fails(&["brace is not closed"]);
}

#[test]
fn a_pointer_takes_a_part_of_a_cell() {
    let number =
        |keys: &str| fact("Certificate no. T 7/26, page 2", "\"K-1\"", &format!("{{ cell = \"A1\", {keys} }}"));
    assert_eq!(number("after = \"no.\", before = \",\"").json()["certificate"]["number"], "T 7/26");
    assert_eq!(number("after = \"page\"").json()["certificate"]["number"], "2");
    let json = fact("Kept at 22.5 °C.", "\"23 °C\"", "{ cell = \"A1\", after = \"at\", before = \".\" }").json();
    assert_eq!(json["environment"]["temperature"], "22.5 °C");
    number("after = \"No.\"").fails(&["`No.` is not in `Certificate no. T 7/26, page 2`", "A1"]);
    number("after = \"page\", before = \",\"").fails(&["`,` is not in"]);
}

#[test]
fn an_empty_value_does_not_take_the_next_label() {
    let sheet = "Serial no. | : | | Humidity\nCertificate no. | <required> | T-7\nAir | note | 23 | °C";
    let run = fact(sheet, "\"S-1\"", "{ label = \"Serial no.\" }");
    assert_has(&run.err, &["the cell for `serial` is empty", "`Humidity` in S!D1"]);
    let run = fact(sheet.rsplit_once('\n').unwrap().0, "\"S-1\"", "{ label = \"Serial no.\" }");
    assert!(run.json()["item"]["serial"].is_null());
    let json = fact(sheet, "\"K-1\"", "{ label = \"Certificate no.\", column = \"C\" }").json();
    assert_eq!(json["certificate"]["number"], "T-7");
    let json = fact(sheet, "\"23 °C\"", "{ label = \"Air\", column = \"C\" }").json();
    assert_eq!(json["environment"]["temperature"], "23 °C");
    fact(sheet, "\"K-1\"", "{ cell = \"A1\", column = \"C\" }").fails(&["goes with a `label`"]);
}

#[test]
fn a_missing_label_names_its_sheet_and_a_longer_one() {
    fact("Objekt/Object | Meter\n## Raw\nObjekt", "\"Test item\"", "{ label = \"Objekt\", sheet = \"S\" }")
        .fails(&["is not in own.xlsx, sheet \"S\"", "`Objekt/Object` (S!A1)"]);
}

#[test]
fn each_sheet_may_define_a_name() {
    let names = r#"</sheets><definedNames><definedName name="N" localSheetId="0">S!$A$1</definedName><definedName name="N" localSheetId="1">T!$A$1</definedName></definedNames>"#;
    let run = |pointer: &str| {
        lab("x", POINT)
            .write("own.xlsx", patched(&xlsx("## S\nfirst\n## T\nsecond"), "</sheets>", names))
            .edit("own.layout.toml", "\"S-1\"", pointer)
            .run("check own.xlsx --json")
    };
    assert_eq!(run("{ defined_name = \"N\", sheet = \"T\" }").json()["item"]["serial"], "second");
    assert_eq!(run("{ defined_name = \"S!N\" }").json()["item"]["serial"], "first");
    run("{ defined_name = \"N\" }").fails(&["more than once", "`sheet`"]);
}

#[test]
fn a_lab_may_name_the_months() {
    let run = |months: &str| {
        lab("2 marca 2026", &format!("{POINT}\n[workbook]\n{months}"))
            .edit("own.layout.toml", "2026-03-02", "{ cell = \"A1\" }")
            .run("check own.xlsx --json")
    };
    run("").fails(&["`marca` is not known as a month", "`months`"]);
    run("months = [\"marca\"]").fails(&["twelve different names"]);
    let polish = "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia";
    let json = run(&format!("months = {:?}", polish.split(' ').collect::<Vec<_>>())).json();
    assert_eq!(json["certificate"]["calibrated"], "2026-03-02");
}

#[test]
fn the_labs_own_figure_stands_beside_both_values() {
    let run = |keys: [&str; 3]| {
        let fields = format!("{} = \"A\", {} = \"B\", {} = \"C\"", keys[0], keys[1], keys[2]);
        table("1 | 1.021 | 0.02\n2 | 2.031 | 0.03", "uncertainty = 0.012", &fields).run("check own.xlsx").ok()
    };
    for keys in [["indication", "reference", "correction"], ["nominal", "measured", "error"]] {
        let agreed = run(keys);
        assert_has(&agreed.out, &[keys[0], keys[1], keys[2], "1.021 V", "0.020 V", "0.030 V"]);
        assert_lacks(&agreed.err, &["agree"]);
    }
    let wrong_sign = run(["indication", "reference", "error"]).err;
    assert_eq!(wrong_sign.matches("does not agree").count(), 1);
    assert_has(&wrong_sign, &["at 2 points", "they give -0.021 V"]);
}

#[test]
fn a_stated_uncertainty_gains_no_digit() {
    let rows = "50.123 | 0.007\n60.456 | 0.011\n-20 | 4\n1.23456 | 0.01234\n1 | 0.007@0.0000";
    let lab = table(rows, "digits = \"as-stated\"", "measured = \"A\", uncertainty = \"B\"");
    let json = lab.run("check own.xlsx --json").json();
    assert_eq!(results(&json), ["50.123 0.007", "60.456 0.011", "-20 4", "1.235 0.012", "1.0000 0.0070"]);
    let page = printed(&format!("digits = \"as-stated\"\n{POINT}"));
    assert_has(&squeezed(&page), &[&squeezed("at most two significant digits")]);
}

#[test]
fn one_cause_gives_one_message() {
    let errors =
        |rows: &str, fields: &str| table(rows, "uncertainty = 0.1", fields).run("check own.xlsx").fails(&[]).err;
    let of_form = errors(&"1 | 2\n".repeat(6), "reference = \"A\", measured = \"B\"");
    assert_eq!(of_form.matches("cannot be evaluated").count(), 1);
    assert_has(&of_form, &["5 more places"]);
    let of_cells = errors("1 | 1\n2 | open\n3 | open\n4 | short", "reference = \"A\", indication = \"B\"");
    assert_eq!(["`open`", "`short`", "cell B3"].map(|part| of_cells.matches(part).count()), [1, 1, 1], "{of_cells}");
}

#[test]
fn check_shows_the_columns_of_the_page() {
    let settings = "uncertainty = 0.012\nlimits = \"0.9 .. 1.1\"\nshow_statistics = true";
    let lab =
        table("50 | 1.001 | 1.003", settings, "extra.frequency = { at = \"A\", unit = \"Hz\" }, measured = \"B:C\"");
    assert_has(&lab.run("check own.xlsx").ok().out, &["frequency", "50 Hz", " n ", " s ", "limits", "0.9"]);
}

#[test]
fn a_workbook_without_a_layout_is_told_how_to_get_one() {
    Lab::new()
        .write("own.xlsx", xlsx("## S\n1"))
        .run("check own.xlsx")
        .fails(&["calcert layout own.xlsx -o own.layout.toml"]);
}

#[test]
fn a_tolerance_is_not_padded_under_a_prefix() {
    let series = "unit = \"Ω\"\npoints = [\n{ nominal = 1, measured = 1.001, uncertainty = 0.0012, tolerance = 0.02 },\n{ nominal = 10000000, measured = 10002000, uncertainty = 150000, tolerance = 2000000 }]";
    assert_has(&squeezed(&printed(series)), &["±2M"]);
    assert_eq!(evaluated(series)["series"][0]["points"][1]["conformity"]["tolerance"], "2000000");
}

#[test]
fn dashes_are_empty_on_purpose() {
    let lab = Lab::new();
    let layout = job(SERIES).replace("serial =", "manufacturer = { label = \"Maker\" }\nserial =");
    lab.write("own.xlsx", xlsx("## S\nMaker | ---")).write("own.layout.toml", layout);
    assert_eq!(lab.run("check own.xlsx --json").json()["warnings"], serde_json::json!([]));
}
