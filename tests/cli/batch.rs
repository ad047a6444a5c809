//! Many certificates, with nothing lost.

use std::process::Stdio;

use calamine::{Data, Reader};

use crate::sheets::{CERTIFICATE, xlsx};
use crate::support::*;

fn many(count: usize) -> Lab {
    let lab = Lab::new();
    for index in 0..count {
        lab.write(format!("in/{index:02}.toml"), numbered(&format!("N-{index:02}")));
    }
    lab
}

#[test]
fn folders_are_searched_and_only_jobs_are_built() {
    let lab = Lab::new();
    lab.write("a/b/deep.TOML", numbered("K-2"))
        .write("a/points.csv", "measured\n1")
        .write("a/x.layout.toml", "junk")
        .write("a/~$open.xlsx", "junk");
    lab.write(".hidden/x.toml", "junk")
        .write("templates/x.toml", "junk")
        .write("languages/fr.toml", "")
        .write("out/x.toml", "junk")
        .write("notes.txt", "junk");
    assert_has(
        &lab.run("build . job.toml --report run.xlsx").ok().err,
        &["2 built, 0 unchanged, 0 failed; 0 out of tolerance"],
    );
    assert_has(
        &lab.run("build . --report run.csv").ok().err,
        &["[2/2] unchanged K-1", "0 built, 2 unchanged, 0 failed"],
    );
    assert_eq!(
        lab.run("build \"a/b/*.toml\"").ok().out.trim(),
        std::path::Path::new("out").join("K-2.pdf").to_str().unwrap()
    );
}

#[test]
fn one_workbook_holds_many_certificates() {
    let lab = Lab::new();
    let rows = "A-1 | 4711@000000 | 1 | 1.01\nA-2 | 8 | 1 | 1.02\nA-1 | | 2 | 2.03\nA-3 | 9 | 1 | 1\nA-3 | 10 | 2 | 2\nA-4 | 11 | 1 | oops";
    let sheets = format!(
        "{}## S\nunit | V\nuncertainty | 0.011\ncertificate.number | item.serial | reference | indication\n{rows}",
        CERTIFICATE.replace("certificate.number | K-1\n", "")
    );
    let run = lab.write("all.xlsx", xlsx(&sheets)).run("build all.xlsx").fails(&[
        "both `9` and `10` as its `serial`",
        "`oops` is not a number",
        "2 built, 0 unchanged, 2 failed",
    ]);
    assert_eq!(lab.list("out"), ["A-1.pdf", "A-2.pdf"], "{run:?}");
    assert_has(&lab.pages("out/A-1.pdf").concat(), &["004711", "1.01 0.010 0.011", "2.03 0.030 0.011"]);
    lab.write("all.xlsx", xlsx(&format!("{sheets}\n| | 3 | 3")))
        .run("check all.xlsx")
        .fails(&["the row has no certificate number"]);
}

#[test]
fn clashing_numbers_and_names_build_neither() {
    for (other, message) in [("K-1", "have the number `K-1`"), ("k-1", "on Windows"), ("K/1", "on Windows")] {
        let lab = Lab::new();
        lab.write("other.toml", numbered(other)).write("third.toml", numbered("../K-3"));
        lab.run("build .").fails(&[message, "job.toml:2 and", "other.toml:2", "1 built, 0 unchanged, 2 failed"]);
        assert_eq!(lab.list("out"), ["---K-3.pdf"]);
    }
}

#[test]
fn a_runaway_template_fails_alone() {
    let endless = "#for a in range(9000) { for b in range(9000) { for c in range(9000) { } } }";
    let greedy = "#let all = range(9000).map(index => \"x\" * 1000000 + str(index))\n#all.len()";
    for (template, limit, message) in
        [(endless, "--timeout 5", "time limit of 5 s"), (greedy, "--max-memory 300", "memory limit of 300 MB")]
    {
        let lab = many(3);
        lab.write(
            "templates/own.typ",
            format!("Text {{% if certificate.number == \"N-01\" %}}{template}{{% endif %}}"),
        );
        lab.run(&format!("build in --template own --jobs 1 {limit}")).fails(&[
            message,
            "01.toml",
            "2 built, 0 unchanged, 1 failed",
        ]);
        assert_eq!(lab.list("out"), ["N-00.pdf", "N-02.pdf"]);
    }
}

#[test]
fn a_killed_run_leaves_whole_files_and_two_runs_finish_it_together() {
    let lab = many(12);
    let start = || lab.command("build in --jobs 2").stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let mut killed = start();
    std::io::Read::read_exact(killed.stdout.as_mut().unwrap(), &mut [0]).unwrap();
    killed.kill().unwrap();
    killed.wait().unwrap();
    lab.write("out/.calcert-leftover.tmp", "half a PDF");
    let in_use = std::fs::File::create(lab.path("out/.calcert-in-use.tmp")).unwrap();
    in_use.lock().unwrap();
    for run in [start(), start()] {
        assert!(run.wait_with_output().unwrap().status.success());
    }
    let names = lab.list("out");
    assert_eq!((names.len(), names[0].as_str()), (13, ".calcert-in-use.tmp"));
    lab.run(&format!("verify out/{}", names[1..].join(" out/"))).ok();
}

