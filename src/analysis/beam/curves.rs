//! The beam with the moment-curvature curves that each state needs.

use std::sync::OnceLock;

use rayon::prelude::*;

use super::creep;
use crate::analysis::AnalysisError;
use crate::analysis::member::Member;
use crate::beam::{Beam, Zone};
use crate::model::{Reinforced, SectionKind, State};
use crate::section::{Bending, Curve, SectionError, Strand};

/// Why a section carries nothing at all.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Incapacity {
    /// It cannot carry its prestress at x.
    Prestress {
        section: String,
        x: f64,
    },
    Section {
        section: String,
        cause: SectionError,
    },
}

/// A slice that has no curve.
#[derive(Clone, Copy)]
struct FailedSlice {
    slice: usize,
    cause: SectionError,
}

/// The beam in one state: as it is, and with no tension anywhere.
#[derive(Default)]
struct InState {
    whole: OnceLock<Result<Beam, FailedSlice>>,
    precracked: OnceLock<Result<Beam, FailedSlice>>,
}

/// The beam in each state, built when it is first needed.
pub(crate) struct Beams<'a> {
    pub member: Member<'a>,
    service: InState,
    long_term: InState,
    strength: InState,
}

impl<'a> Beams<'a> {
    pub(crate) fn new(member: Member<'a>) -> Self {
        Self {
            member,
            service: InState::default(),
            long_term: InState::default(),
            strength: InState::default(),
        }
    }

    /// The beam in one state, or the reason why one of its sections carries nothing.
    pub(super) fn get(
        &self,
        state: State,
        precracked: bool,
    ) -> Result<Result<&Beam, Incapacity>, AnalysisError> {
        let in_state = match state {
            State::Service => &self.service,
            State::LongTerm => &self.long_term,
            State::Strength => &self.strength,
        };
        let cell = if precracked { &in_state.precracked } else { &in_state.whole };
        let FailedSlice { slice, cause } = match cell.get_or_init(|| self.build(state, precracked))
        {
            Ok(beam) => return Ok(Ok(beam)),
            Err(failed) => *failed,
        };
        let stretch = self.member.slices[slice];
        let section = self.member.sections[stretch.section].name.clone();
        if cause == SectionError::NoConvergence {
            Err(AnalysisError::Section { name: section, source: cause })
        } else if self.member.strands(slice, state).is_empty() {
            Ok(Err(Incapacity::Section { section, cause }))
        } else {
            Ok(Err(Incapacity::Prestress { section, x: stretch.over.from }))
        }
    }

    fn build(&self, state: State, precracked: bool) -> Result<Beam, FailedSlice> {
        let Member { model, sections, slices, .. } = self.member;
        let with_tendons = |slice: usize| {
            let strands = self.member.strands(slice, state);
            let section =
                sections[slices[slice].section].reinforced().filter(|_| !strands.is_empty())?;
            Some(self.traced(section, &strands, state, precracked))
        };
        let mut prestressed: Vec<_> = match model.tendons.is_empty() {
            true => Vec::new(),
            false => (0..slices.len()).into_par_iter().map(with_tendons).collect(),
        };
        let mut by_section = vec![None; sections.len()];
        let mut zones = Vec::with_capacity(slices.len());
        for (slice, stretch) in slices.iter().enumerate() {
            let curve = prestressed.get_mut(slice).and_then(Option::take).unwrap_or_else(|| {
                let trace = || self.without_tendons(stretch.section, state, precracked);
                by_section[stretch.section].get_or_insert_with(trace).clone()
            });
            zones.push(Zone {
                end: stretch.over.to,
                curve: curve.map_err(|cause| FailedSlice { slice, cause })?,
            });
        }
        Ok(Beam { layout: model.layout.clone(), zones, settings: model.settings.clone() })
    }

    fn without_tendons(
        &self,
        index: usize,
        state: State,
        precracked: bool,
    ) -> Result<Curve, SectionError> {
        let section = &self.member.sections[index];
        match &section.kind {
            SectionKind::Reinforced(reinforced) if precracked || state == State::LongTerm => {
                self.traced(reinforced, &[], state, precracked)
            }
            SectionKind::Tables(tables) if precracked => Curve::new(
                &tables.bottom.precracked(),
                &tables.top.precracked(),
                section.elastic_stiffness(),
            ),
            _ => self.member.responses[index].in_state(state).curve.clone(),
        }
    }

    /// The curve of a section that is prestressed, aged or precracked.
    fn traced(
        &self,
        section: &Reinforced,
        strands: &[Strand],
        state: State,
        precracked: bool,
    ) -> Result<Curve, SectionError> {
        let conditions = &self.member.model.long_term;
        let is_aged = state == State::LongTerm;
        let shrinkage = if is_aged { conditions.shrinkage(section) } else { 0.0 };
        let mut plain = if is_aged {
            creep::crept(section, conditions)
        } else {
            section.in_state(state).clone()
        };
        if precracked {
            plain.concretes_mut().for_each(|concrete| concrete.drop_tension());
        }
        let prestressed = plain.prestressed(strands);
        let table = |bending: Bending| {
            let mut table = prestressed.table(bending, 0)?;
            if shrinkage > 0.0 {
                plain.add_shrinkage(&mut table, bending, shrinkage);
            }
            Ok(table)
        };
        // The moment that holds tendons straight gives the right camber only with the steel's stiffness.
        let stiffness = if strands.is_empty() {
            prestressed.gross_stiffness()
        } else {
            prestressed.transformed().stiffness
        };
        Curve::new(&table(Bending::Sagging)?, &table(Bending::Hogging)?, stiffness)
    }
}
