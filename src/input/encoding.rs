//! Bytes as text, in whichever encoding they were saved.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::diagnostic::{Diagnostic, Fallible, Location, Place, quoted};

/// What `encoding` takes. Each is a label of the WHATWG Encoding Standard.
#[rustfmt::skip]
pub const NAMES: &[&str] = &[
    "utf-8", "windows-1250", "windows-1251", "windows-1252", "windows-1253", "windows-1254", "windows-1255",
    "windows-1256", "windows-1257", "windows-1258", "windows-874", "iso-8859-1", "iso-8859-2", "iso-8859-15",
    "macintosh", "gbk", "gb18030", "big5", "shift-jis", "euc-kr",
];

const SIGNS: &str = "°±µ²³¼½¾·×§®©«»–—„“”‚‘’•…€‰™\u{a0}";
/// The Latin code pages of Windows all have these at the same places.
const FIXED_LETTERS: &str = "äöüßéó";
/// Windows-1250 has these at the same places.
const SHARED_LETTERS: &str = "äöüßéáíóúâîôçëšž";
/// The accented letters of French, Italian, Spanish, Portuguese, German, the Nordic languages and Icelandic.
const ALPHABETS: [&str; 7] =
    ["àâæçéèêëîïôœùûüÿ", "àèéìòù", "áéíñóúüºª", "àáâãçéêíóôõúºª", "äöüßé", "åäöæøé", "áðéíóúýþæö"];

pub struct Decoded {
    pub text: String,
    /// The code page, where the file is not in Unicode.
    pub code_page: Option<&'static str>,
    /// The bytes would fit another code page as well.
    pub is_doubtful: bool,
}

enum Found {
    Certain(&'static Encoding),
    Doubtful(&'static Encoding),
}

/// What to do about a code page that is unknown or in doubt.
pub const REMEDY: &str = "save it as UTF-8, or name its encoding under [workbook] in the layout, the job or lab.toml, \
                          such as encoding = \"windows-1250\"";

/// `named` holds for a file that is not in Unicode, so that one setting serves a folder of old and new files.
pub fn decode(bytes: &[u8], named: Option<&'static Encoding>, at: &Location) -> Fallible<Decoded> {
    let (marked, start) = Encoding::for_bom(bytes).unzip();
    let (encoding, is_doubtful) = match marked.or_else(|| unicode(bytes)).or(named) {
        Some(encoding) => (encoding, false),
        None => match code_page(bytes, at)? {
            Found::Certain(encoding) => (encoding, false),
            Found::Doubtful(encoding) => (encoding, true),
        },
    };
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[start.unwrap_or(0)..])
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| Diagnostic::error(format!("the file is not text in {}", encoding.name())).at(at).hint(REMEDY))?;
    Ok(Decoded {
        // Old editors end a file with Ctrl-Z.
        text: text.trim_end_matches('\u{1a}').to_owned(),
        code_page: (![UTF_8, UTF_16LE, UTF_16BE].contains(&encoding)).then(|| encoding.name()),
        is_doubtful,
    })
}

/// The form of Unicode that a file without a byte-order mark is in.
fn unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |from: usize| bytes.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count() * 4 > bytes.len();
    match (zeros(0), zeros(1)) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => std::str::from_utf8(bytes).is_ok().then_some(UTF_8),
    }
}

