//! A lab in a temporary folder, and ways to look at what calcert gives.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub const LAB: &str = "[lab]\nname = \"Test Laboratory\"\naddress = \"1 Test Street\"\ncountry = \"DE\"\n";
/// Everything but the series. It has 20 lines.
pub const FACTS: &str = r#"[certificate]
number = "K-1"
issued = 2026-03-04
calibrated = 2026-03-02
approved_by = "Head of laboratory"
[customer]
name = "Test Customer"
address = "2 Test Road"
[item]
description = "Test item"
serial = "S-1"
[method]
procedure = "Comparison"
[environment]
temperature = "23 °C"
[[standards]]
name = "Test standard"
certificate = "R-1"
valid_until = 2026-12-31

"#;
pub const PICTURE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30" fill="gray"/></svg>"#;
pub const SERIES: &str = "unit = \"V\"\nuncertainty = 0.012\ntolerance = 0.05\npoints = [\n{ reference = 1, indication = 1.0211 },\n{ reference = 2, indication = 2.0322 },\n{ reference = 3, indication = 2.9567 },\n]\n";

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The rows of a tab-separated file, without its header.
pub fn rows(path: &str) -> Vec<Vec<String>> {
    let text = std::fs::read_to_string(repository(path)).unwrap();
    let rows: Vec<Vec<String>> = text.lines().skip(1).map(|line| line.split('\t').map(Into::into).collect()).collect();
    assert!(!rows.is_empty(), "{path} has no rows");
    rows
}

pub fn job(series: &str) -> String {
    format!("{FACTS}[[series]]\n{series}\n")
}

pub fn numbered(number: &str) -> String {
    job(SERIES).replace("\"K-1\"", &Value::from(number).to_string())
}

/// Without any white space, since lines break and digits group.
pub fn squeezed(text: &str) -> String {
    text.replace(char::is_whitespace, "")
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(squeezed(text).contains(&squeezed(part)), "`{part}` is not in:\n{text}");
    }
}

#[track_caller]
pub fn assert_lacks(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(!squeezed(text).contains(&squeezed(part)), "`{part}` is in:\n{text}");
    }
}

pub fn points(json: &Value) -> impl Iterator<Item = &Value> {
    json["series"].as_array().unwrap().iter().flat_map(|series| series["points"].as_array().unwrap())
}

/// `value U` of every point.
pub fn results(json: &Value) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap_or("-").to_owned();
    points(json)
        .map(|point| format!("{} {}", text(&point["result"]["value"]), text(&point["result"]["uncertainty"])))
        .collect()
}

#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { code: output.status.code().unwrap_or(-1), out: text(&output.stdout), err: text(&output.stderr) }
    }

    #[track_caller]
    pub fn ok(self) -> Self {
        assert_eq!(self.code, 0, "{}{}", self.out, self.err);
        self
    }

    /// Exit status 1, with these parts and a hint in the messages.
    #[track_caller]
    pub fn fails(self, parts: &[&str]) -> Self {
        assert_eq!(self.code, 1, "expected {parts:?}, got:\n{}{}", self.out, self.err);
        assert_has(&self.err, parts);
        assert_has(&self.err, &["= hint:"]);
        assert_lacks(&self.err, &["could not process"]);
        self
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.ok().out).unwrap()
    }
}

pub struct Lab(tempfile::TempDir);

impl Lab {
    pub fn empty() -> Self {
        Self(tempfile::Builder::new().prefix("lab").tempdir().unwrap())
    }

    pub fn new() -> Self {
        Self::with("")
    }

    /// `profile` follows the `[lab]` table. The folder has `job.toml`, a plain job.
    pub fn with(profile: &str) -> Self {
        let lab = Self::empty();
        lab.write("lab.toml", format!("{LAB}{profile}")).write("job.toml", job(SERIES));
        lab
    }

    /// Copies a folder of the repository in, under `name`.
    pub fn copy(&self, folder: &str, name: &str) -> &Self {
        let source = repository(folder);
        for entry in walkdir::WalkDir::new(&source).into_iter().flatten().filter(|entry| entry.file_type().is_file()) {
            self.write(
                Path::new(name).join(entry.path().strip_prefix(&source).unwrap()),
                std::fs::read(entry.path()).unwrap(),
            );
        }
        self
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
        self
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    #[track_caller]
    pub fn edit(&self, name: &str, from: &str, to: &str) -> &Self {
        assert!(self.text(name).contains(from), "`{from}` is not in {name}");
        self.write(name, self.text(name).replacen(from, to, 1))
    }

    /// The names in a folder, sorted; none if it does not exist.
    pub fn list(&self, folder: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.path(folder)).into_iter().flatten().flatten();
        let mut names: Vec<String> = entries.map(|entry| entry.file_name().to_string_lossy().into_owned()).collect();
        names.sort();
        names
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_calcert"));
        // Double quotes hold an argument together.
        let words = arguments
            .split('"')
            .enumerate()
            .flat_map(|(index, part)| if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() });
        command.args(words).current_dir(self.0.path()).stdin(Stdio::null()).env_remove("CLICOLOR_FORCE");
        command.env("XDG_CACHE_HOME", self.path(".cache"));
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// Runs `check --json` on a job with this series.
    pub fn check(&self, series: &str) -> Run {
        self.write("job.toml", job(series)).run("check job.toml --json")
    }

    /// Builds `job.toml`, and returns the text of its pages.
    #[track_caller]
    pub fn print(&self, flags: &str) -> String {
        let run = self.run(&format!("build job.toml --force {flags}")).ok();
        self.pages(run.out.trim()).join("\n")
    }

    /// Read by another library than the one calcert uses.
    pub fn pages(&self, name: &str) -> Vec<String> {
        pdf_extract::extract_text_from_mem_by_pages(&self.bytes(name)).unwrap()
    }

    /// Whether a font for Chinese is installed. CI installs one, so there it must be.
    pub fn has_chinese() -> bool {
        let found = Self::new().run("check job.toml --language zh").code == 0;
        assert!(found || std::env::var_os("CI").is_none(), "CI needs a font for Chinese");
        found
    }
}

/// The JSON of a job with this series.
#[track_caller]
pub fn evaluated(series: &str) -> Value {
    Lab::new().check(series).json()
}

/// The first point of such a job.
#[track_caller]
pub fn point(series: &str) -> Value {
    evaluated(series)["series"][0]["points"][0].take()
}

/// The text of its pages.
#[track_caller]
pub fn printed(series: &str) -> String {
    Lab::new().write("job.toml", job(series)).print("")
}
