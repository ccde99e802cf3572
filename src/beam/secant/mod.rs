//! The method of Rjazanov (2016): secant stiffnesses on the five-diagonal system in the
//! deflections.
//!
//! At each point the slope turns by Σ w (M/B + k0) over the one or two nodes there, so the point
//! acts as a rotational spring between its two cells. Each pass solves for the deflections with
//! the present stiffnesses B and takes new ones from the curves at the resulting curvatures.
//! It converges only linearly, and its round-off grows with the fourth power of the cell count.

mod section;

use std::ops::Range;

use section::SecantSection;

use super::definition::Zone;
use super::error::BeamError;
use super::grid::Grid;
use super::layout::Layout;
use super::load::Intensity;
use super::solution::{Solution, Station};
use super::statics::Statics;
use super::unknowns::scatter;
use crate::sparse::{Cholesky, Matrix, Pattern, Unknown};

/// The passes are limited to this many visits of a node in all: some seconds.
const MOST_WORK: usize = 20_000_000;

/// A displacement of the beam: the deflection of a point or the slope of a support.
#[derive(Debug, Clone, Copy, Default)]
struct BeamFreedom {
    unknown: Unknown,
    value: f64,
    load: f64,
    spring: f64,
    /// The value at which the spring is slack.
    base: f64,
}

/// Nodes at one position that bend together.
struct Bend {
    nodes: Range<usize>,
    /// The turn of the slope is the sum of these freedoms times these coefficients.
    freedoms: [usize; 3],
    coefficients: [f64; 3],
}

/// A bend as a rotational spring.
struct BendSpring {
    flexibility: f64,
    /// What its turn adds to the known moments.
    moment: f64,
}

struct SecantSystem<'a> {
    freedoms: Vec<BeamFreedom>,
    bends: Vec<Bend>,
    sections: Vec<SecantSection<'a>>,
}

/// The state under the full loads.
pub(super) fn solve(
    statics: &Statics,
    zones: &[Zone],
    grid: &Grid,
    layout: &Layout,
) -> Result<Solution, BeamError> {
    let mut system = SecantSystem::new(statics, zones, grid);
    system.iterate()?;
    let station = |section: &SecantSection| Station {
        deflection: system.freedoms[section.point].value,
        moment: section.moment,
        curvature: section.moment / section.stiffness + section.unstressed,
        stiffness: section.stiffness,
        ..Station::default()
    };
    Solution::new(statics, grid, layout, system.sections.iter().map(station).collect())
}

impl<'a> SecantSystem<'a> {
    fn new(statics: &Statics, zones: &'a [Zone], grid: &Grid) -> Self {
        let mut system = Self {
            freedoms: vec![BeamFreedom::default()],
            bends: Vec::new(),
            sections: Vec::new(),
        };
        for index in 0..statics.pieces.len() {
            system.add_piece(statics, zones, grid, index);
        }
        let last = system.sections.len() - 1;
        system.freedoms[system.sections[last].point].load += statics.end_loads.force;
        system.sections[last].known_moment = -statics.end_loads.couple;
        let points = system.freedoms.len();
        system.freedoms.iter_mut().for_each(|freedom| freedom.unknown = Some(0));

        // A known moment at the end of a cell pushes on that cell's two points.
        for cell in 0..last {
            let left = &system.sections[cell];
            let right = &system.sections[cell + 1];
            if left.point == right.point {
                continue;
            }
            let shear = (right.known_moment - left.known_moment)
                / (grid.nodes[cell + 1].x - grid.nodes[cell].x);
            system.freedoms[left.point].load += shear;
            system.freedoms[right.point].load -= shear;
        }
        let mut first = 0;
        for point in 0..points {
            let count = system.sections[first..]
                .iter()
                .take_while(|section| section.point == point)
                .count();
            system.add_point(statics, grid, point, first..first + count);
            first += count;
        }
        let free = system.freedoms.iter_mut().filter_map(|freedom| freedom.unknown.as_mut());
        free.enumerate().for_each(|(index, unknown)| *unknown = index);
        system
    }

    /// Adds a piece's nodes, and lumps its load at their points.
    fn add_piece(&mut self, statics: &Statics, zones: &'a [Zone], grid: &Grid, index: usize) {
        let piece = &statics.pieces[index];
        let nodes = &grid.nodes[grid.range(index)];
        let curve = &zones[piece.zone].curve;
        let Intensity { first, last } = piece.intensity;
        let intensity =
            |x: f64| first + (last - first) * (x - piece.over.from) / piece.over.length();
        for (position, node) in nodes.iter().enumerate() {
            let point = self.freedoms.len() - 1;
            if position == 0 {
                self.freedoms[point].load += piece.start_loads.force;
            } else {
                let before = nodes[position - 1].x;
                let length = node.x - before;
                let left = intensity(before);
                let right = intensity(node.x);
                self.freedoms[point].load += length * (2.0 * left + right) / 6.0;
                self.freedoms.push(BeamFreedom {
                    load: length * (left + 2.0 * right) / 6.0,
                    ..BeamFreedom::default()
                });
            }
            let known_moment = if position == 0 { piece.start_loads.couple } else { 0.0 };
            let point = self.freedoms.len() - 1;
            self.sections.push(SecantSection::new(
                curve,
                piece.imposed_curvature,
                node.weight,
                point,
                known_moment,
            ));
        }
    }

