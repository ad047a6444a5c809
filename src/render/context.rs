//! What a template sees: the certificate's JSON, and beside it all text in its finished form.

use indexmap::{IndexMap, IndexSet};
use jiff::civil::Date;
use serde_json::{Value, json};

use super::table::{Captioned, LONG_WORD};
use super::words::Words;
use super::{details, facts, fit, label, models, plot, quantities, results, summary, typography, verdicts};
use crate::certificate::{Certificate, Phrase, Picture, Series, statements, without_nulls};
use crate::diagnostic::Fallible;
use crate::job::{Language, Paper, Signature};

pub const ACCENT: &str = "#0b4f8a";

/// What every document has: its title, its style and the wording. `context` starts as a certificate's JSON.
fn common(mut context: Value, words: Words, fonts: &[String]) -> Value {
    let (profile, style) = (words.profile, &words.profile.style);
    let labels: IndexMap<&String, Vec<String>> =
        Language::english().words.keys().map(|key| (key, words.label(key))).collect();
    let date = |key: &str| context["certificate"][key].as_str()?.parse::<Date>().ok();
    let last_day = date("calibrated_until").or_else(|| date("calibrated"));
    let day = date("issued").or(last_day).unwrap_or(jiff::civil::date(1970, 1, 1));
    let number = context["certificate"]["number"].as_str().unwrap_or_default();
    let mut own_wording = profile.text.values().flat_map(|text| text.variants());
    let signature_image = match &style.signature {
        Signature::Image(path) if context["draft"] != true => Some(path),
        _ => None,
    };
    let additions = json!({
        "document": {
            "title": format!("{} {number}", words.label("title").join(" / ")).trim(),
            "second_title": second_title(words),
            "year": day.year(), "month": day.month(), "day": day.day(),
            "calibration_month": last_day.map(|date| date.strftime("%Y-%m").to_string()),
            "languages": words.languages.iter().map(|language| &language.code).collect::<Vec<_>>(),
            "has_long_words": any_text(&context, &has_long_word),
            "has_loose_accents": any_text(&context, &has_loose_accent) || own_wording.any(has_loose_accent),
            "is_tight": false,
        },
        "style": {
            "accent": style.accent.as_deref().unwrap_or(ACCENT),
            "paper": if style.paper == Paper::A4 { "a4" } else { "us-letter" },
            "fonts": fonts,
            "logo": profile.lab.logo,
            "accreditation_symbol": profile.lab.accreditation_symbol,
            "signature_line": style.signature != Signature::None,
            "signature_image": signature_image,
        },
        "text": labels.iter().map(|(key, lines)| (key, lines.join(" / "))).collect::<IndexMap<_, _>>(),
        "words": labels,
    });
    extend(&mut context, additions);
    context
}

/// For the label of the certificate that has this JSON.
pub fn label_context(results: &Value, words: Words, fonts: &[String]) -> Fallible<Value> {
    let mut context = common(results.clone(), words, fonts);
    extend(&mut context, label::additions(results, words)?);
    Ok(context)
}

/// `json` is the certificate's. `fonts` are the families to use, in order.
pub fn context(certificate: &Certificate, json: Value, words: Words, fonts: &[String]) -> Fallible<Value> {
    let (profile, administration) = (words.profile, &certificate.facts.certificate);
    let shows = |section: &str| !profile.style.hide_sections.iter().any(|hidden| hidden == section);
    let standards = Some(&certificate.facts.standards).filter(|standards| !standards.is_empty() && shows("standards"));
    let coverage = Shared::of(certificate, statements::coverage);
    let rounding =
        Shared::of(certificate, |series| if shows("rounding") { statements::rounding(series) } else { Vec::new() });
    let code = profile.label.on_cover.then(|| label::code(&json, &profile.label)).transpose()?;
    let mut context = common(json, words, fonts);
    let additions = json!({
        "facts": facts::groups(&certificate.facts, words),
        "statements": {
            "replacement": words.paragraphs(statements::replacement(certificate).as_slice()),
            "scope": words.paragraphs(&[Phrase::new("scope"), Phrase::new("reproduction")]),
            "traceability": words.paragraphs(standards.map(|_| Phrase::new("traceability_statement")).as_slice()),
            "uncertainty": words.paragraphs(&coverage.common),
            "rounding": words.paragraphs(&rounding.common),
            "verdict": certificate.verdict.map(|verdict| words.lines(statements::verdict(verdict))).unwrap_or_default(),
            "conformity": words.paragraphs(&statements::conformity(certificate)),
            "decision_rules": words.paragraphs(&statements::decision_rule_meanings(certificate)),
            "remarks": administration.remarks.as_ref().map(|remarks| words.lines(remarks)).unwrap_or_default(),
        },
        "code": code,
        "standards_table": standards.map(|standards| facts::standards(standards, words)),
        "conformity_table": verdicts::conformity(certificate, words),
        "checks_table": verdicts::checks(&certificate.facts.checks, words),
        "pictures": pictures(&certificate.facts.figures, certificate.series.iter().map(|series| series.figures.len()).sum(), words),
    });
    extend(&mut context, additions);
    for (index, series) in certificate.series.iter().enumerate() {
        let title = statements::title(series, index);
        let mut notes = [
            statements::definitions(series),
            statements::statistics(series),
            coverage.own[index].clone(),
            rounding.own[index].clone(),
        ]
        .concat();
        // After `Point 2: ..`, a sentence about all points would seem to be about that one.
        notes.sort_by_key(Phrase::names_points);
        let of_models = statements::models(series);
        let beside_models: Vec<Phrase> = notes.iter().filter(|note| !of_models.contains(note)).cloned().collect();
        let mut plots = plot::plots(series, certificate, &title, words);
        plots.extend(fit::residuals(series, &title, words));
        let continued = || words.lines(Phrase::new("continued").with("title", title.clone())).join(" / ");
        let named = |part: Captioned| Captioned { table: part.table.continues_as(continued), ..part };
        let pictures_before = certificate.series[..index].iter().map(|series| series.figures.len()).sum();
        let additions = json!({
            "heading": words.lines(title.clone()),
            "table": results::table(series, words).continues_as(continued),
            "footnotes": footnotes(series, words),
            "notes": words.paragraphs(&notes),
            "models": models::equations(series, words),
            "notes_beside_models": words.paragraphs(&beside_models),
            "remark_lines": series.remarks.as_ref().map(|remarks| words.lines(remarks)).unwrap_or_default(),
            "plots": if shows("plots") { plots } else { Vec::new() },
            "summary_table": summary::table(series, words),
            "curve": series.fit.as_ref().map(|fit| fit::curve(fit, words)),
            "quantities_table": quantities::own_table(series, words).map(named).filter(|_| shows("readings")),
            "pictures": pictures(&series.figures, pictures_before, words),
            "readings": details::readings(series, words).map(named).filter(|_| shows("readings")),
            "budgets": if shows("budgets") { details::budgets(series, words) } else { Vec::new() },
        });
        let own = &mut context["series"][index];
        extend(own, additions);
        for (index, point) in series.points.iter().enumerate() {
            let Some(result) = &point.result else { continue };
            let (value, u) = typography::in_one_unit(result, words.decimal_mark());
            let printed = json!({ "value": value.text(), "uncertainty": u.map(|u| u.text()), "unit": value.unit.unwrap_or_default() });
            extend(&mut own["points"][index], json!({ "printed": printed }));
        }
    }
    Ok(context)
}

