//! The two signs of bending, and a value for each face that they stretch.

use std::ops::{Index, IndexMut};

use serde::Serialize;

use crate::basics::Bounds;

/// The sign of bending.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Bending {
    /// Tension at the bottom.
    Sagging,
    /// Tension at the top.
    Hogging,
}

impl Bending {
    pub(crate) const BOTH: [Self; 2] = [Self::Sagging, Self::Hogging];

    pub(crate) fn sign(self) -> f64 {
        match self {
            Self::Sagging => 1.0,
            Self::Hogging => -1.0,
        }
    }

    /// The bending that a moment causes. No moment counts as sagging.
    pub(crate) fn of(moment: f64) -> Self {
        if moment < 0.0 { Self::Hogging } else { Self::Sagging }
    }

    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Sagging => Self::Hogging,
            Self::Hogging => Self::Sagging,
        }
    }
}

/// A value for each face of a section, indexed by the [`Bending`] that stretches that face.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct ByFace<T> {
    /// In sagging.
    pub bottom: T,
    /// In hogging.
    pub top: T,
}

impl<T> ByFace<T> {
    pub(crate) fn from_fn(mut value: impl FnMut(Bending) -> T) -> Self {
        Self { bottom: value(Bending::Sagging), top: value(Bending::Hogging) }
    }

    pub(crate) fn map<U>(self, mut convert: impl FnMut(T) -> U) -> ByFace<U> {
        ByFace { bottom: convert(self.bottom), top: convert(self.top) }
    }

    /// The bottom face's value and then the top's.
    pub(crate) fn values(&self) -> impl Iterator<Item = &T> {
        [&self.bottom, &self.top].into_iter()
    }
}

impl ByFace<f64> {
    /// Signed moments or curvatures as the ends of a range: hogging is negative.
    #[inline]
    pub(crate) fn bounds(self) -> Bounds {
        Bounds { least: self.top, greatest: self.bottom }
    }
}

impl<T> Index<Bending> for ByFace<T> {
    type Output = T;

    #[inline]
    fn index(&self, bending: Bending) -> &T {
        match bending {
            Bending::Sagging => &self.bottom,
            Bending::Hogging => &self.top,
        }
    }
}

impl<T> IndexMut<Bending> for ByFace<T> {
    fn index_mut(&mut self, bending: Bending) -> &mut T {
        match bending {
            Bending::Sagging => &mut self.bottom,
            Bending::Hogging => &mut self.top,
        }
    }
}
