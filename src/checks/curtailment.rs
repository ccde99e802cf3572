//! Curtailment: an inclined crack brings the moment from further along the beam to a weaker section,
//! which must carry it. The ends of zones count as fully anchored.

use std::ops::RangeInclusive;

use super::outcome::worst;
use super::search::HARMLESS;
use super::strength::{Loading, NearStronger, Resisting};
use super::{Check, Findings, Subject};
use crate::analysis::member::Member;
use crate::basics::{Extent, Position};
use crate::codes::{Basis, LONGEST_SHIFT, Step, Unit, WebTendons, Working, ratio};
use crate::model::State;
use crate::section::Bending;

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

fn slices_within(member: Member, reach: Extent) -> RangeInclusive<usize> {
    member.slice_at(Position::right_of(reach.from))..=member.slice_at(Position::left_of(reach.to))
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
    let moments = slices_within(member, reach).filter(is_stronger).map(|slice| {
        loading.solution.greatest_moment(member.slices[slice].over.overlap(reach), bending)
    });
    let moment = moments.reduce(f64::max).filter(|&moment| moment > 0.0)?;
    Some(Shifted { at, bending, arrangement: loading.arrangement, moment, resistance })
}

/// The length of the stronger slices that lie within the longest shift of a position.
fn stronger_within_shift(beam: &Resisting, at: Position, bending: Bending) -> Option<Extent> {
    let member = beam.case.member;
    let resistance = |slice: usize| Some(beam.moment_resistance(slice)?[bending]);
    let here = resistance(member.slice_at(at));
    let shift = LONGEST_SHIFT * member.reinforced_at(at)?.strength.height();
    let reach = Extent::new(at.x - shift, at.x + shift);
    let stronger = slices_within(member, reach).filter(|&slice| resistance(slice) > here);
    stronger.map(|slice| member.slices[slice].over.overlap(reach)).reduce(Extent::joined)
}

/// The only places that a shift can load more, from left to right for each face.
fn near_stronger(beam: &Resisting) -> Vec<NearStronger> {
    let mut runs: Vec<NearStronger> = Vec::new();
    for bending in Bending::BOTH {
        for (index, point) in beam.case.response.forces.envelope.iter().enumerate() {
            let resistances = beam.moment_resistance(beam.case.member.slice_at(point.at));
            let source = stronger_within_shift(beam, point.at, bending);
            let Some((resistances, source)) = resistances.zip(source) else { continue };
            let resistance = resistances[bending];
            match runs.last_mut().filter(|run| run.points.end == index) {
                Some(run) if run.bending == bending && run.resistance == resistance => {
                    run.points.end += 1;
                    run.source = run.source.joined(source);
                }
                _ => runs.push(NearStronger {
                    points: index..index + 1,
                    bending,
                    resistance,
                    source,
                }),
            }
        }
    }
    runs.sort_by_key(|run| run.points.start);
    runs
}

/// Places far below a utilisation which is `known` elsewhere are left out.
fn worst_under(beam: &Resisting, loading: Loading, known: f64) -> Option<Shifted> {
    let member = beam.case.member;
    // The zones of a described member already end short of its bars by the shift.
    if !beam.asks_for_shear() || member.slices.len() == 1 || member.model.description.is_some() {
        return None;
    }
    let checked = beam.points_under(loading.arrangement);
    let points = &beam.case.response.forces.envelope;
    let checked_in =
        |run: &NearStronger| run.points.start.max(checked.start)..run.points.end.min(checked.end);
    let may_govern = |run: &&NearStronger| {
        let greatest = || loading.solution.greatest_moment(run.source, run.bending);
        !checked_in(run).is_empty() && ratio(greatest(), run.resistance) > HARMLESS * known
    };
    let places_of = |run: &NearStronger| {
        let bending = run.bending;
        checked_in(run).filter_map(move |point| {
            shifted(beam, loading, points[point].at, bending, &mut Working::skipped())
        })
    };
    let runs = beam.near_stronger.get_or_init(|| near_stronger(beam));
    worst(runs.iter().filter(may_govern).flat_map(places_of), Shifted::utilisation)
}

/// It may come out too low if it is far below one that is `known` elsewhere.
pub(super) fn utilisation(beam: &Resisting, loading: Loading, known: f64) -> f64 {
    worst_under(beam, loading, known).map_or(0.0, |place| place.utilisation())
}

/// A beam whose bars are nowhere cut off has no such check.
pub(super) fn check(beam: &Resisting, findings: &mut Findings) {
    let mut known: f64 = 0.0;
    let each = (0..beam.arrangement_count()).filter_map(|arrangement| {
        let place = worst_under(beam, beam.loading(arrangement), known)?;
        known = known.max(place.utilisation());
        Some(place)
    });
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::progress::Progress;
    use crate::analysis::{Detail, Responses};
    use crate::model::Model;

    const GIRDER: &str = "
        sections.span = { shape = 'rectangle', width = 500, height = 900, concrete = 'C35/45', steel = 'B500B', bars = [
            { count = 7, diameter = 25, bottom = 70 }, { count = 4, diameter = 20, top = 70 }] }
        sections.pier = { shape = 'rectangle', width = 500, height = 900, concrete = 'C35/45', steel = 'B500B', bars = [
            { count = 4, diameter = 25, bottom = 70 }, { count = 7, diameter = 25, top = 70 }] }
        [beam]
        spans = [9, 12]
        section = 'span'
        zones = [{ from = 7, to = 11.5, section = 'pier' }]
        loads = [{ uniform = 20 }]
        stirrups = [{ diameter = 10, spacing = 150, steel = 'B500B' }]
        traffic = [{ name = 'truck', axles = [200], direction = 'right' }]
        combinations = [{ name = 'uls', state = 'strength', factors = { dead = 1, truck = 1 } }]";

    #[test]
    fn the_places_that_are_left_out_change_the_utilisation_of_no_arrangement() {
        let model = Model::parse(GIRDER).unwrap();
        let progress = Progress::default();
        let responses = Responses::solve(&model, Detail::Summary, &progress).unwrap();
        let beam = Resisting::new(responses.cases(&model).next().unwrap(), &progress);
        let mut is_loaded = false;
        for arrangement in 0..beam.arrangement_count() {
            let loading = beam.loading(arrangement);
            let everywhere = beam.positions(loading).flat_map(|at| {
                Bending::BOTH.map(|face| shifted(&beam, loading, at, face, &mut Working::skipped()))
            });
            let greatest =
                everywhere.flatten().map(|place| place.utilisation()).fold(0.0, f64::max);
            assert!((utilisation(&beam, loading, greatest) - greatest).abs() < 1e-8);
            assert_eq!(utilisation(&beam, loading, 10.0), 0.0);
            is_loaded |= greatest > 0.3;
        }
        assert!(is_loaded);
    }
}
