//! What checking a PDF's signatures found.

use serde::Serialize;

use crate::diagnostic::Diagnostic;

#[derive(Default)]
pub struct Signatures {
    /// In the order in which they were made.
    pub list: Vec<Signature>,
    pub problems: Vec<Diagnostic>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Signature,
    /// Of the whole document. It shows when, not who.
    TimeStamp,
}

#[derive(Serialize)]
pub struct Signature {
    pub kind: Kind,
    pub signer: Option<String>,
    pub issuer: Option<String>,
    /// SHA-256 of the signer's certificate.
    pub fingerprint: Option<String>,
    /// The time stamp's, or else what the signer's clock said.
    pub time: Option<String>,
    pub time_stamp: Option<TimeStamp>,
    /// It holds, and no page or attachment has changed since. `None` where its algorithm is unknown.
    pub intact: Option<bool>,
    /// `None` where no certificate was given to trust.
    pub trusted: Option<bool>,
    pub revocation_checked: bool,
}

#[derive(Serialize)]
pub struct TimeStamp {
    pub authority: String,
    pub trusted: Option<bool>,
}

impl Signature {
    pub fn unread(kind: Kind) -> Self {
        Self {
            kind,
            signer: None,
            issuer: None,
            fingerprint: None,
            time: None,
            time_stamp: None,
            intact: None,
            trusted: None,
            revocation_checked: false,
        }
    }

    /// `the signature of Head of laboratory`
    pub fn title(&self) -> String {
        let noun = match self.kind {
            Kind::Signature => "signature",
            Kind::TimeStamp => "time stamp",
        };
        self.signer.as_ref().map_or_else(|| format!("a {noun}"), |signer| format!("the {noun} of {signer}"))
    }

    /// One line for the terminal.
    pub fn describe(&self) -> String {
        let verb = match self.kind {
            Kind::Signature => "signed",
            Kind::TimeStamp => "time-stamped",
        };
        let trust = |trusted| match trusted {
            Some(true) => "trusted",
            Some(false) => "not trusted",
            None => "identity not checked",
        };
        let when = match (&self.time, &self.time_stamp, self.kind) {
            (None, ..) => String::new(),
            (Some(time), _, Kind::TimeStamp) => format!(" at {time}"),
            (Some(time), None, _) => format!(" at {time} (by the signer's clock)"),
            (Some(time), Some(stamp), _) => {
                format!(" at {time} (time stamp of {}, {})", stamp.authority, trust(stamp.trusted))
            }
        };
        let state = match self.intact {
            Some(true) => "intact",
            Some(false) => "BROKEN",
            None => "not checked",
        };
        let signer = self.signer.as_deref().unwrap_or("someone unknown");
        format!("{verb} by {signer}{when}: {state}, {}", trust(self.trusted))
    }
}
