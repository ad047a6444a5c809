//! The elements that results are made of.

use super::units;
use super::xml::{Element, element, leaf};
use crate::certificate::Verdict;
use crate::number::{Decimal, Unit};

pub fn conformity_name(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Pass => "pass",
        Verdict::ConditionalPass => "conditionalPass",
        Verdict::ConditionalFail => "conditionalFail",
        Verdict::Fail => "fail",
    }
}

/// Only the `refType`s of PTB's own examples are used.
fn ref_type(key: &str) -> Option<&'static str> {
    Some(match key {
        "reference" => "basic_referenceValue",
        "indication" | "measured" => "basic_measuredValue",
        "error" => "basic_measurementError",
        "lower" => "basic_toleranceLimitLower",
        "upper" => "basic_toleranceLimitUpper",
        "temperature" => "basic_temperature",
        "humidity" => "basic_humidityRelative",
        _ => return None,
    })
}

pub fn typed(element: Element, key: &str) -> Element {
    ref_type(key).into_iter().fold(element, |element, name| element.attribute("refType", name))
}

pub fn list<T: ToString>(name: &'static str, items: impl IntoIterator<Item = T>) -> Element {
    leaf(name, items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" "))
}

pub fn reals<'a>(values: impl Iterator<Item = (&'a Decimal, &'a Unit)>) -> Element {
    let (values, mut units): (Vec<&Decimal>, Vec<String>) =
        values.map(|(value, unit)| (value, units::d_si(unit))).unzip();
    if units.iter().all(|unit| *unit == units[0]) {
        units.truncate(1);
    }
    element("si:realListXMLList", [list("si:valueXMLList", values), list("si:unitXMLList", units)])
}

/// Entries of an XML list end at a space, so spaces within one become no-break spaces.
pub fn texts(name: Element, entries: impl Iterator<Item = String>) -> Element {
    element(
        "dcc:quantity",
        [name, list("dcc:charsXMLList", entries.map(|text| text.replace(char::is_whitespace, "\u{a0}")))],
    )
}
