//! The shapes of labs' own workbooks.

use serde_json::Value;

use crate::sheets::xlsx;
use crate::support::*;

fn lab(sheet: &str, series: &str) -> Lab {
    let lab = Lab::new();
    lab.write("own.xlsx", xlsx(&format!("## Report\n{sheet}"))).write("own.layout.toml", job(series));
    lab
}

#[track_caller]
fn read(sheet: &str, series: &str) -> Value {
    lab(sheet, series).run("check own.xlsx --json").json()
}

const TABLE: &str = "unit = \"V\"\nuncertainty = 0.11\ntable = { rows = \"9:\", fields = { measured = \"A\" } }";

fn with_facts(rows: &str, edits: &[(&str, &str)]) -> Run {
    let lab = lab(&format!("{rows}{}1", "\n".repeat(9 - rows.lines().count())), TABLE);
    for (from, to) in edits {
        lab.edit("own.layout.toml", from, to);
    }
    lab.run("check own.xlsx --json")
}

#[test]
fn facts_by_cell_and_beside_a_label() {
    let json = with_facts("No. | | : | K-9\nSERIAL\u{a0}no: | : 004711 | Model: | X\nDays | '03/02/2026 - 03/25/2026 | Issued: 04/01/2026\nCustomer | Order: | Next:\nFirm", &[
        ("\"K-1\"", "{ label = \"no.\" }\norder = { label = \"Order\", default = \"none\" }"),
        ("\"S-1\"", "{ sheet = \" REPORT\", label = \"Serial no\" }\nmodel = { cell = \"Report!$D$2\" }"),
        ("2026-03-02", "{ label = \"Days\" }"),
        ("2026-03-04", "{ label = \"Issued\" }"),
        ("\"Test Customer\"", "{ label = \"Customer\", below = true }"),
    ])
    .json();
    let (certificate, item) = (&json["certificate"], &json["item"]);
    assert_eq!(
        [&certificate["number"], &certificate["order"], &item["serial"], &item["model"], &json["customer"]["name"]],
        ["K-9", "none", "004711", "X", "Firm"]
    );
    // The 25th settles the order of the other dates.
    assert_eq!([&certificate["calibrated"], &certificate["issued"]], ["2026-03-02", "2026-04-01"]);
}

#[test]
fn facts_are_never_guessed() {
    with_facts("No. | K-1\nNo. | K-2", &[("\"K-1\"", "{ label = \"No.\" }")])
        .fails(&["found 2 times", "Report!A1, Report!A2"]);
    with_facts("Numbr | K-1", &[("\"K-1\"", "{ label = \"Number\" }")])
        .fails(&["label `Number` is not in own.xlsx", "did you mean `Numbr`?"]);
    with_facts("'03/02/2026", &[("2026-03-02", "{ cell = \"A1\" }")]).fails(&[
        "could be 2026-02-03 or 2026-03-02",
        "cell A1",
        "add dates =",
    ]);
    with_facts("x", &[("\"K-1\"", "{ cell = \"Reprot!A1\" }")]).fails(&["no sheet `Reprot`", "own.layout.toml:2"]);
    with_facts("x", &[("\"K-1\"", "{ cell = \"A0\" }")]).fails(&["`A0` is not a cell"]);
    with_facts("x", &[("\"K-1\"", "{ defined_name = \"N\" }")]).fails(&["no defined name `N`"]);
    with_facts("x", &[("\"K-1\"", "{ cell = \"C1\" }")])
        .fails(&["the cell for `number` is empty", "`certificate.number` is missing"]);
    with_facts("x", &[("rows =", "row =")]).fails(&["did you mean `rows`?"]);
    with_facts("x", &[("\"9:\"", "\"9:3\"")]).fails(&["not a range of rows"]);
    with_facts("x", &[("measured =", "label =")]).fails(&["no field of readings"]);
}

#[test]
fn tables_stacked_and_side_by_side_between_texts() {
    let sheet = "Voltage | | | Current\nSet | Read [mV] | | Set | Read in mA\n1 | 1010 | | 1 | 1020\n2 | 2010 | | 2 | 2020\nEnd | | | 3 | 3020\nMore | | | End\n5 | 5030";
    let series = |start: &str, until: &str, columns: [&str; 2], unit: &str| {
        format!(
            "unit = \"{unit}\"\nuncertainty = 0.011\ntable = {{ below = \"{start}\", {until} fields = {{ reference = \"{}\", indication = {{ at = {} }} }} }}\n",
            columns[0], columns[1]
        )
    };
    let all = [
        series("Voltage", "until = \"End\",", ["A", "\"B\", unit_at = \"header\""], "V"),
        series("Current", "until = \"End\",", ["D", "\"E\", unit_at = \"E2\""], "A"),
        series("More", "", ["A", "\"B\", unit = \"mV\""], "V"),
    ];
    let values: Vec<String> =
        results(&read(sheet, &all.join("[[series]]\n"))).iter().map(|result| result.replace(" 0.011", "")).collect();
    assert_eq!(values, ["0.010", "0.010", "0.020", "0.020", "0.020", "0.030"]);
    lab(sheet, &series("End", "", ["G", "\"H\""], "V")).run("check own.xlsx").fails(&["`End` is found in both"]);
    lab(sheet, &series("Power", "", ["A", "\"B\""], "V")).run("check own.xlsx").fails(&["`Power` is not in own.xlsx"]);
}

