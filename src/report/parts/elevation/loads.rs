//! The loads on the elevation of a beam.

use super::symbols;
use crate::basics::{Extent, trim};
use crate::beam::{Intensity, Layout, LineLoad, Load, LoadKind};
use crate::report::plot::{Colour, Panel, Stroke};

/// Beyond this many, the things of one kind are drawn without their numbers.
pub(super) const MOST_LABELS: usize = 14;
pub(super) const TOP_OF_BEAM: f64 = 0.06;
/// The height of the largest distributed load above the beam.
const TALLEST_LINE_LOAD: f64 = 0.7;
const TOP_OF_FORCES: f64 = 1.2;
const ARROWS_ALONG_BEAM: f64 = 36.0;

/// What distributed loads are drawn in proportion to.
#[derive(Clone, Copy)]
struct LoadScale {
    largest_intensity: f64,
    beam_length: f64,
}

impl LoadScale {
    fn height(self, intensity: f64) -> f64 {
        TOP_OF_BEAM + TALLEST_LINE_LOAD * intensity.abs() / self.largest_intensity
    }

    /// An intensity, or a difference of two, that is no more than rounding.
    fn noise(self) -> f64 {
        1e-9 * self.largest_intensity
    }

    /// Whether one load carries on the straight line of the load before it.
    fn continues(self, before: &LineLoad, next: &LineLoad) -> bool {
        let rise = |load: &LineLoad| {
            (load.intensity.last - load.intensity.first) / load.over.length() * self.beam_length
        };
        (before.intensity.last - next.intensity.first).abs() <= self.noise()
            && (rise(before) - rise(next)).abs() <= 1e-6 * self.largest_intensity
    }
}

/// The sum of the distributed loads, which comes in `pieces` from left to right.
pub(super) fn draw_line_loads(panel: &mut Panel, pieces: &[LineLoad], beam_length: f64) {
    let size = |load: &LineLoad| load.intensity.first.abs().max(load.intensity.last.abs());
    let largest_intensity = pieces.iter().map(size).fold(0.0, f64::max);
    let scale = LoadScale { largest_intensity, beam_length };
    let mut loads = pieces.to_vec();
    loads.dedup_by(|next, kept| {
        let continues = scale.continues(kept, next);
        if continues {
            kept.over.to = next.over.to;
            kept.intensity.last = next.intensity.last;
        }
        continues
    });
    loads.retain(|load| size(load) > scale.noise());
    for load in &loads {
        draw_line_load(panel, load, scale);
        if loads.len() <= MOST_LABELS {
            label_line_load(panel, load, scale);
        }
    }
}

fn intensity_at(load: &LineLoad, x: f64) -> f64 {
    let Intensity { first, last } = load.intensity;
    first + (last - first) * (x - load.over.from) / load.over.length()
}

fn draw_line_load(panel: &mut Panel, load: &LineLoad, scale: LoadScale) {
    let Extent { from, to } = load.over;
    let Intensity { first, last } = load.intensity;
    let height_at = |x: f64| scale.height(intensity_at(load, x));
    let mut outline = vec![[from, TOP_OF_BEAM], [from, height_at(from)]];
    if first * last < 0.0 {
        let reversal = from + (to - from) * first / (first - last);
        outline.push([reversal, height_at(reversal)]);
    }
    outline.extend([[to, height_at(to)], [to, TOP_OF_BEAM]]);
    panel.fill(outline.clone(), Colour::BLUE.pale());
    panel.line(outline, Stroke::thin(Colour::BLUE), "");

    let arrow_count = (ARROWS_ALONG_BEAM * (to - from) / scale.beam_length).ceil();
    for index in 0..arrow_count as usize {
        let x = from + (to - from) * (index as f64 + 0.5) / arrow_count;
        let has_room = height_at(x) > 0.2;
        if has_room {
            let is_downward = intensity_at(load, x) > 0.0;
            panel.arrow(arrow(x, height_at(x), is_downward), Stroke::thin(Colour::BLUE));
        }
    }
}

fn label_line_load(panel: &mut Panel, load: &LineLoad, scale: LoadScale) {
    let Intensity { first, last } = load.intensity;
    let kilo =
        |intensity: f64| trim(if intensity.abs() < scale.noise() { 0.0 } else { intensity / 1e3 });
    let text = if (first - last).abs() <= scale.noise() {
        format!("{} kN/m", kilo(first))
    } else {
        format!("{} to {} kN/m", kilo(first), kilo(last))
    };
    let x = load.over.middle();
    panel.label([x, scale.height(intensity_at(load, x))], text, Colour::BLUE);
}

/// The tail and the head of an arrow between the beam and a height above it.
fn arrow(x: f64, height: f64, is_downward: bool) -> [[f64; 2]; 2] {
    let upper = [x, height];
    let lower = [x, TOP_OF_BEAM];
    if is_downward { [upper, lower] } else { [lower, upper] }
}

/// The sum of the forces at one position.
struct DrawnForce {
    x: f64,
    force: f64,
}

struct LoadLabel {
    near: [f64; 2],
    text: String,
}

/// Forces, couples, settlements and imposed curvatures. Forces at one position are drawn as one.
pub(super) fn draw_other_loads(panel: &mut Panel, loads: &[Load], layout: &Layout) {
    let mut forces: Vec<DrawnForce> = Vec::new();
    let mut labels = Vec::new();
    for load in loads {
        match load.kind {
            LoadKind::Distributed { .. }
            | LoadKind::Torque { .. }
            | LoadKind::DistributedTorque { .. } => {}
            LoadKind::Force { at, force } => match forces.iter_mut().find(|sum| sum.x == at) {
                Some(sum) => sum.force += force,
                None => forces.push(DrawnForce { x: at, force }),
            },
            LoadKind::Couple { at, couple } => {
                panel.glyph([at, 0.0], symbols::couple(couple), Colour::RED);
                let text = format!("{} kN m", trim(couple.abs() / 1e3));
                labels.push(LoadLabel { near: [at, -0.3], text });
            }
            LoadKind::Settlement { support, settlement } => {
                let text = format!("     settles {} mm", trim(settlement * 1e3));
                labels.push(LoadLabel { near: [layout.ends[support - 1], -0.42], text });
            }
            LoadKind::Curvature { over, curvature } => {
                let line = [[over.from, -0.16], [over.to, -0.16]];
                let name = format!("imposed curvature {} 1/m", trim(curvature));
                panel.line(line, Stroke::dashed(Colour::RED), &name);
            }
        }
    }
    for DrawnForce { x, force } in forces {
        panel.arrow(arrow(x, TOP_OF_FORCES, force >= 0.0), Stroke::solid(Colour::RED));
        let text = format!("{} kN", trim(force.abs() / 1e3));
        labels.push(LoadLabel { near: [x, TOP_OF_FORCES], text });
    }
    if labels.len() <= MOST_LABELS {
        for LoadLabel { near, text } in labels {
            panel.label(near, text, Colour::RED);
        }
    }
}
