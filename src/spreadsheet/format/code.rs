//! A format code such as `[Red][>10]0.0" V";0.00` as sections of tokens (ECMA-376 part 1, 18.8.31).

use std::cmp::Ordering;

/// Excel allows 255 characters.
const MAX_LENGTH: usize = 1000;
const COLOURS: [&str; 8] = ["black", "blue", "cyan", "green", "magenta", "red", "white", "yellow"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// `0`, `#` or `?`.
    Digit(char),
    Point,
    Comma,
    Percent,
    /// `E+` or `e-`.
    Exponent(char, char),
    Slash,
    General,
    /// `@`
    Text,
    /// One of `y`, `m`, `d`, `h` and `s`.
    Date(char),
    AmPm,
    /// A letter outside quotes that may stand for an era or a weekday, or for itself.
    Letter(char),
    Literal(char),
}

impl Token {
    pub fn is_digit(&self) -> bool {
        matches!(self, Self::Digit(_))
    }

    /// What it shows where it has no other meaning.
    pub fn literal(&self) -> Option<char> {
        match self {
            Self::Literal(c) | Self::Letter(c) => Some(*c),
            Self::Point => Some('.'),
            Self::Comma => Some(','),
            Self::Percent => Some('%'),
            Self::Slash => Some('/'),
            _ => None,
        }
    }
}

pub fn literals(tokens: &[Token]) -> String {
    tokens.iter().filter_map(Token::literal).collect()
}

#[derive(Clone, Copy, Debug)]
pub struct Condition {
    /// How a value that meets it compares with the limit.
    orders: &'static [Ordering],
    limit: f64,
}

impl Condition {
    pub const POSITIVE: Self = Self { orders: &[Ordering::Greater], limit: 0.0 };
    pub const NOT_NEGATIVE: Self = Self { orders: &[Ordering::Greater, Ordering::Equal], limit: 0.0 };
    pub const NEGATIVE: Self = Self { orders: &[Ordering::Less], limit: 0.0 };

    fn parse(text: &str) -> Option<Self> {
        use Ordering::{Equal, Greater, Less};
        let (operator, limit) = text.split_at(text.find(|c| !"<=>".contains(c))?);
        let orders: &[Ordering] = match operator {
            "<" => &[Less],
            "<=" => &[Less, Equal],
            "=" => &[Equal],
            ">=" => &[Greater, Equal],
            ">" => &[Greater],
            "<>" => &[Less, Greater],
            _ => return None,
        };
        Some(Self { orders, limit: limit.trim().parse().ok().filter(|limit: &f64| limit.is_finite())? })
    }

    pub fn holds(self, value: f64) -> bool {
        value.partial_cmp(&self.limit).is_some_and(|order| self.orders.contains(&order))
    }

    pub fn takes_only_negatives(self) -> bool {
        self.limit <= 0.0 && !self.holds(0.0) && !self.holds(f64::MAX)
    }

    pub fn takes_all_positives(self) -> bool {
        self.limit <= 0.0 && self.holds(f64::MAX)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Section {
    pub condition: Option<Condition>,
    pub colour: Option<String>,
    /// The number in `[$-409]`: language, calendar and numerals.
    pub locale: Option<u32>,
    pub tokens: Vec<Token>,
}

impl Section {
    /// Takes in what stands in square brackets.
    fn bracket(&mut self, inner: &str) -> Option<()> {
        let lower = inner.to_ascii_lowercase();
        let is_numbered = |word: &str| lower.strip_prefix(word).is_some_and(|number| number.parse::<u8>().is_ok());
        if let Some(currency) = inner.strip_prefix('$') {
            let (symbol, locale) = currency.split_once('-').unwrap_or((currency, ""));
            self.tokens.extend(symbol.chars().map(Token::Literal));
            self.locale = match locale {
                "x-sysdate" | "x-systime" => Some(0xF800),
                _ if locale.starts_with("en-") => Some(0x409),
                _ => u32::from_str_radix(locale, 16).ok(),
            };
        } else if COLOURS.contains(&lower.as_str()) || is_numbered("color") || is_numbered("color ") {
            self.colour = Some(lower);
        } else if !lower.is_empty() && lower.chars().all(|c| "hms".contains(c)) {
            // Elapsed time, which no day stands for.
            self.tokens.extend([Token::Date('h'), Token::Letter('[')]);
        } else if !is_numbered("dbnum") && !is_numbered("natnum") {
            // Those two write the same number in East Asian numerals.
            self.condition = Some(Condition::parse(inner).filter(|_| self.condition.is_none())?);
        }
        Some(())
    }
}

/// `None` if the code is not understood.
pub fn sections(code: &str) -> Option<Vec<Section>> {
    if code.len() > MAX_LENGTH {
        return None;
    }
    let (mut sections, mut section) = (Vec::new(), Section::default());
    let mut rest = code;
    while !rest.is_empty() {
        if let Some((token, after)) = word(rest) {
            section.tokens.push(token);
            rest = after;
            continue;
        }
        match take(&mut rest)? {
            ';' => sections.push(std::mem::take(&mut section)),
            '"' => section.tokens.extend(take_until(&mut rest, '"')?.chars().map(Token::Literal)),
            '[' => section.bracket(take_until(&mut rest, ']')?)?,
            '\\' => section.tokens.push(Token::Literal(take(&mut rest)?)),
            // A space as wide as the next character.
            '_' => section.tokens.push(take(&mut rest).map(|_| Token::Literal(' '))?),
            // The next character fills the cell.
            '*' => drop(take(&mut rest)?),
            c @ ('E' | 'e') if rest.starts_with(['+', '-']) && section.tokens.iter().any(Token::is_digit) => {
                section.tokens.push(Token::Exponent(c, take(&mut rest)?));
            }
            c => section.tokens.push(single(c)),
        }
    }
    sections.push(section);
    (sections.len() <= 4).then_some(sections)
}

fn take(rest: &mut &str) -> Option<char> {
    let c = rest.chars().next()?;
    *rest = &rest[c.len_utf8()..];
    Some(c)
}

fn take_until<'a>(rest: &mut &'a str, end: char) -> Option<&'a str> {
    let (inner, after) = rest.split_once(end)?;
    *rest = after;
    Some(inner)
}

fn word(text: &str) -> Option<(Token, &str)> {
    let general = ["General", "G/通用格式", "G/標準", "G/표준"].map(|word| (word, Token::General));
    general.into_iter().chain([("AM/PM", Token::AmPm)]).find_map(|(word, token)| {
        let (start, rest) = text.split_at_checked(word.len())?;
        start.eq_ignore_ascii_case(word).then_some((token, rest))
    })
}

fn single(c: char) -> Token {
    match c.to_ascii_lowercase() {
        '0' | '#' | '?' => Token::Digit(c),
        '.' => Token::Point,
        ',' => Token::Comma,
        '%' => Token::Percent,
        '/' => Token::Slash,
        '@' => Token::Text,
        part @ ('y' | 'm' | 'd' | 'h' | 's') => Token::Date(part),
        'a'..='z' => Token::Letter(c),
        _ => Token::Literal(c),
    }
}
