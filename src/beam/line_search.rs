//! How much of a step of Newton's method to take: the search for the least energy along it.

use super::joint::BeamJoint;
use super::left_right::LeftRight;
use super::newton::Newton;
use super::segment::EndFlexibility;
use super::sums::SegmentSums;
use crate::basics::Bounds;

const MOST_TRIALS: usize = 60;
/// A stretch of a curve is a jump if crossing it changes the slope of the energy by this share of
/// that at the start.
const JUMP: f64 = 0.1;

impl Newton<'_> {
    /// Takes the whole step if the energy falls all the way, and otherwise stops near its least,
    /// where the slope is within `slack` times that at the start.
    pub(super) fn search_along_step(&mut self, slack: f64) {
        let start_slope = self.energy_slope();
        let in_springs = (-start_slope - self.energy_curvature()).max(0.0);
        // Shares of the step: a bracket of the least energy, what is taken, and what to try.
        let mut bracket = Bounds::new(0.0, 1.0);
        let mut taken = 0.0;
        let mut share = 1.0;
        for trial in 0..MOST_TRIALS {
            self.advance(share - taken);
            taken = share;
            self.sweep();
            let slope = self.energy_slope();
            // A step that does not start downhill is at the level of rounding.
            if slope.abs() <= -slack * start_slope
                || share == 1.0 && slope < 0.0
                || start_slope >= 0.0
            {
                return;
            }
            if slope < 0.0 {
                bracket.least = share;
            } else {
                bracket.greatest = share;
            }
            let is_inside = |share: &f64| bracket.least < *share && *share < bracket.greatest;
            let by_tangent = share - slope / (self.energy_curvature() + in_springs);
            // Every other trial halves the bracket, so the search ends however many jumps there are.
            let on_jump = || (trial % 2 == 1).then(|| self.on_jump(taken, bracket, start_slope))?;
            let next = Some(by_tangent).filter(is_inside).or_else(on_jump).filter(is_inside);
            share = next.unwrap_or(bracket.least.midpoint(bracket.greatest));
        }
    }

    /// The slope of the energy along the step: the work of its moments on the gaps in slope.
    fn energy_slope(&self) -> f64 {
        let work = |index: usize| self.step[index] * self.residual[index];
        let joint_work = |joint: &BeamJoint| {
            let LeftRight { left, right } = joint.moments;
            left.map_or(0.0, work) + right.filter(|_| right != left).map_or(0.0, work)
        };
        self.statics.joints.iter().map(joint_work).sum()
    }

    /// Σ w f dM² over the beam, for the step's dM: its share of the energy's second derivative.
    fn energy_curvature(&self) -> f64 {
        let in_segment = |(index, sums): (usize, &SegmentSums)| {
            let step = self.statics.end_moments(index, &self.step);
            let EndFlexibility { left, mutual, right } = sums.flexibility;
            left * step.left * step.left
                + 2.0 * mutual * step.left * step.right
                + right * step.right * step.right
        };
        self.sums.iter().enumerate().map(in_segment).sum()
    }

    /// The share of the step that puts a node in the middle of the greatest jump within a `bracket`.
    ///
    /// Where a section cracks its curvature jumps under an all but constant moment. The least energy
    /// often lies on such a jump, which no tangent points to and halving takes twenty trials to hit.
    fn on_jump(&self, taken: f64, bracket: Bounds, start_slope: f64) -> Option<f64> {
        let mut to_beat = -JUMP * start_slope;
        let mut share = None;
        for (index, piece) in self.statics.pieces.iter().enumerate() {
            let curve = &self.zones[piece.zone].curve;
            let ends = self.statics.end_moments(piece.segment, &self.unknowns);
            let step = self.statics.end_moments(piece.segment, &self.step);
            let range = self.grid.range(index);
            for (node, &known) in self.grid.nodes[range.clone()].iter().zip(&self.stretches[range])
            {
                let moment = node.moment(self.factor, ends);
                let change = node.moment(0.0, step);
                let reached = bracket.map(|share| {
                    let mut stretch = known;
                    curve.walk(&mut stretch, moment + (share - taken) * change);
                    stretch
                });
                let first = reached.least.min(reached.greatest);
                let last = reached.least.max(reached.greatest);
                for crossed in (first + 1..last).map(|stretch| curve.piece(stretch)) {
                    let rise = crossed.greatest_moment - crossed.least_moment;
                    let work = node.weight * crossed.flexibility * rise * change.abs();
                    if work > to_beat {
                        to_beat = work;
                        share = Some(taken + (crossed.least_moment + rise / 2.0 - moment) / change);
                    }
                }
            }
        }
        share
    }
}
