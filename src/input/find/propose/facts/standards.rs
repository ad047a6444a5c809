//! The table of the measurement standards that were used.

use std::ops::Range;

use crate::diagnostic::quoted;
use crate::input::find::propose::plan::{Entry, inline, pointer};
use crate::input::find::propose::spots::{Kind, Spots};
use crate::input::find::propose::vocabulary;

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
