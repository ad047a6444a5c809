//! `calcert completions`

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Done, terminal};

/// Prints a script that makes a shell complete calcert's commands and flags
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  calcert completions powershell | Out-String | Invoke-Expression
  source <(calcert completions bash)")]
pub struct Arguments {
    /// Which shell
    shell: Shell,
}

pub fn run(arguments: &Arguments) -> Done {
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Cli::command(), "calcert", &mut script);
    terminal::result(&String::from_utf8_lossy(&script))?;
    Ok(true)
}
