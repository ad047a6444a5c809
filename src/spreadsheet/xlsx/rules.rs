//! Conditional formatting in xlsx, also in the form that Excel 2010 added.

use std::sync::Arc;

use super::styles::{Stylesheet, effect};
use crate::spreadsheet::Area;
use crate::spreadsheet::address::{Axis, COLUMNS, ROWS, span};
use crate::spreadsheet::conditional::{Comparison, Condition, Rule};
use crate::spreadsheet::xml::Element;

pub fn read(group: &Element, stylesheet: &Stylesheet) -> Vec<Rule> {
    let ranges = group.get("sqref").map(String::from).or_else(|| group.child("sqref").map(Element::text));
    let areas: Arc<[Area]> = ranges.unwrap_or_default().split_whitespace().filter_map(area).collect();
    // Programs agree on the origin only if the first range starts at the top left of them all.
    let origin = areas.first().map(|first| (first.top, first.left));
    let origin = origin.filter(|(top, left)| areas.iter().all(|area| area.top >= *top && area.left >= *left));
    let rule = |rule: &Element| {
        let listed = || stylesheet.effects.get(rule.parsed::<usize>("dxfId")?).cloned();
        Rule {
            areas: areas.clone(),
            condition: formula(rule).map(|formula| Condition { formula, origin }),
            effect: rule.child("dxf").map(|dxf| effect(dxf, &stylesheet.styles)).or_else(listed).unwrap_or_default(),
            priority: rule.parsed("priority").unwrap_or(0),
            stops: rule.is_set("stopIfTrue"),
        }
    };
    group.all("cfRule").map(rule).collect()
}

/// `B2:C9`, `B:C` or `2:9`.
fn area(range: &str) -> Option<Area> {
    let range = range.replace('$', "");
    let columns = |(left, right)| Area { top: 0, left, bottom: ROWS - 1, right };
    let rows = |(top, bottom)| Area { top, left: 0, bottom, right: COLUMNS - 1 };
    let cells = Area::with_sheet(&range).map(|(_, area)| area);
    cells.or_else(|_| span(&range, Axis::Columns).map(columns)).or_else(|_| span(&range, Axis::Rows).map(rows)).ok()
}

fn formula(rule: &Element) -> Option<String> {
    let mut formulas = rule.all("formula").chain(rule.all("f")).map(Element::text);
    let (first, second) = (formulas.next()?, formulas.next().unwrap_or_default());
    let comparison = match (&*rule.get("type")?, &*rule.get("operator").unwrap_or_default()) {
        ("expression", _) => return Some(first),
        ("cellIs", "between") => Comparison::Between,
        ("cellIs", "notBetween") => Comparison::NotBetween,
        ("cellIs", "equal") => Comparison::Sign("="),
        ("cellIs", "notEqual") => Comparison::Sign("<>"),
        ("cellIs", "greaterThan") => Comparison::Sign(">"),
        ("cellIs", "greaterThanOrEqual") => Comparison::Sign(">="),
        ("cellIs", "lessThan") => Comparison::Sign("<"),
        ("cellIs", "lessThanOrEqual") => Comparison::Sign("<="),
        _ => return None,
    };
    Some(comparison.formula(&first, &second))
}
