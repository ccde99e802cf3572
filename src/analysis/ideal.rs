//! A section in service as its code's formulas idealise it.

use crate::codes::{Code, Creep, ServiceConcrete};
use crate::material::{Concrete, DiagramSide};
use crate::model::{LongTerm, Reinforced};
use crate::section::{Section, Stiffening};

/// Whether the section bends by SP 63's formulas, in the short term too.
pub(crate) fn follows_sp63_formulas(section: &Reinforced) -> bool {
    section.concrete.recipe.code == Code::Sp63
        && section.service.stiffening == Stiffening::Psi
        && section.concrete.is_by_code
}

/// Whether the section cracks where its deformation model does, and not by its code's formula.
pub(super) fn uses_deformation_model(section: &Reinforced) -> bool {
    section.concrete.recipe.code == Code::Sp63 && !follows_sp63_formulas(section)
}

/// The section with no tension in its concrete, the diagram of its cracked state and the moduli of
/// its uncracked one. It is short-term unless it has conditions to creep under.
pub(crate) fn ideal_section(section: &Reinforced, conditions: Option<&LongTerm>) -> Section {
    let mut ideal = section.service.clone();
    for (concrete, recipe) in ideal.concretes_mut().zip(section.recipes()) {
        let creep = conditions.map(|conditions| Creep {
            coefficient: conditions.creep(section, recipe),
            humidity: conditions.humidity,
        });
        let values = section.rules().ideal_concrete(&ServiceConcrete {
            strength: recipe.strength,
            modulus: recipe.modulus,
            crushing_strain: concrete.crushing_strain,
            creep,
        });
        let knee = values.knee_strain.min(values.crushing_strain);
        let compression =
            DiagramSide::through(vec![[knee, recipe.strength]], values.crushing_strain);
        let no_tension = DiagramSide::through(Vec::new(), concrete.cracking_strain);
        *concrete = Concrete::new(
            values.uncracked_modulus,
            &compression,
            &no_tension,
            values.crushing_strain,
        )
        .expect("one positive point makes a valid diagram");
    }
    ideal
}
