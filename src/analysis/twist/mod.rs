//! Torsion along a beam that bending has cracked.

mod crack_table;
mod depths;
mod interpolation;
mod response;
mod softening;
mod tabulated;

use rayon::prelude::*;

use response::UncrackedTwist;
pub(crate) use response::{TwistPeak, TwistResponse, TwistStation};
use softening::{LocalSection, Softening, TwistDemand};
pub(super) use tabulated::TwistTable;

use super::AnalysisError;
use super::beam::{CombinationResponse, PrestressResponse};
use super::member::Member;
use super::progress::{Pass, Progress};
use crate::basics::{Bounds, Extent, Position};
use crate::beam::twist::{AtCellEnds, Shaft};
use crate::beam::{BeamError, Load, LoadKind, Solution};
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
                solve(member, &softening, combination.precracked, &arrangement.loads, solution)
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
            for cell in cells(member, solution) {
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

/// A cell of the grid, as the solution in bending leaves it.
struct BentCell {
    slice: usize,
    over: Extent,
    moments: AtCellEnds,
}

fn cells(member: Member, solution: &Solution) -> impl Iterator<Item = BentCell> {
    solution.stations().windows(2).filter(|pair| pair[0].x < pair[1].x).map(move |pair| {
        let over = Extent::new(pair[0].x, pair[1].x);
        BentCell {
            slice: member.slice_at(Position::right_of(over.middle())),
            over,
            moments: AtCellEnds { left: pair[0].moment, right: pair[1].moment },
        }
    })
}

/// The stations of one arrangement, on the grid of its `solution` in bending.
fn solve(
    member: Member,
    softening: &Softening,
    precracked: bool,
    loads: &[Load],
    solution: &Solution,
) -> Result<Vec<TwistStation>, BeamError> {
    let mut nodes = vec![0.0];
    let mut sections: Vec<AtCellEnds<LocalSection>> = Vec::with_capacity(solution.stations().len());
    let mut last_end = None;
    for BentCell { slice, over, moments } in cells(member, solution) {
        nodes.push(over.to);
        // A cell starts as the last one ended, unless the slice or the moment jumps.
        let left = match sections.last() {
            Some(last) if last_end == Some((slice, moments.left)) => last.right,
            _ => softening.at(slice, moments.left, precracked),
        };
        sections.push(AtCellEnds { left, right: softening.at(slice, moments.right, precracked) });
        last_end = Some((slice, moments.right));
    }
    let shaft = Shaft::new(&nodes, &member.model.twist_supports, loads);
    let uncracked = shaft.solve(|cell, _| AtCellEnds {
        left: sections[cell].left.uncracked_stiffness,
        right: sections[cell].right.uncracked_stiffness,
    })?;
    let cracked = shaft.solve(|cell, torques| AtCellEnds {
        left: sections[cell].left.stiffness(torques.left),
        right: sections[cell].right.stiffness(torques.right),
    })?;

    let station =
        |node: usize, section: &LocalSection, torque: f64, uncracked_torque: f64| TwistStation {
            x: nodes[node],
            torque,
            twist: cracked.angles[node],
            stiffness: section.stiffness(torque),
            uncracked: UncrackedTwist {
                torque: uncracked_torque,
                twist: uncracked.angles[node],
                stiffness: section.uncracked_stiffness,
            },
            crack_depth: section.crack_depth,
            crack_spacing: section.crack_spacing,
            strength: section.strength,
        };
    let mut stations = Vec::with_capacity(2 * sections.len());
    for (cell, ends) in sections.iter().enumerate() {
        let torques = cracked.torques[cell];
        let uncracked_torques = uncracked.torques[cell];
        stations.push(station(cell, &ends.left, torques.left, uncracked_torques.left));
        stations.push(station(cell + 1, &ends.right, torques.right, uncracked_torques.right));
    }
    merge_where_nothing_jumps(&mut stations);
    stations.shrink_to_fit();
    Ok(stations)
}

/// Leaves a node two stations only if its torque or its stiffness jumps.
fn merge_where_nothing_jumps(stations: &mut Vec<TwistStation>) {
    let noise = 1e-7 * stations.iter().map(|station| station.torque.abs()).fold(0.0, f64::max);
    stations.dedup_by(|next, kept| {
        next.x == kept.x
            && (next.torque - kept.torque).abs() <= noise
            && (next.stiffness / kept.stiffness - 1.0).abs() < 1e-6
    });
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
