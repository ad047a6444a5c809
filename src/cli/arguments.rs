//! What Windows' shells leave to the program: wildcards, and a backslash that has swallowed a closing quote.

use std::ffi::{OsStr, OsString};
use std::path::{Component, Path, PathBuf};

use globset::{GlobBuilder, GlobMatcher};

use crate::batch::is_passed_over;
use crate::input::folder_of;

/// Their values are no files.
const TAKE_TEXT: [&str; 6] = ["--serial", "--standard", "--signer", "--slot", "--timestamp", "--template"];
/// They take one file each time.
const MAY_REPEAT: [&str; 2] = ["--trust", "--cases"];

/// Each pattern becomes the paths that match it. One that matches nothing stays, to be reported as missing.
pub fn with_wildcards_expanded(arguments: Vec<OsString>) -> Vec<OsString> {
    let mut expanded: Vec<OsString> = Vec::new();
    for argument in arguments {
        let joined = argument.to_str().and_then(|text| text.split_once('=')).filter(|(flag, _)| flag.starts_with("--"));
        let before = expanded.last().and_then(|last| last.to_str()).unwrap_or_default().to_owned();
        let (flag, pattern) =
            joined.map_or((before.as_str(), argument.as_os_str()), |(flag, value)| (flag, value.as_ref()));
        let found = if TAKE_TEXT.contains(&flag) { Vec::new() } else { matches(pattern.as_ref()) };
        if found.is_empty() {
            expanded.push(argument);
            continue;
        }
        for (index, path) in found.into_iter().enumerate() {
            let needs_flag = if index == 0 { joined.is_some() } else { MAY_REPEAT.contains(&flag) };
            expanded.extend(needs_flag.then(|| flag.into()).into_iter().chain([path.into()]));
        }
    }
    expanded
}

/// Only `*` and `?` are special, since brackets are common in the names of files.
fn matcher(name: &OsStr) -> Option<GlobMatcher> {
    let name = name.to_str().filter(|name| name.contains(['*', '?']))?;
    let pattern = globset::escape(&name.replace("**", "*")).replace("[*]", "*").replace("[?]", "?");
    Some(GlobBuilder::new(&pattern).case_insensitive(true).build().ok()?.compile_matcher())
}

fn matches(pattern: &Path) -> Vec<PathBuf> {
    let wildcard = |part: Component| if let Component::Normal(name) = part { matcher(name) } else { None };
    if pattern.components().all(|part| wildcard(part).is_none()) || pattern.exists() {
        return Vec::new();
    }
    let mut found = vec![PathBuf::new()];
    for part in pattern.components() {
        found = match wildcard(part) {
            Some(matcher) => found.iter().flat_map(|folder| matches_in(folder, &matcher)).collect(),
            None => found.iter().map(|folder| folder.join(part)).collect(),
        };
    }
    found.retain(|path| path.exists());
    found.sort();
    // A name that starts with a dash must not pass for a flag.
    found
        .into_iter()
        .map(|path| if path.to_string_lossy().starts_with('-') { Path::new(".").join(path) } else { path })
        .collect()
}

fn matches_in(folder: &Path, matcher: &GlobMatcher) -> Vec<PathBuf> {
    let names = std::fs::read_dir(folder_of(&folder.join("any")))
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.file_name());
    names
        .filter(|name| matcher.is_match(name) && !is_passed_over(name.as_ref()))
        .map(|name| folder.join(name))
        .collect()
}

/// PowerShell completes a folder as `".\my lab\"`. Windows takes that `\"` for a quote within the argument, which then runs
/// on over the next ones. `Err` has the argument, where further quotes have made it uncertain what was meant.
pub fn with_quote_closed(mut arguments: Vec<OsString>) -> Result<Vec<OsString>, String> {
    let is_swallowing =
        |argument: &OsString| argument.to_str().is_some_and(|text| text.ends_with('"') || text.contains("\" "));
    let Some(index) = arguments.iter().position(is_swallowing) else { return Ok(arguments) };
    let text = arguments.remove(index).to_string_lossy().into_owned();
    match text.split('"').collect::<Vec<_>>()[..] {
        [folder, rest] if index == arguments.len() => {
            arguments.push(format!("{folder}\\").into());
            arguments.extend(rest.split_whitespace().map(Into::into));
            Ok(arguments)
        }
        _ => Err(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn closed(arguments: &[&str]) -> Option<Vec<OsString>> {
        with_quote_closed(arguments.iter().map(Into::into).collect()).ok()
    }

    #[test]
    fn a_trailing_backslash_gives_back_what_it_swallowed() {
        assert_eq!(closed(&["build", r#".\my lab" -o x"#]).unwrap(), ["build", r".\my lab\", "-o", "x"]);
        assert_eq!(closed(&["list", r#"C:\a b""#]).unwrap(), ["list", r"C:\a b\"]);
        // From `".\my lab\" -o "c d"`.
        assert_eq!(closed(&["build", r#".\my lab" -o c"#, "d"]), None);
    }
}
