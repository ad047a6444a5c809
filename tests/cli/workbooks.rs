//! Native workbooks, every file format, and the limits.

use std::io::{Cursor, Write};

use crate::sheets::{CERTIFICATE, patched, xlsx};
use crate::support::*;

const FORMATS: [&str; 4] = ["xlsx", "xlsb", "xls", "ods"];

fn check(sheets: &str) -> Run {
    Lab::new().write("job.xlsx", xlsx(&format!("{CERTIFICATE}{sheets}"))).run("check job.xlsx --json")
}

#[test]
fn the_three_workbooks_in_every_format() {
    let lab = Lab::empty();
    lab.copy("tests/workbooks", ".");
    for name in ["native", "report", "across"] {
        let expected: Vec<String> = rows("tests/workbooks/expected.tsv")
            .iter()
            .filter(|row| row[0] == name)
            .map(|row| row[3..].join(" "))
            .collect();
        for format in FORMATS {
            assert_eq!(results(&lab.run(&format!("check {name}.{format} --json")).json()), expected, "{name}.{format}");
        }
        let built = lab.run(&format!("build {name}.xlsx")).ok();
        let page = lab.pages(built.out.trim()).concat().replace(['m', 'V'], "").replace('−', "-");
        assert_has(&page, &expected.iter().map(String::as_str).collect::<Vec<_>>());
    }
    // Recognised by content, whatever the name says.
    assert_eq!(
        lab.write("renamed.xlsm", lab.bytes("native.ods")).run("check renamed.xlsm --json").json()["item"]["serial"],
        "80080"
    );
}

#[test]
fn every_format_keeps_percentages_zeros_dates_and_names() {
    let lab = Lab::empty();
    lab.copy("tests/workbooks", ".");
    // The program that wrote the xlsb file drops defined names.
    lab.write(
        "by-cell.toml",
        lab.text("formats.layout.toml")
            .replace("defined_name = \"Number", "cell = \"Lab's sheet!B1")
            .replace("defined_name = \"lines", "cell = \"Lab's sheet!B3:B4"),
    );
    for format in FORMATS {
        let layout = if format == "xlsb" { "--layout by-cell.toml" } else { "" };
        let json = lab.run(&format!("check formats.{format} --json {layout}")).json();
        assert_eq!(results(&json), ["0.0020 0.0080", "0.0123 0.0050", "0.030 0.021"], "{format}");
        let (certificate, second) = (&json["certificate"], &json["series"][0]["points"][1]);
        assert_eq!(
            [&certificate["number"], &certificate["calibrated"], &certificate["issued"]],
            ["F-77", "2026-03-02", "2026-03-04"]
        );
        assert_eq!(
            [&json["item"]["description"], &second["extra"]["range"], &second["reference"]["value"]],
            ["004711\nPrüfling ≤ 10 kΩ & <more>", "10 V", "2.000"]
        );
        assert_has(certificate["remarks"].as_str().unwrap(), &["Hinweis 299 xxx"]);
    }
}

#[test]
fn labels_and_headers_in_any_language_and_case() {
    let facts = "## Kalibrierschein\n| Unser Formular\n\n| KALIBRIERSCHEIN-NR.: | K-7\n| Date of issue | '04.03.2026\n| 校准日期 | '02.–03.03.2026\n| Freigegeben durch / Approved by | Leitung\n\
        | Customer.Name | Kunde\n| Gegenstand | Gerät\n| Seriennummer | 4711@000000\n| method.procedure | Vergleich\n";
    let series = "## Spannung\nMessreihe vom Montag\nEinheit | V\n\nNr. | Referenzwert\u{a0}| ANZEIGE 1 | Anzeige 2 | U (mV)\n1 | 1@0.000 | 1.02 | 1.03 | 12\n\n2 | 2 | '−2,5 | '--- | 12\n3\n## Rechnung (hidden)\n1 | =1/0>#DIV/0!";
    let json = Lab::new().write("job.xlsx", xlsx(&format!("{facts}{series}"))).run("check job.xlsx --json").json();
    assert_eq!(results(&json), ["0.025 0.012", "-4.500 0.012"]);
    assert_eq!(
        [
            &json["item"]["serial"],
            &json["certificate"]["calibrated_until"],
            &json["series"][0]["title"],
            &json["series"][0]["points"][0]["reference"]["value"]
        ],
        ["004711", "2026-03-03", "Spannung", "1.000"]
    );
}

