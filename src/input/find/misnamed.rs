//! Files that have a workbook's name but are something else, as instruments and web applications export them.

use encoding_rs::{Encoding, WINDOWS_1252};

use crate::diagnostic::Diagnostic;

/// How much of a file is looked at.
const START: usize = 4096;

/// What the file really is, and what to do; `None` if it is nothing known.
pub fn explain(bytes: &[u8]) -> Option<Diagnostic> {
    const CONVERT: &str = "open it in Excel or LibreOffice, check its numbers, and save it as xlsx";
    let start = &bytes[..bytes.len().min(START)];
    let encoding = Encoding::for_bom(start).map_or(WINDOWS_1252, |(encoding, _)| encoding);
    let text = encoding.decode(start).0.trim().to_lowercase();
    let has = |marks: &[&str]| marks.iter().any(|mark| text.contains(mark));
    let is_markup = text.starts_with('<');
    let (what, hint) = if text.starts_with("%pdf-") {
        ("a PDF", "use the workbook that it was printed from")
    } else if text.chars().any(|c| c.is_ascii_control() && !"\t\r\n\u{1a}".contains(c)) {
        return None;
    } else if text.is_empty() {
        ("empty", "copy or export it again")
    } else if is_markup && has(&["urn:schemas-microsoft-com:office:spreadsheet", "<workbook"]) && !has(&["<html"]) {
        ("Excel 2003 XML", CONVERT)
    } else if has(&["<html", "<table", "<!doctype html"]) || text.starts_with("mime-version:") {
        ("a web page (HTML)", CONVERT)
    } else if is_markup {
        ("XML", CONVERT)
    } else {
        ("plain text", "if it is a table, rename it to .csv, and name it in a job's `points` or read it with a layout")
    };
    Some(Diagnostic::error(format!("the file is named like a workbook, but is {what}")).hint(hint))
}
