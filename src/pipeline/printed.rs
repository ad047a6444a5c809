//! How the results were written for the pages. `results.json` carries this, so that `verify` knows what to look for
//! whatever the lab's wording is, and whichever version made the PDF.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::prepared::Prepared;
use crate::certificate::{FigureKey, Verdict, statements};
use crate::number::Named;
use crate::render::Design;

/// Its key in `results.json`.
pub const PRINTED_KEY: &str = "printed";
/// The facts that `verify` looks for, by their group and their key in a template's `facts`.
const FACTS: [(&str, &str); 5] = [
    ("item", "item_serial"),
    ("calibration", "certificate_received"),
    ("calibration", "certificate_calibrated"),
    ("calibration", "certificate_recalibration_due"),
    ("approval", "certificate_issued"),
];
/// Stands around each name that takes a text's place in a trial of the template.
const PROBE: char = '\u{f8f3}';

#[derive(Serialize, Deserialize)]
pub struct Printed {
    pub decimal_mark: String,
    pub date_form: String,
    /// Each verdict's word, in the first language.
    pub verdicts: IndexMap<String, String>,
    /// The words before the overall verdict, if the template prints both.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub verdict_label: Option<String>,
    /// The keys of the facts that the template prints as calcert wrote them.
    pub facts: Vec<String>,
    pub series: Vec<PrintedTable>,
}

#[derive(Serialize, Deserialize)]
pub struct PrintedTable {
    /// The template prints these cells, row by row. Otherwise it has a table of its own making.
    pub in_use: bool,
    pub columns: Vec<String>,
    /// Each cell's number and unit. Both are empty where the point has none.
    pub rows: Vec<Vec<(String, String)>>,
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

impl PrintedTable {
    fn of(table: &Value) -> Self {
        let is_figure = |key: &str| {
            FigureKey::from_name(key).is_some()
                || ["result", "uncertainty"].contains(&key)
                || key.starts_with("quantities.")
        };
        // From the first figure to the last, so that no other number stands between two of these cells.
        let all: Vec<(usize, &Value)> = items(&table["columns"]).enumerate().collect();
        let is_wanted = |(_, column): &(usize, &Value)| is_figure(text(&column["key"]));
        let (first, last) = (all.iter().position(is_wanted), all.iter().rposition(is_wanted));
        let between = first.zip(last).map_or(&[][..], |(first, last)| &all[first..=last]);
        // A list of readings is set as text.
        let columns: Vec<_> = between.iter().filter(|own| own.1["numeric"] == true || is_wanted(own)).collect();
        let entry = |cell: &Value, column: &Value| {
            let (number, unit) = (text(&cell["text"]), cell.get("unit").unwrap_or(&column["unit"]));
            if number.contains(|c: char| c.is_ascii_digit()) {
                (number.to_owned(), text(unit).trim().to_owned())
            } else {
                Default::default()
            }
        };
        let row = |row: &Value| columns.iter().map(|(index, column)| entry(&row["cells"][index], column)).collect();
        Self {
            in_use: true,
            columns: columns.iter().map(|(_, column)| text(&column["key"]).into()).collect(),
            rows: items(&table["rows"]).map(row).collect(),
        }
    }
}

impl Printed {
    pub(super) fn of(prepared: &Prepared, context: &Value, design: &Design) -> Self {
        let words = prepared.words();
        let first = |lines: Vec<String>| lines.into_iter().next().unwrap_or_default();
        let word = |verdict: &Verdict| (verdict.name().into(), first(words.lines(statements::verdict(*verdict))));
        let is_given = |(group, key): &&(&str, &str)| items(&context["facts"][group]).any(|fact| fact["key"] == *key);
        let mut printed = Self {
            decimal_mark: words.decimal_mark().into(),
            date_form: words.date_form().into(),
            verdicts: Verdict::ALL.iter().map(word).collect(),
            verdict_label: prepared.certificate.verdict.map(|_| first(words.label("section_conformity"))),
            facts: FACTS.iter().filter(is_given).map(|(_, key)| (*key).into()).collect(),
            series: items(&context["series"]).map(|series| PrintedTable::of(&series["table"])).collect(),
        };
        if !design.own.is_empty() {
            printed.keep_what_is_used(context, design);
        }
        printed
    }

    /// A lab's template may leave anything out. It is filled once more with a name in each text's place, to see what.
    fn keep_what_is_used(&mut self, context: &Value, design: &Design) {
        let (trial, cells) = with_probes(context);
        // A template that cannot be filled so does something of its own with these texts.
        let source = design.render(&trial).unwrap_or_default();
        let used: Vec<&str> = source.split(PROBE).skip(1).step_by(2).collect();
        self.facts.retain(|key| used.contains(&key.replace('_', "").as_str()));
        if !source.contains(&format!("{PROBE}label{PROBE}: {PROBE}verdict{PROBE}")) {
            self.verdict_label = None;
        }
        for (table, cells) in self.series.iter_mut().zip(cells) {
            let mut rest = used.iter();
            table.in_use = cells.iter().all(|cell| rest.any(|name| name == cell));
        }
    }
}

/// The context for the trial, and the names of each series' cells in their order.
fn with_probes(context: &Value) -> (Value, Vec<Vec<String>>) {
    let probe = |name: &str| Value::from(format!("{PROBE}{}{PROBE}", name.replace('_', "")));
    fn each(list: Option<&mut Value>) -> impl Iterator<Item = &mut Value> {
        list.and_then(Value::as_array_mut).into_iter().flatten()
    }
    let mut trial = context.clone();
    let places = [
        ("/item/serial", "item_serial"),
        ("/words/section_conformity/0", "label"),
        ("/statements/verdict/0", "verdict"),
    ];
    for (place, name) in places {
        trial.pointer_mut(place).into_iter().for_each(|text| *text = probe(name));
    }
    for (group, key) in FACTS {
        for fact in each(trial["facts"].get_mut(group)).filter(|fact| fact["key"] == key) {
            each(fact.get_mut("value")).take(1).for_each(|line| *line = probe(key));
        }
    }
    let mut all = Vec::new();
    for (index, series) in each(trial.get_mut("series")).enumerate() {
        let mut names = Vec::new();
        for cell in each(series["table"].get_mut("rows")).flat_map(|row| each(row.get_mut("cells"))) {
            names.push(format!("{index}x{}", names.len()));
            cell["text"] = probe(&names[names.len() - 1]);
        }
        all.push(names);
    }
    (trial, all)
}
