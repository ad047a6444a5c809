//! `measurementResults`: methods, standards, conditions, and each series as lists of equal length.

use super::xml::{Element, element, leaf};
use super::{Writer, units};
use crate::certificate::{Phrase, Piece, Point, ResultKind, Series, Stage, Text, Verdict, statements};
use crate::number::{Bound, Decimal, Named, Unit};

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

fn typed(element: Element, key: &str) -> Element {
    ref_type(key).into_iter().fold(element, |element, name| element.attribute("refType", name))
}

fn list<T: ToString>(name: &'static str, items: impl IntoIterator<Item = T>) -> Element {
    leaf(name, items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" "))
}

fn reals<'a>(values: impl Iterator<Item = (&'a Decimal, &'a Unit)>) -> Element {
    let (values, mut units): (Vec<&Decimal>, Vec<String>) =
        values.map(|(value, unit)| (value, units::d_si(unit))).unzip();
    if units.iter().all(|unit| *unit == units[0]) {
        units.truncate(1);
    }
    element("si:realListXMLList", [list("si:valueXMLList", values), list("si:unitXMLList", units)])
}

fn bound<'a>(point: &'a Point, side: &str) -> Option<&'a Bound> {
    let conformity = point.conformity.as_ref()?;
    if side == "lower" { conformity.lower.as_ref() } else { conformity.upper.as_ref() }
}

/// Points with the same columns can share a list.
fn same_shape(a: &Point, b: &Point) -> bool {
    let shape = |point: &Point| {
        let result = &point.result;
        (
            result.kind,
            result.uncertainty_kind,
            point.label.is_some(),
            ["lower", "upper"].map(|side| bound(point, side).is_some()),
        )
    };
    shape(a) == shape(b) && a.figures.keys().eq(b.figures.keys()) && a.extra.keys().eq(b.extra.keys())
}

