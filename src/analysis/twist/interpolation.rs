//! Linear interpolation between the rows of a table.

/// The two rows around a value.
#[derive(Debug)]
pub(super) struct RowsAround<'a, T> {
    pub low: &'a T,
    pub high: &'a T,
    /// The weight of `high`, from 0 to 1.
    share: f64,
}

impl<T> Clone for RowsAround<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for RowsAround<'_, T> {}

impl<'a, T> RowsAround<'a, T> {
    /// The rows around a value of their rising `key`. Outside them, both are the nearest row.
    pub(super) fn find(rows: &'a [T], key: impl Fn(&T) -> f64, value: f64) -> Self {
        Self::after(rows.partition_point(|row| key(row) < value), rows, key, value)
    }

    /// The same, where the number of rows below the value is known.
    pub(super) fn after(after: usize, rows: &'a [T], key: impl Fn(&T) -> f64, value: f64) -> Self {
        let low = &rows[after.saturating_sub(1)];
        let high = &rows[after.min(rows.len() - 1)];
        let share =
            if key(high) > key(low) { (value - key(low)) / (key(high) - key(low)) } else { 0.0 };
        Self { low, high, share }
    }

    pub(super) fn interpolate(&self, value: impl Fn(&T) -> f64) -> f64 {
        self.blend(value(self.low), value(self.high))
    }

    /// `None` unless both rows have the value.
    pub(super) fn interpolate_optional(&self, value: impl Fn(&T) -> Option<f64>) -> Option<f64> {
        Some(self.blend(value(self.low)?, value(self.high)?))
    }

    fn blend(&self, low: f64, high: f64) -> f64 {
        low + self.share * (high - low)
    }
}
