//! Formulas, page breaks, images and fonts.

use serde_json::Value;

use crate::support::*;

const MODEL: &str = r#"unit = "V"
    model = "a / b / (1 + alpha_s * dt) - (a - z) / 2 / b"
    inputs.a = { name = "Voltage", symbol = "U_x", unit = "V", standard = 0.01 }
    inputs.b = { value = 2, exact = true }
    inputs.alpha_s = { name = "A \" $ #panic()", value = 0.5, standard = 0.01 }
    inputs.dt = { symbol = "Δt", standard = 0.01 }
    inputs.z = { value = "0 V", standard = 0.01 }
    points = [{ inputs = { a = 1, dt = 1 } }, { inputs = { a = 2, dt = 3 } }]"#;

fn context(lab: &Lab) -> Value {
    serde_json::from_str(&lab.text("out/K-1.json")).unwrap()
}

#[test]
fn a_model_is_set_as_mathematics_and_its_constants_are_no_columns() {
    let lab = Lab::new();
    let run = lab.write("job.toml", job(MODEL)).run("build job.toml --emit json").ok();
    assert_lacks(&run.err, &["warning"]);
    let series = &context(&lab)["series"][0];
    let columns: Vec<&Value> =
        series["table"]["columns"].as_array().unwrap().iter().map(|column| &column["key"]).collect();
    assert_eq!(columns, ["number", "inputs.a", "inputs.dt", "result", "uncertainty"]);
    let short = [("italic", ""), ("upright", ""), ("attach", ""), ("br: ", "_"), ("(\"", ""), ("\")", "")];
    let maths = short
        .iter()
        .fold(series["models"][0]["maths"].as_str().unwrap().to_owned(), |text, (from, to)| text.replace(from, to));
    assert_has(
        &maths,
        &["frac((U, _x), b ⋅ lr((\"1\" + (α, _s) ⋅ (Delta) t))) − frac((U, _x) − z, \"2\" ⋅ b)"
            .replace("(\"", "")
            .as_str()],
    );
    assert_has(&lab.pages("out/K-1.pdf").concat(), &["= 0.5: A \" $ #panic()", "= 0 V", "= 2"]);
    assert_has(series["notes"][0].as_str().unwrap(), &["Model: a / b / (1 + alpha_s * dt)"]);
    lab.run("verify out/K-1.pdf").ok();
}

#[test]
fn no_length_of_a_table_leaves_a_last_page_with_only_a_few_lines() {
    let lab = Lab::new();
    for count in (20..=44).step_by(2) {
        let points: String = (1..=count).map(|x| format!("{{ measured = {x} }},")).collect();
        lab.write("job.toml", job(&format!("unit = \"V\"\nuncertainty = 0.1\npoints = [{points}]"))).print("");
        let pages = lab.pages("out/K-1.pdf");
        // The closing sentences never stand alone on a page.
        assert_has(&pages[pages.len() - 1], &[&format!("{count} {count}.00 0.10")]);
    }
}

#[test]
fn a_short_job_in_two_languages_is_one_compact_page() {
    let lab = Lab::new();
    lab.copy("samples", "samples");
    for sample in ["voltage-source.toml", "pressure-gauge.xlsx", "weight.toml"] {
        let run = lab.run(&format!("build samples/{sample} --template compact --language de+en")).ok();
        assert_eq!(lab.pages(run.out.trim()).len(), 1, "{sample}");
    }
}

#[test]
fn long_text_breaks_and_text_beyond_the_paper_is_named() {
    let lab = Lab::new();
    lab.edit("job.toml", "Head of laboratory", &format!("{}END", "Head of laboratory ".repeat(160)));
    for design in ["standard", "dkd", "compact"] {
        assert_has(&lab.print(&format!("--template {design}")), &["laboratory END"]);
    }
    lab.write("templates/off.typ", "{{ certificate.number }}#place(dy: 30cm)[Lost]");
    assert_has(&lab.run("build job.toml --draft --template off").ok().err, &["text runs off page 1: `Lost`"]);
}

#[test]
fn accents_that_stand_alone_take_a_font_that_gives_them_room() {
    let lab = Lab::new();
    let has_dejavu = |lab: &Lab| String::from_utf8_lossy(&lab.bytes("out/K-1.pdf")).contains("DejaVuSans");
    lab.print("");
    assert!(!has_dejavu(&lab));
    assert_has(&lab.edit("job.toml", "Test item", "Bath, 23 ˚C").print(""), &["23 ˚C"]);
    assert!(has_dejavu(&lab));
}

#[test]
fn check_names_a_logo_that_cannot_be_used_and_its_cure() {
    let lab = Lab::with("logo = \"logo.jpg\"\n");
    for (bytes, cure) in [
        (std::fs::read(repository("tests/cmyk.jpg")).unwrap(), "save it as RGB"),
        (std::fs::read(repository("docs/certificate.png")).unwrap(), "is a PNG file"),
        (b"\xff\xd8\xff".to_vec(), "is damaged"),
    ] {
        lab.write("logo.jpg", bytes).run("check job.toml").fails(&["`logo.jpg`", "lab.toml:5", cure]);
    }
}

#[test]
fn a_font_is_found_by_the_name_that_windows_shows() {
    let lab = Lab::with("[style]\nfont = \"DejaVu Serif Condensed\"\n");
    lab.write("fonts/a.ttf", dejavu::serif::regular())
        .write("fonts/b.ttf", dejavu::serif_condensed::regular())
        .print("");
    assert!(String::from_utf8_lossy(&lab.bytes("out/K-1.pdf")).contains("DejaVuSerifCondensed"));
    // CI installs this font, so there it must be found.
    let lab = Lab::with("[style]\nfont = \"文泉驿微米黑\"\n");
    if std::env::var_os("CI").is_some() {
        lab.print("");
        assert!(String::from_utf8_lossy(&lab.bytes("out/K-1.pdf")).contains("WenQuanYiMicroHei"));
    }
}

#[test]
fn a_template_that_writes_too_much_is_told_the_limit() {
    let endless = format!("{{% for a in range(end=70000) %}}{}{{% endfor %}}", "x".repeat(1000));
    Lab::new().write("templates/big.typ", endless).run("check job.toml --template big").fails(&["limit of 64 MB"]);
}
