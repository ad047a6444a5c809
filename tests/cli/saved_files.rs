//! Files as people save them give the same result as clean ones.

use encoding_rs::{GBK, WINDOWS_1250, WINDOWS_1252};

use crate::sheets::{CERTIFICATE, xlsx};
use crate::support::*;

const POINTS: &str = "unit = \"V\"\npoints = \"points.csv\"";

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let crlf = text.replace('\n', "\r\n");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        format!("\u{feff}{crlf}").into_bytes(),
        utf16(&format!("\u{feff}{crlf}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        WINDOWS_1252.encode(text).0.into_owned(),
        GBK.encode(&text.replace('µ', "μ")).0.into_owned(),
    ]
}

#[test]
fn any_encoding_of_a_job_and_its_points() {
    let (lab, csv) = (Lab::new(), "reference,indication,uncertainty [µV]\n1,1.000021,12\n");
    let clean = lab.write("points.csv", csv).check(POINTS).json();
    assert_eq!(results(&clean), ["0.000021 0.000012"]);
    for (job, points) in encodings(&job(POINTS)).iter().zip(encodings(csv)) {
        assert_eq!(lab.write("job.toml", job).write("points.csv", points).run("check job.toml --json").json(), clean);
    }
}

#[test]
fn any_dialect_of_csv() {
    let lab = Lab::new();
    for csv in [
        "reference,indication,uncertainty\n-1.000,-1.021,0.012\n",
        "Referenzwert;Anzeige;Messunsicherheit\r\n-1,000;−1,021;0,012\r\n",
        "sep=;\nMy title\nExported;today\n\n REFERENCE ;Indication\u{a0}1; U [mV] ;\n\n-1,000;-1,021;12,0;\n;;;\n",
        "标准值\t示值\t扩展不确定度\n-1.000\t-1.021\t0.012\r",
        "\"reference\",\"indication\",\"uncertainty\"\n\"-1,000\",\"-1,021\",\"0,012\"",
    ] {
        let json = lab.write("points.csv", csv).check(POINTS).json();
        assert_eq!(
            (results(&json).concat().as_str(), &json["series"][0]["points"][0]["reference"]["value"]),
            ("-0.021 0.012", &"-1.000".into()),
            "{csv}"
        );
    }
}

#[test]
fn ambiguous_csv_is_refused_until_a_setting_settles_it() {
    let lab = Lab::new();
    lab.write("points.csv", "measured;uncertainty\n\n1.000;12\n")
        .check(POINTS)
        .fails(&["could be 1.000 or 1000 --> points.csv:3, column 1"]);
    assert_eq!(results(&lab.check(&format!("{POINTS}\n[workbook]\ndecimal = \",\"")).json()), ["1000 12"]);
    lab.write("points.csv", "measured,uncertainty\n1,5,0,1\n").check(POINTS).fails(&["no header", "semicolons"]);
    for rows in ["1,1,\"a\n2,1,b\n3,1,c\n", "1,1,\"a\n2,1,b\n", "1,1,\"a\n2,1,b", "1,1,\"a\n2,1,\"b\"\n3,1,c\n"] {
        lab.write("points.csv", format!("measured,uncertainty,label\n{rows}"))
            .check(POINTS)
            .fails(&["never closed --> points.csv:2, column 3"]);
    }
    lab.write("points.csv", "measured,uncertainty,label\n1,1,\"a, b\n\"\"c\"\", d\n\"\n2,1,e\n");
    assert_eq!(results(&lab.check(POINTS).json()).len(), 2);
    lab.write("points.csv", "sep=§\nmeasured§uncertainty\n1§1\n").check(POINTS).fails(&["`§` cannot separate"]);
    lab.write("points.csv", ["label,measured\nGröße,1\n".as_bytes(), b"\xe4,2\n"].concat())
        .check(POINTS)
        .fails(&["mixes UTF-8", "points.csv:3"]);
    lab.run("check points.csv").fails(&["file of points, not a job"]);
}

#[test]
fn toml_as_it_is_pasted() {
    let pasted = "Unit\u{a0}= \"V\"\nRounding = \"DKD-3\"\n\"Decision rule\" = \"Guard band\"\nuncertainty = \"12\u{a0}mV\"\npoints = [{ MEASURED = −1.0211, label = 'a − \"b\"' }] # it's\u{a0}−";
    let point = point(pasted);
    assert_eq!([&point["result"]["value"], &point["label"]], ["-1.021", "a − \"b\""]);
}

#[test]
fn one_slipped_mark_does_not_decide_for_the_file() {
    let lab = Lab::new();
    let check = |readings: &str| {
        let rows: String = readings.split(' ').map(|reading| format!("{reading};1\n")).collect();
        lab.write("points.csv", format!("measured;uncertainty [mV]\n{rows}")).check(POINTS)
    };
    check("1.002 2.003 10,01")
        .fails(&["`1.002` could be 1.002 or 1002 --> points.csv:2", "shows the decimal mark `,`"]);
    check("1,002 2,003 10.01").fails(&["`1,002` could be 1.002 or 1002", "shows the decimal mark `.`"]);
    check("1.002 2.5 10,01").fails(&["could be", "a decimal point at", "a decimal comma at"]);
    assert_has(&check("1.002 10.01").ok().err, &["`1.002` is read as 1.002 and not as 1002", "points.csv:2"]);
    assert_has(&check("0,5 1.002 1,5").ok().err, &["`1.002` is read as 1002 and not as 1.002", "points.csv:3"]);
    for (readings, first) in [("1.002 0.5 1.5", "1.0020 0.0010"), ("1.002 1.250,5", "1002.0000 0.0010")] {
        let run = check(readings);
        assert_eq!(run.err, "");
        assert_eq!(results(&run.json())[0], first);
    }
    let lab = Lab::with("[workbook]\ndecimal = \",\"\n");
    let run = lab.write("points.csv", "measured,uncertainty\n1.002,1\n").check(POINTS).ok();
    assert_has(&run.err, &["read as 1002", "commas separate"]);
}

