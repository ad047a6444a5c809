//! The table of a series' results.

use indexmap::IndexSet;
use unicode_width::UnicodeWidthStr;

use super::models;
use super::prefixes::Prefixes;
use super::quantities::{self, Position};
use super::table::{Entry, LONG_WORD, Table};
use super::typography::{self, Notation, Numeral};
use super::words::Words;
use crate::certificate::{Figure, FigureKey, Outcome, Point, ResultKind, Series, Verdict, statements};
use crate::number::{Named, Unit};

struct Builder<'a> {
    table: Table,
    series: &'a Series,
    points: &'a [Point],
    prefixes: &'a Prefixes,
    words: Words<'a>,
}

impl Builder<'_> {
    fn add(&mut self, key: &str, heading: Vec<String>, symbol: Option<&str>, entry: impl Fn(&Point) -> Option<Entry>) {
        if !self.words.hides_column(key) {
            self.table.column(key, heading, symbol, "–", self.points.iter().map(entry).collect());
        }
    }

    fn quantities(&mut self, position: Position) {
        for column in quantities::columns(self.series, position, self.words) {
            column.add_to(&mut self.table, self.words);
        }
    }

    /// A column that is headed by the wording `column_KEY`.
    fn named(&mut self, key: &str, entry: impl Fn(&Point) -> Option<Entry>) {
        self.add(key, self.words.label(&format!("column_{key}")), None, entry);
    }
}

pub fn table(series: &Series, words: Words) -> Table {
    let (points, prefixes) = (&series.points[..], Prefixes::of(series));
    let mut builder = Builder {
        table: Table::new(points.iter().map(|point| point.verdict.is_some_and(Verdict::is_failure))),
        series,
        points,
        prefixes: &prefixes,
        words,
    };
    builder.table.number_rows(words.label("column_number"));
    inputs(&mut builder);
    // Statistics follow the mean that they are about.
    if series.results().all(|result| result.kind == ResultKind::Value) {
        results(&mut builder, series);
        statistics(&mut builder);
    } else {
        statistics(&mut builder);
        results(&mut builder, series);
    }
    builder.quantities(Position::AfterResult);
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
            Some(Entry::Text(
                words.lines(point.extra.get(key)?).iter().map(|line| typography::with_true_minus(line)).collect(),
            ))
        });
    }
    let inputs = points.iter().filter_map(|point| point.model.as_ref()).flat_map(|model| model.inputs.keys());
    for key in inputs.collect::<IndexSet<_>>() {
        let is_varied = models::constant(builder.series, key).is_none();
        let Some(own) = models::input_name(builder.series, key).filter(|_| is_varied) else { continue };
        let heading = own.name.as_ref().map(|name| words.lines(name)).unwrap_or_default();
        builder.add(&format!("inputs.{key}"), heading, Some(&own.symbol), |point| {
            Some(number(point.model.as_ref()?.inputs.get(key)?, words))
        });
    }
    let (of_the_lab, of_the_item): (Vec<&FigureKey>, _) =
        FigureKey::ALL.iter().partition(|key| **key < FigureKey::Indication);
    let figures = |builder: &mut Builder, keys: Vec<&FigureKey>| {
        for key in keys {
            let is_elsewhere = |figure: &&Figure| figure.bound.is_some() && bounds_stand_for_results(builder.series);
            let entries: Vec<_> =
                points.iter().map(|point| point.figures.get(key).filter(|figure| !is_elsewhere(figure))).collect();
            if !words.hides_column(key.name()) {
                let entries = entries.into_iter().map(|figure| Some(number(figure?, words))).collect();
                builder.table.column(key.name(), words.label(&format!("column_{}", key.name())), None, "–", entries);
            }
        }
    };
    figures(builder, of_the_lab);
    builder.quantities(Position::BeforeResult);
    figures(builder, of_the_item);
}

/// Where the results are the measured values themselves, a bound belongs in their column.
fn bounds_stand_for_results(series: &Series) -> bool {
    series.results().next().is_some() && series.results().all(|result| result.kind == ResultKind::Value)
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
    let (words, mark) = (builder.words, builder.words.decimal_mark());
    let Some(first) = series.results().next() else { return };
    let is_mixed = series.results().any(|result| result.kind != first.kind);
    let name = |result: &Outcome| words.lines(statements::result_name(result));
    builder.named("quantity", |point| Some(Entry::Text(name(point.result.as_ref().filter(|_| is_mixed)?))));
    let heading = if is_mixed { words.label("column_result") } else { name(first) };
    let prefixes = builder.prefixes;
    let written = |result: &Outcome| typography::result(result, prefixes.notation(result).as_ref(), mark);
    let takes_bounds = bounds_stand_for_results(series);
    builder.add("result", heading, None, |point| match &point.result {
        Some(result) => Some(Entry::Number(written(result).0)),
        None => Some(number(point.figures.values().find(|figure| figure.bound.is_some() && takes_bounds)?, words)),
    });

    let names: IndexSet<Vec<String>> = series
        .results()
        .filter_map(|result| Some(words.lines(statements::uncertainty_name(result.uncertainty_kind?))))
        .collect();
    let heading =
        names.first().filter(|_| names.len() == 1).cloned().unwrap_or_else(|| words.label("column_uncertainty_tgl"));
    let symbol = series.results().all(|result| result.k.is_some() == result.uncertainty.is_some()).then_some("U");
    builder.add("uncertainty", heading, symbol, |point| written(point.result.as_ref()?).1.map(Entry::Number));

    // Parts per million where percent would be all zeros.
    let relative = || series.results().filter_map(|result| result.relative_uncertainty.as_ref());
    let in_ppm = relative().all(|figure| figure.value.place() <= -4);
    builder.named("relative_uncertainty", |point| {
        let percent = point.result.as_ref()?.relative_uncertainty.as_ref()?;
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
            Some(Entry::Number(typography::typed(point.result.as_ref()?.k.as_ref()?, None, mark)))
        });
    }
}

fn verdicts(builder: &mut Builder) {
    let (points, prefixes, words) = (builder.points, builder.prefixes, builder.words);
    builder.named("tolerance", |point| {
        let (conformity, mark) = (point.conformity.as_ref()?, words.decimal_mark());
        let tolerance = conformity.tolerance.as_ref()?;
        Some(Entry::Number(plus_minus(match &point.result {
            Some(result) => prefixes
                .notation(result)
                .unwrap_or_else(|| Notation::of_result(result))
                .write_tolerance(tolerance, mark),
            None => typography::typed(tolerance, Some(&conformity.unit), mark),
        })))
    });
    builder.named("limits", |point| {
        let conformity = point.conformity.as_ref().filter(|conformity| conformity.tolerance.is_none())?;
        Some(Entry::Text(words.lines(statements::bounds(conformity))))
    });
    builder.add("class", words.label("heading_class"), None, |point| {
        Some(Entry::Text(words.lines(statements::class(&point.classified)?)))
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
