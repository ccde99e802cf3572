//! All that is worked out for a cracked length: its state, its curve and its picture.

use rayon::prelude::*;

use super::length::Length;
use super::solution::{BlockMeshing, SolvedLength};
use super::strength::{self, Strength};
use super::twisted::Twisted;
use crate::analysis::Detail;
use crate::analysis::cracks::Crack;
use crate::basics::Extent;
use crate::box_girder::PlateError;
use crate::box_girder::torsion::Picture;
use crate::box_girder::torsion::rods::PublishedChain;
use crate::box_girder::torsion::solid::TorqueTwist;
use crate::model::Method;
use crate::section::Point;

/// The equal steps of torque in an elastic curve.
const CURVE_STEPS: u32 = 20;
/// The equal steps of crack depth at which the stiffness ratio is found.
const DEPTH_STEPS: u32 = 5;
/// A plastic curve is traced at least this far, in N m.
const LEAST_TRACED_TORQUE: f64 = 1e-3;

/// How a cracked length responds to its torque, in SI units.
#[derive(Debug, Clone)]
pub(crate) struct TorsionResponse {
    /// `None` if the section cannot carry the moment that should open the cracks.
    pub crack: Option<Crack>,
    /// G J without the cracks.
    pub uncracked_stiffness: f64,
    pub strength: Strength,
    /// `None` if the length does not carry the moment or the torque.
    pub state: Option<Twisted>,
    pub published: Option<PublishedChain>,
    /// The torque-twist curve, up to the strength estimate.
    pub curve: Vec<TwistRate>,
    /// The stiffness ratio under the same torque, for cracks of other depths.
    pub ratios: Vec<DepthRatio>,
    pub picture: Picture,
}

/// A point of the torque-twist curve.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TwistRate {
    pub torque: f64,
    /// The twist in rad/m.
    pub rate: f64,
}

/// The stiffness ratio for cracks of one depth.
#[derive(Debug, Clone, Copy)]
pub(crate) struct DepthRatio {
    pub depth: f64,
    pub stiffness_ratio: f64,
}

impl TorsionResponse {
    pub(super) fn solve(
        length: &Length,
        crack: Option<Crack>,
        torque: f64,
        detail: Detail,
    ) -> Result<Self, PlateError> {
        let mut response = Self {
            crack,
            uncracked_stiffness: length.uncracked_stiffness()?,
            strength: Strength::default(),
            state: None,
            published: None,
            curve: Vec::new(),
            ratios: Vec::new(),
            picture: Picture::default(),
        };
        let Some(crack) = crack else { return Ok(response) };
        response.strength = Strength::of(length);
        let ultimate = response.strength.ultimate();
        // Melnyk (2012) applies his chain at the measured failure torques, whatever the estimate.
        let is_carried = ultimate.is_none_or(|ultimate| torque.abs() <= ultimate)
            || length.method.is_published_chain();
        let carried_torque = is_carried.then_some(torque);
        let last_torque = ultimate.unwrap_or(0.0).max(carried_torque.map_or(0.0, f64::abs));

        if !length.block.is_cracked() {
            response.add_uncracked(crack.spacing, carried_torque, last_torque);
        } else if let Method::Solid { nonlinear: true, refinement } = length.method {
            let last_torque = match detail {
                Detail::Full => last_torque,
                Detail::Summary => last_torque.min(torque.abs()),
            };
            let trace =
                length.trace(refinement, carried_torque, last_torque.max(LEAST_TRACED_TORQUE))?;
            response.curve =
                trace.curve.into_iter().map(|point| per_metre(length, point)).collect();
            if let Some(state) = trace.state {
                response.add_state(
                    length,
                    &SolvedLength::plastic(length, state),
                    torque,
                    detail,
                )?;
            }
        } else {
            let solved = length.solve()?;
            if detail == Detail::Full {
                response.curve = elastic_curve(length, &solved, last_torque)?;
            }
            if is_carried {
                response.add_state(length, &solved, torque, detail)?;
            }
        }
        Ok(response)
    }

