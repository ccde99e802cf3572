//! The outline of a section from its dimensions. Named shapes stand on z = 0, centred on y = 0.

use std::fmt;

use crate::basics::trim;
use crate::box_girder::{BoxWalls, Flange};
use crate::input::syntax::{Block, Fault, Field};
use crate::section::{ByFace, Ring, Shape, ShapeError};

/// The value of a section's `shape`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ShapeKind {
    Rectangle,
    Tee,
    I,
    Box,
    HollowCore,
    Circle,
    Polygon,
}

impl ShapeKind {
    const ALL: [Self; 7] = [
        Self::Rectangle,
        Self::Tee,
        Self::I,
        Self::Box,
        Self::HollowCore,
        Self::Circle,
        Self::Polygon,
    ];

    pub(super) fn read(field: Field) -> Result<Self, Fault> {
        let word = match field.choice()? {
            "ell" => "tee",
            "slab" => "rectangle",
            word => word,
        };
        let kind = Self::ALL.into_iter().find(|kind| kind.keyword() == word);
        Ok(kind.expect("the format offers only these shapes"))
    }

    /// Its name in a model file.
    fn keyword(self) -> &'static str {
        match self {
            Self::Rectangle => "rectangle",
            Self::Tee => "tee",
            Self::I => "i",
            Self::Box => "box",
            Self::HollowCore => "hollow-core",
            Self::Circle => "circle",
            Self::Polygon => "polygon",
        }
    }

    pub(crate) fn is_rectangle(self) -> bool {
        self == Self::Rectangle
    }

    pub(crate) fn is_tee(self) -> bool {
        self == Self::Tee
    }
}

/// The shapes that are analysed as another, but have rules of their own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FloorShape {
    /// Analysed as the tee of the same widths, since the slab holds it sideways.
    Ell,
    /// A rectangle.
    Slab,
}

impl FloorShape {
    /// A slab's width by default, in m.
    const STRIP: f64 = 1.0;

    pub(super) fn read(section: &Block) -> Result<Option<Self>, Fault> {
        Ok(match section.need("shape")?.choice()? {
            "ell" => Some(Self::Ell),
            "slab" => Some(Self::Slab),
            _ => None,
        })
    }
}

/// The `width` of a section, which only a slab need not give.
pub(super) fn width(section: &Block) -> Result<f64, Fault> {
    if !section.has("width") && FloorShape::read(section)? == Some(FloorShape::Slab) {
        return Ok(FloorShape::STRIP);
    }
    section.need("width")?.positive()
}

impl fmt::Display for ShapeKind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.keyword())
    }
}

/// Reads the dimensions of a shape.
pub(super) fn read(block: &Block, kind: ShapeKind) -> Result<Shape, Fault> {
    match kind {
        ShapeKind::Rectangle => rectangle(block),
        ShapeKind::Tee => tee(block),
        ShapeKind::I => i_section(block),
        ShapeKind::Box => box_section(block),
        ShapeKind::HollowCore => hollow_core(block),
        ShapeKind::Circle => circle(block),
        ShapeKind::Polygon => polygon(block),
    }
}

/// The overall size of a shape, in m.
struct OverallSize {
    width: f64,
    height: f64,
}

fn overall_size(block: &Block) -> Result<OverallSize, Fault> {
    Ok(OverallSize { width: width(block)?, height: block.need("height")?.positive()? })
}

/// Rectangles of the given `[width, thickness]`, stacked from the bottom up.
fn solid(layers: &[[f64; 2]]) -> Shape {
    Shape { outline: Ring::stack(0.0, layers), holes: Vec::new() }
}

fn rectangle(block: &Block) -> Result<Shape, Fault> {
    let OverallSize { width, height } = overall_size(block)?;
    Ok(solid(&[[width, height]]))
}

fn hollow_core(block: &Block) -> Result<Shape, Fault> {
    let OverallSize { width, height } = overall_size(block)?;
    Ok(Shape { holes: voids(block, width, height)?, ..solid(&[[width, height]]) })
}

fn tee(block: &Block) -> Result<Shape, Fault> {
    let OverallSize { width, height } = overall_size(block)?;
    let top = less_than(block, "top_flange", height, "the height")?;
    let web = no_wider(block, "web", width)?;
    Ok(solid(&[[web, height - top], [width, top]]))
}

fn i_section(block: &Block) -> Result<Shape, Fault> {
    let OverallSize { width, height } = overall_size(block)?;
    let ByFace { top, bottom } = flanges(block, height)?;
    let bottom_width = block.maybe("bottom_width", Field::positive)?.unwrap_or(width);
    let web = no_wider(block, "web", width.min(bottom_width))?;
    Ok(solid(&[[bottom_width, bottom], [web, height - top - bottom], [width, top]]))
}

