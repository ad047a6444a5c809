//! Angles written as `30°00′05″` or `30°15.5′`, held as a number of their last field.

use super::unit_table::{DEGREES_MINUTES, DEGREES_MINUTES_SECONDS};
use super::{Decimal, Rational, Unit};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

const MINUTE: [&str; 3] = ["′", "'", "’"];
const SECOND: [&str; 6] = ["″", "\"", "”", "′′", "''", "’’"];

/// `None` unless `text` is degrees followed by more digits.
pub fn parse(text: &str) -> Option<Fallible<(Decimal, Unit)>> {
    let (degrees, rest) = text.split_once(['°', 'º'])?;
    let (degrees, rest) = (degrees.trim(), rest.trim());
    if Decimal::parse(degrees).is_err() || !rest.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    Some(fields(degrees, rest).ok_or_else(|| {
        Diagnostic::error(format!("{} is not an angle", quoted(text)))
            .hint("write it as 30°00′05″: minutes and seconds are below 60, and only the last has decimals")
    }))
}

fn fields(degrees: &str, rest: &str) -> Option<(Decimal, Unit)> {
    let sixty = Decimal::new(60, 0);
    let unsigned = degrees.trim_start_matches(['-', '−', '+']);
    let add = |total: Decimal, field: Decimal| {
        let fits = total.place() == 0 && !field.is_negative() && field.to_rational() < Rational::from(60);
        fits.then(|| total.times(&sixty).plus(&field))
    };
    let (minutes, rest) = Decimal::parse_prefix(rest).ok()?;
    let rest = MINUTE.iter().find_map(|sign| rest.trim_start().strip_prefix(sign))?.trim();
    let (mut total, mut unit) = (add(Decimal::parse(unsigned).ok()?, minutes)?, DEGREES_MINUTES);
    if !rest.is_empty() {
        let (seconds, _) = Decimal::parse_prefix(rest).ok().filter(|(_, sign)| SECOND.contains(&sign.trim()))?;
        (total, unit) = (add(total, seconds)?, DEGREES_MINUTES_SECONDS);
    }
    Some((if degrees.starts_with(['-', '−']) { total.negated() } else { total }, Unit::new(unit)))
}

/// The angle as it is written, with `-` and `.`, if `unit` asks for that.
pub fn sexagesimal(number: &Decimal, unit: &Unit) -> Option<String> {
    let signs = &["′", "″"][..unit.sexagesimal_fields()?];
    let plain = number.plain();
    let digits = plain.trim_start_matches('-');
    let (whole, mut fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    let (mut whole, mut text) = (whole.parse::<u128>().ok()?, String::new());
    for sign in signs.iter().rev() {
        text = format!("{:02}{fraction}{sign}{text}", whole % 60);
        (whole, fraction) = (whole / 60, "");
    }
    Some(format!("{}{whole}°{text}", if number.is_negative() { "-" } else { "" }))
}
