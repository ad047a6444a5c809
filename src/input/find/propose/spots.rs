//! A sheet as the eye takes it in: which cells are numbers, units or words, and how far each reaches.

use std::collections::BTreeMap;

use super::legend::Legend;
use super::vocabulary::{self, Role};
use crate::diagnostic::column_letters;
use crate::input::find::nodes::Nodes;
use crate::input::tree::{Node, Raw};
use crate::job::DecimalMark;
use crate::spreadsheet::{Axis, Grid, without_footnote};

const NOT_APPLICABLE: [&str; 4] = ["/", "n/a", "n.a.", "na"];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Only for comparing columns. `step` is one of its last digit.
    Number {
        value: f64,
        step: f64,
    },
    Date,
    Dash,
    Fault,
    Text,
}

/// A filled cell.
#[derive(Clone)]
pub struct Spot {
    /// Where it starts, if it is merged.
    pub line: u32,
    pub position: u32,
    /// The position after it.
    pub end: u32,
    pub text: String,
    pub kind: Kind,
    /// What its format or its own text gives a number.
    pub unit: Option<String>,
    /// What takes a number to coherent units. It is known once the cell is in a column that has a unit.
    pub size: Option<f64>,
    /// A formula gave it.
    pub is_computed: bool,
    pub roles: Vec<Role>,
    /// As a formula would refer to it, without the sheet.
    pub address: String,
}

impl Spot {
    pub fn value(&self) -> Option<f64> {
        if let Kind::Number { value, .. } = self.kind { Some(value) } else { None }
    }

    pub fn is_text(&self) -> bool {
        self.kind == Kind::Text
    }

    pub fn covers(&self, position: u32) -> bool {
        (self.position..self.end).contains(&position)
    }

    /// The unit, if the cell holds nothing else.
    pub fn as_unit(&self) -> Option<&str> {
        let text = without_footnote(&self.text);
        let inner = text.trim_start_matches(['[', '(', '（', '±', '/', ' ']).trim_end_matches([']', ')', '）', ' ']);
        // The last bracket of `W/(m·K)` is its own.
        let unit = if inner.contains('(') { text } else { inner.strip_prefix("in ").unwrap_or(inner) }.trim();
        (self.is_text() && vocabulary::is_unit(unit)).then_some(unit)
    }

    /// Words, and not a unit or a sign.
    pub fn is_words(&self) -> bool {
        self.is_text()
            && self.text.contains(char::is_alphabetic)
            && (self.as_unit().is_none() || !self.roles.is_empty())
    }
}

/// The filled cells of a grid, by line. One that is merged over several lines stands in each.
pub struct Spots<'a> {
    pub grid: Grid<'a>,
    lines: BTreeMap<u32, Vec<Spot>>,
    mark: DecimalMark,
}

impl<'a> Spots<'a> {
    pub fn of(grid: Grid<'a>, mark: DecimalMark) -> Self {
        let mut lines: BTreeMap<u32, Vec<Spot>> = BTreeMap::new();
        for line in grid.lines(0, u32::MAX) {
            let carried = lines.get(&line.wrapping_sub(1)).into_iter().flatten().filter(|above| {
                grid.node(line, above.position).is_some_and(|node| grid.line_of(&node.at) == above.line)
            });
            let mut spots: Vec<Spot> = carried.cloned().collect();
            let own = grid.nodes(line).filter(|(_, node)| grid.line_of(&node.at) == line);
            spots.extend(own.filter_map(|(position, node)| spot(grid, (line, position), &node, mark)));
            spots.sort_by_key(|spot| spot.position);
            lines.extend((!spots.is_empty()).then_some((line, spots)));
        }
        let legend = Legend::of(lines.values().flatten().filter(|spot| spot.is_text()).map(|spot| spot.text.as_str()));
        for spot in lines.values_mut().flatten().filter(|spot| spot.is_text() && spot.roles.is_empty()) {
            spot.roles = legend.roles(&spot.text);
        }
        Self { grid, lines, mark }
    }

    pub fn line(&self, line: u32) -> &[Spot] {
        self.lines.get(&line).map_or(&[], Vec::as_slice)
    }

    /// Those that start in this line.
    pub fn own(&self, line: u32) -> impl Iterator<Item = &Spot> + Clone {
        self.line(line).iter().filter(move |spot| spot.line == line)
    }

    /// The filled ones within a range.
    pub fn lines(&self, range: std::ops::Range<u32>) -> impl DoubleEndedIterator<Item = u32> + Clone {
        self.lines.range(range.start.min(range.end)..range.end).map(|(line, _)| *line)
    }

    pub fn all(&self) -> impl Iterator<Item = &Spot> {
        self.lines.keys().flat_map(|line| self.own(*line))
    }

