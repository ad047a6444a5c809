//! Reading `lab.toml`.

use std::path::{Component, Path, PathBuf};

use encoding_rs::Encoding;

use super::decode::Decoder;
use super::fields::Fields;
use super::lab_files::image;
use super::register::Register;
use super::{check, label, record};
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Located, Location, quoted};
use crate::input::evidence::Evidence;
use crate::input::find::rows::Log;
use crate::input::find::text_file;
use crate::input::tree::Node;
use crate::input::{check_format, file, keys};
use crate::job::{
    Lab, Language, LayoutRule, Locale, Paper, Profile, ProfileRecord, Signature, Style, Text, is_country, placeholders,
};

pub const FILE_NAME: &str = "lab.toml";
/// The result, its uncertainty, the verdict and the marks cannot be hidden.
const FIXED_COLUMNS: &[&str] =
    &["number", "result", "quantity", "uncertainty", "k", "verdict", "notes", "error", "correction"];

/// A profile, with what reading jobs needs of it.
pub struct LabFile {
    pub profile: Profile,
    /// The `[lab]` table. Its texts are chosen by each job's languages.
    pub lab: Fields,
    pub defaults: Fields,
    pub locale: Locale,
    pub encoding: Option<&'static Encoding>,
    pub register: Option<Register>,
    pub texts: Vec<Located<String>>,
    pub problems: Diagnostics,
}

/// The `lab.toml` in the folder of `input`, or in the nearest one above it.
pub fn find(input: &Path) -> Option<PathBuf> {
    let relative = input.ancestors().skip(1).take_while(|folder| !folder.ends_with("..")).map(Path::to_path_buf);
    let absolute = dunce::canonicalize(input).ok();
    let absolute = absolute.iter().flat_map(|path| path.ancestors().skip(1)).map(Path::to_path_buf);
    // The path as it was given comes first, to keep messages short.
    let is_plain = !input.components().any(|part| part == Component::ParentDir);
    relative.filter(|_| is_plain).chain(absolute).map(|folder| folder.join(FILE_NAME)).find(|file| file.is_file())
}

pub fn locale(fields: &Fields) -> Locale {
    Locale { decimal: fields.choice("decimal"), dates: fields.choice("dates"), months: fields.get("months") }
}

impl LabFile {
    pub fn read(path: &Path, unsaved: &file::Unsaved) -> Result<Self, Vec<Diagnostic>> {
        let mut log = Log::default();
        let tree = text_file::toml(&unsaved.read(path)?, None, &Location::file(path), &mut log)?;
        check_format(&tree)?;
        let mut lab = Self::decode(&tree, Some(file::folder_of(path)));
        lab.encoding = text_file::named_encoding(&tree)?;
        lab.register = Register::read(file::folder_of(path), lab.encoding);
        lab.problems.extend(log.problems);
        Ok(lab)
    }

    /// For a job that has no lab.
    pub fn empty() -> Self {
        Self::decode(&Node::table(&Location::file(FILE_NAME)), None)
    }

    fn decode(tree: &Node, folder: Option<&Path>) -> Self {
        let check::Checked { fields: root, mut problems, texts } =
            check::check(tree, keys::PROFILE, Locale::default(), &mut Evidence::default());
        let [lab, style, output] = ["lab", "style", "output"].map(|key| root.table(key));
        let mut image = |fields: &Fields, key| problems.take(image(&fields.located(key)?, folder?));
        let (logo, accreditation_symbol) = (image(&lab, "logo"), image(&lab, "accreditation_symbol"));
        let signature = match style.borrow::<String>("signature").map(String::as_str) {
            None | Some("line") => Signature::Line,
            Some("none") => Signature::None,
            Some(_) => image(&style, "signature").map_or(Signature::Line, Signature::Image),
        };
        let text = root.table("text");
        let text =
            text.each::<Text>().map(|(key, text, at)| (key.clone(), Located { value: text.clone(), at: at.clone() }));
        let profile = Profile {
            folder: folder.map(Path::to_path_buf),
            lab: Lab {
                country: lab.located("country").and_then(|code| country(&code, &mut problems)),
                logo,
                accreditation_symbol,
                ..Lab::default()
            },
            style: Style {
                template: style.located("template"),
                language: style.located("language"),
                accent: style.located("accent").and_then(|colour| problems.take(accent(&colour))),
                paper: style.choice("paper").unwrap_or(Paper::A4),
                font: style.located("font"),
                signature,
                hide_sections: style.get("hide_sections").unwrap_or_default(),
                hide_columns: style
                    .located("hide_columns")
                    .and_then(|keys| problems.take(hidden_columns(keys)))
                    .unwrap_or_default(),
            },
            text: text
                .filter(|(key, text)| {
                    text.variants().iter().all(|own| problems.take(check_wording(key, own, &text.at)).is_some())
                })
                .collect(),
            label: label::decode(&root.table("label"), &mut problems),
            file_name: output.located("file_name"),
            raw_data: output.get("raw_data").unwrap_or(true),
            layouts: root.list("layouts").iter().filter_map(|rule| problems.take(layout_rule(rule, folder?))).collect(),
            record: record_of(&root),
        };
        Self {
            profile,
            lab,
            defaults: root.table("defaults"),
            locale: locale(&root.table("workbook")),
            encoding: None,
            register: None,
            texts,
            problems,
        }
    }

