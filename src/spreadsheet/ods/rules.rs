//! Conditional formatting in ods: LibreOffice's own elements, and the standard's maps in cell styles.

use std::sync::Arc;

use super::styles::Stylesheet;
use crate::spreadsheet::Area;
use crate::spreadsheet::calculation::THIS_CELL;
use crate::spreadsheet::conditional::{Comparison, Condition, Rule};
use crate::spreadsheet::xml::Element;

/// The rules of a `calcext:conditional-format`.
pub fn of_group(group: &Element, stylesheet: &mut Stylesheet) -> Vec<Rule> {
    let areas: Arc<[Area]> = areas(&group.get("target-range-address").unwrap_or_default()).into();
    let rule = |rule: &Element| {
        let get = |name: &str| rule.get(name).unwrap_or_default();
        let effect = stylesheet.effect(&rule.get("apply-style-name").or_else(|| rule.get("style"))?);
        let condition = condition(&get("value"), &get("base-cell-address"));
        Some(Rule { areas: areas.clone(), condition, effect, priority: 0, stops: true })
    };
    group.children().filter_map(rule).collect()
}

/// The rules of a style, for the cells that have it.
pub fn of_style(name: &str, areas: Arc<[Area]>, stylesheet: &mut Stylesheet) -> Vec<Rule> {
    let maps = stylesheet.maps(name).iter().map(|map| (condition(&map.condition, &map.origin), map.style.clone()));
    let maps: Vec<_> = maps.collect();
    let rule = |(condition, style): (_, String)| Rule {
        areas: areas.clone(),
        condition,
        effect: stylesheet.effect(&style),
        priority: 0,
        stops: true,
    };
    maps.into_iter().map(rule).collect()
}

/// `Report.B2:Report.B9 'My sheet'.D4`, without regard to the sheets.
fn areas(addresses: &str) -> Vec<Area> {
    let unquoted: String = addresses.split('\'').step_by(2).collect();
    let area = |range: &str| {
        let corners: Vec<&str> = range.split(':').filter_map(|corner| corner.rsplit('.').next()).collect();
        Some(Area::with_sheet(&corners.join(":")).ok()?.1)
    };
    unquoted.split_whitespace().filter_map(area).collect()
}

fn condition(text: &str, origin: &str) -> Option<Condition> {
    let text = in_excel_notation(text.trim_start_matches("of:"));
    let test = text.trim_start_matches("cell-content()").trim_start_matches("cell-content-is-");
    let formula = if test.starts_with(['<', '>', '=']) {
        format!("{THIS_CELL}{test}")
    } else {
        let (name, arguments) = test.strip_suffix(')')?.split_once('(')?;
        let bounds = arguments.split_once(',').filter(|_| !arguments.contains('('));
        match name {
            "formula-is" | "is-true-formula" => arguments.into(),
            "between" => Comparison::Between.formula(bounds?.0, bounds?.1),
            "not-between" => Comparison::NotBetween.formula(bounds?.0, bounds?.1),
            _ => return None,
        }
    };
    Some(Condition { formula, origin: areas(origin).first().map(|area| (area.top, area.left)) })
}

/// `[.$A2]!=[.B1]` as `$A2<>B1`. A reference to another sheet keeps a bracket, and so is not worked out.
fn in_excel_notation(formula: &str) -> String {
    let converted = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.replace("[.", "").replace(":.", ":").replace(']', "").replace("!=", "<>"),
        _ => piece.into(),
    };
    formula.split('"').enumerate().map(converted).collect::<Vec<_>>().join("\"")
}
