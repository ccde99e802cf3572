//! The normal cracks that a moment opens in a section.

use super::StateResult;
use crate::codes::sp63;
use crate::model::Reinforced;
use crate::section::{Bending, Plane};

/// Equal cracks from one face.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Crack {
    /// Zero if there are none.
    pub depth: f64,
    pub spacing: Option<f64>,
    pub bending: Bending,
}

/// The cracks under a service moment, or `None` if the section cannot carry it. They reach as far
/// as the strain at a crack exceeds that at which the concrete cracks.
pub(super) fn under(section: &Reinforced, service: &StateResult, moment: f64) -> Option<Crack> {
    let (bending, own) = (Bending::of(moment), &section.service);
    let table = service.table(usize::from(bending == Bending::Hogging))?;
    let cracking = table.cracking.unwrap_or([0.0; 2]);
    if moment.abs() > table.limit()[1] {
        return None;
    } else if moment.abs() <= cracking[1] {
        return Some(Crack { depth: 0.0, spacing: None, bending });
    }
    let plane = own.plane_at_crack(moment)?;
    let tip_strain =
        if own.concrete.carries_tension() { own.concrete.cracking_strain } else { 0.0 };
    let before = table.cracking.and_then(|row| own.uncracked_plane(bending.sign() * row[0]));
    let depth = own.depth_beyond(plane, tip_strain, bending);
    Some(Crack { depth, spacing: spacing(section, before, bending), bending })
}

/// By SP 63, from the strain just before cracking. It needs the diameters of the bars.
fn spacing(section: &Reinforced, before: Option<Plane>, bending: Bending) -> Option<f64> {
    let own = &section.service;
    let stretched =
        before.map_or(own.height() / 2.0, |plane| own.depth_beyond(plane, 0.0, bending));
    let bars = section.dowels(stretched, bending);
    let sum = |term: fn(f64, f64) -> f64| {
        bars.iter().map(|bar| term(bar.diameter, bar.position[1])).sum::<f64>()
    };
    if bars.is_empty() || bars.iter().any(|bar| bar.diameter == 0.0) {
        return None;
    }
    let squares = sum(|d, _| d * d);
    let depth = sp63::cracks::tension_depth(
        stretched,
        sum(|d, level| d * d * level) / squares,
        own.height(),
    );
    Some(sp63::cracks::spacing(
        own.area_within(depth, bending),
        std::f64::consts::FRAC_PI_4 * squares,
        squares / sum(|d, _| d),
    ))
}
