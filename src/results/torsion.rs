//! The torsion of a cracked length.

use serde::Serialize;

use super::status::Status;
use crate::analysis::torsion::TorsionResponse;
use crate::box_girder::torsion::rods::PublishedChain;
use crate::model::{Method, TorsionModel};

/// A length with normal cracks under its torque. Beyond its limit it has no twist or forces.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TorsionSummary {
    /// Whether the length carries the torque, and any moment that opens its cracks.
    pub status: Status,
    /// How it was solved.
    pub method: TorsionMethod,
    /// The depth of the cracks: zero if there are none, and `None` if the moment is not carried.
    pub crack_depth_mm: Option<f64>,
    /// The distance between the cracks.
    pub crack_spacing_mm: Option<f64>,
    /// G J without the cracks.
    pub uncracked_stiffness_knm2: f64,
    /// The secant G J with the cracks, under this torque.
    pub cracked_stiffness_knm2: Option<f64>,
    /// G J uncracked over G J cracked.
    pub stiffness_ratio: Option<f64>,
    /// The k_r of Melnyk (2012), for comparison with his tables only.
    pub slip_ratio: Option<f64>,
    /// The twist over one crack spacing.
    pub twist_rad: Option<f64>,
    /// The twist over one metre.
    pub twist_rad_per_m: Option<f64>,
    /// The largest force that a bar passes across a crack.
    pub dowel_force_kn: Option<f64>,
    /// The torque that the dowels leave to the uncracked concrete.
    pub ligament_torque_knm: Option<f64>,
    /// That torque over the whole torque.
    pub ligament_share: Option<f64>,
    /// The torque at failure: the flange-shear estimate, capped by Bredt's.
    pub ultimate_torque_knm: Option<f64>,
    /// What kind of value the ultimate torque is.
    pub ultimate_torque_basis: UltimateTorqueBasis,
    /// The torque that shears the uncracked flange, as a couple with the bars.
    pub flange_shear_torque_knm: Option<f64>,
    /// The torque that cracks the uncracked section, by Bredt's formula.
    pub bredt_torque_knm: Option<f64>,
    /// The torque that cracks the ligament as a free prism: a lower bound on what it carries.
    pub ligament_cracking_torque_knm: Option<f64>,
    /// The steps of the published chain, if the model asks for it.
    pub published: Option<PublishedChainSummary>,
}

/// How a cracked length is solved; `docs/torsion.md` compares the methods.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TorsionMethod {
    /// Exact plate strips with a free crack face.
    Strips,
    /// Ulitsky's strips with guided ends, for comparison only.
    GuidedStrips,
    /// Azizov's rod model, for comparison only.
    Rods,
    /// Elastic solid elements.
    Solid,
    /// Solid elements with Geniev's plasticity.
    SolidNonlinear,
}

/// What kind of value an ultimate torque is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum UltimateTorqueBasis {
    /// An estimate of the mean strength, with no safety format.
    #[serde(rename = "mean estimate, not a design resistance")]
    MeanEstimate,
}

/// The steps of the calculation of Melnyk (2012), each with its printed symbol.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PublishedChainSummary {
    /// φs: the twist that the forces on its edges take back from the top flange.
    pub phi_s_rad: f64,
    /// φm: the twist that the moments on its edges take back.
    pub phi_m_rad: f64,
    /// φtot: the twist at a crack against the middle of the block, with the bar cut.
    pub phi_total_rad: f64,
    /// dMt: the slip across a crack with the bar cut.
    pub cut_slip_mm: f64,
    /// dQed: the slip for a unit dowel force.
    pub unit_slip_mm_per_kn: f64,
    /// Smax: the force that tears the web from the flange at a crack.
    pub tearing_force_kn_per_m: f64,
    /// Smax/(t fct), which is up to 31 % unsafe.
    pub tearing_utilisation: Option<f64>,
}

/// The tables of a cracked length. One with no rows is not written.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TorsionTables {
    /// `torsion.csv`.
    pub curve: Vec<TorsionCurveRow>,
    /// `torsion-dowels.csv`.
    pub dowels: Vec<TorsionDowelRow>,
    /// `torsion-edge.csv`.
    pub edge: Vec<TorsionEdgeRow>,
    /// `torsion-depth.csv`.
    pub depth: Vec<TorsionDepthRow>,
}

/// A point of the torque-twist curve, as magnitudes.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TorsionCurveRow {
    /// The torque.
    pub torque_knm: f64,
    /// The twist over one crack spacing, if there is a spacing.
    pub twist_rad: Option<f64>,
    /// The twist over one metre.
    pub twist_rad_per_m: f64,
    /// The secant G J; `None` with no torque.
    pub stiffness_knm2: Option<f64>,
}

/// A bar that crosses the crack.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TorsionDowelRow {
    /// The distance to the right of the middle of the section's width.
    pub y_mm: f64,
    /// The height above the soffit.
    pub z_mm: f64,
    /// The bar's diameter.
    pub diameter_mm: f64,
    /// The dowel force along y.
    pub lateral_force_kn: f64,
    /// The dowel force along z.
    pub vertical_force_kn: f64,
}

