//! No import goes against the table in `docs/architecture.md`.

use std::collections::{BTreeMap, BTreeSet};

use crate::support::repository;

const STAGES: [&str; 5] = ["input", "evaluate", "render", "dcc", "pdf"];

fn names(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

#[test]
fn modules_use_only_what_the_table_allows() {
    let page = std::fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let mut allowed: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for row in page.split("## ").next().unwrap().lines().filter(|line| line.starts_with("| `")) {
        let cells: Vec<&str> = row.split('|').collect();
        let stages = STAGES.into_iter().chain(["rounding"]).filter(|_| cells[3].contains("the stages"));
        let above = allowed.keys().copied().filter(|_| cells[3].contains("all above"));
        let direct: Vec<&str> = names(cells[3]).chain(stages).chain(above).collect();
        let uses: BTreeSet<&str> =
            direct.iter().flat_map(|module| allowed[module].iter().copied()).chain(["diagnostic"]).collect();
        allowed.extend(names(cells[1]).map(|module| (module, uses.iter().copied().chain([module]).collect())));
    }
    for (module, may_use) in &allowed {
        let paths = [format!("src/{module}"), format!("src/{module}.rs")].map(|path| repository(&path));
        let files: Vec<_> = paths
            .iter()
            .flat_map(walkdir::WalkDir::new)
            .flatten()
            .filter(|entry| entry.path().extension().is_some_and(|own| own == "rs"))
            .collect();
        assert!(!files.is_empty(), "there is no module {module}");
        for file in files {
            for path in std::fs::read_to_string(file.path()).unwrap().split("crate::").skip(1) {
                let used = path
                    .strip_prefix('{')
                    .map_or(path.split([':', ';']).next(), |group| group.split('}').next())
                    .unwrap();
                assert!(
                    used.split(',').all(|used| may_use.contains(used.trim())),
                    "{} uses {used}",
                    file.path().display()
                );
            }
        }
    }
}
