//! A lab's profile: `lab.toml`.

use std::path::PathBuf;

use indexmap::IndexMap;
use serde::Serialize;

use super::Text;
use crate::diagnostic::Located;
use crate::number::named;

#[derive(Clone, Debug)]
pub struct Profile {
    /// The folder of `lab.toml`. Templates read nothing outside it.
    pub folder: Option<PathBuf>,
    pub lab: Lab,
    pub style: Style,
    pub label: Label,
    /// Wording that replaces the built-in one.
    pub text: IndexMap<String, Located<Text>>,
    /// A pattern such as `{number}_{serial}`.
    pub file_name: Option<Located<String>>,
    /// Whether the PDF carries the job.
    pub raw_data: bool,
    pub layouts: Vec<LayoutRule>,
    pub record: ProfileRecord,
}

/// What shapes a certificate, in a form that ignores comments and spacing.
#[derive(Clone, Debug)]
pub struct ProfileRecord {
    pub whole: String,
    /// Name, address and contact.
    pub details: String,
    /// The names of the logo and the symbol.
    pub images: String,
    pub wording: String,
    /// Without the template and the language, for which a flag may stand in.
    pub style: String,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct Lab {
    pub name: Option<Text>,
    pub address: Option<Text>,
    pub country: Option<String>,
    pub accreditation: Option<Text>,
    pub email: Option<Text>,
    pub phone: Option<Text>,
    pub website: Option<Text>,
    /// Images, as paths within the lab's folder.
    #[serde(skip)]
    pub logo: Option<String>,
    #[serde(skip)]
    pub accreditation_symbol: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Style {
    pub template: Option<Located<String>>,
    pub language: Option<Located<String>>,
    pub accent: Option<String>,
    pub paper: Paper,
    pub font: Option<Located<String>>,
    pub signature: Signature,
    pub hide_sections: Vec<String>,
    pub hide_columns: Vec<String>,
}

/// The calibration sticker.
#[derive(Clone, Debug)]
pub struct Label {
    /// In mm.
    pub width: f64,
    pub height: f64,
    /// The pattern of the QR code's text; empty for no code.
    pub qr: Located<String>,
    /// The certificate's cover has the code too.
    pub on_cover: bool,
}

impl Label {
    /// What `qr` may name, and where a certificate's JSON has it.
    pub const PLACEHOLDERS: [(&str, &str); 11] = [
        ("number", "/certificate/number"),
        ("serial", "/item/serial"),
        ("asset_id", "/item/asset_id"),
        ("manufacturer", "/item/manufacturer"),
        ("model", "/item/model"),
        ("customer", "/customer/name"),
        ("order", "/certificate/order"),
        ("issued", "/certificate/issued"),
        ("calibrated", "/certificate/calibrated"),
        ("due", "/certificate/recalibration_due"),
        ("verdict", "/verdict"),
    ];
}

named! {
    Paper {
        A4 = "a4",
        Letter = "letter" | "us-letter",
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Signature {
    Line,
    None,
    Image(String),
}

/// Workbooks whose names match `files` are read with `layout`.
#[derive(Clone, Debug)]
pub struct LayoutRule {
    pub files: globset::GlobMatcher,
    pub layout: PathBuf,
}

named! {
    DecimalMark {
        Point = ".",
        Comma = ",",
    }
}

named! {
    DateOrder {
        Dmy = "dmy",
        Mdy = "mdy",
        Ymd = "ymd",
    }
}

/// How numbers and dates are written in cells that hold text.
#[derive(Clone, Debug, Default)]
pub struct Locale {
    pub decimal: Option<DecimalMark>,
    pub dates: Option<DateOrder>,
    pub months: Option<Vec<String>>,
}

impl Locale {
    pub fn or(self, other: Self) -> Self {
        Self {
            decimal: self.decimal.or(other.decimal),
            dates: self.dates.or(other.dates),
            months: self.months.or(other.months),
        }
    }
}
