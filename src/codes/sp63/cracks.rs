//! Normal cracks (8.2.6 to 8.2.18). Lengths are in m.

use super::clause;
use crate::codes::Unit::{Millimetre, Ratio};
use crate::codes::{Basis, CrackWidth, CrackedFace, MPA, Step, Working};

/// ls = 0.5 (Abt/As) ds, at least 10 ds and 0.1 m, and at most 40 ds and 0.4 m (8.2.17). Abt is as
/// deep as the tension just before cracking, but at least 2 a and at most half the height.
pub(super) fn spacing(face: &CrackedFace) -> Option<f64> {
    let height = face.section.height();
    let stretched =
        face.before_cracking().map_or(height / 2.0, |plane| face.stretched_depth(plane));
    let bars = (face.bars_within)(stretched)?;
    let ds = bars.sizes?.diameter;
    let tension_depth = stretched.max(2.0 * bars.depth).min(0.5 * height);
    let a_bt = face.section.area_within(tension_depth, face.bending);
    Some((0.5 * a_bt / bars.area * ds).max((10.0 * ds).max(0.1)).min((40.0 * ds).min(0.4)))
}

/// The terms of one width.
struct Width {
    phi_1: f64,
    phi_2: f64,
    phi_3: f64,
    psi_s: f64,
    eps_s: f64,
    ls: f64,
    a_crc: f64,
}

/// acrc = φ1 φ2 φ3 ψs εs ls (8.2.15), with ψs of 8.2.18, at least 0.2.
fn width(face: &CrackedFace, moment: f64, is_sustained: bool) -> Option<Width> {
    let ls = spacing(face)?;
    let eps_s = face.bar_strain(moment)?;
    let eps_s_crc = face.bar_strain(face.cracking_moment())?;
    let phi_1 = if is_sustained { 1.4 } else { 1.0 };
    let phi_2 = if face.has_plain_bars { 0.8 } else { 0.5 };
    let phi_3 = if face.section.axial_force > 0.0 { 1.2 } else { 1.0 };
    let psi_s = (1.0 - 0.8 * eps_s_crc / eps_s).max(0.2);
    let a_crc = phi_1 * phi_2 * phi_3 * psi_s * eps_s * ls;
    Some(Width { phi_1, phi_2, phi_3, psi_s, eps_s, ls, a_crc })
}

/// The width under the moment and, with short-term loads on top, acrc,1 + acrc,2 - acrc,3 (8.2.7).
pub(super) fn widths(
    face: &CrackedFace,
    moment: f64,
    total_moment: Option<f64>,
    working: &mut Working,
) -> Option<CrackWidth> {
    let first = width(face, moment, face.is_sustained)?;
    working.add(|| first.steps());
    let mut widths = CrackWidth { spacing: first.ls, width: first.a_crc, total_width: None };
    if let Some(total_moment) = total_moment {
        let second = width(face, total_moment, false)?;
        let third = width(face, moment, false)?;
        let total = first.a_crc + second.a_crc - third.a_crc;
        let basis = clause("8.2.7");
        working.add(|| {
            [
                Step::given("acrc,2", second.a_crc, Millimetre, basis),
                Step::given("acrc,3", third.a_crc, Millimetre, basis),
                Step::worked("acrc", "{acrc,1} + {acrc,2} − {acrc,3}", total, Millimetre, basis),
            ]
        });
        widths.total_width = Some(total);
    }
    Some(widths)
}

impl Width {
    fn steps(&self) -> [Step; 7] {
        let basis = clause("8.2.15");
        [
            Step::given("φ1", self.phi_1, Ratio, basis),
            Step::given("φ2", self.phi_2, Ratio, basis),
            Step::given("φ3", self.phi_3, Ratio, basis),
            Step::given("ψs", self.psi_s, Ratio, clause("8.2.18")),
            Step::given("εs", self.eps_s, Ratio, Basis::Analysis),
            Step::given("ls", self.ls, Millimetre, clause("8.2.17")),
            Step::worked("acrc,1", "{φ1}·{φ2}·{φ3}·{ψs}·{εs}·{ls}", self.a_crc, Millimetre, basis),
        ]
    }
}

/// The width that keeps bars of this Rs,ser safe, open for long or only briefly (8.2.6). Where a
/// class of strand has two limits, by its diameter, this is the lower.
pub(super) fn allowed_width(bar_strength: f64, is_brief: bool) -> f64 {
    match (bar_strength / MPA, is_brief) {
        (..700.0, false) => 0.3e-3,
        (..700.0, true) => 0.4e-3,
        (..1450.0, false) => 0.2e-3,
        (..1450.0, true) => 0.3e-3,
        (_, false) => 0.1e-3,
        (_, true) => 0.2e-3,
    }
}
