//! What a section and the things in it are called.

use std::f64::consts::PI;

use super::beam_steel::{StirrupSize, TendonGroup};
use crate::basics::trim;
use crate::model::{BarRow, Reinforced, ShapeKind};
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};
use crate::section::Point;

/// A length in m as a number of mm.
pub(super) fn size(length: f64) -> Wording {
    short(length * 1e3)
}

fn shape_name(shape: ShapeKind) -> Wording {
    match shape {
        ShapeKind::Rectangle => say!("rectangle", "прямоугольное"),
        ShapeKind::Tee => say!("tee", "тавровое"),
        ShapeKind::I => say!("I-section", "двутавровое"),
        ShapeKind::Box => say!("box", "коробчатое"),
        ShapeKind::HollowCore => say!("hollow-core", "многопустотное"),
        ShapeKind::Circle => say!("circle", "круглое"),
        ShapeKind::Polygon => say!("polygon", "многоугольное"),
    }
}

pub(super) fn describe(section: &Reinforced) -> Wording {
    let [low, high] = section.shape.bounds();
    let [width, height] = [0, 1].map(|axis| trim((high[axis] - low[axis]) * 1e3));
    say!(
        "{shape} {width} × {height} mm, concrete {concrete}",
        "{shape} {width} × {height} мм, бетон {concrete}",
        shape = shape_name(section.shape_name),
        width,
        height,
        concrete = section.concrete.name
    ) + topping(section).map(|topping| say!(alike "; {topping}", topping)).unwrap_or_default()
}

pub(super) fn topping(section: &Reinforced) -> Option<Wording> {
    let topping = &section.composite.as_ref()?.topping;
    Some(say!(
        "topping {width} × {thickness} mm, {concrete}",
        "монолитный слой {width} × {thickness} мм, {concrete}",
        width = size(topping.width),
        thickness = size(topping.thickness),
        concrete = topping.concrete.name
    ))
}

/// A row as it was built, with what it has lost since: 4 Ø25 A400, 15 % of area lost.
pub(crate) fn bars(row: &BarRow) -> Wording {
    let count = row.centres.len();
    let intact_area = row.area / (1.0 - row.area_loss);
    let area = short(intact_area * 1e6);
    let steel = &row.steel.name;
    let mut name = match row.nominal_diameter {
        Some(diameter) if is_counted(row) => {
            say!(alike "{count} Ø{diameter} {steel}", count, diameter = size(diameter), steel)
        }
        Some(diameter) => say!(
            "Ø{diameter} {steel}, {area} mm²",
            "Ø{diameter} {steel}, {area} мм²",
            diameter = size(diameter),
            steel,
            area
        ),
        None => say!("{area} mm² {steel}", "{area} мм² {steel}", area, steel),
    };
    if row.area_loss > 0.0 {
        let percent = short(100.0 * row.area_loss);
        name += say!(", {percent} % of area lost", ", потеря площади {percent} %", percent);
    }
    name
}

/// Whether the area of a row is that of a whole number of bars of its nominal diameter.
fn is_counted(row: &BarRow) -> bool {
    let Some(diameter) = row.nominal_diameter else { return false };
    let area = row.centres.len() as f64 * PI / 4.0 * diameter * diameter * (1.0 - row.area_loss);
    (area - row.area).abs() < 1e-3 * row.area
}

/// The same with the area that counts and, unless the bars form a ring, their level.
pub(super) fn bars_in_full(row: &BarRow, bounds: [Point; 2]) -> Wording {
    let mut name = bars(row);
    let area = short(row.area * 1e6);
    if row.area_loss > 0.0 {
        name += say!(", {area} mm² left", ", осталось {area} мм²", area);
    } else if is_counted(row) {
        name += say!(", {area} mm²", ", {area} мм²", area);
    }
    let [_, z] = row.centres[0];
    let place = if row.centres.iter().all(|&[_, level]| level == z) {
        level(z, bounds)
    } else {
        // The first bar of a ring is its lowest.
        let [[_, bottom], _] = bounds;
        let depth = size(z - bottom);
        say!("{depth} mm from the face", "{depth} мм от грани", depth)
    };
    Wording::join([name, place], ", ")
}

/// A level, from the nearer of the bottom and the top of a section with these bounds.
pub(super) fn level(z: f64, [[_, bottom], [_, top]]: [Point; 2]) -> Wording {
    if z - bottom <= top - z + 1e-9 {
        say!("{height} mm from the bottom", "{height} мм от низа", height = size(z - bottom))
    } else {
        say!("{depth} mm from the top", "{depth} мм от верха", depth = size(top - z))
    }
}

pub(super) fn stirrups(stirrups: StirrupSize) -> Wording {
    let StirrupSize { legs, diameter, spacing } = stirrups;
    let legs = match legs {
        1 => say!("1 leg", "1 ветвь"),
        2..=4 => say!("{legs} legs", "{legs} ветви", legs),
        5..=20 => say!("{legs} legs", "{legs} ветвей", legs),
        _ => say!("{legs} legs", "ветвей: {legs}", legs),
    };
    say!(
        "stirrups Ø{diameter} at {spacing}, {legs}",
        "хомуты Ø{diameter}, шаг {spacing}, {legs}",
        diameter = size(diameter),
        spacing = size(spacing),
        legs
    )
}

/// Tendons with their level at a position along the beam.
pub(super) fn tendons(group: &TendonGroup, bounds: [Point; 2], x: f64) -> Wording {
    let area = short(group.area * 1e6);
    let amount = match group.count {
        1 => say!("tendon {area} mm²", "напрягаемая арматура {area} мм²", area),
        count => {
            say!(
                "tendons {count} × {area} mm²",
                "напрягаемая арматура {count} × {area} мм²",
                count,
                area
            )
        }
    };
    say!(
        "{amount} {steel}, {level} at x\u{a0}=\u{a0}{x:.2}\u{a0}m",
        "{amount} {steel}, {level} при x\u{a0}=\u{a0}{x:.2}\u{a0}м",
        amount,
        steel = group.steel,
        level = level(group.z, bounds),
        x
    )
}
