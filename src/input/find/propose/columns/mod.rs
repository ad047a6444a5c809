//! A block's columns: what their headers say, which unit they are in, and their numbers.

mod parts;
mod units;

pub use parts::{halves, lines_of_means, stages};
pub use units::UnitSource;

use super::blocks::Block;
use super::spots::{Kind, Spot, Spots};
use super::vocabulary::{self, Role, TextKind};
use crate::job::Stage;
use crate::number::Unit;
use units::without_k;

/// Where a column's cells are.
#[derive(Clone, PartialEq)]
pub enum Place {
    /// At its position in each line.
    Table,
    /// One on each card.
    Cards,
    /// One above the table for all lines, which this pointer finds.
    Once(String),
}

#[derive(Clone)]
pub struct Column {
    pub place: Place,
    pub position: u32,
    /// How many empty columns lie to its left within the block. What stands past one is often a lab's workings.
    pub section: usize,
    /// From the top down.
    pub headers: Vec<Spot>,
    /// One for each line of the block.
    pub cells: Vec<Option<Spot>>,
    pub role: Option<Role>,
    /// The role comes from the numbers, and not from words.
    pub is_guessed: bool,
    pub is_mean: bool,
    pub is_headed_relative: bool,
    pub stage: Option<Stage>,
    pub unit: UnitSource,
}

impl Column {
    /// With the role that its headers name, and no unit as yet.
    pub fn new(place: Place, position: u32, headers: Vec<Spot>, cells: Vec<Option<Spot>>) -> Self {
        let (role, is_mean) = (role(&headers), headers.iter().any(|header| header.roles.contains(&Role::Mean)));
        let is_headed_relative = headers.iter().any(|header| vocabulary::says(&header.text, TextKind::Relative));
        Self {
            is_headed_relative,
            place,
            section: 0,
            position,
            headers,
            cells,
            role,
            is_guessed: false,
            is_mean,
            stage: None,
            unit: UnitSource::Unknown,
        }
    }

    pub fn values(&self) -> impl Iterator<Item = Option<f64>> + Clone {
        self.cells.iter().map(|cell| cell.as_ref()?.value())
    }

    pub fn filled(&self) -> impl Iterator<Item = &Spot> + Clone {
        self.cells.iter().flatten().filter(|cell| !matches!(cell.kind, Kind::Dash | Kind::Fault))
    }

    pub fn is_numeric(&self) -> bool {
        let numbers = self.values().flatten().count();
        numbers > 0 && 2 * numbers >= self.filled().count()
    }

    /// The largest of its numbers, without the sign.
    pub fn largest(&self) -> f64 {
        self.values().flatten().fold(0.0, |most: f64, value| most.max(value.abs()))
    }

    pub fn is(&self, role: Role) -> bool {
        self.role == Some(role)
    }

    /// What its header says, on one line.
    pub fn heading(&self) -> String {
        let texts: Vec<&str> = self.headers.iter().flat_map(|spot| spot.text.split_whitespace()).collect();
        texts.join(" ")
    }

    /// The words of its lowest header that has any, without a number: `reading` for `Reading 2`.
    pub fn name(&self) -> String {
        let words = |header: &Spot| vocabulary::plain(&header.text.replace(|c: char| c.is_ascii_digit(), ""));
        self.headers
            .iter()
            .rev()
            .filter(|header| header.is_words())
            .map(words)
            .find(|words| !words.is_empty())
            .unwrap_or_default()
    }

    /// Whether a number starts in the line with this index. One that is merged over several starts in the first.
    pub fn starts_at(&self, index: usize) -> bool {
        let start =
            |index: usize| self.cells[index].as_ref().filter(|cell| cell.value().is_some()).map(|cell| cell.line);
        start(index).is_some() && (index == 0 || start(index - 1) != start(index))
    }

    pub fn starts(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.cells.len()).filter(|index| self.starts_at(*index))
    }

    pub fn is_relative(&self) -> bool {
        let is_fraction = |unit: &str| Unit::parse(unit).is_ok_and(|unit| unit.is_fraction()) || unit.starts_with("% ");
        self.is_headed_relative || self.unit.text().is_some_and(is_fraction)
    }
}

