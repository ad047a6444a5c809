//! Exact numbers, units, and the standards' rounding modes and rules.

/// An enum whose variants users write by name.
macro_rules! named {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $text:literal $(| $alias:literal)*,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
        pub enum $name {
            $($(#[$doc])* #[serde(rename = $text)] $variant,)+
        }

        impl $crate::number::Named for $name {
            const NAMES: &'static [&'static str] = &[$($text, $($alias,)*)+];
            const ALL: &'static [Self] = &[$(Self::$variant,)+];

            fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }

            fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($text $(| $alias)* => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    };
}
pub(crate) use named;

mod angle;
mod decimal;
mod dimension;
pub mod from_text;
mod limits;
#[cfg(test)]
pub mod properties;
mod quantity;
mod real;
mod relation;
mod round;
mod rule;
mod terms;
mod unit;
mod unit_product;
mod unit_table;
mod unit_text;

pub use angle::sexagesimal;
pub use dashu_ratio::RBig as Rational;
pub use decimal::Decimal;
pub use dimension::Dimension;
pub use limits::{Bound, Bounded, Limits};
pub use quantity::{LEAST_THERMODYNAMIC, Mark, Quantity};
pub use real::{Real, abs, approximate, pi, power_of_ten, sqrt, sum};
pub use relation::Relation;
pub use round::{Interval, Mode, Rounded, in_full, significant, significant_by};
pub use rule::{Digits, Pair, Rule};
pub use terms::{Basis, Terms};
pub use unit::{Temperature, Unit};

use crate::diagnostic::{Diagnostic, Fallible, quoted};

/// A choice among fixed names.
pub trait Named: Copy + 'static {
    /// Every name, aliases included.
    const NAMES: &'static [&'static str];
    const ALL: &'static [Self];
    fn name(self) -> &'static str;
    fn from_name(name: &str) -> Option<Self>;

    fn parse(text: &str) -> Fallible<Self> {
        Self::from_name(text).ok_or_else(|| unknown_choice(text, Self::NAMES))
    }
}

pub fn unknown_choice(text: &str, names: &[&str]) -> Diagnostic {
    Diagnostic::error(format!("{} is not one of the choices", quoted(text))).suggest(text, names.iter().copied())
}
