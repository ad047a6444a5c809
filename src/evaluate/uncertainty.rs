//! A point's unrounded uncertainty, from whichever source it has.

use super::budget::Budget;
use super::dominant;
use super::measurement::Measurement;
use super::model::Modelled;
use super::pooling::Pool;
use super::statistics::{self, Dof, student_t};
use super::term::Term;
use crate::certificate::UncertaintyKind;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::job::{Combine, CoverageFactor, Input, Settings, Source};
use crate::number::{Decimal, Rational, Real, abs, sqrt, sum};

/// Below this, k = 2 gives noticeably less than 95 % (EA-4/02, 5).
const FEW_DEGREES: u8 = 10;

/// In the point's unit.
pub struct Uncertainty {
    pub expanded: Real,
    pub kind: UncertaintyKind,
    pub k: Option<Decimal>,
    /// Where degrees of freedom were stated or worked out.
    pub dof: Option<Dof>,
    pub budget: Option<Budget>,
    pub cmc: Option<Rational>,
    /// What U was before the CMC raised it.
    pub below_cmc: Option<Real>,
}

impl Uncertainty {
    /// `None` for a point that states none.
    pub fn of(measurement: &Measurement, pool: &Pool, warnings: &mut Vec<Diagnostic>) -> Fallible<Option<Self>> {
        let settings = &measurement.point.settings;
        let model = measurement.model.as_ref().map(|(_, model)| model);
        let is_uncertain = |input: &Input| !input.spread.sizes().is_empty() || input.limit.is_some();
        let uncertain_inputs = model.is_some() && settings.inputs.values().any(is_uncertain);
        let mut this = match (&settings.source, &settings.combine, model) {
            (None, Some(combine), Some(model)) => Self::error_limit(measurement, model, combine.value)?,
            (_, Some(combine), _) => {
                return Err(Diagnostic::error("`combine` needs a `model`, and no other uncertainty")
                    .at_key(&combine.at, "combine")
                    .hint("give each input of the model a `limit`"));
            }
            (Some(Source::Stated(terms) | Source::SystematicBound(terms)), ..) if uncertain_inputs => {
                return Err(Diagnostic::error("the uncertainty is given both here and by the model's inputs")
                    .at(&terms.at)
                    .hint("keep one; further terms go into a `budget`"));
            }
            (Some(Source::Stated(terms)), ..) => {
                let dof =
                    settings.dof.as_ref().map(|dof| statistics::dof(Some(dof), &measurement.formulas)).transpose()?;
                let (kind, k) = coverage_factor(settings, dof.as_ref())?;
                Self {
                    k: Some(k),
                    dof,
                    ..Self::new(Real::from(&measurement.scale().size(terms, "uncertainty")?), kind)
                }
            }
            (Some(Source::SystematicBound(terms)), ..) => {
                let scatter = pool.required(measurement, "u = t s/√n + f")?;
                let t = student_t(coverage(settings, &terms.at)?, scatter.dof.as_ref())?;
                let sum = t.to_rational() * sqrt(&scatter.variance_of_mean())
                    + measurement.scale().size(terms, "systematic_bound")?;
                Self { dof: Some(scatter.dof), ..Self::new(Real::from(&sum), UncertaintyKind::ConfidenceSum) }
            }
            (Some(Source::Budget(components)), ..) => {
                Self::from_budget(Budget::of(measurement, components, pool, warnings)?, settings)?
            }
            (None, _, Some(_)) if uncertain_inputs || settings.interval.is_none() => {
                Self::from_budget(Budget::of(measurement, &[], pool, warnings)?, settings)?
            }
            (None, ..) => return Ok(None),
        };
        if let Some(cmc) = &settings.cmc {
            this.raise_to(measurement.scale().size(cmc, "cmc")?);
        }
        if this.expanded.is_zero() {
            return Err(Diagnostic::error("the uncertainty must be greater than zero, and is zero at this point")
                .hint("a percentage of zero is zero, and equal readings have no scatter: add an absolute term"));
        }
        if this.dwarfs_the_value(measurement) {
            warnings.push(
                Diagnostic::warning("U is more than a thousand times the value").hint("check its unit: mV is not MV"),
            );
        }
        this.warn(settings, warnings);
        Ok(Some(this))
    }

    fn new(expanded: Real, kind: UncertaintyKind) -> Self {
        Self { expanded, kind, k: None, dof: None, budget: None, cmc: None, below_cmc: None }
    }

    /// U is never below the lab's CMC (ILAC P14).
    fn raise_to(&mut self, cmc: Rational) {
        if self.expanded.compare(&cmc).is_lt() {
            self.below_cmc = Some(std::mem::replace(&mut self.expanded, Real::from(&cmc)));
        }
        self.cmc = Some(cmc);
    }

    /// At a zero point, any U is larger than the value.
    fn dwarfs_the_value(&self, measurement: &Measurement) -> bool {
        let is_zero_point = measurement.base.as_ref().is_some_and(Rational::is_zero);
        let largest = measurement.value.iter().chain(&measurement.base).map(abs).max().unwrap_or_default();
        !is_zero_point && !largest.is_zero() && self.expanded.compare(&(largest * Rational::from(1000))).is_gt()
    }

