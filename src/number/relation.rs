//! `<`, `<=`, `>` and `>=`: in a criterion, and before a reading that is only a bound.

use std::cmp::Ordering;

named! {
    Relation {
        AtMost = "<=" | "≤",
        Below = "<",
        AtLeast = ">=" | "≥",
        Above = ">",
    }
}

impl Relation {
    /// The relation that `text` starts with, and the rest.
    pub fn parse_prefix(text: &str) -> Option<(Self, &str)> {
        use super::Named;
        Self::NAMES.iter().find_map(|sign| Some((Self::from_name(sign)?, text.trim_start().strip_prefix(sign)?)))
    }

    pub fn sign(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::Below => "<",
            Self::AtLeast => "≥",
            Self::Above => ">",
        }
    }

    /// The same relation with its sides exchanged.
    pub fn mirrored(self) -> Self {
        match self {
            Self::AtMost => Self::AtLeast,
            Self::Below => Self::Above,
            Self::AtLeast => Self::AtMost,
            Self::Above => Self::Below,
        }
    }

    pub fn is_inclusive(self) -> bool {
        matches!(self, Self::AtMost | Self::AtLeast)
    }

    pub fn direction(self) -> Ordering {
        if matches!(self, Self::AtLeast | Self::Above) { Ordering::Greater } else { Ordering::Less }
    }

    /// `order` is that of the left side to the right.
    pub fn holds(self, order: Ordering) -> bool {
        order == self.direction() || (order.is_eq() && self.is_inclusive())
    }

    /// Whether `test` holds for a value that is known only by this bound, if that decides it.
    /// `order` is that of the bound to the test's limit.
    pub fn decides(self, test: Self, order: Ordering) -> Option<bool> {
        let far_out = test.holds(self.direction());
        let nearest = if order.is_eq() && !self.is_inclusive() { far_out } else { test.holds(order) };
        (nearest == far_out).then_some(far_out)
    }
}

#[cfg(test)]
mod tests {
    use super::Relation::*;

    #[test]
    fn a_bound_decides_only_where_every_value_beyond_it_agrees() {
        for (bound, at, test, limit, expected) in [
            (Above, 2, AtLeast, 1, Some(true)),
            (Above, 2, Above, 2, Some(true)),
            (AtLeast, 2, Above, 2, None),
            (Above, 2, AtLeast, 3, None),
            (Above, 2, AtMost, 2, Some(false)),
            (AtLeast, 2, AtMost, 2, None),
            (Above, 2, AtMost, 3, None),
            (Below, 2, AtMost, 2, Some(true)),
            (Below, 2, AtLeast, 1, None),
        ] {
            assert_eq!(bound.decides(test, i32::cmp(&at, &limit)), expected, "{bound:?} {at}, {test:?} {limit}");
        }
    }
}
