//! Dates must be in order, and standards in date.

use jiff::civil::Date;

use crate::diagnostic::{Diagnostic, Diagnostics, Located};
use crate::job::Facts;

pub fn check(facts: &Facts, problems: &mut Diagnostics) {
    let certificate = &facts.certificate;
    let mut in_order = |earlier: Option<&Located<Date>>, first: &str, later: Option<&Located<Date>>, second: &str| {
        if let (Some(earlier), Some(later)) = (earlier, later)
            && later.value < earlier.value
        {
            problems.push(
                Diagnostic::error(format!("{second} ({}) is before {first} ({})", later.value, earlier.value))
                    .at(&later.at)
                    .hint("an item is received, then calibrated, then the certificate is issued; check day and month"),
            );
        }
    };
    let (first_day, last_day) = (certificate.calibrated.as_ref(), certificate.last_day());
    in_order(certificate.received.as_ref(), "`received`", first_day, "`calibrated`");
    in_order(first_day, "the first", certificate.calibrated_until.as_ref(), "the last day of `calibrated`");
    in_order(last_day, "`calibrated`", certificate.issued.as_ref(), "`issued`");
    in_order(last_day, "`calibrated`", certificate.recalibration_due.as_ref(), "`recalibration_due`");

    for standard in &facts.standards {
        if let (Some(from), Some(day)) = (&standard.valid_from, first_day)
            && day.value < from.value
        {
            let message = format!(
                "the certificate of the standard `{}` is valid only from {}, after the calibration on {}",
                standard.name, from.value, day.value
            );
            problems.push(
                Diagnostic::error(message).at_key(&from.at, "valid_from").hint("enter the one that was valid then"),
            );
        }
        if let (Some(until), Some(day)) = (&standard.valid_until, last_day)
            && until.value < day.value
        {
            let message = format!(
                "the standard `{}` expired on {}, before the calibration on {}",
                standard.name, until.value, day.value
            );
            problems.push(
                Diagnostic::error(message)
                    .at_key(&until.at, "valid_until")
                    .hint("enter its current certificate, or calibrate with another standard"),
            );
        }
    }
}
