//! Every key of a job and of `lab.toml`, defined once. Checking, suggestions and the JSON Schemas come from here.

use crate::job::{
    CheckResult, Combine, Compare, Conditions, DateOrder, DecimalMark, DecisionRule, Distribution, Judge, Paper,
    RelativeTo, ResultKind, Stage,
};
use crate::number::{Digits, Mode, Named, Rule};

#[derive(Clone, Copy)]
pub enum Kind {
    /// Text, or a table of texts by language.
    Text,
    /// Text that has no translations.
    Word,
    Words,
    Choice(&'static [&'static str]),
    Choices(&'static [&'static str]),
    Switch,
    Date,
    /// A date, or the first and the last.
    Dates,
    Number(Sign),
    Numbers(Sign),
    Quantity(Sign),
    Probability,
    Readings,
    Unit,
    Terms(Sign),
    Limits,
    Formula,
    Formulas,
    /// A formula that compares.
    Test,
    /// A text that starts with `=`, or something else.
    FormulaOr(&'static Kind),
    /// A bare number, which is a factor, or a size.
    FactorOrSize,
    /// A fixed word, or something else.
    WordOr(&'static str, &'static Kind),
    Table(Keys),
    List(Keys),
    /// A table with keys of the user's choosing.
    Map(&'static Kind),
    /// A table, or just its `value`.
    Valued(Keys),
    Any,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    Any,
    NotNegative,
    Positive,
}

pub struct Key {
    pub name: &'static str,
    pub kind: Kind,
    pub about: &'static str,
}

/// Groups of keys that one table may hold.
pub type Keys = &'static [&'static [Key]];

pub fn all(keys: Keys) -> impl Iterator<Item = &'static Key> + Clone {
    keys.iter().copied().flatten()
}

pub fn find(keys: Keys, name: &str) -> Option<&'static Key> {
    all(keys).find(|key| key.name == name)
}

macro_rules! keys {
    ($($name:ident: $kind:expr, $about:literal;)+) => {
        &[$(Key { name: stringify!($name), kind: $kind, about: $about }),+]
    };
}

use Kind::{
    Choice, Choices, Date, Dates, FormulaOr, List, Map, Number, Quantity, Readings, Switch, Table, Terms, Text, Unit,
    Valued, Word, WordOr,
};
use Sign::{NotNegative, Positive};

const FREEDOM: Kind = WordOr("inf", &FormulaOr(&Number(Positive)));
const SIZE: Kind = FormulaOr(&Terms(NotNegative));
const POSITIVE_SIZE: Kind = FormulaOr(&Terms(Positive));
const CORRECTION: Kind = FormulaOr(&Terms(Sign::Any));
const AMOUNT: Kind = FormulaOr(&Quantity(Positive));

/// Keys of which a level may hold one; that one then replaces all of them in the levels outside it.
pub const EXCLUSIVE: &[&[&str]] = &[
    &["uncertainty", "budget", "systematic_bound"],
    &["tolerance", "limits"],
    &["half_width", "standard", "expanded", "step"],
];

/// The outermost level of the cascade.
pub const BUILT_IN: &str = r#"
rounding = "dkd-3"
digits = 2
k = 2
relative_to = "reference"
decision_rule = "simple"
guard_band = 1
compare = "exact"
accredited = true
plot = true
"#;

const SPREAD: &[Key] = keys! {
    distribution: Choice(Distribution::NAMES), "The distribution that is assumed.";
    half_width: SIZE, "Half the width of a rectangular, triangular or U-shaped distribution.";
    standard: SIZE, "A standard uncertainty.";
    expanded: SIZE, "An expanded uncertainty; needs k.";
    step: SIZE, "The step of a resolution term, where it is not the series' resolution.";
    k: Number(Positive), "The coverage factor of the expanded uncertainty.";
    dof: FREEDOM, "Degrees of freedom; infinite if left out.";
};

const COMPONENT: &[Key] = keys! {
    name: Text, "What the term stands for.";
    sensitivity: FormulaOr(&Quantity(Sign::Any)), "The sensitivity coefficient, with a unit if the term is another quantity.";
};

