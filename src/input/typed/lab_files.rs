//! Images that a job or a profile names. They must lie in the lab's folder.

use std::path::Path;

use crate::diagnostic::{Diagnostic, Fallible, Located, quoted};

/// The image's path within the lab's folder, with forward slashes.
pub fn image(name: &Located<String>, folder: &Path) -> Fallible<String> {
    let refuse = |problem: &str, hint: &str| {
        Diagnostic::error(format!("the image {} {problem}", quoted(name))).at(&name.at).hint(hint)
    };
    let relative = name.replace('\\', "/");
    let extension = Path::new(&relative).extension().map(|extension| extension.to_string_lossy().to_lowercase());
    if !matches!(extension.as_deref(), Some("png" | "jpg" | "jpeg" | "svg")) {
        return Err(refuse("is not a PNG, JPEG or SVG file", "convert it to one of these"));
    }
    let found = folder
        .join(&relative)
        .canonicalize()
        .map_err(|_| refuse("was not found", "its path counts from the folder of lab.toml"))?;
    let inside = folder
        .canonicalize()
        .ok()
        .and_then(|folder| Some(found.strip_prefix(folder).ok()?.to_string_lossy().replace('\\', "/")));
    inside.ok_or_else(|| refuse("lies outside the lab's folder", "copy it into the folder of lab.toml"))
}
