//! A group of tables as a series of the layout, with its settings and its questions.

use std::collections::BTreeSet;

use super::around::{self, Uncertainty, Unit};
use super::blocks;
use super::budgets::Budget;
use super::fields::Reading;
use super::groups::Group;
use super::places::{Part, Placer};
use super::plan::{Entry, Series, inline, string};
use super::question::Topic;
use super::spots::{Spot, Spots};
use super::vocabulary;
use crate::diagnostic::quoted;
use crate::number::Named;
use crate::spreadsheet::{Workbook, without_footnote};

pub fn describe(group: &Group, rows: &Spots, budgets: &[Budget], workbook: &Workbook) -> Series {
    let first = &group.parts[0];
    let mut series = Series { settings: first.reading.settings.clone(), ..Series::default() };
    for setting in around::settings_above(&first.block, rows) {
        let is_new = !first.reading.has(&setting.key) || setting.key == "result";
        series.settings.retain(|entry| !is_new || entry.key != setting.key);
        series.settings.extend(is_new.then_some(setting));
    }
    let has =
        |series: &Series, key: &str| first.reading.has(key) || series.settings.iter().any(|entry| entry.key == key);
    let title = title(group).filter(|_| !has(&series, "title"));
    series.settings.splice(0..0, title);
    let by_words = group.stage.map(|stage| (stage, "by the words above its columns"));
    let by_sheet = || Some((vocabulary::stage(&rows.grid.sheet().name)?, "by the name of its sheet"));
    series.settings.extend(by_words.or_else(by_sheet).map(|(stage, why)| Entry::text("stage", stage.name(), why)));
    let place = group.spots.grid.describe(first.block.data[0], first.block.data[first.block.data.len() - 1]);
    series.name = group.title.as_ref().map_or(place, |title| quoted(&title.text))
        + &group.strand.as_deref().or(group.stage.map(Named::name)).map(|own| format!(" ({own})")).unwrap_or_default();
    series.questions = first.reading.questions.clone();
    if !has(&series, "unit") && !first.reading.has_units_in_cells {
        add_unit(group, rows, &mut series);
    }
    let lacks_uncertainty = !has(&series, "uncertainty");
    let placer = Placer { workbook, spots: group.spots };
    let is_below = |a: &Part, b: &Part| {
        a.reading.fields.iter().map(|field| &field.value).eq(b.reading.fields.iter().map(|field| &field.value))
    };
    match cards(&first.reading) {
        Some(points) => series.settings.push(points),
        None => series.tables = group.parts.chunk_by(is_below).flat_map(|parts| placer.tables(parts)).collect(),
    }
    if lacks_uncertainty {
        add_uncertainty(group, rows, budgets, &mut series);
    }
    if !lacks_uncertainty && !has(&series, "k") {
        add_coverage_factor(rows, &mut series);
    }
    ask_about_incomplete_points(group, &mut series);
    ask_about_marks(group, &mut series);
    ask_about_breaks(group, rows, &mut series);
    series
}

/// For a table whose header and cells name none.
fn add_unit(group: &Group, rows: &Spots, series: &mut Series) {
    let (entry, assumed) = match around::unit(group, rows) {
        Some(Unit::Stated(entry)) => return series.settings.push(entry),
        Some(Unit::Mentioned(entry)) => {
            let assumed = format!("{} is taken, {}; otherwise", entry.value, entry.comment);
            (entry, assumed)
        }
        None => (Entry::text("unit", "1", "not found"), "None was found;".into()),
    };
    series.questions.push(Topic::Unit.ask("", format!("In which unit are the readings? {assumed} set `unit`.")));
    series.settings.push(entry);
}

/// For a table that has no column for it.
fn add_uncertainty(group: &Group, rows: &Spots, budgets: &[Budget], series: &mut Series) {
    let in_budget = || {
        let key = group.parts[0].reading.key.as_ref().filter(|_| group.parts.len() == 1 && !group.spots.is_across())?;
        budgets.iter().find_map(|budget| budget.field(key, &rows.position_name(key.position)))
    };
    let question = if let Some(Uncertainty { entry, address, k }) = around::uncertainty(group, rows) {
        let factor = k.as_deref().unwrap_or("2");
        let text = format!(
            "Does the uncertainty in {} hold for every point, with k = {factor}? It is taken so.",
            entry.comment
        );
        series.settings.push(entry);
        series.settings.extend(k.map(|k| Entry::new("k", k, "in the same line")));
        Topic::OneU.ask(address, text)
    } else if let Some(field) = in_budget() {
        series.tables.iter_mut().for_each(|table| table.fields.push(field.clone()));
        let text = format!(
            "Is {} each point's U, with k = 2? It is taken so and, unless it names a unit, in that of the readings; otherwise give the field a `unit`.",
            field.comment
        );
        Topic::UOnSheet.ask(field.comment, text)
    } else {
        series.settings.push(Entry::text("uncertainty", "0.01 % + 0.001", "not found").off());
        Topic::NoU.ask("", "What is the uncertainty? The table has no expanded one; set `uncertainty` or a `budget`, or an `interval` for results without one.")
    };
    series.questions.push(question);
}

