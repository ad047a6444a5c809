//! From what the columns are to the keys of a point, and to the questions that this leaves.

mod division;
mod further;
mod limits;
mod readings;
mod result;
mod standard;
mod uncertainty;

use super::columns::{Column, Place, UnitSource};
use super::plan::{Entry, inline, pointer, string};
use super::question::{Question, Topic};
use super::spots::{Spot, Spots};
use super::vocabulary::Role;
use crate::diagnostic::quoted;
use crate::number::Unit;

/// What a table's columns come to.
#[derive(Clone, Default)]
pub struct Reading {
    pub settings: Vec<Entry>,
    pub fields: Vec<Entry>,
    /// `block` and `split_by`.
    pub division: Vec<Entry>,
    pub remarks: Vec<String>,
    pub questions: Vec<Question>,
    /// All lines that it reads.
    pub lines: Vec<u32>,
    /// The lines that start a point, and those of them that lack a reading.
    pub points: Vec<u32>,
    pub incomplete: Vec<u32>,
    /// Every number shows its own unit.
    pub has_units_in_cells: bool,
    /// A header names its reference or nominal values.
    pub is_headed: bool,
    /// It has a column that only a table of results has: the lab's own error or correction, or one headed as U.
    pub has_results: bool,
    /// It has readings, and a reference for them that they lie near.
    pub is_comparison: bool,
    /// For each card, its cells as the keys of a point. Such a reading has no fields.
    pub cards: Vec<Vec<(String, String)>>,
    /// Its column of reference or nominal values, where each line is a point.
    pub key: Option<Column>,
    /// The numbers that tell it from another table.
    pub fingerprint: Vec<String>,
}

impl Reading {
    pub fn has(&self, key: &str) -> bool {
        let is_on_cards = self.cards.iter().flatten().any(|(own, _)| own == key);
        is_on_cards || self.fields.iter().chain(&self.settings).any(|entry| entry.key == key && !entry.is_off)
    }
}

struct Chooser<'a> {
    spots: &'a Spots<'a>,
    lines: &'a [u32],
    columns: &'a [Column],
    /// Where bare numbers take their unit from.
    unit: UnitSource,
    used: Vec<u32>,
    reading: Reading,
}

/// `None` if the columns hold no results. `key` is a cell such as all these lines have, and the others do not.
pub fn read(spots: &Spots, lines: &[u32], columns: Vec<Column>, key: Option<&Spot>) -> Option<Reading> {
    let mut chooser = Chooser {
        spots,
        lines,
        columns: &columns,
        unit: UnitSource::Unknown,
        used: Vec::new(),
        reading: Reading { lines: lines.to_vec(), ..Reading::default() },
    };
    chooser.reading.division.extend(key.map(|key| {
        let filter = inline(&[(&spots.position_name(key.position), string(&key.text))]);
        Entry::new("where", filter, "these lines have the results, and the others their single readings")
    }));
    chooser.readings()?;
    chooser.uncertainty();
    chooser.limits();
    chooser.further_columns();
    Some(chooser.reading)
}

