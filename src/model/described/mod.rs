//! A member as engineers describe it, and its expansion into the plain keys that the rest of the
//! model reads: overhangs into spans, area loads into uniform ones, categories into combinations, and
//! notation into zones. What is written keeps the place of what was typed, so errors point there.

mod bearings;
mod cases;
mod description;
mod entries;
mod loads;
mod notation;
mod options;
mod outline;
mod overhangs;
mod overlaps;
mod placing;
mod sets;
mod stirrups;
mod zones;

use std::sync::Arc;

pub(crate) use bearings::Bearings;
pub(super) use cases::forget_emptied_cases;
pub(crate) use description::Description;
pub(crate) use entries::{BarEntries, BarKey};
pub(crate) use notation::{BarGroup, BarSet, MOST_BARS};
pub(crate) use options::DesignOptions;
pub(crate) use outline::TypedSection;
pub(crate) use placing::centroid_distance;
pub(crate) use sets::{AT_SIMPLE, PlacedGroup};
pub(crate) use stirrups::StirrupZone;

use super::beam::{layout, stretches, support_widths};
use super::materials::Materials;
use super::shapes::{self, FloorShape};
use crate::beam::Layout;
use crate::codes::Code;
use crate::codes::combinations::ActionCase;
use crate::input::syntax::{Block, Fault, Field, Node, Value};
use crate::notes::{Assumption, FloorWarning, Notes};
use description::DescribingTables;
use loads::{LoadExpander, Weighed};
use stirrups::GivenStirrups;

/// The keys of `[beam]` that only the expansion reads.
const EXPANDED_KEYS: [&str; 6] =
    ["overhangs", "tributary_width", "cases", "bottom_bars", "top_bars", "hanger_bars"];

/// What the plain keys of a beam no longer show.
#[derive(Default)]
pub(super) struct BeamOrigin {
    pub description: Option<Arc<Description>>,
    pub has_generated_combinations: bool,
    pub equilibrium_cases: Vec<ActionCase>,
    pub has_stirrup_notation: bool,
}

#[derive(Default)]
pub(super) struct Expansion {
    /// The whole file in plain keys; `None` if it has no others.
    pub plain: Option<Node>,
    pub origin: BeamOrigin,
}

pub(super) fn expand(
    file: &Block,
    materials: &Materials,
    notes: &mut Notes,
) -> Result<Expansion, Fault> {
    let Some(typed_beam) =
        file.get("beam").filter(|&beam| needs_expansion(file.whole.node(), beam))
    else {
        return Ok(Expansion::default());
    };
    let beam = typed_beam.block()?;
    let sections = file.maybe("sections", Field::named)?.unwrap_or_default();
    let names: Vec<&str> = sections.iter().map(|section| section.name).collect();
    let section =
        sections[beam.need("section")?.refers_to("section", names.iter().copied())?].block()?;

    let mut plain_beam = typed_beam.node().clone();
    overhangs::expand(&beam, &mut plain_beam)?;
    let layout = layout::read(&typed_beam.holding(&plain_beam).block()?, notes)?;
    if !beam.has("supports") {
        notes.assume(Assumption::PinnedSupports);
    }
    let bearings = Bearings::new(&layout, &support_widths::read(&beam, &layout)?);
    let stirrups =
        GivenStirrups::read(&beam, &layout, &bearings, section.maybe("steel", Field::text)?)?;
    let is_described = section.has("cover");
    let has_stirrup_notation = !stirrups.entries.is_empty();
    if has_stirrup_notation && (is_described || beam.has("stirrups")) {
        let place = beam.get("stirrups").unwrap_or(typed_beam).place();
        plain_beam
            .set("stirrups", place.list(stirrups.zones.iter().map(|zone| zone.to_table(place))));
    }

    let tables = DescribingTables { beam: &beam, section: &section, design: file.get("design") };
    let mut description = is_described
        .then(|| Description::read(tables, bearings, stirrups, materials, notes))
        .transpose()?;
    let concrete = match &description {
        Some(member) => {
            Some(vec![Weighed::described(&member.section, section.has("width"), layout.extent())])
        }
        None => {
            refuse_notation(&beam)?;
            weighed_zones(&beam, &layout, &sections)?
        }
    };
    let tributary_width = tributary_width(&beam, &section)?;
    let loads = LoadExpander { layout: &layout, tributary_width, concrete, is_described }
        .expand(&beam, notes)?;
    beam.get("loads")
        .into_iter()
        .for_each(|typed| plain_beam.set("loads", typed.place().list(loads.loads.clone())));
    let mut equilibrium_cases = Vec::new();
    if let Some(cases) = beam.get("cases") {
        let code = match section.get("concrete") {
            Some(concrete) => materials.concrete(concrete, notes)?.recipe.code,
            None => materials.code.unwrap_or(Code::USUAL),
        };
        let combined = cases::combine(&beam, cases, &layout, code, notes)?;
        plain_beam.set("combinations", combined.combinations);
        equilibrium_cases = combined.equilibrium_cases;
    }
    plain_beam.remove(&EXPANDED_KEYS);

    let mut plain = file.whole.node().clone().with("beam", plain_beam);
    if let Some(member) = &mut description {
        member.volume = loads.volume;
        for bay in member.bays_with_crowded_tops() {
            notes.warn(FloorWarning::TopBarsOverlap { left: bay + 1 }.into());
        }
        put_zones(&mut plain, member, &section)?;
    }
    let origin = BeamOrigin {
        description: description.map(Arc::new),
        has_generated_combinations: beam.has("cases"),
        equilibrium_cases,
        has_stirrup_notation,
    };
    Ok(Expansion { plain: Some(plain), origin })
}

