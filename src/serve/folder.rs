//! The lab's folder. Every path that the browser names comes through here.

use std::path::{Component, Path, PathBuf};

use crate::archive::{file_name, write};
use crate::batch::has_extension;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input;

/// Where the app puts what it is given or makes.
pub const JOBS: &str = "jobs";
pub const FORMS: &str = "layouts";
pub const OUTPUT: &str = "out";

pub struct Folder {
    /// Canonical.
    pub root: PathBuf,
}

/// With forward slashes, as the browser gets and gives it.
pub fn shown(path: &Path) -> String {
    let parts = path.components().filter(|part| *part != Component::CurDir);
    parts.map(|part| part.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
}

impl Folder {
    /// Paths then count from it, as for `calcert build .` run there.
    pub fn enter(lab: &Path) -> Fallible<Self> {
        let enter = || {
            std::fs::create_dir_all(lab)?;
            std::env::set_current_dir(lab)?;
            Path::new(".").canonicalize()
        };
        let root = enter().map_err(|error| Diagnostic::io("open", lab, &error))?;
        input::confine(root.clone());
        Ok(Self { root })
    }

    /// The path, if it stays inside the folder, through links too. It need not exist.
    pub fn path(&self, named: &str) -> Fallible<PathBuf> {
        let path = Path::new(named);
        let is_plain =
            |part: Component| matches!(part, Component::Normal(name) if !name.to_string_lossy().contains([':', '\\']));
        let existing = path.ancestors().find(|part| part.symlink_metadata().is_ok()).unwrap_or(Path::new("."));
        let is_inside = || existing.canonicalize().is_ok_and(|real| real.starts_with(&self.root));
        if path.components().all(is_plain) && is_inside() {
            Ok(path.into())
        } else {
            Err(input::outside_the_folder(path))
        }
    }

    /// The same for a file that must have one of these endings.
    pub fn file(&self, named: &str, extensions: &[&str]) -> Fallible<PathBuf> {
        let path = self.path(named)?;
        if has_extension(&path, extensions) { Ok(path) } else { Err(wrong_kind(&path, extensions)) }
    }

    /// Writes a new file under this name, or a numbered one. A file that has these bytes already stands for it.
    pub fn add(&self, folder: &str, name: &str, bytes: &[u8]) -> Fallible<Added> {
        let name = file_name::safe(name.trim_start_matches("~$"));
        let split = name.strip_suffix(".layout.toml").map(|stem| (stem, "layout.toml")).or(name.rsplit_once('.'));
        let (stem, extension) = split.unwrap_or((&name, ""));
        let mut count = 1;
        loop {
            let own = if count == 1 { name.clone() } else { format!("{stem} ({count}).{extension}") };
            let path = self.path(&shown(&Path::new(folder).join(own)))?;
            if input::read_bytes(&path).is_ok_and(|old| old == bytes) {
                return Ok(Added { path, is_new: false });
            }
            // A layout that another workbook of this name has, or has left, must not pass for this one's.
            if !input::layout_beside(&path).exists() && write::create(&path, bytes)? {
                return Ok(Added { path, is_new: true });
            }
            count += 1;
        }
    }
}

pub struct Added {
    pub path: PathBuf,
    pub is_new: bool,
}

pub fn wrong_kind(path: &Path, extensions: &[&str]) -> Diagnostic {
    Diagnostic::error("this kind of file cannot be used here")
        .at(&Location::file(path))
        .hint(format!("its name must end in one of: {}", extensions.join(", ")))
}
