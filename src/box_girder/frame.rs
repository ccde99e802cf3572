//! A section of flat plates between joints. Each joint has the unknowns u, v (along y), w (along z)
//! and θ.

use super::strip::{Elastic, Square, Strip, Vector};
use crate::section::Point;
use crate::sparse::{Cholesky, Pattern, Singular, Slots, Unknown};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Plate {
    pub joints: [usize; 2],
    pub thickness: f64,
}

/// A plate with its place in the section.
#[derive(Debug, Clone, Copy)]
pub(super) struct Placed {
    pub joints: [usize; 2],
    pub thickness: f64,
    pub width: f64,
    /// From its first joint to its second. Its normal is this turned from y towards z.
    pub direction: [f64; 2],
    /// The first plate of the same width and thickness, whose strips serve this one too.
    pub twin: usize,
}

impl Placed {
    /// A vector in (y, z) resolved along the plate and its normal.
    pub(super) fn resolve(&self, [y, z]: [f64; 2]) -> [f64; 2] {
        let [cy, cz] = self.direction;
        [cy * y + cz * z, cy * z - cz * y]
    }

    /// The reverse of [`Placed::resolve`].
    pub(super) fn compose(&self, [along, normal]: [f64; 2]) -> [f64; 2] {
        let [cy, cz] = self.direction;
        [cy * along - cz * normal, cz * along + cy * normal]
    }

    pub(super) fn indices(&self) -> [usize; 8] {
        std::array::from_fn(|local| 4 * self.joints[local / 4] + local % 4)
    }

    pub(super) fn unknowns(&self) -> [Unknown; 8] {
        self.indices().map(Some)
    }

    /// The plate's own edge values from those of all joints.
    pub(super) fn gather(&self, global: &[f64]) -> Vector {
        let [u, y, z, turn, u2, y2, z2, turn2] = self.indices().map(|index| global[index]);
        let ([v, w], [v2, w2]) = (self.resolve([y, z]), self.resolve([y2, z2]));
        [u, v, w, turn, u2, v2, w2, turn2]
    }

    fn to_global(self, [u, v, w, turn, u2, v2, w2, turn2]: Vector) -> Vector {
        let ([y, z], [y2, z2]) = (self.compose([v, w]), self.compose([v2, w2]));
        [u, y, z, turn, u2, y2, z2, turn2]
    }

    /// Adds the plate's own edge loads to those of all joints.
    pub(super) fn scatter(&self, local: Vector, global: &mut [f64]) {
        for (index, value) in self.indices().into_iter().zip(self.to_global(local)) {
            global[index] += value;
        }
    }

    /// T' k T: a matrix on the plate's own axes, turned to those of the section.
    pub(super) fn rotated(&self, local: &Square) -> Square {
        let mut matrix = *local;
        for first in [1, 5] {
            for row in &mut matrix {
                [row[first], row[first + 1]] = self.compose([row[first], row[first + 1]]);
            }
            let (before, after) = matrix.split_at_mut(first + 1);
            for (along, normal) in before[first].iter_mut().zip(&mut after[0]) {
                [*along, *normal] = self.compose([*along, *normal]);
            }
        }
        matrix
    }
}

#[derive(Debug)]
pub(super) struct Frame {
    pub joints: Vec<Point>,
    pub plates: Vec<Placed>,
    pub material: Elastic,
    pattern: Pattern,
    slots: Vec<Slots>,
}

impl Frame {
    pub(super) fn new(joints: &[Point], plates: &[Plate], material: Elastic) -> Self {
        let place = |&Plate { joints: [first, second], thickness }: &Plate| {
            let [dy, dz] = [0, 1].map(|axis| joints[second][axis] - joints[first][axis]);
            let width = dy.hypot(dz);
            Placed {
                joints: [first, second],
                thickness,
                width,
                direction: [dy / width, dz / width],
                twin: 0,
            }
        };
        let mut plates: Vec<Placed> = plates.iter().map(place).collect();
        for index in 0..plates.len() {
            let is_alike = |other: &Placed| {
                (other.width, other.thickness) == (plates[index].width, plates[index].thickness)
            };
            plates[index].twin = plates.iter().position(is_alike).unwrap_or(index);
        }
        let pattern = Pattern::new(4 * joints.len(), plates.iter().map(Placed::unknowns));
        let slots = plates.iter().map(|plate| pattern.slots(&plate.unknowns())).collect();
        Self { joints: joints.to_vec(), plates, material, pattern, slots }
    }

    pub(super) fn size(&self) -> usize {
        4 * self.joints.len()
    }

    /// For each plate, a strip of one harmonic over a share of its width.
    pub(super) fn strips(&self, wave: f64, share: f64) -> Vec<Strip> {
        let mut strips: Vec<Strip> = Vec::with_capacity(self.plates.len());
        for plate in &self.plates {
            let new = || Strip::new(share * plate.width, plate.thickness, self.material, wave);
            strips.push(strips.get(plate.twin).cloned().unwrap_or_else(new));
        }
        strips
    }

    /// The strips of one harmonic, and their assembled stiffness, factored.
    pub(super) fn harmonic(&self, wave: f64) -> Result<(Vec<Strip>, Cholesky), Singular> {
        let strips = self.strips(wave, 1.0);
        let factor = self.factored(strips.iter().map(|strip| &strip.stiffness))?;
        Ok((strips, factor))
    }

    /// Assembles and factors one matrix for each plate, given on the plate's own axes.
    pub(super) fn factored<'a>(
        &self,
        blocks: impl Iterator<Item = &'a Square>,
    ) -> Result<Cholesky, Singular> {
        let mut matrix = self.pattern.zeros();
        for ((plate, slots), block) in self.plates.iter().zip(&self.slots).zip(blocks) {
            let block = plate.rotated(block);
            matrix.add_at(slots, |row, column| block[row][column]);
        }
        Cholesky::new(&matrix)
    }
}
