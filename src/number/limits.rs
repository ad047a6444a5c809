//! Limits on a result, in the forms of GB/T 8170, 4.2.

use std::fmt;

use serde::Serialize;

use super::{Decimal, Quantity, Unit};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

/// One side of a specification, with the digits it was written with.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Bound {
    pub value: Decimal,
    pub inclusive: bool,
}

/// What limits apply to. Only for a difference does K convert to °C.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bounded {
    Value,
    Difference,
}

#[derive(Clone, Debug, PartialEq)]
enum Form {
    /// Each side with whether it is inclusive.
    Sides { lower: Option<(Quantity, bool)>, upper: Option<(Quantity, bool)> },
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
            Form::Sides { lower, upper } => lower.iter().chain(upper).all(|(side, _)| side.unit.is_none()),
            Form::Around { centre, .. } => centre.unit.is_none(),
        }
    }

    /// The lower and upper bound in `unit`.
    pub fn bounds(&self, unit: &Unit, bounded: Bounded) -> Fallible<(Option<Bound>, Option<Bound>)> {
        let convert = |quantity: &Quantity| match &quantity.unit {
            Some(own) if bounded == Bounded::Value => Ok(quantity.number.shifted(own.shift_to(unit)?)),
            _ => quantity.difference_in(unit),
        };
        let (lower, upper) = match &self.form {
            Form::Sides { lower, upper } => {
                let bound = |side: &Option<(Quantity, bool)>| {
                    side.as_ref()
                        .map(|(side, inclusive)| Ok(Bound { value: convert(side)?, inclusive: *inclusive }))
                        .transpose()
                };
                (bound(lower)?, bound(upper)?)
            }
            Form::Around { centre, above, below } => {
                let middle = convert(centre)?;
                let bound = |deviation: &Quantity| -> Fallible<_> {
                    let deviation = match &deviation.unit {
                        Some(ratio)
                            if is_relative(ratio, unit) && centre.unit.as_ref() != Some(ratio) && !middle.is_zero() =>
                        {
                            let size = if middle.is_negative() { middle.negated() } else { middle.clone() };
                            size.times(&deviation.number).shifted(ratio.power()).trimmed()
                        }
                        _ => deviation.difference_in(unit)?,
                    };
                    Ok(Some(Bound {
                        value: if middle.is_zero() { deviation } else { middle.plus(&deviation) },
                        inclusive: true,
                    }))
                };
                (bound(below)?, bound(above)?)
            }
        };
        if let (Some(lower), Some(upper)) = (&lower, &upper) {
            let (low, high) = (lower.value.to_rational(), upper.value.to_rational());
            if low > high || (low == high && !(lower.inclusive && upper.inclusive)) {
                return Err(Diagnostic::error(format!("the limits {} are crossed", quoted(&self.text)))
                    .hint("the lower limit comes first and lies below the upper one"));
            }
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
            if side.replace((quantity(number.unwrap_or(rest))?, number.is_some())).is_some() {
                return None;
            }
        }
        return Some(sides(lower, upper));
    }
    if let Some((lower, upper)) = text.split_once("..") {
        return Some(sides(Some((quantity(lower)?, true)), Some((quantity(upper)?, true))));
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

fn sides(mut lower: Option<(Quantity, bool)>, mut upper: Option<(Quantity, bool)>) -> Form {
    if let (Some((lower, _)), Some((upper, _))) = (&mut lower, &mut upper) {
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
