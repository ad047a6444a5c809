//! Names that stand for nothing, also in a part of a formula that no point happens to use.

use super::engine::{Meant, Place};
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Located};
use crate::formula::Formula;
use crate::job::Series;

/// Those that the series itself holds, each with its key.
fn formulas(series: &Series) -> Vec<(&str, &Located<Formula>)> {
    let definitions = series.quantities.iter().chain(&series.summary);
    let defined = definitions.filter_map(|(name, definition)| Some((name.as_str(), definition.formula.as_ref()?)));
    let criteria = series.require.iter().chain(series.classes.iter().flat_map(|class| &class.require));
    let preconditions = series.preconditions.iter().map(|precondition| &precondition.test);
    let tests = criteria.map(|criterion| &criterion.test).chain(preconditions);
    defined.chain(tests.map(|test| ("test", test))).collect()
}

pub fn check(series: Place, problems: &mut Diagnostics) {
    problems.extend(series.points().filter_map(|point| point.check_pieces().err()));
    for (key, formula) in formulas(series.series()) {
        for name in formula.names.iter() {
            problems.take(known(series, name).map_err(|error| error.at_key(&formula.at, key)));
        }
    }
}

fn known(series: Place, name: &str) -> Fallible<()> {
    let Meant::Elsewhere(other, part) = series.meant(name)? else { return Ok(()) };
    match other.meant(part) {
        Ok(Meant::Summary(_) | Meant::OfFit(_) | Meant::BuiltIn(_)) => Ok(()),
        _ => Err(Diagnostic::error(format!(
            "unknown name `{name}` in the formula: that series has no summary value `{part}`"
        ))
        .suggest(part, other.series().summary.keys().map(String::as_str))
        .hint("only summary values and the fit pass between series")),
    }
}
