//! Which sentences are true of a certificate. The page and the DCC both take theirs from here.

use super::{
    Certificate, Compare, Conformity, Figure, FigureKey, Outcome, Phrase, Piece, Point, RelativeTo, ResultKind,
    Rounding, Series, UncertaintyKind, Verdict,
};
use crate::number::{Basis, Decimal, Digits, Named, Terms, Unit};

/// Beyond this many different specifications, the statement refers to the table.
const MAX_SPECIFICATIONS: usize = 3;

/// Each different phrase once. One that does not hold for the whole series names its points.
fn by_points(series: &Series, phrase: impl Fn(&Point) -> Option<Phrase>) -> Vec<Phrase> {
    let mut groups: Vec<(Phrase, Vec<usize>)> = Vec::new();
    for (index, phrase) in series.points.iter().enumerate().filter_map(|(index, point)| Some((index, phrase(point)?))) {
        match groups.iter_mut().find(|(known, _)| *known == phrase) {
            Some((_, numbers)) => numbers.push(index + 1),
            None => groups.push((phrase, vec![index + 1])),
        }
    }
    let scoped = |(phrase, numbers): (Phrase, Vec<usize>)| {
        if numbers.len() == series.points.len() { phrase } else { for_points(&numbers, phrase) }
    };
    groups.into_iter().map(scoped).collect()
}

fn for_points(numbers: &[usize], phrase: Phrase) -> Phrase {
    let runs = numbers.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, .., last] => Piece::Literal(format!("{first}–{last}")),
        _ => run[0].into(),
    });
    Phrase::new(if numbers.len() == 1 { "for_point" } else { "for_points" })
        .with("points", Piece::joined(runs, ", "))
        .with("statement", phrase)
}

/// A footnote that names its point, where no mark in a table does.
pub fn at_point(number: usize, note: Phrase) -> Phrase {
    if note.names_points() { note } else { for_points(&[number], note) }
}

fn figure(figure: &Figure) -> Piece {
    Piece::Quantity(figure.value.clone(), figure.unit.clone())
}

fn percent(number: &Decimal) -> Piece {
    Piece::Quantity(number.clone(), Some(Unit::percent()))
}

pub fn verdict(verdict: Verdict) -> Phrase {
    Phrase::of("verdict", verdict.name())
}

/// The name of a point's result.
pub fn result_name(result: &Outcome) -> Phrase {
    Phrase::of("column", if result.kind == ResultKind::Value { "measured" } else { result.kind.name() })
}

/// The name of the number beside it.
pub fn uncertainty_name(kind: UncertaintyKind) -> Phrase {
    Phrase::new(match kind {
        UncertaintyKind::Expanded | UncertaintyKind::Student => "column_uncertainty",
        UncertaintyKind::ConfidenceSum => "column_uncertainty_tgl",
        UncertaintyKind::WorstCase | UncertaintyKind::RootSumSquare => "column_error_limit",
    })
}

/// The series' title with its stage.
pub fn title(series: &Series, index: usize) -> Piece {
    let numbered = || Phrase::new("series_number").with("number", index + 1).into();
    let title = series.title.as_ref().map_or_else(numbered, Piece::from);
    match series.stage {
        Some(stage) => {
            Phrase::new("series_stage").with("title", title).with("stage", Phrase::of("stage", stage.name())).into()
        }
        None => title,
    }
}

/// What the columns mean and how the readings were treated.
pub fn definitions(series: &Series) -> Vec<Phrase> {
    type Sentence<'a> = &'a dyn Fn(&Point) -> Option<Phrase>;
    let sentences: [Sentence; _] = [
        &|point| {
            let side = if point.has(FigureKey::Nominal)
                && !point.has(FigureKey::Reference)
                && !point.has(FigureKey::Indication)
            {
                "measure"
            } else {
                "instrument"
            };
            match point.result.kind {
                ResultKind::Value | ResultKind::Hysteresis => None,
                ResultKind::Correction => Some(Phrase::of("define_correction", side)),
                ResultKind::Error => Some(Phrase::of("define_error", side)),
                ResultKind::RelativeError => Some(match (point.result.relative_to, &point.result.full_scale) {
                    (Some(RelativeTo::FullScale), Some(full_scale)) => {
                        Phrase::of("define_full_scale", side).with("full_scale", figure(full_scale))
                    }
                    _ => Phrase::of("define_relative", side),
                }),
            }
        },
        &|point| point.has(FigureKey::Rising).then(|| Phrase::new("define_hysteresis")),
        &|point| {
            let key = if point.weighted.is_some() { "define_weighted_mean" } else { "define_mean" };
            point.has_means.then(|| Phrase::new(key))
        },
        &|point| Some(Phrase::of("conditions", point.conditions?.name())),
        &|point| Some(Phrase::new("define_scale_constant").with("constant", figure(point.scale_constant.as_ref()?))),
        &|point| {
            (point.has(FigureKey::KnownCorrection) || point.has(FigureKey::ReferenceCorrection))
                .then(|| Phrase::new("define_corrections"))
        },
        &|point| Some(Phrase::new("define_model").with("formula", point.model.as_ref()?.formula.as_str())),
        &|point| point.model.as_ref()?.corrected.then(|| Phrase::new("define_model_corrected")),
        &|point| point.result.mark.map(|_| Phrase::new("define_mark")),
    ];
    sentences.iter().flat_map(|sentence| by_points(series, sentence)).collect()
}

