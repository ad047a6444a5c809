//! The attached DCC against a fresh one: whatever it states must follow from the job, however it is arranged.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use super::report::Findings;
use crate::archive::difference::point_name;
use crate::archive::issued::unreadable;
use crate::certificate::{Certificate, Lab, Outcome, Point, Text};
use crate::dcc::{self, Contents, Fact, Figure};
use crate::diagnostic::{Fallible, quoted};
use crate::number::{Decimal, Unit};
use crate::pipeline::DCC_NAME;

/// Stands for text that the job does not settle: the lab's own wording and its name.
const ANY: &str = "\u{f8f2}";
/// Elements that say how the file is written, and nothing about the calibration.
const FORM: [&str; 5] = ["release", "issuer", "status", "nonSIUnit", "nonSIDefinition"];

pub fn compare(certificate: &Certificate, results: &Value, xml: &str, findings: &mut Findings) -> Fallible<()> {
    let read = |xml: &str| dcc::read(xml).map_err(|error| unreadable(DCC_NAME, &error));
    let (attached, fresh) = (read(xml)?, read(&write_afresh(certificate, &results["lab"]))?);
    compare_figures(certificate, &attached, &fresh, findings);
    compare_facts(&attached, &fresh, findings);
    compare_derived(&attached, &fresh, findings);
    findings.compared.push(format!("the figures, units, verdicts, dates and names in {DCC_NAME}"));
    Ok(())
}

fn write_afresh(certificate: &Certificate, lab: &Value) -> String {
    let [name, address, accreditation, email, phone] =
        ["name", "address", "accreditation", "email", "phone"].map(|key| lab.get(key).map(|_| Text::Plain(ANY.into())));
    let country = lab["country"].as_str().map(Into::into);
    let lab = Lab { name, address, accreditation, email, phone, country, ..Lab::default() };
    let codes = || certificate.facts.certificate.language.split('+').map(|code| (code.into(), ANY.into())).collect();
    dcc::write(&Certificate { lab, ..certificate.clone() }, &|_| codes())
}

fn compare_figures(certificate: &Certificate, attached: &Contents, fresh: &Contents, findings: &mut Findings) {
    let mut at: HashMap<(usize, usize), Vec<&Figure>> = HashMap::new();
    fresh.figures.iter().for_each(|figure| at.entry((figure.series, figure.point)).or_default().push(figure));
    for figure in &attached.figures {
        let series = certificate.series.get(figure.series);
        let point = series.and_then(|series| series.points.get(figure.point));
        let at_point = at.get(&(figure.series, figure.point)).into_iter().flatten();
        // A quantity that had no type may have got one since.
        let is_alike = |own: &&&Figure| {
            own.element == figure.element && (figure.ref_type.is_none() || own.ref_type == figure.ref_type)
        };
        let alike: Vec<&&Figure> = at_point.filter(is_alike).collect();
        if point.is_some_and(|point| alike.iter().any(|own| says_the_same(figure, own, point))) {
            continue;
        }
        if point.is_some_and(|point| is_text_column(figure, point)) {
            continue;
        }
        if point.is_some_and(|point| is_nominal_probability(figure, point)) {
            findings.not_compared(format!(
                "the coverage probability in {DCC_NAME}, which is too high for so few degrees of freedom"
            ));
            continue;
        }
        if point.is_some() && alike.is_empty() && findings.is_from_later_version() {
            findings.not_compared(format!("parts of {DCC_NAME} that a later version added"));
            continue;
        }
        let title = series.and_then(|series| series.title.as_ref()).map(ToString::to_string);
        let place = format!("{}, {}", point_name(figure.series, title.as_deref(), figure.point), figure.element);
        let counterpart = alike.iter().find(|own| own.ref_type == figure.ref_type).or(alike.first());
        let differs_in_unit = counterpart.is_some_and(|own| own.unit != figure.unit);
        let shown = |figure: &Figure| match &figure.unit {
            Some(unit) if differs_in_unit => quoted(&format!("{} {unit}", figure.text)),
            _ => quoted(&figure.text),
        };
        findings.differs(&place, DCC_NAME, &shown(figure), &counterpart.map_or("nothing".into(), |own| shown(own)));
    }
}

/// Version 0.1.0 gave k = 2 its usual probability at any degrees of freedom. U and the verdict are not affected.
fn is_nominal_probability(figure: &Figure, point: &Point) -> bool {
    figure.element == "coverageProbabilityXMLList"
        && point
            .result
            .as_ref()
            .and_then(Outcome::nominal_probability)
            .is_some_and(|percent| percent.shifted(-2).plain() == figure.text)
}

