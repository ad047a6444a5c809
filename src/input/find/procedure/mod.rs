//! Procedures: partial jobs that a job `extends`. They are merged as trees, so each value keeps its own file and line.

pub mod built_in;
pub mod chain;
mod overlay;
mod series;

use std::path::PathBuf;

pub use series::Series;

use crate::diagnostic::Diagnostic;
use crate::input::keys::{JOB, SERIES};
use crate::input::tree::{Node, Raw};
use chain::Link;

/// The lab's folder for its procedures.
pub const FOLDER: &str = "procedures";
/// As many as a job may have. It bounds the copies that are made before a job is checked.
const MAX_SERIES: usize = 1000;

/// All that a job extends, merged into one. It is empty for a job that extends nothing.
#[derive(Default)]
pub struct Procedure {
    tree: Option<Node>,
    /// The lab's own procedures, each as it was written.
    pub files: Vec<(PathBuf, Node)>,
}

/// What is laid over a procedure.
#[derive(Clone, Copy, PartialEq)]
enum Layer {
    /// It may leave series to be filled in.
    Procedure,
    Job,
}

impl Procedure {
    /// Lays the next procedure of a chain over this one.
    pub fn add(&mut self, Link { tree, path }: Link, problems: &mut Vec<Diagnostic>) {
        self.tree = Some(self.merged(&tree, Layer::Procedure, problems).unwrap_or_else(|| tree.clone()));
        self.files.extend(path.map(|path| (path, tree)));
    }

    /// The whole job, which extends nothing. `None` if `job` is that already.
    pub fn apply(&self, job: &Node, problems: &mut Vec<Diagnostic>) -> Option<Node> {
        self.merged(job, Layer::Job, problems)
    }

    /// The procedure's value of a key of a job.
    pub fn get(&self, key: &str) -> Option<&Node> {
        self.tree.as_ref()?.get(key)
    }

    pub fn all_series(&self) -> Vec<Series<'_>> {
        self.tree.as_ref().map(series_of).unwrap_or_default()
    }

    /// The series with this id; without an id, the only one.
    pub fn series(&self, id: Option<&str>) -> Option<Series<'_>> {
        let all = self.all_series();
        series::places(&all, id).first().map(|place| all[*place])
    }

    /// The names of the quantities that a job's series inherits.
    pub fn quantities_for(&self, series: &Node) -> Vec<String> {
        let all = self.all_series();
        let places = series::places(&all, Series(series).id());
        places.into_iter().flat_map(|place| all[place].quantities()).map(|quantity| quantity.name).collect()
    }

    fn merged(&self, top: &Node, layer: Layer, problems: &mut Vec<Diagnostic>) -> Option<Node> {
        let base = self.tree.as_ref()?;
        let mut tree = overlay::table(base, top, JOB);
        tree.remove("extends");
        let (inherited, given) = (series_of(base), series_of(top));
        if inherited.is_empty() || inherited.len().max(given.len()) > MAX_SERIES {
            return Some(tree);
        }
        let mut groups = series::pair(&inherited, &given, problems);
        let own = groups.pop().unwrap_or_default();
        // A series that could not be read may be the one that seems to be missing.
        let is_readable = given.iter().all(|series| matches!(series.0.raw, Raw::Table(_)));
        let mut all = Vec::new();
        for (series, group) in inherited.into_iter().zip(groups) {
            let base = series.under(top.get("defaults"));
            problems.extend(group.iter().flat_map(|given| series.doubts(*given)));
            all.extend(group.iter().map(|given| overlay::table(&base, given.0, SERIES)));
            match layer {
                _ if !group.is_empty() => {}
                Layer::Job if series.is_optional() => {}
                Layer::Job if series.needs_points() => problems.extend(is_readable.then(|| series.missing(&top.at))),
                _ => all.push(base),
            }
        }
        all.extend(own.into_iter().map(|series| series.0.clone()));
        if let Some(list) = tree.get_mut("series") {
            list.raw = Raw::List(all);
        }
        Some(tree)
    }
}

fn series_of(tree: &Node) -> Vec<Series<'_>> {
    tree.get("series").map_or(&[][..], Node::one_or_more).iter().map(Series).collect()
}
