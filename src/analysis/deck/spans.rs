//! The lengths of the ribs that are checked one by one, and the places in them that are looked at.

use crate::analysis::beam::positions::shear_edges;
use crate::analysis::member::Member;
use crate::basics::{Extent, Position, Side};
use crate::beam::Station;
use crate::deck::{DeckEffect, DeckLoad, DeckPlan, Grillage, RibMesh, WeightedEffect};
use crate::model::{BeamModel, DeckCaseLoad, Reinforced};

/// Equal steps in each span, besides its edges.
const STEPS: usize = 20;
/// A check looks no further beyond a support than this many times the height of the rib.
const REACH: f64 = 2.0;
/// Places for shear that are closer than this, in m, to another are left out.
const NEAREST: f64 = 0.05;

/// One end of one cell.
#[derive(Debug, Clone, Copy)]
pub(super) struct CellEnd {
    pub at: Position,
    pub cell: usize,
    pub node: usize,
}

/// What is read at the end of a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum RibEffect {
    Moment,
    Shear,
    Torque,
    Deflection,
}

impl RibEffect {
    pub(super) const ALL: [Self; 4] = [Self::Moment, Self::Shear, Self::Torque, Self::Deflection];
}

/// A cell's end within a span.
#[derive(Debug, Clone, Copy)]
pub(super) struct SpanPoint {
    pub end: CellEnd,
    /// How many edges of its span lie before it. The resistances are the same between two of them.
    pub stretch: usize,
    pub is_edge: bool,
    /// The number of the equal step that it is nearest to, if it is nearest to one.
    pub step: Option<usize>,
}

/// What a unit torque is worth, in a check of the two together, as a shear in 1/m and as a moment.
#[derive(Debug, Clone, Copy)]
pub(super) struct TorqueWorth {
    pub shear: f64,
    pub moment: f64,
}

/// The weights of the effects at one point, in a sum that stands for a check of them together.
#[derive(Debug, Clone, Copy)]
pub(super) struct Blend {
    pub shear: f64,
    pub moment: f64,
    pub torque: f64,
}

/// One span of a member, or a whole cross-beam.
#[derive(Debug, Clone)]
pub(crate) struct RibSpan {
    pub rib: usize,
    pub over: Extent,
    /// Counted from 0; `None` for a cross-beam.
    pub number: Option<usize>,
    /// As far as its checks look.
    pub(super) reach: Extent,
    /// Both ends of each of its cells.
    pub(super) points: Vec<SpanPoint>,
    /// Places between nodes at which the check of shear changes.
    pub(super) between: Vec<f64>,
}

impl CellEnd {
    /// On one side of the node that is nearest to a position, or else on the other.
    pub(super) fn nearest(mesh: &RibMesh, at: Position) -> Self {
        let index = mesh.nearest(at.x);
        let is_left = index == mesh.cells.len() || at.side == Side::Left && index > 0;
        Self {
            at: Position {
                x: mesh.places[index],
                side: if is_left { Side::Left } else { Side::Right },
            },
            cell: mesh.cells.start + index - usize::from(is_left),
            node: mesh.nodes[index],
        }
    }

    pub(super) fn effect(self, kind: RibEffect) -> DeckEffect {
        let Self { at, cell, node } = self;
        let end = at.side.opposite();
        match kind {
            RibEffect::Moment => DeckEffect::Moment { cell, end },
            RibEffect::Shear => DeckEffect::Shear { cell, end },
            RibEffect::Torque => DeckEffect::Torque { cell, end },
            RibEffect::Deflection => DeckEffect::Deflection { node },
        }
    }
}

impl SpanPoint {
    /// Whether traffic is placed for all its effects, and results are given there.
    pub(super) fn is_station(&self) -> bool {
        self.is_edge || self.step.is_some()
    }
}

impl Blend {
    pub(super) fn of(self, station: &Station, torque: f64) -> f64 {
        self.shear * station.shear + self.moment * station.moment + self.torque * torque
    }

    pub(super) fn terms(self, end: CellEnd) -> [WeightedEffect; 3] {
        [
            end.effect(RibEffect::Shear).times(self.shear),
            end.effect(RibEffect::Moment).times(self.moment),
            end.effect(RibEffect::Torque).times(self.torque),
        ]
    }
}

impl TorqueWorth {
    pub(super) const BLENDS: usize = 5;

    /// The sums that a check of torsion may follow, for a positive shear and torque. Where the bars
    /// keep the struts steep, the torque counts in the stirrups about three times over.
    pub(super) fn blends(self) -> [Blend; Self::BLENDS] {
        [
            Blend { shear: 1.0, moment: 0.0, torque: self.shear },
            Blend { shear: 1.0, moment: 0.0, torque: 3.0 * self.shear },
            Blend { shear: 0.0, moment: 0.0, torque: 1.0 },
            Blend { shear: 0.0, moment: 1.0, torque: self.moment },
            Blend { shear: 0.0, moment: -1.0, torque: self.moment },
        ]
    }