/// Version 0.1.0 gave a point's label and further texts as columns of their own.
fn is_text_column(figure: &Figure, point: &Point) -> bool {
    let mut texts = point
        .label
        .iter()
        .chain(point.extra.values())
        .map(|text| text.to_string().replace(char::is_whitespace, "\u{a0}"));
    figure.element == "charsXMLList" && texts.any(|text| quick_xml::escape::escape(&text) == figure.text)
}

fn says_the_same(attached: &Figure, fresh: &Figure, point: &Point) -> bool {
    let same_digits = || Decimal::parse(&attached.text).is_ok_and(|own| Decimal::parse(&fresh.text) == Ok(own));
    let same_unit = match (&attached.unit, &fresh.unit) {
        (Some(attached), Some(fresh)) if attached != fresh => is_same_unit(attached, fresh, point),
        (attached, fresh) => attached == fresh,
    };
    same_unit && (attached.text == fresh.text || same_digits())
}

/// Whether two spellings stand for one unit at this point.
fn is_same_unit(attached: &str, fresh: &str, point: &Point) -> bool {
    let names_both = |unit: &Unit| dcc::is_spelling_of(attached, unit) && dcc::is_spelling_of(fresh, unit);
    let of_figures = point.figures.values().filter_map(|figure| figure.unit.as_ref());
    let units: Vec<&Unit> = of_figures.chain(point.result.iter().map(|result| &result.unit)).collect();
    // Version 0.1.0 gave a difference of levels in dBm.
    let is_level = attached
        .strip_prefix('|')
        .is_some_and(|text| Unit::parse(text).is_ok_and(|unit| unit.level().is_some() && names_both(&unit)));
    // And a difference of temperatures in °C.
    let is_celsius = attached == r"\degreecelsius"
        && fresh == r"\kelvin"
        && units.iter().any(|unit| dcc::is_spelling_of(attached, unit));
    is_level || is_celsius || units.into_iter().any(names_both)
}

fn compare_facts(attached: &Contents, fresh: &Contents, findings: &mut Findings) {
    let mut at: HashMap<&str, Vec<&str>> = HashMap::new();
    fresh.facts.iter().for_each(|fact| at.entry(&fact.path).or_default().push(&fact.text));
    let anywhere: HashSet<&str> = fresh.facts.iter().map(|fact| fact.text.as_str()).collect();
    let mut seen = HashSet::new();
    for Fact { path, text } in attached.facts.iter().filter(|fact| seen.insert((&fact.path, &fact.text))) {
        let name = path.rsplit('/').next().unwrap_or_default();
        let own = at.get(path.as_str()).map_or(&[][..], Vec::as_slice);
        let is_wording = own.iter().any(|own| own.contains(ANY));
        let has_moved = own.is_empty() && anywhere.contains(text.as_str());
        if FORM.contains(&name) || is_wording || own.contains(&text.as_str()) || has_moved {
            continue;
        }
        match own.first() {
            None if name == "content" || findings.is_from_later_version() => {
                findings.not_compared(format!("parts of {DCC_NAME} that this version does not write"));
            }
            first => {
                findings.differs(name, DCC_NAME, &quoted(text), &first.map_or("nothing".into(), |own| quoted(own)))
            }
        }
    }
}

/// Summary values, coefficients and the verdicts on a whole series, in their order: two that changed places differ.
fn compare_derived(attached: &Contents, fresh: &Contents, findings: &mut Findings) {
    let is_derived = |fact: &&Fact| {
        let is_stated = ["/value", "/valueXMLList", "/valueExpandedMU", "/valueStandardMU", "/conformity"]
            .iter()
            .any(|end| fact.path.ends_with(end));
        is_stated
            && ["/results/", "/measurementResult/measurementMetaData/"].iter().any(|part| fact.path.contains(part))
    };
    let (attached, fresh) = (attached.facts.iter().filter(is_derived), fresh.facts.iter().filter(is_derived));
    let first = attached.zip(fresh).find(|(attached, fresh)| attached.text != fresh.text);
    if let Some((attached, fresh)) = first.filter(|_| !findings.has_mismatch()) {
        findings.differs("a value of a whole series", DCC_NAME, &quoted(&attached.text), &quoted(&fresh.text));
    }
}
