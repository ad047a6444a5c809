//! Reading files within limits, and text in whichever encoding it was saved.

use std::io::Read;
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::diagnostic::{Diagnostic, Fallible, Location};

const MEGABYTE: u64 = 1 << 20;
const MAX_FILE: u64 = 64 * MEGABYTE;
const MAX_TEXT: u64 = 16 * MEGABYTE;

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

fn too_large(limit: u64) -> Diagnostic {
    Diagnostic::error(format!("the file is larger than the limit of {} MB", limit / MEGABYTE))
        .hint("split it, or remove what the certificate does not need")
}

pub fn read_text(path: &Path) -> Fallible<String> {
    Ok(decode(&read(path)?, &Location::file(path))?.0)
}

/// The text, and its encoding where that had to be worked out.
pub fn decode(bytes: &[u8], at: &Location) -> Fallible<(String, Option<&'static str>)> {
    if bytes.len() as u64 > MAX_TEXT {
        return Err(too_large(MAX_TEXT).at(at));
    }
    let unknown = || {
        Diagnostic::error("the file is not text in UTF-8, UTF-16, Windows-1252 or GBK").at(at).hint("save it as UTF-8")
    };
    let (encoding, start) = Encoding::for_bom(bytes).or_else(|| Some((detect(bytes)?, 0))).ok_or_else(unknown)?;
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[start..])
        .filter(|text| !text.contains('\0'));
    let legacy = [WINDOWS_1252, GBK].contains(&encoding).then(|| encoding.name());
    // Old editors end a file with Ctrl-Z.
    Ok((text.ok_or_else(unknown)?.trim_end_matches('\u{1a}').to_owned(), legacy))
}

fn detect(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |from: usize| bytes.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count() * 4 > bytes.len();
    match (zeros(0), zeros(1)) {
        (false, true) => return Some(UTF_16LE),
        (true, false) => return Some(UTF_16BE),
        _ if std::str::from_utf8(bytes).is_ok() => return Some(UTF_8),
        _ => {}
    }
    // Statistics fail on a file whose only foreign text is `µV` or `°C`, which are also valid GBK.
    let runs = || bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    let is_western = |c: char| "°±µ²³·×§®©«»–—„“”‚‘’•…€‰™\u{a0}ÄÖÜÅÆØÉÈÀÇÑßäöüåæøœéèêëàâáãçíîïìñóòôõúùû".contains(c);
    let western =
        runs().all(|run| run.len() <= 3 && WINDOWS_1252.decode_without_bom_handling(run).0.chars().all(is_western));
    let chinese = runs().all(|run| run.len() % 2 == 0 && run.iter().all(|byte| *byte >= 0xa1));
    if western != chinese && (western || runs().all(|run| run.len() == 2 && run[0] <= 0xa9)) {
        return Some(if western { WINDOWS_1252 } else { GBK });
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let region: Option<&[u8]> = (chinese && !western).then_some(b"cn");
    Some(detector.guess(region, Utf8Detection::Deny)).filter(|guess| [WINDOWS_1252, GBK].contains(guess))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_legacy_texts_come_back_as_written() {
        let western = ["unit;µV", "20 °C", "Größe;Prüfling", "(23 ± 1) °C", "N·m"].map(|text| (WINDOWS_1252, text));
        let chinese = ["20 ℃", "1 kΩ", "标准值,示值", "name = \"电压\"", "5 μV ± 1"].map(|text| (GBK, text));
        for (encoding, text) in western.into_iter().chain(chinese) {
            assert_eq!(decode(&encoding.encode(text).0, &Location::file("x")).unwrap().0, text);
        }
    }

    #[test]
    fn another_code_page_is_refused() {
        let bytes = encoding_rs::WINDOWS_1251.encode("Свидетельство о калибровке вольтметра").0;
        assert!(decode(&bytes, &Location::file("x")).unwrap_err().message.contains("not text in UTF-8"));
    }
}
