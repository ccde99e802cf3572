//! Crack widths (7.3.4), for ribbed bars in bending.

/// hc,eff = min(2.5 (h - d), (h - x)/3, h/2), where h - x is the stretched depth (7.3.2).
pub(crate) fn effective_depth(face_to_bars: f64, stretched: f64, height: f64) -> f64 {
    (2.5 * face_to_bars).min(stretched / 3.0).min(height / 2.0)
}

/// sr,max = 3.4 c + 0.17 φ/ρ with the clear cover c (7.11), or 1.3 (h - x) if the bars are more
/// than 5 (c + φ/2) apart (7.14).
pub(crate) fn spacing(
    cover: f64,
    diameter: f64,
    ratio: f64,
    bar_spacing: f64,
    stretched: f64,
) -> f64 {
    if bar_spacing > 5.0 * (cover + diameter / 2.0) {
        1.3 * stretched
    } else {
        3.4 * cover + 0.425 * 0.8 * 0.5 * diameter / ratio
    }
}

/// εsm - εcm = max(σs - kt fctm (1 + αe ρ)/ρ, 0.6 σs)/Es (7.9), with kt = 0.4 under sustained load
/// and otherwise 0.6. `concrete` is fctm and Ecm. The width is this times the spacing.
pub(crate) fn strain(
    stress: f64,
    modulus: f64,
    concrete: [f64; 2],
    ratio: f64,
    sustained: bool,
) -> f64 {
    let relief =
        if sustained { 0.4 } else { 0.6 } * concrete[0] * (1.0 + modulus / concrete[1] * ratio)
            / ratio;
    (stress - relief).max(0.6 * stress) / modulus
}
