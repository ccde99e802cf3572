//! A `[concretes.NAME]` table, or a class.

use super::recipe::{Recipe, Tension};
use super::{Written, bad_diagram};
use crate::box_girder::Elastic;
use crate::codes::{Code, Compression, en1992, sp63};
use crate::input::syntax::{Fault, Field, Value};
use crate::material::Concrete;
use crate::model::State;
use crate::notes::{ConcreteValues, MaterialClass, Warning};

#[derive(Debug, Clone)]
pub(crate) struct ConcreteModel {
    pub name: String,
    class: Option<MaterialClass>,
    /// Whether these were derived from the strength.
    is_modulus_derived: bool,
    is_tensile_strength_derived: bool,
    pub(super) warning: Option<Warning>,
    pub recipe: Recipe,
    /// Rbt, for shear by SP 63.
    pub design_tensile_strength: f64,
    pub elastic: Elastic,
    pub service: Concrete,
    pub design: Concrete,
}

/// What a class brings, in Pa.
struct Class {
    name: &'static str,
    code: Code,
    strength: f64,
    design_strength: f64,
    characteristic: f64,
    tensile_strength: f64,
    modulus: f64,
}

fn class(written: Written) -> Result<Option<Class>, Fault> {
    let known = sp63::concrete::CLASSES
        .iter()
        .map(|own| own.name)
        .chain(en1992::materials::CLASSES.iter().map(|own| own.0));
    let found = written.class("concrete", known, |key| {
        let russian = sp63::concrete::CLASSES.iter().find(|own| own.name == key).map(|own| {
            let sp63::concrete::Class {
                name,
                strength,
                design_strength,
                tensile_strength,
                modulus,
                ..
            } = *own;
            Class {
                name,
                code: Code::Sp63,
                strength,
                design_strength,
                characteristic: strength,
                tensile_strength,
                modulus,
            }
        });
        russian.or_else(|| {
            let &(name, fck) = en1992::materials::CLASSES
                .iter()
                .find(|own| own.0 == key || own.0.split('/').next() == Some(key))?;
            let (characteristic, strength) =
                (fck * 1e6, fck * 1e6 + en1992::materials::MEAN_EXCESS);
            let (tensile_strength, modulus) = (
                en1992::materials::tensile_strength(strength),
                en1992::materials::modulus(strength),
            );
            Some(Class {
                name,
                code: Code::En1992,
                strength,
                design_strength: characteristic,
                characteristic,
                tensile_strength,
                modulus,
            })
        })
    })?;
    let Some(mut class) = found else { return Ok(None) };
    if class.code == Code::En1992 {
        class.design_strength *= written.factor("alpha_cc", 1.0, [0.5, 1.0])?
            / written.factor("partial_factor", en1992::materials::CONCRETE_FACTOR, [1.0, 3.0])?;
    }
    Ok(Some(class))
}

/// The compression and the tension side of a diagram given by points, as magnitudes. With no
/// negative strain, all points are compression.
fn points(field: Field) -> Result<[Vec<[f64; 2]>; 2], Fault> {
    let mut all = field.each(Field::pair)?;
    all.retain(|point| *point != [0.0; 2]);
    if all.is_empty() || all.iter().any(|[strain, stress]| strain * stress <= 0.0) {
        return Err(field.fault(
            "each point needs a strain and a stress of the same sign",
            "give [strain, stress] pairs, as magnitudes or with compression negative",
        ));
    }
    let signed = all.iter().any(|point| point[0] < 0.0);
    Ok([true, false].map(|compressed| {
        let mut side: Vec<[f64; 2]> = all
            .iter()
            .filter(|point| (point[0] < 0.0 || !signed) == compressed)
            .map(|point| point.map(f64::abs))
            .collect();
        if side.first().zip(side.last()).is_some_and(|(first, last)| first[0] > last[0]) {
            side.reverse();
        }
        side
    }))
}

/// The greatest stress of some points, and the points with their stresses as shares of it.
fn normalised(points: &[[f64; 2]]) -> Option<(f64, Vec<[f64; 2]>)> {
    let peak = points.iter().map(|point| point[1]).reduce(f64::max)?;
    Some((peak, points.iter().map(|&[strain, stress]| [strain, stress / peak]).collect()))
}

