//! The worst place of a row of axles along one lane.
//!
//! Along a lane the ordinates are straight between the grid lines, so an effect is greatest with some
//! axle just before or just after one of them.

use super::connection::MemberShare;
use super::grillage::Grillage;
use super::load::Concentration;
use super::surface::{Ordinates, Surface, between, share_of};
use crate::basics::{Bounds, Extent, Side};
use crate::beam::influence::Axle;

/// How far to one side of a grid line an axle stands, in m.
const BESIDE: f64 = 1e-6;

/// One or two vehicles. Offsets are from the front axle, and so against the heading.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Convoy {
    pub axles: Vec<Axle>,
    pub heading: Side,
    pub slack: Option<Slack>,
}

/// A gap between two axles that may be longer than it is given. The convoy with the longest gap
/// must be listed by itself.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Slack {
    /// How many axles are ahead of it.
    pub leading: usize,
    /// The most that it may grow, in m.
    pub most: f64,
}

/// Where a convoy stands, and its effect there as a magnitude.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Stand {
    pub effect: f64,
    /// The abscissa of the front axle.
    pub front: f64,
    /// How far the slack is taken up.
    pub stretch: f64,
    /// An index into its fleet.
    pub convoy: usize,
}

/// An axle's place among the grid lines.
#[derive(Debug, Clone, Copy)]
struct Footing {
    abscissa: f64,
    line: usize,
    share: f64,
}

/// The two wheel tracks of a lane. Wheels are points, and count only on the deck.
#[derive(Debug, Clone)]
pub(super) struct WheelTracks {
    pub shares: [[MemberShare; 2]; 2],
    /// The abscissae between which each is on the deck.
    ends: [Extent; 2],
}

/// The ordinates of an influence surface under the two wheels of an axle.
#[derive(Default)]
pub(super) struct AxleOrdinates {
    wheels: [Vec<Ordinates>; 2],
    mean: Vec<Ordinates>,
    ends: [Extent; 2],
    /// Where both wheels are on the deck.
    shared: Extent,
}

/// Every place that is tried for some axles at fixed distances.
#[derive(Debug, Clone)]
struct RigidRun {
    forces: Vec<f64>,
    /// Rising.
    fronts: Vec<f64>,
    /// Of every axle, for each of those.
    footings: Vec<Footing>,
}

/// Every place that is tried for a convoy.
#[derive(Debug, Clone)]
pub(super) struct ConvoyRun {
    pub convoy: Convoy,
    whole: RigidRun,
    /// The axles ahead of the slack and those behind it.
    halves: Option<[RigidRun; 2]>,
}

impl WheelTracks {
    pub(super) fn new(grillage: &Grillage, centre: f64, track: f64) -> Self {
        let wheels = [centre - track / 2.0, centre + track / 2.0];
        let plan = &grillage.plan;
        Self { shares: wheels.map(|y| plan.shares(y)), ends: wheels.map(|y| plan.ends_at(y)) }
    }
}

impl AxleOrdinates {
    pub(super) fn fill(&mut self, surface: &Surface, tracks: &WheelTracks) {
        for (ordinates, shares) in self.wheels.iter_mut().zip(&tracks.shares) {
            surface.along(shares, Concentration::Point, ordinates);
        }
        let [left, right] = &self.wheels;
        self.mean.clear();
        self.mean
            .extend(left.iter().zip(right).map(|(a, b)| [0, 1].map(|end| 0.5 * (a[end] + b[end]))));
        self.ends = tracks.ends;
        self.shared = tracks.ends[0].overlap(tracks.ends[1]);
    }

    #[inline]
    fn under(&self, footing: &Footing) -> f64 {
        if self.shared.contains(footing.abscissa) {
            return between(self.mean[footing.line], footing.share);
        }
        match self.ends.iter().position(|ends| ends.contains(footing.abscissa)) {
            Some(wheel) => 0.5 * between(self.wheels[wheel][footing.line], footing.share),
            None => 0.0,
        }
    }

    /// The effect of a unit axle.
    pub(super) fn at(&self, grillage: &Grillage, abscissa: f64) -> f64 {
        self.under(&Footing::new(grillage, abscissa))
    }
}

impl Footing {
    fn new(grillage: &Grillage, abscissa: f64) -> Self {
        let line = grillage.lines.interval_at(abscissa);
        Self { abscissa, line, share: share_of(grillage.lines.interval(line), abscissa) }
    }
}

