//! Fonts: those in the binary, the lab's own, and the system's only where those lack something.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use typst::foundations::Bytes;
use typst::text::{Font, FontBook, FontInfo};
use typst::utils::LazyHash;

use super::font_names::is_called;
use crate::diagnostic::{Diagnostic, Fallible, Location};

pub const FOLDER: &str = "fonts";
const DEFAULT_FAMILIES: [&str; 2] = ["Noto Sans", "DejaVu Sans"];
/// Tried first, so that Chinese gets its own letter forms.
const CHINESE_FAMILIES: [&str; 7] = [
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "Source Han Sans SC",
    "Microsoft YaHei",
    "PingFang SC",
    "WenQuanYi Micro Hei",
    "SimSun",
];

static BUILT_IN: LazyLock<Vec<Font>> = LazyLock::new(|| {
    let noto = [notosans::REGULAR_TTF, notosans::BOLD_TTF, notosans::ITALIC_TTF, notosans::BOLD_ITALIC_TTF];
    let dejavu = [dejavu::sans::regular(), dejavu::sans::bold(), dejavu::sans::oblique(), dejavu::sans::bold_oblique()];
    noto.into_iter().chain(dejavu).chain(typst_assets::fonts()).flat_map(|data| Font::iter(Bytes::new(data))).collect()
});

static SYSTEM: LazyLock<fontdb::Database> = LazyLock::new(|| {
    let mut database = fontdb::Database::new();
    database.load_system_fonts();
    database
});

/// The fonts of one document. It depends only on that document, never on which were typeset before.
pub struct FontSet {
    pub(super) fonts: Vec<Font>,
    pub(super) book: LazyHash<FontBook>,
    own: Vec<LabFont>,
    /// The families to ask for, in order.
    pub families: Vec<String>,
}

/// A font of the lab's, with its file as a path from the lab's folder.
type LabFont = (Font, String);

impl FontSet {
    pub(super) fn lab_file(&self, font: &Font) -> Option<&str> {
        self.own.iter().find(|(own, _)| own == font).map(|(_, file)| file.as_str())
    }

    pub fn has(&self, c: char) -> bool {
        is_invisible(c) || covers(&self.fonts, c)
    }

    pub fn has_family(&self, family: &str) -> bool {
        self.book.contains_family(&family.to_lowercase())
    }
}

/// A collection holds the Japanese and the Korean forms of the same characters too, and those first.
fn chinese_rank(family: &str) -> (usize, bool) {
    let known = CHINESE_FAMILIES.iter().position(|own| *own == family);
    (known.unwrap_or(CHINESE_FAMILIES.len()), !family.ends_with(" SC"))
}

fn covers(fonts: &[Font], c: char) -> bool {
    fonts.iter().any(|font| font.info().coverage.contains(c as u32))
}

/// Spaces, joiners and direction marks need no glyph.
fn is_invisible(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}')
}

/// The lab's folder, the families to ask for, and the others that a template names.
type SetKey = (Option<PathBuf>, Vec<String>, Vec<String>);

/// Loads each font file once.
#[derive(Default)]
pub struct Fonts {
    labs: HashMap<Option<PathBuf>, Vec<LabFont>>,
    system: HashMap<String, Vec<Font>>,
    /// The system's family for a character; `None` if it has none.
    providers: HashMap<char, Option<String>>,
    sets: HashMap<SetKey, Arc<FontSet>>,
}

impl Fonts {
    /// The font files in a lab's folder, in a fixed order.
    pub fn files(lab: Option<&Path>) -> Vec<PathBuf> {
        let entries = lab
            .into_iter()
            .flat_map(|lab| walkdir::WalkDir::new(lab.join(FOLDER)).follow_links(true).sort_by_file_name())
            .flatten();
        let is_font = |path: &PathBuf| {
            path.extension()
                .is_some_and(|own| ["ttf", "otf", "ttc", "otc"].iter().any(|known| own.eq_ignore_ascii_case(known)))
        };
        entries
            .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
            .map(walkdir::DirEntry::into_path)
            .filter(is_font)
            .collect()
    }

    /// The lab's fonts are read again when they are next needed.
    pub fn forget_the_labs(&mut self) {
        self.labs.clear();
        self.sets.clear();
    }

