//! Errors and warnings, and the places in users' files that they point to.

use std::collections::HashSet;
use std::fmt;
use std::ops::Deref;
use std::path::Path;
use std::sync::Arc;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

/// Where a value stands in a user's file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    pub file: Arc<str>,
    pub place: Place,
}

/// A position within a file. Rows and columns count from 0, lines from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    File,
    Line(usize),
    Sheet(Arc<str>),
    Cell {
        sheet: Arc<str>,
        row: u32,
        column: u32,
    },
    /// A field of a CSV file.
    Field {
        row: u32,
        column: u32,
    },
}

impl Location {
    pub fn file(path: impl AsRef<Path>) -> Self {
        Self { file: without_verbatim(&path.as_ref().display().to_string()).into(), place: Place::File }
    }

    pub fn with(&self, place: Place) -> Self {
        Self { file: self.file.clone(), place }
    }

    /// Whether this is a cell or a CSV field, where text follows a locale and not TOML's syntax.
    pub fn is_tabular(&self) -> bool {
        matches!(self.place, Place::Cell { .. } | Place::Field { .. })
    }

    /// The place without the file: `Report!E14`, `line 3`.
    pub fn short(&self) -> String {
        match &self.place {
            Place::File => self.file.to_string(),
            Place::Line(line) => format!("line {line}"),
            Place::Sheet(sheet) => format!("sheet \"{sheet}\""),
            Place::Cell { sheet, row, column } => format!("{sheet}!{}{}", column_letters(*column), row + 1),
            Place::Field { row, column } => format!("line {}, column {}", row + 1, column + 1),
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.file)?;
        match &self.place {
            Place::File => Ok(()),
            Place::Line(line) => write!(f, ":{line}"),
            Place::Sheet(sheet) => write!(f, ", sheet \"{sheet}\""),
            Place::Cell { sheet, row, column } => {
                write!(f, ", sheet \"{sheet}\", cell {}{}", column_letters(*column), row + 1)
            }
            Place::Field { row, column } => write!(f, ":{}, column {}", row + 1, column + 1),
        }
    }
}

/// `A` for 0, `AA` for 26.
pub fn column_letters(column: u32) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.into() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

/// A value and where it was written.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub struct Located<T> {
    pub value: T,
    #[serde(skip)]
    pub at: Location,
}

impl<T> Deref for Located<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.value
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Severity {
    Error,
    Warning,
}

/// A problem: a lower-case message, where it is, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub location: Option<String>,
    pub hints: Vec<String>,
}

pub type Fallible<T> = Result<T, Diagnostic>;

impl Diagnostic {
    pub fn error(message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, message: message.into(), location: None, hints: Vec::new() }
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(message) }
    }

    /// Content that a certificate needs: an error, but only a warning in a draft.
    pub fn incomplete(message: impl Into<String>, draft: bool) -> Self {
        if draft { Self::warning(message) } else { Self::error(message) }
    }

    /// A file operation that failed; `action` is a verb such as "read".
    pub fn io(action: &str, path: &Path, error: &std::io::Error) -> Self {
        let hint = match error.kind() {
            std::io::ErrorKind::NotFound => "check the name and the folder",
            std::io::ErrorKind::StorageFull => "free some disk space and run again",
            _ => "close any program that holds the file open, and check that you may use the folder",
        };
        Self::error(without_verbatim(&format!("cannot {action} the file: {error}")))
            .at(&Location::file(path))
            .hint(hint)
    }

    /// The error for a panic, which is always a fault of calcert or of a library.
    pub fn panicked(payload: &(dyn std::any::Any + Send)) -> Self {
        let cause = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        Self::error(format!("calcert could not process this file ({})", cause.unwrap_or("internal error")))
            .hint("the file may be damaged; if it opens elsewhere, please report this")
    }

    /// Sets the location, unless a more precise one is already there.
    pub fn at(mut self, location: &Location) -> Self {
        self.location.get_or_insert_with(|| location.to_string());
        self
    }

    /// Like [`Self::at`], and names the key.
    pub fn at_key(mut self, location: &Location, key: &str) -> Self {
        self.location.get_or_insert_with(|| format!("{location} ({key})"));
        self
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hints.push(hint.into());
        self
    }

    /// Hints at the known name nearest to a mistyped one, or lists them all.
    pub fn suggest<'a>(self, typed: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let known: Vec<&str> = known.into_iter().collect();
        match nearest(typed, known.iter().copied()) {
            Some(name) => self.hint(format!("did you mean `{name}`?")),
            None if known.is_empty() => self,
            None if known.len() > 60 => self.hint("nothing known is spelled like it; the manual lists what is"),
            None => self.hint(format!("use one of: {}", known.join(", "))),
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Message and location on one line, for JSON and reports.
    pub fn summary(&self) -> String {
        match &self.location {
            Some(location) => format!("{} [{location}]", self.message),
            None => self.message.clone(),
        }
    }

    /// Everything after the word `error` or `warning`.
    pub fn body(&self) -> String {
        let location = self.location.iter().map(|location| format!("\n --> {location}"));
        let hints = self.hints.iter().map(|hint| format!("\n  = hint: {hint}"));
        let text: String = std::iter::once(self.message.clone()).chain(location).chain(hints).collect();
        printable(&text)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", if self.is_error() { "error" } else { "warning" }, self.body())
    }
}

