//! From a file to its tree: which reader a file needs, and which layout.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::declared::Declared;
use super::layout::Applied;
use super::layout::form::{Landmarks, Likeness};
use super::procedure::{self, Procedure, chain};
use super::rows::Log;
use super::{layout, misnamed, native, series_sheet, text_file, toml_tree};
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input::evidence::Evidence;
use crate::input::tree::{Node, Raw};
use crate::input::{Options, Unsaved, check_format, file};
use crate::job::{LayoutRule, Locale, Profile};
use crate::spreadsheet::{self, Sheet, Workbook, csv};

/// The columns of a report that calcert wrote.
pub const REPORT_COLUMNS: [&str; 6] = ["input", "number", "status", "verdict", "output", "message"];

/// What is known about a file besides its tree.
pub struct Source {
    pub at: Location,
    pub log: Log,
    pub locale: Locale,
    pub evidence: Evidence,
    /// The code page that a setting names.
    encoding: Option<&'static Encoding>,
    /// Some values come from cells, where text follows a locale.
    pub has_cells: bool,
    /// The files that `points` names.
    pub points_files: Vec<PathBuf>,
    /// What the job extends. It is known before any table of points is read.
    pub procedure: Procedure,
    /// The layout that was applied, and the texts around what it read.
    pub layout: Option<PathBuf>,
    pub landmarks: Landmarks,
}

/// `NAME.layout.toml` beside `NAME.xlsx`.
pub fn layout_beside(path: &Path) -> PathBuf {
    path.with_extension("layout.toml")
}

pub fn layout_of(path: &Path, profile: &Profile) -> Option<PathBuf> {
    Some(layout_beside(path)).filter(|layout| layout.is_file()).or_else(|| by_pattern(path, profile))
}

/// The inner error says that the file is no job, but something that belongs to one.
pub fn read(
    path: &Path,
    bytes: &[u8],
    options: &Options,
    profile: &Profile,
    encoding: Option<&'static Encoding>,
) -> Result<Fallible<(Node, Source)>, Vec<Diagnostic>> {
    let at = Location::file(path);
    let mut source = Source { encoding, ..Source::new(&at) };
    let other =
        |what: &str, hint: &str| Ok(Err(Diagnostic::error(format!("this is {what}, not a job")).at(&at).hint(hint)));
    let extension = path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).unwrap_or_default();
    let is_points = is_text_table(path, bytes);
    let is_workbook =
        spreadsheet::is_workbook(bytes) || matches!(extension.as_str(), "xlsx" | "xlsm" | "xlsb" | "xls" | "ods");
    if !is_workbook && !is_points {
        let mut tree = source.toml(bytes, &at)?;
        if layout::is_layout(&tree) {
            return other("a layout", "build its workbook, and name the layout with --layout");
        }
        if is_procedure(&tree, path, profile) {
            return other("a procedure", "name it in a job, as extends = \"procedures/NAME.toml\"");
        }
        source.add_procedure(&tree, path, profile)?;
        source.add_points_files(&mut tree, path);
        return Ok(Ok((tree, source)));
    }

    let layout = options.layout.clone().or_else(|| layout_of(path, profile));
    // A layout may name the encoding of its CSV file. Its own faults matter only if that file is a job.
    let layout = layout.map(|path| (source.read_layout(&path, &options.unsaved), path));
    let workbook = match (is_workbook, layout.as_ref().map(|(tree, _)| tree)) {
        (true, _) => workbook(bytes, &at)?,
        (false, Some(Err(errors))) if !starts_like_a_report(bytes) => return Err(errors.clone()),
        (false, Some(_)) => {
            Workbook { at: at.clone(), sheets: vec![source.csv(bytes, &at, &Declared::default())?], names: Vec::new() }
        }
        (false, None) if starts_like_a_report(bytes) => return other("a report", "build the jobs that it lists"),
        (false, None) => {
            return other(
                "a file of points",
                "name it in a job, as points = \"readings.csv\"; or read it with a layout",
            );
        }
    };
    if is_report(&workbook) {
        return other("a report", "build the jobs that it lists");
    }
    source.has_cells = true;
    let tree = match layout {
        Some((tree, layout)) => {
            source.log.notes.push(format!("layout: {}", layout.display()));
            let tree = tree?;
            source.add_procedure(&tree, &layout, profile)?;
            let Applied { mut tree, landmarks, .. } =
                layout::apply(tree, &workbook, &source.procedure, &mut source.log);
            source.add_points_files(&mut tree, &layout);
            (source.layout, source.landmarks) = (Some(layout), landmarks);
            tree
        }
        None => {
            let facts = native::read_facts(&workbook, &mut source.log)?;
            source.add_procedure(&facts, path, profile)?;
            native::read(&workbook, facts, &source.procedure, &mut source.log)?
        }
    };
    Ok(Ok((tree, source)))
}

