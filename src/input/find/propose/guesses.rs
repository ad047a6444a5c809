//! What the numbers suggest where words are lacking or mislead: a counter, readings near their reference, a mean, a U.

use super::columns::Column;
use super::shape::{equals, is_near, mean};
use super::vocabulary::{self, Role, TextKind};

/// Corrects the roles that the numbers contradict.
pub fn check_words(columns: &mut [Column]) {
    for column in columns.iter_mut().take(2) {
        if counts_up(column) && column.unit.text().is_none() && matches!(column.role, None | Some(Role::Label)) {
            column.role = Some(Role::Counter);
        }
    }
    doubt_words(columns);
}

/// Gives a role to the columns of numbers whose words give none, in a table that has no sum to go by.
pub fn guess(columns: &mut [Column]) {
    part_strangers(columns);
    let is_open = |column: &Column| column.role.is_none() && column.is_numeric();
    let named = |columns: &[Column], roles: &[Role]| {
        columns.iter().position(|column| column.is_numeric() && column.role.is_some_and(|role| roles.contains(&role)))
    };
    let has_neighbour = |index: &usize| {
        (0..columns.len())
            .any(|other| other != *index && columns[other].is_numeric() && is_near(&columns[other], &columns[*index]))
    };
    let open: Vec<usize> = (0..columns.len()).filter(|index| is_open(&columns[*index])).collect();
    let has_own_result = named(columns, &[Role::Error, Role::Correction]).is_some();
    let is_before_readings = |index: &usize| {
        named(columns, &[Role::Indication, Role::Measured, Role::Mean, Role::Rising]).is_none_or(|first| *index < first)
            || has_own_result
    };
    let guessed = open
        .iter()
        .copied()
        .find(has_neighbour)
        .or(open.first().copied().filter(|_| has_own_result))
        .filter(|index| is_before_readings(index) || has_neighbour(index));
    let Some(base) = named(columns, &[Role::Reference, Role::Nominal]).or(guessed) else { return };
    let has_readings = named(columns, &[Role::Indication, Role::Measured, Role::Rising]).is_some();
    for index in open {
        let role = match index {
            _ if index == base => Role::Reference,
            _ if is_near(&columns[index], &columns[base]) && !has_readings => Role::Indication,
            _ => continue,
        };
        (columns[index].role, columns[index].is_guessed) = (Some(role), true);
    }
    guess_mean(columns, base);
}

/// `Point 1, 2, 3` only counts, and `U` may be a voltage.
fn doubt_words(columns: &mut [Column]) {
    let numeric: Vec<Column> = columns.iter().filter(|column| column.is_numeric()).cloned().collect();
    for column in columns.iter_mut() {
        let has_neighbour = numeric.iter().any(|other| {
            other.position != column.position
                && matches!(other.role, Some(Role::Reference | Role::Nominal | Role::Indication | Role::Measured))
                && is_near(other, column)
        });
        let has_other_base = numeric.iter().any(|other| {
            other.position != column.position && matches!(other.role, Some(Role::Reference | Role::Nominal))
        });
        let before = numeric.iter().rfind(|other| other.position < column.position);
        match column.role {
            // The last of the readings `a` to `e`.
            Some(Role::Error) if is_lettered(column, "e") && before.is_some_and(|d| is_lettered(d, "d")) => {
                column.role = before.and_then(|d| d.role)
            }
            // `Reading no.` starts again at each point.
            Some(Role::Indication | Role::Measured)
                if counts_up(column)
                    && !has_neighbour
                    && column.values().filter(|value| *value == Some(1.0)).count() > 1 =>
            {
                column.role = Some(Role::Counter)
            }
            // `Channel 2`
            Some(Role::Label)
                if has_neighbour
                    && column.is_numeric()
                    && !counts_up(column)
                    && vocabulary::says(&column.heading(), TextKind::Channel) =>
            {
                column.role = Some(Role::Indication)
            }
            Some(Role::Nominal)
                if counts_up(column) && !has_neighbour && (column.unit.text().is_none() || has_other_base) =>
            {
                column.role = Some(Role::Counter)
            }
            Some(Role::Uncertainty | Role::Counter | Role::Label | Role::Range | Role::Frequency)
                if has_neighbour
                    && !counts_up(column)
                    && !numeric.iter().any(|other| matches!(other.role, Some(Role::Reference | Role::Nominal))) =>
            {
                column.role = None
            }
            _ => {}
        }
    }
}

