//! What a workbook's file says besides its values: fonts, rules, placeholders, links and protection.

use std::io::{Cursor, Write};

use crate::sheets::{CERTIFICATE, patched, xlsx};
use crate::support::*;

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(repository(&format!("tests/workbooks/readers/{name}"))).unwrap()
}

/// Checks a workbook whose pointer gives the one reading of a point.
fn reading(workbook: Vec<u8>, pointer: &str) -> Run {
    let series = format!("unit = \"V\"\nuncertainty = 0.0012\npoints = [{{ measured = {{ {pointer} }} }}]");
    Lab::new().write("book.xlsx", workbook).write("book.layout.toml", job(&series)).run("check book.xlsx --json")
}

#[track_caller]
fn value(run: Run) -> String {
    run.json()["series"][0]["points"][0]["result"]["value"].as_str().unwrap().into()
}

fn native(rows: &str) -> Vec<u8> {
    xlsx(&format!("{CERTIFICATE}## S\nmeasured [V] | U\n{rows}"))
}

fn check(workbook: Vec<u8>) -> Run {
    Lab::new().write("job.xlsx", workbook).run("check job.xlsx --json")
}

#[test]
fn fonts_and_rules_reach_the_result() {
    for format in ["xlsx", "xls", "ods", "xlsb"] {
        let read = |label: &str| reading(fixture(&format!("shown.{format}")), &format!("label = \"{label}\""));
        assert_eq!(value(read("rule beside")), "0.0120");
        read("struck number").fails(&["the cell is struck out", "cell B"]);
        read("power").fails(&["`10³`"]);
    }
    assert_eq!(value(reading(fixture("shown.xlsx"), "label = \"factor\"")), "0.0020");
}

#[test]
fn a_struck_out_row_is_not_passed_over() {
    let plain = native("1.5@0.0000 | 0.1@0.0000\n2 | 0.1\n3.5@0.0000 | 0.1@0.0000");
    let with_font = patched(&plain, "</font></fonts>", "</font><font><strike/></font></fonts>");
    let struck = patched(&with_font, r#"numFmtId="165" fontId="0""#, r#"numFmtId="165" fontId="1""#);
    check(struck).fails(&["struck out", "cell A2", "cell A4"]);
}

#[test]
fn a_placeholder_is_told_from_a_true_zero() {
    let read = |cells: &str| reading(xlsx(&format!("## S\n{cells}")), "cell = \"A1\"");
    for placeholder in [
        "=AVERAGE(B1:C1)>0 | 0.0051 | 0.0053",
        "=AVERAGE(B1:C1)>0 | 0.0051 | 0.0053 | =B1*2>0.0102",
        "=STDEV(B1:C1)>0 | 0.0051 | 0.0053",
        "=B1*2>0 | =C1+1>0 | 1",
    ] {
        read(placeholder).fails(&["formula has no saved value", "cell A1"]);
    }
    for zero in ["=B1-C1>0 | 5 | 5", "=SUM(B1:C1)-0.3>0 | 0.1 | 0.2", "=STDEV(B1:C1)>0 | 5 | 5 | =B1*2>10"] {
        assert_eq!(value(read(zero)), "0.0000", "{zero}");
    }
    let calculated = patched(&xlsx("## S\n=STDEV(B1:C1)>0 | 5 | 5"), " fullCalcOnLoad=\"1\"", "");
    assert_eq!(value(reading(calculated, "cell = \"A1\"")), "0.0000");
}

#[test]
fn the_first_rule_that_holds_sets_the_format() {
    let effects = r#"<dxfs><dxf><numFmt numFmtId="200" formatCode="0.0 &quot;mV&quot;"/></dxf><dxf/></dxfs>"#;
    let plain = patched(
        &xlsx(&format!("{CERTIFICATE}## S\nunit | V\nmeasured | U\n500 | 0.1\n2 | 0.1\n700 | 0.1")),
        r#"<dxfs count="0"/>"#,
        effects,
    );
    let rules = r#"</sheetData><conditionalFormatting sqref="A3:A9">
        <cfRule type="expression" dxfId="0" priority="2"><formula>A3&gt;100</formula></cfRule>
        <cfRule type="cellIs" operator="equal" dxfId="1" priority="1" stopIfTrue="1"><formula>700</formula></cfRule>
        </conditionalFormatting>"#;
    assert_eq!(
        results(&check(patched(&plain, "</sheetData>", rules)).json()),
        ["0.50 0.10", "2.00 0.10", "700.00 0.10"]
    );
}

#[test]
fn cells_may_be_written_in_any_way_that_the_standard_allows() {
    let row = r#"<x:row xmlns:x="urn:x"><x:c t="inlineStr"><x:is><x:r><x:t>2_x002E_</x:t></x:r><x:r><x:t>5</x:t></x:r>
        <x:rPh><x:t>9</x:t></x:rPh></x:is></x:c><x:c><x:v> 0.2 </x:v></x:c></x:row></sheetData>"#;
    let workbook = patched(&xlsx("## S\n1"), "</sheetData>", row);
    assert_eq!(value(reading(workbook.clone(), "cell = \"A2\"")), "2.5000");
    assert_eq!(value(reading(workbook, "cell = \"B2\"")), "0.2000");
}

#[test]
fn records_after_the_last_cell_are_no_cells() {
    assert_eq!(value(reading(fixture("trailing.xlsb"), "cell = \"A1\"")), "49.0000");
}

#[test]
fn an_error_saved_as_zero_is_an_error() {
    reading(fixture("error.ods"), "cell = \"B2\"").fails(&["the error Err:502", "cell B2"]);
}

#[test]
fn a_name_that_points_into_another_workbook_is_refused() {
    let name = "</sheets><definedNames><definedName name=\"Serial\">[1]S!$A$1</definedName></definedNames>";
    let range = r#"<table:named-range table:name="Serial" table:cell-range-address="'file:///a.ods'#$S.$A$2"/></d>"#;
    let workbooks = [
        fixture("external.xls"),
        patched(&xlsx("## S\n1"), "</sheets>", name),
        patched(&fixture("error.ods"), "</d>", range),
    ];
    for workbook in workbooks {
        reading(workbook, "defined_name = \"Serial\"").fails(&["in another workbook"]);
    }
}

fn compound(stream: &str, content: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream(stream).unwrap().write_all(content).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn a_protected_structure_is_told_from_a_password() {
    let mut workbook = fixture("structure.xlsx");
    check(workbook.clone()).fails(&["its structure is protected", "no password to open it", "Unprotect Workbook"]);
    // With another salt, the built-in password no longer fits.
    let salt = memchr::memmem::find(&workbook, b"A2EAv").unwrap();
    workbook[salt] = b'B';
    assert_lacks(&check(workbook).fails(&["protected by a password"]).err, &["Unprotect"]);
    check(compound("/EncryptedPackage", &[0; 64])).fails(&["without the password", "Unprotect Workbook"]);
}

#[test]
fn an_old_workbook_is_called_old() {
    let excel_95 = [0x09, 0x08, 8, 0, 0, 5, 5, 0, 0, 0, 0, 0, 0x0a, 0, 0, 0];
    let excel_4 = vec![0x09, 0x04, 6, 0, 0, 0, 0x10, 0, 0, 0, 0x0a, 0, 0, 0];
    for workbook in [compound("/Book", &excel_95), compound("/Workbook", &excel_95), excel_4] {
        check(workbook).fails(&["Excel 95 or older"]);
    }
}
