//! Whether a signer's certificate is one that the user trusts, or leads to one. Revocation is not looked at.

use std::path::PathBuf;
use std::time::Duration;

use jiff::Timestamp;
use rustls_pki_types::pem::PemObject;
use rustls_pki_types::{
    AlgorithmIdentifier, CertificateDer, InvalidSignature, SignatureVerificationAlgorithm, UnixTime, alg_id,
};
use webpki::{EndEntityCert, Error, ExtendedKeyUsageValidator, KeyPurposeIdIter};

use super::algorithm::{Hash, KeyKind, Padding, Scheme};
use super::envelope::Envelope;
use super::x509::X509;
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::input;

pub struct Trust(Vec<X509>);

impl Trust {
    /// Each file holds certificates in PEM, or one in DER.
    pub fn read(paths: &[PathBuf]) -> Fallible<Self> {
        let mut trusted = Vec::new();
        for path in paths {
            let bytes = input::read_bytes(path)?;
            let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
            let blocks = CertificateDer::pem_slice_iter(text).map(|block| X509::read(&block.ok()?).ok());
            let found = X509::read(&bytes).ok().map(|single| vec![single]).or_else(|| blocks.collect());
            trusted.extend(found.filter(|found| !found.is_empty()).ok_or_else(|| {
                Diagnostic::error("the file holds no certificate, or a damaged one")
                    .at(&Location::file(path))
                    .hint("give the certificate of the signer or of its authority, as a .pem, .cer or .crt file")
            })?);
        }
        Ok(Self(trusted))
    }

    /// The error says why the signer was not to be trusted at that time.
    pub(super) fn vouch_for(&self, envelope: &Envelope, time: Timestamp) -> Result<(), String> {
        let signer = &envelope.signer;
        if let Some(lapse) = signer.lapse(time) {
            return Err(format!("its certificate {lapse}"));
        }
        if !signer.may_sign() {
            return Err("its certificate is not meant for signing".into());
        }
        if self.0.contains(signer) {
            return Ok(());
        }
        self.follow_chain(envelope, time).map_err(|error| match error {
            Error::UnknownIssuer | Error::CaUsedAsEndEntity => {
                format!("its certificate, issued by {}, leads to no trusted one", quoted(&signer.issuer()))
            }
            Error::CertExpired { .. } | Error::CertNotValidYet { .. } => {
                "the certificate of an authority above it is out of date".into()
            }
            Error::InvalidSignatureForPublicKey => "its certificate was not signed by the authority it names".into(),
            Error::UnsupportedSignatureAlgorithmContext(_)
            | Error::UnsupportedSignatureAlgorithmForPublicKeyContext(_)
            | Error::UnsupportedCriticalExtension
            | Error::UnsupportedCertVersion => "its chain uses an algorithm or form that calcert cannot check".into(),
            other => format!("its chain of certificates is faulty ({other})"),
        })
    }

    fn follow_chain(&self, envelope: &Envelope, time: Timestamp) -> Result<(), Error> {
        let encoded = |certificate: &X509| CertificateDer::from(certificate.der.clone());
        // To trust a person is not to trust whomever they vouch for.
        let roots = self.0.iter().filter(|root| root.may_issue() && root.lapse(time).is_none());
        let roots: Vec<_> = roots.map(encoded).collect();
        let anchors: Vec<_> = roots.iter().filter_map(|root| webpki::anchor_from_trusted_cert(root).ok()).collect();
        let between: Vec<_> = envelope.certificates.iter().map(encoded).collect();
        let algorithms = algorithms();
        let algorithms: Vec<_> = algorithms.iter().map(|one| one as &dyn SignatureVerificationAlgorithm).collect();
        let time = UnixTime::since_unix_epoch(Duration::from_secs(time.as_second().max(0).unsigned_abs()));
        let signer = encoded(&envelope.signer);
        let signer = EndEntityCert::try_from(&signer)?;
        signer.verify_for_usage(&algorithms, &anchors, &between, time, AnyPurpose, None, None).map(drop)
    }
}

/// No extended key usage is agreed on for signing documents.
struct AnyPurpose;

impl ExtendedKeyUsageValidator for AnyPurpose {
    fn validate(&self, _: KeyPurposeIdIter<'_, '_>) -> Result<(), Error> {
        Ok(())
    }
}

#[derive(Debug)]
struct Algorithm {
    kind: KeyKind,
    scheme: Scheme,
    identifier: AlgorithmIdentifier,
}

fn algorithms() -> Vec<Algorithm> {
    let by_hash = [
        (Hash::Sha256, 32, alg_id::RSA_PKCS1_SHA256, alg_id::RSA_PSS_SHA256, alg_id::ECDSA_SHA256),
        (Hash::Sha384, 48, alg_id::RSA_PKCS1_SHA384, alg_id::RSA_PSS_SHA384, alg_id::ECDSA_SHA384),
        (Hash::Sha512, 64, alg_id::RSA_PKCS1_SHA512, alg_id::RSA_PSS_SHA512, alg_id::ECDSA_SHA512),
    ];
    let with_each_key = |(hash, salt, pkcs1, pss, ecdsa)| {
        [
            Algorithm { kind: KeyKind::Rsa, scheme: Scheme::Rsa(Padding::Pkcs1, hash), identifier: pkcs1 },
            Algorithm { kind: KeyKind::Rsa, scheme: Scheme::Rsa(Padding::Pss { salt }, hash), identifier: pss },
            Algorithm { kind: KeyKind::P256, scheme: Scheme::Ecdsa(hash), identifier: ecdsa },
            Algorithm { kind: KeyKind::P384, scheme: Scheme::Ecdsa(hash), identifier: ecdsa },
        ]
    };
    by_hash.into_iter().flat_map(with_each_key).collect()
}

impl SignatureVerificationAlgorithm for Algorithm {
    fn verify_signature(&self, key: &[u8], message: &[u8], signature: &[u8]) -> Result<(), InvalidSignature> {
        if self.scheme.confirms(self.kind, key, message, signature) { Ok(()) } else { Err(InvalidSignature) }
    }

    fn public_key_alg_id(&self) -> AlgorithmIdentifier {
        match self.kind {
            KeyKind::Rsa => alg_id::RSA_ENCRYPTION,
            KeyKind::P256 => alg_id::ECDSA_P256,
            KeyKind::P384 => alg_id::ECDSA_P384,
        }
    }

    fn signature_alg_id(&self) -> AlgorithmIdentifier {
        self.identifier
    }
}
