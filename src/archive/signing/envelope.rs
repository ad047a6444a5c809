//! CMS signed data (RFC 5652): what a signature or a time stamp is packed in.

use cms::cert::IssuerAndSerialNumber;
use cms::content_info::{CmsVersion, ContentInfo};
use cms::signed_data::{EncapsulatedContentInfo, SignerIdentifier, SignerInfo, SignerInfos};
use der::asn1::{OctetString, SetOfVec};
use der::oid::ObjectIdentifier;
use der::oid::db::rfc5911 as oid;
use der::{Any, Decode, Encode, EncodingRules, Sequence, SliceReader};
use x509_cert::attr::{Attribute, Attributes};
use x509_cert::ext::pkix::SubjectKeyIdentifier;
use x509_cert::spki::AlgorithmIdentifierOwned as Identifier;

use super::algorithm::{Flaw, Hash, KeyKind, Scheme};
use super::key::Key;
use super::x509::X509;

/// RFC 3161, appendix A.
const TIME_STAMP_TOKEN: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.2.14");

/// Unlike the `cms` crate's, this keeps certificates as they came, and passes over kinds that it does not know.
#[derive(Sequence)]
struct SignedData {
    version: CmsVersion,
    hashes: SetOfVec<Identifier>,
    content: EncapsulatedContentInfo,
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", optional = "true")]
    certificates: Option<SetOfVec<Any>>,
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", optional = "true")]
    revocations: Option<SetOfVec<Any>>,
    signers: SignerInfos,
}

/// RFC 5035, 3.
#[derive(Sequence)]
struct SigningCertificate {
    certificates: Vec<CertificateId>,
    policies: Option<Any>,
}

#[derive(Sequence)]
struct CertificateId {
    /// SHA-256 if absent.
    hash: Option<Identifier>,
    digest: OctetString,
    issuer_and_serial: Option<Any>,
}

fn attribute(oid: ObjectIdentifier, value: &impl Encode) -> der::Result<Attribute> {
    Ok(Attribute { oid, values: vec![Any::from_der(&value.to_der()?)?].try_into()? })
}

fn value_of(attributes: Option<&Attributes>, oid: ObjectIdentifier) -> Option<&Any> {
    attributes?.iter().find(|attribute| attribute.oid == oid)?.values.iter().next()
}

/// What the key signs. PAdES forbids a signing time here; that stands in the PDF.
pub fn attributes_to_sign(key: &Key, content: &[u8]) -> der::Result<Attributes> {
    let digest = OctetString::new(Hash::Sha256.of(&key.certificate.der))?;
    let certificates = vec![CertificateId { hash: None, digest, issuer_and_serial: None }];
    Attributes::try_from(vec![
        attribute(oid::ID_CONTENT_TYPE, &oid::ID_DATA)?,
        attribute(oid::ID_MESSAGE_DIGEST, &OctetString::new(key.kind.hash().of(content))?)?,
        attribute(oid::ID_AA_SIGNING_CERTIFICATE_V_2, &SigningCertificate { certificates, policies: None })?,
    ])
}

pub fn pack(key: &Key, signed: Attributes, signature: &[u8], stamp: Option<&Any>) -> der::Result<Vec<u8>> {
    let fields = key.certificate.fields();
    let id = IssuerAndSerialNumber { issuer: fields.issuer().clone(), serial_number: fields.serial_number().clone() };
    let unsigned = stamp.map(|stamp| Attributes::try_from(vec![attribute(TIME_STAMP_TOKEN, stamp)?]));
    let signer = SignerInfo {
        version: CmsVersion::V1,
        sid: SignerIdentifier::IssuerAndSerialNumber(id),
        digest_alg: key.kind.hash().identifier(),
        signed_attrs: Some(signed),
        signature_algorithm: key.kind.identifier(),
        signature: OctetString::new(signature)?,
        unsigned_attrs: unsigned.transpose()?,
    };
    let chain = key.issuers.iter().chain([&key.certificate]).map(|certificate| Any::from_der(&certificate.der));
    let data = SignedData {
        version: CmsVersion::V1,
        hashes: vec![key.kind.hash().identifier()].try_into()?,
        content: EncapsulatedContentInfo { econtent_type: oid::ID_DATA, econtent: None },
        certificates: Some(chain.collect::<der::Result<Vec<_>>>()?.try_into()?),
        revocations: None,
        signers: SignerInfos(vec![signer].try_into()?),
    };
    ContentInfo { content_type: oid::ID_SIGNED_DATA, content: Any::encode_from(&data)? }.to_der()
}

