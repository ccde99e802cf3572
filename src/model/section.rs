//! A `[sections.NAME]` table.

use super::actions::{self, Action};
use super::bars::{self, BarRow};
use super::materials::{ConcreteModel, Materials, Recipe};
use super::regions::{self, Piece};
use super::shapes::{FloorShape, ShapeKind};
use super::topping::{self, Topping};
use super::{Source, State, curve, shapes, twist_law};
use crate::box_girder::BoxWalls;
use crate::codes::{Code, DesignCode};
use crate::deck::TwistLaw;
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Assumption, FloorAssumption, Notes, Warning};
use crate::section::{ByFace, Layer, Point, Section, Shape, Stiffening, Table, bounds};

#[derive(Debug, Clone)]
pub(crate) struct SectionModel {
    pub name: String,
    pub kind: SectionKind,
    /// G J, if it is given.
    pub torsional_stiffness: Option<TwistLaw>,
}

#[derive(Debug, Clone)]
pub(crate) enum SectionKind {
    Reinforced(Box<Reinforced>),
    /// E I in N m².
    Elastic(f64),
    /// Given for sagging and hogging.
    Tables(ByFace<Table>),
}

/// A section given by its shape, materials and bars.
#[derive(Debug, Clone)]
pub(crate) struct Reinforced {
    pub shape_name: ShapeKind,
    pub floor_shape: Option<FloorShape>,
    pub shape: Shape,
    /// If the shape is a box.
    pub walls: Option<BoxWalls>,
    pub concrete: ConcreteModel,
    pub bars: Vec<BarRow>,
    pub service: Section,
    pub strength: Section,
    /// Empty if the concrete is uniform.
    pub pieces: Vec<Piece>,
    pub compare_cracking: bool,
    pub actions: Vec<Action>,
    /// With a topping, `shape` and `concrete` are those of the precast part, and the rest of both.
    pub composite: Option<Box<Composite>>,
}

/// The two parts of a section with a topping.
#[derive(Debug, Clone)]
pub(crate) struct Composite {
    pub precast: Reinforced,
    pub topping: Topping,
}

impl SectionModel {
    /// E I in N m² for a linear analysis: of the gross concrete, or the first slope of a curve.
    pub(crate) fn elastic_stiffness(&self) -> f64 {
        match &self.kind {
            SectionKind::Reinforced(section) => section.service.gross_stiffness(),
            SectionKind::Elastic(stiffness) => *stiffness,
            SectionKind::Tables(ByFace { bottom: sagging, .. }) => {
                let first_step = sagging.point(1);
                first_step.moment / first_step.curvature
            }
        }
    }

    /// `None` for a section without a shape.
    pub(crate) fn height(&self) -> Option<f64> {
        self.reinforced().map(|section| section.service.height())
    }

    pub(crate) fn reinforced(&self) -> Option<&Reinforced> {
        match &self.kind {
            SectionKind::Reinforced(section) => Some(section),
            _ => None,
        }
    }
}

/// The section with a shape that a field names, and its index.
pub(super) fn shaped<'a>(
    field: Field,
    sections: &'a [SectionModel],
) -> Result<(usize, &'a Reinforced), Fault> {
    let index = field.refers_to("section", sections.iter().map(|section| section.name.as_str()))?;
    let cause = || {
        field.fault(
            format!("section \"{}\" has no shape", sections[index].name),
            "name one with a `shape`",
        )
    };
    Ok((index, sections[index].reinforced().ok_or_else(cause)?))
}

/// The rectangle of a section that resists torque, over its full height. Sizes are in m.
pub(crate) struct TorsionCore {
    pub width: f64,
    /// Of a box.
    pub thinnest_wall: Option<f64>,
}

