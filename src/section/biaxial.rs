//! A section under axial force and moments about both axes.
//!
//! The strain is ε = e0 - kx z - ky y, and the actions are N = ∫σ dA, Mx = -∫σ z dA and
//! My = -∫σ y dA, about the centroid of the gross concrete. Integrals run along the edges, in axes
//! turned so that the strain depends on one coordinate only.

use std::f64::consts::{PI, TAU};

use super::quadrature::gauss;
use super::roots::Probe;
use super::shape::edges;
use super::{Point, Shape, roots};
use crate::material::{Concrete, Diagram, Steel};

/// (e0, kx, ky), or (N, Mx, My).
pub(crate) type Triple = [f64; 3];
pub(crate) type Rigidity = [Triple; 3];

/// Concrete of one kind, as rings with their signs.
#[derive(Debug, Clone)]
pub(crate) struct Area {
    pub rings: Vec<(Vec<Point>, f64)>,
    pub concrete: Concrete,
}

#[derive(Debug, Clone)]
pub(crate) struct Bar {
    pub position: Point,
    pub area: f64,
    pub steel: Steel,
}

/// Positions count from the centroid.
#[derive(Debug, Clone)]
pub(crate) struct Biaxial {
    pub areas: Vec<Area>,
    pub bars: Vec<Bar>,
    /// The concrete that bars displace, if they do.
    pub displaced: Option<Concrete>,
    /// Whether the concrete has lost its tension.
    pub cracked: bool,
}

/// The search for equilibrium stopped within the strain limits without finding it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stalled;

pub(crate) fn strain(plane: Triple, [y, z]: Point) -> f64 {
    plane[0] - plane[1] * z - plane[2] * y
}

