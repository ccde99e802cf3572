//! The sets of bars that can be built at one face, from the lightest.

use crate::checks::detailing::amounts::GREATEST_RATIO;
use crate::codes::{Working, bar_area};
use crate::model::described::{BarGroup, Description, MOST_BARS, TypedSection};
use crate::section::Bending;

/// Between the bars of a beam's first layer, in m.
const WIDEST_IN_BEAM: f64 = 0.2;
/// The spacings of a slab's bars, in mm.
const CLOSEST_IN_SLAB: usize = 100;
const WIDEST_IN_SLAB: f64 = 0.25;
pub(super) const SPACING_STEP: usize = 25;
/// What each bar adds to the cost of a set, as a share of its area.
const COST_OF_BAR: f64 = 0.04;
const ROUNDING: f64 = 1e-9;

/// Bars of one diameter. Sizes are in m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Rung {
    pub diameter: f64,
    pub layout: RungLayout,
    pub area: f64,
    /// d, to their centroid.
    pub depth: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum RungLayout {
    /// The counts in a beam's layers; the second may be 0.
    Layers {
        first: usize,
        second: usize,
    },
    Spaced(f64),
}

impl Rung {
    fn count(self) -> usize {
        match self.layout {
            RungLayout::Layers { first, second } => first + second,
            RungLayout::Spaced(_) => 0,
        }
    }

    /// The bars that run farthest: the first layer of two, or else the least even number that is half.
    fn long_count(self) -> usize {
        match self.layout {
            RungLayout::Layers { first, second: 0 } => {
                first.div_ceil(2).next_multiple_of(2).min(first)
            }
            RungLayout::Layers { first, .. } => first,
            RungLayout::Spaced(_) => 0,
        }
    }

    pub(super) fn long_area(self) -> f64 {
        if self.count() == 0 {
            self.area
        } else {
            self.long_count() as f64 * bar_area(self.diameter)
        }
    }

    pub(super) fn spacing(self) -> Option<f64> {
        if let RungLayout::Spaced(spacing) = self.layout { Some(spacing) } else { None }
    }

    fn has_two_layers(self) -> bool {
        matches!(self.layout, RungLayout::Layers { second: 1.., .. })
    }

    /// Its long group and then any short one, without lengths. In one layer and not `parted`, they are one.
    pub(super) fn groups(self, parted: bool) -> Vec<BarGroup> {
        let all =
            BarGroup { diameter: self.diameter, spacing: self.spacing(), ..BarGroup::default() };
        let group = |count: usize, starts_layer: bool| BarGroup {
            count: Some(count),
            starts_layer,
            ..all.clone()
        };
        let short_count = self.count() - self.long_count();
        if self.count() == 0 {
            vec![all]
        } else if short_count > 0 && (parted || self.has_two_layers()) {
            vec![group(self.long_count(), false), group(short_count, self.has_two_layers())]
        } else {
            vec![group(self.count(), false)]
        }
    }

    fn cost(self) -> f64 {
        self.area * (1.0 + COST_OF_BAR * self.count() as f64)
    }
}

/// For a face of a member whose largest stirrup has a diameter. It has a rung even if none fits, so
/// that the checks can say why.
pub(super) fn of_face(member: &Description, face: Bending, stirrup: f64) -> Vec<Rung> {
    let section = &member.section;
    let diameters = &member.options.diameters;
    let mut rungs = if section.is_slab() {
        let widest =
            section.rules().widest_slab_spacing(section.height, true, &mut Working::skipped());
        in_slab(section, diameters, widest.min(WIDEST_IN_SLAB))
    } else {
        in_order(
            diameters
                .iter()
                .flat_map(|&diameter| in_beam(section, face, diameter, stirrup))
                .collect(),
        )
    };
    if rungs.is_empty() {
        rungs.push(match section.is_slab() {
            true => spaced(section, diameters[0], CLOSEST_IN_SLAB as f64 / 1e3),
            false => layered(section, face, diameters[0], stirrup, 2, 0),
        });
    }
    rungs
}