/// For a column of U that names none.
fn add_coverage_factor(rows: &Spots, series: &mut Series) {
    match &around::coverage_factors(rows)[..] {
        // A k of 1 is about another column.
        [(k, cell)] if k.parse::<f64>().is_ok_and(|k| k > 1.5) => {
            series.settings.push(Entry::new("k", k, format!("from {} {}", cell.address, quoted(&cell.text))))
        }
        all => {
            let others: String = all.iter().map(|(k, cell)| format!(" {} has k = {k}.", cell.address)).collect();
            let text = format!("Is U an expanded uncertainty with k = 2? It is taken so; otherwise set `k`.{others}");
            series.questions.push(Topic::CoverageFactor.ask("", text));
        }
    }
}

fn ask_about_incomplete_points(group: &Group, series: &mut Series) {
    let incomplete: Vec<String> =
        group.parts.iter().flat_map(|part| &part.reading.incomplete).map(|line| group.spots.line_name(*line)).collect();
    if !incomplete.is_empty() {
        let kind = if group.spots.is_across() { "columns" } else { "rows" };
        series.questions.push(Topic::IncompletePoints.ask(
            incomplete.join(", "),
            format!(
                "Were the points in {kind} {} measured? They lack a value, or only have formulas that give 0, and are left out.",
                incomplete.join(", ")
            ),
        ));
    }
}

/// It stands in the file as a comment.
pub fn set_aside(series: Series) -> Series {
    let text = "Does this table hold results? It has no error and no U, as the others have, and is left out; to read it, remove the `#` before its lines.";
    Series { questions: vec![Topic::SideTable.ask(&series.name, text)], is_off: true, ..series }
}

/// Points that stand in no table are listed cell by cell.
fn cards(reading: &Reading) -> Option<Entry> {
    let point = |card: &Vec<(String, String)>| {
        let pairs: Vec<(&str, String)> = card.iter().map(|(key, pointer)| (key.as_str(), pointer.clone())).collect();
        format!("  {},\n", inline(&pairs))
    };
    let points: String = reading.cards.iter().map(point).collect();
    (!points.is_empty()).then(|| Entry::new("points", format!("[\n{points}]"), reading.remarks.join("; ")))
}

fn title(group: &Group) -> Option<Entry> {
    let own = group.title.as_ref().map(|title| title.text.trim_end_matches([':', '：']));
    let text = own.into_iter().chain(group.strand.as_deref()).collect::<Vec<_>>().join(": ");
    let source = group.title.as_ref().map_or("its header", |title| &title.address);
    (!text.is_empty()).then(|| Entry::text("title", &text, source))
}

/// A text between two parts of a table may be a footer, or the title of another table.
fn ask_about_breaks(group: &Group, rows: &Spots, series: &mut Series) {
    let own_title = group.title.as_ref().map(|title| title.text.as_str());
    let is_unexplained = |spot: &&Spot| {
        !rows.stands_above(&spot.text, spot.line)
            && !vocabulary::continues(&spot.text, own_title)
            && !blocks::is_page_break(rows, spot.line)
    };
    let leads = group.parts.iter().map(|part| &part.block.lead).filter(|lead| **lead != group.parts[0].block.lead);
    for lead in leads {
        let texts = rows.lines(lead.clone()).rev().filter_map(|line| rows.own(line).find(|spot| spot.is_words()));
        series.questions.extend(texts.into_iter().find(is_unexplained).map(|spot| {
            let text = format!(
                "Does the table go on after {} {}? It is taken so; if another starts there, give that a series of its own.",
                spot.address,
                quoted(&spot.text)
            );
            Topic::GoesOn.ask(&spot.text, text)
        }));
    }
}

/// A star may mean anything, and often means "not accredited".
fn ask_about_marks(group: &Group, series: &mut Series) {
    let cells = group.parts.iter().flat_map(|part| &part.block.data).flat_map(|line| group.spots.line(*line));
    let mark = |spot: &'_ Spot| spot.text[without_footnote(&spot.text).len()..].trim().to_owned();
    let marked: Vec<&Spot> =
        cells.filter(|spot| spot.text.starts_with(without_footnote(&spot.text)) && !mark(spot).is_empty()).collect();
    let marks: BTreeSet<String> = marked.iter().map(|spot| mark(spot)).collect();
    let Some(first) = marks.first() else { return };
    let keys: Vec<String> = marks.iter().map(|mark| string(mark)).collect();
    let meanings: Vec<(&str, String)> =
        keys.iter().map(|key| (key.as_str(), "{ accredited = false }".to_owned())).collect();
    let entry = Entry::new("marks", inline(&meanings), "if that is what it means");
    // A number with a mark is not read until the mark has a meaning.
    let (entry, assumed) = if marked.iter().any(|spot| spot.value().is_some()) {
        (entry, "It is taken for \"not accredited\"; otherwise change `marks`.")
    } else {
        (entry.off(), "If it is \"not accredited\", turn `marks` on.")
    };
    series.tables.iter_mut().for_each(|table| table.place.push(entry.clone()));
    series
        .questions
        .push(Topic::Mark.ask(first, format!("What does the mark {} in the table mean? {assumed}", quoted(first))));
}
