//! A plot's axes: where values go, and where the ticks are. Floats are fine here: nothing drawn is a result.

use serde::Serialize;

use super::typography;
use crate::number::{Decimal, Unit};
use unicode_width::UnicodeWidthStr;

/// Values that span this ratio or more get a logarithmic or an evenly spaced axis.
const DECADES: f64 = 100.0;
const MAX_TICKS: usize = 8;
/// About how much of a horizontal axis one character of a label takes, in percent.
const CHARACTER: f64 = 1.1;

#[derive(Serialize)]
pub struct Tick {
    /// From 0 to 100.
    pub at: f64,
    pub label: String,
}

#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Linear,
    Logarithmic,
    /// One step for each point, whatever its value.
    Even,
}

pub struct Axis {
    low: f64,
    high: f64,
    spacing: Spacing,
    pub ticks: Vec<Tick>,
}

impl Axis {
    fn new(low: f64, high: f64, spacing: Spacing, ticks: impl Iterator<Item = (f64, String)>) -> Self {
        let mut axis = Self { low, high, spacing, ticks: Vec::new() };
        axis.ticks = ticks.map(|(value, label)| Tick { at: axis.place(value), label }).collect();
        axis.ticks.dedup_by(|a, b| a.label == b.label);
        axis
    }

    /// Keeps every second or third tick, or fewer, until no labels touch.
    fn thinned(mut self) -> Self {
        let room = |tick: &Tick| (tick.label.width() + 2) as f64 * CHARACTER / 2.0;
        let is_clear = |step: &usize| {
            let kept: Vec<&Tick> = self.ticks.iter().step_by(*step).collect();
            kept.windows(2).all(|pair| pair[1].at - pair[0].at >= room(pair[0]) + room(pair[1]))
        };
        let step = (1..).find(is_clear).unwrap_or(1);
        self.ticks = self.ticks.into_iter().step_by(step).collect();
        self
    }

    pub fn is_logarithmic(&self) -> bool {
        self.spacing == Spacing::Logarithmic
    }

    /// The value at a place; `None` where places say nothing of values.
    pub fn value_at(&self, place: f64) -> Option<f64> {
        let value = self.low + (self.high - self.low) * place / 100.0;
        match self.spacing {
            Spacing::Linear => Some(value),
            Spacing::Logarithmic => Some(10f64.powf(value)),
            Spacing::Even => None,
        }
    }