/// Two bars of each diameter, and then the heavier sets of the top that lie in one layer.
pub(super) fn of_hangers(member: &Description, stirrup: f64) -> Vec<Rung> {
    let section = &member.section;
    let face = Bending::Hogging;
    let fits = |&(index, &diameter): &(usize, &f64)| {
        let space = section.bar_space(face, diameter, stirrup);
        index == 0 || space.capacity >= 2 && diameter <= space.edge + ROUNDING
    };
    let diameters = member.options.diameters.iter().enumerate().filter(fits);
    let mut rungs: Vec<Rung> =
        diameters.map(|(_, &diameter)| layered(section, face, diameter, stirrup, 2, 0)).collect();
    let heaviest = rungs[rungs.len() - 1].area;
    let more = of_face(member, face, stirrup).into_iter();
    rungs.extend(more.filter(|rung| rung.area > heaviest && !rung.has_two_layers()));
    rungs
}

/// By cost; of equals, the larger diameter and so the wider spacing.
fn in_order(mut rungs: Vec<Rung>) -> Vec<Rung> {
    let cost = |rung: &Rung| (rung.cost() * 1e12).round();
    rungs.sort_by(|a, b| cost(a).total_cmp(&cost(b)).then(b.diameter.total_cmp(&a.diameter)));
    rungs
}

pub(super) fn in_slab(section: &TypedSection, diameters: &[f64], widest: f64) -> Vec<Rung> {
    let thickest = (section.height / 10.0).min(section.cover) + ROUNDING;
    let mut rungs = Vec::new();
    for &diameter in diameters.iter().filter(|&&diameter| diameter <= thickest) {
        let spacings =
            (CLOSEST_IN_SLAB..).step_by(SPACING_STEP).map(|spacing| spacing as f64 / 1e3);
        let spacings = spacings.take_while(|&spacing| spacing <= widest + ROUNDING);
        rungs.extend(spacings.map(|spacing| spaced(section, diameter, spacing)));
    }
    rungs.retain(|rung| rung.area <= GREATEST_RATIO * section.web * section.height);
    in_order(rungs)
}

pub(super) fn spaced(section: &TypedSection, diameter: f64, spacing: f64) -> Rung {
    Rung {
        diameter,
        layout: RungLayout::Spaced(spacing),
        area: bar_area(diameter) * section.web / spacing,
        depth: section.height - section.cover - diameter / 2.0,
    }
}

/// The first layer is as full as leaves the second two bars, and is never the fewer.
fn in_beam(section: &TypedSection, face: Bending, diameter: f64, stirrup: f64) -> Vec<Rung> {
    let space = section.bar_space(face, diameter, stirrup);
    let has_room_for = |layers: f64| {
        diameter <= space.edge + ROUNDING
            && space.edge + layers * (diameter + space.gap) - space.gap <= section.height / 2.0
    };
    let rung = |count: usize| {
        let first = if count <= space.capacity { count } else { space.capacity.min(count - 2) };
        let second = count - first;
        let is_built = first >= second.max(2)
            && count <= MOST_BARS
            && has_room_for(if second > 0 { 2.0 } else { 1.0 })
            && space.breadth / (first - 1) as f64 <= WIDEST_IN_BEAM + ROUNDING
            && count as f64 * bar_area(diameter) <= GREATEST_RATIO * section.web * section.height;
        is_built.then(|| layered(section, face, diameter, stirrup, first, second))
    };
    (2..=2 * space.capacity).filter_map(rung).collect()
}

fn layered(
    section: &TypedSection,
    face: Bending,
    diameter: f64,
    stirrup: f64,
    first: usize,
    second: usize,
) -> Rung {
    let space = section.bar_space(face, diameter, stirrup);
    let count = (first + second) as f64;
    let distance = space.edge + diameter / 2.0 + second as f64 / count * (diameter + space.gap);
    Rung {
        diameter,
        layout: RungLayout::Layers { first, second },
        area: count * bar_area(diameter),
        depth: section.height - distance,
    }
}
