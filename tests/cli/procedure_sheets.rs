//! Quantities, summary values, criteria and checks from workbooks, CSV files and layouts. Each is held to its TOML.

use serde_json::Value;

use crate::sheets::{CERTIFICATE, xlsx};
use crate::support::{FACTS, Lab, Run, assert_has, assert_lacks, evaluated, repository, results};

/// The gauge of the manual, which gives −0.234 mbar with U = 0.021 mbar.
const GAUGE: &str = r#"title = { en = "Pressure", de = "Druck" }
id = "gauge"
unit = "mbar"
indication = "= ((M1 + M3) / 2 + M2) / 2"
budget = [
  { name = "Standard", expanded = 0.02, k = 2 },
  { name = "Hysteresis", distribution = "rectangular", half_width = "= h / 2" },
]
quantities.M1.heading = { en = "Rising", de = "Aufwärts" }
quantities.M2.heading = "Falling"
quantities.M3.heading = "Rising (again)"
quantities.K = { optional = true }
quantities.h = { formula = "abs(M2 - M1)", interval = 0.001 }
summary.zero = { heading = "Zero signal", optional = true }
"#;
const POINTS: &str = "points = [{ reference = 50.085, M1 = 49.851, M2 = 49.861, M3 = 49.834 }]";

fn workbook(lab: &Lab, sheets: &str) -> Run {
    lab.write("job.xlsx", xlsx(&format!("{CERTIFICATE}{sheets}"))).run("check job.xlsx --json")
}

fn csv(series: &str, text: &str) -> Run {
    Lab::new().write("p.csv", text).check(&format!("{series}\npoints = \"p.csv\""))
}

/// A lab whose procedure has the gauge, and a second series that a job may leave out.
fn lab_with_procedure() -> Lab {
    let lab = Lab::new();
    lab.write(
        "procedures/p.toml",
        format!("[[series]]\n{GAUGE}[[series]]\nid = \"leak\"\noptional = true\nsummary.rate.unit = \"Pa\""),
    );
    lab
}

#[track_caller]
fn assert_same(read: &Value, series: &str) {
    assert_eq!(read["series"], evaluated(series)["series"]);
}

#[test]
fn a_column_is_a_quantity_by_its_name_or_its_heading() {
    let twin = format!("{GAUGE}{POINTS}");
    for text in [
        "reference,M1,M2,M3\n50.085,49.851,49.861,49.834\n",
        "reference;M1 [mbar];quantities.M2;M3 in mbar;K\n50,085;49,851;49,861;49,834;\n",
        "Reference\tAUFWÄRTS\tFalling (mbar)\tRising (again)\n50.085\t49.851\t49.861\t49.834\n",
    ] {
        let mark = if text.contains(';') { ',' } else { '.' };
        let lab = Lab::with(&format!("[workbook]\ndecimal = \"{mark}\""));
        assert_same(&lab.write("p.csv", text).check(&format!("{GAUGE}points = \"p.csv\"")).json(), &twin);
    }
    let manual = csv(GAUGE, "reference,M1,M2,M3,K\n50.085,49.850,49.861,49.834,7\n").json();
    assert_eq!(results(&manual), ["-0.234 0.021"]);
    assert_eq!(manual["series"][0]["points"][0]["quantities"]["K"]["value"], "7");
}

#[test]
fn a_bad_column_or_an_empty_cell_is_located() {
    csv(GAUGE, "reference,M1,M2,M3\n1,1.1,,1.3\n").fails(&["half filled", "no `M2`", "p.csv:2, column 3"]);
    csv(GAUGE, "reference,M1,m2,M3\n1,1.1,1.2,1.3\n").fails(&["unknown column `m2`", "p.csv:1, column 3"]);
    csv(GAUGE, "reference,M1,M2,M3\n1,1.1,---,1.3\n").fails(&["`M2`", "p.csv:2"]);
    csv(GAUGE, "Zero singal,1\nreference,M1,M2,M3\n1,1.1,1.2,1.3\n").fails(&["unknown key `Zero singal`"]);
    csv(GAUGE, "requier.1.test,h < 1\nreference,M1,M2,M3\n1,1.1,1.2,1.3\n").fails(&["unknown key `requier.1.test`"]);
    let dashes = csv(GAUGE, "reference,M1,M2,M3\n1,1.1,1.2,1.3\n2,---,---,---\n").ok();
    assert_has(&dashes.err, &["left out, because its readings are dashes"]);
}

