//! The lines of a plot's limits. Each point's limit holds halfway to its neighbours, so that a tolerance shows its V at
//! zero and its step between ranges.

use super::axis::Axis;
use super::plot_data::Course;

/// A curve is drawn in pieces of at most so many percent of the axis.
const PIECE: f64 = 1.5;
/// The lines reach so far past the outer points.
const OVERHANG: f64 = 2.0;

/// One point's limit.
#[derive(Clone, Copy)]
pub struct Post {
    pub place: f64,
    /// In the unit of the axis.
    pub x: f64,
    pub limit: f64,
    /// What a guard band adds to the limit.
    pub shift: f64,
    pub course: Course,
}

impl Post {
    fn limit_at(&self, x: Option<f64>) -> f64 {
        let (Course::Known { share, per_value }, Some(x)) = (self.course, x) else { return self.limit };
        let ratio = (x / self.x).abs();
        let limit = self.limit * (1.0 - share + share * ratio) / if per_value { ratio } else { 1.0 };
        if limit.is_finite() { limit } else { self.limit }
    }
}

/// `posts` are in the order of their places, and never empty. The line has places and heights.
pub fn line(posts: &[Post], x_axis: &Axis) -> Vec<[f64; 2]> {
    let mut line = Vec::new();
    for (index, post) in posts.iter().enumerate() {
        let (before, after) = (index.checked_sub(1).map(|index| &posts[index]), posts.get(index + 1));
        let left = before.map_or((post.place - OVERHANG).max(0.0), |other| (other.place + post.place) / 2.0);
        let right = after.map_or((post.place + OVERHANG).min(100.0), |other| (other.place + post.place) / 2.0);
        let mut places = vec![post.place];
        if let Course::Known { share, per_value } = post.course {
            let is_curved = (per_value && share < 1.0) || (x_axis.is_logarithmic() && share > 0.0 && !per_value);
            let pieces = if is_curved { ((right - left) / PIECE).ceil().max(1.0) } else { 1.0 };
            places.extend((0..=pieces as usize).map(|piece| left + (right - left) * piece as f64 / pieces));
            places.extend(Some(x_axis.place(0.0)).filter(|zero| (left..right).contains(zero)));
        }
        places.sort_by(f64::total_cmp);
        for place in places {
            // At zero, a point says nothing of how fast its limit grows. Its neighbour does.
            let neighbour = if place < post.place { before } else { after };
            let guide = neighbour.filter(|other| post.x == 0.0 && other.x != 0.0 && other.meets(post)).unwrap_or(post);
            let towards = neighbour.filter(|other| other.place != post.place);
            let shift = towards.map_or(post.shift, |other| {
                post.shift + (other.shift - post.shift) * (place - post.place) / (other.place - post.place)
            });
            line.push([place, guide.limit_at(x_axis.value_at(place)) + shift]);
        }
    }
    line
}

impl Post {
    /// Whether this limit, carried on to the other's point, is the other's.
    fn meets(&self, other: &Self) -> bool {
        (self.limit_at(Some(other.x)) - other.limit).abs() <= 0.05 * self.limit.abs()
    }
}

/// Without the corners that are none. Each costs the typesetter time.
pub fn simplified(line: impl Iterator<Item = [f64; 2]>) -> Vec<[f64; 2]> {
    const UNSEEN: f64 = 0.15;
    let mut kept: Vec<[f64; 2]> = Vec::new();
    for [x, y] in line {
        if let [.., [ax, ay], [bx, by]] = kept[..]
            && ((bx - ax) * (y - ay) - (by - ay) * (x - ax)).abs() <= UNSEEN * (x - ax).hypot(y - ay)
        {
            kept.pop();
        }
        kept.push([(x * 100.0).round() / 100.0, y]);
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The corners of the upper limit through points with these values, limits and shares.
    fn corners(points: &[(f64, f64, f64)]) -> Vec<[f64; 2]> {
        let axis = Axis::linear(-10.0, 10.0, 8, ".");
        let post = |(x, limit, share): &(f64, f64, f64)| Post {
            place: axis.place(*x),
            x: *x,
            limit: *limit,
            shift: 0.0,
            course: Course::Known { share: *share, per_value: false },
        };
        let line = simplified(line(&points.iter().map(post).collect::<Vec<_>>(), &axis).into_iter());
        line[1..line.len() - 1]
            .iter()
            .map(|[place, limit]| [axis.value_at(*place).unwrap().round(), limit.round()])
            .collect()
    }

    #[test]
    fn a_share_of_the_value_makes_a_v_and_another_range_a_step() {
        // 10 + 4 |x|
        assert_eq!(corners(&[(-10.0, 50.0, 0.8), (5.0, 30.0, 2.0 / 3.0)]), [[0.0, 10.0]]);
        assert_eq!(corners(&[(-10.0, 50.0, 0.8), (0.0, 10.0, 0.0), (10.0, 50.0, 0.8)]), [[0.0, 10.0]]);
        assert_eq!(corners(&[(2.0, 10.0, 0.0), (8.0, 40.0, 0.0)]), [[5.0, 10.0], [5.0, 40.0]]);
    }
}
