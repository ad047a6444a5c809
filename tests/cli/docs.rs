//! The manual's examples run, and its lists are complete.
//!
//! A block marked `file=NAME` is written to that file. In a `console` block, each `$ calcert` line is run, and every
//! line below it must be in what it prints.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::*;

fn read(path: &str) -> String {
    std::fs::read_to_string(repository(path)).unwrap()
}

/// The names in backticks in the first column of the tables under a heading.
pub fn keys_under<'a>(page: &'a str, heading: &str) -> Vec<&'a str> {
    let section = page.split_once(&format!("{heading}\n")).unwrap().1.split("\n## ").next().unwrap();
    section
        .lines()
        .filter_map(|line| line.strip_prefix("| ")?.split(" | ").next())
        .flat_map(|cell| cell.split('`').skip(1).step_by(2))
        .collect()
}

#[test]
fn the_examples_run_and_the_links_lead_somewhere() {
    let pages = std::fs::read_dir(repository("docs"))
        .unwrap()
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.extension().is_some_and(|own| own == "md"));
    let mut commands = 0;
    for path in pages.chain([repository("README.md")]) {
        let (page, lab) = (std::fs::read_to_string(&path).unwrap(), Lab::empty());
        lab.write("lab.toml", LAB).copy("samples", "samples");
        // Other pages count the samples, and need not change with every new procedure.
        if !page.contains("samples/procedures") {
            std::fs::remove_dir_all(lab.path("samples/procedures")).unwrap();
        }
        for (info, body) in page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap()) {
            match info.split_once(" file=") {
                Some((_, name)) => drop(lab.write(name, body)),
                None if info == "console" => {
                    for (command, expected) in
                        body.split("$ calcert ").skip(1).map(|part| part.split_once('\n').unwrap())
                    {
                        let run = lab.run(command);
                        assert_eq!(
                            run.code,
                            i32::from(expected.contains("error:")),
                            "{}: {command}\n{}",
                            path.display(),
                            run.err
                        );
                        assert_has(&(run.out + &run.err).replace('\\', "/"), &expected.lines().collect::<Vec<_>>());
                        commands += 1;
                    }
                }
                None => {
                    assert!(["sh", "text", "json"].contains(&info), "{}: a `{info}` block is not run", path.display())
                }
            }
        }
        for link in
            page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()).filter(|link| !link.is_empty())
        {
            assert!(path.with_file_name(link).exists(), "{}: {link}", path.display());
        }
    }
    assert!(commands > 20);
}

const OPEN: &[&str] = &["extra", "environment", "inputs", "quantities", "readings", "summary", "text", "words"];

/// Every key at any depth. Keys below the `open` ones are the user's or the languages'.
fn keys(value: &Value, open: &[&str], found: &mut BTreeSet<String>) {
    match value {
        Value::Object(map) => map.iter().for_each(|(key, inner)| {
            found.insert(key.clone());
            let is_open =
                open.contains(&key.as_str()) && inner.as_object().is_some_and(|inner| !inner.contains_key("table"));
            keys(if is_open { &Value::Null } else { inner }, open, found);
        }),
        Value::Array(items) => items.iter().for_each(|item| keys(item, open, found)),
        _ => {}
    }
}

#[test]
fn the_documented_context_is_the_real_one() {
    let lab = Lab::empty();
    lab.copy("tests/compat", ".").run("build job.toml --emit json --language en+de").ok();
    let mut real = BTreeSet::new();
    keys(&serde_json::from_str(&lab.text("out/C-1.json")).unwrap(), OPEN, &mut real);
    lab.write("set-up.svg", PICTURE)
        .write("later.toml", read("tests/later-keys.toml"))
        .run("build later.toml --emit json --draft")
        .ok();
    keys(&serde_json::from_str(&lab.text("out/later.draft.json")).unwrap(), OPEN, &mut real);
    let page = read("docs/context.md");
    let cells = page.lines().filter_map(|line| line.strip_prefix("| ")?.split(" | ").nth(1));
    let documented: BTreeSet<String> =
        cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).map(Into::into).collect();
    assert_eq!(real.symmetric_difference(&documented).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_key_of_a_job_and_a_profile_is_documented() {
    let manual = [
        "jobs",
        "formulas",
        "guides",
        "procedures",
        "standards",
        "rounding",
        "uncertainty",
        "workbooks",
        "cells",
        "layouts",
        "templates",
        "batches",
        "labels",
        "verification",
    ]
    .map(|name| read(&format!("docs/{name}.md")))
    .concat();
    for name in ["job", "lab", "standards"] {
        let schema = Lab::empty().run(&format!("schema {name}")).json();
        let mut open = vec![&schema];
        while let Some(value) = open.pop() {
            for key in value.get("properties").and_then(Value::as_object).into_iter().flat_map(|map| map.keys()) {
                assert!(
                    ["`{}`", "[{}]", "{} ="].iter().any(|form| manual.contains(&form.replace("{}", key))),
                    "`{key}` is not documented"
                );
            }
            open.extend(
                value
                    .as_object()
                    .into_iter()
                    .flat_map(|map| map.values())
                    .chain(value.as_array().into_iter().flatten()),
            );
        }
    }
}
