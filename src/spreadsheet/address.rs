//! References such as `B7`, `G:K` and `'My sheet'!$D$2:$D$4`.

use crate::diagnostic::{Diagnostic, Fallible, quoted};

pub const ROWS: u32 = 1 << 20;
pub const COLUMNS: u32 = 1 << 14;

/// A rectangle of cells, counted from 0, with both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub top: u32,
    pub left: u32,
    pub bottom: u32,
    pub right: u32,
}

fn column(letters: &str) -> Option<u32> {
    let digit = |number: u32, letter: u8| {
        letter.is_ascii_alphabetic().then(|| number * 26 + u32::from(letter.to_ascii_uppercase() - b'A') + 1)
    };
    letters.bytes().take(4).try_fold(0, digit).filter(|number| (1..=COLUMNS).contains(number)).map(|number| number - 1)
}

fn row(digits: &str) -> Option<u32> {
    digits.parse().ok().filter(|number| (1..=ROWS).contains(number)).map(|number| number - 1)
}

fn cell(text: &str) -> Option<(u32, u32)> {
    let text = text.trim().replace('$', "");
    let (letters, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    Some((row(digits)?, column(letters)?))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    Rows,
    Columns,
}

/// `G:K` or `E` for columns, `12:30` or `4` for rows. `12:` runs to the end.
pub fn span(text: &str, axis: Axis) -> Fallible<(u32, u32)> {
    let columns = axis == Axis::Columns;
    let index = |part: &str| if columns { column(part.trim()) } else { row(part.trim()) };
    let (first, last) = text.split_once(':').unwrap_or((text, text));
    let last = if last.trim().is_empty() { Some(u32::MAX) } else { index(last) };
    index(first).zip(last).filter(|(first, last)| first <= last).ok_or_else(|| {
        let (what, example) = if columns { ("columns", "\"E\" or \"G:K\"") } else { ("rows", "\"4\" or \"12:30\"") };
        Diagnostic::error(format!("{} is not a range of {what}", quoted(text))).hint(format!("write it as {example}"))
    })
}

impl Area {
    /// A cell or a range, and the sheet if the reference names one.
    pub fn with_sheet(reference: &str) -> Fallible<(Option<String>, Self)> {
        let plain = reference.trim().trim_start_matches('=');
        let (sheet, cells) = plain.rsplit_once('!').map_or((None, plain), |(sheet, cells)| (Some(sheet), cells));
        let unquoted = |name: &str| {
            name.strip_prefix('\'')
                .and_then(|name| name.strip_suffix('\''))
                .map_or(name.into(), |name| name.replace("''", "'"))
        };
        let (first, last) = cells.split_once(':').unwrap_or((cells, cells));
        match cell(first).zip(cell(last)) {
            Some(((top, left), (bottom, right))) if top <= bottom && left <= right => {
                Ok((sheet.map(unquoted), Self { top, left, bottom, right }))
            }
            _ => Err(Diagnostic::error(format!("{} is not a cell", quoted(reference)))
                .hint("write it as \"Report!D2\" or \"Report!D2:D4\"")),
        }
    }

    pub fn size(self) -> u64 {
        u64::from(self.bottom - self.top + 1) * u64::from(self.right - self.left + 1)
    }

    pub fn cells(self) -> impl Iterator<Item = (u32, u32)> {
        (self.top..=self.bottom).flat_map(move |row| (self.left..=self.right).map(move |column| (row, column)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::diagnostic::column_letters;

    #[test]
    fn the_sheet_ends_at_xfd1048576() {
        assert_eq!(
            Area::with_sheet("xfd1048576").unwrap().1,
            Area { top: 1_048_575, left: 16_383, bottom: 1_048_575, right: 16_383 }
        );
        assert!(
            ["XFE1", "A1048577", "A0", "1A", "AAAAA1", "B2:A1", ""].iter().all(|text| Area::with_sheet(text).is_err())
        );
    }

    #[test]
    fn a_reference_may_be_copied_from_the_formula_bar() {
        assert_eq!(Area::with_sheet("=$B$3"), Ok((None, Area { top: 2, left: 1, bottom: 2, right: 1 })));
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1333), failure_persistence: None, ..Config::default() })]

        #[test]
        fn a_written_reference_reads_back(sheet in "[a-zä!' ]{1,8}", row in 0..ROWS, column in 0..COLUMNS) {
            let reference = format!("'{}'!${}${}", sheet.replace('\'', "''"), column_letters(column), row + 1);
            prop_assert_eq!(Area::with_sheet(&reference), Ok((Some(sheet), Area { top: row, left: column, bottom: row, right: column })));
        }
    }
}
