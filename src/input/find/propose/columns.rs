//! A block's columns: what their headers say, which unit they are in, and their numbers.

use super::blocks::Block;
use super::spots::{Kind, Spot, Spots};
use super::vocabulary::{self, Role, TextKind};
use crate::input::cell_units;
use crate::job::Stage;

#[derive(Clone, PartialEq)]
pub enum UnitSource {
    Unknown,
    /// Each number has its own, in its text or by its format.
    Own(String),
    /// With the cell that says so.
    Header(String, String),
    /// In this position of each line, with the first of them.
    Beside(u32, String),
}

impl UnitSource {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Unknown => None,
            Self::Own(unit) | Self::Header(unit, _) | Self::Beside(_, unit) => Some(unit),
        }
    }
}

#[derive(Clone)]
pub struct Column {
    pub position: u32,
    /// From the top down.
    pub headers: Vec<Spot>,
    /// One for each line of the block.
    pub cells: Vec<Option<Spot>>,
    pub role: Option<Role>,
    /// The role comes from the numbers, and not from words.
    pub is_guessed: bool,
    pub is_mean: bool,
    pub stage: Option<Stage>,
    pub unit: UnitSource,
}

impl Column {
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

    pub fn is_relative(&self) -> bool {
        let is_fraction = |unit: &str| {
            crate::number::Unit::parse(unit).is_ok_and(|unit| unit.is_fraction()) || unit.starts_with("% ")
        };
        self.unit.text().is_some_and(is_fraction) || vocabulary::says(&self.heading(), TextKind::Relative)
    }

    fn holds_units(&self) -> bool {
        let is_short = |cell: &Spot| cell.is_text() && cell.text.chars().count() <= 12;
        let known = self.filled().filter(|cell| cell.as_unit().is_some()).count();
        let is_unnamed = self.is(Role::Unit) || self.headers.iter().all(|header| header.position < self.position);
        self.filled().next().is_some()
            && self.filled().all(is_short)
            && (2 * known > self.filled().count() || is_unnamed)
    }
}

/// `U/mV (k = 2)` as `U/mV`.
fn without_k(text: &str) -> String {
    let is_k = |(start, _): &(usize, &str)| text[start + 1..].trim_start().starts_with('=');
    let Some((start, _)) = text.match_indices('k').find(is_k) else { return text.into() };
    let after = text[start + 1..].trim_start_matches(|c: char| c.is_ascii_digit() || " =.,)）".contains(c));
    format!("{} {after}", text[..start].trim_end_matches(|c: char| c.is_whitespace() || "(（,;".contains(c)))
        .trim()
        .into()
}

/// The unit that a header gives, also one that calcert does not know if it stands in square brackets.
fn unit_in(header: &Spot, is_first: bool) -> Option<String> {
    // Alone at the top, `U` and `K` are more likely symbols.
    let alone = header.as_unit().filter(|_| !is_first || header.roles.is_empty());
    let text = without_k(&header.text).replace('\n', " ");
    let bracketed = text.split(['[', '(', '（']).skip(1).filter_map(|rest| Some(rest.split_once([']', ')', '）'])?.0));
    let after_word =
        [" in ", " en ", " em ", "/", ", ", " "].into_iter().filter_map(|word| Some(text.split_once(word)?.1));
    let last_word = text.rsplit_once(' ').map(|(_, last)| last);
    let candidates = bracketed.chain(after_word).chain(last_word).map(|unit| unit.trim_matches([' ', '±']));
    // A letter after a word is more often a symbol, as in `Error E`.
    let is_plain = |unit: &&str| {
        cell_units::is_unit_or_percentage(unit)
            && (unit.len() > 1
                || *unit == "%"
                || !text.ends_with(&format!(" {unit}"))
                || text.contains(['/', ','])
                || text.contains(" in "))
    };
    let in_a_row_of_units = text.strip_prefix(['(', '（']).and_then(|rest| rest.strip_suffix([')', '）']));
    let in_a_row_of_units = in_a_row_of_units
        .filter(|unit| header.roles.is_empty() && unit.len() <= 8 && unit.contains(char::is_alphabetic));
    let in_square_brackets = || {
        Some(text.split_once('[')?.1.split_once(']')?.0.trim()).filter(|unit| !unit.is_empty() && !unit.contains('='))
    };
    alone
        .or_else(|| candidates.filter(|unit| !unit.contains('=') && !unit.starts_with("95")).find(is_plain))
        .or_else(in_square_brackets)
        .or(in_a_row_of_units)
        .map(Into::into)
}

