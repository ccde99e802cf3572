//! The forces, stiffnesses and strain limits that go with a plane of strain.
//!
//! Integrals run along the edges, in axes turned so that the strain depends on one coordinate only.

use super::vectors::{BiaxialForces, BiaxialPlane, Rigidity};
use crate::basics::Bounds;
use crate::material::{Concrete, Diagram, DiagramValue, Steel};
use crate::section::quadrature::{QuadraturePoint, gauss};
use crate::section::{Point, Shape, edges};

/// Two Gauss points on (0, 1), which are exact across a strip of one strain.
const ACROSS: [f64; 2] = [0.211_324_865_405_187_1, 0.788_675_134_594_812_9];

/// An outline or a hole, running anticlockwise.
#[derive(Debug, Clone)]
pub(crate) struct SignedRing {
    pub corners: Vec<Point>,
    /// 1 for an outline, -1 for a hole.
    pub sign: f64,
}

/// Concrete of one kind.
#[derive(Debug, Clone)]
pub(crate) struct ConcreteArea {
    /// The outline, and then any holes.
    pub rings: Vec<SignedRing>,
    pub concrete: Concrete,
}

#[derive(Debug, Clone)]
pub(crate) struct Bar {
    pub position: Point,
    pub area: f64,
    pub steel: Steel,
}

/// A section for bending about both axes. Positions count from its centroid.
#[derive(Debug, Clone)]
pub(crate) struct Biaxial {
    pub areas: Vec<ConcreteArea>,
    pub bars: Vec<Bar>,
    /// The concrete that bars displace, if they do.
    pub displaced: Option<Concrete>,
    /// Whether the concrete has lost its tension.
    pub cracked: bool,
}

impl ConcreteArea {
    pub(crate) fn new(shape: &Shape, origin: Point, concrete: Concrete) -> Self {
        let moved = |[y, z]: Point| [y - origin[0], z - origin[1]];
        let rings = shape.boundaries().map(|boundary| SignedRing {
            corners: boundary.ring.corners().into_iter().map(moved).collect(),
            sign: boundary.sign,
        });
        Self { rings: rings.collect(), concrete }
    }

    pub(crate) fn extreme_strains(&self, plane: BiaxialPlane) -> Bounds {
        Bounds::of(self.rings[0].corners.iter().map(|&corner| plane.at(corner)))
    }

    /// Adds this area's part of [`Biaxial::integrate`]. The axis v runs down the steepest slope of
    /// the strain, and each edge brings the strips between itself and u = 0.
    fn integrate(
        &self,
        diagram: &Diagram,
        plane: BiaxialPlane,
        weight: &impl Fn(f64, DiagramValue) -> f64,
        sums: &mut Rigidity,
    ) {
        let slope = plane.steepest_curvature();
        let [cy, cz] = if slope > 0.0 {
            [plane.lateral_curvature / slope, plane.curvature / slope]
        } else {
            [0.0, 1.0]
        };
        let breaks: Vec<f64> =
            diagram.breaks().iter().rev().map(|strain| (plane.strain - strain) / slope).collect();
        for SignedRing { corners, sign } in &self.rings {
            for edge in edges(corners) {
                let [[u0, v0], [u1, v1]] = edge.map(|[y, z]| [y * cz - z * cy, y * cy + z * cz]);
                let start = v0.min(v1);
                let end = v0.max(v1);
                let within = breaks.iter().copied().filter(|&v| start < v && v < end);
                let mut from = start;
                for to in within.chain((v0 != v1).then_some(end)) {
                    for QuadraturePoint { position: v, weight: length } in gauss(from, to) {
                        let u = u0 + (u1 - u0) * (v - v0) / (v1 - v0);
                        let strain = plane.strain - slope * v;
                        let half_strip = sign * (v1 - v0).signum() * length * u / 2.0;
                        let amount = half_strip * weight(strain, diagram.at(strain));
                        if amount == 0.0 {
                            continue;
                        }
                        for across in ACROSS.map(|share| share * u) {
                            add_at(sums, [across * cz + v * cy, v * cz - across * cy], amount);
                        }
                    }
                    from = to;
                }
            }
        }
    }
}

/// Adds an amount times a a', with a = (1, -z, -y).
fn add_at(sums: &mut Rigidity, [y, z]: Point, amount: f64) {
    let a = [1.0, -z, -y];
    for row in 0..3 {
        for column in 0..3 {
            sums[row][column] += amount * a[row] * a[column];
        }
    }
}

impl Biaxial {
    pub(crate) fn diagram<'a>(&self, concrete: &'a Concrete) -> &'a Diagram {
        if self.cracked { &concrete.cracked } else { &concrete.whole }
    }

    /// ∫ g a a' dA with a = (1, -z, -y), where the weight g follows from the strain and the diagram.
    pub(super) fn integrate(
        &self,
        plane: BiaxialPlane,
        weight: impl Fn(f64, DiagramValue) -> f64,
    ) -> Rigidity {
        let mut sums = [[0.0; 3]; 3];
        for area in &self.areas {
            area.integrate(self.diagram(&area.concrete), plane, &weight, &mut sums);
        }
        for bar in &self.bars {
            let strain = plane.at(bar.position);
            let in_steel = weight(strain, bar.steel.diagram.at(strain));
            let displaced = match &self.displaced {
                Some(concrete) => weight(strain, self.diagram(concrete).at(strain)),
                None => 0.0,
            };
            add_at(&mut sums, bar.position, bar.area * (in_steel - displaced));
        }
        sums
    }

    pub(crate) fn forces(&self, plane: BiaxialPlane) -> BiaxialForces {
        self.integrate(plane, |_, value| value.stress)[0].into()
    }

    /// The secant stiffnesses D, with which the plane gives the forces.
    pub(crate) fn secant(&self, plane: BiaxialPlane) -> Rigidity {
        self.integrate(
            plane,
            |strain, value| if strain == 0.0 { value.tangent } else { value.stress / strain },
        )
    }

    /// The least and the greatest strain of all the concrete.
    pub(crate) fn extreme_strains(&self, plane: BiaxialPlane) -> Bounds {
        let by_area = self.areas.iter().map(|area| area.extreme_strains(plane));
        Bounds::of(by_area.flat_map(|strains| [strains.least, strains.greatest]))
    }

    /// The largest ratio of a strain to its limit.
    pub(crate) fn strain_ratio(&self, plane: BiaxialPlane) -> f64 {
        let whole = self.extreme_strains(plane);
        let concrete = self
            .areas
            .iter()
            .map(|area| -area.extreme_strains(plane).least / area.concrete.limit_strain(whole));
        let steel =
            self.bars.iter().map(|bar| plane.at(bar.position).abs() / bar.steel.ultimate_strain);
        concrete.chain(steel).fold(0.0, f64::max)
    }

    /// The largest ratio of a strain to that at which its concrete cracks.
    pub(crate) fn cracking_ratio(&self, plane: BiaxialPlane) -> f64 {
        let ratio = |area: &ConcreteArea| {
            let concrete = &area.concrete;
            let limit = if concrete.carries_tension() { concrete.cracking_strain } else { 1e-12 };
            area.extreme_strains(plane).greatest / limit
        };
        self.areas.iter().map(ratio).fold(0.0, f64::max)
    }
}
