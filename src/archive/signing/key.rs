//! A key that is ready to sign, wherever it is kept.

use der::oid::db::rfc5912::ID_RSASSA_PSS;
use jiff::Timestamp;

use super::algorithm::KeyKind;
use super::x509::X509;
use crate::diagnostic::{Diagnostic, Fallible, quoted};

/// Asks for the password or PIN with this prompt.
pub type AskSecret<'a> = &'a dyn Fn(&str) -> Fallible<String>;

pub trait PrivateKey {
    /// Signs as [`KeyKind::identifier`] says.
    fn sign(&self, kind: KeyKind, message: &[u8]) -> Fallible<Vec<u8>>;
}

pub struct Key {
    pub(super) certificate: X509,
    pub(super) issuers: Vec<X509>,
    pub(super) kind: KeyKind,
    private: Box<dyn PrivateKey>,
}

pub fn unsupported() -> Diagnostic {
    Diagnostic::error("calcert cannot sign with this kind of key")
        .hint("use an RSA key, or an ECDSA key on the curve P-256 or P-384")
}

impl Key {
    /// `others` are the certificates that came with it.
    pub(super) fn new(certificate: X509, others: &[X509], private: Box<dyn PrivateKey>) -> Fallible<Self> {
        let public = certificate.fields().subject_public_key_info();
        let is_only_for_pss = public.algorithm.oid == ID_RSASSA_PSS;
        let kind = KeyKind::of(public).ok().filter(|_| !is_only_for_pss).ok_or_else(unsupported)?;
        let name = quoted(&certificate.name());
        if let Some(lapse) = certificate.lapse(Timestamp::now()) {
            return Err(Diagnostic::error(format!("the certificate of {name} {lapse}"))
                .hint("sign with a current certificate, and check this computer's clock"));
        }
        if !certificate.may_sign() {
            return Err(Diagnostic::error(format!("the certificate of {name} is not meant for signing"))
                .hint("use one whose key usage includes digital signature or non-repudiation"));
        }
        Ok(Self { issuers: certificate.issuers_among(others), certificate, kind, private })
    }

    pub fn name(&self) -> String {
        self.certificate.name()
    }

    pub(super) fn sign(&self, message: &[u8]) -> Fallible<Vec<u8>> {
        self.private.sign(self.kind, message)
    }
}

/// The only key, or the only one whose certificate has `wanted` as its name or serial number.
pub(super) fn choose<T>(mut keys: Vec<(X509, T)>, wanted: Option<&str>) -> Fallible<(X509, T)> {
    if keys.is_empty() {
        return Err(Diagnostic::error("there is no private key with a certificate in it")
            .hint("export or import the certificate together with its private key"));
    }
    let listed: Vec<String> =
        keys.iter().map(|(key, _)| format!("--signer {} for {}", key.serial(), key.name())).collect();
    keys.retain(|(key, _)| wanted.is_none_or(|wanted| is_called(key, wanted)));
    let message = match (keys.len(), wanted) {
        (1, _) => return Ok(keys.remove(0)),
        (0, Some(wanted)) => format!("no key belongs to {}", quoted(wanted)),
        (count, _) => format!("there are {count} keys to choose from"),
    };
    Err(Diagnostic::error(message).hint(format!("use {}", listed.join(", or "))))
}

fn is_called(certificate: &X509, wanted: &str) -> bool {
    let common_name = certificate.fields().subject().common_name().ok().flatten().map(String::from);
    let mut names = [certificate.name(), certificate.serial()].into_iter().chain(common_name);
    names.any(|name| name.to_lowercase() == wanted.to_lowercase())
}