const INPUT: Keys = &[
    keys! {
        name: Text, "What it stands for.";
        symbol: Word, "Its symbol on the page, such as Δt or R_x.";
        value: Readings, "The input's value, or its readings.";
        unit: Unit, "The unit of its bare numbers.";
        error: CORRECTION, "A known systematic error, which is corrected.";
        limit: SIZE, "Its error limit, for combine.";
        exact: Switch, "A constant without uncertainty.";
    },
    SPREAD,
];

const CORRELATION: &[Key] = keys! {
    between: Kind::Words, "The names of two inputs or budget terms.";
    r: Number(Sign::Any), "The correlation coefficient.";
};

pub const SETTINGS: &[Key] = keys! {
    unit: Unit, "The unit of bare numbers.";
    result_unit: Unit, "The unit of the result, if it is another.";
    uncertainty_unit: Unit, "The unit that U is printed in, if it is another.";
    result: Choice(ResultKind::NAMES), "Which quantity is the result.";
    relative_to: Choice(RelativeTo::NAMES), "What a relative error refers to.";
    full_scale: AMOUNT, "The full-scale value.";
    span: AMOUNT, "The upper end of the range less the lower.";
    resolution: AMOUNT, "The size of one digit.";
    scale_constant: Quantity(Positive), "What the numbers read on a scale are multiplied by.";
    known_correction: CORRECTION, "Added to the indication or the measured value.";
    reference_correction: CORRECTION, "Added to the reference value.";
    uncertainty: POSITIVE_SIZE, "The expanded uncertainty, as a sum of terms.";
    budget: List(&[COMPONENT, SPREAD]), "The terms of an uncertainty budget. Repeated readings add their own.";
    systematic_bound: SIZE, "The f in u = t s/√n + f (TGL 0-1319).";
    k: WordOr("student", &WordOr("dominant", &Number(Positive))), "The coverage factor.";
    coverage: Kind::Probability, "The coverage probability.";
    dof: FREEDOM, "The effective degrees of freedom behind a stated uncertainty.";
    cmc: POSITIVE_SIZE, "The lab's CMC: U is never less.";
    pooled_s: WordOr("series", &POSITIVE_SIZE), "A standard deviation from earlier work, or pooled over the series.";
    pooled_dof: FREEDOM, "The degrees of freedom of a given pooled_s; infinite if left out.";
    confidence: Kind::Probability, "Prints the confidence limits of the mean at this probability.";
    conditions: Choice(Conditions::NAMES), "Under which conditions the readings were repeated.";
    model: Kind::Formula, "A formula over the inputs.";
    inputs: Map(&Valued(INPUT)), "The model's inputs, by name.";
    correlations: List(&[CORRELATION]), "Correlations between inputs or budget terms.";
    paired: Switch, "Lists of equal length were read together, so their covariance counts.";
    second_order: Switch, "Adds the model's second-order terms to the budget.";
    combine: Choice(Combine::NAMES), "States an error limit from the inputs' limits, in place of U.";
    rounding: Choice(Rule::NAMES), "The rounding rule.";
    digits: Choice(Digits::NAMES), "Significant digits of U. With `as-stated`, two, but a U that is stated with one keeps it.";
    interval: AMOUNT, "The rounding interval of a result that has no uncertainty.";
    mode: Choice(Mode::NAMES), "The rounding mode for that interval.";
    mark: Switch, "Writes GB/T 8170's + or - after such a result if it ends in 5.";
    tolerance: POSITIVE_SIZE, "The largest error allowed, as a sum of terms.";
    limits: Kind::Limits, "Limits on the result.";
    decision_rule: Choice(DecisionRule::NAMES), "How the uncertainty counts in a verdict.";
    guard_band: Kind::FactorOrSize, "The guard band: a multiple of U, or a size with its unit.";
    compare: Choice(Compare::NAMES), "Which numbers are judged.";
    judge: Choice(Judge::NAMES), "Whether the mean or every reading must lie within the limits.";
    stage: Choice(Stage::NAMES), "Before or after an adjustment.";
    accredited: Switch, "False marks results outside the accreditation.";
    provider: Text, "Marks results as those of this external provider.";
    show_relative: Switch, "Prints U also in relative terms.";
    show_budget: Switch, "Prints the budget.";
    show_readings: Switch, "Prints the single readings.";
    show_statistics: Switch, "Prints n and s.";
    plot: Switch, "False leaves the plot out.";
};

