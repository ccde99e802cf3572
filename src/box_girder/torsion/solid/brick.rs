//! The 20-node rectangular brick, with 3 x 3 x 3 Gauss points.

use std::sync::LazyLock;

use crate::box_girder::Elastic;

pub(super) const GAUSS: [(f64, f64); 3] =
    [(-0.774_596_669_241_483_4, 5.0 / 9.0), (0.0, 8.0 / 9.0), (0.774_596_669_241_483_4, 5.0 / 9.0)];
pub(super) type Tensor = [[f64; 3]; 3];
/// The derivative of each node's shape function along each local axis.
type Slopes = [[f64; 20]; 3];

/// The corners and the middles of the edges, as steps of 0, 1 or 2 along each axis.
pub(super) static NODES: LazyLock<Vec<[usize; 3]>> = LazyLock::new(|| {
    (0..27)
        .map(|index| [index / 9, index / 3 % 3, index % 3])
        .filter(|node| node.iter().filter(|&&step| step == 1).count() < 2)
        .collect()
});

/// The slopes and the weight of each Gauss point.
static POINTS: LazyLock<Vec<(Slopes, f64)>> = LazyLock::new(|| {
    let point = |index: usize| [index / 9, index / 3 % 3, index % 3].map(|step| GAUSS[step]);
    (0..27)
        .map(point)
        .map(|own| (slopes(own.map(|axis| axis.0)), own.iter().map(|axis| axis.1).product()))
        .collect()
});

/// The serendipity shape function of a node, at local coordinates from -1 to 1.
pub(super) fn shape(node: [usize; 3], at: [f64; 3]) -> f64 {
    let along = [0, 1, 2].map(|axis| (node[axis] as f64 - 1.0) * at[axis]);
    let product: f64 =
        (0..3)
            .map(|axis| {
                if node[axis] == 1 { 1.0 - at[axis] * at[axis] } else { (1.0 + along[axis]) / 2.0 }
            })
            .product();
    if node.contains(&1) { product } else { product * (along.iter().sum::<f64>() - 2.0) }
}

/// A central difference is exact, since the functions are quadratic along each axis.
fn slopes(at: [f64; 3]) -> Slopes {
    let moved = |axis: usize, step: f64| {
        std::array::from_fn(|own| at[own] + if own == axis { step } else { 0.0 })
    };
    std::array::from_fn(|axis| {
        std::array::from_fn(|node| {
            shape(NODES[node], moved(axis, 0.5)) - shape(NODES[node], moved(axis, -0.5))
        })
    })
}

fn lame(material: Elastic) -> (f64, f64) {
    let shear = material.shear_modulus();
    (2.0 * shear * material.poisson / (1.0 - 2.0 * material.poisson), shear)
}

/// The integrals of dNa/dxi times dNb/dxj in local coordinates, at row 20 i + a and column 20 j + b.
type Products = [[f64; 60]; 60];

fn products(factors: &[f64; 27]) -> Products {
    let mut products = [[0.0; 60]; 60];
    for ((slopes, weight), factor) in POINTS.iter().zip(factors) {
        for (row, own) in products.iter_mut().zip(slopes.as_flattened()) {
            crate::box_girder::series::add_scaled(
                row,
                own * weight * factor,
                slopes.as_flattened(),
            );
        }
    }
    products
}

/// The 60 x 60 stiffness, by rows, with a factor on the modulus at each Gauss point.
/// Unknown 3 n + i moves node n along axis i.
pub(super) fn stiffness(size: [f64; 3], material: Elastic, factors: &[f64; 27]) -> Vec<f64> {
    let (volume, (lambda, mu)) = (size.iter().product::<f64>() / 8.0, lame(material));
    static UNIFORM: LazyLock<Products> = LazyLock::new(|| products(&[1.0; 27]));
    let own = (*factors != [1.0; 27]).then(|| products(factors));
    let (products, stretch) = (own.as_ref().unwrap_or(&UNIFORM), size.map(|side| 2.0 / side));
    let mut matrix = vec![0.0; 3600];
    for (a, b) in (0..20).flat_map(|a| (0..20).map(move |b| (a, b))) {
        let product = |i: usize, j: usize| {
            products[20 * i + a][20 * j + b] * (volume * stretch[i] * stretch[j])
        };
        let trace = product(0, 0) + product(1, 1) + product(2, 2);
        for (i, j) in (0..9).map(|index| (index / 3, index % 3)) {
            matrix[60 * (3 * a + i) + 3 * b + j] =
                lambda * product(i, j) + mu * (product(j, i) + if i == j { trace } else { 0.0 });
        }
    }
    matrix
}

/// The elastic stress at a Gauss point; point 13 is the centre.
pub(super) fn stress(
    size: [f64; 3],
    material: Elastic,
    displacements: &[[f64; 3]; 20],
    point: usize,
) -> Tensor {
    let (slopes, (lambda, mu)) = (&POINTS[point].0, lame(material));
    let gradient: Tensor = std::array::from_fn(|i| {
        std::array::from_fn(|j| {
            slopes[j].iter().zip(displacements).map(|(slope, moved)| slope * moved[i]).sum::<f64>()
                * 2.0
                / size[j]
        })
    });
    let volume = gradient[0][0] + gradient[1][1] + gradient[2][2];
    std::array::from_fn(|i| {
        std::array::from_fn(|j| {
            mu * (gradient[i][j] + gradient[j][i]) + if i == j { lambda * volume } else { 0.0 }
        })
    })
}
