//! A polynomial of the third degree in the distance from an origin.

use crate::basics::Extent;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Cubic {
    /// From the constant up.
    pub coefficients: [f64; 4],
}

impl Cubic {
    #[inline]
    pub(super) const fn new(coefficients: [f64; 4]) -> Self {
        Self { coefficients }
    }

    /// A straight line with a `value` at the origin.
    pub(super) const fn straight(value: f64, slope: f64) -> Self {
        Self::new([value, slope, 0.0, 0.0])
    }

    #[inline]
    pub(super) fn at_origin(self) -> f64 {
        self.coefficients[0]
    }

    #[inline]
    pub(super) fn slope_at_origin(self) -> f64 {
        self.coefficients[1]
    }

    #[inline]
    pub(super) fn at(self, x: f64) -> f64 {
        let [a, b, c, d] = self.coefficients;
        a + x * (b + x * (c + x * d))
    }

    #[inline]
    pub(super) fn slope_at(self, x: f64) -> f64 {
        let [_, b, c, d] = self.coefficients;
        b + x * (2.0 * c + 3.0 * x * d)
    }

    /// The same curve with its origin moved to `x`.
    #[inline]
    pub(super) fn moved_to(self, x: f64) -> Self {
        let [_, _, c, d] = self.coefficients;
        Self::new([self.at(x), self.slope_at(x), c + 3.0 * x * d, d])
    }

    /// This cubic plus `factor` times another.
    #[inline]
    pub(super) fn plus(self, factor: f64, other: Self) -> Self {
        let sum = |power: usize| self.coefficients[power] + factor * other.coefficients[power];
        Self::new(std::array::from_fn(sum))
    }

    /// Bézier's control points from 0 to `length`. The curve stays between them, and turns only if
    /// they do.
    #[inline]
    pub(super) fn control_points(self, length: f64) -> [f64; 4] {
        let [a, b, c, _] = self.coefficients;
        let third = length * (1.0 / 3.0);
        [a, a + third * b, a + third * (2.0 * b + c * length), self.at(length)]
    }

    /// The integral from 0 to `x`.
    pub(super) fn integral(self, x: f64) -> f64 {
        let [a, b, c, d] = self.coefficients;
        x * (a + x * (b / 2.0 + x * (c / 3.0 + x * d / 4.0)))
    }

    /// Where the slope is zero between 0 and `length`, in order.
    #[inline]
    pub(super) fn turning_points(self, length: f64) -> impl Iterator<Item = f64> {
        let [_, b, c, d] = self.coefficients;
        // This form keeps its digits as d vanishes. A root that does not exist is NaN or infinite.
        let q = -(c + (c * c - 3.0 * b * d).sqrt().copysign(c));
        let first = b / q;
        let second = q / (3.0 * d);
        let roots = if second < first { [second, first] } else { [first, second] };
        roots.into_iter().filter(move |&x| 0.0 < x && x < length)
    }

    /// The zero within a `bracket` in which the curve does not turn, if its sign changes there.
    pub(super) fn zero_within(self, mut bracket: Extent) -> Option<f64> {
        let first = self.at(bracket.from);
        let last = self.at(bracket.to);
        if first * last >= 0.0 || first.abs().min(last.abs()) < 1e-10 * (first - last).abs() {
            return None;
        }
        let tolerance = 1e-7 * bracket.length();
        while bracket.length() > tolerance {
            let middle = bracket.middle();
            if middle <= bracket.from || middle >= bracket.to {
                break;
            }
            if self.at(middle) * first > 0.0 {
                bracket.from = middle;
            } else {
                bracket.to = middle;
            }
        }
        Some(bracket.middle())
    }
}
