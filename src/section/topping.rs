//! A topping that is cast on a section, and has a plane of strain apart from it.

use super::profile::Profile;
use super::{Bending, ConcretePart, ConcreteRegion, Plane, Section, Shape};
use crate::material::Concrete;

impl Section {
    /// This section, of one concrete and with its `shape`, under a topping. Levels then count from
    /// the centroid of both.
    pub(crate) fn with_topping(&self, shape: &Shape, topping: &Shape, concrete: &Concrete) -> Self {
        let parts = [shape, topping].map(|part| Profile::new(part, self.centroid).total);
        let rise = (parts[0] + parts[1]).centroid();
        let centroid = self.centroid + rise;
        let mut section = Self {
            centroid,
            profile: Profile::of_all(&[shape, topping], centroid),
            ..self.clone()
        };
        section.layers.iter_mut().for_each(|layer| layer.z -= rise);
        section.add_region(shape, self.concrete.clone());
        section.regions.push(ConcreteRegion {
            profile: Profile::new(topping, centroid),
            concrete: concrete.clone(),
            topping_strain: Some(Plane::default()),
        });
        section
    }

    pub(crate) fn topping(&self) -> Option<ConcretePart<'_>> {
        self.regions.last().map(ConcreteRegion::part).filter(|part| part.topping_strain.is_some())
    }

    /// All that lies under the topping, or the whole section if it has none.
    pub(crate) fn precast(&self) -> ConcretePart<'_> {
        let profile =
            if self.topping().is_some() { &self.regions[0].profile } else { &self.profile };
        ConcretePart { profile, concrete: &self.concrete, topping_strain: None }
    }

    /// The level of the face of the precast part that this bending stretches.
    pub(crate) fn precast_face(&self, bending: Bending) -> f64 {
        let profile = self.precast().profile;
        if bending == Bending::Sagging { profile.bottom } else { profile.top }
    }

    /// The same section, but for its faces and its height, which are those of the precast part.
    pub(crate) fn bounded_by_precast(&self) -> Self {
        Self { profile: self.precast().profile.clone(), ..self.clone() }
    }

    /// Sets the strain of the section at which its topping has no stress.
    pub(crate) fn unstress_topping_at(&mut self, plane: Plane) {
        let planes = self.regions.iter_mut().filter_map(|region| region.topping_strain.as_mut());
        planes.for_each(|strain| *strain = plane);
    }
}

impl ConcretePart<'_> {
    /// The strain that stresses this part when the section has some plane.
    #[inline]
    pub(crate) fn strain(&self, plane: Plane) -> Plane {
        self.topping_strain.map_or(plane, |unstressed| plane - unstressed)
    }
}
