//! A cell's number format together with its font.

use std::collections::HashMap;
use std::sync::Arc;

use super::font::{Font, in_symbol};
use super::format::Format;
use super::rich_text::unknown_symbol;
use super::{Content, fault};

/// A number format, as it reads in an ordinary font and in Symbol. `None` is one that is not understood.
#[derive(Clone)]
pub struct NumberFormat {
    ordinary: Option<Arc<Format>>,
    symbol: Option<Arc<Format>>,
}

impl Default for NumberFormat {
    fn default() -> Self {
        "General".into()
    }
}

impl From<&str> for NumberFormat {
    fn from(code: &str) -> Self {
        let ordinary = Arc::new(Format::parse(code));
        let symbol = code_in_symbol(code)
            .map(|greek| if greek == code { ordinary.clone() } else { Arc::new(Format::parse(&greek)) });
        Self { ordinary: Some(ordinary), symbol }
    }
}

impl NumberFormat {
    pub const UNKNOWN: Self = Self { ordinary: None, symbol: None };

    /// A text, with what the format adds to it.
    pub fn text(&self, text: Arc<str>, font: Font) -> Content {
        Content::text(text, self.symbol.as_ref().filter(|_| font.is_symbol).or(self.ordinary.as_ref()))
    }

    pub fn number(&self, value: f64, font: Font) -> Content {
        match (&self.ordinary, &self.symbol) {
            (None, _) => fault("the cell's number format is not understood", "give the cell a simpler format"),
            (Some(format), _) if !font.is_symbol => Content::Number(value, format.clone()),
            (_, Some(format)) => Content::Number(value, format.clone()),
            (_, None) => unknown_symbol(),
        }
    }
}

/// The code with its literal text as the Symbol font shows it: `0.0 "kW"` is `0.0 "κΩ"`.
fn code_in_symbol(code: &str) -> Option<String> {
    let (mut shown, mut closing, mut chars) = (String::new(), None, code.chars());
    while let Some(c) = chars.next() {
        match (closing, c) {
            (Some(end), _) if c == end => closing = None,
            (None, '"') => closing = Some('"'),
            (None, '[') => closing = Some(']'),
            (None, '\\' | '_' | '*') => {
                shown.push(c);
                let next = chars.next()?;
                shown.push(if c == '\\' { in_symbol(next)? } else { next });
                continue;
            }
            (Some('"'), _) | (None, 'W') => {
                shown.push(in_symbol(c)?);
                continue;
            }
            _ => {}
        }
        shown.push(c);
    }
    Some(shown)
}

#[derive(Clone, Default)]
pub struct Style {
    pub format: NumberFormat,
    pub font: Font,
}

impl Style {
    pub fn number(&self, value: f64) -> Content {
        self.format.number(value, self.font)
    }
}

/// The cell styles of an Excel workbook.
#[derive(Default)]
pub struct Styles {
    list: Vec<Style>,
    general: Style,
    custom: HashMap<u16, NumberFormat>,
    pub fonts: Vec<Font>,
}

impl Styles {
    /// From each style's format id and font index, and the workbook's own format codes.
    pub fn new(styles: &[(u16, usize)], codes: HashMap<u16, String>, fonts: Vec<Font>) -> Self {
        let custom = codes.into_iter().map(|(id, code)| (id, code.as_str().into())).collect();
        let (mut all, mut formats) = (Self { custom, fonts, ..Self::default() }, HashMap::new());
        for (id, font) in styles {
            let format = formats.entry(id).or_insert_with(|| all.numbered(*id)).clone();
            all.list.push(Style { format, font: all.fonts.get(*font).copied().unwrap_or_default() });
        }
        all
    }

    pub fn get(&self, index: usize) -> &Style {
        self.list.get(index).unwrap_or(&self.general)
    }

    /// The format with this id: the workbook's own, or a built-in one.
    pub fn numbered(&self, id: u16) -> NumberFormat {
        self.custom.get(&id).cloned().unwrap_or_else(|| {
            let built_in = Some(Arc::new(Format::built_in(id.into())));
            NumberFormat { ordinary: built_in.clone(), symbol: built_in }
        })
    }
}