#[test]
fn another_code_page_is_refused_until_it_is_named() {
    const KEY: &str = "[workbook]\nencoding = \"Windows-1250\"\n";
    let czech = |text: &str| WINDOWS_1250.encode(text).0.into_owned();
    let csv = "label,measured,uncertainty\nMěřič,1.5,0.1\n";
    let label = |run: Run| run.json()["series"][0]["points"][0]["label"].take();
    let lab = Lab::new();
    lab.write("points.csv", czech(csv)).check(POINTS).fails(&["`Mìøiè` --> points.csv:2", "encoding ="]);
    assert_eq!(label(lab.check(&format!("{POINTS}\n{KEY}"))), "Měřič");
    lab.check(&format!("{POINTS}\n{}", KEY.replace("1250", "125O"))).fails(&["not one of the choices", "job.toml:"]);

    let table = "unit = \"V\"\n[series.table]\nrows = \"2:\"\nfields = { label = \"A\", measured = \"B\", uncertainty = \"C\" }";
    lab.write("layout.toml", job(table) + KEY);
    assert_eq!(label(lab.run("check points.csv --layout layout.toml --json")), "Měřič");

    let inline = job("unit = \"V\"\npoints = [{ label = \"Měřič\", measured = 1.5, uncertainty = 0.1 }]");
    assert_eq!(label(lab.write("own.toml", czech(&(inline + KEY))).run("check own.toml --json")), "Měřič");

    lab.write("lab.toml", czech(&format!("{}{KEY}", LAB.replace("Test Street", "Měřičská"))));
    assert_eq!(label(lab.check(POINTS)), "Měřič");
    assert_eq!(label(lab.write("points.csv", csv).check(POINTS)), "Měřič");
    assert_has(&lab.print(""), &["Měřičská"]);
}

#[test]
fn the_samples_open_in_windows_1252() {
    let lab = Lab::empty();
    lab.copy("samples", "");
    let names = lab.list("");
    let check_all = || {
        let jobs = names.iter().filter(|name| name.ends_with(".toml") && *name != "lab.toml");
        let runs = jobs.map(|name| lab.run(&format!("check {name} --json")).ok());
        runs.map(|run| (run.out, run.err)).collect::<Vec<_>>()
    };
    let clean = check_all();
    for name in names.iter().filter(|name| name.ends_with(".toml") || name.ends_with(".csv")) {
        let text = lab.text(name);
        // A file with `Ω` cannot be saved so.
        if let (bytes, _, false) = WINDOWS_1252.encode(&text) {
            lab.write(name, bytes);
        }
    }
    assert!(String::from_utf8(lab.bytes("voltage-source.toml")).is_err());
    assert_eq!(check_all(), clean);
}

#[test]
fn a_totals_row_gets_a_warning_in_any_column() {
    let lab = Lab::new();
    let in_csv = |first: &str, last: &str| {
        let csv = format!("measured;uncertainty;label\n1;1;{first}\n2;1;{first}\n3;2;{last}\n");
        lab.write("points.csv", csv).check(POINTS).ok().err
    };
    for name in ["Summe:", "Ges.", "Zwischensumme", "Mittelwert (n = 2)", "Std.-Abw.", "Summe / Total", "Σ"] {
        assert_has(&in_csv("a", name), &[&format!("the row `{name}` is read as a point --> points.csv:4")]);
    }
    for (first, last) in [("a", "Total harmonic distortion"), ("a", "Gesamtlänge"), ("Average", "Average")] {
        assert_eq!(in_csv(first, last), "");
    }
    for name in ["总计", "合 计：", "小計", "平均", "Durchschnitt", "Ø"] {
        let sheet = format!("{CERTIFICATE}## V\nunit | V\nNo. | measured | uncertainty\n1 | 1 | 1\n{name} | 1 | 1");
        assert_has(&lab.write("book.xlsx", xlsx(&sheet)).run("check book.xlsx").ok().err, &["is read as a point"]);
    }
    let table = "unit = \"V\"\n[series.table]\nrows = \"1:\"\nfields = { measured = \"A\", uncertainty = \"B\" }";
    lab.write("own.layout.toml", job(table)).write("own.xlsx", xlsx("## V\n1 | 1\n1 | 1 | | 合计"));
    assert_has(&lab.run("check own.xlsx").ok().err, &["the row `合计` is read as a point", "D2"]);
}

#[test]
fn a_file_that_is_only_named_like_a_workbook_is_called_what_it_is() {
    let xml = "<?xml version=\"1.0\"?>\n<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Table/>";
    let lab = Lab::new();
    for (text, parts) in [
        ("\n<TABLE><tr><td>1</td></tr></TABLE>", ["is a web page (HTML)", "save it as xlsx"]),
        (xml, ["is Excel 2003 XML", "save it as xlsx"]),
        ("measured\tU\n1\t2\n", ["is plain text", "rename it to .csv"]),
        ("", ["is empty", "again"]),
    ] {
        lab.write("a.xlsx", text).run("check a.xlsx").fails(&parts);
        lab.write("a.xls", &encodings(text)[1]).run("check a.xls").fails(&parts);
    }
}
