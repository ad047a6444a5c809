//! `calcert build`

use std::path::PathBuf;

use clap::builder::{PathBufValueParser, TypedValueParser};

use super::inputs::Run;
use super::{Done, inputs};
use crate::batch::{self, Action, Build, Emit, ReportFormat, Status};

/// Makes PDF certificates from jobs, workbooks and folders of them
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  calcert build job.toml
  calcert build 2026/ -o certificates --report run.xlsx
  calcert build dmm-17.xlsx --layout dmm.layout.toml --template dkd --language de+en")]
pub struct Arguments {
    /// TOML jobs, workbooks, or folders to search
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    output: Output,
    /// Accept an incomplete job, and write it watermarked as NUMBER.draft.pdf
    #[arg(long)]
    draft: bool,
    /// Replace certificates whose job or lab has changed. The old files move to replaced/
    #[arg(long)]
    force: bool,
    /// Write one row for each job to a .csv, .xlsx or .json file
    #[arg(long, value_name = "FILE", value_parser = PathBufValueParser::new().try_map(report))]
    report: Option<(PathBuf, ReportFormat)>,
    #[command(flatten)]
    options: inputs::Options,
}

#[derive(Clone, clap::Args)]
pub struct Output {
    /// Where the certificates go
    #[arg(short = 'o', long = "output", value_name = "DIR", default_value = "out")]
    folder: PathBuf,
    /// Also write these beside each PDF
    #[arg(long, value_delimiter = ',', value_name = "typ,json,dcc,label")]
    emit: Vec<Emit>,
}

impl Output {
    pub fn build(self) -> Build {
        Build { folder: self.folder, force: false, emit: self.emit }
    }
}

fn report(path: PathBuf) -> Result<(PathBuf, ReportFormat), &'static str> {
    ReportFormat::of(&path).map(|format| (path, format)).ok_or("a report's name ends in .csv, .xlsx or .json")
}

pub fn run(arguments: Arguments) -> Done {
    if let Some((path, format)) = &arguments.report {
        batch::check_report_target(path, *format)?;
    }
    let action = Action::Build(Build { force: arguments.force, ..arguments.output.build() });
    let outcomes = arguments.options.run(&arguments.inputs, Run { draft: arguments.draft, action })?;
    let all_well = inputs::conclude(&outcomes, &[Status::Built, Status::Unchanged]);
    if let Some((path, format)) = &arguments.report {
        batch::write_report(path, *format, &outcomes)?;
    }
    Ok(all_well)
}
