//! Shear: at each position and under each arrangement, by the rules of the section's code.

use super::outcome::worst;
use super::search::{self, Found};
use super::strength::{Loading, Resisting};
use super::{Check, Findings, Outcome, Subject, Topic, stirrup_fit};
use crate::analysis::progress::Pass;
use crate::basics::{Position, trim};
use crate::codes::{InclinedUse, ShearUse, Unit, Working};
use crate::notes::{Assumption, Notes, PrestressAssumption, Reason, Warning};

/// The worst arrangement at one position.
#[derive(Clone, Copy)]
struct WorstShear {
    at: Position,
    arrangement: usize,
    shear: ShearUse,
}

impl WorstShear {
    fn or_worse(self, other: Self) -> Self {
        let order = other.shear.utilisation().total_cmp(&self.shear.utilisation());
        if order.is_gt() { other } else { self }
    }
}

/// The check at each position under one arrangement; `None` where the section has no shape or bars.
pub(super) fn along(beam: &Resisting, loading: Loading) -> Vec<Found<Option<ShearUse>>> {
    let loaded = beam.under(loading);
    let check = |at: Position| beam.rules_at(at)?.shear(&loaded, at, &mut Working::skipped());
    search::along(beam, loading, 0.0, check, |shear| {
        shear.as_ref().map_or(0.0, ShearUse::utilisation)
    })
}

pub(super) fn utilisation(uses: &[Found<Option<ShearUse>>]) -> f64 {
    uses.iter().filter_map(|found| Some(found.result?.utilisation())).fold(0.0, f64::max)
}

/// The inclined sections among them, where the code checks those.
pub(super) fn inclined_sections(uses: &[Found<Option<ShearUse>>]) -> Vec<InclinedUse> {
    uses.iter().filter_map(|found| found.result?.inclined).collect()
}

/// Returns the shear that each position could carry.
pub(super) fn check(beam: &Resisting, findings: &mut Findings) -> Vec<Option<f64>> {
    if !beam.asks_for_shear() {
        return Vec::new();
    }
    let of_arrangement = |arrangement: usize| -> Vec<Option<WorstShear>> {
        let uses = along(beam, beam.loading(arrangement)).into_iter();
        uses.map(|Found { at, result }| Some(WorstShear { at, arrangement, shear: result? }))
            .collect()
    };
    let places = search::worst_at_each(beam, Pass::Shear, of_arrangement, WorstShear::or_worse);

    let governing = worst(places.iter().flatten(), |place| place.shear.utilisation());
    findings
        .outcomes
        .extend(governing.and_then(|place| with_working(beam, place)).map(Outcome::from));
    let gaps: Vec<_> =
        places.iter().map(|place| place.is_none().then_some(Reason::NoWeb)).collect();
    findings.outcomes.extend(Outcome::skipped_points(beam.case, &Topic::Shear, &gaps));
    findings.outcomes.extend(stirrup_fit::misfits(beam));
    note(beam, &places, &mut findings.notes);

    // Load that a rule leaves out goes straight to the support, on top of the resistance.
    let could_carry = |place: &WorstShear| {
        let force = beam.loading(place.arrangement).solution.at(place.at).shear.abs();
        (place.shear.resistance + force - place.shear.demand).max(0.0)
    };
    places.iter().map(|place| place.as_ref().map(could_carry)).collect()
}

fn with_working(beam: &Resisting, place: &WorstShear) -> Option<Check> {
    let rules = beam.rules_at(place.at)?;
    let mut working = Working::kept();
    let shear =
        rules.shear(&beam.under(beam.loading(place.arrangement)), place.at, &mut working)?;
    let basis = rules.clauses().shear;
    // Of an inclined section, the end with the greater shear is named: a support, as a rule.
    let solution = beam.loading(place.arrangement).solution;
    let x = match shear.inclined.filter(|section| section.utilisation == shear.utilisation()) {
        Some(section)
            if solution.at(Position::right_of(section.over.from)).shear.abs()
                >= solution.at(Position::left_of(section.over.to)).shear.abs() =>
        {
            section.over.from
        }
        Some(section) => section.over.to,
        None => place.at.x,
    };
    let check = Check::new(Subject::Shear, shear.demand, shear.resistance, Unit::Kilonewton, basis);
    Some(check.under(beam.case, place.arrangement).at(x).showing(working))
}

fn note(beam: &Resisting, places: &[Option<WorstShear>], notes: &mut Notes) {
    let member = beam.case.member;
    let checked = || places.iter().flatten();
    for section in
        member.model.zones().filter_map(|zone| member.sections[zone.section].reinforced())
    {
        notes.assume(Assumption::ShearMethod(section.concrete.recipe.code));
        if !member.model.tendons.is_empty() {
            notes.assume(PrestressAssumption::Shear(section.concrete.recipe.code).into());
        }
    }
    for stirrups in &member.model.stirrups {
        let mut within = checked().filter(|place| place.at.is_within(stirrups.over));
        if let Some(fault) = within.find_map(|place| place.shear.stirrup_fault) {
            notes.warn(Warning::StirrupsDoNotCount {
                over: stirrups.over,
                spacing: stirrups.spacing,
                fault,
            });
        }
    }
    let size_effect = |place: &WorstShear| {
        let loaded = beam.under(beam.loading(place.arrangement));
        Some((*place, beam.rules_at(place.at)?.size_effect(&loaded.web(place.at)?)?))
    };
    let bare =
        checked().filter(|place| !place.shear.has_stirrups_that_count).filter_map(size_effect);
    if let Some((place, eurocode)) = worst(bare, |(place, _)| place.shear.utilisation()) {
        notes.warn(Warning::DeepWithoutStirrups {
            combination: beam.case.combination.name.clone(),
            x: place.at.x,
            shear: trim(place.shear.demand),
            resistance: trim(place.shear.resistance),
            eurocode,
        });
    }
}
