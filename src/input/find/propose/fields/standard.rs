//! A column with the standard's own correction, which the reference values may or may not include.

use super::Chooser;
use crate::input::find::propose::columns::Column;
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::shape;
use crate::input::find::propose::spots::Kind;
use crate::input::find::propose::sums::{self, Fit};
use crate::input::find::propose::vocabulary::Role;

impl<'a> Chooser<'a> {
    fn correction_of_standard(&self) -> Option<&'a Column> {
        self.columns.iter().find(|column| column.is(Role::ReferenceCorrection) && column.is_numeric())
    }

    /// Of a reading, its correction and their sum, only the sum.
    pub(super) fn references(&self) -> Vec<&'a Column> {
        let all = self.with_role(&[Role::Reference]);
        let is_after =
            |column: &&Column| self.correction_of_standard().is_some_and(|own| own.position < column.position);
        if all.iter().any(is_after) { all.into_iter().filter(is_after).collect() } else { all }
    }

    /// Adds the field unless the references have it in them already. Gives them as the results come from them.
    pub(super) fn correct(
        &mut self,
        references: &[&Column],
        item: &[&Column],
        own_result: Option<&Column>,
    ) -> Vec<Column> {
        let as_they_are: Vec<Column> = references.iter().copied().cloned().collect();
        let Some(correction) = self.correction_of_standard() else { return as_they_are };
        let corrected: Vec<Column> = references.iter().map(|reference| plus(reference, correction)).collect();
        let gives_result = |base: &[Column]| {
            let (base, own) = (Vec::from_iter(base), own_result);
            let accounts =
                own.into_iter().flat_map(|own| [sums::account(own, item, &base), sums::account(own, &base, item)]);
            accounts.flatten().any(|(_, fit)| fit == Fit::Exact)
        };
        if gives_result(&as_they_are) || references[0].position > correction.position {
            return as_they_are;
        }
        self.add("reference_correction", &[correction]);
        if !gives_result(&corrected) {
            let text = format!(
                "Is {} still to be added to the reference values? It is taken so; if not, remove `reference_correction`.",
                self.named(correction)
            );
            self.ask(Topic::ReferenceCorrection, correction, text);
        }
        corrected
    }
}

fn plus(reference: &Column, correction: &Column) -> Column {
    let mut sum = reference.clone();
    for (cell, amount) in sum.cells.iter_mut().zip(shape::in_unit_of(correction, reference)) {
        if let (Some(Kind::Number { value, .. }), Some((amount, _))) =
            (cell.as_mut().map(|cell| &mut cell.kind), amount)
        {
            *value += amount;
        }
    }
    sum
}
