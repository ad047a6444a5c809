use jiff::ToSpan;
use jiff::civil::date;
use proptest::prelude::*;

use super::*;

/// Written by `tests/scripts/number_formats.py`.
const LIBREOFFICE: &str = include_str!("../../../tests/workbooks/number-formats.tsv");

/// Spaces and group marks are not compared.
fn squeezed(text: &str) -> String {
    text.replace([' ', ','], "")
}

fn number(code: &str, value: f64) -> Number {
    match Format::parse(code).show(value, Entry::Typed) {
        Ok(Shown::Number(number)) => number,
        _ => panic!("{code} shows no number for {value}"),
    }
}

fn shown(kind: &str, code: &str, value: &str) -> String {
    let format = Format::parse(code);
    if kind == "text" {
        return format.text(value).unwrap();
    }
    let value: f64 = value.parse().unwrap();
    match format.show(value, Entry::Typed) {
        Ok(Shown::Date) => {
            let day = date(1899, 12, 30).checked_add((value as i32).days()).unwrap();
            format.date(value, day).unwrap_or(day.to_string())
        }
        Ok(Shown::Text(text)) => text,
        Ok(Shown::Number(Number { text, unit, .. })) => {
            let text = text.unwrap();
            let unit = unit.filter(|_| text.ends_with(|c: char| c.is_ascii_digit()));
            text + &unit.unwrap_or_default().replace("°C", "℃").replace("µm", "㎛")
        }
        Err(error) => {
            assert!(error.message.contains("looks empty"), "{code}: {}", error.message);
            String::new()
        }
    }
}

/// Where we mean to differ from LibreOffice: what we show instead.
fn ours(code: &str, value: &str, theirs: &str) -> Option<String> {
    let keeps_minus =
        ["0.00;[Red]0.00", "[=0]", "[Red][>10.05]", "[>=1000000]"].iter().any(|own| code.starts_with(own));
    match (code, value) {
        // LibreOffice drops the sign after a condition that has nothing to do with it; and red has no place in text.
        _ if keeps_minus && value.starts_with('-') && theirs.contains(|c| ('1'..='9').contains(&c)) => {
            Some(format!("-{theirs}"))
        }
        ("[<=-1]\\-0.0;0.000", "-2.675") => Some("-2.7".into()),
        // 1.005 is a tie in the 15 digits that Excel keeps. LibreOffice agrees, except in percentages.
        ("0%", "1.005") => Some("101%".into()),
        ("#.##", _) if theirs.is_empty() => Some("0".into()),
        // An abbreviation is written out.
        (_, "1502" | "1234567") if code.starts_with("[>=1000000]") => Some(format!("{value} Ω")),
        // Names of months and days depend on the computer.
        ("mmm\\-yy", _) => Some(if value == "36585.5107" { "2000-02" } else { "2026-03" }.into()),
        ("ddd\\ dd", "46082") => Some("2026-03-01".into()),
        ("ddd\\ dd", "46085.75") => Some("2026-03-04".into()),
        ("ddd\\ dd", _) => Some("2000-02-29".into()),
        _ => None,
    }
}

