//! What the texts in a sheet's header cells and key cells stand for.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::declared::{self, Declared, Name};
use crate::formula::is_name;
use crate::input::cell_units::split_unit;
use crate::input::keys::{self, ABOVE_HEADER, FACTS, Keys, Kind, POINT, READINGS, SERIES, STANDARD};
use crate::input::tree::{folded, key_form};
use crate::job::Language;

/// Customary headers beyond the words that certificates print.
const ALIASES: &[(&str, &[&str])] = &[
    ("reference", &["ref", "referenz", "bezugswert", "richtiger wert", "参考值"]),
    ("indication", &["reading", "anzeigewert", "ablesung"]),
    ("nominal", &["sollwert"]),
    ("measured", &["istwert", "gemessen", "测量值"]),
    ("error", &["deviation", "fehler", "messabweichung", "示值误差"]),
    ("correction", &["korrektur"]),
    ("uncertainty", &["unsicherheit", "messunsicherheit", "不确定度", "测量不确定度"]),
    ("unit", &["einheit", "单位"]),
    ("title", &["titel", "标题"]),
    ("label", &["bezeichnung"]),
    ("resolution", &["auflösung", "分辨力"]),
    ("full_scale", &["endwert", "满量程"]),
    ("rounding", &["rundung"]),
    ("extra.range", &["messbereich"]),
];
/// A column that only counts the rows.
const COUNTERS: &[&str] = &["#", "no", "no.", "nr", "nr.", "lfd. nr.", "pos", "pos.", "序号"];

const REMARKS: &[&str] = &["remarks", "remark", "bemerkungen", "bemerkung", "备注"];

/// A column of points.
pub struct Column {
    pub path: Vec<String>,
    pub unit: Option<String>,
}

impl Column {
    /// Whether the column holds something that was measured, which makes its row a point.
    pub fn is_reading(path: &[String]) -> bool {
        match path {
            [key] => keys::find(&[READINGS], key).is_some(),
            [table, _] => table == "inputs",
            [table, _, key] => table == "inputs" && key == "value",
            _ => false,
        }
    }

    /// Whether several such columns give a list.
    pub fn is_list(path: &[String]) -> bool {
        Self::is_reading(path) || ["weights", "pieces"].contains(&path[0].as_str())
    }

    /// The quantity that the column holds.
    pub fn quantity(&self) -> Option<&str> {
        match &self.path[..] {
            [table, name] if table == "quantities" => Some(name),
            _ => None,
        }
    }

    pub fn is_measured(&self) -> bool {
        Self::is_reading(&self.path) || self.quantity().is_some()
    }
}

pub fn is_counter(text: &str) -> bool {
    COUNTERS.contains(&folded(text).as_str())
}

/// The keys whose wording `text` is: in a built-in language, or in two joined by a slash.
pub fn wording_keys(text: &str) -> Vec<&'static str> {
    static KEYS: LazyLock<HashMap<String, Vec<&str>>> = LazyLock::new(|| {
        let mut keys: HashMap<_, Vec<_>> = HashMap::new();
        for (key, word) in Language::built_in().iter().flat_map(|language| &language.words) {
            keys.entry(folded(word)).or_default().push(key.as_str());
        }
        keys
    });
    let keys = |text: &str| KEYS.get(&folded(text)).cloned().unwrap_or_default();
    let shared = text
        .split(['/', '\n'])
        .map(keys)
        .reduce(|first, second| first.into_iter().filter(|key| second.contains(key)).collect());
    [keys(text), shared.unwrap_or_default()].concat()
}

fn split(path: &str) -> Vec<String> {
    path.split('.').map(|part| part.trim().to_owned()).collect()
}

/// A key or a dotted key, if its first part is among `keys`. Parts that are ours are put in their usual form.
fn dotted(text: &str, keys: Keys) -> Option<Vec<String>> {
    let mut path = split(text.trim().trim_end_matches([':', '：']));
    let key = keys::find(keys, &key_form(&path[0]))?;
    path[0] = key.name.into();
    let own_from = if matches!(key.kind, Kind::Map(_) | Kind::Any) { 2 } else { 1 };
    path.iter_mut().skip(own_from).for_each(|part| *part = key_form(part));
    let needs_part = matches!(key.kind, Kind::Table(_) | Kind::Map(_) | Kind::List(_) | Kind::Any);
    (path.iter().all(|part| !part.is_empty()) && (path.len() > 1 || !needs_part) && path.len() <= 8).then_some(path)
}

/// A key of the sheet `Certificate`: dotted, or the label that a certificate prints.
pub fn fact(text: &str) -> Option<Vec<String>> {
    let labelled = || {
        let mut keys = wording_keys(text).into_iter().filter_map(|key| key.split_once('_'));
        keys.find(|(table, _)| keys::find(&[FACTS], table).is_some())
            .map(|(table, key)| vec![table.to_owned(), key.to_owned()])
    };
    dotted(text, keys::JOB).or_else(labelled)
}

/// A key of a series, in a row above the header.
pub fn setting(text: &str, declared: &Declared) -> Option<Column> {
    let ours = |name: &str| {
        let is_ours = |path: &Vec<String>| keys::find(SERIES, &path[0]).is_some();
        dotted(name, SERIES).or_else(|| aliased(name).filter(is_ours))
    };
    let key = || with_unit(text, ours);
    let is_exact = |key: &Column| text.trim_start().starts_with(&key.path.join("."));
    let own = |table: &str, names: &[Name]| own_name(text, table, |text| find_name(names, text, &ours));
    let mut setting = key()
        .filter(is_exact)
        .or_else(|| own("summary", &declared.summary))
        .or_else(|| key().filter(|key| keys::find(ABOVE_HEADER, &key.path[0]).is_some()))
        .or_else(|| own("quantities", &declared.quantities))
        .or_else(key)?;
    if matches!(setting.path[0].as_str(), "summary" | "quantities") {
        if !is_name(&setting.path[1]) {
            return None;
        }
        if setting.path.len() == 2 {
            setting.path.push("value".into());
        }
    }
    Some(setting)
}

