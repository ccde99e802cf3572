//! The values of concretes and steels as they are used.

use crate::basics::trim;
use crate::codes::{ClassOrigin, Code, Compression, Edition, SteelClass};
use crate::notes::{
    ConcreteValues, MaterialClass, MaterialProperty, OverstatedStrength, PropertyValue,
};
use crate::report::wording::{Wording, say};

fn standard(code: Code, edition: Edition) -> Wording {
    match (code, edition) {
        (Code::Sp63, Edition::Of2012) => {
            say!("SP 63.13330.2012 with amendment 1", "СП 63.13330.2012 с изменением № 1")
        }
        (Code::Sp63, Edition::Of2018) => say!("SP 63.13330.2018", "СП 63.13330.2018"),
        (Code::En1992, _) => say!(alike "EN 1992-1-1:2004"),
    }
}

fn mpa(stress: f64) -> Wording {
    say!("{stress} MPa", "{stress} МПа", stress = trim(stress / 1e6))
}

fn origin(class: Option<&MaterialClass>) -> Wording {
    let Some(class) = class else {
        return say!("given values", "заданные характеристики");
    };
    let named = say!(
        "class {name} of {standard}",
        "класс {name} по {standard}",
        name = class.name,
        standard = standard(class.code, class.edition)
    );
    match class.origin {
        ClassOrigin::Code => named,
        ClassOrigin::Interpolated => {
            say!("{named}, interpolated in its table", "{named}, интерполяцией по таблице", named)
        }
        ClassOrigin::Mark(mark) => say!(
            "mark M{mark}, taken as {named}, by B = 0.0764 M rounded down to 2.5",
            "марка М{mark}, принят {named}: B = 0,0764·М с округлением вниз до 2,5",
            mark = f64::from(mark),
            named
        ),
        ClassOrigin::SovietSteel(name) => say!(
            "Soviet class {name}, taken as {named}",
            "прежний класс {name}, принят {named}",
            name,
            named
        ),
    }
}

fn diagram(diagram: &Compression) -> Wording {
    match diagram {
        Compression::Trilinear => say!("trilinear diagram", "трёхлинейная диаграмма"),
        Compression::Bilinear => say!("bilinear diagram", "двухлинейная диаграмма"),
        Compression::Karpenko => say!("Karpenko's diagram", "диаграмма Карпенко"),
        Compression::Parabola => {
            say!("parabola-rectangle diagram", "параболически-линейная диаграмма")
        }
        Compression::Sargin => say!("Sargin's diagram", "диаграмма Сарджина"),
        Compression::Points(_) => say!("the given diagram", "заданная диаграмма"),
    }
}

pub(super) fn concrete(values: &ConcreteValues) -> Wording {
    let mut text = say!(
        "Concrete {name} ({origin}), under the rules of {standard}: modulus {modulus}. In service, \
         strength {strength} on {service_diagram} up to a strain of {service_strain}, and tensile \
         strength {tensile}, cracking at a strain of {cracking}. Design strength {design} on \
         {design_diagram} up to {design_strain}.",
        "Бетон {name} ({origin}), расчёт по {standard}: модуль упругости {modulus}. В стадии \
         эксплуатации сопротивление сжатию {strength}, {service_diagram} до деформации \
         {service_strain}; сопротивление растяжению {tensile}, трещины при деформации {cracking}. \
         Расчётное сопротивление сжатию {design}, {design_diagram} до деформации {design_strain}.",
        name = values.name,
        origin = origin(values.class.as_ref()),
        standard = standard(values.code, values.edition),
        modulus = mpa(values.modulus),
        strength = mpa(values.strength),
        service_diagram = diagram(&values.service_diagram),
        service_strain = trim(values.service_crushing_strain),
        tensile = mpa(values.tensile_strength),
        cracking = trim(values.cracking_strain),
        design = mpa(values.design_strength),
        design_diagram = diagram(&values.design_diagram),
        design_strain = trim(values.design_crushing_strain),
    );
    text += match values.working_factor {
        Some(gamma_b1) => say!(
            " Design tensile strength {tensile}; both design strengths include gamma_b1 = {gamma_b1}.",
            " Расчётное сопротивление растяжению {tensile}; Rb и Rbt даны с учётом γb1 = {gamma_b1}.",
            tensile = mpa(values.design_tensile_strength),
            gamma_b1 = trim(gamma_b1)
        ),
        None => say!(
            " In the code's formulas fck = {fck} and γc = {gamma_c}.",
            " В формулах норм fck = {fck} и γc = {gamma_c}.",
            fck = mpa(values.characteristic_strength),
            gamma_c = trim(values.partial_factor)
        ),
    };
    let derived = match (values.is_modulus_derived, values.is_tensile_strength_derived) {
        (true, true) => Some(say!(
            "modulus and tensile strength",
            "модуль упругости и сопротивление растяжению"
        )),
        (true, false) => Some(property(MaterialProperty::Modulus)),
        (false, true) => Some(property(MaterialProperty::TensileStrength)),
        (false, false) => None,
    };
    if let Some(derived) = derived {
        text += say!(
            " Derived from the strength by that code: {derived}.",
            " По прочности на сжатие согласно этим нормам найдены: {derived}.",
            derived
        );
    }
    if values.design_strength == values.strength {
        text += say!(
            " One strength serves both states, so the strength state has no material factor.",
            " Для обеих стадий принята одна прочность, без коэффициента надёжности по материалу."
        );
    }
    text
}

