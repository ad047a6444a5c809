//! What a certificate says besides its results. Required facts are optional here because a draft may lack them.

use std::sync::Arc;

use indexmap::IndexMap;
use jiff::civil::Date;
use serde::{Serialize, Serializer};

use super::{Certified, Text};
use crate::diagnostic::Located;
use crate::number::named;

#[derive(Clone, Debug, Serialize)]
pub struct Facts {
    pub certificate: Administration,
    pub customer: Customer,
    pub item: Item,
    pub method: Method,
    pub environment: IndexMap<String, Text>,
    pub standards: Vec<Standard>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub checks: Vec<Check>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub figures: Vec<Picture>,
    pub extra: serde_json::Map<String, serde_json::Value>,
}

fn iso<S: Serializer>(date: &Option<Located<Date>>, serializer: S) -> Result<S::Ok, S::Error> {
    date.as_ref().map(|date| date.value.to_string()).serialize(serializer)
}

#[derive(Clone, Debug, Serialize)]
pub struct Administration {
    pub number: Option<Located<String>>,
    #[serde(serialize_with = "iso")]
    pub issued: Option<Located<Date>>,
    /// The day of calibration, or the first of several.
    #[serde(serialize_with = "iso")]
    pub calibrated: Option<Located<Date>>,
    #[serde(serialize_with = "iso")]
    pub calibrated_until: Option<Located<Date>>,
    #[serde(serialize_with = "iso")]
    pub received: Option<Located<Date>>,
    #[serde(serialize_with = "iso")]
    pub recalibration_due: Option<Located<Date>>,
    pub approved_by: Option<Text>,
    pub performed_by: Option<Text>,
    pub order: Option<Text>,
    pub place: Option<Text>,
    pub remarks: Option<Text>,
    pub replaces: Option<Replaces>,
    /// As `de+en`.
    pub language: String,
}

impl Administration {
    pub fn number(&self) -> Option<&str> {
        self.number.as_ref().map(|number| number.as_str())
    }

    pub fn last_day(&self) -> Option<&Located<Date>> {
        self.calibrated_until.as_ref().or(self.calibrated.as_ref())
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Replaces {
    pub number: Located<String>,
    pub reason: Text,
}

#[derive(Clone, Debug, Serialize)]
pub struct Customer {
    pub name: Option<Text>,
    pub address: Option<Text>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Item {
    pub description: Option<Text>,
    pub manufacturer: Option<Text>,
    pub model: Option<Text>,
    pub serial: Option<Text>,
    pub asset_id: Option<Text>,
    pub condition: Option<Text>,
    pub adjusted: Option<bool>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Method {
    pub procedure: Option<Text>,
    pub deviations: Option<Text>,
    pub traceability: Option<Text>,
}

/// A measurement standard that was used.
#[derive(Clone, Debug, Serialize)]
pub struct Standard {
    pub name: Text,
    pub id: Option<Text>,
    pub certificate: Option<Text>,
    #[serde(serialize_with = "iso")]
    pub valid_until: Option<Located<Date>>,
    #[serde(skip)]
    pub valid_from: Option<Located<Date>>,
    #[serde(skip)]
    pub certified: Option<Arc<Certified>>,
}

named! {
    CheckResult {
        Pass = "pass",
        Fail = "fail",
        NotApplicable = "not-applicable" | "n/a",
    }
}

/// An inspection that has a verdict and no number.
#[derive(Clone, Debug, Serialize)]
pub struct Check {
    pub name: Text,
    pub result: CheckResult,
    pub remarks: Option<Text>,
}

/// One of a job's `figures`.
#[derive(Clone, Debug, Serialize)]
pub struct Picture {
    /// Within the lab's folder.
    pub file: String,
    pub caption: Text,
}
