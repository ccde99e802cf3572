//! The `[beam]` table.

mod assumptions;
mod combinations;
mod deflection;
mod effort;
pub(super) mod layout;
pub(super) mod loads;
mod long_term;
mod prestressing;
mod rib;
mod settings;
mod stirrups;
mod stressing;
pub(super) mod stretches;
pub(super) mod support_widths;
mod tendons;
mod traffic;
mod twist;
mod warnings;
mod works;

use std::sync::Arc;

pub(crate) use combinations::{CaseFactor, Combination, Moving};
use effort::Effort;
pub(crate) use loads::{CaseLoad, LoadStage};
pub(crate) use long_term::LongTerm;
use prestressing::AgeingParts;
pub(crate) use prestressing::{Prestressing, SectionAgeing};
pub(super) use rib::RibReader;
pub(crate) use stressing::Stressing;
pub(crate) use stretches::Stretch;
pub(crate) use tendons::Tendon;
pub(crate) use traffic::{Traffic, TrafficFactors};
use warnings::{warn_of_bars_on_one_side, warn_of_compression, warn_of_short_spans};
use works::Durability;

use super::described::{BeamOrigin, Description};
use super::materials::Materials;
use super::{SectionKind, SectionModel, State};
use crate::basics::{Extent, Position};
use crate::beam::{Layout, Settings, Solver};
use crate::codes::combinations::ActionCase;
use crate::codes::{Basis, Code, Environment, Stirrups};
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::notes::{Assumption, Notes};

/// In m, where `inclined_cracks` gives none.
const USUAL_BEARING_LENGTH: f64 = 0.1;

/// A continuous beam as its file describes it.
#[derive(Debug, Clone)]
pub(crate) struct BeamModel {
    pub layout: Layout,
    /// They cover the beam from left to right.
    pub stretches: Vec<Stretch>,
    pub loads: Vec<CaseLoad>,
    pub tendons: Vec<Tendon>,
    /// `None` unless the tendons have a jacking stress, and so the beam a history.
    pub prestressing: Option<Prestressing>,
    pub durability: Durability,
    pub traffic: Vec<Traffic>,
    /// The positions whose influence lines are reported.
    pub influence_lines: Vec<f64>,
    /// Where the twist is held; empty if nothing twists the beam.
    pub twist_supports: Vec<f64>,
    /// Whether an eccentricity is given, even as zero, which the rows of a batch may change.
    pub has_levers: bool,
    pub combinations: Vec<Combination>,
    /// Whether the model gives none, so that every load acts once, unfactored.
    pub has_default_combinations: bool,
    pub settings: Settings,
    /// What the limit of deflection of each span rests on.
    pub deflection_bases: Vec<Basis>,
    /// For each span end, in m; 0 where none is given.
    pub support_widths: Vec<f64>,
    pub long_term: LongTerm,
    pub crack_width_limit: Option<f64>,
    /// Whether `stirrups` is given, even as an empty list.
    pub checks_shear: bool,
    /// In order of position; they need not cover the beam.
    pub stirrups: Vec<Stirrups>,
    /// The bearing length of point loads and supports, if inclined cracks are wanted.
    pub inclined_cracks: Option<f64>,
    pub checks_detailing: bool,
    /// Whether `cases` has made combinations.
    pub has_generated_combinations: bool,
    /// Those cases, with their factors for static equilibrium.
    pub equilibrium_cases: Vec<ActionCase>,
    /// Whether the stirrups were typed as on a drawing, where a number may count links.
    pub has_stirrup_notation: bool,
    /// The member as it was typed, if its section has `cover`.
    pub description: Option<Arc<Description>>,
}

impl BeamModel {
    /// The index of the section at a position.
    pub(crate) fn section_at(&self, at: Position) -> usize {
        self.stretches[Stretch::index_at(&self.stretches, at)].section
    }

    /// The stretches, with neighbours of the same section joined.
    pub(crate) fn zones(&self) -> impl Iterator<Item = Stretch> {
        self.stretches.chunk_by(|left, right| left.section == right.section).map(|same| Stretch {
            over: Extent::new(same[0].over.from, same[same.len() - 1].over.to),
            section: same[0].section,
        })
    }

