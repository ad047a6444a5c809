//! A lower and an upper limit in two columns.

use super::Chooser;
use crate::input::find::propose::columns::Column;
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::shape::{self, Values};
use crate::input::find::propose::vocabulary::{self, Role, TextKind};

impl Chooser<'_> {
    /// Without a unit it is in that of the readings, which is in doubt where the error or U has another.
    pub(super) fn add_tolerance(&mut self, column: &Column) {
        self.add("tolerance", &[column]);
        let is_bare = column.unit.text().is_none() && column.filled().all(|cell| cell.unit.is_none());
        let is_small = |other: &&Column| matches!(other.role, Some(Role::Error | Role::Correction | Role::Uncertainty));
        let other = self
            .columns
            .iter()
            .filter(is_small)
            .filter_map(|other| other.unit.text())
            .find(|unit| Some(*unit) != self.unit.text());
        if let Some(unit) = other.filter(|_| is_bare) {
            let text = format!(
                "In which unit is the tolerance in {}? It is read in that of the readings; otherwise give the field a `unit`, such as \"{unit}\".",
                self.named(column)
            );
            self.ask(Topic::UnitOfTolerance, column, text);
        }
    }

    /// Limits that lie evenly about zero or about the reference are a tolerance. Others are asked about.
    pub(super) fn limits(&mut self) {
        let is_limit = |column: &&Column| {
            let is_named = column.is(Role::Tolerance) || vocabulary::says(&column.heading(), TextKind::Limit);
            is_named && column.is_numeric() && !self.used.contains(&column.position)
        };
        let limits: Vec<&Column> = self.columns.iter().filter(is_limit).collect();
        let [a, b] = limits[..] else { return };
        if a.unit.text() != b.unit.text() {
            return;
        }
        let is_ascending = a.values().zip(b.values()).all(|(a, b)| a <= b);
        let (lower, upper) = if is_ascending { (a, b) } else { (b, a) };
        let mirrored = |centre: Values| {
            centre.iter().zip(lower.values()).map(|(centre, own)| Some(2.0 * (*centre)? - own?)).collect()
        };
        let key = self.reading.key.clone().filter(|_| !self.reading.has("nominal") || !self.reading.has("reference"));
        if shape::equals(upper, upper, &mirrored(vec![Some(0.0); upper.cells.len()])) {
            self.add_tolerance(upper);
        } else if key.is_some_and(|key| shape::equals(upper, upper, &mirrored(shape::mean(&[&key], upper)))) {
            let base = if self.reading.has("reference") { "reference" } else { "nominal" };
            self.add("quantities.upper_limit", &[upper]);
            self.reading.settings.extend([
                Entry::new("quantities.upper_limit.show", "false", ""),
                Entry::text(
                    "tolerance",
                    &format!("=upper_limit - {base}"),
                    format!("{} lies as far below", self.named(lower)),
                ),
            ]);
        } else if limits.iter().all(|column| vocabulary::says(&column.heading(), TextKind::Limit)) {
            let text = format!(
                "Are {} and {} limits to judge by? They are not read, so no verdict is stated; for one, set `limits`.",
                self.named(lower),
                self.named(upper)
            );
            self.ask(Topic::Limits, lower, text);
            self.used.push(upper.position);
        } else {
            return;
        }
        self.used.push(lower.position);
    }
}
