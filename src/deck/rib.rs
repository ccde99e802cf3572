//! One rib of a solved deck, as the checks of a beam see it.

use std::ops::Range;

use super::grillage::Grillage;
use super::law::DeckLaws;
use super::load::AppliedLoads;
use super::mesh::RibMesh;
use super::state::{DeckEffect, DeckState};
use crate::basics::{Extent, Side};
use crate::beam::twist::AtCellEnds;
use crate::beam::{Load, Station};

/// Some cells of one rib.
#[derive(Clone)]
pub(crate) struct RibView<'a> {
    grillage: &'a Grillage,
    mesh: &'a RibMesh,
    /// Counted along the rib.
    cells: Range<usize>,
}

/// One cell of a rib.
#[derive(Clone, Copy)]
struct RibCell {
    /// Among those of the grillage.
    index: usize,
    over: Extent,
}

/// The twist of one cell.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CellTwist {
    pub over: Extent,
    pub moments: AtCellEnds,
    pub torques: AtCellEnds,
    /// The secant G J.
    pub stiffness: f64,
}

impl<'a> RibView<'a> {
    /// The cells of a rib that meet a length of it.
    pub(crate) fn new(grillage: &'a Grillage, rib: usize, over: Extent) -> Self {
        let mesh = &grillage.ribs[rib];
        let first = mesh.places[1..].partition_point(|&place| place <= over.from);
        let end = mesh.places.partition_point(|&place| place < over.to).min(mesh.cells.len());
        Self { grillage, mesh, cells: first..end }
    }

    fn cells(&self) -> impl Iterator<Item = RibCell> + use<'a> {
        let RibMesh { cells, places, .. } = self.mesh;
        self.cells.clone().map(|cell| RibCell {
            index: cells.start + cell,
            over: Extent::new(places[cell], places[cell + 1]),
        })
    }

    /// Both ends of each cell, and both sides of each force on one. The rest of the rib is given
    /// neither forces nor deflections, so that a long deck takes little memory and no check can find
    /// more there than there is.
    pub(crate) fn stations(&self, laws: &DeckLaws, state: &DeckState) -> Vec<Station> {
        let places = &self.mesh.places;
        let idle = |nodes: [usize; 2]| {
            let stations = nodes.map(|node| Station { x: places[node], ..Station::default() });
            stations.into_iter().filter(move |_| nodes[0] < nodes[1])
        };
        let mut stations = Vec::with_capacity(2 * self.cells.len() + 12);
        stations.extend(idle([0, self.cells.start]));
        for cell in self.cells() {
            self.add_stations(laws, state, cell, &mut stations);
        }
        stations.extend(idle([self.cells.end, places.len() - 1]));
        stations
    }

    /// Between its end moments a cell is a simple span under its own loads.
    fn add_stations(
        &self,
        laws: &DeckLaws,
        state: &DeckState,
        RibCell { index: cell, over }: RibCell,
        stations: &mut Vec<Station>,
    ) {
        let effect = |effect: DeckEffect| state.effect(self.grillage, effect);
        let [first_moment, last_moment] =
            Side::BOTH.map(|end| effect(DeckEffect::Moment { cell, end }));
        let first_node = cell - self.mesh.cells.start;
        let [first_sag, last_sag] = [first_node, first_node + 1]
            .map(|index| effect(DeckEffect::Deflection { node: self.mesh.nodes[index] }));
        let forces = state.loads.forces_on(cell);
        let spread = state.loads.spread_on(cell);
        let length = self.grillage.cell_length(cell);
        let station = |share: f64, shear: f64| {
            let of_forces = forces.iter().map(|point| {
                point.load.force * point.share.min(share) * (1.0 - point.share.max(share))
            });
            let free = length * (of_forces.sum::<f64>() + spread * share * (1.0 - share) / 2.0);
            let moment = first_moment + share * (last_moment - first_moment) + free;
            let curve = &laws.cells[cell][usize::from(share > 0.5)].bending.curve;
            let piece = curve.piece(curve.locate(moment));
            Station {
                x: if share == 1.0 { over.to } else { over.from + share * over.length() },
                deflection: first_sag + share * (last_sag - first_sag),
                moment,
                shear: shear - spread * share,
                curvature: piece.curvature(moment),
                stiffness: curve.secant_stiffness(moment, piece),
            }
        };
        let mut shear = effect(DeckEffect::Shear { cell, end: Side::Left });
        stations.push(station(0.0, shear));
        for together in forces.chunk_by(|a, b| b.share - a.share < 1e-8) {
            stations.push(station(together[0].share, shear));
            shear -= together.iter().map(|point| point.load.force).sum::<f64>();
            stations.push(station(together[0].share, shear));
        }
        stations.push(station(1.0, shear));
    }

    /// The upward force of each bearing. A cross-beam has a zero for each member that it joins.
    pub(crate) fn reactions(&self, state: &DeckState) -> Vec<f64> {
        let reaction = |&node: &usize| state.effect(self.grillage, DeckEffect::Reaction { node });
        match self.mesh.bearings.as_slice() {
            [] => vec![0.0; self.mesh.nodes.len()],
            bearings => bearings.iter().map(reaction).collect(),
        }
    }

    pub(crate) fn twists(&self, state: &DeckState) -> impl Iterator<Item = CellTwist> {
        let at_ends = |effect: &dyn Fn(Side) -> DeckEffect| AtCellEnds {
            left: state.effect(self.grillage, effect(Side::Left)),
            right: state.effect(self.grillage, effect(Side::Right)),
        };
        self.cells().map(move |RibCell { index: cell, over }| CellTwist {
            over,
            moments: at_ends(&|end| DeckEffect::Moment { cell, end }),
            torques: at_ends(&|end| DeckEffect::Torque { cell, end }),
            stiffness: state.twisting[cell],
        })
    }

    /// The line loads that come straight on to the cells, without what the neighbours hand over.
    pub(crate) fn line_loads(&self, loads: &AppliedLoads) -> Vec<Load> {
        let intensity =
            |cell: &RibCell| loads.spread_on(cell.index) / self.grillage.cell_length(cell.index);
        let is_alike = |a: &RibCell, b: &RibCell| {
            (intensity(a) - intensity(b)).abs() <= 1e-9 * intensity(a).abs()
        };
        let cells: Vec<RibCell> = self.cells().collect();
        let loaded = cells.chunk_by(is_alike).filter(|run| intensity(&run[0]) != 0.0);
        let load = |run: &[RibCell]| {
            Load::uniform(run[0].over.from, run[run.len() - 1].over.to, intensity(&run[0]))
        };
        loaded.map(load).collect()
    }
}
