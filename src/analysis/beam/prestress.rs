//! What the tendons do to the beam by themselves, and the moments that each slice then takes.

use super::curves::Beams;
use crate::analysis::AnalysisError;
use crate::beam::{Loaded, Solution};
use crate::model::State;
use crate::section::Bending;

/// Moments are signed, and in pairs for the top and for the bottom in tension.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Slice {
    pub force: f64,
    /// -P e, about the centroid of the gross concrete.
    pub primary_moment: f64,
    pub decompression: [f64; 2],
    pub cracking: [f64; 2],
    /// In the strength state.
    pub ultimate: [f64; 2],
}

#[derive(Debug, Clone)]
pub(crate) struct PrestressResult {
    /// For each stretch of the beam.
    pub slices: Vec<Slice>,
    /// The uncracked beam under prestress alone: its moments are the secondary ones.
    pub alone: Solution,
}

/// `None` without tendons, or if a section cannot carry them.
pub(super) fn analyse(beams: &Beams) -> Result<Option<PrestressResult>, AnalysisError> {
    let model = beams.model;
    if model.tendons.is_empty() {
        return Ok(None);
    }
    let Ok(service) = beams.get(State::Service, false)? else { return Ok(None) };
    let strength = beams.get(State::Strength, false)?.ok();
    let pair = |moments: crate::section::ByFace<f64>| [moments.top, moments.bottom];
    let slice = |index: usize| {
        let plain = &beams.sections[model.stretches[index].section].reinforced()?.service;
        let (strands, cracking) = (
            model.strands(index, State::Service),
            pair(service.zones[index].curve.cracking_moments),
        );
        let section = plain.prestressed(&strands);
        let limits = pair(service.zones[index].curve.limit_moments);
        let decompression = [0, 1].map(|face| {
            let moment = section.decompression_moment([Bending::Hogging, Bending::Sagging][face]);
            moment.unwrap_or(if strands.is_empty() { 0.0 } else { limits[face] })
        });
        Some(Slice {
            force: strands.iter().map(|own| own.force).sum(),
            primary_moment: strands
                .iter()
                .map(|own| own.force * (plain.profile.bottom + own.height))
                .sum(),
            decompression,
            cracking: [0, 1].map(|face| {
                if cracking[face].is_finite() { cracking[face] } else { decompression[face] }
            }),
            ultimate: strength.map_or([0.0; 2], |beam| pair(beam.zones[index].curve.limit_moments)),
        })
    };
    let alone = Loaded::new(service, &[]).and_then(|loaded| loaded.elastic_solution());
    Ok(Some(PrestressResult {
        slices: (0..model.stretches.len()).filter_map(slice).collect(),
        alone: alone.map_err(|source| AnalysisError::Beam { name: "prestress".into(), source })?,
    }))
}

impl PrestressResult {
    /// The least and the greatest of a pair of moments along the beam.
    pub(crate) fn range(&self, pair: fn(&Slice) -> [f64; 2]) -> [f64; 2] {
        let widen = |kept: [f64; 2], own: [f64; 2]| [kept[0].min(own[0]), kept[1].max(own[1])];
        self.slices.iter().map(pair).fold([f64::MAX, f64::MIN], widen)
    }

    /// The least distance of any moment from decompression where there are tendons, and its
    /// position. It is negative if a face is stretched.
    pub(super) fn margin(&self, beams: &Beams, solutions: &[Solution]) -> Option<[f64; 2]> {
        let stations = solutions.iter().flat_map(Solution::stations);
        let margins = stations.filter_map(|station| {
            let Slice { force, decompression: [least, greatest], .. } =
                self.slices[beams.model.stretch_at(station.x)];
            (force > 0.0)
                .then(|| [(station.moment - least).min(greatest - station.moment), station.x])
        });
        margins.min_by(|a, b| a[0].total_cmp(&b[0]))
    }
}
