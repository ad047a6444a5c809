//! A table as finished text: empty columns dropped, shared units in the header, digits ready to align.

use indexmap::IndexSet;
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use super::typography::{Numeral, grouped_whole, spaced};
use crate::certificate::Symbol;

/// A word of more columns than this may be broken.
pub const LONG_WORD: usize = 24;
/// A cell of more lines than this may be split by a page break.
const TALL_CELL: usize = 8;

/// The templates keep a table of so many rows on one page.
const KEPT_TOGETHER: usize = 8;

/// How many of a column's texts are measured.
const CANDIDATES: usize = 12;

/// What goes into a cell.
#[derive(Clone)]
pub enum Entry {
    Number(Numeral),
    /// One line for each language.
    Text(Vec<String>),
}

impl Entry {
    pub fn plain(text: impl ToString) -> Self {
        Self::Text(vec![text.to_string()])
    }

    /// A count, aligned as a number.
    pub fn count(count: impl ToString) -> Self {
        Self::Number(Numeral { head: grouped_whole(&count.to_string()), tail: String::new(), unit: None })
    }

    /// About how many lines its text takes in a narrow column.
    fn lines_when_narrow(&self) -> usize {
        let Self::Text(texts) = self else { return 0 };
        texts.iter().flat_map(|text| text.lines()).map(|line| line.width() / LONG_WORD + 1).sum()
    }
}

#[derive(Default, Serialize)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// What stands above it on each further page.
    pub continued: Option<String>,
    /// Some cell holds so much text that the table and its rows must be free to break across pages.
    pub is_tall: bool,
    /// A cell may take two lines even in a column that has room for `widest`.
    pub may_wrap: bool,
    /// Each is a pair of texts; the difference of their widths is a space that aligns a cell.
    pub gaps: IndexSet<[String; 2]>,
}

#[derive(Serialize)]
pub struct Captioned {
    pub heading: Vec<String>,
    pub table: Table,
}

#[derive(Serialize)]
pub struct Column {
    pub key: String,
    pub heading: Vec<String>,
    /// The parts of the heading that must not break.
    pub heading_words: IndexSet<String>,
    pub symbol: Option<String>,
    /// Its letters and its subscript.
    pub symbol_parts: Option<[String; 2]>,
    pub unit: Option<String>,
    pub numeric: bool,
    /// The column is never narrower than any of these, and no wider than it needs for `widest`.
    pub narrowest: Vec<String>,
    pub widest: Vec<String>,
}

#[derive(Default, Serialize)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// A failing point, or a total.
    pub marked: bool,
}

#[derive(Default, Serialize)]
pub struct Cell {
    pub text: String,
    /// The same in the second language.
    pub second: Option<String>,
    /// An index into `gaps`, for the space after the text.
    pub gap: Option<usize>,
    /// With its space before it. Only where the column's units differ.
    pub unit: Option<String>,
    pub unit_gap: Option<usize>,
}

/// The different texts, those that look widest first. Only the typesetter knows for sure.
fn by_width<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<String> {
    let broad =
        |text: &str| text.chars().filter(|c| c.is_uppercase() || c.is_ascii_digit() || "mw−%".contains(*c)).count();
    let mut texts: Vec<&str> = texts.collect::<IndexSet<_>>().into_iter().collect();
    texts.sort_by_cached_key(|text| std::cmp::Reverse(4 * text.width() + broad(text)));
    texts.into_iter().take(CANDIDATES).map(Into::into).collect()
}

fn widest<'a>(texts: impl Iterator<Item = &'a str>) -> String {
    by_width(texts).into_iter().next().unwrap_or_default()
}

impl Table {
    pub fn new(marked: impl Iterator<Item = bool>) -> Self {
        Self { rows: marked.map(|marked| Row { cells: Vec::new(), marked }).collect(), ..Self::default() }
    }

    /// So many rows, none of them marked.
    pub fn unmarked(rows: usize) -> Self {
        Self { rows: (0..rows).map(|_| Row::default()).collect(), ..Self::default() }
    }

    /// Names the table on further pages, if it is long enough to be broken.
    pub fn continues_as(mut self, title: impl FnOnce() -> String) -> Self {
        let may_break = self.rows.len() > KEPT_TOGETHER || (self.is_tall && self.rows.len() > 1);
        self.continued = may_break.then(title);
        self
    }

