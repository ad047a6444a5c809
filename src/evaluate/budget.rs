//! An uncertainty budget (GUM, 4, 5 and G.4).

use super::correlation::correlated_pairs;
use super::measurement::Measurement;
use super::model::Estimate;
use super::pooling::Pool;
use super::size::Scale;
use super::statistics::{self, Dof, Scatter, dof_text};
use super::term::Term;
use crate::certificate::{self, BudgetTerm, Figure, Repeated, UncertaintyKind};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Component, Distribution, ReadingKey, ResultKind, Spread};
use crate::number::{Basis, Decimal, Interval, Mode, Rational, Real, Unit, abs, power_of_ten, significant, sqrt};

pub struct Budget {
    pub terms: Vec<Term>,
    /// The square of the combined standard uncertainty.
    pub variance: Rational,
    pub dof: Dof,
    /// Correlated terms have finite degrees of freedom, for which Welch-Satterthwaite was not made.
    pub doubtful_dof: bool,
}

impl Budget {
    pub fn of(measurement: &Measurement, components: &[Component], pool: &Pool) -> Fallible<Self> {
        let mut terms = reading_terms(measurement, pool)?;
        for x in measurement.model.iter().flat_map(|(_, model)| &model.inputs) {
            terms.extend(input_terms(x, measurement)?);
        }
        for component in components {
            terms.push(component_term(component, measurement).map_err(|error| error.at(&component.spread.at))?);
        }
        if terms.is_empty() {
            return Err(statistics::one_reading("an empty `budget`"));
        }
        let pairs = correlated_pairs(&measurement.point.settings.correlations, &terms)?;
        let covariances = pairs.iter().map(|(i, j, r)| {
            let (a, b) = (&terms[*i], &terms[*j]);
            Rational::from(2) * r * &a.sensitivity * &b.sensitivity * sqrt(&(&a.variance * &b.variance))
        });
        // Roots carried to 60 digits can leave a sum that should be zero just below it.
        let variance = terms
            .iter()
            .map(Term::contribution)
            .chain(covariances)
            .fold(Rational::ZERO, |sum, part| sum + part)
            .max(Rational::ZERO);
        let spread = terms
            .iter()
            .filter_map(|term| Some(term.contribution().sqr() / term.dof.as_ref()?))
            .fold(Rational::ZERO, |sum, part| sum + part);
        let dof = (!spread.is_zero()).then(|| variance.sqr() / spread);
        let doubtful_dof =
            pairs.iter().any(|(i, j, r)| !r.is_zero() && (terms[*i].dof.is_some() || terms[*j].dof.is_some()));
        Ok(Self { terms, variance, dof, doubtful_dof })
    }

    /// The budget as printed.
    pub fn rounded(&self, unit: &Unit, kind: UncertaintyKind) -> certificate::Budget {
        // In the worst case the contributions add up, and not their squares.
        let linear = kind == UncertaintyKind::WorstCase;
        let root = |square: Rational, digits, unit: &Unit| {
            Figure::calculated(significant(&Real::root(square), digits), Some(unit))
        };
        let percent =
            |part: Real| Interval::at(-1).round(&part.scaled(&Rational::from(100)), Mode::HalfAway).decimal().clone();
        let share = |square: &Rational| square / &self.variance;
        let terms = self.terms.iter().map(|term| BudgetTerm {
            name: term.name.clone(),
            readings: term.readings,
            distribution: term.distribution,
            standard: root(term.variance.clone(), 3, &term.unit),
            sensitivity: term.shown_sensitivity.clone(),
            contribution: root(term.contribution(), 3, unit),
            dof: dof_text(&term.dof),
            share: percent(if linear {
                Real::root(share(&term.contribution()))
            } else {
                Real::from(&share(&term.contribution()))
            }),
        });
        let rest = self.terms.iter().fold(self.variance.clone(), |rest, term| rest - term.contribution());
        let correlation_share = (!linear && !rest.is_zero()).then(|| percent(Real::from(&share(&rest))));
        certificate::Budget {
            terms: terms.collect(),
            correlation_share,
            combined: root(self.variance.clone(), 4, unit),
        }
    }
}

