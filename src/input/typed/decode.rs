//! Checked fields into a job's facts and texts.

use std::path::Path;
use std::sync::LazyLock;

use indexmap::IndexMap;
use jiff::civil::Date;

use super::fields::Fields;
use super::{certified, check, lab_files};
use crate::diagnostic::{Diagnostic, Diagnostics, Located, Location, Place};
use crate::input::evidence::Evidence;
use crate::input::find::procedure::built_in;
use crate::input::find::toml_tree;
use crate::input::keys;
use crate::job::{Administration, Check, Customer, Facts, Item, Locale, Method, Picture, Replaces, Standard, Text};

pub static BUILT_IN: LazyLock<Fields> = LazyLock::new(|| {
    let tree =
        toml_tree::parse(keys::BUILT_IN, &Location::file("built-in defaults")).expect("the defaults are valid TOML");
    check::check(&tree, &[keys::SETTINGS], Locale::default(), &mut Evidence::default()).fields
});

pub struct Decoder<'a> {
    pub draft: bool,
    /// The certificate's languages.
    pub codes: &'a [&'a str],
    /// The lab's folder. A job that is read from its PDF has none.
    pub folder: Option<&'a Path>,
    /// Where the job names its procedure.
    pub extends: Option<&'a Location>,
    pub problems: &'a mut Diagnostics,
}

impl Decoder<'_> {
    pub fn translate(&mut self, text: &Text, at: &Location) -> Text {
        text.in_languages(self.codes).unwrap_or_else(|| {
            let code = self.codes[0];
            self.problems.push(match self.extends.filter(|_| built_in::holds(at)) {
                // The same for each text, so it is said once.
                Some(extends) => {
                    Diagnostic::warning(format!("the built-in procedure has no `{code}`, so its texts are in English"))
                        .at(extends)
                        .hint(format!(
                            "`calcert templates` writes it out; add {code} = \"..\" to the texts of that copy"
                        ))
                }
                None => Diagnostic::warning(format!("the text has no `{code}`, so its first language is printed"))
                    .at(at)
                    .hint(format!("add {code} = \"..\"")),
            });
            Text::Plain(text.get("").into())
        })
    }

    pub fn text(&mut self, fields: &Fields, key: &str) -> Option<Text> {
        let text = fields.located::<Text>(key)?;
        Some(self.translate(&text, &text.at))
    }

    pub fn texts(&mut self, fields: &Fields) -> IndexMap<String, Text> {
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
                adjusted: item.get("adjusted"),
            },
            method: Method {
                procedure: self.text(&method, "procedure"),
                deviations: self.text(&method, "deviations"),
                traceability: self.text(&method, "traceability"),
            },
            environment: self.texts(&root.table("environment")),
            standards: root.list("standards").iter().filter_map(|standard| self.standard(standard)).collect(),
            checks: root.list("checks").iter().filter_map(|check| self.check(check)).collect(),
            figures: self.pictures(root),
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
            valid_from: date(fields, "valid_from", 0),
            certified: certified::of_standard(fields, self.problems),
        })
    }

    /// `None` for an entry that lacks one of these keys, which is then reported.
    pub fn complete(&mut self, fields: &Fields, what: &str, keys: &[&str]) -> Option<()> {
        fields.complete(what, keys, self.problems)
    }

    fn check(&mut self, fields: &Fields) -> Option<Check> {
        self.complete(fields, "check", &["name", "result"])?;
        Some(Check {
            name: self.text(fields, "name")?,
            result: fields.choice("result")?,
            remarks: self.text(fields, "remarks"),
        })
    }

    /// The `figures` of a job or a series.
    pub fn pictures(&mut self, owner: &Fields) -> Vec<Picture> {
        let picture = |fields: &Fields| {
            self.complete(fields, "figure", &["file", "caption"])?;
            let file = fields.located::<String>("file")?;
            let found = self.folder.map_or(Ok(String::new()), |folder| lab_files::image(&file, folder));
            self.problems.take(found)?;
            Some(Picture { file: file.replace('\\', "/"), caption: self.text(fields, "caption")? })
        };
        owner.list("figures").iter().filter_map(picture).collect()
    }
}

fn date(fields: &Fields, key: &str, index: usize) -> Option<Located<Date>> {
    fields.locate(key, *fields.borrow::<Vec<Date>>(key)?.get(index)?)
}
