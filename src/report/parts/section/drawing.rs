//! The drawing of a section with its concretes and bars.

use std::f64::consts::PI;

use crate::basics::trim;
use crate::model::Reinforced;
use crate::report::numbers::shown;
use crate::report::plot::{Anchor, Colour, Figure, Panel, Stroke};
use crate::section::{Point, Ring, Shape};

const PIECE_COLOURS: [Colour; 4] = [Colour::ORANGE, Colour::BLUE, Colour::GREEN, Colour::RED];

pub(super) fn describe(section: &Reinforced) -> String {
    let [low, high] = section.shape.bounds();
    let [width, height] = [0, 1].map(|axis| trim((high[axis] - low[axis]) * 1e3));
    format!("{} {width} × {height} mm, concrete {}", section.shape_name, section.concrete.name)
}

pub(in crate::report::parts) fn millimetres(point: Point) -> [f64; 2] {
    point.map(|value| value * 1e3)
}

/// The concrete, to scale and in mm.
fn outline(shape: &Shape) -> Panel {
    let mut panel = Panel::new("y, mm", "z, mm").equal_scales();
    for (ring, sign) in shape.rings() {
        let corners: Vec<_> = ring.corners().into_iter().map(millimetres).collect();
        panel.fill(corners.clone(), if sign > 0.0 { Colour::CONCRETE } else { Colour::WHITE });
        panel.line(corners.iter().chain(&corners[..1]).copied(), Stroke::thin(Colour::INK), "");
    }
    panel
}

pub(super) fn figure(name: &str, section: &Reinforced) -> Figure {
    let mut panel = outline(&section.shape);
    add_pieces(&mut panel, section);
    let [[left, _], [right, _]] = section.shape.bounds().map(millimetres);
    let gross = &section.service;
    let level = gross.centroid * 1e3;
    panel.line(
        [[left, level], [right, level]],
        Stroke::dashed(Colour::GREY),
        "centroid of the concrete",
    );
    for row in &section.bars {
        let count = row.centres.len();
        for &centre in &row.centres {
            match row.diameter {
                Some(diameter) => panel.disc(millimetres(centre), diameter * 500.0, Colour::INK),
                None => panel.fill(band(section, centre, row.area / count as f64), Colour::INK),
            }
        }
        let bars = row
            .diameter
            .map_or(String::new(), |diameter| format!("{count} Ø{} = ", trim(diameter * 1e3)));
        let text = format!("  {bars}{} mm², {}", shown(row.area * 1e6), row.steel.name);
        let [_, z] = millimetres(row.centres[0]);
        panel.text([right, z], text, Anchor::Left, Colour::INK);
    }
    panel.reserve_right(400.0);
    let properties = format!(
        "Gross concrete: area {} mm², second moment {} mm⁴",
        shown(gross.area() * 1e6),
        shown(gross.inertia() * 1e12)
    );
    Figure::single(format!("Section {name}: {}", describe(section)), properties, panel)
}

/// Colours every piece that is not the main concrete, intact.
fn add_pieces(panel: &mut Panel, section: &Reinforced) {
    let mut kinds = Vec::new();
    for piece in &section.pieces {
        let name = &piece.kind.concrete_name;
        let damage = piece.kind.damage;
        if damage.is_intact() && *name == section.concrete.name {
            continue;
        }
        let index = kinds.iter().position(|&kind| kind == &piece.kind).unwrap_or(kinds.len());
        if index == kinds.len() {
            kinds.push(&piece.kind);
        }
        let colour = PIECE_COLOURS[index % PIECE_COLOURS.len()];
        let factors = [damage.modulus, damage.strength, damage.tensile_strength];
        let label =
            if damage.is_intact() { name.clone() } else { format!("{name}, factors {factors:?}") };
        panel.fill(keyholed(&piece.shape), colour.with_opacity(0.45));
        panel.legend(&label, Stroke::solid(colour));
    }
}

/// The corners, in mm, of a band that stands for steel given by its area alone.
fn band(section: &Reinforced, [y, z]: Point, area: f64) -> Vec<Point> {
    let chord =
        section.shape.chords(z).into_iter().find(|[left, right]| (*left..=*right).contains(&y));
    let width = chord.map_or((area / PI).sqrt(), |[left, right]| 0.8 * (right - left));
    let thickness = (area / width).max(section.service.height() / 300.0);
    let corners = Ring::stack(z - thickness / 2.0, &[[width, thickness]]).corners();
    corners.into_iter().map(|[across, level]| millimetres([y + across, level])).collect()
}

/// One line round the outline and back round each hole, in mm, which fills as the shape does.
fn keyholed(shape: &Shape) -> Vec<Point> {
    let mut line = shape.outline.corners();
    line.push(line[0]);
    for corners in shape.holes.iter().map(Ring::corners) {
        line.extend(corners[..1].iter().chain(corners.iter().rev()).chain(&[line[0]]));
    }
    line.into_iter().map(millimetres).collect()
}
