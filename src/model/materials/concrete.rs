//! A `[concretes.NAME]` table, or a class.

use super::diagram::MeasuredDiagram;
use super::properties::{ConcreteProperties, DesignFactors, GivenNumbers, PropertySources};
use super::recipe::Recipe;
use super::written::{WrittenMaterial, bad_diagram};
use crate::box_girder::Elastic;
use crate::codes::en1992::materials::CONCRETE_FACTOR;
use crate::codes::{
    Code, Compression, CompressionDiagrams, ConcreteClass, Edition, NamedClass, SHORT_TERM_STRAINS,
    State, Tension,
};
use crate::input::syntax::{Fault, Value};
use crate::material::Concrete;
use crate::notes::{ConcreteValues, MaterialClass, Warning};

#[derive(Debug, Clone)]
pub(crate) struct ConcreteModel {
    pub name: String,
    pub(super) class: Option<MaterialClass>,
    /// Whether the code derived the modulus from the strength.
    is_modulus_derived: bool,
    /// Whether the code derived the tensile strength from the strength.
    is_tensile_strength_derived: bool,
    /// Whether it has no class, design strength or partial factor.
    pub(super) is_specimen: bool,
    pub(super) warning: Option<Warning>,
    /// Of the design strengths that are given too high.
    pub(super) overstated: Vec<Warning>,
    working_factor: Option<f64>,
    /// Whether γb1 is the code's usual one, for want of a given one.
    pub(super) has_usual_working_factor: bool,
    pub recipe: Recipe,
    /// Rbt with γb1 in it, for shear by SP 63.
    pub design_tensile_strength: f64,
    /// The service tensile strength as far as a design resistance may count on it.
    pub design_basis_tensile_strength: f64,
    /// γc, for the formulas of Eurocode 2.
    pub partial_factor: f64,
    /// Whether it bends by its code's formulas: it names no diagram, and is no test specimen.
    pub is_by_code: bool,
    pub elastic: Elastic,
    pub service: Concrete,
    pub design: Concrete,
}

/// A class with the code that defines it, which need not be the one that the model follows.
struct FoundConcrete {
    class: MaterialClass,
    values: ConcreteClass,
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
    pub(super) fn read(
        written: WrittenMaterial,
        chosen: Option<Code>,
        edition: Edition,
    ) -> Result<Self, Fault> {
        let known = Code::ALL.into_iter().flat_map(|code| code.rules().concrete_names());
        let found = written.class("concrete", known, |name| find_class(name, edition))?;
        let nominal = found.as_ref().map(|found| found.values);
        let class = found.map(|found| found.class);
        let class_code = class.as_ref().map(|class| class.code);
        let code = chosen.or(class_code).unwrap_or(Code::USUAL);
        let has = |key: &str| written.get(key).is_some();

        let points = match written.get("diagram") {
            Some(field) if matches!(field.value(), Value::List(_)) => MeasuredDiagram::read(field)?,
            _ => MeasuredDiagram::default(),
        };
        let peak_of_points = points.compression.as_ref().map(|side| side.strength);
        // Points that peak below the class are a measurement, and are not scaled up to it.
        let known_strengths = nominal.map(|class| class.strength).into_iter().chain(peak_of_points);
        let strength = written.strength(known_strengths.reduce(f64::min))?;
        let sources = PropertySources {
            code: class_code.unwrap_or(code),
            class: nominal,
            given: GivenNumbers::read(written, &points, strength)?,
            factors: DesignFactors::read(written, class_code, code)?,
            is_specimen: class.is_none() && !has("design_strength") && !has("partial_factor"),
            peak_of_points,
        };
        let properties = sources.at(strength);

        let shapes = shapes(written, points, code, &sources, &properties)?;
        let mut recipe = Recipe {
            code,
            modulus: properties.modulus,
            strength,
            rated_strength: properties.rated.strength,
            design_strength: properties.design_strength,
            characteristic: properties.rated.characteristic_strength,
            tensile_strength: properties.tensile_strength,
            compression: shapes.compression,
            tension: shapes.tension,
            peak_strain: shapes.peak_strain,
            ultimate_strain: shapes.ultimate_strain,
            strains: SHORT_TERM_STRAINS,
            stretch: 1.0,
        };
        // Sargin's curve falls to zero before its end if the modulus is low for the strength.
        if !has("diagram") && recipe.concrete(State::Service).is_err() {
            recipe.compression.service = Compression::Trilinear;
        }
        let elastic = Elastic { modulus: properties.modulus, poisson: written.poisson()? };
        written.finish()?;

        let name = written.name(class.as_ref().map(|class| class.name.as_str()));
        let lowered = sources.lowered_by(strength);
        let is_derived = class.is_none() || lowered.is_some();
        let warning =
            lowered.map(|lowered| Warning::WeakerThanClass { material: name.clone(), lowered });
        Ok(Self {
            warning,
            overstated: sources.overstated(strength, &properties, &name),
            name,
            class,
            is_modulus_derived: is_derived && sources.given.modulus.is_none(),
            is_tensile_strength_derived: is_derived && sources.given.tensile_strength.is_none(),
            is_specimen: sources.is_specimen,
            working_factor: sources.factors.working,
            has_usual_working_factor: sources.factors.working.is_some() && !has("gamma_b1"),
            design_tensile_strength: properties.design_tensile_strength,
            design_basis_tensile_strength: properties.reliable_tensile_strength,
            partial_factor: sources
                .factors
                .partial
                .map_or(CONCRETE_FACTOR, |factors| factors.gamma_c),
            is_by_code: !sources.is_specimen && !has("diagram") && !has("tension_diagram"),
            elastic,
            service: recipe.concrete(State::Service).map_err(bad_diagram(written.field))?,
            design: recipe.concrete(State::Strength).map_err(bad_diagram(written.field))?,
            recipe,
        })
    }

