//! `calcert templates`

use std::path::{Path, PathBuf};

use super::{Done, terminal};
use crate::archive::write;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input::{PROCEDURE_FOLDER, PROCEDURES};
use crate::job::Language;
use crate::render::BUILT_IN;

/// Writes the built-in templates, language files and procedures out, to start from
#[derive(clap::Args)]
#[command(after_help = "\
Copy what you change into templates/, languages/ or procedures/ beside lab.toml. What you leave out keeps following calcert's updates.

Example:
  calcert templates built-in")]
pub struct Arguments {
    /// The folder to write to. No file in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub fn run(arguments: &Arguments) -> Done {
    let templates = BUILT_IN.iter().map(|(name, source)| ((*name).to_owned(), source));
    let languages = Language::FILES.iter().map(|(code, source)| (format!("languages/{code}.toml"), source));
    let procedures = PROCEDURES.iter().map(|(name, source)| (format!("{PROCEDURE_FOLDER}/{name}.toml"), source));
    let files = templates.chain(languages).chain(procedures).map(|(name, source)| (name, source.as_bytes().to_vec()));
    write_new(&arguments.folder, &files.collect::<Vec<_>>())?;
    Ok(true)
}

/// Writes all the files or, if one exists, none.
pub fn write_new(folder: &Path, files: &[(String, Vec<u8>)]) -> Fallible<()> {
    let exists = |path: &Path, consequence: &str| {
        Diagnostic::error(format!("the file exists, so {consequence}"))
            .at(&Location::file(path))
            .hint("choose a new folder")
    };
    if let Some(path) = files.iter().map(|(name, _)| folder.join(name)).find(|path| path.symlink_metadata().is_ok()) {
        return Err(exists(&path, "nothing was written"));
    }
    for (name, bytes) in files {
        let path = folder.join(name);
        if !write::create(&path, bytes)? {
            return Err(exists(&path, "the rest was not written"));
        }
        terminal::result(&path.display().to_string())?;
    }
    Ok(())
}