#[test]
fn numbered_columns_are_a_list_in_a_plain_table() {
    let series = "unit = \"g\"\nquantities = { m = {}, spare.optional = true, total.formula = \"sum(m)\" }";
    let twin = format!("{series}\npoints = [{{ m = [1, 2, 3] }}, {{ m = [4, 6] }}]");
    assert_same(&csv(series, "m 1,m 2,m 3,spare\n1,2,3,\n4,---,6,\n").json(), &twin);
    assert_same(&csv(series, "m 3,m 1 [g],m 2\n3,1,2\n6,4,---\n").json(), &twin);
}

#[test]
fn rows_above_the_header_give_every_key_of_a_series() {
    let sheet = "## Curve
id | curve
unit | m
indication | '= (M1 + m) / 2
uncertainty | 0.1
quantities.M1.heading | Indication
quantities.m.show | no
quantities.h.formula | abs(m - M1)
summary.limit | 250 | mm
summary.zeros | 0.1 | 0.3 | m
summary.drift.formula | range(zeros) + offset
summary.offset.heading | Offset at rest
Offset at rest [mm] | 2
require.1.name | Error
require.1.test | h <= limit
classes.2.name | B
classes.2.require.1.name | h
classes.2.require.1.test | h < 2[m]
classes.1.name | A
classes.1.require.1.name | h
classes.1.require.1.test | h < 1[m]
fit.y | indication
fit.terms | 1 | reference
reference | Indication | m
1 | 1.1 | 1.2
2 | 2.1 | 2.3
3 | 3.2 | 3.3
";
    let twin = r#"title = "Curve"
id = "curve"
unit = "m"
indication = "= (M1 + m) / 2"
uncertainty = 0.1
quantities = { M1.heading = "Indication", m.show = false, h.formula = "abs(m - M1)" }
summary = { limit = "250 mm", zeros = ["0.1 m", "0.3 m"], drift.formula = "range(zeros) + offset", offset = { heading = "Offset at rest", value = "2 mm" } }
require = [{ name = "Error", test = "h <= limit" }]
classes = [{ name = "A", require = [{ name = "h", test = "h < 1[m]" }] }, { name = "B", require = [{ name = "h", test = "h < 2[m]" }] }]
fit = { y = "indication", terms = ["1", "reference"] }
points = [{ reference = 1, M1 = 1.1, m = 1.2 }, { reference = 2, M1 = 2.1, m = 2.3 }, { reference = 3, M1 = 3.2, m = 3.3 }]"#;
    assert_same(&workbook(&Lab::new(), sheet).json(), twin);
    let text = sheet.replace("## ", "title | ").replace(" | ", ";").replace('\'', "").replace("0.", "0,");
    assert_same(&csv("", &text).json(), twin);
    workbook(&Lab::new(), &sheet.replace("abs(m - M1)", "=ABS(M2-M1)>0")).fails(&["apostrophe", "cell B7"]);
    workbook(&Lab::new(), &sheet.replace("'= (M1 + m) / 2", "=(M1+M2)/2>0")).fails(&["apostrophe", "cell B3"]);
}

#[test]
fn a_sheet_is_the_series_whose_id_or_title_it_has() {
    let lab = lab_with_procedure();
    let table = "Zero signal | 0.2\nreference | M1 | M2 | M3\n50.085 | 49.851 | 49.861 | 49.834\n";
    let series = format!(
        "[[series]]\nid = \"gauge\"\nsummary.zero = 0.2\n{POINTS}\n[[series]]\nid = \"leak\"\nsummary.rate = 3"
    );
    let twin = lab
        .write("job.toml", format!("extends = \"procedures/p.toml\"\n{FACTS}{series}"))
        .run("check job.toml --json")
        .json();
    for name in ["gauge", "Druck", "Pressure (2)"] {
        let sheets = format!("extends | procedures/p.toml\n## {name}\n{table}## Leak\nrate | 3 | Pa\n");
        assert_eq!(workbook(&lab, &sheets).json()["series"], twin["series"]);
    }
    let own = workbook(&lab, &format!("extends | procedures/p.toml\n## Port A\nid | gauge\n{table}")).json();
    assert_eq!(own["series"][0]["title"], "Port A");
}

