//! The loads on the elevation of a beam.

use super::symbols;
use crate::basics::Extent;
use crate::beam::{Intensity, Layout, Load, LoadKind};
use crate::report::numbers::short;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::wording::{Wording, say};

/// Beyond this many, the things of one kind are drawn without their numbers.
const MOST_LABELS: usize = 14;
pub(super) const TOP_OF_BEAM: f64 = 0.06;
/// The height of the largest distributed load above the beam.
const TALLEST_LINE_LOAD: f64 = 0.7;
const TOP_OF_FORCES: f64 = 1.2;
const ARROWS_ALONG_BEAM: f64 = 36.0;
/// Equal point loads closer than this share of the beam's length share a label.
const REACH_OF_LABEL: f64 = 0.09;

/// A force or a torque per metre.
#[derive(Clone, Copy)]
struct LineLoad {
    over: Extent,
    intensity: Intensity,
}

/// A force or a torque at one position.
#[derive(Clone, Copy)]
struct PointLoad {
    x: f64,
    size: f64,
}

struct LoadLabel {
    near: [f64; 2],
    text: Wording,
}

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

/// The sum of some distributed loads, in pieces from left to right.
fn summed(loads: &[LineLoad], layout: &Layout) -> Vec<LineLoad> {
    let mut edges: Vec<f64> = loads.iter().flat_map(|load| load.over.ends()).collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup_by(|next, kept| *next - *kept <= layout.tolerance);
    let piece = |&[from, to]: &[f64; 2]| {
        let over = Extent::new(from, to);
        let acting = || loads.iter().filter(|load| load.over.contains(over.middle()));
        let sum_at = |x: f64| acting().map(|load| intensity_at(load, x)).sum();
        LineLoad { over, intensity: Intensity { first: sum_at(from), last: sum_at(to) } }
    };
    edges.array_windows().map(piece).collect()
}

/// Draws the sum of some distributed loads. `unit` is that of a thousand of their SI unit.
fn draw_line_loads(
    panel: &mut Panel,
    loads: &[LineLoad],
    layout: &Layout,
    unit: &Wording,
    colour: Colour,
) {
    let mut loads = summed(loads, layout);
    let size = |load: &LineLoad| load.intensity.first.abs().max(load.intensity.last.abs());
    let largest_intensity = loads.iter().map(size).fold(0.0, f64::max);
    let scale = LoadScale { largest_intensity, beam_length: layout.length() };
    loads.dedup_by(|next, kept| {
        let continues = scale.continues(kept, next);
        if continues {
            kept.over.to = next.over.to;
            kept.intensity.last = next.intensity.last;
        }
        continues
    });
    loads.retain(|load| size(load) > scale.noise());
    let mut labels = Vec::new();
    for load in &loads {
        draw_line_load(panel, load, scale, colour);
        labels.push(line_load_label(load, scale, unit));
    }
    write(panel, labels, layout, colour);
}

fn intensity_at(load: &LineLoad, x: f64) -> f64 {
    let Intensity { first, last } = load.intensity;
    first + (last - first) * (x - load.over.from) / load.over.length()
}

fn draw_line_load(panel: &mut Panel, load: &LineLoad, scale: LoadScale, colour: Colour) {
    let Extent { from, to } = load.over;
    let Intensity { first, last } = load.intensity;
    let height_at = |x: f64| scale.height(intensity_at(load, x));
    let mut outline = vec![[from, TOP_OF_BEAM], [from, height_at(from)]];
    if first * last < 0.0 {
        let reversal = from + (to - from) * first / (first - last);
        outline.push([reversal, height_at(reversal)]);
    }
    outline.extend([[to, height_at(to)], [to, TOP_OF_BEAM]]);
    panel.fill(outline.clone(), colour.pale());
    panel.line(outline, Stroke::thin(colour), Wording::default());

    let arrow_count = (ARROWS_ALONG_BEAM * (to - from) / scale.beam_length).ceil();
    for index in 0..arrow_count as usize {
        let x = from + (to - from) * (index as f64 + 0.5) / arrow_count;
        let has_room = height_at(x) > 0.2;
        if has_room {
            let is_downward = intensity_at(load, x) > 0.0;
            panel.arrow(arrow(x, height_at(x), is_downward), Stroke::thin(colour));
        }
    }
}

fn line_load_label(load: &LineLoad, scale: LoadScale, unit: &Wording) -> LoadLabel {
    let Intensity { first, last } = load.intensity;
    let kilo =
        |intensity: f64| short(if intensity.abs() < scale.noise() { 0.0 } else { intensity / 1e3 });
    let text = if (first - last).abs() <= scale.noise() {
        say!(alike "{size} {unit}", size = kilo(first), unit)
    } else {
        say!(
            "{first} to {last} {unit}",
            "от {first} до {last} {unit}",
            first = kilo(first),
            last = kilo(last),
            unit
        )
    };
    let x = load.over.middle();
    LoadLabel { near: [x, scale.height(intensity_at(load, x))], text }
}

/// Writes labels, leaving out those that repeat a neighbour. Of too many, each text is written once.
fn write(panel: &mut Panel, labels: Vec<LoadLabel>, layout: &Layout, colour: Colour) {
    let share = if labels.len() > MOST_LABELS { 1.0 } else { REACH_OF_LABEL };
    let mut kept: Vec<LoadLabel> = Vec::new();
    for label in labels {
        let repeats = |other: &LoadLabel| {
            other.text == label.text
                && (other.near[0] - label.near[0]).abs() <= share * layout.length()
        };
        if !kept.iter().any(repeats) {
            kept.push(label);
        }
        if kept.len() > MOST_LABELS {
            return;
        }
    }
    for LoadLabel { near, text } in kept {
        panel.label(near, text, colour);
    }
}

