//! The shear that a position is checked for (6.2.1), as a magnitude in N.

use crate::basics::{Extent, Position};
use crate::beam::Station;
use crate::codes::Unit::Kilonewton;
use crate::codes::en1992::clause;
use crate::codes::shear::line_load_on;
use crate::codes::{Basis, LoadedWeb, Step};

/// 6.2.1(8) is for mainly uniform load, so it leaves out no more than this multiple of the mean
/// intensity, which a triangular load just reaches.
const NEARLY_UNIFORM: f64 = 2.0;

/// The design shear at one position.
#[derive(Debug, Clone, Copy)]
pub(crate) struct DesignShear {
    /// VEd, for the stirrups and for VRd,c.
    pub v_ed: f64,
    /// For the struts.
    pub v_face: f64,
}

/// Beside a support that has a width and pushes up, VEd leaves out the line loads as far as d from
/// its face, and the shear on the struts those as far as the face (6.2.1(8)). `station` is that of the position.
pub(crate) fn design_shear(
    beam: &LoadedWeb,
    at: Position,
    station: &Station,
    d: f64,
) -> DesignShear {
    let shear = beam.with_tendons(station.shear, at);
    let layout = beam.layout;
    let bay = layout.bay_at(at);
    // A positive shear runs to the support on the left.
    let (support, direction) = if shear > 0.0 { (bay.left, 1.0) } else { (bay.right, -1.0) };
    let bears = |&support: &usize| {
        beam.support_widths[support] > 0.0 && beam.solution.reactions()[support] > 0.0
    };
    let Some(support) = support.filter(bears) else {
        return DesignShear { v_ed: shear.abs(), v_face: shear.abs() };
    };
    let heaviest = NEARLY_UNIFORM * line_load_on(beam.loads, bay.over).max(0.0) / bay.over.length();
    let shear_at = |distance: f64| {
        let x = layout.ends[support] + direction * distance.min(bay.over.length());
        let left_out = if direction > 0.0 { Extent::new(at.x, x) } else { Extent::new(x, at.x) };
        let relief = line_load_on(beam.loads, left_out).min(heaviest * left_out.length().max(0.0));
        // The tendons are flatter there, and so carry less.
        let tendon_shear = |at: Position| direction * beam.tendon_forces(at).shear;
        let there = Position { x, ..at };
        let lost =
            if left_out.length() > 0.0 { tendon_shear(there) - tendon_shear(at) } else { 0.0 };
        (shear.abs() - relief + lost).clamp(0.0, shear.abs())
    };
    let to_face = beam.support_widths[support] / 2.0;
    DesignShear { v_ed: shear_at(to_face + d), v_face: shear_at(to_face) }
}

impl DesignShear {
    pub(crate) fn steps(self) -> [Step; 2] {
        let basis = if self.v_ed == self.v_face { Basis::Analysis } else { clause("6.2.1(8)") };
        [
            Step::given("VEd", self.v_ed, Kilonewton, basis),
            Step::given("VEd,face", self.v_face, Kilonewton, basis),
        ]
    }
}
