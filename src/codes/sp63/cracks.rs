//! Normal cracks (8.2.15 to 8.2.18).

use crate::codes::MPA;

/// The depth of the concrete in tension that counts for the spacing: that just before cracking,
/// but at least twice the distance from the face to the bars and at most half the height (8.2.17).
pub(crate) fn tension_depth(before_cracking: f64, face_to_bars: f64, height: f64) -> f64 {
    before_cracking.max(2.0 * face_to_bars).min(0.5 * height)
}

/// ls = 0.5 (Abt/As) ds, at least 10 ds and 0.1 m, and at most 40 ds and 0.4 m (8.2.17).
pub(crate) fn spacing(tension_area: f64, bar_area: f64, diameter: f64) -> f64 {
    (0.5 * tension_area / bar_area * diameter)
        .max((10.0 * diameter).max(0.1))
        .min((40.0 * diameter).min(0.4))
}

/// a = φ1 φ2 φ3 ψ εs ls with ψ = 1 - 0.8 εs,crc/εs, at least 0.2 (8.2.15). The flags raise φ1 from
/// 1 to 1.4 for sustained load, φ2 from 0.5 to 0.8 for plain bars, and φ3 from 1 to 1.2 in tension.
pub(crate) fn width(
    strain: f64,
    cracking_strain: f64,
    spacing: f64,
    [sustained, plain, tension]: [bool; 3],
) -> f64 {
    let factors = [(sustained, 1.4), (plain, 1.6), (tension, 1.2)]
        .map(|(applies, factor)| if applies { factor } else { 1.0 });
    0.5 * factors.iter().product::<f64>()
        * (strain - 0.8 * cracking_strain).max(0.2 * strain)
        * spacing
}

/// The width in m that keeps bars of this Rs,ser safe, open for long or only briefly (8.2.6). Where a
/// class of strand has two limits, by its diameter, this is the lower.
pub(crate) fn allowed_width(steel_strength: f64, is_brief: bool) -> f64 {
    let widths = match steel_strength / MPA {
        ..700.0 => [3e-4, 4e-4],
        700.0..1450.0 => [2e-4, 3e-4],
        _ => [1e-4, 2e-4],
    };
    widths[usize::from(is_brief)]
}
