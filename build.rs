//! Lists the files that go into the binary by the folder: the sample job of each built-in procedure, and the app.

use std::path::Path;
use std::{env, fs, io};

/// Each file in `folder` and below it, as a path from there.
fn files(folder: &Path) -> io::Result<Vec<String>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_dir() {
            found.extend(files(&entry.path())?.iter().map(|inner| format!("{name}/{inner}")));
        } else {
            found.push(name);
        }
    }
    found.sort();
    Ok(found)
}

/// Writes a list of names and texts, for the files that `name` gives one.
fn list(folder: &str, target: &str, name: fn(&str) -> Option<&str>) -> io::Result<()> {
    println!("cargo::rerun-if-changed={folder}");
    let entry = |file: &String| {
        let path = format!("/{folder}/{file}");
        Some(format!("({:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?})))", name(file)?))
    };
    let entries: Vec<String> = files(Path::new(folder))?.iter().filter_map(entry).collect();
    let output = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo sets OUT_DIR"))?;
    fs::write(Path::new(&output).join(target), format!("&[{}]", entries.join(",\n")))
}

fn main() -> io::Result<()> {
    list("samples/procedures", "samples.rs", |file| file.strip_suffix(".toml"))?;
    list("app", "app.rs", |file| [".html", ".css", ".js", ".svg"].iter().any(|end| file.ends_with(end)).then_some(file))
}
