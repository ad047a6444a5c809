//! Laying a job's table over a procedure's, by the kinds of their keys.
//!
//! Nothing is judged here. What is unknown, faulty or given twice is passed on to be checked.

use unicode_normalization::UnicodeNormalization;

use crate::input::keys::{self, EXCLUSIVE, Keys, Kind};
use crate::input::tree::{Entry, Node, Raw, key_form};

/// A quantity or a summary value is rounded in one of these ways.
const PRECISION: &[&str] = &["interval", "significant"];

/// A name of the lab's own as it is compared. Letter case counts.
pub fn own_name(key: &str) -> String {
    key.trim().nfc().collect()
}

pub fn table(base: &Node, top: &Node, keys: Keys) -> Node {
    let mut base = base.clone();
    if let Raw::Table(entries) = &mut base.raw {
        let displaced: Vec<&str> =
            keys::all(keys).map(|key| key.name).filter(|key| displaces(top, key, keys)).collect();
        entries.retain(|entry| !displaced.contains(&key_form(&entry.key).as_str()));
    }
    // A probability that was stated for one k says nothing about another.
    if base.get("k").zip(top.get("k")).is_some_and(|(base, top)| !base.same_as(top)) {
        base.remove("coverage");
    }
    by_key(&base, top, key_form, |name| keys::find(keys, name).map(|key| key.kind))
}

/// Whether `top` has another key that stands in the place of `key`.
pub fn displaces(top: &Node, key: &str, keys: Keys) -> bool {
    let is_definition = keys::find(keys, "significant").is_some();
    let groups = EXCLUSIVE.iter().copied().chain(is_definition.then_some(PRECISION));
    let mut rivals = groups.filter(|group| group.contains(&key)).flatten().filter(|rival| **rival != key);
    // Left in place, the procedure's value would win over the job's formula.
    let is_outdone = is_definition && key == "value" && top.get("formula").is_some();
    is_outdone || rivals.any(|rival| top.get(rival).is_some())
}

fn value(base: &Node, top: &Node, kind: Option<Kind>) -> Node {
    match kind {
        Some(Kind::Table(keys)) => table(base, top, keys),
        Some(Kind::Valued(keys)) => table(&spelled_out(base), &spelled_out(top), keys),
        Some(Kind::Map(inner @ Kind::Valued(_))) => by_key(base, top, own_name, |_| Some(*inner)),
        Some(Kind::Map(inner)) => by_key(base, top, key_form, |_| Some(*inner)),
        Some(Kind::Any) => by_key(base, top, own_name, |_| kind),
        _ => top.clone(),
    }
}

/// The keys of `base` in their order, and then those that only `top` has.
fn by_key(base: &Node, top: &Node, form: fn(&str) -> String, kind: impl Fn(&str) -> Option<Kind>) -> Node {
    let (Raw::Table(inherited), Raw::Table(own)) = (&base.raw, &top.raw) else { return top.clone() };
    let mut entries = inherited.clone();
    let mut places: std::collections::HashMap<String, usize> =
        inherited.iter().enumerate().map(|(place, entry)| (form(&entry.key), place)).collect();
    for entry in own {
        let name = form(&entry.key);
        match places.remove(&name) {
            Some(place) => {
                let node = value(&inherited[place].node, &entry.node, kind(&name));
                entries[place] = Entry { key: entry.key.clone(), at: entry.at.clone(), node };
            }
            None => entries.push(entry.clone()),
        }
    }
    Node::new(Raw::Table(entries), &top.at)
}

/// `x = 5` as `x.value = 5`.
fn spelled_out(node: &Node) -> Node {
    if matches!(node.raw, Raw::Table(_)) && node.get("computed").is_none() {
        return node.clone();
    }
    let mut table = Node::table(&node.at);
    table.push("value", &node.at, node.clone());
    table
}
