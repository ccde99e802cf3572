//! The cracks of the shear spans.

use serde_json::Value;

use crate::analysis::inclined::ShearSpan;
use crate::report::parts::inclined;

/// Its part of the summary.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct ShearSpanSummary(Value);

impl ShearSpanSummary {
    pub(crate) fn new(span: &ShearSpan) -> Self {
        Self(shear_span(span))
    }
}

/// A row of its table.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct NormalCrackRow;

impl NormalCrackRow {
    pub(crate) fn all(_: &[ShearSpan]) -> Vec<Self> {
        Vec::new()
    }
}

fn shear_span(span: &ShearSpan) -> Value {
    let values =
        inclined::values(span).into_iter().map(|(name, cell)| (name.to_owned(), cell.into()));
    Value::Object(values.collect())
}
