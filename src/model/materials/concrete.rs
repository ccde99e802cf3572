//! A `[concretes.NAME]` table, or a class.
//!
//! Each value is the first that there is of: the number given, what the points of a diagram show,
//! the class's value, and what the code derives from the strength.

use super::diagram::{MeasuredDiagram, MeasuredSide};
use super::recipe::Recipe;
use super::written::{DesignStrength, WrittenMaterial, bad_diagram};
use crate::basics::Bounds;
use crate::box_girder::Elastic;
use crate::codes::{
    Code, Compression, CompressionDiagrams, ConcreteClass, ConcreteFactors, NominalStrengths,
    SHORT_TERM_STRAINS, State, Tension,
};
use crate::input::syntax::{Fault, Field, Value};
use crate::material::Concrete;
use crate::notes::{ConcreteValues, MaterialClass, Warning};

#[derive(Debug, Clone)]
pub(crate) struct ConcreteModel {
    pub name: String,
    class: Option<MaterialClass>,
    /// Whether the code derived the modulus from the strength.
    is_modulus_derived: bool,
    /// Whether the code derived the tensile strength from the strength.
    is_tensile_strength_derived: bool,
    pub(super) warning: Option<Warning>,
    pub recipe: Recipe,
    /// Rbt, for shear by SP 63.
    pub design_tensile_strength: f64,
    /// The service tensile strength as far as a design resistance may count on it.
    pub design_basis_tensile_strength: f64,
    /// γc of Eurocode 2.
    pub partial_factor: f64,
    /// Whether it bends by its code's formulas: it names no diagram, and is no test specimen.
    pub is_by_code: bool,
    pub elastic: Elastic,
    pub service: Concrete,
    pub design: Concrete,
}

/// A class with the code that defines it, which need not be the one that the model follows.
struct ClassInCode {
    code: Code,
    values: ConcreteClass,
}

/// The strengths of a concrete in compression, in Pa.
struct CompressiveStrengths {
    service: f64,
    characteristic: f64,
    design: DesignStrength,
}

/// The shapes of a concrete's diagrams, and the strains that replace those of the shapes.
struct DiagramShapes {
    compression: CompressionDiagrams,
    tension: Tension,
    peak_strain: Option<f64>,
    ultimate_strain: Option<f64>,
}

impl ConcreteModel {
    /// `chosen` is the code that the file names.
    pub(super) fn read(written: WrittenMaterial, chosen: Option<Code>) -> Result<Self, Fault> {
        let mut class = class(written)?;
        let code = chosen.or(class.as_ref().map(|class| class.code)).unwrap_or(Code::USUAL);
        let measured = match written.get("diagram") {
            Some(field) if matches!(field.value(), Value::List(_)) => MeasuredDiagram::read(field)?,
            _ => MeasuredDiagram::default(),
        };
        let strengths = strengths(written, &mut class, measured.compression.as_ref())?;
        let class_values = class.as_ref().map(|class| &class.values);

        let known_modulus = written
            .positive("modulus")?
            .or(measured.compression.as_ref().map(|side| side.modulus))
            .or(class_values.map(|class| class.modulus));
        let known_tensile_strength = written
            .get("tensile_strength")
            .map(Field::not_negative)
            .transpose()?
            .or(measured.tension.as_ref().map(|side| side.strength))
            .or(class_values.map(|class| class.tensile_strength));
        let derived = || code.rules().derived_properties(strengths.service);
        let modulus = known_modulus.unwrap_or_else(|| derived().modulus);
        let tensile_strength = known_tensile_strength.unwrap_or_else(|| derived().tensile_strength);

        let shapes = shapes(written, measured, code, class.as_ref(), modulus)?;
        let recipe = Recipe {
            code,
            modulus,
            strength: strengths.service,
            design_strength: strengths.design.value,
            characteristic: strengths.characteristic,
            tensile_strength,
            compression: shapes.compression,
            tension: shapes.tension,
            peak_strain: shapes.peak_strain,
            ultimate_strain: shapes.ultimate_strain,
            strains: SHORT_TERM_STRAINS,
            stretch: 1.0,
        };
        let elastic = Elastic { modulus, poisson: written.poisson()? };
        let design_tensile_strength = written
            .positive("design_tensile_strength")?
            .unwrap_or_else(|| usual_design_tensile_strength(&recipe, class_values));
        let has_factors =
            class.as_ref().is_some_and(|class| class.code.rules().concrete_factors().is_some());
        let given_factor = if has_factors {
            written.factor("partial_factor", Bounds::new(1.0, 3.0))?
        } else {
            None
        };
        let partial_factor = given_factor.unwrap_or(1.5);
        let is_by_code = written.get("diagram").is_none()
            && (class.is_some() || written.get("design_strength").is_some());
        written.finish()?;
        Ok(Self {
            name: written.name(class_values.map(|class| class.name.as_ref())),
            class: class
                .map(|class| MaterialClass { name: class.values.name.into(), code: class.code }),
            is_modulus_derived: known_modulus.is_none(),
            is_tensile_strength_derived: known_tensile_strength.is_none(),
            warning: strengths.design.warning,
            design_tensile_strength,
            design_basis_tensile_strength: tensile_strength,
            partial_factor,
            is_by_code,
            elastic,
            service: recipe.concrete(State::Service).map_err(bad_diagram(written.field))?,
            design: recipe.concrete(State::Strength).map_err(bad_diagram(written.field))?,
            recipe,
        })
    }