    fn add_uncracked(
        &mut self,
        spacing: Option<f64>,
        carried_torque: Option<f64>,
        last_torque: f64,
    ) {
        let stiffness = self.uncracked_stiffness;
        self.state = carried_torque
            .map(|torque| Twisted::uncracked(spacing.map(|spacing| torque * spacing / stiffness)));
        let point = |torque: f64| TwistRate { torque, rate: torque / stiffness };
        self.curve = curve_torques(last_torque).map(point).collect();
    }

    /// Adds what a cracked length does under a torque that it carries.
    fn add_state(
        &mut self,
        length: &Length,
        solved: &SolvedLength,
        torque: f64,
        detail: Detail,
    ) -> Result<(), PlateError> {
        self.state = Some(solved.twisted(torque, self.uncracked_stiffness)?);
        self.published = solved.published_chain(torque);
        self.strength.tearing =
            self.published.and_then(|chain| strength::tearing(length, chain.tearing_force));
        if detail == Detail::Full {
            self.picture = solved.picture(torque)?;
            self.ratios = ratios_by_depth(length, torque, self.uncracked_stiffness)?;
        }
        Ok(())
    }

    /// The mechanics knows only cracks from below, so those from the top are solved upside down.
    /// This puts the results the right way up.
    pub(super) fn turn_over(&mut self, height: f64) {
        let point = |[y, z]: Point| [y, height - z];
        // Mirroring reverses the torque, so vectors are mirrored and then reversed.
        let vector = |[y, z]: [f64; 2]| [-y, z];
        for moved in self.picture.lines.iter_mut().flatten() {
            moved.position = point(moved.position);
            moved.displacement = vector(moved.displacement);
        }
        for dowel in self.state.iter_mut().flat_map(|state| &mut state.dowels) {
            dowel.bar.position = point(dowel.bar.position);
            dowel.force = vector(dowel.force);
        }
        for edge in &mut self.picture.edge_forces {
            edge.tearing = -edge.tearing;
            edge.moment = -edge.moment;
        }
    }
}

/// Equal steps from zero to the last torque, or nothing if that is zero.
fn curve_torques(last_torque: f64) -> impl Iterator<Item = f64> {
    let count = if last_torque > 0.0 { CURVE_STEPS + 1 } else { 0 };
    (0..count).map(move |step| last_torque * f64::from(step) / f64::from(CURVE_STEPS))
}

fn per_metre(length: &Length, point: TorqueTwist) -> TwistRate {
    TwistRate { torque: point.torque, rate: point.twist / length.block.spacing }
}

/// The curve with elastic concrete. It still bends, since the dowels soften.
fn elastic_curve(
    length: &Length,
    solved: &SolvedLength,
    last_torque: f64,
) -> Result<Vec<TwistRate>, PlateError> {
    let point = |torque: f64| {
        let twist = solved.respond(torque)?.twist;
        Ok(per_metre(length, TorqueTwist { torque, twist }))
    };
    curve_torques(last_torque).map(point).collect()
}

/// The stiffness ratio for cracks of other depths, on a rough mesh, by `strips` or `solid`.
fn ratios_by_depth(
    length: &Length,
    torque: f64,
    uncracked_stiffness: f64,
) -> Result<Vec<DepthRatio>, PlateError> {
    let range = match length.method {
        Method::Strips => length.box_walls().clear_webs(),
        Method::Solid { nonlinear: false, .. } => {
            Extent::new(0.15 * length.height(), length.block.depth.max(0.75 * length.height()))
        }
        _ => return Ok(Vec::new()),
    };
    let depth = |step: u32| range.from + range.length() * f64::from(step) / f64::from(DEPTH_STEPS);
    let is_representable =
        |&depth: &f64| length.method.objection_to(length.section, depth, length.bending).is_none();
    let ratio = |depth: f64| {
        let other = length.cracked_to(depth);
        let twisted = other.solve_on(BlockMeshing::Rough)?.twisted(torque, uncracked_stiffness)?;
        Ok(DepthRatio { depth, stiffness_ratio: twisted.stiffness_ratio })
    };
    (0..=DEPTH_STEPS).into_par_iter().map(depth).filter(is_representable).map(ratio).collect()
}
