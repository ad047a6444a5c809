//! What formulas take from the certificates of a job's standards: interpolated in a table, or summed over pieces.

use crate::diagnostic::{Diagnostic, Fallible, Located, quoted};
use crate::evaluate::readings::shown;
use crate::formula::{Enquiry, Known, Meaning, Property, Value};
use crate::job::{Certified, CertifiedValue, Point, Standard, piece_key};
use crate::number::{Named, Rational, Unit};

/// A standard that has a table or pieces.
#[derive(Clone, Copy)]
struct Source<'a> {
    /// Its id, or else its name.
    label: &'a str,
    certified: &'a Certified,
}

pub struct Standards<'a>(Vec<Source<'a>>);

/// A value, and how it came about.
pub type Answer = (Value, String);

impl<'a> Standards<'a> {
    pub fn new(standards: &'a [Standard]) -> Self {
        let source = |standard: &'a Standard| {
            let label = standard.id.as_ref().unwrap_or(&standard.name).get("");
            Some(Source { label, certified: standard.certified.as_deref()? })
        };
        Self(standards.iter().filter_map(source).collect())
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// All, or those with this id.
    fn named(&self, id: Option<&str>) -> Fallible<Vec<Source<'a>>> {
        let is_meant = |source: &&Source| id.is_none_or(|id| source.label == id);
        let found: Vec<Source> = self.0.iter().filter(is_meant).copied().collect();
        match id.filter(|_| found.is_empty()) {
            Some(id) => Err(Diagnostic::error(format!(
                "the formula names {}, and the job has no such standard with `points` or `pieces`",
                quoted(id)
            ))
            .suggest(id, self.0.iter().map(|source| source.label))
            .hint("list it under `standards`")),
            None => Ok(found),
        }
    }

    pub fn interpolate(&self, enquiry: &Enquiry, x: &Value) -> Fallible<Answer> {
        if x.known != Known::Exactly {
            return Ok((Value::unknown(), String::new()));
        }
        if x.is_absent() {
            return Ok((Value::absent(), String::new()));
        }
        let source = self.table_for(x, enquiry.id.as_deref())?;
        let unit = &source.certified.unit;
        let own = x.unit().unwrap_or_else(|| unit.clone());
        let (mut numbers, mut lines) = (Vec::new(), Vec::new());
        for number in x.numbers_in(&own, Meaning::Value)? {
            let at = own.convert(&number, unit)?;
            let found = source.at(&at, enquiry.property)?;
            lines.push(format!("{} {} at {} {unit}", shown(&found), unit.of_difference(), shown(&at)));
            numbers.push(found);
        }
        let mut value = Value::list(&numbers, unit, Meaning::Difference);
        value.is_list = x.is_list;
        Ok((value, format!("{}, from the table of {}", lines.join(", "), source.label)))
    }

    fn table_for(&self, x: &Value, id: Option<&str>) -> Fallible<Source<'a>> {
        let mut tables = self.named(id)?;
        tables.retain(|source| !source.certified.table.is_empty() && x.fits(&source.certified.unit));
        let unit = x.unit().map_or_else(|| x.dimension().to_string(), |unit| unit.to_string());
        match tables[..] {
            [only] => Ok(only),
            [] => Err(Diagnostic::error(format!(
                "the formula needs a standard with `points` in a unit like `{unit}`, and finds none"
            ))
            .hint("list it under `standards`; a number takes its unit in brackets, as in 20[°C]")),
            [first, second, ..] => Err(Diagnostic::error(format!(
                "the formula could mean the table of {} or of {}",
                quoted(first.label),
                quoted(second.label)
            ))
            .hint(format!("name one, as in correction(reference, '{}')", first.label))),
        }
    }

    /// A piece that no standard has is an error, even where no formula asks for it.
    pub fn check_pieces(&self, point: &Point) -> Fallible<()> {
        let Some(pieces) = &point.pieces else { return Ok(()) };
        pieces.iter().try_for_each(|name| holders(&self.0, name, pieces).map(drop))
    }

    /// Uncertainties too add linearly, since pieces that were calibrated together are correlated.
    pub fn sum(&self, enquiry: &Enquiry, point: &Point) -> Fallible<Answer> {
        let pieces = point.pieces.as_ref().ok_or_else(|| {
            Diagnostic::error("the formula uses `pieces`, and the point has none")
                .hint("name them as pieces = [\"100 g\", \"20 g\"], or give the point this value itself")
        })?;
        let mut sets = self.named(enquiry.id.as_deref())?;
        sets.retain(|source| !source.certified.pieces.is_empty());
        let found = pieces.iter().map(|name| piece(&sets, name, pieces)).collect::<Fallible<Vec<_>>>()?;
        let first = found.first().map(|(source, _)| source).or(sets.first());
        let unit: &Unit = &first.ok_or_else(|| no_set(pieces))?.certified.unit;
        let (mut total, mut parts) = (Rational::ZERO, Vec::new());
        for (name, (source, row)) in pieces.iter().zip(&found) {
            let own =
                source.property(row, enquiry.property).map_err(|error| error.hint(format!("add it to {name}")))?;
            let number = own * source.certified.unit.factor_to(unit).map_err(|e| e.at_key(&pieces.at, "pieces"))?;
            parts.push(format!("{} {unit} ({name} of {})", shown(&number), source.label));
            total += number;
        }
        let sum = if parts.is_empty() { "no pieces".into() } else { parts.join(" + ") };
        let meaning = if enquiry.property == Property::Nominal { Meaning::Value } else { Meaning::Difference };
        Ok((Value::new(&total, unit, meaning), format!("{sum} = {} {unit}", shown(&total))))
    }
}

