//! The procedures that come with calcert.

use crate::diagnostic::Location;

/// What `extends` writes before a built-in procedure's name.
pub const PREFIX: &str = "builtin/";

/// Each procedure's name and text.
#[rustfmt::skip]
pub const ALL: &[(&str, &str)] = &[
    ("balance", include_str!("../../../../templates/procedures/balance.toml")),
    ("transmitter", include_str!("../../../../templates/procedures/transmitter.toml")),
    ("weights", include_str!("../../../../templates/procedures/weights.toml")),
];

pub fn text(name: &str) -> Option<&'static str> {
    ALL.iter().find(|(own, _)| *own == name).map(|(_, text)| *text)
}

/// Whether this is a place in a built-in procedure.
pub fn holds(at: &Location) -> bool {
    at.file.strip_prefix(PREFIX).and_then(text).is_some()
}
