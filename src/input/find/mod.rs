//! The first step: from TOML, native sheets or a layout to one tree whose values know their line or cell.

mod cells;
mod headers;
mod layout;
mod native;
mod nodes;
mod rows;
mod series_sheet;
pub mod source;
pub mod split;
pub mod toml_tree;
