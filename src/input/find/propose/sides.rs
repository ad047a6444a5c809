//! From a table's sums to its roles: which side is the standard and which the item, and how many results a line has.

use super::columns::Column;
use super::shape;
use super::sums::{self, Basis, Sum, is_named_result};
use super::vocabulary::{self, Role, TextKind};

/// One result for each line.
pub struct Strand {
    /// What tells it from the others of its table, such as `Rising` or `Channel 2`.
    pub name: Option<String>,
    pub columns: Vec<Column>,
}

/// A sum whose sides are told apart.
struct Comparison {
    sum: Sum,
    base: Vec<usize>,
    item: Vec<usize>,
}

/// A table with an error for each direction, or for each channel, has a strand for each. Without a sum it has none.
pub fn strands(columns: &[Column]) -> Vec<Strand> {
    let all: Vec<Comparison> = sums::find(columns).into_iter().map(|sum| compare(sum, columns)).collect();
    let reported = reported(&all, columns);
    let items: Vec<&Column> = reported.iter().map(|own| &columns[own.item[0]]).collect();
    let bases: Vec<&Column> = reported.iter().map(|own| &columns[own.base[0]]).collect();
    let strand = |(place, own): (usize, &&Comparison)| {
        let mut own_columns = columns.to_vec();
        assign(own, &all, &mut own_columns);
        let is_kept = |index: &usize| belongs(*index, place, &reported, columns);
        let name = name(items[place], &items).or_else(|| name(bases[place], &bases));
        Strand { name, columns: (0..columns.len()).filter(is_kept).map(|index| own_columns[index].clone()).collect() }
    };
    reported.iter().enumerate().map(strand).collect()
}

/// How much a header speaks for the standard, or below zero for the item.
fn lean(column: &Column) -> i32 {
    match column.role {
        Some(Role::Reference) => 2,
        Some(Role::Nominal) => 1,
        Some(Role::Indication | Role::Rising | Role::Falling) => -1,
        _ => 0,
    }
}

/// An error is item − standard, and a correction the reverse. Only clear words on the two sides overrule that.
fn compare(sum: Sum, columns: &[Column]) -> Comparison {
    let by_sides = lean(&columns[sum.subtrahend[0]]) - lean(&columns[sum.minuend[0]]);
    let item_is_minuend = match columns[sum.result].role {
        Some(Role::Error) if by_sides > -2 => true,
        Some(Role::Correction) if by_sides < 2 => false,
        _ if by_sides.abs() < 2 && sum.basis == Basis::Subtrahend => true,
        _ if by_sides != 0 => by_sides > 0,
        _ => sum.subtrahend[0] < sum.minuend[0],
    };
    let (a, b) = (sum.minuend.clone(), sum.subtrahend.clone());
    let (item, base) = if item_is_minuend { (a, b) } else { (b, a) };
    Comparison { sum, base, item }
}

impl Comparison {
    fn has(&self, index: usize) -> bool {
        self.sum.result == index || self.base.contains(&index) || self.item.contains(&index)
    }

    /// Such as the same error in per cent.
    fn has_sides_of(&self, other: &Self) -> bool {
        let shares = |side: &[usize]| side.iter().any(|index| other.has(*index));
        shares(&self.base) && shares(&self.item)
    }
}

/// Those that stand side by side as equals, and are no step towards another.
fn reported<'a>(all: &'a [Comparison], columns: &[Column]) -> Vec<&'a Comparison> {
    let is_named = |own: &Comparison| is_named_result(&columns[own.sum.result]);
    let weight = |own: &Comparison| {
        let is_of_mean = own.item.len() > 1 || columns[own.item[0]].is_mean;
        let is_of_two_parties = own.base.iter().any(|base| columns[*base].role != columns[own.item[0]].role);
        (is_named(own), is_of_two_parties, own.sum.fit, is_of_mean, own.sum.basis == Basis::Absolute)
    };
    let Some(best) = all.iter().max_by_key(|own| weight(own)) else { return Vec::new() };
    let mut reported = vec![best];
    for own in all.iter().rev() {
        let is_equal = weight(own) == weight(best)
            && columns[own.sum.result].role == columns[best.sum.result].role
            && shape::is_of_one_kind(&columns[own.sum.result], &columns[best.sum.result]);
        let is_apart = |other: &&Comparison| {
            let is_new = |side: &[usize], to: &Comparison| !side.iter().any(|index| to.has(*index));
            // One display may be set against the standard's readings in each direction.
            let has_own_base = own.item == other.item && is_new(&own.base, other) && is_new(&other.base, own);
            has_own_base || (is_new(&own.item, other) && is_new(&other.item, own))
        };
        if is_equal && reported.iter().all(is_apart) {
            reported.push(own);
        }
    }
    reported.sort_by_key(|own| own.sum.result);
    reported
}

