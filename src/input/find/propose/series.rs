//! One sheet's blocks into series: what continues after a page break, what stands side by side, and the settings around.

use super::blocks::{self, Block};
use super::columns;
use super::fields::{self, Reading};
use super::places::{Part, Placer};
use super::plan::{Entry, Series, inline, string};
use super::question::Topic;
use super::spots::{Spot, Spots};
use super::vocabulary::{self, Role, TextKind};
use crate::diagnostic::quoted;
use crate::input::cell_units;
use crate::input::find::declared::Declared;
use crate::input::find::headers;
use crate::job::Stage;
use crate::number::Named;
use crate::spreadsheet::{Workbook, without_footnote};

/// The parts that make one series.
pub struct Group<'a> {
    spots: &'a Spots<'a>,
    title: Option<Spot>,
    stage: Option<Stage>,
    parts: Vec<Part>,
}

impl Group<'_> {
    pub fn has_uncertainty(&self) -> bool {
        self.parts[0].reading.has("uncertainty")
    }

    /// Words, and not only the numbers, say which are its reference values.
    pub fn is_headed(&self) -> bool {
        self.parts[0].reading.is_headed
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

    fn takes(&self, spots: &Spots, title: Option<&Spot>, stage: Option<Stage>, reading: &Reading) -> bool {
        let own = &self.parts[self.parts.len() - 1].reading;
        let keys = |reading: &Reading| {
            reading.fields.iter().filter(|field| !field.is_off).map(|field| field.key.clone()).collect::<Vec<_>>()
        };
        let unit = |reading: &Reading| {
            reading.settings.iter().find(|entry| entry.key == "unit").map(|entry| entry.value.clone())
        };
        let is_continued = match (title, &self.title) {
            (None, _) => true,
            (Some(title), Some(own)) => {
                title.text == own.text
                    || (vocabulary::says(&title.text, TextKind::Page) && !vocabulary::says(&own.text, TextKind::Page))
            }
            (Some(title), None) => vocabulary::says(&title.text, TextKind::Page),
        };
        std::ptr::eq(self.spots, spots)
            && is_continued
            && stage == self.stage
            && keys(own) == keys(reading)
            && unit(own) == unit(reading)
    }
}

fn parts_of(spots: &Spots, block: &Block) -> Vec<(Option<Spot>, Option<Stage>, Reading)> {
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
            let is_used: Vec<bool> = (0..block.data.len()).map(|index| has_value(&columns, index)).collect();
            columns.iter_mut().for_each(|column| column.cells = kept(&column.cells, &is_used));
            let stage = stage.or(title.as_ref().and_then(|title| vocabulary::stage(&title.text)));
            let reading =
                fields::read(spots, &kept(&block.data, &is_used), columns).filter(|reading| !reading.points.is_empty());
            parts.extend(reading.map(|reading| (title.clone(), stage, reading)));
        }
    }
    parts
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
pub fn groups<'a>(rows: &'a Spots<'a>, columns: &'a Spots<'a>) -> (Vec<Group<'a>>, Vec<String>) {
    let across = blocks::across(rows);
    let is_across =
        |block: &Block| across.iter().any(|other| block.data.iter().any(|line| other.positions.contains(line)));
    let down = blocks::down(rows);
    // Rows of a table that runs down may be labelled `Reference` and `Error` too.
    let has_named_columns = |block: &Block| {
        let all = columns::of(rows, block);
        all.iter().filter(|column| column.is_numeric() && column.role.is_some_and(Role::is_of_results)).count() >= 2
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
        for (title, stage, reading) in parts {
            let part = Part { block: block.clone(), reading };
            match groups[of_last_block..]
                .iter_mut()
                .rfind(|group| group.takes(spots, title.as_ref(), stage, &part.reading))
            {
                Some(group) => group.parts.push(part),
                None => groups.push(Group { spots, title, stage, parts: vec![part] }),
            }
        }
        if groups.len() > before {
            of_last_block = before;
        }
    }
    (groups, passed_over)
}