    /// γb1, for a concrete under SP 63. Its design strengths already have this factor in them.
    pub(crate) fn working_factor(&self) -> Option<f64> {
        self.working_factor
    }

    /// The values as they are used, for the report.
    pub(super) fn values(&self, edition: Edition) -> ConcreteValues {
        let recipe = &self.recipe;
        ConcreteValues {
            name: self.name.clone(),
            class: self.class.clone(),
            code: recipe.code,
            edition,
            modulus: recipe.modulus,
            strength: recipe.strength,
            service_diagram: recipe.compression.service.clone(),
            service_crushing_strain: self.service.crushing_strain,
            tensile_strength: recipe.tensile_strength,
            cracking_strain: self.service.cracking_strain,
            design_strength: recipe.design_strength,
            characteristic_strength: recipe.characteristic,
            design_tensile_strength: self.design_tensile_strength,
            working_factor: self.working_factor,
            partial_factor: self.partial_factor,
            design_diagram: recipe.compression.design.clone(),
            design_crushing_strain: self.design.crushing_strain,
            is_modulus_derived: self.is_modulus_derived,
            is_tensile_strength_derived: self.is_tensile_strength_derived,
        }
    }
}

fn find_class(name: &str, edition: Edition) -> Option<FoundConcrete> {
    Code::ALL.into_iter().find_map(|code| {
        let NamedClass { name, origin, values } = code.rules().concrete_class(name)?;
        Some(FoundConcrete { class: MaterialClass { name, origin, code, edition }, values })
    })
}

/// The shapes are the measured ones, or else those named, or else the usual ones of the code that
/// gives the values. A test specimen has the same usual ones under any code.
fn shapes(
    written: WrittenMaterial,
    measured: MeasuredDiagram,
    code: Code,
    sources: &PropertySources,
    properties: &ConcreteProperties,
) -> Result<DiagramShapes, Fault> {
    let class_rules = if sources.is_specimen { Code::USUAL } else { sources.code }.rules();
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
        Compression::Karpenko if sources.class.is_some() => {
            class_rules.karpenko_peak_strain(&properties.rated, properties.modulus)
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