    /// From 0 to 100, to two decimals.
    pub fn place(&self, value: f64) -> f64 {
        let value = if self.spacing == Spacing::Logarithmic { value.log10() } else { value };
        (((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0) * 10_000.0).round() / 100.0
    }

    /// Ticks at 1, 2 or 5 times a power of ten.
    pub fn linear(low: f64, high: f64, most: usize, mark: &str) -> Self {
        let margin = if high > low { (high - low) * 0.05 } else { low.abs().max(1.0) * 0.05 };
        let (low, high) = (low - margin, high + margin);
        let power = ((high - low) / most as f64).log10().floor() as i32;
        let steps = [(1, power), (2, power), (5, power)].into_iter();
        let size = |(factor, power): (i64, i32)| factor as f64 * 10f64.powi(power);
        let (factor, power) =
            steps.into_iter().find(|step| (high - low) / size(*step) <= most as f64).unwrap_or((1, power + 1));
        let step = size((factor, power));
        let ticks = ((low / step).ceil() as i64..=(high / step).floor() as i64).take(most + 1).map(|index| {
            let number = if index == 0 {
                Decimal::new(0, 0)
            } else {
                Decimal::new(i128::from(index) * i128::from(factor), power)
            };
            (index as f64 * step, label(&number, mark))
        });
        Self::new(low, high, Spacing::Linear, ticks)
    }

    /// For the reference values, with the place of each. `label_of` writes the one at an index.
    /// The ticks of a logarithmic axis name the `unit`, each with its own prefix.
    pub fn horizontal(
        values: &[f64],
        unit: Option<&Unit>,
        mark: &str,
        label_of: impl Fn(usize) -> String,
    ) -> (Self, Vec<f64>) {
        let mut sorted = values.to_vec();
        sorted.sort_by(f64::total_cmp);
        let (low, high) = (sorted[0], sorted[sorted.len() - 1]);
        let least = values.iter().map(|value| value.abs()).filter(|size| *size > 0.0).fold(f64::INFINITY, f64::min);
        let crowded =
            values.iter().filter(|value| value.abs() < low.abs().max(high.abs()) / 20.0 && **value != 0.0).count();
        let spans_decades = low.abs().max(high.abs()) / least >= DECADES && crowded * 4 >= values.len();
        let repeats = sorted.windows(2).any(|pair| pair[1] - pair[0] <= pair[1].abs() * 1e-12);
        let axis = if repeats || (spans_decades && low <= 0.0) {
            // Points would cover each other: they are spaced evenly, in the order of the table.
            let mut seen = std::collections::HashSet::new();
            let ticks = (0..values.len())
                .step_by(values.len().div_ceil(2 * MAX_TICKS))
                .map(|index| (index as f64, label_of(index)))
                .filter(|(_, label)| seen.insert(label.clone()));
            let axis = Self::new(-0.5, values.len() as f64 - 0.5, Spacing::Even, ticks).thinned();
            let places = (0..values.len()).map(|index| axis.place(index as f64)).collect();
            return (axis, places);
        } else if spans_decades {
            let margin = (high / low).log10() * 0.05;
            let (low, high) = (low.log10() - margin, high.log10() + margin);
            let powers =
                (low.ceil() as i32..=high.floor() as i32).step_by(((high - low) / MAX_TICKS as f64).ceil() as usize);
            Self::new(
                low,
                high,
                Spacing::Logarithmic,
                powers.map(|power| (10f64.powi(power), decade(power, unit, mark))),
            )
        } else {
            Self::linear(low, high, MAX_TICKS, mark)
        };
        let places = values.iter().map(|value| axis.place(*value)).collect();
        (axis.thinned(), places)
    }
}

/// `100 Ω`, `1 kΩ`
fn decade(power: i32, unit: Option<&Unit>, mark: &str) -> String {
    let prefixed =
        unit.and_then(|unit| unit.with_larger_prefix(power - 2).filter(|(_, shift)| (0..3).contains(&(power - shift))));
    let (unit, power) = prefixed.map_or((unit.cloned(), power), |(unit, shift)| (Some(unit), power - shift));
    let number = if power.abs() > 4 { typography::power_of_ten(power) } else { label(&Decimal::new(1, power), mark) };
    number + &unit.filter(|unit| unit.text() != "1").map(|unit| typography::spaced(unit.text())).unwrap_or_default()
}

fn label(number: &Decimal, mark: &str) -> String {
    typography::typed(&if number.magnitude() < 7 { number.padded(0) } else { number.clone() }, None, mark).text()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(values: &[f64], unit: &str, label: &dyn Fn(usize) -> String) -> Vec<String> {
        let (axis, _) = Axis::horizontal(values, Some(&Unit::new(unit)), ".", label);
        axis.ticks.iter().map(|tick| tick.label.replace('\u{a0}', " ")).collect()
    }

    #[test]
    fn decades_take_their_own_prefix() {
        let values = [0.0001, 0.001, 0.01, 0.1, 1.0];
        assert_eq!(labels(&values, "MΩ", &|_| String::new()), ["100 Ω", "1 kΩ", "10 kΩ", "100 kΩ", "1 MΩ"]);
    }

    #[test]
    fn labels_neither_repeat_nor_touch() {
        assert_eq!(
            labels(&[1.0, 1.0, 2.0, 2.0, 1.0], "V", &|index| ["1", "1", "2", "2", "1"][index].into()),
            ["1", "2"]
        );
        // Labels of 20 characters take a quarter of the axis each.
        assert_eq!(labels(&[1.0; 16], "V", &|index| format!("{index:020}")).len(), 4);
    }
}
