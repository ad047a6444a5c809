//! A plot's axes: where values go, and where the ticks are. Floats are fine here: nothing drawn is a result.

use serde::Serialize;

use super::typography;
use crate::number::Decimal;

/// Values that span this ratio or more get a logarithmic or an evenly spaced axis.
const DECADES: f64 = 100.0;
const MAX_TICKS: usize = 8;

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
        axis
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

    /// For the reference values, with the place of each. `label` writes the one at an index.
    pub fn horizontal(values: &[f64], mark: &str, label_of: impl Fn(usize) -> String) -> (Self, Vec<f64>) {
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
            let ticks = (0..values.len())
                .step_by(values.len().div_ceil(MAX_TICKS))
                .map(|index| (index as f64, label_of(index)));
            let axis = Self::new(-0.5, values.len() as f64 - 0.5, Spacing::Linear, ticks);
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
                powers.map(|power| {
                    (
                        10f64.powi(power),
                        if power.abs() > 4 {
                            typography::power_of_ten(power)
                        } else {
                            label(&Decimal::new(1, power), mark)
                        },
                    )
                }),
            )
        } else {
            Self::linear(low, high, MAX_TICKS, mark)
        };
        let places = values.iter().map(|value| axis.place(*value)).collect();
        (axis, places)
    }
}

fn label(number: &Decimal, mark: &str) -> String {
    typography::typed(&if number.magnitude() < 7 { number.padded(0) } else { number.clone() }, None, mark).text()
}
