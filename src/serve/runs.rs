//! A batch as the browser follows it.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde::Serialize;

use super::folder::shown;
use crate::batch::{self, Config, Outcome, Progress};
use crate::diagnostic::Diagnostic;

#[derive(Default, Serialize)]
pub struct Run {
    pub is_running: bool,
    pub total: usize,
    pub outcomes: Vec<Outcome>,
    /// About the run as a whole.
    pub problems: Vec<Diagnostic>,
}

pub fn lock(run: &Mutex<Run>) -> MutexGuard<'_, Run> {
    run.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Progress for &Mutex<Run> {
    fn notice(&mut self, notice: Diagnostic) {
        lock(self).problems.push(notice);
    }

    fn start(&mut self, total: usize) {
        lock(self).total = total;
    }

    fn finish(&mut self, outcome: Outcome) {
        let (input, output) = (shown(outcome.input.as_ref()), outcome.output.as_ref().map(|path| shown(path.as_ref())));
        lock(self).outcomes.push(Outcome { input, output, ..outcome });
    }
}

/// Returns when the batch has ended.
pub fn carry_out(mut run: &Mutex<Run>, inputs: &[PathBuf], config: &Config) {
    let done = batch::run(inputs, config, batch::usual_workers(), &mut run);
    let mut run = lock(run);
    run.problems.extend(done.err());
    run.is_running = false;
}
