//! From what the columns are to the keys of a point, and to the questions that this leaves.

use super::columns::{Column, UnitSource};
use super::plan::{Entry, inline, string};
use super::question::{Question, Topic};
use super::shape::{Numbers, Values, difference};
use super::spots::{Spot, Spots};
use super::vocabulary::Role;
use crate::diagnostic::quoted;
use crate::input::find::declared::Declared;
use crate::input::find::headers;
use crate::number::Unit;

/// What a table's columns come to.
#[derive(Clone, Default)]
pub struct Reading {
    pub settings: Vec<Entry>,
    pub fields: Vec<Entry>,
    /// `block` and `split_by`.
    pub division: Vec<Entry>,
    pub remarks: Vec<String>,
    pub questions: Vec<Question>,
    /// The lines that start a point, and those of them that lack a reading.
    pub points: Vec<u32>,
    pub incomplete: Vec<u32>,
    /// Every number shows its own unit.
    pub has_units_in_cells: bool,
    /// A header names its reference or nominal values.
    pub is_headed: bool,
    /// The numbers that tell it from another table.
    pub fingerprint: Vec<String>,
}

impl Reading {
    pub fn has(&self, key: &str) -> bool {
        self.fields.iter().chain(&self.settings).any(|entry| entry.key == key && !entry.is_off)
    }
}

struct Chooser<'a> {
    spots: &'a Spots<'a>,
    lines: &'a [u32],
    columns: &'a [Column],
    numbers: Numbers<'a>,
    /// Where bare numbers take their unit from.
    unit: UnitSource,
    used: Vec<u32>,
    reading: Reading,
}

/// `None` if the columns hold no results.
pub fn read(spots: &Spots, lines: &[u32], mut columns: Vec<Column>) -> Option<Reading> {
    let unit_at = |column: &Column, index: usize| {
        let beside = |position: u32| lines[..=index].iter().rev().find_map(|line| spots.at(*line, position)?.as_unit());
        let own = column.cells[index].as_ref().and_then(|cell| cell.unit.as_deref());
        let given =
            if let UnitSource::Beside(position, _) = &column.unit { beside(*position) } else { column.unit.text() };
        own.or(given).map(str::to_owned)
    };
    let numbers = Numbers { unit_at: &unit_at };
    let is_wordless = columns.iter().all(|column| column.role.is_none());
    numbers.guess(&mut columns);
    if is_wordless && lines.len() < 3 {
        return None;
    }
    let mut chooser = Chooser {
        spots,
        lines,
        columns: &columns,
        numbers,
        unit: UnitSource::Unknown,
        used: Vec::new(),
        reading: Reading::default(),
    };
    chooser.readings()?;
    chooser.uncertainty();
    chooser.further_columns();
    Some(chooser.reading)
}

/// The 2 of `U (k = 2)`.
fn k_in_header(column: &Column) -> Option<String> {
    let heading = column.heading().replace(' ', "").replace(',', ".");
    let (_, rest) = heading.split_once("k=")?;
    let k: String = rest.chars().take_while(|c| c.is_ascii_digit() || *c == '.').collect();
    let is_number = k.parse::<f64>().is_ok() && !k.ends_with('.');
    is_number.then_some(k)
}

