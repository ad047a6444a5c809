//! The column of U, and its k.

use super::Chooser;
use crate::input::find::propose::columns::Column;
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::sentences;
use crate::input::find::propose::vocabulary::{self, Role, TextKind};

impl Chooser<'_> {
    pub(super) fn uncertainty(&mut self) {
        let all = self.columns.iter().filter(|column| {
            column.is(Role::Uncertainty) && column.filled().any(|cell| cell.text.contains(|c: char| c.is_ascii_digit()))
        });
        let is_relative_result = self.reading.settings.iter().any(|entry| entry.value.contains("relative"));
        let is_unlikely = |column: &&Column| {
            (vocabulary::says(&column.heading(), TextKind::Foreign), column.is_relative() != is_relative_result)
        };
        // The last of equals, since a budget leads up to U.
        let Some(u) = all.clone().rev().min_by_key(|column| (is_unlikely(column), column.section)) else { return };
        self.add("uncertainty", &[u]);
        if let Some(other) =
            all.clone().find(|other| other.position != u.position && is_unlikely(other) == is_unlikely(&u))
        {
            let text =
                format!("Is {} the U of the result, and not {}? It is taken so.", self.named(u), self.named(other));
            self.ask(Topic::WhichU, u, text);
        }
        match u.unit.text() {
            None if u.is_relative() => self.ask(Topic::UnitOfU, u, format!("In which unit is the relative U in {}? It is read in the unit of the readings until you give the field one, such as unit = \"%\".", self.named(u))),
            None => self.ask(Topic::UnitOfU, u, format!("Is U in {} absolute or relative? It names no unit, and is read in that of the readings; otherwise give the field a `unit`, such as \"%\".", self.named(u))),
            Some(unit) if u.is_relative() && Some(unit) != self.unit.text() && !sentences::says_of_what(unit) => self.ask(Topic::RelativeU, u, format!("Is U in {} relative to the reference value? It is taken so; for a share of full scale, give the field unit = \"{unit} of full scale\".", self.named(u))),
            Some(_) => {}
        }
        // A k belongs to the U before it, and one among the workings to those.
        let is_its_own = |k: &&Column| {
            let mut between =
                self.columns.iter().filter(|other| u.position < other.position && other.position < k.position);
            !between.any(|other| other.is(Role::Uncertainty) || (other.section == k.section && k.section != u.section))
        };
        match (
            self.with_role(&[Role::CoverageFactor]).into_iter().find(is_its_own),
            sentences::coverage_factor(&u.heading()),
        ) {
            (Some(column), _) => self.add("k", &[column]),
            (None, Some(k)) => {
                self.reading.settings.push(Entry::new("k", k, format!("from the header of {}", self.named(u))))
            }
            (None, None) => {}
        }
    }
}
