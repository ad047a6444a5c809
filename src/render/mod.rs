//! Languages, number typography, plots and Tera: a `Certificate` into Typst source.

mod axis;
mod context;
mod details;
mod escape;
mod facts;
mod fit;
mod label;
mod maths;
mod models;
mod origin;
mod plot;
mod plot_data;
mod plot_limits;
mod prefixes;
mod quantities;
mod results;
mod summary;
mod table;
mod templates;
pub mod typography;
mod verdicts;
mod words;

pub use context::{ACCENT, context, label_context};
pub use label::{is_failed, percent_encoded};
pub use table::{Entry, Table};
pub use templates::{BUILT_IN, DESIGNS, Design, FOLDER as TEMPLATE_FOLDER};
pub use words::{Words, date_in_form, fill};