pub(super) fn steel(name: &str, class: Option<&MaterialClass>, values: &SteelClass) -> Wording {
    let diagram = match values.proof {
        true => say!(
            "hardening to 1.1 times the strength",
            "диаграмма с упрочнением до 1,1 сопротивления"
        ),
        false => say!("elastic, then level", "двухлинейная диаграмма с площадкой текучести"),
    };
    say!(
        "Steel {name} ({origin}): service strength {service}, design strength {tension} in tension \
         and {compression} in compression, modulus {modulus}; {diagram}, up to a strain of {strain}.",
        "Арматура {name} ({origin}): нормативное сопротивление {service}, расчётное сопротивление \
         растяжению {tension} и сжатию {compression}, модуль упругости {modulus}; {diagram}, \
         предельная деформация {strain}.",
        name,
        origin = origin(class),
        service = mpa(values.strength),
        tension = mpa(values.design_strength),
        compression = mpa(values.design_compressive_strength),
        modulus = mpa(values.modulus),
        diagram,
        strain = trim(values.ultimate_strain),
    )
}

pub(super) fn stirrup_strength(steel: &str, code: Code, strength: f64) -> Wording {
    let symbol = match code {
        Code::Sp63 => "Rsw",
        Code::En1992 => "fywd",
    };
    say!(
        "Stirrups of steel {steel} take {symbol} = {strength}.",
        "Для хомутов из арматуры {steel} принято {symbol} = {strength}.",
        steel,
        symbol,
        strength = mpa(strength)
    )
}

pub(super) fn weaker_than_class(material: &str, lowered: &[PropertyValue]) -> Wording {
    if lowered.is_empty() {
        return say!(
            "\"{material}\" is weaker than its class, but its design values stay as they are given.",
            "Материал «{material}» слабее своего класса, но его расчётные характеристики оставлены как заданы.",
            material
        );
    }
    let entry = |entry: &PropertyValue| {
        say!(
            "{property} to {value}",
            "{property} до {value}",
            property = property(entry.property),
            value = mpa(entry.value)
        )
    };
    say!(
        "\"{material}\" is weaker than its class, which lowers its {lowered}. Values given as numbers stay.",
        "Материал «{material}» слабее своего класса, поэтому снижены: {lowered}. Значения, заданные \
         числами, не изменены.",
        material,
        lowered = Wording::join(lowered.iter().map(entry), ", ")
    )
}

fn property(property: MaterialProperty) -> Wording {
    match property {
        MaterialProperty::CharacteristicStrength => {
            say!("characteristic strength", "нормативное сопротивление")
        }
        MaterialProperty::DesignStrength => say!("design strength", "расчётное сопротивление"),
        MaterialProperty::DesignCompressiveStrength => {
            say!("design strength in compression", "расчётное сопротивление сжатию")
        }
        MaterialProperty::StirrupStrength => {
            say!("design strength in stirrups", "расчётное сопротивление хомутов")
        }
        MaterialProperty::TensileStrength => say!("tensile strength", "сопротивление растяжению"),
        MaterialProperty::DesignTensileStrength => {
            say!("design tensile strength", "расчётное сопротивление растяжению")
        }
        MaterialProperty::Modulus => say!("modulus", "модуль упругости"),
    }
}

#[rustfmt::skip]
pub(super) fn impossible_strength(strength: &OverstatedStrength) -> Wording {
    let OverstatedStrength { material, key, given, bound } = strength;
    say!(
        "No pass is given: the `{key}` of \"{material}\" is {given}, but even with no partial factor it cannot be above \
         {bound}. Is it a design value, and in MPa?",
        "Положительное заключение не выдано: значение `{key}` материала «{material}» равно {given}, а оно не может \
         превышать {bound} даже без коэффициента надёжности. Расчётное ли это сопротивление и в МПа ли оно задано?",
        material, key, given = mpa(*given), bound = mpa(*bound))
}

#[rustfmt::skip]
pub(super) fn design_above_class(strength: &OverstatedStrength) -> Wording {
    let OverstatedStrength { material, key, given, bound } = strength;
    say!(
        "The `{key}` of \"{material}\" is {given}, above the {bound} that its class gives. Unless tests or an \
         accidental situation allow that, leave it out: a characteristic strength is no design value.",
        "Значение `{key}` материала «{material}» равно {given}, что выше {bound} по его классу. Если это не обосновано \
         испытаниями или особой расчётной ситуацией, уберите его: нормативное сопротивление не является расчётным.",
        material, key, given = mpa(*given), bound = mpa(*bound))
}
