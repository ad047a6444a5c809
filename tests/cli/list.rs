//! `calcert list` answers from the PDFs alone.

use serde_json::Value;

use crate::archive::mark_as_signed;
use crate::support::*;

fn listed(lab: &Lab, flags: &str) -> Vec<Value> {
    lab.run(&format!("list --json {flags}")).ok().out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn numbers(lab: &Lab, flags: &str) -> Vec<String> {
    listed(lab, flags).iter().map(|entry| entry["number"].as_str().unwrap().into()).collect()
}

#[test]
fn it_answers_a_labs_questions() {
    let lab = Lab::new();
    let with = |number: &str, line: &str| numbered(number).replace("[customer]", &format!("{line}\n[customer]"));
    lab.write("job.toml", with("K-1", "recalibration_due = 2027-03-01"))
        .write("2.toml", with("K-2", "replaces = { number = \"K-1\", reason = \"Typo\" }"))
        .write("3.toml", with("K-3", "recalibration_due = 2027-06-01").replace("S-1", "S-3").replace("2.9567", "2.9"))
        .write(
            "4.toml",
            numbered("K-4").replace("2026-03", "2026-09").replace("certificate = \"R-1\"", "id = \"N-007\""),
        );
    lab.run("build .").ok();
    lab.run("build job.toml --draft").ok();
    lab.run("self-test -o out/record.pdf").ok();
    mark_as_signed(&lab, "out/K-3.pdf");
    lab.edit("4.toml", "1.0211", "1.0212").run("build 4.toml --force").ok();
    ["job.toml", "2.toml", "3.toml", "4.toml", "lab.toml"]
        .iter()
        .for_each(|name| std::fs::remove_file(lab.path(name)).unwrap());

    let all = listed(&lab, "");
    let column =
        |key: &str| all.iter().map(|entry| entry[key].to_string().replace('"', "")).collect::<Vec<_>>().join(" ");
    assert_eq!(column("number"), "K-1 K-2 K-3 K-4");
    assert_eq!(column("issued"), "2026-03-04 2026-03-04 2026-03-04 2026-09-04");
    assert_eq!(column("verdict"), "pass pass fail pass");
    assert_eq!(column("signed"), "false false true false");
    assert_eq!(column("replaced_by"), "K-2 null null null");
    assert_eq!(column("recalibrated_by"), "null K-4 null null");
    assert!(lab.path(all[0]["file"].as_str().unwrap()).is_file());
    assert_eq!(numbers(&lab, "--serial s-3"), ["K-3"]);
    assert_eq!(numbers(&lab, "--due-before 2027-06-01"), ["K-1"]);
    assert_eq!(numbers(&lab, "--standard R-1 --serial S-1"), ["K-1", "K-2"]);
    assert_eq!(numbers(&lab, "--standard N-00"), [""; 0]);
    let with_withdrawn = listed(&lab, "--standard N-007 --all");
    assert_eq!([&with_withdrawn[0]["withdrawn"], &with_withdrawn[1]["withdrawn"]], [true, false]);

    let run = lab.run("list out").ok();
    assert_has(&run.out, &["K-1 2026-03-04 S-1 Test item pass 2027-03-01 no replaced by K-2"]);
    assert_has(&run.err, &["4 listed; 1 more in replaced/", "passed over: 2"]);
    lab.run("list nowhere").fails(&["no such folder"]);
    assert_eq!(lab.run("list --due-before tomorrow").code, 2);
}

#[test]
fn the_cache_follows_the_folder_and_may_be_lost() {
    let lab = Lab::new();
    lab.run("build job.toml").ok();
    let first = lab.bytes("out/K-1.pdf");
    for copy in 0..12 {
        lab.write(format!("out/copy {copy}.pdf"), &first);
    }
    assert_eq!(numbers(&lab, ""), ["K-1"; 13]);
    let [cache] = &lab.list(".cache/calcert")[..] else { panic!("no cache was written") };

    lab.write("job.toml", numbered("K-2")).run("build job.toml -o other").ok();
    lab.write("out/copy 3.pdf", lab.bytes("other/K-2.pdf")).write("out/2025/moved.pdf", &first);
    std::fs::remove_file(lab.path("out/copy 4.pdf")).unwrap();
    let now = listed(&lab, "");
    assert_eq!((now.len(), &now[12]["number"]), (13, &"K-2".into()));
    assert_eq!(listed(lab.write(format!(".cache/calcert/{cache}"), "{broken"), ""), now);
    assert_has(&lab.run("build job.toml").ok().out, &["copy 3.pdf"]);

    let mut zeroed = first.clone();
    zeroed[first.len() / 2..][..50].fill(0);
    let run =
        lab.write("out/copy 5.pdf", zeroed).run("list").fails(&["the certificate `K-1` is not listed", "copy 5.pdf"]);
    assert_has(&run.err, &["12 listed"]);
}
