//! Checks that polygons given by the user bound a piece of concrete.

use super::ring::{Point, bounds, crossings, distance_to_edge, edges, signed_area};

/// The outline is not that of a piece of concrete. Rings count from 0, the outline; holes follow.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeError {
    /// A ring has fewer than three distinct corners, no area, or a coordinate that is not finite.
    #[error("{} encloses no area", ring_name(*.0))]
    NoArea(usize),
    /// Two edges, of one ring or of two, cross or touch.
    #[error(
        "{} crosses or touches {} near [{:.0}, {:.0}] mm",
        ring_name(*.ring),
        if .ring == .other { "itself".into() } else { ring_name(*.other) },
        .near[0] * 1e3,
        .near[1] * 1e3
    )]
    Crossing {
        /// The later of the two rings.
        ring: usize,
        /// The earlier one.
        other: usize,
        /// A point close to the fault, in m.
        near: [f64; 2],
    },
    /// A hole lies outside the outline or inside another hole.
    #[error("{} does not lie in the concrete", ring_name(*.0))]
    HoleOutside(usize),
}

fn ring_name(index: usize) -> String {
    if index == 0 { "the outline".into() } else { format!("hole {index}") }
}

/// The rings, outline first, without repeated corners and running anticlockwise.
pub(super) fn checked_rings<'a>(
    rings: impl Iterator<Item = &'a [Point]>,
) -> Result<Vec<Vec<Point>>, ShapeError> {
    let mut checked: Vec<Vec<Point>> = Vec::new();
    for (index, corners) in rings.enumerate() {
        let [low, high] = bounds(corners);
        let size = (high[0] - low[0]).max(high[1] - low[1]);
        let tolerance = 1e-9 * size;
        let mut ring = without_repeats(corners, tolerance);
        if ring.len() < 3 || !corners.iter().flatten().all(|value| value.is_finite()) {
            return Err(ShapeError::NoArea(index));
        }
        let crossing = |other, near| ShapeError::Crossing { ring: index, other, near };
        if let Some(near) = self_contact(&ring, tolerance) {
            return Err(crossing(index, near));
        }
        let area = signed_area(&ring);
        if area.abs() <= tolerance * size {
            return Err(ShapeError::NoArea(index));
        }
        if area < 0.0 {
            ring.reverse();
        }
        for (other, earlier) in checked.iter().enumerate() {
            let touch = |edge| edges(earlier).find_map(|second| contact(edge, second, tolerance));
            if let Some(near) = edges(&ring).find_map(touch) {
                return Err(crossing(other, near));
            }
            if encloses(earlier, ring[0]) != (other == 0) {
                return Err(ShapeError::HoleOutside(index));
            }
            if encloses(&ring, earlier[0]) {
                return Err(ShapeError::HoleOutside(other));
            }
        }
        checked.push(ring);
    }
    Ok(checked)
}

fn without_repeats(corners: &[Point], tolerance: f64) -> Vec<Point> {
    let apart = |[a, b]: &[Point; 2]| (a[0] - b[0]).hypot(a[1] - b[1]) > tolerance;
    edges(corners).filter(apart).map(|[from, _]| from).collect()
}

/// Twice the signed area of a triangle.
fn turn(a: Point, b: Point, c: Point) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn encloses(ring: &[Point], point: Point) -> bool {
    crossings(ring, point[1]).filter(|&y| y < point[0]).count() % 2 == 1
}

/// Where two edges that are not neighbours meet.
fn self_contact(ring: &[Point], tolerance: f64) -> Option<Point> {
    let edges: Vec<_> = edges(ring).collect();
    edges.iter().enumerate().find_map(|(index, &edge)| {
        let end = if index == 0 { edges.len() - 1 } else { edges.len() };
        edges[..end].iter().skip(index + 2).find_map(|&other| contact(edge, other, tolerance))
    })
}

/// Where two edges cross or touch.
pub(crate) fn contact([a, b]: [Point; 2], [c, d]: [Point; 2], tolerance: f64) -> Option<Point> {
    let apart = |axis: usize| {
        a[axis].max(b[axis]) + tolerance < c[axis].min(d[axis])
            || c[axis].max(d[axis]) + tolerance < a[axis].min(b[axis])
    };
    if apart(0) || apart(1) {
        return None;
    }
    let side_a = turn(c, d, a);
    let side_b = turn(c, d, b);
    if side_a * side_b < 0.0 && turn(a, b, c) * turn(a, b, d) < 0.0 {
        let share = side_a / (side_a - side_b);
        return Some([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]);
    }
    [(a, [c, d]), (b, [c, d]), (c, [a, b]), (d, [a, b])]
        .into_iter()
        .find(|&(point, edge)| distance_to_edge(point, edge) <= tolerance)
        .map(|(point, _)| point)
}
