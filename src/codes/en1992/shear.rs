//! Shear with vertical stirrups (6.2), and the shift of the moment diagram (9.2.1.3). Forces are
//! magnitudes in N.

use super::{En1992, clause};
use crate::basics::{Extent, Position};
use crate::codes::Unit::{
    Kilonewton, Megapascal, Millimetre, Ratio, SquareMillimetre, SquareMillimetrePerMetre,
};
use crate::codes::shear::{line_load_on, ratio, stretched_face};
use crate::codes::{
    Basis, LoadedWeb, MPA, MaterialRules, ShearUse, SteelClass, Step, StirrupFault, Stirrups,
    UncrackedWeb, Web, WebTendons, Working,
};
use crate::section::Bending;

/// The range of cot θ (6.7N).
pub(super) const STEEPEST: f64 = 1.0;
pub(super) const FLATTEST: f64 = 2.5;

/// 6.2.1(8) is for mainly uniform load, so it leaves out no more than this multiple of the mean
/// intensity, which a triangular load just reaches.
const NEARLY_UNIFORM: f64 = 2.0;
/// In m. A zone that ends just d away is within reach.
const ROUNDING: f64 = 1e-6;

/// The design shear at one position.
#[derive(Debug, Clone, Copy)]
pub(super) struct DesignShear {
    /// VEd, for the stirrups and for VRd,c.
    pub v_ed: f64,
    /// For the struts.
    pub v_face: f64,
}

/// Beside a support that has a width and pushes up, VEd leaves out the line loads as far as d from
/// its face, and the shear on the struts those as far as the face (6.2.1(8)).
pub(super) fn design_shear(beam: &LoadedWeb, at: Position, d: f64) -> DesignShear {
    let shear = beam.shear(at);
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

/// The terms of 6.2.2, for a member without stirrups.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WithoutStirrups {
    a_sl: f64,
    k: f64,
    rho_l: f64,
    /// In Pa, positive in compression.
    sigma_cp: f64,
    /// In Pa.
    v_min: f64,
    pub v_rd_c: f64,
    /// The most that the web carries before it crushes (6.5).
    v_crush: f64,
    /// If it is the web that bending has not cracked whose resistance counts.
    uncracked: Option<UncrackedWeb>,
}

/// VRd,c by 6.2.a and 6.2.b, with an area `a_sl` of anchored tension bars.
pub(crate) fn without_stirrups(web: &Web, a_sl: f64) -> WithoutStirrups {
    let bw = web.width;
    let d = web.depth;
    let fck = web.characteristic_strength / MPA;
    let c_rd_c = 0.18 / web.partial_factor;
    let k1 = 0.15;
    let k = (1.0 + (0.2 / d).sqrt()).min(2.0);
    let rho_l = (a_sl / (bw * d)).min(0.02);
    let sigma_cp = (compression(web) / web.concrete_area).min(0.2 * web.design_strength);
    let v_min = 0.035 * k * k.sqrt() * fck.sqrt() * MPA;
    let stress = (c_rd_c * k * (100.0 * rho_l * fck).cbrt() * MPA).max(v_min) + k1 * sigma_cp;
    let v_crush = 0.5 * bw * d * nu(web) * web.design_strength;
    WithoutStirrups {
        a_sl,
        k,
        rho_l,
        sigma_cp,
        v_min,
        v_rd_c: stress.max(0.0) * bw * d,
        v_crush,
        uncracked: None,
    }
}

/// NEd, positive in compression.
fn compression(web: &Web) -> f64 {
    web.prestress - web.axial_force
}

/// VRd,c of a prestressed web that bending has not cracked (6.4). αl is in its prestress.
pub(crate) fn uncracked_resistance(web: &Web, gross: UncrackedWeb) -> f64 {
    let f_ctd = 0.7 * web.tensile_strength / web.partial_factor;
    gross.lever * web.width * (f_ctd * (f_ctd + compression(web) / gross.area)).max(0.0).sqrt()
}

/// The same at a position. Asl must run on for d beyond it, so the least area within d counts.
pub(super) fn concrete_at(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    web: &Web,
) -> WithoutStirrups {
    let reach = Extent::new(at.x - web.depth - ROUNDING, at.x + web.depth + ROUNDING);
    let areas =
        beam.zones_within(reach).iter().filter_map(|zone| Some(zone.faces?[bending].bar_area));
    without_stirrups(web, areas.fold(web.bar_area, f64::min))
}

