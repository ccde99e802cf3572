//! Detailing: one row for each rule, at its worst place, under the envelope of all the strength
//! combinations. The rules about the ends of bars need a described member.

pub(crate) mod amounts;
pub(crate) mod cut_off;
mod fit;
mod stirrups;
pub(crate) mod supports;

use super::outcome::worst;
use super::{Check, Findings, Outcome, Subject, Topic};
use crate::analysis::Responses;
use crate::analysis::beam::strength_envelope::{ForcePoint, StrengthEnvelope};
use crate::analysis::member::Member;
use crate::basics::Position;
use crate::codes::{Basis, DetailingRule, Unit, Working};
use crate::model::described::{Bearings, Description};
use crate::model::{FloorShape, Model, Reinforced};
use crate::notes::{FloorAssumption, Reason};
use crate::section::Bending;

/// A moment below this share of the greatest does not stretch its face.
const NEGLIGIBLE: f64 = 1e-3;

/// A member whose sections all have a shape, with its forces.
struct Detailed<'a> {
    member: Member<'a>,
    description: Option<&'a Description>,
    bearings: Bearings,
    envelope: StrengthEnvelope,
}

/// Where a face is stretched most: in a bay, or on one side of a bearing.
#[derive(Clone, Copy)]
struct TensionPeak {
    at: Position,
    face: Bending,
}

pub(super) fn check(model: &Model, responses: &Responses, findings: &mut Findings) {
    let Some(member) = responses.member(model).filter(|member| member.model.checks_detailing)
    else {
        return;
    };
    let beam = member.model;
    let sections = || beam.zones().map(|zone| member.sections[zone.section].reinforced());
    let mut omit =
        |reason: Reason| findings.outcomes.push(Outcome::omitted(Topic::Detailing, reason));
    if sections().any(|section| section.is_none()) {
        return omit(Reason::NoShape);
    } else if sections()
        .flatten()
        .flat_map(|section| &section.bars)
        .any(|row| row.diameter.is_none())
    {
        return omit(Reason::NoBarSizes);
    } else if !beam.tendons.is_empty() {
        return omit(Reason::HasTendons);
    }
    let Some(envelope) = responses.strength_envelope(model) else {
        return omit(Reason::NoStrengthForces);
    };
    let detailed = Detailed {
        member,
        description: beam.description.as_deref(),
        bearings: Bearings::new(&beam.layout, &beam.support_widths),
        envelope,
    };
    let peaks = detailed.peaks();
    let mut rules = vec![
        amounts::least_steel(&detailed, &peaks),
        amounts::greatest_steel(&detailed),
        fit::bar_fit(&detailed),
        fit::bar_spacing(&detailed, &peaks),
        stirrups::least_stirrups(&detailed),
    ];
    if let Some(described) = detailed.description {
        findings.notes.assume(FloorAssumption::Anchorage(described.section.code).into());
        rules.push(supports::steel_into_supports(described, &detailed.envelope));
        rules.push(supports::anchorage(described, &detailed.envelope));
        rules.push(cut_off::curtailment(described, &detailed.envelope));
    }
    let governing = rules.into_iter().filter_map(|places| worst(places, Check::utilisation));
    findings.outcomes.extend(governing.map(Outcome::from));
}

impl<'a> Detailed<'a> {
    fn section_at(&self, at: Position) -> &'a Reinforced {
        self.member.reinforced_at(at).expect("every section has a shape")
    }

    /// The middle of each zone.
    fn zones(&self) -> impl Iterator<Item = Position> {
        self.member.model.zones().map(|zone| Position::right_of(zone.over.middle()))
    }

    fn is_slab(&self, section: &Reinforced) -> bool {
        let shape =
            self.description.map_or(section.floor_shape, |member| member.section.floor_shape);
        shape == Some(FloorShape::Slab)
    }

    fn peaks(&self) -> Vec<TensionPeak> {
        let Self { bearings, envelope, .. } = self;
        let least = NEGLIGIBLE * envelope.greatest_moment();
        let peak = |point: &ForcePoint, face: Bending| {
            (point.moments[face] > least).then_some(TensionPeak { at: point.at, face })
        };
        let mut peaks = Vec::new();
        for face in Bending::BOTH {
            let in_bays =
                (0..bearings.bay_count()).filter_map(|bay| envelope.peak(bearings.bay(bay), face));
            let at_bearings = bearings.all.iter().flat_map(|bearing| envelope.beside(bearing.x));
            peaks.extend(in_bays.chain(at_bearings).filter_map(|point| peak(point, face)));
        }
        peaks
    }

    /// One condition of a rule, at a place.
    fn condition(
        &self,
        rule: DetailingRule,
        at: Position,
        sizes: Requirement,
        working: Working,
    ) -> Check {
        let section = self.section_at(at);
        let basis = section.rules().detailing_clause(rule, self.is_slab(section));
        sizes.check(Subject::Detailing(rule), basis).at(at.x).showing(working)
    }
}

/// A size against the one that it may not exceed.
#[derive(Clone, Copy)]
struct Requirement {
    demand: f64,
    limit: f64,
    unit: Unit,
}

impl Requirement {
    /// Detailing often meets its limits exactly, which rounding must not turn into a failure.
    fn check(self, subject: Subject, basis: Basis) -> Check {
        let Self { demand, limit, unit } = self;
        let is_met_exactly = (demand - limit).abs() <= 1e-9 * limit.abs();
        Check::new(subject, if is_met_exactly { limit } else { demand }, limit, unit, basis)
    }
}