fn needs_expansion(file: &Node, beam: Field) -> bool {
    let has = |table: &Node, keys: &[&str]| keys.iter().any(|key| table.get(key).is_some());
    let sections = file.get("sections").map_or(&[][..], Node::entries);
    let loads = beam.node().get("loads").map_or(&[][..], Node::items);
    let is_notation = |stirrups: &Node| match &stirrups.value {
        Value::List(items) => items.iter().any(|item| !matches!(item.value, Value::Table(_))),
        _ => true,
    };
    has(beam.node(), &EXPANDED_KEYS)
        || beam.node().get("stirrups").is_some_and(is_notation)
        || loads.iter().any(|load| has(load, &["area", "of"]))
        || sections.iter().any(|section| has(&section.node, &["cover"]))
}

fn refuse_notation(beam: &Block) -> Result<(), Fault> {
    match [BarKey::Bottom, BarKey::Top, BarKey::Hangers].iter().find_map(|key| beam.get(key.name()))
    {
        Some(bars) => Err(bars.fault(
            format!("`{}` needs a section with `cover`", bars.name),
            "give the beam's section `cover` in mm, and no `bars`",
        )),
        None => Ok(()),
    }
}

/// In m: the given one, or a slab's width.
fn tributary_width(beam: &Block, section: &Block) -> Result<Option<f64>, Fault> {
    let is_slab = section.has("shape") && FloorShape::read(section)? == Some(FloorShape::Slab);
    let strip = is_slab.then(|| shapes::width(section)).transpose()?;
    let Some(given) = beam.get("tributary_width") else { return Ok(strip) };
    let width = given.positive()?;
    if strip.is_some_and(|strip| width < strip * (1.0 - 1e-9)) {
        let cause = "a slab carries at least the floor of its own strip";
        return Err(
            given.fault(cause, "leave out `tributary_width`, or narrow the section's `width`")
        );
    }
    Ok(Some(width))
}

/// `None` if some length of a beam without `cover` has no shape.
fn weighed_zones(
    beam: &Block,
    layout: &Layout,
    sections: &[Field],
) -> Result<Option<Vec<Weighed>>, Fault> {
    let names: Vec<&str> = sections.iter().map(|section| section.name).collect();
    let stretches = stretches::read(beam, layout, &names)?;
    stretches
        .iter()
        .map(|stretch| Weighed::plain(&sections[stretch.section].block()?, stretch.over))
        .collect()
}

/// Puts the sections of the zones in place of the `typed` one.
fn put_zones(plain: &mut Node, member: &Description, typed: &Block) -> Result<(), Fault> {
    let zoning = zones::zoning(member, typed)?;
    let place = typed.whole.place();
    if let Some(beam) = plain.get_mut("beam") {
        beam.set("section", place.text(&zoning.sections[0].name));
        beam.set("zones", zoning.zones);
    }
    let Some(sections) = plain.get_mut("sections") else { return Ok(()) };
    sections.remove(&[typed.whole.name]);
    for section in zoning.sections {
        if let Some(namesake) = sections.get(&section.name) {
            let cause = format!("the name \"{}\" is needed for a zone of the beam", section.name);
            return Err(Fault::new(namesake.place, cause, "rename this section"));
        }
        sections.set(&section.name, section.table);
    }
    Ok(())
}
