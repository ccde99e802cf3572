//! The life of a prestressed beam, from transfer to the end.
//!
//! Each stage is one linear step of every slice, and one elastic solution of the beam with the
//! curvatures that the slices would take freely. That brings the secondary moments and their change
//! in time. With the moments of each stage known, the same steps give the state at any position.

mod place;
mod slicing;
mod stage;
mod tendons;
#[cfg(test)]
mod tests;
mod transfer;

pub(crate) use place::{
    AfterTransfer, AgeingBeam, AtCasting, AtTransfer, Losses, PlaceLife, TendonLife,
};
use stage::Stage;
pub(crate) use tendons::{BondUse, StressedTendon};

use super::AnalysisError;
use crate::basics::Position;
use crate::beam::{Beam, BeamError, Load, Settings, Solution, Zone};
use crate::model::{Stressing, Stretch};
use crate::section::Curve;

/// Equal steps in each span, at which the history is checked and drawn.
const STEPS: usize = 64;

/// What one stage adds to the moments and deflections.
#[derive(Debug, Clone)]
struct SolvedStage {
    stage: Stage,
    solution: Solution,
}

#[derive(Debug, Clone)]
pub(crate) struct Life {
    pub stretches: Vec<Stretch>,
    /// For each of those, at its middle but with the tendons at their mean levels.
    pub slices: Vec<PlaceLife>,
    /// At equal steps, and on both sides of whatever changes.
    pub stations: Vec<PlaceLife>,
    pub tendons: Vec<StressedTendon>,
    stages: Vec<SolvedStage>,
    /// The moments of the reactions that the prestress causes at transfer, if it causes any.
    transfer_secondary: Option<Solution>,
}

/// The deflections of one position, downwards and in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Deflections {
    pub at_transfer: f64,
    /// Just before t1; `None` if the code knows no such age.
    pub before_loading: Option<f64>,
    pub at_end: f64,
}

impl Life {
    pub(crate) fn solve(beam: AgeingBeam) -> Result<Self, AnalysisError> {
        Self::follow(beam)
            .map_err(|source| AnalysisError::Beam { name: "prestress".into(), source })
    }

    fn follow(beam: AgeingBeam) -> Result<Self, BeamError> {
        // The losses to shortening and the lengths of transmission follow from a trial of transfer.
        let untried = vec![StressedTendon::default(); beam.model.tendons.len()];
        let trial = Self::through(beam, untried, &[Stage::Transfer])?;
        let tendons = (0..beam.model.tendons.len()).map(|index| {
            let middle = trial.at(beam, tendons::middle(beam, index));
            tendons::after_trial(beam, index, &trial.stretches, &trial.slices, &middle)
        });
        let mut life = Self::through(beam, tendons.collect(), &Stage::all(beam))?;
        for index in 0..life.tendons.len() {
            let middle = life.at(beam, tendons::middle(beam, index));
            life.tendons[index].anchor(beam, index, &middle);
        }
        let positions = beam.model.layout.positions(STEPS, life.edges(beam).into_iter());
        life.stations = positions.into_iter().map(|at| life.at(beam, at)).collect();
        if beam.model.layout.is_indeterminate() {
            let unloaded = life.unstressed_slices(beam);
            life.transfer_secondary =
                Some(life.solve_stage(beam, &unloaded, Stage::Transfer, &[])?);
        }
        Ok(life)
    }

    fn through(
        beam: AgeingBeam,
        tendons: Vec<StressedTendon>,
        stages: &[Stage],
    ) -> Result<Self, BeamError> {
        let mut life = Self {
            stretches: slicing::slices(beam, &tendons),
            slices: Vec::new(),
            stations: Vec::new(),
            tendons,
            stages: Vec::new(),
            transfer_secondary: None,
        };
        let mut slices = life.unstressed_slices(beam);
        for &stage in stages {
            let before = life.stages.last().map(|solved| solved.stage);
            let solution = life.solve_stage(beam, &slices, stage, &stage.loads(beam, before))?;
            for slice in &mut slices {
                stage.take(beam, slice, solution.at(slice.at).moment);
            }
            life.stages.push(SolvedStage { stage, solution });
        }
        Ok(Self { slices, ..life })
    }

