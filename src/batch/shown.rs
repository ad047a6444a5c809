//! What a worker shows the app: a workbook's cells, a proposal, a certificate's pages with their sources, a label.

use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::{Value, json};

use super::message::Subject;
use crate::archive::issued::{Issued, mismatch};
use crate::archive::sidecar::Emit;
use crate::archive::write;
use crate::certificate::{Point, statements};
use crate::diagnostic::{Diagnostic, Located, Location};
use crate::evaluate::Steps;
use crate::input::{self, Contents, Jobs, Options, PROFILE_NAME, Reader, Unsaved};
use crate::job;
use crate::pipeline::{Prepared, Stages, Upto, Wanted};

/// What the lab's design is shown with while there is no job.
const SAMPLE: (&str, &str) = (".sample.toml", include_str!("../../templates/sample.toml"));

type Shown<T> = Result<T, Vec<Diagnostic>>;

fn to_json(value: impl Serialize) -> Shown<String> {
    Ok(serde_json::to_string(&value).map_err(|error| Diagnostic::error(format!("cannot show this: {error}")))?)
}

pub fn show(subject: Subject, stages: &mut Stages) -> Shown<String> {
    let mut reader = Reader::new(Options::draft());
    match subject {
        Subject::Readable(workbook) => to_json(reader.workbook(&workbook).map(drop)?),
        Subject::Sheets(workbook) => to_json(reader.view(&workbook)?),
        Subject::Recognition { workbook, forms } => to_json(reader.recognise(&workbook, &forms)?),
        Subject::Proposal(workbook) => to_json(reader.propose(&workbook, &Prepared::first_error)?),
        Subject::Pages { job, index, layout, unsaved } => {
            stages.start_afresh(unsaved.clone());
            to_json(pages(open(job, Options { layout, unsaved, ..Options::default() })?, index, stages))
        }
        Subject::Label(pdf) => {
            stages.start_afresh(Unsaved::default());
            to_json(label(&pdf, stages).map_err(|errors| located(errors, &pdf))?)
        }
    }
}

fn located(problems: Vec<Diagnostic>, path: &Path) -> Vec<Diagnostic> {
    problems.into_iter().map(|problem| problem.at(&Location::file(path))).collect()
}

fn open(job: Option<PathBuf>, mut options: Options) -> Shown<Box<Jobs>> {
    if job.is_none() {
        options.unsaved.0.push((SAMPLE.0.into(), SAMPLE.1.into()));
        options.lab = Some(PROFILE_NAME.into());
    }
    match Reader::new(options).read(&job.unwrap_or(SAMPLE.0.into()))? {
        Contents::Jobs(jobs) => Ok(jobs),
        Contents::Other(reason) => Err(reason.into()),
    }
}

/// The pages are a draft's, so that an incomplete job has some. The problems are those that `build` would have.
fn pages(mut jobs: Box<Jobs>, index: usize, stages: &mut Stages) -> Value {
    let index = index.min(jobs.len().saturating_sub(1));
    let mut problems = Prepared::new(jobs.get(index), Wanted::default()).problems;
    jobs.accept_drafts();
    let mut draft = Prepared::new(jobs.get(index), Wanted { steps: Steps::Kept, ..Wanted::default() });
    let before_typesetting = draft.problems.iter().count();
    let made = stages.make(&mut draft, Upto::Pictures);
    problems.extend(draft.problems.iter().skip(before_typesetting).cloned());
    let series = draft.certificate.series.iter().zip(&draft.job.series).enumerate().map(|(index, (series, given))| {
        // A point that has an error is left out, and then the others cannot be told apart.
        let given = if given.points.len() == series.points.len() { &given.points[..] } else { &[] };
        json!({
            "title": draft.words().lines(statements::title(series, index)).join(" / "),
            "points": series.points.iter().zip(given).map(explained).collect::<Vec<_>>(),
        })
    });
    json!({
        "count": jobs.len(),
        "problems": problems.once_each(),
        "pages": made.pictures,
        "page_count": made.page_count,
        "facts": draft.certificate.facts,
        "verdict": draft.certificate.verdict,
        "series": series.collect::<Vec<_>>(),
        "used": jobs.used_cells(index),
        "landmarks": jobs.landmarks(),
    })
}

fn explained((point, given): (&Point, &job::Point)) -> Value {
    let readings = given.readings().flat_map(|(_, readings)| readings.iter());
    json!({ "steps": point.steps, "readings": readings.filter_map(|reading| input::address(&reading.at)).collect::<Vec<_>>() })
}

/// From the results inside the PDF, with the size and the wording that the lab has now.
fn label(pdf: &Path, stages: &mut Stages) -> Shown<Value> {
    let issued = Issued::read(&input::read_bytes(pdf)?)?;
    if let Some(change) = issued.changes().into_iter().next() {
        return Err(mismatch(change).into());
    }
    let language = issued.results["certificate"]["language"].as_str().map(Into::into);
    let input::Read { mut job, problems } = open(None, Options { language, ..Options::draft() })?.get(0);
    if problems.has_errors() {
        return Err(problems.into_vec());
    }
    job.at = Location::file(pdf);
    job.texts.push(Located { value: issued.results.to_string(), at: job.at.clone() });
    let label = stages.label(&job, &issued.results)?;
    Emit::Label.check_target(pdf)?;
    write::replace(&Emit::Label.beside(pdf), &label.pdf)?;
    Ok(json!({ "path": Emit::Label.beside(pdf), "warning": label.warning }))
}
