//! The worst place of a traffic on an influence line.

use super::trains::{AxleLines, HeadedTrain};
use crate::analysis::arrangements::VehiclePlace;
use crate::basics::{Bounds, Extent, Side};
use crate::beam::influence::{Axle, ByEffect, InfluenceLine, Peak, peaks};
use crate::beam::{Layout, Load};
use crate::codes::vehicles::Formation;
use crate::model::{Traffic, TrafficFactors};

/// An axle that takes off less than this part of an effect stands on a zero of the line.
const NO_RELIEF: f64 = 1e-7;

/// What the trains that are meant for piers may add to on a line.
#[derive(Clone, Copy)]
enum PierEffect {
    /// The least moment.
    Hogging,
    /// The greatest reaction of an inner support.
    InnerReaction,
    Nothing,
}

/// Runs the trains of a traffic over influence lines.
pub(super) struct Runner<'a> {
    traffic: &'a Traffic,
    trains: Vec<HeadedTrain>,
    /// The factors of a combination, which multiply those of the traffic.
    factors: TrafficFactors,
}

/// A traffic with all its factors.
struct FactoredTraffic {
    axle_factor: f64,
    /// In N/m.
    lane: f64,
}

/// One of a runner's trains, at its worst place on a line.
#[derive(Debug, Clone, Copy)]
struct PlacedTrain {
    index: usize,
    peak: Peak,
}

/// A place of a traffic, and the effect for which it is the worst.
#[derive(Debug, Clone, Default)]
pub(super) struct Placing {
    pub effect: f64,
    /// `None` if the axles are better off the beam.
    train: Option<PlacedTrain>,
    /// The axles of the train that do not act, counted from 0 at the front.
    left_out: Vec<usize>,
    lane: Vec<Extent>,
    /// The area of the line under the lane load.
    lane_area: f64,
}

/// A placing with its positions in whole steps.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct PlacingKey {
    train: Option<usize>,
    front_axle: Option<i64>,
    left_out: Vec<usize>,
    lane_ends: Vec<i64>,
}

impl Placing {
    /// A `lane` load in N/m alone, over some lengths of a line.
    fn of_lane(line: &InfluenceLine, lengths: Vec<Extent>, lane: f64) -> Self {
        let lane_area = line.area(&lengths);
        Self {
            effect: lane * lane_area,
            train: None,
            left_out: Vec::new(),
            lane: lengths,
            lane_area,
        }
    }

    /// Takes a train if that makes the effect worse. Of places that tie, as in a symmetric beam,
    /// the first is kept.
    #[inline]
    fn consider(&mut self, train: PlacedTrain, factored: &FactoredTraffic) {
        let effect = factored.axle_factor * train.peak.effect + factored.lane * self.lane_area;
        if effect.abs() > self.effect.abs() * (1.0 + 1e-9) {
            self.effect = effect;
            self.train = Some(train);
        }
    }

    /// The placing with its vehicle moved by `distance` to the side on which it has its effect.
    pub(super) fn moved(mut self, distance: f64) -> Self {
        if let Some(PlacedTrain { peak, .. }) = &mut self.train {
            peak.at.x += peak.at.side.sign() * distance;
        }
        self
    }

    /// A key that is equal for placings that differ by much less than `step`.
    pub(super) fn key(&self, step: f64) -> PlacingKey {
        let in_steps = |x: f64| (x / step).round() as i64;
        PlacingKey {
            train: self.train_index(),
            front_axle: self.train.map(|train| in_steps(train.peak.at.x)),
            left_out: self.left_out.clone(),
            lane_ends: self.lane.iter().flat_map(|over| over.ends()).map(in_steps).collect(),
        }
    }

    fn train_index(&self) -> Option<usize> {
        self.train.map(|train| train.index)
    }
}

impl<'a> Runner<'a> {
    pub(super) fn new(traffic: &'a Traffic, factors: TrafficFactors) -> Self {
        let mut trains = Vec::new();
        for train in &traffic.vehicle.trains {
            // A symmetric train has the same effects in either heading.
            let headings =
                if train.is_symmetric() { &traffic.headings[..1] } else { traffic.headings };
            trains.extend(headings.iter().map(|&heading| HeadedTrain::new(train, heading)));
        }
        Self { traffic, trains, factors }
    }

