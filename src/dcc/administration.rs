//! `administrativeData`: who, what, when, and the statements.

use indexmap::IndexSet;
use jiff::civil::Date;

use super::xml::{Element, element, leaf};
use super::{Writer, lists, units};
use crate::certificate::{Phrase, Series, Text, statements};
use crate::diagnostic::Located;

impl Writer<'_> {
    pub(super) fn administrative_data(&self) -> Element {
        let (facts, lab) = (&self.certificate.facts, &self.certificate.lab);
        let software = element(
            "dcc:software",
            [
                self.text("dcc:name", &Text::Plain("calcert".into())),
                leaf("dcc:release", concat!("v", env!("CARGO_PKG_VERSION"))),
            ],
        );
        let person = |role: &str, person: &Option<Text>| {
            let name = element("dcc:person", [self.text("dcc:name", person.as_ref()?)]);
            Some(element("dcc:respPerson", [name, self.says("dcc:description", Phrase::new(role))]))
        };
        let signer = person("certificate_approved_by", &facts.certificate.approved_by)
            .map(|person| person.with([leaf("dcc:mainSigner", "true")]));
        let contact =
            |name, owner: &Option<Text>| element(name, owner.iter().map(|owner| self.text("dcc:name", owner)));
        let location = |address: &Option<Text>| {
            element("dcc:location", address.iter().map(|address| self.text("dcc:further", address)))
        };
        let lab_contact = contact("dcc:contact", &lab.name)
            .with(lab.email.iter().map(|email| leaf("dcc:eMail", email)))
            .with(lab.phone.iter().map(|phone| leaf("dcc:phone", phone)))
            .with([location(&lab.address).with(lab.country.iter().map(|country| leaf("dcc:countryCode", country)))]);
        element(
            "dcc:administrativeData",
            [
                element("dcc:dccSoftware", [software]),
                self.core_data(),
                element("dcc:items", [self.item()]),
                element(
                    "dcc:calibrationLaboratory",
                    lab.accreditation.iter().map(|code| leaf("dcc:calibrationLaboratoryCode", code)),
                )
                .with([lab_contact]),
                element("dcc:respPersons", signer)
                    .with(person("certificate_performed_by", &facts.certificate.performed_by)),
                contact("dcc:customer", &facts.customer.name).with([location(&facts.customer.address)]),
                self.statements(),
            ],
        )
    }

    pub(super) fn identification(&self, issuer: &str, key: &str, value: &Option<Text>) -> Option<Element> {
        Some(element(
            "dcc:identification",
            [leaf("dcc:issuer", issuer), leaf("dcc:value", value.as_ref()?), self.name(key)],
        ))
    }

    fn core_data(&self) -> Element {
        let own = &self.certificate.facts.certificate;
        let date = |name, date: Option<&Located<Date>>| date.map(|date| leaf(name, date.value));
        let replaced = own.replaces.as_ref().map(|replaces| {
            element(
                "dcc:reportAmendedSubstituted",
                [leaf("dcc:typeOfChange", "substituted"), leaf("dcc:replacedUniqueIdentifier", &*replaces.number)],
            )
        });
        element(
            "dcc:coreData",
            self.certificate.lab.country.iter().map(|country| leaf("dcc:countryCodeISO3166_1", country)),
        )
        .with(self.languages().map(|code| leaf("dcc:usedLangCodeISO639_1", code)))
        .with(self.languages().take(1).map(|code| leaf("dcc:mandatoryLangCodeISO639_1", code)))
        .with(own.number().map(|number| leaf("dcc:uniqueIdentifier", number)))
        .with(
            element("dcc:identifications", self.identification("other", "certificate_order", &own.order))
                .unless_empty(),
        )
        .with(date("dcc:receiptDate", own.received.as_ref()))
        .with(date("dcc:beginPerformanceDate", own.calibrated.as_ref()))
        .with(date("dcc:endPerformanceDate", own.last_day()))
        .with([leaf("dcc:performanceLocation", if own.place.is_some() { "other" } else { "laboratory" })])
        .with(date("dcc:issueDate", own.issued.as_ref()))
        .with(replaced)
    }

    fn item(&self) -> Element {
        let item = &self.certificate.facts.item;
        let identifications =
            element("dcc:identifications", self.identification("manufacturer", "item_serial", &item.serial))
                .with(self.identification("customer", "item_asset_id", &item.asset_id));
        element("dcc:item", item.description.iter().map(|text| self.text("dcc:name", text)))
            .with(item.manufacturer.iter().map(|text| element("dcc:manufacturer", [self.text("dcc:name", text)])))
            .with(item.model.iter().map(|model| leaf("dcc:model", model)))
            .with([identifications])
    }

    fn statements(&self) -> Element {
        let (certificate, facts) = (self.certificate, &self.certificate.facts);
        let statement = |children: Vec<Element>| element("dcc:statement", children);
        let sentences = |sentences: Vec<Phrase>| Some(statement(vec![self.sentences("dcc:declaration", sentences)?]));
        let texts = [
            ("certificate_place", &facts.certificate.place),
            ("item_condition", &facts.item.condition),
            ("method_traceability", &facts.method.traceability),
            ("certificate_remarks", &facts.certificate.remarks),
        ];
        let conformity = certificate.verdict.and_then(|verdict| {
            let declared = sentences(
                [statements::conformity(certificate), statements::decision_rule_meanings(certificate)].concat(),
            )?;
            Some(
                declared
                    .with([leaf("dcc:conformity", lists::conformity_name(verdict))])
                    .attribute("refType", "basic_conformity"),
            )
        });
        let due = facts.certificate.recalibration_due.as_ref().map(|due| {
            lists::typed(
                statement(vec![self.name("certificate_recalibration_due"), leaf("dcc:date", due.value)]),
                "recalibration",
            )
        });
        let used = certificate.series.iter().flat_map(Series::units);
        let non_si: IndexSet<String> = used
            .map(|unit| units::d_si(&units::stated(unit, units::Sense::Value)))
            .filter(|name| name.starts_with('|'))
            .collect();
        let non_si = non_si.iter().map(|unit| {
            let sentence = Phrase::new("non_si_unit").with("unit", &unit[1..]);
            let definition = (self.wording)(&sentence.clone().into())
                .into_iter()
                .take(1)
                .map(|(_, text)| leaf("dcc:nonSIDefinition", text));
            statement(vec![self.says("dcc:declaration", sentence)]).with(definition).with([leaf("dcc:nonSIUnit", unit)])
        });
        element("dcc:statements", sentences(certificate.draft.then(|| Phrase::new("draft")).into_iter().collect()))
            .with(sentences(vec![Phrase::new("scope"), Phrase::new("reproduction")]))
            .with(sentences(statements::replacement(certificate).into_iter().collect()))
            .with(texts.into_iter().filter_map(|(key, text)| {
                Some(statement(vec![self.name(key), self.text("dcc:declaration", text.as_ref()?)]))
            }))
            .with(conformity)
            .with(due)
            .with(non_si)
    }
}
