//! A value at each end of a segment, or on each side of a point.

use std::ops::Index;

use crate::basics::Side;

/// A value at each end of a segment, or on each side of a point.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct LeftRight<T = f64> {
    pub left: T,
    pub right: T,
}

impl<T> LeftRight<T> {
    pub(crate) fn from_fn(mut value: impl FnMut(Side) -> T) -> Self {
        Self { left: value(Side::Left), right: value(Side::Right) }
    }

    #[inline]
    pub(crate) fn map<U>(self, convert: impl Fn(T) -> U) -> LeftRight<U> {
        LeftRight { left: convert(self.left), right: convert(self.right) }
    }

    /// The two values as a vector, for assembly.
    #[inline]
    pub(super) fn vector(self) -> [T; 2] {
        [self.left, self.right]
    }
}

impl<T> Index<Side> for LeftRight<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        match side {
            Side::Left => &self.left,
            Side::Right => &self.right,
        }
    }
}
