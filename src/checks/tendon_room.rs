//! Whether the ducts or strands of each tendon fit side by side in the concrete.

use super::outcome::worst;
use super::{Check, Findings, Outcome, Subject, Topic};
use crate::basics::Position;
use crate::codes::{Basis, DetailingRule, Unit};
use crate::model::{BeamModel, SectionModel, Tendon};
use crate::notes::{PrestressWarning, Reason};

/// The steps of a span at which the room is looked at.
const STEPS: usize = 16;

/// Rows of strands are often given as one, at their centroid, and so earn only a warning. Ducts set
/// the width of the web and the concrete at transfer, so they must be given as they lie.
pub(super) fn check(beam: &BeamModel, sections: &[SectionModel], findings: &mut Findings) {
    let positions = beam.layout.positions(STEPS, std::iter::empty());
    let mut of_ducts = Vec::new();
    for (number, tendon) in (1..).zip(&beam.tendons) {
        if tendon.duct.is_none() && tendon.diameter.is_none() {
            continue;
        }
        let fits = positions.iter().filter_map(|&at| fit(beam, sections, tendon, at));
        let tightest = worst(fits, Check::rounded_utilisation).filter(|check| !check.passes());
        if let Some(x) = tightest.as_ref().and_then(|check| check.x) {
            findings.notes.warn(PrestressWarning::Crowded { number, x }.into());
        }
        of_ducts.extend(tightest.filter(|_| tendon.duct.is_some()));
    }
    let tightest = worst(of_ducts, Check::utilisation);
    findings.outcomes.extend(Outcome::exceeded(Topic::Detailing, Reason::DuctsDoNotFit, tightest));
}

/// The width of the row against that of the concrete at its level.
fn fit(
    beam: &BeamModel,
    sections: &[SectionModel],
    tendon: &Tendon,
    at: Position,
) -> Option<Check> {
    let profile = &sections[beam.section_at(at)].reinforced()?.service.profile;
    let room = profile.width(profile.bottom + tendon.path.height_beside(at)?);
    let width = 2.0 * tendon.radius() * tendon.count as f64;
    let subject = Subject::Detailing(DetailingRule::BarFit);
    Some(Check::new(subject, width, room, Unit::Millimetre, Basis::Model).at(at.x))
}