impl Writer<'_> {
    pub(super) fn measurement_results(&self) -> Element {
        element(
            "dcc:measurementResults",
            self.certificate.series.iter().enumerate().map(|(index, series)| self.series(series, index)),
        )
    }

    fn series(&self, series: &Series, index: usize) -> Element {
        let title = || self.says("dcc:name", statements::title(series, index));
        let mut notes = statements::definitions(series);
        for (number, point) in (1..).zip(&series.points) {
            notes.extend(
                statements::footnotes(point, number).into_iter().map(|(_, note)| statements::at_point(number, note)),
            );
        }
        let rules = [statements::specification(series), statements::decision_rule(series)].concat();
        let declaration = self.says("dcc:declaration", Piece::joined(rules.into_iter().map(Piece::from), "; "));
        let lists = series.points.chunk_by(same_shape).map(|points| self.list(points, &declaration));
        let result = element("dcc:result", [title()])
            .with(self.sentences("dcc:description", notes))
            .with([element("dcc:data", lists)]);
        element("dcc:measurementResult", [title()])
            .with(series.remarks.iter().map(|remarks| self.text("dcc:description", remarks)))
            .with([self.methods(series)])
            .with(self.standards())
            .with([self.conditions(series), element("dcc:results", [result])])
    }

    fn methods(&self, series: &Series) -> Element {
        let own = &self.certificate.facts.method;
        let method =
            |key: &str, description: Option<Element>| Some(element("dcc:usedMethod", [self.name(key), description?]));
        let text = |text: &Option<Text>| text.as_ref().map(|text| self.text("dcc:description", text));
        element("dcc:usedMethods", method("method_procedure", text(&own.procedure)))
            .with(method("method_deviations", text(&own.deviations)))
            .with(method(
                "section_uncertainty",
                self.sentences(
                    "dcc:description",
                    [statements::coverage(series), statements::rounding(series)].concat(),
                ),
            ))
    }

    fn standards(&self) -> Option<Element> {
        let equipment = self.certificate.facts.standards.iter().map(|standard| {
            let valid_until = standard.valid_until.as_ref().map(|date| Text::Plain(date.value.to_string()));
            let identifications = element(
                "dcc:identifications",
                self.identification("calibrationLaboratory", "standards_id", &standard.id),
            )
            .with(self.identification("other", "standards_certificate", &standard.certificate))
            .with(self.identification("other", "standards_valid_until", &valid_until));
            element("dcc:measuringEquipment", [self.text("dcc:name", &standard.name)])
                .with(identifications.unless_empty())
        });
        element("dcc:measuringEquipments", equipment).unless_empty()
    }

    /// Conditions are text in a job, and stay text here.
    fn conditions(&self, series: &Series) -> Element {
        let ambient = self.certificate.facts.environment.iter().map(|(key, text)| {
            let is_ours = matches!(key.as_str(), "temperature" | "humidity" | "pressure");
            let name = if is_ours {
                self.name(&format!("environment_{key}"))
            } else {
                self.text("dcc:name", &Text::Plain(key.clone()))
            };
            typed(element("dcc:influenceCondition", [name, element("dcc:data", [self.text("dcc:text", text)])]), key)
        });
        let stage = series.stage.map(|stage| {
            let (key, status) = if stage == Stage::AsFound {
                ("stage_as_found", "beforeAdjustment")
            } else {
                ("stage_as_left", "afterAdjustment")
            };
            element(
                "dcc:influenceCondition",
                [
                    self.name(key),
                    leaf("dcc:status", status),
                    element("dcc:data", [self.says("dcc:text", Phrase::new(key))]),
                ],
            )
        });
        element("dcc:influenceConditions", ambient).with(stage)
    }

    /// `declaration` says what the verdicts are about.
    fn list(&self, points: &[Point], declaration: &Element) -> Element {
        let first = &points[0];
        // Entries of an XML list end at a space, so spaces within one become no-break spaces.
        let texts = |name: Element, text: &dyn Fn(&Point) -> Option<&Text>| {
            let entries =
                points.iter().filter_map(text).map(|text| text.to_string().replace(char::is_whitespace, "\u{a0}"));
            element("dcc:quantity", [name, list("dcc:charsXMLList", entries)])
        };
        let extras = first
            .extra
            .keys()
            .map(|key| texts(self.text("dcc:name", &Text::Plain(key.clone())), &|point| point.extra.get(key)));
        let figures = first.figures.keys().map(|key| {
            let values = points
                .iter()
                .filter_map(|point| point.figures.get(key))
                .filter_map(|figure| Some((&figure.value, figure.unit.as_ref()?)));
            typed(element("dcc:quantity", [self.name(&format!("column_{}", key.name())), reals(values)]), key.name())
        });
        // An error limit has no k and no probability, so it is a quantity of its own.
        let limit = first.result.uncertainty_kind.filter(|_| first.result.k.is_none()).map(|kind| {
            let values = points
                .iter()
                .filter_map(|point| Some((point.result.uncertainty.as_ref()?.decimal(), &point.result.unit)));
            element("dcc:quantity", [self.says("dcc:name", statements::uncertainty_name(kind)), reals(values)])
        });
        element(
            "dcc:list",
            first.label.as_ref().map(|_| texts(self.name("column_label"), &|point| point.label.as_ref())),
        )
        .with(extras)
        .with(figures)
        .with([self.result(points, declaration)])
        .with(limit)
    }

    fn result(&self, points: &[Point], declaration: &Element) -> Element {
        let (first, results) = (&points[0], || points.iter().map(|point| &point.result));
        let uncertainty = first.result.k.as_ref().map(|_| {
            element(
                "si:measurementUncertaintyUnivariateXMLList",
                [element(
                    "si:expandedMUXMLList",
                    [
                        list("si:valueExpandedMUXMLList", results().filter_map(|result| result.uncertainty.as_ref())),
                        list(
                            "si:coverageFactorXMLList",
                            results().filter_map(|result| Some(result.k.as_ref()?.plain())),
                        ),
                        list(
                            "si:coverageProbabilityXMLList",
                            results().filter_map(|result| Some(result.probability()?.shifted(-2).plain())),
                        ),
                    ],
                )],
            )
        });
        let values = reals(results().map(|result| (result.value.decimal(), &result.unit))).with(uncertainty);
        let conformity = first.verdict.map(|_| {
            let limits = ["lower", "upper"].into_iter().filter(|side| bound(first, side).is_some()).map(|side| {
                let values = points.iter().filter_map(|point| Some((&bound(point, side)?.value, &point.result.unit)));
                typed(element("dcc:quantity", [self.name(&format!("limit_{side}")), reals(values)]), side)
            });

            let verdicts =
                list("dcc:conformityXMLList", points.iter().filter_map(|point| point.verdict.map(conformity_name)));

            let data = element("dcc:metaData", [declaration.clone(), verdicts, element("dcc:data", limits)]);
            element("dcc:measurementMetaData", [data.attribute("refType", "basic_conformity")])
        });
        let key = match first.result.kind {
            ResultKind::Error | ResultKind::RelativeError => "error",
            ResultKind::Value => "measured",
            ResultKind::Correction | ResultKind::Hysteresis => "",
        };
        typed(
            element("dcc:quantity", [self.says("dcc:name", statements::result_name(&first.result)), values])
                .with(conformity),
            key,
        )
    }
}
