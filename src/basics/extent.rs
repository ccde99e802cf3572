//! A length of an axis.

/// A length of an axis, such as the part of a beam that a load covers, in m.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Extent {
    pub from: f64,
    pub to: f64,
}

impl Extent {
    /// The whole axis.
    pub(crate) const EVERYWHERE: Self = Self::new(f64::MIN, f64::MAX);

    pub(crate) const fn new(from: f64, to: f64) -> Self {
        Self { from, to }
    }

    pub(crate) fn length(self) -> f64 {
        self.to - self.from
    }

    pub(crate) fn middle(self) -> f64 {
        (self.from + self.to) / 2.0
    }

    pub(crate) fn ends(self) -> [f64; 2] {
        [self.from, self.to]
    }

    /// Whether x lies within the extent or on one of its ends.
    pub(crate) fn contains(self, x: f64) -> bool {
        (self.from..=self.to).contains(&x)
    }

    /// The least extent that holds two others.
    pub(crate) fn joined(self, other: Self) -> Self {
        Self { from: self.from.min(other.from), to: self.to.max(other.to) }
    }

    /// The part that two extents share. Its length is negative if they lie apart.
    pub(crate) fn overlap(self, other: Self) -> Self {
        Self { from: self.from.max(other.from), to: self.to.min(other.to) }
    }
}
