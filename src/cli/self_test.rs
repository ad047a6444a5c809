//! `calcert self-test`

use std::path::PathBuf;

use super::{Done, terminal};
use crate::archive::{sidecar, write};
use crate::diagnostic::{Diagnostic, Location};
use crate::{input, self_test};

/// Runs the standards' worked examples and writes a PDF record, for a lab's software validation
#[derive(clap::Args)]
#[command(after_help = "\
A file of cases is tab-separated, with one of these headers:
  rule  digits  value  uncertainty  rounded_value  rounded_uncertainty  source
  mode  value  interval  rounded  source
  limits  value  exact  limit-digits  source
  probability  dof  t  source
  point  field  expected  source

Example:
  calcert self-test -o validation.pdf --cases our-cases.tsv")]
pub struct Arguments {
    /// Where the record goes
    #[arg(short, long, value_name = "FILE", default_value = "calcert-self-test.pdf")]
    output: PathBuf,
    /// Also run the lab's own cases
    #[arg(long, value_name = "FILE")]
    cases: Vec<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Done {
    sidecar::check_record_target(&arguments.output, self_test::TITLE)?;
    let mut groups = self_test::built_in()?;
    for path in &arguments.cases {
        groups.push(self_test::run(
            &path.file_name().unwrap_or_default().to_string_lossy(),
            &input::read_text(path)?,
            &Location::file(path),
        )?);
    }
    let cases = || groups.iter().flat_map(|group| &group.cases);
    for case in cases().filter(|case| !case.agrees) {
        let message = format!("{}: expected {}, obtained {}", case.input, case.expected, case.obtained);
        terminal::problem(&Diagnostic::error(message).hint(format!("the source is: {}", case.source)));
    }
    write::replace(&arguments.output, &self_test::record(&groups, &jiff::ZonedDateTime::now())?)?;
    let agreeing = cases().filter(|case| case.agrees).count();
    terminal::result(&format!(
        "{agreeing} of {} cases agree; the record is {}",
        cases().count(),
        arguments.output.display()
    ))?;
    Ok(agreeing == cases().count())
}