    /// The profile with its texts in a job's languages.
    pub fn in_languages(&self, decoder: &mut Decoder) -> Profile {
        if self.profile.folder.is_some() {
            decoder.require(&self.lab, "lab", &["name", "address"]);
        }
        let [name, address, accreditation, email, phone, website] =
            ["name", "address", "accreditation", "email", "phone", "website"].map(|key| decoder.text(&self.lab, key));
        Profile {
            lab: Lab { name, address, accreditation, email, phone, website, ..self.profile.lab.clone() },
            ..self.profile.clone()
        }
    }
}

fn record_of(root: &Fields) -> ProfileRecord {
    let written = |mut fields: Fields, keep: &dyn Fn(&str) -> bool| {
        fields.entries.retain(|key, _| keep(key));
        record::document(&fields)
    };
    let is_image = |key: &str| ["logo", "accreditation_symbol"].contains(&key);
    let label = root.table("label");
    let code_on_cover =
        if label.is_on("on_cover") { written(label, &|key| ["qr", "on_cover"].contains(&key)) } else { String::new() };
    ProfileRecord {
        whole: written(root.clone(), &|key| ["lab", "style", "text"].contains(&key)),
        details: written(root.table("lab"), &|key| !is_image(key)),
        images: written(root.table("lab"), &is_image),
        wording: record::document(&root.table("text")),
        style: written(root.table("style"), &|key| !["template", "language"].contains(&key)) + &code_on_cover,
    }
}

/// Two letters that are no country's stop only the DCC.
fn country(code: &Located<String>, problems: &mut Diagnostics) -> Option<String> {
    let is_two_letters = code.len() == 2 && code.bytes().all(|byte| byte.is_ascii_alphabetic());
    if !is_country(&code.to_uppercase()) {
        let message = format!("{} is not a country code", quoted(code));
        let problem = if is_two_letters { Diagnostic::warning(message) } else { Diagnostic::error(message) };
        problems.push(
            problem
                .at(&code.at)
                .hint("write its two letters from ISO 3166-1, such as DE, or GB for the United Kingdom"),
        );
    }
    is_two_letters.then(|| code.to_uppercase())
}

fn accent(colour: &Located<String>) -> Fallible<String> {
    match colour.strip_prefix('#') {
        Some(digits) if matches!(digits.len(), 3 | 6) && digits.bytes().all(|byte| byte.is_ascii_hexdigit()) => {
            Ok(colour.value.clone())
        }
        _ => Err(Diagnostic::error(format!("{} is not a colour", quoted(colour)))
            .at(&colour.at)
            .hint("write it as \"#0b4f8a\"")),
    }
}

fn hidden_columns(keys: Located<Vec<String>>) -> Fallible<Vec<String>> {
    const OPTIONAL: &[&str] = &[
        "label",
        "nominal",
        "reference",
        "indication",
        "measured",
        "rising",
        "falling",
        "hysteresis",
        "known_correction",
        "reference_correction",
        "n",
        "s",
        "confidence",
        "relative_confidence",
        "relative_uncertainty",
        "tolerance",
        "limits",
    ];
    let is_optional = |key: &&String| {
        OPTIONAL.contains(&key.as_str())
            || ["extra.", "inputs.", "quantities."].iter().any(|group| key.starts_with(group))
    };
    match keys.iter().find(|key| !is_optional(key)) {
        Some(key) if FIXED_COLUMNS.contains(&key.as_str()) => {
            Err(Diagnostic::error(format!("the column `{key}` cannot be hidden"))
                .at(&keys.at)
                .hint("a certificate always shows results, uncertainties, verdicts and marks"))
        }
        Some(key) => Err(Diagnostic::error(format!("unknown column {}", quoted(key)))
            .at(&keys.at)
            .suggest(key, OPTIONAL.iter().copied().chain(["extra.NAME", "inputs.NAME", "quantities.NAME"]))),
        None => Ok(keys.value),
    }
}

/// A wording needs a known key, and may use only that key's placeholders.
pub fn check_wording(key: &str, wording: &str, at: &Location) -> Fallible<()> {
    let english = Language::english();
    let original = english.word(key).ok_or_else(|| {
        Diagnostic::error(format!("unknown wording {}", quoted(key)))
            .at(at)
            .suggest(key, english.words.keys().map(String::as_str))
    })?;
    match placeholders(wording).find(|name| !placeholders(original).any(|known| known == *name)) {
        Some(name) => Err(Diagnostic::error(format!("`{key}` has no placeholder {{{name}}}"))
            .at(at)
            .hint(format!("the built-in wording is: {original}"))),
        None => Ok(()),
    }
}

fn layout_rule(rule: &Fields, folder: &Path) -> Fallible<LayoutRule> {
    let refuse = |message: String| {
        Diagnostic::error(message).at(&rule.at).hint("write files = \"DMM-*.xlsx\" and layout = \"dmm.layout.toml\"")
    };
    let (files, layout) = rule
        .borrow::<String>("files")
        .zip(rule.borrow::<String>("layout"))
        .ok_or_else(|| refuse("a layout rule needs `files` and `layout`".into()))?;
    let glob = globset::GlobBuilder::new(&files.replace('\\', "/")).case_insensitive(true).build();
    let files = glob.map_err(|error| refuse(format!("cannot read the pattern: {}", error.kind())))?.compile_matcher();
    Ok(LayoutRule { files, layout: folder.join(layout.replace('\\', "/")) })
}
