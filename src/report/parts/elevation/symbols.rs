//! The symbols of supports, couples and torques, as lines in pixels from a point of the beam's axis.

use std::f64::consts::PI;

use super::dimensions::BEAM_PIXELS;
use crate::beam::{Layout, Support};
use crate::report::plot::{Colour, Panel};

type SymbolLine = Vec<[f64; 2]>;

/// The width of a support's symbol with a gap beside it.
const SUPPORT_PIXELS: f64 = 60.0;

/// The supports, smaller where there are many. `level` gives the height at which each is drawn.
pub(super) fn draw_supports(panel: &mut Panel, layout: &Layout, level: impl Fn(Support) -> f64) {
    let scale = (BEAM_PIXELS / layout.span_count() as f64 / SUPPORT_PIXELS).clamp(0.2, 1.0);
    for (&x, &kind) in layout.ends.iter().zip(&layout.supports) {
        for line in support(kind) {
            let scaled = line.into_iter().map(|point| point.map(|pixels| scale * pixels));
            panel.glyph([x, level(kind)], scaled.collect(), Colour::INK);
        }
    }
}

pub(super) fn draw_hinge(panel: &mut Panel, at: [f64; 2]) {
    panel.dot(at, 12.0, Colour::INK);
    panel.dot(at, 8.5, Colour::WHITE);
}

/// A loop round the beam, whose head points down for a positive torque.
pub(super) fn torque(torque: f64) -> SymbolLine {
    let mut arrow: SymbolLine =
        spiral(30.0, 30.0, -5.2, 5.5).into_iter().map(|[x, y]| [0.4 * x, y]).collect();
    arrow.extend([[19.0, -3.0], [11.5, 8.9], [5.0, -3.0]]);
    arrow.into_iter().map(|[x, y]| [x, y * torque.signum()]).collect()
}

fn support(support: Support) -> Vec<SymbolLine> {
    let mut lines = Vec::new();
    if support.rotation.is_infinite() {
        lines.extend(clamp());
    } else if support.resists_turning() {
        lines.push(spiral(8.0, 26.0, 0.0, 4.5 * PI));
    }
    if support == Support::FIXED {
        lines.extend(ground(26.0));
    } else if support.vertical.is_infinite() {
        lines.push(vec![[0.0, 6.0], [17.0, 34.0], [-17.0, 34.0], [0.0, 6.0]]);
        lines.extend(ground(34.0));
    } else if support.holds_up() {
        lines.push(spring());
        lines.extend(ground(42.0));
    }
    lines
}

/// A curved arrow, which is clockwise for a positive couple.
pub(super) fn couple(couple: f64) -> SymbolLine {
    let mut arrow = spiral(34.0, 34.0, -3.9, 4.4);
    arrow.extend([[43.0, 8.0], [29.8, 16.3], [28.0, 1.0]]);
    arrow.into_iter().map(|[x, y]| [x * couple.signum(), y]).collect()
}

/// A hatched block.
fn clamp() -> Vec<SymbolLine> {
    let mut lines =
        vec![vec![[-12.0, -26.0], [12.0, -26.0], [12.0, 26.0], [-12.0, 26.0], [-12.0, -26.0]]];
    for stroke in 0..4 {
        let y = 13.0 * f64::from(stroke) - 26.0;
        lines.push(vec![[12.0, y], [-12.0, y + 13.0]]);
    }
    lines
}

fn spring() -> SymbolLine {
    let mut line = vec![[0.0, 6.0], [0.0, 10.0]];
    for coil in 0..6 {
        let x = if coil % 2 == 0 { 11.0 } else { -11.0 };
        line.push([x, 12.0 + 4.6 * f64::from(coil)]);
    }
    line.extend([[0.0, 38.0], [0.0, 42.0]]);
    line
}

/// A level line with hatching under it.
fn ground(level: f64) -> Vec<SymbolLine> {
    let mut lines = Vec::new();
    for stroke in 0..5 {
        let x = -16.0 + 10.0 * f64::from(stroke);
        lines.push(vec![[x, level], [x - 8.0, level + 9.0]]);
    }
    lines.push(vec![[-24.0, level], [24.0, level]]);
    lines
}

/// A turn of `sweep` radians, clockwise on the page from the angle `start`.
fn spiral(first_radius: f64, last_radius: f64, start: f64, sweep: f64) -> SymbolLine {
    let point = |share: f64| {
        let (sin, cos) = (start + sweep * share).sin_cos();
        let radius = first_radius + (last_radius - first_radius) * share;
        [radius * cos, radius * sin]
    };
    (0..=60).map(|step| point(f64::from(step) / 60.0)).collect()
}
