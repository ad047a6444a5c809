//! What a standard's own certificate says: a table of corrections, or named pieces.

use indexmap::IndexMap;

use crate::number::{Rational, Unit};

#[derive(Debug)]
pub struct Certified {
    pub unit: Unit,
    /// The coverage factor of the uncertainties.
    pub k: Rational,
    /// By rising value, each value once. Empty where there are pieces.
    pub table: Vec<CertifiedValue>,
    /// By [`piece_key`], each with its name as it was written.
    pub pieces: IndexMap<String, (String, CertifiedValue)>,
}

/// A row of the table, or a piece. All is in the standard's unit.
#[derive(Clone, Debug)]
pub struct CertifiedValue {
    /// What the standard shows, or the piece's nominal value.
    pub value: Rational,
    pub correction: Rational,
    pub expanded: Rational,
    pub mpe: Option<Rational>,
}

/// A piece's name as it is compared: `100g` is `100 g`.
pub fn piece_key(name: &str) -> String {
    name.split_whitespace().collect()
}
