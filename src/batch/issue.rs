//! Issuing one certificate into the output folder, whatever that holds already.

use std::path::{Path, PathBuf};

use super::{Build, Status};
use crate::archive::replace::Moves;
use crate::archive::sidecar::{self, Emit};
use crate::archive::standing::{self, Standing};
use crate::archive::{file_name, verify, write};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::read_bytes;
use crate::pdf::{Inspected, is_signed};
use crate::pipeline::{DCC_NAME, Made, Prepared, Stages, Upto};

/// So many differences are named.
const MAX_DIFFERENCES: usize = 5;

pub struct Issue<'a> {
    pub prepared: &'a mut Prepared,
    pub stages: &'a mut Stages,
    pub build: &'a Build,
    /// Where a new PDF goes.
    pub target: PathBuf,
}

pub struct Done {
    pub status: Status,
    pub output: PathBuf,
    /// The parts of the lab that have changed since an unchanged certificate was made.
    pub lab_changes: Vec<String>,
    pub notices: Vec<Diagnostic>,
}

/// What is to happen to the files that have the certificate's number or its name.
#[derive(Default)]
pub struct Decision {
    /// The PDF that stays, with what has changed in the lab since.
    pub kept: Option<(PathBuf, Vec<String>)>,
    pub replaced: Vec<PathBuf>,
}

impl Issue<'_> {
    /// `holders` are the files that have the certificate's number.
    pub fn decide(&mut self, holders: &[PathBuf]) -> Fallible<Decision> {
        let is_target = |path: &Path| same_file::is_same_file(path, &self.target).unwrap_or(false);
        let at_target = Some(&self.target).filter(|path| path.symlink_metadata().is_ok());
        let elsewhere = holders.iter().filter(|path| !is_target(path) && path.exists());
        let mut decision = Decision::default();
        for path in at_target.into_iter().chain(elsewhere) {
            let job = &self.prepared.job;
            let standing = match standing::of(path, self.prepared, self.stages)? {
                Standing::Translation(_) if file_name::names_the_language(job) && *path != self.target => continue,
                Standing::Translation(_) if !job.asks_for_language => Standing::LabChanged(vec!["language".into()]),
                standing => standing,
            };
            match standing {
                Standing::Same if decision.kept.as_ref().is_none_or(|(_, changes)| !changes.is_empty()) => {
                    decision.kept = Some((path.clone(), Vec::new()));
                }
                Standing::Same => {}
                Standing::OtherNumber(_) => return Err(refusal(path, standing)),
                _ if self.build.force => decision.replaced.push(path.clone()),
                Standing::LabChanged(changes) => drop(decision.kept.get_or_insert((path.clone(), changes))),
                _ => return Err(refusal(path, standing)),
            }
        }
        Ok(decision)
    }

    pub fn run(mut self, holders: &[PathBuf]) -> Fallible<Done> {
        let is_issued = !self.prepared.job.draft && !self.prepared.problems.has_errors();
        let Decision { kept, replaced } = if is_issued { self.decide(holders)? } else { Decision::default() };
        let (status, upto) =
            if kept.is_some() { (Status::Unchanged, Upto::Source) } else { (Status::Built, Upto::Pdf) };
        let (output, lab_changes) = kept.unwrap_or_else(|| (self.target.clone(), Vec::new()));
        self.build.emit.iter().try_for_each(|emit| emit.check_target(&output))?;
        let made = self.stages.make(self.prepared, upto);
        let mut notices = Vec::new();
        let label = self.label(&mut notices);
        if !self.prepared.problems.has_errors() {
            match &made.pdf {
                Some(pdf) if self.prepared.job.draft => {
                    sidecar::check_draft_target(&output)?;
                    write::replace(&output, pdf)?;
                }
                pdf => notices.extend(self.put_in_place(pdf.as_deref(), &replaced)?),
            }
            made.pdf.iter().for_each(|pdf| self.warn_unless_it_verifies(pdf));
        }
        self.emit(&made, label.as_deref(), &output)?;
        Ok(Done { status, output, lab_changes, notices })
    }

    /// Either all of this happens, or the folder stays as it was. Returns a notice for each signed file that moved.
    fn put_in_place(&mut self, pdf: Option<&[u8]>, replaced: &[PathBuf]) -> Fallible<Vec<Diagnostic>> {
        let (mut moves, mut notices) = (Moves::default(), Vec::new());
        let mut attempt = || {
            for old in replaced {
                let is_signed = read_bytes(old).is_ok_and(|bytes| is_signed(&bytes));
                let new = moves.set_aside(&sidecar::with_those_beside(old))?;
                notices.extend(is_signed.then(|| {
                    Diagnostic::warning(format!("{} was signed, and has moved to {}", old.display(), new.display()))
                        .hint("the certificate that replaces it needs a signature of its own")
                }));
            }
            let Some(pdf) = pdf else { return Ok(()) };
            // What a certificate of this name left behind must not pass for this one's.
            if let [_, left @ ..] = &sidecar::with_those_beside(&self.target)[..]
                && [Emit::Dcc, Emit::Label].iter().any(|emit| left.contains(&emit.beside(&self.target)))
            {
                moves.set_aside(left)?;
            }
            // A worker of a run that was killed may just have written the same.
            if write::create(&self.target, pdf)? || read_bytes(&self.target)? == pdf {
                return Ok(());
            }
            Err(Diagnostic::error(format!("{} appeared while calcert was running", self.target.display()))
                .hint("run again"))
        };
        attempt().inspect_err(|_| moves.undo())?;
        Ok(notices)
    }

    /// The lab should hear of it before its customer does. The built-in designs always verify.
    fn warn_unless_it_verifies(&mut self, pdf: &[u8]) {
        let job = &self.prepared.job;
        let has_own_template = self.stages.design(job).is_ok_and(|design| !design.own.is_empty());
        let has_own_wording = job.profile.text.keys().any(|key| key.starts_with("verdict_"));
        if !job.profile.raw_data || !(has_own_template || has_own_wording) {
            return;
        }
        let errors = verify::verify(pdf).map_or_else(|error| vec![error], |report| report.errors);
        self.prepared.problems.extend(errors.first().map(|error| {
            Diagnostic::warning(format!("`calcert verify` will not accept this PDF: {}", error.message))
                .hint("the template or the wording changes or leaves out what a certificate must show")
        }));
    }

    /// Made before anything is written, so that a fault in it issues nothing.
    fn label(&mut self, notices: &mut Vec<Diagnostic>) -> Option<Vec<u8>> {
        let Prepared { job, certificate, problems } = self.prepared;
        if !self.build.emit.contains(&Emit::Label) || problems.has_errors() {
            return None;
        }
        let label = self.stages.label(job, &certificate.to_json()).map_err(|errors| problems.extend(errors)).ok()?;
        notices.extend(label.warning);
        Some(label.pdf)
    }

    fn emit(&mut self, made: &Made, label: Option<&[u8]>, pdf: &Path) -> Fallible<()> {
        for emit in &self.build.emit {
            let bytes = match emit {
                Emit::Typ => made.source.clone().map(String::into_bytes),
                Emit::Json => made.context.as_ref().map(|context| format!("{context:#}\n").into_bytes()),
                Emit::Label => label.map(Vec::from),
                Emit::Dcc if self.prepared.problems.has_errors() => None,
                Emit::Dcc if made.pdf.is_some() => self.prepared.dcc().map(String::into_bytes),
                Emit::Dcc => Some(attached_dcc(pdf)?),
            };
            let (Some(bytes), path) = (bytes, emit.beside(pdf)) else { continue };
            match read_bytes(&path) {
                Ok(old) if old == bytes => continue,
                // A DCC is issued too, and may have been signed since.
                Ok(_) if *emit == Emit::Dcc && !self.prepared.job.draft => {
                    Moves::default().set_aside(std::slice::from_ref(&path))?;
                }
                _ => {}
            }
            write::replace(&path, &bytes)?;
        }
        Ok(())
    }
}

