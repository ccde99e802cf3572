//! The moment of each span and support beside its resistance. The check of bending is by strain, and
//! these are what a checker expects to see with it.

use super::outcome::worst;
use crate::analysis::beam::Case;
use crate::basics::Position;
use crate::beam::Station;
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
    let solutions = &case.response.forces.solutions;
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
            let moments = solutions.iter().flat_map(|solution| {
                sides.map(|at| peak(MomentPlace::Support(index), at, solution.at(at).moment))
            });
            peaks.extend(worst(moments.flatten(), share));
        }
        if index < layout.span_count() {
            let cells = solutions
                .iter()
                .flat_map(|solution| solution.stations_within(layout.span(index)).array_windows());
            let place = MomentPlace::Span(index);
            let at_ends = |[left, right]: &[Station; 2]| {
                [
                    peak(place, Position::right_of(left.x), left.moment),
                    peak(place, Position::left_of(right.x), right.moment),
                ]
            };
            let moments =
                cells.filter(|[left, right]| left.x < right.x).flat_map(at_ends).flatten();
            peaks.extend(worst(moments.filter(|peak| peak.moment > 0.0), share));
        }
    }
    peaks
}
