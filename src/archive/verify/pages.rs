//! What the job gives must really stand on the pages, in order.

use std::ops::Range;

use indexmap::IndexSet;
use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

use super::cells::{self, Cell};
use super::report::Findings;
use super::search::{self, is_findable, plain};
use crate::archive::difference::point_name;
use crate::archive::issued::{Issued, mismatch, unreadable};
use crate::certificate::{Certificate, FigureKey, Outcome, Point, Verdict};
use crate::diagnostic::{Fallible, quoted};
use crate::number::Named;
use crate::pdf::RUN_BREAK;
use crate::pipeline::{PRINTED_KEY, Printed, PrintedTable, RESULTS_NAME};
use crate::render::{date_in_form, typography};

/// The place after what was found, or what is wrong.
type Found = Result<usize, String>;

struct Pages<'a> {
    certificate: &'a Certificate,
    /// All pages, [`plain`]; and the same with small letters, for words that a template may set in capitals.
    text: String,
    small: String,
    /// What has been found, for the report.
    compared: IndexSet<&'static str>,
}

pub fn compare(certificate: &Certificate, issued: &Issued, findings: &mut Findings) -> Fallible<()> {
    let printed = issued.results.get(PRINTED_KEY).map(Printed::deserialize).transpose();
    let printed = printed.map_err(|error| unreadable(RESULTS_NAME, &error))?;
    let text = plain(&issued.pdf.pages.join(&RUN_BREAK.to_string()));
    let mut pages = Pages { certificate, small: text.to_ascii_lowercase(), text, compared: IndexSet::new() };
    let mut faults: Vec<String> =
        pages.number(&issued.pdf.pages, findings).into_iter().chain(issued.page_fault()).collect();
    faults.extend(pages.all_series(printed.as_ref(), findings).err());
    match &printed {
        Some(printed) => {
            faults.extend(pages.overall_verdict(printed, findings));
            faults.extend(pages.serial(printed, findings));
            faults.extend(pages.dates(printed, findings));
        }
        None => findings.not_compared(
            "the readings, units, verdicts, serial number and dates on the pages, since that version did not record \
             how it printed them",
        ),
    }
    findings.errors.extend(faults.into_iter().map(mismatch));
    findings.compared.push(format!("on the pages, the {}", Vec::from_iter(pages.compared).join(", ")));
    Ok(())
}

/// Undoes ligatures and look-alike code points.
fn spelled_out(text: &str) -> String {
    text.nfkc().filter(|c| *c != '\u{ad}').collect()
}

