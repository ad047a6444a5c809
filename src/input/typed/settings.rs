//! The cascaded fields of one point into its `Settings`.

use super::fields::{Fields, Value};
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible};
use crate::input::keys::SETTINGS;
use crate::job::{
    Component, Correlation, CoverageFactor, Freedom, GuardBand, Input, PooledS, Reading, ReadingKey, ResultKind,
    Settings, Source, Specification, Spread,
};
use crate::number::{Named, Quantity, Unit};

/// `None` if something is missing, which is then in `problems`.
pub fn decode(fields: &Fields, problems: &mut Diagnostics) -> Option<Settings> {
    let percent = |key| fields.borrow::<Quantity>(key).map(|quantity| quantity.number.clone());
    let components: Vec<_> = fields.list("budget").iter().map(|term| problems.take(component(term))).collect();
    let correlations: Vec<_> =
        fields.list("correlations").iter().map(|pair| problems.take(correlation(pair))).collect();
    let budget = fields.locate("budget", components.into_iter().collect::<Option<_>>()?);
    let stated = fields.given("uncertainty").map(Source::Stated);
    if let Some((key, entry)) = fields.entries.get_key_value("inputs").filter(|_| !fields.has("model")) {
        problems.push(
            Diagnostic::error("there are `inputs`, but no `model`")
                .at_key(&entry.at, key)
                .hint("add the formula, such as model = \"U / I\""),
        );
        return None;
    }
    Some(Settings {
        unit: fields.get("unit"),
        result_unit: fields.located("result_unit"),
        uncertainty_unit: fields.located("uncertainty_unit"),
        result: fields.choice("result").and_then(|kind| fields.locate("result", kind)),
        relative_to: fields.choice("relative_to")?,
        full_scale: fields.given("full_scale"),
        span: fields.given("span"),
        resolution: fields.given("resolution"),
        scale_constant: fields.located("scale_constant"),
        known_correction: fields.given("known_correction"),
        reference_correction: fields.given("reference_correction"),
        source: stated.or(budget.map(Source::Budget)).or(fields.given("systematic_bound").map(Source::SystematicBound)),
        k: fields.locate("k", coverage_factor(fields))?,
        coverage: percent("coverage"),
        dof: freedom(fields, "dof"),
        cmc: fields.given("cmc"),
        pooled_s: fields.locate("pooled_s", fields.given("pooled_s").map_or(PooledS::Series, PooledS::Given)),
        pooled_dof: freedom(fields, "pooled_dof"),
        confidence: percent("confidence"),
        conditions: fields.choice("conditions"),
        model: fields.located("model"),
        inputs: fields.table("inputs").each().map(|(name, own, _)| (name.clone(), input(own))).collect(),
        correlations: correlations.into_iter().collect::<Option<_>>()?,
        combine: fields.choice("combine").and_then(|combine| fields.locate("combine", combine)),
        rounding: fields.choice("rounding")?,
        digits: fields.choice("digits")?,
        interval: fields.given("interval"),
        mode: fields.choice("mode"),
        mark: fields.is_on("mark"),
        specification: fields
            .given("tolerance")
            .map(Specification::Tolerance)
            .or(fields.located("limits").map(Specification::Limits))
            .or(fields.located("limits").map(Specification::FormulaLimits)),
        decision_rule: fields.choice("decision_rule")?,
        guard_band: fields
            .get("guard_band")
            .map(GuardBand::Factor)
            .or(fields.given("guard_band").map(GuardBand::Size))?,
        compare: fields.choice("compare")?,
        judge: fields.choice("judge"),
        paired: fields.is_on("paired"),
        second_order: fields.is_on("second_order"),
        stage: fields.choice("stage"),
        accredited: fields.is_on("accredited"),
        provider: fields.get("provider"),
        show_relative: fields.is_on("show_relative"),
        show_budget: fields.is_on("show_budget"),
        show_readings: fields.is_on("show_readings"),
        show_statistics: fields.is_on("show_statistics"),
        plot: fields.is_on("plot"),
    })
}

fn coverage_factor(fields: &Fields) -> CoverageFactor {
    match (fields.get("k"), fields.borrow::<String>("k").map(String::as_str)) {
        (Some(k), _) => CoverageFactor::Fixed(k),
        (_, Some("dominant")) => CoverageFactor::Dominant,
        _ => CoverageFactor::Student,
    }
}

