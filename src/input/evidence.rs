//! What a file shows about its locale.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::job::{DateOrder, DecimalMark};
use crate::number::Named;

pub const NAME_THE_MARK: &str = "add decimal = \",\" or \".\" under [workbook] in the layout, the job or lab.toml";

/// What each file's unambiguous numbers and dates show about its locale.
#[derive(Clone, Default)]
pub struct Evidence {
    pub marks: HashMap<Arc<str>, Marks>,
    pub orders: HashMap<Arc<str>, BTreeSet<DateOrder>>,
}

/// What was seen, if it was always the same.
pub fn only<T: Copy + Ord>(seen: &BTreeSet<T>) -> Option<T> {
    seen.first().copied().filter(|_| seen.len() == 1)
}

/// What one file shows about its decimal mark.
#[derive(Clone, Default)]
pub struct Marks {
    /// The first cell that shows each mark.
    first: BTreeMap<DecimalMark, Location>,
    /// A second cell shows the same mark, so it is no slip of a finger.
    is_repeated: bool,
    /// A number such as `1.002,07` shows that thousands are marked.
    pub has_thousands: bool,
    /// Commas separate the fields and stand in no number, so a point is the decimal mark.
    pub is_comma_separated: bool,
}

/// A numeral such as `1.002`, and what it was taken for.
pub struct Ambiguous {
    pub typed: String,
    pub taken: String,
    pub other: String,
}

impl Ambiguous {
    fn is_taken_as_thousands(&self) -> bool {
        !self.taken.contains('.')
    }

    fn warning(&self, reason: &str) -> Diagnostic {
        let (typed, Self { taken, other, .. }) = (quoted(&self.typed), self);
        Diagnostic::warning(format!("{typed} is read as {taken} and not as {other}, {reason}"))
    }
}

impl Marks {
    pub fn witness(&mut self, mark: DecimalMark, at: &Location) {
        self.is_repeated |= self.first.entry(mark).or_insert_with(|| at.clone()) != at;
    }

    /// The mark, if everything in the file agrees on it.
    pub fn shown(&self) -> Option<DecimalMark> {
        let of_separator = self.is_comma_separated.then_some(DecimalMark::Point);
        only(&self.first.keys().copied().chain(of_separator).collect())
    }

    /// Where the file has both marks, says where.
    pub fn contradiction(&self) -> Option<String> {
        let (point, comma) = (self.first.get(&DecimalMark::Point)?, self.first.get(&DecimalMark::Comma)?);
        Some(format!("the file has a decimal point at {} and a decimal comma at {}", point.short(), comma.short()))
    }

    /// Whether what is [`shown`](Self::shown) is enough for this reading: an error or a warning if not.
    pub fn weigh(&self, numeral: &Ambiguous) -> Fallible<Option<Diagnostic>> {
        let Some((mark, at)) = self.first.first_key_value() else { return Ok(None) };
        if self.is_comma_separated || self.has_thousands {
            return Ok(None);
        }
        let lone = format!("only {} shows the decimal mark `{}`", at.short(), mark.name());
        let reason = match (numeral.is_taken_as_thousands(), self.is_repeated) {
            (false, true) => return Ok(None),
            (false, false) => format!("but {lone}"),
            (true, true) => "but no number shows that this file marks thousands".into(),
            (true, false) => {
                let Ambiguous { typed, taken, other } = numeral;
                return Err(Diagnostic::error(format!("{} could be {other} or {taken}", quoted(typed)))
                    .hint(format!("{lone}; correct it if that is a slip"))
                    .hint(NAME_THE_MARK));
            }
        };
        Ok(Some(numeral.warning(&reason).hint(NAME_THE_MARK)))
    }

    /// A lab's `decimal = ","` may meet an instrument's file that has decimal points.
    pub fn against_setting(&self, numeral: &Ambiguous) -> Option<Diagnostic> {
        (self.is_comma_separated && numeral.is_taken_as_thousands()).then(|| {
            numeral
                .warning("although commas separate this file's fields")
                .hint("if the file has decimal points, add decimal = \".\" under [workbook] in its job or layout")
        })
    }
}