    /// Adds the support and the bends of the point that the given nodes share.
    fn add_point(&mut self, statics: &Statics, grid: &Grid, point: usize, nodes: Range<usize>) {
        let x = grid.nodes[nodes.start].x;
        // The reciprocals of the lengths of the cells on either side.
        let left = nodes.start.checked_sub(1).map(|node| 1.0 / (x - grid.nodes[node].x));
        let right = grid.nodes.get(nodes.end).map(|node| 1.0 / (node.x - x));
        let joint = statics.joints.binary_search_by(|joint| joint.x.total_cmp(&x));
        let joint = joint.ok().map(|index| &statics.joints[index]);
        if let Some(joint) = joint {
            self.freedoms[point].hold(joint.support.vertical, joint.settlement);
        }
        if let Some(joint) = joint.filter(|joint| joint.support.resists_turning()) {
            let slope = self.freedoms.len();
            self.freedoms.push(BeamFreedom { unknown: Some(0), ..BeamFreedom::default() });
            self.freedoms[slope].hold(joint.support.rotation, 0.0);
            self.bends.extend(left.map(|per_length| Bend {
                nodes: nodes.start..nodes.start + 1,
                freedoms: [point - 1, point, slope],
                coefficients: [-per_length, per_length, -1.0],
            }));
            self.bends.extend(right.map(|per_length| Bend {
                nodes: nodes.end - 1..nodes.end,
                freedoms: [slope, point, point + 1],
                coefficients: [1.0, per_length, -per_length],
            }));
        } else if let (Some(left), Some(right)) = (left, right)
            && !joint.is_some_and(|joint| joint.is_hinge)
        {
            self.bends.push(Bend {
                nodes,
                freedoms: [point - 1, point, point + 1],
                coefficients: [-left, left + right, -right],
            });
        }
    }

    fn unknowns(&self, bend: &Bend) -> [Unknown; 3] {
        bend.freedoms.map(|freedom| self.freedoms[freedom].unknown)
    }

    /// A bend with the present deflections and stiffnesses.
    fn spring(&self, bend: &Bend) -> BendSpring {
        let terms = bend.freedoms.iter().zip(bend.coefficients);
        let mut turn: f64 =
            terms.map(|(&freedom, coefficient)| coefficient * self.freedoms[freedom].value).sum();
        let mut flexibility = 0.0;
        for section in &self.sections[bend.nodes.clone()] {
            flexibility += section.weight / section.stiffness;
            turn -=
                section.weight * (section.known_moment / section.stiffness + section.unstressed);
        }
        BendSpring { flexibility, moment: turn / flexibility }
    }

    /// The forces that are out of balance with the present deflections and stiffnesses.
    fn imbalance(&self, size: usize) -> Vec<f64> {
        let mut forces = vec![0.0; size];
        for freedom in &self.freedoms {
            let force = freedom.load - freedom.spring * (freedom.value - freedom.base);
            scatter(&mut forces, [freedom.unknown], [force]);
        }
        for bend in &self.bends {
            let moment = self.spring(bend).moment;
            scatter(
                &mut forces,
                self.unknowns(bend),
                bend.coefficients.map(|coefficient| -coefficient * moment),
            );
        }
        forces
    }

    fn assemble(&self, matrix: &mut Matrix) {
        matrix.clear();
        for freedom in self.freedoms.iter().filter(|freedom| freedom.spring > 0.0) {
            matrix.add(&[freedom.unknown], |_, _| freedom.spring);
        }
        for bend in &self.bends {
            let flexibility = self.spring(bend).flexibility;
            let entry = |row: usize, column: usize| {
                bend.coefficients[row] * bend.coefficients[column] / flexibility
            };
            matrix.add(&self.unknowns(bend), entry);
        }
    }

    fn iterate(&mut self) -> Result<(), BeamError> {
        let size = self.freedoms.iter().filter(|freedom| freedom.unknown.is_some()).count();
        let pattern = Pattern::new(size, self.bends.iter().map(|bend| self.unknowns(bend)));
        let mut matrix = pattern.zeros();
        for _ in 0..MOST_WORK / self.sections.len().max(100) {
            self.assemble(&mut matrix);
            // Solving for a correction lets each pass mend the round-off of the last.
            let mut correction = self.imbalance(size);
            Cholesky::new(&matrix).map_err(|_| BeamError::SecantStalled)?.solve(&mut correction);
            let mut moved = 0.0;
            let mut largest = 0.0;
            for freedom in &mut self.freedoms {
                let change = freedom.unknown.map_or(0.0, |index| correction[index]);
                freedom.value += change;
                moved = change.abs().max(moved);
                largest = freedom.value.abs().max(largest);
            }
            // A small change alone proves nothing: the moments must lie on their curves.
            if self.update_stiffnesses() && moved <= 1e-9 * largest + 1e-15 {
                return Ok(());
            }
        }
        Err(BeamError::SecantStalled)
    }

    /// Takes new stiffnesses from the curves, and tells whether every moment already lay on one.
    fn update_stiffnesses(&mut self) -> bool {
        self.sections.iter_mut().for_each(|section| section.moment = section.known_moment);
        for bend in &self.bends {
            let moment = self.spring(bend).moment;
            for section in &mut self.sections[bend.nodes.clone()] {
                section.moment += moment;
            }
        }
        let mut miss = 0.0;
        let mut largest = 0.0;
        for section in &mut self.sections {
            let on_curve = section.follow_curve();
            miss = (on_curve - section.moment).abs().max(miss);
            largest = on_curve.abs().max(largest);
        }
        miss <= 1e-5 * largest + 1e-6
    }
}

impl BeamFreedom {
    /// Puts the freedom on a spring, or fixes it if the `stiffness` is infinite.
    fn hold(&mut self, stiffness: f64, base: f64) {
        self.value = base;
        self.base = base;
        if stiffness.is_finite() {
            self.spring = stiffness;
        } else {
            self.unknown = None;
        }
    }
}
