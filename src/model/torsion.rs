//! The `[torsion]` table.

use super::format::RIGIDITY_KEYS;
use super::{Reinforced, SectionModel, section};
use crate::basics::trim;
use crate::box_girder::torsion::Dowel;
use crate::box_girder::torsion::rods::Factors;
use crate::box_girder::torsion::solid::is_symmetric;
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::notes::{Assumption, Notes, TorsionIdealisation, Warning};
use crate::section::{Bending, Point};

const MOST_DOWELS: usize = 400;

#[derive(Debug, Clone, Copy, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "a model has one, and copying it is simplest")]
pub(crate) enum Method {
    Strips,
    GuidedStrips,
    Rods { factors: [Factors; 4], published: bool },
    Solid { refinement: f64, nonlinear: bool },
}

/// Where the cracks come from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Cracks {
    /// A depth, which may be zero, from the face that this bending stretches.
    Given(f64, Bending),
    Moment(f64),
}

#[derive(Debug, Clone)]
pub(crate) struct TorsionModel {
    /// An index into the model's sections; that section has a shape.
    pub section: usize,
    pub torque: f64,
    pub cracks: Cracks,
    pub spacing: Option<f64>,
    pub method: Method,
}

impl Reinforced {
    /// A point of the shape, placed as if the face that this bending stretches were the soffit at
    /// z = 0, centred on y = 0.
    pub(crate) fn upright(&self, bending: Bending) -> impl Fn(Point) -> Point {
        let [low, high] = self.shape.bounds();
        move |[y, z]| {
            [
                y - (low[0] + high[0]) / 2.0,
                if bending == Bending::Sagging { z - low[1] } else { high[1] - z },
            ]
        }
    }

    /// The bars that a crack cuts, placed likewise.
    pub(crate) fn dowels(&self, depth: f64, bending: Bending) -> Vec<Dowel> {
        let upright = self.upright(bending);
        let rows = self
            .bars
            .iter()
            .flat_map(|row| row.centres.iter().map(move |&centre| (centre, row.diameter)));
        let all = rows.map(|(centre, diameter)| Dowel {
            position: upright(centre),
            diameter: diameter.unwrap_or(0.0),
        });
        all.filter(|dowel| dowel.position[1] < depth).collect()
    }
}

impl Method {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Strips => "strips",
            Self::GuidedStrips => "guided-strips",
            Self::Rods { .. } => "rods",
            Self::Solid { nonlinear: false, .. } => "solid",
            Self::Solid { nonlinear: true, .. } => "solid-nonlinear",
        }
    }

    /// Why this method cannot represent a crack, and what to do about it.
    pub(crate) fn objection(
        self,
        section: &Reinforced,
        depth: f64,
        bending: Bending,
    ) -> Option<(String, &'static str)> {
        let dowels = section.dowels(depth, bending);
        if dowels.iter().any(|dowel| dowel.diameter == 0.0) {
            return Some((
                "the crack cuts bars that are given by their area alone".into(),
                "give their count and diameter, on which dowel action depends",
            ));
        }
        if dowels.len() > MOST_DOWELS {
            return Some((
                format!("the crack cuts more than {MOST_DOWELS} bars"),
                "leave out the small ones",
            ));
        }
        if let Self::Solid { nonlinear, .. } = self {
            let fits = section.service.carries_tension()
                && is_symmetric(&section.shape.mapped(section.upright(bending)), &dowels);
            return (nonlinear && !fits).then(|| {
                (
                    "`solid-nonlinear` needs a symmetric section with a tensile strength".into(),
                    "use method = \"solid\"",
                )
            });
        }
        let walls = section
            .walls
            .map(|walls| if bending == Bending::Hogging { walls.upside_down() } else { walls })?;
        let (name, [top, bottom], rounding) = (self.name(), walls.flanges, 1e-6 * walls.height);
        if depth > walls.height - top + rounding || depth > 0.0 && depth < bottom - rounding {
            let [depth, least, most] =
                [depth, bottom, walls.height - top].map(|size| trim(size * 1e3));
            let cause = format!(
                "a crack {depth} mm deep ends inside a flange, and `{name}` takes only depths from {least} to {most} mm, which end in the webs"
            );
            return Some((cause, "use method = \"solid\""));
        }
        let lacks = match self {
            _ if depth == 0.0 || self == Self::Strips => return None,
            _ if depth < walls.height - top - rounding => "a crack that stops short of the flange",
            _ if walls.overhangs(0) || walls.overhangs(1) => "cantilevers",
            Self::Rods { published: true, .. } if dowels.len() != 1 => {
                "other than one bar in its published form"
            }
            _ if dowels.iter().any(|dowel| dowel.position[1] > bottom) => "bars in the webs",
            _ => return None,
        };
        Some((format!("`{name}` cannot represent {lacks}"), "use method = \"strips\""))
    }
}

