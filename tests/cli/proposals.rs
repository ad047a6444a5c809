//! `calcert layout`. The figures are those of `expected.tsv`, or are worked out by hand.

use crate::sheets::xlsx;
use crate::support::*;

/// The proposal for this workbook, and the results that it gives unedited.
#[track_caller]
fn proposed(workbook: &str) -> (String, serde_json::Value) {
    let lab = Lab::new();
    lab.write("own.xlsx", xlsx(workbook)).run("layout own.xlsx -o own.layout.toml").ok();
    (lab.text("own.layout.toml"), lab.run("check own.xlsx --draft --json").json())
}

#[test]
fn each_workbook_gives_its_figures_after_the_choices_that_are_asked_for() {
    let expected = rows("tests/workbooks/expected.tsv");
    for (name, answers) in [
        ("native", &[][..]),
        ("report", &[("result = \"error\"", "result = \"correction\"")]),
        ("across", &[("unit = \"1\"", "unit = \"µl\"")]),
    ] {
        let figures = expected.iter().filter(|row| row[0] == name).map(|row| format!("{} {}", row[3], row[4]));
        for format in ["xlsx", "xls", "xlsb", "ods"] {
            let lab = Lab::new();
            lab.write(
                format!("own.{format}"),
                std::fs::read(repository(&format!("tests/workbooks/{name}.{format}"))).unwrap(),
            );
            let proposal = lab.run(&format!("layout own.{format}")).ok().out;
            lab.write("own.layout.toml", answers.iter().fold(proposal, |text, (from, to)| text.replace(from, to)));
            let json = lab.run(&format!("check own.{format} --draft --json")).json();
            assert_eq!(results(&json), figures.clone().collect::<Vec<_>>(), "{name}.{format}");
        }
    }
}

#[test]
fn a_form_with_a_key_a_mark_and_a_budget_gives_its_figures() {
    let lab = Lab::new();
    lab.write("own.xlsx", std::fs::read(repository("tests/compat/0.2.0/jobs/form.xlsx")).unwrap());
    let proposal = lab.run("layout own.xlsx").ok().out;
    assert_has(
        &proposal,
        &["Is `.` the decimal mark in `2.032*`?", "What does the mark `*`", "give the field a `unit`"],
    );
    lab.write("own.layout.toml", proposal.replace("there = \"A\" }", "there = \"A\" }, unit = \"mV\""));
    assert_eq!(
        results(&lab.run("check own.xlsx --draft --json").json()),
        ["0.021 0.012", "0.032 0.014", "0.500 0.050"]
    );
}

const FORM: &str = "## Données
Etalon | Lecture
1 | 5
2 | 6
## Rapport
N° de certificat | C-7 | Client | Exemple SA
Température | 23 | ± | 1 | °C

Tension continue
Etalon |  | Lecture |  | Correction | Incertitude (k=2) |
10 | mV | 10.02 | mV | -0.02 | 11 | µV
1 | V | 1.003 | V | -0.003 | 1.2 | mV
MORE
Remarques";

#[test]
fn it_finds_the_report_its_facts_and_its_units_and_serves_the_next_copy() {
    let (layout, json) = proposed(&FORM.replace("MORE", ""));
    assert_eq!(results(&json), ["-0.020 0.011", "-0.0030 0.0012"]);
    let facts = [&json["certificate"]["number"], &json["customer"]["name"], &json["environment"]["temperature"]];
    assert_eq!(facts, ["C-7", "Exemple SA", "23 ± 1 °C"]);
    assert_has(&layout, &["Is `Rapport` the report?", "below = \"Tension continue\"", "result = \"correction\""]);
    let lab = Lab::new();
    lab.write("next.xlsx", xlsx(&FORM.replace("MORE", "2 | V | 2 | V | 0 | 1.5 | mV\n3 | V | 3 | V | 0 | 1.5 | mV")));
    assert_eq!(results(&lab.write("next.layout.toml", layout).run("check next.xlsx --draft --json").json()).len(), 4);
}

