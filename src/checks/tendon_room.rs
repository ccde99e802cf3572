//! Whether the ducts or strands fit side by side in the concrete. Cover and clear spacing are left out.

use super::outcome::worst;
use super::{Check, Findings, Outcome, Subject, Topic};
use crate::basics::{Position, tidy};
use crate::codes::{Basis, DetailingRule, Unit};
use crate::model::{BeamModel, SectionModel, Tendon};
use crate::notes::{PrestressWarning, Reason};

/// The steps of a span at which the room is looked at.
const STEPS: usize = 64;
/// In m. Ducts that only touch lie one above the other.
const ROUNDING: f64 = 1e-6;

/// The ducts or strands of one tendon at one position. Sizes are in m.
struct TendonRow {
    height: f64,
    radius: f64,
    /// Of them all, side by side.
    width: f64,
    /// The width of the concrete at their level.
    room: f64,
}

impl TendonRow {
    fn at(
        beam: &BeamModel,
        sections: &[SectionModel],
        tendon: &Tendon,
        at: Position,
    ) -> Option<Self> {
        let profile = &sections[beam.section_at(at)].reinforced()?.service.profile;
        let height = tendon.path.height_beside(at)?;
        let radius = tendon.radius();
        let width = 2.0 * radius * tendon.count as f64;
        Some(Self { height, radius, width, room: profile.width(profile.bottom + height) })
    }
}

/// Rows of strands are often given as one, at their centroid, and so earn only a warning. Ducts set
/// the width of the web and the concrete at transfer, so they must be given as they lie.
pub(super) fn check(beam: &BeamModel, sections: &[SectionModel], findings: &mut Findings) {
    let paths = || beam.tendons.iter().map(|tendon| &tendon.path);
    let edges = paths()
        .flat_map(|path| path.extent().ends().into_iter().chain(path.kinks()))
        .chain(beam.zones().map(|zone| zone.over.to))
        .chain(beam.stirrups.iter().flat_map(|stirrups| stirrups.over.ends()));
    let positions = beam.layout.positions(STEPS, edges);
    for (number, tendon) in (1..).zip(&beam.tendons) {
        if tendon.duct.is_none() && tendon.diameter.is_none() {
            continue;
        }
        let fits = positions.iter().filter_map(|&at| {
            TendonRow::at(beam, sections, tendon, at).map(|row| fit(row.width, row.room, at))
        });
        let tightest = worst(fits, Check::utilisation).filter(|check| !check.passes());
        if let Some(x) = tightest.and_then(|check| check.x) {
            findings.notes.warn(PrestressWarning::Crowded { number, x }.into());
        }
    }
    let fits = positions.iter().filter_map(|&at| fit_of_ducts(beam, sections, at));
    let tightest = worst(fits, Check::utilisation);
    findings.outcomes.extend(Outcome::exceeded(Topic::Detailing, Reason::DuctsDoNotFit, tightest));
}

/// At the tightest level. Ducts that overlap in height lie side by side, and with them the legs of the
/// stirrups.
fn fit_of_ducts(beam: &BeamModel, sections: &[SectionModel], at: Position) -> Option<Check> {
    let in_ducts = beam.tendons.iter().filter(|tendon| tendon.duct.is_some());
    let mut rows: Vec<TendonRow> =
        in_ducts.filter_map(|tendon| TendonRow::at(beam, sections, tendon, at)).collect();
    // A row in a flange can lie clear of the web, so each shares its room only with those in no more.
    rows.sort_by(|a, b| a.room.total_cmp(&b.room));
    let stirrups = beam.stirrups.iter().find(|stirrups| at.is_within(stirrups.over));
    let legs = stirrups.map_or(0.0, |stirrups| stirrups.legs as f64 * stirrups.diameter());
    let mut fits = Vec::new();
    for level in rows.iter().map(|row| row.height - row.radius + ROUNDING) {
        let mut width = legs;
        for row in rows.iter().filter(|row| (row.height - level).abs() < row.radius) {
            width += row.width;
            fits.push(fit(width, row.room, at));
        }
    }
    worst(fits, Check::utilisation)
}

fn fit(width: f64, room: f64, at: Position) -> Check {
    let subject = Subject::Detailing(DetailingRule::BarFit);
    Check::new(subject, tidy(width), tidy(room), Unit::Millimetre, Basis::Model).at(at.x)
}
