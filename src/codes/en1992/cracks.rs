//! Crack widths (7.3.4). Lengths are in m and stresses in Pa.

use super::clause;
use crate::codes::Unit::{Megapascal, Millimetre, Ratio, SquareMillimetre};
use crate::codes::cracks::StressSymbols;
use crate::codes::{BarSizes, Basis, CrackLoads, CrackWidth, CrackedFace, Step, Working};
use crate::section::Plane;

/// What the crack spacing depends on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TensionZone {
    pub bars: BarSizes,
    pub rho_p_eff: f64,
    /// 0.8 for ribbed bars and 1.6 for plain ones.
    pub k1: f64,
    /// From 0.5 in bending to 1 in pure tension (7.13).
    pub k2: f64,
    /// h - x, at most h.
    pub stretched: f64,
}

impl TensionZone {
    /// Whether the bars are more than 5 (c + φ/2) apart, and so do not control the cracks.
    fn is_open(&self) -> bool {
        self.bars.spacing > 5.0 * (self.bars.cover + self.bars.diameter / 2.0) * (1.0 + 1e-9)
    }

    /// sr,max by 7.11 or 7.14.
    pub(crate) fn greatest_spacing(&self) -> f64 {
        if self.is_open() {
            return 1.3 * self.stretched;
        }
        let k3 = 3.4;
        let k4 = 0.425;
        k3 * self.bars.cover + k4 * self.k1 * self.k2 * self.bars.diameter / self.rho_p_eff
    }
}

/// What expression 7.9 takes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Tie {
    pub sigma_s: f64,
    pub e_s: f64,
    pub fct_eff: f64,
    pub e_cm: f64,
    pub rho_p_eff: f64,
    /// 0.4 under sustained load, and otherwise 0.6.
    pub kt: f64,
}

impl Tie {
    /// εsm - εcm (7.9).
    pub(crate) fn mean_strain(&self) -> f64 {
        let alpha_e = self.e_s / self.e_cm;
        let stiffening = self.kt * self.fct_eff * (1.0 + alpha_e * self.rho_p_eff) / self.rho_p_eff;
        (self.sigma_s - stiffening).max(0.6 * self.sigma_s) / self.e_s
    }
}

/// The tension zone for the strain at a crack.
pub(super) fn tension_zone(face: &CrackedFace, plane: Plane, working: &mut Working) -> TensionZone {
    let h = face.whole.height();
    let stretched = face.stretched_depth(plane);
    let hc_eff = (2.5 * face.bars.depth).min(stretched / 3.0).min(h / 2.0);
    let ac_eff = face.whole.area_within(hc_eff, face.bending);
    let [near, far] =
        [0.0, h].map(|depth| plane.at(face.whole.level_at(depth, face.bending)).max(0.0));
    let zone = TensionZone {
        bars: face.sizes,
        rho_p_eff: face.bars.area / ac_eff,
        k1: if face.bars.has_plain_bars { 1.6 } else { 0.8 },
        k2: (near + far) / (2.0 * near.max(far)),
        stretched: stretched.min(h),
    };
    let basis = clause("7.3.4");
    working.add(|| {
        [
            Step::given("h", h, Millimetre, Basis::Model),
            Step::given("x", h - zone.stretched, Millimetre, Basis::Analysis),
            Step::given("As", face.bars.area, SquareMillimetre, Basis::Model),
            Step::given("hc,eff", hc_eff, Millimetre, clause("7.3.2")),
            Step::given("Ac,eff", ac_eff, SquareMillimetre, clause("7.3.2")),
            Step::worked("ρp,eff", "{As}/{Ac,eff}", zone.rho_p_eff, Ratio, clause("(7.10)")),
            Step::given("c", zone.bars.cover, Millimetre, Basis::Model),
            Step::given("φ", zone.bars.diameter, Millimetre, clause("(7.12)")),
            Step::given("s", zone.bars.spacing, Millimetre, Basis::Model),
            Step::worked(
                "smax",
                "5·({c} + {φ}/2)",
                5.0 * (zone.bars.cover + zone.bars.diameter / 2.0),
                Millimetre,
                basis,
            ),
            Step::given("k1", zone.k1, Ratio, basis),
            Step::given("k2", zone.k2, Ratio, clause("(7.13)")),
            match zone.is_open() {
                true => Step::worked(
                    "sr,max",
                    "1.3·({h} − {x})",
                    zone.greatest_spacing(),
                    Millimetre,
                    clause("(7.14)"),
                ),
                false => Step::worked(
                    "sr,max",
                    "3.4·{c} + 0.425·{k1}·{k2}·{φ}/{ρp,eff}",
                    zone.greatest_spacing(),
                    Millimetre,
                    clause("(7.11)"),
                ),
            },
        ]
    });
    zone
}

/// wk (7.8). `None` if the cracked section cannot carry the moment.
pub(super) fn width(
    face: &CrackedFace,
    loads: CrackLoads,
    working: &mut Working,
) -> Option<CrackWidth> {
    let (moment, kt) = match loads {
        CrackLoads::Service { moment, .. } => (moment, 0.6),
        CrackLoads::LongTerm { moment, .. } => (moment, 0.4),
    };
    let plane = face.plane(moment)?;
    let strain = face.bar_strain(plane);
    if strain == 0.0 {
        return Some(CrackWidth::default());
    }
    let zone = tension_zone(face, plane, working);
    let tie = Tie {
        sigma_s: face.bars.modulus * strain,
        e_s: face.bars.modulus,
        fct_eff: face.whole.concrete.tensile_strength,
        e_cm: face.whole.concrete.modulus,
        rho_p_eff: zone.rho_p_eff,
        kt,
    };
    let spacing = zone.greatest_spacing();
    let wk = spacing * tie.mean_strain();
    let symbols = StressSymbols {
        moment: "M",
        effective_depth: "d",
        neutral_axis: "x",
        lever: "z",
        stress: "σs",
    };
    working.add(|| face.depth_steps(symbols.effective_depth));
    working.add(|| face.stress_steps(symbols, moment, plane, Basis::Analysis));
    let mean_strain =
        "max({σs} − {kt}·{fct,eff}·(1 + {Es}/{Ecm}·{ρp,eff})/{ρp,eff}, 0.6·{σs})/{Es}";
    working.add(|| {
        [
            Step::given("Es", tie.e_s, Megapascal, Basis::Model),
            Step::given("Ecm", tie.e_cm, Megapascal, Basis::Model),
            Step::given("fct,eff", tie.fct_eff, Megapascal, Basis::Model),
            Step::given("kt", kt, Ratio, clause("7.3.4")),
            Step::worked("εsm − εcm", mean_strain, tie.mean_strain(), Ratio, clause("(7.9)")),
            Step::worked("wk", "{sr,max}·({εsm − εcm})", wk, Millimetre, clause("(7.8)")),
        ]
    });
    Some(CrackWidth { spacing, width: wk, total_width: None })
}