pub fn describe(group: &Group, rows: &Spots, workbook: &Workbook) -> Series {
    let (first, sheet) = (&group.parts[0], &rows.grid.sheet().name);
    let mut series = Series { settings: first.reading.settings.clone(), ..Series::default() };
    for setting in settings_above(&first.block, rows) {
        let is_new = !first.reading.has(&setting.key) || setting.key == "result";
        series.settings.retain(|entry| !is_new || entry.key != setting.key);
        series.settings.extend(is_new.then_some(setting));
    }
    let has =
        |series: &Series, key: &str| first.reading.has(key) || series.settings.iter().any(|entry| entry.key == key);
    let title = group.title.as_ref().filter(|_| !has(&series, "title"));
    series.settings.splice(
        0..0,
        title.map(|title| Entry::text("title", title.text.trim_end_matches([':', '：']), title.address.as_str())),
    );
    series
        .settings
        .extend(group.stage.map(|stage| Entry::text("stage", stage.name(), "by the words above its columns")));
    let place = group.spots.grid.describe(first.block.data[0], first.block.data[first.block.data.len() - 1]);
    series.name = group.title.as_ref().map_or(place, |title| quoted(&title.text))
        + &group.stage.map(|stage| format!(" ({})", stage.name())).unwrap_or_default();
    series.questions = first.reading.questions.clone();
    if !has(&series, "unit") && !first.reading.has_units_in_cells {
        let found = unit_around(group, rows);
        series.questions.extend(
            found.is_none().then(|| Topic::Unit.ask("", "In which unit are the readings? None was found; set `unit`.")),
        );
        series.settings.push(found.unwrap_or_else(|| Entry::text("unit", "1", "not found")));
    }
    if !has(&series, "uncertainty") {
        let found = uncertainty_around(&first.block, rows, sheet);
        series.questions.push(match &found {
            Some(entry) => Topic::OneU.ask(entry.comment.split(' ').next().unwrap_or_default(), format!("Does the uncertainty in {} hold for every point, with k = 2? It is taken so.", entry.comment)),
            None => Topic::NoU.ask("", "What is the uncertainty? The table has none; set `uncertainty` or a `budget`, or an `interval` for results without one."),
        });
        series.settings.push(found.unwrap_or_else(|| Entry::text("uncertainty", "0.01 % + 0.001", "not found").off()));
    }
    let placer = Placer { workbook, spots: group.spots };
    let is_below = |a: &Part, b: &Part| {
        a.reading.fields.iter().map(|field| &field.value).eq(b.reading.fields.iter().map(|field| &field.value))
    };
    series.tables = group.parts.chunk_by(is_below).flat_map(|parts| placer.tables(parts)).collect();
    let incomplete: Vec<String> =
        group.parts.iter().flat_map(|part| &part.reading.incomplete).map(|line| group.spots.line_name(*line)).collect();
    if !incomplete.is_empty() {
        let kind = if group.spots.is_across() { "columns" } else { "rows" };
        series.questions.push(Topic::IncompletePoints.ask(
            incomplete.join(", "),
            format!(
                "Were the points in {kind} {} measured? They lack a value, and are left out.",
                incomplete.join(", ")
            ),
        ));
    }
    ask_about_marks(group, &mut series);
    series
}

pub fn pointer(sheet: &str, address: &str) -> String {
    let is_plain = sheet.chars().all(|c| c.is_alphanumeric() || c == '_');
    let sheet = if is_plain { sheet.to_owned() } else { format!("'{}'", sheet.replace('\'', "''")) };
    string(&if sheet.is_empty() || sheet == "''" { address.to_owned() } else { format!("{sheet}!{address}") })
}

/// `key | value | unit` as a pointer.
fn to_value(rows: &Spots, key: &Spot, sheet: &str) -> Option<String> {
    let mut after = rows
        .own(key.line)
        .filter(|spot| spot.position > key.position && (spot.text.contains(char::is_alphanumeric) || spot.text == "%"));
    let value = after.next()?;
    let unit = after.next().and_then(Spot::as_unit).or(cell_units::split_unit(&key.text)
        .map(|(_, unit)| unit)
        .filter(|unit| cell_units::is_unit_or_percentage(unit)));
    let unit = unit.filter(|_| value.value().is_some()).map(|unit| ("unit", string(unit)));
    Some(inline(&[("cell", pointer(sheet, &value.address))].into_iter().chain(unit).collect::<Vec<_>>()))
}

