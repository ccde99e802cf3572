//! The lines that stand for the things in a section, in its coordinates and in m.

use std::f64::consts::PI;

use super::beam_steel::{StirrupSize, TendonGroup};
use crate::model::Reinforced;
use crate::section::{Point, Ring, Shape};

/// In m: the cover of stirrups where there are no bars for them to wrap.
const USUAL_COVER: f64 = 0.03;
/// No more legs than this are drawn in a web.
const MOST_LEGS: usize = 50;

pub(super) fn closed(mut corners: Vec<Point>) -> Vec<Point> {
    corners.extend(corners.first().copied());
    corners
}

/// One line round the outline and back round each hole, which fills as the shape does.
pub(super) fn keyholed(shape: &Shape) -> Vec<Point> {
    let mut line = closed(shape.outline.corners());
    for corners in shape.holes.iter().map(Ring::corners) {
        line.extend(corners[..1].iter().chain(corners.iter().rev()).chain(&[line[0]]));
    }
    line
}

/// The corners of a band that stands for steel given by its area alone.
pub(super) fn band(section: &Reinforced, [y, z]: Point, area: f64, thinnest: f64) -> Vec<Point> {
    let chord =
        section.shape.chords(z).into_iter().find(|[left, right]| (*left..=*right).contains(&y));
    let width = chord.map_or((area / PI).sqrt(), |[left, right]| 0.8 * (right - left));
    let thickness = (area / width).max(thinnest);
    let corners = Ring::stack(z - thickness / 2.0, &[[width, thickness]]).corners();
    corners.into_iter().map(|[across, level]| [y + across, level]).collect()
}

/// A model gives tendons no place across the section, so they are spread over the concrete at their level,
/// or over the ribs between round voids. One that is not counted is shown in each web.
pub(super) fn tendon_centres(shape: &Shape, group: &TendonGroup) -> Vec<Point> {
    let chords = match shape.holes[..] {
        [Ring::Circle { centre: [_, level], .. }, _, ..] => shape.chords(level),
        _ => shape.chords(group.z),
    };
    let width: f64 = chords.iter().map(|[left, right]| right - left).sum();
    let mut centres = Vec::new();
    let mut covered = 0.0;
    for [left, right] in chords {
        covered += right - left;
        let here = match group.count {
            1 => 1,
            count => (covered / width * count as f64).round() as usize - centres.len(),
        };
        let share = |index: usize| (index as f64 + 0.5) / here as f64;
        centres.extend((0..here).map(|index| [left + (right - left) * share(index), group.z]));
    }
    centres
}

/// A model gives stirrups no shape, so their legs are shared among the webs and wrap the outer bars.
/// Legs that would leave the concrete, as in a sloping web, are not drawn.
pub(super) fn stirrup_lines(section: &Reinforced, stirrups: StirrupSize) -> Vec<Vec<Point>> {
    let shape = &section.shape;
    let [[_, bottom], [_, top]] = shape.bounds();
    let inset = stirrup_inset(section, stirrups).min((top - bottom) / 4.0);
    if let Ring::Circle { centre, radius } = shape.outline {
        return vec![closed(Ring::Circle { centre, radius: radius - inset }.corners())];
    }
    let foot = bottom + inset;
    let head = top - inset;
    let webs = narrowest_chords(shape);
    let legs = (stirrups.legs / webs.len().max(1)).min(MOST_LEGS);
    let mut lines = Vec::new();
    for [left, right] in webs.into_iter().filter(|_| legs > 0) {
        let side = if legs == 1 { (right - left) / 2.0 } else { inset.min((right - left) / 4.0) };
        let first = left + side;
        let last = right - side;
        lines.push(closed(vec![[first, foot], [last, foot], [last, head], [first, head]]));
        for leg in 1..legs - 1 {
            let y = first + (last - first) * leg as f64 / (legs - 1) as f64;
            lines.push(vec![[y, foot], [y, head]]);
        }
    }
    lines.retain(|line| line.iter().all(|&corner| shape.cover(corner) > 0.0));
    lines
}

/// From the surface to the middle of a stirrup that touches the outermost bar.
fn stirrup_inset(section: &Reinforced, stirrups: StirrupSize) -> f64 {
    let covers = section.bars.iter().flat_map(|row| {
        let radius = row.diameter.unwrap_or(0.0) / 2.0;
        row.centres.iter().map(move |&centre| section.shape.cover(centre) - radius)
    });
    let cover = covers.reduce(f64::min).unwrap_or(USUAL_COVER);
    (cover - stirrups.diameter / 2.0).max(stirrups.diameter)
}

/// The stretches of concrete at the level, away from the faces, where they add up to the least.
fn narrowest_chords(shape: &Shape) -> Vec<[f64; 2]> {
    let [[_, bottom], [_, top]] = shape.bounds();
    let width = |chords: &[[f64; 2]]| chords.iter().map(|[left, right]| right - left).sum::<f64>();
    let levels =
        (2..=8).map(|tenth| shape.chords(bottom + (top - bottom) * f64::from(tenth) / 10.0));
    levels.min_by(|a, b| width(a).total_cmp(&width(b))).unwrap_or_default()
}