#[test]
fn cells_show_what_libreoffice_shows() {
    let mut wrong = Vec::new();
    let rows: Vec<Vec<&str>> = LIBREOFFICE.lines().skip(1).map(|line| line.split('\t').collect()).collect();
    assert!(rows.len() > 700);
    for row in rows {
        let [kind, code, value, theirs] = row[..] else { panic!("{row:?}") };
        let (expected, got) = (ours(code, value, theirs).unwrap_or(theirs.into()), shown(kind, code, value));
        if squeezed(&expected) != squeezed(&got) {
            wrong.push(format!("{code} of {value}: {got}, not {expected}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_number_has_the_scale_unit_and_zeros_shown_and_all_its_digits() {
    for (code, value, expected) in [
        ("General", 0.1 + 0.2, "0.3"),
        ("0.000", 1.0, "1.000"),
        ("#,##0", 1000.0, "1000"),
        ("0.0", 1.2345, "1.2345"),
        ("0.00%", 0.008, "0.80 %"),
        ("%0.0", 0.008, "0.8 %"),
        ("0.0\"%\"", 0.8, "0.8 %"),
        ("0.0%\" FS\"", 0.005, "0.5 % FS"),
        ("[=0]\"-\";0.00%", 0.008, "0.80 %"),
        ("0.00\\ \"mV\";[Red]-0.0\" V\"", -12.0, "-12.0 V"),
        ("0.00;[Red]0.00", -1.0, "-1.00"),
        ("0.00\" V\";(0.00\" V\")", -1.0, "-1.00 V"),
        ("0.00\" V\";-0.00\" V\";\"-\"", 0.0, "0.00 V"),
        ("0.0,\"kΩ\"", 1500.0, "1.5 kΩ"),
        ("0.000,", 1500.0, "1.500"),
        ("0.0,\"k\"", 1500.0, "1500"),
        ("[>=1000]0.0,\" kΩ\";0\" Ω\"", 1502.0, "1502 Ω"),
        ("0.0\" mV*\"", 2.0, "2.0 mV"),
        ("0.0\"㎛\"", 2.0, "2.0 µm"),
        ("0.0\"℃\"", 2.0, "2.0 °C"),
        ("0.0\"″\"", 2.0, "2.0 ″"),
        ("\"Ø \"0.00", 2.0, "2.00"),
        ("\"U = ±\"0.00", 2.0, "2.00"),
        ("# ?/?", 0.51, "0.51"),
        ("0.00E+00", 0.0025, "0.00250"),
    ] {
        let Number { value, unit, doubt, .. } = number(code, value);
        assert_eq!(format!("{value} {}", unit.unwrap_or_default()).trim(), expected, "{code}");
        assert!(doubt.is_none(), "{code}");
    }
}

#[test]
fn a_cell_that_shows_another_number_is_in_doubt() {
    for (code, value) in [
        ("0.0;0.0", -1.0),
        ("[<0]0.0;0.0", -1.0),
        ("\\-0.0", 1.0),
        ("\\-0.0", -1.0),
        ("(0.0)", 1.0),
        ("\"< \"0.0", 1.0),
        ("\"<=\"0.0", 1.0),
        ("\"1\"0.0", 1.0),
        ("\"0.\"000", 1.0),
        ("0\".\"00", 123.0),
        ("0\"000\"", 1.0),
        ("0\"0 V\"", 1.0),
        ("0.0\"×10⁻⁶\"", 1.0),
        ("0.0\" x 10-6\"", 1.0),
    ] {
        assert!(number(code, value).doubt.is_some(), "{code}");
    }
}

#[test]
fn what_is_not_understood_is_refused() {
    let codes = ["0.0 mV", "[Mauve]0", "0\"V", "0%%", "0;0;0;@;0", "[<1]0;[<2]0", "0.0.0", "Standard0", "0\" V\","];
    for format in codes.map(Format::parse).into_iter().chain([Format::built_in(100)]) {
        let error = format.show(5.0, Entry::Typed).err();
        assert!(error.is_some_and(|error| error.message.contains("cannot tell")), "{}", format.code);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 5000, failure_persistence: None, ..ProptestConfig::default() })]

    /// A format moves the decimal mark at most.
    #[test]
    fn no_code_changes_a_digit(
        code in r#"([0#?]{1,3}|[.,%/;@ ()_*\\8Ωymdhs-]|E\+|"k"|" V"|General|AM/PM|\[(Red|<1|=0|h|\$-409)\]){0,9}"#,
        digits in -99_999..99_999i32,
        power in -70..70i32,
    ) {
        let (format, value) = (Format::parse(&code), format!("{digits}e{power}").parse().unwrap());
        let _ = (format.text("text"), format.date(46085.99999, date(2026, 3, 4)));
        if let Ok(Shown::Number(number)) = format.show(value, Entry::Formula) {
            prop_assert_eq!(number.value.trimmed().digits(), Decimal::new(digits, 0).trimmed().digits());
            prop_assert_eq!(number.value.is_negative(), digits < 0);
        }
    }
}
