//! The readers, on the workbooks that `tests/scripts/readers.py` writes.

use std::io::{Cursor, Read, Write};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Cell, Value, read};
use crate::diagnostic::Location;

const FORMATS: [&str; 4] = ["xlsx", "xls", "ods", "xlsb"];
/// A row's label, and its cell: a text, a number with its unit, or `!` and a part of the fault.
const EXPECTED: &[(&str, &str)] = &[
    ("symbol run", "12 µV"),
    ("symbol cell", "Ω"),
    ("symbol format", "12 [Ω]"),
    ("power", "10³"),
    ("factor", "2 x 10⁻³ V"),
    ("lowered", "10₂"),
    ("index", "T1"),
    ("footnote", "mV1)"),
    ("degrees", "23 °C"),
    ("raised cell", "12 mV"),
    ("struck part", "!a part of `4711 4712` is struck out"),
    ("struck number", "!the cell is struck out"),
    ("struck text", "!the cell is struck out"),
    ("scientific", "1.2 [mV]"),
    ("no zero", "0.50 [mV]"),
    ("percent", "0.80 [%]"),
    ("thousands", "1.5 [mV]"),
    ("sections", "12.0 [mV]"),
    ("condition", "12.0 [mV]"),
    ("rule holds", "12.0 [mV]"),
    ("rule fails", "12 []"),
    ("rule between", "12.0 [mV]"),
    ("rule beside", "12.0 [mV]"),
    ("rule unknown", "!conditional formatting may change"),
    ("rule decimals", "12 []"),
    ("rule colours", "12 []"),
    ("rule over unit", "12.0 [mV]"),
    ("text format", "QA-4711"),
    ("rule strikes", "!the cell is struck out"),
    ("rule spares", "12 []"),
];

fn file(format: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/workbooks/readers/shown.{format}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn cell(format: &str, label: &str) -> Option<Cell> {
    labelled(&file(format), label)
}

fn labelled(bytes: &[u8], label: &str) -> Option<Cell> {
    let workbook = read(bytes, &Location::file("book")).unwrap();
    let grid = workbook.sheets[0].rows();
    grid.cell(grid.texts().find(|(.., text)| *text == label)?.0, 1)
}

fn described(cell: Cell) -> String {
    match cell.value {
        Value::Text(text) => text,
        Value::Number { value, .. } => format!("{value} [{}]", cell.unit.unwrap_or_default()),
        Value::Fault(error) => format!("!{}", error.message),
        _ => "another kind".into(),
    }
}

#[test]
fn fonts_formats_and_rules_mean_the_same_in_every_file_format() {
    for (format, rows) in FORMATS.into_iter().zip([EXPECTED.len(), EXPECTED.len(), EXPECTED.len(), 7]) {
        let found = |(label, expected): &(&'static str, &'static str)| {
            Some((*label, *expected, described(cell(format, label)?)))
        };
        let mut cells: Vec<_> = EXPECTED.iter().filter_map(found).collect();
        assert_eq!(cells.len(), rows, "{format}");
        cells.retain(|(_, expected, got)| got != expected && !(expected.starts_with('!') && got.starts_with(expected)));
        // LibreOffice leaves a rule's number format out of xls.
        cells.retain(|(label, ..)| {
            format != "xls" || !["rule holds", "rule between", "rule beside", "rule unknown"].contains(label)
        });
        assert_eq!(cells, [], "{format}");
    }
}

#[test]
fn number_styles_say_what_their_codes_say() {
    let shown = |format, label| match cell(format, label).unwrap() {
        Cell { value: Value::Number { value, shown, .. }, unit, .. } => (value.to_string(), unit, shown),
        other => (described(other), None, None),
    };
    assert_eq!(shown("ods", "digits").2.as_deref(), Some("SN 004-711"));
    for format in &FORMATS[..3] {
        let Value::Date { day, shown } = cell(format, "month").unwrap().value else { panic!("no date in {format}") };
        assert_eq!((day.to_string(), shown), ("2026-03-02".into(), Some("03/2026".into())));
    }
    assert_eq!(shown("ods", "fraction"), shown("xlsx", "fraction"));
}

#[test]
fn every_cell_of_an_array_formula_is_a_formula() {
    for format in &FORMATS[..3] {
        assert!(cell(format, "array end").unwrap().computed, "{format}");
        assert!(!cell(format, "rule fails").unwrap().computed, "{format}");
    }
}

/// The rule of the row `rule holds` gets a number format by a DXFN structure of [MS-XLS]: in place, or in a CFEx record.
#[test]
fn a_rule_in_xls_sets_a_number_format() {
    let mut compound = cfb::CompoundFile::open(Cursor::new(file("xls"))).unwrap();
    let mut stream = Vec::new();
    compound.open_stream("/Workbook").unwrap().read_to_end(&mut stream).unwrap();
    let record =
        |kind: u16, body: &[&[u8]]| [&kind.to_le_bytes()[..], &[body.concat().len() as u8, 0], &body.concat()].concat();
    let (greater, ten) = ([1, 5, 3, 0, 0, 0], [0x1e, 10, 0]);
    let plain = record(0x1b1, &[&greater, &[0; 6], &ten]);
    let at = memchr::memmem::find(&stream, &plain).unwrap();
    // The group's record comes just before, and has one range.
    let id = [stream[at - 20] >> 1, 0];
    let format = [&[0, 0, 0, 2, 1, 0, 13, 0, 8, 0, 0][..], b"0.0\" mV\""].concat();
    let extension = record(0x87b, &[&[0; 16], &id, &[0, 0, 5, 0, 1, 0, 1, 1, 19, 0, 0, 0], &format]);
    for records in [record(0x1b1, &[&greater, &format, &ten]), [plain.clone(), extension].concat()] {
        let changed = [&stream[..at], &records, &stream[at + plain.len()..]].concat();
        compound.create_stream("/Workbook").unwrap().write_all(&changed).unwrap();
        let bytes = compound.into_inner().into_inner();
        assert_eq!(described(labelled(&bytes, "rule holds").unwrap()), "12.0 [mV]");
        compound = cfb::CompoundFile::open(Cursor::new(bytes)).unwrap();
    }
}

/// The file with some bytes changed; in a zip file, inside its parts.
fn mutated(bytes: &[u8], changes: &[(usize, u8)]) -> Vec<u8> {
    let change = |mut content: Vec<u8>, changes: &[(usize, u8)]| {
        let size = content.len();
        changes.iter().filter(|_| size > 0).for_each(|(at, byte)| content[at % size] = *byte);
        content
    };
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else { return change(bytes.into(), changes) };
    let (mut writer, target) = (zip::ZipWriter::new(Cursor::new(Vec::new())), changes[0].0 / 7 % archive.len());
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for index in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut content).unwrap();
        writer.start_file(part.name().unwrap(), stored).unwrap();
        writer.write_all(&change(content, if index == target { changes } else { &[] })).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1333), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_file_is_read_or_refused_with_a_hint(
        format in prop::sample::select(&FORMATS[..]),
        changes in prop::collection::vec((any::<usize>(), prop_oneof![any::<u8>(), b'0'..=b'9', Just(0xff)]), 1..5),
    ) {
        if let Err(error) = read(&mutated(&file(format), &changes), &Location::file(format)) {
            prop_assert!(error.location.is_some() && !error.hints.is_empty());
        }
    }
}
