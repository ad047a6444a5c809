//! A key on a smart card, USB token or HSM, through its PKCS #11 module.

use std::path::Path;

use cryptoki::context::{CInitializeArgs, CInitializeFlags, Pkcs11};
use cryptoki::error::{Error, RvError};
use cryptoki::mechanism::Mechanism;
use cryptoki::object::{Attribute, AttributeType, ObjectClass, ObjectHandle};
use cryptoki::session::{Session, UserType};
use cryptoki::slot::{Slot, TokenInfo};
use cryptoki::types::AuthPin;

use super::algorithm::KeyKind;
use super::key::{self, AskSecret, Key, PrivateKey};
use super::x509::X509;
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};

/// What picks one of several.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    pub slot: Option<&'a str>,
    pub signer: Option<&'a str>,
}

struct OnToken {
    session: Session,
    handle: ObjectHandle,
    /// `None` where the reader has its own keypad.
    pin: Option<AuthPin>,
    wants_pin_each_time: bool,
}

fn refused(error: Error) -> Diagnostic {
    match error {
        Error::Pkcs11(RvError::PinIncorrect | RvError::PinInvalid | RvError::PinLenRange, _) => {
            Diagnostic::error("the PIN is wrong").hint("it was tried once; a token locks itself after a few wrong PINs")
        }
        Error::Pkcs11(RvError::PinLocked | RvError::PinExpired, _) => {
            Diagnostic::error("the token's PIN is locked or has expired").hint("reset it with the token's own program")
        }
        Error::Pkcs11(cause, function) => Diagnostic::error(format!("the token failed ({function}: {cause:?})"))
            .hint("check that it is plugged in, and that its own program can sign with it"),
        other => Diagnostic::error(format!("the PKCS #11 module cannot be used: {other}"))
            .hint("give the path of the 64-bit .dll or .so file that came with the token"),
    }
}

pub fn open(module: &Path, wanted: Wanted, ask: AskSecret) -> Fallible<Key> {
    log_in(module, wanted, ask).map_err(|error| error.at(&Location::file(module)))
}

fn log_in(module: &Path, wanted: Wanted, ask: AskSecret) -> Fallible<Key> {
    // The system looks for a bare name in its own folders, not in the current one.
    let here = std::path::absolute(module).ok().filter(|path| path.is_file());
    let library = Pkcs11::new(here.as_deref().unwrap_or(module)).map_err(refused)?;
    library.initialize(CInitializeArgs::new(CInitializeFlags::OS_LOCKING_OK)).map_err(refused)?;
    let (slot, token) = choose_slot(&library, wanted.slot)?;
    let session = library.open_ro_session(slot).map_err(refused)?;
    let mut pin = None;
    if token.login_required() {
        if !token.protected_authentication_path() {
            let warning = if token.user_pin_final_try() { " (the last try before it locks)" } else { "" };
            pin = Some(AuthPin::from(ask(&format!("PIN for {}{warning}", quoted(token.label())))?));
        }
        session.login(UserType::User, pin.as_ref()).map_err(refused)?;
    }

    let certificates = certificates(&session).map_err(refused)?;
    let mut pairs = Vec::new();
    for (id, certificate) in &certificates {
        let own = [Attribute::Class(ObjectClass::PRIVATE_KEY), Attribute::Sign(true), Attribute::Id(id.clone())];
        let handles = session.find_objects(&own).map_err(refused)?;
        pairs.extend(handles.into_iter().map(|handle| (certificate.clone(), handle)));
    }
    let (certificate, handle) = key::choose(pairs, wanted.signer)?;
    let policy = session.get_attributes(handle, &[AttributeType::AlwaysAuthenticate]).map_err(refused)?;
    let wants_pin_each_time = matches!(policy[..], [Attribute::AlwaysAuthenticate(true)]);
    let others: Vec<X509> = certificates.into_iter().map(|(_, certificate)| certificate).collect();
    Key::new(certificate, &others, Box::new(OnToken { session, handle, pin, wants_pin_each_time }))
}

