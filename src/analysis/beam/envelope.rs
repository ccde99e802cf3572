//! The extremes of a combination over its arrangements, at common positions, with what they are
//! held against.

use super::resistance;
use crate::beam::{Solution, Station};
use crate::model::{BeamModel, Combination, SectionModel};

/// Equal steps in each span. They miss a peak between them by less than 0.1 %.
const STEPS: usize = 64;
/// With traffic, which stands in its worst places for each of them.
const TRAFFIC_STEPS: usize = 32;

/// The least and the greatest of a value, each with the arrangement that gives it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Bounds(pub [(f64, usize); 2]);

impl Bounds {
    fn of(values: impl Iterator<Item = f64> + Clone) -> Self {
        let first_least = |sign: f64| {
            values
                .clone()
                .zip(0..)
                .min_by(|a, b| (sign * a.0).total_cmp(&(sign * b.0)))
                .unwrap_or_default()
        };
        Self([1.0, -1.0].map(first_least))
    }

    /// The one of greater magnitude.
    pub(crate) fn largest(&self) -> (f64, usize) {
        self.0[usize::from(self.0[1].0.abs() >= self.0[0].0.abs())]
    }
}

/// The cracks from one face.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Opening {
    pub spacing: f64,
    pub width: f64,
    /// With the short-term loads on top, by SP 63.
    pub total_width: Option<f64>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Point {
    pub x: f64,
    /// Just left of x (-1) or just right of it (1).
    pub side: f64,
    pub deflection: Bounds,
    pub moment: Bounds,
    pub shear: Bounds,
    /// Deflection and moment with the short-term loads on top.
    pub total: Option<[Bounds; 2]>,
    /// From the top and from the bottom, where cracked.
    pub cracks: [Option<Opening>; 2],
    /// The utilisation in shear, the resistance, and the arrangement.
    pub shear_check: Option<(f64, f64, usize)>,
}

/// The stations of a solution, straight between them, on one side of any jump.
pub(super) fn sample(solution: &Solution, x: f64, side: f64) -> Station {
    let stations = solution.stations();
    let after = stations
        .partition_point(
            |station| if side < 0.0 { station.x < x - 1e-9 } else { station.x <= x + 1e-9 },
        )
        .clamp(1, stations.len() - 1);
    let (left, right) = (&stations[after - 1], &stations[after]);
    let between = |value: fn(&Station) -> f64| {
        value(left) + (x - left.x) / (right.x - left.x) * (value(right) - value(left))
    };
    Station {
        x,
        deflection: between(|s| s.deflection),
        moment: between(|s| s.moment),
        shear: between(|s| s.shear),
        ..*left
    }
}

/// Where a combination is checked: at equal steps, and on both sides of whatever changes.
pub(crate) fn positions(
    model: &BeamModel,
    sections: &[SectionModel],
    combination: &Combination,
    solutions: &[Solution],
) -> Vec<(f64, f64)> {
    let zones = model.zones().map(|zone| zone.over[1]);
    let edges = zones
        .chain(model.layout.hinges.iter().copied())
        .chain(resistance::shear_edges(model, sections));
    if combination.moving.is_some() {
        let permanent = combination.arrangements[0].loads.iter().flat_map(|load| load.positions());
        return model
            .layout
            .positions(TRAFFIC_STEPS, edges.chain(permanent))
            .into_iter()
            .map(|at| (at.x, at.side.sign()))
            .collect();
    }
    let jumps = solutions.iter().flat_map(|solution| {
        solution.stations().windows(2).filter(|pair| pair[0].x == pair[1].x).map(|pair| pair[0].x)
    });
    model
        .layout
        .positions(STEPS, edges.chain(jumps))
        .into_iter()
        .map(|at| (at.x, at.side.sign()))
        .collect()
}

/// `brief` holds, for each arrangement, the short-term solutions under the sustained and under all
/// the loads. The total deflection is the long-term one plus their difference (SP 63, 8.2.24).
pub(super) fn points(
    positions: &[(f64, f64)],
    solutions: &[Solution],
    brief: &[[Solution; 2]],
) -> Vec<Point> {
    let point =
        |(x, side): (f64, f64)| {
            let stations: Vec<Station> =
                solutions.iter().map(|solution| sample(solution, x, side)).collect();
            let short: Vec<[Station; 2]> = brief
                .iter()
                .map(|pair| pair.each_ref().map(|solution| sample(solution, x, side)))
                .collect();
            let of = |value: fn(&Station) -> f64| Bounds::of(stations.iter().map(value));
            let total =
                |value: fn(&Station) -> f64| {
                    Bounds::of(stations.iter().zip(&short).map(|(long, [sustained, all])| {
                        value(long) + value(all) - value(sustained)
                    }))
                };
            let total = (!short.is_empty()).then(|| [total(|s| s.deflection), total(|s| s.moment)]);
            Point {
                x,
                side,
                deflection: of(|s| s.deflection),
                moment: of(|s| s.moment),
                shear: of(|s| s.shear),
                total,
                ..Point::default()
            }
        };
    positions.iter().copied().map(point).collect()
}
