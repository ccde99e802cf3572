//! Torsion with closed stirrups, together with shear and bending (6.3.2).

use super::clause;
use super::shear::{self, DesignShear, FLATTEST, STEEPEST, Truss, fctd};
use crate::basics::Extent;
use crate::codes::Unit::{
    Kilonewton, KilonewtonMetre, Megapascal, Millimetre, Ratio, SquareMillimetre,
    SquareMillimetrePerMetre,
};
use crate::codes::shear::ratio;
use crate::codes::{
    Basis, LoadedWeb, Step, StirrupFault, Stirrups, TorsionGap, Tube, TwistedPlace, Web, Working,
};
use crate::section::Bending;

/// Halvings of the range of cot θ in the search for the best angle.
const HALVINGS: usize = 14;

/// The equivalent thin-walled section (6.3.2(1)), in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ThinWall {
    t_ef: f64,
    a_k: f64,
    u_k: f64,
}

impl ThinWall {
    pub(crate) fn of(tube: &Tube) -> Self {
        let thickest = tube.thinnest_wall.unwrap_or(tube.lesser_side());
        let t_ef = (tube.width * tube.height / tube.perimeter())
            .max(2.0 * tube.face_to_bars)
            .min(thickest);
        Self::with_thickness(tube, t_ef)
    }

    fn with_thickness(tube: &Tube, t_ef: f64) -> Self {
        Self {
            t_ef,
            a_k: (tube.width - t_ef) * (tube.height - t_ef),
            u_k: tube.perimeter() - 4.0 * t_ef,
        }
    }

    /// TRd,max in N m (6.30).
    pub(crate) fn strut_resistance(&self, web: &Web, cot_theta: f64) -> f64 {
        let strength = shear::nu(web) * shear::alpha_cw(web) * web.design_strength;
        2.0 * strength * self.a_k * self.t_ef / (cot_theta + 1.0 / cot_theta)
    }

    /// TRd,c in N m: the torque at which the shear stress is fctd = 0.7 fctm/γc (6.26).
    fn cracking_resistance(&self, web: &Web) -> f64 {
        2.0 * self.a_k * self.t_ef * tension_factor(web) * fctd(web)
    }
}

/// √(1 - σ/fctd): an axial tension leaves less shear stress before the principal stress is fctd.
fn tension_factor(web: &Web) -> f64 {
    let stress = web.axial_force.max(0.0) / web.concrete_area;
    (1.0 - stress / fctd(web)).max(0.0).sqrt()
}

/// What acts at the position, and the section that it acts on.
struct Actions<'a> {
    beam: &'a LoadedWeb<'a>,
    place: &'a TwistedPlace<'a>,
    bending: Bending,
    web: &'a Web,
    wall: ThinWall,
    shear: DesignShear,
    m_ed: f64,
}

/// The three sums of the space truss at one angle.
struct SpaceTruss {
    cot_theta: f64,
    plane: Truss,
    t_rd_max: f64,
    /// H: the pull of the torque along the member (6.28).
    pull: f64,
    /// M*: the greatest moment within the shift al.
    shifted_moment: f64,
    struts: f64,
    stirrups: f64,
    stretched_bars: f64,
    other_bars: f64,
}

impl SpaceTruss {
    fn utilisation(&self) -> f64 {
        self.stirrups.max(self.rising())
    }

    /// The sums that a flatter strut raises.
    fn rising(&self) -> f64 {
        self.struts.max(self.stretched_bars).max(self.other_bars)
    }
}