/// Gives the columns of the sum their roles, and takes those roles from all others.
fn assign(own: &Comparison, all: &[Comparison], columns: &mut [Column]) {
    let (base, item) = (columns[own.base[0]].clone(), columns[own.item[0]].role);
    let is_set = matches!(base.role, Some(Role::Nominal | Role::Indication)) && item != base.role;
    let base_role = if is_set { Role::Nominal } else { Role::Reference };
    let has = |role: Role| own.item.iter().any(|index| columns[*index].is(role));
    let has_directions = has(Role::Rising) && has(Role::Falling);
    let item_role = if is_set && matches!(item, Some(Role::Reference | Role::Measured)) {
        Role::Measured
    } else {
        Role::Indication
    };
    for (index, column) in columns.iter_mut().enumerate() {
        let twin = all.iter().find(|other| other.sum.result == index && other.has_sides_of(own));
        let role = match column.role {
            _ if own.base.contains(&index) => base_role,
            Some(direction) if own.item.contains(&index) && has_directions => direction,
            _ if own.item.contains(&index) => item_role,
            Some(role @ (Role::Error | Role::Correction)) if twin.is_some() => role,
            _ if twin.is_some_and(|twin| twin.item == twin.sum.minuend) => Role::Error,
            _ if twin.is_some() => Role::Correction,
            Some(Role::Nominal) if !is_set && shape::is_nominal_of(column, &base) => continue,
            Some(Role::Nominal) => Role::Label,
            Some(role) if column.is_numeric() && (role.is_of_readings() || is_named_result(column)) => Role::Other,
            _ => continue,
        };
        let changes_sides =
            (own.base.contains(&index) && lean(column) < 0) || (own.item.contains(&index) && lean(column) > 0);
        column.is_guessed |= role != Role::Other && (column.role.is_none() || changes_sides);
        (column.role, column.is_mean) = (Some(role), column.is_mean && !own.has(index));
    }
}

/// A column that each strand has one of, such as U, goes to its own. The others are shared.
fn belongs(index: usize, place: usize, reported: &[&Comparison], columns: &[Column]) -> bool {
    if reported.iter().any(|own| own.has(index)) {
        return reported[place].has(index);
    }
    let is_alike =
        |other: &usize| columns[*other].role == columns[index].role && columns[*other].name() == columns[index].name();
    let alike: Vec<usize> = (0..columns.len()).filter(is_alike).collect();
    alike.len() != reported.len() || alike[place] == index
}

/// The first header over a column that not `all` of its kind have.
fn name(own: &Column, all: &[&Column]) -> Option<String> {
    let is_shared = |text: &str| all.iter().all(|other| other.headers.iter().any(|header| header.text == text));
    let header = own.headers.iter().find(|header| !is_shared(&header.text))?;
    Some(header.text.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// A table without a sum may still have readings for each channel, or the lab's own result for each direction.
pub fn without_sums(columns: Vec<Column>) -> Vec<Strand> {
    let is_read = |role: Role| role.is_of_readings() && !matches!(role, Role::Nominal | Role::Reference);
    let readings: Vec<&Column> =
        columns.iter().filter(|column| column.is_numeric() && column.role.is_some_and(is_read)).collect();
    let results: Vec<&Column> =
        columns.iter().filter(|column| column.is_numeric() && is_named_result(column)).collect();
    let are_equals = |all: &[&Column]| {
        let is_equal = |pair: &[&Column]| pair[0].role == pair[1].role && pair[0].unit.text() == pair[1].unit.text();
        all.len() >= 2 && all.windows(2).all(is_equal) && all.iter().all(|column| !column.is_mean)
    };
    let is_a_channel =
        |column: &&Column| name(column, &readings).is_some_and(|name| vocabulary::says(&name, TextKind::Channel));
    let parallel = match (&readings[..], &results[..]) {
        ([], results) if are_equals(results) => results,
        (readings, []) if are_equals(readings) && readings.iter().all(is_a_channel) => readings,
        _ => return vec![Strand { name: None, columns }],
    };
    let strand = |own: &&Column| {
        // A channel may be read more than once.
        let is_kept = |column: &&Column| {
            parallel.iter().all(|other| other.position != column.position)
                || name(column, parallel) == name(own, parallel)
        };
        Strand { name: name(own, parallel), columns: columns.iter().filter(is_kept).cloned().collect() }
    };
    let mut strands: Vec<Strand> = parallel.iter().map(strand).collect();
    strands.dedup_by(|a, b| a.name == b.name);
    strands
}
