//! One point of a certificate: what was read, the result, and how it was judged.

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::{Classified, Criterion, Figure, Fitted, Piece, Stated, Text, Verdict};
use crate::formula::Notation;
pub use crate::job::{Compare, Conditions, DecisionRule, Distribution, ReadingKey, RelativeTo, ResultKind};
use crate::number::{Bound, Decimal, Digits, Interval, Mark, Mode, Named, Rational, Rounded, Rule, Terms, Unit, named};

named! {
    /// The figures that come before the result, in the order of their columns.
    FigureKey {
        Nominal = "nominal",
        Reference = "reference",
        ReferenceCorrection = "reference_correction",
        Indication = "indication",
        Measured = "measured",
        Rising = "rising",
        Falling = "falling",
        KnownCorrection = "known_correction",
        Hysteresis = "hysteresis",
    }
}

impl FigureKey {
    /// `None` for the lab's own error or correction, which shows only as the result.
    pub fn of(key: ReadingKey) -> Option<Self> {
        match key {
            ReadingKey::Reference => Some(Self::Reference),
            ReadingKey::Nominal => Some(Self::Nominal),
            ReadingKey::Indication => Some(Self::Indication),
            ReadingKey::Measured => Some(Self::Measured),
            ReadingKey::Rising => Some(Self::Rising),
            ReadingKey::Falling => Some(Self::Falling),
            ReadingKey::Error | ReadingKey::Correction => None,
        }
    }
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct Point {
    pub label: Option<Text>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub extra: IndexMap<String, Text>,
    #[serde(flatten)]
    pub figures: IndexMap<FigureKey, Figure>,
    /// Some figure is a mean of readings.
    #[serde(skip)]
    pub has_means: bool,
    /// The error or correction comes from the job's own formula, so the usual definition need not hold.
    #[serde(skip)]
    pub has_own_definition: bool,
    /// The single readings by key, if they are to be printed.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub readings: IndexMap<String, Vec<Figure>>,
    pub weighted: Option<bool>,
    pub scale_constant: Option<Figure>,
    pub model: Option<Model>,
    pub conditions: Option<Conditions>,
    pub statistics: Option<Statistics>,
    pub confidence: Option<Confidence>,
    /// Absent in a plain table, and where a reading is only a bound.
    pub result: Option<Outcome>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub quantities: IndexMap<String, Stated>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub criteria: Vec<Criterion>,
    #[serde(flatten)]
    pub classified: Classified,
    pub fit: Option<Fitted>,
    pub budget: Option<Budget>,
    pub conformity: Option<Conformity>,
    /// The worse of that by its tolerance or limits and those of its criteria.
    pub verdict: Option<Verdict>,
    #[serde(skip)]
    pub verdict_by_limits: Option<Verdict>,
    pub accredited: bool,
    pub provider: Option<Text>,
    #[serde(skip)]
    pub plot: bool,
    /// The steps that `check --explain` shows, each under a short name.
    #[serde(skip)]
    pub steps: Vec<(String, String)>,
}

impl Point {
    /// The key and figure that the result is an error against.
    pub fn base(&self) -> Option<(FigureKey, &Figure)> {
        [FigureKey::Reference, FigureKey::Nominal].into_iter().find_map(|key| Some((key, self.figures.get(&key)?)))
    }

    pub fn has_bound(&self) -> bool {
        let shown = self.quantities.values().filter(|quantity| quantity.show).flat_map(|quantity| &quantity.figures);
        self.figures.values().chain(shown).any(|figure| figure.bound.is_some())
    }

