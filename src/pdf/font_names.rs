//! The names by which Windows shows a font, such as Arial Narrow or 宋体. Typst knows only one for each family.

use ttf_parser::{Face, name_id};

/// Whether the font's family has this name, in any of its languages.
pub fn is_called(data: &[u8], index: u32, family: &str) -> bool {
    let Ok(face) = Face::parse(data, index) else { return false };
    let names = face.names().into_iter();
    let mut families = names.filter(|name| [name_id::FAMILY, name_id::TYPOGRAPHIC_FAMILY].contains(&name.name_id));
    families.any(|name| name.to_string().is_some_and(|name| name.to_lowercase() == family.to_lowercase()))
}
