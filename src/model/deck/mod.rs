//! The `[deck]` table.

mod assumptions;
mod connection;
mod cross_beams;
mod lanes;
mod loads;
mod members;
mod places;
mod sections;
mod size;

pub(crate) use loads::DeckCaseLoad;

use super::beam::{BeamModel, Combination, RibReader, Traffic};
use super::materials::Materials;
use super::{SectionModel, beam};
use crate::basics::trim;
use crate::beam::Layout;
use crate::deck::{DeckPlan, Joints, LaneRules};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::Notes;

const USUAL_CELLS: usize = 40;
/// In degrees. The grid has been tried no further.
const GREATEST_SKEW: f64 = 45.0;

/// A deck as its file describes it.
#[derive(Debug, Clone)]
pub(crate) struct DeckModel {
    pub plan: DeckPlan,
    /// The members and then the cross-beams. A member's loads are those of the whole deck, summed
    /// across: they tell the cases and where the loads stand, and not what it carries.
    pub ribs: Vec<BeamModel>,
    pub loads: Vec<DeckCaseLoad>,
    /// For each traffic.
    pub lanes: Vec<LaneRules>,
    pub cells_per_span: usize,
    /// In N m/m, if the slab is taken as uncracked and its concrete is known.
    pub slab_cracking_moment: Option<f64>,
}

impl DeckModel {
    /// The deck as one beam, for its layout, its cases and its combinations.
    pub(crate) fn along(&self) -> &BeamModel {
        &self.ribs[0]
    }

    pub(crate) fn members(&self) -> &[BeamModel] {
        &self.ribs[..self.plan.member_count]
    }

    pub(crate) fn combinations(&self) -> &[Combination] {
        &self.along().combinations
    }

    pub(crate) fn traffic(&self) -> &[Traffic] {
        &self.along().traffic
    }

    /// Whether some rib has a section that can fail.
    pub(crate) fn has_strength(&self, sections: &[SectionModel]) -> bool {
        self.ribs.iter().any(|rib| rib.has_strength(sections))
    }

    /// The indices of the sections that some rib has, each once.
    pub(crate) fn used_sections(&self) -> Vec<usize> {
        used_sections(&self.ribs)
    }
}

fn used_sections(ribs: &[BeamModel]) -> Vec<usize> {
    let stretches = ribs.iter().flat_map(|rib| &rib.stretches);
    let mut used: Vec<usize> = stretches.map(|stretch| stretch.section).collect();
    used.sort_unstable();
    used.dedup();
    used
}

pub(super) fn read(
    field: Field,
    sections: &[SectionModel],
    materials: &Materials,
    notes: &mut Notes,
) -> Result<DeckModel, Fault> {
    refuse_keys_of_beams(field)?;
    let block = field.block()?;
    let reader = RibReader { deck: &block, sections, materials };
    let spans = block.need("spans")?;
    let layout = Layout::new(&spans.each(Field::positive)?).map_err(beam::layout::blame(spans))?;
    let mut ribs = members::read(reader, &layout, notes)?;
    let spacing = block.need("spacing")?.positive()?;
    let of_members: Vec<&SectionModel> =
        used_sections(&ribs).into_iter().map(|index| &sections[index]).collect();
    let joined = connection::read(&block, spacing, &of_members, notes)?;

    let mut plan = DeckPlan {
        supports: layout.ends.clone(),
        holds_twist: Vec::new(),
        member_count: ribs.len(),
        spacing,
        width: width(&block, ribs.len(), spacing)?,
        slant: 0.0,
        cross_beams: Vec::new(),
        connection: joined.connection,
    };
    plan.slant = block.maybe("skew", |field| slant(field, &plan))?.unwrap_or(0.0);
    sections::check_widths(&block, &plan, &ribs, sections)?;
    for cross_beam in cross_beams::read(reader, &layout, &plan, notes)? {
        plan.cross_beams.push(cross_beam.x);
        ribs.push(cross_beam.beam);
    }
    plan.holds_twist = holds_twist(&block, &plan)?;
    let used = used_sections(&ribs);
    sections::refuse_toppings(&block, &used, sections)?;
    sections::check_twist(&block, &used, sections, notes)?;

    let loads = loads::read(&block, &plan, &ribs[..plan.member_count], sections, notes)?;
    let summed = loads::summed_across(&loads);
    let traffic = reader.traffic(&layout, &summed, notes)?;
    let lanes = lanes::read(&block, &plan, &traffic, notes)?;
    reader.combine(&mut ribs, plan.member_count, &summed, &traffic, notes)?;
    let model = DeckModel {
        plan,
        ribs,
        loads,
        lanes,
        cells_per_span: block.maybe("cells_per_span", Field::count)?.unwrap_or(USUAL_CELLS),
        slab_cracking_moment: joined.cracking_moment,
    };
    size::check(&block, &model)?;
    assumptions::note(&model, sections, notes);
    block.finish("this deck")?;
    Ok(model)
}

