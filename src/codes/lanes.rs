//! How each standard divides a carriageway into lanes and loads them. All of it is from memory.

use super::vehicles::{LoadModel, Vehicle};
use crate::basics::Extent;
use crate::deck::{LaneFactors, LaneRules};

/// A width within this, in m, of a whole number of lanes has room for them.
const ROUNDING: f64 = 1e-6;

const WHOLE: LaneFactors = LaneFactors { axles: 1.0, lane: 1.0 };

/// What the model gives in place of the standard's values, in m and Pa.
#[derive(Debug, Clone, Default)]
pub(crate) struct GivenLanes {
    pub width: Option<f64>,
    pub track: Option<f64>,
    pub remaining: Option<f64>,
    pub lanes: Option<Vec<LaneFactors>>,
}

/// The lanes of a vehicle on a carriageway. There are none if it is too narrow for one.
pub(crate) fn rules(vehicle: &Vehicle, carriageway: Extent, given: GivenLanes) -> LaneRules {
    let room = carriageway.length() + ROUNDING;
    // A carriageway that is a little short of two lanes has two narrower ones.
    let lane_width = |usual: f64, least_for_two: f64| {
        let is_halved = (least_for_two..2.0 * usual).contains(&room);
        given.width.unwrap_or(if is_halved { carriageway.length() / 2.0 } else { usual })
    };
    let one_lane = |width: f64, track: f64| LaneRules {
        carriageway,
        width,
        loaded_width: width,
        track: given.track.unwrap_or(track),
        lanes: vec![WHOLE],
        presence: vec![1.0],
        is_on_tracks: false,
        remaining: given.remaining.unwrap_or(0.0),
    };
    let fitting = |width: f64| (room / width) as usize;
    let mut rules = match vehicle.standard {
        None => one_lane(given.width.unwrap_or(3.0), 2.0),
        // EN 1991-2, tables 4.1 and 4.2: tandems of 300, 200 and 100 kN an axle, 9 kN/m² on lane 1,
        // and 2.5 kN/m² on all the rest.
        Some(LoadModel::Lm1) => {
            let width = lane_width(3.0, 5.4);
            let remaining = given.remaining.unwrap_or(2.5e3);
            let first = if given.width.is_some() { 1.0 } else { width / 3.0 };
            let others = if vehicle.lane > 0.0 { remaining * width / vehicle.lane } else { 0.0 };
            let lanes = vec![
                LaneFactors { axles: 1.0, lane: first },
                LaneFactors { axles: 2.0 / 3.0, lane: others },
                LaneFactors { axles: 1.0 / 3.0, lane: others },
            ];
            LaneRules { lanes, remaining, ..one_lane(width, 2.0) }
        }
        // SP 35, 6.12: axes at least 3 m apart and 1.5 m from the edge, and 0.6 on all lanes but one.
        Some(LoadModel::Ak) => {
            let width = given.width.unwrap_or(3.0);
            let mut lanes = vec![WHOLE];
            lanes.resize(fitting(width), LaneFactors { axles: 0.6, lane: 0.6 });
            LaneRules { lanes, is_on_tracks: true, ..one_lane(width, 1.9) }
        }
        // SP 35, 6.12: one vehicle across the bridge, 3.5 m wide over its wheels.
        Some(LoadModel::Nk) => one_lane(given.width.unwrap_or(3.5), 2.7),
        // AASHTO LRFD, 3.6.1.1 and 3.6.1.3.1: wheels keep 0.6 m from the edge of their lane.
        Some(LoadModel::Hl93) => {
            let width = lane_width(3.6, 6.0);
            LaneRules {
                loaded_width: width.min(3.0),
                lanes: vec![WHOLE; fitting(width)],
                presence: vec![1.2, 1.0, 0.85, 0.65],
                ..one_lane(width, 1.8)
            }
        }
    };
    if let Some(lanes) = given.lanes {
        rules.lanes = lanes;
    }
    rules.lanes.truncate(fitting(rules.width));
    rules
}