/// What the columns of statistics mean.
pub fn statistics(series: &Series) -> Vec<Phrase> {
    let spread = |point: &Point| {
        Some(Phrase::new(if point.statistics.as_ref()?.pooled { "define_pooled" } else { "define_statistics" }))
    };
    let confidence = |point: &Point| {
        Some(Phrase::new("define_confidence").with("probability", percent(&point.confidence.as_ref()?.probability)))
    };
    [by_points(series, spread), by_points(series, confidence)].concat()
}

/// Whether k needs a column.
pub fn k_varies(series: &Series) -> bool {
    let mut factors = series.points.iter().filter_map(|point| point.result.k.as_ref().map(Decimal::trimmed));
    factors.next().is_some_and(|first| factors.any(|k| k != first))
}

/// What the uncertainty is, and a probability only where one is known.
pub fn coverage(series: &Series) -> Vec<Phrase> {
    let varies = k_varies(series);
    let mut sentences = by_points(series, |Point { result, .. }| {
        Some(match (result.uncertainty_kind, &result.k) {
            (None, _) => Phrase::new("uncertainty_none"),
            (_, Some(_)) if varies => Phrase::new("uncertainty_k_column"),
            (_, Some(k)) => Phrase::new("uncertainty_k").with("k", k),
            (Some(UncertaintyKind::ConfidenceSum), _) => {
                Phrase::new("uncertainty_tgl").with("probability", percent(result.coverage.as_ref()?))
            }
            (Some(kind), _) => Phrase::of("uncertainty", kind.name()),
        })
    });
    sentences.extend(by_points(series, |Point { result, .. }| {
        let key = match (result.uncertainty_kind?, &result.coverage) {
            _ if result.effective_coverage.is_some() => "coverage_few_degrees",
            (UncertaintyKind::Student, _) => "coverage_student",
            (UncertaintyKind::Expanded, Some(_)) => "coverage_stated",
            (UncertaintyKind::Expanded, None) => "coverage_normal",
            _ => return None,
        };
        Some(Phrase::new(key).with("probability", percent(&result.probability()?)))
    }));
    sentences
}

pub fn rounding(series: &Series) -> Vec<Phrase> {
    by_points(series, |Point { result, .. }| {
        Some(match &result.rounding {
            Rounding::Rule { rule, digits } => Phrase::of("rounding", rule.name())
                .with("digits", Phrase::of("digits", digits.unwrap_or(Digits::Two).name())),
            Rounding::Interval { interval, mode } => Phrase::new("rounding_interval")
                .with("interval", Piece::Quantity(interval.padded(0), Some(result.unit.clone())))
                .with("mode", Phrase::of("mode", mode.name())),
        })
    })
}

fn terms(terms: &Terms) -> Piece {
    let pieces = terms.0.iter().map(|term| {
        let amount = |unit: Option<&Unit>| Piece::Quantity(term.amount.clone(), unit.cloned());
        match &term.basis {
            Basis::Bare => amount(None),
            Basis::Unit(unit) => amount(Some(unit)),
            Basis::Reading(unit) => Phrase::new("term_of_reading").with("amount", amount(Some(unit))).into(),
            Basis::FullScale(unit) => Phrase::new("term_of_full_scale").with("amount", amount(Some(unit))).into(),
            Basis::Digits => Phrase::new(if term.amount == Decimal::new(1, 0) { "term_digit" } else { "term_digits" })
                .with("amount", amount(None))
                .into(),
        }
    });
    let sum = Piece::joined(pieces, " + ");
    Piece::Sequence(if terms.0.len() > 1 { vec!["±(".into(), sum, ")".into()] } else { vec!["±".into(), sum] })
}

/// `≥ 1.2 V, < 1.6 V`
pub fn bounds(conformity: &Conformity, unit: Option<&Unit>) -> Piece {
    let sides = [(&conformity.lower, ["≥\u{a0}", ">\u{a0}"]), (&conformity.upper, ["≤\u{a0}", "<\u{a0}"])];
    let pieces = sides.into_iter().filter_map(|(bound, signs)| {
        let bound = bound.as_ref()?;
        let sign = signs[usize::from(!bound.inclusive)];
        Some(Piece::Sequence(vec![sign.into(), Piece::Quantity(bound.value.clone(), unit.cloned())]))
    });
    Piece::joined(pieces, "; ")
}

