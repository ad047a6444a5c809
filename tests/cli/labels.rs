//! `--emit label`, and the QR code. Codes are read from the rendered page.

use hayro::hayro_syntax::Pdf;

use crate::support::*;

/// The first page at 300 dpi: its width, and the brightness of each pixel.
fn rendered(lab: &Lab, name: &str) -> (usize, Vec<u8>) {
    let pdf = Pdf::new(lab.bytes(name)).unwrap();
    let page = hayro::render_pdf(&pdf, 300.0 / 72.0, Default::default(), Some(0..=0)).unwrap().remove(0);
    (page.width().into(), page.data().iter().map(|pixel| pixel.g.saturating_add(255 - pixel.a)).collect())
}

fn decoded(lab: &Lab, name: &str) -> Vec<String> {
    let (width, pixels) = rendered(lab, name);
    let mut image =
        rqrr::PreparedImage::prepare_from_greyscale(width, pixels.len() / width, |x, y| pixels[y * width + x]);
    image.detect_grids().iter().filter_map(|grid| Some(grid.decode().ok()?.1)).collect()
}

fn with_due_date(profile: &str) -> Lab {
    let lab = Lab::with(profile);
    lab.edit("job.toml", "approved_by", "recalibration_due = 2027-03-02\napproved_by");
    lab
}

#[test]
fn a_label_has_its_size_its_facts_and_a_code_that_scans() {
    let lab = with_due_date(
        "[label]\nwidth = \"2.5 in\"\nheight = \"35 mm\"\nqr = \"https://example.com/{number}?s={serial}\"\n",
    );
    lab.edit("job.toml", "S-1", "S#1/ä").run("build job.toml --emit label").ok();
    assert_has(
        &lab.pages("out/K-1.label.pdf").concat(),
        &["CALIBRATED", "No. K-1", "S/N S#1/ä", "Date 2026-03-02", "Due 2027-03-02"],
    );
    assert!((749..=750).contains(&rendered(&lab, "out/K-1.label.pdf").0));
    assert_eq!(decoded(&lab, "out/K-1.label.pdf"), ["https://example.com/K-1?s=S%231%2F%C3%A4"]);
    assert_has(&lab.run("verify out/K-1.pdf out/K-1.label.pdf").ok().err, &["labels passed over: 1"]);
    assert_has(&lab.run("list").ok().err, &["1 listed"]);
}

#[test]
fn every_cover_can_carry_the_code() {
    for design in ["standard", "dkd", "compact"] {
        let lab = Lab::with("[label]\nqr = \"{number} {verdict}\"\non_cover = true\n");
        lab.print(&format!("--template {design}"));
        assert_eq!(decoded(&lab, "out/K-1.pdf"), ["K-1 pass"], "{design}");
        lab.run("verify out/K-1.pdf").ok();
    }
}

#[test]
fn a_failed_item_never_gets_a_label_that_looks_like_a_pass() {
    let lab = with_due_date("");
    lab.run("build job.toml --emit label").ok();
    let run = lab.edit("job.toml", "1.0211", "1.2").run("build job.toml --force --emit label").ok();
    assert_has(&run.err, &["the item failed, but has a due date", "job.toml:5"]);
    let text = lab.pages("out/K-1.label.pdf").concat();
    assert_has(&text, &["FAILED"]);
    assert_lacks(&text, &["CALIBRATED", "2027"]);
    assert_eq!(lab.list("out/replaced"), ["K-1.label.pdf", "K-1.pdf"]);
    lab.write("templates/label.typ", "{% extends \"builtin/label.typ\" %}{% block status %}Fine{% endblock %}");
    lab.run("build job.toml -o other --emit label").fails(&["would look like that of one that passed"]);
    assert_eq!(lab.list("other"), [""; 0]);
}

#[test]
fn what_cannot_be_printed_is_refused_and_no_other_file_is_overwritten() {
    for (profile, message) in [
        ("width = 50", "is not a length"),
        ("qr = \"{numbre}\"", "did you mean `number`?"),
        ("width = \"12 mm\"\nheight = \"10 mm\"", "too fine to print"),
        ("width = \"10 mm\"\nheight = \"10 mm\"\nqr = \"none\"", "does not fit on a label of 10 mm by 10 mm"),
    ] {
        Lab::with(&format!("[label]\n{profile}\n")).run("build job.toml --emit label").fails(&[message]);
    }
    Lab::new().write("out/K-1.label.pdf", "ours").run("build job.toml --emit label").fails(&["does not overwrite"]);
}
