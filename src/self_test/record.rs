//! The PDF record of a self-test.

use jiff::ZonedDateTime;
use serde_json::json;

use super::{Case, Group};
use crate::certificate::without_nulls;
use crate::diagnostic::Diagnostic;
use crate::job::Language;
use crate::pipeline::self_test_record;
use crate::render::{ACCENT, Entry, Table};

pub const TITLE: &str = "Software validation record";

pub fn record(groups: &[Group], now: &ZonedDateTime) -> Result<Vec<u8>, Vec<Diagnostic>> {
    let cases = || groups.iter().flat_map(|group| &group.cases);
    let (total, failed) = (cases().count(), cases().filter(|case| !case.agrees).count());
    let version = concat!("calcert ", env!("CARGO_PKG_VERSION"));
    let summary = [
        ("Software", version.into()),
        ("System", format!("{} on {}", std::env::consts::OS, std::env::consts::ARCH)),
        ("Date", now.strftime("%Y-%m-%d %H:%M %:z").to_string()),
        ("Cases", total.to_string()),
    ];
    self_test_record(without_nulls(json!({
        "document": {
            "title": format!("{TITLE}, {version}"),
            "year": now.year(), "month": now.month(), "day": now.day(),
            "languages": ["en"],
            "has_long_words": false,
        },
        "draft": false,
        "lab": {},
        "certificate": {},
        "style": { "accent": ACCENT, "paper": "a4" },
        "text": { "page": Language::english().word("page") },
        "summary": summary.map(|(label, value)| json!({ "label": [label], "value": [value] })),
        "failed": failed > 0,
        "conclusion": if failed == 0 { format!("Passed: all {total} cases agree.") } else { format!("FAILED: {failed} of {total} cases do not agree. They are marked MISMATCH.") },
        "groups": groups.iter().map(|group| json!({ "name": group.name, "table": table(&group.cases) })).collect::<Vec<_>>(),
    })))
}

fn table(cases: &[Case]) -> Table {
    let mut table = Table::new(cases.iter().map(|case| !case.agrees));
    let mut add = |key: &str, heading: &str, text: fn(&Case) -> &str| {
        table.column(
            key,
            vec![heading.into()],
            None,
            "",
            cases.iter().map(|case| Some(Entry::plain(text(case)))).collect(),
        );
    };
    add("origin", "Source", |case| &case.source);
    add("input", "Input", |case| &case.input);
    add("expected", "Expected", |case| &case.expected);
    add("obtained", "Obtained", |case| &case.obtained);
    add("verdict", "Result", |case| if case.agrees { "agrees" } else { "MISMATCH" });
    table
}
