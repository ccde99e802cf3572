//! Where a value came from.

use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Place {
    /// Byte offsets into the model file.
    Text { start: usize, end: usize },
    /// One of the values of a model that was built in code, by the order in which they came.
    Item(usize),
    /// A parameter that was set in code, by its index among the model's parameters.
    Parameter(usize),
    /// A column of the schedule's present row.
    Column(usize),
}

impl From<Range<usize>> for Place {
    fn from(span: Range<usize>) -> Self {
        Self::Text { start: span.start, end: span.end }
    }
}
