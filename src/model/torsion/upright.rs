//! A section as the mechanics of torsion takes it: centred on y = 0, with its cracked face at z = 0.

use crate::box_girder::BoxWalls;
use crate::box_girder::torsion::Dowel;
use crate::model::section::Reinforced;
use crate::section::{Bending, Point, Shape};

impl Reinforced {
    /// Places a point of the shape as if the face that this bending stretches were the soffit.
    fn upright(&self, bending: Bending) -> impl Fn(Point) -> Point {
        let [[left, bottom], [right, top]] = self.shape.bounds();
        let centre = (left + right) / 2.0;
        move |[y, z]| match bending {
            Bending::Sagging => [y - centre, z - bottom],
            Bending::Hogging => [y - centre, top - z],
        }
    }

    /// The shape, standing on the face that this bending stretches.
    pub(crate) fn upright_shape(&self, bending: Bending) -> Shape {
        self.shape.mapped(self.upright(bending))
    }

    /// The walls, if the section is a box, standing on the face that this bending stretches.
    pub(crate) fn upright_walls(&self, bending: Bending) -> Option<BoxWalls> {
        match bending {
            Bending::Sagging => self.walls,
            Bending::Hogging => self.walls.map(BoxWalls::upside_down),
        }
    }

    /// The bars that a crack cuts, placed in the upright shape. Those that are given by their area
    /// alone have a diameter of zero.
    pub(crate) fn dowels(&self, depth: f64, bending: Bending) -> Vec<Dowel> {
        let upright = self.upright(bending);
        let mut dowels = Vec::new();
        for row in &self.bars {
            for &centre in &row.centres {
                let [y, z] = upright(centre);
                if z < depth {
                    dowels.push(Dowel { position: [y, z], diameter: row.diameter.unwrap_or(0.0) });
                }
            }
        }
        dowels
    }
}