/// What the results were judged against.
pub fn specification(series: &Series) -> Vec<Phrase> {
    let stated = |point: &Point| {
        let conformity = point.conformity.as_ref()?;
        Some(match &conformity.specification {
            Some(tolerance) => Phrase::new("specification_tolerance").with("tolerance", terms(tolerance)),
            None => Phrase::new("specification_limits").with("limits", bounds(conformity, Some(&point.result.unit))),
        })
    };
    let mut different = Vec::new();
    for phrase in series.points.iter().filter_map(stated) {
        if !different.contains(&phrase) {
            different.push(phrase);
        }
        if different.len() > MAX_SPECIFICATIONS {
            return by_points(series, |point| point.conformity.as_ref().map(|_| Phrase::new("specification_table")));
        }
    }
    by_points(series, stated)
}

/// The decision rule, by name.
pub fn decision_rule(series: &Series) -> Vec<Phrase> {
    by_points(series, |point| {
        let conformity = point.conformity.as_ref()?;
        let band = match &conformity.guard_band {
            Some(factor) if factor.trimmed() != Decimal::new(1, 0) => {
                Piece::Sequence(vec![factor.into(), "\u{a0}U".into()])
            }
            _ => "U".into(),
        };
        let rule = Phrase::of("rule", conformity.decision_rule.name()).with("band", band);
        let rule = Phrase::of("compare", conformity.compare.name()).with("rule", rule);
        Some(match conformity.judged {
            Some(singles) => Phrase::of("judged", singles.name()).with("rule", rule),
            None => rule,
        })
    })
}

/// What each decision rule in use means.
pub fn decision_rule_meanings(certificate: &Certificate) -> Vec<Phrase> {
    let mut rules: Vec<_> =
        certificate.points().filter_map(|point| Some(point.conformity.as_ref()?.decision_rule)).collect();
    rules.sort();
    rules.dedup();
    rules.into_iter().map(|rule| Phrase::of("meaning", rule.name())).collect()
}

/// The overall statement, and which results it rests on.
pub fn conformity(certificate: &Certificate) -> Vec<Phrase> {
    let overall = certificate.verdict.map(|verdict| Phrase::of("overall", verdict.name()));
    let as_found =
        certificate.verdict_as_found.map(|found| Phrase::new("overall_as_found").with("verdict", verdict(found)));
    let partial = certificate.verdict.is_some() && certificate.points().any(|point| point.verdict.is_none());
    overall.into_iter().chain(as_found).chain(partial.then(|| Phrase::new("overall_partial"))).collect()
}

/// A point's marks, each with the footnote that explains it.
pub fn footnotes(point: &Point, number: usize) -> Vec<(&'static str, Phrase)> {
    let unit = || Some(point.result.unit.clone());
    let borderline = point.conformity.as_ref().and_then(|conformity| {
        let borderline = conformity.borderline.as_ref()?;
        let mut numbers = vec![Piece::Quantity(borderline.value.clone(), unit())];
        if let Some(u) = borderline.uncertainty.as_ref().filter(|_| conformity.compare != Compare::LimitDigits) {
            numbers.extend(["; U = ".into(), Piece::Quantity(u.clone(), unit())]);
        }
        let note = Phrase::of("borderline", conformity.compare.name())
            .with("numbers", Piece::Sequence(numbers))
            .with("verdict", verdict(borderline.other_verdict));
        Some(("§", for_points(&[number], note)))
    });
    let decisive = point.conformity.as_ref().and_then(|conformity| {
        let (decisive, singles) = (conformity.decisive.as_ref()?, conformity.judged?);
        let note = Phrase::of("decisive", singles.name())
            .with("readings", Phrase::of("column", decisive.key.name()))
            .with("result", Piece::Quantity(decisive.value.clone(), unit()));
        Some(("¶", for_points(&[number], note)))
    });
    [
        (!point.accredited).then(|| ("*", Phrase::new("note_not_accredited"))),
        point.provider.as_ref().map(|provider| ("†", Phrase::new("note_provider").with("provider", provider))),
        point.result.raised_to_cmc.then(|| ("‡", Phrase::new("note_cmc"))),
        borderline,
        decisive,
    ]
    .into_iter()
    .flatten()
    .collect()
}

pub fn replacement(certificate: &Certificate) -> Option<Phrase> {
    let replaces = certificate.facts.certificate.replaces.as_ref()?;
    Some(Phrase::new("replaces").with("number", replaces.number.as_str()).with("reason", &replaces.reason))
}