/// Rows such as `resolution | 0.01 | mm` just above the table.
fn settings_above(block: &Block, rows: &Spots) -> Vec<Entry> {
    let setting = |line: u32| {
        let key = rows.own(line).next()?;
        let path = headers::setting(&key.text, &Declared::default())?.path.join(".");
        // Outside a native sheet, only words that can mean nothing else.
        let is_sure = path == key.text || matches!(key.roles[..], [Role::Unit | Role::Resolution]);
        Some(Entry::new(&path, to_value(rows, key, &rows.grid.sheet().name)?, quoted(&key.text))).filter(|_| is_sure)
    };
    rows.lines(block.lead.clone()).filter(|line| blocks::is_setting(rows, *line)).filter_map(setting).collect()
}

/// In the title, or after a word for "unit" above the table.
fn unit_around(group: &Group, rows: &Spots) -> Option<Entry> {
    let block = &group.parts[0].block;
    let of = |spot: &Spot| {
        let (label, rest) = spot.text.split_once([':', '：']).unwrap_or((&spot.text, ""));
        let beside = || rows.own(spot.line).find(|next| next.position > spot.position).map(|next| next.text.as_str());
        let named = (vocabulary::roles(label) == [Role::Unit])
            .then(|| Some(rest.trim()).filter(|rest| !rest.is_empty()).or_else(beside))
            .flatten();
        let within = cell_units::split_unit(&spot.text)
            .map(|(_, unit)| unit)
            .filter(|unit| cell_units::is_unit_or_percentage(unit));
        let unit =
            named.or(within.filter(|_| group.title.as_ref().is_some_and(|title| title.address == spot.address)))?;
        Some(Entry::text("unit", unit, format!("from {} {}", spot.address, quoted(&spot.text))))
    };
    let end = if group.spots.is_across() { block.positions.start } else { block.data[0] };
    rows.lines(0..end).rev().flat_map(|line| rows.own(line)).find_map(of)
}

/// One U for all points, after its label: the nearest below the table, or else above it.
fn uncertainty_around(block: &Block, rows: &Spots, sheet: &str) -> Option<Entry> {
    let stated = |label: &Spot| {
        let value = rows
            .own(label.line)
            .find(|spot| spot.position > label.position && spot.text.contains(char::is_alphanumeric))?;
        value.value().filter(|_| label.roles.first() == Some(&Role::Uncertainty))?;
        Some(Entry::new(
            "uncertainty",
            to_value(rows, label, sheet)?,
            format!("{} beside {}", value.address, quoted(&label.text)),
        ))
    };
    let lines = rows.lines(block.lead.end..u32::MAX).chain(rows.lines(0..block.lead.end).rev());
    lines.flat_map(|line| rows.own(line)).find_map(stated)
}

/// A star may mean anything, and often means "not accredited".
fn ask_about_marks(group: &Group, series: &mut Series) {
    let cells = group.parts.iter().flat_map(|part| &part.block.data).flat_map(|line| group.spots.line(*line));
    let mut marks: Vec<&str> = cells
        .filter_map(|spot| spot.text.strip_prefix(without_footnote(&spot.text)))
        .map(str::trim)
        .filter(|mark| !mark.is_empty())
        .collect();
    marks.sort_unstable();
    marks.dedup();
    if let Some(first) = marks.first() {
        let keys: Vec<String> = marks.iter().map(|mark| string(mark)).collect();
        let meanings: Vec<(&str, String)> =
            keys.iter().map(|key| (key.as_str(), "{ accredited = false }".to_owned())).collect();
        let entry = Entry::new("marks", inline(&meanings), "if that is what it means").off();
        for table in &mut series.tables {
            table.place.push(entry.clone());
        }
        series.questions.push(Topic::Mark.ask(
            *first,
            format!(
                "What does the mark {} in the table mean? If it is \"not accredited\", turn `marks` on.",
                quoted(first)
            ),
        ));
    }
}
