//! Issued PDFs: listing, opening, labelling, signing and verifying them.

use std::path::Path;

use base64ct::{Base64, Encoding};
use serde::Deserialize;
use serde_json::json;

use super::app::{Answer, Answered, App, Call};
use super::folder::{OUTPUT, shown};
use crate::archive::checked::Checked;
use crate::archive::listing::{self, Listing};
use crate::archive::signing::key_file;
use crate::archive::signing::sign::{Failure, Signer};
use crate::batch::preview::Subject;
use crate::diagnostic::{Diagnostic, Location};
use crate::input;

pub fn list(app: &App, _: Call) -> Answered {
    let folder = app.folder.path(OUTPUT)?;
    let Listing { mut entries, problems, .. } =
        if folder.is_dir() { listing::of(&folder)? } else { Listing::default() };
    entries.iter_mut().for_each(|entry| entry.file = shown(&entry.file).into());
    Ok(json!({ "entries": entries, "problems": problems }).into())
}

pub fn pdf(app: &App, call: Call) -> Answered {
    Ok(Answer::File("application/pdf", input::read_bytes(&app.folder.file(&call.path()?, &["pdf"])?)?))
}

pub fn label(app: &App, call: Call) -> Answered {
    app.show(Subject::Label(app.folder.file(&call.path()?, &["pdf"])?))
}

/// The key and its password are used once, and written nowhere.
pub fn sign(app: &App, call: Call) -> Answered {
    #[derive(Deserialize)]
    struct Wanted {
        paths: Vec<String>,
        /// A PKCS #12 file in Base64.
        key: String,
        password: String,
    }
    let Wanted { paths, key, password } = call.json()?;
    let key = Base64::decode_vec(&key).map_err(|_| Diagnostic::error("the key file did not arrive whole"))?;
    let key = key_file::read(&key, Path::new("key file"), None, &|_| Ok(password.clone()))?;
    let (signer, mut problems, mut signed) = (Signer { key, stamp_server: None }, Vec::new(), 0);
    for path in paths {
        let path = app.folder.file(&path, &["pdf"])?;
        match signer.sign(&path) {
            Ok(_) => signed += 1,
            Err(Failure::File(errors)) => {
                problems.extend(errors.into_iter().map(|error| error.at(&Location::file(&path))))
            }
            Err(Failure::Signer(error)) => return Err(error.into()),
        }
    }
    Ok(json!({ "signed": signed, "signer": signer.key.name(), "problems": problems }).into())
}

/// Any PDF. It is not kept.
pub fn verify(_: &App, call: Call) -> Answered {
    let checked = Checked::of(&call.body, None);
    let mut json = checked.to_json(Path::new(&call.file_name));
    json["problems"] = json!(checked.problems.into_vec());
    Ok(json.into())
}
