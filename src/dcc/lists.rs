//! The elements that results are made of.

use super::units::{self, Sense, ToSi};
use super::xml::{Element, element, leaf};
use crate::certificate::{Outcome, Verdict};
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
        "acceptance_lower" => "basic_acceptanceLimitLower",
        "acceptance_upper" => "basic_acceptanceLimitUpper",
        "temperature_least" => "basic_temperatureMin",
        "temperature_most" => "basic_temperatureMax",
        "humidity_least" => "basic_humidityRelativeMin",
        "humidity_most" => "basic_humidityRelativeMax",
        "recalibration" => "basic_recalibration",
        "standard" => "basic_standardUsed",
        "uncertainty" => "basic_uncertainty",
        "adjustment" => "basic_adjustment",
        "temperature" => "basic_temperature",
        "humidity" => "basic_humidityRelative",
        _ => return None,
    })
}

pub fn typed(element: Element, key: &str) -> Element {
    match ref_type(key) {
        Some(name) => element.attribute("refType", name),
        None => element,
    }
}

pub fn list<T: ToString>(name: &'static str, items: impl IntoIterator<Item = T>) -> Element {
    leaf(name, items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" "))
}

/// A number of a column, perhaps with its U.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub value: &'a Decimal,
    pub unit: &'a Unit,
    pub result: Option<&'a Outcome>,
}

impl<'a> From<(&'a Decimal, &'a Unit)> for Item<'a> {
    fn from((value, unit): (&'a Decimal, &'a Unit)) -> Self {
        Self { value, unit, result: None }
    }
}

/// One list or, where a unit is not the SI's, the same in SI units and beside it as typed.
pub fn reals<'a>(items: impl Iterator<Item = impl Into<Item<'a>>>, sense: Sense, labels: Option<Element>) -> Element {
    let items: Vec<Item> = items.map(Into::into).collect();
    let ways: Vec<Option<ToSi>> = items.iter().map(|item| ToSi::of(item.unit)).collect();
    let as_typed = real_list(&items, &|_| None, sense, labels.clone());
    if ways.iter().all(Option::is_none) {
        return as_typed;
    }
    element("si:hybrid", [real_list(&items, &|index| ways[index].as_ref(), sense, labels), as_typed])
}

fn real_list<'w>(
    items: &[Item],
    way: &dyn Fn(usize) -> Option<&'w ToSi>,
    sense: Sense,
    labels: Option<Element>,
) -> Element {
    let converted = |index: usize, number: &Decimal, sense: Sense| {
        way(index).map_or(number.clone(), |way| way.convert(number, sense))
    };
    let unit = |(index, item): (usize, &Item)| {
        units::d_si(&way(index).map_or_else(|| units::stated(item.unit, sense), |way| way.unit.clone()))
    };
    let mut units: Vec<String> = items.iter().enumerate().map(unit).collect();
    if units.iter().all(|unit| *unit == units[0]) {
        units.truncate(1);
    }
    let values = items.iter().enumerate().map(|(index, item)| converted(index, item.value, sense));
    let results = || {
        items
            .iter()
            .enumerate()
            .filter_map(|(index, item)| Some((index, item.result.filter(|result| result.k.is_some())?)))
    };
    let uncertainty = results().next().map(|_| {
        let expanded = results().filter_map(|(index, result)| {
            Some(converted(index, result.uncertainty.as_ref()?.decimal(), Sense::Difference))
        });
        let lists = [
            list("si:valueExpandedMUXMLList", expanded),
            list("si:coverageFactorXMLList", results().filter_map(|(_, result)| Some(result.k.as_ref()?.plain()))),
            list(
                "si:coverageProbabilityXMLList",
                results().filter_map(|(_, result)| Some(result.probability()?.shifted(-2).plain())),
            ),
        ];
        element("si:measurementUncertaintyUnivariateXMLList", [element("si:expandedMUXMLList", lists)])
    });
    element("si:realListXMLList", labels)
        .with([list("si:valueXMLList", values), list("si:unitXMLList", units)])
        .with(uncertainty)
}

/// One number, likewise. `uncertainty` makes its element from a way to convert a difference.
pub fn real(
    value: &Decimal,
    unit: &Unit,
    sense: Sense,
    uncertainty: impl Fn(&dyn Fn(&Decimal) -> Decimal) -> Option<Element>,
) -> Element {
    let one = |way: Option<&ToSi>| {
        let converted = |number: &Decimal, sense: Sense| way.map_or(number.clone(), |way| way.convert(number, sense));
        let unit = way.map_or_else(|| units::stated(unit, sense), |way| way.unit.clone());
        let uncertainty = uncertainty(&|number| converted(number, Sense::Difference));
        element("si:real", [leaf("si:value", converted(value, sense)), leaf("si:unit", units::d_si(&unit))])
            .with(uncertainty.map(|inner| element("si:measurementUncertaintyUnivariate", [inner])))
    };
    ToSi::of(unit).map_or_else(|| one(None), |way| element("si:hybrid", [one(Some(&way)), one(None)]))
}

/// Entries of an XML list end at a space, so spaces within one become no-break spaces.
pub fn entry(text: &str) -> String {
    text.replace(char::is_whitespace, "\u{a0}")
}

pub fn texts(name: Element, entries: impl Iterator<Item = String>) -> Element {
    element("dcc:quantity", [name, list("dcc:charsXMLList", entries.map(|text| entry(&text)))])
}
