//! A beam together with its sections and their tables, looked up by position.

use std::borrow::Cow;

use super::life::{AgeingBeam, Life};
use super::section::{SectionResponse, StateResponse};
use super::tendon_place::TendonPlace;
use crate::basics::Position;
use crate::beam::{Beam, Zone};
use crate::model::{BeamModel, Reinforced, SectionModel, State, Stretch};
use crate::prestress::Slicing;
use crate::section::{Bending, Curve, Section, Strand};

/// A beam with all that is known of it before it is loaded.
#[derive(Clone, Copy)]
pub(crate) struct Member<'a> {
    pub model: &'a BeamModel,
    /// All the sections of the model, and the response of each.
    pub sections: &'a [SectionModel],
    pub responses: &'a [SectionResponse],
    /// From left to right. In each, the section and the tendons' levels are constant.
    pub slices: &'a [Stretch],
    pub life: Option<&'a Life>,
}

impl<'a> Member<'a> {
    pub(crate) fn slice_at(&self, at: Position) -> usize {
        Stretch::index_at(self.slices, at)
    }

    /// The section at a position, if it has a shape.
    pub(crate) fn reinforced_at(&self, at: Position) -> Option<&'a Reinforced> {
        self.sections[self.model.section_at(at)].reinforced()
    }

    /// The tables of the section at a position, without tendons.
    pub(crate) fn tables_at(&self, at: Position, state: State) -> &'a StateResponse {
        self.responses[self.model.section_at(at)].in_state(state)
    }

    /// The beam with the elastic stiffness of the gross concrete, and no tendons.
    pub(crate) fn elastic_beam(&self) -> Beam {
        let zones = self.model.zones().map(|zone| Zone {
            end: zone.over.to,
            curve: Curve::elastic(self.sections[zone.section].elastic_stiffness()),
        });
        Beam {
            layout: self.model.layout.clone(),
            zones: zones.collect(),
            settings: self.model.settings.clone(),
        }
    }

    /// The beam with its history, if its losses are worked out.
    pub(crate) fn ageing(&self) -> Option<(AgeingBeam<'a>, &'a Life)> {
        AgeingBeam::new(self.model, self.sections).zip(self.life)
    }

    /// The tendons that cross a slice, each at its mean height there. `None` if there are none,
    /// unless the beam has a history.
    pub(crate) fn tendons_in(&self, slice: usize) -> Option<TendonPlace<'a>> {
        let Stretch { over, section } = self.slices[slice];
        let section = self.sections[section].reinforced()?;
        match self.life {
            Some(life) => Some(TendonPlace::of_life(
                self.model,
                section,
                life,
                Cow::Borrowed(&life.slices[slice]),
            )),
            None => TendonPlace::of_forces(self.model, section, over.middle(), |tendon| {
                tendon.path.mean_height(over)
            }),
        }
    }

    /// Likewise at one position, with their heights and their history there.
    pub(crate) fn tendons_at(&self, at: Position) -> Option<TendonPlace<'a>> {
        let section = self.reinforced_at(at)?;
        match self.ageing() {
            Some((beam, life)) => {
                Some(TendonPlace::of_life(self.model, section, life, Cow::Owned(life.at(beam, at))))
            }
            None => TendonPlace::of_forces(self.model, section, at.x, |tendon| {
                tendon.path.height_beside(at)
            }),
        }
    }

    /// The tendons of a slice, with the areas that count in a state.
    pub(crate) fn strands(&self, slice: usize, state: State) -> Vec<Strand<'a>> {
        self.tendons_in(slice).map_or(Vec::new(), |place| place.strands(state))
    }

    /// The section of a slice in service, with any tendons; `None` if it has no shape.
    pub(crate) fn service_section(&self, slice: usize) -> Option<Section> {
        let plain = &self.sections[self.slices[slice].section].reinforced()?.service;
        Some(self.tendons_in(slice).map_or_else(|| plain.clone(), |place| place.in_service()))
    }

    /// Likewise for its strength in one sign of bending.
    pub(crate) fn strength_section(&self, slice: usize, bending: Bending) -> Option<Section> {
        let plain = &self.sections[self.slices[slice].section].reinforced()?.strength;
        Some(
            self.tendons_in(slice)
                .map_or_else(|| plain.clone(), |place| place.in_strength(bending)),
        )
    }
}

/// The stretches of a beam, cut wherever its tendons need that.
pub(super) fn slices(beam: &BeamModel, sections: &[SectionModel]) -> Vec<Stretch> {
    let heights = beam.stretches.iter().filter_map(|stretch| sections[stretch.section].height());
    let paths = beam.tendons.iter().map(|tendon| &tendon.path);
    let slicing = Slicing::new(paths, heights.fold(f64::MAX, f64::min), &beam.layout);
    let cut = |stretch: &Stretch| {
        let section = stretch.section;
        slicing.cut(stretch.over).into_iter().map(move |over| Stretch { over, section })
    };
    beam.stretches.iter().flat_map(cut).collect()
}
