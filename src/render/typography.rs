//! Numbers as they stand on the page.

use crate::certificate::{Figure, Outcome, ResultKind};
use crate::number::{Decimal, Mark, Unit, sexagesimal};

pub const THIN_SPACE: char = '\u{202f}';
/// Parts of a number from this length on are grouped in threes (SI brochure, 5.4.4).
const GROUP_FROM: usize = 5;
/// A worked-out number of this magnitude or less takes a power of ten, where no prefix helps.
const TAKES_A_POWER: i32 = -6;

/// A number, split where a column aligns it, with the unit it is then in.
#[derive(Clone, Debug)]
pub struct Numeral {
    /// Sign and whole digits.
    pub head: String,
    /// Decimal mark, decimals and power of ten.
    pub tail: String,
    pub unit: Option<String>,
}

impl Numeral {
    pub fn text(&self) -> String {
        format!("{}{}", self.head, self.tail)
    }

    pub fn with_unit(&self) -> String {
        self.text() + &self.unit.as_deref().map(spaced).unwrap_or_default()
    }

    fn marked(mut self, mark: Option<Mark>) -> Self {
        self.tail.extend(mark.map(|mark| if mark == Mark::Larger { '⁺' } else { '⁻' }));
        self
    }
}

/// The unit with the space that goes before it. Angles take none.
pub fn spaced(unit: &str) -> String {
    if matches!(unit, "°" | "′" | "″") { unit.into() } else { format!("\u{a0}{unit}") }
}

/// How numbers that belong together are written so that none has padding zeros or is buried in leading ones.
#[derive(Clone, Debug)]
pub struct Notation {
    unit: Option<Unit>,
    /// The unit grew by this power of ten.
    shift: i32,
    /// Written as `× 10ⁿ`, where no prefix helps.
    power: i32,
}

impl Notation {
    fn of(numbers: &[&Decimal], unit: Option<&Unit>) -> Self {
        let place = numbers.iter().map(|number| number.place()).max().unwrap_or(0);
        let least = match numbers.iter().max_by_key(|number| number.magnitude()) {
            _ if place > 0 => place,
            Some(largest) if largest.is_tiny() => largest.magnitude() - 2,
            _ => return Self { unit: unit.cloned(), shift: 0, power: 0 },
        };
        let as_percent =
            unit.filter(|unit| unit.text() == "ppm" && (1..=4).contains(&least)).map(|_| (Unit::percent(), 4));
        match as_percent.or_else(|| unit?.with_larger_prefix(least)) {
            Some((unit, shift)) => Self { unit: Some(unit), shift, power: 0 },
            None => Self { unit: unit.cloned(), shift: 0, power: (least + 2).div_euclid(3) * 3 },
        }
    }

    /// Numbers of `from`, under another prefix.
    pub fn in_unit(from: &Unit, unit: Unit) -> Option<Self> {
        Some(Self { shift: unit.shift_to(from)?, unit: Some(unit), power: 0 })
    }

    /// A power of ten, where numbers of this magnitude and last place need one.
    pub fn for_tiny(magnitude: i32, place: i32, unit: &Unit) -> Option<Self> {
        let power = magnitude.max(place + 2).div_euclid(3) * 3;
        (magnitude <= TAKES_A_POWER).then(|| Self { unit: Some(unit.clone()), shift: 0, power })
    }

    pub fn of_result(result: &Outcome) -> Self {
        let numbers: Vec<&Decimal> = [Some(&result.value), result.uncertainty.as_ref()]
            .into_iter()
            .flatten()
            .map(|number| number.decimal())
            .collect();
        Self::of(&numbers, Some(&result.unit))
    }

    /// The zeros that only fill a tolerance of 2000000 Ω up to its unit do not become decimals of 2 MΩ.
    pub fn write_tolerance(&self, tolerance: &Decimal, mark: &str) -> Numeral {
        match self.shift + self.power {
            place @ 1.. if tolerance.place() <= 0 => self.write(&tolerance.trimmed().padded(place), mark),
            _ => self.write(tolerance, mark),
        }
    }

    pub fn write(&self, number: &Decimal, mark: &str) -> Numeral {
        if let Some(angle) = self.unit.as_ref().and_then(|unit| sexagesimal(number, unit)) {
            let angle = angle.replace('-', "−");
            let (head, tail) = angle.split_at(angle.find('.').unwrap_or(angle.trim_end_matches(['′', '″']).len()));
            return Numeral { head: head.into(), tail: tail.replacen('.', mark, 1), unit: None };
        }
        let plain = number.shifted(-self.shift - self.power).plain();
        let (sign, digits) = plain.strip_prefix('-').map_or(("", plain.as_str()), |digits| ("−", digits));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mut tail = if fraction.is_empty() { String::new() } else { format!("{mark}{}", grouped(fraction, 0)) };
        if self.power != 0 {
            tail += &format!("\u{a0}×\u{a0}{}", power_of_ten(self.power));
        }
        let unit = self.unit.as_ref().map(Unit::to_string).filter(|unit| unit != "1");
        Numeral { head: format!("{sign}{}", grouped_whole(whole)), tail, unit }
    }
}

/// `10⁻³`
pub fn power_of_ten(power: i32) -> String {
    let raised = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    format!("10{}", power.to_string().chars().map(raised).collect::<String>())
}

pub fn grouped_whole(digits: &str) -> String {
    grouped(digits, digits.len() % 3)
}

