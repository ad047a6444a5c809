//! Reading files within limits, and text in whichever encoding it was saved.

use std::io::Read;
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::diagnostic::{Diagnostic, Fallible, Location, Place};

const MEGABYTE: u64 = 1 << 20;
pub const MAX_FILE: u64 = 64 * MEGABYTE;
const MAX_TEXT: u64 = 8 * MEGABYTE;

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

/// For a profile, a layout or a template, where a doubtful encoding is not worth the risk.
pub fn read_text(path: &Path) -> Fallible<String> {
    let at = Location::file(path);
    let decoded = decode(&read(path)?, &at)?;
    if decoded.is_doubtful { Err(unknown_encoding(&at)) } else { Ok(decoded.text) }
}

pub struct Decoded {
    pub text: String,
    /// The code page, where one had to be worked out.
    pub code_page: Option<&'static str>,
    /// The bytes would fit another code page as well.
    pub is_doubtful: bool,
}

fn unknown_encoding(at: &Location) -> Diagnostic {
    Diagnostic::error("the file is not clearly text in UTF-8, UTF-16, Windows-1252 or GBK")
        .at(at)
        .hint("save it as UTF-8")
}

pub fn decode(bytes: &[u8], at: &Location) -> Fallible<Decoded> {
    if bytes.len() as u64 > MAX_TEXT {
        return Err(too_large(MAX_TEXT).at(at));
    }
    let (encoding, start, is_doubtful) = match Encoding::for_bom(bytes) {
        Some((encoding, start)) => (encoding, start, false),
        None => detect(bytes, at).map(|(encoding, is_doubtful)| (encoding, 0, is_doubtful))?,
    };
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[start..])
        .filter(|text| !text.contains('\0'));
    // Old editors end a file with Ctrl-Z.
    let text = text.ok_or_else(|| unknown_encoding(at))?.trim_end_matches('\u{1a}').to_owned();
    Ok(Decoded { text, code_page: [WINDOWS_1252, GBK].contains(&encoding).then(|| encoding.name()), is_doubtful })
}

/// The encoding of a file without a byte-order mark, and whether it is in doubt.
fn detect(bytes: &[u8], at: &Location) -> Fallible<(&'static Encoding, bool)> {
    let zeros = |from: usize| bytes.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count() * 4 > bytes.len();
    let invalid = match (zeros(0), zeros(1), std::str::from_utf8(bytes)) {
        (false, true, _) => return Ok((UTF_16LE, false)),
        (true, false, _) => return Ok((UTF_16BE, false)),
        (.., Ok(_)) => return Ok((UTF_8, false)),
        (.., Err(error)) => error.valid_up_to(),
    };
    // Statistics fail on a file whose only foreign text is `µV` or `°C`, which are also valid GBK.
    let runs = || bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    let is_western = |c: char| "°±µ²³·×§®©«»–—„“”‚‘’•…€‰™\u{a0}ÄÖÜÅÆØÉÈÀÇÑßäöüåæøœéèêëàâáãçíîïìñóòôõúùû".contains(c);
    let western =
        runs().all(|run| run.len() <= 3 && WINDOWS_1252.decode_without_bom_handling(run).0.chars().all(is_western));
    let chinese = runs().all(|run| run.len() % 2 == 0 && run.iter().all(|byte| *byte >= 0xa1));
    if western != chinese && (western || runs().all(|run| run.len() == 2 && run[0] <= 0xa9)) {
        return Ok((if western { WINDOWS_1252 } else { GBK }, false));
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = |region: Option<&[u8]>| detector.guess(region, Utf8Detection::Deny);
    let unhinted = guess(None);
    if unhinted == GBK || (chinese && !western && guess(Some(b"cn")) == GBK) {
        return Ok((GBK, unhinted != GBK));
    }
    if runs().any(|run| std::str::from_utf8(run).is_ok()) {
        let line = at.with(Place::Line(bytes[..invalid].iter().filter(|byte| **byte == b'\n').count() + 1));
        return Err(Diagnostic::error("the file mixes UTF-8 with another encoding")
            .at(&line)
            .hint("type this line's special characters again, and save it as UTF-8"));
    }
    if unhinted == WINDOWS_1252 { Ok((WINDOWS_1252, !western)) } else { Err(unknown_encoding(at)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_legacy_texts_come_back_as_written() {
        let western = ["unit;µV", "20 °C", "Größe;Prüfling", "(23 ± 1) °C", "N·m"].map(|text| (WINDOWS_1252, text));
        let chinese = ["20 ℃", "1 kΩ", "标准值,示值", "name = \"电压\"", "5 μV ± 1"].map(|text| (GBK, text));
        for (encoding, text) in western.into_iter().chain(chinese) {
            assert_eq!(decode(&encoding.encode(text).0, &Location::file("x")).unwrap().text, text);
        }
    }

    #[test]
    fn another_code_page_is_refused() {
        let bytes = encoding_rs::WINDOWS_1251.encode("Свидетельство о калибровке вольтметра").0;
        assert!(decode(&bytes, &Location::file("x")).is_err_and(|error| error.message.contains("not clearly text")));
    }
}