impl Reinforced {
    /// A tee or an I counts as its web, and a box as its outer rectangle without cantilevers. `None`
    /// for any other shape but a rectangle.
    pub(crate) fn torsion_core(&self) -> Option<TorsionCore> {
        if let Some(walls) = &self.walls {
            return Some(TorsionCore {
                width: walls.width,
                thinnest_wall: walls.thicknesses().into_iter().reduce(f64::min),
            });
        }
        let profile = &self.service.profile;
        let levels: Vec<f64> = profile.levels().chain([profile.bottom, profile.top]).collect();
        let inside = levels
            .iter()
            .flat_map(|z| [z - 1e-6, z + 1e-6])
            .filter(|&z| profile.bottom < z && z < profile.top);
        let width = inside.map(|z| profile.width(z)).fold(f64::MAX, f64::min);
        matches!(self.shape_name, ShapeKind::Rectangle | ShapeKind::Tee | ShapeKind::I)
            .then_some(TorsionCore { width, thinnest_wall: None })
    }

    /// The section without any topping.
    pub(crate) fn precast(&self) -> &Self {
        self.composite.as_ref().map_or(self, |composite| &composite.precast)
    }

    /// The lower left and upper right corners of the rectangle round the section and any topping.
    pub(crate) fn bounds(&self) -> [Point; 2] {
        let topping = self.composite.iter().flat_map(|composite| composite.topping.shape.bounds());
        bounds(&topping.chain(self.shape.bounds()).collect::<Vec<_>>())
    }

    fn under(self, topping: Topping) -> Self {
        let in_state = |state: State, concrete| {
            let mut section =
                self.in_state(state).with_topping(&self.shape, &topping.shape, concrete);
            section.layers.extend(layers(&topping.bars, section.centroid, state));
            section
        };
        Self {
            service: in_state(State::Service, &topping.concrete.service),
            strength: in_state(State::Strength, &topping.concrete.design),
            bars: [&self.bars[..], &topping.bars].concat(),
            pieces: vec![
                Piece::intact(&self.shape, &self.concrete),
                Piece::intact(&topping.shape, &topping.concrete),
            ],
            composite: Some(Box::new(Composite { precast: self.clone(), topping })),
            ..self
        }
    }

    /// The rules of the code that the section follows.
    pub(crate) fn rules(&self) -> &'static dyn DesignCode {
        self.concrete.recipe.code.rules()
    }

    /// The main concrete and then that of each piece, in the order of [`Section::concretes_mut`].
    pub(crate) fn recipes(&self) -> impl Iterator<Item = &Recipe> {
        std::iter::once(&self.concrete.recipe).chain(self.pieces.iter().map(|piece| &piece.recipe))
    }

    pub(crate) fn in_state(&self, state: State) -> &Section {
        if state == State::Strength { &self.strength } else { &self.service }
    }
}

pub(super) fn read(
    field: Field,
    materials: &Materials,
    source: &Source,
    notes: &mut Notes,
) -> Result<SectionModel, Fault> {
    let block = field.block()?;
    let (kind, what) = match block.one_of(&["shape", "stiffness", "curve"])? {
        ("stiffness", value) => {
            (SectionKind::Elastic(value.positive()?), "a section given by its stiffness".into())
        }
        ("curve", value) => (
            SectionKind::Tables(curve::read(value, field.name, source, notes)?),
            "a section given by its curve".into(),
        ),
        (_, value) => {
            let shape = ShapeKind::read(value)?;
            (
                SectionKind::Reinforced(Box::new(reinforced(&block, shape, materials, notes)?)),
                format!("this {shape} section"),
            )
        }
    };
    let torsional_stiffness = block.maybe("torsional_stiffness", twist_law::read)?;
    block.finish(&what)?;
    Ok(SectionModel { name: field.name.into(), kind, torsional_stiffness })
}

