//! Cross-sections: geometry, exact integration, equilibrium and moment-curvature tables.
//!
//! Units are m, N and Pa. Levels z point up and, inside a [`Section`], count from the centroid of
//! the gross concrete, where the axial force acts. Strain is `strain - curvature * z`.

pub(crate) mod biaxial;
mod cracking;
mod cracks;
mod curve;
mod elastic;
mod equilibrium;
mod face;
mod forces;
mod inner_forces;
mod mean_curvature;
mod overlay;
mod prestress;
mod profile;
pub(crate) mod quadrature;
mod ring;
mod rjazanov;
pub(crate) mod roots;
mod shape;
mod shear;
mod shrinkage;
mod start;
mod symmetry;
mod table;
mod topping;
mod tracing;
mod validity;

pub use curve::Curve;
pub(crate) use curve::CurvePiece;
pub(crate) use elastic::ElasticSection;
pub use face::Bending;
pub(crate) use face::ByFace;
pub(crate) use forces::{Plane, Resultant};
pub(crate) use inner_forces::{InnerForces, LayerForce};
pub(crate) use mean_curvature::{Averaging, FaceHistory, MeanCurvature};
pub(crate) use prestress::Strand;
pub(crate) use profile::AreaMoments;
pub(crate) use ring::{Point, Ring, bounds, distance_to_edge, edges};
pub use shape::Shape;
pub use table::{Governs, Table};
pub(crate) use table::{RepairedTable, TablePoint};
pub use validity::ShapeError;
pub(crate) use validity::contact;

use crate::material::{Concrete, Steel};
use profile::Profile;

/// How the concrete between cracks is allowed for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Stiffening {
    /// Once cracked, the concrete carries no tension at all.
    None,
    /// The strain of stretched bars is divided by ψ.
    Psi,
    /// Curvature lies between the uncracked and the cracked one, by ζ = 1 - β (Mcr/M)²
    /// (EN 1992-1-1:2004, 7.4.3).
    Zeta { beta: f64 },
    /// The rows published by Rjazanov and co-authors.
    Rjazanov {
        /// Whether bar stresses are held to their strength, which Rjazanov (2016) does not do.
        capped: bool,
        /// In place of the estimate of Rjazanov (2016), in N m.
        cracking_moment: Option<f64>,
    },
}

/// Bars at one level.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Layer {
    pub z: f64,
    pub area: f64,
    pub steel: Steel,
    /// Its strain where the concrete beside it has none: that of a tendon, or what a history has left.
    pub prestrain: f64,
}

/// One of the pieces into which concrete that is not uniform is cut.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ConcreteRegion {
    profile: Profile,
    concrete: Concrete,
    /// Of a topping: the strain of the section at which it has no stress.
    topping_strain: Option<Plane>,
}

impl ConcreteRegion {
    fn part(&self) -> ConcretePart<'_> {
        let Self { profile, concrete, topping_strain } = self;
        ConcretePart { profile, concrete, topping_strain: *topping_strain }
    }
}

/// A region, or the whole of a uniform section.
#[derive(Clone, Copy)]
pub(crate) struct ConcretePart<'a> {
    pub profile: &'a Profile,
    pub concrete: &'a Concrete,
    topping_strain: Option<Plane>,
}

/// A section has no moment-curvature table.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SectionError {
    /// Bars lie outside the height of the concrete, or their area is not positive.
    #[error("the bars must have a positive area and lie within the height of the concrete")]
    BarsOutside,
    /// The axial force alone takes the section past its strain limits.
    #[error("it cannot carry its axial force")]
    AxialForce,
    /// There are no bars, and the concrete carries no tension.
    #[error("it has no bars, so it carries no moment without the concrete's tension")]
    Unreinforced,
    /// A search for equilibrium failed.
    #[error("no equilibrium was found for its moment-curvature table")]
    NoConvergence,
}

/// A reinforced-concrete section in one state of its materials.
///
/// If the concrete carries tension, the section is uncracked up to its cracking moment and
/// stiffened by the factor ψ of SP 63 beyond it.
///
/// ```
/// use ferrospan::{Bending, Section, Shape, Steel, sp63};
///
/// let concrete = sp63::concrete(14.5e6, 0.0, 30e9)?;
/// let steel = Steel::elastic_plastic(435e6, 200e9, 0.025)?;
/// let section = Section::new(&Shape::rectangle(0.3, 0.6)?, &concrete).with_bars(1e-3, 0.05, &steel)?;
/// let table = section.table(Bending::Sagging, 50)?;
/// let [_, ultimate] = table.rows()[table.rows().len() - 1];
/// // By hand: the bars yield against a block 100 mm deep.
/// assert!((ultimate / (435e3 * 0.5) - 1.0).abs() < 0.01);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Section {
    /// The level of the centroid in the shape's own coordinates.
    pub(crate) centroid: f64,
    pub(crate) profile: Profile,
    pub(crate) concrete: Concrete,
    /// If the concrete is not uniform: every part of it.
    pub(crate) regions: Vec<ConcreteRegion>,
    pub(crate) layers: Vec<Layer>,
    pub(crate) axial_force: f64,
    /// Whether bars displace concrete.
    pub(crate) deduct_bars: bool,
    pub(crate) stiffening: Stiffening,
    /// What creep and shrinkage have added to the curvature that stresses the concrete, in 1/m.
    /// Tables leave it out.
    pub(crate) imposed_curvature: f64,
}

