//! The finished, rounded results, as plain data. Serialised, it is the JSON of `check --json`.

mod phrase;
mod point;
pub mod statements;

use serde::Serialize;
use serde_json::Value;

pub use phrase::{Phrase, Piece};
pub use point::*;

pub use crate::job::{Facts, Lab, Stage, Text};
use crate::number::named;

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
    pub title: Option<Text>,
    pub stage: Option<Stage>,
    pub remarks: Option<Text>,
    pub verdict: Option<Verdict>,
    /// As-found results that as-left ones replace in the overall verdict.
    pub superseded: bool,
    pub points: Vec<Point>,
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