fn reinforced(
    block: &Block,
    shape_name: ShapeKind,
    materials: &Materials,
    notes: &mut Notes,
) -> Result<Reinforced, Fault> {
    let name = block.whole.name;
    let floor_shape = FloorShape::read(block)?;
    if floor_shape == Some(FloorShape::Ell) {
        notes.assume(FloorAssumption::EllAsTee.into());
    }
    if let Some(cover) = block.get("cover") {
        let cause = "`cover` is only for the section that a beam names as its `section`";
        return Err(cover.fault(cause, "remove it, and give this section's `bars` in rows"));
    }
    let shape = shapes::read(block, shape_name)?;
    let concrete = materials.concrete(block.need("concrete")?, notes)?;
    let bars = bars::read(block, &shape, materials, concrete.recipe.code, notes)?;
    let topping = topping::read(block, &shape, concrete.recipe.code, materials, notes)?;
    let pieces = regions::read(block, &shape, &concrete, materials, notes)?;
    let axial_force = block.maybe("axial_force", Field::number)?.unwrap_or(0.0);
    let deduct_bars = block.maybe("deduct_bars", Field::flag)?.unwrap_or(false);
    let stiffening = stiffening(
        block,
        concrete.recipe.code,
        axial_force == 0.0 && pieces.is_empty() && topping.is_none(),
    )?;

    let plain =
        Section { axial_force, deduct_bars, stiffening, ..Section::new(&shape, &concrete.service) };
    let steel_ratio = bars.iter().map(|row| row.area).sum::<f64>() / plain.area();
    if steel_ratio >= 1.0 {
        return Err(block.need("bars")?.fault(
            "the bars have more area than the concrete",
            "check their counts, diameters and areas (mm2)",
        ));
    }
    if steel_ratio > 0.1 {
        notes.warn(Warning::TooMuchSteel { section: name.into(), ratio: steel_ratio });
    }
    let mut strength = Section {
        layers: layers(&bars, plain.centroid, State::Strength),
        concrete: concrete.design.clone(),
        ..plain.clone()
    };
    let mut service = Section { layers: layers(&bars, plain.centroid, State::Service), ..plain };
    for piece in &pieces {
        service.add_region(&piece.shape, piece.service.clone());
        strength.add_region(&piece.shape, piece.design.clone());
    }
    if let Stiffening::Rjazanov { capped, .. } = stiffening {
        // The table of Rjazanov (2016) cracks at the service cracking moment in both states.
        strength.concrete.tensile_strength = service.concrete.tensile_strength;
        notes.warn(Warning::RjazanovTable { section: name.into(), is_capped: capped });
    }
    notes.assume(Assumption::Section {
        section: name.into(),
        stiffening,
        carries_tension: service.carries_tension(),
        bars_displace_concrete: deduct_bars,
        axial_force,
    });
    let walls = (shape_name == ShapeKind::Box).then(|| shapes::box_walls(block)).transpose()?;
    let compare_cracking = block.maybe("compare_cracking", Field::flag)?.unwrap_or(false);
    let actions = actions::read(block, &service, notes)?;
    let section = Reinforced {
        shape_name,
        floor_shape,
        shape,
        walls,
        concrete,
        pieces,
        bars,
        service,
        strength,
        compare_cracking,
        actions,
        composite: None,
    };
    Ok(match topping {
        Some(topping) => section.under(topping),
        None => section,
    })
}

/// `is_plain` says that the section has one concrete and no axial force.
fn stiffening(block: &Block, code: Code, is_plain: bool) -> Result<Stiffening, Fault> {
    let Some(field) = block.get("stiffening") else { return Ok(code.rules().usual_stiffening()) };
    match field.choice()? {
        "sp63" => Ok(Stiffening::Psi),
        "en1992" => Ok(Stiffening::Zeta { beta: 1.0 }),
        "none" => Ok(Stiffening::None),
        _ if !is_plain => Err(field.fault(
            "the paper's table covers neither an axial force nor several concretes",
            "use stiffening = \"sp63\" or \"none\"",
        )),
        name => Ok(Stiffening::Rjazanov {
            capped: name != "rjazanov",
            cracking_moment: block.maybe("cracking_moment", Field::positive)?,
        }),
    }
}

/// One layer for each level of each row.
fn layers(bars: &[BarRow], centroid: f64, state: State) -> Vec<Layer> {
    let mut layers = Vec::with_capacity(bars.len());
    for row in bars {
        let mut levels: Vec<f64> = row.centres.iter().map(|[_, z]| z - centroid).collect();
        levels.sort_by(f64::total_cmp);
        for same in levels.chunk_by(|a, b| b - a < 1e-12) {
            let area = row.area * same.len() as f64 / levels.len() as f64;
            layers.push(Layer {
                z: same[0],
                area,
                steel: row.steel.in_state(state).clone(),
                prestrain: 0.0,
            });
        }
    }
    layers
}
