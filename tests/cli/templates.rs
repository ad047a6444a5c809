//! A lab's own certificate: the profile, overrides, templates from nothing, and languages.

use std::time::{Duration, Instant};

use crate::support::*;

const SVG: &str =
    r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><rect width="9" height="3" fill="#123"/></svg>"##;

fn own(template: &str) -> Lab {
    let lab = Lab::with("[style]\ntemplate = \"own\"");
    lab.write("templates/own.typ", template).write("templates/broken.typ", "{% if %}");
    lab
}

#[test]
fn the_profile_alone() {
    let lab = Lab::with(
        r##"logo = 'art\logo.svg'
        accreditation_symbol = "art/symbol.png"
        [style]
        accent = "#c00"
        paper = "letter"
        font = "Libertinus Serif"
        signature = "art/logo.svg"
        hide_sections = ["plots", "environment"]
        hide_columns = ["indication"]
        [text]
        title = "Test report #1"
        column_error = { de = "Fehler" }
        [output]
        file_name = "{issued} {number}_{serial}""##,
    );
    lab.write("art/logo.svg", SVG).write("art/symbol.png", std::fs::read(repository("docs/certificate.png")).unwrap());
    let page = lab.print("--language de+en");
    assert_has(&page, &["Test report #1", "Fehler Error"]);
    assert_lacks(&page, &["Temperatur", "1,0211", "result with uncertainty"]);
    let pdf = String::from_utf8_lossy(&lab.bytes("out/2026-03-04 K-1_S-1.pdf")).into_owned();
    assert_has(
        &pdf,
        &["MediaBox [0 0 612 792]", "LibertinusSerif", "Logo of the laboratory", "Accreditation symbol", "Signature"],
    );
}

#[test]
fn every_documented_block_can_be_replaced_in_every_design() {
    let docs = std::fs::read_to_string(repository("docs/templates.md")).unwrap();
    let blocks = crate::docs::keys_under(&docs, "## Blocks");
    let source = std::fs::read_to_string(repository("templates/standard.typ")).unwrap();
    assert_eq!(blocks, source.split("{% block ").skip(1).filter_map(|rest| rest.split(' ').next()).collect::<Vec<_>>());
    let replaced: String = blocks
        .iter()
        .map(|block| format!("{{% block {block} %}}{{{{ super() }}}}\nOwn {block}.\n{{% endblock %}}"))
        .collect();
    for design in ["standard", "dkd", "compact"] {
        let page = own(&format!("{{% extends \"builtin/{design}.typ\" %}}{replaced}")).print("");
        blocks.iter().for_each(|block| assert_has(&page, &[&format!("Own {block}."), "−0.043 0.012"]));
    }
}

#[test]
fn two_lines_make_a_pdf_that_verifies() {
    let lab = own(
        "= {{ text.title }}\n{% for one in series %}{{ <results_table series={one}/> }}{{ <plots series={one}/> }}{% endfor %}",
    );
    assert_has(&lab.print(""), &["Calibration certificate", "−0.043 0.012", "K-1 Page 1 of 1"]);
    assert_has(
        &String::from_utf8_lossy(&lab.bytes("out/K-1.pdf")),
        &["<pdfaid:part>3<", "Calibration certificate K-1", "2026-03-04", "/Lang (en)"],
    );
    lab.run("verify out/K-1.pdf").ok();
    // A heading that skips a level is no PDF/UA, but still PDF/A.
    let run = own("=== {{ certificate.number }}").run("build job.toml").ok();
    assert_has(&run.err, &["the certificate is PDF/A-3b"]);
}

#[test]
fn the_written_out_templates_give_the_same_pages() {
    let lab = Lab::new();
    let before = lab.print("");
    lab.run("templates templates").ok();
    assert_eq!(lab.print(""), before);
    assert_has(&lab.edit("templates/parts.typ", "{{ text.end }}", "Finis").print(""), &["Finis"]);
    assert_has(&lab.edit("templates/parts/plots.typ", "{{ text.plot_limit }}", "Bound").print(""), &["Bound"]);
    lab.run("templates templates").fails(&["the file exists"]);
}

#[test]
fn a_labs_copy_of_the_released_parts_keeps_working() {
    let lab = Lab::new();
    let released = std::fs::read_to_string(crate::support::repository("tests/compat/parts-0.1.0.typ")).unwrap();
    lab.write("templates/parts.typ", released).edit("templates/parts.typ", "{{ text.plot_limit }}", "Bound");
    assert_has(&lab.print(""), &["Bound", "1 1 1.0211 0.021 0.012", "End of certificate"]);
    lab.run("verify out/K-1.pdf").ok();
}

