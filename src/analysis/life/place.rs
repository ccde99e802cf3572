//! What is known of one place of a prestressed beam as it ages.

use crate::basics::Position;
use crate::codes::DesignCode;
use crate::model::{BeamModel, Prestressing, Reinforced, SectionAgeing, SectionModel};
use crate::prestress::{SliceState, SteelState, StressPlane};
use crate::section::{Bending, ByFace, ElasticSection};

/// A beam whose losses are worked out.
#[derive(Clone, Copy)]
pub(crate) struct AgeingBeam<'a> {
    pub model: &'a BeamModel,
    pub sections: &'a [SectionModel],
    pub prestressing: &'a Prestressing,
}

impl<'a> AgeingBeam<'a> {
    /// `None` unless the tendons have a jacking stress.
    pub(crate) fn new(model: &'a BeamModel, sections: &'a [SectionModel]) -> Option<Self> {
        Some(Self { model, sections, prestressing: model.prestressing.as_ref()? })
    }

    pub(crate) fn rules(self) -> &'static dyn DesignCode {
        self.prestressing.code.rules()
    }

    /// One of the sections that the beam uses.
    pub(crate) fn section(self, index: usize) -> &'a Reinforced {
        self.sections[index].reinforced().expect("a section with tendons has a shape")
    }

    pub(crate) fn ageing(self, section: usize) -> &'a SectionAgeing {
        self.prestressing.ageing(section)
    }
}

/// What a tendon has lost of its jacking stress, in Pa, as its code counts that.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Losses {
    pub friction: f64,
    pub draw_in: f64,
    pub bed: f64,
    pub elastic: f64,
    pub time: f64,
}

impl Losses {
    /// Up to the end of transfer.
    pub(crate) fn immediate(&self) -> f64 {
        self.friction + self.draw_in + self.bed + self.elastic
    }

    pub(crate) fn total(&self) -> f64 {
        self.immediate() + self.time
    }
}

/// A tendon that is bonded or anchored at a place. Units are m and Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TendonLife {
    /// Among the tendons of the beam.
    pub index: usize,
    /// Above the soffit.
    pub height: f64,
    /// Its area, times the share of its force that bond has taken up.
    pub area: f64,
    pub is_fully_bonded: bool,
    pub jacking_stress: f64,
    pub losses: Losses,
    /// σpm0: its true stress after transfer.
    pub released_stress: f64,
}

impl TendonLife {
    pub(crate) fn transfer_stress(&self) -> f64 {
        self.jacking_stress - self.losses.immediate()
    }

    pub(crate) fn final_stress(&self) -> f64 {
        (self.jacking_stress - self.losses.total()).max(0.0)
    }
}

/// The precast part just after transfer, less its ducts.
#[derive(Debug, Clone, Copy)]
pub(crate) struct AtTransfer {
    pub section: ElasticSection,
    pub moment: f64,
    pub state: AfterTransfer,
}

/// What becomes of a section at transfer.
#[derive(Debug, Clone, Copy)]
pub(crate) enum AfterTransfer {
    Whole,
    /// A face is past its tensile strength, and this is what is left to carry the forces.
    Cracked(ElasticSection),
    /// Nothing that is left can.
    Unbalanced,
}

impl AtTransfer {
    pub(crate) fn has_cracked(&self) -> bool {
        !matches!(self.state, AfterTransfer::Whole)
    }
}

/// The precast part under the wet topping.
#[derive(Debug, Clone, Copy)]
pub(crate) struct AtCasting {
    /// For its stiffness.
    pub section: ElasticSection,
    /// All that it carries, and what this stage has added to that.
    pub moment: f64,
    pub added_moment: f64,
    pub stresses: ByFace<f64>,
}

#[derive(Debug, Clone)]
pub(crate) struct PlaceLife {
    pub at: Position,
    /// An index into the model's sections.
    pub section: usize,
    /// In the order of the last layers of the state.
    pub tendons: Vec<TendonLife>,
    /// After the stages so far.
    pub state: SliceState,
    pub(super) transfer: Option<AtTransfer>,
    /// Transfer under no moment, if the member lies on a bed that its supports do not stand for.
    pub on_bed: Option<AtTransfer>,
    /// `None` without a topping.
    pub casting: Option<AtCasting>,
    /// The stress of the precast part after transfer, and just before t1.
    pub(super) first_stress: StressPlane,
    pub waited_stress: StressPlane,
    /// The greatest tension that the precast part has had under sustained loads, in Pa.
    pub greatest_tension: f64,
    pub greatest_topping_tension: f64,
    /// At t1, once the sustained loads have arrived; `None` if the code knows no such age.
    pub loaded: Option<SliceState>,
}

impl PlaceLife {
    pub(crate) fn tendon(&self, index: usize) -> Option<&TendonLife> {
        self.tendons.iter().find(|tendon| tendon.index == index)
    }

    pub(super) fn bar_count(&self) -> usize {
        self.state.steel.len() - self.tendons.len()
    }

    /// Each tendon with its layer of the state.
    pub(super) fn tendon_layers(&self) -> impl Iterator<Item = (&TendonLife, &SteelState)> {
        self.tendons.iter().zip(&self.state.steel[self.bar_count()..])
    }

    pub(crate) fn at_transfer(&self) -> AtTransfer {
        self.transfer.expect("every history starts with transfer")
    }

    /// The losses of all the tendons, weighted by their areas; `None` without tendons.
    pub(crate) fn mean_losses(&self) -> Option<Losses> {
        let area: f64 = self.tendons.iter().map(|tendon| tendon.area).sum();
        let mean = |loss: fn(&Losses) -> f64| self.force(|tendon| loss(&tendon.losses)) / area;
        (area > 0.0).then(|| Losses {
            friction: mean(|losses| losses.friction),
            draw_in: mean(|losses| losses.draw_in),
            bed: mean(|losses| losses.bed),
            elastic: mean(|losses| losses.elastic),
            time: mean(|losses| losses.time),
        })
    }

    /// The force of all the tendons at some stress of each, in N.
    pub(crate) fn force(&self, stress: impl Fn(&TendonLife) -> f64) -> f64 {
        self.tendons.iter().fold(0.0, |force, tendon| force + tendon.area * stress(tendon))
    }

    /// At the two faces of the precast part, in Pa.
    pub(crate) fn transfer_stresses(&self, beam: AgeingBeam) -> ByFace<f64> {
        let AtTransfer { section, moment, .. } = self.at_transfer();
        self.faces(beam).map(|z| section.stress(z, moment))
    }

    /// Likewise, after the stages so far.
    pub(crate) fn stresses(&self, beam: AgeingBeam) -> ByFace<f64> {
        self.faces(beam).map(|z| self.state.precast.stress.at(z))
    }

    /// At the two faces of the topping, if there is one.
    pub(crate) fn topping_stresses(&self, beam: AgeingBeam) -> Option<ByFace<f64>> {
        let profile = beam.section(self.section).service.topping()?.profile;
        let levels = ByFace { bottom: profile.bottom, top: profile.top };
        Some(levels.map(|z| self.state.topping.stress.at(z)))
    }

    /// The levels of the faces of the precast part.
    pub(crate) fn faces(&self, beam: AgeingBeam) -> ByFace<f64> {
        let section = &beam.section(self.section).service;
        ByFace::from_fn(|bending: Bending| section.precast_face(bending))
    }
}