/// That, or 6.4 where a prestressed single span is not cracked in bending (6.2.2(2)).
fn concrete_in_shear(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    web: &Web,
) -> WithoutStirrups {
    let cracked = concrete_at(beam, at, bending, web);
    let is_whole =
        |tendons: &&WebTendons| tendons.uncracked_moments.contains(beam.solution.at(at).moment);
    match beam.tendons(at).filter(is_whole).and_then(|tendons| tendons.uncracked) {
        Some(gross) => WithoutStirrups {
            v_rd_c: uncracked_resistance(web, gross),
            uncracked: Some(gross),
            ..cracked
        },
        None => cracked,
    }
}

/// ν, the reduction of the strength of concrete that is cracked in shear (6.6N).
pub(super) fn nu(web: &Web) -> f64 {
    0.6 * (1.0 - web.characteristic_strength / (250.0 * MPA))
}

/// αcw (6.11.aN to 6.11.cN). Only prestress takes it above 1.
pub(super) fn alpha_cw(web: &Web) -> f64 {
    let squash = web.concrete_area * web.design_strength;
    let gain = web.prestress.min(compression(web)).max(0.0) / squash;
    (2.5 * (1.0 - compression(web) / squash)).clamp(0.0, (1.0 + gain).min(1.25))
}

/// ρw,min (9.5N).
pub(super) fn least_ratio(web: &Web, steel: &SteelClass) -> f64 {
    0.08 * (web.characteristic_strength / MPA).sqrt() / (steel.strength / MPA)
}

/// Stirrups count if they are at most 0.75 d apart (9.6N) and reach the least ratio.
pub(super) fn fault(web: &Web, stirrups: &Stirrups) -> Option<StirrupFault> {
    if stirrups.spacing > 0.75 * web.depth * (1.0 + 1e-9) {
        Some(StirrupFault::TooFarApart)
    } else if stirrups.area / (stirrups.spacing * web.width) < least_ratio(web, &stirrups.steel) {
        Some(StirrupFault::TooLight)
    } else {
        None
    }
}

/// The terms of 6.2.3(3): a truss of stirrups and of struts at the angle θ.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Truss {
    pub z: f64,
    pub fywd: f64,
    cot_theta: f64,
    pub v_rd_s: f64,
    pub v_rd_max: f64,
}

/// VRd,s (6.8) and VRd,max (6.9).
pub(crate) fn truss(web: &Web, stirrups: &Stirrups, cot_theta: f64) -> Truss {
    let z = 0.9 * web.depth;
    let fywd = En1992.stirrup_strength(&stirrups.steel);
    let v_rd_s = stirrups.area / stirrups.spacing * z * fywd * cot_theta;
    let v_rd_max = alpha_cw(web) * web.width * z * nu(web) * web.design_strength
        / (cot_theta + 1.0 / cot_theta);
    Truss { z, fywd, cot_theta, v_rd_s, v_rd_max }
}

/// A flatter strut raises VRd,s and lowers VRd,max, so the best truss uses both alike.
fn best_truss(web: &Web, stirrups: &Stirrups, shear: DesignShear) -> Truss {
    let steepest = truss(web, stirrups, STEEPEST);
    let share = if shear.v_face > 0.0 { shear.v_ed / shear.v_face } else { 1.0 };
    let balanced = (2.0 * share * steepest.v_rd_max / steepest.v_rd_s - 1.0).max(0.0).sqrt();
    truss(web, stirrups, balanced.clamp(STEEPEST, FLATTEST))
}

/// A shear against one resistance.
#[derive(Clone, Copy)]
struct ShearLimit {
    demand: f64,
    resistance: f64,
}

impl ShearLimit {
    fn utilisation(self) -> f64 {
        ratio(self.demand, self.resistance)
    }

    fn or_worse(self, other: Self) -> Self {
        if other.utilisation() > self.utilisation() || self.resistance == 0.0 && self.demand == 0.0
        {
            other
        } else {
            self
        }
    }
}

