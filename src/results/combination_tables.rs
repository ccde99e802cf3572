//! The values along the beam under one combination.

use serde::Serialize;

use super::{CheckedCase, NormalCrackRow, Text, TwistTables};
use crate::analysis::beam::envelope::{EnvelopePoint, Extreme};
use crate::beam::{PathPoint, Station};
use crate::section::ByFace;

/// The values along the beam under one combination. A table that does not apply is empty.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CombinationTables {
    /// The governing arrangement at each node, with two rows where a value jumps.
    pub stations: Vec<StationRow>,
    /// The extremes over all arrangements, with crack widths and shear resistance.
    pub envelope: Vec<EnvelopeRow>,
    /// The path of the governing arrangement, as far as the strain limit.
    pub load_deflection: Vec<LoadDeflectionRow>,
    /// The normal cracks of the shear spans, if inclined cracks are asked for.
    pub normal_cracks: Vec<NormalCrackRow>,
    /// Torsion along the beam.
    pub torsion: Option<TwistTables>,
}

/// The state of the beam at one node.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StationRow {
    /// From the left end.
    pub x_m: f64,
    /// Downwards. Beyond the limit there is none, nor a curvature or a stiffness.
    pub deflection_mm: Option<f64>,
    /// Sagging.
    pub moment_knm: f64,
    /// The slope of the moment.
    pub shear_kn: f64,
    /// Sagging, with any imposed curvature.
    pub curvature_per_m: Option<f64>,
    /// The secant stiffness.
    pub stiffness_knm2: Option<f64>,
}

/// The extremes over all arrangements at one position.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct EnvelopeRow {
    /// From the left end.
    pub x_m: f64,
    /// The least deflection, downwards.
    pub min_deflection_mm: Option<f64>,
    /// The greatest.
    pub max_deflection_mm: Option<f64>,
    /// The least moment, sagging.
    pub min_moment_knm: f64,
    /// The greatest.
    pub max_moment_knm: f64,
    /// The least shear.
    pub min_shear_kn: f64,
    /// The greatest.
    pub max_shear_kn: f64,
    /// The greatest deflection with the short-term loads on top.
    pub total_deflection_mm: Option<f64>,
    /// The width of the cracks from the top, if there are any.
    pub top_crack_width_mm: Option<f64>,
    /// Their spacing.
    pub top_crack_spacing_mm: Option<f64>,
    /// The width of the cracks from the bottom, if there are any.
    pub bottom_crack_width_mm: Option<f64>,
    /// Their spacing.
    pub bottom_crack_spacing_mm: Option<f64>,
    /// The shear that the place could carry under its worst arrangement, with any load that the code
    /// lets go straight to a support.
    pub shear_resistance_kn: Option<f64>,
    /// The arrangement that gives the least moment.
    pub min_moment_arrangement: Text,
    /// The arrangement that gives the greatest.
    pub max_moment_arrangement: Text,
}

/// A point of the load-deflection path.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LoadDeflectionRow {
    /// On the forces and couples.
    pub load_factor: f64,
    /// The largest deflection, up or down.
    pub deflection_mm: f64,
}

impl CombinationTables {
    pub(crate) fn new(checked: CheckedCase) -> Self {
        let response = checked.case.response;
        let stations = response.forces.solutions[response.governing].stations();
        let is_carried = response.solved().is_some();
        let path = response.plot_data.as_ref().map_or(&[][..], |data| &data.path);
        let shear_spans = response.solved().and_then(|solved| solved.shear_spans.as_deref());
        let envelope = response.forces.envelope.iter().enumerate();
        Self {
            stations: stations.iter().map(|station| StationRow::new(station, is_carried)).collect(),
            envelope: envelope
                .map(|(index, point)| EnvelopeRow::new(checked, index, point))
                .collect(),
            load_deflection: path
                .iter()
                .filter(|_| path.len() > 1)
                .map(LoadDeflectionRow::new)
                .collect(),
            normal_cracks: NormalCrackRow::all(shear_spans.unwrap_or_default()),
            torsion: checked.case.twist.map(|twist| TwistTables::new(checked.case, twist)),
        }
    }
}

impl StationRow {
    fn new(station: &Station, is_carried: bool) -> Self {
        Self {
            x_m: station.x,
            deflection_mm: is_carried.then_some(station.deflection * 1e3),
            moment_knm: station.moment / 1e3,
            shear_kn: station.shear / 1e3,
            curvature_per_m: is_carried.then_some(station.curvature),
            stiffness_knm2: is_carried.then_some(station.stiffness / 1e3),
        }
    }
}

impl EnvelopeRow {
    fn new(checked: CheckedCase, index: usize, point: &EnvelopePoint) -> Self {
        let cracks =
            checked.checks.cracks.as_ref().map_or(ByFace::default(), |cracks| cracks.points[index]);
        let arrangement = |extreme: Extreme| {
            Text::from(&checked.case.response.arrangements[extreme.arrangement].placement)
        };
        let solved = checked.case.response.solved();
        Self {
            x_m: point.at.x,
            min_deflection_mm: solved.map(|_| point.deflection.least.value * 1e3),
            max_deflection_mm: solved.map(|_| point.deflection.greatest.value * 1e3),
            min_moment_knm: point.moment.least.value / 1e3,
            max_moment_knm: point.moment.greatest.value / 1e3,
            min_shear_kn: point.shear.least.value / 1e3,
            max_shear_kn: point.shear.greatest.value / 1e3,
            total_deflection_mm: point.total.map(|total| total.deflection.greatest.value * 1e3),
            top_crack_width_mm: cracks.top.map(|crack| crack.width * 1e3),
            top_crack_spacing_mm: cracks.top.map(|crack| crack.spacing * 1e3),
            bottom_crack_width_mm: cracks.bottom.map(|crack| crack.width * 1e3),
            bottom_crack_spacing_mm: cracks.bottom.map(|crack| crack.spacing * 1e3),
            shear_resistance_kn: checked
                .checks
                .shear_resistances
                .get(index)
                .copied()
                .flatten()
                .map(|resistance| resistance / 1e3),
            min_moment_arrangement: arrangement(point.moment.least),
            max_moment_arrangement: arrangement(point.moment.greatest),
        }
    }
}

impl LoadDeflectionRow {
    fn new(point: &PathPoint) -> Self {
        Self { load_factor: point.factor, deflection_mm: point.deflection * 1e3 }
    }
}