/// These would be called unknown, which does not say that a deck cannot have them.
fn refuse_keys_of_beams(deck: Field) -> Result<(), Fault> {
    let refusals = [
        (
            "tendons",
            "a deck cannot have tendons",
            "find the members' distribution factors here, with elastic sections, and check a prestressed member as a [beam] with that `share`",
        ),
        (
            "supports",
            "a deck stands on rigid bearings at the ends of every span",
            "remove this; `holds_twist` says which of them hold the members against twisting",
        ),
        (
            "hinges",
            "the members of a deck are continuous",
            "remove this, and model each simply supported span as a deck of its own",
        ),
    ];
    for (key, cause, remedy) in refusals {
        if let Some(node) = deck.node().get(key) {
            return Err(Fault::new(node.place, cause, remedy));
        }
    }
    Ok(())
}

fn width(deck: &Block, member_count: usize, spacing: f64) -> Result<f64, Fault> {
    let Some(field) = deck.get("width") else { return Ok(member_count as f64 * spacing) };
    let between_axes = (member_count - 1) as f64 * spacing;
    let widest = between_axes + 4.0 * spacing;
    let rule = format!(
        "from {} mm, which reaches the axes of the outer members, to {} mm",
        trim(between_axes * 1e3),
        trim(widest * 1e3)
    );
    field.such_that(|width| (between_axes - 1e-9..=widest + 1e-9).contains(&width), &rule)
}

/// tan α.
fn slant(field: Field, plan: &DeckPlan) -> Result<f64, Fault> {
    let degrees = field.number()?;
    if degrees.abs() > GREATEST_SKEW {
        return Err(field.fault(
            format!("a skew of {} degrees is more than the {GREATEST_SKEW} that this grillage can take", trim(degrees)),
            "give the angle between a support line and the square to the members, 0 for a square deck; beyond the limit, use a model of plates",
        ));
    }
    let slant = degrees.to_radians().tan();
    if slant.abs() * plan.spacing > plan.shortest_span() / 2.0 {
        return Err(field.fault(
            "at this skew, neighbouring members lie side by side for less than half of the shortest span",
            "check that `spans` are in m and `spacing` in mm; such a deck needs a model of plates",
        ));
    }
    Ok(slant)
}

fn holds_twist(deck: &Block, plan: &DeckPlan) -> Result<Vec<bool>, Fault> {
    let Some(field) = deck.get("holds_twist") else {
        return Ok(plan.supports.iter().map(|x| !plan.cross_beams.contains(x)).collect());
    };
    let holds = field.each(Field::flag)?;
    if holds.len() != plan.supports.len() {
        let cause =
            format!("{} values are given for {} support lines", holds.len(), plan.supports.len());
        return Err(field.fault(cause, "give true or false for each"));
    }
    if plan.connection.joints != Joints::Slab
        && plan.cross_beams.is_empty()
        && !holds.contains(&true)
    {
        return Err(field.fault(
            "the deck is a mechanism: keys carry no moment, so the members can rock on their bearings",
            "hold the twist on some support line, or add a cross-beam",
        ));
    }
    Ok(holds)
}