    /// The traffic under `factors`, with one of the trains or with none.
    fn factored(&self, train: Option<usize>, factors: TrafficFactors) -> FactoredTraffic {
        let traffic = self.traffic;
        let of_formation = match train.map(|train| self.trains[train].formation) {
            None | Some(Formation::Single) => TrafficFactors { axles: 1.0, lane: 1.0 },
            Some(Formation::Pair { factor }) => TrafficFactors { axles: factor, lane: 1.0 },
            Some(Formation::PairOverPiers { factor }) => {
                TrafficFactors { axles: factor, lane: factor }
            }
        };
        let axle_factor = of_formation.axles * factors.axles * traffic.factors.axles;
        let lane_factor = of_formation.lane * factors.lane * traffic.factors.lane;
        FactoredTraffic {
            axle_factor: traffic.share * axle_factor,
            lane: traffic.share * lane_factor * traffic.vehicle.lane,
        }
    }

    /// The placings for the least and the greatest of each effect at one position.
    pub(super) fn worst_effects(
        &self,
        lines: &ByEffect<InfluenceLine>,
    ) -> ByEffect<Bounds<Placing>> {
        let mut placings = ByEffect::default();
        self.find_worst(
            [&lines.moment, &lines.shear, &lines.deflection],
            [&mut placings.moment, &mut placings.shear, &mut placings.deflection],
            PierEffect::Hogging,
        );
        placings
    }

    /// The placings for the least and the greatest reaction of a support.
    pub(super) fn worst_reactions(&self, line: &InfluenceLine, is_inner: bool) -> Bounds<Placing> {
        let at_piers = if is_inner { PierEffect::InnerReaction } else { PierEffect::Nothing };
        self.worst_on(line, at_piers)
    }

    /// The placings for the least and the greatest torque at one position.
    pub(super) fn worst_torques(&self, line: &InfluenceLine) -> Bounds<Placing> {
        self.worst_on(line, PierEffect::Nothing)
    }

    fn worst_on(&self, line: &InfluenceLine, at_piers: PierEffect) -> Bounds<Placing> {
        let mut placings = Bounds::default();
        self.find_worst([line], [&mut placings], at_piers);
        placings
    }

    /// Fills in the `worst` placings, which are slow to move, on each of some lines of one position.
    /// Trains that are meant for piers count only on the first line.
    fn find_worst<const N: usize>(
        &self,
        lines: [&InfluenceLine; N],
        mut worst: [&mut Bounds<Placing>; N],
        at_piers: PierEffect,
    ) {
        let lane = self.factored(None, self.factors).lane;
        if lane > 0.0 {
            for (placings, line) in worst.iter_mut().zip(lines) {
                **placings =
                    line.adverse_lengths().map(|lengths| Placing::of_lane(line, lengths, lane));
            }
        }
        let drops_relieving_axles = self.traffic.vehicle.drops_relieving_axles();
        let axle_lines = if drops_relieving_axles {
            AxleLines::AdverseParts(lines.map(InfluenceLine::adverse_parts))
        } else {
            AxleLines::Whole(lines)
        };
        for (index, train) in self.trains.iter().enumerate() {
            let factored = self.factored(Some(index), self.factors);
            let consider = |placing: &mut Placing, peak: Peak| {
                placing.consider(PlacedTrain { index, peak }, &factored);
            };
            if !matches!(train.formation, Formation::PairOverPiers { .. }) {
                for (placings, peaks) in worst.iter_mut().zip(axle_lines.peaks(&train.axles)) {
                    consider(&mut placings.least, peaks.least);
                    consider(&mut placings.greatest, peaks.greatest);
                }
                continue;
            }
            let first_line = axle_lines.first();
            match at_piers {
                PierEffect::Hogging => {
                    let [peaks] = peaks([first_line.least], &train.axles);
                    consider(&mut worst[0].least, peaks.least);
                }
                PierEffect::InnerReaction => {
                    let [peaks] = peaks([first_line.greatest], &train.axles);
                    consider(&mut worst[0].greatest, peaks.greatest);
                }
                PierEffect::Nothing => {}
            }
        }
        if drops_relieving_axles {
            for (placings, line) in worst.iter_mut().zip(lines) {
                placings.least.left_out = self.relieving_axles(&placings.least, line);
                placings.greatest.left_out = self.relieving_axles(&placings.greatest, line);
            }
        }
    }

