//! Quantities and summary values as they are printed: as typed, or rounded once.

use super::engine::Place;
use crate::certificate::{Figure, Outcome, Point, Series, Stated, StatedUncertainty};
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible};
use crate::evaluate::formulas::Formulas;
use crate::evaluate::readings::own_unit;
use crate::evaluate::size::Scale;
use crate::evaluate::{Steps, explain};
use crate::formula::{Known, Meaning, Scope, Value};
use crate::job::{CoverageFactor, Definition, Precision, Reading, Size};
use crate::number::{Decimal, Interval, Rational, Real, Unit, in_full, significant, significant_by};

/// For what is not printed, and has no rounding of its own.
pub const DIGITS_IN_JSON: i32 = 15;
/// For what is printed, and has nothing to take its digits from.
const DIGITS_AT_A_LOSS: i32 = 6;

pub fn add_quantities(place: Place, point: &mut Point, steps: Steps, problems: &mut Diagnostics) {
    let results = Vec::from_iter(&point.result);
    for (name, definition) in &place.series().quantities {
        let stating = Stating { place, name, definition, results: &results };
        let outcome = place.located(stating.state(problems));
        if let Some((stated, value)) = problems.take(outcome).flatten() {
            point.steps.extend((steps == Steps::Kept).then(|| stating.step(&stated, &value)));
            point.quantities.insert(name.clone(), stated);
        }
    }
}

pub fn add_summary(place: Place, series: &mut Series, steps: Steps, problems: &mut Diagnostics) {
    let results: Vec<&Outcome> = series.points.iter().filter_map(|point| point.result.as_ref()).collect();
    for (name, definition) in &place.series().summary {
        let stating = Stating { place, name, definition, results: &results };
        let outcome = place.located(stating.state(problems));
        if let Some((stated, value)) = problems.take(outcome).flatten() {
            series.steps.extend((steps == Steps::Kept).then(|| stating.step(&stated, &value)));
            series.summary.insert(name.clone(), stated);
        }
    }
}

struct Stating<'a> {
    place: Place<'a>,
    name: &'a str,
    definition: &'a Definition,
    /// Those that it stands beside.
    results: &'a [&'a Outcome],
}

