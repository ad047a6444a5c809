//! Tables in labs' own workbooks: several for a series, chosen rows, marks and other sheets.

use crate::sheets::{CERTIFICATE, xlsx};
use crate::support::*;

fn check(sheet: &str, series: &str, flags: &str) -> Run {
    let lab = Lab::new();
    lab.write("own.xlsx", xlsx(&format!("## S\n{sheet}")));
    lab.write("own.layout.toml", job(&format!("unit = \"V\"\nuncertainty = 0.012\n{series}")));
    lab.run(&format!("check own.xlsx{flags}"))
}

fn run(sheet: &str, series: &str) -> Run {
    check(sheet, series, "")
}

/// The results, which must come without a warning.
#[track_caller]
fn read(sheet: &str, series: &str) -> Vec<String> {
    assert_lacks(&run(sheet, series).ok().err, &["warning"]);
    results(&check(sheet, series, " --json").json()).iter().map(|result| result.replace(" 0.012", "")).collect()
}

#[test]
fn halves_side_by_side_share_their_description() {
    let sheet = "x | y | | x | y\n1 | 0.91 | | 3 | 0.93\n2 | 0.92 | | 4 | 0.94";
    let shared = "[table]\nrows = \"2:3\"\nfields = { label = \"A\", measured = \"B\" }";
    let halves =
        format!("[[series.table]]\n[[series.table]]\nfields = {{ label = \"D\", measured = \"E\" }}\n{shared}");
    assert_eq!(read(sheet, &halves), ["0.910", "0.920", "0.930", "0.940"]);
    assert_eq!(check(sheet, &halves, " --json").json()["series"].as_array().unwrap().len(), 1);
    run(sheet, &format!("[[series.table]]\n[[series.table]]\n{shared}")).fails(&["two tables", "cell B2"]);
    assert_eq!(read(sheet, &format!("points = [{{ measured = 1 }}]\n{shared}")), ["1.000"]);
}

#[test]
fn numbers_under_a_merged_header_are_no_point() {
    let sheet = "Results\nPoint | Reading | < | <\n^ | 1 | 2 | 3\na | 10.01 | 10.02 | 10.03";
    let table = "table = { below = \"Results\", fields = { label = \"A\", measured = \"B:D\" } }";
    assert_eq!(read(sheet, table), ["10.020"]);
    assert_has(&run(&sheet.replace('^', ""), table).ok().err, &["may only number the readings"]);
}

#[test]
fn a_title_repeats_only_above_the_same_header() {
    let page = |header: &str, error: &str| format!("Step 0.1 V\nNominal | {header}\n1 | {error}\n");
    let (same, other) =
        (page("Error", "0.01") + &page("Error", "0.02"), page("Error", "0.01") + &page("Drift", "0.02"));
    for (until, end) in [("", ""), ("until = \"Notes\",", "Notes")] {
        let table =
            format!("table = {{ below = \"Step 0.1 V\", {until} fields = {{ nominal = \"A\", error = \"B\" }} }}");
        assert_eq!(read(&format!("{same}{end}"), &table), ["0.010", "0.020"]);
        run(&format!("{other}{end}"), &table).fails(&["is found in both", "row 4"]);
    }
}

#[test]
fn a_row_of_units_counts() {
    let table = "table = { below = \"Wavelength\", fields = { extra.wavelength = { at = \"A\", unit_at = \"header\" }, measured = \"B\" } }";
    let sheet = |unit: &str| format!("Wavelength | Factor\n(nm) | {unit}\n400 | 912");
    assert_has(&check(&sheet(""), table, " --json").ok().out, &["400 nm"]);
    assert_eq!(read(&sheet("mV"), table), ["0.912"]);
    assert_eq!(read(&sheet("/ mV"), table), ["0.912"]);
    assert_eq!(read(&sheet("( ± mV )"), table), ["0.912"]);
    assert_lacks(&run(&sheet("/ V"), table).ok().err, &["the header says"]);
    assert_has(&run(&sheet("kg"), table).ok().err, &["the header says `kg`", "cell B2"]);
}

#[test]
fn no_false_warnings() {
    let across = "table = { columns = \"C:D\", fields = { reference = 1, indication = 2 } }";
    assert_eq!(read("Reference | 1 2 | 1 | 2\nIndication | 1.01 2.02 | 1.01 | 2.02", across), ["0.010", "0.020"]);
    let table = |field: &str| format!("table = {{ rows = \"2:2\", fields = {{ measured = {field} }} }}");
    assert_has(&run("E(T)\n1.5", &table("\"A\"")).ok().err, &["if it names no unit, unit = \"V\""]);
    assert_eq!(read("E(T)\n1.5", &table("{ at = \"A\", unit = \"V\" }")), ["1.500"]);
}