impl Actions<'_> {
    fn space_truss(&self, stirrups: &Stirrups, cot_theta: f64) -> SpaceTruss {
        let TwistedPlace { at, torque, tube, moment_resistance, .. } = *self.place;
        let plane = shear::truss(self.web, stirrups, cot_theta);
        let t_rd_max = self.wall.strut_resistance(self.web, cot_theta);
        let one_leg = stirrups.area / stirrups.legs as f64 / stirrups.spacing;
        let pull = torque * self.wall.u_k * cot_theta / (2.0 * self.wall.a_k);
        let a_l = plane.z * cot_theta / 2.0;
        let shifted_moment =
            self.beam.solution.greatest_moment(Extent::new(at.x - a_l, at.x + a_l), self.bending);
        SpaceTruss {
            cot_theta,
            plane,
            t_rd_max,
            pull,
            shifted_moment,
            struts: ratio(torque, t_rd_max) + ratio(self.shear.v_face, plane.v_rd_max),
            stirrups: torque / (2.0 * self.wall.a_k * plane.fywd * cot_theta * one_leg)
                + self.shear.v_ed / plane.v_rd_s,
            stretched_bars: ratio(pull / 2.0, tube.half_force[self.bending])
                + ratio(shifted_moment, moment_resistance[self.bending]),
            other_bars: ratio(
                pull / 2.0 - self.m_ed / plane.z,
                tube.half_force[self.bending.opposite()],
            ),
        }
    }

    /// A flatter strut relieves the stirrups and loads the struts and the bars, so the best angle is
    /// where the two meet.
    fn best_space_truss(&self, stirrups: &Stirrups) -> SpaceTruss {
        let will_do = |truss: &SpaceTruss| truss.utilisation() <= self.place.harmless;
        let usual = self.space_truss(stirrups, (STEEPEST + FLATTEST) / 2.0);
        if will_do(&usual) {
            return usual;
        }
        let mut steep = self.space_truss(stirrups, STEEPEST);
        if steep.rising() >= steep.stirrups || will_do(&steep) {
            return steep;
        }
        let mut flat = self.space_truss(stirrups, FLATTEST);
        if flat.stirrups >= flat.rising() || will_do(&flat) {
            return flat;
        }
        for _ in 0..HALVINGS {
            let middle = self.space_truss(stirrups, (steep.cot_theta + flat.cot_theta) / 2.0);
            if will_do(&middle) {
                return middle;
            }
            if middle.stirrups > middle.rising() { steep = middle } else { flat = middle }
        }
        if steep.utilisation() < flat.utilisation() { steep } else { flat }
    }
}

/// Stirrups must be at most min(u/8, b) apart (9.2.3).
pub(super) fn hoop_fault(tube: &Tube, stirrups: &Stirrups) -> Option<StirrupFault> {
    Tube::hoop_fault(stirrups, (tube.perimeter() / 8.0).min(tube.lesser_side()))
}

/// The utilisation: the lesser of the space truss and, for a solid section, of the concrete alone.
pub(super) fn check(
    beam: &LoadedWeb,
    place: &TwistedPlace,
    working: &mut Working,
) -> Result<f64, TorsionGap> {
    let TwistedPlace { at, torque, tube, .. } = *place;
    let station = beam.solution.at(at);
    let bending = beam.stretched_face(&station, at);
    let prestressed = beam.web_towards(at, bending).ok_or(TorsionGap::Bars)?;
    // Prestress adds nothing to the resistance here, but much of it weakens the struts.
    let is_weakened = shear::alpha_cw(&prestressed) < 1.0;
    let web = &if is_weakened { prestressed } else { Web { prestress: 0.0, ..prestressed } };
    let shear = shear::design_shear(beam, at, &station, web.depth);
    let actions = Actions {
        beam,
        place,
        bending,
        web,
        wall: ThinWall::of(tube),
        shear,
        m_ed: station.moment.abs(),
    };
    working.add(|| actions.steps());

    let mut utilisation = f64::INFINITY;
    if tube.thinnest_wall.is_none() {
        let t_rd_c = actions.wall.cracking_resistance(web);
        let v_rd_c = shear::concrete_at(beam, at, bending, web).v_rd_c;
        utilisation = ratio(torque, t_rd_c) + ratio(shear.v_ed, v_rd_c);
        working.add(|| {
            [
                Step::given("fctm", web.tensile_strength, Megapascal, Basis::Model),
                Step::given("γc", web.partial_factor, Ratio, Basis::Model),
                Step::given("αt", tension_factor(web), Ratio, Basis::Analysis),
                Step::worked(
                    "TRd,c",
                    "2·{Ak}·{tef}·{αt}·0.7·{fctm}/{γc}",
                    t_rd_c,
                    KilonewtonMetre,
                    clause("(6.26)"),
                ),
                Step::given("VRd,c", v_rd_c, Kilonewton, clause("(6.2)")),
                Step::worked(
                    "ηconcrete",
                    "{TEd}/{TRd,c} + {VEd}/{VRd,c}",
                    utilisation,
                    Ratio,
                    clause("(6.31)"),
                ),
            ]
        });
    }
    let counts =
        |stirrups: &&Stirrups| shear::fault(web, stirrups).or(hoop_fault(tube, stirrups)).is_none();
    if let Some(stirrups) = beam.stirrups_at(at).filter(counts) {
        let truss = actions.best_space_truss(stirrups);
        working.add(|| truss.steps(&actions, stirrups));
        utilisation = utilisation.min(truss.utilisation());
    }
    Ok(utilisation)
}

