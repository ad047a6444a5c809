//! A value in a cell of its own, beside its label or under it.

use super::{is_date, is_label, key_of, needs_digits};
use crate::input::find::propose::spots::{Kind, Spot, Spots};

/// The cells that hold the label's value: to its right, or else below it.
pub fn value_cells<'a>(rows: &'a Spots, label: &'a Spot) -> Vec<&'a Spot> {
    let key = key_of(label).map(|(key, _)| key);
    // In a row of labels, each has its value below it.
    let row = rows.line(label.line);
    let is_bare = |spot: &Spot| spot.is_words() && !spot.text.contains(|c: char| c.is_ascii_digit());
    let below = rows.at(label.line + 1, label.position);
    let has_digits_below = below.is_some_and(|below| below.text.contains(|c: char| c.is_ascii_digit()));
    let has_digits_twice =
        rows.at(label.line + 2, label.position).is_some_and(|next| next.text.contains(|c: char| c.is_ascii_digit()));
    if row.len() > 1 && row.iter().all(is_bare) && has_digits_below && has_digits_twice {
        // It heads a list.
        return Vec::new();
    }
    if row.iter().all(is_bare)
        && (row.windows(2).any(|pair| pair.iter().all(is_label))
            || (has_digits_below && key.as_deref().is_some_and(needs_digits)))
        && !rows.line(label.line + 1).iter().any(is_label)
    {
        return Vec::from_iter(below);
    }
    let is_translation = |spot: &&Spot| {
        key_of(spot).is_some_and(|(own, share)| share > 0.6 && Some(&own) == key.as_ref())
            && !spot.text.contains(|c: char| c.is_ascii_digit())
    };
    let is_colon = |spot: &&Spot| spot.text.trim_matches([':', '：']).is_empty() && spot.is_text();
    let mut right = rows
        .line(label.line)
        .iter()
        .filter(|spot| spot.position > label.position && !is_colon(spot))
        .skip_while(is_translation)
        .peekable();
    let Some(first) = right.next_if(|first| !is_label(first)) else {
        let is_sure = key_of(label).is_some_and(|(_, share)| share >= 0.5);
        let below = below.filter(|below| is_sure && !is_label(below) && below.roles.is_empty());
        // Over a value with more to its right, the label heads a list.
        let stands_alone = |below: &&Spot| {
            rows.line(below.line)
                .iter()
                .filter(|spot| spot.position > below.position)
                .take(1)
                .all(|next| rows.at(label.line, next.position).is_some_and(is_label))
        };
        return Vec::from_iter(below.filter(stands_alone));
    };
    // Past a gap, a word with a value of its own is the next label.
    let has_own_value =
        right.peek().is_some_and(|next| !is_label(next) && next.as_unit().is_none() && !next.text.starts_with('±'));
    let is_known_column = || {
        rows.lines(label.line.saturating_sub(4)..label.line + 5).any(|line| {
            line != label.line
                && rows.own(line).any(|spot| {
                    spot.position < first.position
                        && spot.position > label.position
                        && !is_label(spot)
                        && !is_colon(&spot)
                })
        })
    };
    if first.is_words() && first.position > label.end && has_own_value && is_known_column() {
        return Vec::new();
    }
    if key.as_deref().is_some_and(is_date) && first.value().is_some() && first.text.len() == 4 {
        // 2026 | 年 | 4 | 月 | 14 | 日
        return [first].into_iter().chain(right.take(4).filter(|cell| cell.value().is_some())).collect();
    }
    let goes_on = |spot: &&Spot| {
        first.value().is_some()
            && (spot.as_unit().is_some() || spot.value().is_some() || ["±", "+/-"].contains(&spot.text.as_str()))
    };
    [first]
        .into_iter()
        .chain(right.take_while(goes_on).take(4))
        .filter(|cell| !matches!(cell.kind, Kind::Dash | Kind::Fault))
        .collect()
}
