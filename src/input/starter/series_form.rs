//! The sheet of one series: a row for each value that the procedure asks for, and a column for each reading.

use indexmap::IndexMap;

use super::form::{Form, Label, LabelUnit, Row, dotted, in_english};
use crate::input::find::declared::{Declared, Name};
use crate::input::find::headers;
use crate::input::find::procedure::Procedure;
use crate::input::tree::{Node, Raw};
use crate::job::{Language, ReadingKey};
use crate::number::Named;

/// Excel allows 31 characters, and a copy adds ` (2)`.
const NAME_LENGTH: usize = 27;

type Values = IndexMap<String, Vec<Node>>;

struct Planner<'a> {
    /// The sample's series.
    sample: &'a Node,
    /// The procedure's.
    inherited: Option<&'a Node>,
    declared: Declared,
}

/// `taken` are the names of the sheets before it.
pub fn of(sample: &Node, procedure: &Procedure, taken: &[&str]) -> Form {
    let id = sample.get("id").and_then(Node::as_text);
    let inherited = procedure.series(id).map(|series| series.0);
    let planner = Planner { sample, inherited, declared: Declared::inherited(procedure, id).with(sample) };
    let points = sample.get("points").map_or(&[][..], Node::items);
    let points: Vec<Values> = points.iter().map(values_of).collect();
    let mut form = Form::new(&planner.sheet_name(taken));
    let widths = planner.widths(&points);
    form.rows = planner.rows(&widths);
    for (key, width) in widths.iter().filter(|_| !points.is_empty()) {
        form.columns.extend((1..=*width).map(|number| planner.header(key, (*width > 1).then_some(number))));
    }
    form.records = points.iter().map(|point| planner.record(point, &widths)).collect();
    form
}

/// A point's pieces stand in one cell, as `100 g + 20 g` or `0`.
fn values_of(point: &Node) -> Values {
    let mut values: Values = dotted(point).into_iter().collect();
    if let Some(pieces) = values.get_mut("pieces") {
        let names: Vec<&str> = pieces.iter().filter_map(Node::as_text).collect();
        let text = if names.is_empty() { "0".into() } else { names.join(" + ") };
        *pieces = vec![Node::new(Raw::Text(text), &point.at)];
    }
    values
}

