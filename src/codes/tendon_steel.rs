//! What the class of a steel says of a tendon that is made of it.

use super::en1992::materials::PROOF_SHARE;
use super::en1992::prestress::usual_relaxation;
use super::{MPA, RelaxationClass, SteelClass, SteelForm, TendonSteel};

/// A steel without a class counts as strand from this proof stress on, and below it as bars.
const WEAKEST_STRAND: f64 = 1200.0 * MPA;

impl TendonSteel {
    /// `class` is the name of the steel's class as its code spells it. The proof stress is taken
    /// as the same share of fpk for every steel, but fpk is never above that of the class.
    pub(crate) fn new(values: SteelClass, class: Option<&str>) -> Self {
        let name = class.unwrap_or_default();
        let form = match name.as_bytes() {
            [b'Y', .., b'C'] | [b'B', b'p', ..] => SteelForm::Wire,
            [b'Y' | b'K', ..] => SteelForm::Strand,
            [] if values.strength >= WEAKEST_STRAND => SteelForm::Strand,
            _ => SteelForm::Bar,
        };
        let of_class = name.strip_prefix('Y').and_then(|grade| grade.get(..4)?.parse::<f64>().ok());
        let by_proof = values.strength / PROOF_SHARE;
        Self {
            values,
            form,
            tensile_strength: of_class.map_or(by_proof, |fpk| by_proof.min(fpk * MPA)),
            relaxation_class: RelaxationClass::Low,
            relaxation: usual_relaxation(RelaxationClass::Low),
        }
    }
}
