//! A time stamp (RFC 3161): an authority's word that some bytes existed at a time.

use der::asn1::OctetString;
use der::oid::ObjectIdentifier;
use der::{Any, Decode, Sequence, Tag, Tagged};
use jiff::Timestamp;
use x509_cert::spki::AlgorithmIdentifierOwned;

use super::algorithm::{Flaw, Hash};
use super::envelope::Envelope;

const TST_INFO: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.4");

#[derive(Sequence)]
pub struct Imprint {
    pub hash: AlgorithmIdentifierOwned,
    pub digest: OctetString,
}

pub struct Stamp {
    pub envelope: Envelope,
    pub time: Timestamp,
    pub nonce: Option<u64>,
    imprint: Imprint,
    signed: Vec<u8>,
}

impl Stamp {
    pub fn read(token: &[u8]) -> Result<Self, Flaw> {
        let no_stamp = || Flaw::Broken("it does not state a time".into());
        let envelope = Envelope::read(token)?;
        let content = envelope.content.econtent.as_ref().filter(|_| envelope.content.econtent_type == TST_INFO);
        let signed = content.ok_or_else(no_stamp)?.value().to_vec();
        // Field by field, since `der` refuses a time with a fraction of a second.
        let fields = Vec::<Any>::from_der(&signed)?;
        let [_version, _policy, imprint, _serial, time, optional @ ..] = &fields[..] else { return Err(no_stamp()) };
        let nonce = optional.iter().find(|field| field.tag() == Tag::Integer).and_then(|nonce| nonce.decode_as().ok());
        let time = whole_seconds(time.value()).ok_or_else(no_stamp)?;
        Ok(Self { time, nonce, imprint: imprint.decode_as()?, envelope, signed })
    }

    /// That its authority stamped these bytes.
    pub fn confirm(&self, stamped: &[u8]) -> Result<(), Flaw> {
        if Hash::named(&self.imprint.hash)?.of(stamped) != self.imprint.digest.as_bytes() {
            return Err(Flaw::Broken("it was made for other bytes".into()));
        }
        self.envelope.confirm(&self.signed)
    }
}

/// Of `20260304101500.25Z`.
fn whole_seconds(time: &[u8]) -> Option<Timestamp> {
    let digits = str::from_utf8(time).ok()?.strip_suffix('Z')?.split('.').next()?;
    Timestamp::strptime("%Y%m%d%H%M%S%z", format!("{digits}+0000")).ok()
}
