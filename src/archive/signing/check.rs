//! Checking each signature of a PDF: its bytes, what came after it, its time and its signer.

use der::Encode;
use jiff::Timestamp;
use lopdf::Document;

use super::algorithm::Flaw;
use super::changes;
use super::envelope::Envelope;
use super::fields::{self, Field};
use super::report::{Kind, Signature, Signatures, TimeStamp};
use super::stamp::Stamp;
use super::trust::Trust;
use crate::archive::issued::mismatch;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::pdf;

pub(super) fn load(file: &[u8]) -> Fallible<Document> {
    Document::load_mem(file).map_err(|error| mismatch(format!("the file is damaged, or is not a PDF ({error})")))
}

/// With `trust`, the file must be signed, and by nobody who is not trusted.
pub fn check(file: &[u8], trust: Option<&Trust>) -> Fallible<Signatures> {
    let mut found = Signatures::default();
    match load(file) {
        Ok(document) => {
            let mut checker = Checker { file, document: &document, trust, problems: Vec::new() };
            found.list = fields::find(&document).into_iter().map(|field| checker.signature(field)).collect();
            found.problems = checker.problems;
        }
        Err(error) if pdf::is_signed(file) => return Err(error),
        // There is no signature to speak of, and verifying names the damage.
        Err(_) => {}
    }
    if found.list.is_empty() && pdf::is_signed(file) {
        found.problems.push(mismatch("the file was signed, but its signature has been damaged or removed"));
    }
    if trust.is_some() && !found.list.iter().any(|signature| signature.kind == Kind::Signature) {
        found.problems.push(
            Diagnostic::error("the PDF is not signed, so nothing shows who issued it")
                .hint("ask the laboratory for a signed certificate, or leave out --trust"),
        );
    }
    Ok(found)
}

struct Checker<'a> {
    file: &'a [u8],
    document: &'a Document,
    trust: Option<&'a Trust>,
    problems: Vec<Diagnostic>,
}

