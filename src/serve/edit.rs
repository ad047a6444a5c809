//! Changes to a TOML file that leave its comments and its order as they are.

use serde::Deserialize;
use serde_json::Value as Json;
use toml_edit::{ArrayOfTables, DocumentMut, InlineTable, Item, Table, Value};

use crate::diagnostic::{Diagnostic, Fallible, Location, Place};

#[derive(Deserialize)]
#[serde(untagged)]
pub enum Step {
    Index(usize),
    Key(String),
}

#[derive(Deserialize)]
pub struct Edit {
    pub path: Vec<Step>,
    /// `null` removes what is there.
    pub value: Json,
    /// The value is a date, written as 2026-03-04.
    #[serde(default)]
    pub is_date: bool,
}

impl Edit {
    pub fn removal(path: &[&str]) -> Self {
        Self { path: path.iter().map(|key| Step::Key((*key).into())).collect(), value: Json::Null, is_date: false }
    }
}

fn parse(text: &str, name: &str) -> Fallible<DocumentMut> {
    let text = text.replace("\r\n", "\n");
    text.parse().map_err(|error: toml_edit::TomlError| {
        let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
        Diagnostic::error(format!("the file is not valid TOML: {}", error.message()))
            .at(&Location::file(name).with(Place::Line(before.matches('\n').count() + 1)))
            .hint("correct that line in a text editor")
    })
}

/// Numbers and dates come as they are written, so that no digit is lost on the way to the browser.
pub fn values(text: &str, name: &str) -> Fallible<Json> {
    fn of(item: &Item) -> Json {
        match item {
            Item::Value(Value::String(text)) => text.value().as_str().into(),
            Item::Value(Value::Boolean(switch)) => (*switch.value()).into(),
            Item::Value(Value::Array(_)) | Item::ArrayOfTables(_) => {
                (0..).map_while(|index| item.get(index)).map(of).collect()
            }
            Item::Value(Value::InlineTable(_)) | Item::Table(_) => {
                let entries = item.as_table_like().into_iter().flat_map(|table| table.iter());
                entries.map(|(key, inner)| (key.to_owned(), of(inner))).collect()
            }
            Item::Value(other) => other.clone().decorated("", "").to_string().into(),
            Item::None => Json::Null,
        }
    }
    Ok(of(parse(text, name)?.as_item()))
}

pub fn apply(text: &str, name: &str, edits: &[Edit]) -> Fallible<String> {
    let mut document = parse(text, name)?;
    for edit in edits {
        let date =
            edit.value.as_str().filter(|_| edit.is_date).and_then(|text| text.parse::<toml_edit::Datetime>().ok());
        change(document.as_item_mut(), &edit.path, date.map(Value::from).or_else(|| value(&edit.value))).ok_or_else(
            || {
                Diagnostic::error("the file is written in a way that the app cannot change here")
                    .at(&Location::file(name))
                    .hint("make this change in a text editor")
            },
        )?;
    }
    let edited = document.to_string();
    Ok(if text.contains("\r\n") { edited.replace('\n', "\r\n") } else { edited })
}

fn value(json: &Json) -> Option<Value> {
    Some(match json {
        Json::Null => return None,
        Json::Bool(switch) => (*switch).into(),
        Json::Number(number) => number.to_string().parse().ok()?,
        // JSON's escapes are TOML's too, and keep a text of several lines on one.
        Json::String(text) => json.to_string().parse().unwrap_or_else(|_| text.into()),
        Json::Array(items) => items.iter().filter_map(value).collect(),
        Json::Object(entries) => entries.iter().filter_map(|(key, inner)| Some((key, value(inner)?))).collect(),
    })
}

/// `None` where the path does not fit the file.
fn change(item: &mut Item, path: &[Step], new: Option<Value>) -> Option<()> {
    match (path, new) {
        ([Step::Key(key)], None) => remove(item, key)?,
        ([Step::Key(key)], Some(mut new)) => {
            match item.as_table_like_mut()?.get_mut(key).and_then(Item::as_value_mut) {
                Some(old) => {
                    *new.decor_mut() = old.decor().clone();
                    *old = new;
                }
                None => drop(item.as_table_like_mut()?.insert(key, new.into())),
            }
        }
        ([Step::Index(index)], None) => match item {
            Item::ArrayOfTables(tables) if *index < tables.len() => drop(tables.remove(*index)),
            Item::Value(Value::Array(items)) if *index < items.len() => drop(items.remove(*index)),
            _ => return None,
        },
        ([Step::Key(key), rest @ ..], new) => {
            let container = container(item, &rest[0]);
            let table = item.as_table_like_mut()?;
            if table.contains_key(key) || new.is_some() {
                let inner = table.entry(key).or_insert(container);
                change(inner, rest, new)?;
                // An empty `replaces` would still count as given.
                if key == "replaces" && inner.as_table_like().is_some_and(|inner| inner.is_empty()) {
                    table.remove(key);
                }
            }
        }
        ([Step::Index(index), rest @ ..], new) => {
            match item {
                Item::ArrayOfTables(tables) if *index == tables.len() => tables.push(Table::new()),
                Item::Value(Value::Array(items)) if *index == items.len() => items.push(InlineTable::new()),
                _ => {}
            }
            change(item.get_mut(*index)?, rest, new)?;
        }
        ([], _) => return None,
    }
    Some(())
}

/// What has to be made in `parent` for the `next` step to lead somewhere.
fn container(parent: &Item, next: &Step) -> Item {
    match next {
        Step::Index(_) => ArrayOfTables::new().into(),
        Step::Key(_) if parent.is_inline_table() => InlineTable::new().into(),
        Step::Key(_) => {
            let mut table = Table::new();
            table.set_implicit(true);
            table.into()
        }
    }
}

/// Comments above the key may be about anything, so they move to the top of its table.
fn remove(item: &mut Item, key: &str) -> Option<()> {
    let above = item.as_table_like()?.key(key).and_then(|key| key.leaf_decor().prefix()?.as_str()).unwrap_or_default();
    let comments = above.trim().to_owned();
    item.as_table_like_mut()?.remove(key);
    if let Some(table) = item.as_table_mut().filter(|_| !comments.is_empty()) {
        let beside = table.decor().suffix().and_then(|suffix| suffix.as_str()).unwrap_or_default().to_owned();
        table.decor_mut().set_suffix(format!("{beside}\n{comments}"));
    }
    Some(())
}