#[test]
fn shapes_of_tables() {
    for (sheet, expected) in [
        // Readings in blocks, under a header in Chinese.
        (
            "标准值 (mm) | 示值 (mm) | 不确定度 (µm)\n10 | 10.01 | 12\n | 10.03 |\n20 | 20.00 | 13\n | 20.02 |",
            &["0.020 0.012", "0.010 0.013"][..],
        ),
        // Halves side by side.
        (
            "Nominal [g] | Measured [g] | U [mg] |  | Nominal [g] | Measured [g] | U [mg]\n1 | 1.001 | 11 |  | 5 | 5.003 | 13\n2 | 2.002 | 12",
            &["0.001 0.011", "0.002 0.012", "0.003 0.013"],
        ),
        // As found and as left in one row.
        (
            " | As found | As left |\nApplied [bar] | Reading [bar] | Reading [bar] | U [bar]\n1 | 1.2 | 1.1 | 0.11\n2 | 2.4 | 2 | 0.12",
            &["0.20 0.11", "0.40 0.12", "0.10 0.11", "0.00 0.12"],
        ),
        // A dial's setting is no reference, although it comes first.
        (
            "Setting | Nominal [V] | Measured [V] | U [V]\n0.1 | 1 | 1.1 | 0.11\n0.3 | 3 | 3.2 | 0.12",
            &["0.10 0.11", "0.20 0.12"],
        ),
        // Channels are not averaged.
        (
            "Reference [V] | Channel 1 [V] | Channel 2 [V] | U [V]\n10 | 10.1 | 10.3 | 0.11\n20 | 20.2 | 20.4 | 0.12",
            &["0.10 0.11", "0.20 0.12", "0.30 0.11", "0.40 0.12"],
        ),
        // The standard is read in both directions.
        (
            "Reading [bar] | Reference rising [bar] | Reference falling [bar] | U [bar]\n10 | 9.8 | 10 | 0.11\n20 | 19.7 | 19.9 | 0.12",
            &["0.10 0.11", "0.20 0.12"],
        ),
        // Another row of units further down.
        (
            "Reference | Reading | U\nmV | mV | µV\n10 | 10.1 | 110\nV | V | V\n2 | 2.2 | 0.12",
            &["0.10 0.11", "0.20 0.12"],
        ),
        // Halves in different units, each with its U.
        (
            "Reference (V) | Reading (V) | U (V) | Reference (mV) | Reading (mV) | U (mV)\n1 | 1.1 | 0.11 | 100 | 102 | 1.2",
            &["0.10 0.11", "2.0 1.2"],
        ),
        // A column that counts the readings, and a value of another kind below the table.
        (
            "Nominal [mm] | Reading no. | Reading [mm] | U [mm]\n10 | 1 | 10.1 | 0.11\n | 2 | 10.3 |\n20 | 1 | 20 | 0.12\n | 2 | 20.2 |\n\nFlatness |  | 0.3 | µm",
            &["0.20 0.11", "0.10 0.12"],
        ),
        // Neither the raw readings nor a specification are further pages.
        (
            "Reference [V] | Reading [V] | U [V]\n1 | 1.1 | 0.11\n2 | 2.2 | 0.12\n## T\nReference 1 | Reference 2 | Reading\n0.9 | 1.1 | 1.1\n1.9 | 2.1 | 2.2\n## V\nRange | Share | Floor | Uncertainty\n0.3 | 20 | 1 | 23\n3 | 11 | 2 | 12\n33 | 12 | 20 | 13",
            &["0.10 0.11", "0.20 0.12"],
        ),
        // Columns of one name whose numbers lie far apart are not averaged, and `k = 2` heads a U.
        (
            "Load [kg] | Reading [kg] | Xy (k=2) [kg] | Corner reading [kg]\n10 | 10.1 | 0.11 | 50.1\n90 | 90.2 | 0.12 | 50.2",
            &["0.10 0.11", "0.20 0.12"],
        ),
        // No word is known, so the numbers speak.
        (
            "Sorszám | Aa [V] | Bb [V] | Cc [V] | Dd [V]\n1 | 10 | 10.1 | 0.1 | 0.21\n2 | 20 | 19.8 | -0.2 | 0.22\n3 | 30 | 30.3 | 0.3 | 0.23",
            &["0.10 0.21", "-0.20 0.22", "0.30 0.23"],
        ),
    ] {
        assert_eq!(results(&proposed(&format!("## S\n{sheet}")).1), expected, "{sheet}");
    }
}