#[test]
fn a_budget_and_standards_in_a_native_workbook() {
    let json = check("## Standards\nName | Valid until\nWeight | 46387@yyyy-mm-dd\n## Mass\nunit | g\nresult | error\nbudget.1.name | Drift\nbudget.1.standard | 15 | mg\nnominal | measured\n100 | 100.0312").json();
    assert_eq!(
        (results(&json), &json["standards"][0]["valid_until"]),
        (vec!["0.031 0.030".to_owned()], &"2026-12-31".into())
    );
}

#[test]
fn nothing_in_a_table_is_guessed() {
    for (row, message) in [
        (
            "1 | '1.000 | 0.1",
            "`1.000` could be 1.000 or 1000 --> job.xlsx, sheet \"S\", cell B3 (indication) = hint: add decimal",
        ),
        ("1 | =1/0>#DIV/0! | 0.1", "holds the error #DIV/0! --> job.xlsx, sheet \"S\", cell B3"),
        ("1 | | 0.1", "half filled: it has no `indication` --> job.xlsx, sheet \"S\", cell B3"),
        ("| 1 | 0.1", "half filled: it has no `reference`"),
        ("| | 0.1", "an uncertainty but no readings"),
        ("1 | OL | 0.1", "`OL` is not a number"),
        ("1 | TRUE | 0.1", "`true` is not a number"),
        ("1 | 46143@d-mmm | 0.1", "turned a number into a date"),
        ("1 | 1 | 0.1 | 1.1", "column that has no header"),
    ] {
        check(&format!("## S\nunit | V\nreference | indication | uncertainty\n{row}")).fails(&[message]);
    }
    check("## S\nunit | V\nreference | indicaton\n1 | 1")
        .fails(&["unknown column `indicaton`", "did you mean `indication`?"]);
    check("## S\nunti | V\nmeasured\n1").fails(&["unknown key `unti`"]);
    check("## S\n1 | 2").fails(&["found no header row"]);
    check("## S\nmeasured [V] | U\n1@0 \"mV\" | 1").fails(&["format shows `mV`, but its unit is given as `V`"]);
    check("item.model | 12345678901234567890\n## S\nmeasured [V] | U\n1 | 1").fails(&["keeps only 15 digits"]);
    let unsaved = patched(&xlsx(&format!("{CERTIFICATE}## S\nmeasured [V] | U\n=1+1>777 | 1")), "<v>777</v>", "");
    Lab::new().write("job.xlsx", unsaved).run("check job.xlsx").fails(&["formula has no saved value", "cell A2"]);
}

#[test]
fn doubtful_rows_are_warned_of() {
    let warnings = |rows: &str| {
        check(&format!(
            "## S\nunit | V\nuncertainty | 0.012\nlabel | reference | indication 1 | indication 2\n| 1 | 1 | 1\n{rows}"
        ))
        .ok()
        .err
    };
    assert_has(&warnings("| 2 | 2"), &["a reading of `indication` is empty", "cell D5"]);
    assert_has(&warnings("| 2 | '--- | '---"), &["left out, because its readings are dashes"]);
    assert_has(&warnings("Mean | 1 | 1 | 1"), &["the row `Mean` is read as a point"]);
    assert_has(
        &check("## S\nerror [V] | U\n=100.0025-100>0.00249999999999773 | 0.012").ok().err,
        &["just beside a rounding boundary"],
    );
    assert_has(&check("## S\nmeasured [V] | UNCERTAINTY [MV]\n1 | 12").ok().err, &["mV is not MV"]);
}

#[test]
fn damaged_and_protected_workbooks() {
    let lab = Lab::new();
    let mut protected = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    protected.create_stream("/EncryptedPackage").unwrap().write_all(&[0; 64]).unwrap();
    lab.write("job.xlsx", protected.into_inner().into_inner())
        .run("check job.xlsx")
        .fails(&["protected by a password"]);
    lab.write("job.xlsx", xlsx("## Sheet1\n1")).run("check job.xlsx").fails(&["no sheet `Certificate`", "--layout"]);
    for format in FORMATS {
        let whole = std::fs::read(repository(&format!("tests/workbooks/native.{format}"))).unwrap();
        lab.write("job.xlsx", &whole[..whole.len() / 2]).run("check job.xlsx").fails(&["damaged"]);
    }
}

