//! The worst places of a row of axles on influence lines.

use super::line::{InfluenceLine, NO_LENGTH};
use crate::basics::{Bounds, Position};
use crate::beam::cubic::Cubic;

/// A force in N, at a distance in m to the right of the point that places its vehicle.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Axle {
    pub offset: f64,
    pub force: f64,
}

/// The place of a vehicle, and its effect there.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Peak {
    pub effect: f64,
    /// Its side matters where an axle stands on a jump of the line.
    pub at: Position,
}

/// How far an axle has come along the arcs of a line.
struct AxleProgress {
    /// The ends of arcs that it has passed, the start of the line included.
    ends_passed: usize,
    /// The position of the vehicle when the axle reaches the next.
    next_end: f64,
}

/// The least and the greatest effect of a vehicle on each of some lines of one position, which
/// share the ends of their arcs. They are exact: between the positions at which an axle passes
/// from one arc to the next, the effect is a cubic. Off the beam it is zero.
pub(crate) fn peaks<const N: usize>(
    lines: [&InfluenceLine; N],
    axles: &[Axle],
) -> [Bounds<Peak>; N] {
    let arcs = &lines[0].arcs;
    assert!(lines.iter().all(|line| line.arcs.len() == arcs.len()));
    let approaching =
        |axle: &Axle| AxleProgress { ends_passed: 0, next_end: arcs[0].over.from - axle.offset };
    let mut progress: Vec<AxleProgress> = axles.iter().map(approaching).collect();
    let mut peaks = [Bounds::default(); N];
    let mut from = progress.iter().map(|axle| axle.next_end).fold(f64::MAX, f64::min);
    loop {
        let mut effects = [Cubic::default(); N];
        let mut to = f64::INFINITY;
        for (axle, AxleProgress { ends_passed, next_end }) in axles.iter().zip(&mut progress) {
            while *next_end <= from + NO_LENGTH {
                *next_end =
                    arcs.get(*ends_passed).map_or(f64::INFINITY, |arc| arc.over.to - axle.offset);
                *ends_passed += 1;
            }
            to = if *next_end < to { *next_end } else { to };
            // An axle that has not reached the line, or has left it, is on no arc.
            let index = ends_passed.wrapping_sub(1);
            if let Some(arc) = arcs.get(index) {
                let into_arc = from + axle.offset - arc.over.from;
                for (effect, line) in effects.iter_mut().zip(lines) {
                    *effect = effect.plus(axle.force, line.arcs[index].cubic.moved_to(into_arc));
                }
            }
        }
        if to.is_infinite() {
            return peaks;
        }
        for (peaks, effect) in peaks.iter_mut().zip(effects) {
            widen(peaks, effect, from, to - from);
        }
        from = to;
    }
}

/// Takes in the extremes of an `effect` while the vehicle moves on by `length`. As a call it slows a
/// traffic envelope by a seventh.
#[inline(always)]
fn widen(peaks: &mut Bounds<Peak>, effect: Cubic, from: f64, length: f64) {
    let [first, second, third, last] = effect.control_points(length);
    let Bounds { least, greatest } = peaks.map(|peak| peak.effect);
    let mut consider = |effect: f64, at: Position| {
        if effect < peaks.least.effect {
            peaks.least = Peak { effect, at };
        } else if effect > peaks.greatest.effect {
            peaks.greatest = Peak { effect, at };
        }
    };
    consider(first, Position::right_of(from));
    // `|` and `&` spare branches that cannot be predicted.
    let can_turn =
        ((second - first) * (third - second) <= 0.0) | ((third - second) * (last - third) <= 0.0);
    let can_exceed = (second < least) | (second > greatest) | (third < least) | (third > greatest);
    if can_turn & can_exceed {
        for distance in effect.turning_points(length) {
            consider(effect.at(distance), Position::right_of(from + distance));
        }
    }
    consider(last, Position::left_of(from + length));
}