fn grouped(digits: &str, first: usize) -> String {
    let starts_group = |index: usize| digits.len() >= GROUP_FROM && index > 0 && index % 3 == first;
    digits
        .chars()
        .enumerate()
        .flat_map(|(index, digit)| starts_group(index).then_some(THIN_SPACE).into_iter().chain([digit]))
        .collect()
}

/// A number as it was typed, in its own unit.
pub fn typed(number: &Decimal, unit: Option<&Unit>, mark: &str) -> Numeral {
    Notation { unit: unit.cloned(), shift: 0, power: number.scientific_power().unwrap_or(0) }.write(number, mark)
}

pub fn figure(figure: &Figure, mark: &str) -> Numeral {
    let (number, unit) = (&figure.value, figure.unit.as_ref());
    let mut numeral = if figure.calculated {
        let usual = Notation::of(&[number], unit);
        let tiny = unit
            .filter(|_| usual.shift == 0 && !number.is_zero())
            .and_then(|unit| Notation::for_tiny(number.magnitude(), number.place(), unit));
        tiny.unwrap_or(usual).write(number, mark)
    } else {
        typed(number, unit, mark).marked(figure.mark)
    };
    if let Some(bound) = figure.bound {
        numeral.head = format!("{}\u{a0}{}", bound.sign(), numeral.head);
    }
    numeral
}

/// `1.2; 1.3 mV`
pub fn list(figures: &[Figure], mark: &str) -> String {
    let numerals: Vec<_> = figures.iter().map(|own| figure(own, mark)).collect();
    let is_mixed = numerals.iter().any(|numeral| numeral.unit != numerals[0].unit);
    let each = (1..)
        .zip(&numerals)
        .map(|(count, numeral)| if is_mixed || count == numerals.len() { numeral.with_unit() } else { numeral.text() });
    each.collect::<Vec<_>>().join("; ")
}

/// A figure and its uncertainty, in one unit.
pub fn pair(value: &Figure, uncertainty: &Decimal, mark: &str) -> (Numeral, Numeral) {
    let notation = Notation::of(&[&value.value, uncertainty], value.unit.as_ref());
    (notation.write(&value.value, mark), notation.write(uncertainty, mark))
}

/// A coefficient and its uncertainty keep their unit, and share a power of ten where they would start with many zeros.
pub fn coefficient(value: &Figure, uncertainty: &Decimal, mark: &str) -> [Numeral; 2] {
    let numbers = [&value.value, uncertainty];
    let magnitude =
        numbers.iter().filter(|number| !number.is_zero()).map(|number| number.magnitude()).max().unwrap_or(0);
    let is_plain = (-2..=4).contains(&magnitude) && numbers.iter().all(|number| number.place() <= 0);
    let notation = Notation { unit: value.unit.clone(), shift: 0, power: if is_plain { 0 } else { magnitude } };
    numbers.map(|number| notation.write(number, mark))
}

/// A result's value and uncertainty.
pub fn in_one_unit(result: &Outcome, mark: &str) -> (Numeral, Option<Numeral>) {
    let notation = Notation::of_result(result);
    (
        notation.write(result.value.decimal(), mark).marked(result.mark),
        result.uncertainty.as_ref().map(|u| notation.write(u.decimal(), mark)),
    )
}

/// The same as the table prints them: in the notation for `differences`, and U perhaps in a unit of its own.
pub fn result(result: &Outcome, differences: Option<&Notation>, mark: &str) -> (Numeral, Option<Numeral>) {
    let (mut value, mut u) = in_one_unit(result, mark);
    if let Some(notation) = differences {
        u = result.uncertainty.as_ref().map(|u| notation.write(u.decimal(), mark));
        if result.kind != ResultKind::Value {
            value = notation.write(result.value.decimal(), mark).marked(result.mark);
        }
    }
    (value, result.uncertainty_as_printed.as_ref().map(|own| figure(own, mark)).or(u))
}

/// `-20 °C` and `10 to -5` with the true minus. A hyphen within a word stays.
pub fn with_true_minus(text: &str) -> String {
    let is_minus = |index: usize| {
        text[index + 1..].starts_with(|c: char| c.is_ascii_digit())
            && text[..index].chars().next_back().is_none_or(|before| before.is_whitespace() || before == '(')
    };
    text.char_indices().map(|(index, c)| if c == '-' && is_minus(index) { '−' } else { c }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_zero_pads_and_long_numbers_group() {
        for (number, unit, written) in [
            ("27e1", "N", "0,27 kN"),
            ("13e1", "N·m", "0,13 kN·m"),
            ("13e1", "µΩ/Ω", "0,13 mΩ/Ω"),
            ("4e1", "cm", "0,4 m"),
            ("4e1", "N·cm", "0,4 N·m"),
            ("27e1", "psi", "0,27 × 10³ psi"),
            ("13e1", "ppm", "0,013 %"),
            ("4.7123e-15", "F", "4,7123 fF"),
            ("-12345.67891", "1", "−12_345,678_91"),
            ("1234.5678", "g", "1234,5678 g"),
        ] {
            let number = Figure::calculated(Decimal::parse(number).unwrap(), Some(&Unit::new(unit)));
            assert_eq!(figure(&number, ",").with_unit().replace('\u{a0}', " ").replace(THIN_SPACE, "_"), written);
        }
    }
}
