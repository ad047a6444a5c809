//! The text files that the app changes: `lab.toml`, layouts and templates.

use std::path::Path;
use std::sync::PoisonError;

use indexmap::IndexMap;
use serde::Deserialize;
use serde_json::{Value, json};
use walkdir::WalkDir;

use super::app::{Answered, App, Call};
use super::edit::{self, Edit};
use super::folder::{OUTPUT, shown, wrong_kind};
use crate::archive::write;
use crate::batch::{has_extension, is_passed_over};
use crate::diagnostic::{Diagnostic, Fallible, Location, without_verbatim};
use crate::input::{self, LANGUAGE_FOLDER, PROCEDURES, PROFILE_NAME};
use crate::job::Language;
use crate::pipeline::hash;
use crate::render::{BUILT_IN, DESIGNS, TEMPLATE_FOLDER};

/// The names without their ending.
fn names_in(app: &App, folder: &str, ending: &str) -> Vec<String> {
    let entries = app.folder.path(folder).into_iter().flat_map(std::fs::read_dir).flatten().flatten();
    let mut names: Vec<String> =
        entries.filter_map(|entry| Some(entry.file_name().to_str()?.strip_suffix(ending)?.into())).collect();
    names.sort();
    names
}

pub fn about(app: &App, _: Call) -> Answered {
    let mut templates = names_in(app, TEMPLATE_FOLDER, ".typ");
    templates.retain(|name| !["parts", "label"].contains(&name.as_str()));
    Ok(json!({
        "version": env!("CARGO_PKG_VERSION"),
        "folder": without_verbatim(&app.folder.root.display().to_string()),
        "has_lab": Path::new(PROFILE_NAME).is_file(),
        "designs": DESIGNS,
        "templates": templates,
        "languages": names_in(app, LANGUAGE_FOLDER, ".toml"),
        "procedures": PROCEDURES.iter().map(|(name, _)| name).collect::<Vec<_>>(),
    })
    .into())
}

pub fn built_in(_: &App, _: Call) -> Answered {
    let wording: IndexMap<_, _> =
        Language::built_in().iter().map(|language| (&language.code, &language.words)).collect();
    Ok(json!({ "templates": IndexMap::<_, _>::from_iter(BUILT_IN.iter().copied()), "wording": wording }).into())
}

/// Changes with the file's content; empty where there is no file.
fn version(path: &Path) -> Fallible<String> {
    if path.exists() { Ok(hash([input::read_bytes(path)?])) } else { Ok(String::new()) }
}

/// A file for the browser to change: its text, its version and, for TOML, its values.
pub fn opened(path: &Path) -> Fallible<Value> {
    let version = version(path)?;
    let text = if version.is_empty() { String::new() } else { input::read_text(path)? };
    let values = has_extension(path, &["toml"]).then(|| edit::values(&text, &shown(path))).transpose()?;
    Ok(json!({ "path": shown(path), "text": text, "version": version, "values": values }))
}

pub fn read(app: &App, call: Call) -> Answered {
    Ok(opened(&app.folder.file(&call.path()?, &["toml", "typ"])?)?.into())
}

/// Changes a text, and no file.
pub fn edit(_: &App, call: Call) -> Answered {
    #[derive(Deserialize)]
    struct Edits {
        path: String,
        text: String,
        edits: Vec<Edit>,
    }
    let Edits { path, text, edits } = call.json()?;
    let text = edit::apply(&text, &path, &edits)?;
    Ok(json!({ "values": edit::values(&text, &path)?, "text": text }).into())
}

/// The new version is absent where the file is no longer the one that the browser read. It then stays as it is.
pub fn save(app: &App, call: Call) -> Answered {
    #[derive(Deserialize)]
    struct Changed {
        path: String,
        text: String,
        version: String,
    }
    let Changed { path: named, text, version: read } = call.json()?;
    let path = app.folder.path(&named)?;
    let is_template = path.starts_with(TEMPLATE_FOLDER) && has_extension(&path, &["typ"]);
    if named != PROFILE_NAME && !named.ends_with(".layout.toml") && !is_template {
        return Err(Diagnostic::error("the app changes only lab.toml, layouts and templates")
            .at(&Location::file(path))
            .into());
    }
    let _saving = app.saving.lock().unwrap_or_else(PoisonError::into_inner);
    let is_saved = match version(&path)? {
        now if now != read => false,
        now if now.is_empty() => write::create(&path, text.as_bytes())?,
        _ => write::update(&path, text.as_bytes()).map(|()| true)?,
    };
    Ok(json!({ "version": is_saved.then(|| hash([text])) }).into())
}

/// Named by what it is, whatever it was called.
pub fn logo(app: &App, call: Call) -> Answered {
    let name = match image::guess_format(&call.body) {
        Ok(image::ImageFormat::Png) => "logo.png",
        Ok(image::ImageFormat::Jpeg) => "logo.jpg",
        _ if has_extension(Path::new(&call.file_name), &["svg"]) => "logo.svg",
        _ => return Err(wrong_kind(Path::new(&call.file_name), &["png", "jpg", "svg"]).into()),
    };
    Ok(json!({ "path": shown(&app.folder.add("", name, &call.body)?.path) }).into())
}

/// One text that changes when any file in the folder does, and one for the file at `path`.
pub fn stamp(app: &App, call: Call) -> Answered {
    const DEPTH: usize = 4;
    let of = |path: &Path| {
        format!("{:?}", path.symlink_metadata().map(|data| (path, data.modified().ok(), data.len())).ok())
    };
    let is_input = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !(is_passed_over(entry.path()) || entry.file_name() == OUTPUT)
    };
    let entries = WalkDir::new(".").max_depth(DEPTH).sort_by_file_name().into_iter().filter_entry(is_input).flatten();
    let files = entries.filter(|entry| entry.file_type().is_file()).map(|entry| of(entry.path()));
    Ok(json!({ "folder": hash(files), "file": hash([of(&app.folder.path(&call.path()?)?)]) }).into())
}
