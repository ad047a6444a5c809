//! No import goes against `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::support::repository;

/// The Rust files of a module, or of all of `src`.
fn files(path: &str) -> Vec<PathBuf> {
    let roots = [path.to_owned(), format!("{path}.rs")].map(|path| repository(&path));
    let entries = roots.iter().flat_map(walkdir::WalkDir::new).flatten().map(walkdir::DirEntry::into_path);
    entries.filter(|path| path.extension().is_some_and(|own| own == "rs")).collect()
}

/// The names that follow `prefix` in a file, alone or in braces.
fn imports(file: &Path, prefix: &str) -> BTreeSet<String> {
    let text = std::fs::read_to_string(file).unwrap();
    let groups = text.split(prefix).skip(1).filter_map(|rest| match rest.strip_prefix('{') {
        Some(group) => group.split('}').next(),
        None => rest.split(|c: char| !c.is_alphanumeric() && c != '_').next(),
    });
    groups.flat_map(|group| group.split(',')).map(|name| name.trim().to_owned()).collect()
}

/// Each module of the table, with all that it may use.
fn table(page: &str) -> BTreeMap<&str, BTreeSet<&str>> {
    let names = |cell| str::split(cell, '`').skip(1).step_by(2);
    let mut allowed: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for row in page.split("## ").next().unwrap().lines().filter(|line| line.starts_with("| `")) {
        let cells: Vec<&str> = row.split('|').collect();
        let module = names(cells[1]).next().unwrap();
        let uses = names(cells[3]).flat_map(|used| allowed[used].clone()).chain(["diagnostic", module]).collect();
        allowed.insert(module, uses);
    }
    allowed
}

#[test]
fn modules_use_only_what_the_table_allows() {
    let page = std::fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let allowed = table(&page);
    let entries = std::fs::read_dir(repository("src")).unwrap().flatten();
    let mut present: Vec<String> =
        entries.map(|entry| entry.path().file_stem().unwrap().display().to_string()).collect();
    present.retain(|name| name != "lib" && name != "main");
    present.sort();
    assert_eq!(present, allowed.keys().copied().collect::<Vec<_>>());
    for (module, may_use) in &allowed {
        for file in files(&format!("src/{module}")) {
            for used in imports(&file, "crate::") {
                assert!(may_use.contains(used.as_str()), "{} uses {used}", file.display());
            }
        }
    }
}

#[test]
fn finding_a_tree_does_not_use_typing_it() {
    let files = files("src/input/find");
    assert!(!files.is_empty());
    for file in files {
        assert!(!imports(&file, "crate::input::").contains("typed"), "{}", file.display());
    }
}

#[test]
fn no_files_of_a_folder_import_each_other() {
    let siblings = |file: &Path| -> Vec<PathBuf> {
        let named = imports(file, "super::").into_iter().map(|name| file.with_file_name(name + ".rs"));
        named.filter(|sibling| sibling.is_file()).collect()
    };
    for start in files("src") {
        let (mut reached, mut open) = (BTreeSet::new(), siblings(&start));
        while let Some(file) = open.pop() {
            assert_ne!(file, start, "its imports lead back to it, through some of {reached:?}");
            if reached.insert(file.clone()) {
                open.extend(siblings(&file));
            }
        }
    }
}
