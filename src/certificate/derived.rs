//! What was derived from the readings: quantities, summary values, criteria, classes and fits.

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use super::{Figure, Piece, Text, Verdict};
use crate::formula::Notation;
use crate::number::{Decimal, Unit};

/// A point's quantity, or a series' summary value.
#[derive(Clone, Debug)]
pub struct Stated {
    pub heading: Option<Text>,
    pub symbol: Option<String>,
    pub show: bool,
    /// It was entered, and not worked out by a formula of the job.
    pub is_given: bool,
    pub is_list: bool,
    pub is_temperature_difference: bool,
    /// Never empty, and all in one unit.
    pub figures: Vec<Figure>,
    pub uncertainty: Option<StatedUncertainty>,
}

#[derive(Clone, Debug)]
pub struct StatedUncertainty {
    /// In the value's unit.
    pub expanded: Decimal,
    pub k: Decimal,
    /// In percent, where it is known.
    pub probability: Option<Decimal>,
}

impl Stated {
    /// The value, unless it is a list.
    pub fn single(&self) -> Option<&Figure> {
        self.figures.first().filter(|_| !self.is_list)
    }

    /// What it is called in a sentence.
    pub fn title(&self, name: &str) -> Piece {
        self.heading.as_ref().map_or_else(|| self.symbol.as_deref().unwrap_or(name).into(), Piece::from)
    }
}

impl Serialize for Stated {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Stated", 5)?;
        match self.single() {
            Some(figure) => fields.serialize_field("value", &figure.value)?,
            None => {
                fields.serialize_field("value", &Vec::from_iter(self.figures.iter().map(|figure| &figure.value)))?
            }
        }
        fields.serialize_field("unit", &self.figures[0].unit)?;
        fields.serialize_field("bound", &self.figures[0].bound)?;
        fields.serialize_field("uncertainty", &self.uncertainty.as_ref().map(|u| &u.expanded))?;
        fields.serialize_field("k", &self.uncertainty.as_ref().map(|u| &u.k))?;
        fields.end()
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Criterion {
    pub name: Text,
    #[serde(skip)]
    pub test: Piece,
    /// Absent where a value that it needs was left out, or is a bound that does not decide.
    pub verdict: Option<Verdict>,
}

/// The outcome of a series' `classes`.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Classified {
    /// The best class that is met.
    pub class: Option<Text>,
    /// Some class could be judged. Without a `class`, that says that none is met.
    #[serde(skip)]
    pub is_judged: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Fit {
    #[serde(skip)]
    pub heading: Option<Text>,
    #[serde(skip)]
    pub equation: Piece,
    #[serde(skip)]
    pub notation: Notation<Piece>,
    /// The standard deviation of the residuals, to 15 digits.
    pub s: Decimal,
    #[serde(skip)]
    pub printed_s: Figure,
    pub unit: Unit,
    /// Said of y.
    #[serde(skip)]
    pub is_temperature_difference: bool,
    pub dof: usize,
    pub weighted: bool,
    pub coefficients: Vec<Coefficient>,
    /// What x is called. Without one, points go by their numbers.
    #[serde(skip)]
    pub x: Option<Piece>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub table: Vec<LookedUp>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Coefficient {
    pub symbol: String,
    /// Both to 15 digits.
    pub value: Decimal,
    pub standard_uncertainty: Decimal,
    pub unit: Option<Unit>,
    #[serde(skip)]
    pub is_temperature_difference: bool,
    /// As on the page.
    pub printed: Figure,
    pub printed_uncertainty: Figure,
}

/// A row of a fit's look-up table.
#[derive(Clone, Debug, Serialize)]
pub struct LookedUp {
    pub x: Figure,
    pub fitted: Figure,
    pub standard_uncertainty: Figure,
}

/// A point's part in a fit.
#[derive(Clone, Debug, Serialize)]
pub struct Fitted {
    pub fitted: Figure,
    pub residual: Figure,
    /// Where it is plotted.
    #[serde(skip)]
    pub x: Option<Figure>,
    /// The residual, to enough digits for that.
    #[serde(skip)]
    pub y: Decimal,
}
