//! What a worker does with a file: plan its certificates, then build or check one.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::message::{Reply, changed_meanwhile};
use super::{Action, Build, Config, Emit, Outcome, Plan, Status, summary};
use crate::archive::{file_name, write};
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::evaluate::Steps;
use crate::input::{Contents, Jobs, Read, Reader};
use crate::job::Job;
use crate::number::Named;
use crate::pipeline::{Prepared, Stages, Upto, Wanted};

pub struct Tasks {
    action: Action,
    reader: Reader,
    stages: Stages,
    /// A workbook of many certificates is read once.
    last: Option<(PathBuf, Rc<Jobs>)>,
}

/// What stands where a certificate is to go.
#[derive(PartialEq)]
enum Existing {
    Nothing,
    Same,
    Different,
}

fn output(build: &Build, stem: &str, extension: &str) -> PathBuf {
    build.folder.join(format!("{stem}.{extension}"))
}

fn outcome(prepared: Prepared, status: Status, output: Option<&Path>, text: Option<String>) -> Outcome {
    let is_done = !prepared.problems.has_errors();
    let verdict = prepared.certificate.verdict.filter(|_| is_done);
    Outcome {
        input: prepared.job.at.file.to_string(),
        number: prepared.job.facts.certificate.number().map(Into::into),
        status: if is_done { status } else { Status::Failed },
        verdict: verdict.map(|verdict| verdict.name().into()),
        out_of_tolerance: verdict.is_some_and(|verdict| verdict.is_failure()),
        output: output.filter(|_| is_done).map(|path| path.display().to_string()),
        text: text.filter(|_| is_done),
        problems: prepared.problems.into_vec().into_iter().map(|problem| problem.at(&prepared.job.at)).collect(),
    }
}

fn refusal(path: &Path) -> Diagnostic {
    Diagnostic::error(format!(
        "{} exists, and was not made from this job, profile and template as they are now",
        path.display()
    ))
    .hint("to correct an issued certificate, give it a new number and `replaces = { number, reason }`")
    .hint("--draft shows the change, and --force overwrites the file")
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
            Ok(jobs) => Reply::Planned(
                (0..jobs.len()).inspect(|_| next()).map(|index| self.plan(jobs.get(index), index)).collect(),
            ),
            Err(reply) => reply,
        }
    }

    fn plan(&mut self, read: Read, index: usize) -> Plan {
        let (number, file) = (read.job.facts.certificate.number.clone(), &read.job.at);
        // A layout may give one number to many workbooks.
        let at = number.as_ref().map(|number| &number.at).filter(|at| at.file == file.file).unwrap_or(file).to_string();
        let stem = file_name::stem(&read.job).ok().flatten();
        let mut settled = None;
        if let (Action::Build(build), Some(stem)) = (self.action.clone(), &stem) {
            let path = output(&build, stem, "pdf");
            if build.emit.is_empty()
                && !read.problems.has_errors()
                && self.existing(&read.job, &build, &path) == Ok(Existing::Same)
            {
                settled = Some(outcome(Prepared::new(read, Wanted::default()), Status::Unchanged, Some(&path), None));
            }
        }
        Plan { index, number: number.map(|number| number.value), at, stem, settled }
    }

    /// Drafts and forced builds are made whatever is there.
    fn existing(&mut self, job: &Job, build: &Build, path: &Path) -> Fallible<Existing> {
        if job.draft || build.force || !path.exists() {
            return Ok(Existing::Nothing);
        }
        let (pdf, design) =
            (std::fs::read(path).map_err(|error| Diagnostic::io("read", path, &error))?, self.stages.design(job)?);
        Ok(if self.stages.inputs(job, &design).made(&pdf) { Existing::Same } else { Existing::Different })
    }

    pub fn finish(&mut self, path: &Path, index: usize, planned: Option<&str>) -> Reply {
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
                let stem = stem.unwrap_or_default();
                let built = self.build(&mut prepared, &build, &stem);
                let status = prepared.problems.take(built).unwrap_or(Status::Failed);
                outcome(prepared, status, Some(&output(&build, &stem, "pdf")), None)
            }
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

    fn build(&mut self, prepared: &mut Prepared, build: &Build, stem: &str) -> Fallible<Status> {
        let path = output(build, stem, "pdf");
        let existing = if prepared.problems.has_errors() {
            Existing::Nothing
        } else {
            self.existing(&prepared.job, build, &path)?
        };
        if existing == Existing::Different {
            return Err(refusal(&path));
        }
        let made = self.stages.make(prepared, if existing == Existing::Nothing { Upto::Pdf } else { Upto::Source });
        let mut status = if existing == Existing::Same { Status::Unchanged } else { Status::Built };
        match &made.pdf {
            Some(pdf) if prepared.job.draft || build.force => write::replace(&path, pdf)?,
            // Another run may have been faster.
            Some(pdf) if !write::create(&path, pdf)? => match self.existing(&prepared.job, build, &path)? {
                Existing::Same => status = Status::Unchanged,
                _ => return Err(refusal(&path)),
            },
            _ => {}
        }
        for emit in &build.emit {
            let (extension, text) = match emit {
                Emit::Typ => ("typ", made.source.clone()),
                Emit::Json => ("json", made.context.as_ref().map(|context| format!("{context:#}\n"))),
                Emit::Dcc => ("xml", prepared.dcc().filter(|_| !prepared.problems.has_errors())),
            };
            text.map(|text| write::replace(&output(build, stem, extension), text.as_bytes())).transpose()?;
        }
        Ok(status)
    }
}
