//! The lab's register of standards, and which of a standard's certificates a job gets.

use std::path::Path;

use encoding_rs::Encoding;
use indexmap::IndexMap;
use jiff::civil::Date;

use super::check::{self, Checked};
use super::fields::{Fields, Value};
use crate::diagnostic::{Diagnostic, Diagnostics, Located, Location, quoted};
use crate::input::evidence::Evidence;
use crate::input::find::rows::Log;
use crate::input::find::text_file;
use crate::input::tree::Node;
use crate::input::{check_format, file, keys};
use crate::job::{Locale, Text};

pub const FILE_NAME: &str = "standards.toml";
const MAX_ENTRIES: usize = 10_000;
const REQUIRED: [&str; 4] = ["name", "certificate", "valid_from", "valid_until"];

/// A fault in an entry stops only the jobs that name its id.
pub struct Register {
    by_id: IndexMap<String, Vec<Node>>,
    /// Those of the file as a whole.
    problems: Vec<Diagnostic>,
}

/// What a job takes from the register besides the entries.
#[derive(Default)]
pub struct Taken {
    pub problems: Diagnostics,
    /// Every text beyond ASCII.
    pub texts: Vec<Located<String>>,
    /// For `check --explain`.
    pub notes: Vec<String>,
}

/// One certificate of a standard.
struct Entry {
    checked: Checked,
    from: Date,
    until: Date,
}

fn tree(path: &Path, encoding: Option<&'static Encoding>, log: &mut Log) -> Result<Node, Vec<Diagnostic>> {
    let tree = text_file::toml(&file::read(path)?, encoding, &Location::file(path), log)?;
    check_format(&tree)?;
    Ok(tree)
}

/// A job may have the register's name, and is a job all the same.
pub fn is_register(path: &Path) -> bool {
    let is_job = |tree: Node| ["certificate", "series", "extends"].iter().any(|key| tree.get(key).is_some());
    path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(FILE_NAME))
        && !tree(path, None, &mut Log::default()).is_ok_and(is_job)
}

fn checked(node: &Node, keys: keys::Keys) -> Checked {
    check::check(node, keys, Locale::default(), &mut Evidence::default())
}

impl Register {
    /// `None` if the lab's folder has none.
    pub fn read(folder: &Path, encoding: Option<&'static Encoding>) -> Option<Self> {
        let path = if folder == Path::new(".") { FILE_NAME.into() } else { folder.join(FILE_NAME) };
        let mut log = Log::default();
        let mut register = match path.is_file().then(|| tree(&path, encoding, &mut log))? {
            Ok(tree) => Self::of(tree),
            Err(problems) => Self { by_id: IndexMap::new(), problems },
        };
        register.problems.extend(log.problems);
        Some(register)
    }

    fn of(mut tree: Node) -> Self {
        let list = tree.remove("standards");
        let entries = list.as_ref().map_or(&[][..], Node::one_or_more);
        let mut problems = checked(&tree, keys::REGISTER).problems.into_vec();
        if entries.len() > MAX_ENTRIES {
            let error = Diagnostic::error(format!("the register has more than the limit of {MAX_ENTRIES} entries"));
            problems.push(error.at(&tree.at).hint("remove certificates that no job needs any more"));
        }
        let mut by_id: IndexMap<String, Vec<Node>> = IndexMap::new();
        for entry in entries.iter().take(MAX_ENTRIES) {
            match entry.get("id").and_then(Node::as_text) {
                Some(id) => by_id.entry(id.into()).or_default().push(entry.clone()),
                None => problems.push(
                    Diagnostic::error("the register's standard has no `id`").at(&entry.at).hint("jobs name it by that"),
                ),
            }
        }
        Self { by_id, problems }
    }

    /// The certificates of a standard, oldest first.
    fn entries(&self, id: &Located<String>) -> Result<Vec<Entry>, Vec<Diagnostic>> {
        if self.problems.iter().any(Diagnostic::is_error) {
            return Err(self.problems.clone());
        }
        let nodes = self.by_id.get(&id.value).ok_or_else(|| {
            Diagnostic::error(format!("the register has no standard {}", quoted(id)))
                .at(&id.at)
                .suggest(id, self.by_id.keys().map(String::as_str))
        })?;
        let mut entries = nodes.iter().map(Entry::of).collect::<Result<Vec<_>, _>>()?;
        entries.sort_by_key(|entry| entry.from);
        Ok(entries)
    }
}

