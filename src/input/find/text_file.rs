//! TOML and CSV files as text, with the encoding that a setting names.

use encoding_rs::Encoding;

use super::rows::Log;
use super::toml_tree;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input::encoding::{self, Decoded};
use crate::input::file;
use crate::input::tree::{Node, folded};
use crate::number::unknown_choice;

pub fn text(bytes: &[u8], named: Option<&'static Encoding>, at: &Location, log: &mut Log) -> Fallible<String> {
    let Decoded { text, code_page, is_doubtful } = file::decode(bytes, named, at)?;
    log.notes.extend(code_page.map(|name| format!("{at}: read as {name}")));
    if let Some(name) = code_page.filter(|_| is_doubtful) {
        let sample: String = text.chars().filter(|c| !c.is_ascii()).take(12).collect();
        let message = format!("the file's encoding is uncertain; it was read as {name}, which gives `{sample}`");
        log.problems.push(Diagnostic::warning(message).at(at).hint(encoding::REMEDY));
    }
    Ok(text)
}

/// A TOML file's own `encoding` holds for the file itself, before the `inherited` one.
pub fn toml(
    bytes: &[u8],
    inherited: Option<&'static Encoding>,
    at: &Location,
    log: &mut Log,
) -> Result<Node, Vec<Diagnostic>> {
    let mut own = None;
    if std::str::from_utf8(bytes).is_err() && bytes.len() as u64 <= file::MAX_TEXT {
        // The key is ASCII, so it can be read before the rest can.
        if let Ok(rough) = toml_tree::parse(&String::from_utf8_lossy(bytes), at) {
            own = named_encoding(&rough)?;
        }
    }
    toml_tree::parse(&text(bytes, own.or(inherited), at, log)?, at)
}

/// What `encoding` under `[workbook]` names.
pub fn named_encoding(tree: &Node) -> Fallible<Option<&'static Encoding>> {
    let Some(node) = tree.get("workbook").and_then(|settings| settings.get("encoding")) else { return Ok(None) };
    let typed = node
        .as_text()
        .ok_or_else(|| node.unexpected("an encoding", "write its name, such as \"windows-1250\"").at(&node.at))?;
    let name = folded(typed).replace([' ', '_'], "-");
    if !encoding::NAMES.contains(&name.as_str()) {
        return Err(unknown_choice(typed, encoding::NAMES).at_key(&node.at, "encoding"));
    }
    Ok(Encoding::for_label(name.as_bytes()))
}