fn freedom(fields: &Fields, key: &str) -> Option<Freedom> {
    fields.has(key).then(|| fields.given(key).map_or(Freedom::Infinite, Freedom::Finite))
}

fn spread(fields: &Fields) -> Spread {
    Spread {
        at: fields.at.clone(),
        distribution: fields.choice("distribution"),
        half_width: fields.given("half_width"),
        standard: fields.given("standard"),
        expanded: fields.given("expanded"),
        step: fields.given("step"),
        k: fields.get("k"),
        dof: freedom(fields, "dof"),
    }
}

fn component(fields: &Fields) -> Fallible<Component> {
    let unnamed = || {
        Diagnostic::error("the budget's term has no `name`")
            .at(&fields.at)
            .hint("say what it stands for: name = \"Drift\"")
    };
    Ok(Component {
        name: fields.get("name").ok_or_else(unnamed)?,
        spread: spread(fields),
        sensitivity: fields.given("sensitivity"),
    })
}

fn input(fields: &Fields) -> Input {
    Input {
        name: fields.get("name"),
        symbol: fields.get("symbol"),
        value: fields.located("value"),
        unit: fields.get("unit"),
        spread: spread(fields),
        error: fields.given("error"),
        limit: fields.given("limit"),
        exact: fields.is_on("exact"),
    }
}

fn correlation(fields: &Fields) -> Fallible<Correlation> {
    let (between, r) = fields.get("between").zip(fields.get("r")).ok_or_else(|| {
        Diagnostic::error("a correlation needs `between` and `r`")
            .at(&fields.at)
            .hint("write { between = [\"a\", \"b\"], r = 0.5 }")
    })?;
    Ok(Correlation { at: fields.at.clone(), between, r })
}

/// The unit of each reading that is typed.
fn units_of_readings(fields: &Fields) -> impl Iterator<Item = Option<&Unit>> {
    let readings = ReadingKey::ALL.iter().filter_map(|key| fields.borrow::<Vec<Reading>>(key.name())).flatten();
    readings.filter_map(|reading| reading.given.typed()).map(|quantity| quantity.unit.as_ref())
}

/// The unit that a point's bare numbers are in: its `unit`, or else the one that all its readings name.
pub fn bare_unit(fields: &Fields) -> Option<Unit> {
    fields.get("unit").or_else(|| {
        let mut units = units_of_readings(fields);
        let first = units.next()??;
        units.all(|unit| unit == Some(first)).then(|| first.clone())
    })
}

/// A bare `0.02` on a series means nothing certain at a point with another unit.
pub fn check_bare_numbers(fields: &Fields, point: &Fields, series_unit: Option<&Unit>) -> Fallible<()> {
    let unit = bare_unit(fields);
    let has_units = units_of_readings(fields).all(|unit| unit.is_some());
    let result_has_own_unit = fields.has("result_unit") || fields.choice("result") == Some(ResultKind::RelativeError);
    let is_unclear = |key: &str| match &unit {
        _ if result_has_own_unit && matches!(key, "limits" | "interval") => false,
        Some(unit) => !point.has(key) && series_unit.is_some_and(|outer| outer != unit),
        None => has_units && !fields.has("model"),
    };
    if unit.is_some() && unit.as_ref() == series_unit {
        return Ok(());
    }
    let bare = SETTINGS
        .iter()
        .filter_map(|key| Some((key.name, fields.entries.get(key.name)?)))
        .find(|(key, entry)| is_unclear(key) && is_bare(&entry.value));
    match bare {
        Some((key, entry)) => Err(Diagnostic::error(format!(
            "`{key}` has a number without a unit, and the points are in different units"
        ))
        .at_key(&entry.at, key)
        .hint("write its unit after the number")),
        None => Ok(()),
    }
}

fn is_bare(value: &Value) -> bool {
    match value {
        Value::Terms(terms) => terms.has_bare_number(),
        Value::Quantity(quantity) => quantity.unit.is_none(),
        Value::Limits(limits) => limits.is_bare(),
        Value::List(terms) => terms
            .iter()
            .flat_map(|term| &term.entries)
            .any(|(key, entry)| key != "sensitivity" && is_bare(&entry.value)),
        _ => false,
    }
}
