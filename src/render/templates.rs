//! Finding a design's templates, and filling them.

use std::io::{self, Write};
use std::path::Path;

use indexmap::IndexMap;
use serde_json::Value;
use tera::{Context, ErrorKind, Tera};

use super::{escape, origin};
use crate::diagnostic::{Diagnostic, Fallible, Located, Location, quoted};

pub const FOLDER: &str = "templates";
const PREFIX: &str = "builtin/";
pub const DESIGNS: [&str; 3] = ["standard", "dkd", "compact"];
/// Goes before every design: title, date, language, fonts and the draft's watermark.
const PRELUDE: &str = "builtin/prelude.typ";
const LABEL: &str = "label.typ";
const MAX_SOURCE: usize = 64 << 20;

/// The templates that a lab can start from.
pub const BUILT_IN: &[(&str, &str)] = &[
    ("standard.typ", include_str!("../../templates/standard.typ")),
    ("dkd.typ", include_str!("../../templates/dkd.typ")),
    ("compact.typ", include_str!("../../templates/compact.typ")),
    ("label.typ", include_str!("../../templates/label.typ")),
    ("parts.typ", include_str!("../../templates/parts.typ")),
    ("parts/text.typ", include_str!("../../templates/parts/text.typ")),
    ("parts/tables.typ", include_str!("../../templates/parts/tables.typ")),
    ("parts/measure.typ", include_str!("../../templates/parts/measure.typ")),
    ("parts/maths.typ", include_str!("../../templates/parts/maths.typ")),
    ("parts/plots.typ", include_str!("../../templates/parts/plots.typ")),
];
const INTERNAL: &[(&str, &str)] = &[
    ("prelude.typ", include_str!("../../templates/prelude.typ")),
    ("self-test.typ", include_str!("../../templates/self-test.typ")),
];

/// A template with all that it uses.
pub struct Design {
    /// `NAME.typ`
    pub name: String,
    /// The lab's own files among them, by name.
    pub own: IndexMap<String, String>,
    folder: Option<String>,
    tera: Tera,
}

impl Design {
    /// Loads only what `name` uses, so a broken template beside it does no harm. `read` gives a template of the lab's, if it has it.
    pub fn load(
        name: &Located<String>,
        lab: Option<&Path>,
        read: impl Fn(&Path) -> Fallible<Option<String>>,
    ) -> Fallible<Self> {
        let file = format!("{}.typ", name.trim_end_matches(".typ"));
        let folder = lab.map(|lab| lab.join(FOLDER));
        let own = Self::own_files(&file, lab, read)?;
        if !own.contains_key(&file) && !DESIGNS.iter().any(|design| file == format!("{design}.typ")) {
            let files = folder
                .iter()
                .flat_map(std::fs::read_dir)
                .flatten()
                .flatten()
                .map(|entry| entry.file_name().to_string_lossy().into_owned());
            let files: Vec<String> = files.collect();
            let known = DESIGNS.into_iter().chain(files.iter().filter_map(|file| file.strip_suffix(".typ")));
            return Err(Diagnostic::error(format!("there is no template {}", quoted(name)))
                .at(&name.at)
                .suggest(name, known));
        }
        Self::new(file, own, folder.map(|folder| folder.display().to_string()))
    }

    /// Those of the lab's templates that `file` uses.
    fn own_files(
        file: &str,
        lab: Option<&Path>,
        read: impl Fn(&Path) -> Fallible<Option<String>>,
    ) -> Fallible<IndexMap<String, String>> {
        let folder = lab.map(|lab| lab.join(FOLDER));
        // Components are in use without being named.
        let parts = BUILT_IN.iter().map(|(name, _)| (*name).to_owned()).filter(|name| name.starts_with("parts"));
        let mut wanted: Vec<String> = [file.to_owned()].into_iter().chain(parts).collect();
        let mut own = IndexMap::new();
        while let Some(next) = wanted.pop() {
            let Some(folder) = folder.as_ref().filter(|_| !own.contains_key(&next)) else { continue };
            let Some(source) = read(&folder.join(&next))?.map(|source| source.replace("\r\n", "\n")) else { continue };
            wanted.extend(references(&source).map(Into::into));
            own.insert(next, source);
        }
        Ok(own)
    }

