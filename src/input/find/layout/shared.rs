//! `[table]`: what a layout's tables have in common.

use crate::input::tree::{Entry, Node, Raw, key_form};

/// A table has only one of these.
const PLACES: [&str; 3] = ["rows", "columns", "below"];

/// The table with the keys of `shared` that it lacks.
pub fn completed(own: &Node, shared: Option<&Node>) -> Node {
    let mut table = own.clone();
    let Some(shared) = shared else { return table };
    let has_place = PLACES.iter().any(|key| own.get(key).is_some());
    // An `until` that ends the shared `below` does not end a range.
    let leaves_below = has_place && own.get("below").is_none() && shared.get("below").is_some();
    for entry in shared.entries() {
        let key = key_form(&entry.key);
        match table.get_mut(&key) {
            Some(fields) if key == "fields" => add_fields(fields, &entry.node),
            Some(_) => {}
            None if (has_place && PLACES.contains(&key.as_str())) || (leaves_below && key == "until") => {}
            None => table.push(&entry.key, &entry.at, entry.node.clone()),
        }
    }
    table
}

/// Letter case counts, as it does in the names of quantities.
fn add_fields(fields: &mut Node, shared: &Node) {
    let Raw::Table(entries) = &mut fields.raw else { return };
    let is_group = |entry: &Entry| matches!(entry.node.raw, Raw::Table(_)) && entry.node.get("at").is_none();
    for entry in shared.entries() {
        match entries.iter_mut().find(|own| own.key == entry.key) {
            Some(own) if is_group(own) && is_group(entry) => add_fields(&mut own.node, &entry.node),
            Some(_) => {}
            None => entries.push(entry.clone()),
        }
    }
}
