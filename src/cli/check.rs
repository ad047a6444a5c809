//! `calcert check`

use std::path::PathBuf;

use super::{Done, inputs};
use crate::batch::{Action, Status};

/// Does everything but the PDF: prints the results and the warnings
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  calcert check job.toml
  calcert check dmm-17.xlsx --explain
  calcert check 2026/ --json")]
pub struct Arguments {
    /// TOML jobs, workbooks, or folders to search
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// Print one line of JSON for each certificate
    #[arg(long)]
    json: bool,
    /// Show where each value came from, which rows were skipped, and every step to the verdict
    #[arg(long)]
    explain: bool,
    /// Accept an incomplete job
    #[arg(long)]
    draft: bool,
    #[command(flatten)]
    options: inputs::Options,
}

pub fn run(Arguments { inputs, json, explain, draft, options }: Arguments) -> Done {
    let outcomes = options.run(&inputs, inputs::Run { draft, action: Action::Check { json, explain } })?;
    Ok(if outcomes.len() > 1 {
        inputs::conclude(&outcomes, &[Status::Checked])
    } else {
        outcomes.iter().all(|outcome| outcome.status == Status::Checked)
    })
}