/// A file in the lab's folder for procedures, unless it has the number or the customer that only a job has.
fn is_procedure(tree: &Node, path: &Path, profile: &Profile) -> bool {
    let has_number = tree.get("certificate").is_some_and(|certificate| certificate.get("number").is_some());
    let is_within = || {
        let folder = profile.folder.as_ref()?.join(procedure::FOLDER).canonicalize().ok()?;
        Some(path.canonicalize().ok()?.starts_with(folder))
    };
    !has_number && tree.get("customer").is_none() && is_within() == Some(true)
}

fn is_text_table(path: &Path, bytes: &[u8]) -> bool {
    let is_named = |name: &str| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(name));
    ["csv", "tsv", "txt"].into_iter().any(is_named) && !spreadsheet::is_workbook(bytes)
}

fn workbook(bytes: &[u8], at: &Location) -> Fallible<Workbook> {
    spreadsheet::read(bytes, at).map_err(|error| misnamed::explain(bytes).map_or(error, |cause| cause.at(at)))
}

fn is_report(workbook: &Workbook) -> bool {
    let has_columns =
        |sheet: &Sheet| sheet.rows().texts().take(REPORT_COLUMNS.len()).map(|(.., text)| text).eq(REPORT_COLUMNS);
    matches!(&workbook.sheets[..], [sheet] if has_columns(sheet))
}

/// Whether these bytes are a report in CSV, also after Excel has saved it with semicolons.
pub fn starts_like_a_report(bytes: &[u8]) -> bool {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(100)]);
    start.trim_start_matches('\u{feff}').replace(';', ",").starts_with(&REPORT_COLUMNS.join(","))
}

/// Whether these bytes are a report in XLSX.
pub fn is_report_workbook(bytes: &[u8], at: &Location) -> bool {
    spreadsheet::read(bytes, at).is_ok_and(|workbook| is_report(&workbook))
}

/// The first rule of `lab.toml` that matches the file's name, or its path within the lab's folder.
fn by_pattern(path: &Path, profile: &Profile) -> Option<PathBuf> {
    let within = || {
        Some(path.canonicalize().ok()?.strip_prefix(profile.folder.as_ref()?.canonicalize().ok()?).ok()?.to_path_buf())
    };
    let matches = |rule: &&LayoutRule| {
        path.file_name().is_some_and(|name| rule.files.is_match(name))
            || within().is_some_and(|path| rule.files.is_match(path))
    };
    profile.layouts.iter().find(matches).map(|rule| rule.layout.clone())
}

impl Source {
    pub fn new(at: &Location) -> Self {
        Self {
            at: at.clone(),
            log: Log::default(),
            locale: Locale::default(),
            evidence: Evidence::default(),
            encoding: None,
            has_cells: false,
            points_files: Vec::new(),
            procedure: Procedure::default(),
            layout: None,
            landmarks: Landmarks::new(),
        }
    }

    /// A workbook or a CSV file as cells, to try layouts on.
    pub fn open(path: &Path, bytes: &[u8], encoding: Option<&'static Encoding>) -> Fallible<(Workbook, Self)> {
        let at = Location::file(path);
        let mut source = Self { encoding, has_cells: true, ..Self::new(&at) };
        let workbook = if is_text_table(path, bytes) {
            Workbook { at: at.clone(), sheets: vec![source.csv(bytes, &at, &Declared::default())?], names: Vec::new() }
        } else {
            workbook(bytes, &at)?
        };
        Ok((workbook, source))
    }

