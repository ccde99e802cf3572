//! The paper's method: secant stiffnesses on the five-diagonal system in the deflections.
//!
//! At each point the slope turns by Σ w (M/B + k0) over the one or two nodes there, so the point
//! acts as a rotational spring between its two cells. Each pass solves for the deflections with
//! the present stiffnesses B and takes new ones from the curves at the resulting curvatures.
//! It converges only linearly, and its round-off grows with the fourth power of the cell count.

use std::ops::Range;

use super::grid::Grid;
use super::newton::scatter;
use super::statics::Statics;
use super::{BeamError, Layout, Solution, Station, Zone};
use crate::section::Curve;
use crate::sparse::{Cholesky, Pattern, Unknown};

/// The passes are limited to this many visits of a node in all: some seconds.
const MOST_WORK: usize = 20_000_000;

/// A displacement of the beam: the deflection of a point or the slope of a support.
#[derive(Debug, Clone, Copy, Default)]
struct Freedom {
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

/// What the method keeps for each node.
struct Section<'a> {
    curve: &'a Curve,
    /// The curvature at no moment, imposed part included.
    unstressed: f64,
    weight: f64,
    /// The freedom of its deflection.
    point: usize,
    /// The moment that statics alone gives it: that of a couple.
    known_moment: f64,
    moment: f64,
    stiffness: f64,
    /// The last change of stiffness that the curve asked for, and the share of it that was taken.
    last_change: f64,
    relaxation: f64,
}

struct System<'a> {
    freedoms: Vec<Freedom>,
    bends: Vec<Bend>,
    sections: Vec<Section<'a>>,
}

/// The state under the full loads.
pub(super) fn solve(
    statics: &Statics,
    zones: &[Zone],
    grid: &Grid,
    layout: &Layout,
) -> Result<Solution, BeamError> {
    let mut system = System::new(statics, zones, grid);
    system.iterate()?;
    let station = |section: &Section| Station {
        deflection: system.freedoms[section.point].value,
        moment: section.moment,
        curvature: section.moment / section.stiffness + section.unstressed,
        stiffness: section.stiffness,
        ..Station::default()
    };
    Solution::new(statics, grid, layout, system.sections.iter().map(station).collect())
}

impl<'a> System<'a> {
    fn new(statics: &Statics, zones: &'a [Zone], grid: &Grid) -> Self {
        let mut system =
            Self { freedoms: vec![Freedom::default()], bends: Vec::new(), sections: Vec::new() };
        for index in 0..statics.pieces.len() {
            system.add_piece(statics, zones, grid, index);
        }
        let last = system.sections.len() - 1;
        system.freedoms[system.sections[last].point].load += statics.end_loads[0];
        system.sections[last].known_moment = -statics.end_loads[1];
        let points = system.freedoms.len();
        system.freedoms.iter_mut().for_each(|freedom| freedom.unknown = Some(0));

        // A known moment at the end of a cell pushes on that cell's two points.
        for cell in
            (0..last).filter(|&cell| system.sections[cell].point != system.sections[cell + 1].point)
        {
            let [left, right] = [&system.sections[cell], &system.sections[cell + 1]];
            let shear = (right.known_moment - left.known_moment)
                / (grid.nodes[cell + 1].x - grid.nodes[cell].x);
            system.freedoms[left.point].load += shear;
            system.freedoms[right.point].load -= shear;
        }
        let mut first = 0;
        for point in 0..points {
            let count = system.sections[first..].iter().take_while(|s| s.point == point).count();
            system.add_point(statics, grid, point, first..first + count);
            first += count;
        }
        let free = system.freedoms.iter_mut().filter_map(|freedom| freedom.unknown.as_mut());
        free.enumerate().for_each(|(index, unknown)| *unknown = index);
        system
    }