#[test]
fn the_labs_own_arithmetic_says_which_columns_it_compares() {
    for (sheet, expected) in [
        // The error is of the calculated pressure, and not of the output that is headed as read.
        (
            "Applied [bar] | Output [mA] | Xx [bar] | Error [bar] | U [bar]\n4 | 8.01 | 4.1 | 0.1 | 0.11\n8 | 12.02 | 7.8 | -0.2 | 0.12",
            &["0.10 0.11", "-0.20 0.12"][..],
        ),
        // The display is set, and the standard read twice: (100 − 80) / 80 and (200 − 250) / 250.
        (
            "Aa [kN] | Bb 1 [kN] | Bb 2 [kN] | Error [%] | U [%]\n100 | 79 | 81 | 25 | 1.1\n200 | 249 | 251 | -20 | 1.2",
            &["25.0 1.1", "-20.0 1.2"],
        ),
        // Pieces of one size each have their error, and are not averaged.
        (
            "Nominal [g] | Actual [g] | Error [g]\n10 | 10.1 | 0.1\n10 | 10.3 | 0.3\n20 | 20.2 | 0.2\n20 | 20.4 | 0.4\n\nUncertainty | 0.11 | g",
            &["0.10 0.11", "0.30 0.11", "0.20 0.11", "0.40 0.11"],
        ),
        // An error for each direction.
        (
            " | Rising | | Falling | |\nApplied [bar] | Reading [bar] | Error [bar] | Reading [bar] | Error [bar] | U [bar]\n1 | 1.1 | 0.1 | 1.3 | 0.3 | 0.11\n2 | 2.2 | 0.2 | 2.4 | 0.4 | 0.12",
            &["0.10 0.11", "0.20 0.12", "0.30 0.11", "0.40 0.12"],
        ),
        // A share of full scale, which is 200: 1 and −3 of it.
        (
            "Applied [Pa] | Reading [Pa] | Error [% FS] | U [Pa]\n50 | 51 | 0.5 | 0.22\n150 | 147 | -1.5 | 0.24",
            &["0.50 0.11", "-1.50 0.12"],
        ),
    ] {
        assert_eq!(results(&proposed(&format!("## S\n{sheet}")).1), expected, "{sheet}");
    }
}

#[test]
fn points_that_are_no_rows_of_a_table() {
    for sheet in [
        // A line of means after each run of readings.
        "Run | Reference [g] | Reading [g] | Error [g] | U [g]\n1 | 10 | 10.0\n2 | 10 | 10.2\nMean | 10 | 10.1 | 0.1 | 0.11\n1 | 20 | 20.1\n2 | 20 | 20.3\nMean | 20 | 20.2 | 0.2 | 0.12",
        // The result stands once for readings of both the standard and the item.
        "Reference [g] | Reading [g] | Error [g] | U [g]\n9.9 | 10.0 | 0.1 | 0.11\n10.1 | 10.2 | ^ | ^\n19.8 | 20.1 | 0.2 | 0.12\n20.2 | 20.3 | ^ | ^",
        // One set value for two places, each with its result.
        "Place | Set value [K] | Reading [K] | Error [K] | U [K]\nTop | 300 | 300.1 | 0.1 | 0.11\nBottom | | 300.2 | 0.2 | 0.12",
        // A card for each point.
        "Nominal | 10 | ml\nMean | 10.1 | ml\nUncertainty | 0.11 | ml\n\nNominal | 20 | ml\nMean | 20.2 | ml\nUncertainty | 0.12 | ml",
        // One set value for all channels.
        "Set value [µl] | 20\n\nChannel | Measured [µl] | U [µl]\nA | 20.1 | 0.11\nB | 20.2 | 0.12",
    ] {
        assert_eq!(results(&proposed(&format!("## S\n{sheet}")).1), ["0.10 0.11", "0.20 0.12"], "{sheet}");
    }
}

#[test]
fn sentences_give_the_number_the_unit_and_u() {
    let (layout, json) = proposed(
        "## S\nCalibration certificate no. T 7/26 | | Page 1 of 1\nType: X-2   S/N: 0815\nAll values in mm\n\nAA | BB\n10 | 10.1\n20 | 20.2\n30 | 30.3\n\nAA = indication; BB = reference value\nThe uncertainty is 110 µm (k = 2, 95 %).",
    );
    assert_eq!(
        [&json["certificate"]["number"], &json["item"]["model"], &json["item"]["serial"]],
        ["T 7/26", "X-2", "0815"]
    );
    assert_eq!(results(&json), ["-0.10 0.11", "-0.20 0.11", "-0.30 0.11"]);
    assert_has(&layout, &["unit = \"mm\"", "hold for every point"]);
}

