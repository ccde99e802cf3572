//! Torsion: the torque with its coincident shear and moment, against closed stirrups and bars.

mod tube;

use std::cell::{Cell, OnceCell};

use super::outcome::worst;
use super::search::{self, Found};
use super::strength::{Loading, Resisting};
use super::{Check, Findings, Outcome, Subject, Topic, shear};
use crate::analysis::progress::Pass;
use crate::basics::{Extent, Position};
use crate::codes::{
    InclinedUse, ShearUse, Stirrups, TorsionGap, Tube, TwistedPlace, Unit, Working,
};
use crate::model::{Reinforced, ShapeKind};
use crate::notes::{Notes, Reason, TorsionAssumption, Warning};
use tube::tube;

/// A torque below this, in N m, is rounding.
const NO_TORQUE: f64 = 1e-2;
/// Above this fck, in Pa, many tested beams failed below Eurocode 2's design resistance.
const TESTED_STRENGTH: f64 = 50e6;

/// One arrangement with its torques.
pub(super) struct TwistedBeam<'a> {
    beam: &'a Resisting<'a>,
    loading: Loading<'a>,
    torque: &'a dyn Fn(Position) -> f64,
    /// Those of the check of shear, which is made only if a code asks for them.
    inclined_sections: OnceCell<Vec<InclinedUse>>,
    /// For each of the model's sections.
    tubes: Vec<Option<Tube>>,
}

impl<'a> TwistedBeam<'a> {
    pub(super) fn new(
        beam: &'a Resisting,
        loading: Loading<'a>,
        torque: &'a dyn Fn(Position) -> f64,
    ) -> Self {
        let tubes =
            beam.case.member.sections.iter().map(|section| tube(section.reinforced()?)).collect();
        Self { beam, loading, torque, inclined_sections: OnceCell::new(), tubes }
    }

    /// With a check of shear that has already been made under the same loading.
    pub(super) fn knowing(self, shears: &[Found<Option<ShearUse>>]) -> Self {
        Self { inclined_sections: shear::inclined_sections(shears).into(), ..self }
    }

    /// The worst utilisation of the inclined sections that pass through a position.
    fn inclined_utilisation(&self, at: Position) -> f64 {
        let find = || shear::inclined_sections(&shear::along(self.beam, self.loading));
        let sections = self.inclined_sections.get_or_init(find).iter();
        let through = sections.filter(|section| at.is_within(section.over));
        through.map(|section| section.utilisation).fold(0.0, f64::max)
    }

    /// A utilisation up to `harmless` may come out higher than it is, but not above that.
    fn at(&self, at: Position, harmless: f64, working: &mut Working) -> Result<f64, Reason> {
        let torque = (self.torque)(at).abs();
        if torque < NO_TORQUE {
            return Ok(0.0);
        }
        let member = self.beam.case.member;
        let tube =
            self.tubes[member.model.section_at(at)].as_ref().ok_or(Reason::NoTorsionShape)?;
        let place = TwistedPlace {
            at,
            torque,
            tube,
            moment_resistance: self
                .beam
                .moment_resistance(member.slice_at(at))
                .ok_or(Reason::FailsInBending)?,
            inclined_utilisation: &|| self.inclined_utilisation(at),
            harmless,
        };
        let rules = self.beam.rules_at(at).ok_or(Reason::NoTorsionShape)?;
        rules.torsion(&self.beam.under(self.loading), &place, working).map_err(|gap| match gap {
            TorsionGap::Bars => Reason::NoWeb,
            TorsionGap::BarCount => Reason::NoBarSizes,
            TorsionGap::ClosedStirrups => Reason::NoClosedStirrups,
        })
    }

    /// Utilisations far below the greatest, or below one that is `known` elsewhere, are rough.
    fn along(&self, known: f64) -> Vec<Found<Result<f64, Reason>>> {
        let greatest = Cell::new(known);
        let check = |at: Position| {
            let utilisation =
                self.at(at, search::HARMLESS * greatest.get(), &mut Working::skipped())?;
            greatest.set(greatest.get().max(utilisation));
            Ok(utilisation)
        };
        search::along(self.beam, self.loading, known, check, |utilisation: &Result<f64, Reason>| {
            utilisation.unwrap_or(0.0)
        })
    }

    /// It is rough if it is far below a `known` one.
    pub(super) fn utilisation(&self, known: f64) -> f64 {
        self.along(known).into_iter().flat_map(|found| found.result).fold(0.0, f64::max)
    }
}

/// What all the arrangements come to at one position.
#[derive(Clone, Copy)]
struct WorstTorsion {
    at: Position,
    arrangement: usize,
    utilisation: f64,
    gap: Option<Reason>,
}

impl WorstTorsion {
    fn or_worse(self, other: Self) -> Self {
        let worse = if other.utilisation > self.utilisation { other } else { self };
        Self { gap: self.gap.or(other.gap), ..worse }
    }
}