    /// What the layout in `text` finds in the workbook that this is the source of.
    pub fn trial(&self, text: &str, workbook: &Workbook) -> Result<(Node, Self), Vec<Diagnostic>> {
        let mut source = Self { evidence: self.evidence.clone(), has_cells: true, ..Self::new(&self.at) };
        let tree = layout::apply(
            toml_tree::parse(text, &Location::file("proposal"))?,
            workbook,
            &self.procedure,
            &mut source.log,
        )
        .tree;
        Ok((tree, source))
    }

    /// Reads a job or a layout, and takes over the encoding that it names.
    fn toml(&mut self, bytes: &[u8], at: &Location) -> Result<Node, Vec<Diagnostic>> {
        let tree = text_file::toml(bytes, self.encoding, at, &mut self.log)?;
        check_format(&tree)?;
        self.encoding = text_file::named_encoding(&tree)?.or(self.encoding);
        Ok(tree)
    }

    fn read_layout(&mut self, path: &Path, unsaved: &Unsaved) -> Result<Node, Vec<Diagnostic>> {
        self.toml(&unsaved.read(path)?, &Location::file(path))
    }

    /// How the workbook stands to the form of this layout. `None` if the layout does not say, or cannot be read.
    pub fn likeness(&mut self, layout: &Path, workbook: &Workbook) -> Option<Likeness> {
        let tree = self.read_layout(layout, &Unsaved::default()).ok()?;
        layout::apply(tree, workbook, &self.procedure, &mut Log::default()).likeness
    }

    fn csv(&mut self, bytes: &[u8], at: &Location, declared: &Declared) -> Fallible<Sheet> {
        let text = text_file::text(bytes, self.encoding, at, &mut self.log)?;
        let csv = csv::read(&text, at, &|cells| series_sheet::line_score(cells, declared))?;
        self.evidence.marks.entry(at.file.clone()).or_default().is_comma_separated = csv.has_decimal_points;
        Ok(csv.sheet)
    }

    /// Reads what `tree` extends. Without a lab, the folder of `job` stands for the lab's.
    fn add_procedure(&mut self, tree: &Node, job: &Path, profile: &Profile) -> Result<(), Vec<Diagnostic>> {
        let folder = profile.folder.as_deref().unwrap_or(file::folder_of(job));
        let own_encoding = text_file::named_encoding(tree).ok().flatten();
        for mut link in chain::follow(tree, job, folder, self.encoding, &mut self.log)?.into_iter().rev() {
            self.encoding = own_encoding.or(text_file::named_encoding(&link.tree)?).or(self.encoding);
            if let Some(path) = &link.path {
                self.add_points_files(&mut link.tree, path);
            }
            self.procedure.add(link, &mut self.log.problems);
        }
        Ok(())
    }

    /// Replaces `points = "readings.csv"` by what that file holds.
    fn add_points_files(&mut self, tree: &mut Node, job: &Path) {
        let defaults = tree.get("defaults").cloned().unwrap_or_else(|| Node::table(&tree.at));
        let Some(all) = tree.get_mut("series") else { return };
        let all = match all {
            Node { raw: Raw::List(list), .. } => list.as_mut_slice(),
            one => std::slice::from_mut(one),
        };
        for series in all {
            let Some(Node { raw: Raw::Text(name), at, .. }) = series.get("points").cloned() else { continue };
            let path = job.with_file_name(name.replace('\\', "/"));
            let bytes = file::read(&path).map_err(|error| Diagnostic {
                message: format!("{}: {}", path.display(), error.message),
                location: None,
                ..error
            });
            series.remove("points");
            self.has_cells = true;
            self.points_files.push(path.clone());
            let id = series.get("id").and_then(Node::as_text).map(str::to_owned);
            let known = |procedure: &Procedure, id: Option<&str>| {
                Declared::inherited(procedure, id).with(&defaults).with(series)
            };
            let declared = known(&self.procedure, id.as_deref());
            let read = bytes.and_then(|bytes| self.csv(&bytes, &Location::file(&path), &declared)).map(|sheet| {
                let declared = known(&self.procedure, id.or_else(|| series_sheet::id(&sheet)).as_deref());
                series_sheet::series(&sheet, &declared, &mut self.log)
            });
            match read {
                Ok(table @ Node { raw: Raw::Table(_), .. }) => series_sheet::add_to(series, table),
                Ok(fault) => series.push("points", &at, fault),
                Err(error) => series.push("points", &at, Node::fault(error, &at)),
            }
        }
    }
}
