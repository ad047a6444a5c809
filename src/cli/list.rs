//! `calcert list`

use std::path::PathBuf;

use jiff::civil::Date;
use unicode_width::UnicodeWidthStr;

use super::{Done, terminal};
use crate::archive::listing::{self, Entry, Listing};
use crate::certificate::without_nulls;
use crate::diagnostic::printable;

/// Lists the issued certificates in a folder and below it, read from the PDFs alone
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  calcert list --serial 004711
  calcert list certificates --due-before 2027-04-01
  calcert list --standard N-007 --all --json")]
pub struct Arguments {
    /// The folder of the certificates
    #[arg(value_name = "DIR", default_value = "out")]
    folder: PathBuf,
    /// Only those of the item with this serial number or asset id
    #[arg(long, value_name = "S")]
    serial: Option<String>,
    /// Only those that rest on this standard: its id, its name or the number of its certificate
    #[arg(long, value_name = "ID")]
    standard: Option<String>,
    /// Only those whose recalibration is due before this day, such as 2027-04-01
    #[arg(long, value_name = "DATE")]
    due_before: Option<Date>,
    /// Also those that `build --force` moved to replaced/
    #[arg(long)]
    all: bool,
    /// Print one line of JSON for each certificate
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Done {
    let Listing { entries, others, problems } = listing::of(&arguments.folder)?;
    let due_before = arguments.due_before.map(|day| day.to_string());
    let matches = |Entry { record, .. }: &&Entry| {
        arguments.serial.as_ref().is_none_or(|serial| record.is_of_item(serial))
            && arguments.standard.as_ref().is_none_or(|standard| record.rests_on(standard))
            && due_before.as_ref().is_none_or(|day| record.due.as_ref().is_some_and(|due| due < day))
    };
    let (listed, hidden): (Vec<&Entry>, Vec<&Entry>) =
        entries.iter().filter(matches).partition(|entry| arguments.all || !entry.withdrawn);
    if !listed.is_empty() {
        let json = |entry: &&Entry| without_nulls(serde_json::json!(entry)).to_string();
        let lines = if arguments.json { listed.iter().map(json).collect() } else { table(&listed) };
        terminal::result(&lines.join("\n"))?;
    }
    problems.iter().for_each(terminal::problem);
    let mut summary = format!("{} listed", listed.len());
    if !hidden.is_empty() {
        summary += &format!("; {} more in replaced/, which --all lists", hidden.len());
    }
    if others > 0 {
        summary += &format!("; drafts and other PDFs passed over: {others}");
    }
    terminal::message(&summary);
    Ok(problems.is_empty())
}

fn table(entries: &[&Entry]) -> Vec<String> {
    let heading = ["number", "issued", "serial", "item", "verdict", "due", "signed", "note", "file"].map(String::from);
    let row = |entry: &&Entry| {
        let record = &entry.record;
        let note = match (&entry.replaced_by, &entry.recalibrated_by) {
            _ if entry.withdrawn => Some("withdrawn".into()),
            (Some(number), _) => Some(format!("replaced by {number}")),
            (_, Some(number)) => Some(format!("recalibrated: {number}")),
            _ => None,
        };
        let cells = [
            Some(record.number.clone()),
            record.issued.clone(),
            record.serial.clone().or_else(|| record.asset_id.clone()),
            record.item.clone(),
            record.verdict.clone(),
            record.due.clone(),
            Some(if record.signed { "yes" } else { "no" }.into()),
            note,
            Some(entry.file.display().to_string()),
        ];
        cells.map(|cell| cell.map_or("-".into(), |text| printable(&text.replace('\n', " "))))
    };
    let rows: Vec<[String; 9]> = [heading].into_iter().chain(entries.iter().map(row)).collect();
    let widths: Vec<usize> =
        (0..9).map(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0)).collect();
    let line = |row: &[String; 9]| {
        let padded =
            row.iter().zip(&widths).map(|(cell, width)| format!("{cell}{}", " ".repeat(width + 2 - cell.width())));
        padded.collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}