#[test]
fn page_breaks_empty_rows_and_dashes_are_skipped_with_a_reason() {
    let head = "DC voltage | < | < | <\nNo. | Set | Readings | <\n^ | ^ | first | second\n";
    let sheet = format!(
        "{head}1 | 1 | 1.01 | 1.03\n2\n| Page 1 of 2\n{head}3 | 2 | 2.03 | '---\n4 | '--- | '--- | '---\n\nRemarks"
    );
    let series = "unit = \"V\"\nuncertainty = 0.011\ntable = { below = \"DC voltage\", until = \"Remarks\", skip = [\"Page\"], fields = { label = \"A\", reference = \"B\", indication = \"C:D\" } }";
    assert_eq!(results(&read(&sheet, series)), ["0.020 0.011", "0.030 0.011"]);
    assert_has(
        &lab(&sheet, series).run("check own.xlsx --explain").ok().out,
        &[
            "row 5: skipped, no readings",
            "row 6: skipped, `skip` names it",
            "row 8: skipped, it repeats the title or the header",
            "row 11: skipped, no readings",
            "1.01 V [Report!C4], 1.03 V [Report!D4]",
        ],
    );
    lab(&sheet, &series.replace("skip = [\"Page\"],", ""))
        .run("check own.xlsx")
        .fails(&["`Page 1 of 2` is not a number", "cell B6"]);
    lab(&sheet, &series.replace("[\"Page\"]", "true")).run("check own.xlsx").fails(&["skips no row"]);
}

#[test]
fn readings_down_in_blocks() {
    let series = |block: &str| {
        format!(
            "unit = \"V\"\ntable = {{ rows = \"1:\", block = {block}, fields = {{ reference = \"A\", indication = \"B\", uncertainty = \"C\" }} }}"
        )
    };
    let even = "1 | 1.01\n^ | 1.02\n^ | 1.06 | 0.011\n\n2 | 2.01 | 0.022\n2 | 2.02\n2 | 2.03";
    assert_eq!(results(&read(even, &series("3"))), ["0.030 0.011", "0.020 0.022"]);
    assert_eq!(
        results(&read("1 | 1.01 | 0.011\n| 1.05\n2 | 2.01 | 0.022\n| 2.02\n| 2.03", &series("\"reference\""))),
        ["0.030 0.011", "0.020 0.022"]
    );
    lab("1 | 1.01 | 0.011\n2 | 2.01 | 0.022", &series("2")).run("check own.xlsx").fails(&["two values for one point"]);
}

#[test]
fn units_by_row_ranges_filled_down_and_a_key_column() {
    let sheet = "DC | 200 | mV | 100 | mV* | 100.03 | 12 | µV | 0\n| | | 1.5 | V | 1.5004 | 0.12 | mV¹⁾ | 0\nAC | 2 | V | 1 | V | 1.002 | 1.2 | mV | 50\nDC | | | 2 | V | 2.001 | 1.2 | mV | 0";
    let series = r#"title = "Voltage"
        [series.table]
        rows = "1:4"
        split_by = "A"
        [series.table.fields]
        extra.range = { at = "B", unit_at = "C", fill_down = true }
        extra.frequency = { at = "I", unit = "Hz" }
        reference = "D"
        unit = "E"
        indication = "F"
        uncertainty = { at = "G", unit_at = "H" }"#;
    let lab = lab(sheet, series);
    let json = lab.run("check own.xlsx --json").json();
    assert_eq!(results(&json), ["0.030 0.012", "0.00040 0.00012", "0.0010 0.0012", "0.0020 0.0012"]);
    assert_eq!([&json["series"][0]["title"], &json["series"][1]["title"]], ["Voltage: DC", "Voltage: AC"]);
    lab.run("build own.xlsx").ok();
    assert_has(
        &lab.pages("out/K-1.pdf").concat(),
        &["Range Frequency", "200 mV 0 Hz 100 mV 100.03 mV 0.030 mV 0.012 mV", "200 mV 0 Hz 1.5 V"],
    );
    lab.write(
        "own.xlsx",
        xlsx(&format!("## Report\n{}", sheet.replace("| V | 1.5004", "| | 1.5004").replace("12 | µV", "12 |"))),
    );
    lab.run("check own.xlsx").fails(&["it has no `unit`", "cell E2", "the unit's cell is empty", "cell H1"]);
}

