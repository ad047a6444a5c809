//! A fit as the certificate states it: the equation, coefficients with enough digits, and the look-up table.

use super::engine::Place;
use super::regression::Regression;
use super::stated::DIGITS_IN_JSON;
use super::wording;
use crate::certificate::{self, Coefficient, Figure, Fitted, LookedUp, Piece, Series};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::evaluate::limit::at_place;
use crate::evaluate::readings::{self, own_unit};
use crate::evaluate::{Steps, explain};
use crate::formula::{Formula, Meaning, Notation, Scope, Shadowed, Token, Value};
use crate::job::{Fit, LookUp};
use crate::number::{Decimal, Rational, Real, Unit, abs, significant, sqrt};

const MAX_ROWS: usize = 2000;

pub fn add(place: Place, series: &mut Series, steps: Steps) -> Fallible<()> {
    let Some(fit) = &place.series().fit else { return Ok(()) };
    let regression = place.regression()?;
    let (x, unit) = (abscissa(fit, place)?, &regression.unit);
    let s = Real::root(regression.variance.clone());
    let allowed = allowed_deviation(&regression, series);
    // Where the curve goes through every point, nothing limits the digits but those of y.
    let largest = regression.observations.iter().flatten().map(|point| abs(&point.y)).max().unwrap_or_default();
    let allowed =
        allowed.unwrap_or_else(|| largest.max(Rational::ONE) * Decimal::new(1, -DIGITS_IN_JSON).to_rational());
    let place_of_y = Real::from(&allowed).magnitude();
    for ((at, point), observation) in place.points().zip(&mut series.points).zip(&regression.observations) {
        let Some(observation) = observation else { continue };
        let fitted = regression.solution.value_at(&observation.terms);
        let residual = &observation.y - &fitted;
        let step =
            || format!("{} {unit}, residual {} {unit}", explain::rational(&fitted), explain::rational(&residual));
        point.steps.extend((steps == Steps::Kept).then(|| ("fitted".into(), step())));
        point.fit = Some(Fitted {
            fitted: Figure::calculated(at_place(&(&fitted).into(), place_of_y), Some(unit)),
            residual: Figure::calculated(at_place(&(&residual).into(), place_of_y), Some(&unit.of_difference())),
            y: significant(&(&residual).into(), 4),
            x: x.as_ref().map(|x| x_at(x, at).map_err(|error| error.at(&fit.at))).transpose()?,
        });
    }
    let coefficients: Vec<Coefficient> =
        fit.terms.iter().enumerate().map(|term| coefficient(&regression, term, &allowed, place)).collect();
    if steps == Steps::Kept {
        let of_term = |(coefficient, term): (&Coefficient, &Formula)| {
            let (value, u) = (&coefficient.value, &coefficient.standard_uncertainty);
            ("fit".into(), format!("{} = {value}, u = {u}, times {}", coefficient.symbol, term.text))
        };
        series.steps.extend(coefficients.iter().zip(fit.terms.iter()).map(of_term));
        series
            .steps
            .push(("fit".into(), format!("s = {} {unit}, {} degrees of freedom", explain::real(&s), regression.dof)));
    }
    let table = fit
        .table
        .as_ref()
        .map(|table| look_up(table, x.as_deref(), place, place_of_y).map_err(|error| error.at(&table.at)));
    series.fit = Some(certificate::Fit {
        heading: fit.heading.clone(),
        equation: equation(fit, place),
        notation: notation(fit, place),
        s: significant(&s, DIGITS_IN_JSON),
        printed_s: Figure::calculated(significant(&s, 2), Some(&unit.of_difference())),
        unit: unit.clone(),
        is_temperature_difference: regression.is_of_temperature_differences(),
        dof: regression.dof,
        weighted: fit.weights.is_some(),
        coefficients,
        x: x.map(|x| wording::name(place, &x)),
        table: table.transpose()?.unwrap_or_default(),
    });
    Ok(())
}

