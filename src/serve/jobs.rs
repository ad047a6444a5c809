//! The folder's jobs: their state, their pages, and issuing them as `build` does.

use std::path::PathBuf;
use std::sync::Mutex;

use serde::Deserialize;
use serde_json::json;

use super::app::{Answer, Answered, App, Call, config};
use super::folder::{JOBS, OUTPUT, shown};
use super::runs::{self, Run};
use crate::archive::replace::{self, Moves};
use crate::batch::preview::Subject;
use crate::batch::{self, Action, Build, EXTENSIONS, ReportFormat};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::{PROFILE_NAME, Unsaved, layout_beside, starter};

/// Jobs are not looked for in a folder whose name starts with a dot.
const SET_ASIDE: &str = ".set-aside";
const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

#[derive(Deserialize)]
struct Chosen {
    /// None stands for the whole folder.
    paths: Vec<String>,
    #[serde(default)]
    force: bool,
}

impl Chosen {
    fn inputs(&self, app: &App) -> Fallible<Vec<PathBuf>> {
        if self.paths.is_empty() {
            return Ok(vec![".".into()]);
        }
        self.paths.iter().map(|path| app.folder.file(path, &EXTENSIONS)).collect()
    }

    fn build(&self, app: &App) -> Fallible<Build> {
        // What is replaced moves there.
        app.folder.path(&format!("{OUTPUT}/{}", replace::FOLDER))?;
        Ok(Build { folder: app.folder.path(OUTPUT)?, force: self.force, emit: Vec::new() })
    }
}

pub fn survey(app: &App, call: Call) -> Answered {
    let (chosen, run) = (call.json::<Chosen>()?, Mutex::default());
    runs::carry_out(&run, &chosen.inputs(app)?, &config(&app.folder, Action::Survey(chosen.build(app)?)));
    Ok(json!(*runs::lock(&run)).into())
}

pub fn preview(app: &App, call: Call) -> Answered {
    #[derive(Deserialize)]
    struct Wanted {
        path: Option<String>,
        #[serde(default)]
        index: usize,
        /// Paths with their texts. A layout among them is the workbook's.
        unsaved: Vec<(String, String)>,
    }
    let Wanted { path, index, unsaved } = call.json()?;
    let job = path.map(|path| app.folder.file(&path, &EXTENSIONS)).transpose()?;
    let unsaved =
        unsaved.into_iter().map(|(path, text)| Ok((app.folder.path(&path)?, text))).collect::<Fallible<_>>()?;
    let unsaved = Unsaved(unsaved);
    let layout = job.as_deref().map(layout_beside).filter(|layout| unsaved.get(layout).is_some());
    app.show(Subject::Pages { job, index, layout, unsaved })
}

/// A workbook to fill in for a built-in procedure.
pub fn start(app: &App, call: Call) -> Answered {
    #[derive(Deserialize)]
    struct Wanted {
        procedure: String,
    }
    let starter = starter::for_procedure(&call.json::<Wanted>()?.procedure, starter::Numbering::LeftOpen)?;
    Ok(json!({ "path": shown(&app.folder.add(JOBS, &format!("{}.xlsx", starter.name), &starter.workbook)?.path) })
        .into())
}

/// Moves a job and its layout out of the list. Nothing is deleted.
pub fn set_aside(app: &App, call: Call) -> Answered {
    let job = app.folder.file(&call.path()?, &EXTENSIONS)?;
    if job.ends_with(PROFILE_NAME) {
        return Err(Diagnostic::error("lab.toml is not a job").into());
    }
    let folder = app.folder.path(&shown(&job.with_file_name(SET_ASIDE)))?;
    let layout = Some(layout_beside(&job)).filter(|layout| layout.is_file());
    let files: Vec<PathBuf> = [job].into_iter().chain(layout).collect();
    let mut moves = Moves::default();
    let moved = moves.move_into(&folder, &files).inspect_err(|_| moves.undo())?;
    Ok(json!({ "path": shown(&moved) }).into())
}

pub fn issue(app: &App, call: Call) -> Answered {
    let chosen: Chosen = call.json()?;
    if chosen.force && chosen.paths.len() != 1 {
        return Err(Diagnostic::error("certificates are replaced one job at a time").into());
    }
    let (inputs, config) = (chosen.inputs(app)?, config(&app.folder, Action::Build(chosen.build(app)?)));
    let mut run = runs::lock(&app.run);
    if run.is_running {
        return Err(Diagnostic::error("certificates are being issued just now").hint("wait for that to end").into());
    }
    *run = Run { is_running: true, ..Run::default() };
    let run = app.run.clone();
    tokio::task::spawn_blocking(move || runs::carry_out(&run, &inputs, &config));
    Ok(json!({}).into())
}

/// The outcomes come once the run has ended.
pub fn progress(app: &App, _: Call) -> Answered {
    let run = runs::lock(&app.run);
    let under_way = || json!({ "is_running": true, "total": run.total, "done": run.outcomes.len() });
    Ok(if run.is_running { under_way() } else { json!(*run) }.into())
}

pub fn report(app: &App, _: Call) -> Answered {
    Ok(Answer::File(XLSX, batch::report_bytes(ReportFormat::Xlsx, &runs::lock(&app.run).outcomes)?))
}
