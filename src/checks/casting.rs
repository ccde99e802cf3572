//! The precast part of a composite member while it alone carries the wet topping. The later checks see
//! only the whole section, so they hold only if it comes through that stage sound and uncracked.

use super::outcome::worst;
use super::subject::StressedPart;
use super::{Check, Findings, Outcome, Subject, Topic};
use crate::analysis::life::{AgeingBeam, AtCasting, Life, PlaceLife};
use crate::analysis::member::Member;
use crate::basics::Position;
use crate::beam::{BeamError, Solution};
use crate::codes::Unit::{KilonewtonMetre, Megapascal, Millimetre, QuarticMillimetre, Ratio};
use crate::codes::{Basis, LimitedStress, Step, Working};
use crate::model::{LoadStage, State};
use crate::notes::Reason;
use crate::section::Bending;

const CONCRETE: Subject = Subject::Stress(StressedPart::Concrete);
/// In N m: the moment at a pin is no greater.
const ROUNDING: f64 = 1.0;

pub(super) fn check(
    member: Member,
    beam: AgeingBeam,
    life: &Life,
    findings: &mut Findings,
) -> Result<(), BeamError> {
    if life.stations.iter().all(|place| place.casting.is_none()) {
        return Ok(());
    }
    let mut withhold = |reason: Reason, checks: &mut dyn Iterator<Item = Option<Check>>| {
        let check = worst(checks.flatten(), Check::utilisation);
        findings.outcomes.extend(Outcome::exceeded(Topic::Handling, reason, check));
    };
    let stations = || life.stations.iter();
    withhold(Reason::CracksUnderTopping, &mut stations().map(|place| tension(beam, place)));
    withhold(Reason::CrushedUnderTopping, &mut stations().map(|place| compression(beam, place)));
    let wet = WetLoads::new(member)?;
    let faces = (0..life.slices.len()).flat_map(|slice| Bending::BOTH.map(|face| (slice, face)));
    withhold(
        Reason::BreaksUnderTopping,
        &mut faces.map(|(slice, face)| bending(member, beam, life, &wet, slice, face)),
    );
    Ok(())
}

/// The face that this stage stretches: the soffit, unless a load lifts the member.
fn stretched_face(casting: &AtCasting) -> Bending {
    Bending::of(casting.added_moment + ROUNDING)
}

/// That face against the tensile strength.
fn tension(beam: AgeingBeam, place: &PlaceLife) -> Option<Check> {
    let casting = place.casting?;
    let face = stretched_face(&casting);
    let z = place.faces(beam)[face];
    let stress = casting.stresses[face];
    let mature = beam.section(place.section).service.concrete.tensile_strength;
    let young = beam.ageing(place.section).young_at_casting;
    let strength = young.map_or(mature, |young| young.tensile_strength.min(mature));
    let mut working = Working::kept();
    working.add(|| added_stress_terms(&casting, z));
    working.add(|| {
        [
            Step::given("σct,0", place.waited_stress.at(z), Megapascal, Basis::Analysis),
            Step::worked("σct", "{σct,0} + {Mw}·{y}/{Ired}", stress, Megapascal, Basis::Analysis),
            Step::given("fct", strength, Megapascal, Basis::Model),
        ]
    });
    let check = Check::new(CONCRETE, stress, strength, Megapascal, Basis::Uncracked);
    Some(check.at(place.at.x).showing(working))
}

/// The other face against the limit of compression under characteristic loads, if the code has one.
fn compression(beam: AgeingBeam, place: &PlaceLife) -> Option<Check> {
    let casting = place.casting?;
    let face = stretched_face(&casting).opposite();
    let z = place.faces(beam)[face];
    let stress = -casting.stresses[face];
    let mut working = Working::kept();
    working.add(|| added_stress_terms(&casting, z));
    working.add(|| {
        [
            Step::given("σc,0", -place.waited_stress.at(z), Megapascal, Basis::Analysis),
            Step::worked("σc", "{σc,0} − {Mw}·{y}/{Ired}", stress, Megapascal, Basis::Analysis),
        ]
    });
    let mature = beam.section(place.section).concrete.recipe.characteristic;
    let fck = beam.ageing(place.section).young_at_casting.map_or(mature, |young| young.strength);
    let limit = beam.rules().stress_limit(LimitedStress::Concrete(fck), &mut working)?;
    let check = Check::new(CONCRETE, stress, limit.stress, Megapascal, limit.basis);
    Some(check.at(place.at.x).showing(working))
}

