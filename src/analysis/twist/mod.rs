//! Torsion along a beam that bending has cracked.

mod crack_table;
mod depths;
mod interpolation;
mod peaks;
mod response;
mod softening;
mod station;
mod stations;
mod tabulated;

use rayon::prelude::*;

use response::TwistedArrangement;
pub(crate) use response::{TwistPeak, TwistResponse};
use softening::{Softening, TwistDemand};
pub(crate) use station::TwistStation;
pub(super) use tabulated::TwistTable;

use super::AnalysisError;
use super::beam::{CombinationResponse, Outliner, PrestressResponse};
use super::member::Member;
use super::progress::{Pass, Progress};
use crate::basics::Bounds;
use crate::beam::{Load, LoadKind};
use crate::model::State;
use crate::notes::{Notes, Warning};

/// Spiral cracks begin at about this share of the estimated strength.
pub(crate) const SPIRAL_CRACKING: f64 = 0.5;

/// The torsion of each combination that has torques. The solutions in bending have been kept whole
/// for it, and those of traffic are now cut down to their outlines.
pub(super) fn analyse(
    member: Member,
    prestress: Option<&PrestressResponse>,
    responses: &mut [CombinationResponse],
    progress: &Progress,
    notes: &mut Notes,
) -> Result<Vec<Option<TwistResponse>>, AnalysisError> {
    let combinations = &member.model.combinations;
    let mut twists = vec![None; responses.len()];
    let twisted: Vec<usize> = (0..responses.len())
        .filter(|&index| is_twisted(combinations[index].state, &responses[index]))
        .collect();
    if twisted.is_empty() {
        return Ok(twists);
    }
    let softening = Softening::new(member, prestress, &demand(member, responses, &twisted))?;
    for index in twisted {
        let combination = &combinations[index];
        let CombinationResponse { arrangements, forces, governing, beam, .. } =
            &mut responses[index];
        let outliner =
            Outliner::for_traffic(member, combination, arrangements).filter(|_| beam.is_some());
        forces.are_outlines = outliner.is_some();
        progress.begin(Pass::Twisting, &combination.name, arrangements.len());
        let each = forces.solutions.par_iter_mut().enumerate().map(|(arrangement, solution)| {
            let loads = &arrangements[arrangement].loads;
            let stations =
                stations::solve(member, &softening, combination.precracked, loads, solution)?;
            if let Some(outliner) = outliner.as_ref().filter(|_| arrangement != *governing) {
                *solution = outliner.outline(solution);
            }
            progress.advance();
            Ok(TwistedArrangement::new(arrangement, stations))
        });
        let each: Vec<TwistedArrangement> = each
            .collect::<Result<_, _>>()
            .map_err(|source| AnalysisError::Beam { name: combination.name.clone(), source })?;
        let twist = TwistResponse::of(each);
        warn(&combination.name, &twist, notes);
        twists[index] = Some(twist);
    }
    Ok(twists)
}

fn is_twisted(state: State, response: &CombinationResponse) -> bool {
    let mut loads = response.arrangements.iter().flat_map(|arrangement| &arrangement.loads);
    state != State::LongTerm && loads.any(Load::twists)
}

/// The moments and torques of all the `twisted` combinations together.
fn demand(member: Member, responses: &[CombinationResponse], twisted: &[usize]) -> TwistDemand {
    let mut demand = TwistDemand {
        moments: vec![Bounds::EMPTY; member.slices.len()],
        largest_torque: 1.0,
        precracked: false,
    };
    for &index in twisted {
        for solution in &responses[index].forces.solutions {
            for cell in stations::cells(member, solution) {
                let moments = &mut demand.moments[cell.slice];
                *moments = moments.including(cell.moments.left).including(cell.moments.right);
            }
        }
        for arrangement in &responses[index].arrangements {
            let torque = arrangement.loads.iter().map(total_torque).sum();
            demand.largest_torque = demand.largest_torque.max(torque);
        }
        demand.precracked |= member.model.combinations[index].precracked;
    }
    demand
}

/// No torque in the beam is greater than the sum of these.
fn total_torque(load: &Load) -> f64 {
    match load.kind {
        LoadKind::Torque { torque, .. } => torque.abs(),
        LoadKind::DistributedTorque { over, intensity } => {
            over.length() * intensity.first.abs().max(intensity.last.abs())
        }
        _ => 0.0,
    }
}

fn warn(name: &str, response: &TwistResponse, notes: &mut Notes) {
    if let Some(TwistPeak { station, .. }) = response.nearest_to_failure() {
        if !response.is_carried() {
            notes.warn(Warning::TorqueAboveEstimate { combination: name.into(), x: station.x });
        } else if station.utilisation() > Some(SPIRAL_CRACKING) {
            notes.warn(Warning::TorqueAboveHalfEstimate { combination: name.into(), x: station.x });
        }
    }
    if response.estimates_cracks() {
        notes.warn(Warning::EstimateTestedOnSmallBoxes);
    }
    if response.lacks_estimate() {
        notes.warn(Warning::LengthWithoutEstimate { combination: name.into() });
    }
}
