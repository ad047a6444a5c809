//! Error or correction: what the lab's own column says of it.

use super::Chooser;
use crate::diagnostic::quoted;
use crate::input::find::propose::columns::{Column, Place, UnitSource};
use crate::input::find::propose::plan::Entry;
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::shape;
use crate::input::find::propose::sums::{self, Basis, Fit};
use crate::input::find::propose::vocabulary::{self, Role};

impl<'a> Chooser<'a> {
    /// The lab's own error or correction, in the unit of the readings if it has both.
    pub(super) fn own_result(&self) -> Option<&'a Column> {
        let all = self.columns.iter().filter(|column| column.is_numeric() && sums::is_named_result(column));
        let u_is_relative = self.with_role(&[Role::Uncertainty]).first().is_some_and(|u| u.is_relative());
        all.min_by_key(|column| (column.is_relative() != u_is_relative, !column.is_mean))
    }

    pub(super) fn add_own_result(&mut self, own: &Column) {
        let key = if own.is(Role::Error) { "error" } else { "correction" };
        self.add(key, &[own]);
        let in_unit = if own.unit.text().is_none() { " in the unit of the series" } else { "" };
        let text = format!(
            "Is {} an error (indication − reference) or a correction (the reverse)? It is taken as the `{key}`{in_unit}, and there are no readings to check that by.",
            self.named(own)
        );
        self.ask(Topic::OwnResult, own, text);
    }

    /// The lab's own column says which result it reports. The readings give its digits.
    pub(super) fn choose_result(&mut self, own: Option<&Column>, base: &[&Column], item: &[&Column]) {
        let Some(own) = own else {
            self.reading.questions.push(Topic::Result.ask("", "Should the certificate state the error (indication − reference) or the correction (the reverse)? The sheet has neither; set `result`."));
            return self.reading.settings.push(Entry::text(
                "result",
                "error",
                "or \"correction\", \"relative-error\", \"value\"",
            ));
        };
        let Account { is_error, basis, fit } = account(own, base, item);
        let is_relative = basis != Basis::Absolute;
        // calcert states no relative correction, and no share of the indication.
        let can_be_stated = !is_relative || (is_error && basis != Basis::Minuend);
        let follows = can_be_stated && fit == Some(Fit::Exact);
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
        if let (Basis::FullScale(scale), true) = (basis, is_error) {
            let is_span = vocabulary::plain(&own.heading()).contains("span");
            let (basis, key) = if is_span { ("span", "span") } else { ("full-scale", "full_scale") };
            self.reading.settings.extend([
                Entry::text("relative_to", basis, "as those numbers are"),
                Entry::new(key, scale.to_string(), "worked out from them"),
            ]);
        }
        let has_other_unit =
            !is_relative && !matches!(own.unit, UnitSource::Beside(..)) && own.unit.text() != self.unit.text();
        if has_other_unit && let Some(unit) = own.unit.text() {
            self.reading.settings.push(Entry::text("result_unit", unit, "as the sheet has it").off());
        }
        if is_error != own.is(Role::Error) {
            self.ask(Topic::Sign, own, format!("Error or correction? The numbers in {} have the sign of the `{result}`, against what its header says. The numbers are followed; see `result`.", self.named(own)));
        }
        if !can_be_stated && fit.is_some() {
            let text = format!(
                "Will the `{result}` do in place of {}? calcert states no relative correction, and no share of the indication; see `result`.",
                self.named(own)
            );
            self.ask(Topic::OwnResultDiffers, own, text);
        } else if !follows {
            self.ask(Topic::OwnResultDiffers, own, format!("Do the readings hold all that goes into {}? Its numbers differ from what they give. The readings are used; to use the lab's own numbers, add that field.", self.named(own)));
            let field =
                Entry::new(if is_error { "error" } else { "correction" }, self.place(&[own]), quoted(&own.heading()));
            self.reading.fields.extend((own.place == Place::Table).then(|| field.off()));
        }
        self.used.push(own.position);
    }
}

/// How the lab's own result comes from the readings.
struct Account {
    is_error: bool,
    basis: Basis,
    /// `None` where only its signs tell.
    fit: Option<Fit>,
}

fn account(own: &Column, base: &[&Column], item: &[&Column]) -> Account {
    let as_kind = |is_error: bool| {
        let (basis, fit) = if is_error { sums::account(own, item, base) } else { sums::account(own, base, item) }?;
        Some(Account { is_error, basis, fit: Some(fit) })
    };
    let accounts = [true, false].into_iter().filter_map(as_kind);
    let best = accounts.max_by_key(|account| (account.fit, account.is_error == own.is(Role::Error)));
    best.unwrap_or_else(|| by_signs(own, base, item))
}

fn by_signs(own: &Column, base: &[&Column], item: &[&Column]) -> Account {
    let errors = shape::difference(&shape::mean(item, base[0]), &shape::mean(base, base[0]));
    let agreement = shape::agreement(own, base[0], &errors);
    let is_error = if agreement.abs() < 0.5 { own.is(Role::Error) } else { agreement > 0.0 };
    let is_relative = own.is_relative() && !base[0].is_relative() && !item[0].is_relative();
    Account { is_error, basis: if is_relative { Basis::Subtrahend } else { Basis::Absolute }, fit: None }
}
