//! The located tree of values that every reader produces.

use jiff::civil::Date;

use crate::diagnostic::{Diagnostic, Location, quoted};
use crate::number::Decimal;

#[derive(Clone, Debug)]
pub struct Node {
    pub raw: Raw,
    pub at: Location,
    /// The unit of a bare number: from the cell's format, a header, or the next cell.
    pub unit: Option<String>,
    /// A formula's result.
    pub computed: bool,
    /// A date as its cell shows it.
    pub shown_date: Option<String>,
    /// Why a cell is good as text, but not as a number.
    pub doubt: Option<Box<Diagnostic>>,
}

#[derive(Clone, Debug)]
pub enum Raw {
    Text(String),
    Number {
        value: Decimal,
        /// As it is written or shown; `None` where the workbook has lost digits.
        shown: Option<String>,
        /// The day that a workbook means by this number.
        date: Option<Date>,
    },
    Bool(bool),
    Date(Date),
    List(Vec<Node>),
    Table(Vec<Entry>),
    /// Something that could not be read. It is reported by the certificate that it belongs to.
    Fault(Diagnostic),
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: String,
    /// Where the key stands.
    pub at: Location,
    pub node: Node,
}

/// Text as it is compared: lower case, single plain spaces, nothing invisible, `mm²` as `mm2`.
pub fn folded(text: &str) -> String {
    let on_the_line =
        |c: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..).find(|(raised, _)| *raised == c).map_or(c, |(_, digit)| digit);
    let visible: String =
        text.chars().filter(|c| !['\u{feff}', '\u{200b}', '\u{ad}'].contains(c)).map(on_the_line).collect();
    visible.split_whitespace().collect::<Vec<_>>().join(" ").trim_end_matches([':', '：', ' ']).to_lowercase()
}

/// A key as it is compared: `Approved by` is `approved_by`.
pub fn key_form(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_') {
        return text.into();
    }
    folded(text).replace([' ', '-'], "_")
}

impl Node {
    pub fn new(raw: Raw, at: &Location) -> Self {
        Self { raw, at: at.clone(), unit: None, computed: false, shown_date: None, doubt: None }
    }

    pub fn table(at: &Location) -> Self {
        Self::new(Raw::Table(Vec::new()), at)
    }

    pub fn fault(error: Diagnostic, at: &Location) -> Self {
        Self::new(Raw::Fault(error), at)
    }

    /// A text, or a number as it is shown.
    pub fn as_text(&self) -> Option<&str> {
        match &self.raw {
            Raw::Text(text) | Raw::Number { shown: Some(text), .. } => Some(text.trim()),
            _ => None,
        }
    }

    /// A text that starts with `=`.
    pub fn is_formula(&self) -> bool {
        self.as_text().is_some_and(|text| text.starts_with('='))
    }

    /// `true`, or a word for it.
    pub fn as_switch(&self) -> Option<bool> {
        match (&self.raw, self.as_text().map(folded).as_deref()) {
            (Raw::Bool(value), _) => Some(*value),
            (_, Some("true" | "yes" | "wahr" | "ja" | "是" | "1")) => Some(true),
            (_, Some("false" | "no" | "falsch" | "nein" | "否" | "0")) => Some(false),
            _ => None,
        }
    }

    /// `---`: nothing, on purpose.
    pub fn is_dash(&self) -> bool {
        // A zero that its format shows as a dash is still a number.
        let is_text = matches!(self.raw, Raw::Text(_));
        is_text && self.as_text().is_some_and(|text| !text.is_empty() && text.chars().all(|c| "-–—−".contains(c)))
    }

    /// Whether two scalars say the same.
    pub fn same_as(&self, other: &Self) -> bool {
        self.unit == other.unit
            && match (&self.raw, &other.raw) {
                (Raw::Date(a), Raw::Date(b)) => a == b,
                (Raw::Bool(a), Raw::Bool(b)) => a == b,
                // Two numbers may differ in digits that their cells do not show.
                (Raw::Number { value: a, .. }, Raw::Number { value: b, .. }) if a != b => false,
                _ => self.as_text().is_some() && self.as_text() == other.as_text(),
            }
    }

    pub fn entries(&self) -> &[Entry] {
        match &self.raw {
            Raw::Table(entries) => entries,
            _ => &[],
        }
    }

    pub fn items(&self) -> &[Self] {
        match &self.raw {
            Raw::List(items) => items,
            _ => &[],
        }
    }

    /// The items of a list, or this value alone.
    pub fn one_or_more(&self) -> &[Self] {
        if let Raw::List(items) = &self.raw { items } else { std::slice::from_ref(self) }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries().iter().find(|entry| key_form(&entry.key) == key).map(|entry| &entry.node)
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        let Raw::Table(entries) = &mut self.raw else { return None };
        entries.iter_mut().find(|entry| key_form(&entry.key) == key).map(|entry| &mut entry.node)
    }

    pub fn remove(&mut self, key: &str) -> Option<Self> {
        let Raw::Table(entries) = &mut self.raw else { return None };
        let index = entries.iter().position(|entry| key_form(&entry.key) == key)?;
        Some(entries.remove(index).node)
    }

    /// Adds an entry to a table. A key that is there already becomes an error when the tree is checked.
    pub fn push(&mut self, key: &str, at: &Location, node: Self) {
        if let Raw::Table(entries) = &mut self.raw {
            entries.push(Entry { key: key.into(), at: at.clone(), node });
        }
    }

    /// Adds a value under a dotted key such as `item.serial`.
    pub fn insert(&mut self, path: &[String], at: &Location, node: Self) {
        let ([key, rest @ ..], Raw::Table(entries)) = (path, &mut self.raw) else { return };
        let inner = entries.iter_mut().find(|entry| entry.key == *key && matches!(entry.node.raw, Raw::Table(_)));
        match inner {
            _ if rest.is_empty() => self.push(key, at, node),
            Some(entry) => entry.node.insert(rest, at, node),
            None => {
                let mut table = Self::table(&node.at);
                table.insert(rest, at, node);
                self.push(key, at, table);
            }
        }
    }

    /// What this is, for a message.
    pub fn describe(&self) -> String {
        match &self.raw {
            Raw::Text(text) => quoted(text),
            Raw::Number { value, .. } => format!("`{value}`"),
            Raw::Bool(value) => format!("`{value}`"),
            Raw::Date(date) => format!("the date {date}"),
            Raw::List(_) => "a list".into(),
            Raw::Table(_) => "a table".into(),
            Raw::Fault(_) => "this".into(),
        }
    }

    /// The error for finding this where `wanted` belongs.
    pub fn unexpected(&self, wanted: &str, hint: &str) -> Diagnostic {
        match &self.raw {
            Raw::Fault(error) => error.clone(),
            _ => Diagnostic::error(format!("{} is not {wanted}", self.describe())).hint(hint),
        }
    }
}
