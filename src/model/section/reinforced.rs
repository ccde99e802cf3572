//! A section with a shape, materials and bars.

use crate::box_girder::BoxWalls;
use crate::codes::{DesignCode, State};
use crate::model::actions::Action;
use crate::model::bars::BarRow;
use crate::model::materials::{ConcreteModel, Recipe};
use crate::model::regions::Piece;
use crate::model::shapes::{FloorShape, ShapeKind};
use crate::model::topping::Topping;
use crate::section::{Layer, Point, Section, Shape, bounds};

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

    /// Whether a topping is over a third of the height. An inclined crack then runs through it too,
    /// where a thinner one is only the flange.
    pub(crate) fn has_topping_in_web(&self) -> bool {
        let is_thick = |composite: &Composite| {
            3.0 * composite.topping.thickness > self.service.height() + 1e-9
        };
        self.composite.as_deref().is_some_and(is_thick)
    }

    /// The lower left and upper right corners of the rectangle round the section and any topping.
    pub(crate) fn bounds(&self) -> [Point; 2] {
        let topping = self.composite.iter().flat_map(|composite| composite.topping.shape.bounds());
        bounds(&topping.chain(self.shape.bounds()).collect::<Vec<_>>())
    }

    pub(super) fn under(self, topping: Topping) -> Self {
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

/// One layer for each level of each row.
pub(super) fn layers(bars: &[BarRow], centroid: f64, state: State) -> Vec<Layer> {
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
