//! Single values: texts, numbers, quantities, dates and choices.

use std::sync::Arc;

use indexmap::IndexMap;
use jiff::civil::Date;
use unicode_normalization::UnicodeNormalization;

use super::fields::Value;
use super::numerals::{self, Mark, Seen};
use super::{dates, months};
use crate::diagnostic::{Diagnostic, Fallible, Located, Location, quoted};
use crate::formula::{Formula, FormulaLimits};
use crate::input::cell_units;
use crate::input::evidence::{Evidence, NAME_THE_MARK, only};
use crate::input::keys::{Kind, Sign};
use crate::input::tree::{Node, Raw, folded};
use crate::job::{Given, Locale, Reading, Text};
use crate::number::{Basis, Decimal, Limits, Quantity, Relation, Terms, Unit, unknown_choice};

const MAX_TEXT: usize = 20_000;
const YEARS: std::ops::RangeInclusive<i16> = 1950..=2200;

pub struct Scalars<'a> {
    pub locale: Locale,
    pub evidence: &'a mut Evidence,
    pub texts: Vec<Located<String>>,
    /// One warning for each file whose decimal mark is in doubt.
    pub doubts: IndexMap<Arc<str>, Diagnostic>,
}

impl Scalars<'_> {
    pub fn read(&mut self, name: &str, node: &Node, kind: Kind) -> Fallible<Value> {
        let list = || node.one_or_more();
        Ok(match kind {
            Kind::Text => {
                // The lines of an address may come from several cells.
                let text = list().iter().map(|line| self.text(line)).collect::<Fallible<Vec<_>>>()?.join("\n");
                let is_plain = |shown: &str| Decimal::parse(shown).is_ok_and(|number| number.plain() == shown);
                let is_number = matches!(&node.raw, Raw::Number { shown: Some(shown), .. } if is_plain(shown));
                match text.is_empty() {
                    true => return Err(node.unexpected("text", "write the text in quotes")),
                    false => Value::Text(if is_number && text.contains('.') {
                        Text::Numeric(text)
                    } else {
                        Text::Plain(text)
                    }),
                }
            }
            Kind::Word => Value::Word(self.text(node)?),
            Kind::Words => {
                let words: Vec<String> = list().iter().map(|word| self.text(word)).collect::<Fallible<_>>()?;
                if name == "months" {
                    months::check(&words)?;
                }
                Value::Words(words)
            }
            Kind::Choice(names) => Value::Word(choice(node, names)?),
            Kind::Choices(names) => {
                Value::Words(list().iter().map(|word| choice(word, names)).collect::<Fallible<_>>()?)
            }
            Kind::Switch => Value::Switch(switch(node)?),
            Kind::Date | Kind::Dates => {
                let mut dates = list().iter().map(|date| self.dates(date)).collect::<Fallible<Vec<_>>>()?.concat();
                dates.dedup();
                if dates.len() != 1 && (dates.len() != 2 || matches!(kind, Kind::Date)) {
                    return Err(node.unexpected("one date", "write 2026-03-04; only `calibrated` may be [first, last]"));
                }
                Value::Dates(dates)
            }
            Kind::Number(sign) => Value::Number(self.number(name, node, sign)?),
            Kind::Numbers(sign) => {
                Value::Numbers(list().iter().map(|item| self.number(name, item, sign)).collect::<Fallible<_>>()?)
            }
            Kind::Quantity(sign) => {
                let quantity = self.quantity(node)?;
                check_sign(name, &[&quantity.number], sign)?;
                Value::Quantity(quantity)
            }
            Kind::Probability => Value::Quantity(self.probability(node)?),
            Kind::Unit => {
                let text = self.text(node)?;
                Value::Unit(Unit::parse(if node.at.is_tabular() { cell_units::unit_in_cell(&text) } else { &text })?)
            }
            Kind::Terms(sign) => {
                check_shown(node)?;
                let terms = Terms::parse(&self.numeric_text(node)?, node.unit.as_deref())?;
                check_sign(name, &terms.0.iter().map(|term| &term.amount).collect::<Vec<_>>(), sign)?;
                Value::Terms(terms)
            }
            Kind::Limits if node.is_formula() => Value::FormulaLimits(FormulaLimits::parse(&self.formula_text(node)?)?),
            Kind::Limits => {
                check_shown(node)?;
                let text = self.numeric_text(node)?;
                let limits = Limits::parse(&text)?;
                Value::Limits(match &node.unit {
                    Some(unit) if limits.is_bare() && text.contains('%') => {
                        return Err(node.unexpected("clear", &format!("write `{unit}` after its first number")));
                    }
                    Some(unit) if limits.is_bare() => Limits::parse(&format!("{text} {unit}"))?,
                    _ => limits,
                })
            }
            Kind::Formula => Value::Formula(self.formula(node)?),
            Kind::Formulas => Value::Formulas(list().iter().map(|item| self.formula(item)).collect::<Fallible<_>>()?),
            Kind::Test => Value::Formula(Formula::parse_test(&self.formula_text(node)?)?),
            Kind::FormulaOr(_) | Kind::FactorOrSize if node.is_formula() => Value::Formula(self.formula(node)?),
            Kind::FormulaOr(kind) => self.read(name, node, *kind)?,
            Kind::FactorOrSize => match self.read(name, node, Kind::Terms(Sign::NotNegative))? {
                Value::Terms(terms) if terms.0.iter().any(|term| term.basis == Basis::Bare) => {
                    Value::Number(self.number(name, node, Sign::NotNegative)?)
                }
                size => size,
            },
            Kind::WordOr(word, kind) => match node.as_text().map(folded).as_deref() {
                Some("∞" | "+inf" | "infinite" | "infinity" | "unendlich") if word == "inf" => {
                    Value::Word(word.into())
                }
                Some(text) if text == word => Value::Word(word.into()),
                _ => self.read(name, node, *kind).map_err(|error| error.hint(format!("or write \"{word}\"")))?,
            },
            _ => return Err(node.unexpected("what this key takes", "see the list of keys in the manual")),
        })
    }

    /// Users' text, with only its line ends and the spaces around it tidied.
    pub fn text(&mut self, node: &Node) -> Fallible<String> {
        let text = match (&node.raw, node.as_text()) {
            (Raw::Date(date), _) => node.shown_date.clone().unwrap_or_else(|| date.to_string()).trim().into(),
            (Raw::Number { shown: None, .. }, _) => {
                return Err(Diagnostic::error("the workbook keeps only 15 digits of this number")
                    .hint("format the cell as text and type it again"));
            }
            (_, Some(text)) => {
                text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', " ").replace(['\u{feff}', '\u{200b}'], "")
            }
            _ => return Err(node.unexpected("text", "write the text in quotes")),
        };
        let is_bare = text.ends_with(|c: char| c.is_ascii_digit());
        let text = node
            .unit
            .as_ref()
            .filter(|unit| is_bare && !text.ends_with(*unit))
            .map_or(text.clone(), |unit| format!("{text} {unit}"));
        if let Some(c) = text.chars().find(|c| (c.is_control() && *c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}')) {
            return Err(Diagnostic::error(format!("the text holds the control character U+{:04X}", c as u32))
                .hint("remove it; in TOML, write a backslash in single quotes"));
        }
        if text.chars().count() > MAX_TEXT {
            return Err(Diagnostic::error(format!("the text is longer than {MAX_TEXT} characters")).hint("shorten it"));
        }
        let text: String = if text.is_ascii() { text } else { text.nfc().collect() };
        self.note(&text, node);
        Ok(text)
    }

    /// A header's unit is for typed numbers. A formula brings its own.
    fn formula_text(&mut self, node: &Node) -> Fallible<String> {
        self.text(&Node { unit: None, ..node.clone() })
    }

    fn formula(&mut self, node: &Node) -> Fallible<Formula> {
        Formula::parse(&self.formula_text(node)?)
    }

    /// A number, a bound such as `> 2 GΩ`, or a formula.
    pub fn reading(&mut self, node: &Node) -> Fallible<Reading> {
        let of_workbook = node.get("computed").filter(|_| node.entries().len() == 1);
        let (given, bound) = match node.as_text().and_then(Relation::parse_prefix) {
            _ if node.is_formula() => (Given::Formula(self.formula(node)?), None),
            Some((bound, number)) => {
                let number = match &node.raw {
                    // A format such as `">"0.0` shows a bound, as long as it shows all of the number.
                    Raw::Number { value, .. } if Decimal::parse(number.trim()).is_ok_and(|shown| shown == *value) => {
                        Node { doubt: None, ..node.clone() }
                    }
                    _ => Node { raw: Raw::Text(number.trim().into()), ..node.clone() },
                };
                (Given::Typed(self.quantity(&number)?), Some(bound))
            }
            None => (Given::Typed(self.quantity(of_workbook.unwrap_or(node))?), None),
        };
        let computed = bound.is_none() && (node.computed || of_workbook.is_some());
        Ok(Reading { given, bound, computed, at: node.at.clone() })
    }

    fn note(&mut self, text: &str, node: &Node) {
        if !text.is_ascii() {
            self.texts.push(Located { value: text.into(), at: node.at.clone() });
        }
    }

    /// The node as text whose numbers have a decimal point and no grouping.
    fn numeric_text(&mut self, node: &Node) -> Fallible<String> {
        let text = match &node.raw {
            Raw::Number { value, .. } => value.to_string(),
            Raw::Text(text) if text.len() <= 1000 => self.standardised(text, &node.at)?,
            Raw::Date(_) => {
                return Err(
                    node.unexpected("a number", "the spreadsheet may have turned a number into a date; type it again")
                );
            }
            _ => return Err(node.unexpected("a number", "write a number, or a number and its unit in quotes")),
        };
        self.note(&text, node);
        Ok(text)
    }

    fn standardised(&mut self, text: &str, at: &Location) -> Fallible<String> {
        let marks = self.evidence.marks.entry(at.file.clone()).or_default();
        let mark = match self.locale.decimal {
            _ if !at.is_tabular() => return numerals::standardise(text, Mark::Toml, &mut |_| ()),
            Some(mark) => Mark::Set(mark),
            None => Mark::Shown(marks.shown()),
        };
        let mut ambiguous = Vec::new();
        let standard = numerals::standardise(text, mark, &mut |seen| match seen {
            Seen::Mark(mark) => marks.witness(mark, at),
            Seen::Thousands => marks.has_thousands = true,
            Seen::Ambiguous(numeral) => ambiguous.push(numeral),
        });
        let standard = standard.map_err(|error| match marks.contradiction() {
            Some(places) if error.hints == [NAME_THE_MARK] => error.hint(places),
            _ => error,
        })?;
        for numeral in &ambiguous {
            let doubt = match mark {
                Mark::Set(_) => marks.against_setting(numeral),
                _ => marks.weigh(numeral)?,
            };
            if let Some(doubt) = doubt {
                self.doubts.entry(at.file.clone()).or_insert_with(|| doubt.at(at));
            }
        }
        Ok(standard)
    }

    pub fn quantity(&mut self, node: &Node) -> Fallible<Quantity> {
        check_shown(node)?;
        let mut quantity = match &node.raw {
            Raw::Number { value, .. } => Quantity { number: value.clone(), mark: None, unit: None },
            _ => Quantity::parse(&self.numeric_text(node)?).map_err(|error| as_typed(error, node))?,
        };
        if let (None, Some(unit)) = (&quantity.unit, &node.unit) {
            self.note(unit, node);
            quantity.unit = Some(Unit::parse(unit)?);
        }
        Ok(quantity)
    }

    fn number(&mut self, name: &str, node: &Node, sign: Sign) -> Fallible<Decimal> {
        match self.quantity(node)? {
            Quantity { number, mark: None, unit: None } => check_sign(name, &[&number], sign).map(|()| number),
            quantity => {
                Err(Diagnostic::error(format!("`{quantity}` is not a plain number"))
                    .hint(format!("`{name}` has no unit")))
            }
        }
    }

    fn probability(&mut self, node: &Node) -> Fallible<Quantity> {
        let quantity = self.quantity(node)?;
        let is_percent = quantity.unit.as_ref().is_some_and(|unit| unit.text() == "%");
        if !is_percent || !(1.0..=99.9999).contains(&quantity.number.to_f64()) {
            return Err(Diagnostic::error(format!("`{quantity}` is not a probability"))
                .hint("write a percentage from 1 % to 99.9999 %, such as \"95 %\""));
        }
        Ok(quantity)
    }

    fn dates(&mut self, node: &Node) -> Fallible<Vec<Date>> {
        let dates = match &node.raw {
            Raw::Date(date) | Raw::Number { date: Some(date), .. } => vec![*date],
            Raw::Text(text) if text.len() <= 200 => {
                let months = self.locale.months.as_deref().unwrap_or_default();
                let seen = self.evidence.orders.entry(node.at.file.clone()).or_default();
                dates::Reader {
                    set: self.locale.dates,
                    shown: only(seen),
                    months,
                    witness: &mut |order| seen.extend([order]),
                }
                .read(text)?
            }
            _ => return Err(node.unexpected("a date", "write it as 2026-03-04")),
        };
        match dates.iter().find(|date| !YEARS.contains(&date.year())) {
            Some(date) => Err(Diagnostic::error(format!("{date} is not a plausible date")).hint(format!(
                "years run from {} to {}",
                YEARS.start(),
                YEARS.end()
            ))),
            None => Ok(dates),
        }
    }
}

