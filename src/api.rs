//! The library's public face. Whatever is public here is promised to stay.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::input::{self, Contents, Reader};
use crate::number::{self, Digits, Named, from_text};
use crate::pipeline::{Prepared, Stages, Upto, Wanted};

/// How a file is read. The fields match the command's flags.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The lab's profile. By default, the `lab.toml` in the input's folder or the nearest one above it.
    pub lab: Option<PathBuf>,
    /// The layout of a lab's own workbook.
    pub layout: Option<PathBuf>,
    /// Such as `de` or `de+en`, in place of the job's or the profile's.
    pub language: Option<String>,
    /// The template's name, in place of the profile's.
    pub template: Option<String>,
    /// Accepts an incomplete job, and watermarks its PDF.
    pub draft: bool,
}

/// What one certificate is made from.
pub struct Job {
    read: input::Read,
    template: Option<String>,
}

/// A job's finished, rounded results.
pub struct Certificate {
    prepared: Prepared,
    template: Option<String>,
}

impl Certificate {
    /// The JSON that `calcert check --json` prints, warnings included.
    pub fn to_json(&self) -> String {
        self.prepared.json().to_string()
    }

    /// The Digital Calibration Certificate as XML; `None` if the job lacks a fact that it needs.
    pub fn to_dcc(&self) -> Option<String> {
        self.prepared.dcc()
    }
}

/// Everything that is wrong, each problem with its place and a hint. Show it with `{}`.
pub struct Error(Vec<Diagnostic>);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

fn refuse_errors(problems: &Diagnostics) -> Result<(), Error> {
    if problems.has_errors() {
        Err(Error(problems.iter().filter(|problem| problem.is_error()).cloned().collect()))
    } else {
        Ok(())
    }
}

/// Reads a TOML job or a workbook. A workbook may hold many certificates.
pub fn read(path: impl AsRef<Path>, options: &Options) -> Result<Vec<Job>, Error> {
    let Options { lab, layout, language, template, draft } = options.clone();
    match Reader::new(input::Options { lab, layout, language, draft, ..Default::default() })
        .read(path.as_ref())
        .map_err(Error)?
    {
        Contents::Jobs(jobs) => {
            let job =
                |read: input::Read| refuse_errors(&read.problems).map(|()| Job { read, template: template.clone() });
            (0..jobs.len()).map(|index| job(jobs.get(index))).collect()
        }
        Contents::Other(reason) => Err(Error(vec![reason])),
    }
}

/// Works out, rounds and judges every point.
pub fn evaluate(job: &Job) -> Result<Certificate, Error> {
    let prepared = Prepared::new(job.read.clone(), Wanted::default());
    refuse_errors(&prepared.problems)?;
    Ok(Certificate { prepared, template: job.template.clone() })
}

/// The PDF, with its attachments: the same bytes that `calcert build` writes.
pub fn render(certificate: &Certificate) -> Result<Vec<u8>, Error> {
    let mut prepared = certificate.prepared.clone();
    let pdf = Stages::new(certificate.template.clone()).make(&mut prepared, Upto::Pdf).pdf;
    pdf.ok_or_else(|| Error(prepared.problems.into_vec()))
}

/// A rule for rounding a value with its expanded uncertainty U.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// DAkkS-DKD-3, 6.3: to the nearest, but up if U would fall by more than 5 %.
    Dkd3 {
        /// Significant digits of U: 1 or 2.
        digits: u8,
    },
    /// As [`Rule::Dkd3`], with U always rounded up.
    Dkd3Up {
        /// Significant digits of U: 1 or 2.
        digits: u8,
    },
    /// DIN 1333, 6.1, which sets its own digits.
    Din1333,
    /// GB/T 8170, 3.2: ties go to even.
    GbT8170 {
        /// Significant digits of U: 1 or 2.
        digits: u8,
    },
}

/// A value and its uncertainty in the value's unit, with exactly the digits kept: `0.10`, `2.7e2`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rounded {
    /// The value, rounded at the uncertainty's last place.
    pub value: String,
    /// The uncertainty.
    pub uncertainty: String,
}

/// Rounds one pair. Both come as text, so that no binary float touches them; each may have a unit.
pub fn round(value: &str, uncertainty: &str, rule: Rule) -> Result<Rounded, Error> {
    let (rule, digits) = match rule {
        Rule::Dkd3 { digits } => (number::Rule::Dkd3, digits),
        Rule::Dkd3Up { digits } => (number::Rule::Dkd3Up, digits),
        Rule::Din1333 => (number::Rule::Din1333, 2),
        Rule::GbT8170 { digits } => (number::Rule::GbT8170, digits),
    };
    let answer =
        Digits::parse(&digits.to_string()).and_then(|digits| from_text::pair(value, uncertainty, rule, digits));
    let answer = answer.map_err(|error| Error(vec![error]))?;
    Ok(Rounded {
        value: answer.value.to_string(),
        uncertainty: answer.uncertainty.iter().map(ToString::to_string).collect(),
    })
}
