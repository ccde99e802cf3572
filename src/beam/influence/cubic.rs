//! A polynomial of the third degree.

/// The coefficients, from the constant up.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Cubic(pub [f64; 4]);

impl Cubic {
    #[inline]
    pub(super) fn at(self, s: f64) -> f64 {
        let [a, b, c, d] = self.0;
        a + s * (b + s * (c + s * d))
    }

    /// The same curve with its origin moved to `s`.
    #[inline]
    pub(super) fn moved_to(self, s: f64) -> Self {
        let [_, b, c, d] = self.0;
        Self([self.at(s), b + s * (2.0 * c + 3.0 * s * d), c + 3.0 * s * d, d])
    }

    #[inline]
    pub(super) fn plus(self, factor: f64, other: Self) -> Self {
        Self(std::array::from_fn(|power| self.0[power] + factor * other.0[power]))
    }

    /// Bézier's, from 0 to `length`. The curve stays between them, and turns only if they do.
    #[inline]
    pub(super) fn control_points(self, length: f64) -> [f64; 4] {
        let ([a, b, c, _], third) = (self.0, length * (1.0 / 3.0));
        [a, a + third * b, a + third * (2.0 * b + c * length), self.at(length)]
    }

    /// From 0 to `s`.
    pub(super) fn integral(self, s: f64) -> f64 {
        let [a, b, c, d] = self.0;
        s * (a + s * (b / 2.0 + s * (c / 3.0 + s * d / 4.0)))
    }

    /// Where the slope is zero between 0 and `length`, in order.
    #[inline]
    pub(super) fn turning_points(self, length: f64) -> impl Iterator<Item = f64> {
        let [_, b, c, d] = self.0;
        // This form keeps its digits as d vanishes. A root that does not exist is NaN or infinite.
        let q = -(c + (c * c - 3.0 * b * d).sqrt().copysign(c));
        let (first, second) = (b / q, q / (3.0 * d));
        let roots = if second < first { [second, first] } else { [first, second] };
        roots.into_iter().filter(move |&s| 0.0 < s && s < length)
    }

    /// The zero between two points, if the signs there differ and the curve does not turn.
    pub(super) fn zero_between(self, [mut from, mut to]: [f64; 2]) -> Option<f64> {
        let ([first, last], scale) = ([from, to].map(|s| self.at(s)), to - from);
        if first * last >= 0.0 || first.abs().min(last.abs()) < 1e-10 * (first - last).abs() {
            return None;
        }
        while to - from > 1e-7 * scale {
            let middle = (from + to) / 2.0;
            if middle <= from || middle >= to {
                break;
            }
            *(if self.at(middle) * first > 0.0 { &mut from } else { &mut to }) = middle;
        }
        Some((from + to) / 2.0)
    }
}
