//! The cracks of the shear spans.

use serde::Serialize;

use crate::analysis::inclined::{ShearCrack, ShearSpan};

/// What becomes of a shear span.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum ShearCrackKind {
    /// The tension face never reaches the tensile strength.
    #[serde(rename = "none")]
    None,
    /// The section has no bars there, or its ligament is wholly plastic or past its limit.
    #[serde(rename = "not traced")]
    NotTraced,
    /// The web cracks before the tension face does.
    #[serde(rename = "web shear")]
    WebShear,
    /// The principal tension at the tip of the inclined crack reaches the tensile strength.
    #[serde(rename = "formed")]
    Formed,
    /// The principal tension at that tip stays below the tensile strength.
    #[serde(rename = "not formed")]
    NotFormed,
}

/// The likely crack of one shear span, which is also a row of `beam-NAME-inclined-cracks.csv`.
/// Heights count from the tension face. A web-shear crack has only a tip.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ShearSpanSummary {
    /// The position of the span's smallest moment.
    pub from_m: f64,
    /// The position of its largest moment, which may be to the left.
    pub peak_m: f64,
    /// Which crack it has, if any.
    pub crack: ShearCrackKind,
    /// The position at which the inclined crack leaves the tension face.
    pub start_m: Option<f64>,
    /// The position of the tip.
    pub tip_m: Option<f64>,
    /// The height of the tip.
    pub tip_height_mm: Option<f64>,
    /// atan(h0/c), as Suvorov and Filatov (2017) give the angle.
    pub angle_deg: Option<f64>,
    /// The principal tension at the tip, without the bearing stress.
    pub principal_stress_mpa: Option<f64>,
    /// The crack's length along the beam, c.
    pub projection_m: Option<f64>,
    /// The slope of the line from the start to the tip.
    pub slope_deg: Option<f64>,
    /// The curvature of the section through the tip.
    pub curvature_per_m: Option<f64>,
    /// The height of that section's neutral axis.
    pub neutral_axis_height_mm: Option<f64>,
    /// The height that a normal crack reaches in that section.
    pub crack_front_mm: Option<f64>,
    /// τ at the tip, if the uncracked concrete carries all the shear.
    pub ligament_shear_stress_mpa: Option<f64>,
    /// σx at the tip.
    pub normal_stress_mpa: Option<f64>,
    /// σy at the tip, from the force at the peak.
    pub bearing_stress_mpa: Option<f64>,
    /// The principal tension at the tip, with the bearing stress.
    pub principal_stress_with_bearing_mpa: Option<f64>,
    /// The greatest τ between cracks, where the bars' bond takes part.
    pub flow_shear_stress_mpa: Option<f64>,
    /// Qb + Qsw of SP 63.13330 over the crack, with the strengths in service.
    pub service_resistance_kn: Option<f64>,
    /// Eurocode 2's widest spacing of normal cracks at the peak.
    pub normal_crack_spacing_mm: Option<f64>,
}

/// A normal crack of a shear span: a row of `beam-NAME-normal-cracks.csv`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NormalCrackRow {
    /// The position, from the left end.
    pub x_m: f64,
    /// The depth, from the tension face.
    pub depth_mm: f64,
}

impl ShearCrackKind {
    fn new(crack: &ShearCrack) -> Self {
        match crack {
            ShearCrack::None => Self::None,
            ShearCrack::NotTraced => Self::NotTraced,
            ShearCrack::WebShear(_) => Self::WebShear,
            ShearCrack::Inclined(crack) if crack.formed => Self::Formed,
            ShearCrack::Inclined(_) => Self::NotFormed,
        }
    }
}

impl ShearSpanSummary {
    pub(crate) fn new(span: &ShearSpan) -> Self {
        let crack = match &span.crack {
            ShearCrack::Inclined(crack) => Some(crack),
            _ => None,
        };
        let tip = match span.crack {
            ShearCrack::WebShear(point) => Some(point),
            _ => crack.map(|crack| crack.tip),
        };
        Self {
            from_m: span.foot,
            peak_m: span.peak,
            crack: ShearCrackKind::new(&span.crack),
            start_m: crack.map(|crack| crack.start),
            tip_m: tip.map(|tip| tip.x),
            tip_height_mm: tip.map(|tip| tip.depth * 1e3),
            angle_deg: crack
                .map(|crack| crack.effective_depth.atan2(crack.projection()).to_degrees()),
            principal_stress_mpa: crack.map(|crack| crack.principal_stress / 1e6),
            projection_m: crack.map(|crack| crack.projection()),
            slope_deg: crack.map(|crack| crack.tip.depth.atan2(crack.projection()).to_degrees()),
            curvature_per_m: crack.map(|crack| crack.curvature),
            neutral_axis_height_mm: crack.map(|crack| crack.neutral_axis * 1e3),
            crack_front_mm: crack.map(|crack| crack.crack_front * 1e3),
            ligament_shear_stress_mpa: crack.map(|crack| crack.shear_stress / 1e6),
            normal_stress_mpa: crack.map(|crack| crack.normal_stress / 1e6),
            bearing_stress_mpa: crack.map(|crack| crack.bearing_stress / 1e6),
            principal_stress_with_bearing_mpa: crack
                .map(|crack| crack.principal_stress_with_bearing / 1e6),
            flow_shear_stress_mpa: crack.and_then(|crack| Some(crack.flow_stress? / 1e6)),
            service_resistance_kn: crack.map(|crack| crack.resistance / 1e3),
            normal_crack_spacing_mm: span.normal_spacing.map(|spacing| spacing * 1e3),
        }
    }
}

impl NormalCrackRow {
    pub(crate) fn all(spans: &[ShearSpan]) -> Vec<Self> {
        let tips = spans.iter().flat_map(|span| &span.normal_cracks);
        tips.map(|tip| Self { x_m: tip.x, depth_mm: tip.depth * 1e3 }).collect()
    }
}