    pub fn has(&self, key: FigureKey) -> bool {
        self.figures.contains_key(&key)
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Model {
    pub formula: String,
    pub inputs: IndexMap<String, Figure>,
    /// Known systematic errors were taken off.
    pub corrected: bool,
    #[serde(skip)]
    pub notation: Notation<Piece>,
    /// One for each of the inputs.
    #[serde(skip)]
    pub legend: IndexMap<String, InputName>,
}

/// What the page calls an input.
#[derive(Clone, Debug, PartialEq)]
pub struct InputName {
    pub symbol: String,
    pub name: Option<Text>,
    pub is_exact: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Statistics {
    pub n: usize,
    pub s: Option<Figure>,
    pub pooled: bool,
}

/// TGL 0-1319, 9.3 and 9.4.
#[derive(Clone, Debug, Serialize)]
pub struct Confidence {
    /// In percent.
    pub probability: Decimal,
    pub t: Decimal,
    pub half_width: Figure,
    pub relative: Option<Figure>,
}

named! {
    /// What the number beside the result is.
    UncertaintyKind {
        /// With a fixed k.
        Expanded = "expanded",
        /// Expanded, with k from Student's t.
        Student = "student",
        /// Expanded, with k from the rectangular terms that dominate.
        Dominant = "dominant",
        /// t s/√n + f.
        ConfidenceSum = "tgl-0-1319",
        WorstCase = "worst-case",
        RootSumSquare = "root-sum-square",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Rounding {
    Rule { rule: Rule, digits: Option<Digits> },
    Interval { interval: Decimal, mode: Mode },
}

#[derive(Clone, Debug, Serialize)]
pub struct Outcome {
    pub value: Rounded,
    pub mark: Option<Mark>,
    pub uncertainty: Option<Rounded>,
    pub unit: Unit,
    /// The lab chose it, so the page keeps it.
    #[serde(skip)]
    pub has_named_unit: bool,
    pub k: Option<Decimal>,
    /// In percent, where stated.
    pub coverage: Option<Decimal>,
    pub dof: Option<String>,
    /// In percent, where k = 2 covers clearly less than 95 % because there are few degrees of freedom.
    pub effective_coverage: Option<Decimal>,
    pub kind: ResultKind,
    pub relative_to: Option<RelativeTo>,
    pub full_scale: Option<Figure>,
    pub span: Option<Figure>,
    pub uncertainty_kind: Option<UncertaintyKind>,
    pub relative_uncertainty: Option<Figure>,
    /// U in the `uncertainty_unit`, as the table prints it.
    pub uncertainty_as_printed: Option<Figure>,
    pub raised_to_cmc: bool,
    pub rounding: Rounding,
}

impl Outcome {
    /// Another value of the same quantity, rounded as this one was.
    pub fn rounded_alike(&self, value: &Rational) -> Decimal {
        let at_place = Interval::at(self.value.decimal().place());
        let (interval, mode) = match &self.rounding {
            Rounding::Rule { rule, .. } => (at_place, rule.value_mode()),
            Rounding::Interval { interval, mode } => (Interval::new(interval).unwrap_or(at_place), *mode),
        };
        interval.round(&value.into(), mode).decimal().clone()
    }

    /// The coverage probability in percent.
    pub fn probability(&self) -> Option<Decimal> {
        self.effective_coverage.clone().or_else(|| self.nominal_probability())
    }

    /// As stated, or about 95 for k = 2.
    pub fn nominal_probability(&self) -> Option<Decimal> {
        let two = self.k.as_ref().is_some_and(|k| k.trimmed() == Decimal::new(2, 0));
        self.coverage.clone().or(two.then(|| Decimal::new(95, 0)))
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Budget {
    pub terms: Vec<BudgetTerm>,
    /// The covariances' share of the variance, in percent.
    pub correlation_share: Option<Decimal>,
    /// The share of a model's second-order terms, in percent.
    pub second_order_share: Option<Decimal>,
    /// The combined standard uncertainty, or the combined error limit.
    pub combined: Figure,
}

/// The repeated readings that a term comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeated {
    Readings(ReadingKey),
    /// Those of the model's input that the term is named after.
    Input,
    /// Several lists that were read together.
    Paired,
}

impl Repeated {
    pub fn name(self) -> &'static str {
        match self {
            Self::Readings(key) => key.name(),
            Self::Input => "inputs",
            Self::Paired => "paired",
        }
    }
}

impl Serialize for Repeated {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct BudgetTerm {
    /// Absent for the term that repeated readings add.
    pub name: Option<Text>,
    pub readings: Option<Repeated>,
    pub distribution: Option<Distribution>,
    pub standard: Figure,
    pub sensitivity: Figure,
    pub contribution: Figure,
    pub dof: String,
    /// In percent.
    pub share: Decimal,
}

#[derive(Clone, Debug, Serialize)]
pub struct Conformity {
    /// The tolerance as the lab wrote it, with every term's unit.
    #[serde(serialize_with = "as_text")]
    pub specification: Option<Terms>,
    /// The tolerance or the limits, where they are a formula.
    #[serde(skip)]
    pub formula: Option<Piece>,
    /// That of the result, which the numbers here are in.
    #[serde(skip)]
    pub unit: Unit,
    /// The tolerance at this point.
    pub tolerance: Option<Decimal>,
    pub lower: Option<Bound>,
    pub upper: Option<Bound>,
    pub decision_rule: DecisionRule,
    /// As a multiple of U, or else as a size.
    pub guard_band: Option<Decimal>,
    pub guard_band_size: Option<Decimal>,
    /// How that size is written, where that is the same at every point.
    #[serde(skip)]
    pub guard_band_text: Option<Piece>,
    pub compare: Compare,
    pub borderline: Option<Borderline>,
    /// What was judged besides the mean.
    pub judged: Option<Singles>,
    /// The one of those whose verdict is worse than the mean's.
    pub decisive: Option<Decisive>,
}

named! {
    Singles {
        Directions = "directions",
        Readings = "readings",
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Decisive {
    pub key: ReadingKey,
    /// Its result, at the place of the point's.
    pub value: Decimal,
}

fn as_text<S: Serializer>(terms: &Option<Terms>, serializer: S) -> Result<S::Ok, S::Error> {
    terms.as_ref().map(Terms::to_string).serialize(serializer)
}

/// What a reader needs where the printed digits alone would mislead.
#[derive(Clone, Debug, Serialize)]
pub struct Borderline {
    /// The verdict from the numbers that did not decide.
    pub other_verdict: Verdict,
    /// With enough digits to show the difference; under `limit-digits`, as compared.
    pub value: Decimal,
    pub uncertainty: Option<Decimal>,
}