/// A limit on file size stands in for a full disk.
#[cfg(unix)]
#[test]
fn a_failed_write_leaves_nothing() {
    let lab = Lab::new();
    let script = format!("trap '' XFSZ; ulimit -f 8; exec '{}' build job.toml", env!("CARGO_BIN_EXE_calcert"));
    Run::of(std::process::Command::new("sh").args(["-c", &script]).current_dir(lab.path("")))
        .fails(&["cannot write the file"]);
    assert_eq!(lab.list("out"), [""; 0]);
}

#[test]
fn the_bytes_depend_on_nothing_but_the_input() {
    let lab = many(3);
    if Lab::has_chinese() {
        lab.edit("in/00.toml", "issued", "language = \"zh\"\nissued");
    }
    lab.edit("in/01.toml", "address = \"2 Test Road\"", "").run("build in --jobs 1 -o a").ok();
    Run::of(
        lab.command("build 02.toml ../in/01.toml 00.toml --jobs 3 -o ../b")
            .current_dir(lab.path("in"))
            .envs([("TZ", "Asia/Tokyo"), ("LC_ALL", "de_DE.UTF-8")]),
    )
    .ok();
    assert!(
        lab.list("a").iter().all(|name| lab.bytes(&format!("a/{name}")) == lab.bytes(&format!("b/{name}")))
            && lab.list("a").len() == 3
    );
    let job = calcert::read(lab.path("in/01.toml"), &calcert::Options::default()).unwrap().remove(0);
    assert!(calcert::render(&calcert::evaluate(&job).unwrap()).unwrap() == lab.bytes("a/N-01.pdf"));
}

#[test]
fn reports_have_a_row_for_each_job_and_no_formula() {
    let lab = Lab::new();
    lab.write("evil.toml", numbered("=1+1").replace("2.9567", "2.9")).write("worse.toml", "x = 1");
    for format in ["csv", "xlsx", "json"] {
        lab.run(&format!("build . -o {format} --report r.{format}"))
            .fails(&["2 built, 0 unchanged, 1 failed; 1 out of tolerance"]);
    }
    assert_has(
        &lab.text("r.csv"),
        &[
            "input,number,status,verdict,output,message",
            "evil.toml,'=1+1,built,fail,",
            "job.toml,K-1,built,pass,",
            "worse.toml,,failed,,,",
        ],
    );
    let json: serde_json::Value = serde_json::from_str(&lab.text("r.json")).unwrap();
    assert_eq!([&json[0]["number"], &json[2]["status"]], ["=1+1", "failed"]);
    assert_has(json[2]["message"].as_str().unwrap(), &["unknown key `x`"]);
    let mut workbook = calamine::open_workbook_auto(lab.path("r.xlsx")).unwrap();
    assert_eq!(workbook.worksheet_range("calcert report").unwrap()[(1, 1)], Data::String("=1+1".into()));
    assert!(workbook.worksheet_formula("calcert report").unwrap().is_empty());
}

#[test]
fn a_report_never_replaces_data() {
    let lab = Lab::new();
    for (name, bytes) in [("data.xlsx", xlsx(CERTIFICATE)), ("data.csv", b"measured\n1".to_vec())] {
        lab.write(name, &bytes).run(&format!("build job.toml --report {name}")).fails(&["exists and is not a report"]);
        assert_eq!(lab.bytes(name), bytes);
    }
    for name in ["r.xlsx", "r.csv", "r.json"].repeat(2) {
        lab.run(&format!("build job.toml --report {name}")).ok();
    }
}

#[test]
fn what_is_passed_over_is_named() {
    let lab = Lab::new();
    let with_points = job("unit = \"V\"\nuncertainty = 0.1\npoints = \"used.csv\"").replace("K-1", "K-3");
    lab.write("jobs/Templates/b.toml", numbered("K-2"))
        .write("jobs/export.csv", "certificate.number,reference,indication\nK-5,1,1.002")
        .write("jobs/c.toml", with_points)
        .write("jobs/used.csv", "measured\n1")
        .write("templates/own.typ", "");
    for command in ["build . --report run.csv", "build .", "check ."] {
        let err = lab.run(command).ok().err;
        assert_has(
            &err,
            &["is a folder for the lab's own files", "b.toml", "no job names it and it has no layout", "export.csv"],
        );
        assert_lacks(&err, &["used.csv", "run.csv", "own.typ"]);
    }
    assert_eq!(lab.list("out"), ["K-1.pdf", "K-3.pdf"]);
    lab.run("build jobs/Templates/b.toml").ok();
}

#[test]
fn wildcards_stand_in_any_argument_and_any_part_of_a_path() {
    let lab = Lab::new();
    for (path, number) in
        [("2025 [a]/March/one.toml", "K-2"), ("2026 [a]/MAY/two.toml", "K-3"), ("2026 [a]/June/x.toml", "K-4")]
    {
        lab.write(path, numbered(number));
    }
    lab.run("build \"202? [a]/ma*/*.toml\" --lab=l?b.toml").ok();
    assert_eq!(lab.list("out"), ["K-2.pdf", "K-3.pdf"]);
    assert_has(&lab.run("verify o*/K-*.pdf").ok().out, &["K-2.pdf: consistent", "K-3.pdf: consistent"]);
    assert_has(&lab.run("list o?t --serial j*").ok().err, &["0 listed"]);
    lab.run("check nothing*/a.toml").fails(&["nothing*/a.toml"]);
}
