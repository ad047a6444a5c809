//! An uncertainty budget (GUM, 4, 5 and G.4).

use super::correlation::correlated_pairs;
use super::measurement::Measurement;
use super::model::Estimate;
use super::pooling::Pool;
use super::statistics::{self, Dof, Scatter, dof_text};
use super::term::Term;
use super::{paired, second_order, type_b};
use crate::certificate::{self, BudgetTerm, Figure, Repeated, UncertaintyKind};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::{Component, Distribution, ReadingKey, ResultKind};
use crate::number::{Decimal, Interval, Mode, Rational, Real, Unit, significant, sqrt, sum};

pub struct Budget {
    pub terms: Vec<Term>,
    /// The square of the combined standard uncertainty.
    pub variance: Rational,
    pub dof: Dof,
    /// Correlated terms have finite degrees of freedom, for which Welch-Satterthwaite was not made.
    pub doubtful_dof: bool,
    /// What a model's second-order terms add to the variance, where they were asked for.
    pub second_order: Option<Rational>,
}

impl Budget {
    pub fn of(
        measurement: &Measurement,
        components: &[Component],
        pool: &Pool,
        warnings: &mut Vec<Diagnostic>,
    ) -> Fallible<Self> {
        let settings = &measurement.point.settings;
        let mut terms = reading_terms(measurement, pool)?;
        let mut input_variances = Vec::new();
        for x in measurement.model.iter().flat_map(|(_, model)| &model.inputs) {
            let own = input_terms(x, measurement)?;
            input_variances.push(sum(own.iter().map(|term| term.variance.clone())));
            terms.extend(own);
        }
        if settings.paired {
            paired::merge(&mut terms, measurement, warnings)?;
        }
        for component in components {
            terms.push(type_b::term(component, measurement).map_err(|error| error.at(&component.spread.at))?);
        }
        if terms.is_empty() {
            return Err(statistics::one_reading("an empty `budget`"));
        }
        let pairs = correlated_pairs(&settings.correlations, &terms)?;
        // GUM, equation 16.
        let mut variance = sum(terms.iter().map(Term::contribution));
        for (i, j, r) in &pairs {
            let (a, b) = (&terms[*i], &terms[*j]);
            variance += Rational::from(2) * r * &a.sensitivity * &b.sensitivity * sqrt(&(&a.variance * &b.variance));
        }
        // Roots carried to 60 digits can leave a sum that should be zero just below it.
        let variance = variance.max(Rational::ZERO);
        let second_order = second_order::of(measurement, &input_variances, &variance, warnings)?;
        let variance = variance + second_order.as_ref().unwrap_or(&Rational::ZERO);
        let dof = welch_satterthwaite(&terms, &variance);
        let is_finite = |index: &usize| terms[*index].dof.is_some();
        let doubtful_dof = pairs.iter().any(|(i, j, r)| !r.is_zero() && (is_finite(i) || is_finite(j)));
        Ok(Self { terms, variance, dof, doubtful_dof, second_order })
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
        let rest = &self.variance - sum(self.terms.iter().map(Term::contribution).chain(self.second_order.clone()));
        let correlation_share = (!linear && !rest.is_zero()).then(|| percent(Real::from(&share(&rest))));
        certificate::Budget {
            terms: terms.collect(),
            correlation_share,
            second_order_share: self.second_order.as_ref().map(|part| percent(Real::from(&share(part)))),
            combined: root(self.variance.clone(), 4, unit),
        }
    }
}

/// The effective degrees of freedom (GUM, equation G.2b).
fn welch_satterthwaite(terms: &[Term], variance: &Rational) -> Dof {
    let finite = terms.iter().filter_map(|term| Some(term.contribution().sqr() / term.dof.as_ref()?));
    let denominator = sum(finite);
    if denominator.is_zero() {
        return None;
    }
    // For independent terms it never falls below the fewest of any. Correlations that cancel would take it to zero.
    let fewest = terms.iter().filter(|term| !term.contribution().is_zero()).filter_map(|term| term.dof.clone()).min();
    Some(variance.sqr() / denominator).max(fewest)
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
            unit: measurement.unit.of_difference(),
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
            type_b::variance(spread, x.scale(measurement.scale())).map_err(|error| error.at(&spread.at))?;
        terms.push(Term::of_input(
            x,
            &measurement.unit,
            variance,
            Some(distribution),
            statistics::dof(spread.dof.as_ref(), &measurement.formulas)?,
        ));
    }
    terms.extend(x.sample.scatter().map(|scatter: Scatter| Term {
        readings: Some(Repeated::Input),
        ..Term::of_input(x, &measurement.unit, scatter.variance_of_mean(), Some(Distribution::Normal), scatter.dof)
    }));
    Ok(terms)
}
