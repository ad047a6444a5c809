//! The language, apart from any job. Expected values are worked out by hand or are well-known constants.

use super::*;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::number::{Decimal, Real, Relation, Unit, significant};

/// `x` is 1, 2, 4 mV; `y` is 1, 1 mV; `t` is 20 °C; `none` is left out; `R` is more than 2 GΩ.
struct Sample(Effort);

impl Scope for Sample {
    fn value(&self, name: &str) -> Fallible<Value> {
        let one = |number: u8, unit| Value::new(&number.into(), &Unit::new(unit), Meaning::Value);
        let list = |numbers: &[u8]| {
            Value::list(
                &numbers.iter().map(|number| (*number).into()).collect::<Vec<_>>(),
                &Unit::new("mV"),
                Meaning::Value,
            )
        };
        Ok(match name {
            "x" => list(&[1, 2, 4]),
            "y" => list(&[1, 1]),
            "t" => one(20, "°C"),
            "R" => Value { known: Known::Beyond(Relation::Above), ..one(2, "GΩ") },
            _ => Value::absent(),
        })
    }

    fn singles(&self, name: &str) -> Fallible<Value> {
        self.value(name)
    }

    fn varies(&self, _: &str) -> bool {
        true
    }

    fn at_points(&self, visit: &mut dyn FnMut(&dyn Scope) -> Fallible<()>) -> Fallible<()> {
        visit(self).and_then(|()| visit(self))
    }

    fn once(&self, _: &str, work_out: &mut dyn FnMut() -> Fallible<Value>) -> Fallible<Value> {
        work_out()
    }

    fn effort(&self) -> &Effort {
        &self.0
    }

    fn warn(&self, _: Diagnostic) {}
}

/// To twelve digits, with the unit that follows from the formula.
fn value(text: &str) -> Fallible<String> {
    let value = Formula::parse(text)?.value(&Sample(Effort::new(10_000)), &Location::file("test"), "formula")?;
    let unit = value.unit().expect("a unit follows");
    let shown = |number| significant(&Real::from(number), 12).trimmed().padded(0);
    let numbers = value.numbers_in(&unit, Meaning::Value)?;
    Ok(numbers.iter().map(shown).map(|number: Decimal| format!("{number} ")).collect::<String>() + unit.text())
}

#[test]
fn functions_and_lists() {
    for (text, expected) in [
        ("x * 2 - 1[mV]", "1 3 7 mV"),
        ("x / x", "1 1 1 1"),
        ("sum(x, y, none)", "9 mV"),
        ("mean(all(y), 6[mV])", "2 mV"),
        ("range(x) + first(x) * count(x) - last(x)", "2 mV"),
        ("stdev(x)^2", "2.33333333333 mV²"),
        ("stdev(y)", "0 mV"),
        ("diff(x)", "1 2 mV"),
        ("max(min(-x), 0)", "0 mV"),
        ("abs(x - 0.002[V])", "1 0 2 mV"),
        ("if(x > 1[mV], x)", "2 4 mV"),
        ("if(x > 1[mV], x, 0)", "0 2 4 mV"),
        ("if(t < 0, 1 / 0, 5)", "5 1"),
        ("0.3[%] * last(x)", "0.012 mV"),
        ("kelvin(t)", "293.15 K"),
        ("(t / 1[°C])^2", "400 1"),
        ("log10(1000)", "3 1"),
        ("tan(45[°])", "1 1"),
        ("4 * atan(1)", "3.14159265359 rad"),
        ("asin(1) + acos(-1) - acos(0)", "3.14159265359 rad"),
        ("sqrt(2)^2 - 2 + sin(pi)", "0 1"),
    ] {
        assert_eq!(value(text).unwrap(), expected, "{text}");
    }
}

#[test]
fn what_has_no_value_is_refused() {
    for (text, expected) in [
        ("x + y", "unequal length"),
        ("x + t", "different quantities"),
        ("max(x, 1)", "different quantities"),
        ("max(x, 0,5)", "decimal comma"),
        ("stdev(t)", "one value"),
        ("asin(2)", "beyond"),
        ("tan(90[°])", "right angle"),
        ("t / 30[°C]", "ratio"),
        ("t / 1[K]", "another scale"),
        ("sin(30[°] * pi / 180)", "degrees"),
        ("count(all(all(all(all(all(all(all(all(all(all(all(all(x)))))))))))))", "steps"),
    ] {
        let message = value(text).unwrap_err().message;
        assert!(message.contains(expected), "{text}: {message}");
    }
}

#[test]
fn tests_hold_for_every_element() {
    for (text, expected) in [
        ("x <= 4[mV]", Some(true)),
        ("x < 4[mV]", Some(false)),
        ("0 < x <= 0.004[V]", Some(true)),
        ("sqrt(2)^2 >= 2", Some(true)),
        ("sqrt(2)^2 > 2", Some(false)),
        ("none < 1", None),
        ("R >= 1[GΩ]", Some(true)),
        ("3[GΩ] <= R", None),
        ("3[GΩ] <= R <= 1[GΩ]", Some(false)),
        ("2 * R >= 1[GΩ]", None),
    ] {
        let test = Formula::parse_test(text).unwrap();
        assert_eq!(
            test.holds(&Sample(Effort::new(1000)), &Location::file("test"), "test").unwrap(),
            expected,
            "{text}"
        );
    }
}
