//! The standards' worked examples, run through the code that makes certificates.

mod jobs;
mod record;

pub use record::{TITLE, record};
use serde_json::Value;

use crate::diagnostic::{Diagnostic, Fallible, Location, Place};
use crate::number::{Decimal, Digits, Interval, Mode, Named, Real, from_text};
use crate::{evaluate, input};

/// Each file's kind is told by its header.
const BUILT_IN: [(&str, &str); 5] = [
    ("A value and its uncertainty", include_str!("cases/pairs.tsv")),
    ("Rounding to an interval", include_str!("cases/intervals.tsv")),
    ("Judging against limits", include_str!("cases/limits.tsv")),
    ("Student's t", include_str!("cases/student.tsv")),
    ("Whole points", include_str!("cases/points.tsv")),
];

pub struct Case {
    pub source: String,
    pub input: String,
    pub expected: String,
    pub obtained: String,
    pub agrees: bool,
}

pub struct Group {
    pub name: String,
    pub cases: Vec<Case>,
}

pub fn built_in() -> Fallible<Vec<Group>> {
    let whole_jobs = Group { name: "Whole jobs".into(), cases: jobs::ALL.iter().flat_map(whole_job).collect() };
    BUILT_IN.iter().map(|(name, text)| run(name, text, &Location::file(name))).chain([Ok(whole_jobs)]).collect()
}

/// Runs a file of cases: tab-separated, with a header.
pub fn run(name: &str, text: &str, file: &Location) -> Fallible<Group> {
    let mut lines = (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.trim().is_empty())
        .map(|(number, line)| (number, line.split('\t').map(str::trim).collect::<Vec<_>>()));
    let header = lines.next().map(|(_, header)| header).unwrap_or_default();
    let kind = header.first().copied().unwrap_or_default();
    let unreadable = |at: &Location| {
        Diagnostic::error("cannot read these cases")
            .at(at)
            .hint("use the tab-separated columns that `calcert self-test --help` lists")
    };
    let cases =
        lines.map(|(number, cells)| case(kind, &cells).ok_or_else(|| unreadable(&file.with(Place::Line(number)))));
    let cases = cases.collect::<Fallible<Vec<_>>>()?;
    if cases.is_empty() { Err(unreadable(file)) } else { Ok(Group { name: name.into(), cases }) }
}

fn case(kind: &str, cells: &[&str]) -> Option<Case> {
    let (source, cells) = cells.split_last()?;
    let (input, expected, obtained): (String, Vec<&str>, Fallible<Vec<String>>) = match (kind, cells) {
        ("rule", [rule, digits, value, u, rounded, rounded_u]) => {
            let run = || {
                let digits = if digits.is_empty() { Digits::Two } else { Digits::parse(digits)? };
                let pair = from_text::pair(value, u, Named::parse(rule)?, digits)?;
                Ok([Some(pair.value), pair.uncertainty].iter().flatten().map(ToString::to_string).collect())
            };
            let digits = if digits.is_empty() { String::new() } else { format!(", digits {digits}") };
            (format!("{value} with U = {u}; {rule}{digits}"), vec![rounded, rounded_u], run())
        }
        ("mode", [mode, value, interval, rounded]) => {
            let run = Named::parse(mode).and_then(|mode| from_text::single(value, interval, mode));
            (format!("{value} to {interval}; {mode}"), vec![rounded], run.map(|single| vec![single.value.to_string()]))
        }
        ("limits", [limits, value, exact, limit_digits]) => {
            let verdict = |compare| {
                point(
                    &format!(
                        "unit = \"1\", interval = 0.001, measured = {value:?}, limits = {limits:?}, compare = \"{compare}\""
                    ),
                    "verdict",
                )
            };
            (
                format!("{value} against {limits}; exact, limit-digits"),
                vec![exact, limit_digits],
                verdict("exact").and_then(|first| Ok([first, verdict("limit-digits")?].concat())),
            )
        }
        ("probability", [percent, dof, t]) => {
            let series = format!(
                "unit = \"1\", measured = 1, uncertainty = 1, k = \"student\", coverage = \"{percent} %\", dof = {dof:?}"
            );
            (format!("{percent} %, {dof} degrees of freedom"), vec![t], point(&series, "result.k"))
        }
        ("point", [keys, fields, expected]) => ((*keys).into(), expected.split(' ').collect(), point(keys, fields)),
        _ => return None,
    };
    let obtained = obtained.unwrap_or_else(|error| vec![error.message]);
    let same = |(expected, obtained): (&&str, &String)| is_same(expected, obtained);
    let agrees = expected.len() == obtained.len() && expected.iter().zip(&obtained).all(same);
    Some(Case { source: (*source).into(), input, expected: expected.join(", "), obtained: obtained.join(", "), agrees })
}

/// Evaluates a job of one point, and picks the dotted `fields` from its JSON.
fn point(keys: &str, fields: &str) -> Fallible<Vec<String>> {
    let series = evaluated(&format!("[[series]]\npoints = [{{ {keys} }}]"), input::read_record)?;
    Ok(fields.split(' ').map(|field| pick(&series[0]["points"][0], field)).collect())
}

fn whole_job(job: &jobs::Job) -> Vec<Case> {
    let series = evaluated(job.text, input::read_example);
    let case = |(path, expected): &(&str, &str)| {
        let obtained = series.as_ref().map_or_else(|error| error.message.clone(), |series| pick(series, path));
        let agrees = match expected.strip_prefix('≈') {
            Some(rounded) => rounds_to(&obtained, rounded.trim()),
            None => is_same(expected, &obtained),
        };
        let input = format!("{}: {}", job.name, path.replace('.', " "));
        Case { source: job.source.into(), input, expected: (*expected).into(), obtained, agrees }
    };
    job.figures.iter().map(case).collect()
}

/// `27e1` and `2.7e2` are the same digits at the same place.
fn is_same(expected: &str, obtained: &str) -> bool {
    expected == obtained || Decimal::parse(expected).is_ok_and(|expected| Ok(expected) == Decimal::parse(obtained))
}

fn rounds_to(obtained: &str, expected: &str) -> bool {
    let (Ok(obtained), Ok(expected)) = (Decimal::parse(obtained), Decimal::parse(expected)) else { return false };
    let last_place = Interval::at(expected.place());
    last_place.round(&Real::from(&obtained.to_rational()), Mode::HalfAway).decimal().to_rational()
        == expected.to_rational()
}

type Reader = fn(&str, &str, input::Options) -> Result<input::Read, Vec<Diagnostic>>;

/// The `series` in a job's JSON, or its first error.
fn evaluated(text: &str, read: Reader) -> Fallible<Value> {
    let first = |errors: Vec<Diagnostic>| errors.into_iter().find(Diagnostic::is_error);
    let input::Read { job, mut problems } = read(text, "case", input::Options::draft())
        .map_err(|errors| first(errors).unwrap_or_else(|| Diagnostic::error("cannot read the case")))?;
    let mut json = evaluate::evaluate(&job, evaluate::Steps::Dropped, &mut problems).to_json();
    first(problems.into_vec()).map_or_else(|| Ok(json["series"].take()), Err)
}

/// The text at a dotted path, in which a number counts the items of a list from 0.
fn pick(json: &Value, path: &str) -> String {
    let found = json.pointer(&format!("/{}", path.replace('.', "/")));
    found.and_then(Value::as_str).unwrap_or("nothing").to_owned()
}