    /// A set with the `preferred` family first, the `other` families, and a font for each character if one exists.
    pub fn set(
        &mut self,
        lab: Option<&Path>,
        preferred: Option<&str>,
        other: &[String],
        characters: &BTreeSet<char>,
    ) -> Fallible<Arc<FontSet>> {
        let key = lab.map(Path::to_path_buf);
        if !self.labs.contains_key(&key) {
            let mut own = Vec::new();
            for path in Self::files(lab) {
                let inside = lab.and_then(|lab| path.strip_prefix(lab).ok()).unwrap_or(&path);
                let name = inside.to_string_lossy().replace('\\', "/");
                own.extend(read(&path)?.into_iter().map(|font| (font, name.clone())));
            }
            self.labs.insert(key.clone(), own);
        }
        let own = self.labs[&key].clone();
        let mut fonts: Vec<Font> = BUILT_IN.iter().chain(own.iter().map(|(font, _)| font)).cloned().collect();
        let mut aliases = Vec::new();
        for family in preferred.into_iter().chain(other.iter().map(String::as_str)) {
            let is_named = |font: &Font| font.info().family.eq_ignore_ascii_case(family);
            if fonts.iter().any(is_named) {
                continue;
            }
            let mut found: Vec<Font> =
                fonts.iter().filter(|font| is_called(font.data(), font.index(), family)).cloned().collect();
            if found.is_empty() {
                found = self.system_family(family);
            }
            if found.iter().any(is_named) {
                fonts.extend(found);
            } else {
                aliases.extend(found.into_iter().map(|font| (family, font)));
            }
        }
        let mut families: Vec<String> = preferred.into_iter().chain(DEFAULT_FAMILIES).map(Into::into).collect();
        // Chinese comes first, so that its punctuation is taken from the same font.
        let is_han = |c: &&char| ('\u{4e00}'..='\u{9fff}').contains(*c);
        for c in characters.iter().filter(is_han).chain(characters).copied().filter(|c| !is_invisible(*c)) {
            if covers(&BUILT_IN, c) || aliases.iter().any(|(_, font)| font.info().coverage.contains(c as u32)) {
                continue;
            }
            if !covers(&fonts, c) {
                fonts.extend(self.provider(c).iter().flat_map(|family| self.system_family(family)));
            }
            let covering = fonts.iter().map(Font::info).filter(|info| info.coverage.contains(c as u32));
            let family = covering.map(|info| &info.family).min_by_key(|family| chinese_rank(family));
            families.extend(family.filter(|family| !families.contains(family)).cloned());
        }
        let set = self.sets.entry((key, families.clone(), other.to_vec())).or_insert_with(|| {
            let mut book = FontBook::from_fonts(&fonts);
            for (family, font) in aliases {
                book.push(FontInfo { family: family.into(), ..font.info().clone() });
                fonts.push(font);
            }
            Arc::new(FontSet { book: LazyHash::new(book), fonts, own, families })
        });
        Ok(set.clone())
    }

    fn system_family(&mut self, family: &str) -> Vec<Font> {
        let load = |_: &String| {
            let mut faces: Vec<_> = SYSTEM
                .faces()
                .filter(|face| face.families.iter().any(|(name, _)| name.eq_ignore_ascii_case(family)))
                .collect();
            // The database holds only the widest family name, so another one means opening every font.
            if faces.is_empty() {
                let has_name = |id| SYSTEM.with_face_data(id, |data, index| is_called(data, index, family));
                faces = SYSTEM.faces().filter(|face| has_name(face.id) == Some(true)).collect();
            }
            faces.sort_by_key(|face| &face.post_script_name);
            faces
                .iter()
                .filter_map(|face| {
                    SYSTEM.with_face_data(face.id, |data, index| Font::new(Bytes::new(data.to_vec()), index))?
                })
                .collect()
        };
        self.system.entry(family.to_lowercase()).or_insert_with_key(load).clone()
    }

    fn provider(&mut self, c: char) -> Option<String> {
        let search = || {
            let mut faces: Vec<_> = SYSTEM
                .faces()
                .filter_map(|face| Some((&face.families.first()?.0, face.id)))
                .filter(|(name, _)| !name.contains("LastResort"))
                .collect();
            faces.sort_by_key(|(name, _)| (chinese_rank(name), *name));
            let has = |id| {
                SYSTEM.with_face_data(id, |data, index| {
                    FontInfo::new(data, index).is_some_and(|info| info.coverage.contains(c as u32))
                })
            };
            faces.into_iter().find(|(_, id)| has(*id) == Some(true)).map(|(name, _)| name.clone())
        };
        self.providers.entry(c).or_insert_with(search).clone()
    }
}

fn read(path: &Path) -> Fallible<Vec<Font>> {
    let bytes = std::fs::read(path).map_err(|error| Diagnostic::io("read", path, &error))?;
    let fonts: Vec<Font> = Font::iter(Bytes::new(bytes)).collect();
    if fonts.is_empty() {
        return Err(Diagnostic::error("the file is not a font")
            .at(&Location::file(path))
            .hint("fonts/ takes TrueType and OpenType files"));
    }
    Ok(fonts)
}