/// Type A: s/√n for every set of repeated readings.
fn reading_terms(measurement: &Measurement, pool: &Pool) -> Fallible<Vec<Term>> {
    let is_hysteresis = measurement.point.settings.result.as_deref() == Some(&ResultKind::Hysteresis);
    let mut terms = Vec::new();
    for side in &measurement.sides {
        let Some(scatter) = pool.scatter(measurement, side)? else { continue };
        let sensitivity = match side.key {
            // The reference cancels out of a hysteresis.
            ReadingKey::Reference | ReadingKey::Nominal if is_hysteresis => continue,
            // Each direction is half of their mean.
            ReadingKey::Rising | ReadingKey::Falling if !is_hysteresis => Decimal::new(5, -1),
            _ => Decimal::new(1, 0),
        };
        terms.push(Term {
            name: None,
            readings: Some(Repeated::Readings(side.key)),
            distribution: Some(Distribution::Normal),
            variance: scatter.variance_of_mean(),
            unit: measurement.unit.clone(),
            sensitivity: sensitivity.to_rational(),
            shown_sensitivity: Figure::typed(sensitivity, None),
            dof: scatter.dof,
        });
    }
    Ok(terms)
}

fn input_terms(x: &Estimate, measurement: &Measurement) -> Fallible<Vec<Term>> {
    let spread = &x.input.spread;
    let refuse = |message: String, hint: &str| Err(Diagnostic::error(message).at(&spread.at).hint(hint));
    let is_stated = !spread.sizes().is_empty() || spread.distribution.is_some();
    if x.input.limit.is_some() {
        return refuse(
            format!("the input `{}` has an error limit, but no `combine`", x.name),
            "add combine = \"worst-case\" or \"root-sum-square\" to the series",
        );
    }
    if x.input.exact == (is_stated || x.sample.n > 1) {
        let problem = if x.input.exact { "is `exact`, and yet uncertain" } else { "has no uncertainty" };
        return refuse(
            format!("the input `{}` {problem}", x.name),
            "give repeated readings, or `standard`, `expanded` or `half_width`; or `exact = true` for a constant",
        );
    }
    let mut terms = Vec::new();
    if is_stated {
        let (variance, distribution) =
            variance(spread, x.scale(&measurement.point.settings)).map_err(|error| error.at(&spread.at))?;
        terms.push(Term::of_input(
            x,
            &measurement.unit,
            variance,
            Some(distribution),
            statistics::dof(spread.dof.as_ref()),
        ));
    }
    terms.extend(x.sample.scatter().map(|scatter: Scatter| Term {
        readings: Some(Repeated::Input),
        ..Term::of_input(x, &measurement.unit, scatter.variance_of_mean(), Some(Distribution::Normal), scatter.dof)
    }));
    Ok(terms)
}

