//! The value of each name at each point and series of a job.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use indexmap::{IndexMap, IndexSet};

use super::built_in;
use super::memory::{Key, Memory, Open};
use super::regression::Regression;
use super::standards::Standards;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::evaluate::form;
use crate::evaluate::formulas::Formulas;
use crate::evaluate::measurement::Measurement;
use crate::evaluate::pooling::Pool;
use crate::evaluate::readings::{self, Read, Wanted, refuse_degrees_for_kelvins};
use crate::formula::{Effort, Enquiry, Known, Meaning, Scope, Value};
use crate::job::{BuiltInName, Definition, Job, Point, ReadingKey, Readings, Series, Settings};
use crate::number::{Named, Unit};

/// The steps that a job's formulas may take: so many, and so many more for each point.
const STEPS: usize = 1_000_000;
const STEPS_PER_POINT: usize = 2000;

/// By series and point, how each value that was taken from a standard came about.
type Taken = HashMap<(usize, Option<usize>), IndexMap<String, String>>;

pub struct Engine<'a> {
    pub job: &'a Job,
    /// By series, the settings that are not the same at all its points.
    varying: Vec<Vec<BuiltInName>>,
    values: Memory<Value>,
    fits: Memory<Rc<Regression>>,
    pools: Memory<Rc<Pool>>,
    standards: Standards<'a>,
    taken: RefCell<Taken>,
    open: Open,
    effort: Effort,
    warnings: RefCell<IndexMap<(String, Option<String>), Diagnostic>>,
}

impl<'a> Engine<'a> {
    pub fn new(job: &'a Job) -> Self {
        let points: usize = job.series.iter().map(|series| series.points.len()).sum();
        Self {
            job,
            varying: job.series.iter().map(built_in::varying_settings).collect(),
            values: Memory::default(),
            fits: Memory::default(),
            pools: Memory::default(),
            standards: Standards::new(&job.facts.standards),
            taken: RefCell::default(),
            open: Open::default(),
            effort: Effort::new(STEPS + STEPS_PER_POINT * points),
            warnings: RefCell::default(),
        }
    }

    pub fn series(&self, index: usize) -> Place<'_> {
        Place { engine: self, series: index, point: None }
    }

    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.warnings.take().into_values().collect()
    }
}

/// A series, or one of its points.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    engine: &'a Engine<'a>,
    series: usize,
    point: Option<usize>,
}

