//! The steps from the strains at the limit to the moment resistance: the force in the concrete and in
//! each level of steel, their balance, and the sum of their moments about the centroid.

use crate::codes::Unit::{
    Kilonewton, KilonewtonMetre, Megapascal, Millimetre, Ratio, SquareMillimetre,
};
use crate::codes::{Basis, Step, Symbols, Unit, composed};
use crate::model::Reinforced;
use crate::section::{InnerForces, LayerForce};

/// Further levels of steel are given as one force and one moment.
const MOST_LEVELS: usize = 12;

/// They follow those of the concrete's `design_strength` and of any axial force.
pub(super) fn steps(
    section: &Reinforced,
    design_strength: f64,
    forces: &InnerForces,
    basis: Basis,
) -> Vec<Step> {
    let symbols = section.rules().symbols();
    let mut sheet = ForceSheet {
        symbols,
        forces,
        basis,
        steps: Vec::new(),
        steel_forces: Vec::new(),
        moments: Vec::new(),
    };
    sheet.add_concrete(design_strength);
    let (levels, rest) = forces.layers.split_at(forces.layers.len().min(MOST_LEVELS));
    for (number, level) in (1..).zip(levels) {
        sheet.add_level(number, level);
    }
    sheet.add_rest(rest);
    sheet.add_sums(section.strength.axial_force);
    sheet.steps
}

struct ForceSheet<'a> {
    symbols: &'static Symbols,
    forces: &'a InnerForces,
    basis: Basis,
    steps: Vec<Step>,
    /// The terms of the two sums.
    steel_forces: Vec<String>,
    moments: Vec<String>,
}

/// A symbol as a formula names it.
fn braced(symbol: &str) -> String {
    format!("{{{symbol}}}")
}

impl ForceSheet<'_> {
    /// Adds a step, and returns its name for later formulas.
    fn given(&mut self, symbol: &str, value: f64, unit: Unit, basis: Basis) -> String {
        self.steps.push(Step::given(composed(symbol), value, unit, basis));
        braced(symbol)
    }

    fn worked(&mut self, symbol: &str, formula: &str, value: f64, unit: Unit) -> String {
        self.steps.push(Step::worked(composed(symbol), composed(formula), value, unit, self.basis));
        braced(symbol)
    }

    fn face_strain(&self) -> String {
        format!("ε{}", self.symbols.concrete_index)
    }

    fn concrete_force(&self) -> String {
        format!("{}{}", self.symbols.force_letter, self.symbols.concrete_index)
    }

    fn add_concrete(&mut self, design_strength: f64) {
        let Self { symbols, forces, .. } = *self;
        self.given(&self.face_strain(), forces.face_strain, Ratio, Basis::StrainLimits);
        self.given(symbols.compression_depth, forces.neutral_axis, Millimetre, Basis::Analysis);
        let y0 = self.given("y0", forces.centroid, Millimetre, Basis::Model);
        if forces.neutral_axis <= 0.0 {
            self.given(&self.concrete_force(), 0.0, Kilonewton, Basis::Analysis);
            return;
        }
        let index = symbols.concrete_index;
        let fullness = forces.concrete_force / (design_strength * forces.compressed_area);
        let lever = forces.concrete_moment / forces.concrete_force;
        let strength = braced(symbols.concrete_design_strength);
        let area = self.given(
            symbols.compressed_area,
            forces.compressed_area,
            SquareMillimetre,
            Basis::Analysis,
        );
        let omega = self.given("ω", fullness, Ratio, Basis::Analysis);
        let formula = format!("{omega}·{strength}·{area}");
        let force =
            self.worked(&self.concrete_force(), &formula, forces.concrete_force, Kilonewton);
        let y =
            self.given(&format!("y{index}"), forces.centroid - lever, Millimetre, Basis::Analysis);
        let z = self.worked(&format!("z{index}"), &format!("{y0} − {y}"), lever, Millimetre);
        self.moments.push(format!("{force}·{z}"));
    }

    fn add_level(&mut self, number: usize, level: &LayerForce) {
        let Symbols { effective_depth, compression_depth, force_letter, .. } = *self.symbols;
        let steel = if level.is_tendon { "p" } else { "s" };
        let symbol = |letter: &str| format!("{letter}{steel}{number}");
        let area = self.given(&symbol("A"), level.area, SquareMillimetre, Basis::Model);
        let d = self.given(
            &format!("{effective_depth}{number}"),
            level.depth,
            Millimetre,
            Basis::Model,
        );

        let x = braced(compression_depth);
        let mut formula = format!("{}·({d} − {x})/{x}", braced(&self.face_strain()));
        if level.prestrain != 0.0 {
            let initial =
                self.given(&format!("εin{number}"), level.prestrain, Ratio, Basis::Analysis);
            formula = format!("{initial} + {formula}");
        }
        let strain = self.worked(&symbol("ε"), &formula, level.strain, Ratio);
        let stress = if level.is_elastic() {
            let modulus = self.given(&symbol("E"), level.modulus, Megapascal, Basis::Model);
            self.worked(&symbol("σ"), &format!("{modulus}·{strain}"), level.stress, Megapascal)
        } else {
            self.given(&symbol("σ"), level.stress, Megapascal, Basis::PastYield)
        };
        let formula = format!("{stress}·{area}");
        let force = self.worked(&symbol(force_letter), &formula, level.force(), Kilonewton);
        let lever = level.depth - self.forces.centroid;
        let z = self.worked(&format!("z{number}"), &format!("{d} − {{y0}}"), lever, Millimetre);
        self.moments.push(format!("{force}·{z}"));
        self.steel_forces.push(force);
    }

    fn add_rest(&mut self, levels: &[LayerForce]) {
        if levels.is_empty() {
            return;
        }
        let force = levels.iter().map(LayerForce::force).sum();
        let centroid = self.forces.centroid;
        let moment = levels.iter().map(|level| level.force() * (level.depth - centroid)).sum();
        let symbol = format!("{}r", self.symbols.force_letter);
        let force = self.given(&symbol, force, Kilonewton, Basis::Analysis);
        let moment = self.given("Mr", moment, KilonewtonMetre, Basis::Analysis);
        self.steel_forces.push(force);
        self.moments.push(moment);
    }

    fn add_sums(&mut self, axial_force: f64) {
        let Self { symbols, forces, .. } = *self;
        if !forces.layers.is_empty() {
            let sum = forces.layers.iter().map(LayerForce::force).sum();
            let symbol = format!("Σ{}s", symbols.force_letter);
            self.worked(&symbol, &self.steel_forces.join(" + "), sum, Kilonewton);
        }
        if axial_force != 0.0 {
            let concrete = self.concrete_force();
            let formula = format!("{} + {{N}}", braced(&concrete));
            let sum = forces.concrete_force + axial_force;
            self.worked(&format!("{concrete} + N"), &formula, sum, Kilonewton);
        }
        let formula = self.moments.join(" + ");
        self.worked(symbols.moment_resistance, &formula, forces.moment(), KilonewtonMetre);
    }
}
