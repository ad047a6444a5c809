//! The finished, rounded results, as plain data. Serialised, it is the JSON of `check --json`.

mod derived;
mod figure;
mod phrase;
mod point;
pub mod statements;
mod symbol;

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::Value;

pub use derived::*;
pub use figure::Figure;
pub use phrase::{Phrase, Piece};
pub use point::*;
pub use symbol::Symbol;

pub use crate::job::{Check, CheckResult, Facts, Lab, Picture, Stage, Text};
use crate::number::{Unit, named};

named! {
    /// Ordered from best to worst.
    Verdict {
        Pass = "pass",
        ConditionalPass = "conditional-pass",
        ConditionalFail = "conditional-fail",
        Fail = "fail",
    }
}

impl Verdict {
    pub fn of_test(holds: bool) -> Self {
        if holds { Self::Pass } else { Self::Fail }
    }

    pub fn of_check(check: &Check) -> Option<Self> {
        (check.result != CheckResult::NotApplicable).then(|| Self::of_test(check.result == CheckResult::Pass))
    }

    pub fn is_failure(self) -> bool {
        self >= Self::ConditionalFail
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Certificate {
    pub format: u32,
    pub draft: bool,
    pub lab: Lab,
    #[serde(flatten)]
    pub facts: Facts,
    pub verdict: Option<Verdict>,
    /// Where as-left results decide: the verdict before the adjustment.
    pub verdict_as_found: Option<Verdict>,
    pub series: Vec<Series>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Series {
    pub id: Option<String>,
    pub title: Option<Text>,
    pub stage: Option<Stage>,
    pub remarks: Option<Text>,
    pub verdict: Option<Verdict>,
    /// As-found results that as-left ones replace in the overall verdict.
    pub superseded: bool,
    pub points: Vec<Point>,
    /// The names of the points' quantities, in the order of their columns.
    #[serde(skip)]
    pub quantities: Vec<String>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub summary: IndexMap<String, Stated>,
    /// Those that judge the series as a whole.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub criteria: Vec<Criterion>,
    #[serde(flatten)]
    pub classified: Classified,
    pub fit: Option<Fit>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub figures: Vec<Picture>,
    /// What `check --explain` shows of the series as a whole.
    #[serde(skip)]
    pub steps: Vec<(String, String)>,
}

impl Series {
    pub fn results(&self) -> impl Iterator<Item = &Outcome> + Clone {
        self.points.iter().filter_map(|point| point.result.as_ref())
    }

    /// The units of all that it shows.
    pub fn units(&self) -> impl Iterator<Item = &Unit> {
        fn shown(values: &IndexMap<String, Stated>) -> impl Iterator<Item = &Figure> {
            values.values().filter(|value| value.show).flat_map(|value| &value.figures)
        }
        let of_points = self.points.iter().flat_map(|point| {
            let figures = point.figures.values().chain(shown(&point.quantities));
            figures.filter_map(|figure| figure.unit.as_ref()).chain(point.result.iter().map(|result| &result.unit))
        });
        let coefficients = self.fit.iter().flat_map(|fit| &fit.coefficients).map(|coefficient| &coefficient.printed);
        of_points.chain(shown(&self.summary).chain(coefficients).filter_map(|figure| figure.unit.as_ref()))
    }

    /// Every criterion, each of the points' with the worst of its verdicts.
    pub fn all_criteria(&self) -> Vec<Criterion> {
        let of_points = self.points.iter().flat_map(|point| point.criteria.iter().enumerate());
        let mut all: Vec<Criterion> = Vec::new();
        for (index, criterion) in of_points {
            match all.get_mut(index) {
                Some(known) => known.verdict = known.verdict.max(criterion.verdict),
                None => all.push(criterion.clone()),
            }
        }
        [all, self.criteria.clone()].concat()
    }
}

impl Certificate {
    pub fn points(&self) -> impl Iterator<Item = &Point> {
        self.series.iter().flat_map(|series| &series.points)
    }

    /// Absent fields are left out.
    pub fn to_json(&self) -> Value {
        without_nulls(serde_json::to_value(self).expect("our maps have only text keys"))
    }
}

/// Leaves absent fields out, so that a template's `if` and a script's key test agree.
pub fn without_nulls(mut value: Value) -> Value {
    fn prune(value: &mut Value) {
        match value {
            Value::Object(map) => {
                map.retain(|_, value| !value.is_null());
                map.values_mut().for_each(prune);
            }
            Value::Array(list) => list.iter_mut().for_each(prune),
            _ => {}
        }
    }
    prune(&mut value);
    value
}
