//! Results go to standard output, messages to standard error. Colour follows the terminal and `NO_COLOR`.

use std::io::{ErrorKind, Write};

use anstyle::{AnsiColor, Style};

use crate::diagnostic::{Diagnostic, Fallible, printable};

/// A reader that has seen enough, such as `head`, is no failure; a full disk is.
pub fn result(text: &str) -> Fallible<()> {
    match writeln!(std::io::stdout().lock(), "{text}") {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Diagnostic::error(format!("cannot write the results: {error}")))
        }
        _ => Ok(()),
    }
}

fn write(text: &str) {
    // There is nowhere left to report that standard error is closed.
    writeln!(anstream::stderr().lock(), "{text}").ok();
}

pub fn message(text: &str) {
    write(&printable(text));
}

pub fn problem(problem: &Diagnostic) {
    let (word, colour) = if problem.is_error() { ("error", AnsiColor::Red) } else { ("warning", AnsiColor::Yellow) };
    let style = Style::new().bold().fg_color(Some(colour.into()));
    write(&format!("{style}{word}{style:#}: {}\n", problem.body()));
}
