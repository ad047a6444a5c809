//! xlsx, xlsb, xls, ods and CSV files as sparse sheets of cells. It knows nothing of jobs.

mod address;
mod binary;
mod cell;
pub mod csv;
mod footnote;
mod format;
mod grid;
mod ods;
mod package;
mod sheet;
mod xls;
mod xlsb;
mod xlsx;

use std::io::{Cursor, Read};

pub use address::{Area, Axis, span};
pub use cell::{Cell, Value};
pub use footnote::without_footnote;
pub use grid::Grid;
pub use sheet::Sheet;

use crate::diagnostic::{Diagnostic, Fallible, Location};
use package::Package;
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
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// The format is told by the content, since labs rename files freely.
pub fn read(bytes: &[u8], at: &Location) -> Fallible<Workbook> {
    let mut workbook = Workbook { at: at.clone(), sheets: Vec::new(), names: Vec::new() };
    let read = if bytes.starts_with(COMPOUND_FILE) {
        read_compound(bytes, &mut workbook)
    } else {
        read_zip(bytes, &mut workbook)
    };
    read.map_err(|error| error.at(at))?;
    Ok(workbook)
}

fn read_zip(bytes: &[u8], workbook: &mut Workbook) -> Fallible<()> {
    let mut package = Package::open(bytes)?;
    if package.has("xl/workbook.bin") {
        xlsb::read(bytes, &mut package, workbook)
    } else if package.has("META-INF/manifest.xml") {
        ods::read(&mut package, workbook)
    } else {
        xlsx::read(bytes, workbook)
    }
}

fn read_compound(bytes: &[u8], workbook: &mut Workbook) -> Fallible<()> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("/EncryptedPackage") {
        return Err(password());
    }
    if file.exists("/Book") && !file.exists("/Workbook") {
        return Err(Diagnostic::error("the workbook is in the format of Excel 95 or older").hint("save it as xlsx"));
    }
    let mut stream = Vec::new();
    file.open_stream("/Workbook")
        .and_then(|found| found.take(bytes.len() as u64).read_to_end(&mut stream))
        .map_err(damaged)?;
    xls::read(&stream, workbook)
}

fn damaged(cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("the file is damaged, or is not a workbook ({cause})"))
        .hint("open it in a spreadsheet program and save it again as xlsx")
}

fn password() -> Diagnostic {
    Diagnostic::error("the workbook is protected by a password")
        .hint("save a copy without the password to open it; protected sheets do no harm")
}

impl Workbook {
    /// An empty sheet that knows how many cells the workbook may still take.
    fn new_sheet(&self, name: &str, properties: Properties) -> Sheet {
        let used = self.sheets.iter().map(Sheet::size).sum();
        Sheet::new(&self.at, name, properties, used)
    }
}
