//! The procedures that come with calcert.

use crate::diagnostic::Location;

/// What `extends` writes before a built-in procedure's name.
pub const PREFIX: &str = "builtin/";

/// Each procedure's name and text.
#[rustfmt::skip]
pub const ALL: &[(&str, &str)] = &[
    ("balance", include_str!("../../../../templates/procedures/balance.toml")),
    ("pipette", include_str!("../../../../templates/procedures/pipette.toml")),
    ("pressure", include_str!("../../../../templates/procedures/pressure.toml")),
    ("pressure-a", include_str!("../../../../templates/procedures/pressure-a.toml")),
    ("pressure-b", include_str!("../../../../templates/procedures/pressure-b.toml")),
    ("pressure-c", include_str!("../../../../templates/procedures/pressure-c.toml")),
    ("force", include_str!("../../../../templates/procedures/force.toml")),
    ("pt100", include_str!("../../../../templates/procedures/pt100.toml")),
    ("torque", include_str!("../../../../templates/procedures/torque.toml")),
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
