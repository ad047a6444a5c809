//! What was measured, as plain data, and the lab's profile.

mod certified;
mod codes;
mod derived;
mod facts;
mod given;
mod language;
mod profile;
mod series;
mod settings;
mod text;

use std::sync::Arc;

pub use certified::{Certified, CertifiedValue, piece_key};
pub use codes::{is_country, is_language};
pub use derived::{BuiltInName, Class, Criterion, Definition, Fit, LookUp, Precision, Precondition};
pub use facts::{Administration, Check, CheckResult, Customer, Facts, Item, Method, Picture, Replaces, Standard};
pub use given::{Amount, Given, Reading, Readings, Size};
pub use language::{Language, placeholders};
pub use profile::{
    DateOrder, DecimalMark, Lab, Label, LayoutRule, Locale, Paper, Profile, ProfileRecord, Signature, Style,
};
pub use series::{Point, ReadingKey, Series};
pub use settings::*;
pub use text::Text;

use crate::diagnostic::{Located, Location};

/// The newest version of the file formats that this program reads, and the one it writes.
pub const FORMAT: u32 = 1;

/// Everything that one certificate is made from.
#[derive(Clone, Debug)]
pub struct Job {
    pub at: Location,
    pub draft: bool,
    /// One or two; the first sets the decimal mark and the date form.
    pub languages: Vec<Arc<Language>>,
    /// The job or a flag chose them, and not the lab's profile.
    pub asks_for_language: bool,
    pub facts: Facts,
    pub series: Vec<Series>,
    pub profile: Arc<Profile>,
    pub record: Record,
    /// Every text beyond ASCII, for the check against the fonts.
    pub texts: Vec<Located<String>>,
    /// How the file was read: rows passed over and why, the encoding.
    pub notes: Vec<String>,
}

/// The job as it was read, as TOML that can be read again.
#[derive(Clone, Debug, Default)]
pub struct Record {
    /// Only what the user's files say, so that it does not change with calcert's version.
    pub given: String,
    /// The same without the language, so that a translation counts as the same job.
    pub in_any_language: String,
    /// With the built-in defaults spelled out.
    pub resolved: String,
}
