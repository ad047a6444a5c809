//! A series' errors against its reference values, as coordinates that a template only has to draw.

use serde::Serialize;

use super::axis::{Axis, Tick};
use super::typography;
use super::words::Words;
use crate::certificate::{Figure, Outcome, Phrase, Piece, Point, ResultKind, Series, Verdict, statements};
use crate::number::{Bound, Decimal, Named, Rational, Unit};

const MIN_POINTS: usize = 3;
/// Where one point's band is this many times another's, the small ones would vanish on a common scale.
const UNEVEN: f64 = 50.0;

/// Coordinates run from 0 to 100, left to right and bottom to top.
#[derive(Serialize)]
pub struct Plot {
    pub description: String,
    pub x_label: String,
    pub y_label: String,
    /// What the dots are, if they are not results with their uncertainties.
    pub legend: Option<String>,
    pub x_ticks: Vec<Tick>,
    pub y_ticks: Vec<Tick>,
    pub zero: f64,
    pub marks: Vec<Mark>,
    /// Lines through the limits, each a list of x and y.
    pub limits: Vec<Vec<[f64; 2]>>,
    pub has_failing: bool,
}

#[derive(Serialize)]
pub struct Mark {
    pub x: f64,
    pub y: f64,
    pub low: f64,
    pub high: f64,
    pub failing: bool,
}

/// A point in the units of its group's first.
struct Datum<'a> {
    point: &'a Point,
    result: &'a Outcome,
    base: &'a Figure,
    x: f64,
    y: f64,
    u: f64,
    limits: [Option<f64>; 2],
}

impl<'a> Datum<'a> {
    /// `None` if the point is not of the same kind and quantity as `first`.
    fn of(point: &'a Point, first: &Point) -> Option<Self> {
        let (base, result, first_result) = (point.base()?.1, point.result.as_ref()?, first.result.as_ref()?);
        let factor = |from: &Unit, to: &Unit| Some(from.factor_to(to).ok()?.to_f64().value());
        let in_unit = |unit: &Unit| base.unit.as_ref()?.convert(&base.value.to_rational(), unit).ok();
        let x = in_unit(first.base()?.1.unit.as_ref()?)?.to_f64().value();
        let scale = factor(&result.unit, &first_result.unit).filter(|_| result.kind == first_result.kind)?;
        // A value is plotted as its distance from the nominal value.
        let centre = if result.kind == ResultKind::Value { in_unit(&result.unit)? } else { Rational::ZERO };
        let height = |value: &Decimal| (value.to_rational() - &centre).to_f64().value() * scale;
        let limit = |bound: &Option<Bound>| Some(height(&bound.as_ref()?.value));
        Some(Self {
            point,
            result,
            base,
            x,
            y: height(result.value.decimal()),
            u: result.uncertainty.as_ref().map_or(0.0, |u| u.decimal().to_f64() * scale),
            limits: point
                .conformity
                .as_ref()
                .map_or([None; 2], |conformity| [limit(&conformity.lower), limit(&conformity.upper)]),
        })
    }

    fn extent(&self) -> impl Iterator<Item = f64> {
        [self.y - self.u, self.y + self.u].into_iter().chain(self.limits.into_iter().flatten())
    }

    fn band(&self) -> f64 {
        self.extent().map(f64::abs).fold(0.0, f64::max)
    }

    fn tolerance(&self) -> Option<f64> {
        self.point.conformity.as_ref()?.tolerance.as_ref().and(self.limits[1]).filter(|size| *size > 0.0)
    }

    fn divide(&mut self, divisor: f64) {
        (self.y, self.u, self.limits) =
            (self.y / divisor, self.u / divisor, self.limits.map(|limit| limit.map(|limit| limit / divisor)));
    }
}

/// One plot for each quantity that has three points or more.
pub fn plots(series: &Series, title: &Piece, words: Words) -> Vec<Plot> {
    let mut groups: Vec<Vec<Datum>> = Vec::new();
    for point in series.points.iter().filter(|point| point.plot) {
        match groups.iter_mut().find_map(|group| Some((Datum::of(point, group[0].point)?, group))) {
            Some((datum, group)) => group.push(datum),
            None => groups.extend(Datum::of(point, point).map(|datum| vec![datum])),
        }
    }
    groups.into_iter().filter(|group| group.len() >= MIN_POINTS).map(|group| plot(group, title, words)).collect()
}

fn unevenness(bands: impl Iterator<Item = f64> + Clone) -> f64 {
    bands.clone().fold(0.0, f64::max) / bands.filter(|band| *band > 0.0).fold(f64::INFINITY, f64::min)
}

pub fn with_unit(name: impl Into<Piece>, unit: Option<&Unit>, words: Words) -> String {
    let unit = unit.filter(|unit| unit.text() != "1").map(|unit| format!(" ({unit})")).unwrap_or_default();
    words.lines(name).join(" / ") + &unit
}

