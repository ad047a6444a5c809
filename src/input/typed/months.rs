//! The names of the months.

use crate::diagnostic::{Diagnostic, Fallible};

/// English, German, French, Spanish, Portuguese, Italian, Dutch, Danish, Norwegian, Swedish and Indonesian, with the
/// abbreviations that are not the start of a name.
const BUILT_IN: [&str; 12] = [
    "january jänner janvier enero janeiro gennaio januari",
    "february février fevrier febrero fevereiro febbraio februari pebruari",
    "march märz maerz mrz mars marzo março marco maart mrt marts maret",
    "april avril abril aprile",
    "may mai mayo maio maggio mei maj",
    "june juni juin junio junho giugno",
    "july juli juillet julio julho luglio",
    "august août aout agosto augustus augusti agustus agt ags",
    "september septembre septiembre setiembre setembro settembre",
    "october oktober octobre octubre outubro ottobre",
    "november novembre noviembre novembro nopember",
    "december dezember décembre decembre diciembre dezembro dicembre desember",
];

/// The month, from 1, whose name is or starts with `word`. The lab's `own` names come first.
pub fn number(word: &str, own: &[String]) -> Option<i32> {
    let word = word.to_lowercase();
    let own: Vec<String> = own.iter().map(|name| name.trim_end_matches('.').to_lowercase()).collect();
    let starts = |name: &str| word.len() >= 3 && name.starts_with(&word);
    let candidates: [Vec<i32>; 3] = [
        (1..).zip(&own).filter(|(_, name)| **name == word).map(|(month, _)| month).collect(),
        (1..).zip(&own).filter(|(_, name)| starts(name)).map(|(month, _)| month).collect(),
        (1..).zip(BUILT_IN).filter(|(_, names)| names.split(' ').any(starts)).map(|(month, _)| month).collect(),
    ];
    candidates.iter().find(|months| !months.is_empty()).filter(|months| months.len() == 1).map(|months| months[0])
}

pub fn check(names: &[String]) -> Fallible<()> {
    let is_word = |name: &str| !name.is_empty() && !name.contains(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
    let is_clear = |(month, name): (i32, &String)| {
        let name = name.trim_end_matches('.');
        is_word(name) && number(name, names) == Some(month)
    };
    if names.len() == 12 && (1..).zip(names).all(is_clear) {
        return Ok(());
    }
    Err(Diagnostic::error("`months` takes twelve different names, each of one word")
        .hint("list them from January on, as the workbook's dates write them"))
}
