//! A single-cell box, and its plates on the mid-planes of its walls.

use super::frame::Plate;
use crate::basics::Extent;
use crate::section::Point;

// The corners of the cell are numbered clockwise. Plate k of the cell starts at corner k.
pub(super) const TOP_LEFT: usize = 0;
pub(super) const TOP_RIGHT: usize = 1;
pub(super) const BOTTOM_RIGHT: usize = 2;
pub(super) const BOTTOM_LEFT: usize = 3;
pub(super) const TOP_FLANGE: usize = 0;
pub(super) const RIGHT_WEB: usize = 1;

/// The outer sizes and the thicknesses of a box, in m. It stands on z = 0, centred on y = 0.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct BoxWalls {
    /// The width over the outer faces of the webs.
    pub width: f64,
    pub height: f64,
    /// The thickness of each web.
    pub web: f64,
    pub top: Flange,
    pub bottom: Flange,
}

/// The sizes of a box's flange, in m.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Flange {
    /// The whole width, with any cantilevers.
    pub width: f64,
    pub thickness: f64,
}

/// The joints of a section, and the plates between them.
pub(crate) struct PlateLayout {
    pub joints: Vec<Point>,
    pub plates: Vec<Plate>,
}

impl BoxWalls {
    pub(crate) fn upside_down(self) -> Self {
        Self { top: self.bottom, bottom: self.top, ..self }
    }

    /// Whether a flange of this box has cantilevers.
    pub(crate) fn overhangs(&self, flange: Flange) -> bool {
        flange.width > self.width * (1.0 + 1e-6)
    }

    /// The distance between the mid-planes of the webs.
    pub(crate) fn cell_width(&self) -> f64 {
        self.width - self.web
    }

    /// The distance between the mid-planes of the flanges.
    pub(crate) fn cell_height(&self) -> f64 {
        self.height - (self.top.thickness + self.bottom.thickness) / 2.0
    }

    /// The levels between which the webs stand clear of the flanges.
    pub(crate) fn clear_webs(&self) -> Extent {
        Extent::new(self.bottom.thickness, self.height - self.top.thickness)
    }

    /// The thicknesses of the cell's walls, clockwise from the top flange.
    pub(crate) fn thicknesses(&self) -> [f64; 4] {
        [self.top.thickness, self.web, self.bottom.thickness, self.web]
    }

    /// The corners of the cell on the mid-planes, clockwise from the top left.
    pub(crate) fn corners(&self) -> [Point; 4] {
        let y = self.cell_width() / 2.0;
        let top = self.height - self.top.thickness / 2.0;
        let bottom = self.bottom.thickness / 2.0;
        [[-y, top], [y, top], [y, bottom], [-y, bottom]]
    }

    /// The joints and the plates between them. After the cell's corners come the tips of any
    /// cantilevers, left before right and top before bottom. Cantilevers start at the cell.
    pub(crate) fn plates(&self) -> PlateLayout {
        let mut joints = self.corners().to_vec();
        let mut plates = Vec::new();
        for (corner, thickness) in self.thicknesses().into_iter().enumerate() {
            plates.push(Plate { joints: [corner, (corner + 1) % 4], thickness });
        }
        for (flange, roots) in
            [(self.top, [TOP_LEFT, TOP_RIGHT]), (self.bottom, [BOTTOM_LEFT, BOTTOM_RIGHT])]
        {
            if !self.overhangs(flange) {
                continue;
            }
            for root in roots {
                let [y, z] = joints[root];
                plates.push(Plate { joints: [root, joints.len()], thickness: flange.thickness });
                joints.push([flange.width.copysign(y) / 2.0, z]);
            }
        }
        PlateLayout { joints, plates }
    }
}
