//! Checked fields into a series' quantities, summary values, criteria, classes and fit.

use indexmap::IndexMap;

use super::decode::Decoder;
use super::fields::Fields;
use crate::diagnostic::{Diagnostic, Fallible, Location, quoted};
use crate::formula::{Formula, is_name};
use crate::input::keys::{self, POINT, SERIES};
use crate::job::{
    BuiltInName, Class, Criterion, Definition, Fit, LookUp, Precision, Precondition, ReadingKey, Series, Settings,
};
use crate::number::{Decimal, Named};

const MAX_FIT_TERMS: usize = 12;
const MAX_SIGNIFICANT: i32 = 15;

impl Decoder<'_> {
    /// `None` if something that formulas lean on is faulty, which is then reported.
    pub fn without_points(&mut self, fields: &Fields, settings: Settings) -> Option<Series> {
        let (quantities, summary) = (fields.table("quantities"), fields.table("summary"));
        let of_points =
            self.definitions(&quantities, &|name| keys::find(POINT, name).or(keys::find(SERIES, name)).is_some());
        let of_series = self.definitions(&summary, &|name| quantities.has(name));
        let preconditions = every(fields.list("preconditions").iter().map(|fields| self.precondition(fields)));
        let require = self.criteria(fields);
        let classes = every(fields.list("classes").iter().map(|class| self.class(class)));
        let fit = match fields.borrow::<Fields>("fit") {
            Some(fit) => self.fit(fit).map(Some),
            None => (!fields.has("fit")).then_some(None),
        };
        let id = fields.located::<String>("id");
        let id = self.problems.take(id.map(|id| check_name(&id, &id.at, &|_| false).map(|()| id.value)).transpose());
        Some(Series {
            at: fields.at.clone(),
            title: self.text(fields, "title"),
            remarks: self.text(fields, "remarks"),
            figures: self.pictures(fields),
            id: id?,
            settings,
            is_plain: false,
            quantities: of_points?,
            summary: of_series?,
            preconditions: preconditions?,
            require: require?,
            classes: classes?,
            fit: fit?,
            points: Vec::new(),
        })
    }

    fn definitions(&mut self, table: &Fields, is_taken: &dyn Fn(&str) -> bool) -> Option<IndexMap<String, Definition>> {
        let is_ours = |name: &str| BuiltInName::from_name(name).is_some() || ReadingKey::from_name(name).is_some();
        let definitions = table.each::<Fields>().map(|(name, fields, at)| {
            self.problems.take(check_name(name, at, &|name| is_ours(name) || is_taken(name)))?;
            Some((name.clone(), self.definition(fields)?))
        });
        Some(every(definitions).filter(|_| !table.is_faulty())?.into_iter().collect())
    }

    fn definition(&mut self, fields: &Fields) -> Option<Definition> {
        Some(Definition {
            at: fields.at.clone(),
            heading: self.text(fields, "heading"),
            symbol: fields.get("symbol"),
            unit: fields.get("unit"),
            show: fields.get("show").unwrap_or(true),
            optional: fields.is_on("optional"),
            value: fields.located("value"),
            formula: fields.located("formula"),
            precision: self.problems.take(precision(fields))?,
            mode: fields.choice("mode"),
            uncertainty: fields.given("uncertainty"),
            k: fields.get("k"),
        })
    }

    fn precondition(&mut self, fields: &Fields) -> Option<Precondition> {
        self.complete(fields, "precondition", &["test", "message", "hint"])?;
        Some(Precondition {
            test: fields.located("test")?,
            message: self.text(fields, "message")?,
            hint: self.text(fields, "hint")?,
        })
    }

    fn criteria(&mut self, owner: &Fields) -> Option<Vec<Criterion>> {
        every(owner.list("require").iter().map(|fields| {
            self.complete(fields, "criterion", &["name", "test"])?;
            Some(Criterion {
                name: self.text(fields, "name")?,
                test: fields.located("test")?,
                text: self.text(fields, "text"),
            })
        }))
    }

    fn class(&mut self, fields: &Fields) -> Option<Class> {
        self.complete(fields, "class", &["name", "require"])?;
        Some(Class { name: self.text(fields, "name")?, require: self.criteria(fields)? })
    }

    fn fit(&mut self, fields: &Fields) -> Option<Fit> {
        self.complete(fields, "fit", &["y", "terms"])?;
        let terms = fields.located::<Vec<Formula>>("terms")?;
        let symbols: Vec<String> = fields.get("symbols").unwrap_or_default();
        let problem = if !(1..=MAX_FIT_TERMS).contains(&terms.len()) {
            Some(format!("the fit has {} terms, and the limit is 1 to {MAX_FIT_TERMS}", terms.len()))
        } else {
            (fields.has("symbols") && symbols.len() != terms.len()).then(|| "`symbols` do not match the `terms`".into())
        };
        if let Some(problem) = problem {
            let hint = "list what each coefficient multiplies, as in terms = [\"1\", \"reference\"]";
            self.problems.push(Diagnostic::error(problem).at_key(&terms.at, "terms").hint(hint));
            return None;
        }
        let table = match fields.borrow::<Fields>("table") {
            Some(table) => Some(self.look_up(table)?),
            None => None,
        };
        Some(Fit {
            at: fields.at.clone(),
            heading: self.text(fields, "heading"),
            y: fields.located("y")?,
            terms,
            weights: fields.located("weights"),
            symbols,
            x: fields.located("x"),
            table,
        })
    }

    fn look_up(&mut self, fields: &Fields) -> Option<LookUp> {
        self.complete(fields, "look-up table", &["from", "to", "step"])?;
        Some(LookUp {
            at: fields.at.clone(),
            from: fields.get("from")?,
            to: fields.get("to")?,
            step: fields.get("step")?,
        })
    }
}

/// Goes through all, so that each fault is reported.
fn every<T>(items: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    items.collect::<Vec<_>>().into_iter().collect()
}

fn check_name(name: &str, at: &Location, is_taken: &dyn Fn(&str) -> bool) -> Fallible<()> {
    if name == "fit" || is_taken(name) {
        return Err(Diagnostic::error(format!("the name {} already means something else", quoted(name)))
            .at(at)
            .hint("choose another; `heading` and `symbol` say what is printed"));
    }
    if !is_name(name) {
        return Err(Diagnostic::error(format!("{} is not a name that a formula can use", quoted(name)))
            .at(at)
            .hint("use letters, digits and _, and start with a letter"));
    }
    Ok(())
}

fn precision(fields: &Fields) -> Fallible<Option<Precision>> {
    let Some(digits) = fields.located::<Decimal>("significant") else {
        return Ok(fields.located("interval").map(Precision::Interval));
    };
    match digits.plain().parse() {
        _ if fields.has("interval") => Err(Diagnostic::error("both `interval` and `significant` are given")
            .at(&digits.at)
            .hint("keep one of them")),
        Ok(digits @ 1..=MAX_SIGNIFICANT) => Ok(Some(Precision::Significant(digits))),
        _ => Err(Diagnostic::error(format!("`{}` is not a number of digits", digits.value))
            .at_key(&digits.at, "significant")
            .hint(format!("write a whole number from 1 to {MAX_SIGNIFICANT}"))),
    }
}
