//! `calcert watch`

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use walkdir::WalkDir;

use super::build::Output;
use super::{Done, inputs, terminal};
use crate::batch::{Action, Status, has_extension, is_passed_over};
use crate::diagnostic::Diagnostic;
use crate::input::{PROCEDURE_FOLDER, find_profile, folder_of};

/// Polling also sees network drives, and Excel's way of saving by renaming.
const POLL_EVERY: Duration = Duration::from_millis(250);
/// Files of these kinds can shape a certificate.
const EXTENSIONS: [&str; 14] =
    ["toml", "csv", "tsv", "txt", "typ", "png", "jpg", "jpeg", "svg", "ttf", "otf", "ttc", "otc", "json"];
const DEPTH: usize = 3;

/// Rebuilds a draft whenever the job, its procedure, the profile or a template is saved
#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcert watch job.toml --template our-design")]
pub struct Arguments {
    /// A TOML job or a workbook
    input: PathBuf,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    options: inputs::Options,
}

impl Arguments {
    /// Each file that matters, with when it was changed and its size.
    fn state(&self) -> BTreeSet<(PathBuf, Option<SystemTime>, u64)> {
        let lab = self.options.lab.clone().or_else(|| find_profile(&self.input));

        let folders = lab.iter().chain([&self.input]).map(|file| WalkDir::new(folder_of(file)).max_depth(DEPTH));
        let procedures = lab.iter().map(|file| WalkDir::new(file.with_file_name(PROCEDURE_FOLDER)));
        let is_input = |path: &Path| {
            let is_draft = path.file_stem().is_some_and(|stem| stem.to_string_lossy().ends_with(".draft"));
            !is_draft && has_extension(path, &EXTENSIONS)
        };
        let near = folders
            .chain(procedures)
            .flat_map(|walk| walk.into_iter().filter_entry(|entry| entry.depth() == 0 || !is_passed_over(entry.path())))
            .flatten();
        let files = near
            .map(walkdir::DirEntry::into_path)
            .filter(|path| is_input(path))
            .chain([self.input.clone()])
            .chain(self.options.layout.clone());
        files
            .filter_map(|path| std::fs::metadata(&path).ok().map(|data| (path, data.modified().ok(), data.len())))
            .collect()
    }
}

pub fn run(arguments: Arguments) -> Done {
    if !arguments.input.is_file() {
        return Err(vec![
            Diagnostic::error(format!("{} is not a file", arguments.input.display()))
                .hint("name one job or one workbook"),
        ]);
    }
    let (mut built, mut seen) = (None, arguments.state());
    loop {
        // A file that is still being written is given time to settle.
        let state = arguments.state();
        if state == seen && built.as_ref() != Some(&state) {
            let run = inputs::Run { draft: true, action: Action::Build(arguments.output.clone().build()) };
            match arguments.options.clone().run(std::slice::from_ref(&arguments.input), run) {
                Ok(outcomes) => drop(inputs::conclude(&outcomes, &[Status::Built])),
                Err(error) => terminal::problem(&error),
            }
            terminal::message("watching for changes; Ctrl-C stops");
            built = Some(state.clone());
        }
        seen = state;
        std::thread::sleep(POLL_EVERY);
    }
}