    pub fn at(&self, line: u32, position: u32) -> Option<&Spot> {
        self.line(line).iter().find(|spot| spot.position == position)
    }

    /// The next cell of the line, past a colon or a sign, if it is a number.
    pub fn number_after(&self, label: &Spot) -> Option<&Spot> {
        let is_next = |spot: &&Spot| spot.position > label.position && spot.text.contains(char::is_alphanumeric);
        self.own(label.line).find(is_next).filter(|next| next.value().is_some())
    }

    /// A number that is part of a cell's text, as if it were the cell.
    pub fn within(&self, cell: &Spot, text: &str) -> Option<Spot> {
        let (kind, unit) = number_in(text, self.mark)?;
        Some(Spot { text: text.into(), kind, unit, roles: Vec::new(), ..cell.clone() })
    }

    /// Whether a line before this one has the text, as it has a page's heading.
    pub fn stands_above(&self, text: &str, line: u32) -> bool {
        self.lines(0..line).flat_map(|line| self.own(line)).any(|above| above.text == text)
    }

    pub fn is_across(&self) -> bool {
        self.grid.position_axis() == Axis::Rows
    }

    /// `C`, or a row's number where points run across.
    pub fn position_name(&self, position: u32) -> String {
        if self.is_across() { (position + 1).to_string() } else { column_letters(position) }
    }

    pub fn line_name(&self, line: u32) -> String {
        if self.is_across() { column_letters(line) } else { (line + 1).to_string() }
    }
}

fn spot(grid: Grid, (line, position): (u32, u32), node: &Node, mark: DecimalMark) -> Option<Spot> {
    let (kind, text, unit) = match &node.raw {
        Raw::Number { value, shown, .. } => {
            let kind = Kind::Number { value: value.to_f64(), step: 10f64.powi(value.place()) };
            (kind, shown.clone().unwrap_or_else(|| value.to_string()), node.unit.clone())
        }
        Raw::Date(day) => (Kind::Date, day.to_string(), None),
        Raw::Fault(_) => (Kind::Fault, String::new(), None),
        Raw::Text(text) if text.trim().is_empty() => return None,
        Raw::Text(text) if node.is_dash() || NOT_APPLICABLE.contains(&text.trim().to_lowercase().as_str()) => {
            (Kind::Dash, text.trim().into(), None)
        }
        Raw::Text(text) => match number_in(text, mark) {
            Some((kind, unit)) => (kind, text.trim().into(), unit),
            None => (Kind::Text, text.trim().into(), None),
        },
        _ => (Kind::Text, node.describe().replace('`', ""), None),
    };
    let (row, column) = if grid.position_axis() == Axis::Rows { (position, line) } else { (line, position) };
    Some(Spot {
        line,
        position,
        end: grid.next_position(line, position),
        roles: if kind == Kind::Text { vocabulary::roles(&text) } else { Vec::new() },
        text,
        kind,
        unit,
        size: None,
        is_computed: node.computed,
        address: format!("{}{}", column_letters(column), row + 1),
    })
}

/// `1.002,07`, `± 0.5 mV` or `> 2 GΩ`, and its unit.
fn number_in(text: &str, mark: DecimalMark) -> Option<(Kind, Option<String>)> {
    let text = without_footnote(text)
        .trim_start_matches(|c: char| c.is_whitespace() || "±<>≤≥+".contains(c))
        .replace('−', "-");
    let end =
        text.find(|c: char| !c.is_ascii_digit() && !c.is_whitespace() && !".,'-".contains(c)).unwrap_or(text.len());
    let (digits, unit) = text.split_at(end);
    let digits = digits.replace(|c: char| c.is_whitespace() || c == '\'', "");
    let has_decimal_commas = mark == DecimalMark::Comma;
    let is_comma = digits.rfind(',') > digits.rfind('.') && (has_decimal_commas || digits.contains('.'));
    let is_grouped = has_decimal_commas && digits.split('.').skip(1).all(|group| group.len() == 3);
    let digits =
        if is_comma || is_grouped { digits.replace('.', "").replace(',', ".") } else { digits.replace(',', "") };
    if let Ok(value) = format!("{digits}{unit}").parse::<f64>().map(|value| value.is_finite().then_some(value)) {
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        return Some((Kind::Number { value: value?, step: 10f64.powi(-(decimals as i32)) }, None));
    }
    if digits.parse::<f64>().is_err() {
        return None;
    }
    // `1/min` is no number.
    let (kind, _) = number_in(&digits, DecimalMark::Point).filter(|_| !unit.starts_with('/'))?;
    vocabulary::is_unit(unit.trim()).then(|| (kind, Some(unit.trim().to_owned())))
}
