//! PTB's Digital Calibration Certificate 3.3.0, from the same `Certificate` as the page.

mod administration;
mod conditions;
mod derived;
mod lists;
mod read;
mod results;
mod units;
mod xml;

pub use read::{Contents, Fact, Figure, read};
pub use units::is_spelling_of;

use crate::certificate::{Certificate, Phrase, Piece, Series, Text};
use crate::job::{is_country, is_language};
use xml::{Element, element, leaf};

/// Puts a piece into each of the certificate's languages, as pairs of code and text.
pub type Wording<'a> = &'a dyn Fn(&Piece) -> Vec<(String, String)>;

/// The facts that a DCC needs and the job lacks. Nothing is made up in their place.
pub fn missing(certificate: &Certificate) -> Vec<&'static str> {
    let (facts, lab) = (&certificate.facts, &certificate.lab);
    let results = certificate
        .series
        .iter()
        .flat_map(Series::results)
        .filter_map(|result| Some((result.k.as_ref()?, result.probability())));
    let summaries = certificate.series.iter().flat_map(|series| series.summary.values()).filter(|value| value.show);
    let of_summaries = summaries.filter_map(|value| value.uncertainty.as_ref()).map(|u| (&u.k, u.probability.clone()));
    let factors: Vec<_> = results.chain(of_summaries).collect();
    let without_probability = factors.iter().any(|(_, probability)| probability.is_none());
    let small_k = factors.iter().any(|(k, _)| k.to_f64() < 1.0);
    [
        (facts.certificate.number.is_none(), "`certificate.number`"),
        (facts.certificate.calibrated.is_none(), "`certificate.calibrated`"),
        (facts.certificate.approved_by.is_none(), "`certificate.approved_by`"),
        (facts.customer.name.is_none(), "`customer.name`"),
        (facts.customer.address.is_none(), "`customer.address`"),
        (facts.item.description.is_none(), "`item.description`"),
        (facts.item.serial.is_none() && facts.item.asset_id.is_none(), "`item.serial`"),
        (facts.method.procedure.is_none(), "`method.procedure`"),
        (facts.environment.is_empty(), "the conditions under `environment`"),
        (lab.name.is_none(), "`lab.name`"),
        (lab.address.is_none(), "`lab.address`"),
        (lab.country.is_none(), "`lab.country`"),
        (lab.country.as_ref().is_some_and(|code| !is_country(code)), "a `lab.country` from ISO 3166-1"),
        (!facts.certificate.language.split('+').all(is_language), "a `language` from ISO 639-1"),
        (certificate.series.is_empty() && facts.checks.is_empty(), "results"),
        (without_probability, "the `coverage` for a k other than 2"),
        (small_k, "a k of 1 or more"),
    ]
    .into_iter()
    .filter_map(|(is_missing, name)| is_missing.then_some(name))
    .collect()
}

/// The XML. It is valid only if nothing is [`missing`].
pub fn write(certificate: &Certificate, wording: Wording) -> String {
    let writer = Writer { certificate, wording };
    element("dcc:digitalCalibrationCertificate", [writer.administrative_data(), writer.measurement_results()])
        .attribute("xmlns:dcc", "https://ptb.de/dcc")
        .attribute("xmlns:si", "https://ptb.de/si")
        .attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
        .attribute("xsi:schemaLocation", "https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd")
        .attribute("schemaVersion", "3.3.0")
        .to_document()
}

struct Writer<'a> {
    certificate: &'a Certificate,
    wording: Wording<'a>,
}

impl Writer<'_> {
    fn languages(&self) -> impl Iterator<Item = &str> {
        self.certificate.facts.certificate.language.split('+')
    }

    /// Users' text, in every language.
    fn text(&self, name: &'static str, text: &Text) -> Element {
        element(name, self.languages().map(|code| leaf("dcc:content", text.get(code)).attribute("lang", code)))
    }

    /// Our wording, in every language. A lab may have emptied it, and the schema wants text.
    fn says(&self, name: &'static str, piece: impl Into<Piece>) -> Element {
        let content = |(code, text): (String, String)| {
            leaf("dcc:content", Some(text.trim()).filter(|text| !text.is_empty()).unwrap_or("–"))
                .attribute("lang", code)
        };
        element(name, (self.wording)(&piece.into()).into_iter().map(content))
    }

    fn name(&self, key: &str) -> Element {
        self.says("dcc:name", Phrase::new(key))
    }

    fn sentences(&self, name: &'static str, sentences: Vec<Phrase>) -> Option<Element> {
        (!sentences.is_empty()).then(|| self.says(name, Piece::joined(sentences.into_iter().map(Piece::from), " ")))
    }
}
