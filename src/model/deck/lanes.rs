//! The carriageway and the lanes of each traffic on a deck.

use super::places::width;
use crate::basics::trim;
use crate::codes::lanes::{self, GivenLanes};
use crate::deck::{DeckPlan, LaneFactors, LaneRules};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::Traffic;
use crate::notes::{DeckAssumption, DeckWarning, Notes};

/// In m. The work of placing grows with it.
const WIDEST_CARRIAGEWAY: f64 = 40.0;

pub(super) fn read(
    deck: &Block,
    plan: &DeckPlan,
    traffic: &[Traffic],
    notes: &mut Notes,
) -> Result<Vec<LaneRules>, Fault> {
    let entries = deck.items("traffic")?.into_iter().zip(traffic);
    entries.map(|(field, traffic)| read_one(&field.block()?, plan, traffic, notes)).collect()
}

fn read_one(
    entry: &Block,
    plan: &DeckPlan,
    traffic: &Traffic,
    notes: &mut Notes,
) -> Result<LaneRules, Fault> {
    let carriageway =
        entry.maybe("carriageway", |field| width(field, plan))?.unwrap_or(plan.across());
    let given = GivenLanes {
        width: entry.maybe("lane_width", |field| {
            field.such_that(|width| width >= 0.5, "at least 500 mm")
        })?,
        track: entry.maybe("track", Field::not_negative)?,
        remaining: entry.maybe("remaining", Field::not_negative)?,
        lanes: entry.maybe("lanes", |list| list.each(factors))?,
    };
    let asked = given.lanes.as_ref().map(Vec::len);
    let is_unloaded = |lane: &LaneFactors| lane.axles == 0.0 && lane.lane == 0.0;
    let is_empty = given.lanes.as_ref().is_some_and(|lanes| lanes.iter().all(is_unloaded));
    let rules = lanes::rules(&traffic.vehicle, carriageway, given);
    let blamed = |key: &str| entry.get(key).unwrap_or(entry.whole);
    let [room, lane] = [carriageway.length(), rules.width].map(|width| trim(width * 1e3));
    if is_empty {
        return Err(blamed("lanes")
            .fault("this gives no loaded lane", "give [axle factor, lane factor] for each"));
    } else if rules.lanes.is_empty() {
        return Err(blamed("carriageway").fault(
            format!("the carriageway is {room} mm wide, and has no room for a lane of {lane} mm"),
            "give its two edges in mm from the centre line, or a smaller `lane_width`",
        ));
    } else if carriageway.length() > WIDEST_CARRIAGEWAY {
        let cause = format!("a carriageway is at most {WIDEST_CARRIAGEWAY} m wide");
        return Err(blamed("carriageway").fault(cause, "give a narrower `carriageway`"));
    } else if rules.track > rules.loaded_width + 1e-9 {
        let cause = format!("wheels {} mm apart do not fit the lane", trim(rules.track * 1e3));
        let remedy = format!(
            "give a `track` of at most {} mm, or a wider `lane_width`",
            trim(rules.loaded_width * 1e3)
        );
        return Err(blamed("track").fault(cause, remedy));
    }
    let name = || traffic.name.clone();
    if asked.is_some_and(|asked| asked > rules.lanes.len()) {
        notes.warn(DeckWarning::LanesDoNotFit { traffic: name(), count: rules.lanes.len() }.into());
    }
    let standard = traffic.vehicle.standard;
    notes.assume(DeckAssumption::Lanes { traffic: name(), standard, rules: rules.clone() }.into());
    Ok(rules)
}

fn factors(field: Field) -> Result<LaneFactors, Fault> {
    let [axles, lane] = field.two()?;
    Ok(LaneFactors { axles: axles.not_negative()?, lane: lane.not_negative()? })
}
