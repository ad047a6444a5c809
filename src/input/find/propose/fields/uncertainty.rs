//! The column of U, and its k.

use super::Chooser;
use crate::input::find::propose::columns::Column;
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::vocabulary::Role;

/// The 2 of `U (k = 2)`.
fn k_in_header(column: &Column) -> Option<String> {
    let heading = column.heading().replace(' ', "").replace(',', ".");
    let (_, rest) = heading.split_once("k=")?;
    let k: String = rest.chars().take_while(|c| c.is_ascii_digit() || *c == '.').collect();
    let is_number = k.parse::<f64>().is_ok() && !k.ends_with('.');
    is_number.then_some(k)
}

impl Chooser<'_> {
    pub(super) fn uncertainty(&mut self) {
        let all = self.columns.iter().filter(|column| {
            column.is(Role::Uncertainty) && column.filled().any(|cell| cell.text.contains(|c: char| c.is_ascii_digit()))
        });
        let is_relative_result = self.reading.settings.iter().any(|entry| entry.value.contains("relative"));
        // The last of equals, since a budget leads up to U.
        let Some(u) = all.rev().min_by_key(|column| column.is_relative() != is_relative_result) else { return };
        self.add("uncertainty", &[u]);
        match u.unit.text() {
            None if u.is_relative() => self.ask(Topic::UnitOfU, u, format!("In which unit is the relative U in {}? It is read in the unit of the readings until you give the field one, such as unit = \"%\".", self.named(u))),
            None => self.ask(Topic::UnitOfU, u, format!("Is U in {} absolute or relative? It names no unit, and is read in that of the readings; otherwise give the field a `unit`, such as \"%\".", self.named(u))),
            Some(unit) if u.is_relative() && Some(unit) != self.unit.text() => self.ask(Topic::RelativeU, u, format!("Is U in {} relative to the reference value? It is taken so; for a share of full scale, give the field unit = \"{unit} of full scale\".", self.named(u))),
            Some(_) => {}
        }
        match (self.with_role(&[Role::CoverageFactor]).first(), k_in_header(u)) {
            (Some(column), _) => self.add("k", &[column]),
            (None, Some(k)) => {
                self.reading.settings.push(Entry::new("k", k, format!("from the header of {}", self.named(u))))
            }
            (None, None) => self.ask(
                Topic::CoverageFactor,
                u,
                "Is U an expanded uncertainty with k = 2? It is taken so; otherwise set `k`.",
            ),
        }
    }
}
