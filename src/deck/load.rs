//! Loads on a deck, and what they put on its nodes.

use super::connection::MemberShare;
use super::gauge::{GAUSS, NodeVector, add_scaled};
use super::grillage::Grillage;
use super::lines::IntervalPart;
use super::plan::DeckPlan;
use crate::basics::Extent;

/// A force within this share of a cell's length from a node stands on that node.
const ON_NODE: f64 = 1e-9;

/// A downward load. `over` is a range of x, and `across` one of y.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum DeckLoad {
    Force {
        x: f64,
        y: f64,
        force: f64,
    },
    /// Along the members, in N/m.
    Line {
        over: Extent,
        y: f64,
        intensity: f64,
    },
    /// Parallel to the supports, in N for each m of its own length.
    CrossLine {
        x: f64,
        across: Extent,
        intensity: f64,
    },
    /// In Pa.
    Pressure {
        over: Extent,
        across: Extent,
        pressure: f64,
    },
}

impl DeckLoad {
    fn size_mut(&mut self) -> &mut f64 {
        let (Self::Force { force: size, .. }
        | Self::Line { intensity: size, .. }
        | Self::CrossLine { intensity: size, .. }
        | Self::Pressure { pressure: size, .. }) = self;
        size
    }

    /// Its force, its intensity or its pressure.
    pub(crate) fn size(mut self) -> f64 {
        *self.size_mut()
    }

    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        *self.size_mut() *= factor;
        self
    }

    /// The parts that lie in some spans. A load on a support line belongs to the span after it, if any.
    pub(crate) fn on_spans(self, plan: &DeckPlan, spans: &[usize]) -> impl Iterator<Item = Self> {
        spans.iter().filter_map(move |&span| self.within(plan, span))
    }

    fn within(mut self, plan: &DeckPlan, index: usize) -> Option<Self> {
        let span = Extent::new(plan.supports[index], plan.supports[index + 1]);
        let is_last = span.to == plan.length();
        let is_within = match &mut self {
            Self::Force { x, .. } | Self::CrossLine { x, .. } => {
                span.from <= *x && (*x < span.to || is_last)
            }
            Self::Line { over, .. } | Self::Pressure { over, .. } => {
                *over = over.overlap(span);
                over.length() > 0.0
            }
        };
        is_within.then_some(self)
    }
}

/// A downward force, and a torque that works on φ.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct ForceAndTorque {
    pub force: f64,
    pub torque: f64,
}

impl ForceAndTorque {
    pub(super) fn times(self, factor: f64) -> Self {
        Self { force: factor * self.force, torque: factor * self.torque }
    }

    fn add(&mut self, other: Self, factor: f64) {
        self.force += factor * other.force;
        self.torque += factor * other.torque;
    }
}

/// A point load on a member, between two nodes.
#[derive(Debug, Clone, Copy)]
pub(super) struct CellForce {
    pub cell: usize,
    /// How far along the cell it stands, from 0 to 1.
    pub share: f64,
    pub load: ForceAndTorque,
}

/// Some loads, as a grillage feels them.
#[derive(Debug, Clone)]
pub(crate) struct AppliedLoads {
    pub(super) nodal: Vec<NodeVector>,
    /// What the spread loads on each cell pass through its two ends.
    spread: Vec<[ForceAndTorque; 2]>,
    /// By cell, and along each.
    pub(super) forces: Vec<CellForce>,
}

/// How a force is known to the cell that it lies on. The strips take off the torque of a spread one all
/// along, so it is the cell's own only at a node that is anchored.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Concentration {
    Point,
    Spread,
}

impl AppliedLoads {
    pub(crate) fn new(grillage: &Grillage, loads: impl IntoIterator<Item = DeckLoad>) -> Self {
        let mut applied = Self {
            nodal: vec![[0.0; 3]; grillage.node_count()],
            spread: vec![Default::default(); grillage.cell_count()],
            forces: Vec::new(),
        };
        for load in loads {
            applied.add(grillage, load);
        }
        applied.sort();
        applied
    }

    /// These loads with some others, each times a factor.
    pub(crate) fn combined(&self, factor: f64, other: &Self, other_factor: f64) -> Self {
        let mut sum = self.clone();
        let sums = sum.nodal.as_flattened_mut().iter_mut();
        for (sum, term) in sums.zip(other.nodal.as_flattened()) {
            *sum = factor * *sum + other_factor * term;
        }
        for (sum, &term) in
            sum.spread.as_flattened_mut().iter_mut().zip(other.spread.as_flattened())
        {
            *sum = sum.times(factor);
            sum.add(term, other_factor);
        }
        let scaled = |loads: &Self, factor: f64| -> Vec<CellForce> {
            let forces = loads.forces.iter().filter(|_| factor != 0.0);
            forces.map(|&point| CellForce { load: point.load.times(factor), ..point }).collect()
        };
        sum.forces = [scaled(self, factor), scaled(other, other_factor)].concat();
        sum.sort();
        sum
    }

