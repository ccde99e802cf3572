//! Drawings of the strains, stresses and capacity of a section under one set of actions.

use std::f64::consts::PI;

use crate::analysis::actions::{ActionResponse, Stresses};
use crate::basics::Bounds;
use crate::material::Diagram;
use crate::report::numbers::shown;
use crate::report::parts::section::millimetres;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::section::biaxial::{BiaxialForces, BiaxialPlane};
use crate::section::{Point, edges};

/// More bars than this have no room for their stresses.
const MOST_LABELS: usize = 24;

/// The part of a ring whose strain is at most `limit`.
fn clipped(corners: &[Point], plane: BiaxialPlane, limit: f64) -> Vec<Point> {
    let mut kept = Vec::new();
    for [from, to] in edges(corners) {
        let [before, after] = [from, to].map(|point| plane.at(point) - limit);
        kept.extend((before <= 0.0).then_some(from));
        kept.extend((before * after < 0.0).then(|| {
            [0, 1].map(|axis| from[axis] + before / (before - after) * (to[axis] - from[axis]))
        }));
    }
    kept
}

/// The section with its compressed zone, darker where the strain is greater, and its bars' stresses.
pub(super) fn drawing(stresses: &Stresses) -> Panel {
    let mut panel = Panel::new("y, mm", "z, mm").equal_scales();
    let placed = |point: Point| millimetres(stresses.in_shape(point));
    let place = |corners: &[Point]| corners.iter().copied().map(placed).collect::<Vec<_>>();
    let least_strain = stresses.concrete_strains.least;
    let mut areas: Vec<_> = stresses.section.areas.iter().collect();
    // A piece with a hole comes before whatever lies in that hole.
    areas.sort_by_key(|area| area.rings.len() == 1);
    for ring in areas.into_iter().flat_map(|area| &area.rings) {
        let is_solid = ring.sign > 0.0;
        panel.fill(place(&ring.corners), if is_solid { Colour::CONCRETE } else { Colour::WHITE });
        if is_solid && least_strain < 0.0 {
            for step in 0..6 {
                let zone =
                    clipped(&ring.corners, stresses.plane, least_strain * f64::from(step) / 6.0);
                panel.fill(place(&zone), Colour::BLUE.pale());
            }
        }
        let closed = place(&ring.corners).into_iter().chain([placed(ring.corners[0])]);
        panel.line(closed, Stroke::thin(Colour::GREY), "");
    }
    panel.legend("compressed concrete; bar stresses in MPa", Stroke::solid(Colour::BLUE));
    for bar in &stresses.bars {
        let colour = if bar.stress > 0.0 { Colour::RED } else { Colour::INK };
        panel.disc(placed(bar.position), (bar.area / PI).sqrt() * 1e3, colour);
        if stresses.bars.len() <= MOST_LABELS {
            panel.label(placed(bar.position), format!("{:.0}", bar.stress / 1e6), colour);
        }
    }
    panel
}

pub(super) fn strains(stresses: &Stresses) -> Panel {
    across(Panel::new("", "Strain, ‰"), stresses, |_, strain| strain * 1e3)
}

pub(super) fn concrete_stresses(stresses: &Stresses) -> Panel {
    let panel =
        Panel::new("From the most compressed fibre, across the neutral axis, mm", "Concrete, MPa");
    across(panel, stresses, |diagram, strain| diagram.at(strain).stress / 1e6)
}

/// Draws a function of the strain against the distance from the most compressed fibre.
fn across(mut panel: Panel, stresses: &Stresses, value: fn(&Diagram, f64) -> f64) -> Panel {
    let slope = stresses.plane.steepest_curvature();
    let mut points = Vec::new();
    for area in &stresses.section.areas {
        let Bounds { least, greatest } = area.extreme_strains(stresses.plane);
        let diagram = stresses.section.diagram(&area.concrete);
        let point = |step: u32| {
            let strain = least + (greatest - least) * f64::from(step) / 200.0;
            let depth = if slope > 1e-12 {
                (strain - stresses.concrete_strains.least) / slope * 1e3
            } else {
                f64::from(step)
            };
            [depth, value(diagram, strain)]
        };
        panel.line((0..=200).map(point), Stroke::solid(Colour::BLUE), "");
        points.extend((0..=200).map(point));
    }
    for sign in [1.0, -1.0] {
        let peak = points.iter().min_by(|[_, a], [_, b]| (sign * a).total_cmp(&(sign * b)));
        if let Some(&[depth, peak]) = peak
            && peak != 0.0
        {
            panel.note([depth, peak], shown(peak), Colour::BLUE);
        }
    }
    panel
}

/// A panel for each interaction curve that exists.
pub(super) fn interaction(response: &ActionResponse) -> impl Iterator<Item = Panel> {
    let axial = capacity(
        Panel::new("Mx, kN m", "N, kN (tension positive)"),
        "capacity with a level neutral axis",
        &response.axial_interaction,
        response,
        |forces| [forces.moment / 1e3, forces.axial / 1e3],
    );
    let moments = capacity(
        Panel::new("My, kN m", "Mx, kN m"),
        "capacity at this axial force",
        &response.moment_interaction,
        response,
        |forces| [forces.lateral_moment / 1e3, forces.moment / 1e3],
    );
    axial.into_iter().chain(moments)
}

/// Draws one interaction curve, and marks the actions.
fn capacity(
    mut panel: Panel,
    legend: &str,
    curve: &[BiaxialForces],
    response: &ActionResponse,
    point: fn(&BiaxialForces) -> [f64; 2],
) -> Option<Panel> {
    if curve.is_empty() {
        return None;
    }
    panel.fill(curve.iter().map(point).collect(), Colour::BLUE.pale());
    panel.line(curve.iter().map(point), Stroke::solid(Colour::BLUE), legend);
    if let Some(actions) = &response.actions {
        panel.note(point(actions), response.name.clone(), Colour::RED);
    }
    Some(panel)
}
