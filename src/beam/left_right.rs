//! A value at each end of a segment, or on each side of a point.

/// A value at each end of a segment, or on each side of a point.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct LeftRight<T = f64> {
    pub left: T,
    pub right: T,
}

impl<T> LeftRight<T> {
    #[inline]
    pub(super) fn map<U>(self, convert: impl Fn(T) -> U) -> LeftRight<U> {
        LeftRight { left: convert(self.left), right: convert(self.right) }
    }

    /// The two values as a vector, for assembly.
    #[inline]
    pub(super) fn vector(self) -> [T; 2] {
        [self.left, self.right]
    }
}