/// The better of the concrete alone and the truss. They are never added.
pub(super) fn check(beam: &LoadedWeb, at: Position, working: &mut Working) -> Option<ShearUse> {
    let bending = stretched_face(&beam.solution.at(at), at);
    let web = &beam.web_towards(at, bending)?;
    let shear = design_shear(beam, at, web.depth);
    let concrete = concrete_in_shear(beam, at, bending, web);
    working.add(|| beam.tendon_steps(at, clause("6.2.2(3)")));
    working.add(|| shear.steps());
    working.add(|| concrete.steps(web));
    let mut governing = ShearLimit { demand: shear.v_ed, resistance: concrete.v_rd_c }
        .or_worse(ShearLimit { demand: shear.v_face, resistance: concrete.v_crush });

    let stirrups = beam.stirrups_at(at);
    let stirrup_fault = stirrups.and_then(|stirrups| fault(web, stirrups));
    working.add(|| stirrups.map(|stirrups| stirrup_steps(web, stirrups)).unwrap_or_default());
    let counted = stirrups.filter(|_| stirrup_fault.is_none());
    if let Some(stirrups) = counted {
        let truss = best_truss(web, stirrups, shear);
        working.add(|| truss.steps(web));
        let by_truss = ShearLimit { demand: shear.v_ed, resistance: truss.v_rd_s }
            .or_worse(ShearLimit { demand: shear.v_face, resistance: truss.v_rd_max });
        let is_stronger = by_truss.resistance > governing.resistance;
        if by_truss.utilisation() < governing.utilisation() || shear.v_face == 0.0 && is_stronger {
            governing = by_truss;
        }
    }
    let formula = match counted {
        Some(_) => {
            "min(max({VEd}/{VRd,c}, {VEd,face}/{VRd,c,max}), max({VEd}/{VRd,s}, {VEd,face}/{VRd,max}))"
        }
        None => "max({VEd}/{VRd,c}, {VEd,face}/{VRd,c,max})",
    };
    working.add(|| [Step::worked("η", formula, governing.utilisation(), Ratio, clause("6.2.1"))]);
    Some(ShearUse {
        demand: governing.demand,
        resistance: governing.resistance,
        has_stirrups_that_count: counted.is_some(),
        stirrup_fault,
        inclined: None,
    })
}

/// al in m (9.2.1.3): z cot θ/2 with the steepest strut that the stirrups allow, or d where they do
/// not count or only the concrete carries the shear.
pub(super) fn shift(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    working: &mut Working,
) -> Option<f64> {
    let web = &beam.web_towards(at, bending)?;
    let v_ed = beam.shear(at).abs();
    let basis = clause("9.2.1.3");
    working.add(|| {
        [
            Step::given("VEd", v_ed, Kilonewton, Basis::Analysis),
            Step::given("d", web.depth, Millimetre, Basis::Model),
        ]
    });
    let needs_truss = |stirrups: &&Stirrups| {
        v_ed <= truss(web, stirrups, FLATTEST).v_rd_s
            || v_ed > concrete_at(beam, at, bending, web).v_rd_c
    };
    let counted = beam.stirrups_at(at).filter(|stirrups| fault(web, stirrups).is_none());
    let Some(stirrups) = counted.filter(needs_truss) else {
        working.add(|| [Step::worked("al", "{d}", web.depth, Millimetre, basis)]);
        return Some(web.depth);
    };
    let steepest = truss(web, stirrups, STEEPEST);
    let cot_theta = (v_ed / steepest.v_rd_s).clamp(STEEPEST, FLATTEST);
    let a_l = steepest.z * cot_theta / 2.0;
    working.add(|| {
        [
            Step::given(
                "Asw/s",
                stirrups.area / stirrups.spacing,
                SquareMillimetrePerMetre,
                Basis::Model,
            ),
            Step::given("fywd", steepest.fywd, Megapascal, Basis::Model),
            Step::worked(
                "cot θ",
                "min(max({VEd}/(0.9·{d}·{fywd}·{Asw/s}), 1), 2.5)",
                cot_theta,
                Ratio,
                clause("6.2.3"),
            ),
            Step::worked("al", "0.45·{d}·{cot θ}", a_l, Millimetre, basis),
        ]
    });
    Some(a_l)
}

impl DesignShear {
    pub(super) fn steps(self) -> [Step; 2] {
        let basis = if self.v_ed == self.v_face { Basis::Analysis } else { clause("6.2.1(8)") };
        [
            Step::given("VEd", self.v_ed, Kilonewton, basis),
            Step::given("VEd,face", self.v_face, Kilonewton, basis),
        ]
    }
}

