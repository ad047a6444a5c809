//! A certificate's facts as labelled lines. An absent fact has no label.

use indexmap::IndexMap;
use jiff::civil::Date;
use serde::Serialize;

use super::table::{Entry, Table};
use super::words::Words;
use crate::certificate::{Facts, Phrase, Piece, Text};
use crate::diagnostic::Located;
use crate::job::Standard;

#[derive(Serialize)]
pub struct Fact {
    pub key: String,
    /// Both have one line for each language.
    pub label: Vec<String>,
    pub value: Vec<String>,
}

pub fn groups(facts: &Facts, words: Words) -> IndexMap<&'static str, Vec<Fact>> {
    let Facts { certificate, customer, item, method, .. } = facts;
    let text = |text: &Option<Text>| text.as_ref().map(Piece::from);
    let date = |date: &Option<Located<Date>>| date.as_ref().map(|date| Piece::Literal(words.date(date.value)));
    let group = |entries: Vec<(&str, Option<Piece>)>| -> Vec<Fact> {
        let fact = |(key, value): (&str, Option<Piece>)| {
            Some(Fact { key: key.into(), label: words.label(key), value: words.lines(value?) })
        };
        entries.into_iter().filter_map(fact).collect()
    };
    let range = date(&certificate.calibrated).zip(date(&certificate.calibrated_until));
    let calibrated =
        range.map(|(first, last)| Phrase::new("date_range").with("first", first).with("last", last).into());
    let customer_lines: Vec<Piece> = text(&customer.name).into_iter().chain(text(&customer.address)).collect();
    let is_shown = !words.profile.style.hide_sections.iter().any(|section| section == "environment");
    let environment = facts.environment.iter().filter(|_| is_shown).map(|(key, value)| Fact {
        key: key.clone(),
        label: words.own_label("environment", key),
        value: words.lines(value),
    });
    IndexMap::from([
        (
            "item",
            group(vec![
                ("item_description", text(&item.description)),
                ("item_manufacturer", text(&item.manufacturer)),
                ("item_model", text(&item.model)),
                ("item_serial", text(&item.serial)),
                ("item_asset_id", text(&item.asset_id)),
                ("item_condition", text(&item.condition)),
            ]),
        ),
        (
            "customer",
            group(vec![
                ("customer_name", (!customer_lines.is_empty()).then(|| Piece::joined(customer_lines, "\n"))),
                ("certificate_order", text(&certificate.order)),
            ]),
        ),
        (
            "calibration",
            group(vec![
                ("certificate_received", date(&certificate.received)),
                ("certificate_calibrated", calibrated.or(date(&certificate.calibrated))),
                ("certificate_place", text(&certificate.place).or(Some(Phrase::new("at_laboratory").into()))),
                ("certificate_recalibration_due", date(&certificate.recalibration_due)),
            ]),
        ),
        (
            "method",
            group(vec![
                ("method_procedure", text(&method.procedure)),
                ("method_deviations", text(&method.deviations)),
                ("method_traceability", text(&method.traceability)),
            ]),
        ),
        ("environment", environment.collect()),
        (
            "approval",
            group(vec![
                ("certificate_issued", date(&certificate.issued)),
                ("certificate_performed_by", text(&certificate.performed_by)),
                ("certificate_approved_by", text(&certificate.approved_by)),
            ]),
        ),
    ])
}

pub fn standards(standards: &[Standard], words: Words) -> Table {
    let mut table = Table::unmarked(standards.len());
    let mut add = |key: &str, value: &dyn Fn(&Standard) -> Option<Piece>| {
        let entries = standards.iter().map(|standard| Some(Entry::Text(words.lines(value(standard)?))));
        table.column(key, words.label(&format!("standards_{key}")), None, "–", entries.collect());
    };
    add("name", &|standard| Some((&standard.name).into()));
    add("id", &|standard| standard.id.as_ref().map(Piece::from));
    add("certificate", &|standard| standard.certificate.as_ref().map(Piece::from));
    add("valid_until", &|standard| Some(Piece::Literal(words.date(standard.valid_until.as_ref()?.value))));
    table
}
