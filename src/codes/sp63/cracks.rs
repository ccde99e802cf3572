//! Normal cracks (8.2.6 to 8.2.18). Lengths are in m and moments in N m.

use super::clause;
use crate::codes::Unit::{KilonewtonMetre, Megapascal, Millimetre, Ratio, SquareMillimetre};
use crate::codes::cracks::StressSymbols;
use crate::codes::{Basis, CrackLoads, CrackWidth, CrackedFace, MPA, Step, Working};
use crate::section::{Bending, Plane};

/// Wpl/W (8.2.11).
pub(super) const PLASTICITY: f64 = 1.3;

/// The factor on the axial tension and a moment together that first cracks the section.
fn cracking_share(face: &CrackedFace, moment: f64) -> f64 {
    let of_face = |bending: Bending| {
        let towards = if bending == face.bending { moment } else { -moment };
        let cracking = |axial_force: f64| {
            face.whole.cracking_moment_by_formula(bending, PLASTICITY, axial_force)
        };
        let unloaded = cracking(0.0);
        // The axial force takes up the difference between the two cracking moments.
        let used = towards + unloaded - cracking(face.whole.axial_force);
        if used > 0.0 { unloaded / used } else { f64::INFINITY }
    };
    of_face(Bending::Sagging).min(of_face(Bending::Hogging))
}

/// The terms of the spacing.
#[derive(Clone, Copy)]
pub(super) struct BaseSpacing {
    a_bt: f64,
    pub l_s: f64,
}

/// ls = 0.5 (Abt/As) ds, at least 10 ds and 0.1 m, and at most 40 ds and 0.4 m (8.2.17). Abt is as
/// deep as the tension in the elastic section as it cracks, but at least 2 a and at most h/2.
pub(super) fn spacing(face: &CrackedFace, moment: f64) -> BaseSpacing {
    // A tie cracks under its force and moment together, which leaves the line of zero strain in place.
    let at_cracking = if face.whole.axial_force > 0.0 {
        moment
    } else {
        face.cracking_moments[face.bending].max(1.0)
    };
    let stretched =
        face.stretched_depth(face.whole.elastic_plane(face.bending.sign() * at_cracking));
    let depth = stretched.max(2.0 * face.bars.depth).min(0.5 * face.whole.height());
    let a_bt = face.whole.area_within(depth, face.bending);
    let ds = face.sizes.diameter;
    let l_s =
        (0.5 * a_bt / face.bars.area * ds).max((10.0 * ds).max(0.1)).min((40.0 * ds).min(0.4));
    BaseSpacing { a_bt, l_s }
}

/// The terms of the width under one moment, with φ1 = 1.
#[derive(Clone, Copy)]
struct Opening {
    moment: f64,
    plane: Plane,
    /// σs,crc/σs.
    share: f64,
    psi_s: f64,
    a_crc: f64,
}

/// The factors that all the widths of a face share.
struct Factors<'a> {
    face: &'a CrackedFace<'a>,
    phi_2: f64,
    phi_3: f64,
    spacing: BaseSpacing,
    /// εs,crc: the strain at a crack under the cracking moment. `None` under axial tension.
    eps_s_crc: Option<f64>,
}

impl Factors<'_> {
    /// acrc = φ1 φ2 φ3 ψs εs ls (8.2.15), with ψs = 1 - 0.8 σs,crc/σs, at least 0.2 (8.2.18).
    fn opening(&self, moment: f64) -> Option<Opening> {
        let plane = self.face.plane(moment)?;
        let eps_s = self.face.bar_strain(plane);
        let share = match self.eps_s_crc {
            _ if self.face.is_precracked => 0.0,
            Some(eps_s_crc) => eps_s_crc / eps_s,
            None => cracking_share(self.face, moment),
        };
        let share = share.min(1.0);
        let psi_s = 1.0 - 0.8 * share;
        let a_crc = self.phi_2 * self.phi_3 * psi_s * eps_s * self.spacing.l_s;
        Some(Opening { moment, plane, share, psi_s, a_crc })
    }
}

