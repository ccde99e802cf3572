//! The moment of each span and support beside its resistance. The check of bending is by strain, and
//! these are what a checker expects to see with it.

use super::outcome::worst;
use crate::analysis::beam::Case;
use crate::basics::{Extent, Position};
use crate::beam::{Solution, Station};
use crate::section::Bending;

/// Below this, in N m, a moment is the rounding at a pin.
const NO_MOMENT: f64 = 1.0;

/// Each with its index.
#[derive(Debug, Clone, Copy)]
pub(crate) enum MomentPlace {
    Span(usize),
    Support(usize),
}

/// Moments are in N m, with their signs.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PeakMoment {
    pub place: MomentPlace,
    pub at: Position,
    pub moment: f64,
    pub resistance: f64,
}

/// From left to right: over all arrangements, each support's moment and each span's sagging one that
/// comes nearest to its resistance.
pub(crate) fn peak_moments(case: Case) -> Vec<PeakMoment> {
    let Some(beam) = &case.response.beam else { return Vec::new() };
    let layout = &case.member.model.layout;
    let solutions = |over: Extent| case.response.solutions_over(over).map(|(_, solution)| solution);
    let peak = |place: MomentPlace, at: Position, moment: f64| {
        let curve = &beam.zones[case.member.slice_at(at)].curve;
        let resistance = curve.limit_moments[Bending::of(moment)];
        (moment.abs() > NO_MOMENT && resistance.is_finite()).then_some(PeakMoment {
            place,
            at,
            moment,
            resistance,
        })
    };
    let share = |peak: &PeakMoment| (peak.moment / peak.resistance).abs();

    let mut peaks = Vec::new();
    for (index, &x) in layout.ends.iter().enumerate() {
        if layout.supports[index].holds_up() {
            let sides = [Position::left_of(x), Position::right_of(x)].map(|at| layout.inside(at));
            let moments = solutions(Extent::new(x, x)).flat_map(|solution| {
                sides.map(|at| peak(MomentPlace::Support(index), at, solution.at(at).moment))
            });
            peaks.extend(worst(moments.flatten(), share));
        }
        if index < layout.span_count() {
            let span = layout.span(index);
            let slices = case.member.slices.iter().map(|slice| slice.over.overlap(span));
            let parts: Vec<Extent> =
                slices.filter(|part| part.length() > layout.tolerance).collect();
            let in_part = |solution: &Solution, part: Extent| {
                let Station { x, moment, .. } =
                    worst(solution.across(part), |station| station.moment)?;
                let at =
                    if x < part.middle() { Position::right_of(x) } else { Position::left_of(x) };
                peak(MomentPlace::Span(index), at, moment).filter(|peak| peak.moment > 0.0)
            };
            let moments = solutions(span)
                .flat_map(|solution| parts.iter().filter_map(move |&part| in_part(solution, part)));
            peaks.extend(worst(moments, share));
        }
    }
    peaks
}
