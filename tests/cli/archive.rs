//! An issued certificate is never lost and never doubled.

use std::process::Stdio;

use lopdf::Document;

use crate::support::*;

/// What marks a file as signed, appended as a signer would.
pub fn mark_as_signed(lab: &Lab, name: &str) {
    let mut pdf = lopdf::IncrementalDocument::load(lab.path(name)).unwrap();
    pdf.new_document.add_object(lopdf::dictionary! { "Type" => "Sig", "ByteRange" => vec![0.into(), 1.into()] });
    pdf.save(lab.path(name)).unwrap();
}

fn with_own_files() -> Lab {
    let lab = Lab::with("phone = \"1\"\n[style]\ntemplate = \"own\"\naccent = \"#111\"\n[text]\nend = \"Finis\"");
    let template = "{% extends \"standard.typ\" %}{% block footer %}Own #read(\"note.txt\"){% endblock %}";
    lab.write("templates/own.typ", template).write("note.txt", "x").run("build job.toml --emit dcc").ok();
    lab
}

#[test]
fn a_changed_lab_leaves_certificates_as_issued_and_says_so() {
    for (file, from, to, why) in [
        ("lab.toml", "phone = \"1\"", "phone = \"2\"", "name, address or contact"),
        ("lab.toml", "Finis", "Ende", "wording"),
        ("lab.toml", "#111", "#222", "style or output"),
        ("lab.toml", "accent", "language = \"de\"\naccent", "language"),
        ("templates/own.typ", "Own", "Ours", "template"),
        ("note.txt", "x", "y", "logo, font or other file"),
    ] {
        let lab = with_own_files();
        let (pdf, xml) = (lab.bytes("out/K-1.pdf"), lab.bytes("out/K-1.xml"));
        let err = lab.edit(file, from, to).run("build job.toml --emit dcc").ok().err;
        assert_has(
            &err,
            &[&format!(
                "1 certificate stays as issued, although this has changed in the lab since: {why} 0 built, 1 unchanged"
            )],
        );
        assert!(lab.bytes("out/K-1.pdf") == pdf && lab.bytes("out/K-1.xml") == xml, "{why}");
        assert_has(&lab.run("build job.toml --force").ok().err, &["1 built"]);
        assert!(lab.bytes("out/replaced/K-1.pdf") == pdf && lab.bytes("out/replaced/K-1.xml") == xml, "{why}");
        assert_eq!(lab.list("out"), ["K-1.pdf", "replaced"]);
    }
}

#[test]
fn what_a_certificate_does_not_use_is_no_change() {
    let lab = with_own_files();
    lab.edit("job.toml", "[item]", "# A comment is no change.\n[item]").write("templates/unused.typ", "{%");
    let err = lab.write("fonts/unused.ttf", dejavu::serif::regular()).run("build job.toml --force").ok().err;
    assert_eq!(err.trim(), "0 built, 1 unchanged, 0 failed; 0 out of tolerance");

    lab.edit("lab.toml", "accent", "font = \"DejaVu Serif\"\naccent").run("build job.toml --force").ok();
    let err = lab.write("fonts/unused.ttf", dejavu::serif::bold()).run("build job.toml").ok().err;
    assert_has(&err, &["logo, font or other file"]);
}

#[test]
fn force_replaces_only_what_changed_and_destroys_nothing() {
    let lab = Lab::new();
    lab.write("second.toml", numbered("K-2")).run("build . --emit dcc,json").ok();
    ["out/K-1.pdf", "out/K-2.pdf"].iter().for_each(|name| mark_as_signed(&lab, name));
    let (first, second) = (lab.bytes("out/K-1.pdf"), lab.bytes("out/K-2.pdf"));
    lab.edit("job.toml", "1.0211", "1.0212").run("build .").fails(&[
        "K-1.pdf exists",
        "series 1, point 1, indication was `1.0211` and is `1.0212` now",
        "--force",
        "--draft",
        "replaces",
    ]);
    let err = lab.run("build . --force").ok().err;
    assert_has(&err, &["1 built, 1 unchanged", "K-1.pdf was signed, and has moved to"]);
    assert!(lab.bytes("out/replaced/K-1.pdf") == first && lab.bytes("out/K-2.pdf") == second);
    assert_eq!(lab.list("out"), ["K-1.pdf", "K-2.json", "K-2.pdf", "K-2.xml", "replaced"]);

    assert_lacks(&lab.edit("job.toml", "1.0212", "1.0213").run("build . --force").ok().err, &["signed"]);
    assert_eq!(lab.list("out/replaced"), ["K-1 (2).pdf", "K-1.json", "K-1.pdf", "K-1.xml"]);
    // A job that cannot be built replaces nothing.
    lab.edit("job.toml", "1.0213", "1.0214").write("templates/bad.typ", "#nonsense");
    lab.run("build job.toml --force --template bad").fails(&["unknown variable"]);
    assert_has(&lab.pages("out/K-1.pdf").concat(), &["1.0213"]);
}

