//! One influence line, and the worst places on it for axles and for a lane load.

use super::cubic::Cubic;

/// A length over which a line is one cubic in the distance from `start`.
#[derive(Debug, Clone, Copy)]
pub(super) struct Arc {
    pub start: f64,
    pub end: f64,
    pub cubic: Cubic,
}

/// An effect of a unit downward force, against the position of that force. It is zero off the beam.
#[derive(Debug, Clone, Default)]
pub(crate) struct Line(pub(super) Vec<Arc>);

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
    pub position: f64,
    /// Where an axle stands on a jump of the line, the effect is that just to the right (1) or to
    /// the left (-1) of the position.
    pub side: f64,
}

/// Shorter lengths, in m, are rounding.
const NO_LENGTH: f64 = 1e-9;

impl Line {
    /// Straight between points in order of position; two at one position make a jump.
    pub(crate) fn through(points: &[[f64; 2]]) -> Self {
        let arc = |pair: &[[f64; 2]]| {
            let ([start, first], [end, last]) = (pair[0], pair[1]);
            let cubic = Cubic([first, (last - first) / (end - start), 0.0, 0.0]);
            (end > start).then_some(Arc { start, end, cubic })
        };
        Self(points.windows(2).filter_map(arc).collect())
    }

    pub(crate) fn at(&self, x: f64) -> f64 {
        let arc = self.0.get(self.0.partition_point(|arc| arc.end < x));
        arc.filter(|arc| arc.start <= x).map_or(0.0, |arc| arc.cubic.at(x - arc.start))
    }

    /// Just left and just right of x.
    #[inline]
    pub(crate) fn around(&self, x: f64) -> [f64; 2] {
        match self.0.get(self.0.partition_point(|arc| arc.end < x + NO_LENGTH)) {
            Some(arc) if arc.start < x - NO_LENGTH => [arc.cubic.at(x - arc.start); 2],
            _ => [self.at(x - NO_LENGTH), self.at(x + NO_LENGTH)],
        }
    }

    /// The effect of a unit line load over a length.
    pub(crate) fn area(&self, [from, to]: [f64; 2]) -> f64 {
        let within = |arc: &Arc| {
            let up_to = |x: f64| arc.cubic.integral(x.clamp(arc.start, arc.end) - arc.start);
            up_to(to) - up_to(from)
        };
        let first = self.0.partition_point(|arc| arc.end <= from);
        self.0[first..].iter().take_while(|arc| arc.start < to).map(within).sum()
    }

    /// The least and the greatest effect of a vehicle on each of some lines of one position, which
    /// share the ends of their arcs. They are exact: between the positions at which an axle passes
    /// from one arc to the next, the effect is a cubic. Off the beam it is zero.
    pub(crate) fn peaks<const N: usize>(lines: [&Self; N], axles: &[Axle]) -> [[Peak; 2]; N] {
        let (arcs, mut peaks) = (&lines[0].0, [[Peak::default(); 2]; N]);
        assert!(lines.iter().all(|line| line.0.len() == arcs.len()));
        // For each axle: how many ends of arcs it has passed, and the vehicle's position at the next.
        let mut passed: Vec<(usize, f64)> =
            axles.iter().map(|axle| (0, arcs[0].start - axle.offset)).collect();
        let mut from = passed.iter().map(|own| own.1).fold(f64::MAX, f64::min);
        loop {
            let (mut sums, mut to) = ([Cubic::default(); N], f64::INFINITY);
            for (axle, (count, next)) in axles.iter().zip(&mut passed) {
                while *next <= from + NO_LENGTH {
                    *next = arcs.get(*count).map_or(f64::INFINITY, |arc| arc.end - axle.offset);
                    *count += 1;
                }
                to = if *next < to { *next } else { to };
                let index = count.wrapping_sub(1);
                if let Some(arc) = arcs.get(index) {
                    for (sum, line) in sums.iter_mut().zip(lines) {
                        *sum = sum.plus(
                            axle.force,
                            line.0[index].cubic.moved_to(from + axle.offset - arc.start),
                        );
                    }
                }
            }
            if to.is_infinite() {
                return peaks;
            }
            for (peaks, sum) in peaks.iter_mut().zip(sums) {
                widen(peaks, sum, from, to - from);
            }
            from = to;
        }
    }

    /// The lengths over which the line is negative, and those over which it is positive.
    pub(crate) fn signed_lengths(&self) -> [Vec<[f64; 2]>; 2] {
        let middle = |arc: &Arc| arc.cubic.at((arc.end - arc.start) / 2.0).abs();
        let noise = 1e-12 * self.0.iter().map(middle).fold(0.0, f64::max);
        let mut lengths: [Vec<[f64; 2]>; 2] = Default::default();
        for &Arc { start, end, cubic } in &self.0 {
            let (mut turned, mut from) = (0.0, 0.0);
            let zeros = cubic.turning_points(end - start).chain([end - start]).filter_map(|next| {
                cubic.zero_between([std::mem::replace(&mut turned, next), next])
            });
            for to in zeros.chain([end - start]) {
                let area = cubic.integral(to) - cubic.integral(from);
                if area.abs() > noise * (to - from) {
                    let own = &mut lengths[usize::from(area > 0.0)];
                    match own.last_mut() {
                        Some(last) if start + from - last[1] < NO_LENGTH => last[1] = start + to,
                        _ => own.push([start + from, start + to]),
                    }
                }
                from = to;
            }
        }
        lengths
    }
}

/// Takes in the extremes of an `effect` while the vehicle moves on by `length`.
#[inline]
fn widen(peaks: &mut [Peak; 2], effect: Cubic, from: f64, length: f64) {
    let [a, b, c, d] = effect.control_points(length);
    let [least, greatest] = [peaks[0].effect, peaks[1].effect];
    let mut consider = |effect: f64, s: f64, side: f64| {
        if effect < peaks[0].effect {
            peaks[0] = Peak { effect, position: from + s, side };
        } else if effect > peaks[1].effect {
            peaks[1] = Peak { effect, position: from + s, side };
        }
    };
    consider(a, 0.0, 1.0);
    let can_turn = ((b - a) * (c - b) <= 0.0) | ((c - b) * (d - c) <= 0.0);
    if can_turn & ((b < least) | (b > greatest) | (c < least) | (c > greatest)) {
        effect.turning_points(length).for_each(|s| consider(effect.at(s), s, 1.0));
    }
    consider(d, length, -1.0);
}
