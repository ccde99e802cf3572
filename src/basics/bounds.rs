//! The least and the greatest of something.

/// The least and the greatest of something, by its signed value.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Bounds<T = f64> {
    pub least: T,
    pub greatest: T,
}

impl<T> Bounds<T> {
    pub(crate) const fn new(least: T, greatest: T) -> Self {
        Self { least, greatest }
    }

    pub(crate) fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Bounds<U> {
        Bounds { least: convert(self.least), greatest: convert(self.greatest) }
    }
}

impl Bounds {
    /// The bounds of no values, which any value replaces.
    pub(crate) const EMPTY: Self = Self::new(f64::MAX, f64::MIN);

    /// The bounds of some values.
    pub(crate) fn of(values: impl IntoIterator<Item = f64>) -> Self {
        values.into_iter().fold(Self::EMPTY, Self::including)
    }

    /// The bounds widened to hold a value.
    pub(crate) fn including(self, value: f64) -> Self {
        Self { least: self.least.min(value), greatest: self.greatest.max(value) }
    }

    pub(crate) fn contains(self, value: f64) -> bool {
        (self.least..=self.greatest).contains(&value)
    }
}
