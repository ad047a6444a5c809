//! What stands under a series' table: its summary values and its class.

use super::table::{Entry, Table};
use super::typography;
use super::words::Words;
use crate::certificate::{Series, Stated, statements};

/// Each value is text with its unit, because the rows are of different quantities.
struct Row {
    name: Vec<String>,
    symbol: Option<String>,
    value: Vec<String>,
    uncertainty: Option<String>,
}

fn row(name: &str, stated: &Stated, words: Words) -> Row {
    let mark = words.decimal_mark();
    let (value, uncertainty) = match stated.single().zip(stated.uncertainty.as_ref()) {
        Some((figure, u)) => {
            let (value, expanded) = typography::pair(figure, &u.expanded, mark);
            let k = typography::typed(&u.k, None, mark).text();
            (value.with_unit(), Some(format!("{} (k\u{a0}=\u{a0}{k})", expanded.with_unit())))
        }
        None => (typography::list(&stated.figures, mark), None),
    };
    let symbol = stated.symbol.clone().filter(|_| stated.heading.is_some());
    Row { name: words.lines(stated.title(name)), symbol, value: vec![value.replace("\u{a0}1/", "/")], uncertainty }
}

pub fn table(series: &Series, words: Words) -> Option<Table> {
    let shown = series.summary.iter().filter(|(_, stated)| stated.show);
    let class = statements::class(&series.classified).map(|class| Row {
        name: words.label("heading_class"),
        symbol: None,
        value: words.lines(class),
        uncertainty: None,
    });
    let rows: Vec<Row> = shown.map(|(name, stated)| row(name, stated, words)).chain(class).collect();
    let mut table = Table::unmarked(rows.len());
    let mut add = |key: &str, heading: &str, entry: fn(&Row) -> Option<Entry>| {
        table.column(key, words.label(heading), None, "", rows.iter().map(entry).collect());
    };
    add("quantity", "column_quantity", |row| Some(Entry::Text(row.name.clone())));
    add("symbol", "heading_symbol", |row| row.symbol.as_ref().map(Entry::plain));
    add("value", "heading_value", |row| Some(Entry::Text(row.value.clone())));
    add("uncertainty", "column_uncertainty", |row| row.uncertainty.as_ref().map(Entry::plain));
    (!rows.is_empty()).then_some(table)
}
