//! Rows of bars, placed in the concrete.

use std::f64::consts::{PI, TAU};

use super::materials::{Materials, SteelModel};
use crate::basics::trim;
use crate::codes::Code;
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Notes, Warning};
use crate::section::{Point, Ring, Shape};

/// The most bars in one section.
const MOST_BARS: usize = 5000;

/// Bars of one size and steel.
#[derive(Debug, Clone)]
pub(crate) struct BarRow {
    /// The centres of the bars, in the shape's coordinates.
    pub centres: Vec<Point>,
    /// The area of the whole row, in m².
    pub area: f64,
    /// `None` for a row given by its area alone, whose centres only stand for it.
    pub diameter: Option<f64>,
    /// The diameter that the model gives, before any loss.
    pub nominal_diameter: Option<f64>,
    /// The share of its area that the row has lost, which `area` and `diameter` allow for.
    pub area_loss: f64,
    pub steel: SteelModel,
    /// Whether the places of its bars across the width are given.
    pub is_placed: bool,
}

pub(super) fn read(
    section: &Block,
    shape: &Shape,
    materials: &Materials,
    code: Code,
    notes: &mut Notes,
) -> Result<Vec<BarRow>, Fault> {
    read_from(section, section, shape, materials, code, notes)
}

/// The `bars` of a `holder`, which is a `section` or a part of it with a shape of its own.
pub(super) fn read_from(
    holder: &Block,
    section: &Block,
    shape: &Shape,
    materials: &Materials,
    code: Code,
    notes: &mut Notes,
) -> Result<Vec<BarRow>, Fault> {
    let usual_steel = section.maybe("steel", |field| materials.steel(field, code, notes))?;
    let mut total = 0;
    let mut rows = Vec::new();
    for field in holder.items("bars")? {
        let row = field.block()?;
        let steel = row
            .maybe("steel", |field| materials.steel(field, code, notes))?
            .or_else(|| usual_steel.clone());
        let steel = steel.ok_or_else(|| {
            field.fault(
                "these bars have no steel",
                "add `steel = \"A500\"`, say, to the section or to the row",
            )
        })?;
        let distance = row.one_of(&["bottom", "top", "around"])?;
        let face = distance.name;
        let is_ring = face == "around";
        let across =
            if is_ring { None } else { row.maybe("across", |list| list.each(Field::number))? };
        let SteelAmount { count, area, diameter } = amount(&row, across.as_deref())?;
        total += count.unwrap_or(1);
        if total > MOST_BARS {
            return Err(field.fault(
                format!("the section has more than {MOST_BARS} bars"),
                "give some rows by their `area`",
            ));
        }
        let radius = diameter.unwrap_or(0.0) / 2.0;
        let centres = if is_ring {
            ring(shape, distance, count.unwrap_or(1))?
        } else {
            let [[left, bottom], [right, top]] = shape.bounds();
            let z = if face == "top" {
                top - distance.positive()?
            } else {
                bottom + distance.positive()?
            };
            match &across {
                Some(offsets) => offsets.iter().map(|y| [(left + right) / 2.0 + y, z]).collect(),
                None => spread(shape, z, count, radius, section.whole.name, notes),
            }
        };
        let is_placed = across.is_some() || is_ring;
        let is_inside = |&centre: &Point| lies_inside(shape, centre, radius, is_placed);
        if centres.is_empty() || !centres.iter().all(is_inside) {
            let [[_, bottom], [_, top]] = shape.bounds();
            let cause = format!(
                "these bars lie outside the concrete, or partly so; the section is {} mm high",
                trim((top - bottom) * 1e3)
            );
            return Err(field.fault(cause, format!("`{face}` is the distance in mm from that face to the bar centres, and `across` counts from the centre line")));
        }
        let loss = row.maybe("area_loss", |field| {
            field.such_that(|loss| (0.0..1.0).contains(&loss), "from 0 to below 1")
        })?;
        let area_loss = loss.unwrap_or(0.0);
        let kept = 1.0 - area_loss;
        if kept < 1.0 {
            notes.warn(Warning::BondNotConsidered { section: section.whole.name.into() });
        }
        row.finish("a ring of bars")?;
        let nominal_diameter = diameter.filter(|_| row.has("diameter"));
        let diameter = diameter.map(|intact| intact * kept.sqrt());
        rows.push(BarRow {
            centres,
            area: kept * area,
            diameter,
            nominal_diameter,
            area_loss,
            steel,
            is_placed,
        });
    }
    Ok(rows)
}

