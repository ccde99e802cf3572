//! A section under one set of actions.

use serde::Serialize;

use crate::analysis::actions::{ActionResponse, StressedBar, Stresses};
use crate::model::State;
use crate::results::Status;
use crate::section::biaxial::BiaxialForces;

/// A section under one set of actions. Tension is positive. Beyond its capacity, it has no strains
/// or stresses.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ActionSummary {
    /// Whether the section carries the actions.
    pub status: Status,
    /// The state of the materials.
    pub state: State,
    /// N. The actions are `None` for a measurement beyond the strain limits.
    pub axial_force_kn: Option<f64>,
    /// Mx, positive in sagging.
    pub moment_knm: Option<f64>,
    /// My, about the vertical axis.
    pub lateral_moment_knm: Option<f64>,
    /// The actions over the multiple of them that reaches the strain limits; infinite if none is carried.
    pub utilisation: f64,
    /// Whether the concrete is taken without tension.
    pub cracked: Option<bool>,
    /// The strain at the centroid of the gross concrete.
    pub strain: Option<f64>,
    /// Positive in sagging.
    pub curvature_per_m: Option<f64>,
    /// About the vertical axis.
    pub lateral_curvature_per_m: Option<f64>,
    /// From the most compressed fibre; `None` if the neutral axis does not cross the section.
    pub neutral_axis_depth_mm: Option<f64>,
    /// From y towards z.
    pub neutral_axis_angle_deg: Option<f64>,
    /// The strain of the most compressed fibre.
    pub min_concrete_strain: Option<f64>,
    /// The least stress in the concrete.
    pub min_concrete_stress_mpa: Option<f64>,
    /// The greatest stress in the concrete.
    pub max_concrete_stress_mpa: Option<f64>,
    /// The least stress in a bar.
    pub min_bar_stress_mpa: Option<f64>,
    /// The greatest stress in a bar.
    pub max_bar_stress_mpa: Option<f64>,
    /// The matrix D from (strain, curvature, lateral curvature) to (N, Mx, My), in kN and m.
    pub secant_stiffness_kn_m: Option<[[f64; 3]; 3]>,
}

/// The rows of the CSV files of one set of actions.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ActionTables {
    /// `section-NAME-ACTION.csv`; empty beyond the capacity.
    pub bars: Vec<BarStressRow>,
    /// `section-NAME-ACTION-interaction.csv`.
    pub interaction: Vec<InteractionRow>,
}

/// One bar under a set of actions.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BarStressRow {
    /// Across, in the coordinates of the shape.
    pub y_mm: f64,
    /// Upwards, in the coordinates of the shape.
    pub z_mm: f64,
    /// The area of the bar.
    pub area_mm2: f64,
    /// Positive in tension.
    pub strain: f64,
    /// Positive in tension.
    pub stress_mpa: f64,
}

/// Forces that take a section to its strain limits.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct InteractionRow {
    /// The curve on which the point lies.
    pub curve: InteractionCurve,
    /// N, positive in tension.
    pub axial_force_kn: f64,
    /// Mx, positive in sagging.
    pub moment_knm: f64,
    /// My, about the vertical axis.
    pub lateral_moment_knm: f64,
}

/// A closed curve of the forces at a section's strain limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum InteractionCurve {
    /// N against Mx, with a level neutral axis.
    #[serde(rename = "N-Mx")]
    AxialForceAndMoment,
    /// Mx against My, under the axial force of the actions.
    #[serde(rename = "Mx-My")]
    BothMoments,
}

impl ActionSummary {
    pub(super) fn new(response: &ActionResponse) -> Self {
        let actions = response.actions;
        let stresses = response.stresses.as_ref();
        let plane = stresses.map(|stresses| stresses.plane);
        let neutral_axis = stresses.and_then(Stresses::neutral_axis);
        let in_concrete = stresses.map(|stresses| stresses.concrete_stresses);
        let in_bars = stresses.and_then(Stresses::bar_stresses);
        Self {
            status: Status::of(stresses.is_some()),
            state: response.state,
            axial_force_kn: actions.map(|actions| actions.axial / 1e3),
            moment_knm: actions.map(|actions| actions.moment / 1e3),
            lateral_moment_knm: actions.map(|actions| actions.lateral_moment / 1e3),
            utilisation: 1.0 / response.capacity_factor,
            cracked: stresses.map(|stresses| stresses.section.cracked),
            strain: plane.map(|plane| plane.strain),
            curvature_per_m: plane.map(|plane| plane.curvature),
            lateral_curvature_per_m: plane.map(|plane| plane.lateral_curvature),
            neutral_axis_depth_mm: neutral_axis.map(|axis| axis.depth * 1e3),
            neutral_axis_angle_deg: neutral_axis.map(|axis| axis.angle.to_degrees()),
            min_concrete_strain: stresses.map(|stresses| stresses.concrete_strains.least),
            min_concrete_stress_mpa: in_concrete.map(|stress| stress.least / 1e6),
            max_concrete_stress_mpa: in_concrete.map(|stress| stress.greatest / 1e6),
            min_bar_stress_mpa: in_bars.map(|stress| stress.least / 1e6),
            max_bar_stress_mpa: in_bars.map(|stress| stress.greatest / 1e6),
            secant_stiffness_kn_m: stresses
                .map(|stresses| stresses.secant.map(|row| row.map(|entry| entry / 1e3))),
        }
    }
}

impl ActionTables {
    pub(crate) fn new(response: &ActionResponse) -> Self {
        let axial = response
            .axial_interaction
            .iter()
            .map(|forces| InteractionRow::new(InteractionCurve::AxialForceAndMoment, forces));
        let moments = response
            .moment_interaction
            .iter()
            .map(|forces| InteractionRow::new(InteractionCurve::BothMoments, forces));
        Self {
            bars: response.stresses.iter().flat_map(BarStressRow::all).collect(),
            interaction: axial.chain(moments).collect(),
        }
    }
}

impl BarStressRow {
    fn all(stresses: &Stresses) -> Vec<Self> {
        let row = |bar: &StressedBar| {
            let [y, z] = stresses.in_shape(bar.position);
            Self {
                y_mm: y * 1e3,
                z_mm: z * 1e3,
                area_mm2: bar.area * 1e6,
                strain: bar.strain,
                stress_mpa: bar.stress / 1e6,
            }
        };
        stresses.bars.iter().map(row).collect()
    }
}

impl InteractionRow {
    fn new(curve: InteractionCurve, forces: &BiaxialForces) -> Self {
        Self {
            curve,
            axial_force_kn: forces.axial / 1e3,
            moment_knm: forces.moment / 1e3,
            lateral_moment_knm: forces.lateral_moment / 1e3,
        }
    }
}