/// The long-term width acrc,1, or the short-term one acrc,1 + acrc,2 - acrc,3 (8.2.7). `None` if the
/// cracked section cannot carry the moments.
pub(super) fn widths(
    face: &CrackedFace,
    loads: CrackLoads,
    working: &mut Working,
) -> Option<CrackWidth> {
    let (sustained, total) = match loads {
        CrackLoads::Service { moment, sustained } => (sustained, Some(moment)),
        CrackLoads::LongTerm { moment, total } => (moment, total),
    };
    let is_tie = face.whole.axial_force > 0.0;
    // A section that cannot carry its cracking moment has the least ψs.
    let at_cracking = || {
        face.plane(face.cracking_moments[face.bending])
            .map_or(f64::INFINITY, |plane| face.bar_strain(plane))
    };
    let factors = Factors {
        face,
        phi_2: if face.bars.has_plain_bars { 0.8 } else { 0.5 },
        phi_3: if is_tie { 1.2 } else { 1.0 },
        spacing: spacing(face, total.unwrap_or(sustained)),
        eps_s_crc: (!is_tie).then(at_cracking),
    };
    let phi_1 = 1.4;
    let of_sustained = factors.opening(sustained)?;
    let a_crc_1 = phi_1 * of_sustained.a_crc;
    working.add(|| factors.steps());
    working.add(|| face.depth_steps("h0"));
    working.add(|| of_sustained.stress_steps(face, SUSTAINED));
    working.add(|| of_sustained.sustained_steps(phi_1));
    let mut total_width = None;
    if let Some(total) = total {
        let of_total = factors.opening(total)?;
        let a_crc_2 = of_total.a_crc;
        let a_crc_3 = of_sustained.a_crc;
        let a_crc = a_crc_1 + a_crc_2 - a_crc_3;
        working.add(|| of_total.stress_steps(face, TOTAL));
        working.add(|| of_total.total_steps(of_sustained, a_crc));
        total_width = Some(a_crc);
    }
    let spacing = factors.spacing.l_s;
    Some(match loads {
        CrackLoads::Service { .. } => {
            CrackWidth { spacing, width: total_width?, total_width: None }
        }
        CrackLoads::LongTerm { .. } => CrackWidth { spacing, width: a_crc_1, total_width },
    })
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

impl Factors<'_> {
    #[rustfmt::skip]
    fn steps(&self) -> Vec<Step> {
        let spacing = "min(max(0.5·{Abt}/{As}·{ds}, 10·{ds}, 100), 40·{ds}, 400)";
        vec![
            Step::given("As", self.face.bars.area, SquareMillimetre, Basis::Model),
            Step::given("ds", self.face.sizes.diameter, Millimetre, Basis::Model),
            Step::given("Es", self.face.bars.modulus, Megapascal, Basis::Model),
            Step::given("Abt", self.spacing.a_bt, SquareMillimetre, clause("8.2.17")),
            Step::worked("ls", spacing, self.spacing.l_s, Millimetre, clause("8.2.17")),
            Step::given("φ2", self.phi_2, Ratio, clause("8.2.15")),
            Step::given("φ3", self.phi_3, Ratio, clause("8.2.15")),
        ]
    }
}

const SUSTAINED: StressSymbols = StressSymbols {
    moment: "Ml",
    effective_depth: "h0",
    neutral_axis: "xl",
    lever: "zs,l",
    stress: "σs,l",
};
const TOTAL: StressSymbols = StressSymbols {
    moment: "Mtot",
    effective_depth: "h0",
    neutral_axis: "x",
    lever: "zs",
    stress: "σs",
};

impl Opening {
    fn stress_steps(&self, face: &CrackedFace, symbols: StressSymbols) -> Vec<Step> {
        let x = (face.whole.height() - face.stretched_depth(self.plane)).max(0.0);
        let mut steps = vec![
            Step::given(symbols.moment, self.moment, KilonewtonMetre, Basis::Analysis),
            Step::given(symbols.neutral_axis, x, Millimetre, Basis::Analysis),
        ];
        steps.extend(face.stress_steps(symbols, self.moment, self.plane, clause("8.2.16")));
        steps
    }

    #[rustfmt::skip]
    fn sustained_steps(&self, phi_1: f64) -> Vec<Step> {
        vec![
            Step::given("σs,crc/σs,l", self.share, Ratio, clause("8.2.18")),
            Step::worked("ψs,l", "1 − 0.8·{σs,crc/σs,l}", self.psi_s, Ratio, clause("8.2.18")),
            Step::given("φ1", phi_1, Ratio, clause("8.2.15")),
            Step::worked("acrc,1", "{φ1}·{φ2}·{φ3}·{ψs,l}·{σs,l}/{Es}·{ls}", phi_1 * self.a_crc, Millimetre, clause("8.2.15")),
        ]
    }

    #[rustfmt::skip]
    fn total_steps(&self, sustained: Self, a_crc: f64) -> Vec<Step> {
        vec![
            Step::given("σs,crc/σs", self.share, Ratio, clause("8.2.18")),
            Step::worked("ψs", "1 − 0.8·{σs,crc/σs}", self.psi_s, Ratio, clause("8.2.18")),
            Step::worked("acrc,2", "{φ2}·{φ3}·{ψs}·{σs}/{Es}·{ls}", self.a_crc, Millimetre, clause("8.2.15")),
            Step::worked("acrc,3", "{φ2}·{φ3}·{ψs,l}·{σs,l}/{Es}·{ls}", sustained.a_crc, Millimetre, clause("8.2.15")),
            Step::worked("acrc", "{acrc,1} + {acrc,2} − {acrc,3}", a_crc, Millimetre, clause("8.2.7")),
        ]
    }
}