/// The name that `text` is, or whose heading it is. One that has a formula leaves its heading to a key of ours.
fn find_name(names: &[Name], text: &str, ours: &dyn Fn(&str) -> Option<Vec<String>>) -> Option<String> {
    let key = ours(text);
    if key.as_ref().is_some_and(|path| path.join(".") == text.trim()) {
        return None;
    }
    let found = declared::named(names, text)
        .or_else(|| declared::headed(names.iter().filter(|name| !name.has_formula), text))
        .or_else(|| declared::headed(names.iter(), text).filter(|_| key.is_none()));
    found.map(|found| found.name.clone())
}

/// A name of the lab's own in `table`, perhaps with a unit. A heading may itself have brackets.
fn own_name(text: &str, table: &str, look_up: impl Fn(&str) -> Option<String>) -> Option<Column> {
    let path = |name: &str| Some(vec![table.to_owned(), look_up(name)?]);
    path(text).map(|path| Column { path, unit: None }).or_else(|| with_unit(text, path))
}

/// The header of a quantity: `M1`, `M1 [mbar]`, `m 2` for the second of a list, its heading, or `quantities.M1`.
pub fn quantity(text: &str, declared: &Declared) -> Option<Column> {
    let single = |name: &str| match name.trim().split_once('.') {
        Some((table, name)) if key_form(table) == "quantities" => is_name(name).then(|| name.to_owned()),
        _ => find_name(&declared.quantities, name, &|name| dotted(name, POINT).or_else(|| aliased(name))),
    };
    let numbered = |name: &str| {
        let unnumbered = name.trim_end().trim_end_matches(|c: char| c.is_ascii_digit());
        single(unnumbered.strip_suffix([' ', '#'])?.trim_end())
    };
    own_name(text, "quantities", |name| single(name).or_else(|| numbered(name)))
}

/// The 2 of `m 2 [g]`.
pub fn number(text: &str) -> Option<u32> {
    let last = |text: &str| text.trim().rsplit(|c: char| c.is_whitespace() || c == '#').next()?.parse().ok();
    last(text).or_else(|| last(&split_unit(text)?.0))
}

pub fn standard(text: &str) -> Option<&'static str> {
    STANDARD
        .iter()
        .map(|key| key.name)
        .find(|name| key_form(text) == *name || wording_keys(text).contains(&format!("standards_{name}").as_str()))
}

/// The header of a column of points, such as `indication 2` or `uncertainty [mV]`.
pub fn column(text: &str, declared: &Declared) -> Option<Column> {
    quantity(text, declared).or_else(|| point_key(text))
}

pub fn point_key(text: &str) -> Option<Column> {
    if !text.contains(char::is_alphabetic) {
        return None;
    }
    let named = |name: &str| dotted(name, POINT).or_else(|| aliased(name));
    with_unit(text, |name| {
        let unnumbered = name.trim_end().trim_end_matches(|c: char| c.is_ascii_digit());
        let repeated = || {
            named(unnumbered.trim_end_matches(|c: char| c.is_whitespace() || "_#-".contains(c)))
                .filter(|path| Column::is_list(path))
        };
        // `inputs.R1` is an input, and `inputs.R 1` the first reading of one.
        let is_numbered = unnumbered.len() < name.trim_end().len() && unnumbered.ends_with(char::is_whitespace);
        is_numbered
            .then(repeated)
            .flatten()
            .or_else(|| named(name))
            .or_else(repeated)
            .or_else(|| fact(name).filter(|path| is_fact_column(name, path)))
            .or_else(|| {
                name.split('/').all(|word| REMARKS.contains(&folded(word).as_str())).then(|| split("extra.remarks"))
            })
    })
}

/// A column `Remarks` is about its points, so the certificate's remarks need their dotted key.
fn is_fact_column(name: &str, path: &[String]) -> bool {
    keys::find(&[FACTS], &path[0]).is_some()
        && (name.contains('.') || (path[0] != "environment" && path[1] != "remarks"))
}

fn aliased(name: &str) -> Option<Vec<String>> {
    // A small u is a standard uncertainty, so only the capital counts.
    if name.trim() == "U" {
        return Some(split("uncertainty"));
    }
    let alias = ALIASES.iter().find(|(_, names)| names.contains(&folded(name).as_str())).map(|(path, _)| *path);
    let printed = || {
        let columns: Vec<&str> = wording_keys(name).into_iter().filter_map(|key| key.strip_prefix("column_")).collect();
        keys::all(POINT)
            .map(|key| key.name)
            .chain(["extra.range", "extra.frequency"])
            .find(|path| columns.contains(&path.trim_start_matches("extra.")))
    };
    alias.or_else(printed).map(split)
}

fn with_unit(text: &str, look_up: impl Fn(&str) -> Option<Vec<String>>) -> Option<Column> {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let with =
        split_unit(&text).and_then(|(name, unit)| Some(Column { path: look_up(&name)?, unit: Some(unit.into()) }));
    let whole = || Some(Column { path: look_up(&text)?, unit: None });
    // `Referenzwert / Reference value` is one label in two languages.
    if text.contains(" / ") {
        whole().filter(|column| column.path[0] != "inputs").or(with)
    } else {
        with.or_else(whole)
    }
}
