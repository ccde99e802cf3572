//! The values of concretes and steels as they are used, in English.

use crate::basics::trim;
use crate::codes::{Code, Compression, SteelClass};
use crate::notes::{ConcreteValues, MaterialClass};

pub(crate) fn edition(code: Code) -> &'static str {
    match code {
        Code::Sp63 => "SP 63.13330.2012 with amendment 1",
        Code::En1992 => "EN 1992-1-1:2004",
    }
}

fn mpa(stress: f64) -> f64 {
    trim(stress / 1e6)
}

fn origin(class: Option<&MaterialClass>) -> String {
    class.map_or("given values".into(), |class| {
        format!("class {} of {}", class.name, edition(class.code))
    })
}

fn diagram(diagram: &Compression) -> &'static str {
    match diagram {
        Compression::Trilinear => "trilinear",
        Compression::Bilinear => "bilinear",
        Compression::Karpenko => "Karpenko's",
        Compression::Parabola => "parabola-rectangle",
        Compression::Sargin => "Sargin's",
        Compression::Points(_) => "the given",
    }
}

pub(super) fn concrete(values: &ConcreteValues) -> String {
    let mut text = format!(
        "Concrete {} ({}), under the rules of {}: modulus {} MPa. In service, strength {} MPa on {} \
         diagram up to a strain of {}, and tensile strength {} MPa, cracking at a strain of {}. \
         Design strength {} MPa on {} diagram up to {}.",
        values.name,
        origin(values.class.as_ref()),
        edition(values.code),
        mpa(values.modulus),
        mpa(values.strength),
        diagram(&values.service_diagram),
        trim(values.service_crushing_strain),
        mpa(values.tensile_strength),
        trim(values.cracking_strain),
        mpa(values.design_strength),
        diagram(&values.design_diagram),
        trim(values.design_crushing_strain),
    );
    let derived = match (values.is_modulus_derived, values.is_tensile_strength_derived) {
        (true, true) => Some("modulus and tensile strength"),
        (true, false) => Some("modulus"),
        (false, true) => Some("tensile strength"),
        (false, false) => None,
    };
    if let Some(derived) = derived {
        text += &format!(" Derived from the strength by that code: {derived}.");
    }
    if values.design_strength == values.strength {
        text += " One strength serves both states, so the strength state has no material factor.";
    }
    text
}

pub(super) fn steel(name: &str, class: Option<&MaterialClass>, values: &SteelClass) -> String {
    let diagram =
        if values.proof { "hardening to 1.1 times the strength" } else { "elastic, then level" };
    format!(
        "Steel {name} ({}): service strength {} MPa, design strength {} MPa in tension and {} MPa in \
         compression, modulus {} MPa; {diagram}, up to a strain of {}.",
        origin(class),
        mpa(values.strength),
        mpa(values.design_strength),
        mpa(values.design_compressive_strength),
        mpa(values.modulus),
        trim(values.ultimate_strain),
    )
}
