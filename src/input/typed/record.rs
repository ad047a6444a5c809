//! Checked fields back into TOML. Reading that again gives the same values.
//!
//! Issued PDFs hold a hash of this text, so its form for a given job must not change between versions.

use super::decode::BUILT_IN;
use super::fields::{Fields, Value};
use crate::job::{FORMAT, Given, Reading, Record, Text};
use crate::number::{Named, Quantity};

/// The job with the lab's defaults and its language folded in, so that it stands alone.
pub fn of_job(mut root: Fields, defaults: &Fields, language: &str) -> Record {
    root.entries.retain(|key, _| !["workbook", "format", "defaults"].contains(&key.as_str()));
    let (at, mut certificate) = (root.at.clone(), root.table("certificate"));
    certificate.set("language", Value::Word(language.into()), &at);
    let with_language = section("certificate", &certificate);
    root.set("certificate", Value::Table(certificate.clone()), &at);
    certificate.entries.shift_remove("language");
    let mut resolved = Fields::cascade(&[&BUILT_IN, defaults]);
    // Side by side, the built-in k would claim this coverage as its own.
    if defaults.has("coverage") && !defaults.has("k") {
        resolved.entries.shift_remove("k");
    }
    let body = document(&root);
    let given = body.clone() + &section("defaults", defaults);
    Record {
        in_any_language: given.replacen(&with_language, &section("certificate", &certificate), 1),
        given,
        resolved: format!("format = {FORMAT}\n{body}{}", section("defaults", &resolved)),
    }
}

/// The record of a job that extends a procedure. What was given is what the user's files say, each by itself, so a
/// built-in procedure counts only by its name.
pub fn of_parts(whole: Record, parts: impl Iterator<Item = Fields>, lab_defaults: &Fields, language: &str) -> Record {
    let mut record = Record { resolved: whole.resolved, ..Record::default() };
    for part in parts {
        let defaults = Fields::cascade(&[lab_defaults, &part.table("defaults")]);
        let own = of_job(part, &defaults, language);
        record.given += &own.given;
        record.in_any_language += &own.in_any_language;
    }
    record
}

/// A job: tables under their headings, and one point a line.
pub fn document(root: &Fields) -> String {
    let is_section = |value: &Value| matches!(value, Value::Table(_) | Value::List(_));
    let mut text = lines(root, |value| !is_section(value));
    for (name, entry) in sorted(root) {
        match &entry.value {
            Value::Table(table) => text += &section(name, table),
            Value::List(tables) => {
                text.extend(tables.iter().map(|table| format!("\n[[{name}]]\n{}", lines(table, |_| true))))
            }
            _ => {}
        }
    }
    text
}

type Entry<'a> = (&'a String, &'a std::sync::Arc<crate::diagnostic::Located<Value>>);

/// The order of keys means nothing, so it does not count as a change.
fn sorted(fields: &Fields) -> Vec<Entry<'_>> {
    let mut entries: Vec<_> = fields.entries.iter().collect();
    entries.sort_by_key(|(name, _)| (matches!(name.as_str(), "points" | "series"), *name));
    entries
}

/// Except where keys are the user's own and print in the order given.
fn in_order<'a>(name: &str, fields: &'a Fields) -> Vec<Entry<'a>> {
    if matches!(name, "environment" | "extra" | "quantities" | "summary") {
        fields.entries.iter().collect()
    } else {
        sorted(fields)
    }
}

fn section(name: &str, fields: &Fields) -> String {
    in_order(name, fields).into_iter().fold(format!("\n[{name}]\n"), |text, entry| text + &pair(entry) + "\n")
}

fn lines(fields: &Fields, keep: impl Fn(&Value) -> bool) -> String {
    sorted(fields).into_iter().filter(|(_, entry)| keep(&entry.value)).map(|entry| pair(entry) + "\n").collect()
}

