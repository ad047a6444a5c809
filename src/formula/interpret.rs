//! A formula's value in a scope. Lists combine element by element.

use super::arithmetic::{Arithmetic, Dual};
use super::expression::{Aggregate, Expression, Formula, Function, Operator};
use super::scope::Scope;
use super::value::{Known, Meaning, Value};
use super::written::Written;
use crate::diagnostic::{Diagnostic, Fallible, Location};
use crate::number::{Decimal, Rational, Relation, Unit, pi};

/// A root or a series costs about so many plain steps.
const COST_OF_A_FUNCTION: usize = 25;

impl Formula {
    /// `at` and `key` say where the formula is written.
    pub fn value(&self, scope: &dyn Scope, at: &Location, key: &str) -> Fallible<Value> {
        let mut interpreter = Interpreter::new(Arithmetic::new("the formula"));
        let value = interpreter.value(&self.root, scope).map_err(|error| error.at_key(at, key))?;
        if interpreter.has_degrees && self.root.converts_degrees() {
            return Err(degrees_twice().at_key(at, key));
        }
        let Arithmetic { approximate, warnings, .. } = interpreter.arithmetic;
        if let Some(warning) = warnings.into_iter().next() {
            scope.warn(warning.at_key(at, key));
        }
        Ok(Value { approximate, ..value })
    }

    /// Whether a test holds for every element. `None` where it has nothing to go by.
    pub fn holds(&self, scope: &dyn Scope, at: &Location, key: &str) -> Fallible<Option<bool>> {
        let outcomes = self.value(scope, at, key)?.items;
        Ok((!outcomes.is_empty()).then(|| outcomes.iter().all(is_true)))
    }
}

pub fn degrees_twice() -> Diagnostic {
    Diagnostic::error("the formula converts between degrees and radians, which the units do already")
        .hint("leave out pi and 180")
}

fn is_true(outcome: &Dual) -> bool {
    !outcome.value.is_zero()
}

pub struct Interpreter {
    pub arithmetic: Arithmetic,
    /// Some value is an angle in degrees.
    has_degrees: bool,
}

impl Interpreter {
    pub fn new(arithmetic: Arithmetic) -> Self {
        Self { arithmetic, has_degrees: false }
    }

    pub fn value(&mut self, expression: &Expression, scope: &dyn Scope) -> Fallible<Value> {
        let value = scope.effort().deeper(|| self.unwatched(expression, scope))?;
        self.arithmetic.approximate |= value.approximate;
        if let Written::In(unit) = &value.written {
            self.arithmetic.has_metric_degrees |= unit.text().contains(['K', 'C', '℃']);
            self.has_degrees |= unit.is_part_of_a_turn();
        }
        Ok(value)
    }

    fn unwatched(&mut self, expression: &Expression, scope: &dyn Scope) -> Fallible<Value> {
        match expression {
            Expression::Number(number) => Ok(Value::single(Dual::number(number.to_rational()), Written::Bare)),
            Expression::Quantity(number, unit) => Ok(Value::new(&number.to_rational(), unit, Meaning::Value)),
            Expression::Pi => Ok(Value { approximate: true, ..Value::single(Dual::number(pi()), Written::Bare) }),
            Expression::Name(name) => scope.value(name),
            Expression::Each(name) => scope.singles(name),
            Expression::OfPieces(enquiry) => scope.of_standard(enquiry, None),
            Expression::InTable(enquiry, at) => {
                let x = match &**at {
                    Expression::Name(name) => scope.uncorrected(name)?,
                    _ => self.value(at, scope)?,
                };
                self.arithmetic.approximate |= x.approximate;
                scope.effort().spend(x.items.len())?;
                scope.of_standard(enquiry, Some(&x))
            }
            Expression::Negate(inner) => {
                let x = self.value(inner, scope)?;
                self.zip([&x], scope, |arithmetic, [x]| arithmetic.negate(x))
            }
            Expression::Call(function, inner) => self.call(*function, inner, scope),
            Expression::Chain(first, rest) => {
                rest.iter().try_fold(self.value(first, scope)?, |left, (operator, right)| {
                    self.operate(&left, *operator, right, scope)
                })
            }
            Expression::Gather { aggregate, arguments, .. } if expression.varies(&|name| scope.varies(name)) => {
                self.gather(*aggregate, arguments, scope)
            }
            Expression::Gather { aggregate, arguments, text } => {
                self.once(text, scope, |this| this.gather(*aggregate, arguments, scope))
            }
            Expression::All { inner, text } => self.once(text, scope, |this| this.all(inner, scope)),
            Expression::Compare(first, rest) => self.compare(first, rest, scope),
            Expression::If { test, then, otherwise } => self.choose(test, then, otherwise.as_deref(), scope),
        }
    }

