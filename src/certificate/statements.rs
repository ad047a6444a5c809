//! Which sentences are true of a certificate. The page and the DCC both take theirs from here.

use super::{
    Certificate, Classified, Compare, Conformity, Criterion, Figure, FigureKey, Fit, Model, Outcome, Phrase, Piece,
    Point, ResultKind, Rounding, Series, UncertaintyKind, Verdict,
};
use crate::number::{Basis, Decimal, Digits, Named, Terms, Unit};

/// Beyond this many different specifications, the statement refers to the table.
const MAX_SPECIFICATIONS: usize = 3;

/// Each different phrase once. One that does not hold for the whole series names its points.
fn by_points(series: &Series, phrase: impl Fn(&Point) -> Option<Phrase>) -> Vec<Phrase> {
    scoped(series, series.points.len(), phrase)
}

/// Likewise, where points without a result do not count.
fn by_results(series: &Series, phrase: impl Fn(&Outcome) -> Option<Phrase>) -> Vec<Phrase> {
    scoped(series, series.results().count(), |point| phrase(point.result.as_ref()?))
}

fn scoped(series: &Series, all: usize, phrase: impl Fn(&Point) -> Option<Phrase>) -> Vec<Phrase> {
    let mut groups: Vec<(Phrase, Vec<usize>)> = Vec::new();
    for (index, phrase) in series.points.iter().enumerate().filter_map(|(index, point)| Some((index, phrase(point)?))) {
        match groups.iter_mut().find(|(known, _)| *known == phrase) {
            Some((_, numbers)) => numbers.push(index + 1),
            None => groups.push((phrase, vec![index + 1])),
        }
    }
    let scoped = |(phrase, numbers): (Phrase, Vec<usize>)| {
        if numbers.len() == all { phrase } else { for_points(&numbers, phrase) }
    };
    groups.into_iter().map(scoped).collect()
}