impl Stating<'_> {
    /// `None` where it has no value.
    fn state(&self, warnings: &mut Diagnostics) -> Fallible<Option<(Stated, Value)>> {
        let (value, definition) = (self.place.value(self.name)?, self.definition);
        if value.known == Known::Not && self.place.point().is_none() {
            let warning =
                Diagnostic::warning(format!("`{}` is left out, because a reading is only a bound", self.name));
            warnings.push(warning.at(&definition.at).hint("give such points a series of their own"));
        }
        if value.known == Known::Not || value.is_absent() {
            return Ok(None);
        }
        let located = |error: Diagnostic| error.at_key(&definition.at, self.name);
        let unit = definition.unit.clone().map_or_else(|| own_unit(&value), Ok).map_err(located)?;
        let entered = self.place.entered(self.name, definition);
        let (figures, uncertainty) =
            match (&definition.uncertainty, entered.and_then(|readings| self.as_typed(readings))) {
                (Some(size), _) => {
                    self.with_uncertainty(&value, &unit, size).map(|(figure, u)| (vec![figure], Some(u)))
                }
                (None, Some(typed)) => Ok((typed, None)),
                (None, None) => self.rounded(&value, &unit, warnings).map(|figures| (figures, None)),
            }
            .map_err(located)?;
        let stated = Stated {
            heading: definition.heading.clone(),
            symbol: definition.symbol.clone(),
            show: definition.show,
            is_given: entered.is_some() && definition.formula.is_none(),
            is_list: value.is_list,
            is_temperature_difference: value.is_temperature_difference(),
            figures,
            uncertainty,
        };
        Ok(Some((stated, value)))
    }

    /// `None` unless all were typed, and in one unit.
    fn as_typed(&self, readings: &[Reading]) -> Option<Vec<Figure>> {
        let bare = self.place.bare_unit(self.definition);
        let figure = |reading: &Reading| {
            let typed = reading.given.typed().filter(|_| !reading.computed)?;
            let figure = Figure::typed(typed.number.clone(), typed.unit.as_ref().or(Some(&bare)));
            Some(Figure { mark: typed.mark, bound: reading.bound, ..figure })
        };
        let figures: Vec<Figure> = readings.iter().map(figure).collect::<Option<_>>()?;
        figures.iter().all(|figure| figure.unit == figures[0].unit).then_some(figures)
    }

    /// The finest place of the results, if they are the same kind of quantity.
    fn place_of_results(&self, unit: &Unit) -> Option<i32> {
        let is_alike = |result: &&&Outcome| {
            result.unit.is_ratio() == unit.is_ratio() && result.unit.is_fraction() == unit.is_fraction()
        };
        let places = self.results.iter().filter(is_alike).filter(|_| unit.text() != "1").filter_map(|result| {
            Some(result.value.decimal().place() + Real::from(&result.unit.factor_to(unit).ok()?).magnitude())
        });
        places.min()
    }

    fn rounded(&self, value: &Value, unit: &Unit, warnings: &mut Diagnostics) -> Fallible<Vec<Figure>> {
        let definition = self.definition;
        let mode = definition.mode.unwrap_or(self.place.settings().rounding.value_mode());
        let interval = match &definition.precision {
            Some(Precision::Interval(size)) => {
                let interval = size.difference_in(unit).and_then(|size| Interval::of_size(&size));
                Some(interval.map_err(|error| error.at_key(&size.at, "interval"))?)
            }
            None if definition.show => self.place_of_results(unit).map(Interval::at),
            _ => None,
        };
        let digits = if definition.show { DIGITS_AT_A_LOSS } else { DIGITS_IN_JSON };
        let mut round = |number: &Rational| match (interval, &definition.precision) {
            (Some(interval), _) => interval.round(&number.into(), mode).decimal().clone(),
            (_, Some(Precision::Significant(digits))) => significant_by(&number.into(), *digits, mode),
            _ => in_full(number)
                .filter(|all| all.digits().len() as i32 <= digits.max(10))
                .map(|all| all.padded(0))
                .unwrap_or_else(|| {
                    warnings.extend(definition.show.then(|| self.has_no_rounding()));
                    significant(&number.into(), digits)
                }),
        };
        let bound = if let Known::Beyond(bound) = value.known { Some(bound) } else { None };
        let numbers = value.numbers_in(unit, Meaning::Value)?;
        Ok(numbers.iter().map(|number| Figure { bound, ..Figure::calculated(round(number), Some(unit)) }).collect())
    }

    fn has_no_rounding(&self) -> Diagnostic {
        Diagnostic::warning(format!("`{}` has no rounding, and is printed with {DIGITS_AT_A_LOSS} digits", self.name))
            .at(&self.definition.at)
            .hint("give it an `interval` or `significant`")
    }

    /// By the series' rule, as a result is.
    fn with_uncertainty(&self, value: &Value, unit: &Unit, size: &Size) -> Fallible<(Figure, StatedUncertainty)> {
        let (settings, formulas) = (self.place.settings(), Formulas::new(&self.place));
        let number = value.number_in(unit, Meaning::Value)?;
        let scale = Scale { magnitude: Some(&number), reading: Some(&number), ..Scale::new(unit, settings, &formulas) };
        let u = scale.size(size, "uncertainty")?;
        let pair = settings.rounding.round(settings.digits, &number, &Real::from(&u), None)?;
        let of_series = if let CoverageFactor::Fixed(k) = &settings.k.value { Some(k) } else { None };
        let k = self.definition.k.as_ref().or(of_series).ok_or_else(|| {
            Diagnostic::error(format!("the uncertainty of `{}` needs its `k`", self.name))
                .hint("the series has no fixed one")
        })?;
        let usual = (k.trimmed() == Decimal::new(2, 0)).then(|| Decimal::new(95, 0));
        let uncertainty = StatedUncertainty {
            expanded: pair.uncertainty.decimal().clone(),
            k: k.clone(),
            probability: settings.coverage.clone().filter(|_| Some(k) == of_series).or(usual),
        };
        Ok((Figure::calculated(pair.value.decimal().clone(), Some(unit)), uncertainty))
    }

    fn step(&self, stated: &Stated, value: &Value) -> (String, String) {
        let unit = stated.figures[0].unit.as_ref().map_or_else(Unit::one, Unit::counted);
        let exact = value.numbers_in(&unit, Meaning::Difference).unwrap_or_default();
        let exact = exact.iter().map(explain::rational).collect::<Vec<_>>().join(", ");
        let printed = stated.figures.iter().map(|figure| figure.value.to_string()).collect::<Vec<_>>().join(", ");
        let u = stated.uncertainty.as_ref().map(|u| format!(", U = {} {unit}", u.expanded)).unwrap_or_default();
        let text = match (self.place.entered(self.name, self.definition), &self.definition.formula) {
            (None, Some(formula)) => {
                let (text, at) = (formula.text.trim_start_matches(['=', ' ']), formula.at.short());
                format!("{text} [{at}] = {exact} {unit}, unrounded; stated as {printed} {unit}{u}")
            }
            (entered, _) => format!(
                "{printed} {unit}{u} [{}]",
                entered.map_or(&self.definition.at, |readings| &readings.at).short()
            ),
        };
        (self.name.into(), text)
    }
}