pub(super) fn read(
    field: Field,
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<TorsionModel, Fault> {
    let block = field.block()?;
    let named = block.need("section")?;
    let (index, section) = section::shaped(named, sections)?;
    let method = method(&block, section.walls.is_some())?;
    if !section.shape.is_rectilinear() {
        return Err(named.fault("torsion takes only sections made of rectangles, and this one has round or sloping edges", "describe it as a polygon with square corners"));
    }
    if section.walls.is_none() && !matches!(method, Method::Solid { .. }) {
        let cause = format!(
            "`{}` is for box sections, and this is a {}",
            method.name(),
            section.shape_name
        );
        return Err(block.get("method").unwrap_or(named).fault(cause, "use method = \"solid\""));
    }
    if !section.pieces.is_empty() {
        return Err(named.fault(
            "torsion takes a section of one concrete",
            "name a section without `regions` or `damage`",
        ));
    }
    let height = section.service.height();
    let in_proportion = |field: Field| {
        field.such_that(
            |spacing| (0.01 * height..=50.0 * height).contains(&spacing),
            "from 1/100 to 50 times the section's height",
        )
    };
    let spacing = block.maybe("crack_spacing", in_proportion)?;
    let cracks = match block.one_of(&["crack_depth", "moment"])? {
        ("moment", moment) => Cracks::Moment(moment.number()?),
        (_, given) => {
            let depth = given.such_that(
                |depth| (0.0..0.99 * height).contains(&depth),
                "zero or positive, and less than the section's height",
            )?;
            let bending = if block.maybe("crack_from", Field::choice)? == Some("top") {
                Bending::Hogging
            } else {
                Bending::Sagging
            };
            if depth > 0.0 {
                block.need("crack_spacing")?;
            }
            if let Some((cause, remedy)) = method.objection(section, depth, bending) {
                return Err(given.fault(cause, remedy));
            }
            Cracks::Given(depth, bending)
        }
    };
    let torque = block.need("torque")?.number()?;
    block.finish("this method and these cracks")?;
    explain(method, section, notes);
    Ok(TorsionModel { section: index, torque, cracks, spacing, method })
}

fn method(block: &Block, is_box: bool) -> Result<Method, Fault> {
    Ok(match block.maybe("method", Field::choice)? {
        Some("guided-strips") => Method::GuidedStrips,
        Some("rods") => {
            let mut factors = [[1.0; 7]; 4];
            if let Some(plates) = block.maybe("stiffness_factors", Field::block)? {
                for (own, name) in factors.iter_mut().zip(["top", "right", "bottom", "left"]) {
                    *own = plates.maybe(name, rigidities)?.unwrap_or(*own);
                }
            }
            Method::Rods {
                factors,
                published: block.maybe("published", Field::flag)?.unwrap_or(false),
            }
        }
        Some("strips") => Method::Strips,
        None if is_box => Method::Strips,
        name => {
            let refinement = block.maybe("refinement", |field| {
                field.such_that(|times| (1.0..=100.0).contains(&times), "from 1 to 100")
            })?;
            Method::Solid {
                refinement: refinement.unwrap_or(1.0),
                nonlinear: name == Some("solid-nonlinear"),
            }
        }
    })
}

/// One factor for all of a plate's rigidities, or a table of them.
fn rigidities(field: Field) -> Result<Factors, Fault> {
    let factor = |field: Field| {
        field.such_that(|factor| (1e-3..=1e3).contains(&factor), "from 0.001 to 1000")
    };
    let Value::Table(_) = field.value() else { return Ok([factor(field)?; 7]) };
    let (table, mut factors) = (field.block()?, [1.0; 7]);
    for (own, key) in factors.iter_mut().zip(RIGIDITY_KEYS) {
        *own = table.maybe(key.name, factor)?.unwrap_or(1.0);
    }
    Ok(factors)
}

fn explain(method: Method, section: &Reinforced, notes: &mut Notes) {
    match method {
        Method::Strips | Method::Solid { nonlinear: false, .. } => {}
        Method::Solid { nonlinear: true, .. } => notes.assume(Assumption::GenievPlasticity),
        Method::GuidedStrips => notes.warn(Warning::GuidedStripsMethod),
        Method::Rods { published, .. } => {
            notes.warn(Warning::RodsMethod);
            if published {
                notes.warn(Warning::PublishedChain);
            }
        }
    }
    let idealisation = match method {
        Method::Solid { nonlinear: true, .. } => TorsionIdealisation::PlasticSolid,
        Method::Solid { .. } => TorsionIdealisation::ElasticSolid,
        _ => TorsionIdealisation::ThinPlates,
    };
    notes.assume(Assumption::CrackedLength {
        idealisation,
        poisson: section.concrete.elastic.poisson,
    });
}
