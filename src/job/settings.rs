//! How a point is evaluated, judged and shown.

use indexmap::IndexMap;

use super::{Amount, Given, Readings, Size, Text};
use crate::diagnostic::{Located, Location};
use crate::formula::{Formula, FormulaLimits};
use crate::number::{Decimal, Digits, Limits, Mode, Quantity, Rule, Unit, named};

named! {
    ResultKind {
        Error = "error",
        Correction = "correction",
        RelativeError = "relative-error",
        Value = "value",
        Hysteresis = "hysteresis",
    }
}

named! {
    RelativeTo {
        Reference = "reference",
        FullScale = "full-scale",
        Span = "span",
    }
}

named! {
    /// ILAC G8.
    DecisionRule {
        Simple = "simple",
        GuardBand = "guard-band",
        NonBinary = "non-binary",
    }
}

named! {
    /// Which numbers are judged (GB/T 8170, 4.3).
    Compare {
        Exact = "exact",
        Printed = "printed",
        LimitDigits = "limit-digits",
    }
}

named! {
    /// Whether the limits apply to the mean of a point's readings, or to every one.
    Judge {
        Mean = "mean",
        Each = "each",
    }
}

named! {
    Stage {
        AsFound = "as-found",
        AsLeft = "as-left",
    }
}

named! {
    /// TGL 0-1319, 9.5.
    Conditions {
        Repeatability = "repeatability",
        Reproducibility = "reproducibility",
    }
}

named! {
    Distribution {
        Normal = "normal",
        Rectangular = "rectangular" | "uniform",
        Triangular = "triangular",
        UShaped = "u-shaped" | "arcsine",
        Resolution = "resolution",
    }
}

named! {
    /// How error limits add up (TGL 0-1319, 12).
    Combine {
        WorstCase = "worst-case",
        RootSumSquare = "root-sum-square",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum CoverageFactor {
    Fixed(Decimal),
    Student,
    /// From the one or two rectangular terms that dominate (EA-4/02, S9 to S11).
    Dominant,
}

/// Degrees of freedom.
#[derive(Clone, Debug)]
pub enum Freedom {
    Finite(Located<Given<Decimal>>),
    Infinite,
}

#[derive(Clone, Debug)]
pub enum PooledS {
    /// Known from earlier work.
    Given(Size),
    /// Pooled over the points of the series.
    Series,
}

named! {
    /// The keys under which a spread may give its size.
    SizeKey {
        HalfWidth = "half_width",
        Standard = "standard",
        Expanded = "expanded",
        Step = "step",
    }
}

/// A Type B uncertainty as the lab states it.
#[derive(Clone, Debug)]
pub struct Spread {
    pub at: Location,
    pub distribution: Option<Distribution>,
    pub half_width: Option<Size>,
    pub standard: Option<Size>,
    pub expanded: Option<Size>,
    pub step: Option<Size>,
    pub k: Option<Decimal>,
    pub dof: Option<Freedom>,
}

impl Spread {
    /// The sizes given, by key. A valid spread has one.
    pub fn sizes(&self) -> Vec<(SizeKey, &Size)> {
        [
            (SizeKey::HalfWidth, &self.half_width),
            (SizeKey::Standard, &self.standard),
            (SizeKey::Expanded, &self.expanded),
            (SizeKey::Step, &self.step),
        ]
        .into_iter()
        .filter_map(|(key, size)| Some((key, size.as_ref()?)))
        .collect()
    }
}

/// A line of an uncertainty budget.
#[derive(Clone, Debug)]
pub struct Component {
    pub name: Text,
    pub spread: Spread,
    pub sensitivity: Option<Amount>,
}

/// An input quantity of a model.
#[derive(Clone, Debug)]
pub struct Input {
    /// What the page calls it.
    pub name: Option<Text>,
    pub symbol: Option<String>,
    pub value: Option<Readings>,
    pub unit: Option<Unit>,
    pub spread: Spread,
    /// A known systematic error, with its sign.
    pub error: Option<Size>,
    pub limit: Option<Size>,
    pub exact: bool,
}

#[derive(Clone, Debug)]
pub struct Correlation {
    pub at: Location,
    pub between: Vec<String>,
    pub r: Decimal,
}

/// Where a point's uncertainty comes from, besides a model's inputs.
#[derive(Clone, Debug)]
pub enum Source {
    Stated(Size),
    Budget(Located<Vec<Component>>),
    /// The f of u = t s/√n + f (TGL 0-1319, 11).
    SystematicBound(Size),
}

#[derive(Clone, Debug)]
pub enum Specification {
    Tolerance(Size),
    Limits(Located<Limits>),
    FormulaLimits(Located<FormulaLimits>),
}

#[derive(Clone, Debug)]
pub enum GuardBand {
    /// A multiple of U.
    Factor(Decimal),
    Size(Size),
}

#[derive(Clone, Debug)]
pub struct Settings {
    pub unit: Option<Unit>,
    pub result_unit: Option<Located<Unit>>,
    pub uncertainty_unit: Option<Located<Unit>>,
    pub result: Option<Located<ResultKind>>,
    pub relative_to: RelativeTo,
    pub full_scale: Option<Amount>,
    pub span: Option<Amount>,
    pub resolution: Option<Amount>,
    pub scale_constant: Option<Located<Quantity>>,
    pub known_correction: Option<Size>,
    pub reference_correction: Option<Size>,

    pub source: Option<Source>,
    pub k: Located<CoverageFactor>,
    /// In percent.
    pub coverage: Option<Decimal>,
    pub dof: Option<Freedom>,
    pub cmc: Option<Size>,
    pub pooled_s: Option<Located<PooledS>>,
    pub pooled_dof: Option<Freedom>,
    /// In percent.
    pub confidence: Option<Decimal>,
    pub conditions: Option<Conditions>,

    pub model: Option<Located<Formula>>,
    pub inputs: IndexMap<String, Input>,
    pub correlations: Vec<Correlation>,
    /// Lists of equal length were read together.
    pub paired: bool,
    pub second_order: bool,
    pub combine: Option<Located<Combine>>,

    pub rounding: Rule,
    pub digits: Digits,
    pub interval: Option<Amount>,
    pub mode: Option<Mode>,
    pub mark: bool,

    pub specification: Option<Specification>,
    pub decision_rule: DecisionRule,
    pub guard_band: GuardBand,
    pub compare: Compare,
    /// Without it, rising and falling are each judged, and repeated readings by their mean.
    pub judge: Option<Judge>,

    pub stage: Option<Stage>,
    pub accredited: bool,
    pub provider: Option<Text>,
    pub show_relative: bool,
    pub show_budget: bool,
    pub show_readings: bool,
    pub show_statistics: bool,
    pub plot: bool,
}
