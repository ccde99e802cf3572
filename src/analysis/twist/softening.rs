//! How a beam's torsional stiffness and strength follow from its bending cracks.
//!
//! Each slice has a table of crack depth against moment. Each section is solved for a few depths
//! from either face, and for a range of torques. The rest is interpolated.

use rayon::prelude::*;

use super::crack_table::{self, CrackTable};
use super::depths::{SoftenedSection, SolvedDepth, log_depth};
use super::interpolation::RowsAround;
use crate::analysis::AnalysisError;
use crate::analysis::beam::PrestressResponse;
use crate::analysis::member::Member;
use crate::basics::Bounds;
use crate::model::{Reinforced, SectionModel};
use crate::section::{Bending, ByFace};

/// What the tables have to cover.
pub(super) struct TwistDemand {
    /// The moments that each slice meets, in N m.
    pub moments: Vec<Bounds>,
    /// No torque is larger than this, in N m.
    pub largest_torque: f64,
    /// Whether every face that is stretched at all needs its cracks.
    pub precracked: bool,
}

/// A section in torsion, with the cracks of one moment.
#[derive(Debug, Clone, Copy)]
pub(super) struct LocalSection<'a> {
    pub crack_depth: f64,
    pub crack_spacing: Option<f64>,
    pub uncracked_stiffness: f64,
    /// The estimate of the torque at failure.
    pub strength: Option<f64>,
    /// What the model gives for this moment.
    given_stiffness: Option<f64>,
    /// The solved depths around this one; `None` if it has no cracks.
    depths: Option<RowsAround<'a, SolvedDepth>>,
}

impl LocalSection<'_> {
    /// The secant G J in N m², under a torque in N m.
    pub(super) fn stiffness(&self, torque: f64) -> f64 {
        let Some(depths) = &self.depths else {
            return self.given_stiffness.unwrap_or(self.uncracked_stiffness);
        };
        let step = depths.low.step_of(torque);
        self.uncracked_stiffness * (-depths.interpolate(|depth| depth.log_ratio(step))).exp()
    }
}

pub(super) struct Softening<'a> {
    member: Member<'a>,
    prestress: Option<&'a PrestressResponse>,
    /// One for each slice.
    crack_tables: Vec<CrackTable>,
    /// One for each section of the model.
    sections: Vec<SoftenedSection>,
}

impl<'a> Softening<'a> {
    pub(super) fn new(
        member: Member<'a>,
        prestress: Option<&'a PrestressResponse>,
        demand: &TwistDemand,
    ) -> Result<Self, AnalysisError> {
        let tabulate = |slice: usize| {
            let Some(section) = softens(&member.sections[member.slices[slice].section]) else {
                return CrackTable::default();
            };
            let moments = demand.moments[slice];
            crack_table::tabulate(member, prestress, slice, section, moments, demand.precracked)
        };
        let crack_tables: Vec<_> = (0..member.slices.len()).into_par_iter().map(tabulate).collect();
        let mut sections = Vec::new();
        for index in 0..member.sections.len() {
            sections.push(solve_section(member, index, &crack_tables, demand.largest_torque)?);
        }
        Ok(Self { member, prestress, crack_tables, sections })
    }

    /// A slice under a moment. If it is `precracked`, a face that is stretched at all has at least
    /// its first cracks.
    pub(super) fn at(&self, slice: usize, moment: f64, precracked: bool) -> LocalSection<'_> {
        let decompression = match self.prestress {
            Some(prestress) => prestress.slices[slice].decompression,
            None => ByFace::default(),
        };
        let is_open = ByFace {
            top: precracked && moment < decompression.top,
            bottom: precracked && moment >= decompression.bottom,
        };
        self.cracked(slice, moment, Bending::Hogging, is_open.top)
            .or_else(|| self.cracked(slice, moment, Bending::Sagging, is_open.bottom))
            .unwrap_or_else(|| self.uncracked(slice, moment))
    }

    /// A slice whose cracks, if it has any, are not worked out.
    pub(super) fn uncracked(&self, slice: usize, moment: f64) -> LocalSection<'_> {
        let index = self.member.slices[slice].section;
        let section = &self.sections[index];
        let given = self.member.sections[index].torsional_stiffness.as_ref();
        LocalSection {
            given_stiffness: given.map(|law| law.stiffness(moment, 0.0)),
            crack_depth: 0.0,
            crack_spacing: None,
            uncracked_stiffness: section.uncracked_stiffness,
            strength: section.uncracked_strength,
            depths: None,
        }
    }

    /// `None` if the face that `bending` stretches has no cracks under this moment.
    fn cracked(
        &self,
        slice: usize,
        moment: f64,
        bending: Bending,
        is_open: bool,
    ) -> Option<LocalSection<'_>> {
        let rows = &self.crack_tables[slice][bending];
        let stretching = bending.sign() * moment;
        let has_cracks = stretching > rows.first()?.moment || is_open;
        if !has_cracks {
            return None;
        }
        let cracks = RowsAround::find(rows, |row| row.moment, stretching);
        let crack_depth = cracks.interpolate(|row| row.crack.depth);

        let index = self.member.slices[slice].section;
        let section = &self.sections[index];
        let wanted = log_depth(self.member.sections[index].reinforced()?, crack_depth);
        let depths = RowsAround::find(&section.depths[bending], |depth| depth.log_depth, wanted);
        Some(LocalSection {
            crack_depth,
            crack_spacing: cracks.interpolate_optional(|row| row.crack.spacing),
            uncracked_stiffness: section.uncracked_stiffness,
            strength: depths.interpolate_optional(|depth| depth.strength),
            given_stiffness: None,
            depths: Some(depths),
        })
    }
}

/// A section softens if it has a shape and the model does not give its stiffness.
fn softens(section: &SectionModel) -> Option<&Reinforced> {
    section.reinforced().filter(|_| section.torsional_stiffness.is_none())
}

/// One section of the model, for the cracks of all the slices that have it.
fn solve_section(
    member: Member,
    index: usize,
    crack_tables: &[CrackTable],
    largest_torque: f64,
) -> Result<SoftenedSection, AnalysisError> {
    let section = &member.sections[index];
    let slices = member.slices.iter().zip(crack_tables);
    let tables: Vec<&CrackTable> =
        slices.filter(|(slice, _)| slice.section == index).map(|(_, table)| table).collect();
    match softens(section) {
        Some(reinforced) if !tables.is_empty() => {
            let cracks = ByFace::from_fn(|bending| {
                tables.iter().flat_map(|table| &table[bending]).map(|row| row.crack).collect()
            });
            SoftenedSection::solve(&section.name, reinforced, cracks, largest_torque)
        }
        _ => Ok(SoftenedSection::given(section)),
    }
}
