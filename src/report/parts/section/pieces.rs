//! The names and colours of the concretes of a section, which all its figures share.

use super::names;
use crate::model::Reinforced;
use crate::report::plot::Colour;
use crate::report::wording::{Wording, say};

const COLOURS: [Colour; 4] = [Colour::ORANGE, Colour::BLUE, Colour::GREEN, Colour::RED];

/// A piece of a section that is not its main concrete, intact.
pub(in crate::report::parts) struct MarkedPiece {
    /// Its place among the section's pieces.
    pub index: usize,
    pub colour: Colour,
    pub is_first_of_kind: bool,
    pub name: Wording,
    /// The factors of its damage, to follow its name. Empty if it is intact.
    pub factors: Wording,
}

pub(in crate::report::parts) fn marked_pieces(section: &Reinforced) -> Vec<MarkedPiece> {
    let mut kinds = Vec::new();
    let mut marked = Vec::new();
    for (index, piece) in section.pieces.iter().enumerate() {
        let damage = piece.kind.damage;
        let topping = names::topping(section).filter(|_| index + 1 == section.pieces.len());
        if damage.is_intact()
            && piece.kind.concrete_name == section.concrete.name
            && topping.is_none()
        {
            continue;
        }
        let known = kinds.iter().position(|&kind| kind == &piece.kind);
        let colour = COLOURS[known.unwrap_or(kinds.len()) % COLOURS.len()];
        kinds.extend(known.is_none().then_some(&piece.kind));

        let mut name = topping.unwrap_or(say!(
            "concrete {name}",
            "бетон {name}",
            name = piece.kind.concrete_name
        ));
        let mut factors = Wording::default();
        if !damage.is_intact() {
            name += say!(", damaged", ", повреждённый");
            factors = say!(
                ", modulus × {modulus}, strength × {strength}, in tension × {tension}",
                ", модуль × {modulus}, прочность × {strength}, на растяжение × {tension}",
                modulus = damage.modulus,
                strength = damage.strength,
                tension = damage.tensile_strength
            );
        }
        marked.push(MarkedPiece {
            index,
            colour,
            is_first_of_kind: known.is_none(),
            name,
            factors,
        });
    }
    marked
}
