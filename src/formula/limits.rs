//! Limits that are worked out: `= a .. b`, `= a ± b`, `= <= b` or `= > a and <= b`.

use super::expression::Formula;
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::number::Relation;

#[derive(Clone, Debug)]
pub struct FormulaLimits {
    pub text: String,
    /// How the result must stand to each.
    pub sides: Vec<(Relation, Formula)>,
}

impl FormulaLimits {
    pub fn parse(text: &str) -> Fallible<Self> {
        let body = text.trim().trim_start_matches('=').replace("+/-", "±");
        let unreadable = || {
            Diagnostic::error(format!("cannot read the limits {}", quoted(text)))
                .hint("write `= a .. b`, `= a ± b`, `= <= b` or `= > a and <= b`, each with a formula")
        };
        let between = |lower: &str, upper: &str| {
            Ok(vec![(Relation::AtLeast, Formula::parse(lower)?), (Relation::AtMost, Formula::parse(upper)?)])
        };
        let side = |part: &str| {
            let (relation, limit) = Relation::parse_prefix(part).ok_or_else(unreadable)?;
            Ok((relation, Formula::parse(limit)?))
        };
        let sides: Vec<(Relation, Formula)> = match (body.split_once('±'), body.split_once("..")) {
            (Some((centre, size)), _) => {
                let centre = if centre.trim().is_empty() { "0" } else { centre };
                between(&format!("({centre}) - ({size})"), &format!("({centre}) + ({size})"))
            }
            (_, Some((_, upper))) if upper.starts_with('.') => Err(unreadable()),
            (_, Some((lower, upper))) => between(lower, upper),
            _ => body.split(" and ").map(side).collect(),
        }?;
        match &sides[..] {
            [_] => {}
            [(one, _), (other, _)] if one.direction() != other.direction() => {}
            _ => return Err(unreadable()),
        }
        Ok(Self { text: text.trim().into(), sides })
    }
}
