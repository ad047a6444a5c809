//! Many jobs: finding them, running each in a worker process, and reporting.

mod discover;
mod message;
mod pool;
mod report;
mod summary;
mod task;
pub mod worker;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

pub use discover::{has_extension, is_passed_over};
pub use report::{Format as ReportFormat, check_target as check_report_target, write as write_report};
use serde::{Deserialize, Serialize};

use crate::archive::write;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input;
use message::{Reply, Request};
use pool::Pool;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Config {
    pub read: input::Options,
    pub template: Option<String>,
    pub action: Action,
    /// For each certificate.
    pub seconds: u64,
    /// For each worker.
    pub megabytes: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Action {
    Build(Build),
    Check { json: bool, explain: bool },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Build {
    pub folder: PathBuf,
    pub force: bool,
    pub emit: Vec<Emit>,
}

/// A file beside the PDF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum Emit {
    /// The generated Typst source
    Typ,
    /// All that the template sees
    Json,
    /// The Digital Calibration Certificate
    Dcc,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Built,
    Unchanged,
    Checked,
    Failed,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Built => "built",
            Self::Unchanged => "unchanged",
            Self::Checked => "checked",
            Self::Failed => "failed",
        }
    }
}

/// What became of one job.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub input: String,
    pub number: Option<String>,
    pub status: Status,
    pub verdict: Option<String>,
    pub out_of_tolerance: bool,
    pub output: Option<String>,
    pub problems: Vec<Diagnostic>,
    /// What `check` prints.
    pub text: Option<String>,
}

impl Outcome {
    fn failed(input: &Path, number: Option<String>, problems: Vec<Diagnostic>) -> Self {
        let problems = problems.into_iter().map(|problem| problem.at(&Location::file(input))).collect();
        Self {
            input: input.display().to_string(),
            number,
            status: Status::Failed,
            verdict: None,
            out_of_tolerance: false,
            output: None,
            problems,
            text: None,
        }
    }
}

/// One certificate, as the first pass found it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Plan {
    /// Its place among the certificates of its file.
    index: usize,
    number: Option<String>,
    /// Where the number is written.
    at: String,
    /// The output's name without `.pdf`.
    stem: Option<String>,
    /// Set where nothing is left to do.
    settled: Option<Outcome>,
}

pub trait Progress {
    /// How many certificates there are, once all files are read.
    fn start(&mut self, total: usize);
    /// In the order of the inputs.
    fn finish(&mut self, outcome: Outcome);
}

/// Reads every input first, so that clashing numbers are known before anything is written.
pub fn run(inputs: &[PathBuf], config: &Config, workers: usize, progress: &mut dyn Progress) -> Fallible<()> {
    let folder = if let Action::Build(build) = &config.action { Some(build.folder.as_path()) } else { None };
    let found = discover::find(inputs, folder, config.read.layout.as_deref());
    let mut pool = Pool::new(config, workers)?;
    let (mut plans, mut passed_over) = (Vec::<(&Path, Plan)>::new(), Vec::new());
    let scans: Vec<_> = found
        .iter()
        .map(|(path, problem)| {
            problem.clone().map_or_else(|| Ok(Request::Scan(path.into())), |problem| Err(Reply::Failed(vec![problem])))
        })
        .collect();
    pool.run(scans, |index, reply| {
        let path = found[index].0.as_path();
        let failed = |problems| {
            (
                path,
                Plan {
                    index: 0,
                    number: None,
                    at: String::new(),
                    stem: None,
                    settled: Some(Outcome::failed(path, None, problems)),
                },
            )
        };
        match reply {
            Reply::Planned(own) => plans.extend(own.into_iter().map(|plan| (path, plan))),
            Reply::PassedOver(reason) => passed_over.push(reason),
            Reply::Failed(problems) => plans.push(failed(problems)),
            Reply::Done(outcome) => plans.push(failed(outcome.problems)),
        }
    });
    if plans.is_empty() {
        let none = || {
            Diagnostic::error("found no job among the inputs")
                .hint("a job is a .toml file or a workbook; lab.toml, layouts and files of points are not jobs")
        };
        return Err(passed_over.into_iter().next().unwrap_or_else(none));
    }
    refuse_clashes(&mut plans);
    folder.into_iter().for_each(write::clear_leftovers);

    progress.start(plans.len());
    let request = |(path, plan): &mut (&Path, Plan)| match plan.settled.take() {
        Some(outcome) => Err(Reply::Done(outcome.into())),
        None => Ok(Request::Finish { path: (*path).into(), index: plan.index, stem: plan.stem.clone() }),
    };
    pool.run(plans.iter_mut().map(request).collect(), |index, reply| {
        let (path, plan) = &plans[index];
        progress.finish(match reply {
            Reply::Done(outcome) => *outcome,
            Reply::Failed(problems) => Outcome::failed(path, plan.number.clone(), problems),
            Reply::Planned(_) | Reply::PassedOver(_) => {
                Outcome::failed(path, plan.number.clone(), vec![message::changed_meanwhile()])
            }
        });
    });
    Ok(())
}

/// Two jobs with one number, or with names that Windows takes for one file, both fail.
fn refuse_clashes(plans: &mut [(&Path, Plan)]) {
    let mut clashes = Vec::new();
    let (mut numbers, mut names) = (HashMap::new(), HashMap::new());
    for (index, (_, plan)) in plans.iter().enumerate() {
        let earlier = |first: &mut usize| Some(*first).filter(|first| *first != index);
        let by_number = plan.number.as_ref().and_then(|number| earlier(numbers.entry(number).or_insert(index)));
        let by_name = plan.stem.as_ref().and_then(|stem| earlier(names.entry(stem.to_uppercase()).or_insert(index)));
        let Some(first) = by_number.or(by_name) else { continue };
        let what = match by_number {
            Some(_) => format!("have the number `{}`", plan.number.as_deref().unwrap_or_default()),
            None => format!("would be written to `{}.pdf` on Windows", plan.stem.as_deref().unwrap_or_default()),
        };
        let message = format!("two jobs {what}: {} and {}", plans[first].1.at, plan.at);
        let error = Diagnostic::error(message)
            .at(&Location::file(&plan.at))
            .hint("neither is built; give each a number and a file name of its own");
        clashes.extend([(first, error.clone()), (index, error)]);
    }
    for (index, error) in clashes {
        let (path, plan) = &mut plans[index];
        plan.settled = Some(Outcome::failed(path, plan.number.clone(), vec![error]));
    }
}