impl Section {
    /// A section without bars.
    pub fn new(shape: &Shape, concrete: &Concrete) -> Self {
        let centroid = Profile::centroid(shape);
        Self {
            centroid,
            profile: Profile::new(shape, centroid),
            concrete: concrete.clone(),
            regions: Vec::new(),
            layers: Vec::new(),
            axial_force: 0.0,
            deduct_bars: false,
            stiffening: Stiffening::Psi,
            imposed_curvature: 0.0,
        }
    }

    /// Adds bars of the given total `area` (m²) with their centres at level `z` (m) of the shape.
    ///
    /// # Errors
    /// The area is not positive, or the level is not between the bottom and the top of the shape.
    pub fn with_bars(mut self, area: f64, z: f64, steel: &Steel) -> Result<Self, SectionError> {
        let z = z - self.centroid;
        if !(self.profile.bottom < z && z < self.profile.top && area > 0.0 && area.is_finite()) {
            return Err(SectionError::BarsOutside);
        }
        self.layers.push(Layer { z, area, steel: steel.clone(), prestrain: 0.0 });
        Ok(self)
    }

    /// The moment-curvature table for one sign of bending, from no moment to the governing strain
    /// limit, with at least `rows` rows (up to a million) unless the section fails as it cracks.
    /// Rows are added until the straight lines between them are within 0.05 % of the true moment.
    ///
    /// # Errors
    /// The section cannot carry its axial force, or any moment of this sign.
    pub fn table(&self, bending: Bending, rows: usize) -> Result<Table, SectionError> {
        match self.stiffening {
            Stiffening::Rjazanov { capped, cracking_moment } => {
                rjazanov::table(self, bending, capped, cracking_moment)
            }
            _ => tracing::table(self, bending, rows.min(1_000_000)),
        }
    }

    /// The tables for sagging and hogging, joined for use in a beam.
    ///
    /// # Errors
    /// As for [`Section::table`].
    pub fn curve(&self) -> Result<Curve, SectionError> {
        let ByFace { bottom: sagging, top: hogging } = self.tables();
        Curve::new(&sagging?, &hogging?, self.gross_stiffness())
    }

    /// Adds one of the pieces into which concrete that is not uniform has been cut.
    pub(crate) fn add_region(&mut self, shape: &Shape, concrete: Concrete) {
        let profile = Profile::new(shape, self.centroid);
        self.regions.push(ConcreteRegion { profile, concrete, topping_strain: None });
    }

    /// The same section with the concretes of another of the same shape.
    pub(crate) fn with_concretes_of(&self, other: &Self) -> Self {
        let mut section = Self { concrete: other.concrete.clone(), ..self.clone() };
        for (region, other) in section.regions.iter_mut().zip(&other.regions) {
            region.concrete = other.concrete.clone();
        }
        section
    }

    /// The main concrete, and then that of each region.
    pub(crate) fn concretes_mut(&mut self) -> impl Iterator<Item = &mut Concrete> {
        std::iter::once(&mut self.concrete)
            .chain(self.regions.iter_mut().map(|region| &mut region.concrete))
    }

    /// Each part of the concrete with its material.
    #[inline]
    pub(crate) fn areas(&self) -> impl Iterator<Item = ConcretePart<'_>> {
        let whole = self.regions.is_empty().then(|| self.precast());
        whole.into_iter().chain(self.regions.iter().map(ConcreteRegion::part))
    }

    /// The tables for sagging and hogging.
    pub(crate) fn tables(&self) -> ByFace<Result<Table, SectionError>> {
        let bottom = self.table(Bending::Sagging, 0);
        let top = if self.bends_alike_both_ways() {
            bottom.clone()
        } else {
            self.table(Bending::Hogging, 0)
        };
        ByFace { bottom, top }
    }

    #[inline]
    fn is_in_pure_bending(&self) -> bool {
        self.axial_force == 0.0 && !self.is_prestressed()
    }

    /// The area of the gross concrete, in m².
    pub(crate) fn area(&self) -> f64 {
        self.profile.total.area
    }

    /// The second moment of the gross concrete about its centroid, in m⁴.
    pub(crate) fn inertia(&self) -> f64 {
        self.profile.total.second
    }

    /// E I of the gross concrete, in N m².
    pub(crate) fn gross_stiffness(&self) -> f64 {
        self.concrete_stiffnesses().second_about_centroid()
    }

    /// The moments of the gross concrete, each part weighted by its modulus.
    fn concrete_stiffnesses(&self) -> AreaMoments {
        let sum = |moment: fn(AreaMoments) -> f64| {
            self.areas().map(|part| part.concrete.modulus * moment(part.profile.total)).sum()
        };
        AreaMoments {
            area: sum(|total| total.area),
            first: sum(|total| total.first),
            second: sum(|total| total.second),
        }
    }

    pub(crate) fn height(&self) -> f64 {
        self.profile.top - self.profile.bottom
    }
}

#[cfg(test)]
mod references;
#[cfg(test)]
mod tests;
