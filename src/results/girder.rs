//! A girder of folded plates.

use serde::Serialize;

use super::kilo;
use crate::analysis::girder::GirderResponse;
use crate::box_girder::girder::{GirderStation, POINTS};
use crate::model::GirderModel;

/// The reactions of a girder, and its peaks over the positions of its tables.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GirderSummary {
    /// The number of harmonics that were summed.
    pub harmonics: usize,
    /// The upward reaction of each bearing, in the model's order.
    pub reactions_kn: Vec<f64>,
    /// The upward reaction of each pier diaphragm, in the model's order.
    pub diaphragm_reactions_kn: Vec<f64>,
    /// The upward reactions of the left and of the right end.
    pub end_reactions_kn: Vec<f64>,
    /// The largest downward displacement.
    pub max_deflection_mm: f64,
    /// The largest longitudinal tension on a plate's mid-plane.
    pub max_stress_mpa: f64,
    /// The largest longitudinal compression on a plate's mid-plane, negative.
    pub min_stress_mpa: f64,
    /// The largest magnitude of the shear flow.
    pub max_shear_flow_kn_per_m: f64,
    /// The largest magnitude of the transverse moment.
    pub max_transverse_moment_knm_per_m: f64,
    /// The stations that the model asks for or, with none, that of the largest stress.
    pub stations: Vec<GirderStationSummary>,
}

/// How far one cross-section of a girder departs from plane sections.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GirderStationSummary {
    /// From the left end.
    pub x_m: f64,
    /// The largest longitudinal stress over the largest by beam theory. `None` where beam theory
    /// gives next to no stress.
    pub stress_ratio: Option<f64>,
}

/// The tables of a girder, each from left to right.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GirderTables {
    /// `girder-joints.csv`.
    pub joints: Vec<GirderJointRow>,
    /// `girder-plates.csv`.
    pub plates: Vec<GirderPlateRow>,
}

/// The displacements of one joint at one position along a girder.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GirderJointRow {
    /// From the left end.
    pub x_m: f64,
    /// The joint's name.
    pub joint: String,
    /// Downwards.
    pub deflection_mm: f64,
    /// Along y.
    pub lateral_mm: f64,
    /// Along x.
    pub longitudinal_mm: f64,
    /// Positive when it turns y towards z.
    pub rotation_rad: f64,
}

/// The state of one point across a plate, at one position along a girder. The plate's normal is
/// its direction, from its first joint to its second, turned from y towards z.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GirderPlateRow {
    /// From the left end.
    pub x_m: f64,
    /// The name of the plate's first joint.
    pub from: String,
    /// The name of the plate's second joint.
    pub to: String,
    /// The share of the plate's width from its first joint: 0, 0.25, 0.5, 0.75 or 1.
    pub position: f64,
    /// The point's place across the section.
    pub y_mm: f64,
    /// The point's place up the section.
    pub z_mm: f64,
    /// Downwards.
    pub deflection_mm: f64,
    /// The longitudinal stress on the mid-plane, positive in tension.
    pub stress_mpa: f64,
    /// The longitudinal stress by plain beam theory.
    pub beam_stress_mpa: f64,
    /// The shear force in the plane of the plate.
    pub shear_flow_kn_per_m: f64,
    /// The force across the plate, positive in tension.
    pub transverse_force_kn_per_m: f64,
    /// The moment that bends the plate across its width, positive with tension on the side of the
    /// plate's normal.
    pub transverse_moment_knm_per_m: f64,
    /// The moment that bends the plate along the girder, signed as the transverse moment.
    pub longitudinal_moment_knm_per_m: f64,
}

impl GirderSummary {
    pub(crate) fn new(response: &GirderResponse) -> Self {
        let peaks = response.peaks();
        let ends = response.solution.end_reactions;
        let station = |station: &GirderStation| GirderStationSummary {
            x_m: station.x,
            stress_ratio: response.stress_ratio(station),
        };
        Self {
            harmonics: response.solution.harmonics,
            reactions_kn: kilo(&response.bearing_reactions),
            diaphragm_reactions_kn: kilo(&response.diaphragm_reactions),
            end_reactions_kn: kilo(&[ends.left, ends.right]),
            max_deflection_mm: peaks.deflection.value * 1e3,
            max_stress_mpa: peaks.tension.value / 1e6,
            min_stress_mpa: peaks.compression.value / 1e6,
            max_shear_flow_kn_per_m: peaks.shear_flow.value.abs() / 1e3,
            max_transverse_moment_knm_per_m: peaks.transverse_moment.value.abs() / 1e3,
            stations: response.shown_stations().map(station).collect(),
        }
    }
}

impl GirderTables {
    pub(crate) fn new(model: &GirderModel, response: &GirderResponse) -> Self {
        let stations = &response.solution.stations;
        Self { joints: joint_rows(model, stations), plates: plate_rows(model, stations) }
    }
}

fn joint_rows(model: &GirderModel, stations: &[GirderStation]) -> Vec<GirderJointRow> {
    let mut rows = Vec::new();
    for station in stations {
        for (name, joint) in model.joint_names.iter().zip(&station.joints) {
            rows.push(GirderJointRow {
                x_m: station.x,
                joint: name.clone(),
                deflection_mm: joint.deflection() * 1e3,
                lateral_mm: joint.lateral * 1e3,
                longitudinal_mm: joint.longitudinal * 1e3,
                rotation_rad: joint.rotation,
            });
        }
    }
    rows
}

fn plate_rows(model: &GirderModel, stations: &[GirderStation]) -> Vec<GirderPlateRow> {
    let mut rows = Vec::new();
    for station in stations {
        for (plate, points) in model.girder.plates.iter().zip(&station.plates) {
            let [from, to] = plate.joints;
            for (index, point) in points.iter().enumerate() {
                let [y, z] = point.position;
                rows.push(GirderPlateRow {
                    x_m: station.x,
                    from: model.joint_names[from].clone(),
                    to: model.joint_names[to].clone(),
                    position: index as f64 / (POINTS - 1) as f64,
                    y_mm: y * 1e3,
                    z_mm: z * 1e3,
                    deflection_mm: point.deflection() * 1e3,
                    stress_mpa: point.stress / 1e6,
                    beam_stress_mpa: point.beam_stress / 1e6,
                    shear_flow_kn_per_m: point.shear_flow / 1e3,
                    transverse_force_kn_per_m: point.transverse_force / 1e3,
                    transverse_moment_knm_per_m: point.transverse_moment / 1e3,
                    longitudinal_moment_knm_per_m: point.longitudinal_moment / 1e3,
                });
            }
        }
    }
    rows
}
