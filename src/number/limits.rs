//! Limits on a result, in the forms of GB/T 8170, 4.2.

use std::fmt;

use serde::Serialize;

use super::{Decimal, Interval, Mode, Quantity, Rational, Unit, abs};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

/// A limit in another unit is shown with so many digits beyond those it was written with.
const CONVERTED_DIGITS: i32 = 4;

/// One side of a specification, with the digits it was written with.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Bound {
    pub value: Decimal,
    pub inclusive: bool,
    /// Where it was converted from another unit, so that `value` only shows it.
    #[serde(skip)]
    pub converted: Option<Rational>,
}

impl Bound {
    /// Whether no value lies between this lower limit and `upper`.
    pub fn crosses(&self, upper: &Self) -> bool {
        let (low, high) = (self.exact(), upper.exact());
        low > high || (low == high && !(self.inclusive && upper.inclusive))
    }

    pub fn new(value: Decimal) -> Self {
        Self { value, inclusive: true, converted: None }
    }

    /// `quantity` in `unit`. Its digits stay where only the prefix changes.
    fn of(quantity: &Quantity, unit: &Unit, bounded: Bounded) -> Fallible<Self> {
        let shift = match (&quantity.unit, bounded) {
            (None, _) => Some(0),
            (Some(own), Bounded::Value) => own.shift_to(unit),
            (Some(own), Bounded::Difference) => own.difference_shift_to(unit),
        };
        if let Some(shift) = shift {
            return Ok(Self::new(quantity.number.shifted(shift)));
        }
        let exact = if bounded == Bounded::Value { quantity.value_in(unit)? } else { quantity.difference_in(unit)? };
        let place = quantity.place_in(unit)? - CONVERTED_DIGITS;
        let value = Interval::at(place).round(&(&exact).into(), Mode::HalfAway).decimal().trimmed().padded(0);
        Ok(Self { value, inclusive: true, converted: Some(exact) })
    }

    pub fn exact(&self) -> Rational {
        self.converted.clone().unwrap_or_else(|| self.value.to_rational())
    }

    /// A centre of zero adds no digits.
    fn plus(&self, deviation: Self) -> Self {
        let is_converted = self.converted.is_some() || deviation.converted.is_some();
        Self {
            converted: is_converted.then(|| self.exact() + deviation.exact()),
            ..Self::new(if self.value.is_zero() { deviation.value } else { self.value.plus(&deviation.value) })
        }
    }

    /// `amount` times the `ratio` of this one's magnitude.
    fn part(&self, amount: &Decimal, ratio: &Unit) -> Self {
        let size = if self.value.is_negative() { self.value.negated() } else { self.value.clone() };
        let shift = ratio.shift_to(&Unit::new("1")).unwrap_or(0);
        Self {
            converted: self.converted.as_ref().map(|exact| abs(exact) * amount.to_rational() * ratio.size()),
            ..Self::new(size.times(amount).shifted(shift).trimmed())
        }
    }
}

/// What limits apply to. A temperature converts with its zero, and a difference without.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bounded {
    Value,
    Difference,
}

/// One limit as it was written.
#[derive(Clone, Debug, PartialEq)]
struct Side {
    quantity: Quantity,
    inclusive: bool,
}

#[derive(Clone, Debug, PartialEq)]
enum Form {
    /// A lower limit, an upper one, or both.
    Sides { lower: Option<Side>, upper: Option<Side> },
    /// Signed deviations from a centre.
    Around { centre: Quantity, above: Quantity, below: Quantity },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Limits {
    text: String,
    form: Form,
}

impl Limits {
    /// Reads `>= 97.0`, `1.2 .. 1.6`, `10.0 ± 0.1`, `80 +2 -1`, `510 ± 5 %` or `> 9.9 and <= 10.1`.
    pub fn parse(text: &str) -> Fallible<Self> {
        let spellings =
            [("≥", ">="), ("≤", "<="), ("−", "-"), ("+/-", "±"), ("+-", "±"), ("…", ".."), (" ... ", " .. ")];
        let text = spellings.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to));
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        // In `1...5`, the upper limit could be 5 or .5.
        match form(&text).filter(|_| !text.contains("...")) {
            Some(form) => Ok(Self { text, form }),
            None => Err(Diagnostic::error(format!("cannot read the limits {}", quoted(&text)))
                .hint("write `>= 97.0`, `1.2 .. 1.6`, `10.0 ± 0.1`, `80 +2 -1`, `510 ± 5 %` or `> 9.9 and <= 10.1`")),
        }
    }

    /// Whether the numbers name no unit, a relative deviation aside.
    pub fn is_bare(&self) -> bool {
        match &self.form {
            Form::Sides { lower, upper } => lower.iter().chain(upper).all(|side| side.quantity.unit.is_none()),
            Form::Around { centre, .. } => centre.unit.is_none(),
        }
    }

    /// The lower and upper bound in `unit`.
    pub fn bounds(&self, unit: &Unit, bounded: Bounded) -> Fallible<(Option<Bound>, Option<Bound>)> {
        let (lower, upper) = match &self.form {
            Form::Sides { lower, upper } => {
                let bound = |side: &Option<Side>| {
                    side.as_ref()
                        .map(|side| {
                            Ok(Bound { inclusive: side.inclusive, ..Bound::of(&side.quantity, unit, bounded)? })
                        })
                        .transpose()
                };
                (bound(lower)?, bound(upper)?)
            }
            Form::Around { centre, above, below } => {
                let middle = Bound::of(centre, unit, bounded)?;
                let is_part =
                    |own: &Unit| is_relative(own, unit) && centre.unit.as_ref() != Some(own) && !middle.value.is_zero();
                let bound = |deviation: &Quantity| -> Fallible<_> {
                    Ok(Some(middle.plus(match &deviation.unit {
                        Some(ratio) if is_part(ratio) => {
                            unit.refuse_level()?;
                            middle.part(&deviation.number, ratio)
                        }
                        _ => Bound::of(deviation, unit, Bounded::Difference)?,
                    })))
                };
                (bound(below)?, bound(above)?)
            }
        };
        if lower.as_ref().zip(upper.as_ref()).is_some_and(|(lower, upper)| lower.crosses(upper)) {
            return Err(Diagnostic::error(format!("the limits {} are crossed", quoted(&self.text)))
                .hint("the lower limit comes first and lies below the upper one"));
        }
        Ok((lower, upper))
    }
}

