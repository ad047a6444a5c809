//! What a cell holds.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, date};

use super::styles::{Family, Stylesheet};
use crate::diagnostic::{Fallible, quoted};
use crate::spreadsheet::font::Font;
use crate::spreadsheet::rich_text::RichText;
use crate::spreadsheet::style::NumberFormat;
use crate::spreadsheet::xml::{Element, Node};
use crate::spreadsheet::{Content, damaged, fault};

pub fn content(cell: &Element, style: &str, font: Font, stylesheet: &mut Stylesheet) -> Fallible<Option<Content>> {
    let value = |name: &str| cell.get(name).unwrap_or_default();
    let (kind, paragraphs) = (value("office:value-type"), paragraphs(cell, font, stylesheet));
    let shown = paragraphs.as_ref().map_or("", RichText::as_str);
    if is_error(cell, shown) {
        return Ok(Some(Content::Error(shown.into())));
    }
    Ok(Some(match &*kind {
        "float" | "percentage" | "currency" => {
            let number = value("office:value").parse().map_err(damaged)?;
            match stylesheet.format(style) {
                Some(format) => format.number(number, font),
                None => without_format(number, &kind, shown, font, &stylesheet.general),
            }
        }
        "date" => dated(&value("office:date-value"), style, font, stylesheet)?,
        "time" => match value("office:time-value").parse::<SignedDuration>() {
            Ok(time) => stylesheet.format(style).unwrap_or_else(|| "hh:mm:ss".into()).number(days(time), font),
            Err(_) => fault("the cell holds a time that cannot be read", "correct the cell or its format"),
        },
        "boolean" => Content::Bool(value("office:boolean-value") == "true"),
        "" if paragraphs.is_none() && cell.get("table:formula").is_some() => Content::Uncalculated,
        _ => match paragraphs.filter(|text| !text.as_str().trim().is_empty()) {
            Some(text) => text.content(font),
            None => return Ok(None),
        },
    }))
}

/// A date as its serial number, so that its format applies as in Excel.
fn dated(moment: &str, style: &str, font: Font, stylesheet: &mut Stylesheet) -> Fallible<Content> {
    let day: Date = moment.get(..10).unwrap_or_default().parse().map_err(damaged)?;
    let epoch = if stylesheet.from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
    let moment: DateTime = moment.parse().unwrap_or(day.into());
    Ok(match stylesheet.format(style) {
        Some(format) if stylesheet.has_fixed_date(style) && day.year() > 1904 => {
            format.number(days(moment.duration_since(epoch.into())), font)
        }
        _ => Content::Date(day),
    })
}

fn days(time: SignedDuration) -> f64 {
    time.as_secs_f64() / 86_400.0
}

/// The standard has no type for errors. Programs save one as 0 or as an empty string, and show `#N/A` or `Err:502`.
fn is_error(cell: &Element, shown: &str) -> bool {
    if cell.get("calcext:value-type").as_deref() == Some("error") || cell.get("error-value").is_some() {
        return true;
    }
    let is_named = shown.strip_prefix('#').is_some_and(|name| name.starts_with(char::is_alphabetic));
    // The word is in the user's language.
    let is_numbered = shown.split_once(':').is_some_and(|(word, code)| {
        word.ends_with(char::is_alphabetic) && code.trim().parse().is_ok_and(|code: u16| (500..600).contains(&code))
    });
    let has_no_value =
        cell.parsed("office:value") == Some(0.0) || cell.get("office:string-value").as_deref() == Some("");
    let is_formula = cell.get("table:formula").is_some();
    cell.get("office:value-type").as_deref() == Some("error")
        || (has_no_value && (is_named || is_numbered))
        || (is_formula && (is_named || shown.starts_with("Err:")))
}

fn without_format(number: f64, kind: &str, shown: &str, font: Font, general: &NumberFormat) -> Content {
    let is_percentage = kind == "percentage";
    let is_explained =
        |c: char| c.is_ascii_digit() || c.is_whitespace() || "+-−.,'’Ee#".contains(c) || (c == '%' && is_percentage);
    if kind != "currency" && !shown.chars().all(is_explained) {
        let message = format!("the cell shows {}, but has no number format that says so", quoted(shown));
        return fault(&message, "give the cell its number format");
    }
    if is_percentage { NumberFormat::from("0%").number(number, font) } else { general.number(number, font) }
}

/// The text that a cell shows, without its comments and drawings; `None` if it has no paragraph.
fn paragraphs(cell: &Element, font: Font, stylesheet: &Stylesheet) -> Option<RichText> {
    let mut pieces = Vec::new();
    for child in cell.children() {
        add(child, font, stylesheet, &mut pieces);
    }
    (!pieces.is_empty()).then(|| RichText::new(pieces))
}

fn add(element: &Element, mut font: Font, stylesheet: &Stylesheet, pieces: &mut Vec<(String, Option<Font>)>) {
    match element.name() {
        "text:p" => pieces.push((if pieces.is_empty() { "" } else { "\n" }.into(), None)),
        "text:line-break" => pieces.push(("\n".into(), None)),
        "text:s" | "text:tab" => pieces.push((" ".repeat(element.parsed("text:c").unwrap_or(1).clamp(1, 100)), None)),
        "text:span" => font = stylesheet.font(Family::Text, &element.get("style-name").unwrap_or_default(), font),
        name if !name.starts_with("text:") => return,
        _ => {}
    }
    for node in &element.nodes {
        match node {
            Node::Text(text) => pieces.push((text.to_string(), Some(font))),
            Node::Element(child) => add(child, font, stylesheet, pieces),
        }
    }
}
