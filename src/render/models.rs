//! A series' models: each formula, what its symbols mean, and the inputs that need no column.

use indexmap::IndexMap;
use serde::Serialize;

use super::words::Words;
use super::{maths, typography};
use crate::certificate::{Figure, InputName, Model, Phrase, Piece, Series, Symbol, statements};

#[derive(Serialize)]
pub struct Equation {
    /// The words before it.
    pub lead: Vec<String>,
    pub maths: String,
    /// The same as plain text.
    pub alt: String,
    pub symbols: Vec<Explained>,
}

#[derive(Serialize)]
pub struct Explained {
    pub maths: String,
    pub alt: String,
    pub meaning: Vec<String>,
    /// With its unit, where it is a constant.
    pub value: Option<String>,
}

fn models(series: &Series) -> impl Iterator<Item = &Model> {
    series.points.iter().filter_map(|point| point.model.as_ref())
}

pub fn input_name<'a>(series: &'a Series, key: &str) -> Option<&'a InputName> {
    models(series).find_map(|model| model.legend.get(key))
}

/// An input as a row of a table names it.
pub fn input_title(series: &Series, key: &str) -> Piece {
    let own = input_name(series, key);
    let symbol = Symbol::of(own.map_or(key, |own| &own.symbol)).plain();
    own.and_then(|own| own.name.as_ref()).map_or(Piece::Literal(symbol), Piece::from)
}

/// The input's value, if that is the same at every point. At a lone point, only a zero or an exact one counts.
pub fn constant<'a>(series: &'a Series, key: &str) -> Option<&'a Figure> {
    let values: Vec<&Figure> = models(series).filter_map(|model| model.inputs.get(key)).collect();
    match values[..] {
        [] => None,
        [alone] => (alone.value.is_zero() || input_name(series, key)?.is_exact).then_some(alone),
        [first, ..] => values.iter().all(|other| *other == first).then_some(first),
    }
}

pub fn equations(series: &Series, words: Words) -> Vec<Equation> {
    let mut groups: IndexMap<String, (&Model, Vec<usize>)> = IndexMap::new();
    for (number, point) in (1..).zip(&series.points) {
        if let Some(model) = &point.model {
            groups.entry(maths::source(&model.notation, words)).or_insert((model, Vec::new())).1.push(number);
        }
    }
    let equation = |(maths, (model, numbers)): (String, (&Model, Vec<usize>))| {
        let mut lead = Phrase::new("define_model").with("formula", "");
        if numbers.len() < series.points.len() {
            lead = statements::for_points(&numbers, lead);
        }
        let lead =
            words.lines(lead).iter().map(|line| line.trim_end_matches(['.', '。', ' ', ':', '：']).into()).collect();
        let symbols = model.legend.iter().filter_map(|(key, own)| explained(series, key, own, words));
        Equation { lead, maths, alt: model.formula.clone(), symbols: symbols.collect() }
    };
    groups.into_iter().map(equation).collect()
}

fn explained(series: &Series, key: &str, own: &InputName, words: Words) -> Option<Explained> {
    let constant = constant(series, key).filter(|_| !words.hides_column(&format!("inputs.{key}")));
    (constant.is_some() || own.name.is_some()).then(|| Explained {
        maths: maths::symbol(&own.symbol),
        alt: own.symbol.clone(),
        meaning: own.name.as_ref().map(|name| words.lines(name)).unwrap_or_default(),
        value: constant.map(|figure| typography::figure(figure, words.decimal_mark()).with_unit()),
    })
}
