//! A lab's own workbook, from being dropped to having a layout. No workbook is ever altered.
//!
//! Each gets a layout of its own beside it, so that what is typed for one certificate never reaches the next. A copy
//! without those facts is kept for its form.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::app::{Answered, App, Call, parse};
use super::edit::{self, Edit};
use super::files::opened;
use super::folder::{Added, FORMS, JOBS, shown, wrong_kind};
use crate::archive::write;
use crate::batch::preview::Subject;
use crate::batch::{EXTENSIONS, has_extension};
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input::{self, Recognised, layout_beside};

/// All kinds of job but TOML.
const WORKBOOKS: &[&str] = EXTENSIONS.split_at(1).1;
/// The tables whose typed facts are of one certificate, but for these keys.
const OF_ONE_CERTIFICATE: [(&str, &[&str]); 4] =
    [("certificate", &["approved_by", "language"]), ("customer", &[]), ("item", &[]), ("environment", &[])];
const POINTERS: [&str; 4] = ["cell", "defined_name", "label", "text"];

/// Returns its path. A file that cannot be read is not kept.
pub fn keep(app: &App, name: &str, bytes: &[u8]) -> Result<String, Vec<Diagnostic>> {
    if !has_extension(Path::new(name), WORKBOOKS) {
        return Err(wrong_kind(Path::new(name), WORKBOOKS).into());
    }
    let Added { path, is_new } = app.folder.add(JOBS, name, bytes)?;
    if is_new && let Err(problems) = app.previewer.show(Subject::Readable(path.clone())) {
        std::fs::remove_file(&path).map_err(|error| Diagnostic::io("remove", &path, &error))?;
        return Err(problems);
    }
    Ok(shown(&path))
}

pub fn upload(app: &App, call: Call) -> Answered {
    Ok(json!({ "path": keep(app, &call.file_name, &call.body)? }).into())
}

pub fn sheets(app: &App, call: Call) -> Answered {
    app.show(Subject::Sheets(app.folder.file(&call.path()?, WORKBOOKS)?))
}

pub fn propose(app: &App, call: Call) -> Answered {
    app.show(Subject::Proposal(app.folder.file(&call.path()?, WORKBOOKS)?))
}

/// The latest comes last.
fn forms(app: &App) -> Fallible<Vec<PathBuf>> {
    let entries = std::fs::read_dir(app.folder.path(FORMS)?).into_iter().flatten().flatten();
    let mut forms: Vec<PathBuf> =
        entries.map(|entry| entry.path()).filter(|path| shown(path).ends_with(".layout.toml")).collect();
    forms.sort_by_cached_key(|form| (form.metadata().and_then(|data| data.modified()).ok(), form.clone()));
    Ok(forms)
}

/// How the workbook is read: the layout beside it, and the one that this starts from while it does not exist.
pub fn layout(app: &App, call: Call) -> Answered {
    let workbook = app.folder.file(&call.path()?, WORKBOOKS)?;
    let own = app.folder.path(&shown(&layout_beside(&workbook)))?;
    let recognised = app.previewer.show(Subject::Recognition { workbook, forms: forms(app)? })?;
    let (kind, start) = match parse(recognised.as_bytes())? {
        Recognised::Native => ("native", None),
        Recognised::Unknown => ("unknown", None),
        Recognised::Layout(layout) => ("saved", Some(layout)),
        Recognised::ChangedForm(form) => ("changed", Some(form)),
        Recognised::Form(form) => {
            write::create(&own, &input::read_bytes(&form)?)?;
            ("recognised", Some(form))
        }
    };
    Ok(json!({ "kind": kind, "own": opened(&own)?, "start": start.as_deref().map(opened).transpose()? }).into())
}

fn without_own_facts(text: &str, values: &Value) -> Fallible<String> {
    let mut edits = Vec::new();
    for (table, kept) in OF_ONE_CERTIFICATE {
        let is_typed = |(key, value): &(&String, &Value)| {
            !kept.contains(&key.as_str()) && !POINTERS.iter().any(|pointer| value.get(pointer).is_some())
        };
        let typed = values[table].as_object().into_iter().flatten().filter(is_typed);
        edits.extend(typed.map(|(key, _)| Edit::removal(&[table, key])));
    }
    let has_typed_result = values["checks"].as_array().into_iter().flatten().any(|check| check["result"].is_string());
    edits.extend(has_typed_result.then(|| Edit::removal(&["checks"])));
    edit::apply(text, FORMS, &edits)
}

/// Keeps a workbook's saved layout for the next copies of its form, in place of an earlier one for the same form.
pub fn save_form(app: &App, call: Call) -> Answered {
    let own = layout_beside(&app.folder.file(&call.path()?, WORKBOOKS)?);
    let layout = opened(&own)?;
    let text = without_own_facts(layout["text"].as_str().unwrap_or_default(), &layout["values"])?;
    let is_same_form =
        |form: &PathBuf| opened(form).is_ok_and(|form| form["values"]["form"] == layout["values"]["form"]);
    let path = match forms(app)?.into_iter().filter(|_| layout["values"]["form"].is_object()).find(is_same_form) {
        Some(form) => write::update(&app.folder.path(&shown(&form))?, text.as_bytes()).map(|()| form)?,
        None => app.folder.add(FORMS, &own.file_name().unwrap_or_default().to_string_lossy(), text.as_bytes())?.path,
    };
    Ok(json!({ "path": shown(&path) }).into())
}

/// Opens the workbook in the program that the system has for it.
pub fn launch(app: &App, call: Call) -> Answered {
    let path = app.folder.file(&call.path()?, WORKBOOKS)?;
    open::that_detached(dunce::simplified(&app.folder.root).join(&path)).map_err(|error| {
        Diagnostic::error(format!("cannot start a program for the file: {error}"))
            .at(&Location::file(&path))
            .hint("open it from the lab's folder")
    })?;
    Ok(json!({}).into())
}
