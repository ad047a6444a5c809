//! A proposed layout as data, and as the text of its file.

use indexmap::IndexMap;

use super::question::{Asked, Question};

/// `key = value  # comment`
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    /// As TOML.
    pub value: String,
    pub comment: String,
    /// It stands in the file as a comment.
    pub is_off: bool,
}

impl Entry {
    pub fn new(key: &str, value: impl Into<String>, comment: impl Into<String>) -> Self {
        Self { key: key.into(), value: value.into(), comment: comment.into(), is_off: false }
    }

    pub fn text(key: &str, value: &str, comment: impl Into<String>) -> Self {
        Self::new(key, string(value), comment)
    }

    pub fn off(self) -> Self {
        Self { is_off: true, ..self }
    }

    /// Turns it into a comment that says why.
    pub fn withdraw(&mut self, reason: &str) {
        (self.is_off, self.comment) = (true, format!("{}; left out: {reason}", self.comment));
    }
}

/// JSON's escapes are TOML's too, but for one character.
pub fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string().replace('\u{7f}', "\\u007f")
}

pub fn pointer(sheet: &str, address: &str) -> String {
    let is_plain = sheet.chars().all(|c| c.is_alphanumeric() || c == '_');
    let sheet = if is_plain { sheet.to_owned() } else { format!("'{}'", sheet.replace('\'', "''")) };
    string(&if sheet.is_empty() || sheet == "''" { address.to_owned() } else { format!("{sheet}!{address}") })
}

pub fn inline(pairs: &[(&str, String)]) -> String {
    format!("{{ {} }}", pairs.iter().map(|(key, value)| format!("{key} = {value}")).collect::<Vec<_>>().join(", "))
}

#[derive(Clone, Default)]
pub struct Table {
    pub place: Vec<Entry>,
    pub fields: Vec<Entry>,
    /// Columns that are not read, and why.
    pub remarks: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Series {
    /// What the questions call it.
    pub name: String,
    pub settings: Vec<Entry>,
    pub tables: Vec<Table>,
    pub questions: Vec<Question>,
    pub is_off: bool,
}

#[derive(Clone, Default)]
pub struct Plan {
    /// With dotted keys.
    pub facts: Vec<Entry>,
    pub standards: Vec<Vec<Entry>>,
    pub series: Vec<Series>,
    /// What only a person can know.
    pub questions: Vec<Question>,
    /// Sheets and tables that are not read.
    pub passed_over: Vec<String>,
}

/// Cells' texts must not break out of a comment.
fn comment(text: &str) -> String {
    text.split(|c: char| c.is_control() || c.is_whitespace())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

fn wrapped(lead: &str, text: &str) -> String {
    const WIDTH: usize = 116;
    let mut lines = Vec::new();
    let mut line = format!("# {lead}");
    for word in comment(text).split(' ') {
        if line.chars().count() + word.chars().count() > WIDTH {
            lines.push(line);
            line = format!("# {}", " ".repeat(lead.len()));
        }
        line.push(' ');
        line.push_str(word);
    }
    lines.push(line);
    lines.join("\n") + "\n"
}

fn section<'a>(heading: &str, entries: impl IntoIterator<Item = &'a Entry>) -> String {
    let mut text = format!("\n{heading}\n");
    for Entry { key, value, comment: own, is_off } in entries {
        let before = if *is_off { "# " } else { "" };
        let after = if own.is_empty() { String::new() } else { format!("  # {}", comment(own)) };
        text += &format!("{before}{key} = {value}{after}\n");
    }
    text
}

impl Table {
    fn fields(&self, heading: &str) -> String {
        section(heading, &self.fields)
            + &self.remarks.iter().map(|remark| format!("# {}\n", comment(remark))).collect::<String>()
    }

    fn has_fields_of(&self, other: &Self) -> bool {
        let plain = |table: &Self| {
            table.fields.iter().map(|field| (field.key.clone(), field.value.clone(), field.is_off)).collect::<Vec<_>>()
        };
        plain(self) == plain(other)
    }
}

impl Plan {
    /// Each once. One that is not about all series names its own.
    pub fn all_questions(&self) -> Vec<Asked> {
        let mut about: IndexMap<&Question, Vec<usize>> = IndexMap::new();
        for (index, series) in self.series.iter().enumerate() {
            series.questions.iter().for_each(|question| about.entry(question).or_default().push(index));
        }
        let place_in_file = |index: &usize| {
            (!self.series[*index].is_off).then(|| self.series[..*index].iter().filter(|series| !series.is_off).count())
        };
        let of_series = about.into_iter().map(|(question, indices)| {
            let mut question = question.clone();
            if indices.len() < self.series.len() {
                let names: Vec<&str> = indices.iter().map(|index| self.series[*index].name.as_str()).collect();
                question.text = format!("{}: {}", names.join(", "), question.text);
            }
            Asked { question, series: indices.iter().filter_map(place_in_file).collect() }
        });
        of_series
            .chain(self.questions.iter().map(|question| Asked { question: question.clone(), series: Vec::new() }))
            .collect()
    }

    /// The columns that all tables have, if there are several.
    fn shared_table(&self) -> Option<&Table> {
        let mut tables = self.series.iter().flat_map(|series| &series.tables);
        let first = tables.next()?;
        (tables.clone().next().is_some() && tables.all(|table| table.has_fields_of(first))).then_some(first)
    }

    /// The comment at the top of the file.
    pub fn preface(&self, workbook: &str) -> String {
        let questions: Vec<String> = self.all_questions().into_iter().map(|asked| asked.question.text).collect();
        let mut text = wrapped(
            "A",
            &format!(
                "layout for {workbook}, proposed by calcert. Nothing in it is certain: each line says which cell it rests on. See what it reads with `calcert check --draft --explain`."
            ),
        );
        for (heading, items) in [("Only you can know:", &questions), ("Not read:", &self.passed_over)] {
            text.extend((!items.is_empty()).then(|| format!("#\n# {heading}\n")));
            text.extend((1..).zip(items).map(|(number, item)| wrapped(&format!("{number:2}."), item)));
        }
        text
    }

    pub fn to_toml(&self) -> String {
        let mut text = String::new();
        let mut tables: IndexMap<&str, Vec<Entry>> = IndexMap::new();
        for fact in &self.facts {
            let (table, key) = fact.key.split_once('.').unwrap_or(("extra", &fact.key));
            tables.entry(table).or_default().push(Entry { key: key.into(), ..fact.clone() });
        }
        text.extend(tables.iter().map(|(name, entries)| section(&format!("[{name}]"), entries)));
        text.extend(self.standards.iter().map(|standard| section("[[standards]]", standard)));
        let shared = self.shared_table();
        text.extend(shared.map(|table| table.fields("[table.fields]  # of every table below")));
        for series in &self.series {
            let mut own = section("[[series]]", &series.settings);
            for table in &series.tables {
                own += &section(
                    if series.tables.len() == 1 { "[series.table]" } else { "[[series.table]]" },
                    &table.place,
                );
                own.extend(shared.is_none().then(|| table.fields("[series.table.fields]")));
            }
            let turned_off = |line: &str| if line.is_empty() { "\n".into() } else { format!("# {line}\n") };
            text += &if series.is_off { own.lines().map(turned_off).collect() } else { own };
        }
        text
    }
}