    /// Starts a table of points with their numbers.
    pub fn number_rows(&mut self, heading: Vec<String>) {
        self.column(
            "number",
            heading,
            None,
            "",
            (1..=self.rows.len()).map(|number| Some(Entry::count(number))).collect(),
        );
    }

    /// Adds a column with one entry for each row, unless all are absent. `blank` stands for an absent one.
    pub fn column(
        &mut self,
        key: &str,
        heading: Vec<String>,
        symbol: Option<&str>,
        blank: &str,
        entries: Vec<Option<Entry>>,
    ) {
        if entries.iter().all(Option::is_none) {
            return;
        }
        let numerals = || {
            entries
                .iter()
                .filter_map(|entry| if let Some(Entry::Number(numeral)) = entry { Some(numeral) } else { None })
        };
        let texts = || {
            entries
                .iter()
                .filter_map(|entry| if let Some(Entry::Text(lines)) = entry { Some(lines) } else { None })
                .flatten()
                .flat_map(|text| text.lines())
        };
        let unit = numerals().next().and_then(|first| first.unit.clone());
        let is_mixed = numerals().any(|numeral| numeral.unit != unit);
        let spaced_unit =
            |numeral: &Numeral| numeral.unit.as_deref().filter(|_| is_mixed).map(spaced).unwrap_or_default();
        let units: Vec<String> = numerals().map(spaced_unit).collect();
        let (tail, unit_room) =
            (widest(numerals().map(|numeral| numeral.tail.as_str())), widest(units.iter().map(String::as_str)));
        let head = widest(numerals().map(|numeral| numeral.head.as_str()));
        let number = (!head.is_empty()).then(|| format!("{head}{tail}{unit_room}"));
        let words = texts()
            .flat_map(|text| text.split(move |c| c == ' ' && text.width() > LONG_WORD / 2))
            .filter(|word| word.width() <= LONG_WORD);

        let widest_texts = by_width(texts().chain(number.iter().map(String::as_str)));
        self.may_wrap |= is_mixed
            || widest_texts.len() == CANDIDATES
            || entries.iter().any(
                |entry| matches!(entry, Some(Entry::Text(lines)) if lines.len() > 1 || lines.concat().contains('\n')),
            );
        let heights = || entries.iter().flatten().map(Entry::lines_when_narrow);
        self.is_tall |= heights().sum::<usize>() > 4 * entries.len() || heights().any(|lines| lines > TALL_CELL);
        for (row, entry) in self.rows.iter_mut().zip(&entries) {
            // Digits are all as wide as each other, so one gap serves every tail of the same shape.
            let shape = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "0");
            let mut gap = |room: &str, own: &str| {
                (shape(room) != shape(own)).then(|| self.gaps.insert_full([shape(room), shape(own)]).0)
            };
            row.cells.push(match entry {
                Some(Entry::Number(numeral)) => Cell {
                    text: numeral.text(),
                    gap: gap(&tail, &numeral.tail),
                    unit: is_mixed.then(|| spaced_unit(numeral)),
                    unit_gap: gap(&unit_room, &spaced_unit(numeral)),
                    ..Cell::default()
                },
                Some(Entry::Text(lines)) => Cell {
                    text: lines.first().cloned().unwrap_or_default(),
                    second: lines.get(1).cloned(),
                    ..Cell::default()
                },
                None => Cell { text: blank.into(), ..Cell::default() },
            });
        }
        let unit = unit.filter(|_| !is_mixed);
        let heading_words = heading
            .iter()
            .flat_map(|line| line.split(' '))
            .chain(unit.as_deref())
            .filter(|word| word.width() <= LONG_WORD);
        self.columns.push(Column {
            key: key.into(),
            heading_words: heading_words.map(Into::into).collect(),
            heading,
            symbol: symbol.map(|typed| Symbol::of(typed).plain()),
            symbol_parts: symbol.map(Symbol::of).map(|Symbol { base, subscript }| [base, subscript]),
            unit,
            numeric: numerals().next().is_some(),
            narrowest: by_width(words.chain(number.as_deref())),
            widest: widest_texts,
        });
    }
}