pub fn for_points(numbers: &[usize], phrase: Phrase) -> Phrase {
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

/// A criterion or a check may have none.
pub fn verdict_or(verdict: Option<Verdict>, otherwise: &str) -> Phrase {
    verdict.map_or_else(|| Phrase::new(otherwise), self::verdict)
}

/// The class that is met, or that none is.
pub fn class(classified: &Classified) -> Option<Piece> {
    let none = || Phrase::new("class_none").into();
    classified.is_judged.then(|| classified.class.as_ref().map_or_else(none, Piece::from))
}

/// `Hysteresis: h ≤ 0.1 mbar`
pub fn criterion(criterion: &Criterion) -> Piece {
    Piece::Sequence(vec![(&criterion.name).into(), ": ".into(), criterion.test.clone()])
}

/// A criterion compares unrounded values, and has no guard band.
pub fn rule_of_criteria() -> Phrase {
    Phrase::new("rule_criterion")
}

pub fn fit_title(fit: &Fit) -> Piece {
    fit.heading.as_ref().map_or_else(|| Phrase::new("section_fit").into(), Piece::from)
}

pub fn fit_method(fit: &Fit) -> Phrase {
    Phrase::new(if fit.weighted { "fit_weighted" } else { "fit_unweighted" })
        .with("count", fit.dof + fit.coefficients.len())
        .with("s", figure(&fit.printed_s))
}

/// The name of a point's result.
pub fn result_name(result: &Outcome) -> Phrase {
    Phrase::of("column", if result.kind == ResultKind::Value { "measured" } else { result.kind.name() })
}

/// The name of the number beside it.
pub fn uncertainty_name(kind: UncertaintyKind) -> Phrase {
    Phrase::new(match kind {
        UncertaintyKind::Expanded | UncertaintyKind::Student | UncertaintyKind::Dominant => "column_uncertainty",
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

pub fn model(model: &Model) -> Phrase {
    Phrase::new("define_model").with("formula", model.formula.as_str())
}

/// The sentences among the definitions that state a model.
pub fn models(series: &Series) -> Vec<Phrase> {
    by_points(series, |point| point.model.as_ref().map(model))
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
            let result = point.result.as_ref().filter(|_| !point.has_own_definition)?;
            match result.kind {
                ResultKind::Value | ResultKind::Hysteresis => None,
                ResultKind::Correction => Some(Phrase::of("define_correction", side)),
                ResultKind::Error => Some(Phrase::of("define_error", side)),
                ResultKind::RelativeError => Some(match (&result.full_scale, &result.span) {
                    (_, Some(span)) => Phrase::of("define_span", side).with("span", figure(span)),
                    (Some(full_scale), _) => {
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
        &|point| point.model.as_ref().map(model),
        &|point| point.model.as_ref()?.corrected.then(|| Phrase::new("define_model_corrected")),
        &|point| point.result.as_ref()?.mark.map(|_| Phrase::new("define_mark")),
        &|point| point.has_bound().then(|| Phrase::new("define_bound")),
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
    let mut factors = series.results().filter_map(|result| result.k.as_ref().map(Decimal::trimmed));
    factors.next().is_some_and(|first| factors.any(|k| k != first))
}

/// What the uncertainty is, and a probability only where one is known.
pub fn coverage(series: &Series) -> Vec<Phrase> {
    let varies = k_varies(series);
    let mut sentences = by_results(series, |result| {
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
    sentences.extend(by_results(series, |result| {
        let key = match (result.uncertainty_kind?, &result.coverage) {
            _ if result.effective_coverage.is_some() => "coverage_few_degrees",
            (UncertaintyKind::Student, _) => "coverage_student",
            (UncertaintyKind::Dominant, _) => "coverage_dominant",
            (UncertaintyKind::Expanded, Some(_)) => "coverage_stated",
            (UncertaintyKind::Expanded, None) => "coverage_normal",
            _ => return None,
        };
        Some(Phrase::new(key).with("probability", percent(&result.probability()?)))
    }));
    sentences
}

pub fn rounding(series: &Series) -> Vec<Phrase> {
    by_results(series, |result| {
        Some(match &result.rounding {
            Rounding::Rule { rule, digits } => Phrase::of("rounding", rule.name())
                .with("digits", Phrase::of("digits", digits.unwrap_or(Digits::Two).name())),
            Rounding::Interval { interval, mode } => Phrase::new("rounding_interval")
                .with("interval", Piece::Quantity(interval.padded(0), Some(result.unit.clone())))
                .with("mode", Phrase::of("mode", mode.name())),
        })
    })
}

/// `0.1 % of reading + 2 digits`
pub fn sum(terms: &Terms) -> Piece {
    let pieces = terms.0.iter().map(|term| {
        let amount = |unit: Option<&Unit>| Piece::Quantity(term.amount.clone(), unit.cloned());
        match &term.basis {
            Basis::Bare => amount(None),
            Basis::Unit(unit) => amount(Some(unit)),
            Basis::Reading(unit) => Phrase::new("term_of_reading").with("amount", amount(Some(unit))).into(),
            Basis::FullScale(unit) => Phrase::new("term_of_full_scale").with("amount", amount(Some(unit))).into(),
            Basis::Span(unit) => Phrase::new("term_of_span").with("amount", amount(Some(unit))).into(),
            Basis::Digits => Phrase::new(if term.amount == Decimal::new(1, 0) { "term_digit" } else { "term_digits" })
                .with("amount", amount(None))
                .into(),
        }
    });
    Piece::joined(pieces, " + ")
}

fn terms(terms: &Terms) -> Piece {
    let sum = sum(terms);
    Piece::Sequence(if terms.0.len() > 1 { vec!["±(".into(), sum, ")".into()] } else { vec!["±".into(), sum] })
}

/// `≥ 1.2 V, < 1.6 V`
pub fn bounds(conformity: &Conformity) -> Piece {
    let sides = [(&conformity.lower, ["≥\u{a0}", ">\u{a0}"]), (&conformity.upper, ["≤\u{a0}", "<\u{a0}"])];
    let pieces = sides.into_iter().filter_map(|(bound, signs)| {
        let bound = bound.as_ref()?;
        let sign = signs[usize::from(!bound.inclusive)];
        Some(Piece::Sequence(vec![sign.into(), Piece::Quantity(bound.value.clone(), Some(conformity.unit.clone()))]))
    });
    Piece::joined(pieces, "; ")
}

/// What the results were judged against.
pub fn specification(series: &Series) -> Vec<Phrase> {
    let stated = |point: &Point| {
        let conformity = point.conformity.as_ref()?;
        Some(match (&conformity.specification, conformity.formula.clone(), &conformity.tolerance) {
            (Some(tolerance), ..) => Phrase::new("specification_tolerance").with("tolerance", terms(tolerance)),
            (_, Some(formula), Some(_)) => Phrase::new("specification_tolerance")
                .with("tolerance", Piece::Sequence(vec!["±(".into(), formula, ")".into()])),
            _ => Phrase::new("specification_limits").with("limits", bounds(conformity)),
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
            _ => conformity.guard_band_text.clone().unwrap_or_else(|| "U".into()),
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
    let is_open = |series: &Series| {
        let has_open_point = series.criteria.is_empty() && series.points.iter().any(|point| point.verdict.is_none());
        let mut criteria = series.points.iter().flat_map(|point| &point.criteria).chain(&series.criteria);
        has_open_point || criteria.any(|criterion| criterion.verdict.is_none())
    };
    let partial = certificate.verdict.is_some() && certificate.series.iter().any(is_open);
    overall.into_iter().chain(as_found).chain(partial.then(|| Phrase::new("overall_partial"))).collect()
}

/// A point's marks, each with the footnote that explains it.
pub fn footnotes(point: &Point, number: usize) -> Vec<(&'static str, Phrase)> {
    let unit = || point.conformity.as_ref().map(|conformity| conformity.unit.clone());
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
    let failed = point.criteria.iter().filter(|criterion| criterion.verdict == Some(Verdict::Fail));
    let failed: Vec<Piece> = failed.map(|criterion| (&criterion.name).into()).collect();
    let criteria = (!failed.is_empty()).then(|| {
        ("#", for_points(&[number], Phrase::new("note_criteria").with("criteria", Piece::joined(failed, "; "))))
    });
    [
        (!point.accredited).then(|| ("*", Phrase::new("note_not_accredited"))),
        point.provider.as_ref().map(|provider| ("†", Phrase::new("note_provider").with("provider", provider))),
        point.result.as_ref().is_some_and(|result| result.raised_to_cmc).then(|| ("‡", Phrase::new("note_cmc"))),
        borderline,
        decisive,
        criteria,
    ]
    .into_iter()
    .flatten()
    .collect()
}

pub fn replacement(certificate: &Certificate) -> Option<Phrase> {
    let replaces = certificate.facts.certificate.replaces.as_ref()?;
    Some(Phrase::new("replaces").with("number", replaces.number.as_str()).with("reason", &replaces.reason))
}
