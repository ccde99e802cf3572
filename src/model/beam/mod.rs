//! The `[beam]` table.

mod combinations;
mod effort;
mod loads;
mod long_term;
mod settings;
mod stirrups;
mod tendons;
mod traffic;
mod twist;

pub(crate) use combinations::{Arrangement, Combination};
use effort::Effort;
use long_term::Aged;
pub(crate) use stirrups::Stirrups;
use tendons::Tendon;
pub(crate) use traffic::Traffic;

use super::materials::Materials;
use super::{SectionModel, State};
use crate::basics::Extent;
use crate::basics::trim;
use crate::beam::{BeamError, Layout, Settings, Solver, Support};
use crate::codes::Code;
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::notes::{Assumption, Notes, Warning};
use crate::section::Strand;

/// A length of beam with one section.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Stretch {
    pub over: [f64; 2],
    /// An index into the model's sections.
    pub section: usize,
}

#[derive(Debug, Clone)]
pub(crate) struct BeamModel {
    pub layout: Layout,
    /// They cover the beam from left to right, cut into slices if there are tendons.
    pub stretches: Vec<Stretch>,
    pub tendons: Vec<Tendon>,
    pub traffic: Vec<Traffic>,
    /// The positions whose influence lines are reported.
    pub influence_lines: Vec<f64>,
    /// Where the twist is held; empty if nothing twists the beam.
    pub twist_supports: Vec<f64>,
    /// Whether an eccentricity is given, even as zero, which the rows of a batch may change.
    pub has_levers: bool,
    pub combinations: Vec<Combination>,
    pub settings: Settings,
    /// For each of the model's sections; empty if no combination is long-term.
    pub aged: Vec<Option<Aged>>,
    pub crack_width_limit: Option<f64>,
    /// Whether `stirrups` is given, even as an empty list.
    pub checks_shear: bool,
    /// In order of position; they need not cover the beam.
    pub stirrups: Vec<Stirrups>,
    /// The bearing length of point loads and supports, if inclined cracks are wanted.
    pub inclined_cracks: Option<f64>,
}

pub(super) fn read(
    field: Field,
    sections: &[SectionModel],
    materials: &Materials,
    notes: &mut Notes,
) -> Result<BeamModel, Fault> {
    let block = field.block()?;
    let layout = layout(&block, notes)?;
    let zones = stretches(&block, &layout, sections)?;
    let shaped = || {
        zones.iter().map(|zone| (&sections[zone.section].name, sections[zone.section].reinforced()))
    };
    for (name, _) in
        shaped().filter(|own| own.1.is_some_and(|section| section.service.axial_force < 0.0))
    {
        notes.warn(Warning::SecondOrderLeftOut { section: name.clone() });
    }
    let code =
        shaped().find_map(|own| own.1).map_or(Code::Sp63, |section| section.concrete.recipe.code);
    let settings = settings::read(&block, &layout, notes)?;
    let loads = loads::read(&block, &layout, &zones, sections, notes)?;
    let traffic = traffic::read(&block, &layout, &loads, notes)?;
    let stirrups = stirrups::read(&block, &layout, materials, code, notes)?;
    let (tendons, stretches) =
        tendons::read(&block, &layout, zones.clone(), sections, (materials, code), notes)?;

    let edges = zones.len() + 2 * loads.len() + 6 * stirrups.len();
    let effort = Effort::new(
        layout.span_count(),
        settings.cells_per_span.as_deref(),
        edges,
        stretches.len(),
    );
    let combinations = combinations::read(&block, &loads, &traffic, &layout, effort, notes)?;
    let long_term = block
        .get("combinations")
        .filter(|_| combinations.iter().any(|own| own.state == State::LongTerm));
    let aged = long_term
        .map_or(Ok(Vec::new()), |field| long_term::read(&block, field, &zones, sections, notes))?;
    let is_twisted = loads.iter().any(|load| load.1.twists())
        || traffic.iter().any(|own| own.eccentricity != 0.0);
    let can_crack =
        shaped().all(|own| own.1.is_some_and(|section| section.service.concrete.carries_tension()));
    let has_lever = |key: &str| {
        let mut entries = block.items(key)?.into_iter().flat_map(Field::block);
        Ok::<_, Fault>(entries.any(|entry| entry.has("eccentricity")))
    };
    let model = BeamModel {
        twist_supports: twist::read(&block, is_twisted, &layout, &zones, sections, notes)?,
        influence_lines: traffic::influence_lines(&block, &layout, !traffic.is_empty())?,
        inclined_cracks: block
            .maybe("inclined_cracks", |field| inclined_cracks(field, can_crack, notes))?
            .flatten(),
        crack_width_limit: block.maybe("crack_width_limit", |field| {
            field.such_that(|limit| (1e-5..=2e-3).contains(&limit), "from 0.01 to 2 mm")
        })?,
        checks_shear: block.has("stirrups"),
        has_levers: has_lever("loads")? || has_lever("traffic")?,
        layout,
        stretches,
        tendons,
        traffic,
        combinations,
        settings,
        aged,
        stirrups,
    };
    for (key, is_asked) in [
        ("inclined_cracks", model.inclined_cracks.is_some()),
        ("solver", model.settings.solver == Solver::Secant),
    ] {
        if is_asked && !model.tendons.is_empty() {
            return Err(block
                .need(key)?
                .fault("this method does not cover prestress", "remove this key"));
        }
    }
    block.finish("a beam with no combination in the long-term state")?;
    Ok(model)
}