/// Puts the results on a scale on which all can be seen, and returns its label.
fn rescale(data: &mut [Datum], name: Phrase, words: Words) -> String {
    let (unit, is_relative) = (data[0].result.unit.clone(), data[0].result.kind == ResultKind::RelativeError);
    let uneven = unevenness(data.iter().map(Datum::band));
    if uneven >= UNEVEN && data.iter().all(|datum| datum.tolerance().is_some()) {
        data.iter_mut().for_each(|datum| datum.divide(datum.tolerance().unwrap_or(1.0) / 100.0));
        return with_unit(Phrase::new("plot_of_tolerance").with("result", name), None, words);
    }
    let shift =
        data[0].base.unit.as_ref().and_then(|own| own.shift_to(&unit)).filter(|_| !is_relative && uneven >= UNEVEN);
    if let Some(shift) = shift.filter(|_| {
        data.iter().all(|datum| datum.x != 0.0)
            && unevenness(data.iter().map(|datum| datum.band() / datum.x.abs())) < uneven
    }) {
        data.iter_mut().for_each(|datum| datum.divide(datum.x.abs() * 10f64.powi(shift) / 100.0));
        return with_unit(Phrase::new("plot_relative").with("result", name), None, words);
    }
    // A smaller prefix spares the ticks their leading zeros.
    let largest = data.iter().map(Datum::band).fold(0.0, f64::max);
    let smaller = (largest > 0.0 && largest < 0.01)
        .then(|| unit.with_larger_prefix(largest.log10().floor() as i32 - 1))
        .flatten();
    let (unit, shift) = smaller.unwrap_or((unit, 0));
    data.iter_mut().for_each(|datum| datum.divide(10f64.powi(shift)));
    with_unit(name, Some(&unit), words)
}

fn plot(mut data: Vec<Datum>, title: &Piece, words: Words) -> Plot {
    let (first, mark) = (data[0].point, words.decimal_mark());
    let name = if data[0].result.kind == ResultKind::Value {
        Phrase::new("column_error")
    } else {
        statements::result_name(data[0].result)
    };
    let reference = Phrase::of("column", first.base().map_or("reference", |(key, _)| key.name()));
    let y_label = rescale(&mut data, name.clone(), words);
    let (low, high) =
        data.iter().flat_map(Datum::extent).fold((0.0, 0.0), |(low, high): (f64, f64), y| (low.min(y), high.max(y)));
    let y_axis = Axis::linear(low, high, 6, mark);

    // Where units are mixed, the axis takes that of the largest value, and evenly spaced ticks name their own.
    let largest = data.iter().max_by(|a, b| a.x.abs().total_cmp(&b.x.abs())).map_or(data[0].base, |datum| datum.base);
    // An angle in degrees, minutes and seconds is drawn in degrees.
    let x_unit = largest.unit.as_ref().map(|unit| unit.sexagesimal_fields().map_or(unit.clone(), |_| Unit::new("°")));
    let on_axis = |base: &Figure| {
        Some(base.unit.as_ref()?.convert(&base.value.to_rational(), x_unit.as_ref()?).ok()?.to_f64().value())
    };
    let values: Vec<f64> = data.iter().map(|datum| on_axis(datum.base).unwrap_or(datum.x)).collect();
    let label = |index: usize| {
        let numeral = typography::figure(data[index].base, mark);
        if data.iter().all(|datum| datum.base.unit == largest.unit) { numeral.text() } else { numeral.with_unit() }
    };
    let (x_axis, places) = Axis::horizontal(&values, mark, label);

    let marks: Vec<Mark> = data
        .iter()
        .zip(&places)
        .map(|(datum, x)| Mark {
            x: *x,
            y: y_axis.place(datum.y),
            low: y_axis.place(datum.y - datum.u),
            high: y_axis.place(datum.y + datum.u),
            failing: datum.point.verdict.is_some_and(Verdict::is_failure),
        })
        .collect();
    let mut order: Vec<usize> = (0..data.len()).collect();
    order.sort_by(|a, b| places[*a].total_cmp(&places[*b]));
    let side = |side: usize| {
        let line: Vec<Option<[f64; 2]>> =
            order.iter().map(|index| Some([places[*index], y_axis.place(data[*index].limits[side]?)])).collect();
        line.split(Option::is_none)
            .filter(|run| !run.is_empty())
            .map(|run| polyline(run.iter().flatten().copied().collect()))
            .collect::<Vec<_>>()
    };
    let failed = marks.iter().filter(|mark| mark.failing).count();
    let description = Phrase::new("plot_description")
        .with("result", name)
        .with("reference", reference.clone())
        .with("title", title.clone())
        .with("count", data.len())
        .with("failed", failed);
    Plot {
        description: words.lines(description).join(" "),
        x_label: with_unit(reference, x_unit.as_ref(), words),
        y_label,
        legend: None,
        zero: y_axis.place(0.0),
        limits: [side(0), side(1)].concat(),
        x_ticks: x_axis.ticks,
        y_ticks: y_axis.ticks,
        has_failing: failed > 0,
        marks,
    }
}

/// Reaches a little past both ends, so that one limit alone shows too.
fn polyline(mut line: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
    let ([left, first], [right, last]) = (line[0], line[line.len() - 1]);
    line.insert(0, [(left - 2.0).round().max(0.0), first]);
    line.push([(right + 2.0).round().min(100.0), last]);
    line
}