    /// The lab's `label.typ`, or the built-in one.
    pub fn label(lab: Option<&Path>, read: impl Fn(&Path) -> Fallible<Option<String>>) -> Fallible<Self> {
        let own = Self::own_files(LABEL, lab, read)?;
        Self::new(LABEL.into(), own, lab.map(|lab| lab.join(FOLDER).display().to_string()))
    }

    /// The record that `calcert self-test` writes.
    pub fn self_test() -> Fallible<Self> {
        Self::new("self-test.typ".into(), IndexMap::new(), None)
    }

    fn new(name: String, own: IndexMap<String, String>, folder: Option<String>) -> Fallible<Self> {
        let mut design = Self { name, own, folder, tera: Tera::default() };
        design.tera = design.compile(|_, source| source.into()).map_err(|error| design.explain(&error))?;
        Ok(design)
    }

    fn compile(&self, prepare: impl Fn(&str, &str) -> String) -> tera::TeraResult<Tera> {
        let mut tera = Tera::default();
        tera.set_fallback_prefixes([PREFIX])?;
        tera.set_escape_fn(escape::typst);
        tera.autoescape_on([".typ"]);
        let built_in = BUILT_IN.iter().chain(INTERNAL).map(|(name, source)| (format!("{PREFIX}{name}"), *source));
        let all = built_in.chain(self.own.iter().map(|(name, source)| (name.clone(), source.as_str())));
        tera.add_raw_templates(all.map(|(name, source)| (name.clone(), prepare(&name, source))))?;
        Ok(tera)
    }

    /// The Typst source.
    pub fn render(&self, context: &Value) -> Fallible<String> {
        self.fill(&self.tera, context).map_err(|error| self.explain(&error))
    }

    fn fill(&self, tera: &Tera, context: &Value) -> tera::TeraResult<String> {
        let (context, mut source) = (Context::from_serialize(context)?, Limited(Vec::new()));
        tera.render_to(PRELUDE, &context, &mut source)?;
        tera.render_to(&self.name, &context, &mut source).map_err(|error| match error.kind() {
            ErrorKind::Io(_) => {
                tera::Error::message(format!("it writes more than the limit of {} MB", MAX_SOURCE >> 20))
            }
            _ => error,
        })?;
        String::from_utf8(source.0).map_err(tera::Error::message)
    }

    /// The template and line behind each of these offsets into the rendered source.
    pub fn origins(&self, context: &Value, offsets: &[usize]) -> Vec<Option<String>> {
        let marked = self.compile(origin::mark).and_then(|tera| self.fill(&tera, context)).unwrap_or_default();
        offsets.iter().map(|offset| origin::find(&marked, *offset).map(|origin| self.path(origin))).collect()
    }

    fn path(&self, name: &str) -> String {
        self.folder
            .as_ref()
            .filter(|_| !name.starts_with(PREFIX))
            .map_or(name.into(), |folder| Path::new(folder).join(name).display().to_string())
    }

    fn explain(&self, error: &tera::Error) -> Diagnostic {
        let (ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report)) = error.kind() else {
            let hint = "a built-in design is extended as {% extends \"builtin/standard.typ\" %}";
            return Diagnostic::error(format!("the template cannot be used: {error}"))
                .at(&Location::file(self.path(&self.name)))
                .hint(hint);
        };
        let (name, line) = (report.filename(), report.span().start_line);
        let quoted_line = self.own.get(name).and_then(|source| source.lines().nth(line.saturating_sub(1)));
        let mut error = Diagnostic::error(format!("in the template: {}", report.message()))
            .at(&Location::file(format!("{}:{line}", self.path(name))));
        if let Some(text) = quoted_line {
            error = error.hint(format!("the line is: {}", text.trim()));
        }
        error.hint("`--emit json` writes all that a template can use; test an optional field with {% if .. %}")
    }
}

/// The names after `extends` and `include`.
fn references(source: &str) -> impl Iterator<Item = &str> {
    source.split("{%").skip(1).filter_map(|tag| {
        let tag = tag.trim_start_matches('-').trim_start();
        let name = tag.strip_prefix("extends").or(tag.strip_prefix("include"))?.trim_start();
        name.strip_prefix(['"', '\'', '`'])?.split(['"', '\'', '`']).next()
    })
}

struct Limited(Vec<u8>);

impl Write for Limited {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() + bytes.len() > MAX_SOURCE {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
