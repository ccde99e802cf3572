//! Whether a diagram runs straight through a point.

/// Values that miss a line by less than this share of their size are on it.
const STRAIGHT: f64 = 1e-11;

/// Whether the middle of three points (x, value) lies on the line through the other two.
#[inline]
pub(crate) fn is_straight(points: [[f64; 2]; 3]) -> bool {
    let [[left_x, left], [middle_x, middle], [right_x, right]] = points;
    let length = right_x - left_x;
    let offset = (middle - left) * length - (right - left) * (middle_x - left_x);
    offset.abs() <= STRAIGHT * (left.abs() + right.abs()) * length
}
