//! Checked fields into series and their points.

use indexmap::IndexMap;

use super::decode::{BUILT_IN, Decoder};
use super::fields::Fields;
use super::{certified, settings};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::input::{MAX_POINTS, too_many_points};
use crate::job::{Point, Reading, ReadingKey, Series, Settings, Source};
use crate::number::{Named, Unit};

/// A series or a point with one of these, or with readings of the item, is meant to have results.
const OF_A_RESULT: [&str; 8] =
    ["model", "result", "uncertainty", "budget", "systematic_bound", "tolerance", "limits", "weights"];

impl Decoder<'_> {
    pub fn series(&mut self, root: &Fields, defaults: &Fields) -> Vec<Series> {
        let all = root.list("series");
        if all.is_empty() && root.list("checks").is_empty() && !root.is_faulty() {
            self.problems.push(
                Diagnostic::incomplete("there are no results", self.draft)
                    .at(&root.at)
                    .hint("add a [[series]] with `points`; in a workbook, a sheet for each series"),
            );
        }
        if all.iter().map(|series| series.list("points").len()).sum::<usize>() > MAX_POINTS {
            self.problems.push(too_many_points().at(&root.at));
            return Vec::new();
        }
        all.iter().filter_map(|series| self.by_stage(series, defaults)).flatten().collect()
    }

    /// A series whose points are of both stages becomes two.
    fn by_stage(&mut self, fields: &Fields, defaults: &Fields) -> Option<Vec<Series>> {
        let points = fields.list("points");
        let has_summary = !fields.table("summary").entries.is_empty();
        if points.is_empty() && !has_summary && !fields.is_faulty() {
            self.problems.push(
                Diagnostic::incomplete("the series has no points", self.draft)
                    .at(&fields.at)
                    .hint("add `points`, or remove the series"),
            );
        }
        self.refuse_typed_readings(fields)?;
        let merged: Vec<Fields> =
            points.iter().map(|point| Fields::cascade(&[&BUILT_IN, defaults, fields, point])).collect();
        let unit: Option<Unit> =
            fields.get("unit").or(defaults.get("unit")).or_else(|| merged.iter().find_map(settings::bare_unit));
        let is_plain = fields.has("quantities") && !points.iter().chain([fields]).any(asks_for_a_result);
        let mut stages: IndexMap<_, Vec<Point>> = IndexMap::new();
        for (own, merged) in points.iter().zip(&merged).filter(|(own, merged)| !own.has_unknown && !merged.is_faulty())
        {
            let is_clear =
                is_plain || self.problems.take(settings::check_bare_numbers(merged, own, unit.as_ref())).is_some();
            if is_clear && let Some(point) = self.point(merged) {
                stages.entry(point.settings.stage).or_default().push(point);
            }
        }
        let series = Series { is_plain, ..self.without_points(fields, own_settings(fields, defaults, unit)?)? };
        if points.is_empty() && has_summary {
            return Some(vec![series]);
        }
        let staged = |(stage, points)| Series {
            points,
            settings: Settings { stage, ..series.settings.clone() },
            ..series.clone()
        };
        Some(stages.into_iter().map(staged).collect())
    }

    /// One number for every point would be a slip, such as a point's key that stands a line too high.
    fn refuse_typed_readings(&mut self, series: &Fields) -> Option<()> {
        let mut readings =
            ReadingKey::ALL.iter().filter_map(|key| Some((key, series.located::<Vec<Reading>>(key.name())?)));
        let Some((key, typed)) =
            readings.find(|(_, list)| list.iter().any(|reading| reading.given.formula().is_none()))
        else {
            return Some(());
        };
        let error = Diagnostic::error(format!("`{}` stands on the series, and is no formula", key.name()));
        self.problems.push(error.at(&typed.at).hint("readings belong in `points`; a formula starts with ="));
        None
    }

    fn point(&mut self, fields: &Fields) -> Option<Point> {
        let mut settings = settings::decode(fields, self.problems)?;
        settings.provider = self.text(fields, "provider");
        if let Some(Source::Budget(budget)) = &mut settings.source {
            budget.value.iter_mut().for_each(|term| term.name = self.translate(&term.name, &term.spread.at));
        }
        let quantities = fields.each::<Vec<Reading>>().filter(|(name, ..)| ReadingKey::from_name(name).is_none());
        Some(Point {
            at: fields.at.clone(),
            label: self.text(fields, "label"),
            extra: self.texts(&fields.table("extra")),
            readings: ReadingKey::ALL.iter().filter_map(|key| Some((*key, fields.located(key.name())?))).collect(),
            quantities: quantities.filter_map(|(name, ..)| Some((name.clone(), fields.located(name)?))).collect(),
            weights: fields.located("weights"),
            pieces: self.problems.take(certified::of_point(fields))?,
            settings,
        })
    }
}

fn asks_for_a_result(fields: &Fields) -> bool {
    let observed = ReadingKey::ALL.iter().filter(|key| !key.is_set_point()).map(|key| key.name());
    observed.chain(OF_A_RESULT).any(|key| fields.has(key))
}

/// What summary values go by. Only points have a budget, and they report its faults.
fn own_settings(series: &Fields, defaults: &Fields, unit: Option<Unit>) -> Option<Settings> {
    let mut fields = Fields::cascade(&[&BUILT_IN, defaults, series]);
    fields.entries.retain(|key, _| !["budget", "inputs", "correlations"].contains(&key.as_str()));
    Some(Settings { unit, ..settings::decode(&fields, &mut Diagnostics::default())? })
}
