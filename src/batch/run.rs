//! A run in two passes: read every input, then build or check what is left to do.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::message::{Reply, Request, changed_meanwhile};
use super::pool::Pool;
use super::{Action, Config, Outcome, Plan, Progress, Status, discover, passed_over};
use crate::archive::lock::Lock;
use crate::archive::{index, write};
use crate::diagnostic::{Diagnostic, Fallible, Location};

/// What the first pass found.
#[derive(Default)]
struct Scan<'a> {
    plans: Vec<(&'a Path, Plan)>,
    /// Files that are no jobs, each with what it is instead.
    others: Vec<(&'a Path, Diagnostic)>,
    points_files: Vec<PathBuf>,
    /// What the jobs extend.
    procedure_files: HashSet<PathBuf>,
}

/// Reads every input first, so that clashing numbers are known before anything is written.
pub fn run(inputs: &[PathBuf], config: &Config, workers: usize, progress: &mut dyn Progress) -> Fallible<()> {
    let (folder, is_survey) = match &config.action {
        Action::Build(build) => (Some(build.folder.as_path()), false),
        Action::Survey(build) => (Some(build.folder.as_path()), true),
        Action::Check { .. } => (None, false),
    };
    let found = discover::find(inputs, folder, config);
    // A draft issues nothing.
    let archive = folder.filter(|_| !config.read.draft);
    let waiting = || Diagnostic::warning("another run is issuing into the output folder; waiting for it to end");
    let _lock = archive.filter(|_| !is_survey).and_then(|folder| Lock::on(folder, &mut || progress.notice(waiting())));

    let mut pool = Pool::new(config, workers)?;
    let Scan { mut plans, others, points_files, procedure_files } = scan(&found.files, &mut pool);
    let extended = passed_over::take_procedures(&mut plans, &procedure_files);
    extended.into_iter().for_each(|notice| progress.notice(notice));
    found
        .labs_folders
        .iter()
        .filter_map(|folder| passed_over::jobs_in(folder))
        .for_each(|notice| progress.notice(notice));
    if plans.is_empty() && !is_survey {
        let none = || {
            Diagnostic::error("found no job among the inputs").hint(
                "a job is a .toml file or a workbook; lab.toml, layouts, procedures and files of points are not jobs",
            )
        };
        return Err(others.into_iter().next().map_or_else(none, |(_, reason)| reason));
    }
    let others: Vec<&Path> = others.into_iter().map(|(path, _)| path).collect();
    passed_over::unused_tables(&others, &points_files).into_iter().for_each(|notice| progress.notice(notice));
    refuse_clashes(&mut plans);
    folder.filter(|_| !is_survey).into_iter().for_each(write::clear_leftovers);
    let holders = archive.map(index::holders).transpose()?.unwrap_or_default();

    progress.start(plans.len());
    let request = |(path, plan): &mut (&Path, Plan)| {
        let holders = plan.number.as_ref().and_then(|number| holders.get(number)).map_or(&[][..], Vec::as_slice);
        // The first pass looked only under the certificate's own name.
        let is_final = |outcome: &Outcome| outcome.status != Status::Unchanged || holders.len() <= 1;
        match plan.settled.take().filter(is_final) {
            Some(outcome) => Err(Reply::Done(outcome.into())),
            None => Ok(Request::Finish {
                path: (*path).into(),
                index: plan.index,
                stem: plan.stem.clone(),
                holders: holders.iter().map(Into::into).collect(),
            }),
        }
    };
    pool.run(plans.iter_mut().map(request).collect(), |index, reply| {
        let (path, plan) = &plans[index];
        let failed = |problems| Outcome::failed(path, plan.number.clone(), problems);
        progress.finish(match reply {
            Reply::Done(outcome) => *outcome,
            Reply::Failed(problems) => failed(problems),
            Reply::Planned { .. } | Reply::PassedOver(_) | Reply::Shown(_) => failed(vec![changed_meanwhile()]),
        });
    });
    Ok(())
}

fn scan<'a>(files: &'a [(PathBuf, Option<Diagnostic>)], pool: &mut Pool) -> Scan<'a> {
    let request = |(path, problem): &(PathBuf, Option<Diagnostic>)| match problem {
        Some(problem) => Err(Reply::Failed(vec![problem.clone()])),
        None => Ok(Request::Scan(path.into())),
    };
    let mut scan = Scan::default();
    pool.run(files.iter().map(request).collect(), |index, reply| {
        let path = files[index].0.as_path();
        let failed = |problems| {
            let settled = Some(Outcome::failed(path, None, problems));
            (path, Plan { index: 0, number: None, at: String::new(), stem: None, settled })
        };
        match reply {
            Reply::Planned { plans, points_files, procedure_files } => {
                scan.plans.extend(plans.into_iter().map(|plan| (path, plan)));
                scan.points_files.extend(points_files.into_iter().map(PathBuf::from));
                scan.procedure_files.extend(procedure_files.into_iter().map(PathBuf::from));
            }
            Reply::PassedOver(reason) => scan.others.push((path, reason)),
            Reply::Failed(problems) => scan.plans.push(failed(problems)),
            Reply::Shown(_) => scan.plans.push(failed(vec![changed_meanwhile()])),
            Reply::Done(outcome) => scan.plans.push(failed(outcome.problems)),
        }
    });
    scan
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
