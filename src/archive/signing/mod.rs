//! PAdES baseline signatures (ETSI EN 319 142-1): appending one, and checking those of any signer.

mod algorithm;
mod changes;
pub mod check;
mod envelope;
mod fields;
pub mod key;
pub mod key_file;
pub mod report;
mod revision;
pub mod sign;
mod stamp;
pub mod stamp_server;
pub mod token;
pub mod trust;
mod x509;
