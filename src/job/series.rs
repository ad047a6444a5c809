//! Series and their points.

use indexmap::IndexMap;

use super::{Settings, Text};
use crate::diagnostic::{Located, Location};
use crate::number::{Decimal, Quantity};

#[derive(Clone, Debug)]
pub struct Series {
    pub title: Option<Text>,
    pub remarks: Option<Text>,
    pub points: Vec<Point>,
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
    pub nominal: Option<Readings>,
    pub reference: Option<Readings>,
    pub indication: Option<Readings>,
    pub measured: Option<Readings>,
    pub rising: Option<Readings>,
    pub falling: Option<Readings>,
    pub error: Option<Readings>,
    pub correction: Option<Readings>,
    pub weights: Option<Located<Vec<Decimal>>>,
    /// After the cascade.
    pub settings: Settings,
}

impl Point {
    /// The readings that the point has, by key.
    pub fn readings(&self) -> impl Iterator<Item = (&'static str, &Readings)> {
        [
            ("reference", &self.reference),
            ("nominal", &self.nominal),
            ("indication", &self.indication),
            ("measured", &self.measured),
            ("rising", &self.rising),
            ("falling", &self.falling),
            ("error", &self.error),
            ("correction", &self.correction),
        ]
        .into_iter()
        .filter_map(|(key, readings)| Some((key, readings.as_ref()?)))
    }
}
