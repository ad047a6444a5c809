//! Reading files within limits.

use std::io::Read;
use std::path::Path;

use encoding_rs::Encoding;

use super::encoding::{self, Decoded};
use crate::diagnostic::{Diagnostic, Fallible, Location};

const MEGABYTE: u64 = 1 << 20;
pub const MAX_FILE: u64 = 64 * MEGABYTE;
pub const MAX_TEXT: u64 = 8 * MEGABYTE;

pub fn read(path: &Path) -> Fallible<Vec<u8>> {
    let failed = |error| Diagnostic::io("read", path, &error);
    let file = std::fs::File::open(path).map_err(failed)?;
    let mut bytes = Vec::new();
    let size = file.metadata().map_err(failed)?.len();
    if size > MAX_FILE || file.take(MAX_FILE + 1).read_to_end(&mut bytes).map_err(failed)? as u64 > MAX_FILE {
        return Err(too_large(MAX_FILE).at(&Location::file(path)));
    }
    Ok(bytes)
}

/// The folder that a file lies in; `.` for a bare name.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn too_large(limit: u64) -> Diagnostic {
    Diagnostic::error(format!("the file is larger than the limit of {} MB", limit / MEGABYTE))
        .hint("split it, or remove what the certificate does not need")
}

/// For a template or a language file, which no setting covers: a doubtful encoding is not worth the risk.
pub fn read_text(path: &Path) -> Fallible<String> {
    const REMEDY: &str = "save it as UTF-8";
    let at = Location::file(path);
    match decode(&read(path)?, None, &at) {
        Ok(decoded) if decoded.is_doubtful => {
            Err(Diagnostic::error("the file's encoding is uncertain").at(&at).hint(REMEDY))
        }
        Ok(decoded) => Ok(decoded.text),
        Err(error) if error.hints == [encoding::REMEDY] => Err(Diagnostic { hints: vec![REMEDY.into()], ..error }),
        Err(error) => Err(error),
    }
}

pub fn decode(bytes: &[u8], named: Option<&'static Encoding>, at: &Location) -> Fallible<Decoded> {
    if bytes.len() as u64 > MAX_TEXT {
        return Err(too_large(MAX_TEXT).at(at));
    }
    encoding::decode(bytes, named, at)
}
