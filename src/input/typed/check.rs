//! Checks a tree against the keys, and gives each value its type.

use indexmap::IndexMap;

use unicode_normalization::UnicodeNormalization;

use super::fields::{Fields, Value};
use super::scalar::Scalars;
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Located, quoted};
use crate::input::evidence::Evidence;
use crate::input::find::procedure::Procedure;
use crate::input::keys::{self, EXCLUSIVE, Keys, Kind};
use crate::input::tree::{Entry, Node, Raw, key_form};
use crate::job::{Given, Locale, Reading, ReadingKey, Text};
use crate::number::{Decimal, Interval, Mode, Named, Real};

/// Lists other than points and readings: terms, correlations, standards, series.
const MAX_LIST: usize = 1000;
const MAX_TERMS: usize = 100;

pub struct Checked {
    pub fields: Fields,
    pub problems: Diagnostics,
    /// Every text beyond ASCII.
    pub texts: Vec<Located<String>>,
}

/// `evidence` settles what `locale` leaves open, and gains what this tree shows.
pub fn check(tree: &Node, keys: Keys, locale: Locale, evidence: &mut Evidence) -> Checked {
    check_part(tree, keys, &Procedure::default(), locale, evidence)
}

/// The same for one file's part of a job, whose points may give the quantities of `procedure`.
pub fn check_part(tree: &Node, keys: Keys, procedure: &Procedure, locale: Locale, evidence: &mut Evidence) -> Checked {
    let mut checker = Checker {
        scalars: Scalars { locale, evidence, texts: Vec::new(), doubts: IndexMap::new() },
        problems: Diagnostics::default(),
        quantities: Vec::new(),
        procedure,
    };
    let fields = checker.table(tree, keys);
    checker.problems.extend(checker.scalars.doubts.into_values());
    Checked { fields, problems: checker.problems, texts: checker.scalars.texts }
}

struct Checker<'a> {
    scalars: Scalars<'a>,
    problems: Diagnostics,
    /// The names of the quantities of the series that is being checked.
    quantities: Vec<String>,
    procedure: &'a Procedure,
}

