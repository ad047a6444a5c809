//! The algorithms that calcert knows, by their identifiers. The cryptography itself is the libraries'.

use der::oid::db::rfc5912 as oid;
use der::oid::{AssociatedOid, ObjectIdentifier};
use der::{Any, Sequence};
use p256::ecdsa::signature::hazmat::PrehashVerifier;
use rsa::pkcs1::DecodeRsaPublicKey;
use sha2::digest::FixedOutputReset;
use sha2::{Digest, Sha256, Sha384, Sha512};
use x509_cert::spki::{AlgorithmIdentifierOwned as Identifier, SubjectPublicKeyInfoOwned};

/// Why something could not be confirmed.
pub enum Flaw {
    Broken(String),
    /// It uses this algorithm, so it may be sound or not.
    Unknown(String),
}

impl Flaw {
    fn unknown(algorithm: ObjectIdentifier) -> Self {
        Self::Unknown(der::oid::db::DB.by_oid(&algorithm).map_or_else(|| algorithm.to_string(), Into::into))
    }
}

impl From<der::Error> for Flaw {
    fn from(error: der::Error) -> Self {
        Self::Broken(format!("its data cannot be read ({error})"))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hash {
    Sha256,
    Sha384,
    Sha512,
}

impl Hash {
    pub fn named(identifier: &Identifier) -> Result<Self, Flaw> {
        let mut known = [Self::Sha256, Self::Sha384, Self::Sha512].into_iter();
        known.find(|hash| hash.identifier().oid == identifier.oid).ok_or_else(|| Flaw::unknown(identifier.oid))
    }

    pub fn identifier(self) -> Identifier {
        let oid = match self {
            Self::Sha256 => oid::ID_SHA_256,
            Self::Sha384 => oid::ID_SHA_384,
            Self::Sha512 => oid::ID_SHA_512,
        };
        Identifier { oid, parameters: None }
    }

    pub fn of(self, bytes: &[u8]) -> Vec<u8> {
        match self {
            Self::Sha256 => Sha256::digest(bytes).to_vec(),
            Self::Sha384 => Sha384::digest(bytes).to_vec(),
            Self::Sha512 => Sha512::digest(bytes).to_vec(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyKind {
    Rsa,
    P256,
    P384,
}

impl KeyKind {
    pub fn of(key: &SubjectPublicKeyInfoOwned) -> Result<Self, Flaw> {
        match (key.algorithm.oid, &key.algorithm.parameters) {
            (oid::RSA_ENCRYPTION | oid::ID_RSASSA_PSS, _) => Ok(Self::Rsa),
            (oid::ID_EC_PUBLIC_KEY, Some(curve)) => match curve.decode_as::<ObjectIdentifier>() {
                Ok(oid::SECP_256_R_1) => Ok(Self::P256),
                Ok(oid::SECP_384_R_1) => Ok(Self::P384),
                Ok(other) => Err(Flaw::unknown(other)),
                Err(_) => Err(Flaw::Unknown("a curve without a name".into())),
            },
            (other, _) => Err(Flaw::unknown(other)),
        }
    }

    /// The hash that calcert signs with.
    pub fn hash(self) -> Hash {
        match self {
            Self::Rsa | Self::P256 => Hash::Sha256,
            Self::P384 => Hash::Sha384,
        }
    }

    /// The algorithm that calcert signs with.
    pub fn identifier(self) -> Identifier {
        match self {
            Self::Rsa => Identifier { oid: oid::SHA_256_WITH_RSA_ENCRYPTION, parameters: Some(Any::null()) },
            Self::P256 => Identifier { oid: oid::ECDSA_WITH_SHA_256, parameters: None },
            Self::P384 => Identifier { oid: oid::ECDSA_WITH_SHA_384, parameters: None },
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Padding {
    Pkcs1,
    Pss { salt: usize },
}

#[derive(Clone, Copy, Debug)]
pub enum Scheme {
    Rsa(Padding, Hash),
    Ecdsa(Hash),
}

/// RFC 4055, 3.1. The `rsa` crate's own type cannot hold the long salts that signers use.
#[derive(Sequence)]
struct PssParameters {
    #[asn1(context_specific = "0", optional = "true")]
    hash: Option<Identifier>,
    #[asn1(context_specific = "1", optional = "true")]
    mask: Option<Identifier>,
    #[asn1(context_specific = "2", optional = "true")]
    salt: Option<u16>,
    #[asn1(context_specific = "3", optional = "true")]
    trailer: Option<u8>,
}

impl Scheme {
    /// Some identifiers name only the kind of key; `hash` is meant then.
    pub fn named(identifier: &Identifier, hash: Hash) -> Result<Self, Flaw> {
        Ok(match (identifier.oid, &identifier.parameters) {
            (oid::RSA_ENCRYPTION, _) => Self::Rsa(Padding::Pkcs1, hash),
            (oid::SHA_256_WITH_RSA_ENCRYPTION, _) => Self::Rsa(Padding::Pkcs1, Hash::Sha256),
            (oid::SHA_384_WITH_RSA_ENCRYPTION, _) => Self::Rsa(Padding::Pkcs1, Hash::Sha384),
            (oid::SHA_512_WITH_RSA_ENCRYPTION, _) => Self::Rsa(Padding::Pkcs1, Hash::Sha512),
            (oid::ID_RSASSA_PSS, Some(parameters)) => Self::pss(&parameters.decode_as()?)?,
            (oid::ID_EC_PUBLIC_KEY, _) => Self::Ecdsa(hash),
            (oid::ECDSA_WITH_SHA_256, _) => Self::Ecdsa(Hash::Sha256),
            (oid::ECDSA_WITH_SHA_384, _) => Self::Ecdsa(Hash::Sha384),
            (oid::ECDSA_WITH_SHA_512, _) => Self::Ecdsa(Hash::Sha512),
            (other, _) => return Err(Flaw::unknown(other)),
        })
    }

    fn pss(parameters: &PssParameters) -> Result<Self, Flaw> {
        const DEFAULT_SALT: usize = 20;
        let mask_hash = parameters.mask.as_ref().and_then(|mask| mask.parameters.as_ref());
        let (Some(hash), Some(mask_hash)) = (&parameters.hash, mask_hash) else {
            return Err(Flaw::Unknown("RSA-PSS with SHA-1".into()));
        };
        let hash = Hash::named(hash)?;
        if hash != Hash::named(&mask_hash.decode_as()?)? {
            return Err(Flaw::Unknown("RSA-PSS with two different hashes".into()));
        }
        Ok(Self::Rsa(Padding::Pss { salt: parameters.salt.map_or(DEFAULT_SALT, Into::into) }, hash))
    }

    /// Whether the owner of the public `key` signed `message`.
    pub fn confirms(self, kind: KeyKind, key: &[u8], message: &[u8], signature: &[u8]) -> bool {
        match (self, kind) {
            (Self::Rsa(padding, hash), KeyKind::Rsa) => match hash {
                Hash::Sha256 => rsa_confirms::<Sha256>(padding, key, message, signature),
                Hash::Sha384 => rsa_confirms::<Sha384>(padding, key, message, signature),
                Hash::Sha512 => rsa_confirms::<Sha512>(padding, key, message, signature),
            },
            (Self::Ecdsa(hash), KeyKind::P256) => p256::ecdsa::VerifyingKey::from_sec1_bytes(key)
                .and_then(|key| key.verify_prehash(&hash.of(message), &p256::ecdsa::Signature::from_der(signature)?))
                .is_ok(),
            (Self::Ecdsa(hash), KeyKind::P384) => p384::ecdsa::VerifyingKey::from_sec1_bytes(key)
                .and_then(|key| key.verify_prehash(&hash.of(message), &p384::ecdsa::Signature::from_der(signature)?))
                .is_ok(),
            _ => false,
        }
    }
}

fn rsa_confirms<D>(padding: Padding, key: &[u8], message: &[u8], signature: &[u8]) -> bool
where
    D: Digest + AssociatedOid + FixedOutputReset,
{
    let Ok(key) = rsa::PublicKey::from_pkcs1_der(key) else { return false };
    let digest = D::digest(message);
    match padding {
        Padding::Pkcs1 => key.verify(rsa::Pkcs1v15Sign::new::<D>(), &digest, signature).is_ok(),
        Padding::Pss { salt } => key.verify(rsa::Pss::<D>::new_with_salt(salt), &digest, signature).is_ok(),
    }
}
