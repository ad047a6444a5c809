//! Choosing a certificate's languages, and reading a lab's own language files.

use std::path::Path;
use std::sync::Arc;

use super::profile::check_wording;
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible, Located, Location, quoted};
use crate::input::file;
use crate::input::find::toml_tree;
use crate::input::tree::{Raw, key_form};
use crate::job::Language;

pub const FOLDER: &str = "languages";

/// The languages that `de+en` names. The words of a lab's own file are added to `texts`.
pub fn load(
    choice: &Located<String>,
    folder: Option<&Path>,
    problems: &mut Diagnostics,
    texts: &mut Vec<Located<String>>,
) -> Vec<Arc<Language>> {
    let codes = problems.take(codes(choice)).unwrap_or_default();
    let mut one = |code: &String| {
        let built_in = Language::built_in().iter().find(|language| language.code == *code);
        let own = folder.map(|folder| folder.join(FOLDER).join(format!("{code}.toml"))).filter(|path| path.is_file());
        if let Some(path) = own {
            return read(code, &path, built_in, problems, texts).map_err(|errors| problems.extend(errors)).ok();
        }
        if built_in.is_none() {
            let hint = format!("en, de and zh are built in; add another as {FOLDER}/{code}.toml beside lab.toml");
            problems.push(Diagnostic::error(format!("unknown language `{code}`")).at(&choice.at).hint(hint));
        }
        built_in.cloned()
    };
    let languages: Vec<_> = codes.iter().filter_map(&mut one).collect();
    if languages.is_empty() { vec![Language::english().clone()] } else { languages }
}

pub fn codes(choice: &Located<String>) -> Fallible<Vec<String>> {
    let mut codes: Vec<String> = choice.split('+').map(|code| code.trim().to_lowercase()).collect();
    codes.dedup();
    if codes.len() > 2
        || codes.iter().any(|code| code.len() != 2 || !code.bytes().all(|byte| byte.is_ascii_lowercase()))
    {
        return Err(Diagnostic::error(format!("{} is not a language", quoted(choice)))
            .at(&choice.at)
            .hint("write one two-letter code, or two: de+en"));
    }
    Ok(codes)
}

/// A lab may call its language file what it likes, but a DCC may not.
pub fn unknown_codes(choice: &Located<String>) -> Vec<Diagnostic> {
    let warning = |code: String| {
        Diagnostic::warning(format!("`{code}` is not a language code")).at(&choice.at).hint(
            "take the two letters from ISO 639-1, which may differ from the country's: cs for Czech, sv for Swedish",
        )
    };
    codes(choice).unwrap_or_default().into_iter().filter(|code| !crate::job::is_language(code)).map(warning).collect()
}

fn read(
    code: &str,
    path: &Path,
    built_in: Option<&Arc<Language>>,
    problems: &mut Diagnostics,
    texts: &mut Vec<Located<String>>,
) -> Result<Arc<Language>, Vec<Diagnostic>> {
    let at = Location::file(path);
    let tree = toml_tree::parse(&file::read_text(path)?, &at)?;
    let mut language = Language { code: code.into(), ..Language::clone(built_in.unwrap_or(Language::english())) };
    for entry in tree.entries() {
        let key = key_form(&entry.key);
        let Raw::Text(wording) = &entry.node.raw else {
            problems.push(entry.node.unexpected("text", "write the wording in quotes").at(&entry.at));
            continue;
        };
        if problems.take(check_wording(&key, wording, &entry.at)).is_some() {
            texts.push(Located { value: wording.clone(), at: entry.at.clone() });
            language.record += &format!("{key}={wording}\n");
            language.words.insert(key, wording.clone());
        }
    }
    let given: Vec<String> = tree.entries().iter().map(|entry| key_form(&entry.key)).collect();
    let missing: Vec<&String> =
        language.words.keys().filter(|key| built_in.is_none() && !given.contains(key)).collect();
    if let Some(first) = missing.first() {
        let message = format!("{} wordings are missing and print in English, the first being `{first}`", missing.len());
        problems.push(
            Diagnostic::warning(message).at(&at).hint("`calcert templates DIR` writes en.toml, which has them all"),
        );
    }
    Ok(Arc::new(language))
}
