//! A single-cell box, and its plates on the mid-planes of its walls.

use super::Plate;
use crate::section::Point;

/// Outer sizes and thicknesses. The box stands on z = 0, centred on y = 0.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct BoxWalls {
    /// Outside the webs.
    pub width: f64,
    pub height: f64,
    pub web: f64,
    /// The thicknesses of the top and the bottom flange.
    pub flanges: [f64; 2],
    /// Their widths, with any cantilevers.
    pub flange_widths: [f64; 2],
}

impl BoxWalls {
    pub(crate) fn upside_down(self) -> Self {
        let ([top, bottom], [top_width, bottom_width]) = (self.flanges, self.flange_widths);
        Self { flanges: [bottom, top], flange_widths: [bottom_width, top_width], ..self }
    }

    /// Whether the top (0) or the bottom (1) flange has cantilevers.
    pub(crate) fn overhangs(&self, flange: usize) -> bool {
        self.flange_widths[flange] > self.width * (1.0 + 1e-6)
    }

    /// The corners of the cell on the mid-planes, clockwise from the top left.
    pub(crate) fn corners(&self) -> [Point; 4] {
        let y = (self.width - self.web) / 2.0;
        let (top, bottom) = (self.height - self.flanges[0] / 2.0, self.flanges[1] / 2.0);
        [[-y, top], [y, top], [y, bottom], [-y, bottom]]
    }

    /// The width and the height of the cell on the mid-planes.
    pub(crate) fn cell(&self) -> [f64; 2] {
        [self.width - self.web, self.height - (self.flanges[0] + self.flanges[1]) / 2.0]
    }

    /// The cell's corners and then the tips of any cantilevers, left before right and top before
    /// bottom. Plate k of the cell starts at corner k; cantilevers start at the cell.
    pub(crate) fn plates(&self) -> (Vec<Point>, Vec<Plate>) {
        let mut joints = self.corners().to_vec();
        let thicknesses = [self.flanges[0], self.web, self.flanges[1], self.web];
        let mut plates: Vec<Plate> =
            (0..4).map(|k| Plate { joints: [k, (k + 1) % 4], thickness: thicknesses[k] }).collect();
        for (flange, corner) in
            [(0, 0), (0, 1), (1, 3), (1, 2)].into_iter().filter(|own| self.overhangs(own.0))
        {
            plates.push(Plate { joints: [corner, joints.len()], thickness: self.flanges[flange] });
            joints.push([
                self.flange_widths[flange].copysign(joints[corner][0]) / 2.0,
                joints[corner][1],
            ]);
        }
        (joints, plates)
    }
}