#[test]
fn an_instruments_lines_stay_skipped() {
    let (series, table) = ("unit = \"V\"\nuncertainty = 0.1", "reference,indication\n1,1.1\n");
    let plain = csv(series, table).json();
    for line in [
        "ID,1234",
        "id,7",
        "Span,10",
        "Span,auto",
        "Summary,all good",
        "Summary.Count,3",
        "Judge,OK",
        "Paired,maybe",
        "Repaired,no",
        "Reference,8508A",
        "Reference,Fluke",
        "Fit,linear",
        "Optional,x",
    ] {
        let run = csv(series, &format!("{line}\n{table}"));
        assert_eq!(run.err, "", "{line}");
        assert_eq!(run.json()["series"], plain["series"], "{line}");
    }
    let with_span = format!("{series}\ntolerance = \"2 % of span\"");
    assert_same(
        &csv(&with_span, &format!("Span,10\n{table}")).json(),
        &format!("{with_span}\nspan = 10\npoints = [{{ reference = 1, indication = 1.1 }}]"),
    );
}

#[test]
fn bounds_are_read_as_typed_or_as_shown() {
    let series = "title = \"R\"\nunit = \"GΩ\"\nresult = \"value\"\nlimits = \">= 1\"\nuncertainty = 0.1\n";
    let twin = format!("{series}points = [{{ measured = \"≥ 2.5 GΩ\" }}, {{ measured = \"> 2.5 GΩ\" }}]");
    assert_same(&csv(series, "measured [GΩ];No.\n≥2,5;1\n> 2,5 GΩ;2\n").json(), &twin);
    let sheet = |cell| {
        format!(
            "## R\nunit | GΩ\nresult | value\nlimits | >= 1\nuncertainty | 0.1\nmeasured [GΩ]\n≥ 2,5\n{cell}@\">\"0.0\n"
        )
    };
    assert_same(&workbook(&Lab::new(), &sheet("2.5")).json(), &twin);
    workbook(&Lab::new(), &sheet("2.54")).fails(&["cell A7"]);
}

#[test]
fn checks_stand_on_their_sheet_or_among_the_facts() {
    let lab = Lab::new();
    let checks = r#"checks = [{ name = "Indication", result = "pass" }, { name = "Seal", result = "fail", remarks = "torn" }, { name = "Lamp", result = "n/a" }]"#;
    let twin = lab.write("job.toml", format!("{checks}\n{FACTS}")).run("check job.toml --json").json();
    assert_eq!(twin["checks"].as_array().unwrap().len(), 3);
    for sheets in [
        "## Checks\nname | result | remarks\nIndication | OK\nSeal | failed | torn\nLamp | n/a\n",
        "## Prüfungen\nNr. | Prüfung | Ergebnis | Bemerkungen\n1 | Indication | i. O.\n2 | Seal | n.i.O. | torn\n3 | Lamp | entfällt\n",
        "## 检查项目\n检查项目 | 结果 | 备注\nIndication | 合格\nSeal | 不合格 | torn\nLamp | 不适用\n",
        "checks.1.name | Indication\nchecks.1.result | bestanden\nchecks.3.name | Lamp\nchecks.3.result | n.a.\nchecks.2.name | Seal\nchecks.2.result | fail\nchecks.2.remarks | torn\n",
    ] {
        assert_eq!(workbook(&lab, sheets).json()["checks"], twin["checks"], "{sheets}");
    }
    workbook(&lab, "## Checks\nname | result\nDamage | yes\n").fails(&["`yes`", "cell B2"]);
    workbook(&lab, "## Checks\nname | result\nDamage\n").fails(&["result", "cell A2"]);
    let series =
        workbook(&lab, "## Checks\nunit | V\nresult | error\nuncertainty | 0.1\nreference | indication\n1 | 1.1\n")
            .json();
    assert_eq!(results(&series), ["0.10 0.10"]);
}