/// The bearing length, if they are wanted.
fn inclined_cracks(field: Field, can_crack: bool, notes: &mut Notes) -> Result<Option<f64>, Fault> {
    let length = match field.value() {
        Value::Table(_) => field.block()?.maybe("bearing_length", Field::positive)?.unwrap_or(0.1),
        _ if field.flag()? => 0.1,
        _ => return Ok(None),
    };
    if !can_crack {
        return Err(field.fault(
            "inclined cracks need sections with a shape and a tensile strength",
            "give those, or remove this key",
        ));
    }
    notes.assume(Assumption::InclinedCracks { bearing_length: length });
    Ok(Some(length))
}

impl BeamModel {
    /// The index of the stretch at a position.
    pub(crate) fn stretch_at(&self, x: f64) -> usize {
        self.stretches[1..].partition_point(|stretch| stretch.over[0] <= x)
    }

    /// The index of the section at a position.
    pub(crate) fn section_at(&self, x: f64) -> usize {
        self.stretches[self.stretch_at(x)].section
    }

    /// The lengths of one section each, whatever the tendons do.
    pub(crate) fn zones(&self) -> impl Iterator<Item = Stretch> {
        let same = self.stretches.chunk_by(|a, b| a.section == b.section);
        same.map(|own| Stretch { over: [own[0].over[0], own[own.len() - 1].over[1]], ..own[0] })
    }

    /// The tendons that cross a stretch.
    pub(crate) fn strands(&self, stretch: usize, state: State) -> Vec<Strand<'_>> {
        self.tendons
            .iter()
            .filter_map(|own| own.strand(self.stretches[stretch].over, state))
            .collect()
    }

    pub(crate) fn stirrups_at(&self, x: f64) -> Option<&Stirrups> {
        self.stirrups.iter().find(|own| (own.over[0]..=own.over[1]).contains(&x))
    }
}

/// Blames a field for what the mechanics found wrong.
fn blame(field: Field) -> impl Fn(BeamError) -> Fault {
    move |error| {
        let remedy = match error {
            BeamError::Spans => "list the length of each span in m",
            BeamError::SupportCount { .. } => {
                "give one for each span end, with \"free\" for the tip of a cantilever"
            }
            BeamError::Mechanism { .. } => "add a support or fix one there, or remove a hinge",
            BeamError::OffBeam { .. } => "positions are in m from the left end of the whole beam",
            BeamError::NoLength { .. } => "make `to` greater than `from`",
            BeamError::MisplacedHinge(_) => "remove the hinge, and make the support \"pinned\"",
            BeamError::CoupleOnHinge(_) => "move the couple a centimetre to the side that it turns",
            BeamError::NoSuchSupport(_) => {
                "count the span ends from 1 at the left, and choose one that is not \"free\""
            }
            _ => "check this value",
        };
        field.fault(error.to_string(), remedy)
    }
}

