//! What a procedure adds to the results: quantities, summary values, criteria, classes, fits, checks and figures.

use super::Writer;
use super::lists::{conformity_name, list, real, reals, texts};
use super::units::Sense;
use super::xml::{Element, element, leaf};
use crate::certificate::{
    Criterion, Figure, Fit, LookedUp, Phrase, Picture, Piece, Point, Series, Stated, Verdict, statements,
};
use crate::number::{Decimal, Named, Unit};

fn unit(figure: &Figure) -> Unit {
    figure.unit.clone().unwrap_or_else(Unit::one)
}

fn sense(is_temperature_difference: bool) -> Sense {
    if is_temperature_difference { Sense::Difference } else { Sense::Value }
}

impl Writer<'_> {
    /// One figure for each point. D-SI has no form for a bound, so those are text.
    pub(super) fn column(&self, name: Element, figures: &[&Figure], sense: Sense) -> Element {
        self.labelled_column(name, figures, sense, None)
    }

    pub(super) fn labelled_column(
        &self,
        name: Element,
        figures: &[&Figure],
        sense: Sense,
        labels: Option<Element>,
    ) -> Element {
        if figures.iter().any(|figure| figure.bound.is_some()) {
            let written = |figure: &&Figure| {
                format!("{} {} {}", figure.bound.map_or("", Named::name), figure.value, unit(figure))
            };
            return texts(name, figures.iter().map(written));
        }
        let units: Vec<Unit> = figures.iter().map(|figure| unit(figure)).collect();
        element("dcc:quantity", [name, reals(figures.iter().map(|figure| &figure.value).zip(&units), sense, labels)])
    }

    /// The points are of one shape. A list has a column for each of its places.
    pub(super) fn quantities(&self, points: &[Point]) -> Vec<Element> {
        let mut columns = Vec::new();
        for (name, first) in points[0].quantities.iter().filter(|(_, first)| first.show) {
            for index in 0..first.figures.len() {
                let number = first.is_list.then(|| Piece::Literal(format!(" {}", index + 1)));
                let title = Piece::Sequence([first.title(name)].into_iter().chain(number).collect());
                let figures: Vec<&Figure> =
                    points.iter().filter_map(|point| point.quantities.get(name)?.figures.get(index)).collect();
                columns.push(self.column(
                    self.says("dcc:name", title),
                    &figures,
                    sense(first.is_temperature_difference),
                ));
            }
        }
        let class = |point: &Point| point.classified.class.as_ref().map_or("–".into(), ToString::to_string);
        columns.extend(
            points[0].classified.is_judged.then(|| texts(self.name("heading_class"), points.iter().map(class))),
        );
        columns
    }

    fn judged(&self, declaration: Piece, verdicts: Element) -> Element {
        element("dcc:metaData", [self.says("dcc:declaration", declaration), verdicts])
            .attribute("refType", "basic_conformity")
    }

    pub(super) fn criteria_of_points(&self, points: &[Point]) -> Vec<Element> {
        let judged = points[0].criteria.iter().enumerate().filter(|(_, criterion)| criterion.verdict.is_some());
        let statement = |(index, criterion): (usize, &Criterion)| {
            let verdicts = points.iter().filter_map(|point| point.criteria[index].verdict.map(conformity_name));
            self.judged(statements::criterion(criterion), list("dcc:conformityXMLList", verdicts))
        };
        judged.map(statement).collect()
    }

    pub(super) fn criteria_of_series(&self, series: &Series) -> Option<Element> {
        let statement =
            |criterion: &Criterion| {
                Some(self.judged(
                    statements::criterion(criterion),
                    leaf("dcc:conformity", conformity_name(criterion.verdict?)),
                ))
            };
        element("dcc:measurementMetaData", series.criteria.iter().filter_map(statement)).unless_empty()
    }

    fn titled(&self, title: impl Into<Piece>, data: impl IntoIterator<Item = Element>) -> Element {
        element("dcc:result", [self.says("dcc:name", title), element("dcc:data", data)])
    }

    pub(super) fn derived_results(&self, series: &Series) -> Vec<Element> {
        let shown = series.summary.iter().filter(|(_, value)| value.show);
        let summary =
            shown.map(|(name, value)| self.titled(value.title(name), [self.summary_value(value.title(name), value)]));
        let class = statements::class(&series.classified)
            .map(|class| self.titled(Phrase::new("heading_class"), [self.says("dcc:text", class)]));
        let fit = series.fit.iter().flat_map(|fit| self.fit(fit));
        summary.chain(class).chain(fit).chain(series.figures.iter().map(|picture| self.picture(picture))).collect()
    }

    fn summary_value(&self, title: Piece, value: &Stated) -> Element {
        let (name, sense) = (self.says("dcc:name", title), sense(value.is_temperature_difference));
        let Some(figure) = value.single().filter(|figure| figure.bound.is_none()) else {
            return self.column(name, &Vec::from_iter(&value.figures), sense);
        };
        let uncertainty = |converted: &dyn Fn(&Decimal) -> Decimal| {
            let u = value.uncertainty.as_ref()?;
            let parts = [leaf("si:valueExpandedMU", converted(&u.expanded)), leaf("si:coverageFactor", u.k.plain())];
            let probability =
                u.probability.iter().map(|percent| leaf("si:coverageProbability", percent.shifted(-2).plain()));
            Some(element("si:expandedMU", parts).with(probability))
        };
        element("dcc:quantity", [name, real(&figure.value, &unit(figure), sense, uncertainty)])
    }

    fn fit(&self, fit: &Fit) -> Vec<Element> {
        let coefficients = fit.coefficients.iter().map(|coefficient| {
            let sense = sense(coefficient.is_temperature_difference);
            let value = real(&coefficient.printed.value, &unit(&coefficient.printed), sense, |converted| {
                Some(element(
                    "si:standardMU",
                    [leaf("si:valueStandardMU", converted(&coefficient.printed_uncertainty.value))],
                ))
            });
            element("dcc:quantity", [self.says("dcc:name", coefficient.symbol.as_str()), value])
        });
        let description = Piece::Sequence(vec![fit.equation.clone(), ". ".into(), statements::fit_method(fit).into()]);
        let head = [self.says("dcc:name", statements::fit_title(fit)), self.says("dcc:description", description)];
        let curve = element("dcc:result", head).with([element("dcc:data", coefficients)]);
        let look_up = fit.x.clone().filter(|_| !fit.table.is_empty()).map(|x| {
            let column = |name: Element, sense: Sense, figure: fn(&LookedUp) -> &Figure| {
                self.column(name, &Vec::from_iter(fit.table.iter().map(figure)), sense)
            };
            let columns = [
                column(self.says("dcc:name", x), Sense::Value, |row| &row.x),
                column(self.name("name_fitted"), sense(fit.is_temperature_difference), |row| &row.fitted),
                column(self.name("column_standard"), Sense::Difference, |row| &row.standard_uncertainty),
            ];
            self.titled(Phrase::new("section_look_up"), columns)
        });
        [curve].into_iter().chain(look_up).collect()
    }

    /// The picture itself is on the pages.
    fn picture(&self, picture: &Picture) -> Element {
        self.titled(&picture.caption, [self.says("dcc:text", picture.file.as_str())])
    }

    /// The checks, and the figures of the job as a whole.
    pub(super) fn further_results(&self) -> Option<Element> {
        let facts = &self.certificate.facts;
        let checks = facts.checks.iter().map(|check| {
            let outcome =
                self.says("dcc:text", statements::verdict_or(Verdict::of_check(check), "verdict_not_applicable"));
            let remarks = check.remarks.iter().map(|remarks| self.text("dcc:description", remarks));
            element("dcc:result", [self.text("dcc:name", &check.name)])
                .with(remarks)
                .with([element("dcc:data", [outcome])])
        });
        let results = element("dcc:results", checks)
            .with(facts.figures.iter().map(|picture| self.picture(picture)))
            .unless_empty()?;
        let verdicts = facts.checks.iter().filter_map(|check| {
            Some(self.judged((&check.name).into(), leaf("dcc:conformity", conformity_name(Verdict::of_check(check)?))))
        });
        let name = self.name(if facts.checks.is_empty() { "section_results" } else { "section_checks" });
        let parts = [name, self.methods(Vec::new()), self.conditions(None), results];
        Some(element("dcc:measurementResult", parts).with(element("dcc:measurementMetaData", verdicts).unless_empty()))
    }
}
