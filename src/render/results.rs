//! The table of a series' results.

use indexmap::IndexSet;
use unicode_width::UnicodeWidthStr;

use super::table::{Entry, LONG_WORD, Table};
use super::typography::{self, Notation, Numeral};
use super::words::Words;
use crate::certificate::{Figure, FigureKey, Point, ResultKind, Series, Verdict, statements};
use crate::number::{Named, Unit};

struct Builder<'a> {
    table: Table,
    points: &'a [Point],
    words: Words<'a>,
}

impl Builder<'_> {
    fn add(
        &mut self,
        key: &str,
        heading: Vec<String>,
        symbol: Option<&'static str>,
        entry: impl Fn(&Point) -> Option<Entry>,
    ) {
        if !self.words.profile.style.hide_columns.iter().any(|hidden| hidden.eq_ignore_ascii_case(key)) {
            self.table.column(key, heading, symbol, "–", self.points.iter().map(entry).collect());
        }
    }

    /// A column that is headed by the wording `column_KEY`.
    fn named(&mut self, key: &str, entry: impl Fn(&Point) -> Option<Entry>) {
        self.add(key, self.words.label(&format!("column_{key}")), None, entry);
    }
}

pub fn table(series: &Series, words: Words) -> Table {
    let points = &series.points[..];
    let mut builder = Builder {
        table: Table::new(points.iter().map(|point| point.verdict.is_some_and(Verdict::is_failure))),
        points,
        words,
    };
    builder.table.column(
        "number",
        words.label("column_number"),
        None,
        "",
        (1..=points.len()).map(|number| Some(Entry::count(number))).collect(),
    );
    inputs(&mut builder);
    // Statistics follow the mean that they are about.
    if points.iter().all(|point| point.result.kind == ResultKind::Value) {
        results(&mut builder, series);
        statistics(&mut builder);
    } else {
        statistics(&mut builder);
        results(&mut builder, series);
    }
    verdicts(&mut builder);
    builder.table
}

fn number(figure: &Figure, words: Words) -> Entry {
    Entry::Number(typography::figure(figure, words.decimal_mark()))
}

/// What was set and read.
fn inputs(builder: &mut Builder) {
    let (points, words) = (builder.points, builder.words);
    builder.named("label", |point| Some(Entry::Text(words.lines(point.label.as_ref()?))));
    for key in points.iter().flat_map(|point| point.extra.keys()).collect::<IndexSet<_>>() {
        builder.add(&format!("extra.{key}"), words.own_label("column", key), None, |point| {
            Some(Entry::Text(words.lines(point.extra.get(key)?)))
        });
    }
    for name in points
        .iter()
        .filter_map(|point| point.model.as_ref())
        .flat_map(|model| model.inputs.keys())
        .collect::<IndexSet<_>>()
    {
        builder.add(&format!("inputs.{name}"), vec![name.clone()], None, |point| {
            Some(number(point.model.as_ref()?.inputs.get(name)?, words))
        });
    }
    for key in FigureKey::ALL {
        builder.named(key.name(), |point| Some(number(point.figures.get(key)?, words)));
    }
}

fn statistics(builder: &mut Builder) {
    let words = builder.words;
    builder.add("n", Vec::new(), Some("n"), |point| Some(Entry::count(point.statistics.as_ref()?.n)));
    builder.add("s", Vec::new(), Some("s"), |point| Some(number(point.statistics.as_ref()?.s.as_ref()?, words)));
    let plus_minus = |figure: &Figure| Entry::Number(plus_minus(typography::figure(figure, words.decimal_mark())));
    builder.named("confidence", |point| Some(plus_minus(&point.confidence.as_ref()?.half_width)));
    builder.named("relative_confidence", |point| Some(plus_minus(point.confidence.as_ref()?.relative.as_ref()?)));
}

fn plus_minus(mut numeral: Numeral) -> Numeral {
    numeral.head.insert(0, '±');
    numeral
}

/// The result, and its uncertainty directly after it: `verify` relies on that order.
fn results(builder: &mut Builder, series: &Series) {
    let (points, words) = (builder.points, builder.words);
    let mark = words.decimal_mark();
    let is_mixed = points.iter().any(|point| point.result.kind != points[0].result.kind);
    builder
        .named("quantity", |point| is_mixed.then(|| Entry::Text(words.lines(statements::result_name(&point.result)))));
    let heading = points
        .first()
        .filter(|_| !is_mixed)
        .map_or(words.label("column_result"), |first| words.lines(statements::result_name(&first.result)));
    builder.add("result", heading, None, |point| Some(Entry::Number(typography::result(&point.result, mark).0)));

    let names: IndexSet<Vec<String>> = points
        .iter()
        .filter_map(|point| Some(words.lines(statements::uncertainty_name(point.result.uncertainty_kind?))))
        .collect();
    let heading =
        names.first().filter(|_| names.len() == 1).cloned().unwrap_or_else(|| words.label("column_uncertainty_tgl"));
    let symbol =
        points.iter().all(|point| point.result.k.is_some() == point.result.uncertainty.is_some()).then_some("U");
    builder.add("uncertainty", heading, symbol, |point| typography::result(&point.result, mark).1.map(Entry::Number));

    // Parts per million where percent would be all zeros.
    let relative = || points.iter().filter_map(|point| point.result.relative_uncertainty.as_ref());
    let in_ppm = relative().all(|figure| figure.value.place() <= -4);
    builder.named("relative_uncertainty", |point| {
        let percent = point.result.relative_uncertainty.as_ref()?;
        Some(number(
            &if in_ppm {
                Figure::calculated(percent.value.shifted(4), Some(&Unit::new("ppm")))
            } else {
                percent.clone()
            },
            words,
        ))
    });
    if statements::k_varies(series) {
        builder.add("k", Vec::new(), Some("k"), |point| {
            Some(Entry::Number(typography::typed(point.result.k.as_ref()?, None, mark)))
        });
    }
}

fn verdicts(builder: &mut Builder) {
    let (points, words) = (builder.points, builder.words);
    builder.named("tolerance", |point| {
        let tolerance = point.conformity.as_ref()?.tolerance.as_ref()?;
        Some(Entry::Number(plus_minus(Notation::of_result(&point.result).write(tolerance, words.decimal_mark()))))
    });
    builder.named("limits", |point| {
        let conformity = point.conformity.as_ref().filter(|conformity| conformity.tolerance.is_none())?;
        Some(Entry::Text(words.lines(statements::bounds(conformity, Some(&point.result.unit)))))
    });
    // Both languages on one line keep the rows low, unless that would crowd out the numbers.
    let lines = |point: &Point| Some(words.lines(statements::verdict(point.verdict?)));
    let is_short = points.iter().filter_map(lines).all(|lines| lines.concat().width() < LONG_WORD);
    builder.named("verdict", |point| {
        lines(point).map(|lines| if is_short { Entry::plain(lines.join(" / ")) } else { Entry::Text(lines) })
    });
    let marks = |point: &Point| {
        statements::footnotes(point, 0).iter().map(|(mark, _)| *mark).collect::<Vec<_>>().join("\u{a0}")
    };
    let marks = points.iter().map(|point| Some(marks(point)).filter(|marks| !marks.is_empty()).map(Entry::plain));
    builder.table.column("notes", words.label("column_notes"), None, "", marks.collect());
}
