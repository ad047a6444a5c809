//! Files as people save them give the same result as clean ones.

use encoding_rs::{GBK, WINDOWS_1252};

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
    lab.write("points.csv", "measured,uncertainty,label\n1,1,\"a\n2,1,b\n3,1,c\n")
        .check(POINTS)
        .fails(&["never closed"]);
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
