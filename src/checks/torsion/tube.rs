//! A section as the rules for torsion take it.

use crate::analysis::main_bars::{bar_levels, main_bars};
use crate::codes::Tube;
use crate::model::Reinforced;
use crate::section::{Bending, ByFace};

/// The rectangle that resists torque. A tee or an I counts as its web over the full height, and a
/// box as its outer rectangle, without cantilevers. `None` for any other shape.
pub(super) fn tube(section: &Reinforced) -> Option<Tube> {
    let core = section.torsion_core()?;
    let height = section.strength.height();
    let bars = ByFace::from_fn(|bending| main_bars(section, bending).filter(|bars| bars.are_near));
    // An axial tension takes its share of every bar.
    let all_bars: f64 =
        bar_levels(section, Bending::Sagging).iter().map(|level| level.design_force()).sum();
    let spare = (1.0 - section.strength.axial_force.max(0.0) / all_bars).max(0.0);
    let half_force = ByFace::from_fn(|bending| {
        // Bars at mid-height belong to both halves alike.
        let share = |depth: f64| {
            if (depth - height / 2.0).abs() < 1e-9 { 0.5 } else { f64::from(depth < height / 2.0) }
        };
        bar_levels(section, bending)
            .iter()
            .map(|level| spare * share(level.depth) * level.design_force())
            .sum()
    });
    let one_bar = |bending: Bending| -> Option<f64> {
        bar_levels(section, bending)
            .iter()
            .map(|level| Some(spare * level.design_force() / level.count()? as f64))
            .sum()
    };
    Some(Tube {
        width: core.width,
        height,
        thinnest_wall: core.thinnest_wall,
        face_to_bars: bars.values().flatten().map(|bars| bars.depth).fold(0.0, f64::max),
        half_force,
        main_force: bars.map(|bars| bars.map_or(0.0, |bars| spare * bars.design_force)),
        side_force: one_bar(Bending::Sagging),
    })
}
