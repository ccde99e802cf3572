//! The materials of a model, with the values that its checks use.

use crate::codes::Code;
use crate::model::{Model, Recipe, SectionKind, SteelModel, Tendon};
use crate::report::document::{Listing, entries};
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};

/// A label and its text.
#[derive(PartialEq)]
struct MaterialLine {
    name: Wording,
    values: Wording,
}

pub(super) fn listing(model: &Model) -> Listing {
    let mut lines = Vec::new();
    let mut code = Code::USUAL;
    for section in &model.sections {
        let name = say!("Section {name}", "Сечение {name}", name = section.name);
        match &section.kind {
            SectionKind::Reinforced(section) => {
                code = section.concrete.recipe.code;
                let main = &section.concrete;
                lines.push(concrete(&main.name, &main.recipe, main.design_tensile_strength));
                let others = section.pieces.iter().filter(|piece| piece.kind.damage.is_intact());
                lines.extend(others.map(|piece| {
                    concrete(&piece.kind.concrete_name, &piece.recipe, piece.web.design_tensile)
                }));
                lines.extend(section.bars.iter().map(|row| steel(&row.steel, code)));
            }
            SectionKind::Elastic(stiffness) => lines.push(MaterialLine {
                name,
                values: say!(
                    "elastic, E I = {value} kN m²",
                    "упругое, EI = {value} кН·м²",
                    value = short(stiffness / 1e3)
                ),
            }),
            SectionKind::Tables(_) => lines.push(MaterialLine {
                name,
                values: say!(
                    "a given moment-curvature table",
                    "заданная диаграмма «момент – кривизна»"
                ),
            }),
        }
    }
    let tendons = model.beam.iter().flat_map(|beam| &beam.tendons);
    lines.extend(tendons.map(|given| tendon(given, code)));
    let mut distinct: Vec<MaterialLine> = Vec::new();
    for line in lines {
        if !distinct.contains(&line) {
            distinct.push(line);
        }
    }
    Listing::new([], distinct.into_iter().map(|line| entries![line.name, line.values]))
}

/// Symbols with their stresses in Pa.
fn stresses(values: &[(&str, f64)]) -> Wording {
    let value = |&(symbol, stress): &(&str, f64)| say!(alike "{symbol} = {value}", symbol, value = short(stress / 1e6));
    Wording::numbers(values.iter().map(value)) + say!(" MPa", " МПа")
}

fn concrete(name: &str, recipe: &Recipe, design_tensile_strength: f64) -> MaterialLine {
    let values = match recipe.code {
        Code::En1992 => stresses(&[
            ("fck", recipe.characteristic),
            ("fcd", recipe.design_strength),
            ("fctm", recipe.tensile_strength),
            ("Ecm", recipe.modulus),
        ]),
        Code::Sp63 => stresses(&[
            ("Rb", recipe.design_strength),
            ("Rbt", design_tensile_strength),
            ("Rb,ser", recipe.strength),
            ("Rbt,ser", recipe.tensile_strength),
            ("Eb", recipe.modulus),
        ]),
    };
    MaterialLine { name: say!("Concrete {name}", "Бетон {name}", name), values }
}

fn steel(steel: &SteelModel, code: Code) -> MaterialLine {
    let class = steel.values;
    let values = match code {
        Code::En1992 => stresses(&[
            ("fyk", class.strength),
            ("fyd", class.design_strength),
            ("Es", class.modulus),
        ]),
        Code::Sp63 => stresses(&[
            ("Rs", class.design_strength),
            ("Rsc", class.design_compressive_strength),
            ("Rs,ser", class.strength),
            ("Es", class.modulus),
        ]),
    };
    MaterialLine {
        name: say!("Steel {name}", "Арматура {name}", name = steel.name), values
    }
}

/// Eurocode 2 has other symbols for tendons than for bars.
fn tendon(tendon: &Tendon, code: Code) -> MaterialLine {
    let class = tendon.steel.values;
    let mut line = steel(&tendon.steel, code);
    if code == Code::En1992 {
        line.values = stresses(&[
            ("fpk", tendon.grade.tensile_strength),
            ("fp0,1k", class.strength),
            ("fpd", class.design_strength),
            ("Ep", class.modulus),
        ]);
    }
    line
}
