//! The bars that carry the tension of a face, by one rule for every check.

use std::f64::consts::FRAC_PI_4;

use crate::codes::{BarSizes, MainBars, bar_area};
use crate::model::{BarRow, Reinforced};
use crate::section::{Bending, Point};

/// A further row joins the main bars while it lies within so many times their distance from the face.
const REACH: f64 = 2.5;
/// Levels closer than this, in m, are the same.
const ROUNDING: f64 = 1e-9;

/// The bars of one row that lie at one level. Only a ring has several levels.
#[derive(Clone, Copy)]
pub(crate) struct BarLevel<'a> {
    pub row: &'a BarRow,
    /// In the shape's coordinates.
    pub z: f64,
    /// From the face.
    pub depth: f64,
    pub area: f64,
}

impl BarLevel<'_> {
    pub(crate) fn centres(&self) -> impl Iterator<Item = &Point> {
        self.row.centres.iter().filter(|[_, z]| (z - self.z).abs() < ROUNDING)
    }

    /// `None` for a row that is given by its area alone.
    pub(crate) fn count(&self) -> Option<usize> {
        self.row.diameter.map(|_| self.centres().count())
    }

    pub(crate) fn design_force(&self) -> f64 {
        self.area * self.row.steel.values.design_strength
    }
}

/// Every level of every row, from the face that `bending` stretches inwards.
pub(crate) fn bar_levels(section: &Reinforced, bending: Bending) -> Vec<BarLevel<'_>> {
    let service = &section.service;
    let mut levels = Vec::with_capacity(section.bars.len());
    for row in &section.bars {
        let mut heights: Vec<f64> = row.centres.iter().map(|&[_, z]| z).collect();
        heights.sort_by(f64::total_cmp);
        for same in heights.chunk_by(|low, high| high - low < ROUNDING) {
            let depth = service.depth_from_face(same[0] - service.centroid, bending);
            levels.push(BarLevel {
                row,
                z: same[0],
                depth,
                area: row.area * same.len() as f64 / heights.len() as f64,
            });
        }
    }
    levels.sort_by(|a, b| a.depth.total_cmp(&b.depth).then(b.area.total_cmp(&a.area)));
    levels
}

fn area(levels: &[BarLevel]) -> f64 {
    levels.iter().map(|level| level.area).sum()
}

/// The mean of a value over some levels, weighted by their areas.
fn mean(levels: &[BarLevel], value: impl Fn(&BarLevel) -> f64) -> f64 {
    levels.iter().map(|level| level.area * value(level)).sum::<f64>() / area(levels)
}

/// Among the rows in the face's half of the height: the largest, all that are nearer the face, and
/// each next one within reach. With no row in that half, the level nearest the face. `None` for a
/// section without bars.
pub(crate) fn main_bars(section: &Reinforced, bending: Bending) -> Option<MainBars> {
    let levels = bar_levels(section, bending);
    let outermost_depth = levels.first()?.depth;
    let near = &levels
        [..levels.partition_point(|level| level.depth < section.service.height() / 2.0 - ROUNDING)];
    let largest_area = near.iter().map(|level| level.area).fold(0.0, f64::max);
    let count = match near.iter().position(|level| level.area >= largest_area * (1.0 - 1e-9)) {
        Some(largest) => {
            let is_within_reach = |&taken: &usize| {
                near[taken].depth <= REACH * mean(&near[..taken], |level| level.depth) + ROUNDING
            };
            (largest + 1..near.len()).find(|taken| !is_within_reach(taken)).unwrap_or(near.len())
        }
        None => levels.partition_point(|level| level.depth < outermost_depth + ROUNDING),
    };
    let main = &levels[..count];
    let steels = || main.iter().map(|level| &level.row.steel.values);
    Some(MainBars {
        area: area(main),
        depth: mean(main, |level| level.depth),
        outermost_depth,
        are_near: !near.is_empty(),
        sizes: sizes(section, main),
        modulus: mean(main, |level| level.row.steel.values.modulus),
        design_force: main.iter().map(BarLevel::design_force).sum(),
        strength: steels().map(|steel| steel.strength).fold(0.0, f64::max),
        has_plain_bars: steels().any(|steel| steel.is_plain),
        are_ductile: steels().all(|steel| steel.is_ductile),
    })
}

/// `None` unless every diameter is known.
fn sizes(section: &Reinforced, main: &[BarLevel]) -> Option<BarSizes> {
    let mut sum_of_diameters = 0.0;
    let mut cover = f64::MAX;
    for level in main {
        let diameter = level.row.diameter?;
        sum_of_diameters += level.area / (FRAC_PI_4 * diameter);
        cover = cover.min(level.depth - diameter / 2.0);
    }
    let diameter = area(main) / FRAC_PI_4 / sum_of_diameters;
    let outer =
        &main[..main.partition_point(|level| level.depth <= main[0].depth + diameter + ROUNDING)];
    Some(BarSizes { diameter, cover, spacing: spacing(section, outer) })
}

/// The width of the concrete over the number of bars or, if greater, the widest gap between
/// neighbours whose places are given. A void between two webs is no gap.
fn spacing(section: &Reinforced, outer: &[BarLevel]) -> f64 {
    let z = outer[0].z;
    let chords = section.shape.chords(z);
    let mut places: Vec<f64> = outer.iter().flat_map(BarLevel::centres).map(|&[y, _]| y).collect();
    // A strip of slab need not hold a whole number of bars.
    let count: f64 =
        outer.iter().filter_map(|level| Some(level.area / bar_area(level.row.diameter?))).sum();
    let mean_spacing = chords.iter().map(|[left, right]| right - left).sum::<f64>() / count;
    if !outer.iter().all(|level| level.row.is_placed) {
        return mean_spacing;
    }
    places.sort_by(f64::total_cmp);
    let in_one_chord =
        |[a, b]: &&[f64; 2]| chords.iter().any(|[left, right]| left <= a && b <= right);
    places.array_windows().filter(in_one_chord).map(|[a, b]| b - a).fold(mean_spacing, f64::max)
}
