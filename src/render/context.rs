//! What a template sees: the certificate's JSON, and beside it all text in its finished form.

use indexmap::{IndexMap, IndexSet};
use serde_json::{Value, json};

use super::table::{Captioned, LONG_WORD};
use super::words::Words;
use super::{details, facts, fit, plot, quantities, results, summary, typography, verdicts};
use crate::certificate::{Certificate, Phrase, Picture, Series, statements, without_nulls};
use crate::job::{Language, Paper, Signature};

pub const ACCENT: &str = "#0b4f8a";

/// `context` starts as the certificate's JSON. `fonts` are the families to use, in order.
pub fn context(certificate: &Certificate, mut context: Value, words: Words, fonts: &[String]) -> Value {
    let (profile, administration) = (words.profile, &certificate.facts.certificate);
    let (style, shows) =
        (&profile.style, |section: &str| !profile.style.hide_sections.iter().any(|hidden| hidden == section));
    let labels: IndexMap<&String, Vec<String>> =
        Language::english().words.keys().map(|key| (key, words.label(key))).collect();
    let standards = Some(&certificate.facts.standards).filter(|standards| !standards.is_empty() && shows("standards"));

    let coverage = Shared::of(certificate, statements::coverage);
    let rounding =
        Shared::of(certificate, |series| if shows("rounding") { statements::rounding(series) } else { Vec::new() });
    let day = administration
        .issued
        .as_ref()
        .or(administration.last_day())
        .map_or(jiff::civil::date(1970, 1, 1), |date| date.value);
    let additions = json!({
        "document": {
            "title": format!("{} {}", words.label("title").join(" / "), administration.number().unwrap_or_default()).trim(),
            "second_title": second_title(words),
            "year": day.year(), "month": day.month(), "day": day.day(),
            "calibration_month": administration.last_day().map(|date| date.strftime("%Y-%m").to_string()),
            "languages": words.languages.iter().map(|language| &language.code).collect::<Vec<_>>(),
            "has_long_words": has_long_words(&context),
        },
        "style": {
            "accent": style.accent.as_deref().unwrap_or(ACCENT),
            "paper": if style.paper == Paper::A4 { "a4" } else { "us-letter" },
            "fonts": fonts,
            "logo": profile.lab.logo,
            "accreditation_symbol": profile.lab.accreditation_symbol,
            "signature_line": style.signature != Signature::None,
            "signature_image": if let (Signature::Image(path), false) = (&style.signature, certificate.draft) { Some(path) } else { None },
        },
        "text": labels.iter().map(|(key, lines)| (key, lines.join(" / "))).collect::<IndexMap<_, _>>(),
        "words": labels,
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
    context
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

/// Whether some text has a word too long for a narrow column. Breaking words is slow, so it is done only then.
fn has_long_words(value: &Value) -> bool {
    match value {
        Value::String(text) => {
            text.split(|c: char| c.is_whitespace() || c > 'ɏ').any(|word| word.chars().count() > LONG_WORD)
        }
        Value::Array(items) => items.iter().any(has_long_words),
        Value::Object(map) => map.values().any(has_long_words),
        _ => false,
    }
}
