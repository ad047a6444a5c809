//! The facts and the standards that a sheet states beside their labels.

use std::ops::Range;

use super::places::trial;
use super::plan::{Entry, inline, string};
use super::series::pointer;
use super::spots::{Kind, Spot, Spots};
use super::vocabulary;
use crate::diagnostic::quoted;
use crate::input::find::headers;
use crate::spreadsheet::Workbook;

const DATES: [&str; 4] = ["calibrated", "issued", "received", "recalibration_due"];

pub struct Fact<'a> {
    pub key: String,
    /// From 0 to 1.
    pub certainty: f64,
    rows: &'a Spots<'a>,
    label: &'a Spot,
    /// The label's own cell, where the value follows a colon; none where the form was left empty.
    cells: Vec<&'a Spot>,
}

impl Fact<'_> {
    pub fn is_filled(&self) -> bool {
        !self.cells.is_empty()
    }

    pub fn value(&self) -> String {
        let text = self.cells.iter().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" ");
        let is_inline = self.cells.first().is_some_and(|cell| cell.address == self.label.address);
        let value = if is_inline { text.split_once([':', '：']).map_or("", |(_, value)| value) } else { &text };
        value.trim_start_matches([':', '：']).trim().into()
    }

    /// Its label is more than a word such as `Date` or `Number`.
    pub fn is_specific(&self) -> bool {
        label_of(self.label).split('/').next().is_some_and(|first| vocabulary::plain(first).len() > 7)
    }

    pub fn is_date(&self) -> bool {
        self.key.strip_prefix("certificate.").is_some_and(|key| DATES.contains(&key))
    }
}

fn label_of(spot: &Spot) -> &str {
    spot.text.split_once([':', '：']).map_or(spot.text.as_str(), |(label, _)| label).trim()
}

fn key_of(spot: &Spot) -> Option<(String, f64)> {
    let label = Some(label_of(spot)).filter(|_| spot.is_text())?;
    let native = headers::fact(label).filter(|path| path.len() == 2).map(|path| (path.join("."), 1.0));
    let known =
        || vocabulary::fact(label).filter(|(_, share)| *share >= 0.25).map(|(key, share)| (key.to_owned(), share));
    native.filter(|_| label.contains('.')).or_else(known)
}

fn is_label(spot: &Spot) -> bool {
    let has_value = spot
        .text
        .split_once([':', '：'])
        .is_some_and(|(label, _)| label.chars().filter(|c| c.is_alphabetic()).count() > 2);
    spot.is_text() && (has_value || key_of(spot).is_some_and(|(_, share)| share > 0.6))
}

