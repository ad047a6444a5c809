//! A model's terms of the next higher order (GUM, 5.1.2, note):
//!
//! Σi Σj [ ½ (∂²f/∂xi∂xj)² + ∂f/∂xi ∂³f/∂xi∂xj² ] u²(xi) u²(xj)

use super::measurement::Measurement;
use super::model::Modelled;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::Formula;
use crate::number::{Decimal, Interval, Mode, Rational, Real, Unit, abs, approximate, power_of_ten};

/// The higher derivatives are central differences of the exact first ones, over a step this many powers of ten below
/// the input's u. That leaves twice as many digits right.
const STEP: i32 = 16;
const DIGITS: i32 = 30;

/// What the terms add to the `variance` of first order, if the point asks for them. If it does not, and they would
/// raise U by more than 5 %, there is a warning.
pub fn of(
    measurement: &Measurement,
    input_variances: &[Rational],
    variance: &Rational,
    warnings: &mut Vec<Diagnostic>,
) -> Fallible<Option<Rational>> {
    let settings = &measurement.point.settings;
    let (Some(formula), Some((_, model))) = (&settings.model, &measurement.model) else { return Ok(None) };
    let are_correlated = settings.paired || !settings.correlations.is_empty();
    if settings.second_order && are_correlated {
        return Err(Diagnostic::error("`second_order` needs inputs that are not correlated")
            .hint("the GUM gives these terms for no others; remove `second_order`, or `paired` and `correlations`"));
    }
    if formula.is_linear() {
        return Ok(None);
    }
    let part = match terms(formula, model, input_variances, &measurement.unit) {
        Ok(part) if abs(&part) < variance * power_of_ten(-DIGITS) => Rational::ZERO,
        Ok(part) => approximate(&part, DIGITS),
        Err(error) if settings.second_order => return Err(error),
        // The model ends just beside the inputs, which does not stop the first order.
        Err(_) => return Ok(None),
    };
    if settings.second_order && variance + &part < Rational::ZERO {
        return Err(Diagnostic::error("the second-order terms take more away than the variance holds")
            .hint("the inputs are too uncertain for the GUM's series; evaluate the model by another method"));
    }
    if settings.second_order {
        return Ok(Some(part));
    }
    let hint = "set second_order = true";
    if variance.is_zero() && part > Rational::ZERO {
        return Err(Diagnostic::error("the model's uncertainty lies wholly in its second-order terms").hint(hint));
    }
    if variance + &part > variance * Decimal::new(105, -2).to_rational().sqr() {
        let in_percent = Real::root((variance + &part) / variance).scaled(&Rational::from(100));
        let rise = Interval::at(0).round(&in_percent, Mode::HalfAway).decimal().plus(&Decimal::new(-100, 0));
        warnings.push(
            Diagnostic::warning("U is too small: the model's second-order terms would add more than 5 %")
                .hint(format!("here they would add {rise} %; {hint}")),
        );
    }
    Ok(None)
}

fn terms(formula: &Formula, model: &Modelled, variances: &[Rational], unit: &Unit) -> Fallible<Rational> {
    let means: Vec<_> = model.inputs.iter().map(|x| (x.sample.mean.clone(), &x.unit)).collect();
    let uncertain = || variances.iter().enumerate().filter(|(_, variance)| !variance.is_zero());
    let mut total = Rational::ZERO;
    for (j, variance_j) in uncertain() {
        let step = power_of_ten(Real::root(variance_j.clone()).magnitude() - STEP);
        let slopes_at = |offset: Rational| {
            let mut inputs = means.clone();
            inputs[j].0 += offset;
            formula.differentiate(&inputs, unit).map(|y| y.sensitivities)
        };
        let (above, below) = (slopes_at(step.clone())?, slopes_at(-&step)?);
        for (i, variance_i) in uncertain() {
            let first = &model.inputs[i].sensitivity;
            let second = (&above[i] - &below[i]) / (Rational::from(2) * &step);
            let third = (&above[i] - Rational::from(2) * first + &below[i]) / step.sqr();
            let term = (second.sqr() / Rational::from(2) + first * third) * variance_i * variance_j;
            total += approximate(&term, 2 * DIGITS);
        }
    }
    Ok(total)
}
