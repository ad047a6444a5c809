//! Checked fields into a standard's table or pieces, and into the pieces that a point names.

use std::collections::HashSet;
use std::sync::Arc;

use indexmap::IndexMap;

use super::fields::Fields;
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Located, quoted};
use crate::job::{Certified, CertifiedValue, piece_key};
use crate::number::{Decimal, Quantity, Rational, Unit};

const MAX_ROWS: usize = 1000;
const MAX_PIECES_AT_A_POINT: usize = 100;
/// What a cell says for a point without any piece.
const NO_PIECES: &str = "0";

/// `None` for a standard that has neither table nor pieces, or a fault, which is then reported.
pub fn of_standard(fields: &Fields, problems: &mut Diagnostics) -> Option<Arc<Certified>> {
    let (rows, pieces) = (fields.list("points"), fields.list("pieces"));
    if rows.is_empty() && pieces.is_empty() {
        return None;
    }
    fields.complete("standard", &["unit", "k"], problems)?;
    for row in rows {
        row.complete("standard's point", &["value", "correction", "uncertainty"], problems)?;
    }
    for piece in pieces {
        piece.complete("piece", &["name", "nominal", "correction", "uncertainty"], problems)?;
    }
    let (unit, k) = (fields.get::<Unit>("unit")?, fields.get::<Decimal>("k")?.to_rational());
    let certified = check_size(fields)
        .and_then(|()| Ok(Certified { table: table(rows, &unit)?, pieces: named(pieces, &unit)?, unit, k }));
    problems.take(certified).map(Arc::new)
}

fn check_size(standard: &Fields) -> Fallible<()> {
    let error = match (standard.list("points").len(), standard.list("pieces").len()) {
        (1.., 1..) => Diagnostic::error("the standard has both `points` and `pieces`").hint("keep one of them"),
        (rows, _) if rows > MAX_ROWS => {
            Diagnostic::error(format!("the standard has {rows} points, and the limit is {MAX_ROWS}"))
                .hint("keep those that its certificate states")
        }
        _ => return Ok(()),
    };
    Err(error.at(&standard.at))
}

fn row(fields: &Fields, value_key: &str, unit: &Unit) -> Fallible<CertifiedValue> {
    let number = |key: &str, convert: fn(&Quantity, &Unit) -> Fallible<Rational>| {
        let typed = fields.located::<Quantity>(key);
        typed.map(|typed| convert(&typed, unit).map_err(|error| error.at_key(&typed.at, key))).transpose()
    };
    // Only `mpe` can be missing by now.
    Ok(CertifiedValue {
        value: number(value_key, Quantity::value_in)?.unwrap_or_default(),
        correction: number("correction", Quantity::difference_in)?.unwrap_or_default(),
        expanded: number("uncertainty", Quantity::difference_in)?.unwrap_or_default(),
        mpe: number("mpe", Quantity::difference_in)?,
    })
}

fn table(rows: &[Fields], unit: &Unit) -> Fallible<Vec<CertifiedValue>> {
    let located = |fields: &Fields| Ok((row(fields, "value", unit)?, fields.at.clone()));
    let mut rows = rows.iter().map(located).collect::<Fallible<Vec<_>>>()?;
    rows.sort_by(|(a, _), (b, _)| a.value.cmp(&b.value));
    if let Some([(_, first), (_, second)]) = rows.windows(2).find(|pair| pair[0].0.value == pair[1].0.value) {
        let hint = format!("remove this point, or the one at {}", first.short());
        return Err(Diagnostic::error("the standard's table has this value twice").at(second).hint(hint));
    }
    Ok(rows.into_iter().map(|(row, _)| row).collect())
}

fn named(pieces: &[Fields], unit: &Unit) -> Fallible<IndexMap<String, (String, CertifiedValue)>> {
    let mut named = IndexMap::new();
    for fields in pieces {
        let name: String = fields.get("name").unwrap_or_default();
        let refuse = |problem: &str, hint: &str| {
            Err(Diagnostic::error(format!("the name {} {problem}", quoted(&name))).at(&fields.at).hint(hint))
        };
        if name.contains('+') || name == NO_PIECES {
            return refuse("cannot be that of a piece", "a point joins its pieces with +, and writes 0 for none");
        }
        if named.insert(piece_key(&name), (name.clone(), row(fields, "nominal", unit)?)).is_some() {
            return refuse("is that of two pieces", "tell them apart, as in \"20 g\" and \"20 g*\"");
        }
    }
    Ok(named)
}

/// A point's `pieces`: a list, or names joined by +.
pub fn of_point(fields: &Fields) -> Fallible<Option<Located<Vec<String>>>> {
    let Some(Located { value: typed, at }) = fields.located::<Vec<String>>("pieces") else { return Ok(None) };
    let refuse = |message: String, hint: &str| Err(Diagnostic::error(message).at_key(&at, "pieces").hint(hint));
    let mut names: Vec<String> = typed.iter().flat_map(|text| text.split('+')).map(|name| name.trim().into()).collect();
    if names == [NO_PIECES] {
        names.clear();
    }
    if names.len() > MAX_PIECES_AT_A_POINT {
        return refuse(format!("the point has more than the limit of {MAX_PIECES_AT_A_POINT} pieces"), "use fewer");
    }
    let mut seen = HashSet::new();
    match names.iter().find(|name| name.is_empty() || !seen.insert(piece_key(name))) {
        Some(name) if name.is_empty() => refuse("a piece has no name".into(), "write 100 g + 20 g, or 0 for none"),
        Some(name) => refuse(
            format!("the piece {} is used twice", quoted(name)),
            "two pieces of one nominal value each have their own name",
        ),
        None => Ok(Some(Located { value: names, at })),
    }
}
