//! `measurementResults`: methods, standards, conditions, and each series as lists of equal length.

use super::Writer;
use super::lists::{conformity_name, list, reals, texts, typed};
use super::xml::{Element, element, leaf};
use crate::certificate::{Figure, Outcome, Phrase, Piece, Point, ResultKind, Series, Stage, Text, statements};
use crate::number::{Bound, Named};

fn bound<'a>(point: &'a Point, side: &str) -> Option<&'a Bound> {
    let conformity = point.conformity.as_ref()?;
    if side == "lower" { conformity.lower.as_ref() } else { conformity.upper.as_ref() }
}

/// Points with the same columns can share a list.
fn same_shape(a: &Point, b: &Point) -> bool {
    let shape = |point: &Point| {
        let quantities = point
            .quantities
            .iter()
            .map(|(name, own)| (name.clone(), own.figures.len(), own.figures[0].bound.is_some()));
        (
            point.result.as_ref().map(|result| (result.kind, result.uncertainty_kind)),
            [point.label.is_some(), point.verdict_by_limits.is_some(), point.classified.is_judged],
            ["lower", "upper"].map(|side| bound(point, side).is_some()),
            point.figures.iter().map(|(key, figure)| (*key, figure.bound.is_some())).collect::<Vec<_>>(),
            quantities.collect::<Vec<_>>(),
            point.criteria.iter().map(|criterion| criterion.verdict.is_some()).collect::<Vec<_>>(),
        )
    };
    shape(a) == shape(b) && a.extra.keys().eq(b.extra.keys())
}

impl Writer<'_> {
    pub(super) fn measurement_results(&self) -> Element {
        element(
            "dcc:measurementResults",
            self.certificate.series.iter().enumerate().map(|(index, series)| self.series(series, index)),
        )
        .with(self.further_results())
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
        let of_points = element("dcc:data", lists).unless_empty();
        let result = of_points
            .map(|data| element("dcc:result", [title()]).with(self.sentences("dcc:description", notes)).with([data]));
        let mut results: Vec<Element> = result.into_iter().chain(self.derived_results(series)).collect();
        if results.is_empty() {
            results.push(element("dcc:result", [title(), element("dcc:data", [self.says("dcc:text", "")])]));
        }
        element("dcc:measurementResult", [title()])
            .with(series.remarks.iter().map(|remarks| self.text("dcc:description", remarks)))
            .with([self.methods([statements::coverage(series), statements::rounding(series)].concat())])
            .with(self.standards())
            .with([self.conditions(series.stage), element("dcc:results", results)])
            .with(self.criteria_of_series(series))
    }

    pub(super) fn methods(&self, of_uncertainty: Vec<Phrase>) -> Element {
        let own = &self.certificate.facts.method;
        let method =
            |key: &str, description: Option<Element>| Some(element("dcc:usedMethod", [self.name(key), description?]));
        let text = |text: &Option<Text>| text.as_ref().map(|text| self.text("dcc:description", text));
        element("dcc:usedMethods", method("method_procedure", text(&own.procedure)))
            .with(method("method_deviations", text(&own.deviations)))
            .with(method("section_uncertainty", self.sentences("dcc:description", of_uncertainty)))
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
    pub(super) fn conditions(&self, stage: Option<Stage>) -> Element {
        let ambient = self.certificate.facts.environment.iter().map(|(key, text)| {
            let is_ours = matches!(key.as_str(), "temperature" | "humidity" | "pressure");
            let name = if is_ours {
                self.name(&format!("environment_{key}"))
            } else {
                self.text("dcc:name", &Text::Plain(key.clone()))
            };
            typed(element("dcc:influenceCondition", [name, element("dcc:data", [self.text("dcc:text", text)])]), key)
        });
        let stage = stage.map(|stage| {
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
        let words = |name: Element, text: &dyn Fn(&Point) -> Option<&Text>| {
            texts(name, points.iter().filter_map(text).map(Text::to_string))
        };
        let label = first.label.as_ref().map(|_| words(self.name("column_label"), &|point| point.label.as_ref()));
        let extras = first
            .extra
            .keys()
            .map(|key| words(self.text("dcc:name", &Text::Plain(key.clone())), &|point| point.extra.get(key)));
        let figures = first.figures.keys().map(|key| {
            let figures: Vec<&Figure> = points.iter().filter_map(|point| point.figures.get(key)).collect();
            let column = self.column(self.name(&format!("column_{}", key.name())), &figures);
            if figures[0].bound.is_some() { column } else { typed(column, key.name()) }
        });
        let results: Vec<&Outcome> = points.iter().filter_map(|point| point.result.as_ref()).collect();
        // An error limit has no k and no probability, so it is a quantity of its own.
        let limit =
            results.first().filter(|first| first.k.is_none()).and_then(|first| first.uncertainty_kind).map(|kind| {
                let values =
                    results.iter().filter_map(|result| Some((result.uncertainty.as_ref()?.decimal(), &result.unit)));
                element("dcc:quantity", [self.says("dcc:name", statements::uncertainty_name(kind)), reals(values)])
            });
        // A bound has no result that its verdict could stand with.
        let conformity = self.conformity(points, declaration);
        let (of_result, of_list) = if results.is_empty() { (None, conformity) } else { (conformity, None) };
        let result = (!results.is_empty()).then(|| self.result(&results, of_result));
        element("dcc:list", label)
            .with(extras)
            .with(figures)
            .with(result)
            .with(limit)
            .with(self.quantities(points))
            .with(element("dcc:measurementMetaData", of_list).with(self.criteria_of_points(points)).unless_empty())
    }

    fn conformity(&self, points: &[Point], declaration: &Element) -> Option<Element> {
        points[0].verdict_by_limits?;
        let limits = ["lower", "upper"].into_iter().filter(|side| bound(&points[0], side).is_some()).map(|side| {
            let values =
                points.iter().filter_map(|point| Some((&bound(point, side)?.value, &point.conformity.as_ref()?.unit)));
            typed(element("dcc:quantity", [self.name(&format!("limit_{side}")), reals(values)]), side)
        });
        let verdicts = points.iter().filter_map(|point| point.verdict_by_limits.map(conformity_name));
        let parts = [declaration.clone(), list("dcc:conformityXMLList", verdicts), element("dcc:data", limits)];
        Some(element("dcc:metaData", parts).attribute("refType", "basic_conformity"))
    }

    fn result(&self, results: &[&Outcome], conformity: Option<Element>) -> Element {
        let (first, results) = (results[0], || results.iter());
        let uncertainty = first.k.as_ref().map(|_| {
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
        let conformity = element("dcc:measurementMetaData", conformity).unless_empty();
        let key = match first.kind {
            ResultKind::Error | ResultKind::RelativeError => "error",
            ResultKind::Value => "measured",
            ResultKind::Correction | ResultKind::Hysteresis => "",
        };
        typed(
            element("dcc:quantity", [self.says("dcc:name", statements::result_name(first)), values]).with(conformity),
            key,
        )
    }
}
