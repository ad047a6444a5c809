//! A procedure's series, and how a job's series are paired with them.

use super::overlay::{self, own_name};
use crate::diagnostic::{Diagnostic, Location, nearest, quoted};
use crate::input::keys::{READINGS, SERIES, SETTINGS};
use crate::input::tree::{Node, Raw, key_form};

/// Besides readings, these keys mean nothing without points.
const OF_POINTS: [&str; 7] = ["quantities", "fit", "model", "budget", "uncertainty", "tolerance", "limits"];

/// A series of a procedure.
#[derive(Clone, Copy)]
pub struct Series<'a>(pub &'a Node);

/// A quantity or a summary value.
pub struct Declared<'a> {
    pub name: String,
    /// In every language that it has one in.
    pub headings: Vec<&'a str>,
    /// All its keys, such as `formula` and `unit`.
    pub definition: &'a Node,
}

impl<'a> Series<'a> {
    pub fn id(self) -> Option<&'a str> {
        self.0.get("id")?.as_text()
    }

    pub fn quantities(self) -> Vec<Declared<'a>> {
        self.declared("quantities")
    }

    pub fn summary(self) -> Vec<Declared<'a>> {
        self.declared("summary")
    }

    fn declared(self, key: &str) -> Vec<Declared<'a>> {
        let entries = self.0.get(key).map_or(&[][..], Node::entries).iter();
        entries
            .map(|entry| Declared {
                name: own_name(&entry.key),
                headings: entry.node.get("heading").map(variants).unwrap_or_default(),
                definition: &entry.node,
            })
            .collect()
    }

    pub fn is_optional(self) -> bool {
        matches!(self.0.get("optional"), Some(Node { raw: Raw::Bool(true), .. }))
    }

    /// False for one that has its points, or only summary values.
    pub fn needs_points(self) -> bool {
        let has = |key: &str| self.0.get(key).is_some();
        let runs_over_points = |value: &Declared| {
            value.definition.get("formula").and_then(Node::as_text).is_some_and(|formula| formula.contains("all("))
        };
        let is_summary_only = has("summary")
            && !READINGS.iter().map(|key| key.name).chain(OF_POINTS).any(has)
            && !self.summary().iter().any(runs_over_points);
        !has("points") && !is_summary_only
    }

    /// The error for a job at `job` that leaves this series out.
    pub fn missing(self, job: &Location) -> Diagnostic {
        let (what, hint) = match self.id() {
            Some(id) => {
                (format!("the series {}", quoted(id)), format!("add a series with id = \"{id}\" and its points"))
            }
            None => {
                ("a series".into(), "add a series with its points; a procedure with several gives each an `id`".into())
            }
        };
        let message = format!("the procedure has {what} ({}), and the job does not give it", self.0.at);
        Diagnostic::error(message).at(job).hint(hint)
    }

    /// This series under a job's `[defaults]`, which win over its settings.
    pub fn under(self, defaults: Option<&Node>) -> Node {
        let Some(defaults) = defaults else { return self.0.clone() };
        let mut contested = Node::table(&self.0.at);
        for entry in defaults.entries() {
            let key = key_form(&entry.key);
            let is_setting = SETTINGS.iter().any(|setting| setting.name == key);
            if is_setting && (self.0.get(&key).is_some() || overlay::displaces(self.0, &key, SERIES)) {
                contested.push(&entry.key, &entry.at, entry.node.clone());
            }
        }
        overlay::table(self.0, &contested, SERIES)
    }

    /// A mistyped name would leave the procedure's own value in force.
    pub fn doubts(self, given: Series) -> Vec<Diagnostic> {
        let mut doubts = Vec::new();
        for key in ["quantities", "summary"] {
            let known: Vec<String> = self.declared(key).into_iter().map(|known| known.name).collect();
            let is_new = |own: &Declared| {
                !known.contains(&own.name) && own.headings.is_empty() && own.definition.get("show").is_none()
            };
            for own in given.declared(key).into_iter().filter(is_new) {
                let Some(meant) = nearest(&own.name, known.iter().map(String::as_str)) else { continue };
                let warning = Diagnostic::warning(format!("the procedure has no {} in `{key}`", quoted(&own.name)));
                let hint = format!("did you mean `{meant}`? If it is a value of your own, give it a `heading`");
                doubts.push(warning.at(&own.definition.at).hint(hint));
            }
        }
        doubts
    }
}

/// A text, or each of its translations.
fn variants(text: &Node) -> Vec<&str> {
    text.as_text().into_iter().chain(text.entries().iter().filter_map(|entry| entry.node.as_text())).collect()
}

/// The places in `inherited` of the series with this id; without an id, that of the only series.
pub fn places(inherited: &[Series], id: Option<&str>) -> Vec<usize> {
    let is_meant = |place: &usize| id.map_or(inherited.len() == 1, |id| inherited[*place].id() == Some(id));
    (0..inherited.len()).filter(is_meant).collect()
}

/// For each of the `inherited` series those of `given` that fill it in, and last those that fill in none.
pub fn pair<'a>(inherited: &[Series], given: &[Series<'a>], problems: &mut Vec<Diagnostic>) -> Vec<Vec<Series<'a>>> {
    let mut groups = vec![Vec::new(); inherited.len() + 1];
    for series in given {
        let mut id = series.id();
        if let Some(typed) = id.filter(|_| places(inherited, id).is_empty())
            && let Some(meant) = nearest(typed, inherited.iter().filter_map(|series| series.id()))
        {
            let at = &series.0.get("id").unwrap_or(series.0).at;
            let error = Diagnostic::error(format!("the procedure has no series {}", quoted(typed))).at_key(at, "id");
            problems.push(error.hint(format!("did you mean `{meant}`? A series of your own needs an id less like it")));
            id = Some(meant);
        }
        // Where the procedure itself repeats an id, they are filled in one after the other.
        let places = places(inherited, id);
        let place = places.iter().find(|place| groups[**place].is_empty()).or(places.last());
        groups[place.copied().unwrap_or(inherited.len())].push(*series);
    }
    groups
}
