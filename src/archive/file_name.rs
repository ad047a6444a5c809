//! A certificate's file name: safe on every system, and inside the output folder.

use std::path::Path;

use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Job, Text, placeholders};
use crate::render::fill;

const MAX_BYTES: usize = 180;
const PLACEHOLDERS: [&str; 9] =
    ["number", "serial", "asset_id", "model", "customer", "order", "issued", "calibrated", "language"];

/// The name without `.pdf`; `None` for a job that has no number and is no draft.
pub fn stem(job: &Job) -> Fallible<Option<String>> {
    let (facts, pattern) = (&job.facts, job.profile.file_name.as_ref());
    let certificate = &facts.certificate;
    let from_file =
        || Path::new(&*job.at.file).file_stem().map(|stem| stem.to_string_lossy().into_owned()).filter(|_| job.draft);
    let Some(number) = certificate.number().map(Into::into).or_else(from_file) else { return Ok(None) };
    let text = |text: &Option<Text>| text.as_ref().map(|text| text.get("").to_owned());
    let value = |name: &str| match name {
        "number" => Some(number.clone()),
        "serial" => text(&facts.item.serial).or(text(&facts.item.asset_id)),
        "asset_id" => text(&facts.item.asset_id),
        "model" => text(&facts.item.model),
        "customer" => text(&facts.customer.name),
        "order" => text(&certificate.order),
        "issued" => certificate.issued.as_ref().map(|date| date.to_string()),
        "calibrated" => certificate.calibrated.as_ref().map(|date| date.to_string()),
        _ => Some(certificate.language.clone()),
    };
    if let Some(pattern) = pattern {
        if let Some(name) = placeholders(pattern).find(|name| !PLACEHOLDERS.contains(name)) {
            return Err(Diagnostic::error(format!("the file name has no placeholder {{{name}}}"))
                .at(&pattern.at)
                .suggest(name, PLACEHOLDERS));
        }
        if !placeholders(pattern).any(|name| name == "number") {
            return Err(Diagnostic::error("the file name lacks {number}")
                .at(&pattern.at)
                .hint("without it, a later certificate could take an earlier one's name"));
        }
    }
    let name = fill(pattern.map_or("{number}", |pattern| pattern.trim_end_matches(".pdf")), |name| {
        Some(value(name).unwrap_or_default())
    });
    if name.len() > MAX_BYTES {
        let at = certificate.number.as_ref().map_or(&job.at, |number| &number.at);
        return Err(Diagnostic::error(format!("the file name would be longer than {MAX_BYTES} bytes"))
            .at(at)
            .hint("shorten the number, or `file_name` in lab.toml"));
    }
    Ok(Some(safe(&name) + if job.draft { ".draft" } else { "" }))
}

/// Whether each language of a certificate has a file of its own.
pub fn names_the_language(job: &Job) -> bool {
    job.profile.file_name.as_ref().is_some_and(|pattern| placeholders(pattern).any(|name| name == "language"))
}

/// What Windows forbids, and what would hide the file or lead elsewhere, becomes `-`.
pub fn safe(name: &str) -> String {
    let is_unsafe = |c: char| {
        c.is_control() || r#"<>:"/\|?*"#.contains(c) || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let inner = name.trim_start_matches(['.', ' ']);
    let mut safe = "-".repeat(name.len() - inner.len()) + &inner.replace(is_unsafe, "-").replace("..", "--");
    let device = safe.split('.').next().unwrap_or_default().trim_end().to_uppercase();
    let is_port = ["COM", "LPT"].iter().any(|port| {
        device.strip_prefix(port).is_some_and(|digit| digit.chars().count() == 1 && digit.chars().all(char::is_numeric))
    });
    if is_port || ["CON", "PRN", "AUX", "NUL", ""].contains(&device.as_str()) {
        safe.insert(0, '-');
    }
    // An issued certificate must not sit where a draft may overwrite it.
    if let Some(start) = safe.to_ascii_lowercase().strip_suffix(".draft").map(str::len) {
        safe.replace_range(start..=start, "-");
    }
    safe
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_name_leads_outside_or_to_a_device() {
        for (number, name) in [
            ("K/2026:01", "K-2026-01"),
            ("../../x", "------x"),
            (r"C:\x", "C--x"),
            ("nul", "-nul"),
            ("COM1.a", "-COM1.a"),
            ("K-1.draft", "K-1-draft"),
            ("Prüfung 1.2", "Prüfung 1.2"),
        ] {
            assert_eq!(super::safe(number), name);
        }
    }
}
