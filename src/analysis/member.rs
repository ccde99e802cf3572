//! A beam together with its sections and their tables, looked up by position.

use super::section::{SectionResponse, StateResponse};
use crate::basics::Position;
use crate::beam::{Beam, Zone};
use crate::model::{BeamModel, Reinforced, SectionModel, State, Stretch};
use crate::prestress::Slicing;
use crate::section::{Curve, Strand};

/// A beam with all that is known of it before it is loaded.
#[derive(Clone, Copy)]
pub(crate) struct Member<'a> {
    pub model: &'a BeamModel,
    /// All the sections of the model, and the response of each.
    pub sections: &'a [SectionModel],
    pub responses: &'a [SectionResponse],
    /// From left to right. In each, the section and the tendons' levels are constant.
    pub slices: &'a [Stretch],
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

    /// The tendons that cross a slice, each at its mean height there.
    pub(crate) fn strands(&self, slice: usize, state: State) -> Vec<Strand<'a>> {
        let strands = self.model.tendons.iter().filter_map(|tendon| {
            let height = tendon.path.mean_height(self.slices[slice].over)?;
            Some(Strand {
                height,
                area: tendon.area,
                force: tendon.force,
                steel: tendon.steel.in_state(state),
            })
        });
        strands.collect()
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