    fn from_budget(budget: Budget, settings: &Settings) -> Fallible<Self> {
        let dof = Some(budget.dof.clone());
        let (kind, k) = match settings.k.value {
            CoverageFactor::Dominant if settings.correlations.is_empty() => {
                (UncertaintyKind::Dominant, dominant::coverage_factor(&budget, &dominant_coverage(settings))?)
            }
            _ => coverage_factor(settings, dof.as_ref())?,
        };
        let expanded = Real::root(budget.variance.clone()).scaled(&k.to_rational());
        Ok(Self {
            k: Some(k),
            dof,
            budget: Some(budget).filter(|budget| !budget.variance.is_zero()),
            ..Self::new(expanded, kind)
        })
    }

    /// TGL 0-1319, 12: the inputs' error limits, added up or in quadrature.
    fn error_limit(measurement: &Measurement, model: &Modelled, combine: Combine) -> Fallible<Self> {
        let settings = &measurement.point.settings;
        if let Some(correlation) = settings.correlations.first() {
            return Err(Diagnostic::error("error limits have no correlations")
                .at(&correlation.at)
                .hint("remove them, or give standard uncertainties and no `combine`"));
        }
        let mut terms = Vec::new();
        for x in model.inputs.iter().filter(|x| !x.input.exact) {
            let limit = x.input.limit.as_ref().filter(|_| x.input.spread.sizes().is_empty()).ok_or_else(|| {
                Diagnostic::error(format!("with `combine`, the input `{}` needs a `limit` and no other size", x.name))
                    .at(&x.input.spread.at)
                    .hint("give its error limit, or `exact = true` for a constant")
            })?;
            terms.push(Term::of_input(
                x,
                &measurement.unit,
                x.scale(measurement.scale()).size(limit, "limit")?.sqr(),
                None,
                None,
            ));
        }
        let squares = terms.iter().map(Term::contribution);
        let (variance, kind) = match combine {
            Combine::WorstCase => (sum(squares.map(|square| sqrt(&square))).sqr(), UncertaintyKind::WorstCase),
            Combine::RootSumSquare => (sum(squares), UncertaintyKind::RootSumSquare),
        };
        let budget = (!variance.is_zero()).then(|| Budget {
            terms,
            variance: variance.clone(),
            dof: None,
            doubtful_dof: false,
            second_order: None,
        });
        Ok(Self { budget, ..Self::new(Real::root(variance), kind) })
    }

    fn has_k_of_two(&self) -> bool {
        self.kind == UncertaintyKind::Expanded && self.k.as_ref().is_some_and(|k| k.to_rational() == Rational::from(2))
    }

    /// What k = 2 really covers, where a certificate must not speak of 95 %.
    pub fn effective_coverage(&self) -> Option<Decimal> {
        match &self.dof {
            Some(Some(dof)) if self.has_k_of_two() => statistics::low_coverage_of_two(dof),
            _ => None,
        }
    }

    fn warn(&self, settings: &Settings, warnings: &mut Vec<Diagnostic>) {
        let is_two = self.has_k_of_two();
        if is_two && matches!(&self.dof, Some(Some(dof)) if *dof < Rational::from(FEW_DEGREES)) {
            warnings.push(
                Diagnostic::warning(format!(
                    "k = 2 is used with fewer than {FEW_DEGREES} effective degrees of freedom"
                ))
                .hint("the coverage is less than 95 %; set k = \"student\" and coverage = \"95.45 %\""),
            );
        }
        if let Some(coverage) =
            settings.coverage.as_ref().filter(|coverage| is_two && !(94.0..=96.0).contains(&coverage.to_f64()))
        {
            warnings.push(
                Diagnostic::warning(format!("k = 2 does not usually give a coverage of {coverage} %"))
                    .hint("set `k` too, or k = \"student\""),
            );
        }
        if self.budget.as_ref().is_some_and(|budget| budget.doubtful_dof) {
            warnings.push(
                Diagnostic::warning(
                    "correlated terms have finite degrees of freedom, so the effective number is only a guide",
                )
                .hint("Welch-Satterthwaite holds for independent terms; consider a fixed k"),
            );
        }
    }
}

/// In percent. EA-4/02 takes 95.
pub fn dominant_coverage(settings: &Settings) -> Decimal {
    settings.coverage.clone().unwrap_or_else(|| Decimal::new(95, 0))
}

fn coverage<'a>(settings: &'a Settings, at: &Location) -> Fallible<&'a Decimal> {
    let missing =
        || Diagnostic::error("Student's t needs a probability").at(at).hint("add coverage = \"95.45 %\" or \"95 %\"");
    settings.coverage.as_ref().ok_or_else(missing)
}

fn coverage_factor(settings: &Settings, dof: Option<&Dof>) -> Fallible<(UncertaintyKind, Decimal)> {
    match (&settings.k.value, dof) {
        (CoverageFactor::Fixed(k), _) => Ok((UncertaintyKind::Expanded, k.clone())),
        (CoverageFactor::Student, Some(dof)) => {
            Ok((UncertaintyKind::Student, student_t(coverage(settings, &settings.k.at)?, dof.as_ref())?))
        }
        (CoverageFactor::Dominant, _) => Err(Diagnostic::error("k = \"dominant\" needs a budget of independent terms")
            .at_key(&settings.k.at, "k")
            .hint("give a `budget` without `correlations`, or a fixed k")),
        (CoverageFactor::Student, None) => Err(Diagnostic::error("k = \"student\" needs degrees of freedom")
            .at_key(&settings.k.at, "k")
            .hint("use a `budget`, or state the `dof` behind the `uncertainty`")),
    }
}
