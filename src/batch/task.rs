//! What a worker does with a file: plan its certificates, then build or check one.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::issue::{Done, Issue};
use super::message::{Reply, Subject, changed_meanwhile};
use super::{Action, Build, Config, Outcome, Plan, Status, shown, summary};
use crate::archive::file_name;
use crate::archive::sidecar::Emit;
use crate::diagnostic::{Fallible, Location};
use crate::evaluate::Steps;
use crate::input::{Contents, Jobs, Read, Reader};
use crate::number::Named;
use crate::pipeline::{Prepared, Stages, Upto, Wanted};

pub struct Tasks {
    action: Action,
    reader: Reader,
    stages: Stages,
    /// A workbook of many certificates is read once.
    last: Option<(PathBuf, Rc<Jobs>)>,
}

fn target(build: &Build, stem: &str) -> PathBuf {
    build.folder.join(format!("{stem}.pdf"))
}

fn outcome(prepared: Prepared, status: Status, output: Option<&Path>, text: Option<String>) -> Outcome {
    let (is_done, item) = (!prepared.problems.has_errors(), &prepared.job.facts.item);
    let verdict = prepared.certificate.verdict.filter(|_| is_done);
    Outcome {
        input: prepared.job.at.file.to_string(),
        number: prepared.job.facts.certificate.number().map(Into::into),
        item: [&item.description, &item.serial].into_iter().flatten().map(ToString::to_string).collect(),
        status: if is_done { status } else { Status::Failed },
        verdict: verdict.map(|verdict| verdict.name().into()),
        out_of_tolerance: verdict.is_some_and(|verdict| verdict.is_failure()),
        output: output.filter(|_| is_done).map(|path| path.display().to_string()),
        notices: Vec::new(),
        lab_changes: Vec::new(),
        text: text.filter(|_| is_done),
        problems: prepared.problems.into_vec().into_iter().map(|problem| problem.at(&prepared.job.at)).collect(),
    }
}

fn issued(mut prepared: Prepared, done: Fallible<Done>) -> Outcome {
    match prepared.problems.take(done) {
        Some(Done { status, output, lab_changes, notices }) => {
            Outcome { lab_changes, notices, ..outcome(prepared, status, Some(&output), None) }
        }
        None => outcome(prepared, Status::Failed, None, None),
    }
}

impl Tasks {
    pub fn new(config: Config) -> Self {
        Self {
            action: config.action,
            reader: Reader::new(config.read),
            stages: Stages::new(config.template),
            last: None,
        }
    }

    fn open(&mut self, path: &Path) -> Result<Rc<Jobs>, Reply> {
        if let Some((_, jobs)) = self.last.as_ref().filter(|(last, _)| last == path) {
            return Ok(jobs.clone());
        }
        match self.reader.read(path).map_err(Reply::Failed)? {
            Contents::Jobs(jobs) => Ok(self.last.insert((path.into(), jobs.into())).1.clone()),
            Contents::Other(reason) => Err(Reply::PassedOver(reason)),
        }
    }

    /// `next` is called before each certificate, which has the time limit to itself.
    pub fn scan(&mut self, path: &Path, next: &dyn Fn()) -> Reply {
        match self.open(path) {
            Ok(jobs) => Reply::Planned {
                plans: (0..jobs.len()).inspect(|_| next()).map(|index| self.plan(jobs.get(index), index)).collect(),
                points_files: jobs.points_files().iter().map(Into::into).collect(),
                procedure_files: jobs.procedure_files().map(Into::into).collect(),
            },
            Err(reply) => reply,
        }
    }

    fn plan(&mut self, read: Read, index: usize) -> Plan {
        let (number, file) = (read.job.facts.certificate.number.clone(), &read.job.at);
        // A layout may give one number to many workbooks.
        let at = number.as_ref().map(|number| &number.at).filter(|at| at.file == file.file).unwrap_or(file).to_string();
        let stem = file_name::stem(&read.job).ok().flatten();
        let settled = stem.as_ref().and_then(|stem| self.unchanged(read, stem));
        Plan { index, number: number.map(|number| number.value), at, stem, settled }
    }

    /// The outcome of a certificate that stands under its own name already, which spares reading its file again.
    fn unchanged(&mut self, read: Read, stem: &str) -> Option<Outcome> {
        let (Action::Build(build) | Action::Survey(build)) = &self.action else { return None };
        let target = target(build, stem);
        if !build.emit.is_empty() || read.job.draft || !target.exists() {
            return None;
        }
        let mut prepared = Prepared::new(read, Wanted::default());
        if prepared.problems.has_errors() {
            return None;
        }
        let mut issue = Issue { prepared: &mut prepared, stages: &mut self.stages, build, target };
        let (output, lab_changes) = issue.decide(&[]).ok()?.kept?;
        Some(issued(prepared, Ok(Done { status: Status::Unchanged, output, lab_changes, notices: Vec::new() })))
    }

    fn survey(&mut self, read: Read, build: &Build, stem: &str, holders: &[PathBuf]) -> Outcome {
        let mut prepared = Prepared::new(read, Wanted::default());
        self.stages.make(&mut prepared, Upto::Source);
        if prepared.problems.has_errors() {
            return outcome(prepared, Status::Failed, None, None);
        }
        let target = target(build, stem);
        match (Issue { prepared: &mut prepared, stages: &mut self.stages, build, target })
            .decide(holders)
            .map(|decision| decision.kept)
        {
            Ok(Some((output, lab_changes))) => {
                Outcome { lab_changes, ..outcome(prepared, Status::Unchanged, Some(&output), None) }
            }
            Ok(None) => outcome(prepared, Status::Checked, None, None),
            Err(refusal) => Outcome { notices: vec![refusal], ..outcome(prepared, Status::InTheWay, None, None) },
        }
    }

    pub fn show(&mut self, subject: Subject) -> Reply {
        shown::show(subject, &mut self.stages).map_or_else(Reply::Failed, Reply::Shown)
    }

    pub fn finish(&mut self, path: &Path, index: usize, planned: Option<&str>, holders: &[PathBuf]) -> Reply {
        let mut read = match self.open(path) {
            Ok(jobs) if index < jobs.len() => jobs.get(index),
            Ok(_) => return Reply::Failed(vec![changed_meanwhile()]),
            Err(reply) => return reply,
        };
        let stem = read.problems.take(file_name::stem(&read.job)).flatten();
        if stem.as_deref() != planned {
            return Reply::Failed(vec![changed_meanwhile().at(&Location::file(path))]);
        }
        let outcome = match self.action.clone() {
            Action::Build(build) => {
                let mut prepared =
                    Prepared::new(read, Wanted { dcc: build.emit.contains(&Emit::Dcc), ..Wanted::default() });
                let target = target(&build, &stem.unwrap_or_default());
                let done =
                    Issue { prepared: &mut prepared, stages: &mut self.stages, build: &build, target }.run(holders);
                issued(prepared, done)
            }
            Action::Survey(build) => self.survey(read, &build, &stem.unwrap_or_default(), holders),
            Action::Check { json, explain } => {
                let steps = if explain { Steps::Kept } else { Steps::Dropped };
                let mut prepared = Prepared::new(read, Wanted { steps, ..Wanted::default() });
                self.stages.make(&mut prepared, Upto::Source);
                let text = if json { summary::json(&prepared, explain) } else { summary::text(&prepared, explain) };
                outcome(prepared, Status::Checked, None, Some(text))
            }
        };
        Reply::Done(outcome.into())
    }
}
