//! The worst place of a traffic on an influence line.

use crate::basics::{Bounds, Extent, Side};
use crate::beam::influence::{Axle, ByEffect, InfluenceLine, Peak, peaks};
use crate::beam::{Layout, Load};
use crate::codes::vehicles::Train;
use crate::model::{Traffic, TrafficFactors};

/// Where a vehicle stands.
#[derive(Debug, Clone, Copy)]
pub(crate) struct VehiclePlace {
    /// From the left end of the beam, in m.
    pub front_axle: f64,
    pub heading: Side,
}

/// A train with a heading. Its position is that of its front axle.
struct HeadedTrain {
    axles: Vec<Axle>,
    heading: Side,
    /// As in [`Train`].
    over_piers: Option<f64>,
}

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
    lane: Vec<Extent>,
    /// The area of the line under the lane load.
    lane_area: f64,
}

/// A placing with its positions in whole steps.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct PlacingKey {
    train: Option<usize>,
    front_axle: Option<i64>,
    lane_ends: Vec<i64>,
}

impl HeadedTrain {
    fn new(train: &Train, heading: Side) -> Self {
        let gaps_ahead = [0.0].iter().chain(&train.gaps);
        let mut axles = Vec::with_capacity(train.axles.len());
        let mut behind_front = 0.0;
        for (&force, gap) in train.axles.iter().zip(gaps_ahead) {
            behind_front += gap;
            axles.push(Axle { offset: -heading.sign() * behind_front, force });
        }
        Self { axles, heading, over_piers: train.over_piers }
    }
}

impl Placing {
    /// A `lane` load in N/m alone, over some lengths of a line.
    fn of_lane(line: &InfluenceLine, lengths: Vec<Extent>, lane: f64) -> Self {
        let lane_area = line.area(&lengths);
        Self { effect: lane * lane_area, train: None, lane: lengths, lane_area }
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
        let share = train.and_then(|train| self.trains[train].over_piers).unwrap_or(1.0);
        FactoredTraffic {
            axle_factor: share * factors.axles * self.traffic.factors.axles,
            lane: share * factors.lane * self.traffic.factors.lane * self.traffic.vehicle.lane,
        }
    }

    /// The placings for the least and the greatest of each effect at one position.
    pub(super) fn worst_effects(
        &self,
        lines: &ByEffect<InfluenceLine>,
    ) -> ByEffect<Bounds<Placing>> {
        let [moment, shear, deflection] =
            self.worst([&lines.moment, &lines.shear, &lines.deflection], PierEffect::Hogging);
        ByEffect { moment, shear, deflection }
    }

    /// The placings for the least and the greatest reaction of a support.
    pub(super) fn worst_reactions(&self, line: &InfluenceLine, is_inner: bool) -> Bounds<Placing> {
        let at_piers = if is_inner { PierEffect::InnerReaction } else { PierEffect::Nothing };
        let [placings] = self.worst([line], at_piers);
        placings
    }

    /// The placings for the least and the greatest torque at one position.
    pub(super) fn worst_torques(&self, line: &InfluenceLine) -> Bounds<Placing> {
        let [placings] = self.worst([line], PierEffect::Nothing);
        placings
    }

    /// The worst placings on each of some lines of one position. Trains that are meant for piers
    /// count only on the first line.
    fn worst<const N: usize>(
        &self,
        lines: [&InfluenceLine; N],
        at_piers: PierEffect,
    ) -> [Bounds<Placing>; N] {
        let mut worst = lines.map(|line| self.lane_alone(line));
        for (index, train) in self.trains.iter().enumerate() {
            let factored = self.factored(Some(index), self.factors);
            let consider = |placing: &mut Placing, peak: Peak| {
                placing.consider(PlacedTrain { index, peak }, &factored);
            };
            if train.over_piers.is_none() {
                for (placings, peaks) in worst.iter_mut().zip(peaks(lines, &train.axles)) {
                    consider(&mut placings.least, peaks.least);
                    consider(&mut placings.greatest, peaks.greatest);
                }
                continue;
            }
            let on_first_line = || peaks([lines[0]], &train.axles)[0];
            match at_piers {
                PierEffect::Hogging => consider(&mut worst[0].least, on_first_line().least),
                PierEffect::InnerReaction => {
                    consider(&mut worst[0].greatest, on_first_line().greatest)
                }
                PierEffect::Nothing => {}
            }
        }
        worst
    }

    fn lane_alone(&self, line: &InfluenceLine) -> Bounds<Placing> {
        let lane = self.factored(None, self.factors).lane;
        if lane > 0.0 {
            line.adverse_lengths().map(|lengths| Placing::of_lane(line, lengths, lane))
        } else {
            Bounds::default()
        }
    }

    /// Where the vehicle of a placing stands, if it has one.
    pub(super) fn vehicle(&self, placing: &Placing) -> Option<VehiclePlace> {
        let PlacedTrain { index, peak } = placing.train?;
        Some(VehiclePlace { front_axle: peak.at.x, heading: self.trains[index].heading })
    }

    /// The unfactored axles of a placing, with their offsets from the left end of the beam.
    fn axles(&self, placing: &Placing) -> impl Iterator<Item = Axle> {
        let axles = placing.train.map_or(&[][..], |train| &self.trains[train.index].axles);
        let front = placing.train.map_or(0.0, |train| train.peak.at.x);
        axles.iter().map(move |axle| Axle { offset: front + axle.offset, force: axle.force })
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
