//! Drawings of the strains, stresses and capacity of a section under one set of actions.

use std::f64::consts::PI;

use crate::analysis::actions::{ActionResponse, Stresses};
use crate::basics::Bounds;
use crate::material::Diagram;
use crate::model::Reinforced;
use crate::report::numbers::shown;
use crate::report::parts::section::{marked_pieces, millimetres, to_scale};
use crate::report::plot::{Colour, Panel, Stroke, Swatch};
use crate::report::wording::{Wording, say};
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
    let mut panel = to_scale();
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
        panel.line(closed, Stroke::thin(Colour::GREY), Wording::default());
    }
    if least_strain < 0.0 {
        let name = say!("compressed concrete", "сжатая зона бетона");
        panel.explain(name, Swatch::Patch(Colour::BLUE.with_opacity(0.45)));
    }
    let are_labelled = stresses.bars.len() <= MOST_LABELS;
    for bar in &stresses.bars {
        let is_stretched = bar.stress > 0.0;
        let colour = if is_stretched { Colour::RED } else { Colour::INK };
        let mut name = if is_stretched {
            say!("bars in tension", "растянутая арматура")
        } else {
            say!("bars in compression", "сжатая арматура")
        };
        name.extend(are_labelled.then(|| say!(", MPa", ", МПа")));
        panel.explain(name, Swatch::Dot(colour));
        let [y, z] = placed(bar.position);
        let radius = (bar.area / PI).sqrt() * 1e3;
        panel.disc([y, z], radius, colour);
        if are_labelled {
            panel.label(
                [y, z + radius],
                say!(alike "{stress:.0}", stress = (bar.stress / 1e6).round() + 0.0),
                colour,
            );
        }
    }
    panel
}

pub(super) fn strains(stresses: &Stresses) -> Panel {
    let panel = Panel::new(Wording::default(), say!("Strain, ‰", "Деформация, ‰"));
    let name =
        say!("strain, tension positive", "относительная деформация, растяжение со знаком плюс");
    let style = |_| CurveStyle { name: name.clone(), colour: Colour::BLUE };
    across(panel, stresses, style, |_, strain| strain * 1e3)
}

pub(super) fn concrete_stresses(section: &Reinforced, stresses: &Stresses) -> Panel {
    let panel = Panel::new(
        say!(
            "From the most compressed fibre, across the neutral axis, mm",
            "Расстояние от наиболее сжатого волокна по нормали к нейтральной оси, мм"
        ),
        say!("Concrete, MPa", "Бетон, МПа"),
    );
    let marked = marked_pieces(section);
    let style = |index: usize| match marked.iter().find(|piece| piece.index == index) {
        Some(piece) => {
            CurveStyle { name: piece.name.clone() + piece.factors.clone(), colour: piece.colour }
        }
        None => CurveStyle {
            name: say!("concrete {name}", "бетон {name}", name = section.concrete.name),
            colour: if marked.is_empty() { Colour::BLUE } else { Colour::INK },
        },
    };
    across(panel, stresses, style, |diagram, strain| diagram.at(strain).stress / 1e6)
}

struct CurveStyle {
    name: Wording,
    colour: Colour,
}

/// Draws a function of the strain against the distance from the most compressed fibre, with a curve
/// for each piece of the section, whose index `style` takes.
fn across(
    mut panel: Panel,
    stresses: &Stresses,
    style: impl Fn(usize) -> CurveStyle,
    value: fn(&Diagram, f64) -> f64,
) -> Panel {
    let slope = stresses.plane.steepest_curvature();
    let mut points = Vec::new();
    for (index, area) in stresses.section.areas.iter().enumerate() {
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
        let CurveStyle { name, colour } = style(index);
        panel.line((0..=200).map(point), Stroke::solid(colour), name);
        points.extend((0..=200).map(point));
    }
    for sign in [1.0, -1.0] {
        let peak = points.iter().min_by(|[_, a], [_, b]| (sign * a).total_cmp(&(sign * b)));
        if let Some(&[depth, peak]) = peak
            && peak != 0.0
        {
            panel.note([depth, peak], shown(peak), Colour::INK);
        }
    }
    panel
}

/// A panel for each interaction curve that exists.
pub(super) fn interaction(response: &ActionResponse) -> impl Iterator<Item = Panel> {
    let axial = capacity(
        Panel::new(
            say!("Mx, kN m", "Mx, кН·м"),
            say!("N, kN (tension positive)", "N, кН (плюс — растяжение)"),
        ),
        say!(
            "capacity with a level neutral axis",
            "несущая способность при горизонтальной нейтральной оси"
        ),
        &response.axial_interaction,
        response,
        |forces| [forces.moment / 1e3, forces.axial / 1e3],
    );
    let moments = capacity(
        Panel::new(say!("My, kN m", "My, кН·м"), say!("Mx, kN m", "Mx, кН·м")),
        say!("capacity at this axial force", "несущая способность при данной продольной силе"),
        &response.moment_interaction,
        response,
        |forces| [forces.lateral_moment / 1e3, forces.moment / 1e3],
    );
    axial.into_iter().chain(moments)
}

/// Draws one interaction curve, and marks the actions.
fn capacity(
    mut panel: Panel,
    legend: Wording,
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
        panel.note(point(actions), Wording::verbatim(&response.name), Colour::RED);
        panel.explain(say!("the actions", "действующие усилия"), Swatch::Dot(Colour::RED));
    }
    Some(panel)
}
