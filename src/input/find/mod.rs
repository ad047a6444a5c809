//! The first step: from TOML, native sheets or a layout to one tree whose values know their line or cell.

mod cells;
mod checks;
pub mod declared;
pub mod headers;
pub mod layout;
mod misnamed;
mod native;
mod nodes;
mod preamble;
pub mod procedure;
pub mod propose;
pub mod rows;
mod series_sheet;
pub mod source;
pub mod split;
pub mod text_file;
pub mod toml_tree;
pub mod used;