#[test]
fn a_layout_points_to_quantities_summary_values_and_checks() {
    let lab = lab_with_procedure();
    lab.write("own.xlsx", xlsx("## S\nZero | 0.2\nSeal | i.O.\nCell | 4\n\np | up | down | up | a | b\n50.085 | 49.851 | 49.861 | 49.834 | 1 | 3\n"));
    let job = |checks: &str, series: &str| {
        format!(
            "extends = \"procedures/p.toml\"\nchecks = [{{ name = \"Seal\", result = {checks} }}]\n{FACTS}[[series]]\nid = \"gauge\"\n{series}"
        )
    };
    let points = POINTS.replace(" }]", ", K = [1, 3] }]");
    let twin = job("\"pass\"", &format!("summary = {{ zero = 0.2, cell = 4 }}\nquantities.c.value = 4\n{points}"));
    let twin = lab.write("job.toml", twin).run("check job.toml --json").json();
    for list in ["K = \"E:F\"", "\"K 1\" = \"E\"\n\"K 2\" = \"F\""] {
        let series = format!(
            "summary = {{ zero.label = \"Zero\", cell.cell = \"B3\" }}\nquantities.c.value.cell = \"B3\"\n[series.table]\nrows = \"6:\"\n\
             [series.table.fields]\nreference = \"A\"\nM1 = \"B\"\nFalling = \"C\"\nquantities.M3 = {{ at = \"D\", unit = \"mbar\" }}\n{list}"
        );
        let read =
            lab.write("own.layout.toml", job("{ label = \"Seal\" }", &series)).run("check own.xlsx --json").json();
        assert_eq!((&read["series"], &read["checks"]), (&twin["series"], &twin["checks"]));
    }
}

#[test]
fn a_sheet_names_standards_of_the_register_and_their_pieces() {
    let lab = Lab::new();
    let piece = |name| format!("{{ name = \"{name} g\", nominal = {name}, correction = 0.1, uncertainty = 0.01 }}");
    let entry = |id| {
        format!(
            "[[standards]]\nid = \"{id}\"\nname = \"Set\"\ncertificate = \"C\"\nvalid_from = 2026-01-01\nvalid_until = 2026-12-31\nunit = \"g\"\nk = 2\n"
        )
    };
    lab.write(
        "standards.toml",
        format!("{}pieces = [{}]\n{}pieces = [{}]", entry("N-1"), piece(100), entry("N-2"), piece(20)),
    );
    let sheets = "standards | N-1 | N-2\n## Load\nunit | g\nuncertainty | 0.1\nreference | '= nominal(pieces) + correction(pieces)\n\
                  pieces 1 | pieces 2 | indication\n100 g | 20 g | 120.5\n100 g + 20 g | | 120.6\n";
    assert_eq!(results(&workbook(&lab, sheets).json()), ["0.30 0.10", "0.40 0.10"]);
}

#[test]
fn init_writes_a_job_and_a_workbook_that_agree_for_every_procedure() {
    let files = std::fs::read_dir(repository("templates/procedures")).unwrap().flatten();
    let names: Vec<String> = files.map(|file| file.path().file_stem().unwrap().display().to_string()).collect();
    assert!(!names.is_empty());
    for name in &names {
        let lab = Lab::empty();
        lab.run(&format!("init . --procedure builtin/{name}")).ok();
        let [job, workbook] = ["toml", "xlsx"].map(|kind| lab.run(&format!("check {name}.{kind} --json")).ok());
        let warnings = |run: &Run| run.err.matches("warning:").count();
        assert_eq!(warnings(&job), warnings(&workbook), "{name}: {}", workbook.err);
        let (job, workbook) = (job.json(), workbook.json());
        assert!(!job["series"].as_array().unwrap().is_empty());
        for key in ["series", "checks", "verdict"] {
            assert_eq!(job[key], workbook[key], "{name}");
        }
        assert_lacks(&lab.run("check .").ok().err, &["error"]);
    }
    let lab = Lab::empty();
    lab.run("init lab --procedure none").fails(&names.iter().map(String::as_str).collect::<Vec<_>>());
    assert_eq!(lab.list("lab"), [""; 0]);
}