/// Spread bars have no true place across the width, so only their level is held against them.
fn lies_inside(shape: &Shape, [y, z]: Point, radius: f64, is_placed: bool) -> bool {
    if is_placed {
        return shape.cover([y, z]) > radius * (1.0 - 1e-9);
    }
    let reach = radius * (1.0 - 1e-6) + 1e-9;
    !shape.chords(z - reach).is_empty() && !shape.chords(z + reach).is_empty()
}

/// The steel of a row, as far as it is known.
struct SteelAmount {
    count: Option<usize>,
    /// The area of the whole row, in m².
    area: f64,
    diameter: Option<f64>,
}

fn amount(row: &Block, across: Option<&[f64]>) -> Result<SteelAmount, Fault> {
    let count = row.maybe("count", Field::count)?;
    if let Some(offsets) = across
        && count.unwrap_or(offsets.len().max(1)) != offsets.len()
    {
        let cause = format!("`across` places {} bars, which is not the row's count", offsets.len());
        return Err(row.need("across")?.fault(cause, "give one place for each bar"));
    }
    let count = count.or(across.map(<[f64]>::len));
    let bar_area = |diameter: f64| PI / 4.0 * diameter * diameter;
    let diameter = row.maybe("diameter", Field::positive)?;
    let area = row.maybe("area", Field::positive)?;
    match (count, diameter, area) {
        (Some(bars), Some(size), None) => {
            Ok(SteelAmount { count, area: bars as f64 * bar_area(size), diameter })
        }
        (Some(bars), None, Some(area)) => {
            let size = (area / bar_area(1.0) / bars as f64).sqrt();
            Ok(SteelAmount { count, area, diameter: Some(size) })
        }
        (None, Some(size), Some(area)) => {
            let bars = (area / bar_area(size)).round().clamp(1.0, 1000.0) as usize;
            Ok(SteelAmount { count: Some(bars), area, diameter })
        }
        (None, None, Some(area)) if !row.has("around") => Ok(SteelAmount { count, area, diameter }),
        _ => Err(row.whole.fault(
            "the amount of steel in this row is not clear",
            "give `count` and `diameter`, or else `area`; a ring needs a `count`",
        )),
    }
}

fn ring(shape: &Shape, distance: Field, count: usize) -> Result<Vec<Point>, Fault> {
    let Ring::Circle { centre, radius } = shape.outline else {
        return Err(distance.fault("`around` is for circles", "use `bottom` or `top`"));
    };
    let reach = radius
        - distance.such_that(
            |depth| depth > 0.0 && depth < radius,
            "positive and less than the radius",
        )?;
    let bar = |index: usize| {
        let (sin, cos) = (TAU * index as f64 / count as f64).sin_cos();
        [centre[0] + reach * sin, centre[1] - reach * cos]
    };
    Ok((0..count).map(bar).collect())
}

/// Shares the bars among the stretches of concrete at a level by their widths, and puts each in
/// the middle of an equal part. A row with no count gets one centre in each stretch.
fn spread(
    shape: &Shape,
    z: f64,
    count: Option<usize>,
    radius: f64,
    section: &str,
    notes: &mut Notes,
) -> Vec<Point> {
    let chords = shape.chords(z);
    let width: f64 = chords.iter().map(|[left, right]| right - left).sum();
    let count = count.unwrap_or(chords.len());
    if width > 0.0 && 2.0 * radius * count as f64 > width {
        notes.warn(Warning::BarsDoNotFit {
            section: section.into(),
            count,
            diameter: 2.0 * radius,
            width: trim(width),
        });
    }
    let mut centres = Vec::with_capacity(count);
    let mut covered = 0.0;
    for [left, right] in chords {
        covered += right - left;
        let here = (covered / width * count as f64).round() as usize - centres.len();
        centres.extend(
            (0..here).map(|index| [left + (right - left) * (index as f64 + 0.5) / here as f64, z]),
        );
    }
    centres
}