    /// What is kept must not depend on what else the formula holds.
    fn once(&mut self, text: &str, scope: &dyn Scope, work: impl Fn(&mut Self) -> Fallible<Value>) -> Fallible<Value> {
        let before = std::mem::take(&mut self.arithmetic.approximate);
        let value = scope
            .once(text, &mut || work(self).map(|value| Value { approximate: self.arithmetic.approximate, ..value }));
        self.arithmetic.approximate |= before;
        value
    }

    /// One step for each element. A single value goes with every element of a list.
    fn zip<const N: usize>(
        &mut self,
        values: [&Value; N],
        scope: &dyn Scope,
        step: impl Fn(&mut Arithmetic, [&Dual; N]) -> Fallible<Dual>,
    ) -> Fallible<Value> {
        if values.iter().any(|value| value.known != Known::Exactly) {
            return Ok(Value::unknown());
        }
        if values.iter().any(|value| value.is_absent()) {
            return Ok(Value::absent());
        }
        let mut lengths = values.iter().filter(|value| value.is_list).map(|value| value.items.len());
        let length = lengths.next();
        if let Some((one, other)) = length.and_then(|one| Some((one, lengths.find(|other| *other != one)?))) {
            return Err(Diagnostic::error(format!(
                "the formula combines lists of unequal length: {one} and {other} values"
            ))
            .hint("check whether a reading is missing"));
        }
        scope.effort().spend(length.unwrap_or(1))?;
        let element = |index: usize| values.map(|value| &value.items[if value.is_list { index } else { 0 }]);
        let items = (0..length.unwrap_or(1)).map(|index| step(&mut self.arithmetic, element(index)));
        Ok(Value { items: items.collect::<Fallible<_>>()?, is_list: length.is_some(), ..values[0].clone() })
    }

    fn call(&mut self, function: Function, inner: &Expression, scope: &dyn Scope) -> Fallible<Value> {
        let x = self.value(inner, scope)?;
        scope.effort().spend(if function == Function::Abs { 0 } else { COST_OF_A_FUNCTION * x.items.len() })?;
        let written = match function {
            Function::Abs => x.written.clone(),
            Function::Sqrt => x.written.map(Unit::square_root),
            Function::Kelvin => Written::In(Unit::new("K")),
            Function::Celsius => Written::In(Unit::new("°C")),
            Function::Asin | Function::Acos | Function::Atan => Written::In(Unit::new("rad")),
            _ => x.written.map(|_| Some(Unit::one())),
        };
        Ok(Value { written, ..self.zip([&x], scope, |arithmetic, [x]| arithmetic.call(function, x))? })
    }

