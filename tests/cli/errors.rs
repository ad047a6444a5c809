//! Bad jobs get located errors with hints, all in one go, and no PDF.

use crate::support::*;

#[test]
fn every_problem_comes_in_one_go() {
    let lab = Lab::new();
    let series = "unit = \"V\"\ntolerence = 1\nuncertainty = 0.1\npoints = [\n{ measured = \"0,O12\" },\n{ measured = 1, uncertainty = 0 },\n{ measured = \"1 A\" },\n{ measured = 1, label = \"\u{10fffd}\" },\n]";
    lab.write("job.toml", job(series))
        .edit("job.toml", "2026-03-04", "2026-03-01")
        .edit("job.toml", "2026-12-31", "2026-03-01")
        .edit("job.toml", "serial", "model");
    lab.run("build job.toml").fails(&[
        "unknown key `tolerence` --> job.toml:23 = hint: did you mean `tolerance`?",
        "`0,O12` is not a number --> job.toml:26 (measured) = hint: it holds the letter O; did you mean 0,012?",
        "`uncertainty` must be greater than zero --> job.toml:27",
        "the unit `A` does not convert to `V` --> job.toml:28",
        "(U+10FFFD) --> job.toml:29",
        "`issued` (2026-03-01) is before `calibrated` (2026-03-02) --> job.toml:3",
        "expired on 2026-03-01, before the calibration on 2026-03-02 --> job.toml:19",
        "`item.serial` or `item.asset_id` is missing --> job.toml:9",
    ]);
    assert_eq!(lab.list("out"), [""; 0]);
}

/// One case a line: the keys of a point in volts, and what the message must say.
const POINTS: &str = r#"
measured = 1                                                              => has no `uncertainty`
label = "x", uncertainty = 1                                              => has no readings
reference = 1, uncertainty = 1                                            => has only `reference`
reference = 1, measured = 1, uncertainty = 1                              => cannot be evaluated from `reference` and `measured`
measured = [], uncertainty = 1                                            => list of readings is empty
measured = nan, uncertainty = 1                                           => `nan` is not a number
measured = true, uncertainty = 1                                          => `true` is not a number
measured = "1,000", uncertainty = 1                                       => could be 1000 or 1.000
measured = 1e99, uncertainty = 1                                          => out of range
measured = 1, uncertainty = -1                                            => greater than zero
measured = 0, uncertainty = "1 %"                                         => is zero at this point
measured = 1, uncertainty = "1 % +"                                       => lacks a term
measured = 1, uncertainty = "1 % of setup"                                => cannot tell what
measured = 1, uncertainty = "2 digits"                                    => `resolution` is needed
measured = 1, uncertainty = "1 % of full scale"                           => `full_scale` is needed
measured = 1, unit = "%", uncertainty = "5 ppm"                           => could be absolute or relative
measured = "0.3 K", unit = "°C", uncertainty = 1                          => could be a temperature or a difference
measured = 1, uncertainty = 1, result_unit = "A"                          => does not convert
measured = 1, uncertainty = 1, result = "error"                           => needs a `reference` or a `nominal`
measured = 1, uncertainty = 1, rounding = "dkd"                           => not one of the choices
measured = 1, uncertainty = 1, digits = 3                                 => not one of the choices
measured = 1, uncertainty = 1, coverage = 95                              => not a probability
measured = 1, uncertainty = 1, k = "2 V"                                  => not a plain number
measured = 1, uncertainty = 1, plot = "maybe"                             => not true or false
measured = 1, uncertainty = 1, k = "student", coverage = "95 %"           => needs degrees of freedom
measured = 1, uncertainty = 1, label = { deutsch = "x" }                  => not a language code
measured = 1, uncertainty = 1, label = "a\u0007"                          => control character U+0007
measured = 1, uncertainty = 1, Uncertainty = 2                            => is given twice
measured = 1, interval = 0.3                                              => not a rounding interval
measured = [1, 2], budget = [], k = "student"                             => needs a probability
measured = 1, budget = []                                                 => one reading has none
measured = 1, uncertainty = 1, confidence = "95 %"                        => one reading has none
measured = 1, systematic_bound = 1, coverage = "95 %"                     => one reading has none
measured = 1, budget = [], pooled_s = "series"                            => one reading has none
reference = [1, 2], indication = [1, 2], uncertainty = 1, confidence = "95 %" => exactly one set
measured = [1, 2], weights = [1], uncertainty = 1                         => do not match the readings
measured = [1, 2], weights = [1, 1], pooled_s = 1, budget = []            => do not go together
measured = "1 V", scale_constant = 2, uncertainty = 1                     => there is a `scale_constant`
measured = 1, reference_correction = 2, uncertainty = 1                   => no reading to correct
error = 1, uncertainty = "1 %"                                            => needs a value to refer to
measured = 1, uncertainty = 1, budget = []                                => both `uncertainty` and `budget`
measured = 1, budget = [{ standard = 1 }]                                 => has no `name`
measured = 1, budget = [{ name = "a" }]                                   => has no size
measured = 1, budget = [{ name = "a", standard = 1, half_width = 1 }]     => more than one size
measured = 1, budget = [{ name = "a", expanded = 1 }]                     => needs its `k`
measured = 1, budget = [{ name = "a", standard = 1, k = 2 }]              => belongs with `expanded`
measured = 1, budget = [{ name = "a", half_width = 1 }]                   => needs a `distribution`
measured = 1, budget = [{ name = "a", standard = "1 K" }]                 => give the `sensitivity` with its unit
measured = 1, budget = [{ name = "a", standard = "1 K", sensitivity = "1 A/K" }] => times `A/K` does not convert
measured = 1, budget = [{ name = "a", standard = 1, sensitivity = "1 V/K" }] => the term has no unit
measured = 1, budget = [{ name = "a", standard = 1, dof = 0.5 }], k = "student", coverage = "95 %" => less than one degree
reference = 0, indication = 1, uncertainty = 1, result = "relative-error" => undefined at a reference of zero
measured = 1, uncertainty = 1, limits = "2 .. 1"                          => are crossed
measured = 1, uncertainty = 1, limits = "> 1 and < 1"                     => are crossed
measured = 1, uncertainty = 1, limits = "= > 1 and < 1"                   => are crossed
measured = 1, uncertainty = 1, limits = "0...5"                           => cannot read the limits
measured = 1, uncertainty = 1, limits = "about 1"                          => cannot read the limits
measured = 1, uncertainty = 1, limits = "< 1", tolerance = 1              => both `tolerance` and `limits`
measured = 1, uncertainty = 1, tolerance = 1                              => to lie around
measured = 1, interval = 1, limits = "< 1", decision_rule = "guard-band"  => guard band needs an uncertainty
nominal = 3, measured = 3, interval = 1, tolerance = "1 % + 1", compare = "limit-digits" => needs a limit with written digits
nominal = 1, indication = 1, error = "1 %", uncertainty = 1               => needs a value to refer to
reference = 1, rising = 1, falling = 2, known_correction = "1 %", uncertainty = 1 => differs between the rising and the falling
unit = "°C", model = "T", inputs.T = { value = "293 K", standard = 1 }    => on another scale
unit = "K", model = "t", inputs.t = { value = "20 °C", standard = 1 }     => on another scale
measured = 1, uncertainty = 1, combine = "worst-case"                     => needs a `model`
measured = 1, uncertainty = 1, inputs.a = 1                               => but no `model`
"#;