/// The lowest header that names a role decides, unless it only says "reading" under one that says of what.
fn role(headers: &[Spot]) -> Option<Role> {
    let mut named: Vec<Role> = headers
        .iter()
        .enumerate()
        .filter(|(index, header)| *index == 0 || header.as_unit().is_none() || header.text == "U")
        .filter_map(|(_, header)| header.roles.first().copied())
        .collect();
    // `Standard` over `deviation`.
    let broken = headers.windows(2).find_map(|pair| vocabulary::role_across(&pair[0].text, &pair[1].text));
    named.extend(broken.filter(|role| !role.is_of_readings()));
    let names_k = || headers.iter().any(|header| without_k(&header.text) != header.text);
    let Some(&lowest) = named.last() else { return names_k().then_some(Role::Uncertainty) };
    let is_general =
        |role: &Role| matches!(role, Role::Indication | Role::Measured | Role::Mean | Role::Counter | Role::Label);
    let is_kind_of_number = |role: &&Role| **role > Role::Other && **role < Role::Mean;
    match lowest {
        // `Deviation from` over `nominal value`.
        Role::Nominal | Role::Reference if named.contains(&Role::Error) => Some(Role::Error),
        Role::Error if named.contains(&Role::Tolerance) => Some(Role::Tolerance),
        Role::Correction if named.contains(&Role::Reference) => Some(Role::ReferenceCorrection),
        // `Error` over `rising`.
        Role::Rising | Role::Falling if named.contains(&Role::Error) => Some(Role::Error),
        Role::Rising | Role::Falling if named.contains(&Role::Correction) => Some(Role::Correction),
        Role::Rising | Role::Falling if headers.iter().any(|header| header.roles.contains(&Role::Reference)) => {
            Some(Role::Reference)
        }
        Role::CoverageFactor if names_k() => Some(Role::Uncertainty),
        _ if !is_general(&lowest) => Some(lowest),
        _ => named.iter().filter(is_kind_of_number).min().copied().or(Some(lowest)),
    }
}

pub fn of(spots: &Spots, block: &Block) -> Vec<Column> {
    let column = |position: u32| {
        let cells: Vec<Option<Spot>> = block.data.iter().map(|line| spots.at(*line, position).cloned()).collect();
        let own = |line: &u32| spots.line(*line).iter().find(|spot| spot.covers(position)).cloned();
        let mut headers: Vec<Spot> = block.header.iter().filter_map(own).collect();
        headers.dedup_by(|a, b| a.address == b.address);
        Column::new(Place::Table, position, headers, cells)
    };
    let positions: std::collections::BTreeSet<u32> =
        block.data.iter().flat_map(|line| spots.line(*line)).map(|spot| spot.position).collect();
    let mut columns: Vec<Column> =
        positions.into_iter().filter(|position| block.positions.contains(position)).map(column).collect();
    spread_headers(&mut columns, spots, block);
    let numeric: Vec<u32> = columns.iter().filter(|column| column.is_numeric()).map(|column| column.position).collect();
    let is_empty = |position: &u32| {
        !block.header.iter().chain(&block.data).any(|line| spots.line(*line).iter().any(|spot| spot.covers(*position)))
    };
    let gaps: Vec<u32> = block.positions.clone().filter(is_empty).collect();
    for column in &mut columns {
        column.section = gaps.partition_point(|gap| *gap < column.position);
        // What stands over all columns is a caption.
        let says_something =
            |header: &Spot| numeric.len() < 2 || !numeric.iter().all(|position| header.covers(*position));
        let own: Vec<Spot> = column.headers.iter().filter(|header| says_something(header)).cloned().collect();
        column.role = role(&own);
        column.is_headed_relative = own.iter().any(|header| vocabulary::says(&header.text, TextKind::Relative));
        column.is_mean = own.iter().any(|header| header.roles.contains(&Role::Mean));
        column.stage = column.headers.iter().find_map(|header| vocabulary::stage(&header.text));
    }
    let mut columns = units::with_units(columns);
    columns.iter_mut().for_each(|column| units::add_sizes(column, spots, &block.data));
    columns
}

/// A label that each card has, with its numbers.
pub fn of_cards(rows: &Spots, position: u32, labelled: &[(&Spot, &Spot)]) -> Column {
    let with_unit = |(_, value): &(&Spot, &Spot)| {
        let beside = rows.own(value.line).find(|next| next.position > value.position).and_then(Spot::as_unit);
        Some(Spot { unit: value.unit.clone().or(beside.map(Into::into)), ..(*value).clone() })
    };
    let column =
        Column::new(Place::Cards, position, vec![labelled[0].0.clone()], labelled.iter().map(with_unit).collect());
    with_own_unit(column, rows)
}

/// For a column that stands in no table.
pub fn with_own_unit(column: Column, rows: &Spots) -> Column {
    let lines = vec![0; column.cells.len()];
    let mut column = units::with_units(vec![column]).remove(0);
    units::add_sizes(&mut column, rows, &lines);
    column
}

/// A header that is not merged holds for the columns to its right, up to the next.
fn spread_headers(columns: &mut [Column], spots: &Spots, block: &Block) {
    for column in columns.iter_mut().filter(|column| column.is_numeric()) {
        let is_named = column.headers.iter().any(|header| header.is_words() && !header.roles.is_empty());
        let top = column.headers.first().map_or(u32::MAX, |header| header.line);
        let to_the_left =
            |line: &u32| spots.line(*line).iter().rfind(|spot| spot.end <= column.position && spot.is_words());
        let is_group = |header: &&Spot| {
            let has_own_words = column.headers.iter().any(|own| own.is_words() && own.text.chars().count() > 3);
            vocabulary::stage(&header.text).is_some() || (!is_named && !has_own_words)
        };
        let above = block.header.iter().filter(|line| **line < top).filter_map(to_the_left).filter(is_group);
        column.headers.splice(0..0, above.cloned().collect::<Vec<_>>());
    }
}
