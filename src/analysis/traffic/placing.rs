//! The worst place of a traffic on an influence line.

use crate::beam::influence::{Axle, Line, Peak};
use crate::beam::{Layout, Load};
use crate::model::Traffic;

/// A train with a heading. Its position is that of its front axle.
struct Run {
    axles: Vec<Axle>,
    heading: f64,
    over_piers: Option<f64>,
}

pub(super) struct Runner<'a> {
    traffic: &'a Traffic,
    runs: Vec<Run>,
    /// On the axles and on the lane load, beyond the traffic's own.
    factors: [f64; 2],
}

#[derive(Debug, Clone)]
pub(super) struct Placing {
    pub effect: f64,
    /// An index into the runs, unless the axles are better off the beam.
    vehicle: Option<(usize, Peak)>,
    lane: Vec<[f64; 2]>,
}

impl Placing {
    const NONE: Self = Self { effect: 0.0, vehicle: None, lane: Vec::new() };

    /// With the vehicle moved by `distance` to the side on which it has its effect.
    pub(super) fn moved(mut self, distance: f64) -> Self {
        self.vehicle.iter_mut().for_each(|(_, peak)| peak.position += peak.side * distance);
        self
    }

    /// Equal for placings that differ by much less than `step`.
    pub(super) fn key(&self, step: f64) -> (Option<(usize, i64)>, Vec<[i64; 2]>) {
        let steps = |x: f64| (x / step).round() as i64;
        (
            self.vehicle.map(|(run, peak)| (run, steps(peak.position))),
            self.lane.iter().map(|own| own.map(steps)).collect(),
        )
    }
}

impl<'a> Runner<'a> {
    pub(super) fn new(traffic: &'a Traffic, factors: [f64; 2]) -> Self {
        let mut runs = Vec::new();
        for train in &traffic.vehicle.trains {
            let is_symmetric =
                [&train.axles, &train.gaps].iter().all(|own| own.iter().eq(own.iter().rev()));
            for &heading in traffic.headings.iter().take(if is_symmetric { 1 } else { 2 }) {
                let mut behind = 0.0;
                let axle = |(&force, gap): (&f64, &f64)| {
                    behind += gap;
                    Axle { offset: -heading * behind, force }
                };
                let axles =
                    train.axles.iter().zip([0.0].iter().chain(&train.gaps)).map(axle).collect();
                runs.push(Run { axles, heading, over_piers: train.over_piers });
            }
        }
        Self { traffic, runs, factors }
    }

    /// The factor on the axles and the lane load in N/m, with a run or with none.
    fn sizes(&self, run: Option<usize>, factors: [f64; 2]) -> [f64; 2] {
        let share = run.and_then(|run| self.runs[run].over_piers).unwrap_or(1.0);
        let [axles, lane] = [0, 1].map(|part| share * factors[part] * self.traffic.factors[part]);
        [axles, lane * self.traffic.vehicle.lane]
    }

    /// For the least and for the greatest effect on each of some lines of one position. Trains meant
    /// for piers count only on the first line, and only on `pier_side`.
    pub(super) fn worst<const N: usize>(
        &self,
        lines: [&Line; N],
        pier_side: Option<usize>,
    ) -> [[Placing; 2]; N] {
        let [_, lane] = self.sizes(None, self.factors);
        let (mut worst, mut areas) = ([const { [Placing::NONE; 2] }; N], [[0.0; 2]; N]);
        for own in (0..N).filter(|_| lane > 0.0) {
            for (side, lengths) in lines[own].signed_lengths().into_iter().enumerate() {
                areas[own][side] = lengths.iter().map(|&over| lines[own].area(over)).sum();
                worst[own][side] =
                    Placing { effect: lane * areas[own][side], vehicle: None, lane: lengths };
            }
        }
        for (index, run) in self.runs.iter().enumerate() {
            let [axles, lane] = self.sizes(Some(index), self.factors);
            let mut consider = |own: usize, side: usize, peak: Peak| {
                let (kept, effect) =
                    (&mut worst[own][side], axles * peak.effect + lane * areas[own][side]);
                // Of places that tie, as in a symmetric beam, the first is kept.
                if effect.abs() > kept.effect.abs() * (1.0 + 1e-9) {
                    (kept.effect, kept.vehicle) = (effect, Some((index, peak)));
                }
            };
            if run.over_piers.is_none() {
                for (own, peaks) in Line::peaks(lines, &run.axles).into_iter().enumerate() {
                    (0..2).for_each(|side| consider(own, side, peaks[side]));
                }
            } else if let Some(side) = pier_side {
                consider(0, side, Line::peaks([lines[0]], &run.axles)[0][side]);
            }
        }
        worst
    }

    /// The position of the front axle, and its heading.
    pub(super) fn vehicle(&self, placing: &Placing) -> Option<[f64; 2]> {
        placing.vehicle.map(|(run, peak)| [peak.position, self.runs[run].heading])
    }

    /// Each axle's position and unfactored force.
    fn axles(&self, placing: &Placing) -> impl Iterator<Item = [f64; 2]> {
        let (axles, position) = placing
            .vehicle
            .map_or((&[][..], 0.0), |(run, peak)| (&self.runs[run].axles, peak.position));
        axles.iter().map(move |axle| [position + axle.offset, axle.force])
    }

    /// Another effect of a placing. With an axle on a jump of its line, the larger of the two.
    pub(super) fn effect(&self, placing: &Placing, line: &Line) -> f64 {
        let [axles, lane] = self.sizes(placing.vehicle.map(|own| own.0), self.factors);
        let of_lane = lane * placing.lane.iter().map(|&over| line.area(over)).sum::<f64>();
        let (mut left, mut right) = (of_lane, of_lane);
        for [x, force] in self.axles(placing) {
            let ordinates = line.around(x);
            (left, right) =
                (left + axles * force * ordinates[0], right + axles * force * ordinates[1]);
        }
        if left.abs() > right.abs() { left } else { right }
    }

    /// What of a placing is on the beam, with other factors.
    pub(super) fn loads(&self, placing: &Placing, factors: [f64; 2], layout: &Layout) -> Vec<Load> {
        let [axles, lane] = self.sizes(placing.vehicle.map(|own| own.0), factors);
        let forces = self
            .axles(placing)
            .filter(|_| axles > 0.0)
            .map(|[x, force]| Load::force(x, axles * force));
        let lanes = placing
            .lane
            .iter()
            .filter(|_| lane > 0.0)
            .map(|&[from, to]| Load::uniform(from, to, lane));
        let placed = forces.chain(lanes).filter_map(|load| load.placed(layout).ok());
        placed.flat_map(|load| load.eccentric(self.traffic.eccentricity)).collect()
    }
}
