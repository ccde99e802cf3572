//! Torsion with closed stirrups, by spatial sections, together with shear and bending (8.1.37 to
//! 8.1.42). These clauses are from memory.

use super::{Sp63, clause, shear};
use crate::codes::Unit::{
    Kilonewton, KilonewtonMetre, KilonewtonPerMetre, Megapascal, Millimetre, Ratio,
};
use crate::codes::en1992::{self, torsion::ThinWall};
use crate::codes::shear::ratio;
use crate::codes::{
    Basis, Code, LoadedWeb, MaterialRules, Step, StirrupFault, Stirrups, TorsionGap, Tube,
    TwistedPlace, Working,
};

/// The spatial section whose stretched side is one face (8.1.38). Units are m and N.
#[derive(Debug, Clone, Copy)]
struct SpatialSection {
    /// The length of that face, and of the other side.
    z1: f64,
    z2: f64,
    /// Both as far as they count.
    n_s: f64,
    q_sw: f64,
    delta: f64,
    c: f64,
    t0: f64,
}

impl SpatialSection {
    fn new(z1: f64, z2: f64, bar_force: f64, leg_intensity: f64) -> Self {
        // Bars and stirrups both yield only while qsw Z1/Ns lies from 0.5 to 1.5.
        let n_s = bar_force.min(2.0 * leg_intensity * z1);
        let q_sw = leg_intensity.min(1.5 * n_s / z1);
        let delta = z1 / (2.0 * z2 + z1);
        let c =
            (n_s * z1 / (q_sw * delta)).sqrt().min(2.0 * z2 + z1).min(z1 * (2.0 / delta).sqrt());
        let t0 = 0.9 * z2 * (q_sw * delta * c + n_s * z1 / c);
        Self { z1, z2, n_s, q_sw, delta, c, t0 }
    }

    #[rustfmt::skip]
    fn steps(&self) -> Vec<Step> {
        let basis = clause("8.1.38");
        vec![
            Step::given("Z1", self.z1, Millimetre, Basis::Model),
            Step::given("Z2", self.z2, Millimetre, Basis::Model),
            Step::given("Ns", self.n_s, Kilonewton, basis),
            Step::given("qsw,1", self.q_sw, KilonewtonPerMetre, basis),
            Step::worked("δ", "{Z1}/(2·{Z2} + {Z1})", self.delta, Ratio, basis),
            Step::worked("C", "min(√({Ns}·{Z1}/({qsw,1}·{δ})), 2·{Z2} + {Z1}, {Z1}·√(2/{δ}))", self.c, Millimetre, basis),
            Step::worked("T0", "0.9·{Z2}·({qsw,1}·{δ}·{C} + {Ns}·{Z1}/{C})", self.t0, KilonewtonMetre, basis),
        ]
    }
}

/// The code spreads stirrups evenly, which does not hold if they are further apart than the longer side.
pub(super) fn hoop_fault(tube: &Tube, stirrups: &Stirrups) -> Option<StirrupFault> {
    Tube::hoop_fault(stirrups, tube.width.max(tube.height))
}

