//! The vehicles that move along a beam.

use super::CaseLoad;
use super::layout::blame;
use crate::basics::Side;
use crate::beam::Layout;
use crate::codes::vehicles::{self, Formation, Train, Vehicle};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, Notes, Warning};

/// The work of an envelope grows with the square of the number of spans.
const MOST_SPANS: usize = 100;
/// No deck brings more lanes than this to one girder, so a larger `share` is a percentage.
const LARGEST_SHARE: f64 = 10.0;

/// The factors on the two parts of a traffic.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct TrafficFactors {
    pub axles: f64,
    pub lane: f64,
}

/// A vehicle with its lane load, as it crosses a beam.
#[derive(Debug, Clone)]
pub(crate) struct Traffic {
    pub name: String,
    pub vehicle: Vehicle,
    pub factors: TrafficFactors,
    /// The part of the axles and of the lane load that this girder carries, on top of `factors`.
    pub share: f64,
    /// The ways in which it runs: one or both.
    pub headings: &'static [Side],
    /// The lever of its loads about the shear centre, in m.
    pub eccentricity: f64,
}

pub(super) fn read(
    beam: &Block,
    layout: &Layout,
    loads: &[CaseLoad],
    notes: &mut Notes,
) -> Result<Vec<Traffic>, Fault> {
    let mut all: Vec<Traffic> = Vec::new();
    for field in beam.items("traffic")? {
        if layout.span_count() > MOST_SPANS {
            return Err(field.fault(
                format!("traffic takes at most {MOST_SPANS} spans"),
                "model a typical length of the viaduct",
            ));
        }
        let traffic = read_one(&field.block()?, layout, notes)?;
        if all.iter().any(|other| other.name == traffic.name)
            || loads.iter().any(|load| load.case == traffic.name)
        {
            return Err(field.fault(
                format!("another traffic or a load case is named \"{}\"", traffic.name),
                "give each its own `name`",
            ));
        }
        all.push(traffic);
    }
    Ok(all)
}

/// The positions whose influence lines are reported.
pub(super) fn influence_lines(
    beam: &Block,
    layout: &Layout,
    has_traffic: bool,
) -> Result<Vec<f64>, Fault> {
    let placed = |field: Field| layout.place(field.number()?).map_err(blame(field));
    if let Some(given) = beam.maybe("influence_lines", |list| list.each(placed))? {
        return Ok(given);
    }
    if !has_traffic {
        return Ok(Vec::new());
    }
    // By default: the middles of the first two spans, and the support between them.
    Ok(layout.spans().flat_map(|span| [span.from, span.middle()]).skip(1).take(3).collect())
}

fn read_one(block: &Block, layout: &Layout, notes: &mut Notes) -> Result<Traffic, Fault> {
    let standard = block.maybe("vehicle", Field::choice)?;
    let name = match standard.filter(|_| !block.has("name")) {
        Some(name) => name,
        None => block.need("name")?.text()?,
    };
    let vehicle = vehicle(block, standard, layout)?;
    let factors = TrafficFactors {
        axles: block.maybe("axle_factor", Field::not_negative)?.unwrap_or(vehicle.axle_factor),
        lane: block.maybe("lane_factor", Field::not_negative)?.unwrap_or(1.0),
    };
    let has_dynamic_allowance = vehicle.axle_factor != 1.0;
    if has_dynamic_allowance && factors.axles != vehicle.axle_factor {
        notes.warn(Warning::DynamicAllowanceReplaced {
            traffic: name.into(),
            allowance: vehicle.axle_factor,
            axle_factor: factors.axles,
        });
    }
    let share = block.maybe("share", share)?.unwrap_or(1.0);
    let headings: &[Side] = match block.maybe("direction", Field::choice)? {
        Some("right") => &[Side::Right],
        Some("left") => &[Side::Left],
        _ => &[Side::Right, Side::Left],
    };
    let eccentricity = block.maybe("eccentricity", Field::number)?.unwrap_or(0.0);
    notes.assume(Assumption::Traffic {
        name: name.into(),
        vehicle: vehicle.clone(),
        axle_factor: factors.axles,
        lane_factor: factors.lane,
        share: Some(share),
        heading: if let &[only] = headings { Some(only) } else { None },
    });
    notes.assume(Assumption::OneLane);
    Ok(Traffic { name: name.into(), vehicle, factors, share, headings, eccentricity })
}

fn share(field: Field) -> Result<f64, Fault> {
    field.such_that(
        |share| share > 0.0 && share <= LARGEST_SHARE,
        &format!("above 0 and at most {LARGEST_SHARE} lanes, such as 0.6 for 60 % of one"),
    )
}

/// The `standard` vehicle, if one is named, with any axles, gaps and lane load given beside it.
fn vehicle(block: &Block, standard: Option<&str>, layout: &Layout) -> Result<Vehicle, Fault> {
    let longest_span = layout.spans().map(|span| span.length()).fold(0.0, f64::max);
    let unloaded = Vehicle { trains: Vec::new(), lane: 0.0, axle_factor: 1.0, standard: None };
    let mut vehicle =
        standard.and_then(|name| vehicles::named(name, longest_span)).unwrap_or(unloaded);
    if block.has("axles") || block.has("gaps") {
        let given = train(block, &vehicle.single_trains())?;
        vehicle.replace_trains(given);
    }
    vehicle.lane = block.maybe("lane", Field::not_negative)?.unwrap_or(vehicle.lane);
    if vehicle.trains.is_empty() && vehicle.lane == 0.0 {
        return Err(block.whole.fault(
            "this traffic has no load",
            "give a `vehicle`, or `axles` and `gaps`, or a `lane`",
        ));
    }
    Ok(vehicle)
}

/// The given axles and gaps. A standard vehicle of one train lends whichever is left out.
fn train(block: &Block, standard: &[&Train]) -> Result<Option<Train>, Fault> {
    let lender = standard.first().filter(|_| standard.len() == 1);
    let axles = match lender.filter(|_| !block.has("axles")) {
        Some(train) => train.axles.clone(),
        None => block.need("axles")?.each(Field::positive)?,
    };
    let lent =
        lender.filter(|train| train.axles.len() == axles.len()).map(|train| train.gaps.clone());
    let gap = |field: Field| field.such_that(|gap| gap >= 0.01, "at least 0.01 m");
    let gaps = block.maybe("gaps", |list| list.each(gap))?.or(lent).unwrap_or_default();
    if gaps.len() != axles.len().saturating_sub(1) {
        let cause = format!("{} gaps are given for {} axles", gaps.len(), axles.len());
        return Err(block
            .get("gaps")
            .unwrap_or(block.whole)
            .fault(cause, "give one gap fewer than there are axles"));
    }
    Ok((!axles.is_empty()).then_some(Train { axles, gaps, formation: Formation::Single }))
}
