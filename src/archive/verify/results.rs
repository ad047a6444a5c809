//! The attached results against a fresh evaluation.

use serde_json::Value;

use super::report::Findings;
use crate::archive::difference::{self, Difference, shown};
use crate::certificate::Certificate;
use crate::number::{Basis, Decimal, Terms, Unit};
use crate::pipeline::{PRINTED_KEY, RESULTS_NAME};

/// These do not come from the job.
const NOT_OF_THE_JOB: [&str; 3] = ["format", "lab", PRINTED_KEY];
/// Every version gives these where they apply, so their absence says something too.
const ALWAYS_GIVEN: [&str; 5] = ["verdict", "value", "uncertainty", "unit", "k"];

pub fn compare(certificate: &Certificate, attached: &Value, findings: &mut Findings) {
    let fresh = certificate.to_json();
    let mut found = difference::between(attached, &fresh);
    found.retain(|difference| !NOT_OF_THE_JOB.contains(&difference.path[0].as_str()) && !is_only_form(difference));
    // Points first: a changed verdict further out only follows from them.
    found.sort_by_key(|difference| !difference.is_in_a_point());
    for difference in found {
        if difference.now.is_null() && is_optional(&difference) && findings.is_from_later_version() {
            findings.not_compared(format!("`{}` in {RESULTS_NAME}, which a later version added", difference.key()));
        } else {
            findings.differs(
                &difference.place(&fresh),
                RESULTS_NAME,
                &shown(difference.issued),
                &shown(difference.now),
            );
        }
    }
    findings.compared.push(RESULTS_NAME.into());
}

/// Neither an item of a list nor a key that every version gives.
fn is_optional(difference: &Difference) -> bool {
    difference.key().parse::<usize>().is_err() && !ALWAYS_GIVEN.contains(&difference.key())
}

/// A key that was added since, or the same digits spelled another way.
fn is_only_form(difference: &Difference) -> bool {
    let (Some(issued), Some(now)) = (difference.issued.as_str(), difference.now.as_str()) else {
        return difference.issued.is_null() && is_optional(difference);
    };
    match difference.key() {
        "specification" => terms(issued).is_some_and(|issued| terms(now) == Some(issued)),
        // Version 0.1.0 gave a difference of levels in dBm.
        "unit" => {
            Unit::parse(issued).is_ok_and(|issued| issued.level().is_some() && issued.of_difference().text() == now)
        }
        _ if difference.is_in_a_point() => Decimal::parse(issued).is_ok_and(|issued| Decimal::parse(now) == Ok(issued)),
        _ => false,
    }
}

fn terms(text: &str) -> Option<Terms> {
    let mut terms = Terms::parse(text, None).ok()?;
    for term in &mut terms.0 {
        if let Basis::Unit(unit) = &term.basis {
            term.basis = Basis::Unit(unit.of_difference());
        }
    }
    Some(terms)
}
