//! Torsion along a beam that bending has cracked.

mod crack_table;
mod depths;
mod interpolation;
mod response;
mod softening;
mod stations;
mod tabulated;

use rayon::prelude::*;

pub(crate) use response::{TwistPeak, TwistResponse, TwistStation};
use softening::{Softening, TwistDemand};
pub(super) use tabulated::TwistTable;

use super::AnalysisError;
use super::beam::{CombinationResponse, PrestressResponse};
use super::member::Member;
use super::progress::{Pass, Progress};
use crate::basics::Bounds;
use crate::beam::{Load, LoadKind, Solution};
use crate::model::State;
use crate::notes::{Notes, Warning};

/// Spiral cracks begin at about this share of the estimated strength.
pub(crate) const SPIRAL_CRACKING: f64 = 0.5;

/// The torsion of each combination that has torques.
pub(super) fn analyse(
    member: Member,
    prestress: Option<&PrestressResponse>,
    responses: &[CombinationResponse],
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
        let response = &responses[index];
        progress.begin(Pass::Twisting, &combination.name, response.arrangements.len());
        let arrangements = response.arrangements.par_iter().zip(solutions(response));
        let stations = arrangements
            .map(|(arrangement, solution)| {
                stations::solve(
                    member,
                    &softening,
                    combination.precracked,
                    &arrangement.loads,
                    solution,
                )
            })
            .inspect(|_| progress.advance())
            .collect::<Result<_, _>>()
            .map_err(|source| AnalysisError::Beam { name: combination.name.clone(), source })?;
        let twist = TwistResponse::new(stations);
        warn(&combination.name, &twist, notes);
        twists[index] = Some(twist);
    }
    Ok(twists)
}

fn is_twisted(state: State, response: &CombinationResponse) -> bool {
    let mut loads = response.arrangements.iter().flat_map(|arrangement| &arrangement.loads);
    state != State::LongTerm && loads.any(Load::twists)
}

/// The solution in bending of each arrangement.
fn solutions(response: &CombinationResponse) -> &[Solution] {
    &response.forces.solutions
}

/// The moments and torques of all the `twisted` combinations together.
fn demand(member: Member, responses: &[CombinationResponse], twisted: &[usize]) -> TwistDemand {
    let mut demand = TwistDemand {
        moments: vec![Bounds::EMPTY; member.slices.len()],
        largest_torque: 1.0,
        precracked: false,
    };
    for &index in twisted {
        for solution in solutions(&responses[index]) {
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
    let stations = || response.stations.iter().flatten();
    if stations().any(|station| station.strength.is_some() && station.crack_depth > 0.0) {
        notes.warn(Warning::EstimateTestedOnSmallBoxes);
    }
    if stations().any(|station| station.strength.is_none()) {
        notes.warn(Warning::LengthWithoutEstimate { combination: name.into() });
    }
}
