//! The normal cracks that a moment opens in a section.

use std::f64::consts::FRAC_PI_4;

use super::section::StateResponse;
use crate::codes::{BarSizes, CrackedFace, TensionBars};
use crate::model::Reinforced;
use crate::section::{Bending, Section};

/// Bars within this distance of the outermost, in m, are in its row.
const ROW_DEPTH: f64 = 0.01;

/// Equal cracks from one face.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Crack {
    /// Zero if there are none.
    pub depth: f64,
    pub spacing: Option<f64>,
    pub bending: Bending,
}

/// The cracks under a service moment, or `None` if the section cannot carry it.
pub(super) fn under(section: &Reinforced, service: &StateResponse, moment: f64) -> Option<Crack> {
    let bending = Bending::of(moment);
    let table = service.table(bending)?;
    if moment.abs() > table.ultimate().moment {
        None
    } else if moment.abs() <= service.cracking_moment(bending) {
        Some(Crack { depth: 0.0, spacing: None, bending })
    } else {
        opened(section, &section.service, service, moment, bending)
    }
}

/// The cracks in the section in service, `with_tendons` if it has any. They reach as far as the
/// strain at a crack exceeds that at which the concrete cracks.
pub(super) fn opened(
    section: &Reinforced,
    with_tendons: &Section,
    service: &StateResponse,
    moment: f64,
    bending: Bending,
) -> Option<Crack> {
    let concrete = &with_tendons.concrete;
    let plane = with_tendons.plane_at_crack(moment)?;
    let tip_strain = if concrete.carries_tension() { concrete.cracking_strain } else { 0.0 };
    let depth = with_tendons.depth_beyond(plane, tip_strain, bending);
    let spacing =
        with_face(section, service, bending, |face| section.rules().crack_spacing(&face, plane));
    Some(Crack { depth, spacing, bending })
}

/// Shows one face of a section in service to a rule of a code.
pub(crate) fn with_face<T>(
    section: &Reinforced,
    service: &StateResponse,
    bending: Bending,
    rule: impl FnOnce(CrackedFace) -> T,
) -> T {
    rule(CrackedFace {
        section: &section.service,
        bending,
        bars_within: &|reach| tension_bars(section, reach, bending),
        has_plain_bars: section.bars.iter().any(|row| row.steel.values.is_plain),
        cracking: service.table(bending).and_then(|table| table.cracking()),
        is_precracked: false,
        is_sustained: false,
    })
}

/// One bar, seen from the tension face.
struct FaceBar {
    area: f64,
    depth: f64,
    diameter: Option<f64>,
}

/// The bars within `reach` of the face that this bending stretches.
pub(crate) fn tension_bars(
    section: &Reinforced,
    reach: f64,
    bending: Bending,
) -> Option<TensionBars> {
    let service = &section.service;
    let bars = || {
        let all = section.bars.iter().flat_map(|row| {
            row.centres.iter().map(move |&[_, z]| FaceBar {
                area: row.area / row.centres.len() as f64,
                depth: service.depth_from_face(z - service.centroid, bending),
                diameter: row.diameter,
            })
        });
        all.filter(|bar| bar.depth < reach)
    };
    let outermost = bars().map(|bar| bar.depth).reduce(f64::min)?;
    let area: f64 = bars().map(|bar| bar.area).sum();
    let sizes = bars().map(|bar| bar.diameter).sum::<Option<f64>>().map(|diameters| {
        let covers = bars().map(|bar| bar.depth - bar.diameter.unwrap_or(0.0) / 2.0);
        let in_row = bars().filter(|bar| bar.depth < outermost + ROW_DEPTH).count();
        BarSizes {
            diameter: area / FRAC_PI_4 / diameters,
            cover: covers.fold(f64::MAX, f64::min),
            spacing: service.profile.width(service.level_at(outermost, bending)) / in_row as f64,
        }
    });
    let depth = bars().map(|bar| bar.area * bar.depth).sum::<f64>() / area;
    Some(TensionBars { area, depth, sizes })
}

/// The bars in the half of the height that this bending stretches.
pub(crate) fn bars_of_face(section: &Reinforced, bending: Bending) -> Option<TensionBars> {
    tension_bars(section, section.service.height() / 2.0, bending)
}
