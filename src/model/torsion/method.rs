//! The method by which a cracked length is solved, and its options.

use crate::box_girder::torsion::rods::{BoxFactors, RigidityFactors, RodVariant};
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::notes::{Notes, TorsionAssumption, TorsionIdealisation, Warning};

/// How a cracked length is solved; `docs/torsion.md` compares the methods.
#[derive(Debug, Clone, Copy, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "a model has one, and copying it is simplest")]
pub(crate) enum Method {
    Strips,
    GuidedStrips,
    Rods { factors: BoxFactors, variant: RodVariant },
    Solid { refinement: f64, nonlinear: bool },
}

impl Method {
    /// The value of the key `method`.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Strips => "strips",
            Self::GuidedStrips => "guided-strips",
            Self::Rods { .. } => "rods",
            Self::Solid { nonlinear: false, .. } => "solid",
            Self::Solid { nonlinear: true, .. } => "solid-nonlinear",
        }
    }

    pub(crate) fn is_solid(self) -> bool {
        matches!(self, Self::Solid { .. })
    }

    pub(crate) fn is_plastic(self) -> bool {
        matches!(self, Self::Solid { nonlinear: true, .. })
    }

    /// Whether this is the calculation of Melnyk (2012), as printed.
    pub(crate) fn is_published_chain(self) -> bool {
        matches!(self, Self::Rods { variant: RodVariant::Published, .. })
    }

    /// By default a box is solved by strips, and any other section as a solid.
    pub(super) fn read(block: &Block, is_box: bool) -> Result<Self, Fault> {
        match block.maybe("method", Field::choice)? {
            Some("strips") => Ok(Self::Strips),
            None if is_box => Ok(Self::Strips),
            Some("guided-strips") => Ok(Self::GuidedStrips),
            Some("rods") => {
                let factors = block.maybe("stiffness_factors", read_box_factors)?;
                let variant = match block.maybe("published", Field::flag)? {
                    Some(true) => RodVariant::Published,
                    _ => RodVariant::Corrected,
                };
                Ok(Self::Rods { factors: factors.unwrap_or(BoxFactors::UNCRACKED), variant })
            }
            solid => {
                let refinement = block.maybe("refinement", |field| {
                    field.such_that(|times| (1.0..=100.0).contains(&times), "from 1 to 100")
                })?;
                let nonlinear = solid == Some("solid-nonlinear");
                Ok(Self::Solid { refinement: refinement.unwrap_or(1.0), nonlinear })
            }
        }
    }

    /// Notes what the method assumes, and warns of those that are for comparison only.
    pub(super) fn explain(self, poisson: f64, notes: &mut Notes) {
        match self {
            Self::Strips | Self::Solid { nonlinear: false, .. } => {}
            Self::Solid { nonlinear: true, .. } => {
                notes.assume(TorsionAssumption::GenievPlasticity.into())
            }
            Self::GuidedStrips => notes.warn(Warning::GuidedStripsMethod),
            Self::Rods { .. } => notes.warn(Warning::RodsMethod),
        }
        if self.is_published_chain() {
            notes.warn(Warning::PublishedChain);
        }
        let idealisation = match self {
            Self::Solid { nonlinear: true, .. } => TorsionIdealisation::PlasticSolid,
            Self::Solid { nonlinear: false, .. } => TorsionIdealisation::ElasticSolid,
            _ => TorsionIdealisation::ThinPlates,
        };
        notes.assume(TorsionAssumption::CrackedLength { idealisation, poisson }.into());
    }
}

fn read_box_factors(field: Field) -> Result<BoxFactors, Fault> {
    let plates = field.block()?;
    let plate = |name: &str| -> Result<RigidityFactors, Fault> {
        Ok(plates.maybe(name, read_plate_factors)?.unwrap_or(RigidityFactors::UNCRACKED))
    };
    Ok(BoxFactors {
        top: plate("top")?,
        right: plate("right")?,
        bottom: plate("bottom")?,
        left: plate("left")?,
    })
}

/// One factor for all of a plate's rigidities, or a table of them.
fn read_plate_factors(field: Field) -> Result<RigidityFactors, Fault> {
    let Value::Table(_) = field.value() else {
        return Ok(RigidityFactors::uniform(read_factor(field)?));
    };
    let table = field.block()?;
    let factor = |name: &str| table.maybe(name, read_factor).map(|given| given.unwrap_or(1.0));
    Ok(RigidityFactors {
        bending: factor("bending")?,
        in_plane_bending: factor("in_plane_bending")?,
        torsion: factor("torsion")?,
        axial: factor("axial")?,
        shear: factor("shear")?,
        transverse_bending: factor("transverse_bending")?,
        transverse_axial: factor("transverse_axial")?,
    })
}

fn read_factor(field: Field) -> Result<f64, Fault> {
    field.such_that(|factor| (1e-3..=1e3).contains(&factor), "from 0.001 to 1000")
}
