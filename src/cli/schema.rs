//! `calcert schema`

use super::{Done, terminal};
use crate::input::schema;

/// Prints a JSON Schema, with which editors complete and explain keys
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  calcert schema job > job.json      then start a job with the line  #:schema ./job.json"
)]
pub struct Arguments {
    /// Which kind of file
    file: File,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum File {
    /// A TOML job
    Job,
    /// lab.toml
    Lab,
    /// standards.toml
    Standards,
}

pub fn run(arguments: &Arguments) -> Done {
    let schema = match arguments.file {
        File::Job => schema::job(),
        File::Lab => schema::lab(),
        File::Standards => schema::standards(),
    };
    terminal::result(&format!("{schema:#}"))?;
    Ok(true)
}
