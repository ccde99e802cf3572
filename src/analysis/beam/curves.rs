//! The beam's sections as each combination needs them.

use std::sync::OnceLock;

use rayon::prelude::*;

use crate::analysis::{AnalysisError, SectionResult};
use crate::beam::{Beam, Zone};
use crate::model::{BeamModel, SectionKind, SectionModel, State};
use crate::section::{Bending, Curve, SectionError, Strand};

/// An error comes with the index of its stretch.
type Built = Result<Beam, (usize, SectionError)>;

/// The beam in each state, built when it is first needed.
pub(super) struct Beams<'a> {
    pub model: &'a BeamModel,
    pub sections: &'a [SectionModel],
    pub results: &'a [SectionResult],
    /// By state, whole and then precracked.
    built: [[OnceLock<Built>; 2]; 3],
}

impl<'a> Beams<'a> {
    pub(super) fn new(
        model: &'a BeamModel,
        sections: &'a [SectionModel],
        results: &'a [SectionResult],
    ) -> Self {
        Self { model, sections, results, built: Default::default() }
    }

    /// The beam in one state, or the reason why one of its sections carries nothing.
    pub(super) fn get(
        &self,
        state: State,
        precracked: bool,
    ) -> Result<Result<&Beam, String>, AnalysisError> {
        let (stretch, source) = match self.built[state as usize][usize::from(precracked)]
            .get_or_init(|| self.build(state, precracked))
        {
            Ok(beam) => return Ok(Ok(beam)),
            Err(failure) => *failure,
        };
        let (own, is_prestressed) =
            (self.model.stretches[stretch], !self.model.strands(stretch, state).is_empty());
        let name = self.sections[own.section].name.clone();
        match source {
            SectionError::NoConvergence => Err(AnalysisError::Section { name, source }),
            _ if is_prestressed => Ok(Err(format!(
                "section \"{name}\" cannot carry its prestress at x = {:.2} m",
                own.over[0]
            ))),
            _ => Ok(Err(format!("section \"{name}\": {source}"))),
        }
    }

    fn build(&self, state: State, precracked: bool) -> Built {
        let model = self.model;
        let prestressed = |stretch: usize| {
            let strands = model.strands(stretch, state);
            (!strands.is_empty()).then(|| {
                self.special(model.stretches[stretch].section, &strands, state, precracked)
            })
        };
        let mut slices: Vec<_> = match model.tendons.is_empty() {
            true => Vec::new(),
            false => (0..model.stretches.len()).into_par_iter().map(prestressed).collect(),
        };
        let (mut zones, mut known) =
            (Vec::with_capacity(model.stretches.len()), vec![None; self.sections.len()]);
        for (index, stretch) in model.stretches.iter().enumerate() {
            let plain = || match state == State::LongTerm || precracked {
                true => self.special(stretch.section, &[], state, precracked),
                false => self.results[stretch.section].in_state(state).curve.clone(),
            };
            let curve = slices.get_mut(index).and_then(Option::take);
            let curve =
                curve.unwrap_or_else(|| known[stretch.section].get_or_insert_with(plain).clone());
            zones
                .push(Zone { end: stretch.over[1], curve: curve.map_err(|error| (index, error))? });
        }
        Ok(Beam { layout: model.layout.clone(), zones, settings: model.settings.clone() })
    }

    /// The curve of a section that is prestressed, aged or precracked.
    fn special(
        &self,
        index: usize,
        strands: &[Strand],
        state: State,
        precracked: bool,
    ) -> Result<Curve, SectionError> {
        let own = &self.sections[index];
        let aged = self
            .model
            .aged
            .get(index)
            .and_then(Option::as_ref)
            .filter(|_| state == State::LongTerm);
        let mut plain = match (&own.kind, aged) {
            (_, Some(aged)) => aged.section.clone(),
            (SectionKind::Reinforced(reinforced), None) => reinforced.in_state(state).clone(),
            (SectionKind::Elastic(stiffness), None) => return Ok(Curve::elastic(*stiffness)),
            (SectionKind::Tables([sagging, hogging]), None) => {
                return Curve::new(
                    &sagging.precracked(),
                    &hogging.precracked(),
                    own.elastic_stiffness(),
                );
            }
        };
        if precracked {
            plain.concretes_mut().for_each(|concrete| concrete.drop_tension());
        }
        let section = plain.prestressed(strands);
        let [sagging, hogging] = Bending::BOTH.map(|bending| {
            let mut table = section.table(bending, 0)?;
            if let Some(aged) = aged.filter(|aged| aged.shrinkage > 0.0) {
                plain.add_shrinkage(&mut table, bending, aged.shrinkage);
            }
            Ok(table)
        });
        // The moment that holds tendons straight gives the right camber only with the steel's stiffness.
        let stiffness = if strands.is_empty() {
            section.gross_stiffness()
        } else {
            section.transformed().stiffness
        };
        Curve::new(&sagging?, &hogging?, stiffness)
    }
}
