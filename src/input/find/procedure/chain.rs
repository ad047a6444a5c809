//! Following `extends` from file to file.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::built_in::{self, PREFIX};
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::input::find::rows::Log;
use crate::input::find::{text_file, toml_tree};
use crate::input::tree::{Node, Raw, key_form};
use crate::input::{check_format, file};

const MAX_LINKS: usize = 8;
const HINT: &str =
    "write extends = \"builtin/NAME\", or a path from the lab's folder, such as \"procedures/gauge.toml\"";

/// One procedure of a chain.
pub struct Link {
    pub tree: Node,
    /// A built-in procedure has none.
    pub path: Option<PathBuf>,
}

/// The procedures that the job in the file `job` builds on, the nearest first. `folder` is the lab's.
pub fn follow(
    tree: &Node,
    job: &Path,
    folder: &Path,
    encoding: Option<&'static Encoding>,
    log: &mut Log,
) -> Result<Vec<Link>, Vec<Diagnostic>> {
    let mut links: Vec<Link> = Vec::new();
    // What makes each file the same file, and what it was called.
    let mut seen = vec![(job.canonicalize().unwrap_or_else(|_| job.into()), job.display().to_string())];
    while let Some((name, at)) = extended(links.last().map_or(tree, |link| &link.tree))? {
        let located = |error: Diagnostic| error.at_key(&at, "extends");
        let own_name = name.strip_prefix(PREFIX);
        let identity = match own_name {
            Some(_) => PathBuf::from(&name),
            None => within(folder, &name).map_err(located)?,
        };
        if let Some(start) = seen.iter().position(|(known, _)| *known == identity) {
            let circle: Vec<&str> = seen[start..].iter().map(|(_, name)| name.as_str()).chain([&*name]).collect();
            let error = Diagnostic::error(format!("the procedure extends itself: {}", circle.join(" → ")));
            return Err(located(error.hint("remove one of these `extends`")).into());
        }
        if links.len() == MAX_LINKS {
            let error = Diagnostic::error(format!("more than the limit of {MAX_LINKS} procedures extend each other"));
            return Err(located(error.hint("join some of them into one file")).into());
        }
        let link = match own_name {
            Some(own_name) => {
                let text = built_in::text(own_name).ok_or_else(|| located(unknown_built_in(own_name)))?;
                Link { tree: toml_tree::parse(text, &Location::file(&name))?, path: None }
            }
            None => {
                let path = if folder == Path::new(".") { PathBuf::from(&name) } else { folder.join(&name) };
                let tree = text_file::toml(&file::read(&path)?, encoding, &Location::file(&path), log)?;
                Link { tree, path: Some(path) }
            }
        };
        check_format(&link.tree)?;
        log.notes.push(format!("procedure: {name}"));
        links.push(link);
        seen.push((identity, name));
    }
    Ok(links)
}

/// What a file's `extends` names, and where.
fn extended(tree: &Node) -> Fallible<Option<(String, Location)>> {
    let mut given = tree.entries().iter().filter(|entry| key_form(&entry.key) == "extends").map(|entry| &entry.node);
    let Some(node) = given.next() else { return Ok(None) };
    if let Some(second) = given.next() {
        let hint = format!("remove this one, or the one at {}", node.at.short());
        return Err(Diagnostic::error("`extends` is given twice").at(&second.at).hint(hint));
    }
    match &node.raw {
        Raw::Text(name) if !name.trim().is_empty() => Ok(Some((name.trim().replace('\\', "/"), node.at.clone()))),
        _ => Err(node.unexpected("the name of a procedure", HINT).at_key(&node.at, "extends")),
    }
}

fn unknown_built_in(name: &str) -> Diagnostic {
    Diagnostic::error(format!("there is no built-in procedure {}", quoted(name)))
        .suggest(name.trim_end_matches(".toml"), built_in::ALL.iter().map(|(name, _)| *name))
}

/// The file's real path, with every link followed.
fn within(folder: &Path, name: &str) -> Fallible<PathBuf> {
    let refuse = |problem: &str| Diagnostic::error(format!("the procedure {} {problem}", quoted(name)));
    let Some(found) = folder.join(name).canonicalize().ok().filter(|found| found.is_file()) else {
        return Err(refuse("was not found").hint(match built_in::text(name) {
            Some(_) => format!("did you mean `{PREFIX}{name}`?"),
            None => HINT.into(),
        }));
    };
    if !folder.canonicalize().is_ok_and(|folder| found.starts_with(folder)) {
        return Err(refuse("lies outside the lab's folder").hint("copy it into `procedures`, beside lab.toml"));
    }
    Ok(found)
}
