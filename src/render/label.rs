//! What the template of a label sees, and the QR code. Both come from a certificate's JSON, which an issued PDF holds too.

use jiff::civil::Date;
use qrcode::{Color, EcLevel, QrCode};
use serde::Serialize;
use serde_json::{Value, json};

use super::facts::Fact;
use super::words::{Words, fill};
use crate::certificate::{Verdict, statements};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::job::Label;
use crate::number::Named;

/// The width of a module in mm that a label printer of 203 dpi still prints: two dots.
const SMALLEST_MODULE: f64 = 0.25;

#[derive(Serialize)]
pub struct Code {
    text: String,
    /// Along each side.
    modules: usize,
    /// Each run of dark modules: its column, its row and its length.
    bars: Vec<[usize; 3]>,
}

pub fn percent_encoded(text: &str) -> String {
    let encoded = |byte: u8| match byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    text.bytes().map(encoded).collect()
}

pub fn code(results: &Value, label: &Label) -> Fallible<Code> {
    // A serial number with a `#` or a `/` must not change what an address means.
    let is_address = label.qr.contains("://");
    let text = fill(&label.qr, |name| {
        let (_, pointer) = Label::PLACEHOLDERS.iter().find(|(known, _)| *known == name)?;
        let value = results.pointer(pointer).and_then(Value::as_str).unwrap_or_default();
        Some(if is_address { percent_encoded(value) } else { value.into() })
    });
    let code = QrCode::with_error_correction_level(&text, EcLevel::M).map_err(|_| {
        Diagnostic::error("the text is too long for a QR code").at(&label.qr.at).hint("shorten `qr` in lab.toml")
    })?;
    let mut bars = Vec::new();
    for (row, modules) in code.to_colors().chunks(code.width()).enumerate() {
        let mut column = 0;
        for run in modules.chunk_by(PartialEq::eq) {
            bars.extend((run[0] == Color::Dark).then_some([column, row, run.len()]));
            column += run.len();
        }
    }
    Ok(Code { text, modules: code.width(), bars })
}

fn verdict(results: &Value) -> Option<Verdict> {
    Verdict::from_name(results["verdict"].as_str()?)
}

pub fn is_failed(results: &Value) -> bool {
    verdict(results).is_some_and(Verdict::is_failure)
}

fn status(results: &Value, words: Words) -> Vec<String> {
    let status = match verdict(results) {
        Some(Verdict::Fail | Verdict::ConditionalFail) => words.label("label_failed"),
        Some(verdict @ Verdict::ConditionalPass) => words.lines(statements::verdict(verdict)),
        Some(Verdict::Pass) | None => words.label("label_calibrated"),
    };
    if results["draft"] == true { [&words.label("draft")[..1], &status].concat() } else { status }
}

/// A failed item shows no due date, which would read as leave to use it until then.
fn facts(results: &Value, words: Words) -> Vec<Fact> {
    let (certificate, item) = (&results["certificate"], &results["item"]);
    let text = |value: &Value| value.as_str().map(String::from);
    let date = |key: &str| Some(words.date(certificate[key].as_str()?.parse::<Date>().ok()?));
    let entries = [
        ("label_number", text(&certificate["number"])),
        ("label_serial", text(&item["serial"]).or_else(|| text(&item["asset_id"]))),
        ("label_date", date("calibrated_until").or_else(|| date("calibrated"))),
        ("label_due", date("recalibration_due").filter(|_| !is_failed(results))),
    ];
    let fact = |(key, value): (&str, Option<String>)| {
        Some(Fact { key: key.into(), label: words.label(key), value: vec![value?] })
    };
    entries.into_iter().filter_map(fact).collect()
}

/// The keys `label` and `code` of the context.
pub fn additions(results: &Value, words: Words) -> Fallible<Value> {
    let label = &words.profile.label;
    let code = (!label.qr.is_empty()).then(|| code(results, label)).transpose()?;
    let size = (label.height * 0.45).min(label.width * 0.3);
    let module = code.as_ref().map_or(0.0, |code| size / code.modules as f64);
    if code.is_some() && module < SMALLEST_MODULE {
        return Err(Diagnostic::error("the QR code would be too fine to print on this label").at(&label.qr.at).hint(
            "under [label] in lab.toml, shorten `qr` or make the label larger; qr = \"none\" leaves the code out",
        ));
    }
    let millimetres = |length: f64| (length * 100.0).round() / 100.0;
    Ok(json!({
        "code": code,
        "label": {
            "width": label.width,
            "height": label.height,
            "code_size": millimetres(size),
            "code_margin": millimetres((3.0 * module).max(1.0)),
            "is_failed": is_failed(results),
            "status": status(results, words),
            "facts": facts(results, words),
        },
    }))
}
