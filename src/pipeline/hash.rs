//! The hash of the seal, and text in a form that fits into it.

use sha2::{Digest, Sha256};

pub fn hex(bytes: impl AsRef<[u8]>) -> String {
    bytes.as_ref().iter().map(|byte| format!("{byte:02x}")).collect()
}

pub fn unhex(text: &str) -> Option<String> {
    let bytes = (0..text.len()).step_by(2).map(|at| u8::from_str_radix(text.get(at..at + 2)?, 16).ok());
    String::from_utf8(bytes.collect::<Option<_>>()?).ok()
}

/// A hash of parts, each with its length so that they cannot run together.
pub fn hash<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> String {
    let add =
        |hasher: Sha256, part: T| hasher.chain_update((part.as_ref().len() as u64).to_le_bytes()).chain_update(part);
    hex(&parts.into_iter().fold(Sha256::new(), add).finalize()[..20])
}
