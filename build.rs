//! Lists the sample job of each built-in procedure, for `calcert init --procedure`.

use std::path::Path;
use std::{env, fs, io};

const SAMPLES: &str = "samples/procedures";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={SAMPLES}");
    let mut entries = Vec::new();
    for file in fs::read_dir(SAMPLES)? {
        if let Some(name) = file?.file_name().to_string_lossy().strip_suffix(".toml") {
            let path = format!("/{SAMPLES}/{name}.toml");
            entries.push(format!("({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?})))"));
        }
    }
    entries.sort();
    let folder = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo sets OUT_DIR"))?;
    fs::write(Path::new(&folder).join("samples.rs"), format!("&[{}]", entries.join(",\n")))
}