/// `x`, or else the one name of a point that the terms use.
fn abscissa(fit: &Fit, place: Place) -> Fallible<Option<String>> {
    if let Some(x) = &fit.x {
        return place.meant(x).map(|_| Some(x.value.clone())).map_err(|error| error.at_key(&x.at, "x"));
    }
    let mut names = fit.terms.iter().flat_map(|term| term.names.iter()).filter(|name| place.varies(name));
    Ok(names.next().filter(|first| names.all(|name| name == *first)).cloned())
}

fn x_at(name: &str, point: Place) -> Fallible<Figure> {
    let value = point.value(name)?;
    let unit = own_unit(&value)?;
    Ok(Figure::typed(readings::shown(&value.number_in(&unit, Meaning::Value)?), Some(&unit)))
}

/// How far the printed equation may lie from the fit: a tenth of the smallest U or, without one in y's unit, of s.
fn allowed_deviation(regression: &Regression, series: &Series) -> Option<Rational> {
    let in_unit_of_y = |result: &certificate::Outcome| {
        let factor = result.unit.factor_to(&regression.unit).ok().filter(|_| result.relative_to.is_none())?;
        Some(result.uncertainty.as_ref()?.decimal().to_rational() * factor)
    };
    let smallest = series.results().filter_map(in_unit_of_y).min().unwrap_or_else(|| sqrt(&regression.variance));
    Some(smallest / Rational::from(10)).filter(|allowed| !allowed.is_zero())
}

fn coefficient(
    regression: &Regression,
    (index, formula): (usize, &Formula),
    allowed: &Rational,
    place: Place,
) -> Coefficient {
    let (value, u) = (Real::from(&regression.solution.coefficients[index]), Real::root(regression.variance_of(index)));
    let largest =
        regression.observations.iter().flatten().map(|point| abs(&point.terms[index])).max().unwrap_or(Rational::ONE);
    // Each coefficient is off by at most half a step, and gets an equal share of what is allowed.
    let share = allowed / (largest * Rational::from(regression.term_units.len()));
    let printed_u = significant(&u, 2);
    let digit = Real::from(&share).magnitude();
    let digit = if u.is_zero() { digit } else { digit.min(printed_u.place()) };
    let printed = at_place(&value, digit);
    let is_exact = u.is_zero() && value.compare(&printed.to_rational()).is_eq();
    let (y, term) = (&regression.unit, &regression.term_units[index]);
    let unit = y.times(term, -1).unwrap_or_else(|| Unit::new(&format!("({y})/({term})")));
    // In a curve of temperatures, only the constant counts from the scale's zero.
    let counts_from_zero = is_one(formula) && !regression.is_of_temperature_differences();
    Coefficient {
        is_temperature_difference: unit.temperature().is_some() && !counts_from_zero,
        symbol: wording::coefficient(place, index),
        value: significant(&value, DIGITS_IN_JSON),
        standard_uncertainty: significant(&u, DIGITS_IN_JSON),
        printed: Figure::calculated(if is_exact { printed.trimmed().padded(0) } else { printed }, Some(&unit)),
        printed_uncertainty: Figure::calculated(printed_u, Some(&unit)),
        unit: Some(unit),
    }
}

/// `y = c₀ + c₁·(t − 20 °C)`
fn equation(fit: &Fit, place: Place) -> Piece {
    let product = |(index, term): (usize, &Formula)| {
        let symbol = Piece::Literal(wording::coefficient(place, index));
        let mut depth = 0;
        let is_sum = term.tokens().iter().any(|token| {
            depth += i32::from(matches!(token, Token::Sign("("))) - i32::from(matches!(token, Token::Sign(")")));
            depth == 0 && matches!(token, Token::Sign("+" | "−"))
        });
        let (open, close) = if is_sum { (" · (", ")") } else { (" · ", "") };
        if is_one(term) {
            return symbol;
        }
        Piece::Sequence(vec![symbol, open.into(), wording::formula(place, term), close.into()])
    };
    let sum = Piece::joined(fit.terms.iter().enumerate().map(product), " + ");
    Piece::Sequence(vec![wording::formula(place, &fit.y), " = ".into(), sum])
}

