//! Series and their points.

use std::collections::BTreeMap;

use indexmap::IndexMap;

use super::{Settings, Text};
use crate::diagnostic::{Located, Location};
use crate::number::{Decimal, Quantity, named};

#[derive(Clone, Debug)]
pub struct Series {
    pub title: Option<Text>,
    pub remarks: Option<Text>,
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
pub struct Reading {
    pub quantity: Quantity,
    /// A workbook formula's result: an intermediate, which prints at the result's place.
    pub computed: bool,
    pub at: Location,
}

/// One reading, or several of the same thing. Never empty.
pub type Readings = Located<Vec<Reading>>;

#[derive(Clone, Debug)]
pub struct Point {
    pub at: Location,
    pub label: Option<Text>,
    pub extra: IndexMap<String, Text>,
    pub readings: BTreeMap<ReadingKey, Readings>,
    pub weights: Option<Located<Vec<Decimal>>>,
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
