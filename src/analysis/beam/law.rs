//! The law by which a section bends in service, once its cracks are known.

use std::sync::OnceLock;

use super::creep;
use crate::analysis::cracks::cracking_moments;
use crate::analysis::ideal::{follows_sp63_formulas, ideal_section};
use crate::analysis::section::StateResponse;
use crate::model::{LongTerm, Reinforced};
use crate::section::{
    Averaging, Bending, ByFace, Curve, FaceHistory, MeanCurvature, SectionError, Stiffening, Table,
};

/// ζ is taken in so many equal steps from 0.5 to 1, at the middle of each.
const ZETA_STEPS: usize = 10;

/// The creep coefficient and the shrinkage strain of a section.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Ageing {
    pub creep: f64,
    pub shrinkage: f64,
}

/// A section's mean curvature in the short or the long term.
#[derive(Debug)]
pub(crate) struct SectionLaw {
    pub curvature: MeanCurvature,
    /// `None` in the short term.
    pub ageing: Option<Ageing>,
    /// Of the main concrete, in Pa.
    pub uncracked_modulus: f64,
    pub cracked_modulus: f64,
    gross_stiffness: f64,
    /// The table of each face by the thresholds that it has passed, made when it is first needed.
    tables: ByFace<[OnceLock<Table>; ZETA_STEPS + 1]>,
}

impl SectionLaw {
    /// The law is short-term unless it has conditions to creep under.
    pub(super) fn new(
        section: &Reinforced,
        service: &StateResponse,
        conditions: Option<&LongTerm>,
        precracked: bool,
    ) -> Result<Self, SectionError> {
        // What cannot carry its axial force in service has no law either.
        service.curve.as_ref().map_err(|error| *error)?;
        let averaging = match section.service.stiffening {
            Stiffening::Zeta { .. } => Averaging::Zeta { beta: creep::SUSTAINED_BETA },
            Stiffening::Psi => Averaging::Psi,
            Stiffening::None | Stiffening::Rjazanov { .. } => Averaging::None,
        };
        let is_ideal = follows_sp63_formulas(section)
            || matches!(averaging, Averaging::Zeta { .. }) && section.concrete.is_by_code;
        let mut cracked = match conditions {
            _ if is_ideal => ideal_section(section, conditions),
            Some(conditions) => creep::crept(section, conditions),
            None => section.service.clone(),
        };
        cracked.concretes_mut().for_each(|concrete| concrete.drop_tension());
        let ageing = conditions.map(|conditions| Ageing {
            creep: conditions.creep(section, &section.concrete.recipe),
            shrinkage: conditions.shrinkage(section),
        });
        // A section under much compression may crush before the formula has it crack.
        let by_formula = cracking_moments(section, service);
        let cracking = ByFace::from_fn(|bending| match service.table(bending) {
            _ if precracked || !section.service.carries_tension() => 0.0,
            Some(table) if section.service.axial_force < 0.0 => {
                by_formula[bending].min(table.ultimate().moment)
            }
            _ => by_formula[bending],
        });
        Ok(Self {
            curvature: MeanCurvature::new(
                &cracked,
                cracking,
                averaging,
                ageing.map_or(0.0, |ageing| ageing.shrinkage),
            )?,
            ageing,
            uncracked_modulus: cracked.concrete.modulus,
            cracked_modulus: cracked.concrete.cracked.at(-1e-9).tangent,
            gross_stiffness: if ageing.is_some() { &cracked } else { &section.service }
                .gross_stiffness(),
            tables: ByFace::default(),
        })
    }

    /// The values of Mk at which a face passes from one step of cracking to the next.
    pub(super) fn thresholds(&self, bending: Bending) -> Vec<f64> {
        let cracking = self.curvature.cracking_moment(bending);
        match self.curvature.averaging {
            _ if cracking == 0.0 => Vec::new(),
            Averaging::Zeta { beta } => (0..ZETA_STEPS)
                .map(|step| cracking * (beta / (1.0 - zeta(step as f64))).sqrt())
                .collect(),
            Averaging::Psi | Averaging::None => vec![cracking],
        }
    }

    /// The curve of a piece whose faces have passed so many of their thresholds.
    pub(super) fn curve(&self, steps: ByFace<usize>) -> Result<Curve, SectionError> {
        let tables = ByFace::from_fn(|bending| {
            let history = match steps[bending] {
                0 => FaceHistory::Whole,
                step => FaceHistory::Cracked { zeta: zeta(step as f64 - 0.5) },
            };
            self.tables[bending][steps[bending]]
                .get_or_init(|| self.curvature.table(bending, history))
        });
        Curve::new(tables.bottom, tables.top, self.gross_stiffness)
    }
}

fn zeta(step: f64) -> f64 {
    0.5 + 0.5 * step / ZETA_STEPS as f64
}
