//! The stress along a post-tensioned tendon after friction and the draw-in of its wedges.

use super::TendonPath;
use crate::basics::{Extent, Position, Side};

/// Halvings of the range in which the level of the draw-in lies.
const HALVINGS: usize = 60;

/// The ends from which a tendon is pulled.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum JackedEnds {
    Left,
    Right,
    Both,
}

/// How a tendon is pulled through its duct.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Jack {
    pub ends: JackedEnds,
    /// σj, in Pa.
    pub stress: f64,
    /// μ.
    pub friction: f64,
    /// k, in rad/m.
    pub wobble: f64,
    /// Δ at each jacked end, in m.
    pub draw_in: f64,
}

/// A length over which the exponent g = μ (θ + k x) of σ = σj exp(-g) is straight.
#[derive(Debug, Clone, Copy)]
struct Rub {
    /// From the jack, in m.
    over: Extent,
    exponent: Extent,
}

impl Rub {
    fn exponent_at(&self, distance: f64) -> f64 {
        let share = ((distance - self.over.from) / self.over.length()).clamp(0.0, 1.0);
        self.exponent.from + share * self.exponent.length()
    }

    /// The part whose exponent is below some value.
    fn below(&self, exponent: f64) -> Option<Self> {
        if exponent >= self.exponent.to {
            return Some(*self);
        }
        let share = (exponent - self.exponent.from) / self.exponent.length();
        (share > 0.0).then(|| self.as_far_as(self.over.from + share * self.over.length()))
    }

    fn as_far_as(&self, distance: f64) -> Self {
        Self {
            over: Extent::new(self.over.from, distance.min(self.over.to)),
            exponent: Extent::new(self.exponent.from, self.exponent_at(distance)),
        }
    }

    /// ∫ exp(-g) dx, in m.
    fn integral(&self) -> f64 {
        let rise = self.exponent.length();
        let mean = if rise > 0.0 { -(-rise).exp_m1() / rise } else { 1.0 };
        self.over.length() * (-self.exponent.from).exp() * mean
    }
}

/// The part of a tendon that one jack governs.
#[derive(Debug, Clone)]
struct Pull {
    /// The position of the jack, and the way in which the tendon runs from it.
    jack: f64,
    heading: Side,
    /// In order from the jack.
    rubs: Vec<Rub>,
    /// σ*/σj: the draw-in mirrors the stress above this level about it.
    level: f64,
}

impl Pull {
    /// `slip` is Ep Δ/σj, in m.
    fn new(jack: f64, heading: Side, rubs: &[Rub], length: f64, slip: f64) -> Self {
        let reached = rubs.iter().filter(|rub| rub.over.from < length);
        let rubs = reached.map(|rub| rub.as_far_as(length)).collect();
        let mut pull = Self { jack, heading, rubs, level: 1.0 };
        let mut low = -slip / length;
        for _ in 0..HALVINGS {
            let middle = (low + pull.level) / 2.0;
            let above = pull.above(middle).map(|rub| rub.integral() - middle * rub.over.length());
            if 2.0 * above.sum::<f64>() > slip { low = middle } else { pull.level = middle }
        }
        pull
    }

    /// The lengths whose stress over σj is above a level.
    fn above(&self, level: f64) -> impl Iterator<Item = Rub> {
        let exponent = -level.max(0.0).ln();
        self.rubs.iter().map_while(move |rub| rub.below(exponent))
    }

    /// How far from the jack the draw-in reaches.
    fn reach(&self) -> f64 {
        self.above(self.level).last().filter(|_| self.level < 1.0).map_or(0.0, |rub| rub.over.to)
    }

    /// σ/σj before the draw-in.
    fn share_at(&self, at: Position) -> f64 {
        let side = if at.side == self.heading { Side::Right } else { Side::Left };
        let along = Position { x: (at.x - self.jack).abs(), side };
        let index = self.rubs[1..].partition_point(|rub| along.is_past(rub.over.from));
        (-self.rubs[index].exponent_at(along.x)).exp()
    }
}

/// The losses at one place, in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct DuctLosses {
    pub friction: f64,
    pub draw_in: f64,
}