#[test]
fn the_labs_own_results_with_text_numbers_and_formulas() {
    let sheet = "'1.000 | '−0,0344 | '0,0012 % | '2,28 | 10\n2000 | =0.1+0.2>0.30000000000000004 | 0.00006@0.000% | 2 | ∞ | =1/0>#DIV/0!";
    let json = read(
        sheet,
        "unit = \"g\"\ntable = { rows = \"1:2\", fields = { nominal = \"A\", correction = \"B\", uncertainty = \"C\", k = \"D\", dof = \"E\" } }",
    );
    assert_eq!(results(&json), ["-0.034 0.012", "0.30 0.12"]);
    assert_eq!(
        points(&json)
            .flat_map(|point| [&point["nominal"]["value"], &point["result"]["k"], &point["result"]["dof"]])
            .collect::<Vec<_>>(),
        ["1000", "2.28", "10", "2000", "2", "∞"]
    );
}

#[test]
fn a_point_just_outside_a_fixed_range_is_warned_of() {
    let run = lab("1\n2\n3", &TABLE.replace("9:", "1:2")).run("check own.xlsx").ok();
    assert_has(&run.err, &["row 3 looks like a point"]);
}

#[test]
fn a_layout_is_chosen_by_flag_by_name_or_by_pattern() {
    let lab = Lab::with("[[layouts]]\nfiles = \"dmm-*\"\nlayout = \"forms/dmm.toml\"");
    let layout = |number: &str| job(&TABLE.replace("9:", "1:")).replace("K-1", number);
    lab.write("in/DMM-17.xlsx", xlsx("## S\n1"))
        .write("in/dmm-18.csv", "1\n")
        .write("forms/dmm.toml", layout("pattern"))
        .write("flag.toml", layout("flag"));
    let number = |arguments: &str| lab.run(&format!("check --json {arguments}")).json()["certificate"]["number"].take();
    assert_eq!([number("in/DMM-17.xlsx"), number("in/dmm-18.csv forms")], ["pattern"; 2]);
    lab.write("in/DMM-17.layout.toml", layout("beside"));
    assert_eq!([number("in/DMM-17.xlsx"), number("in/DMM-17.xlsx --layout flag.toml")], ["beside", "flag"]);
}

#[test]
fn a_header_may_number_its_readings_but_a_faulty_point_is_no_header() {
    let series = "unit = \"V\"\nuncertainty = 0.011\ntable = { below = \"Set\", fields = { reference = \"A\", indication = \"B:C\" } }";
    assert_eq!(results(&read("Set | Readings | <\n^ | 1 | 2\n1 | 1.01 | 1.03", series)), ["0.020 0.011"]);
    lab("Set | Readings\nopen | OL | OL\n1 | 1.01 | 1.03", series)
        .run("check own.xlsx")
        .fails(&["`OL` is not a number"]);
}

#[test]
fn a_layout_that_may_not_fit_is_warned_of() {
    let warnings = |sheet: &str, table: &str| {
        let series = format!(
            "unit = \"V\"\nuncertainty = 0.011\ntable = {{ {table}, fields = {{ reference = \"B\", indication = \"C:D\" }} }}"
        );
        lab(sheet, &series).run("check own.xlsx").ok().err
    };
    assert_has(
        &warnings("| Set | Read [mV]\n| 1 | 1", "rows = \"2:\""),
        &["header says `mV`, but the numbers below it are read in `V`"],
    );
    assert_has(
        &warnings("| 1 | 1\nPage 3 of the manual | 2 | 2", "rows = \"1:\", skip = \"Page\""),
        &["although it has readings"],
    );
    assert_has(
        &warnings("| Set | Read\n| 1 | 1\nAC\n| Set | Read\n| 2 | 2", "rows = \"2:\""),
        &["`AC` stands before a repeated header"],
    );
    assert_has(
        &warnings("| 1 | 1\n| | 1\n| 2 | 2\n| | 2\n| | 3\n| | 3", "rows = \"1:\", block = \"reference\""),
        &["rows 3–6 are read as one point"],
    );
    assert_has(&warnings("| 1 | 1 | | 1\n| 2 | 2 | | 2", "rows = \"1:\""), &["empty at every point"]);
    assert_has(
        &with_facts("Serial | | Customer | Firm", &[("\"S-1\"", "{ label = \"Serial\" }")]).ok().err,
        &["`Customer` is taken as the value of `Serial`"],
    );
    assert_eq!(
        with_facts("Room | 23.1 | °C", &[("\"23 °C\"", "{ label = \"Room\" }")]).json()["environment"]["temperature"],
        "23.1 °C"
    );
}
