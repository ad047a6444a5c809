//! Where two trees of values differ.

use serde_json::Value;

use crate::diagnostic::quoted;

pub struct Difference<'a> {
    /// Keys, and indices from 0.
    pub path: Vec<String>,
    /// `Null` where there is nothing.
    pub issued: &'a Value,
    pub now: &'a Value,
}

pub fn between<'a>(issued: &'a Value, now: &'a Value) -> Vec<Difference<'a>> {
    let mut found = Vec::new();
    descend(issued, now, &mut Vec::new(), &mut found);
    found
}

fn descend<'a>(issued: &'a Value, now: &'a Value, path: &mut Vec<String>, found: &mut Vec<Difference<'a>>) {
    let parts: Vec<(String, &Value, &Value)> = match (issued, now) {
        _ if issued == now => return,
        (Value::Object(old), Value::Object(new)) => {
            let keys = old.keys().chain(new.keys().filter(|key| !old.contains_key(*key)));
            keys.map(|key| (key.clone(), &issued[key], &now[key])).collect()
        }
        (Value::Array(old), Value::Array(new)) => {
            (0..old.len().max(new.len())).map(|index| (index.to_string(), &issued[index], &now[index])).collect()
        }
        _ => return found.push(Difference { path: path.clone(), issued, now }),
    };
    for (part, issued, now) in parts {
        path.push(part);
        descend(issued, now, path, found);
        path.pop();
    }
}

pub fn shown(value: &Value) -> String {
    match value {
        Value::Null => "nothing".into(),
        Value::String(text) => quoted(text),
        other => quoted(&other.to_string()),
    }
}

/// `series 2 (DC voltage), point 3`. Both indices count from 0.
pub fn point_name(series: usize, title: Option<&str>, point: usize) -> String {
    let title = title.map(|title| format!(" ({title})")).unwrap_or_default();
    format!("series {}{title}, point {}", series + 1, point + 1)
}

impl Difference<'_> {
    pub fn key(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }

    pub fn is_in_a_point(&self) -> bool {
        self.path.len() > 3 && self.path[0] == "series" && self.path[2] == "points"
    }

    /// `series 1, point 2, result.value` or `item.serial`. `root` gives the series' titles.
    pub fn place(&self, root: &Value) -> String {
        let index = |at: usize| self.path[at].parse::<usize>().unwrap_or(0);
        let dotted = |parts: &[String]| {
            let counted = |part: &String| part.parse::<usize>().map_or(part.clone(), |index| (index + 1).to_string());
            parts.iter().map(counted).collect::<Vec<_>>().join(".")
        };
        if !self.is_in_a_point() {
            return dotted(&self.path);
        }
        let point = point_name(index(1), root["series"][index(1)]["title"].as_str(), index(3));
        if self.path.len() > 4 { format!("{point}, {}", dotted(&self.path[4..])) } else { point }
    }
}
