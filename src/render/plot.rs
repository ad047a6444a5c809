//! A series' errors against its reference values, as coordinates that a template only has to draw.

use serde::Serialize;

use super::axis::{Axis, Tick};
use super::plot_data::{self, Datum, Scale};
use super::plot_limits::{self, Post};
use super::typography;
use super::words::Words;
use crate::certificate::{Certificate, Figure, Phrase, Piece, ResultKind, Series, Stage, Verdict, statements};
use crate::number::{Named, Unit};

/// Marks of one point stand so far to its left and right, in percent of the axis.
const APART: f64 = 0.55;

/// Coordinates run from 0 to 100, left to right and bottom to top.
#[derive(Default, Serialize)]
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
    /// The same points in more detail: as left and as found, or rising and falling.
    pub pair: Option<Pair>,
    /// These as-found results are also in the plot of the as-left ones.
    pub is_repeated: bool,
    /// Lines through the limits, each a list of x and y.
    pub limits: Vec<Vec<[f64; 2]>>,
    /// The limits less the guard band.
    pub acceptance: Vec<Vec<[f64; 2]>>,
    pub has_failing: bool,
}

#[derive(Serialize)]
pub struct Pair {
    pub filled: Vec<Mark>,
    pub filled_legend: String,
    pub hollow: Vec<Mark>,
    pub hollow_legend: String,
}

#[derive(Serialize)]
pub struct Mark {
    pub x: f64,
    pub y: f64,
    pub low: f64,
    pub high: f64,
    pub failing: bool,
}

/// Which of a point's results a mark stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Rising,
    Falling,
    Mean,
}

impl Direction {
    /// How far it lies above the mean, in halves of the hysteresis.
    fn offset(self) -> f64 {
        match self {
            Self::Rising => -1.0,
            Self::Falling => 1.0,
            Self::Mean => 0.0,
        }
    }
}

pub fn with_unit(name: impl Into<Piece>, unit: Option<&Unit>, words: Words) -> String {
    let unit = unit.filter(|unit| unit.text() != "1").map(|unit| format!(" ({unit})")).unwrap_or_default();
    words.lines(name).join(" / ") + &unit
}

/// The same points in the series of this title and the other stage. Two directions at two stages would be too many.
fn counterpart<'a>(group: &[Datum], series: &Series, certificate: &'a Certificate) -> Option<Vec<Datum<'a>>> {
    let of_title = |stage: Stage| {
        certificate.series.iter().filter(move |other| other.title == series.title && other.stage == Some(stage))
    };
    let is_clear = [Stage::AsFound, Stage::AsLeft].into_iter().all(|stage| of_title(stage).count() == 1);
    let other = of_title(if series.stage? == Stage::AsLeft { Stage::AsFound } else { Stage::AsLeft })
        .next()
        .filter(|_| is_clear)?;
    let is_same = |(a, b): (&Datum, &Datum)| {
        let is_near = (a.x - b.x).abs() <= 0.02 * a.x.abs().max(b.x.abs());
        is_near && a.half_hysteresis.or(b.half_hysteresis).is_none()
    };
    let alike = |own: Vec<Datum<'a>>| {
        own.iter().map(|datum| Datum::of(datum.point, group[0].point)).collect::<Option<Vec<_>>>()
    };
    plot_data::groups(other)
        .into_iter()
        .filter_map(alike)
        .find(|other| other.len() == group.len() && group.iter().zip(other).all(is_same))
}

pub fn plots(series: &Series, certificate: &Certificate, title: &Piece, words: Words) -> Vec<Plot> {
    let of_group = |group: Vec<Datum>| {
        let (count, other) = (group.len(), counterpart(&group, series, certificate));
        let is_repeated = other.is_some() && series.stage == Some(Stage::AsFound);
        let as_found = other.filter(|_| !is_repeated).unwrap_or_default();
        Plot { is_repeated, ..plot(group.into_iter().chain(as_found).collect(), count, title, words) }
    };
    plot_data::groups(series).into_iter().map(of_group).collect()
}

/// The axis, each point's value on it and its place, and the unit for its label.
fn x_axis(data: &[Datum], mark: &str) -> (Axis, Vec<(f64, f64)>, Option<Unit>) {
    // Where units are mixed, the axis takes that of the largest value, and evenly spaced ticks name their own.
    let largest = data.iter().max_by(|a, b| a.x.abs().total_cmp(&b.x.abs())).map_or(data[0].base, |datum| datum.base);
    // An angle in degrees, minutes and seconds is drawn in degrees.
    let unit = largest.unit.as_ref().map(|unit| unit.sexagesimal_fields().map_or(unit.clone(), |_| Unit::new("°")));
    let on_axis = |base: &Figure| {
        Some(base.unit.as_ref()?.convert(&base.value.to_rational(), unit.as_ref()?).ok()?.to_f64().value())
    };
    let values: Vec<f64> = data.iter().map(|datum| on_axis(datum.base).unwrap_or(datum.x)).collect();
    let is_mixed = data.iter().any(|datum| datum.base.unit != largest.unit);
    let label = |index: usize| {
        let numeral = typography::figure(data[index].base, mark);
        if is_mixed { numeral.with_unit() } else { numeral.text() }
    };
    let (axis, places) = Axis::horizontal(&values, unit.as_ref(), mark, label);
    let ticks_have_units = axis.is_logarithmic() || (is_mixed && axis.value_at(0.0).is_none());
    (axis, values.into_iter().zip(places).collect(), unit.filter(|_| !ticks_have_units))
}