impl Entry {
    fn of(node: &Node) -> Result<Self, Vec<Diagnostic>> {
        let checked = checked(node, keys::WHOLE_STANDARD);
        if checked.problems.has_errors() {
            return Err(checked.problems.into_vec());
        }
        let refuse = |message: String, hint: &str| Err(Diagnostic::error(message).at(&node.at).hint(hint).into());
        if let Some(key) = REQUIRED.iter().find(|key| !checked.fields.has(key)) {
            let hint = format!("each entry needs id, {}", REQUIRED.join(", "));
            return refuse(format!("the register's standard has no `{key}`"), &hint);
        }
        match (dates(&checked.fields, "valid_from"), dates(&checked.fields, "valid_until")) {
            (&[from], &[until]) if from <= until => Ok(Self { checked, from, until }),
            _ => refuse("`valid_until` is before `valid_from`".into(), "check day and month"),
        }
    }

    fn describe(&self) -> String {
        let fields = &self.checked.fields;
        let number = fields.borrow::<Text>("certificate").map_or("", |number| number.get(""));
        format!("certificate {number}, valid from {} to {} ({})", self.from, self.until, fields.at)
    }
}

fn dates<'a>(fields: &'a Fields, key: &str) -> &'a [Date] {
    fields.borrow::<Vec<Date>>(key).map_or(&[], Vec::as_slice)
}

/// The newest certificate that had begun by the first day. It ends all before it, and must last until the last day.
fn valid_on(mut entries: Vec<Entry>, days: &[Date], id: &Located<String>) -> Result<Entry, Vec<Diagnostic>> {
    let begun = entries.partition_point(|entry| days.first().is_none_or(|first| entry.from <= *first));
    let (problem, hint) = match &entries[..begun] {
        [.., older, newest] if older.from == newest.from => {
            ("two certificates that are", "they begin on the same day; correct `valid_from`, or remove one")
        }
        [.., newest] if days.last().is_none_or(|last| *last <= newest.until) => {
            return Ok(entries.swap_remove(begun - 1));
        }
        _ => ("no certificate that is", "add its certificate to the register, or calibrate with another standard"),
    };
    let when = match days {
        [first, last] => format!(" from {first} to {last}"),
        _ => days.first().map(|day| format!(" on {day}")).unwrap_or_default(),
    };
    let error = Diagnostic::error(format!("the standard {} has {problem} valid{when}", quoted(id))).at(&id.at);
    Err(entries.iter().fold(error, |error, entry| error.hint(entry.describe())).hint(hint).into())
}

/// The id of a standard that has nothing else.
fn named_only(standard: &Fields) -> Option<Located<String>> {
    let id = standard.borrow::<Text>("id").filter(|_| standard.entries.len() == 1 && !standard.has_unknown)?;
    standard.locate("id", id.get("").into())
}

/// The first and the last day of a job's calibration, as far as it gives them.
pub fn days(job: &Fields) -> Vec<Date> {
    dates(&job.table("certificate"), "calibrated").to_vec()
}

/// Puts the register's entry in the place of each standard that `job` names only by its id.
pub fn resolve(register: Option<&Register>, job: &mut Fields, days: &[Date]) -> Taken {
    let mut taken = Taken::default();
    let Some(Located { value: mut standards, at }) = job.located::<Vec<Fields>>("standards") else { return taken };
    for standard in &mut standards {
        let Some(id) = named_only(standard) else { continue };
        let no_register = || {
            Diagnostic::error(format!("the standard {} has only an id, and the lab has no {FILE_NAME}", quoted(&id)))
                .at(&id.at)
                .hint("give it a `name`, or list it in that file, beside lab.toml")
                .into()
        };
        let entries = register.ok_or_else(no_register).and_then(|register| register.entries(&id));
        match entries.and_then(|entries| valid_on(entries, days, &id)) {
            Ok(entry) => {
                taken.notes.push(format!("standard {}: {}", id.value, entry.describe()));
                taken.problems.extend(register.into_iter().flat_map(|register| register.problems.clone()));
                taken.problems.extend(entry.checked.problems.into_vec());
                taken.texts.extend(entry.checked.texts);
                *standard = entry.checked.fields;
            }
            Err(problems) => {
                taken.problems.extend(problems);
                standard.set("name", Value::Invalid, &id.at);
            }
        }
    }
    job.set("standards", Value::List(standards), &at);
    taken
}
