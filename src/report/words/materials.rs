//! The values of concretes and steels as they are used, in English.

use crate::basics::trim;
use crate::codes::{ClassOrigin, Code, Compression, Edition, SteelClass};
use crate::notes::{ConcreteValues, MaterialClass, MaterialProperty, PropertyValue};

fn standard(code: Code, edition: Edition) -> &'static str {
    match (code, edition) {
        (Code::Sp63, Edition::Of2012) => "SP 63.13330.2012 with amendment 1",
        (Code::Sp63, Edition::Of2018) => "SP 63.13330.2018",
        (Code::En1992, _) => "EN 1992-1-1:2004",
    }
}

fn mpa(stress: f64) -> f64 {
    trim(stress / 1e6)
}

fn origin(class: Option<&MaterialClass>) -> String {
    let Some(class) = class else { return "given values".into() };
    let named = format!("class {} of {}", class.name, standard(class.code, class.edition));
    match class.origin {
        ClassOrigin::Code => named,
        ClassOrigin::Interpolated => format!("{named}, interpolated in its table"),
        ClassOrigin::Mark(mark) => {
            format!("mark M{mark}, taken as {named}, by B = 0.0764 M rounded down to 2.5")
        }
        ClassOrigin::SovietSteel(name) => format!("Soviet class {name}, taken as {named}"),
    }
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
        standard(values.code, values.edition),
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
    text += &match values.working_factor {
        Some(gamma_b1) => format!(
            " Design tensile strength {} MPa; both design strengths include gamma_b1 = {}.",
            mpa(values.design_tensile_strength),
            trim(gamma_b1)
        ),
        None => format!(
            " In the code's formulas fck = {} MPa and γc = {}.",
            mpa(values.characteristic_strength),
            trim(values.partial_factor)
        ),
    };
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

pub(super) fn stirrup_strength(steel: &str, code: Code, strength: f64) -> String {
    let symbol = match code {
        Code::Sp63 => "Rsw",
        Code::En1992 => "fywd",
    };
    format!("Stirrups of steel {steel} take {symbol} = {} MPa.", mpa(strength))
}

pub(super) fn weaker_than_class(material: &str, lowered: &[PropertyValue]) -> String {
    if lowered.is_empty() {
        return format!(
            "\"{material}\" is weaker than its class, but its design values stay as they are given."
        );
    }
    let lowered: Vec<String> = lowered
        .iter()
        .map(|entry| format!("{} to {} MPa", property(entry.property), mpa(entry.value)))
        .collect();
    format!(
        "\"{material}\" is weaker than its class, which lowers its {}. Values given as numbers stay.",
        lowered.join(", ")
    )
}

fn property(property: MaterialProperty) -> &'static str {
    match property {
        MaterialProperty::CharacteristicStrength => "characteristic strength",
        MaterialProperty::DesignStrength => "design strength",
        MaterialProperty::DesignCompressiveStrength => "design strength in compression",
        MaterialProperty::StirrupStrength => "design strength in stirrups",
        MaterialProperty::TensileStrength => "tensile strength",
        MaterialProperty::DesignTensileStrength => "design tensile strength",
        MaterialProperty::Modulus => "modulus",
    }
}