/// The known name that `typed` may be a slip for.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(80).collect();
    let distance = |name: &str| strsim::damerau_levenshtein(&typed, &name.to_lowercase());
    known.into_iter().min_by_key(|name| distance(name)).filter(|name| distance(name) <= (name.len() / 3).max(1))
}

/// Keeps control characters in users' text from acting on a terminal.
pub fn printable(text: &str) -> String {
    without_verbatim(text).replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}

/// Paths as Explorer shows them, without the prefix by which Windows takes long ones.
pub fn without_verbatim(text: &str) -> String {
    text.replace(r"\\?\UNC\", r"\\").replace(r"\\?\", "")
}

/// Users' text in backticks, cut to a length that suits a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

/// All problems of one job, each once, in the order found.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    list: Vec<Diagnostic>,
    seen: HashSet<Diagnostic>,
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        if self.seen.insert(diagnostic.clone()) {
            self.list.push(diagnostic);
        }
    }

    /// Records the error, if it is one.
    pub fn take<T>(&mut self, result: Fallible<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn has_errors(&self) -> bool {
        self.list.iter().any(Diagnostic::is_error)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.list.iter()
    }

    /// An error that repeats is given once, at its first place, and names the next few.
    pub fn once_each(self) -> Vec<Diagnostic> {
        const NAMED: usize = 3;
        let mut groups: IndexMap<Diagnostic, Vec<Diagnostic>> = IndexMap::new();
        for problem in self.list {
            let location = problem.location.clone().filter(|_| !problem.is_error());
            groups.entry(Diagnostic { location, ..problem.clone() }).or_default().push(problem);
        }
        let merged = |mut group: Vec<Diagnostic>| {
            let first = group.remove(0);
            let sheet = first.location.as_deref().and_then(|place| place.rsplit_once("cell ")).unwrap_or_default().0;
            let places = group.iter().take(NAMED).filter_map(|other| other.location.as_deref());
            let places = places.map(|place| place.strip_prefix(sheet).unwrap_or(place)).collect::<Vec<_>>().join("; ");
            match group.len() {
                0 => first,
                1 => first.hint(format!("the same at {places}")),
                more @ 2..=NAMED => first.hint(format!("the same at {more} more places: {places}")),
                more => first.hint(format!("the same at {more} more places: {places}; …")),
            }
        };
        groups.into_values().map(merged).collect()
    }

    pub fn into_vec(self) -> Vec<Diagnostic> {
        self.list
    }
}

impl Extend<Diagnostic> for Diagnostics {
    fn extend<I: IntoIterator<Item = Diagnostic>>(&mut self, diagnostics: I) {
        diagnostics.into_iter().for_each(|diagnostic| self.push(diagnostic));
    }
}

impl From<Diagnostic> for Vec<Diagnostic> {
    fn from(diagnostic: Diagnostic) -> Self {
        vec![diagnostic]
    }
}
