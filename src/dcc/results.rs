//! `measurementResults`: methods, standards, conditions, and each series as lists of equal length.

use super::Writer;
use super::lists::{Item, conformity_name, entry, list, reals, texts, typed};
use super::units::Sense;
use super::xml::{Element, element};
use crate::certificate::{Figure, FigureKey, Outcome, Phrase, Piece, Point, ResultKind, Series, Text, statements};
use crate::number::{Bound, Decimal, Named, Quantity, Unit};

/// Which of a point's two limits.
#[derive(Clone, Copy)]
enum Edge {
    Lower,
    Upper,
}

impl Edge {
    const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    fn key(self) -> &'static str {
        match self {
            Self::Lower => "lower",
            Self::Upper => "upper",
        }
    }
}

fn bound(point: &Point, edge: Edge) -> Option<&Bound> {
    let conformity = point.conformity.as_ref()?;
    match edge {
        Edge::Lower => conformity.lower.as_ref(),
        Edge::Upper => conformity.upper.as_ref(),
    }
}

/// From the printed U, so that a reader of the DCC gets the same.
fn guard_band(point: &Point) -> Option<Decimal> {
    let conformity = point.conformity.as_ref()?;
    let times_u =
        || Some(conformity.guard_band.as_ref()?.times(point.result.as_ref()?.uncertainty.as_ref()?.decimal()));
    conformity.guard_band_size.clone().or_else(times_u)
}

fn acceptance_limit(point: &Point, edge: Edge) -> Option<Decimal> {
    let band = guard_band(point)?;
    let inwards = match edge {
        Edge::Lower => band,
        Edge::Upper => band.negated(),
    };
    Some(bound(point, edge)?.value.plus(&inwards))
}

/// A bound has no result, and is of the measured value.
fn sense(result: Option<&Outcome>, point: &Point) -> Sense {
    let is_value = result.map_or(point.base().is_none(), |result| result.kind == ResultKind::Value);
    if is_value { Sense::Value } else { Sense::Difference }
}

