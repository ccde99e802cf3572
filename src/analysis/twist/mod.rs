//! Torsion along a beam that bending has cracked.

mod softening;

use rayon::prelude::*;

use softening::{Local, Softening, bracket};

use super::AnalysisError;
use super::beam::{CombinationResponse, PrestressResponse};
use super::member::Member;
use crate::basics::Position;
use crate::beam::twist::Shaft;
use crate::beam::{BeamError, Load, LoadKind, Solution};
use crate::model::State;
use crate::notes::{Notes, Warning};

/// A station, and the arrangement that it belongs to.
#[derive(Clone, Copy)]
pub(crate) struct TwistPeak<'a> {
    pub station: &'a TwistStation,
    pub arrangement: usize,
}

/// The state at one end of a cell.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TwistStation {
    pub x: f64,
    pub torque: f64,
    pub twist: f64,
    pub stiffness: f64,
    /// The same three if nothing cracked.
    pub uncracked: [f64; 3],
    pub crack_depth: f64,
    pub crack_spacing: Option<f64>,
    /// The estimate of the torque at failure.
    pub strength: Option<f64>,
}

impl TwistStation {
    pub(crate) fn utilisation(&self) -> Option<f64> {
        self.strength.map(|strength| self.torque.abs() / strength)
    }
}

#[derive(Debug, Clone)]
pub(crate) struct TwistResponse {
    /// For each arrangement, from left to right.
    pub stations: Vec<Vec<TwistStation>>,
}

impl TwistResponse {
    /// The first station at which `value` is greatest over all arrangements, and that arrangement.
    pub(crate) fn peak(&self, value: impl Fn(&TwistStation) -> f64) -> TwistPeak<'_> {
        let all = self.stations.iter().zip(0..).flat_map(|(own, index)| {
            own.iter().map(move |station| TwistPeak { station, arrangement: index })
        });
        all.fold(TwistPeak { station: &self.stations[0][0], arrangement: 0 }, |kept, next| {
            if value(next.station) > value(kept.station) * (1.0 + 1e-9) { next } else { kept }
        })
    }

    /// `None` unless there is an estimate of the strength somewhere.
    pub(crate) fn nearest_to_failure(&self) -> Option<TwistPeak<'_>> {
        Some(self.peak(|own| own.utilisation().unwrap_or(0.0)))
            .filter(|own| own.station.strength.is_some())
    }

    pub(crate) fn utilisation(&self) -> Option<f64> {
        self.nearest_to_failure()?.station.utilisation()
    }

    /// If not, the torques stand but the twist means nothing.
    pub(crate) fn is_carried(&self) -> bool {
        self.utilisation().is_none_or(|own| own <= 1.0)
    }

    /// The least and the greatest of a value over the arrangements, just to one side of x.
    pub(crate) fn range(
        &self,
        Position { x, side }: Position,
        value: fn(&TwistStation) -> f64,
    ) -> [f64; 2] {
        self.stations.iter().fold([f64::MAX, f64::MIN], |[least, greatest], own| {
            let (low, high, share) = bracket(own, |station| station.x, x + 1e-9 * side.sign());
            let value = value(low) + share * (value(high) - value(low));
            [least.min(value), greatest.max(value)]
        })
    }
}