    fn operate(&mut self, left: &Value, operator: Operator, right: &Expression, scope: &dyn Scope) -> Fallible<Value> {
        let is_one = |number: &Decimal| number.to_rational() == Rational::ONE;
        if let (Operator::Multiply | Operator::Divide, Expression::Quantity(number, unit)) = (operator, right)
            && is_one(number)
            && (unit.temperature().is_some() || unit.level().is_some())
        {
            return self.by_a_scale(left, operator, unit, scope);
        }
        let mut sides = [left.clone(), self.value(right, scope)?];
        if matches!(operator, Operator::Add | Operator::Subtract) {
            give_zeros_a_unit(&mut sides);
        }
        let [left, right] = &sides;
        let written = match (operator, &right.items[..]) {
            (Operator::Power, [exponent]) if exponent.value.is_int() => {
                let whole = i8::try_from(exponent.value.floor()).unwrap_or(i8::MAX);
                scope.effort().spend(usize::from(whole.unsigned_abs()) * left.items.len())?;
                left.written.map(|unit| Unit::one().times(unit, whole.into()))
            }
            (Operator::Power, _) => {
                scope.effort().spend(COST_OF_A_FUNCTION * left.items.len().max(right.items.len()))?;
                left.written.map(|_| None)
            }
            _ => left.written.combined(operator, &right.written),
        };
        Ok(Value { written, ..self.zip([left, right], scope, |arithmetic, [a, b]| arithmetic.apply(operator, a, b))? })
    }

    /// `t / 1[°C]` is the number of degrees, and `x * 1[°C]` the temperature of that number.
    fn by_a_scale(&mut self, left: &Value, operator: Operator, unit: &Unit, scope: &dyn Scope) -> Fallible<Value> {
        let step = Dual { zero: None, ..Dual::quantity(&Rational::ONE, unit) };
        let convert = |arithmetic: &mut Arithmetic, [x]: [&Dual; 1]| {
            if operator == Operator::Divide {
                x.zero.iter().filter(|zero| zero.is_whole()).try_for_each(|zero| zero.check_passes_to(unit))?;
            }
            let result = arithmetic.apply(operator, &Dual { zero: None, ..x.clone() }, &step)?;
            let is_made = operator == Operator::Multiply && x.dimension.is_one();
            Ok(Dual { zero: Dual::quantity(&x.value, unit).zero.filter(|_| is_made), ..result })
        };
        let written = left.written.combined(operator, &Written::In(unit.clone()));
        Ok(Value { written, ..self.zip([left], scope, convert)? })
    }

    fn gather(&mut self, aggregate: Aggregate, arguments: &[Expression], scope: &dyn Scope) -> Fallible<Value> {
        let parts = arguments.iter().map(|argument| self.value(argument, scope)).collect::<Fallible<_>>()?;
        let list = self.joined(parts, scope)?;
        if list.known != Known::Exactly {
            return Ok(list);
        }
        let items = self.arithmetic.gather(aggregate, &list.items)?;
        let written = if aggregate == Aggregate::Count { Written::In(Unit::one()) } else { list.written.clone() };
        Ok(Value { is_list: aggregate == Aggregate::Diff || items.is_empty(), items: items.into(), written, ..list })
    }

    fn all(&mut self, inner: &Expression, scope: &dyn Scope) -> Fallible<Value> {
        let mut parts = Vec::new();
        scope.at_points(&mut |point| self.value(inner, point).map(|value| parts.push(value)))?;
        self.joined(parts, scope)
    }

    /// One list of all their elements.
    fn joined(&mut self, mut parts: Vec<Value>, scope: &dyn Scope) -> Fallible<Value> {
        if parts.iter().any(|part| part.known != Known::Exactly) {
            return Ok(Value::unknown());
        }
        parts.retain(|part| !part.is_absent());
        scope.effort().spend(parts.iter().map(|part| part.items.len()).sum())?;
        give_zeros_a_unit(&mut parts);
        if let Some([a, b]) = parts.windows(2).find(|pair| pair[0].dimension() != pair[1].dimension()) {
            let message = format!("lists different quantities together: {} and {}", a.dimension(), b.dimension());
            return Err(self.arithmetic.mismatch(message));
        }
        Ok(Value {
            items: parts.iter().flat_map(|part| part.items.iter().cloned()).collect(),
            written: parts.iter().fold(Written::Bare, |written, part| written.or(&part.written)),
            ..Value::absent()
        })
    }