#[test]
fn u_is_taken_from_a_budget_and_not_from_a_list_of_standards() {
    let with = |sheet: &str| {
        proposed(&format!(
            "## Report\nSet [V] | Read [V]\n1 | 1.1\n2 | 2.2\n## {sheet}\nSet [V] | U [mV]\n3 | 130\n2 | 120\n1 | 110"
        ))
    };
    let (layout, json) = with("Budget");
    assert_eq!(results(&json), ["0.10 0.11", "0.20 0.12"]);
    assert_has(&layout, &["Is Budget!B `U [mV]` each point's U"]);
    assert_has(&with("Calibrator").0, &["What is the uncertainty?"]);
}

#[test]
fn the_standards_correction_counts_once() {
    for (sheet, is_asked) in [
        (
            "Reference [°C] | Reference correction [°C] | Reading [°C] | U (°C)\n10.3 | -0.3 | 10.1 | 0.11\n20.4 | -0.4 | 20.2 | 0.12",
            true,
        ),
        (
            "Reference [°C] | Reference correction [°C] | Reading [°C] | Error [°C] | U (°C)\n10.3 | -0.3 | 10.1 | 0.1 | 0.11\n20.4 | -0.4 | 20.2 | 0.2 | 0.12",
            false,
        ),
        (
            "Reference [°C] | Reference correction [°C] | True value [°C] | Reading [°C] | U (°C)\n10.3 | -0.3 | 10 | 10.1 | 0.11\n20.4 | -0.4 | 20 | 20.2 | 0.12",
            false,
        ),
    ] {
        let (layout, json) = proposed(&format!("## S\n{sheet}"));
        assert_eq!(results(&json), ["0.10 0.11", "0.20 0.12"], "{sheet}");
        assert_eq!(layout.contains("still to be added"), is_asked, "{sheet}");
    }
}

#[test]
fn u_and_k_are_those_of_the_report_and_not_of_its_workings() {
    let (layout, json) = proposed(
        "## S\nReference [Ω] | Reading [Ω] | U (×10⁻³ Ω) | | Uncertainty before CMC [Ω] | k\n1 | 1.1 | 110 | | 0.05 | 2.3\n2 | 2.2 | 120 | | 0.06 | 2.3\n\nCoverage factor k = 2,05",
    );
    assert_eq!(results(&json), ["0.10 0.11", "0.20 0.12"]);
    assert_eq!(json["series"][0]["points"][0]["result"]["k"], "2.05");
    assert_has(&layout, &["the U of the result, and not column E"]);
    assert_lacks(&layout, &["stage"]);
}

#[test]
fn limits_in_two_columns_are_judged_by_or_asked_about() {
    let with = |upper: &str| {
        proposed(&format!(
            "## S\nNominal [V] | Lower limit [V] | Reading [V] | Upper limit [V] | U [V]\n1 | 0.85 | 1.1 | {upper} | 0.011\n2 | 1.85 | 2.2 | 2.15 | 0.012"
        ))
    };
    let points = &with("1.15").1["series"][0]["points"];
    assert_eq!([&points[0]["verdict"], &points[1]["verdict"]], ["pass", "fail"]);
    assert_has(&with("1.25").0, &["limits to judge by? They are not read"]);
}

#[test]
fn facts_are_those_of_the_item_and_of_one_certificate() {
    let sheet = |name: &str, serial: &str| {
        format!(
            "## {name}\nReference standard\nSerial no. | REF-1\n\nItem\nSerial no. | {serial}\n\nReference [V] | Reading [V] | U [V]\n1 | 1.1 | 0.11\n2 | 2.2 | 0.12\n"
        )
    };
    let (layout, json) = proposed(&(sheet("Gauge 1", "S-1") + &sheet("Gauge 2", "S-2")));
    assert_eq!((&json["item"]["serial"], results(&json).len()), (&"S-1".into(), 2));
    assert_has(&layout, &["Is sheet `Gauge 2` another certificate?"]);
    let (_, json) = proposed(&(sheet("As found", "S-1") + &sheet("As left", "S-1")));
    assert_eq!([&json["series"][0]["stage"], &json["series"][1]["stage"]], ["as-found", "as-left"]);
    let (layout, _) = proposed(&(sheet("S", "S-1") + "\nSerial no. | S-9"));
    assert_has(&layout, &["Is `item.serial` `S-1` in S!B5, and not `S-9` in S!B11?"]);
}

#[test]
fn formulas_that_give_zero_in_unused_rows_are_no_points() {
    let (layout, json) = proposed(
        "## S\nReference [V] | Reading [V] | U [V]\n1 | 1.1 | 0.11\n2 | 2.2 | 0.12\n=X1>0 | =Y1>0 | =Z1>0.1\n=X2>0 | =Y2>0 | =Z2>0.1",
    );
    assert_eq!(results(&json), ["0.10 0.11", "0.20 0.12"]);
    assert_has(&layout, &["rows 4, 5 measured?"]);
}

