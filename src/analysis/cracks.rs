//! The normal cracks that a moment opens in a section.

use std::f64::consts::FRAC_PI_4;

use super::StateResult;
use crate::codes::{Code, en1992, sp63};
use crate::model::Reinforced;
use crate::section::{Bending, Plane, Section};

/// Equal cracks from one face.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Crack {
    /// Zero if there are none.
    pub depth: f64,
    pub spacing: Option<f64>,
    pub bending: Bending,
}

/// The cracks under a service moment, or `None` if the section cannot carry it.
pub(super) fn under(section: &Reinforced, service: &StateResult, moment: f64) -> Option<Crack> {
    let bending = Bending::of(moment);
    let table = service.table(usize::from(bending == Bending::Hogging))?;
    let cracking = table.cracking.unwrap_or([0.0; 2]);
    if moment.abs() > table.limit()[1] {
        return None;
    } else if moment.abs() <= cracking[1] {
        return Some(Crack { depth: 0.0, spacing: None, bending });
    }
    opened(section, &section.service, service, moment, bending)
}

/// The cracks in `own`, which is the section in service with any tendons. They reach as far as the
/// strain at a crack exceeds that at which the concrete cracks.
pub(super) fn opened(
    section: &Reinforced,
    own: &Section,
    service: &StateResult,
    moment: f64,
    bending: Bending,
) -> Option<Crack> {
    let plane = own.plane_at_crack(moment)?;
    let tip_strain =
        if own.concrete.carries_tension() { own.concrete.cracking_strain } else { 0.0 };
    let depth = own.depth_beyond(plane, tip_strain, bending);
    let spacing = match section.concrete.recipe.code {
        Code::Sp63 => sp63_spacing(section, service, bending),
        Code::En1992 => en1992_spacing(section, plane, bending).map(|own| own.0),
    };
    Some(Crack { depth, spacing, bending })
}

/// The bars in a tension zone, taken together.
#[derive(Debug, Clone, Copy)]
pub(super) struct TensionBars {
    pub area: f64,
    /// From the tension face to their centroid.
    pub depth: f64,
    /// The equivalent diameter, the least clear cover and the spacing in the outermost row, if all
    /// diameters are known.
    pub sizes: Option<[f64; 3]>,
}

impl TensionBars {
    /// Those within `reach` of the face that this bending stretches.
    pub(super) fn within(section: &Reinforced, reach: f64, bending: Bending) -> Option<Self> {
        let own = &section.service;
        let bars = || {
            let all = section.bars.iter().flat_map(|row| {
                row.centres.iter().map(move |centre| {
                    (row, own.depth_from_face(centre[1] - own.centroid, bending))
                })
            });
            all.filter(|(_, depth)| *depth < reach)
                .map(|(row, depth)| (row.area / row.centres.len() as f64, depth, row.diameter))
        };
        let outermost = bars().map(|bar| bar.1).reduce(f64::min)?;
        let area: f64 = bars().map(|bar| bar.0).sum();
        let sizes = bars().map(|bar| bar.2).sum::<Option<f64>>().map(|diameters| {
            let cover = bars()
                .map(|(_, depth, diameter)| depth - diameter.unwrap_or(0.0) / 2.0)
                .fold(f64::MAX, f64::min);
            let in_row = bars().filter(|bar| bar.1 < outermost + 0.01).count();
            [
                area / FRAC_PI_4 / diameters,
                cover,
                own.profile.width(own.level_at(outermost, bending)) / in_row as f64,
            ]
        });
        Some(Self { area, depth: bars().map(|bar| bar.0 * bar.1).sum::<f64>() / area, sizes })
    }
}

/// ls of SP 63, from the strain just before cracking.
pub(super) fn sp63_spacing(
    section: &Reinforced,
    service: &StateResult,
    bending: Bending,
) -> Option<f64> {
    let own = &section.service;
    let cracking = service.table(usize::from(bending == Bending::Hogging))?.cracking;
    let before = cracking.and_then(|row| own.uncracked_plane(bending.sign() * row[0]));
    let stretched =
        before.map_or(own.height() / 2.0, |plane| own.depth_beyond(plane, 0.0, bending));
    let bars = TensionBars::within(section, stretched, bending)?;
    let depth = sp63::cracks::tension_depth(stretched, bars.depth, own.height());
    Some(sp63::cracks::spacing(own.area_within(depth, bending), bars.area, bars.sizes?[0]))
}

/// sr,max of Eurocode 2 for the strain at a crack, and the ratio ρp,eff of the bars that control it.
pub(super) fn en1992_spacing(
    section: &Reinforced,
    plane: Plane,
    bending: Bending,
) -> Option<(f64, f64)> {
    let own = &section.service;
    let stretched = own.depth_beyond(plane, 0.0, bending);
    let bars = TensionBars::within(section, stretched.min(own.height() / 2.0), bending)?;
    let [diameter, cover, apart] = bars.sizes?;
    let ratio = bars.area
        / own.area_within(
            en1992::cracks::effective_depth(bars.depth, stretched, own.height()),
            bending,
        );
    Some((en1992::cracks::spacing(cover, diameter, ratio, apart, stretched), ratio))
}
