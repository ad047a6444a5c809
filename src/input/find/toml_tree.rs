//! TOML into the tree, with each number's digits as written.

use jiff::civil::Date;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::diagnostic::{Diagnostic, Location, Place};
use crate::input::tree::{Entry, Node, Raw};
use crate::number::Decimal;

const MAX_SYNTAX_ERRORS: usize = 20;

pub fn parse(text: &str, file: &Location) -> Result<Node, Vec<Diagnostic>> {
    let text = mend_typography(&if text.contains('\n') { text.to_owned() } else { text.replace('\r', "\n") });
    let source = Source { file, breaks: text.match_indices('\n').map(|(offset, _)| offset).collect() };
    let (table, errors) = DeTable::parse_recoverable(&text);
    if errors.is_empty() {
        return Ok(Node::new(source.table(table.get_ref()), file));
    }
    let located = errors.iter().map(|error| {
        let at = error.span().map_or(file.clone(), |span| source.at(span.start));
        Diagnostic::error(format!("this is not valid TOML: {}", error.message())).at(&at).hint(
            "text, units and numbers with leading zeros need quotes, as in serial = \"004711\"; numbers take a decimal \
             point; a backslash needs single quotes",
        )
    });
    let mut located: Vec<_> = located.collect();
    located.dedup_by(|a, b| a.location == b.location);
    located.truncate(MAX_SYNTAX_ERRORS);
    Err(located)
}

/// No-break spaces and minus signs come in when text is pasted. Outside strings they can mean only one thing.
fn mend_typography(text: &str) -> String {
    if !text.contains(|c: char| c == '−' || (c.is_whitespace() && !c.is_ascii())) {
        return text.into();
    }
    let mut mended = String::with_capacity(text.len());
    let (mut rest, mut closing) = (text, None::<&str>);
    while let Some(c) = rest.chars().next() {
        let mut length = c.len_utf8();
        let mut replacement = None;
        match closing {
            Some(quote) if c == '\\' && quote.starts_with('"') => {
                length += rest[1..].chars().next().map_or(0, char::len_utf8)
            }
            Some(quote) if rest.starts_with(quote) => {
                // A long string may end in up to five quotes.
                length = if quote.len() == 3 { rest.bytes().take_while(|byte| *byte == c as u8).count() } else { 1 };
                closing = None;
            }
            Some(_) => {}
            None if c == '#' => closing = Some("\n"),
            None if c == '−' => replacement = Some("-"),
            None if c.is_whitespace() && !c.is_ascii() => replacement = Some(" "),
            None => {
                closing = ["\"\"\"", "'''", "\"", "'"].into_iter().find(|quote| rest.starts_with(quote));
                length = closing.map_or(length, str::len);
            }
        }
        mended.push_str(replacement.unwrap_or(&rest[..length]));
        rest = &rest[length..];
    }
    mended
}

struct Source<'a> {
    file: &'a Location,
    breaks: Vec<usize>,
}

impl Source<'_> {
    fn at(&self, offset: usize) -> Location {
        self.file.with(Place::Line(self.breaks.partition_point(|end| *end < offset) + 1))
    }

    fn table(&self, table: &DeTable) -> Raw {
        let entries = table.iter().map(|(key, value)| Entry {
            key: key.get_ref().to_string(),
            at: self.at(key.span().start),
            node: self.node(value),
        });
        Raw::Table(entries.collect())
    }

    fn node(&self, value: &Spanned<DeValue>) -> Node {
        let raw = match value.get_ref() {
            DeValue::String(text) => Raw::Text(text.to_string()),
            DeValue::Integer(integer) if integer.radix() == 10 => number(integer.as_str()),
            DeValue::Integer(integer) => Raw::Text(integer.to_string()),
            DeValue::Float(float) if float.as_str().ends_with(char::is_alphabetic) => Raw::Text(float.as_str().into()),
            DeValue::Float(float) => number(float.as_str()),
            DeValue::Boolean(value) => Raw::Bool(*value),
            DeValue::Datetime(moment) => {
                let date =
                    moment.date.and_then(|date| Date::new(date.year as i16, date.month as i8, date.day as i8).ok());
                date.map_or_else(|| Raw::Text(moment.to_string()), Raw::Date)
            }
            DeValue::Array(items) => Raw::List(items.iter().map(|item| self.node(item)).collect()),
            DeValue::Table(table) => self.table(table),
        };
        Node::new(raw, &self.at(value.span().start))
    }
}

fn number(written: &str) -> Raw {
    match Decimal::parse(&written.replace('_', "")) {
        Ok(value) => Raw::Number { value, shown: Some(written.into()), date: None },
        Err(error) => Raw::Fault(error),
    }
}