impl Actions<'_> {
    #[rustfmt::skip]
    fn steps(&self) -> Vec<Step> {
        let basis = clause("6.3.2");
        let mut steps = vec![Step::given("TEd", self.place.torque, KilonewtonMetre, Basis::Analysis)];
        steps.extend(self.shear.steps());
        steps.extend([
            Step::given("MEd", self.m_ed, KilonewtonMetre, Basis::Analysis),
            Step::given("b", self.place.tube.width, Millimetre, Basis::Model),
            Step::given("h", self.place.tube.height, Millimetre, Basis::Model),
            Step::given("tef", self.wall.t_ef, Millimetre, basis),
            Step::worked("Ak", "({b} − {tef})·({h} − {tef})", self.wall.a_k, SquareMillimetre, basis),
            Step::worked("uk", "2·({b} + {h}) − 4·{tef}", self.wall.u_k, Millimetre, basis),
        ]);
        steps
    }
}

impl SpaceTruss {
    #[rustfmt::skip]
    fn steps(&self, actions: &Actions, stirrups: &Stirrups) -> Vec<Step> {
        let Actions { place, web, bending, .. } = *actions;
        let basis = clause("6.3.2");
        let one_leg = stirrups.area / stirrups.legs as f64 / stirrups.spacing;
        vec![
            Step::given("cot θ", self.cot_theta, Ratio, clause("(6.7N)")),
            Step::given("fcd", web.design_strength, Megapascal, Basis::Model),
            Step::given("ν", shear::nu(web), Ratio, clause("(6.6N)")),
            Step::given("αcw", shear::alpha_cw(web), Ratio, clause("6.2.3")),
            Step::worked("TRd,max", "2·{ν}·{αcw}·{fcd}·{Ak}·{tef}/({cot θ} + 1/{cot θ})", self.t_rd_max, KilonewtonMetre, clause("(6.30)")),
            Step::given("VRd,max", self.plane.v_rd_max, Kilonewton, clause("(6.9)")),
            Step::worked("ηstruts", "{TEd}/{TRd,max} + {VEd,face}/{VRd,max}", self.struts, Ratio, clause("(6.29)")),
            Step::given("A1/s", one_leg, SquareMillimetrePerMetre, Basis::Model),
            Step::given("fywd", self.plane.fywd, Megapascal, Basis::Model),
            Step::given("VRd,s", self.plane.v_rd_s, Kilonewton, clause("(6.8)")),
            Step::worked("ηstirrups", "{TEd}/(2·{Ak}·{fywd}·{cot θ}·{A1/s}) + {VEd}/{VRd,s}", self.stirrups, Ratio, basis),
            Step::worked("H", "{TEd}·{uk}·{cot θ}/(2·{Ak})", self.pull, Kilonewton, clause("(6.28)")),
            Step::given("Fs,1", place.tube.half_force[bending], Kilonewton, Basis::Model),
            Step::given("Fs,2", place.tube.half_force[bending.opposite()], Kilonewton, Basis::Model),
            Step::given("z", self.plane.z, Millimetre, clause("6.2.3")),
            Step::given("M*", self.shifted_moment, KilonewtonMetre, clause("9.2.1.3")),
            Step::given("MRd", place.moment_resistance[bending], KilonewtonMetre, clause("6.1")),
            Step::worked("ηbars,1", "{H}/(2·{Fs,1}) + {M*}/{MRd}", self.stretched_bars, Ratio, basis),
            Step::worked("ηbars,2", "max({H}/2 − {MEd}/{z}, 0)/{Fs,2}", self.other_bars, Ratio, basis),
            Step::worked("ηtruss", "max({ηstruts}, {ηstirrups}, {ηbars,1}, {ηbars,2})", self.utilisation(), Ratio, basis),
        ]
    }
}
