//! A key from a PKCS #12 file.

use std::path::Path;

use p12_keystore::Pkcs12Archive;
use p12_keystore::error::Error;
use p256::ecdsa::signature::Signer;
use rsa::pkcs1::DecodeRsaPublicKey;
use rsa::pkcs8::DecodePrivateKey;

use super::algorithm::KeyKind;
use super::key::{self, AskSecret, Key, PrivateKey};
use super::x509::X509;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::input;

const EXPORT_AGAIN: &str = "import it into Windows' certificate manager, and export it from there with its private key";

enum Loaded {
    Rsa(Box<rsa::PrivateKey>),
    P256(p256::ecdsa::SigningKey),
    P384(p384::ecdsa::SigningKey),
}

pub fn open(path: &Path, signer: Option<&str>, ask: AskSecret) -> Fallible<Key> {
    read(&input::read_bytes(path)?, path, signer, ask)
}

/// `path` only names the file in messages.
pub fn read(bytes: &[u8], path: &Path, signer: Option<&str>, ask: AskSecret) -> Fallible<Key> {
    let archive = unlock(bytes, &format!("Password for {}", path.display()), ask);
    archive.and_then(|archive| key_in(&archive, signer)).map_err(|error| error.at(&Location::file(path)))
}

fn unlock(bytes: &[u8], prompt: &str, ask: AskSecret) -> Fallible<Pkcs12Archive> {
    let not_a_key_file = || {
        Diagnostic::error("the file is damaged, or is not a PKCS #12 file")
            .hint("give the .p12 or .pfx file that holds both the certificate and its private key")
    };
    match bytes {
        // A sequence of no stated length.
        [0x30, 0x80, ..] => {
            return Err(Diagnostic::error("the key file is BER-encoded, as Firefox writes it, and cannot be read")
                .hint(EXPORT_AGAIN));
        }
        [0x30, ..] => {}
        _ => return Err(not_a_key_file()),
    }
    Pkcs12Archive::from_pkcs12(bytes, &ask(prompt)?).map_err(|error| match error {
        Error::MacError(_) | Error::UnpadError | Error::Pkcs5Error(_) => Diagnostic::error("the password is wrong")
            .hint("give the password that was chosen when the file was exported"),
        Error::UnsupportedEncryptionScheme | Error::UnsupportedMacAlgorithm | Error::UnsupportedContentType => {
            Diagnostic::error("the key file is protected in a way that calcert does not know").hint(EXPORT_AGAIN)
        }
        _ => not_a_key_file(),
    })
}

fn key_in(archive: &Pkcs12Archive, signer: Option<&str>) -> Fallible<Key> {
    let certificates = archive.certs.iter().map(|bag| X509::read(bag.cert.as_der())).collect::<Result<Vec<_>, _>>();
    let certificates = certificates.map_err(|error| {
        Diagnostic::error(format!("a certificate in the file cannot be read ({error})")).hint(EXPORT_AGAIN)
    })?;
    let mut pairs = Vec::new();
    for bag in &archive.keys {
        for certificate in &certificates {
            let private = Loaded::read(bag.key.as_der()).ok_or_else(key::unsupported)?;
            if private.belongs_to(certificate) {
                pairs.push((certificate.clone(), private));
            }
        }
    }
    let (certificate, private) = key::choose(pairs, signer)?;
    Key::new(certificate, &certificates, Box::new(private))
}

impl Loaded {
    fn read(der: &[u8]) -> Option<Self> {
        let rsa = rsa::PrivateKey::from_pkcs8_der(der).ok().map(|key| Self::Rsa(key.into()));
        rsa.or_else(|| DecodePrivateKey::from_pkcs8_der(der).ok().map(Self::P256))
            .or_else(|| DecodePrivateKey::from_pkcs8_der(der).ok().map(Self::P384))
    }

    fn belongs_to(&self, certificate: &X509) -> bool {
        let public = certificate.fields().subject_public_key_info().subject_public_key.raw_bytes();
        match self {
            Self::Rsa(key) => rsa::PublicKey::from_pkcs1_der(public).is_ok_and(|own| own == key.to_public_key()),
            Self::P256(key) => p256::ecdsa::VerifyingKey::from_sec1_bytes(public).is_ok_and(|own| own == *key.as_ref()),
            Self::P384(key) => p384::ecdsa::VerifyingKey::from_sec1_bytes(public).is_ok_and(|own| own == *key.as_ref()),
        }
    }
}

impl PrivateKey for Loaded {
    fn sign(&self, kind: KeyKind, message: &[u8]) -> Fallible<Vec<u8>> {
        let failed = |error: &dyn std::fmt::Display| {
            Diagnostic::error(format!("the key cannot sign ({error})")).hint("export the key file again")
        };
        match self {
            Self::Rsa(key) => key
                .sign(rsa::Pkcs1v15Sign::new::<sha2::Sha256>(), &kind.hash().of(message))
                .map_err(|error| failed(&error)),
            Self::P256(key) => Signer::<p256::ecdsa::DerSignature>::try_sign(key, message)
                .map(|signature| signature.as_bytes().to_vec())
                .map_err(|error| failed(&error)),
            Self::P384(key) => Signer::<p384::ecdsa::DerSignature>::try_sign(key, message)
                .map(|signature| signature.as_bytes().to_vec())
                .map_err(|error| failed(&error)),
        }
    }
}