/// The cells that hold the label's value: to its right, or else below it.
fn value_cells<'a>(rows: &'a Spots, label: &'a Spot) -> Vec<&'a Spot> {
    let key = key_of(label).map(|(key, _)| key);
    let is_its_translation =
        |text: &str| vocabulary::fact(text).is_some_and(|(own, share)| share > 0.5 && Some(own) == key.as_deref());
    if label
        .text
        .split_once([':', '：'])
        .is_some_and(|(_, value)| !value.trim().is_empty() && !is_its_translation(value))
    {
        return vec![label];
    }
    // In a row of labels, each has its value below it.
    let row = rows.line(label.line);
    let is_bare = |spot: &Spot| spot.is_words() && !spot.text.contains(|c: char| c.is_ascii_digit());
    if row.iter().all(is_bare)
        && row.windows(2).any(|pair| pair.iter().all(is_label))
        && !rows.line(label.line + 1).iter().any(is_label)
    {
        return Vec::from_iter(rows.at(label.line + 1, label.position));
    }
    let is_translation = |spot: &&Spot| {
        key_of(spot).is_some_and(|(own, share)| share > 0.6 && Some(&own) == key.as_ref())
            && !spot.text.contains(|c: char| c.is_ascii_digit())
    };
    let is_colon = |spot: &&Spot| spot.text.trim_matches([':', '：']).is_empty() && spot.is_text();
    let mut right = rows
        .line(label.line)
        .iter()
        .filter(|spot| spot.position > label.position && !is_colon(spot))
        .skip_while(is_translation)
        .peekable();
    let Some(first) = right.next_if(|first| !is_label(first)) else {
        let below = rows.at(label.line + 1, label.position).filter(|below| !is_label(below) && below.roles.is_empty());
        // Over a value with more to its right, the label heads a list.
        let stands_alone = |below: &&Spot| {
            rows.line(below.line)
                .iter()
                .filter(|spot| spot.position > below.position)
                .take(1)
                .all(|next| rows.at(label.line, next.position).is_some_and(is_label))
        };
        return Vec::from_iter(below.filter(stands_alone));
    };
    // Past a gap, a word with a value of its own is the next label.
    let has_own_value =
        right.peek().is_some_and(|next| !is_label(next) && next.as_unit().is_none() && !next.text.starts_with('±'));
    let is_known_column = || {
        rows.lines(label.line.saturating_sub(4)..label.line + 5).any(|line| {
            line != label.line
                && rows.own(line).any(|spot| {
                    spot.position < first.position
                        && spot.position > label.position
                        && !is_label(spot)
                        && !is_colon(&spot)
                })
        })
    };
    if first.is_words() && first.position > label.end && has_own_value && is_known_column() {
        return Vec::new();
    }
    let goes_on = |spot: &&Spot| {
        first.value().is_some()
            && (spot.as_unit().is_some() || spot.value().is_some() || ["±", "+/-"].contains(&spot.text.as_str()))
    };
    [first]
        .into_iter()
        .chain(right.take_while(goes_on).take(4))
        .filter(|cell| !matches!(cell.kind, Kind::Dash | Kind::Fault))
        .collect()
}

/// Those outside the `taken` rows.
pub fn of<'a>(rows: &'a Spots<'a>, taken: &[Range<u32>]) -> Vec<Fact<'a>> {
    let fact = |label: &'a Spot| {
        let (key, certainty) = key_of(label)?;
        let fact = Fact { key, certainty, rows, label, cells: value_cells(rows, label) };
        let needs_digits = fact.is_date() || fact.key.starts_with("environment.") || fact.key == "certificate.number";
        let fits = !needs_digits || fact.value().contains(|c: char| c.is_ascii_digit());
        (fact.is_filled() && fits || !fact.is_filled() && certainty > 0.8).then_some(fact)
    };
    rows.all().filter(|spot| !taken.iter().any(|range| range.contains(&spot.line))).filter_map(fact).collect()
}

