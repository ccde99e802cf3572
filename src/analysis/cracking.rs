//! The cracking moment by each published method, side by side.

use serde::Serialize;

use crate::model::{Reinforced, State, Tension};
use crate::section::{Bending, ByFace, Section};

/// A way to find the cracking moment.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CrackingMethod {
    /// The deformation model, with the trilinear diagram in tension.
    Trilinear,
    /// The deformation model, with the bilinear diagram in tension.
    Bilinear,
    /// The deformation model, elastic up to the tensile strength and then level (Koskov, 2018).
    Koskov,
    /// Rbt I/yt of the transformed section.
    Elastic,
    /// 1.3 times the elastic moment, which SP 63 gives for rectangles, and for tees with the
    /// flange in compression.
    SectionModulus,
    /// The full plastic modulus of SNiP 2.03.01-84.
    PlasticModulus,
    /// Nikitin's formula for a rectangle.
    Nikitin,
}

impl CrackingMethod {
    const ALL: [Self; 7] = [
        Self::Trilinear,
        Self::Bilinear,
        Self::Koskov,
        Self::Elastic,
        Self::SectionModulus,
        Self::PlasticModulus,
        Self::Nikitin,
    ];

    /// Its name in results.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Trilinear => "trilinear",
            Self::Bilinear => "bilinear",
            Self::Koskov => "koskov",
            Self::Elastic => "elastic",
            Self::SectionModulus => "section_modulus",
            Self::PlasticModulus => "plastic_modulus",
            Self::Nikitin => "nikitin",
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct CrackingMoments {
    pub method: CrackingMethod,
    /// Magnitudes in N m; `None` where the method does not apply.
    pub moments: ByFace<Option<f64>>,
}

/// Every method's moments, if the model asks for them.
pub(super) fn compare(section: &Reinforced) -> Vec<CrackingMoments> {
    if !section.compare_cracking {
        return Vec::new();
    }
    let by_method = |method| CrackingMoments {
        method,
        moments: ByFace::from_fn(|bending| moment(section, method, bending)),
    };
    CrackingMethod::ALL.map(by_method).into()
}

fn moment(section: &Reinforced, method: CrackingMethod, bending: Bending) -> Option<f64> {
    let service = &section.service;
    let shape = section.shape_name;
    let formulas_apply =
        service.carries_tension() && service.axial_force == 0.0 && section.pieces.is_empty();
    let by_model = |tension: Tension| {
        let other = with_tension(section, &tension).filter(Section::carries_tension)?;
        Some(other.cracking_point(bending)?.moment)
    };
    match method {
        CrackingMethod::Trilinear => by_model(Tension::Trilinear),
        CrackingMethod::Bilinear => by_model(Tension::Bilinear),
        CrackingMethod::Koskov => by_model(Tension::Koskov),
        _ if !formulas_apply => None,
        CrackingMethod::Elastic => Some(service.elastic_cracking_moment(bending)),
        CrackingMethod::SectionModulus => {
            let applies = shape.is_rectangle() || shape.is_tee() && bending == Bending::Sagging;
            applies.then(|| 1.3 * service.elastic_cracking_moment(bending))
        }
        CrackingMethod::PlasticModulus => {
            let face_strain = 2.0 * service.concrete.tensile_strength / service.concrete.modulus;
            Some(service.plastic_cracking_point(face_strain, bending)?.moment)
        }
        CrackingMethod::Nikitin => {
            shape.is_rectangle().then(|| service.nikitin_cracking_moment(bending))
        }
    }
}

/// The service section with another diagram in tension, if its concretes allow that one.
fn with_tension(section: &Reinforced, tension: &Tension) -> Option<Section> {
    let mut other = section.service.clone();
    for (concrete, recipe) in other.concretes_mut().zip(section.recipes()) {
        let mut recipe = recipe.clone();
        recipe.tension = tension.clone();
        *concrete = recipe.concrete(State::Service).ok()?;
    }
    Some(other)
}
