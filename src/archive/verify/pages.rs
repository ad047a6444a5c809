//! The number, each result and each U must really stand on the pages, in order.

use unicode_normalization::UnicodeNormalization;

use super::{mismatch, point_name};
use crate::certificate::{Certificate, Outcome};
use crate::diagnostic::Diagnostic;
use crate::pdf::{Inspected, RUN_BREAK};
use crate::pipeline::Seal;
use crate::render::typography::{self, THIN_SPACE};

pub fn compare(certificate: &Certificate, pdf: &Inspected) -> Vec<Diagnostic> {
    let mut faults = Vec::new();
    // Right-to-left scripts are not drawn in the order they are written; the seal covers such a number's digits.
    if let Some(number) = certificate
        .facts
        .certificate
        .number()
        .filter(|number| !number.contains(|c| ('\u{590}'..='\u{8ff}').contains(&c)))
    {
        // Ligatures and look-alike code points are undone.
        let plain = |text: &str| text.nfkc().filter(|c| *c != '\u{ad}').collect::<String>();
        let lacks = |page: &&String| !stands_in(&plain(page), &plain(number));
        let without =
            (1..).zip(&pdf.pages).filter(|(_, page)| lacks(page)).map(|(page, _)| page.to_string()).collect::<Vec<_>>();
        faults.extend(
            (!without.is_empty())
                .then(|| mismatch(format!("the number `{number}` does not stand on page {}", without.join(", ")))),
        );
    }
    if let Some(pages) =
        Seal::find(pdf.keywords.as_bytes()).map(|seal| seal.page_count()).filter(|pages| *pages != pdf.pages.len())
    {
        faults.push(mismatch(format!("the certificate was made with {pages} pages, and has {} now", pdf.pages.len())));
    } else if !pdf.in_order {
        faults.push(mismatch("the pages are not in their original order".into()));
    }
    // Any decimal mark will do, since a lab may have a language of its own.
    let text = pdf.pages.join("\u{1f}").replace([',', '٫'], ".").replace('−', "-");
    let mut rest = text.as_str();
    for (index, series) in certificate.series.iter().enumerate() {
        for (number, point) in (1..).zip(&series.points) {
            let Some(end) = forms(&point.result)
                .iter()
                .filter_map(|(value, u, unit)| find_pair(&text, text.len() - rest.len(), value, u.as_deref(), unit))
                .min()
            else {
                let (result, name) = (&point.result, point_name(certificate, index, number));
                let u = result.uncertainty.as_ref().map(|u| format!(" with U = {u}")).unwrap_or_default();
                faults.push(mismatch(format!(
                    "{name}: the result {} {}{u} does not stand on the pages in its place",
                    result.value, result.unit
                )));
                return faults;
            };
            rest = &text[end..];
        }
    }
    faults
}

/// Value, U and unit as the designs print them, and as the JSON has them for a template that prints that.
fn forms(result: &Outcome) -> [(String, Option<String>, String); 2] {
    let (value, u) = typography::result(result, ".");
    let plain = |text: String| text.replace('−', "-");
    [
        (plain(value.text()), u.map(|u| plain(u.text())), value.unit.unwrap_or_default()),
        (result.value.to_string(), result.uncertainty.as_ref().map(ToString::to_string), result.unit.to_string()),
    ]
}

fn is_gap(c: char) -> bool {
    c == RUN_BREAK || c.is_whitespace()
}

/// The length of `wanted` at the start of `text`. Fonts may split it into runs, and swap one space for another.
fn length_at(text: &str, wanted: &str) -> Option<usize> {
    let mut rest = text;
    for (index, c) in wanted.chars().filter(|c| !is_gap(*c)).enumerate() {
        rest = if index > 0 { rest.trim_start_matches(is_gap) } else { rest }.strip_prefix(c)?;
    }
    Some(text.len() - rest.len())
}

/// Whether `wanted` stands in `text`, and not as part of a longer name such as `K-1.2`.
fn stands_in(text: &str, wanted: &str) -> bool {
    const JOINTS: [char; 4] = ['.', '-', '/', '_'];
    let is_free = |start: usize, length: usize| {
        let (before, after) = (&text[..start], &text[start + length..]);
        !before.strip_suffix(JOINTS).unwrap_or(before).ends_with(char::is_alphanumeric)
            && !after.strip_prefix(JOINTS).unwrap_or(after).starts_with(char::is_alphanumeric)
    };
    text.char_indices().any(|(start, _)| length_at(&text[start..], wanted).is_some_and(|length| is_free(start, length)))
}

/// The end of `number` if it stands whole at `start`: no sign before it, and no further digits on either side.
fn number_at(text: &str, start: usize, number: &str) -> Option<usize> {
    let (before, end) = (&text[..start], start + length_at(&text[start..], number)?);
    let is_digit = |c: char| c.is_ascii_digit();
    let continues_before = before.ends_with(is_digit)
        || before.strip_suffix(['.', THIN_SPACE]).is_some_and(|rest| rest.ends_with(is_digit));
    let continues_after = text[end..].strip_prefix(['.', THIN_SPACE]).unwrap_or(&text[end..]).starts_with(is_digit);
    // A minus sign from another font is a run of its own.
    let is_signed = before.ends_with('-') || before.ends_with("\u{1f}-\u{1f}");
    (!continues_before && !continues_after && !is_signed).then_some(end)
}

/// The end of the first place, from `from` on, where the value stands with U as the next number.
fn find_pair(text: &str, from: usize, value: &str, u: Option<&str>, unit: &str) -> Option<usize> {
    text[from..].char_indices().find_map(|(offset, _)| {
        let end = number_at(text, from + offset, value)?;
        let Some(u) = u else { return Some(end) };
        let after = text.len() - text[end..].trim_start_matches(is_gap).len();
        let past_unit = after + length_at(&text[after..], unit).unwrap_or(0);
        [end, past_unit]
            .into_iter()
            .find_map(|start| number_at(text, start + text[start..].find(|c: char| c.is_ascii_digit())?, u))
    })
}
