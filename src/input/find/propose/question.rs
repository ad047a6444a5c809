//! What a proposal asks. The text is for the file; the app words each topic itself, and offers the answers.

use serde::Serialize;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    SetValue,
    ReferenceCorrection,
    FillDown,
    GuessedColumn,
    UnreadColumn,
    Averaged,
    UnitOfTolerance,
    OwnResult,
    Result,
    Sign,
    OwnResultDiffers,
    WhichU,
    UnitOfU,
    RelativeU,
    CoverageFactor,
    Unit,
    OneU,
    UOnSheet,
    NoU,
    Limits,
    IncompletePoints,
    Mark,
    GoesOn,
    SideTable,
    FurtherSheet,
    Workings,
    OtherCertificate,
    WhichFact,
    MissingFacts,
    DateOrder,
    DecimalMark,
    /// Something was left out, because `check` refused it.
    Refused,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Question {
    pub topic: Topic,
    /// The column, the sheet or the text that it is about.
    pub subject: String,
    pub text: String,
}

impl Topic {
    pub fn ask(self, subject: impl Into<String>, text: impl Into<String>) -> Question {
        Question { topic: self, subject: subject.into(), text: text.into() }
    }
}

#[derive(Serialize)]
pub struct Asked {
    #[serde(flatten)]
    pub question: Question,
    /// The series of the layout that it is about, counted from 0.
    pub series: Vec<usize>,
}