#[test]
fn a_number_is_issued_once_whatever_its_file_is_called() {
    let lab = Lab::with("[output]\nfile_name = \"{number}_{serial}\"");
    lab.run("build job.toml").ok();
    lab.edit("job.toml", "S-1", "S-2")
        .run("build job.toml")
        .fails(&["K-1_S-1.pdf exists", "item.serial was `S-1` and is `S-2` now"]);
    assert_eq!(lab.list("out"), ["K-1_S-1.pdf"]);
    lab.run("build job.toml --force").ok();
    assert_eq!(
        (lab.list("out"), lab.list("out/replaced")),
        (vec!["K-1_S-2.pdf".into(), "replaced".into()], vec!["K-1_S-1.pdf".into()])
    );

    std::fs::rename(lab.path("out/K-1_S-2.pdf"), lab.path("out/sent.PDF")).unwrap();
    let run = lab.run("build job.toml").ok();
    assert_has(&(run.out + &run.err), &["sent.PDF", "0 built, 1 unchanged"]);
    // A second file of this number from another job is found although the first is in order.
    lab.write("out/K-1_S-2.pdf", lab.bytes("out/sent.PDF")).write("out/old.pdf", lab.bytes("out/replaced/K-1_S-1.pdf"));
    lab.run("build job.toml").fails(&["old.pdf exists"]);
}

#[test]
fn two_runs_at_once_do_not_double_a_number() {
    let lab = Lab::with("[output]\nfile_name = \"{number}_{serial}\"");
    lab.write("other.toml", job(SERIES).replace("S-1", "S-2"));
    let runs = ["job", "other"].map(|name| {
        lab.command(&format!("build {name}.toml")).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap()
    });
    let mut codes = runs.map(|mut run| run.wait().unwrap().code());
    codes.sort();
    assert_eq!((codes, lab.list("out").len()), ([Some(0), Some(1)], 1));
}

#[test]
fn each_language_has_a_file_only_where_the_name_says_so() {
    let lab = Lab::new();
    lab.run("build job.toml").ok();
    lab.run("build job.toml --language de").fails(&["in the language `en`", "{language}"]);
    let lab = Lab::with("[output]\nfile_name = \"{number}-{language}\"");
    for language in ["en", "de", "en"] {
        lab.run(&format!("build job.toml --language {language}")).ok();
    }
    assert_eq!(lab.list("out"), ["K-1-de.pdf", "K-1-en.pdf"]);
    lab.edit("job.toml", "S-1", "S-2").run("build job.toml --force").ok();
    assert_eq!(lab.list("out/replaced"), ["K-1-de.pdf", "K-1-en.pdf"]);
}

#[test]
fn without_raw_data_the_job_is_still_told_from_the_lab() {
    let lab = Lab::with("[output]\nraw_data = false");
    lab.run("build job.toml").ok();
    assert_has(&lab.edit("lab.toml", "1 Test", "9 Test").run("build job.toml").ok().err, &["1 certificate stays"]);
    lab.edit("job.toml", "0.012", "0.01201").run("build job.toml").fails(&["raw data that the PDF does not carry"]);
    lab.edit("job.toml", "S-1", "S-2").run("build job.toml").fails(&["item.serial was `S-1`"]);
}

#[test]
fn a_damaged_pdf_is_not_unchanged() {
    let (new, released) = (Lab::new(), Lab::empty());
    new.run("build job.toml").ok();
    released.copy("tests/compat/0.1.0", ".");
    for (lab, command, name) in
        [(&new, "build job.toml", "out/K-1.pdf"), (&released, "build jobs/plain.toml -o issued", "issued/R-1.pdf")]
    {
        let whole = lab.bytes(name);
        let mut without_page = Document::load_mem(&whole).unwrap();
        without_page.delete_pages(&[1]);
        let mut damaged = vec![Vec::new(), whole[..whole.len() / 2].to_vec()];
        without_page.save_to(&mut damaged[0]).unwrap();
        for tenth in 1..10 {
            damaged.push(whole.clone());
            damaged.last_mut().unwrap()[whole.len() * tenth / 10..][..200].fill(0);
        }
        for bytes in &damaged {
            lab.write(name, bytes).run(command).fails(&["exists, but cannot stand for this certificate"]);
            assert_eq!(lab.run(&format!("verify {name}")).code, 1);
        }
        lab.run(&format!("{command} --force")).ok();
        assert!(lab.bytes(&name.replace('/', "/replaced/")) == *damaged.last().unwrap());
    }
}

#[test]
fn nothing_else_is_overwritten() {
    let lab = Lab::new();
    lab.run("build job.toml").ok();
    let certificate = lab.bytes("out/K-1.pdf");
    lab.run("self-test -o out/K-1.pdf").fails(&["is not an unsigned validation record"]);
    lab.write("out/K-1.draft.pdf", &certificate).run("build job.toml --draft").fails(&["is not an unsigned draft"]);
    assert!(lab.bytes("out/K-1.pdf") == certificate && lab.bytes("out/K-1.draft.pdf") == certificate);
    for (emit, name) in [("typ", "own/K-1.typ"), ("json", "own/K-1.json"), ("dcc", "own/K-1.xml")] {
        lab.write(name, "ours")
            .run(&format!("build job.toml -o own --force --emit {emit}"))
            .fails(&["is not one that --emit wrote"]);
        assert_eq!(lab.text(name), "ours");
    }
    lab.write("slash.toml", numbered("K/1")).run("build slash.toml --force").fails(&["is the certificate `K-1`"]);

    lab.run("self-test -o record.pdf").ok();
    lab.run("self-test -o record.pdf").ok();
    mark_as_signed(&lab, "record.pdf");
    lab.run("self-test -o record.pdf").fails(&["is not an unsigned validation record"]);
}
