//! Dates and ranges of dates, written as text.

use jiff::civil::Date;

use super::months;
use crate::diagnostic::{Diagnostic, Fallible, quoted};
use crate::job::DateOrder;

const RANGE_SIGNS: &[&str] = &[
    " to ", " bis ", " au ", " al ", " a ", " até ", " tot ", " t/m ", " till ", " til ", " s/d ", " s.d. ",
    " sampai ", " hingga ", " - ", "–", "—", "..", "…", "~", "至", "/", "-",
];
/// Words that say nothing, as in `du 2 au 4 mars` and `4 de marzo de 2026`.
const FILLERS: &[&str] = &["of", "from", "vom", "zum", "du", "le", "de", "del", "dal", "van", "den"];
const ORDINALS: &[&str] = &["st", "nd", "rd", "th", "er", "º", "°"];

pub struct Reader<'a> {
    /// By a setting.
    pub set: Option<DateOrder>,
    /// By the file's other dates.
    pub shown: Option<DateOrder>,
    /// The lab's own names of the months, if it has any.
    pub months: &'a [String],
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
            if let Some(range) = self.days_after_month(first, last) {
                return Ok(range);
            }
            let Some(last) = self.date(last) else { continue };
            if let Some(first) = self.date(first).or_else(|| self.shortened(first, *last.as_ref().ok()?).map(Ok)) {
                return Ok(vec![first?, last?]);
            }
        }
        Err(self.unreadable(&text))
    }

    /// The start of `02.–04.03.2026`, `28.02.–04.03.2026` or `28 February – 4 March 2026`.
    fn shortened(&self, first: &str, last: Date) -> Option<Date> {
        let year = last.year().to_string();
        match self.parts(first)?[..] {
            [day] => date(&year, last.month().into(), day),
            [a, b] => match (self.month(a), self.month(b)) {
                (Some(month), None) => date(&year, month, b),
                (None, Some(month)) => date(&year, month, a),
                _ if first.ends_with('.') => date(&year, b.parse().ok()?, a),
                _ => None,
            },
            _ => None,
        }
    }

    /// `March 2 – 4, 2026`
    fn days_after_month(&self, first: &str, last: &str) -> Option<Vec<Date>> {
        let ([name, from], [to, year]) = (self.parts(first)?.try_into().ok()?, self.parts(last)?.try_into().ok()?);
        let month = self.month(name).filter(|_| str::len(year) == 4)?;
        Some(vec![date(year, month, from)?, date(year, month, to)?])
    }

    fn month(&self, word: &str) -> Option<i32> {
        months::number(word, self.months)
    }

    /// `None` unless all are numbers or months.
    fn parts<'t>(&self, text: &'t str) -> Option<Vec<&'t str>> {
        let parts: Vec<&str> = words(text).take(4).collect();
        parts.iter().all(|part| is_number(part) || self.month(part).is_some()).then_some(parts)
    }

    fn unreadable(&self, text: &str) -> Diagnostic {
        let is_sign = |word: &str| RANGE_SIGNS.iter().any(|sign| sign.trim() == word);
        let is_unknown =
            |word: &&str| word.chars().all(char::is_alphabetic) && !is_sign(word) && self.month(word).is_none();
        match words(text).find(is_unknown).filter(|_| words(text).any(is_number)) {
            Some(word) => Diagnostic::error(format!("{} is not a date", quoted(text))).hint(format!(
                "{} is not known as a month; write 2026-03-04, or list the twelve `months` under [workbook]",
                quoted(word)
            )),
            None => not_a_date(text),
        }
    }

    /// `None` if the text does not even have the three parts of a date.
    fn date(&mut self, text: &str) -> Option<Fallible<Date>> {
        let [a, b, c] = self.parts(without_time(text))?[..] else { return None };
        let number = |part: &str| part.parse::<i32>().ok();
        let fixed = match (self.month(a), self.month(b)) {
            _ if a.len() == 4 && number(a).is_some() => date(a, self.month(b).or(number(b))?, c),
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

fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Without fillers, and with `1er` as `1`.
fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| " ./-,年月日".contains(c))
        .filter(|word| !word.is_empty() && !FILLERS.contains(&word.to_lowercase().as_str()))
        .map(|word| ORDINALS.iter().filter_map(|end| word.strip_suffix(end)).find(|day| is_number(day)).unwrap_or(word))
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
        let dates =
            Reader { set, shown: None, months: &[], witness: &mut |_| () }.read(text).map_err(|error| error.message)?;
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
            "4 de marzo de 2026",
            "4 de março de 2026",
            "le 4 mars 2026",
            "4 mrt. 2026",
            "4 Maret 2026",
            "March 4th, 2026",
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
            "2 March - 4 March 2026",
            "March 2-4, 2026",
            "02.03.2026 - 04.03.2026",
            "02.-04.03.2026",
            "2. bis 4. März 2026",
            "du 2 au 4 mars 2026",
            "2 s/d 4 Maret 2026",
        ] {
            assert_eq!(read(text, None).unwrap(), "2026-03-02 2026-03-04", "{text}");
        }
        assert_eq!(read("1er août 2026", None).unwrap(), "2026-08-01");
        assert_eq!(read("03/04/26", Some(DateOrder::Mdy)).unwrap(), "2026-03-04");
    }

    #[test]
    fn nothing_is_guessed() {
        assert_eq!(read("03/04/2026", None).unwrap_err(), "`03/04/2026` could be 2026-04-03 or 2026-03-04");
        assert_eq!(read("04.03.26", None).unwrap_err(), "cannot tell the year in `04.03.26`");
        assert_eq!(read("4 jui 2026", None).unwrap_err(), "`4 jui 2026` is not a date");
        assert_eq!(read("30.02.2026", None).unwrap_err(), "`30.02.2026` is not a date");
    }
}
