//! A cell means what its number format shows.

use serde_json::Value;

use crate::sheets::{CERTIFICATE, patched, xlsx};
use crate::support::*;

fn run(workbook: Vec<u8>) -> Run {
    Lab::new().write("job.xlsx", workbook).run("check job.xlsx --json")
}

fn book(series: &str) -> Vec<u8> {
    xlsx(&format!("{CERTIFICATE}## S\n{series}"))
}

/// The result for one measured value in volts.
fn measured(cell: &str) -> Run {
    run(book(&format!("unit | V\nmeasured | U\n{cell} | 0.011")))
}

fn model(cell: &str) -> Value {
    let sheets = format!("{CERTIFICATE}item.model | {cell}\n## S\nmeasured [V] | U\n1 | 0.1");
    run(xlsx(&sheets)).json()["item"]["model"].take()
}

#[test]
fn facts_are_the_text_that_the_cell_shows() {
    for (cell, shown) in [
        ("30@\"K-2026-\"0000", "K-2026-0030"),
        ("1234567@###\\-####", "123-4567"),
        ("0.5@# ?/?", "1/2"),
        ("'4711@\"QA-\"@", "QA-4711"),
        ("=AVERAGE(23,23,23.1)>23.0333333333333@0.0\" °C\"", "23.0 °C"),
        ("=10.1-10>0.0999999999999996", "0.1"),
        ("123456789012", "123456789012"),
        ("46082@yyyy\\-mm", "2026-03"),
        ("46085@dd\\.mm\\.yyyy", "04.03.2026"),
        ("46085@[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2026-03-04"),
        ("1@[=1]\"yes\";\"no\"", "yes"),
    ] {
        assert_eq!(model(cell), shown, "{cell}");
    }
}

#[test]
fn extra_columns_are_as_shown_and_readings_keep_their_digits() {
    let json = run(book("measured [V] | U | extra.t\n1.2345@0.0 | 0.0011 | =70/3>23.3333333333333@0.0")).json();
    assert_eq!(results(&json), ["1.2345 0.0011"]);
    assert_has(&json["series"][0]["points"][0].to_string(), &["\"23.3\""]);
}

#[test]
fn a_reading_is_what_its_section_shows() {
    for (cell, value) in [
        ("10.01@[Red][>10.05]0.000\" V\";0.000\" V\"", "10.010"),
        ("-1500@0\" V\";-0\" mV\"", "-1.500"),
        ("1502@0.000,", "1.502"),
        ("1500@0\"㎷\"", "1.500"),
        ("'1500@@\" mV\"", "1.500"),
        ("0@0.0;-0.0;\"-\"", "0.000"),
    ] {
        assert_eq!(results(&measured(cell).json()), [format!("{value} 0.011")], "{cell}");
    }
    let percent = run(book("unit | V\nmeasured | U\n10 | 0.0011@[=0]\"-\";0.00%"));
    assert_eq!(results(&percent.json()), ["10.000 0.011"]);
    let seconds = run(book("unit | °\nmeasured | U\n30 | 9@0.0\"″\""));
    assert_eq!(results(&seconds.json()), ["30.0000 0.0025"]);
}

#[test]
fn a_cell_that_shows_something_else_is_named() {
    for (cell, message) in [
        ("-1.5@0.0;0.0", "shows `1.5` but holds `-1.5`"),
        ("5@0.0\"×10⁻⁶\"", "shows `5.0×10⁻⁶` but holds `5`"),
        ("5.4@\"< \"0", "shows `< 5` but holds `5.4`"),
        ("=1-1>0@0.0;-0.0;\"-\"", "shows `-` but holds `0`"),
        ("5@;;;", "looks empty"),
        ("'5@;;;", "looks empty"),
        ("5@[>4]\"OL\";0", "`OL` is not a number"),
        ("5@[Mauve]0", "cannot tell what the cell's format `[Mauve]0` shows"),
    ] {
        measured(cell).fails(&[message, "cell A3"]);
    }
}

#[test]
fn a_percentage_of_full_scale_stays_one() {
    for (header, cell) in [("", "0.005@0.0%\" FS\""), ("[bar]", "0.005@0.0%\" FS\""), ("[% FS]", "0.005@0.0%")] {
        let settings = "unit | bar\nfull_scale | 10\ndecision_rule | simple";
        let table = format!("reference | indication | U | tolerance {header}\n1 | 1.02 | 0.001 | {cell}");
        let json = run(book(&format!("{settings}\n{table}"))).json();
        assert_has(&json["series"][0]["points"][0].to_string(), &["\"0.05", "\"pass\""]);
    }
}

#[test]
fn built_in_formats_of_other_locales() {
    let workbook = book("unit | V\nmeasured | U\n10 | 0.0011@0.00%");
    let with_id = |id: u32| run(patched(&workbook, "<xf numFmtId=\"166\"", &format!("<xf numFmtId=\"{id}\"")));
    // ECMA-376 part 1, 18.8.30: 68 is the Thai t0.00%, and 57 an East Asian date.
    assert_eq!(results(&with_id(68).json()), ["10.000 0.011"]);
    with_id(57).fails(&["formatted as a date"]);
    with_id(100).fails(&["cannot tell what the cell's format"]);
}

#[test]
fn a_nominal_value_from_a_formula_is_as_if_typed() {
    let point = |nominal: &str| {
        let json = run(book(&format!("unit | V\nnominal | measured | U\n{nominal} | 0.31 | 0.11"))).json();
        json["series"][0]["points"][0].clone()
    };
    for (formula, typed) in [
        ("=0.1*3>0.30000000000000004", "0.3"),
        ("=10.1-10>0.0999999999999996@0.000", "0.1@0.000"),
        ("=5/16>0.3125", "0.3125"),
    ] {
        assert_eq!(point(formula), point(typed), "{formula}");
    }
    assert_lacks(&point("=1/3>0.333333333333333").to_string(), &["\"0.33333333333333"]);
}