pub struct Envelope {
    pub signer: X509,
    pub certificates: Vec<X509>,
    /// Empty but for its type where what is signed lies elsewhere.
    pub content: EncapsulatedContentInfo,
    info: SignerInfo,
}

impl Envelope {
    /// Padding may follow. Read as BER, which some signers write, and which keeps the attributes in their order.
    pub fn read(bytes: &[u8]) -> Result<Self, Flaw> {
        let outer = ContentInfo::decode(&mut SliceReader::new_with_encoding_rules(bytes, EncodingRules::Ber)?)?;
        let data: SignedData = outer.content.decode_as_encoding(EncodingRules::Ber)?;
        let ([info], oid::ID_SIGNED_DATA) = (data.signers.0.as_slice(), outer.content_type) else {
            return Err(Flaw::Broken("it does not have exactly one signer".into()));
        };
        let encoded = data.certificates.iter().flat_map(SetOfVec::iter);
        let certificates: Vec<X509> = encoded.filter_map(|any| X509::read(&any.to_der().ok()?).ok()).collect();
        let signer = certificates.iter().find(|certificate| is_identified(certificate, &info.sid)).cloned();
        let signer = signer.ok_or_else(|| Flaw::Broken("the signer's certificate is not in it".into()))?;
        Ok(Self { signer, certificates, content: data.content, info: info.clone() })
    }

    pub fn signature(&self) -> &[u8] {
        self.info.signature.as_bytes()
    }

    pub fn time_stamp(&self) -> Option<&Any> {
        value_of(self.info.unsigned_attrs.as_ref(), TIME_STAMP_TOKEN)
    }

    /// That its signer signed this content.
    pub fn confirm(&self, content: &[u8]) -> Result<(), Flaw> {
        let hash = Hash::named(&self.info.digest_alg)?;
        let message = match &self.info.signed_attrs {
            Some(attributes) => {
                self.confirm_attributes(attributes, &hash.of(content))?;
                attributes.to_der()?
            }
            None => content.to_vec(),
        };
        let key = self.signer.fields().subject_public_key_info();
        let (scheme, kind) = (Scheme::named(&self.info.signature_algorithm, hash)?, KeyKind::of(key)?);
        if !scheme.confirms(kind, key.subject_public_key.raw_bytes(), &message, self.signature()) {
            return Err(Flaw::Broken("it was not made with the key of its certificate".into()));
        }
        Ok(())
    }

    fn confirm_attributes(&self, attributes: &Attributes, digest: &[u8]) -> Result<(), Flaw> {
        let value = |oid| value_of(Some(attributes), oid);
        if value(oid::ID_MESSAGE_DIGEST).map(Any::value) != Some(digest) {
            return Err(Flaw::Broken("the signed bytes have changed".into()));
        }
        if value(oid::ID_CONTENT_TYPE).map(Any::value) != Some(self.content.econtent_type.as_bytes()) {
            return Err(Flaw::Broken("it was made for another kind of content".into()));
        }
        if let Some(named) = value(oid::ID_AA_SIGNING_CERTIFICATE_V_2)
            && let Some(id) = named.decode_as::<SigningCertificate>()?.certificates.first()
        {
            let hash = id.hash.as_ref().map_or(Ok(Hash::Sha256), Hash::named)?;
            if hash.of(&self.signer.der) != id.digest.as_bytes() {
                return Err(Flaw::Broken("the signer's certificate has changed".into()));
            }
        }
        Ok(())
    }
}

fn is_identified(certificate: &X509, id: &SignerIdentifier) -> bool {
    let fields = certificate.fields();
    match id {
        SignerIdentifier::IssuerAndSerialNumber(id) => {
            *fields.issuer() == id.issuer && *fields.serial_number() == id.serial_number
        }
        SignerIdentifier::SubjectKeyIdentifier(id) => {
            matches!(fields.get_extension::<SubjectKeyIdentifier>(), Ok(Some((_, own))) if own == *id)
        }
    }
}