/// What a name stands for.
pub enum Meant<'a> {
    Quantity(&'a Definition),
    Summary(&'a Definition),
    Reading(ReadingKey),
    BuiltIn(BuiltInName),
    /// `fit.c0`, without its first part.
    OfFit(&'a str),
    /// `other.s`
    Elsewhere(Place<'a>, &'a str),
}

impl<'a> Place<'a> {
    pub fn series(self) -> &'a Series {
        &self.engine.job.series[self.series]
    }

    pub fn point(self) -> Option<&'a Point> {
        self.point.map(|index| &self.series().points[index])
    }

    pub fn points(self) -> impl Iterator<Item = Self> {
        (0..self.series().points.len()).map(move |index| Self { point: Some(index), ..self })
    }

    pub fn whole_series(self) -> Self {
        Self { point: None, ..self }
    }

    pub fn settings(self) -> &'a Settings {
        self.point().map_or(&self.series().settings, |point| &point.settings)
    }

    /// That of bare numbers, if there is one.
    pub fn unit(self) -> Option<Unit> {
        self.point().map_or(self.settings().unit.clone(), |point| form::unit(point).ok())
    }

    /// An error stands at its formula, which many points may share. This adds the point.
    pub fn located<T>(self, result: Fallible<T>) -> Fallible<T> {
        const HINT: &str = "this was found at the point in";
        result.map_err(|error| {
            let Some(point) = self.point() else { return error.at(&self.series().at) };
            let is_of_a_formula =
                error.message.contains("formula") && !error.hints.iter().any(|hint| hint.starts_with(HINT));
            match &error.location {
                Some(place) if is_of_a_formula && !place.starts_with(&format!("{} (", point.at)) => {
                    error.hint(format!("{HINT} {}", point.at))
                }
                _ => error.at(&point.at),
            }
        })
    }

    pub fn meant<'n>(self, name: &'n str) -> Fallible<Meant<'n>>
    where
        'a: 'n,
    {
        let series = self.series();
        let own = (series.quantities.get(name).map(Meant::Quantity))
            .or_else(|| series.summary.get(name).map(Meant::Summary))
            .or_else(|| ReadingKey::from_name(name).map(Meant::Reading))
            .or_else(|| BuiltInName::from_name(name).map(Meant::BuiltIn));
        match (own, name.split_once('.')) {
            (Some(own), _) => Ok(own),
            (_, Some(("fit", part))) => Ok(Meant::OfFit(part)),
            (_, Some((id, part))) => Ok(Meant::Elsewhere(self.other(id)?, part)),
            _ => {
                let built_in = ReadingKey::NAMES.iter().chain(BuiltInName::NAMES).copied();
                let known = series.quantities.keys().chain(series.summary.keys()).map(String::as_str).chain(built_in);
                Err(Diagnostic::error(format!("unknown name `{name}` in the formula")).suggest(name, known))
            }
        }
    }

    /// Of several series with one id, that of the same stage.
    fn other(self, id: &str) -> Fallible<Self> {
        let all = &self.engine.job.series;
        let mut found: Vec<usize> = (0..all.len()).filter(|index| all[*index].id.as_deref() == Some(id)).collect();
        if found.is_empty() {
            let unknown = Diagnostic::error(format!("unknown name in the formula: no series has the id `{id}`"));
            let known = all.iter().filter_map(|series| series.id.as_deref());
            return Err(unknown.suggest(id, known).hint(format!("give that series id = \"{id}\"")));
        }
        if found.len() > 1 {
            found.retain(|index| all[*index].settings.stage == self.series().settings.stage);
        }
        match found[..] {
            [index] => Ok(self.engine.series(index)),
            _ => Err(Diagnostic::error(format!("several series have the id `{id}`, and the formula needs one"))
                .hint("give each its own `id`, or its own `stage`")),
        }
    }

    pub fn check_pieces(self) -> Fallible<()> {
        self.point().map_or(Ok(()), |point| self.engine.standards.check_pieces(point))
    }

    /// The steps of what formulas have taken from standards here.
    pub fn taken_from_standards(self) -> IndexMap<String, String> {
        self.engine.taken.borrow_mut().remove(&(self.series, self.point)).unwrap_or_default()
    }

    fn key(self, name: &str) -> Key {
        Key { series: self.series, point: self.point, name: name.into() }
    }

    fn remember(self, name: &str, work_out: impl FnOnce() -> Fallible<Value>) -> Fallible<Value> {
        let located = || if self.point.is_some() { self.located(work_out()) } else { work_out() };
        self.engine.values.get(self.key(name), &self.engine.open, located)
    }

    pub fn regression(self) -> Fallible<Rc<Regression>> {
        let missing =
            || Diagnostic::error("the formula uses a fit, and the series has none").hint("add `fit` to the series");
        let (series, fit) = (self.whole_series(), self.series().fit.as_ref().ok_or_else(missing)?);
        self.engine.fits.get(series.key("fit"), &self.engine.open, || Regression::of(fit, &series).map(Rc::new))
    }

    fn pool(self) -> Fallible<Rc<Pool>> {
        if !self.point().is_some_and(Pool::takes) {
            return Ok(Rc::default());
        }
        self.engine.pools.get(self.whole_series().key("pooled_s"), &self.engine.open, || {
            let places: Vec<Place> = self.points().collect();
            let pooled = places.iter().zip(&self.series().points).filter(|(_, point)| Pool::takes(point));
            let measurements =
                pooled.map(|(place, point)| Measurement::of(point, place)).collect::<Fallible<Vec<_>>>()?;
            Ok(Rc::new(Pool::of(&measurements)))
        })
    }

    fn required_point(self, name: &str) -> Fallible<&'a Point> {
        self.point().ok_or_else(|| {
            Diagnostic::error(format!("`{name}` has a value at each point, and this formula is of the whole series"))
                .hint(format!("all({name}) is the list of them, as in max(all({name}))"))
        })
    }

    /// What was entered for a quantity or a summary value, if anything.
    pub fn entered(self, name: &str, definition: &'a Definition) -> Option<&'a Readings> {
        self.point().and_then(|point| point.quantities.get(name)).or(definition.value.as_ref())
    }

    fn defined(self, name: &str, definition: &'a Definition) -> Fallible<Value> {
        let entered = self.entered(name, definition);
        let formula = match entered.map(|readings| &readings[..]) {
            Some([only]) => only.given.formula().map(|formula| (formula, &only.at)),
            Some(_) => None,
            None => definition.formula.as_ref().map(|formula| (&formula.value, &formula.at)),
        };
        match (formula, entered) {
            (Some((formula, at)), _) => {
                self.in_its_unit(&formula.value(&self, at, name)?, definition).map_err(|error| error.at_key(at, name))
            }
            (_, Some(readings)) => self.of_readings(name, readings, definition),
            _ if definition.optional => Ok(Value::absent()),
            _ => Err(self.left_out(name, &definition.at)),
        }
    }

    fn left_out(self, name: &str, defined_at: &Location) -> Diagnostic {
        let (at, how) = match self.point() {
            Some(point) => (&point.at, format!("give the point `{name}`")),
            None => (&self.series().at, format!("give the series summary.{name}")),
        };
        Diagnostic::error(format!("`{name}` has no value"))
            .at(at)
            .hint(format!("{how}; it is asked for in {defined_at}"))
    }

    /// Its `unit`, or the one that follows from the formula, or that of the point.
    fn in_its_unit(self, value: &Value, definition: &Definition) -> Fallible<Value> {
        if value.known == Known::Not || value.is_absent() {
            return Ok(value.clone());
        }
        let simple = value.unit().filter(|unit| !unit.is_compound());
        let unit = definition.unit.clone().or(simple).or(self.unit().filter(|unit| value.fits(unit)));
        value.stated_in(&unit.map_or_else(|| readings::own_unit(value), Ok)?)
    }

    /// Bare numbers are in its `unit`, or else in that of the point.
    pub fn bare_unit(self, definition: &Definition) -> Unit {
        definition.unit.clone().or_else(|| self.unit()).unwrap_or_else(Unit::one)
    }

    fn of_readings(self, name: &str, readings: &Readings, definition: &Definition) -> Fallible<Value> {
        let (bare, formulas) = (self.bare_unit(definition), Formulas::new(&self));
        let reads = readings::resolve(readings, name, Wanted::Value(&bare), &formulas)?;
        let named: Option<Vec<&Unit>> = reads.iter().map(|read| read.quantity.unit.as_ref()).collect();
        let unit = named.filter(|_| definition.unit.is_none()).map_or(bare, |units| units[0].counted());
        let number = |read: &Read| {
            refuse_degrees_for_kelvins(read, &unit)
                .and_then(|()| read.value_in(&unit))
                .map_err(|error| error.at_key(&read.at, name))
        };
        let mut value = Value::list(&reads.iter().map(number).collect::<Fallible<Vec<_>>>()?, &unit, Meaning::Value);
        value.is_list = reads.len() > 1;
        value.known = reads[0].bound.map_or(Known::Exactly, Known::Beyond);
        value.approximate |= formulas.is_approximate();
        Ok(value)
    }

    fn built_in(self, name: BuiltInName) -> Fallible<Value> {
        match name {
            BuiltInName::FullScale | BuiltInName::Resolution | BuiltInName::Span => {
                if self.varies(name.name()) {
                    self.required_point(name.name())?;
                }
                built_in::setting(name, self.settings(), &self.unit().unwrap_or_else(Unit::one), &self)
            }
            BuiltInName::Fitted | BuiltInName::Residual => {
                self.required_point(name.name())?;
                Ok(self.regression()?.at_point(self.point.unwrap_or_default(), name))
            }
            _ if self.series().is_plain => {
                Err(Diagnostic::error(format!("the formula uses `{}`, and a plain table has no results", name.name()))
                    .hint("give the series readings such as `indication` or `measured`"))
            }
            BuiltInName::Result => built_in::result(self.required_point(name.name())?, &self),
            BuiltInName::Uncertainty | BuiltInName::CoverageFactor => {
                built_in::uncertainty(name, self.required_point(name.name())?, &*self.pool()?, &self)
            }
        }
    }
}

