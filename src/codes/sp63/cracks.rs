//! Normal cracks (8.2.15 to 8.2.18).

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
