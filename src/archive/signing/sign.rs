//! Signing one file in place. It is written once, after all else has gone well.

use std::path::Path;

use der::Encode;
use lopdf::Document;

use super::key::Key;
use super::report::{Signature, Signatures};
use super::revision::Revision;
use super::stamp_server::StampServer;
use super::{check, envelope, fields};
use crate::archive::lock::Lock;
use crate::archive::verify::verify;
use crate::archive::write;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input;

/// Bytes to leave free besides those for the certificates.
const ROOM_FOR_SIGNATURE: usize = 3_000;
const ROOM_FOR_TIME_STAMP: usize = 16_000;

pub enum Outcome {
    Signed,
    /// With this key, so a batch can be run again.
    AlreadySigned,
}

pub enum Failure {
    /// Only this file is concerned.
    File(Vec<Diagnostic>),
    /// The key or the server failed. To go on could lock a token.
    Signer(Diagnostic),
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self::File(vec![error])
    }
}

pub struct Signer {
    pub key: Key,
    pub stamp_server: Option<StampServer>,
}

impl Signer {
    pub fn sign(&self, path: &Path) -> Result<Outcome, Failure> {
        let file = input::read_bytes(path)?;
        let earlier = admit(&file).map_err(Failure::File)?;
        if earlier.list.iter().any(|signature| self.would_repeat(signature)) {
            return Ok(Outcome::AlreadySigned);
        }
        let document = check::load(&file)?;
        refuse_if_closed(path, &document)?;
        let revision = Revision::append(&file, document, self.room()).map_err(|cause| {
            Diagnostic::error(format!("a signature cannot be added to this file ({cause})"))
                .hint("sign the file as calcert made it")
        })?;
        let signature = self.signature_of(&revision.bytes_to_sign()).map_err(Failure::Signer)?;
        let signed = revision.with_signature(&signature).ok_or_else(|| {
            Failure::Signer(
                Diagnostic::error(format!("the signature is too large for PDF/A ({} bytes)", signature.len()))
                    .hint("use a key with fewer certificates, or another time-stamp server"),
            )
        })?;
        confirm(&signed, &earlier).map_err(Failure::Signer)?;
        put_in_place(path, &file, &signed)?;
        Ok(Outcome::Signed)
    }

    fn would_repeat(&self, signature: &Signature) -> bool {
        let adds_time_stamp = self.stamp_server.is_some() && signature.time_stamp.is_none();
        let is_own = signature.fingerprint == Some(self.key.certificate.fingerprint());
        is_own && signature.intact == Some(true) && !adds_time_stamp
    }

    fn room(&self) -> usize {
        let chain = self.key.issuers.iter().chain([&self.key.certificate]);
        let certificates: usize = chain.map(|certificate| certificate.der.len()).sum();
        certificates + ROOM_FOR_SIGNATURE + self.stamp_server.as_ref().map_or(0, |_| ROOM_FOR_TIME_STAMP)
    }

    fn signature_of(&self, content: &[u8]) -> Fallible<Vec<u8>> {
        let unencodable = |error: der::Error| {
            Diagnostic::error(format!("the signature cannot be encoded ({error})")).hint("try another certificate")
        };
        let attributes = envelope::attributes_to_sign(&self.key, content).map_err(unencodable)?;
        let signature = self.key.sign(&attributes.to_der().map_err(unencodable)?)?;
        let stamp = self.stamp_server.as_ref().map(|server| server.stamp(&signature)).transpose()?;
        envelope::pack(&self.key, attributes, &signature, stamp.as_ref()).map_err(unencodable)
    }
}

/// The signatures so far, if the file is a sound, final certificate.
fn admit(file: &[u8]) -> Result<Signatures, Vec<Diagnostic>> {
    let report = verify(file)?;
    if report.draft {
        return Err(Diagnostic::error("a draft cannot be signed")
            .hint("build it without --draft, and sign that")
            .into());
    }
    let signatures = check::check(file, None)?;
    let mut errors = if report.only_lacks_raw_data { Vec::new() } else { report.errors };
    errors.extend(signatures.problems.iter().filter(|problem| problem.is_error()).cloned());
    if errors.is_empty() {
        return Ok(signatures);
    }
    errors.push(
        Diagnostic::error("the PDF does not verify, so it was not signed").hint("sign the file as it was issued"),
    );
    Err(errors)
}

fn refuse_if_closed(path: &Path, document: &Document) -> Fallible<()> {
    if fields::find(document).iter().any(|field| field.forbids_changes(document)) {
        return Err(Diagnostic::error("an earlier signature forbids any change, even another signature")
            .hint("have that signer allow further signatures, or sign last"));
    }
    if path.metadata().is_ok_and(|metadata| metadata.permissions().readonly()) {
        return Err(Diagnostic::error("the file is read-only").hint("allow writing to it, or sign a copy"));
    }
    Ok(())
}

/// Reads the new file as a recipient would.
fn confirm(signed: &[u8], earlier: &Signatures) -> Fallible<()> {
    let now = check::check(signed, None)?;
    let cause = match (now.problems.iter().find(|problem| problem.is_error()), now.list.get(earlier.list.len())) {
        (None, Some(fresh)) if fresh.intact == Some(true) => return Ok(()),
        (Some(error), _) => &error.message,
        (None, _) => "it cannot be read back",
    };
    Err(Diagnostic::error(format!("the new signature does not hold ({cause})"))
        .hint("check that the certificate belongs to the key"))
}

fn put_in_place(path: &Path, before: &[u8], signed: &[u8]) -> Fallible<()> {
    // Of a link, the file that it leads to is signed.
    let target = if path.is_symlink() { path.canonicalize() } else { Ok(path.into()) };
    let target = target.map_err(|error| Diagnostic::io("write", path, &error))?;
    let _lock = Lock::on(input::folder_of(&target), &mut || ());
    if input::read_bytes(&target)? != before {
        return Err(Diagnostic::error("the file changed while it was being signed").hint("look at it, and sign again"));
    }
    write::update(&target, signed)
}
