//! What a sheet to fill in holds: rows of key and value, and then a table.

use crate::input::tree::{Node, Raw};

pub struct Form {
    pub name: String,
    pub rows: Vec<Row>,
    pub columns: Vec<Label>,
    /// One cell for each column.
    pub records: Vec<Vec<Option<Node>>>,
}

pub struct Row {
    pub key: Label,
    /// None, one, or those of a list.
    pub values: Vec<Node>,
    pub note: Option<String>,
}

#[derive(Clone)]
pub struct Label {
    pub text: String,
    pub unit: LabelUnit,
}

#[derive(Clone)]
pub enum LabelUnit {
    None,
    Fixed(String),
    /// It follows the value in the row with this key.
    OfRow(String),
}

impl Label {
    pub fn plain(text: &str) -> Self {
        Self { text: text.into(), unit: LabelUnit::None }
    }
}

impl Row {
    pub fn new(key: &str, values: Vec<Node>) -> Self {
        Self { key: Label::plain(key), values, note: None }
    }
}

impl Form {
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), rows: Vec::new(), columns: Vec::new(), records: Vec::new() }
    }

    pub fn of_facts(facts: &Node) -> Self {
        let rows = dotted(facts).into_iter().map(|(key, values)| Row::new(&key, values));
        Self { rows: rows.collect(), ..Self::new("Certificate") }
    }

    pub fn of_records(name: &str, keys: &[&str], list: &Node) -> Self {
        let record = |item: &Node| keys.iter().map(|key| item.get(key).map(in_english).cloned()).collect();
        Self {
            columns: keys.iter().map(|key| Label::plain(key)).collect(),
            records: list.items().iter().map(record).collect(),
            ..Self::new(name)
        }
    }
}

/// A form has one language, so that no made-up translation stays behind when it is filled in.
pub fn in_english(text: &Node) -> &Node {
    text.get("en").unwrap_or(text)
}

/// Every value in a table, under its dotted key. Tables in a list are numbered.
pub fn dotted(table: &Node) -> Vec<(String, Vec<Node>)> {
    fn below(key: String, node: &Node) -> Vec<(String, Vec<Node>)> {
        match &in_english(node).raw {
            Raw::Table(entries) => {
                entries.iter().flat_map(|entry| below(format!("{key}.{}", entry.key), &entry.node)).collect()
            }
            Raw::List(items) if items.iter().any(|item| matches!(item.raw, Raw::Table(_))) => {
                (1..).zip(items).flat_map(|(number, item)| below(format!("{key}.{number}"), item)).collect()
            }
            _ => vec![(key, in_english(node).one_or_more().to_vec())],
        }
    }
    table.entries().iter().flat_map(|entry| below(entry.key.clone(), &entry.node)).collect()
}