    /// γb1, for a concrete under SP 63.
    pub(crate) fn working_factor(&self) -> Option<f64> {
        (self.recipe.code == Code::Sp63).then_some(1.0)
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
            service_diagram: recipe.compression.service.clone(),
            service_crushing_strain: self.service.crushing_strain,
            tensile_strength: recipe.tensile_strength,
            cracking_strain: self.service.cracking_strain,
            design_strength: recipe.design_strength,
            design_diagram: recipe.compression.design.clone(),
            design_crushing_strain: self.design.crushing_strain,
            is_modulus_derived: self.is_modulus_derived,
            is_tensile_strength_derived: self.is_tensile_strength_derived,
        }
    }
}

/// The class that is named, if any, with the factors given beside it.
fn class(written: WrittenMaterial) -> Result<Option<ClassInCode>, Fault> {
    let known = Code::ALL.into_iter().flat_map(|code| code.rules().concrete_names());
    let find = |name: &str| {
        let in_code =
            |code: Code| Some(ClassInCode { code, values: code.rules().concrete_class(name)? });
        Code::ALL.into_iter().find_map(in_code)
    };
    let Some(mut class) = written.class("concrete", known, find)? else { return Ok(None) };
    if let Some(usual) = class.code.rules().concrete_factors() {
        let factors = ConcreteFactors {
            alpha_cc: written.factor("alpha_cc", Bounds::new(0.5, 1.0))?.unwrap_or(usual.alpha_cc),
            gamma_c: written
                .factor("partial_factor", Bounds::new(1.0, 3.0))?
                .unwrap_or(usual.gamma_c),
        };
        class.values.design_strength =
            factors.design_strength(class.values.characteristic_strength);
    }
    Ok(Some(class))
}

/// Reads the strengths in compression. If the concrete is weaker than its `class`, the class's
/// values are lowered as its code says.
fn strengths(
    written: WrittenMaterial,
    class: &mut Option<ClassInCode>,
    measured: Option<&MeasuredSide>,
) -> Result<CompressiveStrengths, Fault> {
    let nominal = match class {
        Some(class) => Some(class.values.strengths()),
        None => {
            measured.map(|side| NominalStrengths { service: side.strength, design: side.strength })
        }
    };
    let service = written.strength(nominal.map(|nominal| nominal.service))?;
    let is_weaker = nominal.is_some_and(|nominal| service < nominal.service);
    let Some(class) = class else {
        let usual_design = nominal.map_or(service, |nominal| nominal.design_at(service));
        let design = written.design_strength(service, usual_design, is_weaker)?;
        return Ok(CompressiveStrengths { service, characteristic: service, design });
    };
    if is_weaker {
        class.values = class.code.rules().concrete_below_class(class.values.clone(), service);
    }
    Ok(CompressiveStrengths {
        service,
        characteristic: class.values.characteristic_strength,
        design: written.design_strength(service, class.values.design_strength, is_weaker)?,
    })
}

/// The shapes are the measured ones, or else those named, or else the usual ones of the class.
fn shapes(
    written: WrittenMaterial,
    measured: MeasuredDiagram,
    code: Code,
    class: Option<&ClassInCode>,
    modulus: f64,
) -> Result<DiagramShapes, Fault> {
    let class_rules = class.map_or(Code::USUAL, |class| class.code).rules();
    let compression = match (measured.compression, written.get("diagram")) {
        (Some(side), _) => CompressionDiagrams::both(Compression::Points(side.shares)),
        (None, Some(field)) => CompressionDiagrams::both(Compression::named(field.choice()?)),
        (None, None) => class_rules.usual_compression(),
    };
    let tension = if let Some(side) = measured.tension {
        Tension::Points(side.shares)
    } else if let Some(field) = written.get("tension_diagram") {
        Tension::named(field.choice()?)
    } else {
        let usual = code.rules().usual_tension().or(class_rules.usual_tension());
        usual.unwrap_or(Tension::matching(&compression.service))
    };
    let class_peak = match compression.service {
        // Points have their strains, so the keys that would replace them do not apply.
        Compression::Points(_) => {
            return Ok(DiagramShapes {
                compression,
                tension,
                peak_strain: None,
                ultimate_strain: None,
            });
        }
        Compression::Karpenko => {
            class.and_then(|class| class_rules.karpenko_peak_strain(&class.values, modulus))
        }
        _ => None,
    };
    Ok(DiagramShapes {
        compression,
        tension,
        peak_strain: written.positive("peak_strain")?.or(class_peak),
        ultimate_strain: written.positive("ultimate_strain")?,
    })
}

/// The tensile strength, reduced as that of the class is, or else as the strength in compression is.
fn usual_design_tensile_strength(recipe: &Recipe, class: Option<&ConcreteClass>) -> f64 {
    let in_class =
        class.and_then(|class| Some(class.design_tensile_strength? / class.tensile_strength));
    let share = in_class.unwrap_or(recipe.design_strength / recipe.strength);
    share * recipe.tensile_strength
}