fn layout(block: &Block, notes: &mut Notes) -> Result<Layout, Fault> {
    let spans = block.need("spans")?;
    let mut layout = Layout::new(&spans.each(Field::positive)?).map_err(blame(spans))?;
    match block.get("supports") {
        Some(field) => layout.set_supports(&field.each(support)?).map_err(blame(field))?,
        None => notes.assume(Assumption::PinnedSupports),
    }
    for hinge in block.items("hinges")? {
        layout.add_hinge(hinge.number()?).map_err(blame(hinge))?;
    }
    let culprit =
        block.get("hinges").filter(|_| !layout.hinges.is_empty()).or(block.get("supports"));
    layout.check_stability().map_err(blame(culprit.unwrap_or(spans)))?;
    Ok(layout)
}

fn support(field: Field) -> Result<Support, Fault> {
    if let Value::Table(_) = field.value() {
        let springs = field.block()?;
        let vertical = springs.maybe("spring", Field::not_negative)?.unwrap_or(f64::INFINITY);
        return Ok(Support::springs(
            vertical,
            springs.maybe("rotation_spring", Field::not_negative)?.unwrap_or(0.0),
        ));
    }
    Ok(match field.choice()? {
        "fixed" => Support::FIXED,
        "free" => Support::FREE,
        _ => Support::PINNED,
    })
}

/// The length that `span`, or `from` and `to`, give; with neither, the whole beam.
fn extent(block: &Block, layout: &Layout) -> Result<[f64; 2], Fault> {
    if let Some(field) = block.get("span") {
        let (span, count) = (field.count()?, layout.span_count());
        return match layout.ends.get(span) {
            Some(&end) => Ok([layout.ends[span - 1], end]),
            None => Err(field.fault(
                format!("there is no span {span}"),
                format!("give a span from 1 to {count}"),
            )),
        };
    }
    if !block.has("from") && !block.has("to") {
        return Ok([0.0, layout.length()]);
    }
    let (from, to) = (block.need("from")?, block.need("to")?);
    layout.place(from.number()?).map_err(blame(from))?;
    layout
        .place_stretch(Extent::new(from.number()?, to.number()?))
        .map(Extent::ends)
        .map_err(blame(to))
}

fn stretches(
    block: &Block,
    layout: &Layout,
    sections: &[SectionModel],
) -> Result<Vec<Stretch>, Fault> {
    let named = |block: &Block| {
        block
            .need("section")?
            .refers_to("section", sections.iter().map(|section| section.name.as_str()))
    };
    let usual = named(block)?;
    let mut zones = Vec::new();
    for field in block.items("zones")? {
        let zone = field.block()?;
        zone.one_of(&["from", "span"])?;
        zones.push((Stretch { over: extent(&zone, layout)?, section: named(&zone)? }, field));
        zone.finish("a zone that covers a whole span")?;
    }
    zones.sort_by(|a, b| a.0.over[0].total_cmp(&b.0.over[0]));

    let (mut stretches, mut reached) = (Vec::new(), 0.0);
    for (Stretch { over: [from, to], section }, field) in zones {
        if from < reached - layout.tolerance {
            let cause =
                format!("this zone overlaps another, which runs to x = {} m", trim(reached));
            return Err(field.fault(cause, "let each length of the beam be in one zone at most"));
        }
        if from > reached + layout.tolerance {
            stretches.push(Stretch { over: [reached, from], section: usual });
            reached = from;
        }
        stretches.push(Stretch { over: [reached, to], section });
        reached = to;
    }
    if reached < layout.length() {
        stretches.push(Stretch { over: [reached, layout.length()], section: usual });
    }
    Ok(stretches)
}