#[test]
fn errors_name_the_template_and_its_line() {
    let lab = own("{% extends \"standard.typ\" %}\n{% block footer %}\n{{ certificate.numbr }}{% endblock %}");
    lab.run("build job.toml --emit json").fails(&["own.typ:3", "numbr"]);
    assert_eq!(lab.list("out"), ["K-1.json"]);
    lab.run("check job.toml").fails(&["own.typ:3"]);
    lab.edit("templates/own.typ", "{{ certificate.numbr }}", "{% include \"inner.typ\" %}")
        .write("templates/inner.typ", "fine\n{{ lab.name }} #nonsense(1)\n");
    lab.run("build job.toml --emit typ").fails(&[
        "unknown variable: nonsense",
        "inner.typ:2",
        "is: Test Laboratory #nonsense(1)",
    ]);
    assert_has(&lab.text("out/K-1.typ"), &["#nonsense(1)"]);
    lab.run("build job.toml --template broken").fails(&["broken.typ:1"]);
    lab.write("templates/own.typ", "{% extends \"gone.typ\" %}").run("build job.toml").fails(&["gone.typ"]);
}

#[test]
fn templates_read_only_inside_the_lab() {
    let lab = Lab::empty();
    lab.write("secret.txt", "hush")
        .write("lab/lab.toml", format!("{LAB}[style]\ntemplate = \"own\""))
        .write("lab/job.toml", job(SERIES))
        .write("lab/note.txt", "hello");
    let build = |template: &str| lab.write("lab/templates/own.typ", template).run("build lab/job.toml --force");
    build("#read(\"note.txt\")").ok();
    assert_has(&lab.pages("out/K-1.pdf")[0], &["hello"]);
    build("#read(\"../secret.txt\")").fails(&["own.typ:1"]);
    build("{% include \"../../secret.txt\" %}").fails(&["outside the lab's folder"]);
    build("#import \"@preview/cetz:0.3.0\"").fails(&["cannot use packages"]);
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(lab.path("secret.txt"), lab.path("lab/link.txt")).unwrap();
        build("#read(\"link.txt\")").fails(&["only inside the lab's folder"]);
    }
}

#[test]
fn a_lab_adds_a_language_with_a_file() {
    let lab = Lab::new();
    lab.write(
        "languages/fr.toml",
        "title = \"Certificat d’étalonnage\"\ndecimal_mark = \",\"\ndate_form = \"{day}/{month}/{year}\"",
    );
    assert_has(&lab.run("check job.toml --language fr").ok().err, &["wordings are missing and print in English"]);
    assert_has(&lab.print("--language fr"), &["Certificat d’étalonnage", "04/03/2026", "−0,043"]);
    lab.run("verify out/K-1.pdf").ok();
}

#[test]
fn a_font_comes_from_the_labs_folder() {
    let lab = Lab::with("[style]\nfont = \"DejaVu Serif\"");
    lab.write("fonts/own.ttf", dejavu::serif::regular()).print("");
    assert_has(&String::from_utf8_lossy(&lab.bytes("out/K-1.pdf")), &["DejaVuSerif"]);
    lab.write("fonts/bad.ttf", "x").run("check job.toml").fails(&["not a font", "bad.ttf"]);
}

/// On Linux, fontconfig's file says where the system's fonts are.
#[cfg(target_os = "linux")]
#[test]
fn chinese_without_a_font_says_what_to_install() {
    let lab = Lab::new();
    lab.write("none.conf", format!("<fontconfig><dir>{}</dir></fontconfig>", lab.path("no-fonts").display()));
    Run::of(lab.command("build job.toml --language zh").env("FONTCONFIG_FILE", lab.path("none.conf")))
        .fails(&["which the language `zh` needs", "install Noto Sans CJK SC"]);
}

#[test]
fn watch_rebuilds_on_each_save_and_survives_errors() {
    let lab = own("first");
    let log = std::fs::File::create(lab.path("watch.log")).unwrap();
    let mut child = lab.command("watch job.toml").stdout(std::process::Stdio::null()).stderr(log).spawn().unwrap();
    let round = |count: usize| {
        let start = Instant::now();
        while lab.text("watch.log").matches("watching").count() < count && start.elapsed() < Duration::from_secs(120) {
            std::thread::sleep(Duration::from_millis(50));
        }
    };
    round(1);
    lab.write("templates/own.typ", "{{ oops }}");
    round(2);
    lab.write("templates/own.typ", "second {{ item.serial }}");
    round(3);
    lab.edit("job.toml", "S-1", "S-22");
    round(4);
    child.kill().unwrap();
    child.wait().unwrap();
    assert_has(&lab.text("watch.log"), &["oops"]);
    assert_has(&lab.pages("out/K-1.draft.pdf")[0], &["second S-22"]);
}