    /// Whether some stretch has a section that can fail, which an elastic one cannot.
    pub(crate) fn has_strength(&self, sections: &[SectionModel]) -> bool {
        self.stretches
            .iter()
            .any(|stretch| !matches!(sections[stretch.section].kind, SectionKind::Elastic(_)))
    }

    pub(crate) fn asks_for_shear(&self, combination: &Combination) -> bool {
        combination.state == State::Strength && self.checks_shear
    }

    pub(crate) fn asks_for_crack_widths(&self, combination: &Combination) -> bool {
        match combination.state {
            State::LongTerm => true,
            State::Service => {
                self.crack_width_limit.is_some()
                    || self.prestressing.is_some()
                    || self.durability.environment.is_some()
            }
            State::Strength => false,
        }
    }

    /// Whether a combination stands for the frequent loads: if none is frequent, all in service do.
    fn counts_as_frequent(&self, combination: &Combination) -> bool {
        let has_frequent = self.combinations.iter().any(|other| other.is_frequent);
        combination.state == State::Service && combination.is_frequent == has_frequent
    }

    /// Whether the crack widths of a combination are held against a limit. With an exposure, those
    /// under characteristic loads are not, if there are frequent ones.
    pub(crate) fn limits_crack_widths(&self, combination: &Combination) -> bool {
        let is_spared = self.durability.environment.is_some()
            && combination.is_characteristic()
            && !self.counts_as_frequent(combination);
        self.asks_for_crack_widths(combination) && !is_spared
    }

    /// Whether the concrete round the tendons must stay compressed (EN 1992-1-1:2004, table 7.1N).
    pub(crate) fn asks_for_decompression(&self, combination: &Combination) -> bool {
        match self.durability.environment {
            Some(Environment::Carbonating) => combination.state == State::LongTerm,
            Some(Environment::Chlorides) => self.counts_as_frequent(combination),
            Some(Environment::Mild) | None => false,
        }
    }

    /// The beam less the height of its centroid at each end that is held up. Nearer to such an end,
    /// shear takes the prestress from there.
    pub(crate) fn shear_reach(&self, sections: &[SectionModel]) -> Extent {
        let length = self.layout.length();
        let distance = |at: Position| {
            let section = sections[self.section_at(at)].reinforced();
            let held = section.filter(|_| self.layout.support_at(at.x).holds_up());
            held.map_or(0.0, |section| {
                (-section.precast().service.profile.bottom).min(length / 2.0)
            })
        };
        Extent::new(distance(Position::right_of(0.0)), length - distance(Position::left_of(length)))
    }
}

