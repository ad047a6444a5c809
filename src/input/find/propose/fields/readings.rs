//! Which columns are the reference and the indication, and their unit.

use super::Chooser;
use crate::diagnostic::quoted;
use crate::input::find::propose::columns::{Column, Place, UnitSource};
use crate::input::find::propose::plan::{Entry, inline, string};
use crate::input::find::propose::question::Topic;
use crate::input::find::propose::vocabulary::Role;
use crate::input::find::propose::{shape, sums};

impl<'a> Chooser<'a> {
    /// The keys of a point that the columns of readings fill, the references before the item.
    fn keys(&mut self) -> Vec<(&'static str, Vec<&'a Column>)> {
        let [nominal, rising, falling] =
            [Role::Nominal, Role::Rising, Role::Falling].map(|role| self.with_role(&[role]));
        let reference = self.references();
        let (indication, measured) = (self.with_role(&[Role::Indication]), self.with_role(&[Role::Measured]));
        let has_directions = !rising.is_empty() && !falling.is_empty();
        let one_direction = if has_directions { Vec::new() } else { [rising.clone(), falling.clone()].concat() };
        let is_single = |columns: &&Vec<&Column>| columns.first().is_some_and(|first| !first.is_mean);
        let candidates = [indication.clone(), measured.clone(), one_direction, self.with_role(&[Role::Mean])];
        let item = candidates
            .iter()
            .find(is_single)
            .or(candidates.iter().find(|columns| !columns.is_empty()))
            .cloned()
            .unwrap_or_default();
        // Of a measure, a relative U would refer to the measured value, and so change beside a relative error.
        let is_all_relative = self.own_result().is_some_and(|own| own.is_relative())
            && self.with_role(&[Role::Uncertainty]).first().is_some_and(|u| u.is_relative());
        let is_measure = item.first().is_some_and(|first| !first.is(Role::Indication)) && !is_all_relative;
        let is_set_on_the_item = !nominal.is_empty() && !reference.is_empty() && item.is_empty() && !has_directions;
        let has_measured_reference = reference.is_empty()
            && !indication.is_empty()
            && measured.len() == 1
            && !measured[0].is_mean
            && measured[0].position < indication[0].position;
        let keys: Vec<(&str, Vec<&Column>)> = match (&nominal[..], &reference[..]) {
            _ if is_set_on_the_item => {
                let question = format!(
                    "Is {} what the item gave, as the standard measured it? Then the error is measured − nominal. If the nominal value is what the item shows, call the two `indication` and `reference`.",
                    self.named(reference[0])
                );
                self.ask(Topic::SetValue, reference[0], question);
                vec![("nominal", nominal), ("measured", reference)]
            }
            _ if has_measured_reference => vec![("nominal", nominal), ("reference", measured), ("indication", item)],
            ([_, ..], []) if has_directions => vec![("reference", nominal), ("rising", rising), ("falling", falling)],
            (_, [_, ..]) if has_directions => {
                vec![("nominal", nominal), ("reference", reference), ("rising", rising), ("falling", falling)]
            }
            (_, []) if is_measure => vec![("nominal", nominal), ("measured", item)],
            (_, []) => vec![("reference", nominal), ("indication", item)],
            _ => vec![("nominal", nominal), ("reference", reference), ("indication", item)],
        };
        keys.into_iter().filter(|(_, columns)| !columns.is_empty()).collect()
    }

    pub(super) fn readings(&mut self) -> Option<()> {
        let mut keys = self.keys();
        let own_result = self.own_result();
        let base = keys.iter().rposition(|(key, _)| matches!(*key, "nominal" | "reference"));
        let has_item = base.map_or(0, |base| base + 1) < keys.len();
        match (base, own_result) {
            (None, None) if has_item && !self.with_role(&[Role::Uncertainty]).is_empty() => keys[0].0 = "measured",
            (None, Some(_)) if has_item => keys[0].0 = "indication",
            (Some(_), _) if has_item => {}
            (Some(_), Some(_)) => {}
            _ => return None,
        }
        let first = keys[base.unwrap_or(0)].1[0];
        let with_unit = [first]
            .into_iter()
            .chain(keys.iter().map(|(_, columns)| columns[0]))
            .find(|column| column.unit != UnitSource::Unknown);
        self.choose_unit(with_unit.or(own_result.filter(|own| !own.is_relative())));
        let observed = if has_item { keys[keys.len() - 1].1.clone() } else { Vec::from_iter(own_result) };
        self.divide(&keys, first, &observed);
        self.reading.is_headed = base.is_some_and(|base| !keys[base].1[0].is_guessed);
        self.reading.has_results =
            own_result.is_some() || self.with_role(&[Role::Uncertainty]).iter().any(|u| !u.is_guessed);
        self.reading.is_comparison = base.is_some() && has_item && shape::is_within(observed[0], first, sums::APART);
        let is_key = base.is_some() && first.place == Place::Table && self.reading.division.is_empty();
        self.reading.key = is_key.then(|| first.clone());
        keys.iter().for_each(|(key, columns)| self.add(key, columns));
        if own_result.is_none() {
            keys.iter().for_each(|(_, columns)| self.ask_about_averaging(columns));
        }
        match base.filter(|_| has_item) {
            Some(base) => {
                let item: Vec<&Column> = keys[base + 1..].iter().flat_map(|(_, columns)| columns.clone()).collect();
                let (key, base) = &keys[base];
                let corrected = (*key == "reference").then(|| self.correct(base, &item, own_result));
                self.choose_result(own_result, &corrected.as_ref().map_or(base.clone(), Vec::from_iter), &item);
            }
            None => own_result.into_iter().for_each(|own| self.add_own_result(own)),
        }
        Some(())
    }

    /// Neither a result nor a mean of the lab's own bears it out, and their headers differ in more than a number.
    fn ask_about_averaging(&mut self, columns: &[&Column]) {
        let has_mean = self.columns.iter().any(|column| column.is_mean);
        if let Some(other) = columns.iter().find(|other| other.name() != columns[0].name()).filter(|_| !has_mean) {
            let text = format!(
                "Are {} and {} readings of one value? Their mean is taken; otherwise give each a series of its own.",
                self.named(columns[0]),
                self.named(other)
            );
            self.ask(Topic::Averaged, columns[0], text);
        }
    }

    fn choose_unit(&mut self, column: Option<&Column>) {
        self.unit = column.map_or(UnitSource::Unknown, |column| column.unit.clone());
        match self.unit.clone() {
            UnitSource::Header(unit, cell) => {
                self.reading.settings.push(Entry::text("unit", &unit, format!("from {cell}")))
            }
            UnitSource::Own(unit) => {
                self.reading.has_units_in_cells = true;
                let is_one = column.into_iter().flat_map(Column::filled).all(|cell| cell.unit.as_ref() == Some(&unit));
                self.reading.settings.extend(is_one.then(|| Entry::text("unit", &unit, "as the cells show it")));
            }
            UnitSource::Beside(position, first) => {
                let at = string(&self.spots.position_name(position));
                let has_gaps = self.lines.iter().any(|line| self.spots.at(*line, position).is_none());
                let value = if has_gaps { inline(&[("at", at), ("fill_down", "true".into())]) } else { at };
                self.reading.fields.push(Entry::new(
                    "unit",
                    value,
                    format!("each point's, such as {}", quoted(&first)),
                ));
            }
            UnitSource::Unknown => {}
        }
    }
}
