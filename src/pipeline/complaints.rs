//! Typst's complaints, traced back to the templates.

use serde_json::Value;

use crate::diagnostic::{Diagnostic, Location};
use crate::pdf::Complaint;
use crate::render::Design;

const MAX_COMPLAINTS: usize = 10;

pub fn explain(
    complaints: &[Complaint],
    kind: fn(String) -> Diagnostic,
    design: &Design,
    context: &Value,
    source: &str,
) -> Vec<Diagnostic> {
    let complaints = &complaints[..complaints.len().min(MAX_COMPLAINTS)];
    if complaints.is_empty() {
        return Vec::new();
    }
    let offsets: Vec<usize> = complaints.iter().map(|complaint| complaint.offset.unwrap_or(0)).collect();
    let explained = complaints.iter().zip(design.origins(context, &offsets)).map(|(complaint, origin)| {
        let place = complaint
            .elsewhere
            .clone()
            .or(origin.filter(|_| complaint.offset.is_some()))
            .unwrap_or_else(|| design.name.clone());
        let line = complaint.offset.and_then(|offset| source.get(..offset)).map(|before| before.matches('\n').count());
        let generated = line.map(|line| {
            format!(
                "generated line {} is: {}",
                line + 1,
                source.lines().nth(line).unwrap_or_default().trim().chars().take(200).collect::<String>()
            )
        });
        let hints = generated
            .into_iter()
            .chain(complaint.hints.iter().cloned())
            .chain(["`--emit typ` writes the generated source".into()]);
        hints.fold(kind(format!("Typst: {}", complaint.message)).at(&Location::file(place)), Diagnostic::hint)
    });
    // One unclosed bracket upsets all that follows it; the lab's own line is the one to look at.
    let mut explained: Vec<Diagnostic> = explained.collect();
    explained.sort_by_key(|problem| problem.location.as_ref().is_some_and(|place| place.starts_with("builtin/")));
    explained
}