/// The forces where the right web meets the ligament. Near the crack they depend on the method.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TorsionEdgeRow {
    /// The distance from a crack, up to the middle of the block.
    pub x_mm: f64,
    /// The force that tears the web from the ligament; tension is positive.
    pub tearing_force_kn_per_m: f64,
    /// The moment that bends the web across its height.
    pub transverse_moment_knm_per_m: f64,
}

/// The stiffness for cracks of another depth, under the same torque and on a rough mesh.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TorsionDepthRow {
    /// The depth of the cracks.
    pub crack_depth_mm: f64,
    /// G J uncracked over G J cracked.
    pub stiffness_ratio: f64,
}

impl TorsionSummary {
    pub(crate) fn new(model: &TorsionModel, response: &TorsionResponse) -> Self {
        let TorsionResponse { crack, uncracked_stiffness, strength, .. } = *response;
        let state = response.state.as_ref();
        let stiffness_ratio = state.map(|state| state.stiffness_ratio);
        let ligament_share = state.map(|state| state.ligament_share);
        let kilo = |value: f64| value / 1e3;
        Self {
            status: Status::of(state.is_some()),
            method: TorsionMethod::of(model.method),
            crack_depth_mm: crack.map(|crack| crack.depth * 1e3),
            crack_spacing_mm: crack.and_then(|crack| crack.spacing).map(|spacing| spacing * 1e3),
            uncracked_stiffness_knm2: kilo(uncracked_stiffness),
            cracked_stiffness_knm2: stiffness_ratio.map(|ratio| kilo(uncracked_stiffness / ratio)),
            stiffness_ratio,
            slip_ratio: state.and_then(|state| state.slip_ratio),
            twist_rad: state.and_then(|state| state.twist),
            twist_rad_per_m: stiffness_ratio
                .map(|ratio| model.torque * ratio / uncracked_stiffness),
            dowel_force_kn: state.map(|state| kilo(state.largest_dowel_force())),
            ligament_torque_knm: ligament_share.map(|share| kilo(share * model.torque)),
            ligament_share,
            ultimate_torque_knm: strength.ultimate().map(kilo),
            ultimate_torque_basis: UltimateTorqueBasis::MeanEstimate,
            flange_shear_torque_knm: strength.flange_shear.map(kilo),
            bredt_torque_knm: strength.bredt.map(kilo),
            ligament_cracking_torque_knm: strength.ligament_bound.map(kilo),
            published: (response.published)
                .map(|chain| PublishedChainSummary::new(chain, strength.tearing)),
        }
    }
}

impl TorsionMethod {
    fn of(method: Method) -> Self {
        match method {
            Method::Strips => Self::Strips,
            Method::GuidedStrips => Self::GuidedStrips,
            Method::Rods { .. } => Self::Rods,
            Method::Solid { nonlinear: false, .. } => Self::Solid,
            Method::Solid { nonlinear: true, .. } => Self::SolidNonlinear,
        }
    }
}

impl PublishedChainSummary {
    fn new(chain: PublishedChain, tearing_utilisation: Option<f64>) -> Self {
        Self {
            phi_s_rad: chain.relief_by_force,
            phi_m_rad: chain.relief_by_moment,
            phi_total_rad: chain.twist,
            cut_slip_mm: chain.slip * 1e3,
            unit_slip_mm_per_kn: chain.unit_slip * 1e6,
            tearing_force_kn_per_m: chain.tearing_force / 1e3,
            tearing_utilisation,
        }
    }
}

impl TorsionTables {
    pub(crate) fn new(response: &TorsionResponse) -> Self {
        let spacing = response.crack.and_then(|crack| crack.spacing);
        let curve = response.curve.iter().map(|point| TorsionCurveRow {
            torque_knm: point.torque / 1e3,
            twist_rad: spacing.map(|spacing| point.rate * spacing),
            twist_rad_per_m: point.rate,
            stiffness_knm2: (point.rate != 0.0).then(|| point.torque / point.rate / 1e3),
        });
        let dowels = response.state.iter().flat_map(|state| &state.dowels).map(|dowel| {
            let [y, z] = dowel.bar.position;
            let [lateral, vertical] = dowel.force;
            TorsionDowelRow {
                y_mm: y * 1e3,
                z_mm: z * 1e3,
                diameter_mm: dowel.bar.diameter * 1e3,
                lateral_force_kn: lateral / 1e3,
                vertical_force_kn: vertical / 1e3,
            }
        });
        let edge = response.picture.edge_forces.iter().map(|force| TorsionEdgeRow {
            x_mm: force.x * 1e3,
            tearing_force_kn_per_m: force.tearing / 1e3,
            transverse_moment_knm_per_m: force.moment / 1e3,
        });
        let depth = response.ratios.iter().map(|point| TorsionDepthRow {
            crack_depth_mm: point.depth * 1e3,
            stiffness_ratio: point.stiffness_ratio,
        });
        Self {
            curve: curve.collect(),
            dowels: dowels.collect(),
            edge: edge.collect(),
            depth: depth.collect(),
        }
    }
}
