//! One tree into one for each certificate, where the points have a `certificate.number` column.

use indexmap::IndexMap;

use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::keys::FACTS;
use crate::input::tree::{Entry, Node, Raw, key_form};

/// What becomes of a fact that is given twice with different values.
#[derive(Clone, Copy, PartialEq)]
enum Conflict {
    IsError,
    LaterWins,
}

fn number(point: &Node) -> Option<&Node> {
    point.get("certificate")?.get("number")
}

pub fn certificates(mut root: Node) -> Fallible<Vec<Node>> {
    let all = root.get("series").map_or(&[][..], Node::items);
    let points = || all.iter().filter_map(|series| series.get("points")).flat_map(Node::items);
    if !points().any(|point| FACTS.iter().any(|table| point.get(table.name).is_some())) {
        return Ok(vec![root]);
    }
    let is_numbered = points().any(|point| number(point).is_some());
    let Some(Node { raw: Raw::List(all), at, .. }) = root.remove("series") else { return Ok(vec![root]) };
    let mut certificates: IndexMap<String, (Node, Vec<Node>)> = IndexMap::new();
    for mut series in all {
        let points = match (series.remove("points"), &series.raw) {
            (Some(Node { raw: Raw::List(points), .. }), _) => points,
            (Some(Node { raw: Raw::Fault(error), at, .. }), _) => return Err(error.at(&at)),
            (_, Raw::Fault(error)) => return Err(error.clone().at(&series.at)),
            _ => {
                return Err(Diagnostic::error("the series has no points")
                    .at(&series.at)
                    .hint("add `points`, or remove the series"));
            }
        };
        let mut shares: IndexMap<String, Vec<Node>> = IndexMap::new();
        for mut point in points {
            let key = if is_numbered { owner(&point)? } else { String::new() };
            let (facts, _) = certificates.entry(key.clone()).or_insert_with(|| (Node::table(&root.at), Vec::new()));
            for (name, table) in FACTS.iter().filter_map(|table| Some((table.name, point.remove(table.name)?))) {
                merge(facts, Entry { key: name.into(), at: table.at.clone(), node: table }, Conflict::IsError);
            }
            shares.entry(key).or_default().push(point);
        }
        for (key, points) in shares {
            let mut share = series.clone();
            share.push("points", &series.at, Node::new(Raw::List(points), &series.at));
            certificates[&key].1.push(share);
        }
    }
    // Where there are many certificates, what their rows say replaces what the workbook says for all.
    let conflict = if is_numbered { Conflict::LaterWins } else { Conflict::IsError };
    let assemble = |(facts, series): (Node, Vec<Node>)| {
        let mut tree = root.clone();
        facts.entries().iter().for_each(|entry| merge(&mut tree, entry.clone(), conflict));
        tree.push("series", &at, Node::new(Raw::List(series), &at));
        tree
    };
    Ok(certificates.into_values().map(assemble).collect())
}

/// A row without a number could belong to any certificate, so none can be trusted to be whole.
fn owner(point: &Node) -> Fallible<String> {
    let hint = "fill in `certificate.number` in every row of every table; a layout can use fill_down = true";
    match number(point) {
        Some(cell) => {
            cell.as_text().map(Into::into).ok_or_else(|| cell.unexpected("a certificate number", hint).at(&cell.at))
        }
        None if matches!(point.raw, Raw::Fault(_)) => Err(point.unexpected("a point", hint).at(&point.at)),
        None => Err(Diagnostic::error("the row has no certificate number").at(&point.at).hint(hint)),
    }
}

fn merge(table: &mut Node, entry: Entry, conflict: Conflict) {
    let Some(known) = table.get_mut(&key_form(&entry.key)) else {
        return table.push(&entry.key, &entry.at, entry.node);
    };
    match (&known.raw, entry.node.raw.clone()) {
        (Raw::Table(_), Raw::Table(inner)) => inner.into_iter().for_each(|entry| merge(known, entry, conflict)),
        (Raw::Fault(_), _) if conflict == Conflict::IsError => {}
        (_, Raw::Fault(_)) => *known = entry.node,
        _ if conflict == Conflict::LaterWins => *known = entry.node,
        _ if known.same_as(&entry.node) => {}
        _ => {
            let message = format!(
                "one certificate has both {} and {} as its `{}`",
                known.describe(),
                entry.node.describe(),
                entry.key
            );
            *known = Node::fault(
                Diagnostic::error(message).hint(format!("make it agree with {}", known.at.short())),
                &entry.node.at,
            );
        }
    }
}
