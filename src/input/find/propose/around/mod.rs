//! What a table's columns do not say, and the texts around it do: its settings, its unit, and one U for all points.

mod uncertainty;
mod unit;

pub use uncertainty::{Uncertainty, coverage_factors, uncertainty};
pub use unit::{Unit, unit};

use super::blocks::{self, Block};
use super::labelled::to_value;
use super::plan::Entry;
use super::spots::Spots;
use super::vocabulary::Role;
use crate::diagnostic::quoted;
use crate::input::find::declared::Declared;
use crate::input::find::headers;

/// Rows such as `resolution | 0.01 | mm` just above the table.
pub fn settings_above(block: &Block, rows: &Spots) -> Vec<Entry> {
    let setting = |line: u32| {
        let key = rows.own(line).next()?;
        let path = headers::setting(&key.text, &Declared::default())?.path.join(".");
        // Outside a native sheet, only words that can mean nothing else.
        let is_sure = path == key.text || matches!(key.roles[..], [Role::Unit | Role::Resolution]);
        Some(Entry::new(&path, to_value(rows, key, &rows.grid.sheet().name)?, quoted(&key.text))).filter(|_| is_sure)
    };
    rows.lines(block.lead.clone()).filter(|line| blocks::is_setting(rows, *line)).filter_map(setting).collect()
}