/// Columns of one role are averaged, so one whose numbers lie far from the others' is something else. The first
/// counts that lies near a column of another role.
fn part_strangers(columns: &mut [Column]) {
    const ROLES: [Role; 4] = [Role::Nominal, Role::Reference, Role::Indication, Role::Measured];
    for role in ROLES {
        let is_alike = |column: &Column| column.is(role) && column.is_numeric() && !column.is_mean;
        let is_compared = |own: &&Column| {
            columns
                .iter()
                .any(|other| !other.is(role) && ROLES.into_iter().any(|role| other.is(role)) && is_near(other, own))
        };
        let mut alike = columns.iter().filter(|column| is_alike(column));
        let Some(first) = alike.clone().find(is_compared).or(alike.next()).cloned() else { continue };
        let strangers = columns.iter_mut().filter(|other| is_alike(other) && !is_near(other, &first));
        strangers.for_each(|other| other.role = Some(Role::Other));
    }
}

/// The last of the guessed readings may be their mean.
fn guess_mean(columns: &mut [Column], base: usize) {
    let base = columns[base].clone();
    let is_reading =
        |column: &&mut Column| matches!(column.role, Some(Role::Indication | Role::Measured)) && !column.is_mean;
    let mut readings: Vec<&mut Column> = columns.iter_mut().filter(is_reading).collect();
    if let [others @ .., last] = &mut readings[..]
        && others.len() >= 2
        && last.is_guessed
    {
        let others: Vec<&Column> = others.iter().map(|column| &**column).collect();
        last.is_mean = equals(last, &base, &mean(&others, &base));
    }
}

/// Small positive numbers may as well be a tolerance or a spread. They are taken for U only if something else says so.
pub fn guess_uncertainty(columns: &mut [Column], is_wordless: bool) {
    let is_base =
        |column: &&Column| column.is_numeric() && matches!(column.role, Some(Role::Reference | Role::Nominal));
    let Some(base) = columns.iter().rfind(is_base).cloned() else { return };
    let is_small = |column: &Column| {
        let is_a_factor =
            column.unit.text().is_none() && column.values().flatten().all(|value| (1.9..=3.4).contains(&value));
        column.role.is_none()
            && column.is_numeric()
            && column.position > base.position
            && !is_a_factor
            && column.values().flatten().all(|value| value > 0.0)
            && !is_near(column, &base)
    };
    let is_u = |index: &usize| {
        let is_before_k = columns.get(index + 1).is_some_and(|next| next.is(Role::CoverageFactor));
        let name = columns[*index].name();
        let has_symbol = name.split(' ').any(|word| word.starts_with('u') && word.len() <= 4);
        is_small(&columns[*index]) && (is_wordless || is_before_k || has_symbol || name.is_empty())
    };
    if !columns.iter().any(|column| column.is(Role::Uncertainty))
        && let Some(index) = (0..columns.len()).rfind(is_u)
    {
        (columns[index].role, columns[index].is_guessed) = (Some(Role::Uncertainty), true);
    }
}

fn is_lettered(column: &Column, letter: &str) -> bool {
    column.headers.iter().any(|header| header.text == letter)
}

/// 1, 2, 3, perhaps from a later start or starting again.
fn counts_up(column: &Column) -> bool {
    let is_whole =
        column.filled().all(|cell| cell.text.trim_end_matches('.').bytes().all(|byte| byte.is_ascii_digit()));
    let mut values: Vec<f64> = column.values().flatten().collect();
    values.dedup();
    is_whole
        && (values.len() >= 2 || values == [1.0])
        && values[0] >= 1.0
        && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0 || pair[1] == 1.0)
}