impl Checker<'_> {
    fn table(&mut self, node: &Node, keys: Keys) -> Fields {
        let mut fields = Fields::new(&node.at);
        if keys::find(keys, "quantities").is_some() {
            let declared = node.get("quantities").map_or(&[][..], Node::entries);
            self.quantities = declared.iter().map(|entry| entry.key.trim().nfc().collect()).collect();
            self.quantities.extend(self.procedure.quantities_for(node));
        }
        let is_point = keys::find(keys, "label").is_some();
        for entry in node.entries() {
            // Letter case counts in the lab's own names, so `K` need not be `k`.
            let is_own = |name: &&String| is_point && entry.key.nfc().eq(name.chars());
            let quantity = self.quantities.iter().find(is_own).filter(|name| keys::find(keys, name).is_none());
            if let Some(name) = quantity.cloned() {
                self.entry(&mut fields, &name, entry, Kind::Readings);
                continue;
            }
            match keys::find(keys, &entry.key).or_else(|| keys::find(keys, &key_form(&entry.key))) {
                Some(key) => self.entry(&mut fields, key.name, entry, key.kind),
                None => {
                    fields.has_unknown = true;
                    let unknown = Diagnostic::error(format!("unknown key {}", quoted(&entry.key))).at(&entry.at);
                    let own = self.quantities.iter().filter(|_| is_point).map(String::as_str);
                    self.problems.push(unknown.suggest(&entry.key, own.chain(keys::all(keys).map(|key| key.name))));
                }
            }
        }
        for group in &EXCLUSIVE[..2] {
            if let [first, second, ..] = group.iter().filter(|key| fields.has(key)).collect::<Vec<_>>()[..] {
                let at = fields.entries[*second].at.clone();
                self.problems.push(
                    Diagnostic::error(format!("both `{first}` and `{second}` are given"))
                        .at(&at)
                        .hint("keep one of them"),
                );
                fields.set(second, Value::Invalid, &at);
            }
        }
        fields
    }

    fn entry(&mut self, fields: &mut Fields, name: &str, entry: &Entry, kind: Kind) {
        let node = &entry.node;
        if matches!(&node.raw, Raw::Text(text) if text.trim().is_empty())
            && matches!(kind, Kind::Text | Kind::Word | Kind::Date | Kind::Dates)
        {
            return;
        }
        let value = match fields.entries.get(name) {
            Some(first) => Err(Diagnostic::error(format!("`{name}` is given twice"))
                .hint(format!("remove this one, or the one at {}", first.at.short()))),
            None => self.value(name, node, kind),
        };
        let value = self.problems.take(value.map_err(|error| error.at_key(&node.at, name)));
        fields.set(name, value.unwrap_or(Value::Invalid), &node.at);
    }

    fn value(&mut self, name: &str, node: &Node, kind: Kind) -> Fallible<Value> {
        Ok(match (kind, &node.raw) {
            (_, Raw::Fault(error)) => return Err(error.clone()),
            (Kind::Table(keys), Raw::Table(_)) => Value::Table(self.table(node, keys)),
            (Kind::Valued(keys), Raw::Table(_)) if node.get("computed").is_none() => {
                Value::Table(self.table(node, keys))
            }
            (Kind::Valued(keys), _) => {
                let mut input = Node::table(&node.at);
                input.push("value", &node.at, node.clone());
                Value::Table(self.table(&input, keys))
            }
            (Kind::Map(kind), Raw::Table(entries)) => self.map(name, node, entries, *kind)?,
            (Kind::Table(_) | Kind::Map(_), _) => {
                return Err(node.unexpected(
                    "a table",
                    &format!("write [{name}] with its keys below, or {name} = {{ key = value }}"),
                ));
            }
            (Kind::List(keys), _) if name == "points" => {
                let earlier = std::mem::take(&mut self.problems);
                let points = self.list(name, node, keys);
                let of_points = std::mem::replace(&mut self.problems, earlier);
                self.problems.extend(of_points.once_each());
                points?
            }
            (Kind::List(keys), _) => self.list(name, node, keys)?,
            (Kind::Text, Raw::Table(entries)) => Value::Text(self.translated(entries)?),
            (Kind::Readings, _) => self.readings(name, node)?,
            (Kind::Any, Raw::Table(_)) => Value::Any(self.any(node)?),
            (Kind::Any, _) => return Err(node.unexpected("a table", "write [extra] with its keys below")),
            _ => self.scalars.read(name, node, kind)?,
        })
    }

    fn map(&mut self, name: &str, node: &Node, entries: &[Entry], kind: Kind) -> Fallible<Value> {
        limit(entries.len(), if name == "text" { MAX_LIST } else { MAX_TERMS })?;
        let mut fields = Fields::new(&node.at);
        for entry in entries {
            let own = self.scalars.text(&Node::new(Raw::Text(entry.key.clone()), &entry.at))?;
            let known = key_form(&own);
            let is_ours = name == "text"
                || ["temperature", "humidity", "pressure", "range", "frequency"].contains(&known.as_str());
            self.entry(
                &mut fields,
                if is_ours && !matches!(kind, Kind::Valued(_)) { &known } else { &own },
                entry,
                kind,
            );
        }
        Ok(Value::Table(fields))
    }

    fn list(&mut self, name: &str, node: &Node, keys: Keys) -> Fallible<Value> {
        let is_numbered = |entries: &[Entry]| entries.iter().all(|entry| entry.key.parse::<usize>().is_ok());
        let items: Vec<&Node> = match &node.raw {
            Raw::List(items) => items.iter().collect(),
            // `budget.1.name` in a workbook.
            Raw::Table(entries) if !entries.is_empty() && is_numbered(entries) => {
                entries.iter().map(|entry| &entry.node).collect()
            }
            Raw::Table(_) => vec![node],
            Raw::Text(_) if name == "standards" => vec![node],
            _ => return Err(node.unexpected("a list of tables", &format!("write {name} = [{{ key = value }}, ..]"))),
        };
        match name {
            "points" if items.len() > crate::input::MAX_POINTS => return Err(crate::input::too_many_points()),
            "points" => {}
            "budget" | "correlations" | "preconditions" | "require" | "classes" | "figures" => {
                limit(items.len(), MAX_TERMS)?
            }
            _ => limit(items.len(), MAX_LIST)?,
        }
        let tables = items.into_iter().map(|item| match item.raw {
            Raw::Table(_) => self.table(item, keys),
            // The id of a standard in the register.
            Raw::Text(_) if name == "standards" => {
                let mut standard = Node::table(&item.at);
                standard.push("id", &item.at, item.clone());
                self.table(&standard, keys)
            }
            _ => {
                self.problems.push(item.unexpected("a table", "write each as { key = value, .. }").at(&item.at));
                Fields { has_unknown: true, ..Fields::new(&item.at) }
            }
        });
        Ok(Value::List(tables.collect()))
    }

    fn translated(&mut self, entries: &[Entry]) -> Fallible<Text> {
        let hint = "write a text, or one for each language: { de = \"..\", en = \"..\" }";
        let translation = |entry: &Entry| {
            let code = key_form(&entry.key);
            if code.len() != 2 || !code.bytes().all(|byte| byte.is_ascii_lowercase()) {
                return Err(Diagnostic::error(format!("{} is not a language code", quoted(&entry.key))).hint(hint));
            }
            Ok((code, self.scalars.text(&entry.node)?))
        };
        let mut list = entries.iter().map(translation).collect::<Fallible<Vec<_>>>()?;
        list.retain(|(_, text)| !text.is_empty());
        if list.is_empty() {
            Err(Diagnostic::error("the text is empty").hint(hint))
        } else {
            Ok(Text::Translated(list))
        }
    }

    /// Reports every bad reading, and not only the first.
    fn readings(&mut self, name: &str, node: &Node) -> Fallible<Value> {
        let items = node.one_or_more();
        if items.is_empty() {
            return Err(
                Diagnostic::error("the list of readings is empty").hint("enter the readings, or remove the point")
            );
        }
        limit(items.len(), crate::input::MAX_POINTS)?;
        let mut reading = |item: &Node| {
            let reading = self.scalars.reading(item).and_then(|reading| match reading.bound {
                Some(_) if items.len() > 1 => Err(Diagnostic::error(format!(
                    "{} is a bound, and has no mean with other readings",
                    item.describe()
                ))
                .hint("give the point this bound alone")),
                _ => Ok(reading),
            });
            let mut reading = self.problems.take(reading.map_err(|error| error.at_key(&item.at, name)))?;
            if item.computed
                && name == ReadingKey::Nominal.name()
                && let Given::Typed(quantity) = &mut reading.given
                && let Some(number) = as_meant(&quantity.number, item.as_text())
            {
                (quantity.number, reading.computed) = (number, false);
            }
            Some(reading)
        };
        let readings: Vec<Reading> = items.iter().filter_map(&mut reading).collect();
        Ok(if readings.len() == items.len() { Value::Readings(readings) } else { Value::Invalid })
    }

    /// Numbers and dates become text, so that they keep their digits.
    fn any(&mut self, node: &Node) -> Fallible<serde_json::Value> {
        Ok(match &node.raw {
            Raw::Bool(value) => (*value).into(),
            Raw::List(items) => items.iter().map(|item| self.any(item)).collect::<Fallible<Vec<_>>>()?.into(),
            Raw::Table(entries) => {
                let pairs = entries.iter().map(|entry| Ok((entry.key.clone(), self.any(&entry.node)?)));
                pairs.collect::<Fallible<serde_json::Map<_, _>>>()?.into()
            }
            _ => self.scalars.text(node).map_err(|error| error.at(&node.at))?.into(),
        })
    }
}

/// A formula's result as someone would have typed it, without the noise that binary arithmetic leaves in the last of
/// its 15 digits. `None` for one that does not end, such as a third.
fn as_meant(number: &Decimal, shown: Option<&str>) -> Option<Decimal> {
    let length = |number: &Decimal| number.trimmed().digits().len();
    let shown = shown.and_then(|text| Decimal::parse(text).ok());
    if length(number) < 14 || shown.as_ref() == Some(number) {
        return Some(number.clone());
    }
    let twelve_digits = Interval::at(number.magnitude() - 11).round(&Real::from(&number.to_rational()), Mode::HalfAway);
    let clean = twelve_digits.decimal().trimmed();
    let with_zeros = shown.filter(|shown| shown.trimmed() == clean);
    (length(&clean) <= 8).then(|| with_zeros.unwrap_or_else(|| clean.padded(0)))
}

fn limit(count: usize, most: usize) -> Fallible<()> {
    if count > most {
        return Err(
            Diagnostic::error(format!("there are {count} entries here, and the limit is {most}")).hint("split the job")
        );
    }
    Ok(())
}
