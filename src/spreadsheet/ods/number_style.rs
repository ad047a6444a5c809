//! OpenDocument's number styles (ODF 1.3, 16.29) as Excel's format codes.

use std::collections::HashMap;

use crate::spreadsheet::xml::Element;

/// More digits than any format shows.
const MAX_DIGITS: usize = 100;
const MAX_LENGTH: usize = 1000;

pub struct NumberStyle {
    /// Its own section of a code; `None` if it has something that no code can say.
    section: Option<String>,
    is_for_text: bool,
    /// A date whose parts stand in the same order on every computer.
    pub is_fixed_date: bool,
    /// A condition such as `>=0`, and the style that then applies instead.
    maps: Vec<(String, String)>,
}

impl NumberStyle {
    pub fn read(style: &Element) -> Self {
        let map = |map: &Element| {
            let condition = map.get("condition").unwrap_or_default().replace(' ', "").replace("!=", "<>");
            (condition.trim_start_matches("value()").into(), map.get("apply-style-name").unwrap_or_default().into())
        };
        let section = section(style).filter(|section| section.len() <= MAX_LENGTH);
        let follows_computer =
            style.is_set("automatic-order") || style.get("format-source").as_deref() == Some("language");
        let is_fixed_date = style.local_name() == "date-style" && !follows_computer && section.is_some();
        Self {
            section,
            is_fixed_date,
            is_for_text: style.local_name() == "text-style",
            maps: style.all("map").map(map).collect(),
        }
    }

    pub fn code(&self, styles: &HashMap<String, Self>) -> Option<String> {
        if self.maps.is_empty() {
            return self.section.clone().map(|section| if section.is_empty() { "\"\"".into() } else { section });
        }
        let conditions: Vec<&str> = self.maps.iter().map(|(condition, _)| condition.as_str()).collect();
        // What the sections of a code mean when they name no conditions.
        let is_usual = match conditions[..] {
            [">=0"] | [">0", "<0"] => !self.is_for_text,
            [">=0", "<0"] | [">0", "<0", "=0"] => self.is_for_text,
            [all] => self.is_for_text && all.starts_with("<=1.79769"),
            [_, _] => false,
            [_, _, _] if self.is_for_text => false,
            _ => return None,
        };
        let mut sections = Vec::new();
        for (index, (condition, name)) in self.maps.iter().enumerate() {
            let section = styles.get(name)?.section.clone()?;
            sections.push(if is_usual || index == 2 { section } else { format!("[{condition}]{section}") });
        }
        let own = self.section.clone()?;
        // Only the fourth section is for text without saying so.
        if !self.is_for_text || sections.len() == 3 || own.contains('@') {
            sections.push(own);
        }
        Some(sections.join(";"))
    }
}

fn section(style: &Element) -> Option<String> {
    let mut awaits_percent = style.local_name() == "percentage-style";
    let mut is_elapsed = style.get("truncate-on-overflow").as_deref() == Some("false");
    let mut code = String::new();
    for part in style.children() {
        let is_long = part.get("style").as_deref() == Some("long");
        let letters = |short: &str, long: &str| if is_long { long.to_owned() } else { short.to_owned() };
        let piece = match part.local_name() {
            "number" => number(part)?,
            "scientific-number" => scientific(part),
            "fraction" => fraction(part),
            "text" => match part.text().split_once('%').filter(|_| awaits_percent) {
                Some((before, after)) => {
                    awaits_percent = false;
                    format!("{}%{}", literal(before), literal(after))
                }
                None => literal(&part.text()),
            },
            "currency-symbol" => {
                Some(part.text()).filter(|sign| !sign.is_empty()).map_or(String::new(), |sign| format!("[${sign}]"))
            }
            "fill-character" => format!("*{}", part.text().chars().next().unwrap_or(' ')),
            "text-content" => "@".into(),
            "boolean" => "General".into(),
            "year" => letters("yy", "yyyy"),
            "month" if part.is_set("textual") => letters("mmm", "mmmm"),
            "month" => letters("m", "mm"),
            "day" => letters("d", "dd"),
            "day-of-week" => letters("ddd", "dddd"),
            "hours" | "minutes" | "seconds" => {
                let unit = part.local_name()[..1].repeat(if is_long { 2 } else { 1 });
                let unit = if std::mem::take(&mut is_elapsed) { format!("[{unit}]") } else { unit };
                unit + &decimals(part)
            }
            "am-pm" => "AM/PM".into(),
            "text-properties" | "map" => continue,
            _ => return None,
        };
        code += &piece;
    }
    Some(code).filter(|_| !awaits_percent)
}