fn added_stress_terms(casting: &AtCasting, z: f64) -> [Step; 3] {
    [
        Step::given("Mw", casting.added_moment, KilonewtonMetre, Basis::Analysis),
        Step::given("y", casting.section.centroid() - z, Millimetre, Basis::Analysis),
        Step::given("Ired", casting.section.inertia(), QuarticMillimetre, Basis::Analysis),
    ]
}

/// The loads that the precast part carries alone.
struct WetLoads {
    /// The greatest that a strength combination puts on any of them.
    factor: f64,
    /// The simple span under each.
    solutions: Vec<Solution>,
}

/// The moments towards one face, as magnitudes.
struct WetMoments {
    adverse: f64,
    relieving: f64,
    /// With the factor on the adverse part alone.
    design: f64,
}

impl WetLoads {
    fn new(member: Member) -> Result<Self, BeamError> {
        let model = member.model;
        let early = || model.loads.iter().filter(|entry| entry.stage != LoadStage::Later);
        let strength = model.combinations.iter().filter(|given| given.state == State::Strength);
        let factors =
            strength.flat_map(|given| early().filter_map(|entry| given.factor(&entry.case)));
        let span = member.elastic_beam();
        let solutions = early().map(|entry| span.solve(&[entry.load])).collect::<Result<_, _>>()?;
        Ok(Self { factor: factors.fold(1.0, f64::max), solutions })
    }

    fn moments(&self, at: Position, casting: &AtCasting, face: Bending) -> WetMoments {
        let each = self.solutions.iter().map(|solution| -face.sign() * solution.at(at).moment);
        let relieving = each.filter(|&moment| moment > ROUNDING).fold(0.0, |sum, next| sum + next);
        let adverse = face.sign() * casting.moment + relieving;
        WetMoments { adverse, relieving, design: self.factor * adverse - relieving }
    }
}

/// The greatest factored moment of that stage towards a face of a slice, against the precast part's resistance.
fn bending(
    member: Member,
    beam: AgeingBeam,
    life: &Life,
    wet: &WetLoads,
    slice: usize,
    face: Bending,
) -> Option<Check> {
    // The moment may peak away from the middle of the slice, as under a point load.
    let over = life.stretches[slice].over;
    let within = life.stations.iter().filter(|station| station.at.is_within(over));
    let moments_at = |place: &PlaceLife| Some(wet.moments(place.at, &place.casting?, face));
    let place = worst(within.chain([&life.slices[slice]]), |place| {
        moments_at(place).map_or(0.0, |moments| moments.design)
    })?;
    let WetMoments { adverse, relieving, design: moment } =
        moments_at(place).filter(|moments| moments.design > ROUNDING)?;
    let strands = member.strands(slice, State::Strength);
    let precast = beam.section(place.section).precast().strength.prestressed(&strands);
    // What does not even decompress it cannot break it.
    if precast.elastic().stress(precast.level_at(0.0, face), face.sign() * moment) <= 0.0 {
        return None;
    }
    // The rows of a prestressed table count from the moment that holds the section straight.
    let table = precast.table(face, 0);
    let resistance = table.map_or(0.0, |table| face.sign() * table.datum + table.ultimate().moment);
    let symbols = beam.rules().symbols();
    let basis = beam.rules().clauses().bending;
    let mut working = Working::kept();
    working.add(|| {
        [
            Step::given("Mg", adverse, KilonewtonMetre, Basis::Analysis),
            Step::given("Mg,fav", relieving, KilonewtonMetre, Basis::Analysis),
            Step::given("γg", wet.factor, Ratio, Basis::Model),
            Step::worked(
                symbols.design_moment,
                "{γg}·{Mg} − {Mg,fav}",
                moment,
                KilonewtonMetre,
                Basis::Analysis,
            ),
            Step::given(symbols.moment_resistance, resistance, KilonewtonMetre, basis),
        ]
    });
    let check =
        Check::new(Subject::Bending(State::Strength), moment, resistance, KilonewtonMetre, basis);
    Some(check.at(place.at.x).showing(working))
}
