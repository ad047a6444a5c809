//! What `build`, `check` and `watch` share: their flags, and how a run shows its progress.

use std::collections::HashSet;
use std::io::IsTerminal;
use std::num::NonZero;
use std::path::PathBuf;

use indexmap::IndexSet;
use indicatif::{ProgressBar, ProgressStyle};

use super::terminal;
use crate::batch::{self, Action, Config, Outcome, Progress, Status};
use crate::diagnostic::{Diagnostic, Fallible, printable};
use crate::input;

/// On a terminal, more paths than this would push the errors out of sight.
const MAX_LISTED: usize = 20;

#[derive(Clone, clap::Args)]
pub struct Options {
    /// The lab's profile [default: the lab.toml in the input's folder, or the nearest above it]
    #[arg(long, value_name = "FILE")]
    pub lab: Option<PathBuf>,
    /// How to read a lab's own workbooks [default: NAME.layout.toml beside NAME.xlsx, or a rule in lab.toml]
    #[arg(long, value_name = "FILE")]
    pub layout: Option<PathBuf>,
    /// standard, dkd, compact, or a file in the lab's templates/
    #[arg(long, value_name = "NAME")]
    template: Option<String>,
    /// en, de, zh, a lab's own language, or a pair such as de+en
    #[arg(long, value_name = "L")]
    language: Option<String>,
    /// How many certificates to work on at once [default: one for each core]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    jobs: Option<u16>,
    /// The time limit for each certificate
    #[arg(long, value_name = "SECONDS", default_value_t = batch::SECONDS)]
    timeout: NonZero<u64>,
    /// The memory limit for each certificate
    #[arg(long, value_name = "MB", default_value_t = batch::MEGABYTES)]
    max_memory: NonZero<usize>,
}

/// What is done with each job.
pub struct Run {
    pub draft: bool,
    pub action: Action,
}

impl Options {
    /// Runs a batch, showing each outcome as it comes.
    pub fn run(self, inputs: &[PathBuf], Run { draft, action }: Run) -> Fallible<Vec<Outcome>> {
        let workers = self.jobs.map_or_else(batch::usual_workers, Into::into);
        let read =
            input::Options { lab: self.lab, layout: self.layout, language: self.language, draft, ..Default::default() };
        let config = Config {
            read,
            template: self.template,
            action,
            seconds: self.timeout.get(),
            megabytes: self.max_memory.get(),
            root: None,
        };
        let mut display = Display {
            bar: ProgressBar::hidden(),
            total: 0,
            shown: HashSet::new(),
            outcomes: Vec::new(),
            written: Ok(()),
        };
        batch::run(inputs, &config, workers, &mut display)?;
        display.bar.finish_and_clear();
        display.written.map(|()| display.outcomes)
    }
}

struct Display {
    bar: ProgressBar,
    total: usize,
    /// A fault in `lab.toml` is the same for every job, and is shown once.
    shown: HashSet<Diagnostic>,
    outcomes: Vec<Outcome>,
    written: Fallible<()>,
}

impl Progress for Display {
    fn notice(&mut self, notice: Diagnostic) {
        terminal::problem(&notice);
    }

    fn start(&mut self, total: usize) {
        self.total = total;
        if total > 1 {
            let style = ProgressStyle::with_template("{wide_bar} {pos}/{len}, {eta} left")
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            self.bar = ProgressBar::new(total as u64).with_style(style.progress_chars("=> "));
        }
    }

    fn finish(&mut self, mut outcome: Outcome) {
        // What was said when a certificate was built is not said again.
        let said_before = if outcome.status == Status::Unchanged { outcome.problems.len() } else { 0 };
        let problems = outcome.problems.iter().skip(said_before).chain(&outcome.notices);
        let problems = problems.filter(|problem| self.shown.insert((*problem).clone()));
        let problems: Vec<&Diagnostic> = problems.collect();
        let path = outcome
            .output
            .as_deref()
            .map(printable)
            .filter(|_| self.total <= MAX_LISTED || !std::io::stdout().is_terminal());
        let result = outcome.text.take().or(path);
        if !problems.is_empty() || result.is_some() {
            let written = self.bar.suspend(|| {
                problems.into_iter().for_each(terminal::problem);
                result.as_deref().map_or(Ok(()), terminal::result)
            });
            self.written = self.written.clone().and(written);
        }
        if self.bar.is_hidden() && self.total > 1 && outcome.status != Status::Checked {
            let number = outcome.number.as_ref().map(|number| format!(" {number}")).unwrap_or_default();
            terminal::message(&format!(
                "[{}/{}] {}{number} ({})",
                self.outcomes.len() + 1,
                self.total,
                outcome.status.name(),
                outcome.input
            ));
        }
        self.bar.inc(1);
        self.outcomes.push(outcome);
    }
}

/// Prints the closing count of these statuses, and says whether nothing failed.
pub fn conclude(outcomes: &[Outcome], statuses: &[Status]) -> bool {
    note_lab_changes(outcomes);
    let count = |status: Status| outcomes.iter().filter(|outcome| outcome.status == status).count();
    let counts: Vec<String> = statuses
        .iter()
        .chain(&[Status::Failed])
        .map(|status| format!("{} {}", count(*status), status.name()))
        .collect();
    terminal::message(&format!(
        "{}; {} out of tolerance",
        counts.join(", "),
        outcomes.iter().filter(|outcome| outcome.out_of_tolerance).count()
    ));
    count(Status::Failed) == 0
}

/// One line for all the certificates that stay as issued although the lab has changed.
fn note_lab_changes(outcomes: &[Outcome]) {
    let count = outcomes.iter().filter(|outcome| !outcome.lab_changes.is_empty()).count();
    let parts: IndexSet<&str> = outcomes.iter().flat_map(|outcome| &outcome.lab_changes).map(String::as_str).collect();
    if count > 0 {
        let stay = if count == 1 { "certificate stays" } else { "certificates stay" };
        let parts = Vec::from_iter(parts).join("; ");
        terminal::message(&format!("{count} {stay} as issued, although this has changed in the lab since: {parts}"));
    }
}