    /// By the thin-walled truss of EN 1992-1-1:2004, 6.3.2, with z = 0.85 h and cot θ = 1.5. It only
    /// chooses where traffic stands, and serves for any code. `None` where torsion has no check.
    pub(super) fn at(member: Member, at: Position) -> Option<Self> {
        let section: &Reinforced =
            member.reinforced_at(at).filter(|_| member.model.checks_shear)?;
        let core = section.torsion_core()?;
        let b = core.width;
        let h = section.service.height();
        let t_ef = (b * h / (2.0 * (b + h))).min(core.thinnest_wall.unwrap_or(b));
        let a_k = (b - t_ef) * (h - t_ef);
        let u_k = 2.0 * (b + h) - 4.0 * t_ef;
        let z = 0.85 * h;
        Some(Self { shear: z / a_k, moment: z * u_k * 1.5 / (4.0 * a_k) })
    }
}

/// Where a member's section or its stirrups change.
pub(super) fn edges(member: &BeamModel) -> Vec<f64> {
    let of_stirrups = member.stirrups.iter().flat_map(|stirrups| stirrups.over.ends());
    member.zones().map(|zone| zone.over.to).chain(of_stirrups).collect()
}

/// Where a load starts, ends or stands on a member. Under skew, a force reaches it square to its axis.
fn loaded_length(plan: &DeckPlan, member: usize, load: DeckLoad) -> Extent {
    let point = |x: f64| Extent::new(x, x);
    match load {
        DeckLoad::Force { x, y, .. } => point(x + (y - plan.axis(member)) * plan.slant),
        DeckLoad::CrossLine { x, .. } => point(x),
        DeckLoad::Line { over, .. } | DeckLoad::Pressure { over, .. } => over,
    }
}

pub(super) fn of_rib(
    grillage: &Grillage,
    loads: &[DeckCaseLoad],
    rib: usize,
    member: Member,
) -> Vec<RibSpan> {
    let mesh = &grillage.ribs[rib];
    let model = member.model;
    let layout = &model.layout;
    let is_member = rib < grillage.plan.member_count;
    let mut edges = [edges(model), layout.ends.clone()].concat();
    if is_member {
        edges.extend(&grillage.plan.cross_beams);
        edges.extend(
            loads.iter().flat_map(|entry| loaded_length(&grillage.plan, rib, entry.load).ends()),
        );
    }
    let mut is_edge = vec![false; mesh.nodes.len()];
    edges.into_iter().for_each(|x| is_edge[mesh.nearest(x)] = true);
    let heights = model.zones().filter_map(|zone| member.sections[zone.section].height());
    let reach = REACH * heights.fold(layout.tolerance, f64::max);
    let of_shear = if is_member { shear_edges(member) } else { Vec::new() };

    let span = |over: Extent, number: Option<usize>| {
        let nodes = mesh.nearest(over.from)..=mesh.nearest(over.to);
        let mut steps = vec![None; mesh.nodes.len()];
        for step in 0..=STEPS {
            steps[mesh.nearest(over.from + over.length() * step as f64 / STEPS as f64)] =
                Some(step);
        }
        let mut points = Vec::new();
        let mut stretch = 0;
        for index in nodes.clone() {
            for side in Side::BOTH {
                stretch += usize::from(side == Side::Right && is_edge[index]);
                let at = Position { x: mesh.places[index], side };
                if at.is_within(over) {
                    let end = CellEnd::nearest(mesh, at);
                    points.push(SpanPoint {
                        end,
                        stretch,
                        is_edge: is_edge[index],
                        step: steps[index],
                    });
                }
            }
        }
        let mut between: Vec<f64> = Vec::new();
        for &x in of_shear.iter().filter(|&&x| over.contains(x)) {
            let stations = points.iter().filter(|point| point.is_station());
            let mut taken = stations.map(|point| point.end.at.x).chain(between.iter().copied());
            if taken.all(|other| (other - x).abs() > NEAREST) {
                between.push(x);
            }
        }
        let reach = Extent::new(over.from - reach, over.to + reach);
        RibSpan { rib, over, number, reach, points, between }
    };
    match is_member {
        true => {
            (0..layout.span_count()).map(|number| span(layout.span(number), Some(number))).collect()
        }
        false => vec![span(layout.extent(), None)],
    }
}

impl RibSpan {
    pub(super) fn stations(&self) -> impl Iterator<Item = &SpanPoint> {
        self.points.iter().filter(|point| point.is_station())
    }

    /// Where it is checked: at its stations, and on both sides of the places between them and of `more`.
    pub(super) fn positions(&self, more: &[f64]) -> Vec<Position> {
        let others = self
            .between
            .iter()
            .chain(more)
            .flat_map(|&x| Side::BOTH.map(|side| Position { x, side }));
        let mut positions: Vec<Position> = self.stations().map(|point| point.end.at).collect();
        positions.extend(others.filter(|at| at.is_within(self.over)));
        positions.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.side.sign().total_cmp(&b.side.sign())));
        positions.dedup();
        positions
    }
}