/// Signs and brackets are left bare, as Excel writes them.
fn literal(text: &str) -> String {
    if text.chars().all(|c| "-+() ".contains(c)) {
        text.into()
    } else {
        format!("\"{}\"", text.replace('"', "\"\\\"\""))
    }
}

fn count(part: &Element, name: &str) -> Option<usize> {
    part.parsed(name).map(|count: usize| count.min(MAX_DIGITS))
}

fn decimals(part: &Element) -> String {
    let places = count(part, "decimal-places").unwrap_or(0);
    let replacement = part.get("decimal-replacement");
    let least = count(part, "min-decimal-places").unwrap_or(if replacement.is_some() { 0 } else { places }).min(places);
    let optional = if replacement.as_deref() == Some(" ") { "?" } else { "#" };
    if places == 0 { String::new() } else { format!(".{}{}", "0".repeat(least), optional.repeat(places - least)) }
}

/// The digits before the decimal mark: at least `width` of them, with the texts that stand among them.
fn whole(part: &Element, width: usize) -> Option<String> {
    let zeros = count(part, "min-integer-digits").unwrap_or(0);
    let mut texts = HashMap::<usize, String>::new();
    for text in part.all("embedded-text") {
        *texts.entry(count(text, "position")?).or_default() += &text.text();
    }
    let is_grouped = part.is_set("grouping");
    let width = texts
        .keys()
        .map(|position| position + 1)
        .fold(width.max(zeros).max(if is_grouped { 4 } else { 1 }), usize::max);
    let mut code = String::new();
    for position in (0..width).rev() {
        code.push(if position < zeros { '0' } else { '#' });
        code.extend((is_grouped && position == 3).then_some(','));
        code.extend(texts.get(&position).map(|text| literal(text)));
    }
    Some(code)
}

fn number(part: &Element) -> Option<String> {
    let factor = part.get("display-factor").map_or(Some(1.0), |factor| factor.parse::<f64>().ok())?;
    let thousands = [1.0, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18].iter().position(|power| *power == factor)?;
    let is_general = part.get("decimal-places").is_none()
        && count(part, "min-integer-digits").unwrap_or(0) <= 1
        && part.child("embedded-text").is_none()
        && thousands == 0;
    Some(if is_general { "General".into() } else { whole(part, 1)? + &decimals(part) + &",".repeat(thousands) })
}

fn scientific(part: &Element) -> String {
    let whole = whole(part, count(part, "exponent-interval").unwrap_or(1)).unwrap_or("0".into());
    let sign = if part.get("forced-exponent-sign").as_deref() == Some("false") { '-' } else { '+' };
    format!("{whole}{}E{sign}{}", decimals(part), "0".repeat(count(part, "min-exponent-digits").unwrap_or(2).max(1)))
}

fn fraction(part: &Element) -> String {
    let marks = |name: &str| "?".repeat(count(part, name).unwrap_or(1).max(1));
    let whole = match count(part, "min-integer-digits") {
        None => "",
        Some(0) => "# ",
        Some(_) => "0 ",
    };
    let widest = part.parsed::<u32>("max-denominator-value").map(|most| "?".repeat(most.to_string().len()));
    let fixed = part.parsed::<u32>("denominator-value").map(|denominator| denominator.to_string());
    format!("{whole}{}/{}", marks("min-numerator-digits"), fixed.or(widest).unwrap_or(marks("min-denominator-digits")))
}