/// The same for a model with the inputs a = 1, b = 0 and c = 2.
const MODELS: &str = r#"
model = "a / b + c"                                   => division by zero
model = "a + b^-1 + c"                                => division by zero
model = "sqrt(b - a) + c"                             => sqrt of a number that is not positive
model = "ln(b) + a + c"                               => ln of a number that is not positive
model = "(b - a)^0.5 + c"                             => power that is not whole
model = "c^100^100 + a + b"                           => too large or too small
model = "a + b + c + d"                               => uses `d`
model = "a + b"                                       => `c` is not in the formula
model = "a + (b * c"                                  => needs `)` at its end
model = "a b c"                                       => needs an operator
model = "cot(a)"                                      => unknown function `cot`
model = "a + b + c", inputs.a = "1 V"                 => different quantities
model = "a * b * c", inputs.a = "1 A"                 => does not convert to `V`
model = "exp(a) * b * c", inputs.a = "1 V"            => takes exp of a quantity
model = "a + b + c + d", inputs.d = 1                 => `d` has no uncertainty
model = "a + b + c + d", inputs.d.standard = 1        => `d` has no value
model = "a + b + c", inputs.a.limit = 1               => but no `combine`
model = "a + b + c", combine = "worst-case"           => needs a `limit`
model = "a + b + c", uncertainty = 1                  => both here and by the model's inputs
model = "a + b + c", correlations = [{ between = ["a", "b"], r = 1.1 }] => 1.1 is impossible
model = "a + b + c", correlations = [{ between = ["a", "a"], r = 1 }]   => two different terms
model = "a + b + c", correlations = [{ between = ["a", "x"], r = 1 }]   => is named `x`
model = "a + b + c", correlations = [{ between = ["a", "b"] }]          => needs `between` and `r`
model = "a + b + c", correlations = [{ between = ["a", "b"], r = 0.9 }, { between = ["a", "c"], r = 0.9 }, { between = ["b", "c"], r = -0.9 }] => impossible together
"#;

#[test]
fn bad_points_and_models() {
    let lab = Lab::new();
    let inputs = "inputs = { a = { value = 1, standard = 1 }, b = { value = 0, standard = 1 }, c = { value = 2, standard = 1 } }";
    for (cases, keys) in [(POINTS, ""), (MODELS, inputs)] {
        for (point, message) in cases.trim().lines().map(|line| line.split_once("=>").unwrap()) {
            lab.check(&format!("unit = \"V\"\n{keys}\npoints = [{{ {point} }}]")).fails(&[message, "--> job.toml:2"]);
        }
    }
    let formula = |text: String| lab.check(&format!("unit = \"V\"\npoints = [{{ model = \"{text}\" }}]"));
    formula("(".repeat(40) + "1" + &")".repeat(40)).fails(&["nested more than 32"]);
    formula("1+".repeat(600) + "1").fails(&["longer than 1000"]);
}

