//! The cracking moment by each published method, side by side.

use crate::model::{Reinforced, State, Tension};
use crate::section::{Bending, Section};

#[derive(Debug, Clone)]
pub(crate) struct Cracking {
    pub method: &'static str,
    /// Sagging and hogging, as magnitudes; `None` where the method does not apply.
    pub moments: [Option<f64>; 2],
}

/// The service section with another diagram in tension, if its concretes allow that one.
fn with_tension(section: &Reinforced, tension: &Tension) -> Option<Section> {
    let mut other = section.service.clone();
    let recipes = std::iter::once(&section.concrete.recipe)
        .chain(section.pieces.iter().map(|piece| &piece.recipe));
    for (concrete, recipe) in other.concretes_mut().zip(recipes) {
        let mut recipe = recipe.clone();
        recipe.tension = tension.clone();
        *concrete = recipe.concrete(State::Service).ok()?;
    }
    Some(other)
}

pub(super) fn compare(section: &Reinforced) -> Vec<Cracking> {
    if !section.compare_cracking {
        return Vec::new();
    }
    let own = &section.service;
    let by_model = ["trilinear", "bilinear", "koskov"].map(|method| {
        let other = with_tension(section, &Tension::named(method)).filter(Section::carries_tension);
        Cracking {
            method,
            moments: Bending::BOTH.map(|bending| Some(other.as_ref()?.cracking_point(bending)?[1])),
        }
    });
    let is_plain = own.carries_tension() && own.axial_force == 0.0 && section.pieces.is_empty();
    let formula = |method, moment: &dyn Fn(Bending) -> Option<f64>| Cracking {
        method,
        moments: Bending::BOTH.map(|bending| is_plain.then(|| moment(bending)).flatten()),
    };
    let face_strain = 2.0 * own.concrete.tensile_strength / own.concrete.modulus;
    // SP 63 gives the factor 1.3 for rectangles, and for tees with the flange in compression.
    let takes_factor = |bending| {
        section.shape_name == "rectangle"
            || section.shape_name == "tee" && bending == Bending::Sagging
    };
    let by_formula = [
        formula("elastic", &|bending| Some(own.elastic_cracking_moment(bending))),
        formula("section_modulus", &|bending| {
            takes_factor(bending).then(|| 1.3 * own.elastic_cracking_moment(bending))
        }),
        formula("plastic_modulus", &|bending| {
            own.plastic_cracking_point(face_strain, bending).map(|point| point[1])
        }),
        formula("nikitin", &|bending| {
            (section.shape_name == "rectangle").then(|| own.nikitin_cracking_moment(bending))
        }),
    ];
    by_model.into_iter().chain(by_formula).collect()
}
