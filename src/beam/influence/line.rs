//! One influence line: its ordinates, and its areas under a lane load.

use crate::basics::{Bounds, Extent, Position};
use crate::beam::cubic::Cubic;
use crate::beam::left_right::LeftRight;

/// Shorter lengths, in m, are rounding.
pub(super) const NO_LENGTH: f64 = 1e-9;
/// How far from a position, in m, the ordinate on one side of it is taken.
const BESIDE: f64 = 1e-11;

/// A length over which a line is one cubic in the distance from its start.
#[derive(Debug, Clone, Copy)]
pub(super) struct LineArc {
    pub over: Extent,
    pub cubic: Cubic,
}

/// An effect of a unit downward force, against the position of that force. It is zero off the beam.
#[derive(Debug, Clone, Default)]
pub(crate) struct InfluenceLine {
    /// From left to right.
    pub(super) arcs: Vec<LineArc>,
}

impl LineArc {
    #[inline]
    fn at(&self, x: f64) -> f64 {
        self.cubic.at(x - self.over.from)
    }

    /// The area of the part of the arc that is to the left of x.
    fn area_up_to(&self, x: f64) -> f64 {
        self.cubic.integral(x.clamp(self.over.from, self.over.to) - self.over.from)
    }

    /// The distances from the start at which the arc changes sign, and then its length.
    fn ends_of_signs(&self) -> impl Iterator<Item = f64> {
        let length = self.over.length();
        let mut last_turn = 0.0;
        let zero_before = move |turn: f64| {
            let monotonic = Extent::new(last_turn, turn);
            last_turn = turn;
            self.cubic.zero_within(monotonic)
        };
        self.cubic.turning_points(length).chain([length]).filter_map(zero_before).chain([length])
    }
}

impl InfluenceLine {
    /// Straight between points in order of position; two at one position make a jump.
    pub(crate) fn through(points: &[[f64; 2]]) -> Self {
        let arc = |pair: &[[f64; 2]]| {
            let [from, first] = pair[0];
            let [to, last] = pair[1];
            let cubic = Cubic::straight(first, (last - first) / (to - from));
            (to > from).then_some(LineArc { over: Extent { from, to }, cubic })
        };
        Self { arcs: points.windows(2).filter_map(arc).collect() }
    }

    /// The ordinate at x. On a jump, it is that on the left.
    pub(in crate::beam) fn at(&self, x: f64) -> f64 {
        let arc = self.arcs.get(self.arcs.partition_point(|arc| arc.over.to < x));
        arc.filter(|arc| arc.over.from <= x).map_or(0.0, |arc| arc.at(x))
    }

    /// The ordinate on one side of whatever jumps at a position.
    pub(crate) fn beside(&self, at: Position) -> f64 {
        self.at(at.x + BESIDE * at.side.sign())
    }

    /// The ordinates just left and just right of an x that may miss a jump by rounding.
    #[inline(always)]
    pub(crate) fn around(&self, x: f64) -> LeftRight {
        // A walk is quicker than a bisection on a short line, and small beside `peaks` on a long one.
        let mut reaching = self.arcs.iter().skip_while(|arc| arc.over.to < x - NO_LENGTH);
        let on_left = reaching.next();
        let on_right = on_left.into_iter().chain(reaching).find(|arc| arc.over.to >= x + NO_LENGTH);
        let ordinate = |arc: Option<&LineArc>, beside: f64| {
            arc.filter(|arc| arc.over.from <= beside).map_or(0.0, |arc| arc.at(x))
        };
        LeftRight {
            left: ordinate(on_left, x - NO_LENGTH),
            right: ordinate(on_right, x + NO_LENGTH),
        }
    }

    /// The length outside which no ordinate reaches a `share` of the largest. `None` for no line.
    pub(crate) fn reach(&self, share: f64) -> Option<Extent> {
        let size = |arc: &LineArc| {
            let ordinates =
                [0.0, 0.25, 0.5, 0.75, 1.0].map(|t| arc.cubic.at(t * arc.over.length()));
            ordinates.into_iter().map(f64::abs).fold(0.0, f64::max)
        };
        let least = share * self.arcs.iter().map(size).fold(0.0, f64::max);
        self.arcs.iter().filter(|arc| size(arc) >= least).map(|arc| arc.over).reduce(Extent::joined)
    }

    /// The effect of a unit line load on some lengths.
    pub(crate) fn area(&self, lengths: &[Extent]) -> f64 {
        lengths.iter().map(|&over| self.area_over(over)).sum()
    }

    fn area_over(&self, over: Extent) -> f64 {
        let first = self.arcs.partition_point(|arc| arc.over.to <= over.from);
        let covered = self.arcs[first..].iter().take_while(|arc| arc.over.from < over.to);
        covered.map(|arc| arc.area_up_to(over.to) - arc.area_up_to(over.from)).sum()
    }

    /// The line without its positive ordinates, for the least effect, and without its negative
    /// ones, for the greatest. The two share the ends of their arcs.
    pub(crate) fn adverse_parts(&self) -> Bounds<Self> {
        let mut parts: Bounds<Self> = Bounds::default();
        for arc in &self.arcs {
            let mut from = 0.0;
            for to in arc.ends_of_signs() {
                if to <= from {
                    continue;
                }
                let end = if to < arc.over.length() { arc.over.from + to } else { arc.over.to };
                let over = Extent::new(arc.over.from + from, end);
                let kept = LineArc { over, cubic: arc.cubic.moved_to(from) };
                let removed = LineArc { over, cubic: Cubic::default() };
                let is_positive = arc.cubic.integral(to) > arc.cubic.integral(from);
                parts.least.arcs.push(if is_positive { removed } else { kept });
                parts.greatest.arcs.push(if is_positive { kept } else { removed });
                from = to;
            }
        }
        parts
    }

    /// The lengths that a lane load covers for the least effect and for the greatest: those over
    /// which the line is negative, and positive.
    pub(crate) fn adverse_lengths(&self) -> Bounds<Vec<Extent>> {
        let size = |arc: &LineArc| arc.cubic.at(arc.over.length() / 2.0).abs();
        let noise = 1e-12 * self.arcs.iter().map(size).fold(0.0, f64::max);
        let mut lengths: Bounds<Vec<Extent>> = Bounds::default();
        for arc in &self.arcs {
            let mut from = 0.0;
            for to in arc.ends_of_signs() {
                let area = arc.cubic.integral(to) - arc.cubic.integral(from);
                if area.abs() > noise * (to - from) {
                    let of_sign =
                        if area > 0.0 { &mut lengths.greatest } else { &mut lengths.least };
                    append(of_sign, Extent::new(arc.over.from + from, arc.over.from + to));
                }
                from = to;
            }
        }
        lengths
    }
}

/// Adds a length on the right of some others, as part of the last if they touch.
fn append(lengths: &mut Vec<Extent>, next: Extent) {
    match lengths.last_mut() {
        Some(last) if next.from - last.to < NO_LENGTH => last.to = next.to,
        _ => lengths.push(next),
    }
}
