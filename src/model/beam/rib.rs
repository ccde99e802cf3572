//! A member or a cross-beam of a deck, as the beam that the checks take it for.

use super::effort::Effort;
use super::warnings::{warn_of_compression, warn_of_short_spans};
use super::works::Durability;
use super::{
    BeamModel, CaseLoad, LongTerm, Stretch, Traffic, combinations, crack_width_limit, deflection,
    long_term, stirrups, stretches, support_widths, traffic,
};
use crate::beam::{Layout, Settings};
use crate::codes::{Code, Stirrups};
use crate::input::syntax::{Block, Fault};
use crate::model::SectionModel;
use crate::model::materials::Materials;
use crate::notes::{Assumption, Notes};

/// Reads the keys that a deck shares with a beam.
#[derive(Clone, Copy)]
pub(in crate::model) struct RibReader<'a> {
    pub deck: &'a Block<'a>,
    pub sections: &'a [SectionModel],
    pub materials: &'a Materials,
}

impl RibReader<'_> {
    /// A member of the `usual` section, with the entries of `zones` and `stirrups` that apply to it.
    pub(in crate::model) fn member(
        self,
        layout: &Layout,
        usual: usize,
        zones: &[Block],
        stirrups: &[Block],
        notes: &mut Notes,
    ) -> Result<BeamModel, Fault> {
        let names: Vec<&str> = self.sections.iter().map(|section| section.name.as_str()).collect();
        let stretches = stretches::between(usual, zones, layout, &names)?;
        let support_widths = support_widths::read(self.deck, layout)?;
        warn_of_short_spans(layout, &support_widths, &stretches, self.sections, notes);
        let stirrups = self.stirrups(stirrups, layout, &stretches, notes)?;
        let code = self.materials.code.unwrap_or(Code::USUAL);
        let limits = deflection::read(self.deck, layout, &stretches, self.sections, code, notes)?;
        Ok(BeamModel {
            settings: Settings { deflection_limits: limits.limits, ..Settings::default() },
            deflection_bases: limits.bases,
            support_widths,
            ..self.bare(layout, stretches, stirrups)?
        })
    }

    /// A cross-beam. Each span of its `layout` is a bay, and none has a limit of deflection.
    pub(in crate::model) fn cross_beam(
        self,
        layout: &Layout,
        section: usize,
        stirrups: &[Block],
        notes: &mut Notes,
    ) -> Result<BeamModel, Fault> {
        let stretches = vec![Stretch { over: layout.extent(), section }];
        let stirrups = self.stirrups(stirrups, layout, &stretches, notes)?;
        let bare = self.bare(layout, stretches, stirrups)?;
        Ok(BeamModel { checks_shear: bare.checks_shear || !bare.stirrups.is_empty(), ..bare })
    }

    fn stirrups(
        self,
        entries: &[Block],
        layout: &Layout,
        stretches: &[Stretch],
        notes: &mut Notes,
    ) -> Result<Vec<Stirrups>, Fault> {
        let shaped =
            stretches.iter().find_map(|stretch| self.sections[stretch.section].reinforced());
        let code = shaped.map(|section| section.concrete.recipe.code).or(self.materials.code);
        stirrups::read(entries, layout, self.materials, code.unwrap_or(Code::USUAL), notes)
    }

    /// A rib without loads.
    fn bare(
        self,
        layout: &Layout,
        stretches: Vec<Stretch>,
        stirrups: Vec<Stirrups>,
    ) -> Result<BeamModel, Fault> {
        Ok(BeamModel {
            layout: layout.clone(),
            stretches,
            loads: Vec::new(),
            tendons: Vec::new(),
            prestressing: None,
            durability: Durability { environment: None, is_given: false, decompression_depth: 0.0 },
            traffic: Vec::new(),
            influence_lines: Vec::new(),
            twist_supports: layout.ends.clone(),
            has_levers: false,
            combinations: Vec::new(),
            has_default_combinations: self.deck.items("combinations")?.is_empty(),
            settings: Settings::default(),
            deflection_bases: Vec::new(),
            support_widths: vec![0.0; layout.ends.len()],
            long_term: LongTerm::USUAL,
            crack_width_limit: self.deck.maybe("crack_width_limit", crack_width_limit)?,
            checks_shear: self.deck.has("stirrups"),
            stirrups,
            inclined_cracks: None,
            checks_detailing: false,
            has_generated_combinations: false,
            equilibrium_cases: Vec::new(),
            has_stirrup_notation: false,
            description: None,
        })
    }

    /// The traffic of one lane.
    pub(in crate::model) fn traffic(
        self,
        layout: &Layout,
        loads: &[CaseLoad],
        notes: &mut Notes,
    ) -> Result<Vec<Traffic>, Fault> {
        let mut of_beam = notes.for_next_stage();
        let traffic = traffic::read(self.deck, layout, loads, &mut of_beam)?;
        of_beam.assumptions.retain_mut(|assumption| {
            if let Assumption::Traffic { share, .. } = assumption {
                *share = None;
            }
            *assumption != Assumption::OneLane
        });
        notes.append(&of_beam);
        Ok(traffic)
    }

    /// Gives all the `ribs` the deck's combinations. The members, which come first, also get its
    /// `loads`, summed across, and its `traffic`.
    pub(in crate::model) fn combine(
        self,
        ribs: &mut [BeamModel],
        member_count: usize,
        loads: &[CaseLoad],
        traffic: &[Traffic],
        notes: &mut Notes,
    ) -> Result<(), Fault> {
        let layout = &ribs[0].layout;
        // A deck has bounds of its own.
        let effort = Effort::new(layout.span_count(), Some(&[]), 0, 0);
        let combinations = combinations::read(self.deck, loads, traffic, layout, effort, notes)?;
        let stretches = ribs.iter().flat_map(|rib| &rib.stretches);
        let used: Vec<&SectionModel> =
            stretches.map(|stretch| &self.sections[stretch.section]).collect();
        warn_of_compression(&used, notes);
        let long_term = long_term::read(self.deck, &combinations, &used, false, notes)?;
        for member in &mut ribs[..member_count] {
            member.loads = loads.into();
            member.traffic = traffic.into();
        }
        for rib in ribs {
            rib.combinations = combinations.clone();
            rib.long_term = long_term;
        }
        Ok(())
    }
}
