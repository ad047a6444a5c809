//! `[label]` in `lab.toml`.

use super::fields::Fields;
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Located};
use crate::job::{Label, placeholders};
use crate::number::{Quantity, Unit};

const USUAL_WIDTH: f64 = 50.0;
const USUAL_HEIGHT: f64 = 30.0;

pub fn decode(fields: &Fields, problems: &mut Diagnostics) -> Label {
    let mut side = |key: &str| problems.take(millimetres(&fields.located(key)?));
    let (width, height) = (side("width").unwrap_or(USUAL_WIDTH), side("height").unwrap_or(USUAL_HEIGHT));
    let mut qr =
        fields.located("qr").unwrap_or_else(|| Located { value: "{number}".to_owned(), at: fields.at.clone() });
    let known = Label::PLACEHOLDERS.map(|(name, _)| name);
    if let Some(name) = placeholders(&qr).find(|name| !known.contains(name)) {
        problems.push(
            Diagnostic::error(format!("the QR code has no placeholder {{{name}}}")).at(&qr.at).suggest(name, known),
        );
    }
    if qr.value == "none" {
        qr.value.clear();
    }
    Label { width, height, on_cover: fields.is_on("on_cover") && !qr.is_empty(), qr }
}

fn millimetres(length: &Located<Quantity>) -> Fallible<f64> {
    let converted = length.unit.as_ref().and_then(|_| length.value_in(&Unit::new("mm")).ok());
    converted.map(|value| value.to_f64().value()).filter(|value| (10.0..=300.0).contains(value)).ok_or_else(|| {
        Diagnostic::error(format!("`{}` is not a length from 10 mm to 300 mm", length.value))
            .at(&length.at)
            .hint("write it with its unit, such as \"50 mm\" or \"2 in\"")
    })
}