impl Source<'_> {
    fn property(self, row: &CertifiedValue, property: Property) -> Fallible<Rational> {
        let number = match property {
            Property::Nominal => Some(row.value.clone()),
            Property::Correction => Some(row.correction.clone()),
            Property::ExpandedUncertainty => Some(row.expanded.clone()),
            Property::StandardUncertainty => Some(&row.expanded / &self.certified.k),
            Property::Mpe => row.mpe.clone(),
        };
        number.ok_or_else(|| {
            Diagnostic::error(format!("the formula needs an `{}` that {} lacks", property.name(), quoted(self.label)))
        })
    }

    /// On the straight line between the two nearest rows. The table is not empty.
    fn at(self, x: &Rational, property: Property) -> Fallible<Rational> {
        let Certified { table, unit, .. } = self.certified;
        let (below, from) = table.split_at(table.partition_point(|row| row.value < *x));
        match (below.last(), from.first()) {
            (_, Some(row)) if row.value == *x => self.property(row, property),
            (Some(lower), Some(upper)) => {
                let (start, end) = (self.property(lower, property)?, self.property(upper, property)?);
                Ok((end - &start) * (x - &lower.value) / (&upper.value - &lower.value) + start)
            }
            _ => Err(Diagnostic::error(format!(
                "the formula asks for {} {unit}, outside the table of {}, which runs from {} to {} {unit}",
                shown(x),
                quoted(self.label),
                shown(&table[0].value),
                shown(&table[table.len() - 1].value),
            ))
            .hint("nothing is extrapolated; use a standard that was calibrated there")),
        }
    }
}

type Held<'a> = (Source<'a>, &'a CertifiedValue);

fn no_set(pieces: &Located<Vec<String>>) -> Diagnostic {
    Diagnostic::error("the point has `pieces`, and no standard that could be meant has any")
        .at_key(&pieces.at, "pieces")
        .hint("list the set under `standards`")
}

/// The standards that have a piece of this name: at least one.
fn holders<'a>(sources: &[Source<'a>], name: &str, pieces: &Located<Vec<String>>) -> Fallible<Vec<Held<'a>>> {
    let key = piece_key(name);
    let held = |source: &Source<'a>| source.certified.pieces.get(&key).map(|(_, row)| (*source, row));
    let found: Vec<Held> = sources.iter().filter_map(held).collect();
    if !found.is_empty() {
        return Ok(found);
    }
    let all = sources.iter().flat_map(|source| source.certified.pieces.values());
    let known: Vec<&str> = all.map(|(name, _)| name.as_str()).collect();
    if known.is_empty() {
        return Err(no_set(pieces));
    }
    Err(Diagnostic::error(format!("unknown piece {}", quoted(name))).at_key(&pieces.at, "pieces").suggest(name, known))
}

fn piece<'a>(sources: &[Source<'a>], name: &str, pieces: &Located<Vec<String>>) -> Fallible<Held<'a>> {
    let found = holders(sources, name, pieces)?;
    if let [(first, _), (second, _), ..] = found[..] {
        let (first, second) = (first.label, second.label);
        return Err(Diagnostic::error(format!(
            "both {} and {} have a piece {}",
            quoted(first),
            quoted(second),
            quoted(name)
        ))
        .at_key(&pieces.at, "pieces")
        .hint(format!("give the pieces different names, or name the set, as in nominal(pieces, '{first}')")));
    }
    Ok(found[0])
}
