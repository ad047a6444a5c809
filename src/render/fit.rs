//! A series' fit: its equation and coefficients, the plot of its residuals, and the look-up table.

use serde::Serialize;

use super::axis::Axis;
use super::plot::{Mark, Plot, with_unit};
use super::table::{Captioned, Entry, Table};
use super::words::Words;
use super::{maths, typography};
use crate::certificate::{Coefficient, Figure, Fit, Fitted, LookedUp, Phrase, Piece, Series, statements};
use crate::number::Decimal;

/// A look-up table of more rows than this is set in several blocks side by side.
const ROWS_IN_ONE_BLOCK: usize = 12;
const BLOCKS: usize = 2;

#[derive(Serialize)]
pub struct Curve {
    pub heading: Vec<String>,
    pub equation: Vec<String>,
    pub maths: String,
    pub table: Table,
    pub notes: Vec<String>,
    pub look_up: Option<Captioned>,
}

pub fn curve(fit: &Fit, words: Words) -> Curve {
    let mut table = Table::unmarked(fit.coefficients.len());
    let mut add = |key: &str, heading: &str, text: &dyn Fn(&Coefficient) -> String| {
        let entries = fit.coefficients.iter().map(|coefficient| Some(Entry::plain(text(coefficient))));
        table.column(key, words.label(heading), None, "", entries.collect());
    };
    // `4 × 10⁻³/K`, and not `4 × 10⁻³ 1/K`.
    let numbers = |own: &Coefficient| {
        let numerals = typography::coefficient(&own.printed, &own.printed_uncertainty.value, words.decimal_mark());
        numerals.map(|numeral| numeral.with_unit().replace("\u{a0}1/", "/"))
    };
    add("symbol", "heading_coefficient", &|coefficient| coefficient.symbol.clone());
    add("value", "heading_value", &|coefficient| numbers(coefficient)[0].clone());
    add("standard", "column_standard", &|coefficient| numbers(coefficient)[1].clone());
    Curve {
        heading: words.lines(statements::fit_title(fit)),
        equation: words.lines(fit.equation.clone()),
        maths: maths::source(&fit.notation, words),
        table,
        notes: words.paragraphs(&[statements::fit_method(fit)]),
        look_up: look_up(fit, words),
    }
}

fn look_up(fit: &Fit, words: Words) -> Option<Captioned> {
    let x = fit.x.clone().filter(|_| !fit.table.is_empty())?;
    let height = if fit.table.len() > ROWS_IN_ONE_BLOCK { fit.table.len().div_ceil(BLOCKS) } else { fit.table.len() };
    let mut table = Table::unmarked(height);
    for block in fit.table.chunks(height) {
        let mut add = |key: &str, heading: Vec<String>, figure: fn(&LookedUp) -> &Figure| {
            let entry =
                |row: usize| Some(Entry::Number(typography::figure(figure(block.get(row)?), words.decimal_mark())));
            table.column(key, heading, None, "", (0..height).map(entry).collect());
        };
        add("x", words.lines(x.clone()), |row| &row.x);
        add("fitted", words.label("name_fitted"), |row| &row.fitted);
        add("standard", words.label("column_standard"), |row| &row.standard_uncertainty);
    }
    Some(Captioned { heading: words.label("section_look_up"), table })
}

pub fn residuals(series: &Series, title: &Piece, words: Words) -> Option<Plot> {
    let (fit, mark) =
        (series.fit.as_ref().filter(|_| series.points.iter().any(|point| point.plot))?, words.decimal_mark());
    let fitted: Vec<(usize, &Fitted)> =
        (1..).zip(&series.points).filter_map(|(number, point)| Some((number, point.fit.as_ref()?))).collect();
    let x_unit = fitted.first()?.1.x.as_ref().and_then(|x| x.unit.as_ref());
    let x_of = |(number, point): &(usize, &Fitted)| {
        let in_one_unit = |x: &Figure| x.unit.as_ref()?.convert(&x.value.to_rational(), x_unit?).ok();
        point.x.as_ref().and_then(in_one_unit).map_or(*number as f64, |x| x.to_f64().value())
    };
    let label = |index: usize| match &fitted[index] {
        (_, Fitted { x: Some(x), .. }) => typography::figure(x, mark).text(),
        (number, _) => number.to_string(),
    };
    let (x_axis, places) = Axis::horizontal(&fitted.iter().map(x_of).collect::<Vec<_>>(), x_unit, mark, label);

    // A smaller prefix spares the ticks their leading zeros.
    let (unit, s) = (fit.unit.of_difference(), &fit.printed_s.value);
    let smaller =
        Some(s).filter(|s| !s.is_zero() && s.magnitude() < -2).and_then(|s| unit.with_larger_prefix(s.magnitude() - 1));
    let (unit, shift) = smaller.unwrap_or((unit, 0));
    let height = |residual: &Decimal| residual.shifted(-shift).to_f64();
    let heights: Vec<f64> = fitted.iter().map(|(_, point)| height(&point.y)).collect();
    let largest = heights.iter().fold(0.0, |largest: f64, y| largest.max(y.abs()));
    let y_axis = Axis::linear(-largest, largest, 6, mark);
    let dot = |(x, y): (&f64, &f64)| {
        let y = y_axis.place(*y);
        Mark { x: *x, y, low: y, high: y, failing: false }
    };
    let s = Piece::Quantity(s.clone(), fit.printed_s.unit.clone());
    let description =
        Phrase::new("plot_residuals").with("title", title.clone()).with("count", fitted.len()).with("s", s);
    Some(Plot {
        description: words.lines(description).join(" "),
        x_label: with_unit(
            fit.x.clone().unwrap_or_else(|| Phrase::new("column_number").into()),
            x_unit.filter(|_| !x_axis.is_logarithmic()),
            words,
        ),
        y_label: with_unit(Phrase::new("name_residual"), Some(&unit), words),
        legend: Some(words.label("name_residual").join(" / ")),
        zero: y_axis.place(0.0),
        marks: places.iter().zip(&heights).map(dot).collect(),
        x_ticks: x_axis.ticks,
        y_ticks: y_axis.ticks,
        ..Plot::default()
    })
}
