//! The facts that a sheet states beside their labels.

mod beside;
mod entry;
mod standards;
mod within;

use std::ops::Range;

pub use entry::entry;
pub use standards::standards;

use super::sentences::Part;
use super::spots::{Spot, Spots};
use super::vocabulary::{self, TextKind};
use crate::input::find::headers;

const DATES: [&str; 4] = ["calibrated", "issued", "received", "recalibration_due"];
const IDENTIFYING: [&str; 4] = ["certificate.number", "certificate.calibrated", "item.serial", "customer.name"];
/// A form has its facts among its first texts. A sheet with more is a list.
const MAX_LABELS: usize = 2000;
const MAX_LABELS_IN_A_RUN: usize = 10;
/// These a standard has too, or an earlier calibration.
const ALSO_OF_OTHERS: [&str; 3] = ["item.", "certificate.number", "certificate.calibrated"];

pub struct Fact<'a> {
    pub key: String,
    /// From 0 to 1.
    pub certainty: f64,
    rows: &'a Spots<'a>,
    label: &'a Spot,
    value: Value<'a>,
}

enum Value<'a> {
    /// In the label's own cell.
    Within(Part<'a>),
    /// None where the form was left empty.
    Cells(Vec<&'a Spot>),
}

impl Fact<'_> {
    pub fn is_filled(&self) -> bool {
        !matches!(&self.value, Value::Cells(cells) if cells.is_empty())
    }

    pub fn value(&self) -> String {
        match &self.value {
            Value::Within(part) => part.value().into(),
            Value::Cells(cells) => {
                let text = cells.iter().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" ");
                text.trim_start_matches([':', '：']).trim().into()
            }
        }
    }

    /// Its label is more than a word such as `Date` or `Number`.
    pub fn is_specific(&self) -> bool {
        label_of(self.label).split('/').next().is_some_and(|first| vocabulary::plain(first).len() > 7)
    }

    pub fn is_date(&self) -> bool {
        is_date(&self.key)
    }

    /// It says which calibration this is, as only a form's own pages do.
    pub fn identifies(&self) -> bool {
        self.is_filled() && IDENTIFYING.contains(&self.key.as_str())
    }

    /// It is no header of a list: its label has a colon, or the digits that it needs beside it.
    pub fn is_stated(&self) -> bool {
        let is_beside = |cells: &[&Spot]| cells.first().is_some_and(|first| first.line == self.label.line);
        match &self.value {
            Value::Within(_) => true,
            Value::Cells(cells) => {
                self.label.text.contains([':', '：']) || (needs_digits(&self.key) && is_beside(cells))
            }
        }
    }

    fn is_plausible(&self) -> bool {
        !self.is_foreign() && if self.is_filled() { self.fits() } else { self.certainty > 0.8 }
    }

    /// It is about a standard, or about another calibration.
    fn is_foreign(&self) -> bool {
        let says_so = |text: &str| vocabulary::says(text, TextKind::Foreign);
        let first_of_row = self.rows.own(self.label.line).next().filter(|_| matches!(self.value, Value::Within(_)));
        let is_of_another = says_so(&self.rows.grid.sheet().name)
            || (self.certainty < 1.0 && says_so(label_of(self.label)))
            || self.heading().is_some_and(|heading| says_so(&heading.text))
            || first_of_row.is_some_and(|first| says_so(label_of(first)));
        is_of_another && ALSO_OF_OTHERS.iter().any(|start| self.key.starts_with(start))
    }

    /// The text over the unbroken run of labels that this one is in, such as `Reference standard`.
    fn heading(&self) -> Option<&Spot> {
        let value = match &self.value {
            Value::Cells(cells) => cells.first().map_or(self.label.end, |first| first.position),
            Value::Within(_) => self.label.position,
        };
        let is_heading = |spot: &&Spot| {
            let has_value =
                self.rows.line(spot.line).iter().any(|next| (spot.position + 1..=value).contains(&next.position));
            !has_value && !is_label(spot) && !spot.text.contains(|c: char| c.is_ascii_digit())
        };
        let above = |position: u32| {
            let lines = (0..self.label.line).rev().take(MAX_LABELS_IN_A_RUN);
            lines.map_while(|line| self.rows.at(line, position)).find(is_heading)
        };
        above(self.label.position).or_else(|| above(self.rows.own(self.label.line).next()?.position))
    }

    pub fn place(&self) -> String {
        let cell = match &self.value {
            Value::Cells(cells) => cells.first().copied().unwrap_or(self.label),
            Value::Within(_) => self.label,
        };
        self.rows.grid.location(cell.line, cell.position).short()
    }

    /// Whether the value is of the kind that its key takes.
    fn fits(&self) -> bool {
        let value = self.value();
        let is_bare_number = matches!(&self.value, Value::Cells(cells) if cells.len() == 1 && cells[0].value().is_some() && cells[0].unit.is_none());
        let is_of_its_kind = match self.key.as_str() {
            "environment.temperature" => is_bare_number || value.contains(['°', '℃', '℉', 'º', 'K']),
            "environment.humidity" => is_bare_number || value.contains('%'),
            // Far along a line for signatures stands the next role, and no name.
            "certificate.performed_by" | "certificate.approved_by" => self.is_adjacent(),
            _ => true,
        };
        let has_digits = !needs_digits(&self.key) || value.contains(|c: char| c.is_ascii_digit());
        is_of_its_kind && has_digits && !value.ends_with([':', '：']) && !vocabulary::is_page_number(&value)
    }

    fn is_adjacent(&self) -> bool {
        match &self.value {
            Value::Within(_) => true,
            Value::Cells(cells) => cells.first().is_some_and(|first| first.position <= self.label.end + 1),
        }
    }
}

