//! The wording of one language, as data.

use std::sync::{Arc, LazyLock};

use indexmap::IndexMap;

#[derive(Clone, Debug)]
pub struct Language {
    /// ISO 639-1.
    pub code: String,
    /// Complete: a lab's file is filled up from a built-in one.
    pub words: IndexMap<String, String>,
    /// What the lab's own file says, for telling whether it changed.
    pub record: String,
}

static BUILT_IN: LazyLock<Vec<Arc<Language>>> = LazyLock::new(|| {
    let parse = |(code, source): &(&str, &str)| {
        let words = toml::from_str(source).expect("a test reads the built-in languages");
        Arc::new(Language { code: (*code).into(), words, record: String::new() })
    };
    Language::FILES.iter().map(parse).collect()
});

impl Language {
    /// The built-in languages and their files. English comes first.
    pub const FILES: &[(&str, &str)] = &[
        ("en", include_str!("../../templates/languages/en.toml")),
        ("de", include_str!("../../templates/languages/de.toml")),
        ("zh", include_str!("../../templates/languages/zh.toml")),
    ];

    pub fn built_in() -> &'static [Arc<Self>] {
        &BUILT_IN
    }

    /// The language that defines the keys.
    pub fn english() -> &'static Arc<Self> {
        &BUILT_IN[0]
    }

    pub fn word(&self, key: &str) -> Option<&str> {
        self.words.get(key).map(String::as_str)
    }
}

/// The names in braces in a wording or a file-name pattern.
pub fn placeholders(pattern: &str) -> impl Iterator<Item = &str> {
    let is_name = |name: &&str| !name.is_empty() && name.chars().all(|c| c.is_ascii_lowercase() || c == '_');
    pattern.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0)).filter(is_name)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn built_in_languages_have_the_same_keys_and_placeholders() {
        let shape = |language: &Language| -> BTreeSet<(String, BTreeSet<String>)> {
            language
                .words
                .iter()
                .map(|(key, word)| (key.clone(), placeholders(word).map(Into::into).collect()))
                .collect()
        };
        for language in Language::built_in() {
            let difference: Vec<_> =
                shape(language).symmetric_difference(&shape(Language::english())).cloned().collect();
            assert_eq!(difference, [], "{}", language.code);
        }
    }
}
