//! Curtailment: an inclined crack brings the moment from further along the beam to a weaker section,
//! which must carry it. The ends of zones count as fully anchored.

use super::outcome::worst;
use super::strength::{Loading, Resisting};
use super::{Check, Findings, Subject};
use crate::basics::{Extent, Position};
use crate::codes::{Basis, LONGEST_SHIFT, Step, Unit, WebTendons, Working, ratio};
use crate::model::State;
use crate::section::{Bending, ByFace};

/// A position whose section is weaker than one within the shift.
#[derive(Clone, Copy)]
struct Shifted {
    at: Position,
    bending: Bending,
    arrangement: usize,
    /// M*: the greatest moment within the shift that acts on a stronger section.
    moment: f64,
    resistance: f64,
}

impl Shifted {
    fn utilisation(&self) -> f64 {
        ratio(self.moment, self.resistance)
    }
}

/// What changes from one slice to the next where some steel is cut off.
#[derive(PartialEq)]
struct SliceSteel {
    section: usize,
    tendon_count: usize,
    /// Of the tendons; `None` where no crack can start.
    anchored_area: Option<f64>,
}

fn shifted(
    beam: &Resisting,
    loading: Loading,
    at: Position,
    bending: Bending,
    working: &mut Working,
) -> Option<Shifted> {
    let member = beam.case.member;
    let here = member.slice_at(at);
    let resistance = beam.moment_resistance(here)?[bending];
    let rules = beam.rules_at(at)?;
    let web = beam.under(loading);
    let shift = rules.moment_shift(&web, at, bending, working)?;
    let reach = Extent::new(at.x - shift, at.x + shift);
    // A tendon that only changes its level is not cut off. Nor is one that is taking up its force,
    // where no crack can start (EN 1992-1-1:2004, 8.10.2.3).
    let is_whole =
        |tendons: &WebTendons| tendons.uncracked_moments.contains(loading.solution.at(at).moment);
    let is_anchoring = || member.tendons_in(here).is_some_and(|place| place.is_in_anchorage());
    let can_crack = !web.tendons(at).is_some_and(is_whole)
        || !web.stirrups.is_empty() && is_anchoring() && rules.is_cracked_by_shear(&web, at);
    let steel_of = |slice: usize| {
        let strands = member.strands(slice, State::Strength);
        let anchored_area =
            can_crack.then(|| strands.iter().map(|strand| strand.area).sum::<f64>());
        SliceSteel {
            section: member.slices[slice].section,
            tendon_count: strands.len(),
            anchored_area,
        }
    };
    let is_stronger = |&slice: &usize| {
        steel_of(slice) != steel_of(here)
            && beam
                .moment_resistance(slice)
                .is_some_and(|other| other[bending] > resistance * (1.0 + 1e-6))
    };
    let within = member.slice_at(Position::right_of(reach.from))
        ..=member.slice_at(Position::left_of(reach.to));
    let moments = within.filter(is_stronger).map(|slice| {
        loading.solution.greatest_moment(member.slices[slice].over.overlap(reach), bending)
    });
    let moment = moments.reduce(f64::max).filter(|&moment| moment > 0.0)?;
    Some(Shifted { at, bending, arrangement: loading.arrangement, moment, resistance })
}

/// For each point of the envelope and each face, whether a stronger slice lies within any shift.
fn near_stronger(beam: &Resisting) -> Vec<ByFace<bool>> {
    let member = beam.case.member;
    let resistance = |slice: usize, bending: Bending| Some(beam.moment_resistance(slice)?[bending]);
    let at_point = |at: Position| {
        let height = member.reinforced_at(at).map_or(0.0, |section| section.strength.height());
        let first = member.slice_at(Position::right_of(at.x - LONGEST_SHIFT * height));
        let last = member.slice_at(Position::left_of(at.x + LONGEST_SHIFT * height));
        ByFace::from_fn(|bending| {
            let here = resistance(member.slice_at(at), bending);
            (first..=last).any(|slice| resistance(slice, bending) > here)
        })
    };
    beam.case.response.forces.envelope.iter().map(|point| at_point(point.at)).collect()
}

fn worst_under(beam: &Resisting, loading: Loading) -> Option<Shifted> {
    let member = beam.case.member;
    // The zones of a described member already end short of its bars by the shift.
    if !beam.asks_for_shear() || member.slices.len() == 1 || member.model.description.is_some() {
        return None;
    }
    let checked = beam.points_under(loading.arrangement);
    let near_cuts = beam.near_stronger.get_or_init(|| near_stronger(beam));
    let places = beam.positions(loading).zip(&near_cuts[checked]).flat_map(|(at, is_near)| {
        let faces = Bending::BOTH.into_iter().filter(|&bending| is_near[bending]);
        faces
            .filter_map(move |bending| shifted(beam, loading, at, bending, &mut Working::skipped()))
    });
    worst(places, Shifted::utilisation)
}

pub(super) fn utilisation(beam: &Resisting, loading: Loading) -> f64 {
    worst_under(beam, loading).map_or(0.0, |place| place.utilisation())
}

/// A beam whose bars are nowhere cut off has no such check.
pub(super) fn check(beam: &Resisting, findings: &mut Findings) {
    let each = (0..beam.arrangement_count())
        .filter_map(|arrangement| worst_under(beam, beam.loading(arrangement)));
    let Some(place) = worst(each, Shifted::utilisation) else { return };
    let Some(rules) = beam.rules_at(place.at) else { return };
    let mut working = Working::kept();
    shifted(beam, beam.loading(place.arrangement), place.at, place.bending, &mut working);
    working.add(|| {
        [
            Step::given("M*", place.moment, Unit::KilonewtonMetre, Basis::Analysis),
            Step::given(
                rules.symbols().moment_resistance,
                place.resistance,
                Unit::KilonewtonMetre,
                rules.clauses().bending,
            ),
        ]
    });
    let check = Check::new(
        Subject::Curtailment,
        place.moment,
        place.resistance,
        Unit::KilonewtonMetre,
        rules.clauses().curtailment,
    );
    findings
        .outcomes
        .push(check.under(beam.case, place.arrangement).at(place.at.x).showing(working).into());
}
