//! Checked fields into a `Job`.

use std::sync::LazyLock;

use indexmap::IndexMap;
use jiff::civil::Date;

use super::fields::Fields;
use super::{check, settings};
use crate::diagnostic::{Diagnostic, Diagnostics, Located, Location, Place};
use crate::input::evidence::Evidence;
use crate::input::find::toml_tree;
use crate::input::{MAX_POINTS, keys};
use crate::job::{
    Administration, Customer, Facts, Item, Locale, Method, Point, ReadingKey, Replaces, Series, Source, Standard, Text,
};
use crate::number::Named;

pub static BUILT_IN: LazyLock<Fields> = LazyLock::new(|| {
    let tree =
        toml_tree::parse(keys::BUILT_IN, &Location::file("built-in defaults")).expect("the defaults are valid TOML");
    check::check(&tree, &[keys::SETTINGS], Locale::default(), &mut Evidence::default()).fields
});

pub struct Decoder<'a> {
    pub draft: bool,
    /// The certificate's languages.
    pub codes: &'a [&'a str],
    pub problems: &'a mut Diagnostics,
}

impl Decoder<'_> {
    fn translate(&mut self, text: &Text, at: &Location) -> Text {
        text.in_languages(self.codes).unwrap_or_else(|| {
            let message = format!("the text has no `{}`, so its first language is printed", self.codes[0]);
            self.problems.push(Diagnostic::warning(message).at(at).hint(format!("add {} = \"..\"", self.codes[0])));
            Text::Plain(text.get("").into())
        })
    }

    pub fn text(&mut self, fields: &Fields, key: &str) -> Option<Text> {
        let text = fields.located::<Text>(key)?;
        Some(self.translate(&text, &text.at))
    }

    fn texts(&mut self, fields: &Fields) -> IndexMap<String, Text> {
        fields.each().map(|(key, text, at)| (key.clone(), self.translate(text, at))).collect()
    }

    /// Reports the keys that a certificate needs and `table` lacks. `a|b` asks for either.
    pub fn require(&mut self, table: &Fields, name: &str, keys: &[&str]) {
        for key in keys.iter().filter(|key| !key.split('|').any(|key| table.has(key))) {
            let first = key.split('|').next().unwrap_or(key);
            let hint = match table.at.place {
                Place::File | Place::Line(_) => format!("add `{first}` under [{name}]"),
                _ => format!("add a row with `{name}.{first}` and its value"),
            };
            let missing = Diagnostic::incomplete(
                format!("`{name}.{}` is missing", key.replace('|', &format!("` or `{name}."))),
                self.draft,
            )
            .at(&table.at)
            .hint(hint);
            self.problems.push(if self.draft { missing } else { missing.hint("--draft builds an incomplete job") });
        }
    }

    pub fn facts(&mut self, root: &Fields) -> Facts {
        let [certificate, customer, item, method] =
            ["certificate", "customer", "item", "method"].map(|key| root.table(key));
        self.require(&certificate, "certificate", &["number", "issued", "calibrated", "approved_by"]);
        self.require(&customer, "customer", &["name"]);
        self.require(&item, "item", &["description", "serial|asset_id"]);
        self.require(&method, "method", &["procedure"]);
        if root.table("environment").entries.is_empty() {
            self.problems.push(
                Diagnostic::warning("the ambient conditions are missing")
                    .at(&root.at)
                    .hint("add `temperature` under [environment]"),
            );
        }
        if root.list("standards").is_empty() && !method.has("traceability") {
            self.problems.push(
                Diagnostic::warning("the traceability is missing")
                    .at(&root.at)
                    .hint("list the [[standards]], or add `traceability` under [method]"),
            );
        }
        Facts {
            certificate: self.administration(&certificate),
            customer: Customer { name: self.text(&customer, "name"), address: self.text(&customer, "address") },
            item: Item {
                description: self.text(&item, "description"),
                manufacturer: self.text(&item, "manufacturer"),
                model: self.text(&item, "model"),
                serial: self.text(&item, "serial"),
                asset_id: self.text(&item, "asset_id"),
                condition: self.text(&item, "condition"),
            },
            method: Method {
                procedure: self.text(&method, "procedure"),
                deviations: self.text(&method, "deviations"),
                traceability: self.text(&method, "traceability"),
            },
            environment: self.texts(&root.table("environment")),
            standards: root.list("standards").iter().filter_map(|standard| self.standard(standard)).collect(),
            extra: root
                .borrow::<serde_json::Value>("extra")
                .and_then(|extra| extra.as_object())
                .cloned()
                .unwrap_or_default(),
        }
    }

    fn administration(&mut self, fields: &Fields) -> Administration {
        let replaces = fields.borrow::<Fields>("replaces").and_then(|replaces| {
            self.require(replaces, "certificate.replaces", &["number", "reason"]);
            Some(Replaces { number: replaces.located("number")?, reason: self.text(replaces, "reason")? })
        });
        if let Some(replaces) =
            replaces.as_ref().filter(|replaces| fields.borrow("number") == Some(&replaces.number.value))
        {
            self.problems.push(
                Diagnostic::error("the certificate replaces itself")
                    .at(&replaces.number.at)
                    .hint("a replacement has a number of its own"),
            );
        }
        Administration {
            number: fields.located("number"),
            issued: date(fields, "issued", 0),
            calibrated: date(fields, "calibrated", 0),
            calibrated_until: date(fields, "calibrated", 1),
            received: date(fields, "received", 0),
            recalibration_due: date(fields, "recalibration_due", 0),
            approved_by: self.text(fields, "approved_by"),
            performed_by: self.text(fields, "performed_by"),
            order: self.text(fields, "order"),
            place: self.text(fields, "place"),
            remarks: self.text(fields, "remarks"),
            replaces,
            language: self.codes.join("+"),
        }
    }

    fn standard(&mut self, fields: &Fields) -> Option<Standard> {
        if !fields.has("name") {
            self.problems.push(
                Diagnostic::error("the standard has no `name`")
                    .at(&fields.at)
                    .hint("say what it is, such as \"Reference multimeter\""),
            );
        }
        Some(Standard {
            name: self.text(fields, "name")?,
            id: self.text(fields, "id"),
            certificate: self.text(fields, "certificate"),
            valid_until: date(fields, "valid_until", 0),
        })
    }

    /// A series whose points are of both stages becomes two.
    pub fn series(&mut self, root: &Fields, defaults: &Fields) -> Vec<Series> {
        let all = root.list("series");
        if all.is_empty() && !root.is_faulty() {
            self.problems.push(
                Diagnostic::incomplete("there are no results", self.draft)
                    .at(&root.at)
                    .hint("add a [[series]] with `points`; in a workbook, a sheet for each series"),
            );
        }
        let count: usize = all.iter().map(|series| series.list("points").len()).sum();
        if count > MAX_POINTS {
            self.problems.push(crate::input::too_many_points().at(&root.at));
            return Vec::new();
        }
        let mut decoded = Vec::new();
        for series in all {
            let points = series.list("points");
            if points.is_empty() && !series.is_faulty() {
                self.problems.push(
                    Diagnostic::incomplete("the series has no points", self.draft)
                        .at(&series.at)
                        .hint("add `points`, or remove the series"),
                );
            }
            let merged: Vec<Fields> =
                points.iter().map(|point| Fields::cascade(&[&BUILT_IN, defaults, series, point])).collect();
            let unit =
                series.get("unit").or(defaults.get("unit")).or_else(|| merged.iter().find_map(settings::bare_unit));
            let mut stages: IndexMap<_, Vec<Point>> = IndexMap::new();
            for (own, merged) in
                points.iter().zip(&merged).filter(|(own, merged)| !own.has_unknown && !merged.is_faulty())
            {
                if self.problems.take(settings::check_bare_numbers(merged, own, unit.as_ref())).is_some()
                    && let Some(point) = self.point(merged)
                {
                    stages.entry(point.settings.stage).or_default().push(point);
                }
            }
            let (title, remarks) = (self.text(series, "title"), self.text(series, "remarks"));
            decoded.extend(stages.into_values().map(|points| Series {
                title: title.clone(),
                remarks: remarks.clone(),
                points,
            }));
        }
        decoded
    }

    fn point(&mut self, fields: &Fields) -> Option<Point> {
        let mut settings = settings::decode(fields, self.problems)?;
        settings.provider = self.text(fields, "provider");
        if let Some(Source::Budget(budget)) = &mut settings.source {
            budget.value.iter_mut().for_each(|term| term.name = self.translate(&term.name, &term.spread.at));
        }
        Some(Point {
            at: fields.at.clone(),
            label: self.text(fields, "label"),
            extra: self.texts(&fields.table("extra")),
            readings: ReadingKey::ALL.iter().filter_map(|key| Some((*key, fields.located(key.name())?))).collect(),
            weights: fields.located("weights"),
            settings,
        })
    }
}

fn date(fields: &Fields, key: &str, index: usize) -> Option<Located<Date>> {
    fields.locate(key, *fields.borrow::<Vec<Date>>(key)?.get(index)?)
}
