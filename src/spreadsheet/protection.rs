//! Why an encrypted workbook does not open. Excel also encrypts one whose structure is protected, with a password that
//! is built in, and opens it without asking.

use aes::cipher::{BlockCipherDecrypt, KeyInit};
use base64ct::{Base64, Encoding};
use sha2::{Digest, Sha512};

use super::xml::{Element, Xml};
use crate::diagnostic::Diagnostic;

const BUILT_IN_PASSWORD: &str = "VelvetSweatshop";
/// Excel hashes a password 100,000 times.
const MAX_SPINS: u32 = 1_000_000;

pub enum Protection {
    Password,
    Structure,
    /// Either of them.
    Unknown,
}

impl Protection {
    /// From the stream `EncryptionInfo`. Only the encryption of Excel 2013 and later is told apart.
    pub fn of(info: &[u8]) -> Self {
        match has_built_in_password(info) {
            Some(true) => Self::Structure,
            Some(false) => Self::Password,
            None => Self::Unknown,
        }
    }

    pub fn error(self) -> Diagnostic {
        let save = "save a copy without the password to open it; protected sheets do no harm";
        let unprotect = "choose Review > Unprotect Workbook (or Protect Workbook, to switch it off) and save a copy";
        let locked = Diagnostic::error("the workbook is protected by a password");
        match self {
            Self::Password => locked.hint(save),
            Self::Unknown => locked.hint(save).hint(format!("if Excel opens it without asking for one, {unprotect}")),
            Self::Structure => Diagnostic::error("the workbook is encrypted because its structure is protected")
                .hint(format!("there is no password to open it; in Excel, {unprotect}")),
        }
    }
}

/// The password check of agile encryption, [MS-OFFCRYPTO] 2.3.4.11 and 2.3.4.13.
fn has_built_in_password(info: &[u8]) -> Option<bool> {
    const VERIFIER_BLOCK: [u8; 8] = [0xfe, 0xa7, 0xd2, 0x76, 0x3b, 0x4b, 0x9e, 0x79];
    const HASH_BLOCK: [u8; 8] = [0xd7, 0xaa, 0x0f, 0x6d, 0x30, 0x61, 0x34, 0x4e];
    let mut xml = Xml::new(std::str::from_utf8(info.strip_prefix(&[4, 0, 4, 0])?.get(4..)?).ok()?);
    let key = std::iter::from_fn(|| xml.open().ok()?).find(|element| element.get("spinCount").is_some())?;
    let usual = [
        ("hashAlgorithm", "SHA512"),
        ("cipherAlgorithm", "AES"),
        ("cipherChaining", "ChainingModeCBC"),
        ("keyBits", "256"),
    ];
    if usual.iter().any(|(name, value)| key.get(name).as_deref() != Some(value)) {
        return None;
    }
    let salt = decoded(&key, "saltValue")?;
    let hashed = |first: &[u8], second: &[u8]| Sha512::new().chain_update(first).chain_update(second).finalize();
    let password: Vec<u8> = BUILT_IN_PASSWORD.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let spins = key.parsed("spinCount").filter(|spins| *spins <= MAX_SPINS)?;
    let hash = (0..spins).fold(hashed(&salt, &password), |hash, spin: u32| hashed(&spin.to_le_bytes(), &hash));
    let field = |name: &str, block: &[u8]| decrypted(&decoded(&key, name)?, &hashed(&hash, block)[..32], &salt);
    let verifier = field("encryptedVerifierHashInput", &VERIFIER_BLOCK)?;
    Some(field("encryptedVerifierHashValue", &HASH_BLOCK)?.starts_with(&Sha512::digest(verifier.get(..salt.len())?)))
}

fn decoded(element: &Element, name: &str) -> Option<Vec<u8>> {
    Base64::decode_vec(&element.get(name)?).ok()
}

/// AES-256 in CBC mode, without padding.
fn decrypted(data: &[u8], key: &[u8], start: &[u8]) -> Option<Vec<u8>> {
    let (cipher, mut previous, mut plain) = (aes::Aes256::new_from_slice(key).ok()?, start, Vec::new());
    for encrypted in data.as_chunks::<16>().0 {
        let mut block = aes::Block::from(*encrypted);
        cipher.decrypt_block(&mut block);
        plain.extend(block.iter().zip(previous).map(|(byte, mask)| byte ^ mask));
        previous = encrypted;
    }
    Some(plain)
}