    pub(crate) fn scaled(&self, factor: f64) -> Self {
        self.combined(factor, self, 0.0)
    }

    /// The forces between the nodes of a cell, along it.
    pub(super) fn forces_on(&self, cell: usize) -> &[CellForce] {
        let first = self.forces.partition_point(|point| point.cell < cell);
        let count = self.forces[first..].iter().take_while(|point| point.cell == cell).count();
        &self.forces[first..first + count]
    }

    /// The whole spread force on a cell.
    pub(super) fn spread_on(&self, cell: usize) -> f64 {
        self.spread[cell].iter().map(|passed| passed.force).sum()
    }

    /// What all the loads on a cell pass to its two nodes.
    pub(super) fn passed(&self, cell: usize) -> [ForceAndTorque; 2] {
        let [mut first, mut second] = self.spread[cell];
        for point in self.forces_on(cell) {
            first.add(point.load, 1.0 - point.share);
            second.add(point.load, point.share);
        }
        [first, second]
    }

    fn sort(&mut self) {
        self.forces.sort_by(|a, b| a.cell.cmp(&b.cell).then(a.share.total_cmp(&b.share)));
    }

    fn add(&mut self, grillage: &Grillage, load: DeckLoad) {
        let plan = &grillage.plan;
        // Two points of Gauss in each band: a y, and the width that it stands for.
        let points = |across: Extent| {
            plan.bands(across, std::iter::empty()).into_iter().flat_map(|band| {
                let half = band.length() / 2.0;
                [-GAUSS, GAUSS].map(|g| (band.middle() + g * half, half))
            })
        };
        match load {
            DeckLoad::Force { x, y, force } => {
                let abscissa = plan.abscissa(x, y);
                let line = grillage.lines.interval_at(abscissa);
                for share in plan.shares(y) {
                    self.put(grillage, share, line, abscissa, force, Concentration::Point);
                }
            }
            DeckLoad::Line { over, y, intensity } => {
                let shares = plan.shares(y);
                let over = Extent::new(plan.abscissa(over.from, y), plan.abscissa(over.to, y));
                for IntervalPart { line, over: part } in grillage.lines.cut(over) {
                    for share in shares {
                        let force = intensity * part.length();
                        self.put(
                            grillage,
                            share,
                            line,
                            part.middle(),
                            force,
                            Concentration::Spread,
                        );
                    }
                }
            }
            DeckLoad::CrossLine { x, across, intensity } => {
                for (y, width) in points(across) {
                    let force = intensity * width * plan.slant.hypot(1.0);
                    self.add(grillage, DeckLoad::Force { x, y, force });
                }
            }
            DeckLoad::Pressure { over, across, pressure } => {
                for (y, width) in points(across) {
                    self.add(grillage, DeckLoad::Line { over, y, intensity: pressure * width });
                }
            }
        }
    }

    /// Gives a member its share of a force at an abscissa, in the interval after a `line`. Past the
    /// member's end, the end node takes it with a couple.
    fn put(
        &mut self,
        grillage: &Grillage,
        share: MemberShare,
        line: usize,
        abscissa: f64,
        force: f64,
        concentration: Concentration,
    ) {
        let mesh = &grillage.ribs[share.member];
        let last = mesh.lines.end - 1;
        if line < mesh.lines.start || line >= last {
            let end = line.clamp(mesh.lines.start, last);
            let overshoot = abscissa - grillage.lines.abscissae[end];
            let on_node = [share.force, share.force * overshoot, share.torque];
            return add_scaled(&mut self.nodal[mesh.node_on(end)], on_node, force);
        }
        let interval = grillage.lines.interval(line);
        let along = (abscissa - interval.from) / interval.length();
        let parts = [(1.0 - along) * force, along * force];
        let cell = mesh.cells.start + line - mesh.lines.start;
        for (end, part) in parts.into_iter().enumerate() {
            let on_node = [share.force, 0.0, share.torque];
            let node = mesh.node_on(line + end);
            add_scaled(&mut self.nodal[node], on_node, part);
            if concentration == Concentration::Spread {
                let torque = if grillage.is_anchored[node] { share.torque } else { 0.0 };
                self.spread[cell][end].add(ForceAndTorque { force: share.force, torque }, part);
            }
        }
        let is_between = ON_NODE < along && along < 1.0 - ON_NODE;
        if concentration == Concentration::Point && is_between {
            let of_unit = ForceAndTorque { force: share.force, torque: share.torque };
            self.forces.push(CellForce { cell, share: along, load: of_unit.times(force) });
        }
    }
}
