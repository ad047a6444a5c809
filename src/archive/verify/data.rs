//! The attached results and DCC against a fresh evaluation.

use serde_json::Value;

use super::{mismatch, point_name, unreadable};
use crate::certificate::{Certificate, Lab, Text};
use crate::dcc::{self, Leaf};
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::pipeline::{DCC_NAME, RESULTS_NAME};

const MAX_DIFFERENCES: usize = 10;
/// Stands for text that the job does not settle: the lab's own wording and its name.
const ANY: &str = "\u{f8f2}";

pub fn compare_results(certificate: &Certificate, attached: &Value) -> Vec<Diagnostic> {
    let mut fresh = certificate.to_json();
    // The lab is not part of the job.
    fresh["lab"] = attached["lab"].clone();
    let mut found = Vec::new();
    differences(&fresh, attached, &mut Vec::new(), &mut found);
    // Points first: a changed verdict further out only follows from them.
    found.sort_by_key(|(path, _)| !path.iter().any(|part| part == "points"));
    let described = found.into_iter().take(MAX_DIFFERENCES).map(|(path, difference)| {
        let number = |index: usize| path.get(index)?.parse::<usize>().ok();
        let place = match (number(1), number(3)) {
            (Some(series), Some(point)) if path[0] == "series" => {
                format!("{}, {}", point_name(certificate, series, point + 1), path[4..].join("."))
            }
            _ => path.join("."),
        };
        mismatch(format!("{place}: {difference}"))
    });
    described.collect()
}

fn differences(fresh: &Value, attached: &Value, path: &mut Vec<String>, found: &mut Vec<(Vec<String>, String)>) {
    let mut descend = |part: String, fresh: &Value, attached: &Value| {
        path.push(part);
        differences(fresh, attached, path, found);
        path.pop();
    };
    match (fresh, attached) {
        (Value::Object(own), Value::Object(other)) => {
            own.keys()
                .chain(other.keys().filter(|key| !own.contains_key(*key)))
                .for_each(|key| descend(key.clone(), &fresh[key], &attached[key]));
        }
        (Value::Array(own), Value::Array(other)) => (0..own.len().max(other.len()))
            .for_each(|index| descend(index.to_string(), &fresh[index], &attached[index])),
        _ if fresh == attached => {}
        _ => {
            let shown = |value: &Value| {
                if value.is_null() {
                    "nothing".into()
                } else {
                    quoted(&value.as_str().map_or(value.to_string(), Into::into))
                }
            };
            found.push((
                path.clone(),
                format!("the job gives {}, but {RESULTS_NAME} has {}", shown(fresh), shown(attached)),
            ));
        }
    }
}

/// Compares every figure, date and name of the job. Wording may differ from lab to lab and between versions.
pub fn compare_dcc(certificate: &Certificate, results: &Value, attached: Option<&str>) -> Fallible<Vec<Diagnostic>> {
    let lab = &results["lab"];
    let [name, address, accreditation, email, phone] =
        ["name", "address", "accreditation", "email", "phone"].map(|key| lab.get(key).map(|_| Text::Plain(ANY.into())));
    let country = lab["country"].as_str().map(Into::into);
    let fresh = Certificate {
        lab: Lab { name, address, accreditation, email, phone, country, ..Lab::default() },
        ..certificate.clone()
    };
    let Some(attached) = attached else {
        return Ok(dcc::missing(&fresh)
            .is_empty()
            .then(|| mismatch(format!("the attachment {DCC_NAME} is missing")))
            .into_iter()
            .collect());
    };
    let codes = || certificate.facts.certificate.language.split('+').map(|code| (code.into(), ANY.into())).collect();
    let leaves = |xml: &str| dcc::leaves(xml).map_err(|error| unreadable(DCC_NAME, &error));
    let (own, other) = (leaves(&dcc::write(&fresh, &|_| codes()))?, leaves(attached)?);
    let same_place = |own: &Leaf, other: &Leaf| (&own.name, &own.attributes) == (&other.name, &other.attributes);
    if own.len() != other.len() || !own.iter().zip(&other).all(|(own, other)| same_place(own, other)) {
        return Ok(vec![mismatch(format!("{DCC_NAME} does not have the parts that the job gives"))]);
    }
    let differing = own
        .iter()
        .zip(&other)
        .filter(|(own, other)| own.text != other.text && own.text != ANY && own.name != "release");
    let described = differing.take(MAX_DIFFERENCES).map(|(own, other)| {
        let entry = own.text.split(' ').zip(other.text.split(' ')).enumerate().find(|(_, (own, other))| own != other);
        let (place, own_text, other_text) = match entry {
            Some((index, (a, b))) if own.name.ends_with("XMLList") => {
                (format!("{}, {}", point_name(certificate, own.series, own.first + index), own.name), a, b)
            }
            _ => (own.name.clone(), own.text.as_str(), other.text.as_str()),
        };
        mismatch(format!("{place}: the job gives {}, but {DCC_NAME} has {}", quoted(own_text), quoted(other_text)))
    });
    Ok(described.collect())
}
