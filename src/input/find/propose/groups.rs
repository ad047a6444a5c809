//! One sheet's blocks into series: what continues after a page break, and what stands side by side.

use std::collections::BTreeSet;
use std::ops::Range;

use super::blocks::{self, Block};
use super::cards;
use super::columns;
use super::fields::Reading;
use super::places::Part;
use super::plan::Entry;
use super::spots::{Spot, Spots};
use super::tables::{self, Found};
use super::vocabulary::{self, TextKind};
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
        self.parts[0].reading.has_results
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
    pub fn rows(&self) -> impl Iterator<Item = Range<u32>> {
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
        let scale = |reading: &Reading| {
            let is_of_scale = |entry: &&Entry| entry.key == "unit" || entry.key.starts_with("quantities");
            reading.settings.iter().filter(is_of_scale).map(|entry| entry.value.clone()).collect::<Vec<_>>()
        };
        let own_title = self.title.as_ref().map(|own| own.text.as_str());
        let is_continued = title.as_ref().is_none_or(|title| {
            let is_page_heading = !spots.is_across() && spots.stands_above(&title.text, self.parts[0].block.lead.end);
            Some(title.text.as_str()) == own_title || vocabulary::continues(&title.text, own_title) || is_page_heading
        });
        std::ptr::eq(self.spots, spots)
            && is_continued
            && *strand == self.strand
            && *stage == self.stage
            && keys(own) == keys(reading)
            && scale(own) == scale(reading)
    }
}

/// The series of a sheet, and the places of the numbers that are none.
pub fn of<'a>(rows: &'a Spots<'a>, columns: &'a Spots<'a>) -> (Vec<Group<'a>>, Vec<String>) {
    let cards = cards::of(rows);
    let is_free = |rows: Range<u32>| {
        cards.iter().all(|cards| rows.end <= cards.block.positions.start || cards.block.positions.end <= rows.start)
    };
    let across: Vec<Block> =
        blocks::across(rows).into_iter().filter(|block| is_free(block.positions.clone())).collect();
    let is_across =
        |block: &Block| across.iter().any(|other| block.data.iter().any(|line| other.positions.contains(line)));
    let down = blocks::down(rows).into_iter().filter(|block| is_free(block.data[0]..block.data[0] + 1));
    // Rows of a table that runs down may be labelled `Reference` and `Error` too.
    let has_named_columns = |block: &Block| {
        let all = columns::of(rows, block);
        let roles = all.iter().filter(|column| column.is_numeric()).filter_map(|column| column.role);
        roles.filter(|role| role.is_of_results()).collect::<BTreeSet<_>>().len() >= 2
    };
    let down: Vec<Block> = down.filter(|block| !is_across(block) || has_named_columns(block)).collect();
    let across = across
        .iter()
        .filter(|block| !down.iter().any(|other| other.data.iter().any(|line| block.positions.contains(line))));
    let mut all: Vec<(&Spots, &Block)> =
        down.iter().map(|block| (rows, block)).chain(across.map(|block| (columns, block))).collect();
    all.sort_by_key(|(_, block)| block.lead.end);
    let (mut groups, mut passed_over) = (Vec::<Group>::new(), Vec::new());
    let mut of_last_block = 0;
    for (spots, block) in all {
        let (parts, before) = (tables::of(spots, block, rows), groups.len());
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
    groups.extend(cards.map(|part| Group { spots: rows, title: None, strand: None, stage: None, parts: vec![part] }));
    (groups, passed_over)
}