impl RigidRun {
    fn new(grillage: &Grillage, axles: &[Axle]) -> Self {
        let beside =
            grillage.lines.abscissae.iter().flat_map(|line| [line - BESIDE, line + BESIDE]);
        let mut fronts: Vec<f64> =
            beside.flat_map(|place| axles.iter().map(move |axle| place - axle.offset)).collect();
        fronts.sort_by(f64::total_cmp);
        fronts.dedup_by(|next, kept| *next - *kept < 1e-3 * BESIDE);
        let footings = fronts
            .iter()
            .flat_map(|front| {
                axles.iter().map(move |axle| Footing::new(grillage, front + axle.offset))
            })
            .collect();
        Self { forces: axles.iter().map(|axle| axle.force).collect(), fronts, footings }
    }

    /// At each place: the magnitude of the effect, as it counts towards the least and the greatest.
    #[inline]
    fn effects(
        &self,
        ordinates: &AxleOrdinates,
        drops_relief: bool,
    ) -> impl Iterator<Item = Bounds> {
        self.footings.chunks_exact(self.forces.len()).map(move |footings| {
            let mut whole = 0.0;
            let mut positive = 0.0;
            for (footing, force) in footings.iter().zip(&self.forces) {
                let effect = force * ordinates.under(footing);
                whole += effect;
                positive += if effect > 0.0 { effect } else { 0.0 };
            }
            if drops_relief {
                Bounds::new(positive - whole, positive)
            } else {
                Bounds::new(-whole, whole)
            }
        })
    }

    /// The places at which an effect is above those beside it.
    fn summits(&self, effects: &[f64]) -> Vec<Stand> {
        let is_summit = |&index: &usize| {
            let beside = [index.wrapping_sub(1), index + 1].map(|other| effects.get(other));
            effects[index] > 0.0
                && beside.into_iter().flatten().all(|&other| other <= effects[index])
        };
        let stand =
            |index| Stand { effect: effects[index], front: self.fronts[index], ..Stand::default() };
        (0..effects.len()).filter(is_summit).map(stand).collect()
    }
}

impl Stand {
    /// Of places that tie, as in a symmetric deck, the first is kept.
    #[inline]
    fn consider(&mut self, other: Self) {
        if other.effect > self.effect * (1.0 + 1e-9) {
            *self = other;
        }
    }
}

impl ConvoyRun {
    pub(super) fn new(grillage: &Grillage, convoy: &Convoy) -> Self {
        let halves = convoy.slack.map(|slack| {
            let (ahead, behind) = convoy.axles.split_at(slack.leading);
            [ahead, behind].map(|axles| RigidRun::new(grillage, axles))
        });
        Self { convoy: convoy.clone(), whole: RigidRun::new(grillage, &convoy.axles), halves }
    }

    /// Replaces the `worst` stands by any worse ones of this convoy, which has an `index` in its fleet.
    pub(super) fn run(
        &self,
        index: usize,
        ordinates: &AxleOrdinates,
        drops_relief: bool,
        worst: &mut Bounds<Stand>,
    ) {
        for (effects, &front) in self.whole.effects(ordinates, drops_relief).zip(&self.whole.fronts)
        {
            let stand = |effect: f64| Stand { effect, front, stretch: 0.0, convoy: index };
            worst.least.consider(stand(effects.least));
            worst.greatest.consider(stand(effects.greatest));
        }
        // With a gap that is at neither of its bounds, each half stands on a summit of its own.
        let Some((halves, slack)) = self.halves.as_ref().zip(self.convoy.slack) else { return };
        let effects: [Vec<Bounds>; 2] =
            halves.each_ref().map(|half| half.effects(ordinates, drops_relief).collect());
        let search = |worst: &mut Stand, pick: fn(&Bounds) -> f64| {
            let [ahead, behind] = [0, 1].map(|half| {
                halves[half].summits(&effects[half].iter().map(pick).collect::<Vec<_>>())
            });
            for first in &ahead {
                for second in &behind {
                    let stretch = self.convoy.heading.sign() * (first.front - second.front);
                    if (0.0..=slack.most).contains(&stretch) {
                        let effect = first.effect + second.effect;
                        worst.consider(Stand {
                            effect,
                            front: first.front,
                            stretch,
                            convoy: index,
                        });
                    }
                }
            }
        };
        search(&mut worst.least, |effects| effects.least);
        search(&mut worst.greatest, |effects| effects.greatest);
    }

    /// The axles at a stand, with abscissae for offsets.
    pub(super) fn axles(&self, stand: Stand) -> impl Iterator<Item = Axle> {
        let Convoy { axles, heading, slack } = &self.convoy;
        axles.iter().enumerate().map(move |(number, axle)| {
            let is_behind = slack.is_some_and(|slack| number >= slack.leading);
            let back = if is_behind { heading.sign() * stand.stretch } else { 0.0 };
            Axle { offset: stand.front + axle.offset - back, force: axle.force }
        })
    }
}
