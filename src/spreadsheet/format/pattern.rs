//! A section that shows a number: its digits, and the text around them.

use super::code::{Token, literals};
use crate::number::{Decimal, Interval, Mode, Real};

/// Excel shows no more decimals than this.
const MAX_DECIMALS: usize = 30;
const MAX_DENOMINATOR_DIGITS: usize = 3;

#[derive(Clone, Debug, Default)]
pub struct Pattern {
    pub prefix: String,
    pub suffix: String,
    /// The cell holds a fraction and shows it times 100.
    pub percent: bool,
    /// Commas after the digits: each divides by 1000.
    pub thousands: i32,
    /// Text stands among the digits, as in `123-4567`.
    pub is_mask: bool,
    /// Digits and literals before and after the decimal mark.
    whole: Vec<Token>,
    decimals: Vec<Token>,
    notation: Notation,
}

#[derive(Clone, Debug, Default)]
enum Notation {
    #[default]
    General,
    Fixed,
    Scientific {
        letter: char,
        sign: char,
        width: usize,
    },
    Fraction(Denominator),
}

#[derive(Clone, Copy, Debug)]
enum Denominator {
    Fixed(u32),
    UpTo(u32),
}

fn count_digits(tokens: &[Token]) -> i32 {
    tokens.iter().filter(|token| token.is_digit()).count() as i32
}

/// To the nearest, with ties away from zero, as a spreadsheet shows a number. No zeros are added.
pub fn rounded(number: &Decimal, place: i32) -> Decimal {
    if number.place() >= place {
        return number.clone();
    }
    Interval::at(place).round(&Real::from(&number.to_rational()), Mode::HalfAway).decimal().clone()
}

impl Pattern {
    pub fn parse(tokens: &[Token]) -> Option<Self> {
        let is_number = |token: &Token| matches!(token, Token::Digit(_) | Token::General | Token::Text);
        let mut start = tokens.iter().position(is_number)?;
        let mut end = tokens.iter().rposition(is_number)? + 1;
        if tokens[start].is_digit() {
            start -= usize::from(tokens[..start].ends_with(&[Token::Point]));
            // The digits of a fixed denominator, a last decimal mark, and scaling commas.
            let is_tail = |token: &&Token| matches!(token, Token::Point | Token::Comma);
            let is_denominator = |token: &&Token| matches!(token, Token::Slash | Token::Literal('1'..='9'));
            if tokens[start..].windows(2).any(|pair| matches!(pair, [Token::Slash, Token::Literal('1'..='9')])) {
                end += tokens[end..].iter().take_while(is_denominator).count();
            }
            end += tokens[end..].iter().take_while(is_tail).count();
        }
        let (before, digits, after) = (&tokens[..start], &tokens[start..end], &tokens[end..]);
        let percents = tokens.iter().filter(|token| **token == Token::Percent).count();
        let is_stray = |token: &Token| token.literal().is_none() || *token == Token::Comma;
        if percents > 1 || before.iter().chain(after).any(is_stray) {
            return None;
        }
        let mut pattern =
            Self { prefix: literals(before), suffix: literals(after), percent: percents == 1, ..Self::default() };
        match digits {
            [Token::General | Token::Text] => {}
            _ if digits.contains(&Token::Slash) => pattern.read_fraction(digits)?,
            _ => pattern.read_decimal(digits)?,
        }
        let is_text = |token: &Token| token.literal().is_some_and(|c| !c.is_whitespace() && !"'’".contains(c));
        pattern.is_mask = pattern.whole.iter().chain(&pattern.decimals).any(is_text);
        Some(pattern)
    }

    fn read_decimal(&mut self, mut tokens: &[Token]) -> Option<()> {
        self.notation = Notation::Fixed;
        if let Some(index) = tokens.iter().position(|token| matches!(token, Token::Exponent(..)))
            && let [Token::Exponent(letter, sign), exponent @ ..] = &tokens[index..]
        {
            if exponent.is_empty() || !exponent.iter().all(Token::is_digit) {
                return None;
            }
            self.notation = Notation::Scientific { letter: *letter, sign: *sign, width: exponent.len() };
            tokens = &tokens[..index];
        }
        let mut is_past_point = false;
        for (index, token) in tokens.iter().enumerate() {
            match token {
                Token::Point if !is_past_point => is_past_point = true,
                Token::Comma => match tokens[index..].iter().find(|next| **next != Token::Comma) {
                    None | Some(Token::Point) => self.thousands += 1,
                    // Which mark groups the digits depends on the computer, so none is written.
                    Some(Token::Digit(_)) => {}
                    Some(_) => return None,
                },
                Token::Digit(_) | Token::Literal(_) | Token::Letter(_) if is_past_point => self.decimals.push(*token),
                Token::Digit(_) | Token::Literal(_) | Token::Letter(_) => self.whole.push(*token),
                _ => return None,
            }
        }
        (self.thousands <= 6 && count_digits(&self.decimals) as usize <= MAX_DECIMALS).then_some(())
    }