    fn unstressed_slices(&self, beam: AgeingBeam) -> Vec<PlaceLife> {
        let unstressed = |stretch: &Stretch| {
            let at = Position::right_of(stretch.over.middle());
            tendons::before_transfer(beam, &self.tendons, at, Some(stretch.over))
        };
        self.stretches.iter().map(unstressed).collect()
    }

    /// What a stage adds to a beam whose slices have come so far.
    fn solve_stage(
        &self,
        beam: AgeingBeam,
        slices: &[PlaceLife],
        stage: Stage,
        loads: &[Load],
    ) -> Result<Solution, BeamError> {
        let zone = |(stretch, slice): (&Stretch, &PlaceLife)| {
            let section = slice.state.elastic(&stage.change(beam, slice));
            let free = section.plane(slice.state.moment).curvature;
            Zone { end: stretch.over.to, curve: Curve::elastic(section.stiffness()).bent_by(free) }
        };
        let zones = self.stretches.iter().zip(slices).map(zone).collect();
        Beam { layout: beam.model.layout.clone(), zones, settings: Settings::default() }
            .solve(loads)
    }

    /// The whole history of one position, with the tendons at their levels there.
    pub(crate) fn at(&self, beam: AgeingBeam, at: Position) -> PlaceLife {
        let mut place = tendons::before_transfer(beam, &self.tendons, at, None);
        for SolvedStage { stage, solution } in &self.stages {
            stage.take(beam, &mut place, solution.at(at).moment);
        }
        place
    }

    pub(crate) fn deflections(&self, at: Position) -> Deflections {
        let mut deflections = Deflections { at_transfer: 0.0, before_loading: None, at_end: 0.0 };
        for SolvedStage { stage, solution } in &self.stages {
            deflections.at_end += solution.at(at).deflection;
            match stage {
                Stage::Transfer => deflections.at_transfer = deflections.at_end,
                Stage::Waiting => deflections.before_loading = Some(deflections.at_end),
                _ => {}
            }
        }
        deflections
    }

    /// The greatest upward deflection at any of the three ages, in m.
    pub(crate) fn camber(&self) -> f64 {
        let highest = |station: &PlaceLife| {
            let Deflections { at_transfer, before_loading, at_end } = self.deflections(station.at);
            -at_transfer.min(at_end).min(before_loading.unwrap_or(0.0))
        };
        self.stations.iter().map(highest).fold(0.0, f64::max)
    }

    /// Where a tendon is most stressed after transfer, among the stations at which it is fully bonded.
    pub(crate) fn most_stressed(&self, index: usize) -> Option<(&PlaceLife, &TendonLife)> {
        let crossings =
            self.stations.iter().filter_map(|place| Some((place, place.tendon(index)?)));
        let bonded = crossings.filter(|(_, tendon)| tendon.is_fully_bonded);
        bonded.min_by(|(_, a), (_, b)| b.transfer_stress().total_cmp(&a.transfer_stress()))
    }

    /// In N m.
    pub(crate) fn secondary_moment_at_transfer(&self, at: Position) -> f64 {
        self.transfer_secondary.as_ref().map_or(0.0, |solution| solution.at(at).moment)
    }

    /// Where a stress may jump or have a corner.
    pub(crate) fn edges(&self, beam: AgeingBeam) -> Vec<f64> {
        let model = beam.model;
        let mut edges: Vec<f64> = model.zones().map(|zone| zone.over.to).collect();
        edges.extend(&model.layout.hinges);
        edges.extend(model.loads.iter().flat_map(|entry| entry.load.positions()));
        for (tendon, stressed) in model.tendons.iter().zip(&self.tendons) {
            edges.extend(tendon.path.extent().ends());
            edges.extend(tendon.path.kinks());
            match (&tendon.stressing, stressed.transmission) {
                (Stressing::Duct(pulled), _) => edges.extend(pulled.corners()),
                (Stressing::Bed(bed), Some(transmission)) => {
                    for length in
                        [0.0, transmission.in_service.length, transmission.in_shear.length]
                    {
                        edges.extend([bed.bonded.from + length, bed.bonded.to - length]);
                    }
                }
                _ => {}
            }
        }
        edges
    }
}