pub const READINGS: &[Key] = keys! {
    reference: Readings, "The reference value.";
    indication: Readings, "What the instrument shows.";
    nominal: Readings, "The nominal value.";
    measured: Readings, "The measured value of a measure or a source.";
    rising: Readings, "The indication when approached from below.";
    falling: Readings, "The indication when approached from above.";
    error: Readings, "The error, as the lab worked it out.";
    correction: Readings, "The correction, as the lab worked it out.";
};

pub const POINT: Keys = &[
    READINGS,
    keys! {
        weights: Kind::Numbers(Positive), "One weight for each reading.";
        pieces: Kind::Words, "The pieces of a standard that were used together, by name.";
        label: Text, "The point's name.";
        extra: Map(&Text), "Further columns.";
    },
    SETTINGS,
];

const DEFINITION: &[Key] = keys! {
    formula: Kind::Formula, "How it is worked out.";
    value: Readings, "Its value, in place of a formula.";
    heading: Text, "What it is called on the page.";
    symbol: Word, "Its symbol.";
    unit: Unit, "Its unit.";
    show: Switch, "False keeps it off the page.";
    optional: Switch, "It may be left out.";
    interval: Quantity(Positive), "The interval that it is rounded to.";
    significant: Number(Positive), "The significant digits that it is rounded to.";
    mode: Choice(Mode::NAMES), "How it is rounded.";
};

const SUMMARY_UNCERTAINTY: &[Key] = keys! {
    uncertainty: POSITIVE_SIZE, "Its expanded uncertainty, which then sets its digits.";
    k: Number(Positive), "The coverage factor of that, if it is not the series'.";
};

const CRITERION: &[Key] = keys! {
    name: Text, "What is required.";
    test: Kind::Test, "A comparison that must hold.";
    text: Text, "Printed in place of the test.";
};

const PRECONDITION: &[Key] = keys! {
    test: Kind::Test, "A comparison that must hold.";
    message: Text, "What is wrong where it does not.";
    hint: Text, "What to do then.";
};

const CLASS: &[Key] = keys! {
    name: Text, "The name of the class.";
    require: List(&[CRITERION]), "What it requires.";
};

const LOOK_UP: &[Key] = keys! {
    from: Quantity(Sign::Any), "The first x.";
    to: Quantity(Sign::Any), "The last x.";
    step: Quantity(Positive), "The step between them.";
};

const FIT: &[Key] = keys! {
    y: Kind::Formula, "What is fitted.";
    terms: Kind::Formulas, "What the coefficients multiply.";
    weights: Kind::Formula, "Each point's weight, such as 1 / u^2.";
    heading: Text, "What the fit is called on the page.";
    symbols: Kind::Words, "The coefficients' symbols.";
    x: Word, "The name that the residuals are plotted against, and that the look-up table runs over.";
    table: Table(&[LOOK_UP]), "Prints a look-up table.";
};

const FIGURE: &[Key] = keys! {
    file: Word, "A PNG, JPEG or SVG file in the lab's folder.";
    caption: Text, "What it shows.";
};

const CHECK: &[Key] = keys! {
    name: Text, "What was checked.";
    result: Choice(CheckResult::NAMES), "How it came out.";
    remarks: Text, "Free text.";
};

const TABLE: &[Key] = keys! {
    title: Text, "The heading of the table.";
    remarks: Text, "Printed below the table.";
    points: List(POINT), "The points, or the name of a CSV file.";
};

