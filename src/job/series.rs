//! Series and their points.

use std::collections::BTreeMap;

use indexmap::IndexMap;

use super::{Class, Criterion, Definition, Fit, Picture, Precondition, Readings, Settings, Text};
use crate::diagnostic::{Located, Location};
use crate::number::{Decimal, named};

#[derive(Clone, Debug)]
pub struct Series {
    pub at: Location,
    /// What the formulas of other series call it.
    pub id: Option<String>,
    pub title: Option<Text>,
    pub remarks: Option<Text>,
    /// Without those of any point.
    pub settings: Settings,
    /// A table of quantities, whose points have no result.
    pub is_plain: bool,
    pub quantities: IndexMap<String, Definition>,
    pub summary: IndexMap<String, Definition>,
    pub preconditions: Vec<Precondition>,
    pub require: Vec<Criterion>,
    /// Best first.
    pub classes: Vec<Class>,
    pub fit: Option<Fit>,
    pub figures: Vec<Picture>,
    pub points: Vec<Point>,
}

named! {
    /// What a point's readings are of.
    ReadingKey {
        Reference = "reference",
        Nominal = "nominal",
        Indication = "indication",
        Measured = "measured",
        Rising = "rising",
        Falling = "falling",
        Error = "error",
        Correction = "correction",
    }
}

impl ReadingKey {
    /// What the lab set up beforehand, as against what it then observed.
    pub fn is_set_point(self) -> bool {
        matches!(self, Self::Reference | Self::Nominal)
    }

    /// What the item showed or gave.
    pub fn is_of_item(self) -> bool {
        matches!(self, Self::Indication | Self::Measured | Self::Rising | Self::Falling)
    }

    /// A difference that the lab worked out itself.
    pub fn is_labs_own(self) -> bool {
        matches!(self, Self::Error | Self::Correction)
    }
}

#[derive(Clone, Debug)]
pub struct Point {
    pub at: Location,
    pub label: Option<Text>,
    pub extra: IndexMap<String, Text>,
    pub readings: BTreeMap<ReadingKey, Readings>,
    /// The values that it gives for quantities of its series.
    pub quantities: IndexMap<String, Readings>,
    pub weights: Option<Located<Vec<Decimal>>>,
    /// The names of the standards' pieces that were used together.
    pub pieces: Option<Located<Vec<String>>>,
    /// After the cascade.
    pub settings: Settings,
}

impl Point {
    /// The readings that the point has, in the order of their keys.
    pub fn readings(&self) -> impl Iterator<Item = (ReadingKey, &Readings)> {
        self.readings.iter().map(|(key, readings)| (*key, readings))
    }

    pub fn has(&self, key: ReadingKey) -> bool {
        self.readings.contains_key(&key)
    }
}