/// The DCC of a certificate that stays is the one inside it, whatever has changed since.
fn attached_dcc(pdf: &Path) -> Fallible<Vec<u8>> {
    Inspected::read(&read_bytes(pdf)?)?.attachments.shift_remove(DCC_NAME).ok_or_else(|| {
        Diagnostic::error(format!("{} was issued without a DCC", pdf.display()))
            .hint("--force replaces it by one that has a DCC")
    })
}

fn refusal(path: &Path, standing: Standing) -> Diagnostic {
    let exists = |how: String| Diagnostic::error(format!("{} exists, {how}", path.display()));
    let force = "--force builds a new one, and moves this file to replaced/";
    match standing {
        Standing::OtherJob(mut differences) => {
            if differences.len() > MAX_DIFFERENCES {
                let more = differences.split_off(MAX_DIFFERENCES).len();
                differences.push(format!("and {more} more"));
            }
            exists(format!("and has this number from another job: {}", differences.join("; ")))
                .hint("to correct an issued certificate, give it a new number and `replaces = { number, reason }`")
                .hint(format!("--draft shows the change; {force}"))
        }
        Standing::Translation(language) => exists(format!("and has this certificate in the language `{language}`"))
            .hint("to issue it in several languages, put {language} into `file_name` in lab.toml")
            .hint(force),
        Standing::OtherNumber(number) => exists(format!("and is the certificate `{number}`"))
            .hint("give this one another number, or another `file_name` in lab.toml"),
        Standing::Unusable(cause) => exists(format!("but cannot stand for this certificate: {cause}"))
            .hint("restore it from a backup if it was issued")
            .hint(force),
        Standing::Same | Standing::LabChanged(_) => exists("and is unchanged".into()),
    }
}