pub const DERIVED: &[Key] = keys! {
    id: Word, "The series' name in a procedure, and in the formulas of other series.";
    optional: Switch, "In a procedure: a job may leave this series out.";
    quantities: Map(&Valued(&[DEFINITION])), "Further values of each point, by name.";
    summary: Map(&Valued(&[DEFINITION, SUMMARY_UNCERTAINTY])), "Values of the whole series, by name.";
    preconditions: List(&[PRECONDITION]), "What the readings must meet to be evaluated at all.";
    require: List(&[CRITERION]), "Criteria that count in the verdict.";
    classes: List(&[CLASS]), "Classes, best first. The first that is met is stated.";
    fit: Table(&[FIT]), "A curve through the points, by least squares.";
    figures: List(&[FIGURE]), "Pictures below the table.";
};

/// The keys of a series that derives nothing.
pub const ABOVE_HEADER: Keys = &[TABLE, SETTINGS];

/// Readings may stand here only as formulas.
pub const SERIES: Keys = &[TABLE, DERIVED, READINGS, SETTINGS];

const REPLACES: &[Key] = keys! {
    number: Word, "The number of the original.";
    reason: Text, "Why it is replaced.";
};

const CERTIFICATE: &[Key] = keys! {
    number: Word, "The certificate's number.";
    issued: Date, "The date of issue.";
    calibrated: Dates, "The date of calibration, or the first and the last.";
    received: Date, "The date of receipt.";
    recalibration_due: Date, "Only if the customer agreed to one.";
    approved_by: Text, "Who approves the certificate.";
    performed_by: Text, "Who did the calibration.";
    order: Text, "The order number.";
    place: Text, "Where the work was done, if not at the lab.";
    language: Word, "Such as de or de+en.";
    remarks: Text, "Free text.";
    replaces: Table(&[REPLACES]), "The certificate that this one replaces.";
};

const CUSTOMER: &[Key] = keys! {
    name: Text, "The customer's name.";
    address: Text, "The customer's address.";
};

const ITEM: &[Key] = keys! {
    description: Text, "What was calibrated.";
    manufacturer: Text, "Its maker.";
    model: Text, "Its type.";
    serial: Text, "Its serial number.";
    asset_id: Text, "The customer's number for it.";
    condition: Text, "Its condition on receipt.";
    adjusted: Switch, "It was adjusted between the as-found and the as-left results.";
};

const METHOD: &[Key] = keys! {
    procedure: Text, "The procedure.";
    deviations: Text, "Deviations from it.";
    traceability: Text, "How the results are traceable.";
};

pub const STANDARD: &[Key] = keys! {
    name: Text, "The standard's name.";
    id: Text, "Its identification.";
    certificate: Text, "The number of its certificate.";
    valid_until: Date, "The last day on which it may be used.";
};

const CERTIFIED: &[Key] = keys! {
    correction: Quantity(Sign::Any), "What is added to give the true value.";
    uncertainty: Quantity(NotNegative), "The expanded uncertainty of that, with the standard's k.";
};

const CERTIFIED_POINT: &[Key] = keys! {
    value: Quantity(Sign::Any), "What the standard shows, or is set to.";
};

const PIECE: &[Key] = keys! {
    name: Word, "What a point calls it, such as 100 g.";
    nominal: Quantity(Sign::Any), "Its nominal value.";
    mpe: Quantity(Positive), "Its maximum permissible error.";
};

pub const WHOLE_STANDARD: Keys = &[
    STANDARD,
    keys! {
        valid_from: Date, "The first day on which this certificate holds.";
        unit: Unit, "The unit of the bare numbers in its points or pieces.";
        k: Number(Positive), "The coverage factor of their uncertainties.";
        points: List(&[CERTIFIED_POINT, CERTIFIED]), "The table of its certificate.";
        pieces: List(&[PIECE, CERTIFIED]), "Its pieces, such as weights or gauge blocks.";
    },
];

pub const REGISTER: Keys = &[keys! {
    format: Number(Positive), "The version of the file format.";
    standards: List(WHOLE_STANDARD), "One entry for each certificate of each standard.";
}];