impl ConcreteModel {
    pub(super) fn read(written: Written, chosen: Option<Code>) -> Result<Self, Fault> {
        let class = class(written)?;
        let (own_code, diagram) = (class.as_ref().map(|class| class.code), written.get("diagram"));
        let code = chosen.or(own_code).unwrap_or(Code::Sp63);
        let sides = diagram
            .filter(|field| matches!(field.value(), Value::List(_)))
            .map(points)
            .transpose()?
            .unwrap_or_default();
        let [compressed, stretched] = sides.each_ref().map(|side| normalised(side));

        let measured = compressed.as_ref().map(|own| [own.0; 2]);
        let ([strength, design_strength], warning) = written.strengths(
            class.as_ref().map(|class| [class.strength, class.design_strength]).or(measured),
        )?;
        let usual = match code {
            Code::Sp63 => sp63::concrete::modulus_and_tensile_strength(strength),
            Code::En1992 => (
                en1992::materials::modulus(strength),
                en1992::materials::tensile_strength(strength),
            ),
        };
        let first_slope = sides[0].first().map(|[strain, stress]| stress / strain);
        let known_modulus = written
            .positive("modulus")?
            .or(first_slope)
            .or(class.as_ref().map(|class| class.modulus));
        let modulus = known_modulus.unwrap_or(usual.0);
        let known_tensile_strength = written
            .get("tensile_strength")
            .map(Field::not_negative)
            .transpose()?
            .or(stretched.as_ref().map(|own| own.0))
            .or(class.as_ref().map(|class| class.tensile_strength));
        let tensile_strength = known_tensile_strength.unwrap_or(usual.1);

        let named = diagram.filter(|_| compressed.is_none()).map(Field::choice).transpose()?;
        let both = |diagram: Compression| [diagram.clone(), diagram];
        let compression = match (compressed, named) {
            (Some((_, points)), _) => both(Compression::Points(points)),
            (_, Some("bilinear")) => both(Compression::Bilinear),
            (_, Some("karpenko")) => both(Compression::Karpenko),
            (_, Some("parabola-rectangle")) => both(Compression::Parabola),
            (_, Some("sargin")) => both(Compression::Sargin),
            (_, None) if own_code == Some(Code::En1992) => {
                [Compression::Sargin, Compression::Parabola]
            }
            _ => both(Compression::Trilinear),
        };
        let usual_tension = if code == Code::En1992 || own_code == Some(Code::En1992) {
            "linear"
        } else {
            named.unwrap_or("trilinear")
        };
        let tension = match stretched {
            Some((_, points)) => Tension::Points(points),
            None => Tension::named(
                written.get("tension_diagram").map_or(Ok(usual_tension), Field::choice)?,
            ),
        };
        let strain = |key| if sides[0].is_empty() { written.positive(key) } else { Ok(None) };
        let class_peak = class
            .as_ref()
            .filter(|_| named == Some("karpenko"))
            .and_then(|class| sp63::concrete::karpenko_peak_strain(class.name, modulus));
        let recipe = Recipe {
            code,
            modulus,
            strength,
            design_strength,
            characteristic: class.as_ref().map_or(strength, |class| {
                class.characteristic * (strength / class.strength).min(1.0)
            }),
            tensile_strength,
            compression,
            tension,
            peak_strain: strain("peak_strain")?.or(class_peak),
            ultimate_strain: strain("ultimate_strain")?,
            strains: [sp63::concrete::COMPRESSION, sp63::concrete::TENSION],
            stretch: 1.0,
        };
        let elastic = Elastic { modulus, poisson: written.poisson()? };
        let of_class = sp63::concrete::CLASSES
            .iter()
            .find(|own| class.as_ref().is_some_and(|class| class.name == own.name));
        let share = of_class.map_or(design_strength / strength, |own| {
            own.design_tensile_strength / own.tensile_strength
        });
        let design_tensile_strength =
            written.positive("design_tensile_strength")?.unwrap_or(share * tensile_strength);
        written.finish()?;
        let [service, design] = [State::Service, State::Strength]
            .map(|state| recipe.concrete(state).map_err(bad_diagram(written.field)));
        let name = written.name(class.as_ref().map(|class| class.name));
        Ok(Self {
            name,
            class: class.map(|class| MaterialClass { name: class.name.into(), code: class.code }),
            is_modulus_derived: known_modulus.is_none(),
            is_tensile_strength_derived: known_tensile_strength.is_none(),
            warning,
            recipe,
            design_tensile_strength,
            elastic,
            service: service?,
            design: design?,
        })
    }

    /// The values as they are used, for the report.
    pub(super) fn values(&self) -> ConcreteValues {
        let recipe = &self.recipe;
        ConcreteValues {
            name: self.name.clone(),
            class: self.class.clone(),
            code: recipe.code,
            modulus: recipe.modulus,
            strength: recipe.strength,
            service_diagram: recipe.compression[0].clone(),
            service_crushing_strain: self.service.crushing_strain,
            tensile_strength: recipe.tensile_strength,
            cracking_strain: self.service.cracking_strain,
            design_strength: recipe.design_strength,
            design_diagram: recipe.compression[1].clone(),
            design_crushing_strain: self.design.crushing_strain,
            is_modulus_derived: self.is_modulus_derived,
            is_tensile_strength_derived: self.is_tensile_strength_derived,
        }
    }
}

impl Tension {
    pub(crate) fn named(name: &str) -> Self {
        match name {
            "bilinear" => Self::Bilinear,
            "koskov" => Self::Koskov,
            "linear" => Self::Linear,
            "karpenko" => Self::Karpenko,
            _ => Self::Trilinear,
        }
    }
}