impl Checker<'_> {
    fn signature(&mut self, field: Field) -> Signature {
        let mut report = Signature::unread(if field.is_time_stamp() { Kind::TimeStamp } else { Kind::Signature });
        let confirmed = match field.format() {
            b"ETSI.RFC3161" => self.document_stamp(field, &mut report),
            b"ETSI.CAdES.detached" | b"adbe.pkcs7.detached" => self.approval(field, &mut report),
            // A damaged name must not turn a broken signature into an unknown one.
            _ if Envelope::read(field.value()).is_ok_and(|envelope| envelope.content.econtent.is_none()) => {
                self.approval(field, &mut report)
            }
            other => Err(Flaw::Unknown(format!("the format `{}`", other.escape_ascii()))),
        };
        // What came after a signature can be told even if its algorithm is unknown.
        let change = self.change_since(field);
        let title = report.title();
        report.intact = match (confirmed, change) {
            (Err(flaw @ Flaw::Broken(_)), _) | (_, Err(flaw)) | (Err(flaw), Ok(None)) => self.note(&title, flaw),
            (_, Ok(Some(part))) => {
                self.problems.push(mismatch(format!("{part} was changed after {title}")));
                Some(false)
            }
            (Ok(()), Ok(None)) => Some(true),
        };
        if self.trust.is_some() && report.intact != Some(true) {
            report.trusted = Some(false);
            if report.intact.is_none() && report.kind == Kind::Signature {
                self.problems.push(
                    Diagnostic::error(format!("{title} cannot be trusted without being checked"))
                        .hint("check it in a PDF viewer, and leave out --trust"),
                );
            }
        }
        report
    }

    /// Records the flaw, and gives what it means for being intact.
    fn note(&mut self, title: &str, flaw: Flaw) -> Option<bool> {
        let (problem, intact) = match flaw {
            Flaw::Broken(cause) => (mismatch(format!("{title} is broken: {cause}")), Some(false)),
            Flaw::Unknown(algorithm) => {
                let message = format!("{title} was not checked: calcert does not know {algorithm}");
                (Diagnostic::warning(message).hint("check it in a PDF viewer"), None)
            }
        };
        self.problems.push(problem);
        intact
    }

    fn approval(&mut self, field: Field, report: &mut Signature) -> Result<(), Flaw> {
        let envelope = Envelope::read(field.value())?;
        name_signer(&envelope, report);
        report.time = field.claimed_time().map(|time| time.to_string());
        envelope.confirm(&field.covered(self.file).ok_or_else(uncovered)?.1)?;
        let proven_time = self.stamp_on(&envelope, report)?;
        if let Some(trust) = self.trust {
            // The signer's own clock proves nothing: it could be set back to when a certificate still held.
            let time = proven_time.unwrap_or_else(Timestamp::now);
            let verdict = trust.vouch_for(&envelope, time);
            report.trusted = Some(verdict.is_ok());
            if let Err(cause) = verdict {
                let hint = match envelope.signer.lapse(time) {
                    Some(_) => "only a time stamp, from an authority given with --trust, shows that it held then",
                    None => "if you know the signer, give their own certificate or their authority's with --trust",
                };
                let message = format!("{} is not trusted: {cause}", report.title());
                self.problems.push(Diagnostic::error(message).hint(hint));
            }
        }
        Ok(())
    }

    /// Reports a signature's time stamp, and gives its time if its authority is trusted.
    fn stamp_on(&mut self, envelope: &Envelope, report: &mut Signature) -> Result<Option<Timestamp>, Flaw> {
        let Some(token) = envelope.time_stamp() else { return Ok(None) };
        match Stamp::read(&token.to_der()?).and_then(|stamp| stamp.confirm(envelope.signature()).map(|()| stamp)) {
            Ok(stamp) => {
                let trusted = self.trusts(&stamp);
                report.time = Some(stamp.time.to_string());
                report.time_stamp = Some(TimeStamp { authority: stamp.envelope.signer.name(), trusted });
                Ok((trusted == Some(true)).then_some(stamp.time))
            }
            Err(Flaw::Broken(cause)) => Err(Flaw::Broken(format!("its time stamp does not hold, as {cause}"))),
            Err(unknown) => {
                self.note(&format!("the time stamp on {}", report.title()), unknown);
                Ok(None)
            }
        }
    }

    fn document_stamp(&self, field: Field, report: &mut Signature) -> Result<(), Flaw> {
        let stamp = Stamp::read(field.value())?;
        name_signer(&stamp.envelope, report);
        report.time = Some(stamp.time.to_string());
        report.trusted = self.trusts(&stamp);
        stamp.confirm(&field.covered(self.file).ok_or_else(uncovered)?.1)
    }

    fn trusts(&self, stamp: &Stamp) -> Option<bool> {
        let is_authority = stamp.envelope.signer.may_stamp_time();
        self.trust.map(|trust| is_authority && trust.vouch_for(&stamp.envelope, stamp.time).is_ok())
    }

    fn change_since(&self, field: Field) -> Result<Option<String>, Flaw> {
        let (revision, _) = field.covered(self.file).ok_or_else(uncovered)?;
        if self.file[revision.len()..].trim_ascii().is_empty() {
            return Ok(None);
        }
        // Viewers repair a file each in their own way, and may then show what was not compared.
        let ends_in_revision = self.document.xref_recovery.is_none()
            && self.document.xref_start >= revision.len()
            && self.file.trim_ascii_end().ends_with(b"%%EOF");
        if !ends_in_revision {
            return Ok(Some("the end of the file".into()));
        }
        let signed = Document::load_mem(revision).map_err(|_| uncovered())?;
        if !fields::find(&signed).iter().any(|original| original.0 == field.0) {
            return Err(Flaw::Broken("its own entries have changed".into()));
        }
        Ok(changes::first(&signed, revision.len(), self.document))
    }
}

fn uncovered() -> Flaw {
    Flaw::Broken("its byte range does not cover the file as it was signed".into())
}

fn name_signer(envelope: &Envelope, report: &mut Signature) {
    report.signer = Some(envelope.signer.name());
    report.issuer = Some(envelope.signer.issuer());
    report.fingerprint = Some(envelope.signer.fingerprint());
}