fn component_term(component: &Component, measurement: &Measurement) -> Fallible<Term> {
    let scale = measurement.scale();
    let shown = match &component.sensitivity {
        Some(sensitivity) => Figure::typed(sensitivity.number.clone(), sensitivity.unit.as_ref()),
        None => Figure::typed(Decimal::new(1, 0), None),
    };
    let own_unit = component.spread.sizes().first().and_then(|(_, size)| match &size.0.first()?.basis {
        Basis::Unit(unit) => Some(unit),
        _ => None,
    });
    // The term keeps the unit it was written in; `factor` takes it, times the sensitivity, to the point's.
    let (unit, factor, (variance, distribution)) = match (&shown.unit, own_unit) {
        (Some(per), Some(own)) if !per.is_ratio() => {
            let own_scale = Scale { unit: own, magnitude: None, reading: None, ..scale };
            (own, product_factor(own, per, scale)?, variance(&component.spread, own_scale)?)
        }
        (Some(per), None) if !per.is_ratio() => {
            return Err(Diagnostic::error(format!("the sensitivity is in `{per}`, but the term has no unit"))
                .hint("write the term's size with its unit"));
        }
        (per, own) => {
            let own = own.filter(|own| !own.is_ratio()).unwrap_or(scale.unit);
            let hint = format!("or give the `sensitivity` with its unit, such as \"0.5 {}/{own}\"", scale.unit);
            let shift = own.difference_shift_to(scale.unit).map_err(|error| error.hint(hint))?;
            let (variance, distribution) = variance(&component.spread, scale)?;
            (
                own,
                power_of_ten(shift + per.as_ref().map_or(0, Unit::power)),
                (variance * power_of_ten(-2 * shift), distribution),
            )
        }
    };
    Ok(Term {
        name: Some(component.name.clone()),
        readings: None,
        distribution: Some(distribution),
        variance,
        unit: unit.clone(),
        sensitivity: shown.value.to_rational() * factor,
        shown_sensitivity: shown,
        dof: statistics::dof(component.spread.dof.as_ref()),
    })
}

/// `own` times `per`, in the point's unit. K times ppm/K is a fraction of the point's magnitude.
fn product_factor(own: &Unit, per: &Unit, scale: Scale) -> Fallible<Rational> {
    let product = own.dimension().times(&per.dimension(), 1).of_difference();
    let size = power_of_ten(own.power() + per.power());
    let numerator = Unit::new(per.text().split('/').next().unwrap_or_default());
    if product.is_one() && numerator.is_fraction() && !scale.is_relative(&numerator)? {
        Ok(size * power_of_ten(numerator.difference_shift_to(scale.unit)? - numerator.power()))
    } else if product.is_one() && (numerator.is_fraction() || !scale.unit.is_ratio()) {
        Ok(size * abs(&scale.whole()?))
    } else if product == scale.unit.dimension().of_difference() {
        Ok(size / power_of_ten(scale.unit.power()))
    } else {
        Err(Diagnostic::error(format!("`{own}` times `{per}` does not convert to `{}`", scale.unit))
            .hint("check the unit of the sensitivity"))
    }
}

/// Type B (GUM, 4.3): the square of the standard uncertainty.
fn variance(spread: &Spread, scale: Scale) -> Fallible<(Rational, Distribution)> {
    use Distribution::{Normal, Rectangular, Resolution, Triangular, UShaped};
    let refuse = |message: &str| {
        Err(Diagnostic::error(message).hint(
            "give `standard`; or `expanded` with its `k`; or `half_width` with a rectangular, triangular or u-shaped \
             `distribution`; or distribution = \"resolution\" with a `step`",
        ))
    };
    let (key, size) = match spread.sizes()[..] {
        [] if spread.distribution == Some(Resolution) => ("step", scale.resolution()?),
        [] => return refuse("the term has no size"),
        [(key, size)] => (key, scale.size(size, key)?),
        _ => return refuse("the term has more than one size"),
    };
    let (divisor, distribution) = match (key, spread.distribution, &spread.k) {
        ("expanded", distribution, Some(k)) => (k.to_rational().sqr(), distribution.unwrap_or(Normal)),
        ("expanded", _, None) => return refuse("`expanded` needs its `k`"),
        (_, _, Some(_)) => return refuse("a term's `k` belongs with `expanded`"),
        ("standard", distribution, _) => (Rational::ONE, distribution.unwrap_or(Normal)),
        ("half_width", Some(Rectangular), _) => (Rational::from(3), Rectangular),
        ("half_width", Some(Triangular), _) => (Rational::from(6), Triangular),
        ("half_width", Some(UShaped), _) => (Rational::from(2), UShaped),
        ("step", Some(Resolution) | None, _) => (Rational::from(12), Resolution),
        _ => return refuse(&format!("`{key}` needs a `distribution` that fits it")),
    };
    Ok((size.sqr() / divisor, distribution))
}
