//! The certificate of a key: whom it names, when it holds, and what it may be used for.

use der::Decode;
use der::oid::db::rfc5280::ID_KP_TIME_STAMPING;
use jiff::Timestamp;
use x509_cert::certificate::TbsCertificate;
use x509_cert::ext::pkix::{BasicConstraints, ExtendedKeyUsage, KeyUsage};
use x509_cert::name::Name;
use x509_cert::time::Time;

use super::algorithm::Hash;

#[derive(Clone, PartialEq)]
pub struct X509 {
    /// The bytes as they came, since those are what its issuer signed.
    pub der: Vec<u8>,
    parsed: x509_cert::Certificate,
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

/// `Common name (Organisation)`, or failing that the whole name, on one line.
fn spoken(name: &Name) -> String {
    let [common, organisation] = [name.common_name(), name.organization()].map(|part| part.ok()?.map(String::from));
    let spoken = match (common, organisation) {
        (Some(common), Some(organisation)) if common != organisation => format!("{common} ({organisation})"),
        (Some(common), _) => common,
        (None, _) => name.to_string(),
    };
    spoken.replace(char::is_control, " ")
}

impl X509 {
    pub fn read(der: &[u8]) -> der::Result<Self> {
        Ok(Self { der: der.to_vec(), parsed: x509_cert::Certificate::from_der(der)? })
    }

    pub fn fields(&self) -> &TbsCertificate {
        self.parsed.tbs_certificate()
    }

    pub fn name(&self) -> String {
        spoken(self.fields().subject())
    }

    pub fn issuer(&self) -> String {
        spoken(self.fields().issuer())
    }

    pub fn serial(&self) -> String {
        let bytes = self.fields().serial_number().as_bytes();
        // A leading zero only marks the number as positive.
        hex(bytes.strip_prefix(&[0]).filter(|rest| !rest.is_empty()).unwrap_or(bytes))
    }

    pub fn fingerprint(&self) -> String {
        hex(&Hash::Sha256.of(&self.der))
    }

    /// Why it does not hold at that time: `expired on 2026-01-31`.
    pub fn lapse(&self, time: Timestamp) -> Option<String> {
        let instant = |time: Time| Timestamp::try_from(time.to_system_time()).unwrap_or(Timestamp::MAX);
        let validity = self.fields().validity();
        let (start, end) = (instant(validity.not_before), instant(validity.not_after));
        if time > end {
            return Some(format!("expired on {}", end.strftime("%F")));
        }
        (time < start).then(|| format!("is not valid before {}", start.strftime("%F %T UTC")))
    }

    pub fn may_sign(&self) -> bool {
        let usage = self.fields().get_extension::<KeyUsage>();
        usage.is_ok_and(|usage| usage.is_none_or(|(_, usage)| usage.digital_signature() || usage.non_repudiation()))
    }

    pub fn may_stamp_time(&self) -> bool {
        let usage = self.fields().get_extension::<ExtendedKeyUsage>();
        matches!(usage, Ok(Some((_, usage))) if usage.0.contains(&ID_KP_TIME_STAMPING))
    }

    /// The oldest roots have no extensions to say so.
    pub fn may_issue(&self) -> bool {
        let fields = self.fields();
        let is_old_root = fields.extensions().is_none() && fields.subject() == fields.issuer();
        is_old_root || matches!(fields.get_extension::<BasicConstraints>(), Ok(Some((_, limits))) if limits.ca)
    }

    /// Its issuers, and theirs, as far as they are among `others`.
    pub fn issuers_among(&self, others: &[Self]) -> Vec<Self> {
        let mut chain = vec![self.clone()];
        while let Some(next) = others.iter().find(|other| {
            !chain.contains(other) && chain.iter().any(|link| link.fields().issuer() == other.fields().subject())
        }) {
            chain.push(next.clone());
        }
        chain.split_off(1)
    }
}