impl Pages<'_> {
    fn name(&self, series: usize, point: usize) -> String {
        let title = self.certificate.series[series].title.as_ref().map(ToString::to_string);
        point_name(series, title.as_deref(), point)
    }

    fn number(&mut self, pages: &[String], findings: &mut Findings) -> Option<String> {
        let number = self.certificate.facts.certificate.number()?;
        if !is_findable(number) {
            findings.not_compared("the number on the pages, because of its script");
            return None;
        }
        self.compared.insert("number");
        let lacks = |(_, page): &(usize, &String)| !search::has_name(&spelled_out(page), &spelled_out(number));
        let without: Vec<String> = (1..).zip(pages).filter(lacks).map(|(page, _)| page.to_string()).collect();
        (!without.is_empty()).then(|| format!("the number `{number}` does not stand on page {}", without.join(", ")))
    }

    fn all_series(&mut self, printed: Option<&Printed>, findings: &mut Findings) -> Found {
        let mut from = 0;
        for index in 0..self.certificate.series.len() {
            let table = printed.and_then(|printed| Some((printed, printed.series.get(index)?)));
            // This comes first because it names the result, which matters most.
            let after_results = self.results(index, table, from)?;
            from = match table.map(|(printed, table)| (table, self.table(index, printed, table, from, findings))) {
                Some((table, whole)) if table.in_use || whole.is_ok() => whole?,
                Some(_) => {
                    findings.not_compared("readings, units and verdicts in tables of the lab's own making");
                    after_results
                }
                None => after_results,
            };
        }
        Ok(from)
    }

    /// Each result with its U as the next number. Any template must show that much.
    fn results(&mut self, series: usize, table: Option<(&Printed, &PrintedTable)>, mut from: usize) -> Found {
        for (index, point) in self.certificate.series[series].points.iter().enumerate() {
            let Some(result) = &point.result else { continue };
            let as_recorded = table.and_then(|(printed, table)| Form::recorded(printed, table, index, point));
            let forms = as_recorded.into_iter().chain([Form::of_version_1(result), Form::of_json(result)]);
            from = Form::find_first(&forms.collect::<Vec<_>>(), &self.text, from).ok_or_else(|| {
                let u = result.uncertainty.as_ref().map(|u| format!(" with U = {u}")).unwrap_or_default();
                let name = self.name(series, index);
                format!(
                    "{name}: the result {} {}{u} does not stand on the pages in its place",
                    result.value, result.unit
                )
            })?;
            self.compared.insert("results");
            self.compared.extend(result.uncertainty.as_ref().map(|_| "uncertainties"));
        }
        Ok(from)
    }

    /// Row by row: the readings, the result, U and the verdict; and above or among them, the units.
    fn table(
        &mut self,
        series: usize,
        printed: &Printed,
        table: &PrintedTable,
        start: usize,
        findings: &mut Findings,
    ) -> Found {
        let (mut from, mut found) = (start, IndexSet::new());
        let mut headed = IndexSet::new();
        for (index, point) in self.certificate.series[series].points.iter().enumerate() {
            let fault = |what: String| format!("{}: {what}", self.name(series, index));
            let row = table.rows.get(index).ok_or_else(|| fault("it was not written for the pages".into()))?;
            let row: Vec<Cell> = table.columns.iter().zip(row).filter(|(_, cell)| !cell.0.is_empty()).collect();
            cells::check(&row, point, &printed.decimal_mark).map_err(fault)?;
            let ends = self.row(&row, from).map_err(fault)?;
            for ((column, (_, unit)), end) in row.iter().zip(&ends).filter(|((_, (_, unit)), _)| !unit.is_empty()) {
                let is_beside =
                    search::end_at(&self.text, search::after_gaps(&self.text, *end), &plain(unit)).is_some();
                if !is_beside && headed.insert((*column, unit)) {
                    let columns = headed.iter().filter(|(_, other)| *other == unit).count();
                    self.unit_in_header(unit, columns, start..*end).map_err(fault)?;
                }
                found.insert("units");
            }
            found.extend(row.iter().any(|(column, _)| FigureKey::from_name(column).is_some()).then_some("readings"));
            from = ends.last().copied().unwrap_or(from);
            match point.verdict {
                Some(_) if !printed.verdicts.values().all(|word| is_findable(word)) => {
                    findings.not_compared("the verdicts on the pages, because of their wording");
                }
                Some(verdict) => {
                    from = self.next_verdict(printed, verdict, from).map_err(fault)?;
                    found.insert("verdicts");
                }
                None => {}
            }
        }
        self.compared.extend(found);
        Ok(from)
    }

    /// The end of each cell, at the first place from `from` on where they stand one after the other.
    fn row(&self, row: &[Cell], from: usize) -> Result<Vec<usize>, String> {
        let numbers: Vec<_> = row.iter().map(|(_, (number, unit))| (plain(number), plain(unit))).collect();
        let find = |first: usize| {
            search::starts(&self.text, from).find_map(|start| search::numbers_at(&self.text, start, &numbers[first..]))
        };
        find(0).ok_or_else(|| {
            // The result has been found, so the cell at fault is the last one that does not lead up to it.
            let Some((column, (number, unit))) =
                (0..row.len()).rev().find(|first| find(*first).is_none()).map(|at| row[at])
            else {
                return "its row was not written for the pages".into();
            };
            let cell = format!("{} {number} {unit}", column.replace('_', " "));
            format!("the {} does not stand on the pages in its place", cell.trim())
        })
    }

    /// Each of the columns that are in this unit names it.
    fn unit_in_header(&self, unit: &str, columns: usize, header: Range<usize>) -> Found {
        search::words(&self.text[header], &plain(unit))
            .nth(columns - 1)
            .ok_or_else(|| format!("the unit {} does not stand on the pages in its place", quoted(unit)))
    }

    /// The longest of the verdicts' words that stands at `start`, and its end.
    fn verdict_at<'p>(&self, printed: &'p Printed, start: usize) -> Option<(&'p String, usize)> {
        let found =
            |word: &'p String| Some((word, search::word_at(&self.small, start, &plain(word).to_ascii_lowercase())?));
        printed.verdicts.values().filter_map(found).max_by_key(|(_, end)| *end)
    }

    fn next_verdict(&self, printed: &Printed, verdict: Verdict, from: usize) -> Found {
        let next = search::starts(&self.small, from).find_map(|start| self.verdict_at(printed, start));
        match next {
            Some((word, end)) if Some(word) == printed.verdicts.get(verdict.name()) => Ok(end),
            Some((word, _)) => Err(format!("the verdict is `{}`, but the page shows {}", verdict.name(), quoted(word))),
            None => Err(format!("the verdict `{}` does not stand on the pages in its place", verdict.name())),
        }
    }

    fn overall_verdict(&mut self, printed: &Printed, findings: &mut Findings) -> Option<String> {
        let verdict = self.certificate.verdict?;
        if let Some((verdict, word)) = cells::misworded(printed) {
            return Some(format!("the lab's wording prints the verdict `{}` as {}", verdict.name(), quoted(word)));
        }
        let can_be_found =
            |label: &&String| is_findable(label) && printed.verdicts.values().all(|word| is_findable(word));
        let Some(label) = printed.verdict_label.as_ref().filter(can_be_found) else {
            findings
                .not_compared("the overall verdict on the pages, which the template does not print in the usual way");
            return None;
        };
        let label = plain(&format!("{label}:")).to_ascii_lowercase();
        let after_label = |end| self.verdict_at(printed, search::after_gaps(&self.small, end));
        let shown: Vec<&String> =
            search::words(&self.small, &label).filter_map(after_label).map(|(word, _)| word).collect();
        self.compared.insert("overall verdict");
        let is_right = |word: &&String| Some(*word) == printed.verdicts.get(verdict.name());
        (!shown.first().is_some_and(is_right))
            .then(|| format!("the overall verdict `{}` does not stand on the pages", verdict.name()))
    }

    fn serial(&mut self, printed: &Printed, findings: &mut Findings) -> Option<String> {
        let facts = &self.certificate.facts;
        let serial = facts.item.serial.as_ref()?.variants().first().copied()?;
        if !printed.facts.iter().any(|key| key == "item_serial") || !is_findable(serial) {
            findings.not_compared("the serial number on the pages, which the template leaves out or sets its own way");
            return None;
        }
        self.compared.insert("serial number");
        let wanted = spelled_out(&plain(serial)).to_ascii_lowercase();
        (!search::has_name(&spelled_out(&self.small), &wanted))
            .then(|| format!("the serial number {} does not stand on the pages", quoted(serial)))
    }

    fn dates(&mut self, printed: &Printed, findings: &mut Findings) -> Vec<String> {
        let own = &self.certificate.facts.certificate;
        let dates = [
            ("received", &own.received),
            ("calibrated", &own.calibrated),
            ("calibrated", &own.calibrated_until),
            ("issued", &own.issued),
            ("recalibration_due", &own.recalibration_due),
        ];
        let (mut faults, mut wanted) = (Vec::new(), Vec::new());
        for (key, date) in dates {
            let Some(date) = date else { continue };
            let written = plain(&date_in_form(date.value, &printed.date_form));
            if !printed.facts.contains(&format!("certificate_{key}")) || !is_findable(&written) {
                findings.not_compared(format!(
                    "the date `{key}` on the pages, which the template leaves out or sets its own way"
                ));
                continue;
            }
            self.compared.insert("dates");
            // Two dates that are the same day stand there twice.
            let earlier = wanted.iter().filter(|other| **other == written).count();
            if search::words(&self.text, &written).nth(earlier).is_none() {
                faults.push(format!("the date `{key}`, {}, does not stand on the pages", date.value));
            }
            wanted.push(written);
        }
        faults
    }
}

