//! How a tendon comes by its force: it is given, or follows from the stress at the jack.

use super::works::{Works, ranged};
use crate::basics::{Bounds, Extent, trim};
use crate::beam::Layout;
use crate::codes::en1992::prestress::usual_relaxation;
use crate::codes::{Code, RelaxationClass, TendonSteel, Tensioning};
use crate::input::syntax::{Block, Fault, Field};
use crate::prestress::{Jack, JackedEnds, PulledTendon, TendonPath};

#[derive(Debug, Clone)]
pub(crate) enum Stressing {
    /// After every loss, in N.
    Force(f64),
    Bed(BedStressing),
    Duct(PulledTendon),
}

/// A pretensioned tendon before its release. Stresses are in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BedStressing {
    pub jacking_stress: f64,
    /// In m.
    pub draw_in: f64,
    pub draw_in_loss: f64,
    /// To relaxation, heat and the form.
    pub bed_loss: f64,
    /// In m, over the whole bed, if its length is known.
    pub elongation: Option<f64>,
    /// Where it is bonded. That may reach beyond the ends of the beam.
    pub bonded: Extent,
}

/// The ducts of one row of tendons.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Duct {
    /// The outer one, in m.
    pub diameter: f64,
    pub is_plastic: bool,
}

impl Stressing {
    /// In Pa; `None` if the force is given.
    pub(crate) fn jacking_stress(&self) -> Option<f64> {
        match self {
            Self::Force(_) => None,
            Self::Bed(bed) => Some(bed.jacking_stress),
            Self::Duct(pulled) => Some(pulled.jack.stress),
        }
    }
}

pub(super) fn duct(tendon: &Block) -> Result<Option<Duct>, Fault> {
    let diameter = tendon.maybe("duct", |field| ranged(field, Bounds::new(0.01, 0.3), 1e3))?;
    let Some(diameter) = diameter else { return Ok(None) };
    let is_plastic = tendon.maybe("plastic_duct", Field::flag)?.unwrap_or(false);
    Ok(Some(Duct { diameter, is_plastic }))
}

fn read_relaxation(tendon: &Block, steel: &mut TendonSteel) -> Result<(), Fault> {
    steel.relaxation_class = match tendon.maybe("relaxation_class", Field::count)? {
        Some(1) => RelaxationClass::Ordinary,
        Some(3) => RelaxationClass::Bars,
        _ => RelaxationClass::Low,
    };
    // A share such as 0.025 is refused, as it would be read as next to no relaxation.
    let given = tendon.maybe("relaxation", |field| {
        let is_likely = |share: f64| share == 0.0 || (0.002..=0.15).contains(&share);
        field.such_that(is_likely, "0, or from 0.2 to 15 %")
    })?;
    steel.relaxation =
        given.map_or(usual_relaxation(steel.relaxation_class), |share| 100.0 * share);
    Ok(())
}

/// `stress` is the field of the `jacking_stress`.
pub(super) fn read(
    tendon: &Block,
    stress: Field,
    steel: &mut TendonSteel,
    path: &TendonPath,
    works: &Works,
    layout: &Layout,
) -> Result<Stressing, Fault> {
    let breaking = format!(
        "positive and below the steel's strength of {} MPa",
        trim(steel.tensile_strength / 1e6)
    );
    let jacking_stress =
        stress.such_that(|stress| stress > 0.0 && stress < steel.tensile_strength, &breaking)?;
    if works.code == Code::En1992 {
        read_relaxation(tendon, steel)?;
    }
    let draw_in = match works.production.method {
        Tensioning::Electrothermal => None,
        _ => tendon.maybe("draw_in", draw_in)?,
    };
    let draw_in = draw_in.unwrap_or(works.customs.draw_in);
    let (stressing, least_stress) = if works.production.method == Tensioning::Post {
        let jack = jack(tendon, jacking_stress, draw_in, works)?;
        let pulled = PulledTendon::new(path, jack, steel.values.modulus);
        let least_stress = pulled.least_stress();
        (Stressing::Duct(pulled), least_stress)
    } else {
        let modulus = steel.values.modulus;
        let draw_in_loss = works.bed_length.map_or(0.0, |length| modulus * draw_in / length);
        let rules = works.code.rules();
        let bed = BedStressing {
            jacking_stress,
            draw_in,
            draw_in_loss,
            bed_loss: rules.bed_loss(steel, jacking_stress, draw_in_loss, &works.production)
                + works.form_loss,
            elongation: works.bed_length.map(|length| length * jacking_stress / modulus),
            bonded: bonded(tendon, path, works, layout)?,
        };
        (Stressing::Bed(bed), jacking_stress - draw_in_loss - bed.bed_loss)
    };
    if least_stress < 0.1 * jacking_stress {
        return Err(stress.fault(
            "the losses before transfer leave this tendon next to no stress",
            "give the stress in MPa, and check the draw-in, the friction and the bed",
        ));
    }
    Ok(stressing)
}

/// A draw-in of a fraction of a millimetre was meant in m.
fn draw_in(field: Field) -> Result<f64, Fault> {
    field.such_that(|slip| slip == 0.0 || (1e-4..=0.05).contains(&slip), "0, or from 0.1 to 50 mm")
}

fn jack(tendon: &Block, stress: f64, draw_in: f64, works: &Works) -> Result<Jack, Fault> {
    if let Some(field) = tendon.get("debonded") {
        return Err(field.fault(
            "a post-tensioned tendon must be grouted all along: unbonded ones are not covered",
            "remove this key",
        ));
    }
    let number = |key: &str, greatest: f64| {
        tendon.maybe(key, |field| ranged(field, Bounds::new(0.0, greatest), 1.0))
    };
    Ok(Jack {
        ends: match tendon.maybe("jacked", Field::choice)? {
            Some("right") => JackedEnds::Right,
            Some("both") => JackedEnds::Both,
            _ => JackedEnds::Left,
        },
        stress,
        friction: number("friction", 1.0)?.unwrap_or(works.customs.friction),
        wobble: number("wobble", 0.05)?.unwrap_or(works.customs.wobble),
        draw_in,
    })
}

/// A tendon that reaches an end of the beam runs on to the end of the concrete.
fn bonded(
    tendon: &Block,
    path: &TendonPath,
    works: &Works,
    layout: &Layout,
) -> Result<Extent, Fault> {
    let concrete = Extent::new(-works.end_length, layout.length() + works.end_length);
    let Extent { from, to } = path.extent();
    let steel = Extent::new(
        if from <= 0.0 { concrete.from } else { from },
        if to >= layout.length() { concrete.to } else { to },
    );
    let Some(field) = tendon.get("debonded") else { return Ok(steel) };
    let debonded = field.not_negative()?;
    let bonded = steel.overlap(Extent::new(concrete.from + debonded, concrete.to - debonded));
    if bonded.length() < 0.1 * steel.length() {
        return Err(field.fault(
            "this leaves next to none of the tendon bonded, and unbonded ones are not covered",
            "give the length of the sleeves at each end, in m",
        ));
    }
    Ok(bonded)
}