fn pair((name, entry): Entry) -> String {
    let value = match &entry.value {
        Value::List(points) if name == "points" => {
            format!("[\n{}]", points.iter().map(|point| format!("  {},\n", inline("", point))).collect::<String>())
        }
        value => self::value(name, value),
    };
    format!("{} = {value}", key(name))
}

fn key(name: &str) -> String {
    let is_bare = !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_bare { name.into() } else { string(name) }
}

/// JSON's escapes are TOML's too.
fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn braces(pairs: impl Iterator<Item = String>) -> String {
    format!("{{ {} }}", pairs.collect::<Vec<_>>().join(", "))
}

fn brackets(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

fn one_or_list(items: Vec<String>) -> String {
    if items.len() == 1 { items.concat() } else { brackets(items.into_iter()) }
}

fn inline(name: &str, fields: &Fields) -> String {
    braces(in_order(name, fields).into_iter().map(pair))
}

fn quantity(quantity: &Quantity) -> String {
    let text = quantity.to_string();
    if quantity.unit.is_none() && quantity.mark.is_none() { number(text) } else { string(&text) }
}

/// TOML's integers end at 64 bits.
fn number(text: String) -> String {
    if text.len() > 18 { string(&text) } else { text }
}

fn reading(reading: &Reading) -> String {
    match (&reading.given, reading.bound) {
        (Given::Formula(formula), _) => string(&formula.text),
        (Given::Typed(number), Some(bound)) => string(&format!("{} {number}", bound.name())),
        (Given::Typed(number), None) if reading.computed => format!("{{ computed = {} }}", quantity(number)),
        (Given::Typed(number), None) => quantity(number),
    }
}

fn value(name: &str, value: &Value) -> String {
    match value {
        Value::Text(Text::Translated(list)) => {
            braces(list.iter().map(|(code, text)| format!("{code} = {}", string(text))))
        }
        Value::Text(Text::Numeric(text)) if !text.contains(' ') => text.clone(),
        Value::Text(text) => string(&text.to_string()),
        Value::Word(word) => string(word),
        Value::Words(words) => brackets(words.iter().map(|word| string(word))),
        Value::Switch(on) => on.to_string(),
        Value::Dates(dates) => one_or_list(dates.iter().map(ToString::to_string).collect()),
        Value::Number(value) => number(value.to_string()),
        Value::Numbers(values) => brackets(values.iter().map(|value| number(value.to_string()))),
        Value::Quantity(value) => quantity(value),
        Value::Readings(readings) => one_or_list(readings.iter().map(reading).collect()),
        Value::Unit(unit) => string(unit.text()),
        Value::Terms(terms) => string(&terms.to_string()),
        Value::Limits(limits) => string(&limits.to_string()),
        Value::Formula(formula) => string(&formula.text),
        Value::Formulas(formulas) => brackets(formulas.iter().map(|formula| string(&formula.text))),
        Value::FormulaLimits(limits) => string(&limits.text),
        Value::Table(table) => inline(name, table),
        Value::List(tables) => brackets(tables.iter().map(|table| inline("", table))),
        Value::Any(json) => any(json),
        Value::Invalid => "{}".into(),
    }
}

fn any(json: &serde_json::Value) -> String {
    match json {
        serde_json::Value::Object(map) => {
            braces(map.iter().map(|(name, inner)| format!("{} = {}", key(name), any(inner))))
        }
        serde_json::Value::Array(items) => brackets(items.iter().map(any)),
        scalar => scalar.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use crate::input::{Options, read_example};

    #[test]
    fn a_built_in_procedure_is_hashed_by_its_name_and_attached_in_full() {
        let text = include_str!("../../../samples/procedures/transmitter.toml");
        let record = read_example(text, "job", Options::default()).unwrap().job.record;
        for own in ["builtin/transmitter", "input = 2.500"] {
            assert!(record.in_any_language.contains(own), "{own}");
        }
        for inherited in ["Output current", "relative_to = \"span\"", "largest"] {
            assert!(record.resolved.contains(inherited) && !record.in_any_language.contains(inherited), "{inherited}");
        }
        assert!(!record.resolved.contains("extends"));
    }
}
