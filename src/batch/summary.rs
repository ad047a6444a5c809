//! What `check` prints for one certificate.

use serde_json::json;
use unicode_width::UnicodeWidthStr;

use crate::certificate::{Figure, FigureKey, Point, Series, statements};
use crate::diagnostic::printable;
use crate::number::{Named, Unit, sexagesimal};
use crate::pipeline::Prepared;

/// One line. `explain` adds each point's steps and the notes on reading the file.
pub fn json(prepared: &Prepared, explain: bool) -> String {
    let mut json = prepared.json();
    if explain {
        json["notes"] = prepared.job.notes.clone().into();
        for (index, series) in prepared.certificate.series.iter().enumerate() {
            for (number, point) in series.points.iter().enumerate() {
                json["series"][index]["points"][number]["explain"] =
                    point.steps.iter().map(|(step, text)| json!({ "step": step, "text": text })).collect();
            }
        }
    }
    json.to_string()
}

pub fn text(prepared: &Prepared, explain: bool) -> String {
    let (certificate, job) = (&prepared.certificate, &prepared.job);
    let item = certificate.facts.item.description.as_ref().map(|item| format!(": {item}")).unwrap_or_default();
    let mut lines =
        vec![format!("{}{item} ({})", certificate.facts.certificate.number().unwrap_or("no number"), job.at)];
    if explain {
        lines.extend(job.notes.iter().map(|note| format!("  {note}")));
    }
    for (index, series) in certificate.series.iter().enumerate() {
        let verdict = series.verdict.map(|verdict| format!(": {}", verdict.name())).unwrap_or_default();
        lines.push(format!("\n{}{verdict}", prepared.words().lines(statements::title(series, index)).join(" / ")));
        lines.extend(table(series));
        for (number, point) in (1..).zip(&series.points).filter(|_| explain) {
            let width = point.steps.iter().map(|(step, _)| step.width()).max().unwrap_or(0);
            lines.push(format!("\n  point {number}"));
            lines.extend(
                point
                    .steps
                    .iter()
                    .map(|(step, text)| format!("    {step}{}  {text}", " ".repeat(width - step.width()))),
            );
        }
    }
    lines.extend(certificate.verdict.map(|verdict| format!("\nverdict: {}", verdict.name())));
    printable(&lines.join("\n")) + "\n"
}

fn table(series: &Series) -> Vec<String> {
    let unit = |unit: &Unit| if unit.text() == "1" { String::new() } else { format!(" {unit}") };
    let figure = |Figure { value, unit: own, .. }: &Figure| {
        let angle = own.as_ref().and_then(|own| sexagesimal(value, own));
        angle.unwrap_or_else(|| format!("{value}{}", own.as_ref().map(unit).unwrap_or_default()))
    };
    let mut columns: Vec<Vec<String>> =
        vec![std::iter::once("no.".into()).chain((1..=series.points.len()).map(|number| number.to_string())).collect()];
    let mut add = |heading: &str, cell: &dyn Fn(&Point) -> Option<String>| {
        if series.points.iter().any(|point| cell(point).is_some()) {
            columns.push(
                std::iter::once(heading.into())
                    .chain(series.points.iter().map(|point| cell(point).unwrap_or_default().replace('\n', " ")))
                    .collect(),
            );
        }
    };
    add("label", &|point| point.label.as_ref().map(ToString::to_string));
    let is_correction = |key: &&FigureKey| matches!(key, FigureKey::KnownCorrection | FigureKey::ReferenceCorrection);
    for key in FigureKey::ALL.iter().filter(|key| !is_correction(key)) {
        add(key.name(), &|point| point.figures.get(key).map(figure));
    }
    let kind = series
        .points
        .first()
        .map(|first| first.result.kind)
        .filter(|kind| series.points.iter().all(|point| point.result.kind == *kind));
    add("result is", &|point| kind.is_none().then(|| point.result.kind.name().into()));
    add(kind.map_or("result", Named::name), &|Point { result, .. }| {
        Some(format!("{}{}{}", result.value, result.mark.map_or("", Named::name), unit(&result.unit)))
    });
    add("U", &|Point { result, .. }| Some(format!("{}{}", result.uncertainty.as_ref()?, unit(&result.unit))));
    add("U, relative", &|point| point.result.relative_uncertainty.as_ref().map(figure));
    add("k", &|point| point.result.k.as_ref().map(ToString::to_string));
    add("tolerance", &|point| {
        Some(format!("±{}{}", point.conformity.as_ref()?.tolerance.as_ref()?, unit(&point.result.unit)))
    });
    add("verdict", &|point| Some(point.verdict?.name().into()));
    let widths: Vec<usize> =
        columns.iter().map(|column| column.iter().map(|cell| cell.width()).max().unwrap_or(0)).collect();
    let row = |row: usize| {
        columns
            .iter()
            .zip(&widths)
            .map(|(column, width)| format!("  {}{}", " ".repeat(width - column[row].width()), column[row]))
            .collect()
    };
    (0..=series.points.len()).map(row).collect()
}
