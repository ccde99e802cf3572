//! Solves what a model asks for. It never changes the model, and holds nothing against a limit.

pub(crate) mod actions;
mod adverse_spans;
pub(crate) mod arrangements;
pub(crate) mod beam;
pub(crate) mod cracking;
pub(crate) mod cracks;
pub(crate) mod deck;
mod error;
pub(crate) mod girder;
pub(crate) mod ideal;
pub(crate) mod inclined;
pub(crate) mod life;
pub(crate) mod main_bars;
pub(crate) mod member;
pub(crate) mod prestressed_web;
pub(crate) mod progress;
pub(crate) mod section;
pub(crate) mod tendon_place;
pub(crate) mod torsion;
pub(crate) mod traffic;
pub(crate) mod twist;

use beam::strength_envelope::StrengthEnvelope;
use beam::{Case, CombinationResponse, PrestressResponse};
use deck::{Deck, DeckCase, DeckResponse};
pub use error::AnalysisError;
use girder::GirderResponse;
use life::{AgeingBeam, Life};
use member::Member;
use progress::Progress;
use section::SectionResponse;
pub(crate) use section::SharedTables;
use torsion::TorsionResponse;
use traffic::{InfluenceLines, TrafficPlacer, TrafficResponse};
use twist::TwistResponse;

use crate::model::{BeamModel, Model, State, Stretch};
use crate::notes::{Assumption, Notes};

/// How much is worked out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    /// What a row of a batch's table needs.
    Summary,
    /// Also what only plots and the report need.
    Full,
}

/// How each part of a model responds to its loads, in SI units. Lists are in the model's order.
#[derive(Debug, Clone, Default)]
pub(crate) struct Responses {
    pub sections: Vec<SectionResponse>,
    /// The beam's stretches, cut shorter where it has tendons.
    pub slices: Vec<Stretch>,
    /// If its losses are worked out.
    pub life: Option<Life>,
    pub traffic: Vec<TrafficResponse>,
    pub influence_lines: Option<InfluenceLines>,
    pub prestress: Option<PrestressResponse>,
    pub combinations: Vec<CombinationResponse>,
    /// For each combination; `None` if it has no torques.
    pub twists: Vec<Option<TwistResponse>>,
    pub deck: Option<DeckResponse>,
    pub torsion: Option<TorsionResponse>,
    pub girder: Option<GirderResponse>,
    pub notes: Notes,
}

impl Responses {
    pub(crate) fn solve(
        model: &Model,
        detail: Detail,
        progress: &Progress,
    ) -> Result<Self, AnalysisError> {
        Self::sharing(&SharedTables::default(), model, detail, progress)
    }

    /// The same, with tables that need not be traced again.
    pub(crate) fn sharing(
        shared: &SharedTables,
        model: &Model,
        detail: Detail,
        progress: &Progress,
    ) -> Result<Self, AnalysisError> {
        let mut responses = Self { notes: model.notes.for_next_stage(), ..Self::default() };
        for section in &model.sections {
            responses.sections.push(section::analyse(
                section,
                shared,
                detail,
                &mut responses.notes,
            )?);
        }
        if let Some(beam) = &model.beam {
            responses.solve_beam(model, beam, detail, progress)?;
        }
        if let Some(deck) = &model.deck {
            let notes = &mut responses.notes;
            responses.deck = Some(DeckResponse::solve(
                deck,
                &model.sections,
                &responses.sections,
                detail,
                progress,
                notes,
            )?);
        }
        if let Some(torsion) = &model.torsion {
            let notes = &mut responses.notes;
            responses.torsion = Some(torsion::analyse(
                torsion,
                &model.sections,
                &responses.sections,
                detail,
                notes,
            )?);
        }
        if let Some(girder) = &model.girder {
            responses.girder = Some(girder::analyse(girder).map_err(AnalysisError::Girder)?);
        }
        Ok(responses)
    }

    fn solve_beam(
        &mut self,
        model: &Model,
        beam: &BeamModel,
        detail: Detail,
        progress: &Progress,
    ) -> Result<(), AnalysisError> {
        self.life = AgeingBeam::new(beam, &model.sections).map(Life::solve).transpose()?;
        self.slices = match &self.life {
            Some(life) => life.stretches.clone(),
            None => member::slices(beam, &model.sections),
        };
        if !beam.tendons.is_empty() {
            self.notes.assume(Assumption::TendonSlices { count: self.slices.len() });
        }
        let member = Member {
            model: beam,
            sections: &model.sections,
            responses: &self.sections,
            slices: &self.slices,
            life: self.life.as_ref(),
        };
        let placer = TrafficPlacer::new(member)
            .map_err(|source| AnalysisError::Beam { name: "traffic".into(), source })?;
        if let Some(placer) = &placer {
            self.traffic = placer.envelopes(beam);
            self.influence_lines = placer.reported_lines(beam);
        }
        let beams = beam::Beams::new(member);
        self.prestress = beam::prestress_alone(&beams)?;
        self.combinations = beam::solve_all(
            &beams,
            placer.as_ref(),
            self.prestress.as_ref(),
            detail,
            progress,
            &mut self.notes,
        )?;
        self.twists = twist::analyse(
            member,
            self.prestress.as_ref(),
            &mut self.combinations,
            progress,
            &mut self.notes,
        )?;
        Ok(())
    }

    /// The beam of the model that these respond to, if it has one.
    pub(crate) fn member<'a>(&'a self, model: &'a Model) -> Option<Member<'a>> {
        let beam = model.beam.as_ref()?;
        Some(Member {
            model: beam,
            sections: &model.sections,
            responses: &self.sections,
            slices: &self.slices,
            life: self.life.as_ref(),
        })
    }

    /// The deck of the model, if it has one.
    pub(crate) fn whole_deck<'a>(&'a self, model: &'a Model) -> Option<Deck<'a>> {
        Some(self.deck.as_ref()?.deck(model.deck.as_ref()?, &model.sections, &self.sections))
    }

    /// That deck under each of its combinations.
    pub(crate) fn deck_cases<'a>(&'a self, model: &'a Model) -> impl Iterator<Item = DeckCase<'a>> {
        self.whole_deck(model).into_iter().zip(&self.deck).flat_map(|(deck, responses)| {
            let both = deck.model.combinations().iter().zip(&responses.combinations);
            both.map(move |(combination, response)| DeckCase { deck, combination, response })
        })
    }

    /// `None` without a combination in the strength state.
    pub(crate) fn strength_envelope(&self, model: &Model) -> Option<StrengthEnvelope> {
        let cases = self.cases(model).filter(|case| case.combination.state == State::Strength);
        StrengthEnvelope::of(
            model.beam.as_ref()?,
            cases.flat_map(|case| &case.response.forces.solutions),
        )
    }

    /// That beam under each of its combinations.
    pub(crate) fn cases<'a>(&'a self, model: &'a Model) -> impl Iterator<Item = Case<'a>> {
        self.member(model).into_iter().flat_map(move |member| {
            let responses = self.combinations.iter().zip(&self.twists);
            member.model.combinations.iter().zip(responses).map(
                move |(combination, (response, twist))| Case {
                    member,
                    prestress: self.prestress.as_ref(),
                    combination,
                    response,
                    twist: twist.as_ref(),
                },
            )
        })
    }
}
