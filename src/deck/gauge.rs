//! The deformations of a grillage, each a weighted sum of the movements of two nodes.

/// At a node: w downwards, θ = dw/dx and φ = dw/dy, or the forces that work on those.
pub(super) type NodeVector = [f64; 3];

/// A cell's two points of Gauss lie this share of half its length from its middle.
pub(super) const GAUSS: f64 = 0.577_350_269_189_625_8;

/// One deformation, and the length over which its force works.
#[derive(Debug, Clone, Copy)]
pub(super) struct Gauge {
    pub nodes: [usize; 2],
    pub weights: [NodeVector; 2],
    pub length: f64,
}

impl Gauge {
    /// The sagging curvature at each point of Gauss and the rate of twist, in a cell that runs
    /// `along` and `across` from its first node to its second.
    pub(super) fn of_cell(nodes: [usize; 2], along: f64, across: f64) -> [Self; 3] {
        let h = along.hypot(across);
        let cx = along / h;
        let cy = across / h;
        let curvature = |g: f64| {
            let first_slope = (1.0 - 3.0 * g) / h;
            let second_slope = (-1.0 - 3.0 * g) / h;
            let chord = 6.0 * g / (h * h);
            let weights = [
                [-chord, cx * first_slope, cy * first_slope],
                [chord, cx * second_slope, cy * second_slope],
            ];
            Self { nodes, weights, length: h / 2.0 }
        };
        let twist = [[0.0, cy / h, -cx / h], [0.0, -cy / h, cx / h]];
        [curvature(-GAUSS), curvature(GAUSS), Self { nodes, weights: twist, length: h }]
    }

    /// The step in the middle of the gap and the kink, in a strip of some `width` between two members.
    pub(super) fn of_strip(nodes: [usize; 2], spacing: f64, width: f64) -> [Self; 2] {
        let step = [[-1.0, 0.0, -spacing / 2.0], [1.0, 0.0, -spacing / 2.0]];
        let kink = [[0.0, 0.0, -1.0], [0.0, 0.0, 1.0]];
        [step, kink].map(|weights| Self { nodes, weights, length: width })
    }

    /// The deflection of one node. No force works over it.
    pub(super) fn of_deflection(node: usize) -> Self {
        Self { nodes: [node; 2], weights: [[1.0, 0.0, 0.0], [0.0; 3]], length: 0.0 }
    }

    #[inline]
    pub(super) fn read(&self, movements: &[NodeVector]) -> f64 {
        let at = |end: usize| dot(self.weights[end], movements[self.nodes[end]]);
        at(0) + at(1)
    }

    /// Adds its weights, times a factor, to its two nodes.
    #[inline]
    pub(super) fn add_to(&self, nodal: &mut [NodeVector], factor: f64) {
        for (node, weights) in self.nodes.into_iter().zip(self.weights) {
            add_scaled(&mut nodal[node], weights, factor);
        }
    }
}

#[inline]
pub(super) fn dot(a: NodeVector, b: NodeVector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline]
pub(super) fn add_scaled(sum: &mut NodeVector, term: NodeVector, factor: f64) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += factor * term;
    }
}

/// The work of some forces on some movements.
pub(super) fn work(forces: &[NodeVector], movements: &[NodeVector]) -> f64 {
    forces.iter().zip(movements).map(|(&force, &movement)| dot(force, movement)).sum()
}
