//! Dates and ranges of dates, written as text.

use jiff::civil::Date;

use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::job::DateOrder;

/// English and German names, and their abbreviations by prefix.
const MONTHS: [&[&str]; 12] = [
    &["january", "januar", "jänner"],
    &["february", "februar"],
    &["march", "märz", "mrz"],
    &["april"],
    &["may", "mai"],
    &["june", "juni"],
    &["july", "juli"],
    &["august"],
    &["september"],
    &["october", "oktober"],
    &["november"],
    &["december", "dezember"],
];
const RANGE_SIGNS: [&str; 11] = [" to ", " bis ", " - ", "–", "—", "..", "…", "~", "至", "/", "-"];

pub struct Reader<'a> {
    /// By a setting.
    pub set: Option<DateOrder>,
    /// By the file's other dates.
    pub shown: Option<DateOrder>,
    /// Hears of each date that can be read in only one order.
    pub witness: &'a mut dyn FnMut(DateOrder),
}

impl Reader<'_> {
    /// One date, or the first and the last of a range.
    pub fn read(&mut self, text: &str) -> Fallible<Vec<Date>> {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if let Some(date) = self.date(&text) {
            return Ok(vec![date?]);
        }
        let splits = RANGE_SIGNS.iter().flat_map(|sign| text.match_indices(sign)).take(40);
        for (first, last) in splits.map(|(at, sign)| (text[..at].trim(), text[at + sign.len()..].trim())) {
            let Some(last) = self.date(last) else { continue };
            // `02.–04.03.2026` and `28.02.–04.03.2026`
            let short = |last: Date| match parts(first)?[..] {
                [day] => date(&last.year().to_string(), last.month().into(), day),
                [day, month] if first.ends_with('.') => date(&last.year().to_string(), month.parse().ok()?, day),
                _ => None,
            };
            if let Some(first) = self.date(first).or_else(|| short(*last.as_ref().ok()?).map(Ok)) {
                return Ok(vec![first?, last?]);
            }
        }
        Err(not_a_date(&text))
    }

    /// `None` if the text does not even have the three parts of a date.
    fn date(&mut self, text: &str) -> Option<Fallible<Date>> {
        let [a, b, c] = parts(without_time(text))?[..] else { return None };
        let number = |part: &str| part.parse::<i32>().ok();
        let fixed = match (month(a), month(b)) {
            _ if a.len() == 4 && number(a).is_some() => date(a, month(b).or(number(b))?, c),
            (Some(month), None) if c.len() == 4 => date(c, month, b),
            (None, Some(month)) if c.len() == 4 || self.set == Some(DateOrder::Dmy) => date(c, month, a),
            (None, None) => return Some(self.in_digits(text, [a, b, c], number(a)?, number(b)?)),
            _ => None,
        };
        Some(fixed.ok_or_else(|| not_a_date(text)))
    }

    fn in_digits(&mut self, text: &str, [a, b, c]: [&str; 3], first: i32, second: i32) -> Fallible<Date> {
        let by = |order| match order {
            DateOrder::Dmy => date(c, second, a),
            DateOrder::Mdy => date(c, first, b),
            DateOrder::Ymd => date(a, second, c),
        };
        if let Some(order) = self.set {
            return by(order).ok_or_else(|| not_a_date(text).hint("or correct `dates` under [workbook]"));
        }
        let hint = "add dates = \"dmy\", \"mdy\" or \"ymd\" under [workbook] in the layout, the job or lab.toml; or write 2026-03-04";
        if c.len() != 4 {
            return Err(Diagnostic::error(format!("cannot tell the year in {}", quoted(text))).hint(hint));
        }
        match (by(DateOrder::Dmy), by(DateOrder::Mdy)) {
            // Whoever writes dots writes the day first.
            (day_first, _) if text.contains('.') => day_first.ok_or_else(|| not_a_date(text)),
            (Some(one), Some(other)) if one != other => self
                .shown
                .and_then(by)
                .ok_or_else(|| Diagnostic::error(format!("{} could be {one} or {other}", quoted(text))).hint(hint)),
            (Some(date), Some(_)) => Ok(date),
            (day_first, month_first) => {
                let date = day_first.or(month_first).ok_or_else(|| not_a_date(text))?;
                (self.witness)(if day_first.is_some() { DateOrder::Dmy } else { DateOrder::Mdy });
                Ok(date)
            }
        }
    }
}

fn not_a_date(text: &str) -> Diagnostic {
    Diagnostic::error(format!("{} is not a date", quoted(text)))
        .hint("write it as 2026-03-04; a year of two digits needs dates = \"dmy\" under [workbook]")
}

/// Drops a time of day, but never a second date after it.
fn without_time(text: &str) -> &str {
    let start = text.find(':').and_then(|colon| text[..colon].rfind([' ', 'T']));
    start.filter(|start| text.len() - start <= 16).map_or(text, |start| &text[..start])
}

fn parts(text: &str) -> Option<Vec<&str>> {
    let parts: Vec<&str> =
        text.split(|c: char| " ./-,年月日".contains(c)).filter(|part| !part.is_empty()).take(4).collect();
    parts.iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit()) || month(part).is_some()).then_some(parts)
}

fn month(name: &str) -> Option<i32> {
    let name = name.to_lowercase();
    let index = MONTHS.iter().position(|names| name.len() >= 3 && names.iter().any(|full| full.starts_with(&name)))?;
    Some(index as i32 + 1)
}

fn date(year: &str, month: i32, day: &str) -> Option<Date> {
    let year = match (year.len(), year.parse::<i16>().ok()?) {
        (2, year) => 2000 + year,
        (4, year) => year,
        _ => return None,
    };
    Date::new(year, month.try_into().ok()?, day.parse().ok()?).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, set: Option<DateOrder>) -> Result<String, String> {
        let dates = Reader { set, shown: None, witness: &mut |_| () }.read(text).map_err(|error| error.message)?;
        Ok(dates.iter().map(Date::to_string).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn common_forms_are_read() {
        for text in [
            "2026-03-04",
            "2026/3/4",
            "04.03.2026",
            "4 March 2026",
            "Mar 4, 2026",
            "4. März 2026",
            "2026年3月4日",
            "2026-03-04T10:00:00",
        ] {
            assert_eq!(read(text, None).unwrap(), "2026-03-04", "{text}");
        }
        for text in [
            "2026-03-02 to 2026-03-04",
            "02.03.2026-04.03.2026",
            "02.–04.03.2026",
            "2026-03-02/2026-03-04",
            "2 - 4 March 2026",
        ] {
            assert_eq!(read(text, None).unwrap(), "2026-03-02 2026-03-04", "{text}");
        }
        assert_eq!(read("03/04/26", Some(DateOrder::Mdy)).unwrap(), "2026-03-04");
    }

    #[test]
    fn nothing_is_guessed() {
        assert_eq!(read("03/04/2026", None).unwrap_err(), "`03/04/2026` could be 2026-04-03 or 2026-03-04");
        assert_eq!(read("04.03.26", None).unwrap_err(), "cannot tell the year in `04.03.26`");
        assert_eq!(read("30.02.2026", None).unwrap_err(), "`30.02.2026` is not a date");
    }
}
