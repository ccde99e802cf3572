//! The vehicles that move along a beam.

use super::CaseLoad;
use super::layout::blame;
use crate::basics::Side;
use crate::beam::Layout;
use crate::codes::vehicles::{self, Train, Vehicle};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, Notes};

/// Work grows with the square of this.
const MOST_SPANS: usize = 100;

#[derive(Debug, Clone)]
pub(crate) struct Traffic {
    pub name: String,
    pub vehicle: Vehicle,
    /// On the axles and on the lane load.
    pub factors: [f64; 2],
    /// 1 for heading right, and -1 for heading left.
    pub headings: &'static [f64],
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
        let own = traffic(&field.block()?, layout, notes)?;
        if all.iter().any(|other| other.name == own.name)
            || loads.iter().any(|load| load.case == own.name)
        {
            return Err(field.fault(
                format!("another traffic or a load case is named \"{}\"", own.name),
                "give each its own `name`",
            ));
        }
        all.push(own);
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
    let usual =
        layout.ends.windows(2).flat_map(|span| [span[0], (span[0] + span[1]) / 2.0]).skip(1);
    let given = beam.maybe("influence_lines", |list| list.each(placed))?;
    Ok(given.unwrap_or_else(|| usual.take(if has_traffic { 3 } else { 0 }).collect()))
}

fn traffic(block: &Block, layout: &Layout, notes: &mut Notes) -> Result<Traffic, Fault> {
    let standard = block.maybe("vehicle", Field::choice)?;
    let name = match standard.filter(|_| !block.has("name")) {
        Some(name) => name,
        None => block.need("name")?.text()?,
    };
    let longest = layout.ends.windows(2).map(|span| span[1] - span[0]).fold(0.0, f64::max);
    let mut vehicle = standard.map_or(
        Vehicle { trains: Vec::new(), lane: 0.0, axle_factor: 1.0, standard: None },
        |name| vehicles::named(name, longest),
    );
    if block.has("axles") || block.has("gaps") {
        vehicle.trains = Vec::from_iter(train(block, &vehicle.trains)?);
    }
    vehicle.lane = block.maybe("lane", Field::not_negative)?.unwrap_or(vehicle.lane);
    if vehicle.trains.is_empty() && vehicle.lane == 0.0 {
        return Err(block.whole.fault(
            "this traffic has no load",
            "give a `vehicle`, or `axles` and `gaps`, or a `lane`",
        ));
    }
    let factor = |key: &str, usual: f64| {
        Ok::<_, Fault>(block.maybe(key, Field::not_negative)?.unwrap_or(usual))
    };
    let factors = [factor("axle_factor", vehicle.axle_factor)?, factor("lane_factor", 1.0)?];
    let (headings, heading): (&[f64], _) = match block.maybe("direction", Field::choice)? {
        Some("right") => (&[1.0], Some(Side::Right)),
        Some("left") => (&[-1.0], Some(Side::Left)),
        _ => (&[1.0, -1.0], None),
    };
    let eccentricity = block.maybe("eccentricity", Field::number)?.unwrap_or(0.0);
    notes.assume(Assumption::Traffic {
        name: name.into(),
        vehicle: vehicle.clone(),
        axle_factor: factors[0],
        lane_factor: factors[1],
        heading,
    });
    notes.assume(Assumption::OneLane);
    Ok(Traffic { name: name.into(), vehicle, factors, headings, eccentricity })
}

/// The given axles and gaps. A standard vehicle of one train lends whichever is left out.
fn train(block: &Block, standard: &[Train]) -> Result<Option<Train>, Fault> {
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
    Ok((!axles.is_empty()).then_some(Train { axles, gaps, over_piers: None }))
}