#[test]
fn a_bare_tolerance_and_a_mean_of_unlike_columns_are_asked_about() {
    let (layout, _) = proposed(
        "## S\nReference [V] | Reading front [V] | Reading back [V] | Tolerance | U [mV]\n1 | 1.001 | 1.003 | 2 | 1.1\n2 | 2.002 | 2.004 | 3 | 1.2",
    );
    assert_has(
        &layout,
        &["Are column B `Reading front [V]` and column C", "In which unit is the tolerance in column D"],
    );
}

#[test]
fn a_column_is_not_taken_for_u_only_because_its_numbers_are_small() {
    let (layout, json) = proposed("## S\nReference [V] | Reading [V] | Xyz [V]\n1 | 1.1 | 0.5\n2 | 2.2 | 0.6");
    assert!(json["series"][0]["points"][0]["result"]["uncertainty"].is_null());
    let (noted, _) = proposed(
        "## S\nReference [V] | Reading [V]\n1 | 1.1\n2 | 2.2\n\nAt all points the standard uncertainty is 5 mV.",
    );
    assert_has(&noted, &["What is the uncertainty?"]);
    assert_has(&layout, &["What is the uncertainty?", "column C `Xyz [V]` is not read"]);
}

#[test]
fn no_text_joins_two_tables_unasked() {
    let with = |between: &str| {
        let header = "Reference [s] | Reading [s] | U [s]";
        let (layout, json) =
            proposed(&format!("## S\nTime\n{header}\n1 | 1.1 | 0.11\n\n{between}\n{header}\n2 | 2.2 | 0.12"));
        (json["series"].as_array().unwrap().len(), layout.contains("Does the table go on after A5"))
    };
    assert_eq!(with("Time (continued)"), (1, false));
    // The second character alone would mean `continued`.
    assert_eq!(with("持续时间"), (2, false));
    assert_eq!(with("The next readings were all taken with the other probe."), (1, true));
}

#[test]
fn a_test_of_repeatability_is_left_out_aloud() {
    let (layout, json) = proposed(
        "## S\nRepeatability\nLoad [g] | Reading 1 [g] | Reading 2 [g]\n50 | 50.1 | 50.2\n\nErrors\nLoad [g] | Reading [g] | U [g]\n10 | 10.1 | 0.11\n20 | 20.2 | 0.12",
    );
    assert_eq!(results(&json), ["0.10 0.11", "0.20 0.12"]);
    assert_has(&layout, &["`Repeatability`: Does this table hold results?", "# title = \"Repeatability\""]);
}

#[test]
fn doubts_are_asked_first_and_what_is_refused_is_left_out_aloud() {
    let (layout, json) = proposed(
        "## S\nDate of calibration | 31.02.2026\n\nReference [V] | Reading [V] | Error [V] | U\n1 | 1.1 | -0.1 | 0.11\n2 | 2.2 | -0.2 | 0.12\n3 | OL |  | 0.13",
    );
    assert_eq!(results(&json), ["-0.10 0.11", "-0.20 0.12"]);
    let questions = layout.split("\n\n").next().unwrap().replace("\n#    ", "");
    assert_has(
        &questions,
        &["Error or correction?", "absolute or relative?", "rows 6 measured?", "Where is `certificate.calibrated`?"],
    );
}

#[test]
fn cells_stay_text_and_nothing_is_overwritten() {
    let lab = Lab::new();
    lab.write(
        "own.csv",
        "Customer;\"A\"\"\n[lab]\"\n\nReference [V];\"Reading\n[x]\";U [V]\n1,0;1,1;0,11\n2,0;2,2;0,12\n"
            .replace("[x]", "[V]"),
    );
    lab.run("layout own.csv -o own.layout.toml").ok();
    let json = lab.run("check own.csv --draft --json").json();
    assert_eq!((results(&json).len(), &json["customer"]["name"]), (2, &"A\"\n[lab]".into()));
    lab.write("own.layout.toml", "# mine").run("layout own.csv -o own.layout.toml").fails(&["there already"]);
    assert_eq!(lab.text("own.layout.toml"), "# mine");
    lab.write("empty.xlsx", xlsx("## S\nOnly words")).run("layout empty.xlsx").fails(&["found no table"]);
}
