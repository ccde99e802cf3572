//! The strain and the stresses of a section as it ages, one linear step at a time.
//!
//! In every step Δσ = E* (Δε - f) in each concrete and Δσ = Es Δε - Δr in each layer of steel, where
//! f is a plane of free strain and Δr a loss. Equilibrium gives the two numbers of the plane Δε.
//! Levels count from the centroid of the whole gross section, as in a [`Section`].

use crate::material::Steel;
use crate::section::{AreaMoments, ElasticSection, Layer, Plane, Resultant, Section};

/// Stress that is straight over the height, in Pa.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct StressPlane(Plane);

impl StressPlane {
    pub(crate) fn at(self, z: f64) -> f64 {
        self.0.at(z)
    }

    /// The strain that goes with it in a material of some modulus.
    pub(crate) fn strain(self, modulus: f64) -> Plane {
        self.0 * (1.0 / modulus)
    }
}

/// The precast part, or the topping.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct ConcreteState {
    pub area: AreaMoments,
    pub stress: StressPlane,
}

/// Bars or a tendon at one level.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SteelState {
    pub z: f64,
    pub area: f64,
    pub modulus: f64,
    pub stress: f64,
}

/// How a concrete acts in one step. Before it is cast, it has no modulus.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct ConcreteChange {
    /// E*, in Pa.
    pub modulus: f64,
    /// f: its creep and shrinkage, if nothing held it.
    pub free: Plane,
}

/// How a layer of steel acts in one step.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SteelChange {
    /// Whether it follows the strain of the concrete.
    pub is_bonded: bool,
    /// Δr, in Pa.
    pub loss: f64,
}

/// One step of the history of a section.
#[derive(Debug, Clone)]
pub(crate) struct SliceChange {
    pub precast: ConcreteChange,
    pub topping: ConcreteChange,
    /// For each layer.
    pub steel: Vec<SteelChange>,
}

/// A section at one age.
#[derive(Debug, Clone)]
pub(crate) struct SliceState {
    pub strain: Plane,
    /// The sagging moment that it carries, in N m.
    pub moment: f64,
    pub precast: ConcreteState,
    /// Without a topping it has no area.
    pub topping: ConcreteState,
    /// The section's layers of bars in their order, and then the tendons.
    pub steel: Vec<SteelState>,
}

/// A tendon as a moment-curvature table takes it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TabledTendon<'a> {
    /// The area that counts, in m².
    pub area: f64,
    pub steel: &'a Steel,
}

impl ConcreteState {
    /// The stress after a step in which the strain grows by `strain`.
    fn stress_after(&self, change: ConcreteChange, strain: Plane) -> StressPlane {
        StressPlane(self.stress.0 + (strain - change.free) * change.modulus)
    }
}

impl SliceState {
    /// Before transfer: only the tendons have a stress.
    pub(crate) fn new(section: &Section, tendons: impl Iterator<Item = SteelState>) -> Self {
        let unstressed = |area| ConcreteState { area, stress: StressPlane::default() };
        let bars = section.layers.iter().map(|layer| SteelState {
            z: layer.z,
            area: layer.area,
            modulus: layer.steel.modulus,
            stress: 0.0,
        });
        Self {
            strain: Plane::default(),
            moment: 0.0,
            precast: unstressed(section.precast().profile.total),
            topping: section
                .topping()
                .map(|part| unstressed(part.profile.total))
                .unwrap_or_default(),
            steel: bars.chain(tendons).collect(),
        }
    }

    /// Takes `count` round holes at a level out of the precast part.
    pub(crate) fn deduct_ducts(&mut self, z: f64, diameter: f64, count: usize) {
        let area = count as f64 * std::f64::consts::FRAC_PI_4 * diameter.powi(2);
        self.precast.area.add_at(z, -area);
        self.precast.area.second -= area * diameter.powi(2) / 16.0;
    }

    /// The section as it acts in a step. Its plane under a moment is the step's Δε.
    pub(crate) fn elastic(&self, change: &SliceChange) -> ElasticSection {
        let mut stiffness = AreaMoments::default();
        let mut held = Resultant::default();
        for (concrete, change) in [(self.precast, change.precast), (self.topping, change.topping)] {
            stiffness = stiffness + concrete.area * change.modulus;
            held.add_plane(concrete.area, concrete.stress_after(change, Plane::default()).0);
        }
        for (steel, change) in self.steel.iter().zip(&change.steel) {
            if change.is_bonded {
                stiffness.add_at(steel.z, steel.area * steel.modulus);
            }
            held.add_at(steel.z, steel.area * (steel.stress - change.loss));
        }
        ElasticSection::new(change.precast.modulus, stiffness, held)
    }

    /// Takes a step, at the end of which the section carries a sagging moment. Returns Δε.
    pub(crate) fn advance(&mut self, change: &SliceChange, moment: f64) -> Plane {
        let strain = self.elastic(change).plane(moment);
        self.strain = self.strain + strain;
        self.moment = moment;
        self.precast.stress = self.precast.stress_after(change.precast, strain);
        self.topping.stress = self.topping.stress_after(change.topping, strain);
        for (steel, change) in self.steel.iter_mut().zip(&change.steel) {
            let gain = if change.is_bonded { steel.modulus * strain.at(steel.z) } else { 0.0 };
            steel.stress += gain - change.loss;
        }
        strain
    }

    /// A section with this state locked into it as initial strains, so that at its own moduli it
    /// has these stresses and this curvature under this moment. Its strains are then those that
    /// stress the precast concrete, and what that has crept and shrunk is an imposed curvature.
    pub(crate) fn locked_into<'a>(
        &self,
        mut section: Section,
        tendons: impl Iterator<Item = TabledTendon<'a>>,
    ) -> Section {
        let elastic = self.precast.stress.strain(section.concrete.modulus);
        let prestrain = |steel: &SteelState| steel.stress / steel.modulus - elastic.at(steel.z);
        let (bars, strands) = self.steel.split_at(section.layers.len());
        for (layer, state) in section.layers.iter_mut().zip(bars) {
            layer.prestrain = prestrain(state);
        }
        section.layers.extend(strands.iter().zip(tendons).map(|(state, tendon)| Layer {
            z: state.z,
            area: tendon.area,
            steel: tendon.steel.clone(),
            prestrain: prestrain(state),
        }));
        if let Some(modulus) = section.topping().map(|part| part.concrete.modulus) {
            section.unstress_topping_at(elastic - self.topping.stress.strain(modulus));
        }
        section.imposed_curvature = self.strain.curvature - elastic.curvature;
        section
    }
}
