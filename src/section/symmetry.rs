//! Sections that are the same upside down, so that one table serves both signs of bending.

use super::Section;
use super::profile::Profile;

/// Lengths that differ by less, in m, are the same.
const ROUNDING: f64 = 1e-12;

impl Section {
    /// In doubt, the answer is no.
    pub(super) fn bends_alike_both_ways(&self) -> bool {
        let mut pairs = self.layers.iter().zip(self.layers.iter().rev());
        self.is_in_pure_bending()
            && self.regions.is_empty()
            && pairs.all(|(first, last)| {
                (first.z + last.z).abs() < ROUNDING
                    && first.area == last.area
                    && first.steel == last.steel
            })
            && is_mirrored(&self.profile)
    }
}

/// Between two levels the width of a polygon is straight, so two points there settle it.
fn is_mirrored(profile: &Profile) -> bool {
    let levels: Vec<f64> = profile.levels().collect();
    let has_mirrored_width = |&[upper, lower]: &[f64; 2]| {
        let mut inside = [0.25, 0.75].into_iter().map(|share| lower + share * (upper - lower));
        inside.all(|z| (profile.width(z) - profile.width(-z)).abs() < ROUNDING)
    };
    !profile.is_round()
        && levels.iter().zip(levels.iter().rev()).all(|(a, b)| (a + b).abs() < ROUNDING)
        && levels.array_windows().all(has_mirrored_width)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basics::close;
    use crate::section::tests::a500;
    use crate::section::{Bending, Shape};
    use crate::sp63;

    /// An I with flanges of these half widths, and bars by their area and level.
    fn section(bottom: f64, top: f64, bars: &[[f64; 2]]) -> Section {
        let right = [[bottom, 0.0], [bottom, 0.1], [0.1, 0.2], [0.1, 0.4], [top, 0.5], [top, 0.6]];
        let left = right.iter().rev().map(|&[y, z]| [-y, z]);
        let corners: Vec<_> = right.into_iter().chain(left).collect();
        let concrete = sp63::concrete(18.5e6, 1.55e6, 30e9).unwrap();
        let plain = Section::new(&Shape::polygon(&corners, &[]).unwrap(), &concrete);
        bars.iter().fold(plain, |section, &[area, z]| section.with_bars(area, z, &a500()).unwrap())
    }

    #[test]
    fn a_mirrored_section_has_the_hogging_table_that_tracing_gives() {
        let section = section(0.3, 0.3, &[[1e-3, 0.05], [2e-4, 0.3], [1e-3, 0.55]]);
        assert!(section.bends_alike_both_ways());
        let shared = section.tables().top.unwrap();
        for point in section.table(Bending::Hogging, 0).unwrap().points().skip(1) {
            let nearest =
                shared.points().map(|other| (other.curvature / point.curvature - 1.0).abs());
            assert!(nearest.fold(f64::MAX, f64::min) < 1e-6, "{point:?}");
        }
        close(
            shared.ultimate().moment,
            section.table(Bending::Hogging, 0).unwrap().ultimate().moment,
            1e-9,
        );
    }

    #[test]
    fn any_difference_between_the_faces_is_seen() {
        let even = [[1e-3, 0.05], [1e-3, 0.55]];
        let pushed = Section { axial_force: -1e5, ..section(0.3, 0.3, &even) };
        for section in [
            section(0.3, 0.301, &[]),
            section(0.3, 0.3, &[[1e-3, 0.05], [1.01e-3, 0.55]]),
            section(0.3, 0.3, &[[1e-3, 0.05], [1e-3, 0.549]]),
            section(0.3, 0.3, &[[1e-3, 0.05], [1e-3, 0.05], [1e-3, 0.55]]),
            pushed,
        ] {
            assert!(!section.bends_alike_both_ways(), "{section:?}");
        }
    }
}