    /// Adds a piece's nodes, and lumps its load at their points.
    fn add_piece(&mut self, statics: &Statics, zones: &'a [Zone], grid: &Grid, index: usize) {
        let (piece, nodes) = (&statics.pieces[index], &grid.nodes[grid.range(index)]);
        let curve = &zones[piece.zone].curve;
        let [first, last] = piece.intensity;
        let intensity =
            |x: f64| first + (last - first) * (x - piece.start) / (piece.end - piece.start);
        for (position, node) in nodes.iter().enumerate() {
            let point = self.freedoms.len() - 1;
            if position == 0 {
                self.freedoms[point].load += piece.force;
            } else {
                let before = nodes[position - 1].x;
                let (h, qa, qb) = (node.x - before, intensity(before), intensity(node.x));
                self.freedoms[point].load += h * (2.0 * qa + qb) / 6.0;
                self.freedoms
                    .push(Freedom { load: h * (qa + 2.0 * qb) / 6.0, ..Freedom::default() });
            }
            self.sections.push(Section {
                curve,
                unstressed: curve.rest_curvature + piece.imposed_curvature,
                weight: node.weight,
                point: self.freedoms.len() - 1,
                known_moment: if position == 0 { piece.couple } else { 0.0 },
                moment: 0.0,
                stiffness: 1.0 / curve.stretch(curve.locate(0.0)).flexibility,
                last_change: 0.0,
                relaxation: 1.0,
            });
        }
    }

    /// Adds the support and the bends of the point that the given nodes share.
    fn add_point(&mut self, statics: &Statics, grid: &Grid, point: usize, nodes: Range<usize>) {
        let x = grid.nodes[nodes.start].x;
        let left = nodes.start.checked_sub(1).map(|node| 1.0 / (x - grid.nodes[node].x));
        let right = grid.nodes.get(nodes.end).map(|node| 1.0 / (node.x - x));
        let joint = statics.joints.binary_search_by(|joint| joint.x.total_cmp(&x));
        let joint = joint.ok().map(|index| &statics.joints[index]);
        if let Some(joint) = joint {
            self.freedoms[point].hold(joint.support.vertical, joint.settlement);
        }
        if let Some(joint) = joint.filter(|joint| joint.support.resists_turning()) {
            let slope = self.freedoms.len();
            self.freedoms.push(Freedom { unknown: Some(0), ..Freedom::default() });
            self.freedoms[slope].hold(joint.support.rotation, 0.0);
            self.bends.extend(left.map(|g| Bend {
                nodes: nodes.start..nodes.start + 1,
                freedoms: [point - 1, point, slope],
                coefficients: [-g, g, -1.0],
            }));
            self.bends.extend(right.map(|g| Bend {
                nodes: nodes.end - 1..nodes.end,
                freedoms: [slope, point, point + 1],
                coefficients: [1.0, g, -g],
            }));
        } else if let (Some(left), Some(right)) = (left, right)
            && !joint.is_some_and(|joint| joint.hinge)
        {
            let (freedoms, coefficients) =
                ([point - 1, point, point + 1], [-left, left + right, -right]);
            self.bends.push(Bend { nodes, freedoms, coefficients });
        }
    }

    fn unknowns(&self, bend: &Bend) -> [Unknown; 3] {
        bend.freedoms.map(|freedom| self.freedoms[freedom].unknown)
    }

    /// The flexibility of a bend, and the moment that its present turn adds to the known ones.
    fn spring(&self, bend: &Bend) -> (f64, f64) {
        let terms = bend.freedoms.iter().zip(bend.coefficients);
        let mut turn: f64 = terms.map(|(&freedom, c)| c * self.freedoms[freedom].value).sum();
        let mut flexibility = 0.0;
        for section in &self.sections[bend.nodes.clone()] {
            flexibility += section.weight / section.stiffness;
            turn -=
                section.weight * (section.known_moment / section.stiffness + section.unstressed);
        }
        (flexibility, turn / flexibility)
    }

