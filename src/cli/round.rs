//! `calcert round`

use std::io::BufRead;

use clap::CommandFactory;
use clap::error::ErrorKind;

use super::{Cli, Done, choice, terminal};
use crate::diagnostic::{Diagnostic, Fallible, Location, Place, quoted};
use crate::input::standard_number;
use crate::number::from_text::{self, Answer};
use crate::number::{Digits, Mode, Rule};

/// Rounds a value with its uncertainty by a rule, or one number to an interval
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  calcert round 10.01234 0.012499 --digits 1           10.01 ± 0.02
  calcert round \"1.0054321 V\" \"0.12499 mV\"             1.00543 V ± 0.00012 V
  calcert round 60.25 --interval 0.5 --mode half-even  60.0
  calcert round - --rule din-1333 < pairs.txt")]
pub struct Arguments {
    /// The value, or - to read one case a line from standard input
    #[arg(allow_hyphen_values = true)]
    value: String,
    /// Its expanded uncertainty
    #[arg(value_name = "U", allow_hyphen_values = true, conflicts_with = "interval")]
    uncertainty: Option<String>,
    /// The rule for a pair
    #[arg(long, value_name = "R", default_value = "dkd-3", value_parser = choice::<Rule>(), conflicts_with = "interval")]
    rule: Rule,
    /// Significant digits of U; din-1333 sets its own
    #[arg(long, value_name = "N", default_value = "2", value_parser = choice::<Digits>(), conflicts_with = "interval")]
    digits: Digits,
    /// 1, 2 or 5 times a power of ten
    #[arg(long, value_name = "I", allow_hyphen_values = true)]
    interval: Option<String>,
    /// The mode for an interval
    #[arg(long, value_name = "M", default_value = "half-away", value_parser = choice::<Mode>(), requires = "interval")]
    mode: Mode,
    /// Write GB/T 8170's + or - after a value that ends in 5
    #[arg(long, requires = "interval")]
    mark: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Arguments {
    fn answer(&self, numbers: &[&str]) -> Fallible<Answer> {
        match (numbers, &self.interval) {
            ([value], Some(interval)) => {
                let answer = from_text::single(&standard_number(value)?, &standard_number(interval)?, self.mode)?;
                Ok(Answer { mark: answer.mark.filter(|_| self.mark), ..answer })
            }
            ([value, u], None) => {
                from_text::pair(&standard_number(value)?, &standard_number(u)?, self.rule, self.digits)
            }
            _ => {
                let wanted = if self.interval.is_some() { "one number" } else { "a value and its uncertainty" };
                Err(Diagnostic::error(format!("{} is not {wanted}", quoted(&numbers.join(" "))))
                    .hint("write one case a line, with spaces, a tab or a semicolon between its numbers"))
            }
        }
    }

    fn print(&self, answer: &Answer) -> Fallible<()> {
        terminal::result(&if self.json { serde_json::json!(answer).to_string() } else { answer.to_string() })
    }
}

/// The numbers of a line, each with the unit that follows it.
fn numbers(line: &str) -> Vec<String> {
    let mut numbers: Vec<String> = Vec::new();
    for word in line.split(|c: char| c.is_whitespace() || ";±\u{feff}".contains(c)).filter(|word| !word.is_empty()) {
        match numbers.last_mut().filter(|_| word.starts_with(|c: char| c.is_alphabetic() || "%‰°".contains(c))) {
            Some(number) => *number += &format!(" {word}"),
            None => numbers.push(word.into()),
        }
    }
    numbers
}

pub fn run(arguments: &Arguments) -> Done {
    let usage = |message: &str| -> ! { Cli::command().error(ErrorKind::InvalidValue, message).exit() };
    let given: Vec<&str> =
        [Some(&arguments.value), arguments.uncertainty.as_ref()].into_iter().flatten().map(String::as_str).collect();
    // Negative numbers must get through, so clap also lets a mistyped flag through.
    if let Some(flag) = given.iter().find(|word| word.starts_with("--")) {
        usage(&format!("unexpected argument '{flag}'"));
    }
    if arguments.value != "-" {
        if arguments.uncertainty.is_none() && arguments.interval.is_none() {
            usage("give the uncertainty U, or an --interval");
        }
        arguments.print(&arguments.answer(&given)?)?;
        return Ok(true);
    }
    if arguments.uncertainty.as_ref().is_some_and(|u| u != "-") {
        usage("with -, the uncertainties come from standard input too");
    }
    let (file, mut all_well) = (Location::file("standard input"), true);
    for (number, line) in (1..).zip(std::io::stdin().lock().split(b'\n')) {
        let line = line.map_err(|error| Diagnostic::io("read", "standard input".as_ref(), &error))?;
        let numbers = numbers(&String::from_utf8_lossy(&line));
        if numbers.is_empty() {
            continue;
        }
        match arguments.answer(&numbers.iter().map(String::as_str).collect::<Vec<_>>()) {
            Ok(answer) => arguments.print(&answer)?,
            Err(error) => {
                all_well = false;
                terminal::problem(&error.at(&file.with(Place::Line(number))));
            }
        }
    }
    Ok(all_well)
}
