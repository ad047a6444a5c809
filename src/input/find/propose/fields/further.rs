//! The columns that are left: tolerances, labels, extras, and those that are not read.

use super::Chooser;
use crate::input::find::declared::Declared;
use crate::input::find::headers;
use crate::input::find::propose::columns::Column;
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::sums::is_named_result;
use crate::input::find::propose::vocabulary::Role;

impl Chooser<'_> {
    /// Its header names readings, or is that of a column in use.
    fn may_hold_points(&self, column: &Column) -> bool {
        let is_twin = |other: &Column| {
            let is_alike = other.name() == column.name()
                && other.unit.text() == column.unit.text()
                && !column.is_mean
                && !other.is_mean;
            self.used.contains(&other.position)
                && (other.heading() == column.heading() || (is_alike && is_named_result(other)))
        };
        let names_readings = column.role.is_some_and(Role::is_of_readings) && !column.is_mean;
        column.is_numeric() && (names_readings || (!column.heading().is_empty() && self.columns.iter().any(is_twin)))
    }

    pub(super) fn further_columns(&mut self) {
        for column in self.columns {
            if self.used.contains(&column.position) || column.filled().next().is_none() {
                continue;
            }
            let native = headers::column(&column.heading(), &Declared::default())
                .map(|own| own.path.join("."))
                .filter(|key| key.contains('.'));
            let key = match column.role {
                _ if native.is_some() => native.as_deref(),
                Some(Role::Tolerance) if column.is_numeric() => Some("tolerance"),

                Some(Role::Resolution) if column.is_numeric() => Some("resolution"),
                Some(Role::Range) => Some("extra.range"),
                Some(Role::Frequency) => Some("extra.frequency"),
                Some(Role::Remarks) => Some("extra.remarks"),
                Some(Role::Label) | None if !column.is_numeric() && self.split_by(column) => continue,
                Some(Role::Label) => Some("label"),
                None if !column.is_numeric() && self.used.iter().all(|used| *used > column.position) => Some("label"),
                _ => None,
            };
            match key.filter(|key| !self.reading.has(key)) {
                Some("tolerance") => self.add_tolerance(column),
                Some(key) => self.add(key, &[column]),
                None if column.is(Role::Counter) => {}
                None if self.may_hold_points(column) => {
                    let text = format!(
                        "What does {} hold? It is headed like those that are read, and is not read itself; more points there need a table of their own.",
                        self.named(column)
                    );
                    self.ask(Topic::UnreadColumn, column, text);
                }
                None => {
                    let why = if column.role.is_some() {
                        "calcert works that out or has no use for it"
                    } else {
                        "what it holds is not clear"
                    };
                    self.reading
                        .remarks
                        .push(format!("{} is not read: {why}. `extra.NAME` would print it.", self.named(column)));
                }
            }
        }
    }
}