fn box_section(block: &Block) -> Result<Shape, Fault> {
    let walls @ BoxWalls { width, height, web, .. } = box_walls(block)?;
    let top = walls.top.thickness;
    let bottom = walls.bottom.thickness;
    let cell = Ring::stack(bottom, &[[width - 2.0 * web, height - top - bottom]]);
    Ok(Shape { holes: vec![cell], ..solid(&[[width, height - top], [walls.top.width, top]]) })
}

pub(super) fn box_walls(block: &Block) -> Result<BoxWalls, Fault> {
    let OverallSize { width, height } = overall_size(block)?;
    let ByFace { top, bottom } = flanges(block, height)?;
    let web = less_than(block, "web", width / 2.0, "half the width")?;
    let deck = block.maybe("deck_width", |field| {
        field.such_that(|deck| deck >= width * (1.0 - 1e-9), "at least `width`")
    })?;
    Ok(BoxWalls {
        width,
        height,
        web,
        top: Flange { width: deck.unwrap_or(width), thickness: top },
        bottom: Flange { width, thickness: bottom },
    })
}

/// The thickness of each flange.
fn flanges(block: &Block, height: f64) -> Result<ByFace<f64>, Fault> {
    let top = less_than(block, "top_flange", height, "the height")?;
    let bottom =
        less_than(block, "bottom_flange", height - top, "the height below the top flange")?;
    Ok(ByFace { top, bottom })
}

pub(super) fn less_than(block: &Block, key: &str, bound: f64, what: &str) -> Result<f64, Fault> {
    let field = block.need(key)?;
    let value = field.positive()?;
    if value < bound * (1.0 - 1e-9) {
        return Ok(value);
    }
    let cause = format!("`{key}` is {} mm, which is not less than {what}", trim(value * 1e3));
    Err(field.fault(cause, format!("make it less than {} mm", trim(bound * 1e3))))
}

fn no_wider(block: &Block, key: &str, flange: f64) -> Result<f64, Fault> {
    less_than(block, key, flange * (1.0 + 1e-8), "the width of the flange")
}

fn circle(block: &Block) -> Result<Shape, Fault> {
    let radius = block.need("diameter")?.positive()? / 2.0;
    let ring = |reach: f64| Ring::Circle { centre: [0.0, radius], radius: reach };
    let wall =
        block.has("wall").then(|| less_than(block, "wall", radius, "the radius")).transpose()?;
    Ok(Shape { outline: ring(radius), holes: Vec::from_iter(wall.map(|wall| ring(radius - wall))) })
}

fn voids(block: &Block, width: f64, height: f64) -> Result<Vec<Ring>, Fault> {
    let count = block.need("voids")?.count()?;
    let diameter = less_than(block, "void_diameter", height, "the height")?;
    let spacing = block.maybe("void_spacing", Field::positive)?.unwrap_or(width / count as f64);
    let row = (count - 1) as f64 * spacing;
    if count > 1 && spacing <= diameter || row + diameter >= width {
        let cause = "the voids touch one another or the sides of the slab";
        return Err(block
            .need("voids")?
            .fault(cause, "give fewer or smaller voids, or another `void_spacing`"));
    }
    let void = |index: usize| Ring::Circle {
        centre: [index as f64 * spacing - row / 2.0, height / 2.0],
        radius: diameter / 2.0,
    };
    Ok((0..count).map(void).collect())
}

fn polygon(block: &Block) -> Result<Shape, Fault> {
    let fields = [vec![block.need("outline")?], block.items("holes")?].concat();
    let rings = fields.iter().map(|ring| ring.each(Field::pair)).collect::<Result<Vec<_>, _>>()?;
    if rings.iter().map(Vec::len).sum::<usize>() > 5000 {
        return Err(fields[0]
            .fault("the polygon and its holes have too many corners", "give at most 5000 in all"));
    }
    let shape = Shape::polygon(&rings[0], &rings[1..]).map_err(|error| {
        let (ring, remedy) = match error {
            ShapeError::NoArea(ring) => (ring, "give at least three corners that are not in line"),
            ShapeError::Crossing { ring, .. } => (
                ring,
                "list the corners in order round the boundary, and keep holes clear of other edges",
            ),
            ShapeError::HoleOutside(ring) => {
                (ring, "give the hole in the same coordinates as the outline")
            }
        };
        fields[ring].fault(error.to_string(), remedy)
    })?;
    let [low, high] = shape.bounds();
    if (high[1] - low[1]).min(high[0] - low[0]) < 0.01 {
        let cause = format!(
            "the outline is only {} by {} mm; was it meant in m?",
            trim((high[0] - low[0]) * 1e3),
            trim((high[1] - low[1]) * 1e3)
        );
        return Err(fields[0].fault(cause, "give its corners in mm"));
    }
    Ok(shape)
}