/// Returns the stretches that have no design resistance to hold a torque against.
pub(super) fn check(beam: &Resisting, findings: &mut Findings) -> Vec<Extent> {
    let case = beam.case;
    let Some(twist) = case.twist else { return Vec::new() };
    if !beam.asks_for_shear() {
        return vec![case.member.model.layout.extent()];
    }
    let likely = twist.most_twisted_arrangement();
    let known =
        TwistedBeam::new(beam, beam.loading(likely), &twist.torque(likely)).utilisation(0.0);
    let of_arrangement = |arrangement: usize| -> Vec<Option<WorstTorsion>> {
        let loading = beam.loading(arrangement);
        let torque = twist.torque(arrangement);
        let twisted = TwistedBeam::new(beam, loading, &torque);
        let found = twisted.along(known).into_iter();
        found
            .map(|Found { at, result }| WorstTorsion {
                at,
                arrangement,
                utilisation: result.unwrap_or(0.0),
                gap: result.err(),
            })
            .map(Some)
            .collect()
    };
    let places = search::worst_at_each(beam, Pass::Torsion, of_arrangement, WorstTorsion::or_worse);
    let places: Vec<WorstTorsion> = places.into_iter().flatten().collect();

    let governing =
        worst(&places, |place| place.utilisation).filter(|place| place.utilisation > 0.0);
    if let Some(place) = governing
        && let Some(section) = case.member.reinforced_at(place.at)
    {
        let loading = beam.loading(place.arrangement);
        let mut working = Working::kept();
        let _ = TwistedBeam::new(beam, loading, &twist.torque(place.arrangement)).at(
            place.at,
            0.0,
            &mut working,
        );
        let check = Check::new(
            Subject::Torsion,
            place.utilisation,
            1.0,
            Unit::Ratio,
            section.rules().clauses().torsion,
        );
        findings
            .outcomes
            .push(check.under(case, place.arrangement).at(place.at.x).showing(working).into());
        note_method(section, &mut findings.notes);
        if section.concrete.recipe.characteristic > TESTED_STRENGTH {
            findings.notes.warn(Warning::TorsionOfHighStrength);
        }
    }
    warn_of_stirrups(beam, &places, findings);
    let gaps: Vec<_> = places.iter().map(|place| place.gap).collect();
    let omissions = Outcome::skipped_points(case, &Topic::TorsionResistance, &gaps);
    let stretches = omissions.iter().filter_map(|outcome| match outcome {
        Outcome::NotChecked(omission) => omission.over,
        Outcome::Checked(_) => None,
    });
    let stretches = stretches.collect();
    findings.outcomes.extend(omissions);
    stretches
}

fn note_method(section: &Reinforced, notes: &mut Notes) {
    notes.assume(TorsionAssumption::ClosedStirrups(section.concrete.recipe.code).into());
    match section.shape_name {
        ShapeKind::Tee | ShapeKind::I => notes.assume(TorsionAssumption::WebAlone.into()),
        ShapeKind::Box => notes.assume(TorsionAssumption::OuterRectangle.into()),
        _ => {}
    }
}

/// Names the stirrups that lie under a torque and do not count against it.
fn warn_of_stirrups(beam: &Resisting, places: &[WorstTorsion], findings: &mut Findings) {
    let member = beam.case.member;
    for stirrups in &member.model.stirrups {
        let mut twisted = places.iter().filter(|place| {
            place.at.is_within(stirrups.over) && (place.utilisation > 0.0 || place.gap.is_some())
        });
        let fault = twisted.find_map(|place| {
            let section = member.reinforced_at(place.at)?;
            section.rules().hoop_fault(&tube(section)?, stirrups)
        });
        if let Some(fault) = fault {
            let Stirrups { over, spacing, .. } = *stirrups;
            findings.notes.warn(Warning::StirrupsDoNotCount { over, spacing, fault });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::progress::Progress;
    use crate::analysis::{Detail, Responses};
    use crate::model::Model;

    const GIRDER: &str = "
        [sections.main]
        shape = 'rectangle'
        width = 500
        height = 900
        concrete = 'C35/45'
        steel = 'B500B'
        torsional_stiffness = 2e5
        bars = [{ count = 6, diameter = 25, bottom = 70 }, { count = 6, diameter = 25, top = 70 }]
        [beam]
        spans = [9, 12]
        section = 'main'
        loads = [{ uniform = 20 }]
        stirrups = [{ diameter = 10, spacing = 150, steel = 'B500B' }]
        traffic = [{ name = 'truck', axles = [200], direction = 'right', eccentricity = 600 }]
        combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1, truck = 1 } }]";

    #[test]
    fn bounds_for_harmless_places_change_the_utilisation_of_no_arrangement() {
        let model = Model::parse(GIRDER).unwrap();
        let progress = Progress::default();
        let responses = Responses::solve(&model, Detail::Summary, &progress).unwrap();
        let beam = Resisting::new(responses.cases(&model).next().unwrap(), &progress);
        let mut bounded = 0;
        for arrangement in 0..beam.arrangement_count() {
            let loading = beam.loading(arrangement);
            let torque = beam.case.twist.unwrap().torque(arrangement);
            let twisted = TwistedBeam::new(&beam, loading, &torque);
            let exactly = |at| twisted.at(at, 0.0, &mut Working::skipped()).unwrap();
            let exact = search::along(&beam, loading, 0.0, exactly, |&utilisation| utilisation);
            let greatest = exact.iter().map(|found| found.result).fold(0.0, f64::max);
            assert_eq!(twisted.utilisation(0.9 * greatest), greatest);
            let pairs = twisted.along(0.0).into_iter().zip(exact);
            bounded += pairs.filter(|(found, exact)| found.result != Ok(exact.result)).count();
        }
        assert!(bounded > 0);
    }
}