/// A further column whose every cell is a number with a known unit, such as a range of `10 V`.
fn as_figures(points: &[Point], key: &str) -> Option<Vec<Figure>> {
    let figure = |point: &Point| {
        let text = point.extra.get(key)?.to_string();
        let quantity =
            Quantity::parse(&text).ok().filter(|quantity| quantity.unit.as_ref().is_some_and(Unit::is_known))?;
        // `1.000 Hz` may be a thousand.
        (quantity.number.place() != -3).then(|| Figure::typed(quantity.number, quantity.unit.as_ref()))
    };
    points.iter().map(figure).collect()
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
            [
                point.label.is_some(),
                point.verdict_by_limits.is_some(),
                point.classified.is_judged,
                guard_band(point).is_some(),
            ],
            point.statistics.as_ref().map(|statistics| statistics.s.is_some()),
            Edge::BOTH.map(|edge| bound(point, edge).is_some()),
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
            .with(
                method("section_uncertainty", self.sentences("dcc:description", of_uncertainty))
                    .map(|method| typed(method, "uncertainty")),
            )
    }

    /// `declaration` says what the verdicts are about.
    fn list(&self, points: &[Point], declaration: &Element) -> Element {
        let first = &points[0];
        let extras: Vec<(&String, Option<Vec<Figure>>)> =
            first.extra.keys().map(|key| (key, as_figures(points, key))).collect();
        let label = |point: &Point| {
            let texts = extras
                .iter()
                .filter(|(_, figures)| figures.is_none())
                .filter_map(|(key, _)| Some(format!("{key}={}", point.extra.get(*key)?)));
            point.label.iter().map(Text::to_string).chain(texts).collect::<Vec<_>>().join(";")
        };
        // They go with the first column of numbers, since some readers take every column for one.
        let labels = (!label(first).is_empty())
            .then(|| list("si:labelXMLList", points.iter().map(|point| entry(&label(point)))));
        let labelled = first.figures.iter().find(|(_, figure)| figure.bound.is_none()).map(|(key, _)| *key);
        let labels_of_result = labels.clone().filter(|_| labelled.is_none());
        let label = labels_of_result
            .as_ref()
            .filter(|_| first.result.is_none())
            .map(|_| texts(self.name("column_label"), points.iter().map(label)));
        let extras = extras.iter().filter_map(|(key, figures)| {
            Some(self.column(
                self.text("dcc:name", &Text::Plain((*key).clone())),
                &Vec::from_iter(figures.as_ref()?),
                Sense::Value,
            ))
        });
        let figures = first.figures.keys().map(|key| {
            let figures: Vec<&Figure> = points.iter().filter_map(|point| point.figures.get(key)).collect();
            let is_difference =
                matches!(key, FigureKey::Hysteresis | FigureKey::KnownCorrection | FigureKey::ReferenceCorrection);
            let (sense, labels) = (
                if is_difference { Sense::Difference } else { Sense::Value },
                labels.clone().filter(|_| labelled == Some(*key)),
            );
            let column = self.labelled_column(self.name(&format!("column_{}", key.name())), &figures, sense, labels);
            if figures[0].bound.is_some() { column } else { typed(column, key.name()) }
        });
        let results: Vec<&Outcome> = points.iter().filter_map(|point| point.result.as_ref()).collect();
        // An error limit has no k and no probability, so it is a quantity of its own.
        let limit =
            results.first().filter(|first| first.k.is_none()).and_then(|first| first.uncertainty_kind).map(|kind| {
                let values =
                    results.iter().filter_map(|result| Some((result.uncertainty.as_ref()?.decimal(), &result.unit)));
                element(
                    "dcc:quantity",
                    [self.says("dcc:name", statements::uncertainty_name(kind)), reals(values, Sense::Difference, None)],
                )
            });
        // A bound has no result that its verdict could stand with.
        let conformity = self.conformity(points, declaration);
        let (of_result, of_list) = if results.is_empty() { (None, conformity) } else { (conformity, None) };
        let result = (!results.is_empty())
            .then(|| self.result(&results, sense(first.result.as_ref(), first), labels_of_result, of_result));
        element("dcc:list", label)
            .with(extras)
            .with(figures)
            .with(result)
            .with(limit)
            .with(self.statistics(points))
            .with(self.quantities(points))
            .with(element("dcc:measurementMetaData", of_list).with(self.criteria_of_points(points)).unless_empty())
    }

    fn conformity(&self, points: &[Point], declaration: &Element) -> Option<Element> {
        points[0].verdict_by_limits?;
        let sense = sense(points[0].result.as_ref(), &points[0]);
        let column = |key: &str, limit: &dyn Fn(&Point) -> Option<Decimal>| {
            let values: Vec<Decimal> = points.iter().map(limit).collect::<Option<_>>()?;
            let units = points.iter().filter_map(|point| Some(&point.conformity.as_ref()?.unit));
            Some(typed(
                element(
                    "dcc:quantity",
                    [self.name(&format!("limit_{key}")), reals(values.iter().zip(units), sense, None)],
                ),
                key,
            ))
        };
        let tolerance = Edge::BOTH.map(|edge| column(edge.key(), &|point| Some(bound(point, edge)?.value.clone())));
        let acceptance = Edge::BOTH
            .map(|edge| column(&format!("acceptance_{}", edge.key()), &|point| acceptance_limit(point, edge)));
        let limits = tolerance.into_iter().chain(acceptance).flatten();
        let verdicts = points.iter().filter_map(|point| point.verdict_by_limits.map(conformity_name));
        let parts = [declaration.clone(), list("dcc:conformityXMLList", verdicts), element("dcc:data", limits)];
        Some(element("dcc:metaData", parts).attribute("refType", "basic_conformity"))
    }

    /// n and s.
    fn statistics(&self, points: &[Point]) -> Vec<Element> {
        let all = || points.iter().filter_map(|point| point.statistics.as_ref());
        let counts: Vec<Figure> = all().map(|own| Figure::typed(Decimal::new(own.n, 0), None)).collect();
        let columns = [
            ("statistics_n", Vec::from_iter(&counts)),
            ("statistics_s", all().filter_map(|own| own.s.as_ref()).collect()),
        ];
        let filled = columns.into_iter().filter(|(_, figures)| !figures.is_empty());
        filled.map(|(key, figures)| self.labelled_column(self.name(key), &figures, Sense::Difference, None)).collect()
    }

    fn result(
        &self,
        results: &[&Outcome],
        sense: Sense,
        labels: Option<Element>,
        conformity: Option<Element>,
    ) -> Element {
        let items = results.iter().map(|result| Item {
            value: result.value.decimal(),
            unit: &result.unit,
            result: Some(result),
        });
        let (first, values) = (results[0], reals(items, sense, labels));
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