/// The first `count` of `all` are the series' own. Any others are the same points as found.
fn plot(mut all: Vec<Datum>, count: usize, title: &Piece, words: Words) -> Plot {
    let (first, mark) = (all[0].point, words.decimal_mark());
    let name = if all[0].result.kind == ResultKind::Value {
        Phrase::new("column_error")
    } else {
        statements::result_name(all[0].result)
    };
    let reference = Phrase::of("column", first.base().map_or("reference", |(key, _)| key.name()));
    let y_label = match plot_data::rescale(&mut all) {
        Scale::PercentOfTolerance => {
            with_unit(Phrase::new("plot_of_tolerance").with("result", name.clone()), None, words)
        }
        Scale::PercentOfValue => with_unit(Phrase::new("plot_relative").with("result", name.clone()), None, words),
        Scale::Unit(unit) => with_unit(name.clone(), Some(&unit), words),
    };
    let (low, high) =
        all.iter().flat_map(Datum::extent).fold((0.0, 0.0), |(low, high): (f64, f64), y| (low.min(y), high.max(y)));
    let y_axis = Axis::linear(low, high, 6, mark);
    let (data, as_found) = all.split_at(count);
    let (x_axis, places, x_unit) = x_axis(data, mark);

    let marks = |data: &[Datum], aside: f64, direction: Direction| -> Vec<Mark> {
        let mark = |(datum, (_, place)): (&Datum, &(f64, f64))| {
            let y = datum.y + direction.offset() * datum.half_hysteresis.unwrap_or(0.0);
            let fails = |y: f64| {
                datum.margin(y) <= datum.margin(2.0 * datum.y - y) || datum.margin(y) < datum.guard_band.unwrap_or(0.0)
            };
            Mark {
                x: ((place + aside) * 100.0).round() / 100.0,
                y: y_axis.place(y),
                low: y_axis.place(y - datum.u),
                high: y_axis.place(y + datum.u),
                failing: datum.point.verdict.is_some_and(Verdict::is_failure)
                    && (direction == Direction::Mean || fails(y)),
            }
        };
        data.iter().zip(&places).map(mark).collect()
    };
    let pair = |filled: (Vec<Mark>, &str), hollow: (Vec<Mark>, &str)| Pair {
        filled: filled.0,
        filled_legend: words.label(filled.1).join(" / "),
        hollow: hollow.0,
        hollow_legend: words.label(hollow.1).join(" / "),
    };
    let pair = match as_found {
        [_, ..] => Some(pair(
            (marks(data, APART, Direction::Mean), "stage_as_left"),
            (marks(as_found, -APART, Direction::Mean), "stage_as_found"),
        )),
        [] if data.iter().all(|datum| datum.half_hysteresis.is_some()) => Some(pair(
            (marks(data, -APART, Direction::Rising), "column_rising"),
            (marks(data, APART, Direction::Falling), "column_falling"),
        )),
        [] => None,
    };
    let lines = |band: fn(&Datum) -> Option<f64>| limit_lines(data, &places, (&x_axis, &y_axis), band);
    let failed = data.iter().filter(|datum| datum.point.verdict.is_some_and(Verdict::is_failure)).count();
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
        zero: y_axis.place(0.0),
        limits: lines(|_| Some(0.0)),
        acceptance: lines(|datum| datum.guard_band),
        has_failing: all.iter().any(|datum| datum.point.verdict.is_some_and(Verdict::is_failure)),
        marks: marks(data, 0.0, Direction::Mean),
        pair,
        x_ticks: x_axis.ticks,
        y_ticks: y_axis.ticks,
        ..Plot::default()
    }
}

/// The lower and the upper limit, each moved inwards by `band`. A point without one interrupts the line.
fn limit_lines(
    data: &[Datum],
    places: &[(f64, f64)],
    (x_axis, y_axis): (&Axis, &Axis),
    band: fn(&Datum) -> Option<f64>,
) -> Vec<Vec<[f64; 2]>> {
    let mut order: Vec<(&Datum, &(f64, f64))> = data.iter().zip(places).collect();
    order.sort_by(|(_, (_, a)), (_, (_, b))| a.total_cmp(b));
    let mut lines = Vec::new();
    for (side, inwards) in [(0, 1.0), (1, -1.0)] {
        let post = |(datum, (x, place)): &(&Datum, &(f64, f64))| {
            Some(Post {
                place: *place,
                x: *x,
                limit: datum.limits[side]?,
                shift: inwards * band(datum)?,
                course: datum.course,
            })
        };
        for run in order.iter().map(post).collect::<Vec<_>>().split(Option::is_none).filter(|run| !run.is_empty()) {
            let line = plot_limits::line(&run.iter().flatten().copied().collect::<Vec<_>>(), x_axis);
            lines.push(plot_limits::simplified(line.into_iter().map(|[place, height]| [place, y_axis.place(height)])));
        }
    }
    lines
}