pub(super) fn read(
    field: Field,
    sections: &[SectionModel],
    materials: &Materials,
    origin: BeamOrigin,
    notes: &mut Notes,
) -> Result<BeamModel, Fault> {
    let block = field.block()?;
    let layout = layout::read(&block, notes)?;
    let names: Vec<&str> = sections.iter().map(|section| section.name.as_str()).collect();
    let stretches = stretches::read(&block, &layout, &names)?;
    let used: Vec<&SectionModel> =
        stretches.iter().map(|stretch| &sections[stretch.section]).collect();
    warn_of_compression(&used, notes);
    let usual_code = materials.code.unwrap_or(Code::USUAL);
    let first_shaped = used.iter().find_map(|section| section.reinforced());
    let code = first_shaped.map_or(usual_code, |section| section.concrete.recipe.code);

    let deflections = deflection::read(&block, &layout, &stretches, sections, usual_code, notes)?;
    let settings = settings::read(&block, &layout, deflections.limits, notes)?;
    let support_widths = support_widths::read(&block, &layout)?;
    warn_of_short_spans(&layout, &support_widths, &stretches, sections, notes);
    // Where a group of a described member stops, those that go on may stand to one side.
    if origin.description.is_none() {
        warn_of_bars_on_one_side(&stretches, sections, notes);
    }
    let loads = loads::read(&block, &layout, &stretches, sections, notes)?;
    let traffic = traffic::read(&block, &layout, &loads, notes)?;
    let stirrups = stirrups::read(&blocks(&block, "stirrups")?, &layout, materials, code, notes)?;
    let table = works::read(&block, &layout, code, notes)?;
    let tendons = tendons::read(&block, &layout, &used, materials, code, &table, notes)?;
    let slice_count = tendons::check_slices(&block, &tendons, &layout, &stretches, sections)?;
    let edges = stretches.len() + 2 * loads.len() + 6 * stirrups.len();
    let cells = settings.cells_per_span.as_deref();
    let effort = Effort::new(layout.span_count(), cells, edges, slice_count);
    let combinations = combinations::read(&block, &loads, &traffic, &layout, effort, notes)?;
    let long_term = long_term::read(&block, &combinations, &used, table.works.is_some(), notes)?;
    let parts = AgeingParts {
        layout: &layout,
        stretches: &stretches,
        sections,
        loads: &loads,
        combinations: &combinations,
        long_term: &long_term,
    };
    let prestressing = prestressing::read(&block, table.works.as_ref(), &parts, notes)?;
    let is_twisted = loads.iter().any(|entry| entry.load.twists())
        || traffic.iter().any(|traffic| traffic.eccentricity != 0.0);
    let model = BeamModel {
        twist_supports: twist::read(&block, is_twisted, &layout, &used, notes)?,
        influence_lines: traffic::influence_lines(&block, &layout, !traffic.is_empty())?,
        inclined_cracks: block
            .maybe("inclined_cracks", |field| inclined_cracks(field, &used, notes))?
            .flatten(),
        crack_width_limit: block.maybe("crack_width_limit", crack_width_limit)?,
        has_default_combinations: block.items("combinations")?.is_empty(),
        deflection_bases: deflections.bases,
        support_widths,
        checks_shear: block.has("stirrups"),
        checks_detailing: block
            .maybe("detailing", Field::flag)?
            .unwrap_or(origin.description.is_some()),
        has_generated_combinations: origin.has_generated_combinations,
        equilibrium_cases: origin.equilibrium_cases,
        has_stirrup_notation: origin.has_stirrup_notation,
        description: origin.description,
        has_levers: has_lever(&block, "loads")? || has_lever(&block, "traffic")?,
        layout,
        stretches,
        loads,
        tendons,
        prestressing,
        durability: table.durability,
        traffic,
        combinations,
        settings,
        long_term,
        stirrups,
    };
    refuse_methods_without_prestress(&block, &model)?;
    assumptions::note(&model, &used, notes);
    block.finish("a beam with no combination in the long-term state")?;
    Ok(model)
}

fn crack_width_limit(field: Field) -> Result<f64, Fault> {
    field.such_that(|limit| (1e-5..=2e-3).contains(&limit), "from 0.01 to 2 mm")
}

/// The entries of a list of tables.
fn blocks<'a>(beam: &Block<'a>, list: &str) -> Result<Vec<Block<'a>>, Fault> {
    beam.items(list)?.into_iter().map(Field::block).collect()
}

/// Whether some entry of a list gives an eccentricity.
fn has_lever(beam: &Block, list: &str) -> Result<bool, Fault> {
    let mut entries = beam.items(list)?.into_iter().flat_map(Field::block);
    Ok(entries.any(|entry| entry.has("eccentricity")))
}

fn refuse_methods_without_prestress(beam: &Block, model: &BeamModel) -> Result<(), Fault> {
    let key = if model.tendons.is_empty() {
        return Ok(());
    } else if model.inclined_cracks.is_some() {
        "inclined_cracks"
    } else if model.settings.solver == Solver::Secant {
        "solver"
    } else {
        return Ok(());
    };
    Err(beam.need(key)?.fault("this method does not cover prestress", "remove this key"))
}

/// The bearing length, if inclined cracks are wanted.
fn inclined_cracks(
    field: Field,
    sections: &[&SectionModel],
    notes: &mut Notes,
) -> Result<Option<f64>, Fault> {
    let given = match field.value() {
        Value::Table(_) => field.block()?.maybe("bearing_length", Field::positive)?,
        _ if field.flag()? => None,
        _ => return Ok(None),
    };
    let can_crack = |section: &&SectionModel| {
        section.reinforced().is_some_and(|shaped| shaped.service.concrete.carries_tension())
    };
    if !sections.iter().all(can_crack) {
        return Err(field.fault(
            "inclined cracks need sections with a shape and a tensile strength",
            "give those, or remove this key",
        ));
    }
    let bearing_length = given.unwrap_or(USUAL_BEARING_LENGTH);
    notes.assume(Assumption::InclinedCracks { bearing_length });
    Ok(Some(bearing_length))
}