/// Settled before the PIN is asked for, so that it never goes to another token.
fn choose_slot(library: &Pkcs11, wanted: Option<&str>) -> Fallible<(Slot, TokenInfo)> {
    let slots = library.get_slots_with_initialized_token().map_err(refused)?;
    let tokens = slots.into_iter().map(|slot| Ok((slot, library.get_token_info(slot)?)));
    let mut tokens = tokens.collect::<Result<Vec<_>, _>>().map_err(refused)?;
    if tokens.is_empty() {
        return Err(Diagnostic::error("the module finds no token").hint("plug the token in, or insert the card"));
    }
    let listed = tokens.iter().map(|(slot, token)| format!("--slot {} for {}", slot.id(), quoted(token.label())));
    let listed: Vec<String> = listed.collect();
    tokens
        .retain(|(slot, token)| wanted.is_none_or(|wanted| wanted == token.label() || wanted == slot.id().to_string()));
    let message = match (tokens.len(), wanted) {
        (1, _) => return Ok(tokens.remove(0)),
        (0, Some(wanted)) => format!("there is no token {}", quoted(wanted)),
        (count, _) => format!("there are {count} tokens to choose from"),
    };
    Err(Diagnostic::error(message).hint(format!("use {}; a token's label serves too", listed.join(", or "))))
}

/// The X.509 certificates, each with the identifier that it shares with its key.
fn certificates(session: &Session) -> Result<Vec<(Vec<u8>, X509)>, Error> {
    let mut found = Vec::new();
    for handle in session.find_objects(&[Attribute::Class(ObjectClass::CERTIFICATE)])? {
        let attributes = session.get_attributes(handle, &[AttributeType::Id, AttributeType::Value])?;
        if let [Attribute::Id(id), Attribute::Value(der)] = &attributes[..]
            && let Ok(certificate) = X509::read(der)
        {
            found.push((id.clone(), certificate));
        }
    }
    Ok(found)
}

impl OnToken {
    fn sign_raw(&self, kind: KeyKind, message: &[u8]) -> Result<Vec<u8>, Error> {
        // Every token signs a finished hash; not every one hashes.
        let digest = kind.hash().of(message);
        let (plain, input) = match kind {
            KeyKind::Rsa => (Mechanism::RsaPkcs, [&*rsa::Pkcs1v15Sign::new::<sha2::Sha256>().prefix, &digest].concat()),
            KeyKind::P256 | KeyKind::P384 => (Mechanism::Ecdsa, digest),
        };
        if !self.wants_pin_each_time {
            return self.session.sign(&plain, self.handle, &input);
        }
        // The PIN must come between the steps, and some tokens sign in steps only what they hash themselves.
        let hashing = match kind {
            KeyKind::Rsa => Mechanism::Sha256RsaPkcs,
            KeyKind::P256 => Mechanism::EcdsaSha256,
            KeyKind::P384 => Mechanism::EcdsaSha384,
        };
        let input = match self.session.sign_init(&hashing, self.handle) {
            Err(Error::Pkcs11(RvError::MechanismInvalid, _)) => {
                self.session.sign_init(&plain, self.handle).map(|()| &input[..])?
            }
            other => other.map(|()| message)?,
        };
        self.session.login(UserType::ContextSpecific, self.pin.as_ref())?;
        self.session.sign_update(input)?;
        self.session.sign_final()
    }
}

impl PrivateKey for OnToken {
    fn sign(&self, kind: KeyKind, message: &[u8]) -> Fallible<Vec<u8>> {
        let raw = self.sign_raw(kind, message).map_err(refused)?;
        // A token gives ECDSA's r and s side by side.
        let encoded = match kind {
            KeyKind::Rsa => Ok(raw),
            KeyKind::P256 => p256::ecdsa::Signature::from_slice(&raw).map(|pair| pair.to_der().as_bytes().to_vec()),
            KeyKind::P384 => p384::ecdsa::Signature::from_slice(&raw).map(|pair| pair.to_der().as_bytes().to_vec()),
        };
        encoded.map_err(|_| {
            Diagnostic::error("the token's key does not fit its certificate").hint("import the two again, together")
        })
    }
}