/// The torsion of each combination that is solved and has torques.
pub(super) fn analyse(
    member: Member,
    prestress: Option<&PrestressResponse>,
    responses: &[CombinationResponse],
    notes: &mut Notes,
) -> Result<Vec<Option<TwistResponse>>, AnalysisError> {
    let combinations = &member.model.combinations;
    let mut twists = vec![None; responses.len()];
    let is_twisted = |&index: &usize| {
        let mut loads =
            responses[index].arrangements.iter().flat_map(|arrangement| &arrangement.loads);
        combinations[index].state != State::LongTerm
            && responses[index].solved().is_some()
            && loads.any(Load::twists)
    };
    let twisted: Vec<usize> = (0..responses.len()).filter(is_twisted).collect();
    if twisted.is_empty() {
        return Ok(twists);
    }
    let solutions =
        |index: usize| responses[index].solved().map_or(&[][..], |solved| &solved.solutions);
    let mut moments = vec![[f64::MAX, f64::MIN]; member.slices.len()];
    for solution in twisted.iter().flat_map(|&index| solutions(index)) {
        for (stretch, _, ends) in cells(member, solution) {
            let [least, greatest] = &mut moments[stretch];
            (*least, *greatest) =
                (least.min(ends[0]).min(ends[1]), greatest.max(ends[0]).max(ends[1]));
        }
    }
    let arrangements = twisted.iter().flat_map(|&index| &responses[index].arrangements);
    let torque =
        arrangements.map(|own| own.loads.iter().map(total_torque).sum()).fold(1.0, f64::max);
    let softening = Softening::new(
        member,
        prestress,
        &moments,
        torque,
        twisted.iter().any(|&index| combinations[index].precracked),
    )?;
    for index in twisted {
        let combination = &combinations[index];
        let local = |stretch: usize, moment: f64| {
            let decompression =
                prestress.map_or(Default::default(), |own| own.slices[stretch].decompression);
            softening.at(stretch, moment, |face| {
                combination.precracked
                    && [moment < decompression.top, moment >= decompression.bottom][face]
            })
        };
        let each = responses[index].arrangements.par_iter().zip(solutions(index));
        let stations = each
            .map(|(own, solution)| solve(member, &own.loads, solution, local))
            .collect::<Result<_, _>>();
        let twist = TwistResponse {
            stations: stations
                .map_err(|source| AnalysisError::Beam { name: combination.name.clone(), source })?,
        };
        warn(&combination.name, &twist, notes);
        twists[index] = Some(twist);
    }
    Ok(twists)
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

/// The stretch of each cell, its ends, and the moments there.
fn cells(member: Member, solution: &Solution) -> impl Iterator<Item = (usize, [f64; 2], [f64; 2])> {
    solution.stations().windows(2).filter(|pair| pair[0].x < pair[1].x).map(move |pair| {
        (
            member.slice_at(Position::right_of((pair[0].x + pair[1].x) / 2.0)),
            [pair[0].x, pair[1].x],
            [pair[0].moment, pair[1].moment],
        )
    })
}

fn solve<'a>(
    member: Member,
    loads: &[Load],
    solution: &Solution,
    local: impl Fn(usize, f64) -> Local<'a>,
) -> Result<Vec<TwistStation>, BeamError> {
    let nodes: Vec<f64> =
        std::iter::once(0.0).chain(cells(member, solution).map(|cell| cell.1[1])).collect();
    let locals: Vec<[Local; 2]> = cells(member, solution)
        .map(|(stretch, _, moments)| moments.map(|own| local(stretch, own)))
        .collect();
    let shaft = Shaft::new(&nodes, &member.model.twist_supports, loads);
    let whole = shaft.solve(|cell, end, _| locals[cell][end].uncracked_stiffness)?;
    let cracked = shaft.solve(|cell, end, torque| locals[cell][end].stiffness(torque))?;
    let station = |(cell, end): (usize, usize)| {
        let (own, torque) = (&locals[cell][end], cracked.torques[cell][end]);
        TwistStation {
            x: nodes[cell + end],
            torque,
            twist: cracked.angles[cell + end],
            stiffness: own.stiffness(torque),
            uncracked: [
                whole.torques[cell][end],
                whole.angles[cell + end],
                own.uncracked_stiffness,
            ],
            crack_depth: own.depth,
            crack_spacing: own.spacing,
            strength: own.strength,
        }
    };
    let mut stations: Vec<TwistStation> =
        (0..locals.len()).flat_map(|cell| [(cell, 0), (cell, 1)]).map(station).collect();
    let noise = 1e-7 * stations.iter().map(|own| own.torque.abs()).fold(0.0, f64::max);
    stations.dedup_by(|next, kept| {
        next.x == kept.x
            && (next.torque - kept.torque).abs() <= noise
            && (next.stiffness / kept.stiffness - 1.0).abs() < 1e-6
    });
    Ok(stations)
}

fn warn(name: &str, result: &TwistResponse, notes: &mut Notes) {
    if let Some(TwistPeak { station, .. }) = result.nearest_to_failure() {
        if !result.is_carried() {
            notes.warn(Warning::TorqueAboveEstimate { combination: name.into(), x: station.x });
        } else if station.utilisation() > Some(0.5) {
            notes.warn(Warning::TorqueAboveHalfEstimate { combination: name.into(), x: station.x });
        }
    }
    let all = || result.stations.iter().flatten();
    if all().any(|own| own.strength.is_some() && own.crack_depth > 0.0) {
        notes.warn(Warning::EstimateTestedOnSmallBoxes);
    }
    if all().any(|own| own.strength.is_none()) {
        notes.warn(Warning::LengthWithoutEstimate { combination: name.into() });
    }
}