/// The lowest header that names a role decides, unless it only says "reading" under one that says of what.
fn role(headers: &[Spot]) -> Option<Role> {
    let named: Vec<Role> = headers
        .iter()
        .enumerate()
        .filter(|(index, header)| *index == 0 || header.as_unit().is_none() || header.text == "U")
        .filter_map(|(_, header)| header.roles.first().copied())
        .collect();
    let names_k = || headers.iter().any(|header| without_k(&header.text) != header.text);
    let Some(&lowest) = named.last() else { return names_k().then_some(Role::Uncertainty) };
    let is_general =
        |role: &Role| matches!(role, Role::Indication | Role::Measured | Role::Mean | Role::Counter | Role::Label);
    let is_kind_of_number = |role: &&Role| **role > Role::Other && **role < Role::Mean;
    match lowest {
        // `Deviation from` over `nominal value`.
        Role::Nominal | Role::Reference if named.contains(&Role::Error) => Some(Role::Error),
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
        let unit = UnitSource::Unknown;
        Column { position, headers, cells, role: None, is_guessed: false, is_mean: false, stage: None, unit }
    };
    let positions: std::collections::BTreeSet<u32> =
        block.data.iter().flat_map(|line| spots.line(*line)).map(|spot| spot.position).collect();
    let mut columns: Vec<Column> =
        positions.into_iter().filter(|position| block.positions.contains(position)).map(column).collect();
    spread_headers(&mut columns, spots, block);
    let numeric: Vec<u32> = columns.iter().filter(|column| column.is_numeric()).map(|column| column.position).collect();
    for column in &mut columns {
        // What stands over all columns is a caption.
        let says_something =
            |header: &Spot| numeric.len() < 2 || !numeric.iter().all(|position| header.covers(*position));
        let own: Vec<Spot> = column.headers.iter().filter(|header| says_something(header)).cloned().collect();
        column.role = role(&own);
        column.is_mean = own.iter().any(|header| header.roles.contains(&Role::Mean));
        column.stage = column.headers.iter().find_map(|header| vocabulary::stage(&header.text));
    }
    with_units(columns)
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

fn last_in_brackets(column: &Column) -> Option<UnitSource> {
    column.headers.iter().rev().find_map(|header| {
        let unit = cell_units::split_unit(&header.text)?.1;
        (unit.chars().count() <= 8 && !unit.contains('='))
            .then(|| UnitSource::Header(unit.into(), header.address.clone()))
    })
}

/// Takes the columns of units out, and gives each column of numbers its unit.
fn with_units(mut columns: Vec<Column>) -> Vec<Column> {
    let beside = |units: &Column| {
        let first = units.filled().next().map(|cell| cell_units::unit_in_cell(&cell.text).to_owned());
        UnitSource::Beside(units.position, first.unwrap_or_default())
    };
    let follows_numbers = |index: usize| index > 0 && columns[index - 1].is_numeric();
    let is_of_units: Vec<bool> = (0..columns.len())
        .map(|index| columns[index].holds_units() && (follows_numbers(index) || columns[index].is(Role::Unit)))
        .collect();
    let of_units: Vec<usize> = (0..columns.len()).filter(|index| is_of_units[*index]).collect();
    // A single column that is headed as units holds for all others.
    let for_all = match of_units[..] {
        [only] if columns[only].is(Role::Unit) => Some(beside(&columns[only])),
        _ => None,
    };
    let in_brackets: Vec<Option<UnitSource>> = columns.iter().map(last_in_brackets).collect();
    for index in 0..columns.len() {
        let column = &columns[index];
        // A unit that calcert does not know shows by heading several columns.
        let is_shared =
            |own: &UnitSource| in_brackets.iter().flatten().any(|other| other.text() == own.text() && other != own);
        let unknown = in_brackets[index].clone().filter(is_shared);
        let own = column
            .filled()
            .filter(|cell| cell.value().is_some())
            .map(|cell| cell.unit.clone())
            .collect::<Option<Vec<_>>>();
        let own = own.and_then(|units| units.into_iter().next()).map(UnitSource::Own);
        let next = columns.get(index + 1).filter(|_| is_of_units[index + 1]).map(beside);
        let mut headers = column.headers.iter().enumerate().rev();
        let in_header = headers
            .find_map(|(place, header)| Some(UnitSource::Header(unit_in(header, place == 0)?, header.address.clone())));
        let next = next.filter(|_| for_all.is_none());
        columns[index].unit = own.or(next).or(in_header).or(unknown).or(for_all.clone()).unwrap_or(UnitSource::Unknown);
    }
    columns.into_iter().zip(is_of_units).filter(|(_, is_of_units)| !is_of_units).map(|(column, _)| column).collect()
}

/// Halves side by side: the header of the first column of values comes again.
pub fn halves(columns: Vec<Column>) -> Vec<Vec<Column>> {
    let name = |column: &Column| {
        column.headers.iter().rfind(|header| header.is_words()).map(|header| vocabulary::plain(&header.text))
    };
    let is_base =
        |column: &&Column| column.is_numeric() && matches!(column.role, None | Some(Role::Nominal | Role::Reference));
    let Some(base) = columns.iter().position(|column| is_base(&column) && name(column).is_some()) else {
        return vec![columns];
    };
    let is_again = |index: &usize| {
        let is_same = |offset: usize| {
            columns
                .get(index + offset)
                .zip(columns.get(base + offset))
                .is_some_and(|(a, b)| name(a) == name(b) && a.role == b.role)
        };
        is_same(0)
            && is_same(1)
            && name(&columns[index - 1]) != name(&columns[base])
            && name(&columns[index + 1]) != name(&columns[base])
    };
    // What stands before the values, such as a counter, may come again too.
    let start = |again: usize| {
        (0..=base)
            .map(|lead| again.saturating_sub(lead))
            .take_while(|index| *index > base && name(&columns[*index]) == name(&columns[base - (again - index)]))
            .last()
    };
    let starts: Vec<usize> = (base + 2..columns.len()).filter(is_again).filter_map(start).collect();
    let ends = starts.iter().copied().chain([columns.len()]);
    [0].into_iter().chain(starts.iter().copied()).zip(ends).map(|(start, end)| columns[start..end].to_vec()).collect()
}

/// As found and as left in one row: each with the columns that they share.
pub fn stages(columns: Vec<Column>) -> Vec<(Option<Stage>, Vec<Column>)> {
    let has = |stage: Stage| columns.iter().any(|column| column.stage == Some(stage));
    if !has(Stage::AsFound) || !has(Stage::AsLeft) {
        return vec![(columns.iter().find_map(|column| column.stage), columns)];
    }
    let of = |stage: Stage| {
        // A heading that is not merged seems to reach over the shared columns after it.
        let is_shared = |column: &Column| {
            let has_twin = columns
                .iter()
                .any(|other| other.role == column.role && other.stage.is_some() && other.stage != column.stage);
            column.stage.is_none()
                || (!has_twin
                    && matches!(column.role, Some(Role::Uncertainty | Role::Tolerance | Role::CoverageFactor)))
        };
        let mut own: Vec<Column> =
            columns.iter().filter(|column| column.stage == Some(stage) || is_shared(column)).cloned().collect();
        let first_unnamed =
            own.iter_mut().find(|column| column.stage == Some(stage) && column.role.is_none() && column.is_numeric());
        if let Some(column) = first_unnamed {
            column.role = Some(Role::Indication);
        }
        (Some(stage), own)
    };
    vec![of(Stage::AsFound), of(Stage::AsLeft)]
}
