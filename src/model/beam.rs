//! The `[beam]` table.

use super::combinations::{self, Combination};
use super::long_term::{self, Aged};
use super::materials::Materials;
use super::stirrups::{self, Stirrups};
use super::syntax::number::{self, Decimals};
use super::syntax::{Block, Fault, Field, Value};
use super::tendons::{self, Tendon};
use super::traffic::{self, Traffic};
use super::{Notes, SectionModel, trim};
use super::{State, loads, twist};
use crate::beam::{BeamError, DeflectionLimit, Layout, Settings, Solver, Support};
use crate::codes::Code;
use crate::section::Strand;

const MOST_CELLS: usize = 5_000_000;
/// Round-off in the five-diagonal system grows with the fourth power of this.
const MOST_SECANT_CELLS: usize = 2000;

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
    let stretches = stretches(&block, &layout, sections)?;
    let loads = loads::read(&block, &layout, &stretches, sections, notes)?;
    let traffic = traffic::read(&block, &layout, &loads, notes)?;
    let combinations = combinations::read(&block, &loads, &traffic, &layout, notes)?;
    let influence_lines = traffic::influence_lines(&block, &layout, !traffic.is_empty())?;
    let is_twisted = loads.iter().any(|load| load.1.twists())
        || traffic.iter().any(|own| own.eccentricity != 0.0);
    let twist_supports = twist::read(&block, is_twisted, &layout, &stretches, sections, notes)?;
    let aged = match block
        .get("combinations")
        .filter(|_| combinations.iter().any(|own| own.state == State::LongTerm))
    {
        Some(field) => long_term::read(&block, field, &stretches, sections, notes)?,
        None => Vec::new(),
    };
    let crack_width_limit = block.maybe("crack_width_limit", |field| {
        field.such_that(|limit| (1e-5..=2e-3).contains(&limit), "from 0.01 to 2 mm")
    })?;
    let settings = settings(&block, &layout, notes)?;
    for stretch in &stretches {
        let section = &sections[stretch.section];
        if section.reinforced().is_some_and(|reinforced| reinforced.service.axial_force < 0.0) {
            notes.warn(format!("Section \"{}\" is compressed, but the beam leaves out second-order moments and buckling.", section.name));
        }
    }
    let shaped = || stretches.iter().map(|stretch| sections[stretch.section].reinforced());
    let code = shaped().flatten().next().map_or(Code::Sp63, |section| section.concrete.recipe.code);
    let stirrups = stirrups::read(&block, &layout, materials, code, notes)?;
    let inclined_cracks = block.maybe("inclined_cracks", |field| {
        let bearing = match field.value() {
            Value::Table(_) => Some(field.block()?.maybe("bearing_length", Field::positive)?.unwrap_or(0.1)),
            _ => field.flag()?.then_some(0.1),
        };
        if bearing.is_some() && !shaped().all(|section| section.is_some_and(|own| own.service.concrete.carries_tension())) {
            return Err(field.fault("inclined cracks need sections with a shape and a tensile strength", "give those, or remove this key"));
        }
        bearing.iter().for_each(|length| notes.assume(|| format!("Inclined cracks follow the procedure of Suvorov and Filatov (2017), with service strengths, the section at each moment peak, and bearings {} m long. They describe a likely crack and are no check of strength.", trim(*length))));
        Ok(bearing)
    })?;
    let inclined_cracks = inclined_cracks.flatten();
    let (tendons, stretches) =
        tendons::read(&block, &layout, stretches, sections, (materials, code), notes)?;
    for (key, is_asked) in [
        ("inclined_cracks", inclined_cracks.is_some()),
        ("solver", settings.solver == Solver::Secant),
    ] {
        if is_asked && !tendons.is_empty() {
            return Err(block
                .need(key)?
                .fault("this method does not cover prestress", "remove this key"));
        }
    }
    let checks_shear = block.has("stirrups");
    block.finish("a beam with no combination in the long-term state")?;
    Ok(BeamModel {
        aged,
        crack_width_limit,
        checks_shear,
        layout,
        stretches,
        combinations,
        settings,
        stirrups,
        inclined_cracks,
        tendons,
        traffic,
        influence_lines,
        twist_supports,
    })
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
pub(super) fn blame(field: Field) -> impl Fn(BeamError) -> Fault {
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
        None => notes.assume(|| "Every span end is pinned.".into()),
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
pub(super) fn extent(block: &Block, layout: &Layout) -> Result<[f64; 2], Fault> {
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
    layout.place_stretch(from.number()?, to.number()?).map_err(blame(to))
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

fn settings(block: &Block, layout: &Layout, notes: &mut Notes) -> Result<Settings, Fault> {
    let solver = if block.maybe("solver", Field::choice)? == Some("secant") {
        Solver::Secant
    } else {
        Solver::Newton
    };
    let least_hinge = 1e-4 * layout.length() / layout.span_count() as f64;
    let hinge_length = block.maybe("hinge_length", |field| {
        field.such_that(|length| length >= least_hinge, "positive, and not tiny beside the spans")
    })?;
    let cells_per_span =
        block.maybe("cells_per_span", |field| cells(field, layout, hinge_length, solver, notes))?;
    let deflection_limit = block.maybe("deflection_limit", deflection_limit)?.unwrap_or_default();

    notes.assume(|| "The beam has small deflections and no shear strain, and each section follows one curve whatever the order of loading. Load factors multiply forces and couples, not settlements or imposed curvatures.".into());
    notes.assume(|| match &cells_per_span {
        Some(cells) => format!("The spans have {} equal cells, and a node at every load and change of section.", cells.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")),
        None => "The grid is refined until deflections and moments are within 0.1 % of converged, and load factors within 0.5 %.".into(),
    });
    notes.assume(|| match hinge_length {
        Some(length) => format!("The strain limit is reached when the mean curvature over a hinge length of {} m reaches the end of the table. That length is the user's assumption.", trim(length)),
        None => "The strain limit is reached when the curvature at any one point reaches the end of its table (no hinge length), which is the lowest estimate.".into(),
    });
    notes.assume(|| match deflection_limit {
        DeflectionLimit::SpanOver(divisor) => format!("The deflection limit is L/{}, up or down and settlement included; L is the length between supports, or an overhang's own length.", trim(divisor)),
        DeflectionLimit::Absolute(limit) => format!("The deflection limit is {} mm, up or down and settlement included.", trim(limit * 1e3)),
    });
    if solver == Solver::Secant {
        notes.assume(|| "Deflections and forces come from the secant method; load factors always come from Newton's method, on the same equations.".into());
    }
    Ok(Settings { cells_per_span, hinge_length, deflection_limit, solver })
}

fn cells(
    field: Field,
    layout: &Layout,
    hinge_length: Option<f64>,
    solver: Solver,
    notes: &mut Notes,
) -> Result<Vec<usize>, Fault> {
    let spans = layout.span_count();
    let mut cells = if let Value::List(_) = field.value() {
        field.each(Field::count)?
    } else {
        vec![field.count()?; spans]
    };
    if cells.len() != spans {
        return Err(field.fault(
            format!("{} counts of cells are given for {spans} spans", cells.len()),
            "give one number, or one for each span",
        ));
    }
    for (span, count) in cells.iter_mut().enumerate() {
        let step = (layout.ends[span + 1] - layout.ends[span]) / *count as f64;
        let parts = hinge_length.map_or(1.0, |length| (step / length - 1e-9).ceil());
        if parts > 1.0 {
            *count *= parts as usize;
            notes.warn(
                "Cells longer than hinge_length would act as longer hinges, so they were divided."
                    .into(),
            );
        }
    }
    if cells.iter().sum::<usize>() > MOST_CELLS {
        return Err(field.fault(
            format!("the beam would have more than {MOST_CELLS} cells"),
            "give fewer, or leave `cells_per_span` out",
        ));
    }
    if solver == Solver::Secant && cells.iter().any(|&count| count > MOST_SECANT_CELLS) {
        let cause = format!(
            "the secant method loses its accuracy above {MOST_SECANT_CELLS} cells in a span"
        );
        return Err(field.fault(cause, "give fewer cells, or use solver = \"newton\""));
    }
    Ok(cells)
}

fn deflection_limit(field: Field) -> Result<DeflectionLimit, Fault> {
    let ratio = field.text().ok().and_then(|text| text.split_once('/'));
    match ratio.filter(|(length, _)| ["L", "l", "1"].contains(&length.trim())) {
        Some((_, divisor)) => match number::parse(divisor, Decimals::Typed) {
            Ok(divisor) if (1.0..1e6).contains(&divisor) => Ok(DeflectionLimit::SpanOver(divisor)),
            _ => Err(field.fault("this is not a share of the span", "write it like \"L/250\"")),
        },
        None if is_bare(field) && field.number()? >= 0.15 => Err(field.fault(
            "a bare deflection limit is in mm, and this one looks like a divisor of the span",
            "write \"L/250\" for a share of the span, or \"250 mm\" for a deflection",
        )),
        None => field.positive().map(DeflectionLimit::Absolute),
    }
}

fn is_bare(field: Field) -> bool {
    field.text().map_or(true, |text| number::split_unit(text).1.is_empty())
}
