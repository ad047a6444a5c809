//! The second step: the tree checked against the keys, its settings cascaded, and made into a `Job`.

mod certified;
pub mod check;
mod dates;
pub mod decode;
mod derived;
pub mod fields;
mod lab_files;
mod label;
pub mod languages;
pub mod limits;
mod months;
pub mod numerals;
pub mod profile;
pub mod record;
pub mod register;
mod scalar;
pub mod schema;
mod series;
mod settings;