fn code_page(bytes: &[u8], at: &Location) -> Fallible<Found> {
    // Statistics fail on a file whose only foreign text is `µV` or `°C`, which are also valid GBK.
    let runs = || bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    let is_western = |c: char| SIGNS.contains(c) || "ÄÖÜÅÆØÉÈÀÇÑßäöüåæøœéèêëàâáãçíîïìñóòôõúùû".contains(c);
    let western = runs().all(|run| run.len() <= 3 && as_western(run).chars().all(is_western));
    let is_within_word =
        |w: &[u8]| w[0].is_ascii_alphabetic() && w[1] > 0xa9 && !w[2].is_ascii() && w[3].is_ascii_lowercase();
    let chinese = runs().all(|run| run.len() % 2 == 0 && run.iter().all(|byte| *byte >= 0xa1))
        && !bytes.windows(4).any(is_within_word);
    if western && !chinese {
        return windows_1252(bytes, at);
    }
    if chinese && !western && runs().all(|run| run.len() == 2 && run[0] <= 0xa9) {
        return Ok(Found::Certain(GBK));
    }
    let detector = detector(bytes);
    if detector.guess(None, Utf8Detection::Deny) == GBK {
        return Ok(Found::Certain(GBK));
    }
    if chinese && !western && detector.guess(Some(b"cn"), Utf8Detection::Deny) == GBK {
        return Ok(Found::Doubtful(GBK));
    }
    if runs().any(|run| std::str::from_utf8(run).is_ok()) {
        let invalid = std::str::from_utf8(bytes).err().map_or(0, |error| error.valid_up_to());
        let line = bytes[..invalid].iter().filter(|byte| **byte == b'\n').count() + 1;
        return Err(Diagnostic::error("the file mixes UTF-8 with another encoding")
            .at(&at.with(Place::Line(line)))
            .hint("type this line's special characters again, and save it as UTF-8"));
    }
    windows_1252(bytes, at)
}

fn detector(bytes: &[u8]) -> EncodingDetector {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector
}

fn as_western(bytes: &[u8]) -> String {
    WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned()
}

/// Any bytes are valid in Windows-1252, so the words must tell it from its kin: Czech `Měřič` would be `Mìøiè`.
fn windows_1252(bytes: &[u8], at: &Location) -> Fallible<Found> {
    let mut open_words = Vec::new();
    let mut first_open = None;
    let unknown = |line: usize, word: &[u8]| {
        let message = format!("the file's encoding is unknown: Windows-1252 would give {}", quoted(&as_western(word)));
        Diagnostic::error(message).at(&at.with(Place::Line(line))).hint(REMEDY)
    };
    let ends_word = |byte: &u8| (byte.is_ascii() && !byte.is_ascii_alphabetic()) || *byte == 0xa0;
    for (line, text) in (1..).zip(bytes.split(|byte| *byte == b'\n')) {
        for word in text.split(ends_word).filter(|word| !word.is_ascii()) {
            match judge(&as_western(word).to_lowercase()) {
                Word::Plain => {}
                Word::Foreign => return Err(unknown(line, word)),
                Word::Open => {
                    first_open.get_or_insert((line, word));
                    open_words.extend(word.iter().chain(b" "));
                }
            }
        }
    }
    let Some((line, word)) = first_open else { return Ok(Found::Certain(WINDOWS_1252)) };
    let (detector, western) = (detector(&open_words), as_western(&open_words));
    let agrees = |region: Option<&[u8]>| {
        detector.guess(region, Utf8Detection::Deny).decode_without_bom_handling(&open_words).0 == western
    };
    if !agrees(None) {
        return Err(unknown(line, word));
    }
    // Would it still be Western to someone who expects Central European, Baltic or Turkish text?
    let is_clear = [b"cz", b"lt", b"tr"].iter().all(|region| agrees(Some(*region)));
    // Lithuanian `ė` comes out as `ë`, which French and Dutch have only after a vowel.
    let is_lithuanian = open_words.windows(2).any(|pair| pair[1] == 0xeb && !b"aeiou".contains(&pair[0]));
    Ok(if is_clear && !is_lithuanian { Found::Certain(WINDOWS_1252) } else { Found::Doubtful(WINDOWS_1252) })
}

/// What a word shows when it is read as Windows-1252.
enum Word {
    /// Signs in their usual places, and letters that leave no doubt.
    Plain,
    /// It may be Western, or from another code page.
    Open,
    /// No Western language writes so.
    Foreign,
}