/// A cell that shows something else than its number is not read as one.
fn check_shown(node: &Node) -> Fallible<()> {
    node.doubt.as_deref().cloned().map_or(Ok(()), Err)
}

/// Quotes what the user typed, and not its standardised form.
fn as_typed(mut error: Diagnostic, node: &Node) -> Diagnostic {
    if let (Some(typed), true) = (node.as_text(), error.message.ends_with("is not a number")) {
        error.message = format!("{} is not a number", quoted(typed));
    }
    error
}

fn choice(node: &Node, names: &[&str]) -> Fallible<String> {
    let text = node
        .as_text()
        .ok_or_else(|| node.unexpected("one of the choices", &format!("use one of: {}", names.join(", "))))?;
    let name = folded(text).replace([' ', '_'], "-");
    if names.contains(&name.as_str()) { Ok(name) } else { Err(unknown_choice(text, names)) }
}

fn switch(node: &Node) -> Fallible<bool> {
    node.as_switch().ok_or_else(|| node.unexpected("true or false", "write true or false"))
}

/// For a sum: no term is negative, and not all are zero.
fn check_sign(name: &str, numbers: &[&Decimal], sign: Sign) -> Fallible<()> {
    let negative = sign != Sign::Any && numbers.iter().any(|number| number.is_negative());
    if negative || (sign == Sign::Positive && numbers.iter().all(|number| number.is_zero())) {
        let rule = if sign == Sign::Positive { "must be greater than zero" } else { "must not be negative" };
        return Err(Diagnostic::error(format!("`{name}` {rule}"))
            .hint("it is a size, and has no sign; leave the key out if there is none"));
    }
    Ok(())
}
