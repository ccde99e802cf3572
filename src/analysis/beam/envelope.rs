//! The extremes of a combination over its arrangements, at common positions, with what they are
//! held against.

use crate::beam::{Layout, Solution, Station};

/// Equal steps in each span. They miss a peak between them by less than 0.1 %.
const STEPS: usize = 64;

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

/// `brief` holds, for each arrangement, the short-term solutions under the sustained and under all
/// the loads. The total deflection is the long-term one plus their difference (SP 63, 8.2.24).
/// `edges` are further positions at which something changes.
pub(super) fn points(
    layout: &Layout,
    solutions: &[Solution],
    brief: &[[Solution; 2]],
    edges: impl Iterator<Item = f64>,
) -> Vec<Point> {
    let jumps = solutions.iter().flat_map(|solution| {
        solution.stations().windows(2).filter(|pair| pair[0].x == pair[1].x).map(|pair| pair[0].x)
    });
    let steps = layout.ends.windows(2).flat_map(|span| {
        (1..STEPS).map(|step| span[0] + (span[1] - span[0]) * step as f64 / STEPS as f64)
    });
    let mut positions: Vec<(f64, bool)> = jumps
        .chain(edges)
        .chain(layout.ends.iter().copied())
        .map(|x| (x, true))
        .chain(steps.map(|x| (x, false)))
        .collect();
    positions.sort_by(|a, b| a.0.total_cmp(&b.0));
    positions.dedup_by(|next, kept| {
        let same = next.0 - kept.0 < 1e-9;
        kept.1 |= same && next.1;
        same
    });
    let sides = positions.into_iter().flat_map(|(x, both)| {
        [(x, -1.0), (x, 1.0)].into_iter().filter(move |&(x, side)| {
            if side < 0.0 { both && x > 1e-9 } else { x < layout.length() - 1e-9 }
        })
    });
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
    sides.map(point).collect()
}
