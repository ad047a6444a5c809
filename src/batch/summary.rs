//! What `check` prints for one certificate.

use indexmap::IndexSet;
use serde_json::json;
use unicode_width::UnicodeWidthStr;

use crate::certificate::{Classified, Figure, FigureKey, Outcome, Point, Series, Stated, statements};
use crate::diagnostic::printable;
use crate::number::{Named, Unit, sexagesimal};
use crate::pipeline::Prepared;

/// One line. `explain` adds each point's steps and the notes on reading the file.
pub fn json(prepared: &Prepared, explain: bool) -> String {
    let mut json = prepared.json();
    if explain {
        json["notes"] = prepared.job.notes.clone().into();
        for (index, series) in prepared.certificate.series.iter().enumerate() {
            let listed = |steps: &[(String, String)]| {
                steps.iter().map(|(step, text)| json!({ "step": step, "text": text })).collect()
            };
            for (number, point) in series.points.iter().enumerate() {
                json["series"][index]["points"][number]["explain"] = listed(&point.steps);
            }
            if !series.steps.is_empty() {
                json["series"][index]["explain"] = listed(&series.steps);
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
        lines.extend(table(series, prepared));
        lines.extend(of_the_whole(series));
        for (number, point) in (1..).zip(&series.points).filter(|_| explain) {
            lines.extend(steps(&format!("point {number}"), &point.steps));
        }
        if !series.steps.is_empty() {
            lines.extend(steps("the series", &series.steps));
        }
    }
    let checks = certificate.facts.checks.iter().map(|check| format!("  {}: {}", check.name, check.result.name()));
    lines.extend((!certificate.facts.checks.is_empty()).then(|| "\nchecks".into()).into_iter().chain(checks));
    lines.extend(certificate.verdict.map(|verdict| format!("\nverdict: {}", verdict.name())));
    printable(&lines.join("\n")) + "\n"
}

fn steps(heading: &str, steps: &[(String, String)]) -> Vec<String> {
    let width = steps.iter().map(|(step, _)| step.width()).max().unwrap_or(0);
    let lines = steps.iter().map(|(step, text)| format!("    {step}{}  {text}", " ".repeat(width - step.width())));
    [format!("\n  {heading}")].into_iter().chain(lines).collect()
}

fn unit(unit: &Unit) -> String {
    if unit.text() == "1" { String::new() } else { format!(" {unit}") }
}

fn figure(Figure { value, unit: own, bound, .. }: &Figure) -> String {
    let angle = own.as_ref().and_then(|own| sexagesimal(value, own));
    let bound = bound.map(|bound| format!("{} ", bound.name())).unwrap_or_default();
    bound + &angle.unwrap_or_else(|| format!("{value}{}", own.as_ref().map(unit).unwrap_or_default()))
}

fn stated(stated: &Stated) -> String {
    let u = stated.uncertainty.as_ref().map(|u| {
        format!(", U = {}, k = {}", figure(&Figure::typed(u.expanded.clone(), stated.figures[0].unit.as_ref())), u.k)
    });
    stated.figures.iter().map(figure).collect::<Vec<_>>().join("; ") + &u.unwrap_or_default()
}

fn class(classified: &Classified) -> Option<String> {
    classified.is_judged.then(|| classified.class.as_ref().map_or("none".into(), ToString::to_string))
}

/// The summary values, the fit, the criteria and the class.
fn of_the_whole(series: &Series) -> Vec<String> {
    let shown = series
        .summary
        .iter()
        .filter(|(_, value)| value.show)
        .map(|(name, value)| format!("  {name} = {}", stated(value)));
    let coefficients = series.fit.iter().flat_map(|fit| &fit.coefficients).map(|coefficient| {
        format!(
            "  {} = {}, u = {}",
            coefficient.symbol,
            figure(&coefficient.printed),
            figure(&coefficient.printed_uncertainty)
        )
    });
    let criteria = series.all_criteria().into_iter();
    let criteria = criteria
        .map(|criterion| format!("  {}: {}", criterion.name, criterion.verdict.map_or("not assessed", Named::name)));
    shown
        .chain(coefficients)
        .chain(criteria)
        .chain(class(&series.classified).map(|class| format!("  class: {class}")))
        .collect()
}

fn table(series: &Series, prepared: &Prepared) -> Vec<String> {
    if series.points.is_empty() {
        return Vec::new();
    }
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
    for key in series.points.iter().flat_map(|point| point.extra.keys()).collect::<IndexSet<_>>() {
        add(key, &|point| point.extra.get(key).map(ToString::to_string));
    }
    let models = series.points.iter().filter_map(|point| point.model.as_ref());
    for name in models.flat_map(|model| model.inputs.keys()).collect::<IndexSet<_>>() {
        add(name, &|point| point.model.as_ref()?.inputs.get(name).map(figure));
    }
    for key in FigureKey::ALL {
        add(key.name(), &|point| point.figures.get(key).map(figure));
    }
    add("n", &|point| Some(point.statistics.as_ref()?.n.to_string()));
    add("s", &|point| point.statistics.as_ref()?.s.as_ref().map(figure));
    add("confidence", &|point| Some(format!("±{}", figure(&point.confidence.as_ref()?.half_width))));
    add("confidence, relative", &|point| Some(format!("±{}", figure(point.confidence.as_ref()?.relative.as_ref()?))));
    let kind = series
        .results()
        .next()
        .map(|first| first.kind)
        .filter(|kind| series.results().all(|result| result.kind == *kind));
    add("result is", &|point| Some(point.result.as_ref().filter(|_| kind.is_none())?.kind.name().into()));
    let mut of_result =
        |heading: &str, cell: &dyn Fn(&Outcome) -> Option<String>| add(heading, &|point| cell(point.result.as_ref()?));
    of_result(kind.map_or("result", Named::name), &|result| {
        Some(format!("{}{}{}", result.value, result.mark.map_or("", Named::name), unit(&result.unit)))
    });
    of_result("U", &|result| {
        let in_its_unit = || Some(format!("{}{}", result.uncertainty.as_ref()?, unit(&result.unit)));
        result.uncertainty_as_printed.as_ref().map(figure).or_else(in_its_unit)
    });
    of_result("U, relative", &|result| result.relative_uncertainty.as_ref().map(figure));
    of_result("k", &|result| result.k.as_ref().map(ToString::to_string));
    for name in &series.quantities {
        add(name, &|point| point.quantities.get(name).filter(|quantity| quantity.show).map(stated));
    }
    add("tolerance", &|point| {
        let conformity = point.conformity.as_ref()?;
        Some(format!("±{}{}", conformity.tolerance.as_ref()?, unit(&conformity.unit)))
    });
    add("limits", &|point| {
        let conformity = point.conformity.as_ref().filter(|conformity| conformity.tolerance.is_none())?;
        prepared.words().lines(statements::bounds(conformity)).into_iter().next()
    });
    add("class", &|point| class(&point.classified));
    add("verdict", &|point| Some(point.verdict?.name().into()));
    add("notes", &|point| {
        let marks: Vec<&str> = statements::footnotes(point, 0).iter().map(|(mark, _)| *mark).collect();
        (!marks.is_empty()).then(|| marks.join(" "))
    });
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