/// They are numbered through the certificate, and so many come `before` these.
fn pictures(pictures: &[Picture], before: usize, words: Words) -> Vec<Value> {
    let captioned = |(number, picture): (usize, &Picture)| {
        let caption = Phrase::new("figure_caption").with("number", number).with("caption", &picture.caption);
        json!({ "file": picture.file, "caption": words.lines(caption) })
    };
    (before + 1..).zip(pictures).map(captioned).collect()
}

/// The title in the second language or, for a form that always has two, in English or German.
fn second_title(words: Words) -> String {
    let other = &Language::built_in()[usize::from(words.languages[0].code == "en")];
    words.label("title").into_iter().nth(1).unwrap_or_else(|| other.word("title").unwrap_or_default().into())
}

fn extend(object: &mut Value, additions: Value) {
    if let (Value::Object(object), Value::Object(additions)) = (object, without_nulls(additions)) {
        object.extend(additions);
    }
}

/// Sentences that hold for every series are printed once; the others under their series.
struct Shared {
    common: Vec<Phrase>,
    own: Vec<Vec<Phrase>>,
}

impl Shared {
    fn of(certificate: &Certificate, sentences: impl Fn(&Series) -> Vec<Phrase>) -> Self {
        let own: Vec<Vec<Phrase>> = certificate.series.iter().map(sentences).collect();
        // A plain table has no such sentences, and contradicts none.
        let mut with_results =
            own.iter().zip(&certificate.series).filter(|(_, series)| series.results().next().is_some());
        match with_results
            .next()
            .map(|(first, _)| first)
            .filter(|first| with_results.all(|(other, _)| other == *first) && !first.iter().any(Phrase::names_points))
        {
            Some(first) => Self { common: first.clone(), own: vec![Vec::new(); own.len()] },
            None => Self { common: Vec::new(), own },
        }
    }
}

fn footnotes(series: &Series, words: Words) -> Vec<Value> {
    let all = (1..).zip(&series.points).flat_map(|(number, point)| statements::footnotes(point, number));
    let mut notes: IndexSet<(&str, Vec<String>)> = all.map(|(mark, note)| (mark, words.lines(note))).collect();
    notes.sort_by_key(|(mark, _)| "*†‡§¶#".find(mark));
    notes.into_iter().map(|(mark, lines)| json!({ "mark": mark, "lines": lines })).collect()
}

fn any_text(value: &Value, is_wanted: &dyn Fn(&str) -> bool) -> bool {
    match value {
        Value::String(text) => is_wanted(text),
        Value::Array(items) => items.iter().any(|item| any_text(item, is_wanted)),
        Value::Object(map) => map.values().any(|item| any_text(item, is_wanted)),
        _ => false,
    }
}

/// One that is too long for a narrow column. Breaking words is slow, so it is done only then.
fn has_long_word(text: &str) -> bool {
    text.split(|c: char| c.is_whitespace() || c > 'ɏ').any(|word| word.chars().count() > LONG_WORD)
}

/// Noto Sans gives these no width, so they would land on the next letter.
fn has_loose_accent(text: &str) -> bool {
    text.contains(|c: char| "`´¨¯¸ˆˇ".contains(c) || ('˘'..='˝').contains(&c))
}