fn is_date(key: &str) -> bool {
    key.strip_prefix("certificate.").is_some_and(|key| DATES.contains(&key))
}

fn needs_digits(key: &str) -> bool {
    is_date(key)
        || key.starts_with("environment.")
        || ["certificate.number", "certificate.order", "item.serial", "item.asset_id"].contains(&key)
}

fn label_of(spot: &Spot) -> &str {
    spot.text.split_once([':', '：']).map_or(spot.text.as_str(), |(label, _)| label).trim()
}

fn key_of(spot: &Spot) -> Option<(String, f64)> {
    key_of_text(Some(label_of(spot)).filter(|_| spot.is_text())?)
}

fn key_of_text(label: &str) -> Option<(String, f64)> {
    let label = label.trim();
    let native = || headers::fact(label).filter(|path| path.len() == 2).map(|path| (path.join("."), 1.0));
    let known =
        || vocabulary::fact(label).filter(|(_, share)| *share >= 0.25).map(|(key, share)| (key.to_owned(), share));
    label.contains('.').then(native).flatten().or_else(known)
}

fn is_label(spot: &Spot) -> bool {
    let has_value = spot
        .text
        .split_once([':', '：'])
        .is_some_and(|(label, _)| label.chars().filter(|c| c.is_alphabetic()).count() > 2);
    spot.is_text() && (has_value || key_of(spot).is_some_and(|(_, share)| share > 0.6))
}

/// Those outside the `taken` rows.
pub fn of<'a>(rows: &'a Spots<'a>, taken: &[Range<u32>]) -> Vec<Fact<'a>> {
    let facts = |label: &'a Spot| {
        let fact = |key, certainty, value| Fact { key, certainty, rows, label, value };
        let within: Vec<Fact> = within::facts(&label.text)
            .into_iter()
            .map(|(key, certainty, part)| fact(key, certainty, Value::Within(part)))
            .collect();
        let beside = || {
            key_of(label).map(|(key, certainty)| fact(key, certainty, Value::Cells(beside::value_cells(rows, label))))
        };
        if within.is_empty() { Vec::from_iter(beside()) } else { within }
    };
    let labels = rows.all().filter(|spot| spot.is_text() && !taken.iter().any(|range| range.contains(&spot.line)));
    labels.take(MAX_LABELS).flat_map(facts).filter(Fact::is_plausible).collect()
}