    fn read_fraction(&mut self, tokens: &[Token]) -> Option<()> {
        let slash = tokens.iter().position(|token| *token == Token::Slash)?;
        let (above, below) = (&tokens[..slash], &tokens[slash + 1..]);
        let numerator = above.iter().rev().take_while(|token| token.is_digit()).count();
        self.whole = match &above[..above.len() - numerator] {
            _ if numerator == 0 => return None,
            [] => Vec::new(),
            [whole @ .., Token::Literal(' ')] if whole.iter().all(Token::is_digit) => whole.to_vec(),
            _ => return None,
        };
        let denominator = if below.iter().all(Token::is_digit) {
            let is_short = (1..=MAX_DENOMINATOR_DIGITS).contains(&below.len());
            is_short.then(|| Denominator::UpTo(10u32.pow(below.len() as u32) - 1))?
        } else {
            let digit = |token: &Token| if *token == Token::Digit('0') { Some('0') } else { token.literal() };
            let digits: String = below.iter().map(digit).collect::<Option<_>>()?;
            Denominator::Fixed(digits.parse().ok().filter(|fixed| *fixed > 0)?)
        };
        self.notation = Notation::Fraction(denominator);
        Some(())
    }

    pub fn is_general(&self) -> bool {
        matches!(self.notation, Notation::General)
    }

    /// The power of ten from the stored number to the one shown.
    pub fn shift(&self) -> i32 {
        2 * i32::from(self.percent) - 3 * self.thousands
    }

    /// The exponent that `number` is shown with. `##0.0E+0` takes multiples of three.
    fn exponent(&self, number: &Decimal) -> i32 {
        match (&self.notation, count_digits(&self.whole)) {
            (Notation::Scientific { .. }, _) if number.is_zero() => 0,
            (Notation::Scientific { .. }, 0) => number.magnitude() + 1,
            (Notation::Scientific { .. }, step) => number.magnitude().div_euclid(step) * step,
            _ => 0,
        }
    }

    /// The place down to which `number` is filled up with zeros.
    pub fn padded_place(&self, number: &Decimal) -> i32 {
        let last_zero = self.decimals.iter().rposition(|token| *token == Token::Digit('0'));
        self.exponent(number) - last_zero.map_or(0, |last| count_digits(&self.decimals[..=last]))
    }

    /// What stands between prefix and suffix for a number that is not negative, and whether that is a zero.
    pub fn digits(&self, size: &Decimal) -> (String, bool) {
        let place = -count_digits(&self.decimals);
        match self.notation {
            Notation::General => (size.plain(), size.is_zero()),
            Notation::Fixed => {
                let shown = rounded(size, place);
                (self.fill(&shown), shown.is_zero())
            }
            Notation::Scientific { letter, sign, width } => {
                // Rounding may carry into the exponent.
                let shown = rounded(size, self.exponent(size) + place);
                let exponent = self.exponent(&shown);
                let sign = match (exponent < 0, sign) {
                    (true, _) => "-",
                    (false, '+') => "+",
                    (false, _) => "",
                };
                let significand = self.fill(&shown.shifted(-exponent));
                (format!("{significand}{letter}{sign}{:0width$}", exponent.abs()), shown.is_zero())
            }
            Notation::Fraction(denominator) => self.fraction(size.to_f64(), denominator),
        }
    }

    /// Puts the digits of a rounded number into the placeholders.
    fn fill(&self, number: &Decimal) -> String {
        let plain = number.trimmed().plain();
        let (whole, decimals) = plain.split_once('.').unwrap_or((&plain, ""));
        let slot = |token: &Token, digits: &mut dyn Iterator<Item = char>| match token {
            Token::Digit(kind) => digits.next().or((*kind == '0').then_some('0')),
            other => other.literal(),
        };
        let mut digits = whole.trim_start_matches('0').chars().rev();
        let mut reversed: Vec<char> = self.whole.iter().rev().filter_map(|token| slot(token, &mut digits)).collect();
        reversed.extend(digits);
        let whole: String = reversed.iter().rev().collect();
        let mut digits = decimals.chars();
        let decimals: String = self.decimals.iter().filter_map(|token| slot(token, &mut digits)).collect();
        if decimals.trim().is_empty() { whole } else { format!("{whole}.{decimals}") }
    }

    fn fraction(&self, size: f64, denominator: Denominator) -> (String, bool) {
        let has_whole = !self.whole.is_empty();
        let (whole, part) = if has_whole { (size.trunc(), size.fract()) } else { (0.0, size) };
        let miss = |below: &f64| ((part * below).round() / below - part).abs();
        let below = match denominator {
            Denominator::Fixed(fixed) => f64::from(fixed),
            Denominator::UpTo(most) => {
                (1..=most).map(f64::from).min_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap_or(1.0)
            }
        };
        let above = (part * below).round();
        let text = if has_whole && (above == 0.0 || above == below) {
            format!("{}", whole + above / below)
        } else if whole == 0.0 && !self.whole.contains(&Token::Digit('0')) {
            format!("{above}/{below}")
        } else {
            format!("{whole} {above}/{below}")
        };
        (text, whole == 0.0 && above == 0.0)
    }
}
