//! What a font does to the meaning of a character.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Font {
    /// The Symbol font, which shows `m` as µ and `W` as Ω.
    pub is_symbol: bool,
    pub position: Position,
    pub is_struck: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Position {
    #[default]
    Baseline,
    Raised,
    Lowered,
}

impl Font {
    /// From the fields that xls and xlsb share.
    pub fn from_record(name: &str, flags: u8, script: u8) -> Self {
        let position = match script {
            1 => Position::Raised,
            2 => Position::Lowered,
            _ => Position::Baseline,
        };
        Self { is_symbol: is_symbol(name), position, is_struck: flags & 8 != 0 }
    }
}

pub fn is_symbol(name: &str) -> bool {
    let name = name.replace([' ', '\'', '"'], "").to_lowercase();
    ["symbol", "symbolmt", "symbolps", "standardsymbolsl", "standardsymbolsps"].contains(&name.as_str())
}

fn translated(c: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(own, _)| *own == c).map(|(_, other)| other)
}

/// What the Symbol font shows for a character, by Adobe's Symbol encoding; `None` for its rarer signs.
pub fn in_symbol(c: char) -> Option<char> {
    // Windows also keeps the font's characters at U+F020 to U+F0FF.
    let c = match u32::from(c) {
        code @ (0..=0xff | 0xf020..=0xf0ff) => char::from(code as u8),
        _ => return Some(c),
    };
    match c {
        'A'..='Z' => "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ".chars().nth(c as usize - 'A' as usize),
        'a'..='z' => "αβχδεφγηιϕκλµνοπθρστυϖωξψζ".chars().nth(c as usize - 'a' as usize),
        _ if c.is_ascii_digit() || c.is_whitespace() || "!#%&()*+,-./:;<=>?[]_{|}~°±".contains(c) => Some(c),
        _ => translated(c, "@^¢£¥¬®²³´¶·¸¹º»¼ÆÒÓÔÖ×âãäå", "≅⊥′≤∞←→″≥×∂•÷≠≡≈…∅®©™√·®©™∑"),
    }
}

impl Position {
    /// Digits and signs as Unicode writes them in this position. Letters mean the same in any, and stay.
    pub fn placed(self, c: char) -> char {
        let forms = match self {
            Self::Baseline => return c,
            Self::Raised => "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾",
            Self::Lowered => "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₍₎",
        };
        translated(c, "0123456789+-−–()", forms).unwrap_or(c)
    }
}
