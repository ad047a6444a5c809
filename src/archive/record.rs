//! What `calcert list` tells of one certificate.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::issued::Issued;

/// Dates are written as 2026-03-04, so they sort as text.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    pub number: String,
    pub issued: Option<String>,
    pub calibrated: Option<String>,
    pub due: Option<String>,
    pub item: Option<String>,
    pub manufacturer: Option<String>,
    pub model: Option<String>,
    pub serial: Option<String>,
    pub asset_id: Option<String>,
    pub customer: Option<String>,
    pub verdict: Option<String>,
    /// The file holds a signature. Only `verify` says whether that is sound.
    pub signed: bool,
    /// The number of the certificate that this one replaces.
    pub replaces: Option<String>,
    pub standards: Vec<Standard>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Standard {
    pub name: Option<String>,
    pub id: Option<String>,
    pub certificate: Option<String>,
}

/// Whether `own` is `wanted`, in any of its languages, and whatever its capitals.
fn is(own: &Option<String>, wanted: &str) -> bool {
    let wanted = wanted.trim().to_lowercase();
    own.iter().flat_map(|own| own.split(" / ").chain([own.as_str()])).any(|own| own.to_lowercase() == wanted)
}

impl Record {
    /// `None` for a draft.
    pub(super) fn of(issued: &Issued, signed: bool) -> Option<Self> {
        let text = |value: &Value| value.as_str().map(String::from);
        let results = &issued.results;
        let (certificate, item) = (&results["certificate"], &results["item"]);
        let standard = |standard: &Value| Standard {
            name: text(&standard["name"]),
            id: text(&standard["id"]),
            certificate: text(&standard["certificate"]),
        };
        Some(Self {
            number: issued.number().filter(|_| !issued.is_draft())?.into(),
            issued: text(&certificate["issued"]),
            calibrated: text(&certificate["calibrated_until"]).or_else(|| text(&certificate["calibrated"])),
            due: text(&certificate["recalibration_due"]),
            item: text(&item["description"]),
            manufacturer: text(&item["manufacturer"]),
            model: text(&item["model"]),
            serial: text(&item["serial"]),
            asset_id: text(&item["asset_id"]),
            customer: text(&results["customer"]["name"]),
            verdict: text(&results["verdict"]),
            signed,
            replaces: text(&certificate["replaces"]["number"]),
            standards: results["standards"].as_array().into_iter().flatten().map(standard).collect(),
        })
    }

    /// By its serial number or the customer's own.
    pub fn is_of_item(&self, serial: &str) -> bool {
        is(&self.serial, serial) || is(&self.asset_id, serial)
    }

    /// By the standard's id, its certificate or its name.
    pub fn rests_on(&self, standard: &str) -> bool {
        self.standards.iter().any(|own| [&own.id, &own.certificate, &own.name].into_iter().any(|own| is(own, standard)))
    }

    /// What two certificates of one item share.
    pub fn identity(&self) -> [&Option<String>; 5] {
        let asset_id = if self.serial.is_some() { &None } else { &self.asset_id };
        [&self.customer, &self.manufacturer, &self.model, &self.serial, asset_id]
    }
}