/// A post-tensioned tendon once its wedges hold.
#[derive(Debug, Clone)]
pub(crate) struct PulledTendon {
    pub jack: Jack,
    modulus: f64,
    /// From left to right.
    pulls: Vec<Pull>,
    /// Where the first pull ends and any second one starts.
    parting: f64,
}

impl PulledTendon {
    /// σ(x) = σj exp(-μ (θ + k x)), where θ sums every change of slope from the jack, without sign
    /// and with the kinks. With both ends jacked, each governs as far as the lowest point.
    pub(crate) fn new(path: &TendonPath, jack: Jack, modulus: f64) -> Self {
        let extent = path.extent();
        let length = extent.length();
        let mut total = 0.0;
        let mut from_left = Vec::new();
        for turn in path.turns() {
            let start = total + jack.friction * turn.kink;
            total = start + jack.friction * (turn.angle + jack.wobble * turn.over.length());
            let over = Extent::new(turn.over.from - extent.from, turn.over.to - extent.from);
            from_left.push(Rub { over, exponent: Extent::new(start, total) });
        }
        let mirrored = |rub: &Rub| Rub {
            over: Extent::new(length - rub.over.to, length - rub.over.from),
            exponent: Extent::new(total - rub.exponent.to, total - rub.exponent.from),
        };
        let from_right: Vec<Rub> = from_left.iter().rev().map(mirrored).collect();
        // Without friction the lowest point is a length, and the jacks share it equally.
        let halfway = |rubs: &[Rub]| {
            let below = rubs.iter().map_while(|rub| rub.below(total / 2.0 + 1e-12));
            below.last().map_or(0.0, |rub| rub.over.to)
        };
        let left_length = match jack.ends {
            JackedEnds::Left => length,
            JackedEnds::Right => 0.0,
            JackedEnds::Both => (halfway(&from_left) + length - halfway(&from_right)) / 2.0,
        };
        let slip = modulus * jack.draw_in / jack.stress;
        let mut pulls = Vec::new();
        if jack.ends != JackedEnds::Right {
            pulls.push(Pull::new(extent.from, Side::Right, &from_left, left_length, slip));
        }
        if jack.ends != JackedEnds::Left {
            pulls.push(Pull::new(extent.to, Side::Left, &from_right, length - left_length, slip));
        }
        Self { jack, modulus, pulls, parting: extent.from + left_length }
    }

    pub(crate) fn losses(&self, at: Position) -> DuctLosses {
        let pull = &self.pulls[usize::from(at.is_past(self.parting)).min(self.pulls.len() - 1)];
        let share = pull.share_at(at);
        DuctLosses {
            friction: self.jack.stress * (1.0 - share),
            draw_in: self.jack.stress * 2.0 * (share - pull.level).max(0.0),
        }
    }

    /// ∫ σ dx/Ep before the draw-in, in m, at both ends together.
    pub(crate) fn elongation(&self) -> f64 {
        let rubs = self.pulls.iter().flat_map(|pull| &pull.rubs);
        self.jack.stress / self.modulus * rubs.map(Rub::integral).sum::<f64>()
    }

    /// The longest reach of a draw-in, in m.
    pub(crate) fn draw_in_length(&self) -> f64 {
        self.pulls.iter().map(Pull::reach).fold(0.0, f64::max)
    }

    /// Where the stress has a corner: at the end of each draw-in, and at the lowest point.
    pub(crate) fn corners(&self) -> impl Iterator<Item = f64> {
        let peaks = self.pulls.iter().map(|pull| pull.jack + pull.heading.sign() * pull.reach());
        peaks.chain([self.parting])
    }

    /// The least stress anywhere, in Pa: at a jack, or as far from it as its pull reaches.
    pub(crate) fn least_stress(&self) -> f64 {
        let least = |pull: &Pull| {
            let far = pull.rubs.last().map_or(1.0, |rub| (-rub.exponent.to).exp());
            far.min(2.0 * pull.level - 1.0)
        };
        self.jack.stress * self.pulls.iter().map(least).fold(1.0, f64::min)
    }
}
