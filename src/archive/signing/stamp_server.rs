//! Asking a server for a time stamp. This is calcert's only use of the network.

use std::time::Duration;

use der::asn1::OctetString;
use der::{Any, Decode, Encode, Sequence};
use ureq::http::Uri;

use super::algorithm::{Flaw, Hash};
use super::stamp::{Imprint, Stamp};
use crate::diagnostic::{Diagnostic, Fallible, quoted};

const TIMEOUT: Duration = Duration::from_secs(30);
const MAX_ANSWER: u64 = 1 << 20;

/// RFC 3161, 2.4.1.
#[derive(Sequence)]
struct Request {
    version: u8,
    imprint: Imprint,
    nonce: u64,
    wants_certificate: bool,
}

/// RFC 3161, 2.4.2.
#[derive(Sequence)]
struct Answer {
    status: Vec<Any>,
    token: Option<Any>,
}

pub struct StampServer {
    url: Uri,
    agent: ureq::Agent,
}

impl StampServer {
    pub fn at(url: &str) -> Fallible<Self> {
        let parsed = url.parse::<Uri>().ok();
        match parsed.as_ref().map(|parsed| (parsed.scheme_str(), parsed)) {
            Some((Some("http"), parsed)) => {
                let config = ureq::Agent::config_builder().timeout_global(Some(TIMEOUT)).max_redirects(0);
                Ok(Self { url: parsed.clone(), agent: config.build().into() })
            }
            Some((Some("https"), _)) => Err(Diagnostic::error("calcert cannot reach a time-stamp server over https")
                .hint("use its http:// address; only a hash is sent, and the answer is signed")),
            _ => Err(Diagnostic::error(format!("{} is not the address of a time-stamp server", quoted(url)))
                .hint("write it in full, beginning with http://")),
        }
    }

    /// A checked token for these bytes.
    pub(super) fn stamp(&self, bytes: &[u8]) -> Fallible<Any> {
        self.ask(bytes).map_err(|cause| {
            Diagnostic::error(format!("no time stamp came from {}: {cause}", self.url))
                .hint("check the address and the network, or sign without --timestamp")
        })
    }

    fn ask(&self, bytes: &[u8]) -> Result<Any, Box<dyn std::error::Error>> {
        let nonce = getrandom::u64()?;
        let imprint = Imprint { hash: Hash::Sha256.identifier(), digest: OctetString::new(Hash::Sha256.of(bytes))? };
        let request = Request { version: 1, imprint, nonce, wants_certificate: true }.to_der()?;
        let mut response = self.agent.post(&self.url).content_type("application/timestamp-query").send(&request[..])?;
        if !response.status().is_success() {
            return Err(format!("it answers with {}", response.status()).into());
        }
        let body = response.body_mut().with_config().limit(MAX_ANSWER).read_to_vec()?;
        let answer = Answer::from_der(&body).map_err(|_| "its answer is not a time stamp")?;
        let is_granted = matches!(answer.status.first().map(Any::value), Some([0 | 1]));
        let token = answer.token.filter(|_| is_granted).ok_or("it refuses the request")?;
        match Stamp::read(&token.to_der()?).and_then(|stamp| stamp.confirm(bytes).map(|()| stamp.nonce)) {
            Ok(echoed) if echoed == Some(nonce) => Ok(token),
            Ok(_) => Err("its answer is to another request".into()),
            Err(Flaw::Broken(cause)) => Err(format!("its answer is broken, as {cause}").into()),
            Err(Flaw::Unknown(algorithm)) => Err(format!("it uses {algorithm}, which calcert cannot check").into()),
        }
    }
}
