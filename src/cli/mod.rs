//! The command line: one file for each command.

mod arguments;
mod build;
mod check;
mod completions;
mod double_click;
mod init;
mod inputs;
mod layout;
mod list;
mod pdfs;
mod round;
mod schema;
mod self_test;
mod serve;
mod sign;
mod templates;
mod terminal;
mod verify;
mod watch;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser, Subcommand};

use crate::batch::worker;
use crate::diagnostic::Diagnostic;
use crate::number::Named;

/// Typst recurses deeply, and Windows gives the main thread only 1 MB.
const STACK: usize = 64 << 20;

/// Whether all went well. An `Err` stopped the command as a whole.
type Done = Result<bool, Vec<Diagnostic>>;

#[derive(Parser)]
#[command(
    name = "calcert",
    version,
    about,
    after_help = "\
Examples:
  calcert serve my-lab                 the app, in your browser
  calcert init my-lab                  a lab folder to start from
  calcert build my-lab                 its certificates, into out/
  calcert check job.toml --explain     each point's way from readings to verdict
  calcert round 10.01234 0.012499      10.012 ± 0.012

Exit status: 0 done, 1 some input failed, 2 wrong usage."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Serve(serve::Arguments),
    Build(build::Arguments),
    Check(check::Arguments),
    Round(round::Arguments),
    Init(init::Arguments),
    Layout(layout::Arguments),
    Watch(watch::Arguments),
    List(list::Arguments),
    Sign(sign::Arguments),
    Verify(verify::Arguments),
    SelfTest(self_test::Arguments),
    Templates(templates::Arguments),
    Schema(schema::Arguments),
    Completions(completions::Arguments),
    #[command(hide = true)]
    Worker,
    #[command(skip)]
    DoubleClick(Vec<PathBuf>),
}

/// Runs the command that the process was started with.
pub fn run() -> ExitCode {
    let command = double_click::dropped().map_or_else(parse, Command::DoubleClick);
    // A panic is reported below, or by the worker, as an error like any other.
    std::panic::set_hook(Box::new(|_| ()));
    let thread = std::thread::Builder::new().stack_size(STACK).spawn(|| dispatch(command));
    let done = match thread.map(std::thread::JoinHandle::join) {
        Ok(Ok(done)) => done,
        Ok(Err(payload)) => Err(vec![Diagnostic::panicked(&*payload)]),
        Err(error) => Err(vec![Diagnostic::error(format!("cannot start: {error}"))]),
    };
    match done {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(errors) => {
            errors.iter().for_each(terminal::problem);
            ExitCode::FAILURE
        }
    }
}

fn parse() -> Command {
    let mut given: Vec<OsString> = std::env::args_os().collect();
    if cfg!(windows) {
        given = arguments::with_quote_closed(given).unwrap_or_else(|argument| {
            let message = format!(
                "a backslash before a closing quote has run arguments together: {argument}\nleave that backslash out"
            );
            Cli::command().error(ErrorKind::InvalidValue, message).exit()
        });
    }
    Cli::parse_from(arguments::with_wildcards_expanded(given)).command
}

fn dispatch(command: Command) -> Done {
    match command {
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Build(arguments) => build::run(arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::Round(arguments) => round::run(&arguments),
        Command::Init(arguments) => init::run(&arguments),
        Command::Layout(arguments) => layout::run(arguments),
        Command::Watch(arguments) => watch::run(arguments),
        Command::List(arguments) => list::run(&arguments),
        Command::Sign(arguments) => sign::run(arguments),
        Command::Verify(arguments) => verify::run(arguments),
        Command::SelfTest(arguments) => self_test::run(&arguments),
        Command::Templates(arguments) => templates::run(&arguments),
        Command::Schema(arguments) => schema::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
        Command::DoubleClick(dropped) => double_click::run(&dropped),
        Command::Worker => Ok(worker::serve().is_ok()),
    }
}

/// Parses a flag whose values are a choice of names.
fn choice<T: Named + Send + Sync + 'static>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::NAMES).try_map(|name| T::parse(&name).map_err(|error| error.message))
}