fn judge(word: &str) -> Word {
    let chars: Vec<char> = word.chars().collect();
    let is_letter = |c: &char| c.is_alphabetic() && !SIGNS.contains(*c);
    let accented: Vec<char> = chars.iter().copied().filter(|c| is_letter(c) && !c.is_ascii()).collect();
    let is_unusual = |c: &char| !is_letter(c) && !SIGNS.contains(*c);
    let is_in = |alphabet: &str| accented.iter().all(|c| alphabet.contains(*c));
    // Polish `ł` and `ą` come out as `³` and `¹`, and the umlauts of DOS as quotation marks.
    let splits_word = |w: &[char]| {
        let is_unit = w[1] == '³' && w[0] == 'm';
        is_letter(&w[0]) && "³¹¼¾¿„”‚".contains(w[1]) && is_letter(&w[2]) && !is_unit
    };
    let ends_word = |w: &[char]| is_letter(&w[0]) && "³¼¾".contains(w[1]) && !"mnt".contains(w[0]);
    // `Ø` is a diameter. Other words without a plain letter are Cyrillic or Greek, or the `°` and `µ` of DOS.
    let is_latin = chars.iter().any(char::is_ascii) || accented.is_empty() || word == "ø";
    let is_known = is_in(SHARED_LETTERS) || ALPHABETS.into_iter().any(is_in);
    if chars.iter().any(|c| c.is_control())
        || chars.windows(3).any(splits_word)
        || (!is_latin && accented.len() > 1)
        || ["øc", "øf", "æv", "æm", "æa", "¡c"].contains(&word)
        || !is_known
    {
        return Word::Foreign;
    }
    let is_plain = is_latin && (is_in(FIXED_LETTERS) || word == "ø");
    if is_plain && !chars.iter().any(is_unusual) && !chars.windows(2).any(ends_word) { Word::Plain } else { Word::Open }
}

#[cfg(test)]
mod tests {
    use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1253, WINDOWS_1254, WINDOWS_1257};

    use super::*;

    fn read(encoding: &'static Encoding, text: &str, named: Option<&'static Encoding>) -> Fallible<Decoded> {
        decode(&encoding.encode(text).0, named, &Location::file("x"))
    }

    #[test]
    fn short_legacy_texts_come_back_as_written() {
        let western = "unit;µV|20 °C|Größe;Prüfling|(23 ± 1) °C|N·m|8½ digits|Ø 10 mm|kg/m³|Genève|Balance à fléau|\
                       Pied à coulisse, très précis|Calibração de pressão|Año, tamaño|Måling på værktøj|Umidità|\
                       Søren|Manomètre|Contrôle d’étalonnage|Nº 5|Mätning av längd på stål|perché più|Maßstab";
        let chinese = "20 ℃|1 kΩ|标准值,示值|name = \"电压\"|5 μV ± 1";
        let mut wrong = Vec::new();
        for (encoding, texts) in [(WINDOWS_1252, western), (GBK, chinese)] {
            let is_right = |text: &&str| read(encoding, text, None).is_ok_and(|decoded| decoded.text == *text);
            wrong.extend(texts.split('|').filter(|text| !is_right(text)));
        }
        assert_eq!(wrong, [""; 0]);
    }

    #[test]
    fn another_code_page_is_never_misread_in_silence_and_can_be_named() {
        let mut silent = Vec::new();
        for (encoding, texts) in [
            (WINDOWS_1250, "Měřič|Čas|Napětí|Błąd|Materiał|Długość|Ciśnienie|Hőmérő|Măsurare|Točka|Dĺžka|Teplota č. 1"),
            (WINDOWS_1251, "Свидетельство о калибровке вольтметра|1 мм|1 кг|5 А|10 мВ"),
            (WINDOWS_1253, "Τάση|10 kΩ"),
            (WINDOWS_1254, "Sıcaklık|Ölçüm değeri|Basınç"),
            (WINDOWS_1257, "Įtampa|Slėgis ir drėgmė|Mērījums"),
        ] {
            for text in texts.split('|') {
                assert_eq!(read(encoding, text, Some(encoding)).unwrap().text, text);
                if read(encoding, text, None).is_ok_and(|decoded| !decoded.is_doubtful && decoded.text != text) {
                    silent.push(text);
                }
            }
        }
        assert_eq!(silent, [""; 0]);
    }

    #[test]
    fn every_name_is_an_encoding() {
        assert!(NAMES.iter().all(|name| Encoding::for_label(name.as_bytes()).is_some()));
    }
}
