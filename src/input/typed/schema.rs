//! JSON Schemas for jobs, `lab.toml` and `standards.toml`, so that editors complete and explain keys.

use serde_json::{Map, Value, json};

use crate::input::keys::{self, JOB, Key, Keys, Kind, PROFILE, SETTINGS};

pub fn job() -> Value {
    let mut schema = document("calcert job", JOB);
    // A point has only our keys, unless its series or a procedure declares quantities.
    let names: Map<_, _> = keys::all(keys::POINT).map(|key| (key.name.into(), true.into())).collect();
    let points = json!({ "items": { "properties": names, "additionalProperties": false } });
    let series = json!({ "if": { "required": ["quantities"] }, "else": { "properties": { "points": points } } });
    let standard = &mut schema["properties"]["standards"]["items"];
    *standard = json!({ "anyOf": [standard.take(), { "type": "string" }] });
    schema["if"] = json!({ "required": ["extends"] });
    schema["else"] = json!({ "properties": { "series": { "items": series } } });
    schema
}

pub fn lab() -> Value {
    document("calcert lab.toml", PROFILE)
}

pub fn standards() -> Value {
    document("calcert standards.toml", keys::REGISTER)
}

fn document(title: &str, keys: Keys) -> Value {
    let mut schema = json!({ "$schema": "http://json-schema.org/draft-07/schema#", "title": title });
    let settings: Map<_, _> = SETTINGS.iter().map(|key| (key.name.into(), described(key))).collect();
    schema.as_object_mut().into_iter().for_each(|map| map.extend(table(keys)));
    schema["definitions"] = settings.into();
    schema
}

fn table(keys: Keys) -> Map<String, Value> {
    let is_setting = |key: &Key| SETTINGS.iter().any(|setting| (setting.name, setting.about) == (key.name, key.about));
    let property = |key: &Key| {
        if is_setting(key) { json!({ "$ref": format!("#/definitions/{}", key.name) }) } else { described(key) }
    };
    let properties: Map<_, _> = keys::all(keys).map(|key| (key.name.into(), property(key))).collect();
    Map::from_iter([
        ("type".into(), "object".into()),
        ("properties".into(), properties.into()),
        ("additionalProperties".into(), false.into()),
    ])
}

fn described(key: &Key) -> Value {
    let mut schema = of(key.kind);
    if key.name == "points" && matches!(key.kind, Kind::List(keys) if keys::find(keys, "label").is_some()) {
        schema = json!({ "anyOf": [schema, { "type": "string" }] });
    }
    if key.name == "series" {
        // A series' points may hold its quantities, under names of the lab's choosing.
        let mut points = schema["items"]["properties"]["points"].clone();
        points["anyOf"][0]["items"]["additionalProperties"] = of(Kind::Readings);
        schema["items"]["properties"]["points"] = points;
    }
    schema["description"] = key.about.into();
    schema
}

fn of(kind: Kind) -> Value {
    let scalar = || json!({ "type": ["number", "string"] });
    let one_or_more = |one: Value| json!({ "anyOf": [one, { "type": "array", "items": one }] });
    match kind {
        Kind::Text => {
            json!({ "type": ["string", "number", "array", "object"], "additionalProperties": { "type": "string" } })
        }
        Kind::Word | Kind::Unit | Kind::Number(_) | Kind::Quantity(_) | Kind::Terms(_) | Kind::FactorOrSize => scalar(),
        Kind::FormulaOr(kind) => of(*kind),
        Kind::Date | Kind::Probability | Kind::Limits | Kind::Formula | Kind::Test => json!({ "type": "string" }),
        Kind::Words | Kind::Dates => one_or_more(json!({ "type": "string" })),
        Kind::Numbers(_) | Kind::Formulas => one_or_more(scalar()),
        Kind::Choice(names) => {
            let numbers = names.iter().filter_map(|name| name.parse::<u8>().ok()).map(Value::from);
            json!({ "enum": numbers.chain(names.iter().map(|name| (*name).into())).collect::<Vec<_>>() })
        }
        Kind::Choices(names) => one_or_more(json!({ "enum": names })),
        Kind::Switch => json!({ "type": "boolean" }),
        Kind::Readings => one_or_more(
            json!({ "type": ["number", "string", "object"], "properties": { "computed": scalar() }, "additionalProperties": false }),
        ),
        Kind::WordOr(word, kind) => json!({ "anyOf": [{ "const": word }, of(*kind)] }),
        Kind::Table(keys) => table(keys).into(),
        Kind::List(keys) => json!({ "type": "array", "items": table(keys) }),
        Kind::Map(kind) => json!({ "type": "object", "additionalProperties": of(*kind) }),
        Kind::Valued(keys) => json!({ "anyOf": [table(keys), of(Kind::Readings)] }),
        Kind::Any => json!({ "type": "object" }),
    }
}
