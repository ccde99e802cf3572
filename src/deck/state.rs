//! A deck in equilibrium, and the effects that can be read from it.

use super::gauge::{GAUSS, NodeVector, dot};
use super::grillage::{Grillage, bending_gauges, twist_gauge};
use super::law::DeckLaws;
use super::load::AppliedLoads;
use super::plan::Rib;
use crate::basics::Side;

/// Something that loads cause.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum DeckEffect {
    Moment {
        cell: usize,
        end: Side,
    },
    Shear {
        cell: usize,
        end: Side,
    },
    Torque {
        cell: usize,
        end: Side,
    },
    Deflection {
        node: usize,
    },
    /// Upwards, of the bearing under a node.
    Reaction {
        node: usize,
    },
    /// Between two members, in N/m.
    JointShear {
        strip: usize,
    },
    /// At one end of the slab's clear span, in N m/m.
    SlabMoment {
        strip: usize,
        end: Side,
    },
}

/// One term of a sum of effects.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct WeightedEffect {
    pub effect: DeckEffect,
    pub weight: f64,
}

/// A multiple of the force of one gauge.
#[derive(Clone, Copy)]
pub(super) struct GaugeTerm {
    pub gauge: usize,
    pub factor: f64,
}

impl DeckEffect {
    pub(crate) fn times(self, weight: f64) -> WeightedEffect {
        WeightedEffect { effect: self, weight }
    }

    /// The effect in terms of the forces of two gauges, but for a cell's own load. `None` for an
    /// effect at a node. Extending the two moments of a cell to its ends is exact equilibrium.
    pub(super) fn terms(self, grillage: &Grillage) -> Option<[GaugeTerm; 2]> {
        let (gauges, factors) = match self {
            Self::Moment { cell, end } => {
                let reach = end.sign() / (2.0 * GAUSS);
                (bending_gauges(cell), [0.5 - reach, 0.5 + reach])
            }
            Self::Shear { cell, .. } => {
                let slope = 1.0 / (GAUSS * grillage.cell_length(cell));
                (bending_gauges(cell), [-slope, slope])
            }
            Self::Torque { cell, .. } => ([twist_gauge(cell); 2], [1.0, 0.0]),
            Self::JointShear { strip } => ([grillage.step_gauge(strip); 2], [1.0, 0.0]),
            Self::SlabMoment { strip, end } => {
                let lever = end.sign() * grillage.plan.connection.clear_span / 2.0;
                ([grillage.kink_gauge(strip), grillage.step_gauge(strip)], [-1.0, lever])
            }
            Self::Deflection { .. } | Self::Reaction { .. } => return None,
        };
        Some([0, 1].map(|term| GaugeTerm { gauge: gauges[term], factor: factors[term] }))
    }
}

/// A deck in equilibrium with its loads. It may be past the ends of its curves.
#[derive(Debug, Clone)]
pub(crate) struct DeckState {
    pub(super) loads: AppliedLoads,
    pub(super) movements: Vec<NodeVector>,
    /// For each gauge.
    pub(super) forces: Vec<f64>,
    /// The secant G J of each cell.
    pub(super) twisting: Vec<f64>,
    reactions: Vec<f64>,
    /// The steps of Newton's method that found it.
    pub steps: usize,
}

impl DeckState {
    /// `forces` and `stiffnesses` are those of the gauges.
    pub(super) fn new(
        grillage: &Grillage,
        loads: AppliedLoads,
        movements: Vec<NodeVector>,
        forces: Vec<f64>,
        stiffnesses: &[f64],
        steps: usize,
    ) -> Self {
        let cells = 0..grillage.cell_count();
        let twisting = cells.map(|cell| stiffnesses[twist_gauge(cell)]).collect();
        let unbalanced = grillage.unbalanced(&loads.nodal, &forces);
        let reactions = unbalanced.into_iter().map(|[force, ..]| force).collect();
        Self { loads, movements, forces, twisting, reactions, steps }
    }

    pub(crate) fn effect(&self, grillage: &Grillage, effect: DeckEffect) -> f64 {
        let terms = effect.terms(grillage).into_iter().flatten();
        let of_gauges: f64 = terms.map(|term| term.factor * self.forces[term.gauge]).sum();
        // A cell's own loads go through its ends to its nodes.
        let direct = |cell: usize, end: Side| {
            self.loads.passed(cell)[usize::from(end == Side::Right)].times(-end.sign())
        };
        match effect {
            DeckEffect::Deflection { node } => self.movements[node][0],
            DeckEffect::Reaction { node } => self.reactions[node],
            DeckEffect::Shear { cell, end } => of_gauges + direct(cell, end).force,
            DeckEffect::Torque { cell, end } => of_gauges + direct(cell, end).torque,
            _ => of_gauges,
        }
    }

    pub(crate) fn sum(&self, grillage: &Grillage, terms: &[WeightedEffect]) -> f64 {
        terms.iter().map(|term| term.weight * self.effect(grillage, term.effect)).sum()
    }

    /// The moment at one end of a cell over the last of its curve. The deck's limit is where the
    /// first of these reaches 1.
    pub(crate) fn usage(
        &self,
        grillage: &Grillage,
        laws: &DeckLaws,
        cell: usize,
        end: Side,
    ) -> f64 {
        let law = &laws.cells[cell][usize::from(end == Side::Right)];
        law.bending.usage(self.effect(grillage, DeckEffect::Moment { cell, end }))
    }

    pub(crate) fn greatest_usage(&self, grillage: &Grillage, laws: &DeckLaws) -> f64 {
        let of_cell = |cell| Side::BOTH.map(|end| self.usage(grillage, laws, cell, end));
        (0..grillage.cell_count()).flat_map(of_cell).fold(0.0, f64::max)
    }

    /// The first rib that has the greatest usage, but for rounding.
    pub(crate) fn most_used(&self, grillage: &Grillage, laws: &DeckLaws) -> Rib {
        let least = (1.0 - 1e-6) * self.greatest_usage(grillage, laws);
        let has_it =
            |cell| Side::BOTH.iter().any(|&end| self.usage(grillage, laws, cell, end) >= least);
        let index = grillage.ribs.iter().position(|mesh| mesh.cells.clone().any(has_it));
        grillage.plan.rib(index.unwrap_or(0))
    }

    /// The deflection of any point of the deck, without the slab's own sag under a load on it.
    pub(crate) fn deflection_at(&self, grillage: &Grillage, x: f64, y: f64) -> f64 {
        let abscissa = grillage.plan.abscissa(x, y);
        let of_members = grillage.plan.shares(y).map(|share| {
            let mesh = &grillage.ribs[share.member];
            let line = grillage.lines.interval_at(abscissa);
            let line = line.clamp(mesh.lines.start, mesh.lines.end - 2);
            let interval = grillage.lines.interval(line);
            let on_member = abscissa.clamp(interval.from, interval.to);
            let along = (on_member - interval.from) / interval.length();
            let weights = [share.force, share.force * (abscissa - on_member), share.torque];
            let at = |line: usize| dot(weights, self.movements[mesh.node_on(line)]);
            (1.0 - along) * at(line) + along * at(line + 1)
        });
        of_members.iter().sum()
    }
}
