//! Gauss-Legendre integration between break points, where no closed form is at hand.

use super::profile::Profile;

/// Eight points on (-1, 1), by symmetry: exact to degree 15, and 1e-13 on Karpenko's curve.
const POINTS: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];

/// Positions and weights that integrate from `from` to `to`.
pub(super) fn gauss(from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> {
    let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
    POINTS.into_iter().flat_map(move |(offset, weight)| {
        [-offset, offset].map(|offset| (middle + half * offset, half * weight))
    })
}

impl Profile {
    /// Visits levels with their shares of area, to integrate over the part between two levels a
    /// function that is smooth but for the given `breaks`.
    pub(crate) fn integrate(
        &self,
        [from, to]: [f64; 2],
        breaks: impl Iterator<Item = f64>,
        mut visit: impl FnMut(f64, f64),
    ) {
        let (from, to) = (from.max(self.bottom), to.min(self.top));
        let mut cuts: Vec<f64> = self
            .levels()
            .chain(breaks)
            .filter(|z| from < *z && *z < to)
            .chain([from, to])
            .collect();
        cuts.sort_by(f64::total_cmp);
        for pair in cuts.windows(2).filter(|pair| from < to && pair[0] < pair[1]) {
            for (t, weight) in gauss(0.0, 1.0) {
                // A circle's width has square roots at its crown, which this substitution removes.
                let (share, rate) = if self.is_round() {
                    (t * t * (3.0 - 2.0 * t), 6.0 * t * (1.0 - t))
                } else {
                    (t, 1.0)
                };
                let z = pair[0] + share * (pair[1] - pair[0]);
                visit(z, weight * rate * (pair[1] - pair[0]) * self.width(z));
            }
        }
    }
}
