//! What the words in a sheet stand for. The words themselves are in `templates/vocabulary.toml`.

mod headers;
mod labels;
mod phrases;
mod texts;

pub use headers::{Role, is_about, role_across, roles, stage};
pub use labels::{column_of_standards, fact};
pub use phrases::{is_han, plain};
pub use texts::{TextKind, continues, is_page_number, is_unit, says};