/// By its label if that finds this very cell, and else by the cell.
pub fn entry(fact: &Fact, workbook: &Workbook) -> Entry {
    let is_inline = fact.cells.first().is_some_and(|cell| cell.address == fact.label.address);
    let label = if is_inline { label_of(fact.label) } else { fact.label.text.trim_end_matches([':', '：', ' ']) };
    let sheet = &fact.rows.grid.sheet().name;
    let in_sheet = (workbook.sheets.len() > 1).then(|| ("sheet", string(sheet)));
    let by_label = |more: Option<(&'static str, String)>| {
        inline(&[("label", string(label))].into_iter().chain(more).chain(in_sheet.clone()).collect::<Vec<_>>())
    };
    let Some(first) = fact.cells.first() else {
        return Entry::new(
            &fact.key,
            by_label(None),
            format!("{} has no value here; say which `column` holds it", fact.label.address),
        )
        .off();
    };
    let comment = format!(
        "{} {}{}",
        first.address,
        quoted(&fact.value()),
        if fact.certainty < 0.5 { "; the label may mean something else" } else { "" }
    );
    let unit = label_unit(fact).map(|unit| ("unit", string(unit)));
    if fact.cells.len() > 2 || fact.cells.get(1).is_some_and(|second| second.as_unit().is_none()) {
        let pattern = fact.cells.iter().map(|cell| format!("{{{}}}", cell.address)).collect::<Vec<_>>().join(" ");
        return Entry::new(
            &fact.key,
            inline(&[("text", string(&pattern))].into_iter().chain(in_sheet).collect::<Vec<_>>()),
            comment,
        );
    }
    let column = ("column", string(&fact.rows.position_name(first.position)));
    let has_more_beyond =
        fact.rows.own(first.line).any(|spot| spot.position > fact.cells[fact.cells.len() - 1].position);
    let ways = match first.line == fact.label.line {
        // Left empty in another copy, the value would be the next label.
        true if has_more_beyond && first.address != fact.label.address && unit.is_none() => vec![Some(column), None],
        true => vec![unit.clone(), Some(column)],
        false => vec![Some(("below", "true".to_owned()))],
    };
    let wanted = fact.rows.grid.location(first.line, first.position);
    let finds_it = |value: &String| {
        trial(&format!("fact = {value}"), workbook).is_some_and(|(tree, log)| {
            log.problems.is_empty() && tree.get("fact").is_some_and(|node| node.at == wanted)
        })
    };
    let unit = fact.cells.get(1).and_then(|cell| cell.as_unit()).map(|unit| ("unit", string(unit))).or(unit);
    let by_cell = || inline(&[("cell", pointer(sheet, &first.address))].into_iter().chain(unit).collect::<Vec<_>>());
    match ways.into_iter().map(by_label).find(finds_it) {
        Some(value) => Entry::new(&fact.key, value, comment),
        None if first.address == fact.label.address => Entry::text(
            &fact.key,
            &fact.value(),
            format!("copied from {}, whose label stands more than once", first.address),
        )
        .off(),
        None => Entry::new(&fact.key, by_cell(), format!("{comment}, by {}", quoted(label))),
    }
}

/// `Temperature [°C]` beside a bare number.
fn label_unit<'a>(fact: &'a Fact) -> Option<&'a str> {
    let is_bare = matches!(&fact.cells[..], [only] if only.value().is_some() && only.unit.is_none());
    let unit = crate::input::cell_units::split_unit(label_of(fact.label))?.1;
    (is_bare && fact.key.starts_with("environment.") && crate::input::cell_units::is_unit_or_percentage(unit))
        .then_some(unit)
}

/// A table under a header that names a certificate or its validity, and the rows that it takes up.
pub fn standards(rows: &Spots) -> Option<(Vec<Vec<Entry>>, Range<u32>)> {
    let header = |line: u32| {
        let mut keys: Vec<(&str, u32)> = Vec::new();
        for spot in rows.own(line) {
            let key =
                vocabulary::column_of_standards(&spot.text).filter(|key| keys.iter().all(|(known, _)| known != key));
            keys.extend(key.map(|key| (key, spot.position)));
        }
        let is_all_words =
            rows.own(line).all(|spot| spot.is_words() && !spot.text.contains(|c: char| c == ':' || c.is_ascii_digit()));
        (is_all_words && keys.len() >= 3 && keys.iter().any(|(key, _)| *key == "name")).then_some((line, keys))
    };
    let (top, keys) = rows.lines(0..u32::MAX).find_map(header)?;
    let first = (top + 1..).find(|line| header(*line).is_none())?;
    let standard = |line: u32| {
        let entry = |(key, position): &(&str, u32)| {
            let cell = rows.at(line, *position).filter(|cell| !matches!(cell.kind, Kind::Dash | Kind::Fault))?;
            Some(Entry::new(
                key,
                inline(&[("cell", pointer(&rows.grid.sheet().name, &cell.address))]),
                quoted(&cell.text),
            ))
        };
        let entries: Vec<Entry> = keys.iter().filter_map(entry).collect();
        (entries.len() >= 2 && entries.iter().any(|entry| entry.key == "name")).then_some(entries)
    };
    let all: Vec<Vec<Entry>> = (first..).map_while(standard).take(100).collect();
    let end = first + all.len() as u32;
    (!all.is_empty()).then_some((all, top..end))
}