impl WithoutStirrups {
    #[rustfmt::skip]
    fn steps(&self, web: &Web) -> Vec<Step> {
        let basis = clause("6.2.2");
        let mut steps = vec![
            Step::given("bw", web.width, Millimetre, Basis::Model),
            Step::given("d", web.depth, Millimetre, Basis::Model),
            Step::given("fck", web.characteristic_strength, Megapascal, Basis::Model),
            Step::given("fcd", web.design_strength, Megapascal, Basis::Model),
            Step::given("γc", web.partial_factor, Ratio, Basis::Model),
        ];
        if let Some(gross) = self.uncracked {
            steps.extend([
                Step::given("fctm", web.tensile_strength, Megapascal, Basis::Model),
                Step::worked("fctd", "0.7·{fctm}/{γc}", 0.7 * web.tensile_strength / web.partial_factor, Megapascal, clause("3.1.6")),
                Step::given("I/S", gross.lever, Millimetre, Basis::Model),
                Step::given("σcp", compression(web) / gross.area, Megapascal, basis),
                Step::worked("VRd,c", "{I/S}·{bw}·√(max({fctd}^2 + {σcp}·{fctd}, 0))", self.v_rd_c, Kilonewton, clause("(6.4)")),
            ]);
        } else {
            steps.extend([
                Step::given("Asl", self.a_sl, SquareMillimetre, Basis::Model),
                Step::worked("k", "min(1 + √(200/{d}), 2)", self.k, Ratio, basis),
                Step::worked("ρl", "min({Asl}/({bw}·{d}), 0.02)", self.rho_l, Ratio, basis),
                Step::given("σcp", self.sigma_cp, Megapascal, basis),
                Step::worked("vmin", "0.035·{k}^1.5·√{fck}", self.v_min, Megapascal, clause("(6.3N)")),
                Step::worked("VRd,c", "max(max(0.18/{γc}·{k}·(100·{ρl}·{fck})^(1/3), {vmin}) + 0.15·{σcp}, 0)·{bw}·{d}", self.v_rd_c, Kilonewton, clause("(6.2)")),
            ]);
        }
        steps.extend([
            Step::worked("ν", "0.6·(1 − {fck}/250)", nu(web), Ratio, clause("(6.6N)")),
            Step::worked("VRd,c,max", "0.5·{bw}·{d}·{ν}·{fcd}", self.v_crush, Kilonewton, clause("(6.5)")),
        ]);
        steps
    }
}

#[rustfmt::skip]
fn stirrup_steps(web: &Web, stirrups: &Stirrups) -> Vec<Step> {
    let per_metre = stirrups.area / stirrups.spacing;
    vec![
        Step::given("Asw", stirrups.area, SquareMillimetre, Basis::Model),
        Step::given("s", stirrups.spacing, Millimetre, Basis::Model),
        Step::given("fyk", stirrups.steel.strength, Megapascal, Basis::Model),
        Step::worked("Asw/s", "{Asw}/{s}", per_metre, SquareMillimetrePerMetre, clause("6.2.3")),
        Step::worked("sl,max", "0.75·{d}", 0.75 * web.depth, Millimetre, clause("(9.6N)")),
        Step::worked("ρw", "{Asw}/({s}·{bw})", per_metre / web.width, Ratio, clause("(9.4)")),
        Step::worked("ρw,min", "0.08·√{fck}/{fyk}", least_ratio(web, &stirrups.steel), Ratio, clause("(9.5N)")),
    ]
}

impl Truss {
    #[rustfmt::skip]
    fn steps(&self, web: &Web) -> Vec<Step> {
        vec![
            Step::given("fywd", self.fywd, Megapascal, Basis::Model),
            Step::worked("z", "0.9·{d}", self.z, Millimetre, clause("6.2.3")),
            Step::given("αcw", alpha_cw(web), Ratio, clause("6.2.3")),
            Step::given("cot θ", self.cot_theta, Ratio, clause("(6.7N)")),
            Step::worked("VRd,s", "{Asw/s}·{z}·{fywd}·{cot θ}", self.v_rd_s, Kilonewton, clause("(6.8)")),
            Step::worked("VRd,max", "{αcw}·{bw}·{z}·{ν}·{fcd}/({cot θ} + 1/{cot θ})", self.v_rd_max, Kilonewton, clause("(6.9)")),
        ]
    }
}
