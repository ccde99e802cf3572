//! Gauss-Legendre integration between break points, where no closed form is at hand.

use super::profile::Profile;
use crate::basics::Extent;

#[derive(Clone, Copy)]
pub(crate) struct QuadraturePoint {
    pub position: f64,
    pub weight: f64,
}

/// Eight points on (-1, 1), by symmetry: exact to degree 15, and 1e-13 on Karpenko's curve.
const POINTS: [QuadraturePoint; 4] = [
    QuadraturePoint { position: 0.183_434_642_495_649_8, weight: 0.362_683_783_378_362 },
    QuadraturePoint { position: 0.525_532_409_916_329, weight: 0.313_706_645_877_887_3 },
    QuadraturePoint { position: 0.796_666_477_413_626_7, weight: 0.222_381_034_453_374_5 },
    QuadraturePoint { position: 0.960_289_856_497_536_3, weight: 0.101_228_536_290_376_3 },
];

/// The points that integrate from `from` to `to`.
pub(crate) fn gauss(from: f64, to: f64) -> impl Iterator<Item = QuadraturePoint> {
    let middle = (from + to) / 2.0;
    let half = (to - from) / 2.0;
    POINTS.into_iter().flat_map(move |QuadraturePoint { position, weight }| {
        [-position, position].map(|offset| QuadraturePoint {
            position: middle + half * offset,
            weight: half * weight,
        })
    })
}

impl Profile {
    /// Visits levels with their shares of area, to integrate over the part between two levels a
    /// function that is smooth but for the given `breaks`.
    pub(crate) fn integrate(
        &self,
        levels: Extent,
        breaks: impl Iterator<Item = f64>,
        mut visit: impl FnMut(f64, f64),
    ) {
        let Extent { from, to } = levels.overlap(Extent::new(self.bottom, self.top));
        let mut cuts: Vec<f64> = self
            .levels()
            .chain(breaks)
            .filter(|z| from < *z && *z < to)
            .chain([from, to])
            .collect();
        cuts.sort_by(f64::total_cmp);
        for pair in cuts.windows(2).filter(|pair| from < to && pair[0] < pair[1]) {
            for QuadraturePoint { position: u, weight } in gauss(0.0, 1.0) {
                // A circle's width has square roots at its crown, which this substitution removes.
                let share = if self.is_round() { u * u * (3.0 - 2.0 * u) } else { u };
                let rate = if self.is_round() { 6.0 * u * (1.0 - u) } else { 1.0 };
                let z = pair[0] + share * (pair[1] - pair[0]);
                visit(z, weight * rate * (pair[1] - pair[0]) * self.width(z));
            }
        }
    }
}
