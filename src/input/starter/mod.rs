//! A job and a native workbook to start from, made from a built-in procedure and its sample.

mod form;
mod series_form;
mod xlsx;

use std::path::Path;

use super::find::procedure::{Procedure, built_in, chain};
use super::find::rows::Log;
use super::find::toml_tree;
use super::tree::{Node, Raw};
use crate::diagnostic::{Diagnostic, Location, quoted};
use form::Form;

/// Each procedure's name and sample job.
const SAMPLES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/samples.rs"));

pub struct Starter {
    pub name: &'static str,
    pub job: String,
    pub workbook: Vec<u8>,
}

/// Whether the workbook has a certificate's number.
#[derive(Clone, Copy)]
pub enum Numbering {
    /// It builds at once.
    Example,
    /// Its made-up readings cannot be issued by mistake.
    LeftOpen,
}

/// `name` is that of a built-in procedure, with or without `builtin/`.
pub fn for_procedure(name: &str, numbering: Numbering) -> Result<Starter, Vec<Diagnostic>> {
    let known = || SAMPLES.iter().filter(|(name, _)| built_in::text(name).is_some());
    let wanted = name.strip_prefix(built_in::PREFIX).unwrap_or(name);
    let (name, sample) = known().find(|(name, _)| *name == wanted).ok_or_else(|| {
        let names: Vec<&str> = known().map(|(name, _)| *name).collect();
        Diagnostic::error(format!("there is no built-in procedure {}", quoted(name)))
            .hint(format!("use one of: {}", names.join(", ")))
    })?;
    let file = format!("{name}.toml");
    let mut job = toml_tree::parse(sample, &Location::file(&file))?;
    let mut procedure = Procedure::default();
    for link in chain::follow(&job, Path::new(&file), Path::new("."), None, &mut Log::default())?.into_iter().rev() {
        procedure.add(link, &mut Vec::new());
    }
    // The job and the workbook stand in one folder, where a number may be used once.
    if let Some(Node { raw: Raw::Text(number), .. }) = job.get_mut("certificate").and_then(|own| own.get_mut("number"))
    {
        match numbering {
            Numbering::Example => number.push_str("-2"),
            Numbering::LeftOpen => number.clear(),
        }
    }
    let workbook = xlsx::write(&forms(job, &procedure))
        .map_err(|error| Diagnostic::error(format!("the workbook could not be made: {error}")))?;
    let job = format!(
        "# Put your own facts and readings in place of these. `calcert templates DIR` writes the procedure out.\n{sample}"
    );
    Ok(Starter { name, job, workbook })
}

fn forms(mut job: Node, procedure: &Procedure) -> Vec<Form> {
    let all = job.remove("series");
    let mut tables = Vec::new();
    for (key, sheet, columns) in [
        ("standards", "Standards", &["name", "id", "certificate", "valid_until"][..]),
        ("checks", "Checks", &["name", "result", "remarks"]),
    ] {
        // A standard with its pieces does not fit into a row, and stays among the facts.
        let fits = |item: &Node| {
            !item.entries().is_empty() && item.entries().iter().all(|entry| columns.contains(&entry.key.as_str()))
        };
        let is_table = job.get(key).is_some_and(|list| list.items().iter().all(fits));
        tables.extend(is_table.then(|| job.remove(key)).flatten().map(|list| Form::of_records(sheet, columns, &list)));
    }
    let mut forms = vec![Form::of_facts(&job)];
    forms.extend(tables);
    for series in all.iter().flat_map(Node::items) {
        let taken: Vec<&str> = forms.iter().map(|form| form.name.as_str()).collect();
        forms.push(series_form::of(series, procedure, &taken));
    }
    forms
}
