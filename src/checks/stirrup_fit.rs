//! Stirrups that cannot be what was meant, and would overrate the web: an area typed for a
//! diameter, or the number of links for that of legs. Sizes are in m.

use super::strength::Resisting;
use super::{Outcome, Topic};
use crate::basics::Extent;
use crate::codes::{Stirrups, WebZone};
use crate::model::BeamModel;
use crate::notes::Reason;

/// Between bars, unless their diameter is more (EN 1992-1-1:2004, 8.2(2), from memory).
const LEAST_GAP: f64 = 0.02;
/// So many legs are ordinary in any web that they fit.
const FEW_LEGS: usize = 4;
/// The width of web that each of more legs needs.
const LEAST_PITCH: f64 = 0.05;
const ROUNDING: f64 = 1e-9;

/// The concrete that the legs stand in.
#[derive(Clone, Copy)]
struct WebRoom {
    width: f64,
    depth: f64,
}

pub(super) fn misfits(beam: &Resisting) -> Vec<Outcome> {
    let model = beam.case.member.model;
    let misfit = |stirrups: &Stirrups| {
        let rooms = beam.webs_along(stirrups.over).iter().filter_map(WebRoom::of);
        let narrowest = rooms.min_by(|left, right| left.width.total_cmp(&right.width))?;
        let reason = if has_too_many_legs(stirrups, narrowest, model) {
            Reason::TooManyLegs
        } else if !leaves_gaps(stirrups, narrowest) {
            Reason::StirrupsDoNotFit
        } else {
            return None;
        };
        Some(Outcome::skipped(beam.case, Topic::Shear, reason, stirrups.over))
    };
    model.stirrups.iter().filter_map(misfit).collect()
}

impl WebRoom {
    /// The web that shear takes over the greater depth, with its ducts.
    fn of(zone: &WebZone) -> Option<Self> {
        let faces = zone.faces.as_ref()?;
        let web = if faces.bottom.depth >= faces.top.depth { faces.bottom } else { faces.top };
        let ducts = zone.tendons.as_ref().map_or(0.0, |tendons| tendons.duct_width);
        Some(Self { width: web.width + ducts, depth: web.depth })
    }

    /// The most legs that need no second look: six if they are 100 mm apart, or as many as stand
    /// half the depth apart, which is closer than any code asks.
    fn ordinary_legs(self) -> usize {
        let in_wide_beam = ((self.width / 0.1 + ROUNDING) as usize).min(6);
        let gaps = (self.width / (0.5 * self.depth).clamp(LEAST_PITCH, 0.3)).ceil() as usize;
        FEW_LEGS.max(in_wide_beam).max((gaps + 1).next_multiple_of(2))
    }
}

fn leaves_gaps(stirrups: &Stirrups, room: WebRoom) -> bool {
    let diameter = stirrups.diameter();
    let gap = diameter.max(LEAST_GAP);
    let across = stirrups.legs as f64 * (diameter + gap) - gap;
    diameter + gap <= stirrups.spacing + ROUNDING && across <= room.width + ROUNDING
}

fn has_too_many_legs(stirrups: &Stirrups, room: WebRoom, model: &BeamModel) -> bool {
    let legs = stirrups.legs as f64;
    let is_crowded = stirrups.legs > FEW_LEGS && legs * LEAST_PITCH > room.width + ROUNDING;
    // Links are counted between the centres of the supports or their faces, with one at each end or not.
    let counts_links = |over: Extent| {
        let spacings = over.length() / stirrups.spacing;
        (0.8 * spacings - 1.0..=spacings + 2.0).contains(&legs)
    };
    // Equal stirrups of neighbouring spans have been joined.
    let in_spans = model.layout.spans().map(|span| span.overlap(stirrups.over));
    is_crowded
        || model.has_stirrup_notation
            && stirrups.legs > room.ordinary_legs()
            && in_spans.chain([stirrups.over]).any(counts_links)
}
