//! Error or correction: what the lab's own column says of it.

use super::Chooser;
use crate::diagnostic::quoted;
use crate::input::find::propose::columns::{Column, UnitSource};
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::shape::{self, Values, difference};
use crate::input::find::propose::vocabulary::Role;

impl<'a> Chooser<'a> {
    /// The lab's own error or correction, in the unit of the readings if it has both.
    pub(super) fn own_result(&self) -> Option<&'a Column> {
        let all = self
            .columns
            .iter()
            .filter(|column| column.is_numeric() && matches!(column.role, Some(Role::Error | Role::Correction)));
        let u_is_relative = self.with_role(&[Role::Uncertainty]).first().is_some_and(|u| u.is_relative());
        all.min_by_key(|column| (column.is_relative() != u_is_relative, !column.is_mean))
    }

    pub(super) fn add_own_result(&mut self, own: &Column) {
        let key = if own.is(Role::Error) { "error" } else { "correction" };
        self.add(key, &[own]);
        self.ask(Topic::OwnResult, own, format!("Is {} an error (indication − reference) or a correction (the reverse)? It is taken as the `{key}`, and there are no readings to check that by.", self.named(own)));
    }

    /// The lab's own column says which result it reports. The readings give its digits.
    pub(super) fn choose_result(&mut self, own: Option<&Column>, base: &[&Column], item: &[&Column]) {
        let Some(own) = own else {
            self.ask(Topic::Result, item[0], "Should the certificate state the error (indication − reference) or the correction (the reverse)? The sheet has neither; set `result`.");
            return self.reading.settings.push(Entry::text(
                "result",
                "error",
                "or \"correction\", \"relative-error\", \"value\"",
            ));
        };
        let (first, is_relative) = (base[0], own.is_relative() && !base[0].is_relative() && !item[0].is_relative());
        let references = shape::mean(base, first);
        let mut errors = difference(&shape::mean(item, first), &references);
        if is_relative {
            let in_percent = |(error, base): (&Option<f64>, &Option<f64>)| {
                Some(100.0 * (*error)? / base.filter(|base| *base != 0.0)?)
            };
            errors = errors.iter().zip(&references).map(in_percent).collect();
        }
        let agreement = shape::agreement(own, first, &errors);
        let is_error = if agreement.abs() < 0.5 { own.is(Role::Error) } else { agreement > 0.0 };
        let expected: Values =
            errors.iter().map(|error| error.map(|error| if is_error { error } else { -error })).collect();
        let follows = !self.reading.division.is_empty() || shape::equals(own, first, &expected);
        let result = match (is_error, is_relative) {
            (true, true) => "relative-error",
            (true, false) => "error",
            (false, _) => "correction",
        };
        let evidence = if follows {
            "its numbers follow from the readings so"
        } else {
            "its numbers do not quite follow from the readings"
        };
        self.reading.settings.push(Entry::text("result", result, format!("{}: {evidence}", self.named(own))));
        let has_other_unit =
            !is_relative && !matches!(own.unit, UnitSource::Beside(..)) && own.unit.text() != self.unit.text();
        if has_other_unit && let Some(unit) = own.unit.text() {
            self.reading.settings.push(Entry::text("result_unit", unit, "as the sheet has it").off());
        }
        if is_error != own.is(Role::Error) {
            self.ask(Topic::Sign, own, format!("Error or correction? The numbers in {} have the sign of the `{result}`, against what its header says. The numbers are followed; see `result`.", self.named(own)));
        }
        if !follows {
            self.ask(Topic::OwnResultDiffers, own, format!("Do the readings hold all that goes into {}? Its numbers differ from what they give. The readings are used; to use the lab's own numbers, add that field.", self.named(own)));
            let field =
                Entry::new(if is_error { "error" } else { "correction" }, self.place(&[own]), quoted(&own.heading()));
            self.reading.fields.push(field.off());
        }
        self.used.push(own.position);
    }
}
