//! All that is known of a deck before it is loaded.

use std::sync::Arc;

use rayon::prelude::*;

use super::spans::{self, RibSpan};
use crate::analysis::AnalysisError;
use crate::analysis::member::Member;
use crate::analysis::section::SectionResponse;
use crate::analysis::twist::TwistTable;
use crate::basics::Position;
use crate::deck::{BendingLaw, DeckLaws, DeckLoad, ElasticDeck, Grillage, PointLaw};
use crate::model::{BeamModel, DeckModel, SectionModel};
use crate::section::Curve;

/// The grid of a deck, its elastic stiffness and its tables of G J.
#[derive(Debug)]
pub(crate) struct DeckStructure {
    pub(super) grillage: Grillage,
    pub(super) elastic_laws: DeckLaws,
    pub(super) elastic: ElasticDeck,
    /// For each of the model's sections that the deck uses.
    twist_tables: Vec<Option<TwistTable>>,
    /// By rib, and along each.
    pub(super) spans: Vec<RibSpan>,
    /// The factor on the moments from which the strength in torsion is estimated.
    pub(super) moment_margin: f64,
}

/// A deck with its sections and their tables.
#[derive(Clone, Copy)]
pub(crate) struct Deck<'a> {
    pub model: &'a DeckModel,
    pub sections: &'a [SectionModel],
    pub responses: &'a [SectionResponse],
    pub(super) structure: &'a DeckStructure,
}

fn member<'a>(
    model: &'a BeamModel,
    sections: &'a [SectionModel],
    responses: &'a [SectionResponse],
) -> Member<'a> {
    Member { model, sections, responses, slices: &model.stretches, life: None }
}

/// The grid, with each cell cut into `parts`. It has a line wherever a section or the stirrups
/// change, and through every point load.
pub(super) fn divide(model: &DeckModel, parts: usize) -> Grillage {
    let plan = &model.plan;
    let edges: Vec<Vec<f64>> = model.members().iter().map(spans::edges).collect();
    let marks = model.loads.iter().filter_map(|entry| match entry.load {
        DeckLoad::Force { x, y, .. } => Some(plan.abscissa(x, y)),
        DeckLoad::CrossLine { x, .. } if plan.slant == 0.0 => Some(x),
        _ => None,
    });
    Grillage::new(plan, &edges, &marks.collect::<Vec<_>>(), model.cells_per_span, parts)
}

/// Only a square single span without cross-beams or upward loads is sure never to crack on top.
fn can_hog(model: &DeckModel) -> bool {
    let plan = &model.plan;
    let mut factors = model.combinations().iter().flat_map(|given| given.factors.iter().flatten());
    plan.supports.len() > 2
        || plan.slant != 0.0
        || !plan.cross_beams.is_empty()
        || model.loads.iter().any(|entry| entry.load.size() < 0.0)
        || factors.any(|given| given.factor < 0.0)
}

impl DeckStructure {
    pub(super) fn new(
        model: &DeckModel,
        sections: &[SectionModel],
        responses: &[SectionResponse],
    ) -> Result<Self, AnalysisError> {
        let used = model.used_sections();
        let tabulate = |index: usize| {
            let along = member(model.along(), sections, responses);
            let has_it =
                |rib: &&BeamModel| rib.stretches.iter().any(|stretch| stretch.section == index);
            let lacks_stirrups = model.ribs.iter().filter(has_it).any(|rib| !rib.checks_shear);
            let table = || TwistTable::new(along, index, can_hog(model), lacks_stirrups);
            used.contains(&index).then(table).transpose()
        };
        let twist_tables: Vec<Option<TwistTable>> =
            (0..sections.len()).into_par_iter().map(tabulate).collect::<Result<_, _>>()?;
        Self::on_grid(divide(model, 1), model, sections, responses, twist_tables)
    }

    fn on_grid(
        grillage: Grillage,
        model: &DeckModel,
        sections: &[SectionModel],
        responses: &[SectionResponse],
        twist_tables: Vec<Option<TwistTable>>,
    ) -> Result<Self, AnalysisError> {
        let elastic_law = |(section, table): (&SectionModel, &Option<TwistTable>)| {
            Some(PointLaw {
                twist: table.as_ref()?.law.clone(),
                bending: Arc::new(BendingLaw::new(&Curve::elastic(section.elastic_stiffness()))),
                cracked_by: None,
                twist_factor: 1.0,
            })
        };
        let by_section: Vec<_> = sections.iter().zip(&twist_tables).map(elastic_law).collect();
        let elastic_laws = DeckLaws::new(&grillage, 1.0, |rib, x| {
            let section = model.ribs[rib].section_at(Position::right_of(x));
            by_section[section].clone().expect("every section in use has a table")
        });
        let elastic = ElasticDeck::new(&grillage, &elastic_laws)
            .map_err(|source| AnalysisError::Deck { name: "elastic".into(), source })?;
        let of_rib = |(rib, beam)| {
            spans::of_rib(&grillage, &model.loads, rib, member(beam, sections, responses))
        };
        let spans = model.ribs.iter().enumerate().flat_map(of_rib).collect();
        Ok(Self { grillage, elastic_laws, elastic, twist_tables, spans, moment_margin: 1.0 })
    }
}

impl<'a> Deck<'a> {
    /// A member or a cross-beam as a beam, by its index among the ribs.
    pub(crate) fn member(self, rib: usize) -> Member<'a> {
        member(&self.model.ribs[rib], self.sections, self.responses)
    }

    /// Its structure with every cell cut into `parts`.
    pub(super) fn refined(self, parts: usize) -> Result<DeckStructure, AnalysisError> {
        let Self { model, sections, responses, structure } = self;
        let twist_tables = structure.twist_tables.clone();
        DeckStructure::on_grid(divide(model, parts), model, sections, responses, twist_tables)
    }

    pub(crate) fn grillage(self) -> &'a Grillage {
        &self.structure.grillage
    }

    pub(super) fn spans(self) -> &'a [RibSpan] {
        &self.structure.spans
    }

    pub(super) fn twist_table(self, rib: usize, x: f64) -> &'a TwistTable {
        let section = self.model.ribs[rib].section_at(Position::right_of(x));
        self.structure.twist_tables[section].as_ref().expect("every section in use has a table")
    }
}
