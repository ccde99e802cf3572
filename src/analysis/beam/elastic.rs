//! The peaks of the moments that an elastic beam of the gross concrete would have.

use crate::analysis::member::Member;
use crate::basics::{Extent, Position};
use crate::beam::{BeamError, Loaded, MomentAt};
use crate::section::Bending;

/// The greatest elastic moment of one sign on a length with one section, in one half of a span.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct ElasticPeak {
    pub at: Position,
    pub bending: Bending,
    /// In N m, positive in that sign.
    pub moment: f64,
    pub arrangement: usize,
}

/// The peaks under one arrangement, from left to right. Every arrangement has them for the same
/// lengths. A determinate beam has none, as it cannot redistribute its moments.
pub(crate) fn peaks(
    member: Member,
    loaded: &Loaded,
    arrangement: usize,
) -> Result<Vec<ElasticPeak>, BeamError> {
    let layout = &member.model.layout;
    if !layout.is_indeterminate() || !member.model.has_strength(member.sections) {
        return Ok(Vec::new());
    }
    let moments = loaded.elastic_moments()?;
    Ok(peaks_within(member, layout.extent(), arrangement, |over, bending| {
        moments.greatest(over, bending)
    }))
}

/// The peaks in some whole spans. `greatest` finds that of one length.
pub(crate) fn peaks_within(
    member: Member,
    within: Extent,
    arrangement: usize,
    greatest: impl Fn(Extent, Bending) -> Option<MomentAt>,
) -> Vec<ElasticPeak> {
    let layout = &member.model.layout;
    let mut peaks = Vec::new();
    for zone in member.model.zones() {
        let spans = (layout.span_at(zone.over.from)..=layout.span_at(zone.over.to))
            .map(|span| layout.span(span));
        let halves = spans.flat_map(|span| {
            [Extent::new(span.from, span.middle()), Extent::new(span.middle(), span.to)]
        });
        for over in halves
            .map(|half| half.overlap(zone.over).overlap(within))
            .filter(|over| over.length() > layout.tolerance)
        {
            for bending in Bending::BOTH {
                let Some(MomentAt { x, moment }) = greatest(over, bending) else {
                    continue;
                };
                let at =
                    if x < over.middle() { Position::right_of(x) } else { Position::left_of(x) };
                peaks.push(ElasticPeak { at, bending, moment, arrangement });
            }
        }
    }
    peaks
}

/// Widens the envelope of peaks, which is empty at first, to hold those of another arrangement.
pub(crate) fn keep_greater(envelope: &mut Vec<ElasticPeak>, peaks: Vec<ElasticPeak>) {
    if envelope.is_empty() {
        *envelope = peaks;
        return;
    }
    for (kept, next) in envelope.iter_mut().zip(peaks) {
        if next.moment > kept.moment * (1.0 + 1e-12) {
            *kept = next;
        }
    }
}
