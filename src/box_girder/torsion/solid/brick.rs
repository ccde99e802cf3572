//! The 20-node rectangular brick, with 3 x 3 x 3 Gauss points.

use std::sync::LazyLock;

use crate::box_girder::{Elastic, series};

// The axes, as indices into positions and vectors.
pub(super) const X: usize = 0;
pub(super) const Y: usize = 1;
pub(super) const Z: usize = 2;

pub(super) const NODE_COUNT: usize = 20;
/// Freedom 3 n + i moves node n along axis i.
pub(super) const FREEDOMS: usize = 3 * NODE_COUNT;
pub(super) const POINT_COUNT: usize = 27;
/// The Gauss point in the middle of the brick.
pub(super) const CENTRE: usize = 13;

pub(super) type Tensor = [[f64; 3]; 3];
/// The displacement of each node along x, y and z.
pub(super) type NodeDisplacements = [[f64; 3]; NODE_COUNT];
/// A factor on the modulus at each Gauss point.
pub(super) type SecantFactors = [f64; POINT_COUNT];
pub(super) const ELASTIC: SecantFactors = [1.0; POINT_COUNT];

/// The derivative of each node's shape function along each local axis.
type ShapeSlopes = [[f64; NODE_COUNT]; 3];
/// The integrals of dNa/dxi times dNb/dxj in local coordinates, at row 20 i + a and column 20 j + b.
type SlopeProducts = [[f64; FREEDOMS]; FREEDOMS];

/// A point of Gauss's rule on the interval from -1 to 1.
#[derive(Debug, Clone, Copy)]
pub(super) struct GaussAbscissa {
    pub at: f64,
    pub weight: f64,
}

pub(super) const GAUSS_RULE: [GaussAbscissa; 3] = [
    GaussAbscissa { at: -0.774_596_669_241_483_4, weight: 5.0 / 9.0 },
    GaussAbscissa { at: 0.0, weight: 8.0 / 9.0 },
    GaussAbscissa { at: 0.774_596_669_241_483_4, weight: 5.0 / 9.0 },
];

/// A Gauss point of the brick.
struct BrickPoint {
    slopes: ShapeSlopes,
    weight: f64,
}

/// The corners and the middles of the edges, as steps of 0, 1 or 2 along each axis.
pub(super) static NODES: LazyLock<Vec<[usize; 3]>> = LazyLock::new(|| {
    let is_on_edge = |steps: &[usize; 3]| steps.iter().filter(|&&step| step == 1).count() < 2;
    lattice().filter(is_on_edge).collect()
});

static POINTS: LazyLock<Vec<BrickPoint>> = LazyLock::new(|| {
    let point = |steps: [usize; 3]| BrickPoint {
        slopes: shape_slopes(steps.map(|step| GAUSS_RULE[step].at)),
        weight: steps.iter().map(|&step| GAUSS_RULE[step].weight).product(),
    };
    lattice().map(point).collect()
});

static ELASTIC_PRODUCTS: LazyLock<SlopeProducts> = LazyLock::new(|| slope_products(&ELASTIC));

/// Every combination of the steps 0, 1 and 2 along the three axes.
fn lattice() -> impl Iterator<Item = [usize; 3]> {
    (0..27).map(|index| [index / 9, index / 3 % 3, index % 3])
}

/// The serendipity shape function of a node, at local coordinates from -1 to 1.
pub(super) fn shape_function(node: [usize; 3], at: [f64; 3]) -> f64 {
    let towards_node = [X, Y, Z].map(|axis| (node[axis] as f64 - 1.0) * at[axis]);
    let factor = |axis: usize| {
        if node[axis] == 1 { 1.0 - at[axis] * at[axis] } else { (1.0 + towards_node[axis]) / 2.0 }
    };
    let product = factor(X) * factor(Y) * factor(Z);
    let is_corner = !node.contains(&1);
    if is_corner { product * (towards_node.iter().sum::<f64>() - 2.0) } else { product }
}

/// A central difference is exact, since the shape functions are quadratic along each axis.
fn shape_slopes(at: [f64; 3]) -> ShapeSlopes {
    [X, Y, Z].map(|axis| {
        let mut ahead = at;
        let mut behind = at;
        ahead[axis] += 0.5;
        behind[axis] -= 0.5;
        std::array::from_fn(|node| {
            shape_function(NODES[node], ahead) - shape_function(NODES[node], behind)
        })
    })
}

fn slope_products(factors: &SecantFactors) -> SlopeProducts {
    let mut products = [[0.0; FREEDOMS]; FREEDOMS];
    for (point, factor) in POINTS.iter().zip(factors) {
        let slopes = point.slopes.as_flattened();
        for (row, slope) in products.iter_mut().zip(slopes) {
            series::add_scaled(row, slope * point.weight * factor, slopes);
        }
    }
    products
}

/// Lamé's first constant λ. The second, μ, is the shear modulus.
fn lame_lambda(material: Elastic) -> f64 {
    2.0 * material.shear_modulus() * material.poisson / (1.0 - 2.0 * material.poisson)
}

/// The 60 x 60 stiffness of a brick with these sides, by rows. Between node a along axis i and
/// node b along axis j it is the integral of λ Na,i Nb,j + μ (Na,j Nb,i + δij ∇Na · ∇Nb).
pub(super) fn stiffness(size: [f64; 3], material: Elastic, factors: &SecantFactors) -> Vec<f64> {
    let lambda = lame_lambda(material);
    let mu = material.shear_modulus();
    let jacobian = size.iter().product::<f64>() / 8.0;
    let local_per_metre = size.map(|side| 2.0 / side);
    let softened = (*factors != ELASTIC).then(|| slope_products(factors));
    let products = softened.as_ref().unwrap_or(&ELASTIC_PRODUCTS);
    let mut matrix = vec![0.0; FREEDOMS * FREEDOMS];
    for a in 0..NODE_COUNT {
        for b in 0..NODE_COUNT {
            let integral = |i: usize, j: usize| {
                products[NODE_COUNT * i + a][NODE_COUNT * j + b]
                    * (jacobian * local_per_metre[i] * local_per_metre[j])
            };
            let trace = integral(X, X) + integral(Y, Y) + integral(Z, Z);
            for i in 0..3 {
                for j in 0..3 {
                    let diagonal = if i == j { trace } else { 0.0 };
                    matrix[FREEDOMS * (3 * a + i) + 3 * b + j] =
                        lambda * integral(i, j) + mu * (integral(j, i) + diagonal);
                }
            }
        }
    }
    matrix
}

/// The elastic stress at a Gauss point: μ (ui,j + uj,i) + δij λ div u.
pub(super) fn stress(
    size: [f64; 3],
    material: Elastic,
    displacements: &NodeDisplacements,
    point: usize,
) -> Tensor {
    let lambda = lame_lambda(material);
    let mu = material.shear_modulus();
    let slopes = &POINTS[point].slopes;
    let gradient = tensor(|i, j| {
        let by_node = slopes[j].iter().zip(displacements).map(|(slope, moved)| slope * moved[i]);
        by_node.sum::<f64>() * 2.0 / size[j]
    });
    let dilatation = gradient[X][X] + gradient[Y][Y] + gradient[Z][Z];
    tensor(|i, j| {
        let diagonal = if i == j { lambda * dilatation } else { 0.0 };
        mu * (gradient[i][j] + gradient[j][i]) + diagonal
    })
}

pub(super) fn tensor(component: impl Fn(usize, usize) -> f64) -> Tensor {
    std::array::from_fn(|i| std::array::from_fn(|j| component(i, j)))
}
