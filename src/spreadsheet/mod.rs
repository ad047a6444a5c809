//! xlsx, xlsb, xls, ods and CSV files as sparse sheets of cells. It knows nothing of jobs.

mod address;
mod binary;
mod calculation;
mod cell;
mod cells;
mod conditional;
pub mod csv;
mod draft;
mod font;
mod footnote;
mod format;
mod grid;
mod names;
mod ods;
mod package;
mod placeholders;
mod protection;
mod rich_text;
mod sheet;
mod style;
#[cfg(test)]
mod tests;
mod tokens;
mod view;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use std::io::{Cursor, Read};
use std::sync::Arc;

pub use address::{Area, Axis, span};
pub use cell::{Cell, Value};
pub use footnote::without_footnote;
pub use grid::Grid;
pub use names::ELSEWHERE;
pub use sheet::Sheet;
pub use view::View;

use crate::diagnostic::{Diagnostic, Fallible, Location};
use draft::Drafts;
use package::Package;
use protection::Protection;
use sheet::{Content, Entry, Properties};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

pub struct Workbook {
    pub at: Location,
    pub sheets: Vec<Sheet>,
    /// Defined names, each with a reference such as `Report!$D$2`.
    pub names: Vec<(String, String)>,
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE) || is_bare_stream(bytes)
}

/// Up to version 4, Excel wrote its records without a container. This is the type and size of the first.
fn is_bare_stream(bytes: &[u8]) -> bool {
    matches!(bytes, [0x09, 0 | 2 | 4 | 8, 4 | 6 | 8 | 16, 0, ..])
}

/// The format is told by the content, since labs rename files freely.
pub fn read(bytes: &[u8], at: &Location) -> Fallible<Workbook> {
    let mut drafts = Drafts::new(Workbook { at: at.clone(), sheets: Vec::new(), names: Vec::new() });
    let read = if bytes.starts_with(COMPOUND_FILE) {
        read_compound(bytes, &mut drafts)
    } else if is_bare_stream(bytes) {
        Err(too_old())
    } else {
        read_zip(bytes, &mut drafts)
    };
    read.and_then(|()| drafts.finish()).map_err(|error| error.at(at))
}

fn read_zip(bytes: &[u8], drafts: &mut Drafts) -> Fallible<()> {
    let mut package = Package::open(bytes)?;
    if package.has(xlsb::PART) {
        xlsb::read(&mut package, drafts)
    } else if package.has(ods::MANIFEST) {
        ods::read(&mut package, drafts)
    } else {
        xlsx::read(&mut package, drafts)
    }
}

fn read_compound(bytes: &[u8], drafts: &mut Drafts) -> Fallible<()> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let (is_encrypted, is_old) = (file.exists("/EncryptedPackage"), file.exists("/Book") && !file.exists("/Workbook"));
    let mut stream = |name: &str| {
        let mut content = Vec::new();
        file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut content).map(|_| content)
    };
    if is_encrypted {
        return Err(Protection::of(&stream("/EncryptionInfo").unwrap_or_default()).error());
    }
    if is_old {
        return Err(too_old());
    }
    xls::read(&stream("/Workbook").map_err(damaged)?, drafts)
}

fn damaged(cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("the file is damaged, or is not a workbook ({cause})"))
        .hint("open it in a spreadsheet program and save it again as xlsx")
}

fn too_old() -> Diagnostic {
    Diagnostic::error("the workbook is in the format of Excel 95 or older")
        .hint("open it in a spreadsheet program and save it as xlsx")
}

/// A cell that cannot be used.
fn fault(message: &str, hint: &str) -> Content {
    Content::Fault(Arc::new(Diagnostic::error(message).hint(hint)))
}
