//! The lanes of a carriageway, with their loads and their places.

use super::convoy::Convoy;
use super::load::DeckLoad;
use super::plan::DeckPlan;
use crate::basics::{Extent, Side};
use crate::beam::influence::Axle;

/// What one lane has of the axles and of the lane load.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct LaneFactors {
    pub axles: f64,
    pub lane: f64,
}

/// How a carriageway is divided and loaded. Lengths are in m.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LaneRules {
    pub carriageway: Extent,
    pub width: f64,
    /// What the vehicle and the lane load take up. It may be anywhere within the lane.
    pub loaded_width: f64,
    /// Between the two wheels of an axle.
    pub track: f64,
    /// As many as fit at most. A lane is used only with all those before it.
    pub lanes: Vec<LaneFactors>,
    /// On all the traffic, by the number of loaded lanes from one. The last serves for more.
    pub presence: Vec<f64>,
    /// Whether the lane load is two lines under the wheels, and no pressure.
    pub is_on_tracks: bool,
    /// On the rest of the carriageway, in Pa.
    pub remaining: f64,
}

/// The loads of one lane: the worst of some convoys, with a lane load in N/m.
#[derive(Debug, Clone)]
pub(crate) struct Fleet {
    pub convoys: Vec<Convoy>,
    pub lane: f64,
    /// In Pa, in place of that of the rules.
    pub remaining: f64,
    /// Whether axles that would relieve are left out.
    pub drops_relief: bool,
}

/// One lane in its place.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LanePlace {
    /// Counted from 0.
    pub number: usize,
    pub across: Extent,
    /// The y of its vehicle.
    pub centre: f64,
    pub track: f64,
    pub heading: Side,
    /// Those that act, from the front. Each offset is an x on the centre of the vehicle.
    pub axles: Vec<Axle>,
    /// In N/m, wherever it is adverse.
    pub(super) lane: f64,
}

/// The traffic in its worst place for one sign of an effect.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LanePlacing {
    pub effect: f64,
    pub lanes: Vec<LanePlace>,
    /// 1 for the greatest effect, and -1 for the least.
    pub(super) sign: f64,
    /// In Pa, outside the lanes wherever it is adverse.
    pub(super) remaining: f64,
}

impl LanePlace {
    /// The wheels that are on the deck.
    pub(crate) fn wheels(&self, plan: &DeckPlan) -> impl Iterator<Item = DeckLoad> {
        self.axles.iter().flat_map(move |axle| {
            [-self.track / 2.0, self.track / 2.0].into_iter().filter_map(move |aside| {
                let x = axle.offset - aside * plan.slant;
                let wheel = DeckLoad::Force { x, y: self.centre + aside, force: axle.force / 2.0 };
                (0.0..=plan.length()).contains(&x).then_some(wheel)
            })
        })
    }
}

impl LanePlacing {
    /// The same with every vehicle moved along by a `distance`.
    pub(crate) fn moved(mut self, distance: f64) -> Self {
        let axles = self.lanes.iter_mut().flat_map(|lane| &mut lane.axles);
        axles.for_each(|axle| axle.offset += distance);
        self
    }
}