impl Planner<'_> {
    fn sheet_name(&self, taken: &[&str]) -> String {
        let names = ["title", "id"].map(|key| self.inherited.unwrap_or(self.sample).get(key));
        let fits =
            |name: &&str| name.chars().count() <= NAME_LENGTH && !name.contains(['[', ']', ':', '*', '?', '/', '\\']);
        let name =
            names.into_iter().flatten().filter_map(|name| in_english(name).as_text()).find(fits).unwrap_or("Series");
        let copies = (2..).map(|number| format!("{name} ({number})"));
        let is_free = |name: &String| !taken.iter().any(|taken| taken.eq_ignore_ascii_case(name));
        std::iter::once(name.to_owned()).chain(copies).find(is_free).unwrap_or_default()
    }

    /// How many columns each key of a point takes.
    fn widths(&self, points: &[Values]) -> IndexMap<String, usize> {
        let mut widths: IndexMap<String, usize> = IndexMap::new();
        for (key, values) in points.iter().flatten() {
            let width = widths.entry(key.clone()).or_default();
            *width = values.len().max(*width);
        }
        for own in self.declared.quantities.iter().filter(|own| !own.has_formula && !own.has_value) {
            widths.entry(own.name.clone()).or_insert(1);
        }
        widths
    }

    fn record(&self, point: &Values, widths: &IndexMap<String, usize>) -> Vec<Option<Node>> {
        let mut cells = Vec::new();
        for (key, width) in widths {
            let values = point.get(key).map_or(&[][..], Vec::as_slice);
            let may_be_empty = values.is_empty() && self.declared.quantity(key).is_some();
            let dash = (!may_be_empty).then(|| Node::new(Raw::Text("---".into()), &self.sample.at));
            cells.extend((0..*width).map(|index| values.get(index).cloned().or(dash.clone())));
        }
        cells
    }

    /// The sample's settings, and then the values to give.
    fn rows(&self, columns: &IndexMap<String, usize>) -> Vec<Row> {
        let mut settings = self.sample.clone();
        settings.remove("points");
        let mut given: Values = dotted(&settings).into_iter().collect();
        let mut own_rows = Vec::new();
        for (table, names) in [("quantities", &self.declared.quantities), ("summary", &self.declared.summary)] {
            for own in names {
                let key = format!("{table}.{}", own.name);
                let values = given.shift_remove(&key).or_else(|| given.shift_remove(&format!("{key}.value")));
                let has_column = table == "quantities" && columns.contains_key(&own.name);
                if values.is_some() || !(own.has_formula || has_column) {
                    let (key, note) = (self.row_key(table, own), self.note(table, own));
                    own_rows.push(Row { key, values: values.unwrap_or_default(), note });
                }
            }
        }
        given.into_iter().map(|(key, values)| Row::new(&key, values)).chain(own_rows).collect()
    }

    fn note(&self, table: &str, own: &Name) -> Option<String> {
        let definitions = self.inherited.and_then(|series| series.get(table)).map_or(&[][..], Node::entries);
        let definition = definitions.iter().find(|entry| entry.key == own.name).map(|entry| &entry.node);
        let default = definition.and_then(|definition| definition.get("value").unwrap_or(definition).as_text());
        match default {
            Some(default) => Some(format!("(if empty: {default})")),
            None if own.has_formula => Some("(worked out if empty)".into()),
            None => own.is_optional.then(|| "(optional)".into()),
        }
    }

    /// The heading, if it is read back as this value.
    fn row_key(&self, table: &str, own: &Name) -> Label {
        let is_read_back = |text: &&String| {
            headers::setting(text, &self.declared)
                .is_some_and(|key| key.path == [table, &own.name, "value"] && key.unit.is_none())
        };
        let text = own.headings.first().into_iter().chain([&own.name]).find(is_read_back).cloned();
        Label { text: text.unwrap_or_else(|| format!("{table}.{}", own.name)), unit: self.unit_of(table, own) }
    }

    /// `number` counts the columns of a list.
    fn header(&self, key: &str, number: Option<usize>) -> Label {
        let own = self.declared.quantity(key);
        let heading = match own {
            Some(own) => own.headings.first().map(String::as_str),
            None => Language::english().word(&format!("column_{key}")),
        };
        let numbered = |text: &str| number.map_or(text.into(), |number| format!("{text} {number}"));
        let is_read_back = |text: &String| {
            headers::column(text, &self.declared).is_some_and(|column| {
                column.unit.is_none() && column.quantity().map_or(column.path.join("."), Into::into) == key
            })
        };
        let is_in_unit = ReadingKey::from_name(key).is_some() && !["error", "correction"].contains(&key);
        let unit = match own {
            Some(own) => self.unit_of("quantities", own),
            None if is_in_unit => self.series_unit(),
            None => LabelUnit::None,
        };
        Label { text: heading.map(numbered).filter(is_read_back).unwrap_or_else(|| numbered(key)), unit }
    }

    fn unit_of(&self, table: &str, own: &Name) -> LabelUnit {
        let key = format!("{table}.{}.unit", own.name);
        match own.unit.as_deref() {
            None => self.series_unit(),
            Some("1") => LabelUnit::None,
            Some(_) if dotted(self.sample).iter().any(|(given, _)| *given == key) => LabelUnit::OfRow(key),
            Some(unit) => LabelUnit::Fixed(unit.into()),
        }
    }

    fn series_unit(&self) -> LabelUnit {
        match self.sample.get("unit") {
            Some(_) => LabelUnit::OfRow("unit".into()),
            None => self.declared.unit.clone().map_or(LabelUnit::None, LabelUnit::Fixed),
        }
    }
}
