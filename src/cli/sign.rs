//! `calcert sign`

use std::env::VarError;
use std::io::IsTerminal;
use std::panic::AssertUnwindSafe;
use std::path::PathBuf;

use super::{Done, pdfs, terminal};
use crate::archive::signing::key::Key;
use crate::archive::signing::sign::{Failure, Outcome, Signer};
use crate::archive::signing::stamp_server::StampServer;
use crate::archive::signing::{key_file, token};
use crate::diagnostic::{Diagnostic, Fallible, Location, printable};

const SECRET_VARIABLE: &str = "CALCERT_KEY_PASSWORD";

/// Adds a digital signature to certificates, in place
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("source").required(true),
    after_help = "\
The password or PIN is asked for once, or taken from CALCERT_KEY_PASSWORD.

Examples:
  calcert sign out/K-2026-0142.pdf --key lab.p12
  calcert sign out/K-2026-0142.pdf --token opensc-pkcs11.dll --timestamp http://tsa.example.com"
)]
pub struct Arguments {
    /// Certificates that calcert made
    #[arg(required = true, value_name = "PDF")]
    files: Vec<PathBuf>,
    /// A PKCS #12 file (.p12 or .pfx) with the key and its certificate
    #[arg(long, value_name = "FILE", group = "source")]
    key: Option<PathBuf>,
    /// The PKCS #11 module (.dll or .so) of a smart card, USB token or HSM
    #[arg(long, value_name = "MODULE", group = "source")]
    token: Option<PathBuf>,
    /// Which of several tokens: its label or slot number
    #[arg(long, value_name = "TOKEN", conflicts_with = "key")]
    slot: Option<String>,
    /// Which of several keys: the name or serial number in its certificate
    #[arg(long, value_name = "NAME")]
    signer: Option<String>,
    /// Have this RFC 3161 server confirm the time
    #[arg(long, value_name = "URL")]
    timestamp: Option<String>,
}

pub fn run(mut arguments: Arguments) -> Done {
    arguments.files = pdfs::certificates(&arguments.files);
    let arguments = &arguments;
    let stamp_server = arguments.timestamp.as_deref().map(StampServer::at).transpose()?;
    let signer = Signer { key: open_key(arguments)?, stamp_server };
    let (mut signed, mut already) = (0, 0);
    for path in &arguments.files {
        let outcome = std::panic::catch_unwind(AssertUnwindSafe(|| signer.sign(path)));
        let show = |error: Diagnostic| terminal::problem(&error.at(&Location::file(path)));
        let say =
            |state| terminal::result(&printable(&format!("{}: {state} by {}", path.display(), signer.key.name())));
        match outcome.unwrap_or_else(|payload| Err(Failure::Signer(Diagnostic::panicked(&*payload)))) {
            Ok(Outcome::Signed) => {
                signed += 1;
                say("signed")?;
            }
            Ok(Outcome::AlreadySigned) => {
                already += 1;
                say("already signed")?;
            }
            Err(Failure::File(errors)) => errors.into_iter().for_each(show),
            Err(Failure::Signer(error)) => {
                show(error);
                break;
            }
        }
    }
    let left = arguments.files.len() - signed - already;
    terminal::message(&format!("{signed} signed, {already} already signed, {left} not signed"));
    Ok(left == 0)
}

fn open_key(arguments: &Arguments) -> Fallible<Key> {
    let signer = arguments.signer.as_deref();
    match (&arguments.key, &arguments.token) {
        (Some(file), _) => key_file::open(file, signer, &ask_secret),
        (_, Some(module)) => {
            token::open(module, token::Wanted { slot: arguments.slot.as_deref(), signer }, &ask_secret)
        }
        (None, None) => Err(Diagnostic::error("no key was given").hint("use --key or --token")),
    }
}

fn ask_secret(prompt: &str) -> Fallible<String> {
    let unavailable = |cause: &dyn std::fmt::Display| {
        Diagnostic::error(format!("cannot get the password or PIN: {cause}"))
            .hint(format!("run this in a terminal, or set {SECRET_VARIABLE}"))
    };
    match std::env::var(SECRET_VARIABLE) {
        Ok(secret) => Ok(secret),
        Err(VarError::NotUnicode(_)) => Err(unavailable(&format!("{SECRET_VARIABLE} is not text"))),
        Err(VarError::NotPresent) if !std::io::stdin().is_terminal() => Err(unavailable(&"there is nobody to ask")),
        Err(VarError::NotPresent) => {
            rpassword::prompt_password(printable(&format!("{prompt}: "))).map_err(|error| unavailable(&error))
        }
    }
}