    /// 1 for each element that passes all the comparisons, and 0 for the others.
    fn compare(&mut self, first: &Expression, rest: &[(Relation, Expression)], scope: &dyn Scope) -> Fallible<Value> {
        let (mut left, mut links) = (self.value(first, scope)?, Vec::new());
        for (relation, right) in rest {
            let right = self.value(right, scope)?;
            links.push(self.link([left, right.clone()], *relation, scope)?);
            left = right;
        }
        // One link that fails decides, whatever is known of the others.
        if links.iter().any(|link| link.items.is_empty()) {
            let failing = links.iter().find(|link| !link.items.iter().all(is_true));
            if let Some(link) = failing {
                return Ok(link.clone());
            }
        }
        links[1..].iter().try_fold(links[0].clone(), |all, link| {
            self.zip([&all, link], scope, |arithmetic, [a, b]| arithmetic.apply(Operator::Multiply, a, b))
        })
    }

    fn link(&mut self, mut sides: [Value; 2], relation: Relation, scope: &dyn Scope) -> Fallible<Value> {
        give_zeros_a_unit(&mut sides);
        let outcome = |holds: bool| Dual::number(Rational::from(u8::from(holds)));
        let [left, right] = &sides;
        let (bound, relation, left, right) = match (left.known, right.known, &left.items[..], &right.items[..]) {
            (Known::Beyond(bound), Known::Exactly, [left], [right]) => (bound, relation, left, right),
            (Known::Exactly, Known::Beyond(bound), [left], [right]) => (bound, relation.mirrored(), right, left),
            _ => {
                let compare = |arithmetic: &mut Arithmetic, [a, b]: [&Dual; 2]| {
                    Ok(outcome(relation.holds(arithmetic.order(a, b)?)))
                };
                return self.zip([left, right], scope, compare);
            }
        };
        let decided = bound.decides(relation, self.arithmetic.order(left, right)?);
        Ok(decided.map_or_else(Value::unknown, |holds| Value::single(outcome(holds), Written::Bare)))
    }

    /// A test of one value works out only the side that it takes. Without `otherwise`, what fails is left out.
    fn choose(
        &mut self,
        test: &Expression,
        then: &Expression,
        otherwise: Option<&Expression>,
        scope: &dyn Scope,
    ) -> Fallible<Value> {
        let outcomes = self.value(test, scope)?;
        match (&outcomes.items[..], otherwise) {
            ([], _) => Ok(outcomes),
            ([one], _) if !outcomes.is_list => {
                let taken = if is_true(one) { Some(then) } else { otherwise };
                taken.map_or(Ok(Value::absent()), |taken| self.value(taken, scope))
            }
            (_, Some(otherwise)) => {
                let mut sides = [self.value(then, scope)?, self.value(otherwise, scope)?];
                give_zeros_a_unit(&mut sides);
                let written = self.joined(sides.to_vec(), scope)?.written;
                let pick = |_: &mut Arithmetic, [test, a, b]: [&Dual; 3]| Ok(if is_true(test) { a } else { b }.clone());
                Ok(Value { written, ..self.zip([&outcomes, &sides[0], &sides[1]], scope, pick)? })
            }
            (tests, None) => {
                let then = self.value(then, scope)?;
                let spread = self.zip([&then, &outcomes], scope, |_, [value, _]| Ok(value.clone()))?;
                let kept = spread.items.iter().zip(tests).filter(|(_, test)| is_true(test));
                Ok(Value { items: kept.map(|(value, _)| value.clone()).collect(), ..spread })
            }
        }
    }
}

/// A bare 0 is zero in any unit.
fn give_zeros_a_unit(values: &mut [Value]) {
    let Some(dimension) = values.iter().find(|value| !value.is_bare()).map(Value::dimension) else { return };
    for value in values.iter_mut().filter(|value| value.is_bare() && !value.items.iter().any(is_true)) {
        value.items = value.items.iter().map(|zero| Dual { dimension: dimension.clone(), ..zero.clone() }).collect();
    }
}
