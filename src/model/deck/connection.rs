//! The slab or the keys between the members of a deck.

use super::sections::width_of;
use crate::basics::trim;
use crate::deck::{Connection, Joints};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::{Reinforced, SectionModel, ShapeKind};
use crate::notes::{DeckAssumption, Notes, SlabValues};

/// In N/m for each m of joint. It is as good as rigid.
pub(super) const RIGID_KEYS: f64 = 1e11;
/// Members that leave less than this share of the spacing between them touch.
const TOUCHING: f64 = 0.05;
/// As a share of the spacing.
const WIDEST_KEY: f64 = 0.25;

/// What joins the members.
pub(super) struct Joined {
    pub connection: Connection,
    /// Of a slab that is taken as uncracked, in N m/m.
    pub cracking_moment: Option<f64>,
}

/// What a section offers as a slab, in m.
struct OfferedSlab {
    thickness: Option<f64>,
    clear_span: f64,
}

/// `sections` are those of the members. Where they differ, the most flexible values count.
pub(super) fn read(
    deck: &Block,
    spacing: f64,
    sections: &[&SectionModel],
    notes: &mut Notes,
) -> Result<Joined, Fault> {
    let shaped: Vec<&Reinforced> =
        sections.iter().filter_map(|section| section.reinforced()).collect();
    let is_hollow_core = |section: &&SectionModel| {
        section.reinforced().is_some_and(|shaped| shaped.shape_name == ShapeKind::HollowCore)
    };
    let has_keys = match deck.maybe("joints", Field::choice)? {
        Some(choice) => choice == "keys",
        None => sections.iter().all(is_hollow_core),
    };
    let joints = match has_keys {
        true => Joints::Keys {
            stiffness: deck.maybe("key_stiffness", Field::positive)?.unwrap_or(RIGID_KEYS),
        },
        false => Joints::Slab,
    };

    let offered: Vec<OfferedSlab> =
        shaped.iter().map(|section| offered_slab(section, spacing)).collect();
    let given = deck.maybe("slab", Field::block)?;
    let within = |key: &str, most: f64, limit: &str| {
        let rule = format!("above 0 and at most {limit}");
        let read =
            |field: Field| field.such_that(|value| value > 0.0 && value <= most + 1e-9, &rule);
        given.as_ref().map_or(Ok(None), |slab| slab.maybe(key, read))
    };
    let thinnest = offered.iter().filter_map(|slab| slab.thickness).reduce(f64::min);
    let deepest = shaped.iter().map(|section| section.service.height()).reduce(f64::max);
    let thickness =
        within("thickness", deepest.unwrap_or(f64::INFINITY), "the members' height")?.or(thinnest);
    if has_keys && given.is_none() {
        refuse_gaps(deck, spacing, sections)?;
    }
    if has_keys && given.is_none() && thickness.is_none() {
        notes.assume(DeckAssumption::Joints { joints, slab: None }.into());
        let connection = Connection { joints, clear_span: spacing, rigidity: f64::INFINITY };
        return Ok(Joined { connection, cracking_moment: None });
    }
    let lacking = |key: &str| {
        deck.get("slab").unwrap_or(deck.whole).fault(
            format!("the members' sections do not give the slab's {key}"),
            "add `slab = { thickness = ..., modulus = ... }` in mm and MPa, or `joints = \"keys\"` for planks",
        )
    };
    let widest = offered.iter().map(|slab| slab.clear_span).reduce(f64::max).unwrap_or(spacing);
    let softest = shaped.iter().map(|section| section.concrete.elastic.modulus).reduce(f64::min);
    let modulus = given.as_ref().map_or(Ok(None), |slab| slab.maybe("modulus", Field::positive))?;
    let the_spacing = format!("the spacing of {} mm", trim(spacing * 1e3));
    let factor = within("stiffness_factor", 1.0, "1")?;
    let slab = SlabValues {
        thickness: thickness.ok_or_else(|| lacking("thickness"))?,
        modulus: modulus.or(softest).ok_or_else(|| lacking("modulus"))?,
        clear_span: within("clear_span", spacing, &the_spacing)?.unwrap_or(widest).min(spacing),
        stiffness_factor: factor.unwrap_or(1.0),
    };
    notes.assume(DeckAssumption::Joints { joints, slab: Some(slab) }.into());
    let rigidity = slab.stiffness_factor * slab.modulus * slab.thickness.powi(3) / 12.0;
    let strengths = shaped.iter().map(|section| section.concrete.service.tensile_strength);
    let tensile_strength = strengths.reduce(f64::min).filter(|_| factor.is_none());
    Ok(Joined {
        connection: Connection { joints, clear_span: slab.clear_span, rigidity },
        cracking_moment: tensile_strength.map(|strength| strength * slab.thickness.powi(2) / 6.0),
    })
}

/// Keys cannot pass shear across open air.
fn refuse_gaps(deck: &Block, spacing: f64, sections: &[&SectionModel]) -> Result<(), Fault> {
    let widest =
        sections.iter().map(|section| width_of(section).unwrap_or(spacing)).fold(0.0, f64::max);
    if spacing - widest <= WIDEST_KEY * spacing {
        return Ok(());
    }
    let cause = format!(
        "keys cannot join members that are {} mm apart in the clear",
        trim((spacing - widest) * 1e3)
    );
    Err(deck
        .need("spacing")?
        .fault(cause, "give the spacing of their axes in mm, or the `slab` that lies between them"))
}

/// A top flange spans between the webs. Solid members that touch are a slab by themselves.
fn offered_slab(section: &Reinforced, spacing: f64) -> OfferedSlab {
    let profile = &section.service.profile;
    let Some(core) = section.torsion_core() else {
        return OfferedSlab { thickness: None, clear_span: spacing };
    };
    let touches = spacing - core.width < TOUCHING * spacing;
    let flange = || {
        let underside = profile.levels().filter(|&z| z < profile.top - 1e-6).reduce(f64::max);
        profile.top - underside.unwrap_or(profile.bottom)
    };
    let thickness = (touches || !section.shape_name.is_rectangle()).then(flange);
    OfferedSlab { thickness, clear_span: if touches { spacing } else { spacing - core.width } }
}