    /// The axles of a placing that stand on ordinates of the other sign than its effect.
    fn relieving_axles(&self, placing: &Placing, line: &InfluenceLine) -> Vec<usize> {
        let Some(PlacedTrain { index, peak }) = placing.train else { return Vec::new() };
        let mut relieving = Vec::new();
        for (number, axle) in self.trains[index].axles.iter().enumerate() {
            let ordinates = line.around(peak.at.x + axle.offset);
            let ordinate = match peak.at.side {
                Side::Left => ordinates.left,
                Side::Right => ordinates.right,
            };
            if axle.force * ordinate / peak.effect < -NO_RELIEF {
                relieving.push(number);
            }
        }
        relieving
    }

    /// Where the vehicle of a placing stands, if it has one.
    pub(super) fn vehicle(&self, placing: &Placing) -> Option<VehiclePlace> {
        let PlacedTrain { index, peak } = placing.train?;
        let train = &self.trains[index];
        Some(VehiclePlace {
            front_axle: peak.at.x,
            heading: train.heading,
            pair: train.pair,
            left_out: placing.left_out.clone(),
        })
    }

    /// The unfactored axles that act in a placing, with their offsets from the left end of the beam.
    fn axles(&self, placing: &Placing) -> impl Iterator<Item = Axle> {
        let axles = placing.train.map_or(&[][..], |train| &self.trains[train.index].axles);
        let front = placing.train.map_or(0.0, |train| train.peak.at.x);
        let acting =
            axles.iter().enumerate().filter(|(number, _)| !placing.left_out.contains(number));
        acting.map(move |(_, axle)| Axle { offset: front + axle.offset, force: axle.force })
    }

    /// The point under each axle that acts in a placing.
    pub(super) fn under_axles(&self, placing: &Placing) -> impl Iterator<Item = Extent> {
        self.axles(placing).map(|axle| Extent::new(axle.offset, axle.offset))
    }

    /// Another effect of a placing. With an axle on a jump of its line, the larger of the two.
    pub(super) fn effect(&self, placing: &Placing, line: &InfluenceLine) -> f64 {
        let FactoredTraffic { axle_factor, lane } =
            self.factored(placing.train_index(), self.factors);
        let of_lane = lane * line.area(&placing.lane);
        let mut left = of_lane;
        let mut right = of_lane;
        for axle in self.axles(placing) {
            let ordinates = line.around(axle.offset);
            left += axle_factor * axle.force * ordinates.left;
            right += axle_factor * axle.force * ordinates.right;
        }
        if left.abs() > right.abs() { left } else { right }
    }

    /// The loads of a placing that are on the beam, with other factors than the runner's.
    pub(super) fn loads(
        &self,
        placing: &Placing,
        factors: TrafficFactors,
        layout: &Layout,
    ) -> Vec<Load> {
        let FactoredTraffic { axle_factor, lane } = self.factored(placing.train_index(), factors);
        let axles = self.axles(placing).filter(|_| axle_factor > 0.0);
        let forces = axles.map(|axle| Load::force(axle.offset, axle_factor * axle.force));
        let lengths = placing.lane.iter().filter(|_| lane > 0.0);
        let lanes = lengths.map(|over| Load::uniform(over.from, over.to, lane));
        let placed = forces.chain(lanes).filter_map(|load| load.placed(layout).ok());
        placed.flat_map(|load| load.eccentric(self.traffic.eccentricity)).collect()
    }
}