#[test]
fn rows_are_chosen_by_a_key() {
    let sheet = "r | 1\ntau | 2\n^ | 3\n| 4\nx | 5";
    let table =
        |key: &str| format!("table = {{ rows = \"1:\", where = {{ A = {key} }}, fields = {{ measured = \"B\" }} }}");
    assert_eq!(read(sheet, &table("{ is = \"tau\", fill_down = true }")), ["2.000", "3.000", "4.000"]);
    assert_eq!(read(sheet, &table("[\"r\", \"\"]")), ["1.000", "4.000"]);
    assert_has(&run(sheet, &table("\"tau\"")).ok().err, &["key is empty, 1 in all", "cell A4"]);
    run(sheet, &table("\"t\"")).fails(&["no point with `t`", "`r`, `tau`, `x`"]);
}

#[test]
fn marks_are_explained_or_warned_of() {
    let table = |marks: &str| {
        format!(
            "table = {{ rows = \"2:\", {marks} fields = {{ nominal = {{ at = \"A\", unit_at = \"B\" }}, error = \"C\" }} }}"
        )
    };
    let sheet = "Point | Unit | Error\n1 | V | 0.001\n2 | V* | 0.002\n3 | V | 0.003 | | *";
    let warned = run(sheet, &table("")).ok().err;
    assert_has(&warned, &["the mark `*` at 2 points", "cell B3"]);
    assert_eq!(warned.matches("warning").count(), 1);
    assert_eq!(read(sheet, &table("marks = { \"*\" = {} },")).len(), 3);
    let marked = table("marks = { \"*\" = { uncertainty = 0.055 } },");
    assert_eq!(
        read(&sheet.replace("0.001", "0.001*").replace("V*", "V"), &marked),
        ["0.001 0.055", "0.002", "0.003 0.055"]
    );
    assert_eq!(read("Point | Unit | Error [V*]\n1 | V | 0.001", &marked), ["0.001 0.055"]);
    let outside = check(sheet, &table("marks = { \"*\" = { accredited = false } },"), " --json").json();
    assert_eq!(points(&outside).map(|point| point["accredited"] == false).collect::<Vec<_>>(), [false, true, true]);
}

#[test]
fn a_field_on_another_sheet() {
    let sheet = "1 | 1.001\n2 | 2.002\n## Budget\nPoint | U [mV]\n2@0.0 | 22\n1 | 11";
    let table = |pairing: &str| {
        format!(
            "table = {{ sheet = \"S\", rows = \"1:\", fields = {{ reference = \"A\", indication = \"B\", uncertainty = {{ sheet = \"Budget\", at = \"B\", unit_at = \"header\", {pairing} }} }} }}"
        )
    };
    let by_key = table("match = { here = \"A\", there = \"A\" }");
    assert_eq!(read(sheet, &by_key), ["0.001 0.011", "0.002 0.022"]);
    assert_eq!(read(sheet, &table("rows = \"2:\"")), ["0.001 0.022", "0.002 0.011"]);
    run(sheet, &table("rows = \"2:2\"")).fails(&["2 of points, but 1 of `uncertainty`"]);
    run(&format!("{sheet}\n1 | 33"), &by_key).fails(&["`1` stands twice", "cell A4"]);
    run(&format!("3 | 3.003\n{sheet}"), &by_key).fails(&["the key `3` is not in", "cell A1"]);
}

#[test]
fn texts_are_mapped_and_remarks_printed() {
    let table = "table = { rows = \"1:\", fields = { measured = \"A\", remarks = { at = \"B\", map = { \"i.O.\" = \"sound\" } } } }";
    assert_has(&check("1 | I.O.\n2 | 7", table, " --json").ok().out, &["sound"]);
    run("1 | n.i.O.", table).fails(&["`n.i.O.` is not in the `map`", "cell B1"]);

    let lab = Lab::new();
    let sheet = "## S\nunit | V\nlabel | measured | uncertainty | Remarks\na* | 1 | 0.012 | drifts";
    lab.write("native.xlsx", xlsx(&format!("{CERTIFICATE}{sheet}")));
    assert_has(&lab.run("check native.xlsx --json").ok().out, &["drifts"]);
    assert_has(&lab.run("check native.xlsx").ok().err, &["the mark `*` at 1 point"]);
}