#[test]
fn a_far_cell_costs_no_memory_and_limits_refuse() {
    let lab = Lab::new();
    let plain = xlsx(&format!("{CERTIFICATE}## S\nmeasured [V] | U\n1 | 0.1"));
    let far = patched(&plain, "</sheetData>", r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"#);
    assert_eq!(
        results(&lab.write("job.xlsx", far).run("check job.xlsx --json --max-memory 150").json()),
        ["1.00 0.10"]
    );

    lab.write("long.toml", "#".repeat(9 << 20)).run("check long.toml").fails(&["larger than the limit of 8 MB"]);
    lab.write("rows.csv", format!("measured\n{}", "1\n".repeat(200_001)))
        .check("points = \"rows.csv\"")
        .fails(&["limit of 200000 points"]);
    std::fs::File::create(lab.path("large.xlsx")).unwrap().set_len(65 << 20).unwrap();
    lab.run("check large.xlsx").fails(&["larger than the limit of 64 MB"]);
    let mut bomb = zip::ZipWriter::new(Cursor::new(Vec::new()));
    bomb.start_file("xl/sharedStrings.xml", zip::write::SimpleFileOptions::default().compression_level(Some(1)))
        .unwrap();
    (0..257).for_each(|_| bomb.write_all(&vec![b' '; 1 << 20]).unwrap());
    lab.write("bomb.xlsx", bomb.finish().unwrap().into_inner())
        .run("check bomb.xlsx")
        .fails(&["unpacks to more than the limit of 256 MB"]);
    lab.write("many.csv", format!("measured\n{}", "1\n".repeat(10_001)))
        .check("unit = \"V\"\nuncertainty = 1\npoints = \"many.csv\"")
        .fails(&["limit of 10000 points"]);
}

#[test]
fn cells_beside_a_value_are_its_unit_or_are_warned_of() {
    let run = check("environment.humidity | 45 | %\n## S\nunit | V | | tolerance | 0.1\ncmc | '0.02 % | '+ 2 mV\nreference | indication | U\nmV | mV | mV\n1000 | 1021 | 12").ok();
    assert_has(&run.err, &["`tolerance` is not read", "`+ 2 mV` is not read"]);
    let json = run.json();
    assert_eq!((results(&json).concat().as_str(), &json["environment"]["humidity"]), ("0.021 0.012", &"45 %".into()));
}

#[test]
fn a_second_table_is_neither_merged_nor_lost() {
    check("## S\nunit | V\nreference | indication | | reference | indication\n1 | 1 | | 5 | 5")
        .fails(&["`reference` stands twice"]);
    assert_has(
        &check("## S\nmeasured [V] | U\n1 | 1\n| | | | measured\n| | | | 2").ok().err,
        &["header of a second table"],
    );
    assert_has(
        &check("## Read me\nFill in the next sheet.\n## S\nmeasured [V] | U\n1 | 1").ok().err,
        &["holds no numbers and no header"],
    );
    check("## S\n1 | 1\nmeasured [V] | U\n1 | 1").fails(&["stands above the header"]);
}

#[test]
fn a_unit_in_a_number_format_is_never_ignored() {
    let cell = |cell: &str| check(&format!("## S\nunit | kV\nmeasured | U\n{cell} | 0.011"));
    assert_eq!(
        [cell("1500@0.0,\"kV\""), cell("1500@0 \"V\"")].map(|run| results(&run.json()).concat()),
        ["1.500 0.011"; 2]
    );
    cell("1500@0\" Vrms\"").fails(&["`Vrms` does not convert"]);
    cell("5@[<9]0\" V\";0\" kV\"").fails(&["depends on the value"]);
    assert_has(&cell("1 | 0.008@0.0%\n2").ok().err, &["other cells of `uncertainty` are percentages"]);
}