impl<'a> Chooser<'a> {
    /// The single readings or, where there are none, their mean.
    fn with_role(&self, roles: &[Role]) -> Vec<&'a Column> {
        let all = self
            .columns
            .iter()
            .filter(|column| column.is_numeric() && column.role.is_some_and(|role| roles.contains(&role)));
        let (means, singles): (Vec<&Column>, Vec<&Column>) = all.partition(|column| column.is_mean);
        let chosen = if singles.is_empty() { means } else { singles };
        // A second column of one role in another kind of unit is something else, such as a sensor's signal.
        let dimension = |column: &Column| Some(Unit::parse(column.unit.text()?).ok()?.dimension().of_difference());
        let first = chosen.first().and_then(|first| dimension(first));
        chosen
            .into_iter()
            .filter(|column| dimension(column).is_none_or(|own| first.as_ref().is_none_or(|first| *first == own)))
            .collect()
    }

    fn ask(&mut self, topic: Topic, about: &Column, text: impl Into<String>) {
        let subject = match (&about.place, about.heading()) {
            (Place::Table, heading) if heading.is_empty() => self.spots.position_name(about.position),
            (Place::Table, heading) => format!("{} ({heading})", self.spots.position_name(about.position)),
            (_, heading) => format!("({heading})"),
        };
        self.reading.questions.push(topic.ask(subject, text));
    }

    fn named(&self, column: &Column) -> String {
        if column.place != Place::Table {
            return format!("the value beside {} {}", column.headers[0].address, quoted(&column.heading()));
        }
        let kind = if self.spots.is_across() { "row" } else { "column" };
        let (place, heading) = (self.spots.position_name(column.position), column.heading());
        if heading.is_empty() { format!("{kind} {place}") } else { format!("{kind} {place} {}", quoted(&heading)) }
    }

    fn place(&self, columns: &[&Column]) -> String {
        let name = |column: &Column| self.spots.position_name(column.position);
        let runs = columns.chunk_by(|a, b| a.position + 1 == b.position).map(|run| match run {
            [first, .., last] => format!("{}:{}", name(first), name(last)),
            _ => name(run[0]),
        });
        string(&runs.collect::<Vec<_>>().join(", "))
    }

    fn add(&mut self, key: &str, columns: &[&Column]) {
        let first = columns[0];
        match &first.place {
            Place::Table => self.add_field(key, columns),
            Place::Cards => self.add_to_cards(key, first),
            Place::Once(pointer) => {
                let quantity = inline(&[("value", pointer.clone()), ("show", "false".into())]);
                let comment = format!("{}, for all points", self.named(first));
                self.reading.settings.extend([
                    Entry::new("quantities.set_value", quantity, comment),
                    Entry::text(key, "=set_value", ""),
                ]);
            }
        }
        if first.is_guessed {
            self.ask(
                Topic::GuessedColumn,
                first,
                format!("Is {} the `{key}`? Only its numbers suggest that.", self.named(first)),
            );
        }
        self.used.extend(columns.iter().map(|column| column.position));
    }

    fn add_to_cards(&mut self, key: &str, column: &Column) {
        self.reading.cards.resize(column.cells.len(), Vec::new());
        let sheet = &self.spots.grid.sheet().name;
        for (card, cell) in self.reading.cards.iter_mut().zip(column.cells.iter().flatten()) {
            let unit = cell.unit.as_deref().or(column.unit.text()).map(|unit| ("unit", string(unit)));
            card.push((
                key.into(),
                inline(&[("cell", pointer(sheet, &cell.address))].into_iter().chain(unit).collect::<Vec<_>>()),
            ));
        }
        self.reading.remarks.push(format!("`{key}` is {}", self.named(column)));
    }

    fn add_field(&mut self, key: &str, columns: &[&Column]) {
        let first = columns[0];
        let mut pairs = vec![("at", self.place(columns))];
        let is_text = key == "label" || key.starts_with("extra.");
        match &first.unit {
            own if *own == self.unit && !is_text => {}
            _ if key == "k" || !first.is_numeric() => {}
            UnitSource::Header(unit, _)
                if is_text || !matches!(&self.unit, UnitSource::Header(own, _) if own == unit) =>
            {
                pairs.push(("unit", string(unit)))
            }
            UnitSource::Beside(position, _) => pairs.push(("unit_at", string(&self.spots.position_name(*position)))),
            _ => {}
        }
        let starts_empty = |line: &u32| self.spots.at(*line, first.position).is_none();
        let may_repeat =
            is_text || matches!(key, "uncertainty" | "tolerance" | "k" | "resolution" | "nominal" | "reference");
        let fills_down = may_repeat
            && first.role != Some(Role::Remarks)
            && self.reading.points.iter().skip(1).any(starts_empty)
            && !self.reading.points.first().is_some_and(starts_empty);
        pairs.extend(fills_down.then(|| ("fill_down", "true".to_owned())));
        if fills_down && !is_text {
            self.ask(
                Topic::FillDown,
                first,
                format!(
                    "Does the value above hold where {} is empty? It is taken so; if not, remove `fill_down`.",
                    self.named(first)
                ),
            );
        }
        let doubt = if first.is_guessed { "; told by its numbers alone" } else { "" };
        let heading = first.heading();
        let heading = if heading.is_empty() { "no header".to_owned() } else { quoted(&heading) };
        let value = if pairs.len() == 1 { pairs.remove(0).1 } else { inline(&pairs) };
        self.reading.fields.push(Entry::new(key, value, heading + doubt));
    }
}