impl Scope for Place<'_> {
    fn value(&self, name: &str) -> Fallible<Value> {
        match self.meant(name)? {
            Meant::Quantity(definition) => {
                self.required_point(name)?;
                self.remember(name, || self.defined(name, definition))
            }
            Meant::Summary(definition) => {
                let series = self.whole_series();
                series.remember(name, || series.defined(name, definition))
            }
            Meant::Reading(key) => {
                let point = self.required_point(name)?;
                self.remember(name, || built_in::mean(key, point, self))
            }
            Meant::BuiltIn(built_in) => self.remember(name, || self.built_in(built_in)),
            Meant::OfFit(part) => self.regression()?.part(part),
            Meant::Elsewhere(series, part) => series.value(part),
        }
    }

    fn singles(&self, name: &str) -> Fallible<Value> {
        match ReadingKey::from_name(name) {
            Some(key) => {
                let point = self.required_point(name)?;
                self.remember(&format!("each({name})"), || built_in::singles(key, point, self))
            }
            None => self.value(name),
        }
    }

    fn uncorrected(&self, name: &str) -> Fallible<Value> {
        let (Some(key), Some(point)) = (ReadingKey::from_name(name), self.point()) else { return self.value(name) };
        let as_read = || built_in::uncorrected(key, point, self)?.map_or_else(|| self.value(name), Ok);
        self.remember(&format!("{name} as read"), as_read)
    }

    fn of_standard(&self, enquiry: &Enquiry, x: Option<&Value>) -> Fallible<Value> {
        let standards = &self.engine.standards;
        let pieces = self.point().and_then(|point| point.pieces.as_ref()).filter(|_| x.is_none());
        self.effort().spend(standards.count() * pieces.map_or(1, |pieces| pieces.len()))?;
        let (value, how) = match x {
            Some(x) => standards.interpolate(enquiry, x)?,
            None => standards.sum(enquiry, self.required_point(&enquiry.text)?)?,
        };
        if !how.is_empty() {
            let mut taken = self.engine.taken.borrow_mut();
            taken.entry((self.series, self.point)).or_default().insert(enquiry.text.clone(), how);
        }
        Ok(value)
    }

    fn varies(&self, name: &str) -> bool {
        match BuiltInName::from_name(name) {
            Some(setting @ (BuiltInName::FullScale | BuiltInName::Resolution | BuiltInName::Span)) => {
                self.engine.varying[self.series].contains(&setting)
            }
            _ => built_in::is_of_a_point(name, self.series()),
        }
    }

    fn left_out_among(&self, names: &[&str]) -> Vec<String> {
        let mut reached: IndexSet<&str> = names.iter().copied().collect();
        let (mut next, mut found) = (0, Vec::new());
        while let Some(&name) = reached.get_index(next) {
            next += 1;
            let Ok(Meant::Quantity(definition) | Meant::Summary(definition)) = self.meant(name) else { continue };
            if !self.value(name).is_ok_and(|value| value.is_absent()) {
                continue;
            }
            let is_intermediate = !definition.show && definition.formula.is_some();
            found.extend((!is_intermediate).then(|| name.to_owned()));
            reached.extend(definition.formula.iter().flat_map(|formula| formula.names.iter()).map(String::as_str));
        }
        found
    }

    fn at_points(&self, visit: &mut dyn FnMut(&dyn Scope) -> Fallible<()>) -> Fallible<()> {
        self.points().try_for_each(|point| visit(&point))
    }

    fn once(&self, text: &str, work_out: &mut dyn FnMut() -> Fallible<Value>) -> Fallible<Value> {
        self.whole_series().remember(text, work_out)
    }

    fn effort(&self) -> &Effort {
        &self.engine.effort
    }

    fn warn(&self, warning: Diagnostic) {
        self.engine.warnings.borrow_mut().entry((warning.message.clone(), warning.location.clone())).or_insert(warning);
    }
}