    /// The forces that are out of balance with the present deflections and stiffnesses.
    fn imbalance(&self, size: usize) -> Vec<f64> {
        let mut forces = vec![0.0; size];
        for freedom in &self.freedoms {
            let force = freedom.load - freedom.spring * (freedom.value - freedom.base);
            scatter(&mut forces, [freedom.unknown], [force]);
        }
        for bend in &self.bends {
            let (_, moment) = self.spring(bend);
            scatter(&mut forces, self.unknowns(bend), bend.coefficients.map(|c| -c * moment));
        }
        forces
    }

    fn iterate(&mut self) -> Result<(), BeamError> {
        let size = self.freedoms.iter().filter(|freedom| freedom.unknown.is_some()).count();
        let pattern = Pattern::new(size, self.bends.iter().map(|bend| self.unknowns(bend)));
        let mut matrix = pattern.zeros();
        for _ in 0..MOST_WORK / self.sections.len().max(100) {
            matrix.clear();
            for freedom in self.freedoms.iter().filter(|freedom| freedom.spring > 0.0) {
                matrix.add(&[freedom.unknown], |_, _| freedom.spring);
            }
            for bend in &self.bends {
                let ((flexibility, _), c) = (self.spring(bend), bend.coefficients);
                matrix.add(&self.unknowns(bend), |a, b| c[a] * c[b] / flexibility);
            }
            // Solving for a correction lets each pass mend the round-off of the last.
            let mut correction = self.imbalance(size);
            Cholesky::new(&matrix).map_err(|_| BeamError::SecantStalled)?.solve(&mut correction);
            let (mut moved, mut largest) = (0.0, 0.0);
            for freedom in &mut self.freedoms {
                let change = freedom.unknown.map_or(0.0, |index| correction[index]);
                freedom.value += change;
                (moved, largest) = (change.abs().max(moved), freedom.value.abs().max(largest));
            }
            // A small change alone proves nothing: the moments must lie on their curves.
            if self.update_stiffnesses() && moved <= 1e-9 * largest + 1e-15 {
                return Ok(());
            }
        }
        Err(BeamError::SecantStalled)
    }

    /// Takes new stiffnesses from the curves, and tells whether every moment was already on its own.
    fn update_stiffnesses(&mut self) -> bool {
        self.sections.iter_mut().for_each(|section| section.moment = section.known_moment);
        for index in 0..self.bends.len() {
            let (_, moment) = self.spring(&self.bends[index]);
            self.sections[self.bends[index].nodes.clone()]
                .iter_mut()
                .for_each(|s| s.moment += moment);
        }
        let (mut miss, mut largest) = (0.0, 0.0);
        for section in &mut self.sections {
            let (curve, bending) = (section.curve, section.moment / section.stiffness);
            let moment = curve.moment(curve.rest_curvature + bending);
            section.approach(curve.secant_stiffness(moment, curve.stretch(curve.locate(moment))));
            (miss, largest) =
                ((moment - section.moment).abs().max(miss), moment.abs().max(largest));
        }
        miss <= 1e-5 * largest + 1e-6
    }
}

impl Freedom {
    fn hold(&mut self, stiffness: f64, base: f64) {
        (self.value, self.base) = (base, base);
        if stiffness.is_finite() {
            self.spring = stiffness;
        } else {
            self.unknown = None;
        }
    }
}

impl Section<'_> {
    /// Where a curve stiffens, as after a cracking plateau, whole changes would swing for ever.
    /// A change that reverses the last one is therefore damped.
    fn approach(&mut self, stiffness: f64) {
        let change = stiffness - self.stiffness;
        let swings = change * self.last_change < 0.0 && change.abs() > 0.5 * self.last_change.abs();
        self.relaxation = (self.relaxation * if swings { 0.5 } else { 1.1 }).clamp(0.01, 1.0);
        self.stiffness += self.relaxation * change;
        self.last_change = change;
    }
}
