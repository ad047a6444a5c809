//! One sheet's blocks into series: what continues after a page break, and what stands side by side.

use std::collections::BTreeSet;

use super::blocks::{self, Block};
use super::columns;
use super::fields::{self, Reading};
use super::places::Part;
use super::shape;
use super::sides::{self, Strand};
use super::spots::{Spot, Spots};
use super::vocabulary::{self, Role, TextKind};
use crate::job::Stage;

/// The parts that make one series.
pub struct Group<'a> {
    pub spots: &'a Spots<'a>,
    pub title: Option<Spot>,
    pub strand: Option<String>,
    pub stage: Option<Stage>,
    pub parts: Vec<Part>,
}

impl Group<'_> {
    pub fn has_uncertainty(&self) -> bool {
        self.parts[0].reading.has("uncertainty")
    }

    /// Words, and not only the numbers, say which are its reference values.
    pub fn is_headed(&self) -> bool {
        self.parts[0].reading.is_headed
    }

    /// It has a column that only a table of results has.
    pub fn has_results(&self) -> bool {
        self.has_uncertainty() || self.parts[0].reading.has_own_result
    }

    /// Such as one of repeatability, whose readings are no points.
    pub fn is_side_test(&self) -> bool {
        let is_named_so = self.title.as_ref().is_some_and(|title| vocabulary::says(&title.text, TextKind::SideTest));
        !self.has_results() && (is_named_so || !self.is_headed())
    }

    pub fn fingerprint(&self) -> Vec<&String> {
        self.parts.iter().flat_map(|part| &part.reading.fingerprint).collect()
    }

    /// The rows that it takes up.
    pub fn rows(&self) -> impl Iterator<Item = std::ops::Range<u32>> {
        self.parts.iter().map(|Part { block, .. }| match self.spots.is_across() {
            true => block.positions.clone(),
            false => block.lead.end..block.data[block.data.len() - 1] + 1,
        })
    }

    fn takes(&self, spots: &Spots, Found { title, strand, stage, reading }: &Found) -> bool {
        let own = &self.parts[self.parts.len() - 1].reading;
        let keys = |reading: &Reading| {
            reading.fields.iter().filter(|field| !field.is_off).map(|field| field.key.clone()).collect::<Vec<_>>()
        };
        let unit = |reading: &Reading| {
            reading.settings.iter().find(|entry| entry.key == "unit").map(|entry| entry.value.clone())
        };
        let own_title = self.title.as_ref().map(|own| own.text.as_str());
        let is_continued = title.as_ref().is_none_or(|title| {
            let is_page_heading = !spots.is_across()
                && spots
                    .lines(0..self.parts[0].block.lead.end)
                    .flat_map(|line| spots.own(line))
                    .any(|above| above.text == title.text);
            Some(title.text.as_str()) == own_title || vocabulary::continues(&title.text, own_title) || is_page_heading
        });
        std::ptr::eq(self.spots, spots)
            && is_continued
            && *strand == self.strand
            && *stage == self.stage
            && keys(own) == keys(reading)
            && unit(own) == unit(reading)
    }
}

/// One table of results within a block.
struct Found {
    title: Option<Spot>,
    strand: Option<String>,
    stage: Option<Stage>,
    reading: Reading,
}

fn parts_of(spots: &Spots, block: &Block) -> Vec<Found> {
    let halves = columns::halves(columns::of(spots, block));
    let top = |half: &[columns::Column]| {
        half.iter().filter_map(|column| column.headers.first()).min_by_key(|header| header.line).cloned()
    };
    let tops: Vec<Option<Spot>> = halves.iter().map(|half| top(half)).collect();
    let has_own_titles =
        tops.windows(2).any(|pair| pair[0].as_ref().map(|top| &top.text) != pair[1].as_ref().map(|top| &top.text));
    let mut parts = Vec::new();
    for (half, top) in halves.into_iter().zip(tops) {
        let title = top.filter(|_| has_own_titles).or(block.title.clone());
        for (stage, mut columns) in columns::stages(half) {
            // The shorter of two halves ends in empty lines.
            let means = columns::lines_of_means(&columns);
            let is_point = |index: usize| {
                has_value(&columns, index) && means.as_ref().is_none_or(|means| means.lines.contains(&index))
            };
            let is_used: Vec<bool> = (0..block.data.len()).map(is_point).collect();
            columns.retain(|column| means.as_ref().is_none_or(|means| column.position != means.key.position));
            columns.iter_mut().for_each(|column| column.cells = kept(&column.cells, &is_used));
            let stage = stage.or(title.as_ref().and_then(|title| vocabulary::stage(&title.text)));
            let lines = kept(&block.data, &is_used);
            for Strand { name: strand, columns } in with_roles(columns) {
                let key = means.as_ref().map(|means| &means.key);
                let reading = fields::read(spots, &lines, columns, key).filter(|reading| !reading.points.is_empty());
                parts.extend(reading.map(|reading| Found { title: title.clone(), strand, stage, reading }));
            }
        }
    }
    parts
}

