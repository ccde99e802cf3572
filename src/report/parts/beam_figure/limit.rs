//! The limits that a diagram is held against.

use crate::basics::Extent;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::wording::Wording;

const MOST_LABELS: usize = 5;

/// A limit that is constant along a length of the beam.
pub(super) struct LimitLine {
    pub over: Extent,
    /// In the unit of the diagram.
    pub value: f64,
    pub text: Wording,
}

/// Dashed lines, of which the first with each text is labelled.
pub(super) fn draw(panel: &mut Panel, mut limits: Vec<LimitLine>, colour: Colour, name: Wording) {
    limits.dedup_by(|next, kept| {
        let continues = next.value == kept.value && next.over.from == kept.over.to;
        if continues {
            kept.over.to = next.over.to;
        }
        continues
    });
    let mut written = Vec::new();
    for LimitLine { over, value, text } in limits {
        panel.line(over.ends().map(|x| [x, value]), Stroke::dashed(colour), name.clone());
        if written.len() < MOST_LABELS && !written.contains(&text) {
            // Off the middle, which the label of a peak is likely to want.
            panel.label([over.from + 0.15 * over.length(), value], text.clone(), colour);
            written.push(text);
        }
    }
}
