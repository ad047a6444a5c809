//! Conditional formatting that sets a number format or strikes a cell out.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::calculation::{self, THIS_CELL};
use super::cells::{Cells, Effort, Place, Stored};
use super::style::NumberFormat;
use super::{Area, Content, Entry, Properties, Sheet, Value, fault};
use crate::diagnostic::{Fallible, Location};

pub struct Rule {
    pub areas: Arc<[Area]>,
    /// `None` for a kind of rule that is not worked out here.
    pub condition: Option<Condition>,
    pub effect: Effect,
    /// The lowest comes first.
    pub priority: u32,
    /// Where it holds, later rules do not apply.
    pub stops: bool,
}

#[derive(Clone)]
pub struct Condition {
    pub formula: String,
    /// The cell that its relative references were written for.
    pub origin: Option<Place>,
}

/// What a rule sets, as far as it bears on a cell's meaning.
#[derive(Clone, Default)]
pub struct Effect {
    pub format: Option<NumberFormat>,
    pub struck: Option<bool>,
}

/// How a rule tests the cell's own value.
#[derive(Clone, Copy)]
pub enum Comparison {
    Sign(&'static str),
    Between,
    NotBetween,
}

impl Comparison {
    pub fn formula(self, first: &str, second: &str) -> String {
        let between = || format!("AND({THIS_CELL}>=MIN({first},{second}),{THIS_CELL}<=MAX({first},{second}))");
        match self {
            Self::Sign(sign) => format!("{THIS_CELL}{sign}({first})"),
            Self::Between => between(),
            Self::NotBetween => format!("NOT({})", between()),
        }
    }
}

fn undecided() -> Content {
    fault(
        "conditional formatting may change what the cell shows, by a rule that calcert cannot work out",
        "give the cell its number format or strikethrough directly, and let the rule only colour it",
    )
}

/// Gives the cells what the rules make of them, and returns the places that may have changed.
pub fn apply(mut rules: Vec<Rule>, cells: &mut Cells, effort: &mut Effort) -> Fallible<Vec<Place>> {
    rules.sort_by_key(|rule| rule.priority);
    let formats = settings(&rules, |effect| effect.format.as_ref(), cells, effort)?;
    let strikes = settings(&rules, |effect| effect.struck.filter(|struck| *struck), cells, effort)?;
    let (mut changed, undecided) = (Vec::new(), undecided());
    for (place, Settings { possible, .. }) in formats {
        let Some(cell) = cells.get_mut(&place) else { continue };
        cell.content = formatted(cell, &possible).unwrap_or_else(|| undecided.clone());
        changed.push(place);
    }
    for (place, Settings { possible, .. }) in strikes {
        let Some(cell) = cells.get_mut(&place) else { continue };
        if !possible.contains(&None) {
            cell.font.is_struck = true;
        } else if possible.contains(&Some(true)) {
            cell.content = undecided.clone();
        }
        changed.push(place);
    }
    Ok(changed)
}

/// What the rules may set one property of a cell to. `None` leaves it as the cell has it.
struct Settings<T> {
    possible: Vec<Option<T>>,
    /// A rule is known to hold, so later ones do not count.
    is_final: bool,
}

fn settings<'a, T: Copy>(
    rules: &'a [Rule],
    property: impl Fn(&'a Effect) -> Option<T>,
    cells: &Cells,
    effort: &mut Effort,
) -> Fallible<BTreeMap<Place, Settings<T>>> {
    let mut all = BTreeMap::new();
    let count = rules.iter().rposition(|rule| property(&rule.effect).is_some()).map_or(0, |last| last + 1);
    for rule in rules[..count].iter().filter(|rule| rule.stops || property(&rule.effect).is_some()) {
        for area in rule.areas.iter() {
            for place in effort.places(cells, *area)? {
                let settings = all.entry(place).or_insert(Settings { possible: Vec::new(), is_final: false });
                if settings.is_final {
                    continue;
                }
                let holds = rule.condition.as_ref().and_then(|Condition { formula, origin }| {
                    calculation::outcome(formula, *origin, place, cells, effort)?.truth()
                });
                if holds != Some(false) {
                    effort.spend(10)?;
                    settings.possible.push(property(&rule.effect));
                    settings.is_final = holds.is_some();
                }
            }
        }
    }
    all.retain(|_, settings| settings.possible.iter().any(Option::is_some));
    all.values_mut().filter(|settings| !settings.is_final).for_each(|settings| settings.possible.push(None));
    Ok(all)
}

/// The cell's content, if all the formats that it may have agree on its meaning.
fn formatted(cell: &Stored, possible: &[Option<&NumberFormat>]) -> Option<Content> {
    let content = |format: &Option<&NumberFormat>| match (format, &cell.content) {
        (Some(format), Content::Number(value, _)) => format.number(*value, cell.font),
        (Some(format), Content::Text(text) | Content::FormattedText(text, _)) => format.text(text.clone(), cell.font),
        (_, own) => own.clone(),
    };
    let (last, others) = possible.split_last()?;
    others.iter().all(|other| meaning(content(other)) == meaning(content(last))).then(|| content(last))
}

/// What a content is read as, apart from trailing zeros: a number and its unit, a date or a text.
fn meaning(content: Content) -> Option<(String, Option<String>)> {
    let mut sheet = Sheet::new(&Location::file(""), "", Properties::default(), 0);
    sheet.put(0, 0, content, Entry::Typed).ok()?;
    let cell = sheet.cell(0, 0)?;
    match cell.value {
        Value::Number { value, .. } if cell.doubt.is_none() => Some((value.trimmed().plain(), cell.unit)),
        Value::Date { day, .. } => Some((day.to_string(), None)),
        Value::Text(text) => Some((format!("\"{text}\""), None)),
        _ => None,
    }
}