/// By the table's sums if it has any, and else by its words and the shape of its numbers.
fn with_roles(mut columns: Vec<columns::Column>) -> Vec<Strand> {
    let is_wordless = columns.iter().all(|column| column.role.is_none());
    if is_wordless && columns.iter().all(|column| column.cells.len() < 3) {
        return Vec::new();
    }
    shape::check_words(&mut columns);
    let mut strands = sides::strands(&columns);
    if strands.is_empty() {
        shape::guess(&mut columns);
        strands.push(Strand { name: None, columns });
    }
    strands.iter_mut().for_each(|strand| shape::guess_uncertainty(&mut strand.columns, is_wordless));
    strands
}

/// Whether the line with this index has a number that does more than count.
fn has_value(columns: &[columns::Column], index: usize) -> bool {
    columns
        .iter()
        .filter(|column| !column.is(Role::Counter))
        .any(|column| column.cells[index].as_ref().is_some_and(|cell| cell.value().is_some()))
}

fn kept<T: Clone>(items: &[T], is_used: &[bool]) -> Vec<T> {
    items.iter().zip(is_used).filter(|(_, is_used)| **is_used).map(|(item, _)| item.clone()).collect()
}

/// The series of a sheet, and the places of the numbers that are none.
pub fn of<'a>(rows: &'a Spots<'a>, columns: &'a Spots<'a>) -> (Vec<Group<'a>>, Vec<String>) {
    let across = blocks::across(rows);
    let is_across =
        |block: &Block| across.iter().any(|other| block.data.iter().any(|line| other.positions.contains(line)));
    let down = blocks::down(rows);
    // Rows of a table that runs down may be labelled `Reference` and `Error` too.
    let has_named_columns = |block: &Block| {
        let all = columns::of(rows, block);
        let roles = all.iter().filter(|column| column.is_numeric()).filter_map(|column| column.role);
        roles.filter(|role| role.is_of_results()).collect::<BTreeSet<_>>().len() >= 2
    };
    let down: Vec<Block> = down.into_iter().filter(|block| !is_across(block) || has_named_columns(block)).collect();
    let across = across
        .iter()
        .filter(|block| !down.iter().any(|other| other.data.iter().any(|line| block.positions.contains(line))));
    let mut all: Vec<(&Spots, &Block)> =
        down.iter().map(|block| (rows, block)).chain(across.map(|block| (columns, block))).collect();
    all.sort_by_key(|(_, block)| block.lead.end);
    let (mut groups, mut passed_over) = (Vec::<Group>::new(), Vec::new());
    let mut of_last_block = 0;
    for (spots, block) in all {
        let (parts, before) = (parts_of(spots, block), groups.len());
        if parts.is_empty() && block.data.len() >= 2 {
            passed_over.push(format!(
                "{}: numbers, but no table of results that calcert can make out",
                spots.grid.describe(block.data[0], block.data[block.data.len() - 1])
            ));
        }
        for found in parts {
            let group = groups[of_last_block..].iter_mut().rfind(|group| group.takes(spots, &found));
            let Found { title, strand, stage, reading } = found;
            let part = Part { block: block.clone(), reading };
            match group {
                Some(group) => group.parts.push(part),
                None => groups.push(Group { spots, title, strand, stage, parts: vec![part] }),
            }
        }
        if groups.len() > before {
            of_last_block = before;
        }
    }
    (groups, passed_over)
}