fn is_relative(deviation: &Unit, result: &Unit) -> bool {
    deviation.is_fraction() && deviation != result && !(deviation.is_percentage() && result.is_percentage())
}

fn quantity(text: &str) -> Option<Quantity> {
    let is_plain = |quantity: &Quantity| {
        quantity.mark.is_none()
            && !quantity.unit.as_ref().is_some_and(|unit| unit.text().contains(['<', '>', '±', '+']))
    };
    Quantity::parse(text).ok().filter(is_plain)
}

fn form(text: &str) -> Option<Form> {
    // `(10.0 ± 0.1) mm`
    if let Some((inner, unit)) = text.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        let mut form = if inner.contains('(') { None } else { form(&format!("{inner}{unit}")) }?;
        if let Form::Around { centre, above, .. } = &mut form
            && !unit.trim().is_empty()
        {
            centre.unit = centre.unit.take().or_else(|| above.unit.clone());
        }
        return Some(form);
    }
    if text.starts_with(['<', '>']) {
        let (mut lower, mut upper) = (None, None);
        for part in text.replace(" und ", " and ").split(" and ") {
            let side = if part.starts_with('>') { &mut lower } else { &mut upper };
            let rest = part.strip_prefix(['<', '>'])?;
            let number = rest.strip_prefix('=');
            let limit = Side { quantity: quantity(number.unwrap_or(rest))?, inclusive: number.is_some() };
            if side.replace(limit).is_some() {
                return None;
            }
        }
        return Some(sides(lower, upper));
    }
    if let Some((lower, upper)) = text.split_once("..") {
        let lower = Side { quantity: quantity(lower)?, inclusive: true };
        let upper = Side { quantity: quantity(upper)?, inclusive: true };
        return Some(sides(Some(lower), Some(upper)));
    }
    let (mut centre, mut above, mut below) = if let Some((centre, deviation)) = text.split_once('±') {
        let above = quantity(deviation)?;
        let below = Quantity { number: above.number.negated(), ..above.clone() };
        (quantity(if centre.is_empty() { "0" } else { centre })?, above, below)
    } else {
        deviations(text)?
    };
    // A unit written once, at the end, holds for every number.
    above.unit = above.unit.or_else(|| below.unit.clone());
    below.unit = below.unit.or_else(|| above.unit.clone()).or_else(|| centre.unit.clone());
    above.unit = above.unit.or_else(|| centre.unit.clone());
    centre.unit = centre.unit.or_else(|| above.unit.clone().filter(|unit| !unit.is_fraction()));
    Some(Form::Around { centre, above, below })
}

/// `80 +2 -1`, with the deviations in either order.
fn deviations(text: &str) -> Option<(Quantity, Quantity, Quantity)> {
    let text = text.replace("/-", " -").replace("/+", " +");
    let starts: Vec<usize> =
        text.match_indices(['+', '-']).map(|(at, _)| at).filter(|at| text[..*at].ends_with(' ')).collect();
    let [first, second] = starts[..] else { return None };
    let (one, other) = (quantity(&text[first..second])?, quantity(&text[second..])?);
    let swapped = one.number.is_negative() && text[second..].starts_with('+');
    Some(if swapped { (quantity(&text[..first])?, other, one) } else { (quantity(&text[..first])?, one, other) })
}

fn sides(mut lower: Option<Side>, mut upper: Option<Side>) -> Form {
    if let (Some(Side { quantity: lower, .. }), Some(Side { quantity: upper, .. })) = (&mut lower, &mut upper) {
        lower.unit = lower.unit.take().or_else(|| upper.unit.clone());
        upper.unit = upper.unit.take().or_else(|| lower.unit.clone());
    }
    Form::Sides { lower, upper }
}

impl fmt::Display for Limits {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_gives_its_bounds() {
        for (text, lower, upper) in [
            ("≥ 97.0", "97.0", ""),
            ("< 0.035", "", "0.035"),
            ("-1.6 .. -1.2", "-1.6", "-1.2"),
            ("1.2 .. 1.6 kΩ", "1.2e3", "1.6e3"),
            ("10.0 ± 0.1", "9.9", "10.1"),
            ("(10.0 +/- 0.1) mΩ", "0.0099", "0.0101"),
            ("80 +2 -1", "79", "82"),
            ("80 -1 +2", "79", "82"),
            ("80 +2 +1", "81", "82"),
            ("510 ± 5 %", "484.5", "535.5"),
            ("± 0.15", "-0.15", "0.15"),
            ("> 9.9 and <= 10.1", "9.9", "10.1"),
        ] {
            let bounds = Limits::parse(text).unwrap().bounds(&Unit::new("Ω"), Bounded::Value).unwrap();
            let shown = |bound: Option<Bound>| bound.map(|bound| bound.value.to_string()).unwrap_or_default();
            assert_eq!((shown(bounds.0), shown(bounds.1)), (lower.into(), upper.into()), "{text}");
        }
    }
}