/// The tail and the head of an arrow between the beam and a height above it.
fn arrow(x: f64, height: f64, is_downward: bool) -> [[f64; 2]; 2] {
    let upper = [x, height];
    let lower = [x, TOP_OF_BEAM];
    if is_downward { [upper, lower] } else { [lower, upper] }
}

/// From left to right, with those at one position added up.
fn gathered(mut loads: Vec<PointLoad>) -> Vec<PointLoad> {
    loads.sort_by(|a, b| a.x.total_cmp(&b.x));
    loads.dedup_by(|next, kept| {
        if next.x == kept.x {
            kept.size += next.size;
        }
        next.x == kept.x
    });
    loads
}

/// A label at a `height` for each group of equal loads that stand close together.
fn point_labels(
    loads: &[PointLoad],
    layout: &Layout,
    unit: &Wording,
    height: f64,
) -> Vec<LoadLabel> {
    let is_grouped = |a: &PointLoad, b: &PointLoad| {
        short(a.size) == short(b.size) && b.x - a.x <= REACH_OF_LABEL * layout.length()
    };
    let label = |group: &[PointLoad]| {
        let each = say!(alike "{size} {unit}", size = short(group[0].size.abs() / 1e3), unit);
        LoadLabel {
            near: [group[0].x.midpoint(group[group.len() - 1].x), height],
            text: match group.len() {
                1 => each,
                count => say!(alike "{count} × {each}", count, each),
            },
        }
    };
    loads.chunk_by(is_grouped).map(label).collect()
}

/// Everything that bends the beam.
pub(super) fn draw_bending(panel: &mut Panel, loads: &[Load], layout: &Layout) {
    let mut distributed = Vec::new();
    let mut forces = Vec::new();
    let mut couples = Vec::new();
    let mut labels = Vec::new();
    for load in loads {
        match load.kind {
            LoadKind::Torque { .. } | LoadKind::DistributedTorque { .. } => {}
            LoadKind::Distributed { over, intensity } => {
                distributed.push(LineLoad { over, intensity })
            }
            LoadKind::Force { at, force } => forces.push(PointLoad { x: at, size: force }),
            LoadKind::Couple { at, couple } => couples.push(PointLoad { x: at, size: couple }),
            LoadKind::Settlement { support, settlement } => {
                let text =
                    say!("settles {size} mm", "осадка {size} мм", size = short(settlement * 1e3));
                labels.push(LoadLabel { near: [layout.ends[support - 1], -0.3], text });
            }
            LoadKind::Curvature { over, curvature } => {
                let name = say!(
                    "imposed curvature {curvature} 1/m",
                    "вынужденная кривизна {curvature} 1/м",
                    curvature = short(curvature)
                );
                panel.line(over.ends().map(|x| [x, -0.18]), Stroke::dashed(Colour::RED), name);
            }
        }
    }
    draw_line_loads(panel, &distributed, layout, &say!("kN/m", "кН/м"), Colour::BLUE);
    let forces = gathered(forces);
    for force in &forces {
        panel.arrow(arrow(force.x, TOP_OF_FORCES, force.size >= 0.0), Stroke::solid(Colour::RED));
    }
    let couples = gathered(couples);
    for couple in &couples {
        panel.glyph([couple.x, 0.0], symbols::couple(couple.size), Colour::RED);
    }
    labels.extend(point_labels(&forces, layout, &say!("kN", "кН"), TOP_OF_FORCES));
    labels.extend(point_labels(&couples, layout, &say!("kN m", "кН·м"), -0.3));
    write(panel, labels, layout, Colour::RED);
}

/// Everything that twists the beam.
pub(super) fn draw_torques(panel: &mut Panel, loads: &[Load], layout: &Layout) {
    let mut distributed = Vec::new();
    let mut torques = Vec::new();
    for load in loads {
        match load.kind {
            LoadKind::DistributedTorque { over, intensity } => {
                distributed.push(LineLoad { over, intensity })
            }
            LoadKind::Torque { at, torque } => torques.push(PointLoad { x: at, size: torque }),
            _ => {}
        }
    }
    draw_line_loads(panel, &distributed, layout, &say!("kN m/m", "кН·м/м"), Colour::ORANGE);
    let torques = gathered(torques);
    for torque in &torques {
        panel.glyph([torque.x, 0.0], symbols::torque(torque.size), Colour::RED);
    }
    write(panel, point_labels(&torques, layout, &say!("kN m", "кН·м"), -0.45), layout, Colour::RED);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overlapping_loads_are_drawn_as_their_sum() {
        let load = |from, to, first, last| LineLoad {
            over: Extent::new(from, to),
            intensity: Intensity { first, last },
        };
        let layout = Layout::new(&[4.0]).unwrap();
        let pieces = summed(&[load(0.0, 4.0, 0.0, 8.0), load(1.0, 4.0, 5.0, 5.0)], &layout);
        let intensities: Vec<_> =
            pieces.iter().map(|piece| [piece.intensity.first, piece.intensity.last]).collect();
        assert_eq!(intensities, [[0.0, 2.0], [7.0, 13.0]]);
    }
}