#[test]
fn bad_facts_and_files() {
    for (from, to, message) in [
        ("\"S-1\"", "004711", "not valid TOML"),
        ("number = \"K-1\"", "number = \" \"", "`certificate.number` is missing"),
        ("2026-03-02", "[2026-03-03, 2026-03-02]", "the last day of `calibrated` (2026-03-02) is before the first"),
        ("2026-03-02", "\"03/02/2026\"", "could be 2026-02-03 or 2026-03-02"),
        ("2026-03-02", "0226-03-02", "not a plausible date"),
        ("issued", "received = 2026-03-03\nissued", "is before `received`"),
        ("issued", "replaces = { number = \"K-1\", reason = \"x\" }\nissued", "replaces itself"),
        ("issued", "replaces = { number = \"K-0\" }\nissued", "`certificate.replaces.reason` is missing"),
        ("issued", "language = \"fr\"\nissued", "unknown language `fr`"),
        ("name = \"Test standard\"", "", "the standard has no `name`"),
        (
            "[certificate]",
            "format = 2\nnovelty = 1\n[certificate]",
            "has format 2, and this calcert reads only up to format 1",
        ),
        ("unit = \"V\"", "", "has no unit"),
        ("reference = 3,", "unit = \"mV\", reference = 3,", "the points are in different units"),
        (SERIES, "points = \"gone.csv\"", "gone.csv: cannot read the file"),
        (SERIES, "points = []", "the series has no points"),
    ] {
        Lab::new().edit("job.toml", from, to).run("check job.toml").fails(&[message, "--> job.toml"]);
    }
    Lab::new().run("build gone.toml").fails(&["cannot read the file", "gone.toml"]);
    Lab::new().run("build lab.toml").fails(&["found no job"]);
    Lab::empty().write("job.toml", job(SERIES)).run("build job.toml").fails(&["found no lab.toml"]);
}

#[test]
fn bad_profiles() {
    for (profile, message) in [
        ("nmae = 1", "did you mean `name`?"),
        ("logo = \"gone.png\"", "was not found"),
        ("logo = \"logo.bmp\"", "not a PNG, JPEG or SVG"),
        ("[style]\naccent = \"blue\"", "not a colour"),
        ("[style]\nfont = \"No Such Font\"", "was not found"),
        ("[style]\ntemplate = \"dkdd\"", "did you mean `dkd`?"),
        ("[style]\nhide_columns = [\"verdict\"]", "cannot be hidden"),
        ("[style]\nhide_columns = [\"tolerence\"]", "did you mean `tolerance`?"),
        ("[text]\ntitel = \"x\"", "did you mean `title`?"),
        ("[text]\npage = \"{seite}\"", "no placeholder {seite}"),
        ("[output]\nfile_name = \"{serial}\"", "lacks {number}"),
        ("[output]\nfile_name = \"{number}{seriel}\"", "did you mean `serial`?"),
        ("[[layouts]]\nfiles = \"*\"", "needs `files` and `layout`"),
    ] {
        Lab::with(profile).run("build job.toml").fails(&[message, "--> lab.toml:"]);
    }
    Lab::new().edit("lab.toml", "\"DE\"", "\"Germany\"").run("check job.toml").fails(&["not a country code"]);
}

#[test]
fn missing_conditions_and_traceability_are_warnings() {
    let lab = Lab::new();
    let start = FACTS.find("[environment]").unwrap();
    let run = lab.edit("job.toml", &FACTS[start..], "").run("build job.toml").ok();
    assert_has(&run.err, &["warning: the ambient conditions are missing", "warning: the traceability is missing"]);
    assert_lacks(&lab.pages("out/K-1.pdf").concat(), &["Ambient", "Measurement standards", "traceable"]);
}

#[test]
fn a_draft_may_be_incomplete_and_says_so_on_every_page() {
    let lab = Lab::new();
    lab.write(
        "job.toml",
        "[certificate]\nnumber = \"K-1\"\n[[series]]\nunit = \"V\"\npoints = [{ reference = 1, indication = 1.0211 }]",
    );
    lab.run("build job.toml").fails(&["`customer.name` is missing"]);
    lab.run("build job.toml --draft").ok();
    assert_eq!(lab.list("out"), ["K-1.draft.pdf"]);
    lab.pages("out/K-1.draft.pdf").iter().for_each(|page| assert_has(page, &["DRAFT"]));
    for design in ["standard", "dkd", "compact"] {
        assert_has(&Lab::empty().write("job.toml", "").print(&format!("--draft --template {design}")), &["DRAFT"]);
    }
    lab.edit("job.toml", "1.0211", "\"x\"").run("build job.toml --draft").fails(&["not a number"]);
}