fn dot(a: Triple, b: Triple) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn solve(matrix: Rigidity, side: Triple) -> Triple {
    let cross = |a: Triple, b: Triple| {
        [0, 1, 2].map(|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
    };
    let cofactors = [0, 1, 2].map(|i| cross(matrix[(i + 1) % 3], matrix[(i + 2) % 3]));
    cofactors.map(|row| dot(row, side) / dot(cofactors[0], matrix[0]))
}

impl Area {
    pub(crate) fn new(shape: &Shape, origin: Point, concrete: Concrete) -> Self {
        let moved = |corners: Vec<Point>| {
            corners.into_iter().map(|[y, z]| [y - origin[0], z - origin[1]]).collect()
        };
        Self {
            rings: shape.rings().map(|(ring, sign)| (moved(ring.corners()), sign)).collect(),
            concrete,
        }
    }

    /// The least and the greatest strain.
    pub(crate) fn extreme_strains(&self, plane: Triple) -> [f64; 2] {
        let strains = self.rings[0].0.iter().map(|&corner| strain(plane, corner));
        strains.fold([f64::MAX, f64::MIN], |[least, most], own| [least.min(own), most.max(own)])
    }
}

impl Biaxial {
    pub(crate) fn diagram<'a>(&self, concrete: &'a Concrete) -> &'a Diagram {
        if self.cracked { &concrete.cracked } else { &concrete.whole }
    }

    /// ∫ g a a' dA with a = (1, -z, -y), where g follows from the strain, stress and tangent.
    fn integrate(&self, plane: Triple, weight: impl Fn(f64, (f64, f64)) -> f64) -> Rigidity {
        let mut sums = [[0.0; 3]; 3];
        let mut add = |[y, z]: Point, amount: f64| {
            let a = [1.0, -z, -y];
            (0..9).for_each(|index| {
                sums[index / 3][index % 3] += amount * a[index / 3] * a[index % 3]
            });
        };
        let size = plane[1].hypot(plane[2]);
        let [cy, cz] = if size > 0.0 { [plane[2] / size, plane[1] / size] } else { [0.0, 1.0] };
        for area in &self.areas {
            let diagram = self.diagram(&area.concrete);
            let breaks: Vec<f64> =
                diagram.breaks().iter().rev().map(|own| (plane[0] - own) / size).collect();
            for (corners, sign) in &area.rings {
                for edge in edges(corners) {
                    let [[u0, v0], [u1, v1]] =
                        edge.map(|[y, z]| [y * cz - z * cy, y * cy + z * cz]);
                    let (mut from, end) = (v0.min(v1), v0.max(v1));
                    for to in breaks
                        .iter()
                        .copied()
                        .filter(|&v| v0.min(v1) < v && v < end)
                        .chain((v0 != v1).then_some(end))
                    {
                        for (v, length) in gauss(from, to) {
                            let (u, own) =
                                (u0 + (u1 - u0) * (v - v0) / (v1 - v0), plane[0] - size * v);
                            let amount = sign * (v1 - v0).signum() * length * u / 2.0
                                * weight(own, diagram.at(own));
                            // Two Gauss points across, from the axis to the edge, are exact.
                            for across in [0.211_324_865_405_187_1 * u, 0.788_675_134_594_812_9 * u]
                                .into_iter()
                                .filter(|_| amount != 0.0)
                            {
                                add([across * cz + v * cy, v * cz - across * cy], amount);
                            }
                        }
                        from = to;
                    }
                }
            }
        }
        for bar in &self.bars {
            let own = strain(plane, bar.position);
            let displaced = self
                .displaced
                .as_ref()
                .map_or(0.0, |concrete| weight(own, self.diagram(concrete).at(own)));
            add(bar.position, bar.area * (weight(own, bar.steel.diagram.at(own)) - displaced));
        }
        sums
    }

    pub(crate) fn forces(&self, plane: Triple) -> Triple {
        self.integrate(plane, |_, (stress, _)| stress)[0]
    }

    /// The secant stiffnesses D, with which the plane gives the forces.
    pub(crate) fn secant(&self, plane: Triple) -> Rigidity {
        self.integrate(
            plane,
            |strain, (stress, tangent)| if strain == 0.0 { tangent } else { stress / strain },
        )
    }

    /// The largest ratio of a strain to its limit.
    pub(crate) fn strain_ratio(&self, plane: Triple) -> f64 {
        let whole = self
            .areas
            .iter()
            .map(|area| area.extreme_strains(plane))
            .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        let concrete = self.areas.iter().map(|area| {
            -area.extreme_strains(plane)[0] / area.concrete.limit_strain(whole.unwrap_or_default())
        });
        concrete
            .chain(
                self.bars
                    .iter()
                    .map(|bar| strain(plane, bar.position).abs() / bar.steel.ultimate_strain),
            )
            .fold(0.0, f64::max)
    }

    pub(crate) fn cracking_ratio(&self, plane: Triple) -> f64 {
        let ratio = |area: &Area| {
            area.extreme_strains(plane)[1]
                / if area.concrete.carries_tension() {
                    area.concrete.cracking_strain
                } else {
                    1e-12
                }
        };
        self.areas.iter().map(ratio).fold(0.0, f64::max)
    }

    /// The plane that carries some actions, or `None` beyond the strain limits.
    ///
    /// Newton's method with a search along each step descends the energy. A trace of elastic
    /// stiffness is added, so that a solution always exists and the strain limits can judge it.
    pub(crate) fn solve(&self, actions: Triple, start: Triple) -> Result<Option<Triple>, Stalled> {
        let modulus = self.areas[0].concrete.modulus;
        let (elastic, mut plane) = (
            self.integrate([0.0; 3], |_, _| 1.0).map(|row| row.map(|value| value * modulus)),
            start,
        );
        let residual = |plane: Triple| {
            let forces = self.forces(plane);
            [0, 1, 2].map(|i| actions[i] - forces[i] - 1e-10 * dot(elastic[i], plane))
        };
        let energy = |forces: Triple| dot(forces, solve(elastic, forces));
        for _ in 0..200 {
            let gap = residual(plane);
            // The floor is the energy of a strain of 1e-15, for actions that are only rounding.
            if energy(gap) <= 1e-18 * energy(actions) + 1e-30 * elastic[0][0] {
                return Ok(Some(plane).filter(|&plane| self.strain_ratio(plane) <= 1.0));
            }
            // A falling diagram's own tangent is best, as long as it leads downhill.
            let with = |least: f64| {
                solve(
                    self.integrate(plane, |_, (_, tangent)| tangent.max(least) + 1e-10 * modulus),
                    gap,
                )
            };
            let step = Some(if plane == [0.0; 3] { solve(elastic, gap) } else { with(f64::MIN) })
                .filter(|&step| dot(step, gap) > 0.0);
            let step = step.unwrap_or_else(|| with(0.0));
            let moved = |share: f64| [0, 1, 2].map(|i| plane[i] + share * step[i]);
            // The slope of the energy, scaled so that a rough root is accepted.
            let slope = |share: f64, _: &f64| {
                Some(Probe {
                    x: share,
                    value: -1e-8 * dot(residual(moved(share)), step) / dot(gap, step),
                    found: share,
                })
            };
            let whole = slope(1.0, &0.0).map_or(0.0, |probe| probe.value);
            plane = moved(if whole <= 0.0 {
                1.0
            } else {
                roots::false_position(
                    Probe { x: 0.0, value: -1e-8, found: 0.0 },
                    Probe { x: 1.0, value: whole, found: 1.0 },
                    slope,
                )
                .ok_or(Stalled)?
            });
            if self.strain_ratio(plane) > 1e3 {
                break;
            }
        }
        if self.strain_ratio(plane) > 1.0 { Ok(None) } else { Err(Stalled) }
    }

    /// The factor on all the actions that reaches the strain limits; infinite if there are none.
    pub(crate) fn capacity_factor(&self, actions: Triple) -> f64 {
        let (mut low, mut high, mut plane) = (0.0, f64::INFINITY, [0.0; 3]);
        let mut factor = 1.0;
        while actions != [0.0; 3] && high - low > 1e-7 * factor && (1e-9..1e12).contains(&factor) {
            // The search can stall at the very peak, which then counts as not carried.
            match self.solve(actions.map(|action| factor * action), plane).ok().flatten() {
                Some(found) => (low, plane) = (factor, found),
                None => high = factor,
            }
            factor = if high.is_finite() { (low + high) / 2.0 } else { 4.0 * factor };
        }
        if high.is_finite() { low } else { high }
    }

    /// The forces at the strain limit, with bending in the direction `turn` from Mx towards My, and
    /// `mix` running from uniform compression at 0 to uniform tension at π.
    fn at_limit(&self, turn: f64, mix: f64) -> Triple {
        let (sin, cos) = turn.sin_cos();
        let reach = self
            .areas
            .iter()
            .flat_map(|area| area.extreme_strains([0.0, cos, sin]))
            .fold(0.0, |reach: f64, own| reach.max(own.abs()));
        let plane = [-mix.cos(), mix.sin() * cos / reach, mix.sin() * sin / reach];
        let ratio = self.strain_ratio(plane);
        if ratio > 0.0 { self.forces(plane.map(|value| value / ratio)) } else { [0.0; 3] }
    }

    /// The closed curve of N and Mx at the strain limits, with a level neutral axis.
    pub(crate) fn axial_interaction(&self) -> Vec<Triple> {
        (0..=720).map(|step| self.at_limit(0.0, TAU * f64::from(step) / 720.0)).collect()
    }

    /// The closed curve of Mx and My at the strain limits under an axial force; empty if that is too much.
    pub(crate) fn moment_interaction(&self, axial: f64) -> Vec<Triple> {
        let point = |step: u32| {
            let turn = TAU * f64::from(step) / 120.0;
            let scale = -self.at_limit(turn, 0.0)[0];
            let probe = |mix: f64, _: &Triple| {
                Some(self.at_limit(turn, mix)).map(|forces| Probe {
                    x: mix,
                    value: (forces[0] - axial) / scale,
                    found: forces,
                })
            };
            let [low, high] = [0.0, PI].map(|mix| probe(mix, &[0.0; 3]));
            roots::false_position(
                low.filter(|probe| probe.value < 0.0)?,
                high.filter(|probe| probe.value >= 0.0)?,
                probe,
            )
        };
        (0..=120).map(point).collect::<Option<_>>().unwrap_or_default()
    }
}
