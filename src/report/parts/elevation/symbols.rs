//! The symbols of supports and couples, as lines in pixels from a point of the beam's axis.

use std::f64::consts::PI;

use crate::beam::Support;

type SymbolLine = Vec<[f64; 2]>;

pub(super) fn support(support: Support) -> Vec<SymbolLine> {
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
