//! What a date format shows. Where that depends on the computer's language, it is the date in ISO 8601.

use jiff::civil::{Date, date};

use super::built_in::SYSTEM_DATE;
use super::code::{Section, Token};

const ENGLISH: u32 = 0x09;

/// `None` for the whole date in ISO 8601. `time` is the part of the day that has passed.
pub fn shown(code: &str, section: &Section, day: Date, time: f64) -> Option<String> {
    let tokens = &section.tokens;
    let has_run = |part: char| tokens.windows(3).any(|run| run == [Token::Date(part); 3]);
    let has = |part: char| tokens.contains(&Token::Date(part));
    // Above 0xFFFF a calendar or numerals are chosen, and from 0xF400 the computer's own format.
    let is_foreign = section.locale.is_some_and(|locale| locale >= 0xF400);
    if code == SYSTEM_DATE || is_foreign {
        return None;
    }
    let has_names = (has_run('m') || has_run('d')) && section.locale.is_none_or(|locale| locale & 0x3FF != ENGLISH);
    if has_names || tokens.iter().any(|token| matches!(token, Token::Letter(_))) {
        return (has('y') && has('m') && !has('d')).then(|| day.strftime("%Y-%m").to_string());
    }
    // ssfmt is right on dates, but not on all that may stand around them, so it gets a plain code.
    let plain = |token: &Token| match token {
        Token::Date(c) | Token::Digit(c) => Some(c.to_string()),
        Token::AmPm => Some("AM/PM".into()),
        Token::Point => Some(".".into()),
        other => other.literal().filter(|c| *c != '"').map(|c| format!("\"{c}\"")),
    };
    let format = ssfmt::NumberFormat::parse(&tokens.iter().map(plain).collect::<Option<String>>()?).ok()?;
    let serial = f64::from(day.since(date(1899, 12, 30)).ok()?.get_days()) + time;
    format.try_format(serial, &ssfmt::FormatOptions::default()).ok()
}

/// Digits belong in a date only as parts of a second.
pub fn is_sound(tokens: &[Token]) -> bool {
    let is_decimals = |before: &[Token]| {
        let zeros = before.iter().rev().take_while(|token| **token == Token::Digit('0')).count();
        zeros < 3 && before[..before.len() - zeros].ends_with(&[Token::Date('s'), Token::Point])
    };
    tokens.iter().enumerate().all(|(index, token)| match token {
        Token::Digit(digit) => *digit == '0' && is_decimals(&tokens[..index]),
        Token::General | Token::Text | Token::Exponent(..) => false,
        _ => true,
    })
}
