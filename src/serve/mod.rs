//! The browser app: HTTP and the browser's files. No rule of metrology lives here.
//!
//! [`guard`] lets a request in, [`calls`] says which function answers it, and [`folder`] keeps each path inside the lab's.

mod app;
mod assets;
mod calls;
mod certificates;
mod edit;
mod files;
mod folder;
mod guard;
mod jobs;
mod runs;
mod workbooks;

use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::Arc;

use axum::routing::{get, post};
use axum::{Router, middleware};

use crate::diagnostic::{Diagnostic, Fallible};
use app::App;
use folder::Folder;
use guard::Guard;

pub struct Server {
    listener: TcpListener,
    guard: Arc<Guard>,
    app: Arc<App>,
}

fn cannot_serve(error: std::io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot start the app: {error}")).hint("choose another --port, or leave it out")
}

impl Server {
    /// Makes `lab` the working folder of this process, which from now on reads nothing outside it.
    pub fn bind(lab: &Path, port: u16) -> Fallible<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(cannot_serve)?;
        let guard = Guard::new(listener.local_addr().map_err(cannot_serve)?.port())?;
        Ok(Self { listener, guard: guard.into(), app: App::new(Folder::enter(lab)?).into() })
    }

    /// With the token. The app starts at the `job`, a path from the lab's folder.
    pub fn address(&self, job: Option<&str>) -> String {
        self.guard.address()
            + &job.map(|job| format!("&job={}", crate::render::percent_encoded(job))).unwrap_or_default()
    }

    /// A workbook's path from the lab's folder. One from elsewhere is copied in.
    pub fn take_in(&self, path: &Path, bytes: &[u8]) -> Result<String, Vec<Diagnostic>> {
        let inside = path
            .canonicalize()
            .ok()
            .and_then(|path| Some(folder::shown(path.strip_prefix(&self.app.folder.root).ok()?)));
        inside.map_or_else(
            || workbooks::keep(&self.app, &path.file_name().unwrap_or_default().to_string_lossy(), bytes),
            Ok,
        )
    }

    /// Until the process is ended.
    pub fn run(self, stack: usize) -> Fallible<()> {
        let router = Router::new()
            .route("/api/{name}", post(calls::answer))
            .fallback(get(assets::file))
            .layer(middleware::from_fn_with_state(self.guard, guard::admit))
            .with_state(self.app);
        let serve = async {
            self.listener.set_nonblocking(true)?;
            axum::serve(tokio::net::TcpListener::from_std(self.listener)?, router).await
        };
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().thread_stack_size(stack).build();
        runtime.and_then(|runtime| runtime.block_on(serve)).map_err(cannot_serve)
    }
}