/// One way in which a result may stand on a page.
struct Form {
    value: String,
    u: Option<String>,
    unit: String,
}

impl Form {
    /// As it was written for the pages, if that means the point's result.
    fn recorded(printed: &Printed, table: &PrintedTable, row: usize, point: &Point) -> Option<Self> {
        let cell = |key: &str| {
            let cell = table.rows.get(row)?.get(table.columns.iter().position(|column| column == key)?)?;
            cells::means(cell, &printed.decimal_mark, cells::figure(point, key)?).then(|| cell.clone())
        };
        let (value, unit) = cell("result")?;
        let u = if point.result.as_ref()?.uncertainty.is_some() { Some(cell("uncertainty")?.0) } else { None };
        Some(Self { value, u, unit })
    }

    fn of_version_1(result: &Outcome) -> Self {
        let (value, u) = typography::in_one_unit(result, ".");
        Self { value: value.text(), u: u.map(|u| u.text()), unit: value.unit.unwrap_or_default() }
    }

    fn of_json(result: &Outcome) -> Self {
        let u = result.uncertainty.as_ref().map(ToString::to_string);
        Self { value: result.value.to_string(), u, unit: result.unit.to_string() }
    }

    /// The end of the first place, from `from` on, where one of the forms stands.
    fn find_first(forms: &[Self], text: &str, from: usize) -> Option<usize> {
        let numbers = |form: &Self| {
            [Some(&form.value), form.u.as_ref()]
                .into_iter()
                .flatten()
                .map(|number| (plain(number), plain(&form.unit)))
                .collect()
        };
        let forms: Vec<Vec<_>> = forms.iter().map(numbers).collect();
        search::starts(text, from)
            .find_map(|start| forms.iter().find_map(|form| search::numbers_at(text, start, form)?.pop()))
    }
}