pub const WORKBOOK: &[Key] = keys! {
    decimal: Choice(DecimalMark::NAMES), "The decimal mark of numbers stored as text.";
    dates: Choice(DateOrder::NAMES), "The order of dates stored as text.";
    months: Kind::Words, "The twelve names of the months, in a language that is not built in.";
    encoding: Choice(super::encoding::NAMES), "The code page of text files that are not in Unicode.";
};

const COMMON: &[Key] = keys! {
    format: Number(Positive), "The version of the file format.";
    workbook: Table(&[WORKBOOK]), "How text in cells and CSV files is read.";
    defaults: Table(&[SETTINGS]), "Settings for every series.";
};

/// The tables that a column of points may fill, so that one workbook holds many certificates.
pub const FACTS: &[Key] = keys! {
    certificate: Table(&[CERTIFICATE]), "Number, dates and approval.";
    customer: Table(&[CUSTOMER]), "For whom.";
    item: Table(&[ITEM]), "What was calibrated.";
    method: Table(&[METHOD]), "How.";
    environment: Map(&Text), "Temperature, humidity, pressure and any other condition.";
};

pub const JOB: Keys = &[
    COMMON,
    FACTS,
    keys! {
        extends: Word, "The procedure that this builds on: builtin/NAME, or a path from the lab's folder.";
        standards: List(WHOLE_STANDARD), "The measurement standards used: each a table, or an id in standards.toml.";
        checks: List(&[CHECK]), "Inspections that count in the verdict.";
        figures: List(&[FIGURE]), "Pictures after the results.";
        extra: Kind::Any, "Anything, passed to the template.";
        series: List(SERIES), "The results, one table each.";
    },
];

const LAB: &[Key] = keys! {
    name: Text, "The lab's name.";
    address: Text, "Its address.";
    country: Word, "Its country, as two letters (ISO 3166-1).";
    accreditation: Text, "Its accreditation number.";
    email: Text, "Its email address.";
    phone: Text, "Its telephone number.";
    website: Text, "Its website.";
    logo: Word, "A PNG, JPEG or SVG file in the lab's folder.";
    accreditation_symbol: Word, "A PNG, JPEG or SVG file in the lab's folder.";
};

const SECTIONS: &[&str] = &["environment", "standards", "plots", "readings", "budgets", "rounding"];

const STYLE: &[Key] = keys! {
    template: Word, "standard, dkd, compact, or the name of a file in templates/.";
    language: Word, "Such as de or de+en.";
    accent: Word, "A colour such as #0b4f8a.";
    paper: Choice(Paper::NAMES), "The paper size.";
    font: Word, "A font family: built in, in fonts/, or installed.";
    signature: Word, "line, none, or an image in the lab's folder.";
    hide_sections: Choices(SECTIONS), "Sections to leave out.";
    hide_columns: Kind::Words, "Columns to leave out, by key.";
};

const OUTPUT: &[Key] = keys! {
    file_name: Word, "A pattern such as {number}_{serial}.";
    raw_data: Switch, "False keeps the job out of the PDF.";
};

const LABEL: &[Key] = keys! {
    width: Quantity(Positive), "The label's width, such as 50 mm.";
    height: Quantity(Positive), "Its height.";
    qr: Word, "The text of its QR code, as a pattern such as {number}; none for no code.";
    on_cover: Switch, "Puts the same code on the certificate's cover.";
};

const LAYOUT_RULE: &[Key] = keys! {
    files: Word, "A file-name pattern such as DMM-*.xlsx.";
    layout: Word, "The layout for those files, from the lab's folder.";
};

pub const PROFILE: Keys = &[
    COMMON,
    keys! {
        lab: Table(&[LAB]), "Who issues the certificates.";
        style: Table(&[STYLE]), "How they look.";
        text: Map(&Text), "Wording that replaces the built-in one, by key.";
        output: Table(&[OUTPUT]), "What is written.";
        label: Table(&[LABEL]), "The calibration sticker.";
        layouts: List(&[LAYOUT_RULE]), "Which layout reads which workbooks.";
    },
];