impl<'a> Chooser<'a> {
    /// The single readings or, where there are none, their mean.
    fn with_role(&self, roles: &[Role]) -> Vec<&'a Column> {
        let all = self
            .columns
            .iter()
            .filter(|column| column.is_numeric() && column.role.is_some_and(|role| roles.contains(&role)));
        let (means, singles): (Vec<&Column>, Vec<&Column>) = all.partition(|column| column.is_mean);
        let chosen = if singles.is_empty() { means } else { singles };
        // A second column of one role in another kind of unit is something else, such as a sensor's signal.
        let dimension = |column: &Column| Some(Unit::parse(column.unit.text()?).ok()?.dimension().of_difference());
        let first = chosen.first().and_then(|first| dimension(first));
        chosen
            .into_iter()
            .filter(|column| dimension(column).is_none_or(|own| first.as_ref().is_none_or(|first| *first == own)))
            .collect()
    }

    fn ask(&mut self, topic: Topic, about: &Column, text: impl Into<String>) {
        let (place, heading) = (self.spots.position_name(about.position), about.heading());
        let subject = if heading.is_empty() { place } else { format!("{place} ({heading})") };
        self.reading.questions.push(topic.ask(subject, text));
    }

    fn named(&self, column: &Column) -> String {
        let kind = if self.spots.is_across() { "row" } else { "column" };
        let (place, heading) = (self.spots.position_name(column.position), column.heading());
        if heading.is_empty() { format!("{kind} {place}") } else { format!("{kind} {place} {}", quoted(&heading)) }
    }

    fn readings(&mut self) -> Option<()> {
        let [nominal, reference, rising, falling] =
            [Role::Nominal, Role::Reference, Role::Rising, Role::Falling].map(|role| self.with_role(&[role]));
        let (indication, measured) = (self.with_role(&[Role::Indication]), self.with_role(&[Role::Measured]));
        let has_directions = !rising.is_empty() && !falling.is_empty();
        let one_direction = if has_directions { Vec::new() } else { [rising.clone(), falling.clone()].concat() };
        let is_single = |columns: &&Vec<&Column>| columns.first().is_some_and(|first| !first.is_mean);
        let candidates = [indication.clone(), measured.clone(), one_direction, self.with_role(&[Role::Mean])];
        let item = candidates
            .iter()
            .find(is_single)
            .or(candidates.iter().find(|columns| !columns.is_empty()))
            .cloned()
            .unwrap_or_default();
        let is_measure = item.first().is_some_and(|first| !first.is(Role::Indication));
        let is_set_on_the_item = !nominal.is_empty() && !reference.is_empty() && item.is_empty() && !has_directions;
        let has_measured_reference = reference.is_empty()
            && !indication.is_empty()
            && measured.len() == 1
            && !measured[0].is_mean
            && measured[0].position < indication[0].position;
        let keys: Vec<(&str, Vec<&Column>)> = match (&nominal[..], &reference[..]) {
            _ if is_set_on_the_item => {
                let question = format!(
                    "Is {} what the item gave, as the standard measured it? Then the error is measured − nominal. If the nominal value is what the item shows, call the two `indication` and `reference`.",
                    self.named(reference[0])
                );
                self.ask(Topic::SetValue, reference[0], question);
                vec![("nominal", nominal), ("measured", reference)]
            }
            _ if has_measured_reference => vec![("nominal", nominal), ("reference", measured), ("indication", item)],
            ([_, ..], []) if has_directions => vec![("reference", nominal), ("rising", rising), ("falling", falling)],
            (_, [_, ..]) if has_directions => {
                vec![("nominal", nominal), ("reference", reference), ("rising", rising), ("falling", falling)]
            }
            (_, []) if is_measure => vec![("nominal", nominal), ("measured", item)],
            (_, []) => vec![("reference", nominal), ("indication", item)],
            _ => vec![("nominal", nominal), ("reference", reference), ("indication", item)],
        };
        let mut keys: Vec<(&str, Vec<&Column>)> = keys.into_iter().filter(|(_, columns)| !columns.is_empty()).collect();
        let own_result = self.own_result();
        let base = keys.iter().rposition(|(key, _)| matches!(*key, "nominal" | "reference"));
        let has_item = base.map_or(0, |base| base + 1) < keys.len();
        match (base, own_result) {
            (None, None) if has_item && !self.with_role(&[Role::Uncertainty]).is_empty() => keys[0].0 = "measured",
            (None, Some(_)) if has_item => keys[0].0 = "indication",
            (Some(_), _) if has_item => {}
            (Some(_), Some(_)) => {}
            _ => return None,
        }
        let first = keys[base.unwrap_or(0)].1[0];
        let with_unit = [first]
            .into_iter()
            .chain(keys.iter().map(|(_, columns)| columns[0]))
            .find(|column| column.unit != UnitSource::Unknown);
        self.choose_unit(with_unit.or(own_result.filter(|own| !own.is_relative())));
        let observed = if has_item { keys[keys.len() - 1].1.clone() } else { Vec::from_iter(own_result) };
        self.divide(keys[0].1[0], first, &observed);
        self.reading.is_headed = base.is_some_and(|base| !keys[base].1[0].is_guessed);
        keys.iter().for_each(|(key, columns)| self.add(key, columns));
        match base.filter(|_| has_item) {
            Some(base) => self.choose_result(
                own_result,
                &keys[base].1,
                &keys[base + 1..].iter().flat_map(|(_, columns)| columns.clone()).collect::<Vec<_>>(),
            ),
            None => own_result.into_iter().for_each(|own| self.add_own_result(own)),
        }
        Some(())
    }

    /// The lab's own error or correction, in the unit of the readings if it has both.
    fn own_result(&self) -> Option<&'a Column> {
        let all = self
            .columns
            .iter()
            .filter(|column| column.is_numeric() && matches!(column.role, Some(Role::Error | Role::Correction)));
        let u_is_relative = self.with_role(&[Role::Uncertainty]).first().is_some_and(|u| u.is_relative());
        all.min_by_key(|column| (column.is_relative() != u_is_relative, !column.is_mean))
    }

    fn choose_unit(&mut self, column: Option<&Column>) {
        self.unit = column.map_or(UnitSource::Unknown, |column| column.unit.clone());
        match self.unit.clone() {
            UnitSource::Header(unit, cell) => {
                self.reading.settings.push(Entry::text("unit", &unit, format!("from {cell}")))
            }
            UnitSource::Own(unit) => {
                self.reading.has_units_in_cells = true;
                let is_one = column.into_iter().flat_map(Column::filled).all(|cell| cell.unit.as_ref() == Some(&unit));
                self.reading.settings.extend(is_one.then(|| Entry::text("unit", &unit, "as the cells show it")));
            }
            UnitSource::Beside(position, first) => {
                let at = string(&self.spots.position_name(position));
                let has_gaps = self.lines.iter().any(|line| self.spots.at(*line, position).is_none());
                let value = if has_gaps { inline(&[("at", at), ("fill_down", "true".into())]) } else { at };
                self.reading.fields.push(Entry::new(
                    "unit",
                    value,
                    format!("each point's, such as {}", quoted(&first)),
                ));
            }
            UnitSource::Unknown => {}
        }
    }

    /// Which lines start a point. Readings run down where the set value stands once for several.
    fn divide(&mut self, leading: &Column, base: &Column, observed: &[&Column]) {
        let is_own = |column: &Column, index: usize| {
            column.cells[index].as_ref().is_some_and(|cell| cell.line == self.lines[index] && cell.value().is_some())
        };
        let all: Vec<usize> = (0..self.lines.len()).collect();
        let is_read = |index: usize| observed.iter().any(|column| is_own(column, index));
        let goes_on = all.iter().filter(|index| !is_own(leading, **index) && is_read(**index)).count();
        let values: Values = leading.values().collect();
        let runs: Vec<usize> = values.chunk_by(|a, b| a == b).map(<[_]>::len).collect();
        let u_once =
            self.with_role(&[Role::Uncertainty]).first().is_none_or(|u| u.values().flatten().count() == runs.len());
        let is_repeated = runs.len() > 1 && runs[0] > 1 && runs.iter().all(|length| *length == runs[0]) && u_once;
        let has_other_keys = self.columns.iter().any(|column| {
            matches!(column.role, Some(Role::Frequency | Role::Label | Role::Range))
                && column.filled().count() > runs.len()
        });
        let starts: Vec<usize> = if goes_on > 0 && 2 * goes_on >= all.len() - goes_on {
            let key = if leading.is(Role::Nominal)
                && (leading.position != base.position || !observed[0].is(Role::Indication))
            {
                "nominal"
            } else {
                "reference"
            };
            self.reading.division.push(Entry::text(
                "block",
                key,
                "the readings of a point run down, and this starts the next",
            ));
            all.into_iter().filter(|index| is_own(leading, *index)).collect()
        } else if is_repeated && !has_other_keys {
            self.reading.division.push(Entry::new(
                "block",
                runs[0].to_string(),
                "so many rows have the same set value, and are taken as one point",
            ));
            all.into_iter().step_by(runs[0]).collect()
        } else {
            all
        };
        let is_whole =
            |index: &usize| is_read(*index) && (base.cells[*index].as_ref()).is_some_and(|cell| cell.value().is_some());
        self.reading.points = starts.iter().filter(|index| is_whole(index)).map(|index| self.lines[*index]).collect();
        self.reading.incomplete =
            starts.iter().filter(|index| !is_whole(index)).map(|index| self.lines[*index]).collect();
        let digits = |value: f64| format!("{value:.3e}");
        self.reading.fingerprint =
            starts.iter().filter_map(|index| base.cells[*index].as_ref()?.value()).map(digits).collect();
    }

    fn place(&self, columns: &[&Column]) -> String {
        let name = |column: &Column| self.spots.position_name(column.position);
        let runs = columns.chunk_by(|a, b| a.position + 1 == b.position).map(|run| match run {
            [first, .., last] => format!("{}:{}", name(first), name(last)),
            _ => name(run[0]),
        });
        string(&runs.collect::<Vec<_>>().join(", "))
    }

    fn add(&mut self, key: &str, columns: &[&Column]) {
        let first = columns[0];
        let mut pairs = vec![("at", self.place(columns))];
        let is_text = key == "label" || key.starts_with("extra.");
        match &first.unit {
            own if *own == self.unit && !is_text => {}
            _ if key == "k" || !first.is_numeric() => {}
            UnitSource::Header(unit, _)
                if is_text || !matches!(&self.unit, UnitSource::Header(own, _) if own == unit) =>
            {
                pairs.push(("unit", string(unit)))
            }
            UnitSource::Beside(position, _) => pairs.push(("unit_at", string(&self.spots.position_name(*position)))),
            _ => {}
        }
        let starts_empty = |line: &u32| self.spots.at(*line, first.position).is_none();
        let may_repeat = is_text || matches!(key, "uncertainty" | "tolerance" | "k" | "resolution");
        let fills_down = may_repeat
            && first.role != Some(Role::Remarks)
            && self.reading.points.iter().skip(1).any(starts_empty)
            && !self.reading.points.first().is_some_and(starts_empty);
        pairs.extend(fills_down.then(|| ("fill_down", "true".to_owned())));
        if fills_down && !is_text {
            self.ask(
                Topic::FillDown,
                first,
                format!(
                    "Does the value above hold where {} is empty? It is taken so; if not, remove `fill_down`.",
                    self.named(first)
                ),
            );
        }
        let doubt = if first.is_guessed { "; told by its numbers alone" } else { "" };
        let heading = first.heading();
        let heading = if heading.is_empty() { "no header".to_owned() } else { quoted(&heading) };
        let value = if pairs.len() == 1 { pairs.remove(0).1 } else { inline(&pairs) };
        self.reading.fields.push(Entry::new(key, value, heading + doubt));
        if first.is_guessed {
            self.ask(
                Topic::GuessedColumn,
                first,
                format!("Is {} the `{key}`? Only its numbers suggest that.", self.named(first)),
            );
        }
        self.used.extend(columns.iter().map(|column| column.position));
    }

    fn add_own_result(&mut self, own: &Column) {
        let key = if own.is(Role::Error) { "error" } else { "correction" };
        self.add(key, &[own]);
        self.ask(Topic::OwnResult, own, format!("Is {} an error (indication − reference) or a correction (the reverse)? It is taken as the `{key}`, and there are no readings to check that by.", self.named(own)));
    }

    /// The lab's own column says which result it reports. The readings give its digits.
    fn choose_result(&mut self, own: Option<&Column>, base: &[&Column], item: &[&Column]) {
        let Some(own) = own else {
            self.ask(Topic::Result, item[0], "Should the certificate state the error (indication − reference) or the correction (the reverse)? The sheet has neither; set `result`.");
            return self.reading.settings.push(Entry::text(
                "result",
                "error",
                "or \"correction\", \"relative-error\", \"value\"",
            ));
        };
        let (first, is_relative) = (base[0], own.is_relative() && !base[0].is_relative() && !item[0].is_relative());
        let references = self.numbers.mean(base, first);
        let mut errors = difference(&self.numbers.mean(item, first), &references);
        if is_relative {
            let in_percent = |(error, base): (&Option<f64>, &Option<f64>)| {
                Some(100.0 * (*error)? / base.filter(|base| *base != 0.0)?)
            };
            errors = errors.iter().zip(&references).map(in_percent).collect();
        }
        let agreement = self.numbers.agreement(own, first, &errors);
        let is_error = if agreement.abs() < 0.5 { own.is(Role::Error) } else { agreement > 0.0 };
        let expected: Values =
            errors.iter().map(|error| error.map(|error| if is_error { error } else { -error })).collect();
        let follows = !self.reading.division.is_empty() || self.numbers.equals(own, first, &expected);
        let result = match (is_error, is_relative) {
            (true, true) => "relative-error",
            (true, false) => "error",
            (false, _) => "correction",
        };
        let evidence = if follows {
            "its numbers follow from the readings so"
        } else {
            "its numbers do not quite follow from the readings"
        };
        self.reading.settings.push(Entry::text("result", result, format!("{}: {evidence}", self.named(own))));
        let has_other_unit =
            !is_relative && !matches!(own.unit, UnitSource::Beside(..)) && own.unit.text() != self.unit.text();
        if has_other_unit && let Some(unit) = own.unit.text() {
            self.reading.settings.push(Entry::text("result_unit", unit, "as the sheet has it").off());
        }
        if is_error != own.is(Role::Error) {
            self.ask(Topic::Sign, own, format!("Error or correction? The numbers in {} have the sign of the `{result}`, against what its header says. The numbers are followed; see `result`.", self.named(own)));
        }
        if !follows {
            self.ask(Topic::OwnResultDiffers, own, format!("Do the readings hold all that goes into {}? Its numbers differ from what they give. The readings are used; to use the lab's own numbers, add that field.", self.named(own)));
            let field =
                Entry::new(if is_error { "error" } else { "correction" }, self.place(&[own]), quoted(&own.heading()));
            self.reading.fields.push(field.off());
        }
        self.used.push(own.position);
    }

    fn uncertainty(&mut self) {
        let all = self.columns.iter().filter(|column| {
            column.is(Role::Uncertainty) && column.filled().any(|cell| cell.text.contains(|c: char| c.is_ascii_digit()))
        });
        let is_relative_result = self.reading.settings.iter().any(|entry| entry.value.contains("relative"));
        // The last of equals, since a budget leads up to U.
        let Some(u) = all.rev().min_by_key(|column| column.is_relative() != is_relative_result) else { return };
        self.add("uncertainty", &[u]);
        match u.unit.text() {
            None if u.is_relative() => self.ask(Topic::UnitOfU, u, format!("In which unit is the relative U in {}? It is read in the unit of the readings until you give the field one, such as unit = \"%\".", self.named(u))),
            None => self.ask(Topic::UnitOfU, u, format!("Is U in {} absolute or relative? It names no unit, and is read in that of the readings; otherwise give the field a `unit`, such as \"%\".", self.named(u))),
            Some(unit) if u.is_relative() && Some(unit) != self.unit.text() => self.ask(Topic::RelativeU, u, format!("Is U in {} relative to the reference value? It is taken so; for a share of full scale, give the field unit = \"{unit} of full scale\".", self.named(u))),
            Some(_) => {}
        }
        match (self.with_role(&[Role::CoverageFactor]).first(), k_in_header(u)) {
            (Some(column), _) => self.add("k", &[column]),
            (None, Some(k)) => {
                self.reading.settings.push(Entry::new("k", k, format!("from the header of {}", self.named(u))))
            }
            (None, None) => self.ask(
                Topic::CoverageFactor,
                u,
                "Is U an expanded uncertainty with k = 2? It is taken so; otherwise set `k`.",
            ),
        }
    }

    fn further_columns(&mut self) {
        for column in self.columns {
            if self.used.contains(&column.position) || column.filled().next().is_none() {
                continue;
            }
            let native = headers::column(&column.heading(), &Declared::default())
                .map(|own| own.path.join("."))
                .filter(|key| key.contains('.'));
            let key = match column.role {
                _ if native.is_some() => native.as_deref(),
                Some(Role::Tolerance) if column.is_numeric() => Some("tolerance"),
                Some(Role::Resolution) if column.is_numeric() => Some("resolution"),
                Some(Role::Range) => Some("extra.range"),
                Some(Role::Frequency) => Some("extra.frequency"),
                Some(Role::Remarks) => Some("extra.remarks"),
                Some(Role::Label) | None if !column.is_numeric() && self.split_by(column) => continue,
                Some(Role::Label) => Some("label"),
                None if !column.is_numeric() && self.used.iter().all(|used| *used > column.position) => Some("label"),
                _ => None,
            };
            match key.filter(|key| !self.reading.has(key)) {
                Some(key) => self.add(key, &[column]),
                None if column.is(Role::Counter) => {}
                None => {
                    let why = if column.role.is_some() {
                        "calcert works that out or has no use for it"
                    } else {
                        "what it holds is not clear"
                    };
                    self.reading
                        .remarks
                        .push(format!("{} is not read: {why}. `extra.NAME` would print it.", self.named(column)));
                }
            }
        }
    }

    /// A text that holds for runs of lines names their series.
    fn split_by(&mut self, column: &Column) -> bool {
        let mut names: Vec<&Spot> = column.filled().collect();
        names.dedup_by(|a, b| a.text == b.text);
        let has_runs =
            names.len() >= 2 && 2 * names.len() <= self.reading.points.len() + 1 && column.cells[0].is_some();
        let is_leftmost = self.used.iter().all(|used| *used > column.position);
        let is_split_already = self.reading.division.iter().any(|entry| entry.key == "split_by");
        if !has_runs || !is_leftmost || is_split_already {
            return false;
        }
        let comment = format!(
            "{}: a series for each of its values, such as {}",
            self.named(column),
            names.first().map(|first| quoted(&first.text)).unwrap_or_default()
        );
        let entry = Entry::new("split_by", self.place(&[column]), comment);
        self.reading.division.push(entry);
        true
    }
}
