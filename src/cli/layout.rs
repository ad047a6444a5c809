//! `calcert layout`

use std::io::Write;
use std::path::PathBuf;

use super::{Done, terminal};
use crate::diagnostic::{Diagnostic, Location};
use crate::input::{Options, Reader};
use crate::pipeline::Prepared;

/// Proposes a layout for a lab's own workbook, with a comment at each choice
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  calcert layout dmm-17.xlsx -o dmm-17.layout.toml     then answer the questions at its top, and
  calcert check dmm-17.xlsx --draft --explain")]
pub struct Arguments {
    /// A copy of the form that is filled in; or a CSV file
    workbook: PathBuf,
    /// Write it to this file, which must be new
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(Arguments { workbook, output }: Arguments) -> Done {
    let proposal = Reader::new(Options::draft()).propose(&workbook, &Prepared::first_error)?;
    let text = proposal.preface + &proposal.layout;
    let Some(path) = output else {
        terminal::result(text.trim_end())?;
        return Ok(true);
    };
    let mut file = std::fs::File::create_new(&path).map_err(|error| match error.kind() {
        std::io::ErrorKind::AlreadyExists => Diagnostic::error("the file is there already, and may hold your answers")
            .at(&Location::file(&path))
            .hint("remove it, or choose another name"),
        _ => Diagnostic::io("write", &path, &error),
    })?;
    file.write_all(text.as_bytes()).map_err(|error| Diagnostic::io("write", &path, &error))?;
    terminal::result(&path.display().to_string())?;
    terminal::message(&format!("questions at its top: {}", proposal.questions.len()));
    Ok(true)
}