/// The utilisation: the greatest of the strut and of the spatial sections on three faces.
pub(super) fn check(
    beam: &LoadedWeb,
    place: &TwistedPlace,
    working: &mut Working,
) -> Result<f64, TorsionGap> {
    let TwistedPlace { at, torque, tube, moment_resistance, .. } = *place;
    let inclined_utilisation = (place.inclined_utilisation)();
    let station = beam.solution.at(at);
    let bending = beam.stretched_face(&station, at);
    let web = &beam.web_towards(at, bending).ok_or(TorsionGap::Bars)?;
    let moment = station.moment.abs();
    let force = beam.shear(at).abs();
    let closed = beam.stirrups_at(at).filter(|stirrups| stirrups.legs >= 2);
    let stirrups = closed.ok_or(TorsionGap::ClosedStirrups)?;
    let leg_intensity = Sp63.stirrup_strength(&stirrups.steel) * stirrups.area
        / stirrups.legs as f64
        / stirrups.spacing;

    let b = tube.lesser_side();
    let h = tube.width.max(tube.height);
    let t_strut = 0.1 * web.design_strength * b * b * h;
    let strut = ratio(torque, t_strut) + ratio(force, shear::strut(web));
    let stretched =
        SpatialSection::new(tube.width, tube.height, tube.main_force[bending], leg_intensity);
    let other = SpatialSection::new(
        tube.width,
        tube.height,
        tube.main_force[bending.opposite()],
        leg_intensity,
    );
    let side = SpatialSection::new(
        tube.height,
        tube.width,
        tube.side_force.ok_or(TorsionGap::BarCount)?,
        leg_intensity,
    );
    let with_moment = ratio(torque, stretched.t0).hypot(ratio(moment, moment_resistance[bending]));
    let alone = ratio(torque, other.t0);
    let with_shear = ratio(torque, side.t0) + inclined_utilisation;
    // The code's strut is that of a solid section, so a box's walls are held to Eurocode 2's as well.
    let walls = tube.thinnest_wall.map_or(0.0, |_| {
        ratio(torque, ThinWall::of(tube).strut_resistance(web, 1.0))
            + ratio(force, en1992::shear::truss(web, stirrups, 1.0).v_rd_max)
    });
    let utilisation = strut.max(with_moment).max(alone).max(with_shear).max(walls);
    // Stirrups that are too far apart can fail the check, but cannot pass it.
    if utilisation <= 1.0 && hoop_fault(tube, stirrups).is_some() {
        return Err(TorsionGap::ClosedStirrups);
    }

    working.add(|| {
        [
            Step::given("T", torque, KilonewtonMetre, Basis::Analysis),
            Step::given("Q", force, Kilonewton, Basis::Analysis),
            Step::given("M", moment, KilonewtonMetre, Basis::Analysis),
            Step::given("b", b, Millimetre, Basis::Model),
            Step::given("h", h, Millimetre, Basis::Model),
            Step::given("Rb", web.design_strength, Megapascal, Basis::Model),
            Step::worked(
                "Tstrut",
                "0.1·{Rb}·{b}^2·{h}",
                t_strut,
                KilonewtonMetre,
                clause("8.1.37"),
            ),
            Step::given("Qstrut", shear::strut(web), Kilonewton, clause("(8.55)")),
            Step::worked("ηstrut", "{T}/{Tstrut} + {Q}/{Qstrut}", strut, Ratio, clause("8.1.41")),
        ]
    });
    let of_walls = Basis::Clause(Code::En1992, "(6.29)");
    working.add(|| tube.thinnest_wall.map(|_| Step::given("ηwalls", walls, Ratio, of_walls)));
    let greatest = match tube.thinnest_wall {
        Some(_) => "max({ηstrut}, {ηwalls}, {ηstretched}, {ηopposite}, {ηside})",
        None => "max({ηstrut}, {ηstretched}, {ηopposite}, {ηside})",
    };
    // Each face repeats the symbols, and each sum takes the latest.
    working.add(|| stretched.steps());
    working.add(|| {
        [
            Step::given("Mult", moment_resistance[bending], KilonewtonMetre, clause("8.1.24")),
            Step::worked(
                "ηstretched",
                "√(({T}/{T0})^2 + ({M}/{Mult})^2)",
                with_moment,
                Ratio,
                clause("8.1.40"),
            ),
        ]
    });
    working.add(|| other.steps());
    working.add(|| [Step::worked("ηopposite", "{T}/{T0}", alone, Ratio, clause("8.1.38"))]);
    working.add(|| side.steps());
    working.add(|| {
        [
            Step::given("Q/Qult", inclined_utilisation, Ratio, clause("8.1.33")),
            Step::worked("ηside", "{T}/{T0} + {Q/Qult}", with_shear, Ratio, clause("8.1.42")),
            Step::worked("η", greatest, utilisation, Ratio, clause("8.1.37-42")),
        ]
    });
    Ok(utilisation)
}