/// The same, to be set as mathematics.
fn notation(fit: &Fit, place: Place) -> Notation<Piece> {
    let name = |name: &str| wording::name(place, name);
    let mut row = vec![fit.y.notation(&name)];
    for (index, term) in fit.terms.iter().enumerate() {
        let coefficient = Notation::Name(Piece::Literal(wording::coefficient(place, index)));
        row.extend([Notation::Sign(if index == 0 { "=" } else { "+" }), coefficient]);
        if !is_one(term) {
            row.extend([Notation::Sign("⋅"), term.notation_as_factor(&name)]);
        }
    }
    Notation::Row(row)
}

fn is_one(term: &Formula) -> bool {
    term.text.trim_start_matches(['=', ' ']) == "1"
}

fn look_up(table: &LookUp, x: Option<&str>, place: Place, place_of_y: i32) -> Fallible<Vec<LookedUp>> {
    let no_x = || {
        Diagnostic::error("the look-up table needs the fit's `x`")
            .hint("say which name it runs over, as in x = \"reference\"")
    };
    let (x, regression) = (x.ok_or_else(no_x)?, place.regression()?);
    let measured: Vec<Value> = place
        .points()
        .zip(&regression.observations)
        .filter(|(_, used)| used.is_some())
        .map(|(at, _)| at.value(x))
        .collect::<Fallible<_>>()?;
    let unit = table.from.unit.clone().map_or_else(|| own_unit(&measured[0]), Ok)?;
    let (from, to, step) = (table.from.value_in(&unit)?, table.to.value_in(&unit)?, table.step.difference_in(&unit)?);
    let count =
        usize::try_from(((&to - &from) / &step).floor()).ok().filter(|count| *count < MAX_ROWS).ok_or_else(|| {
            Diagnostic::error(format!("a look-up table has 1 to {MAX_ROWS} rows"))
                .hint("`from` lies below `to`; take a larger `step`")
        })?;
    let measured = measured.iter().map(|value| value.number_in(&unit, Meaning::Value)).collect::<Fallible<Vec<_>>>()?;
    if measured.iter().all(|x| *x > &from + &step) || measured.iter().all(|x| *x < &to - &step) {
        let warning = Diagnostic::warning("the look-up table reaches more than a step beyond the points of the fit");
        place.warn(warning.at(&table.at).hint("those values are extrapolated; check `from` and `to`"));
    }
    let place_of_x = table.from.place_in(&unit)?.min(table.step.place_in(&unit)?);
    let row = |index: usize| {
        let at_x = &from + &step * Rational::from(index);
        let scope = Shadowed { scope: &place, name: x, value: Value::new(&at_x, &unit, Meaning::Value) };
        let terms = place.series().fit.iter().flat_map(|fit| fit.terms.iter()).zip(&regression.term_units);
        let terms = terms
            .map(|(term, unit)| term.value(&scope, &table.at, "terms")?.number_in(unit, Meaning::Value))
            .collect::<Fallible<Vec<_>>>()?;
        let u = Real::root(abs(&regression.solution.cofactor_at(&terms)) * &regression.unit_variance);
        Ok(LookedUp {
            x: Figure::typed(at_place(&(&at_x).into(), place_of_x), Some(&unit)),
            fitted: Figure::calculated(
                at_place(&(&regression.solution.value_at(&terms)).into(), place_of_y),
                Some(&regression.unit),
            ),
            standard_uncertainty: Figure::calculated(significant(&u, 2), Some(&regression.unit.of_difference())),
        })
    };
    (0..=count).map(row).collect()
}
