//! A section of flat plates between joints. Each joint has the unknowns u, v (along y), w (along z)
//! and θ.

use super::strip::{Elastic, Square, Strip, Vector};
use crate::section::Point;
use crate::sparse::{Cholesky, Operator, Pattern, Singular, Slots, Triplet, Unknown};

/// A flat plate between two joints of the section.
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
    /// The unit vector from the plate's first joint to its second. The plate's normal is this turned from y towards z.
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

    /// The indices of the unknowns of the plate's first joint, and then of its second.
    pub(super) fn indices(&self) -> [usize; 8] {
        std::array::from_fn(|local| 4 * self.joints[local / 4] + local % 4)
    }

    fn unknowns(&self) -> [Unknown; 8] {
        self.indices().map(Some)
    }

    /// T d: the values of the plate's edges, on the plate's axes, from those of all joints.
    pub(super) fn gather(&self, global: &[f64]) -> Vector {
        let [u, y, z, turn, u2, y2, z2, turn2] = self.indices().map(|index| global[index]);
        let [v, w] = self.resolve([y, z]);
        let [v2, w2] = self.resolve([y2, z2]);
        [u, v, w, turn, u2, v2, w2, turn2]
    }

    fn to_global(self, [u, v, w, turn, u2, v2, w2, turn2]: Vector) -> Vector {
        let [y, z] = self.compose([v, w]);
        let [y2, z2] = self.compose([v2, w2]);
        [u, y, z, turn, u2, y2, z2, turn2]
    }

    /// Adds Tᵀ f, the loads on the plate's edges, to those of all joints.
    pub(super) fn scatter(&self, local: Vector, global: &mut [f64]) {
        for (index, value) in self.indices().into_iter().zip(self.to_global(local)) {
            global[index] += value;
        }
    }

    /// Tᵀ k T: a matrix on the plate's axes, turned to those of the section.
    pub(super) fn rotated(&self, local: &Square) -> Square {
        let mut matrix = *local;
        // Only V and W of each edge turn.
        for v in [1, 5] {
            let w = v + 1;
            for row in &mut matrix {
                [row[v], row[w]] = self.compose([row[v], row[w]]);
            }
            let (before, after) = matrix.split_at_mut(w);
            for (along, normal) in before[v].iter_mut().zip(&mut after[0]) {
                [*along, *normal] = self.compose([*along, *normal]);
            }
        }
        matrix
    }
}

/// The plates of a section, with the pattern that the stiffness of every harmonic shares.
#[derive(Debug)]
pub(super) struct Frame {
    pub joints: Vec<Point>,
    pub plates: Vec<Placed>,
    pub material: Elastic,
    pattern: Pattern,
    /// Where each plate's stiffness goes in the pattern.
    slots: Vec<Slots>,
}

/// The strips of one harmonic, and their assembled stiffness, factored.
pub(super) struct Harmonic {
    pub strips: Vec<Strip>,
    pub factor: Cholesky,
}

impl Frame {
    pub(super) fn new(joints: &[Point], plates: &[Plate], material: Elastic) -> Self {
        let mut placed: Vec<Placed> = Vec::with_capacity(plates.len());
        for plate in plates {
            let [from, to] = plate.joints.map(|joint| joints[joint]);
            let [dy, dz] = [to[0] - from[0], to[1] - from[1]];
            let width = dy.hypot(dz);
            let is_alike =
                |other: &Placed| other.width == width && other.thickness == plate.thickness;
            let twin = placed.iter().position(is_alike).unwrap_or(placed.len());
            placed.push(Placed {
                joints: plate.joints,
                thickness: plate.thickness,
                width,
                direction: [dy / width, dz / width],
                twin,
            });
        }
        let pattern = Pattern::new(4 * joints.len(), placed.iter().map(Placed::unknowns));
        let slots = placed.iter().map(|plate| pattern.slots(&plate.unknowns())).collect();
        Self { joints: joints.to_vec(), plates: placed, material, pattern, slots }
    }

    /// The number of unknowns.
    pub(super) fn size(&self) -> usize {
        4 * self.joints.len()
    }

    /// [`Placed::gather`] for all plates at once: each has eight rows, in the order of a [`Vector`].
    pub(super) fn edge_operator(&self) -> Operator {
        let mut entries = Vec::with_capacity(12 * self.plates.len());
        for (index, plate) in self.plates.iter().enumerate() {
            let [cy, cz] = plate.direction;
            for (edge, joint) in plate.joints.into_iter().enumerate() {
                let entry = |local: usize, global: usize, value: f64| Triplet {
                    row: 8 * index + 4 * edge + local,
                    column: 4 * joint + global,
                    value,
                };
                entries.extend([entry(0, 0, 1.0), entry(3, 3, 1.0)]);
                entries.extend([entry(1, 1, cy), entry(1, 2, cz)]);
                entries.extend([entry(2, 1, -cz), entry(2, 2, cy)]);
            }
        }
        Operator::new(8 * self.plates.len(), self.size(), entries)
    }

    /// For each plate, a strip of one harmonic over a share of its width.
    pub(super) fn strips(&self, wave: f64, share: f64) -> Vec<Strip> {
        let mut strips: Vec<Strip> = Vec::with_capacity(self.plates.len());
        for plate in &self.plates {
            let strip = match strips.get(plate.twin) {
                Some(twin) => twin.clone(),
                None => Strip::new(share * plate.width, plate.thickness, self.material, wave),
            };
            strips.push(strip);
        }
        strips
    }

    pub(super) fn harmonic(&self, wave: f64) -> Result<Harmonic, Singular> {
        let strips = self.strips(wave, 1.0);
        let factor = self.factored(strips.iter().map(|strip| &strip.stiffness))?;
        Ok(Harmonic { strips, factor })
    }

    /// Assembles and factors one matrix for each plate, given on the plate's axes.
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
