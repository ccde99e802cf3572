//! The main bars of a plan as notation, with the least lengths that pass curtailment. Lengths are in m.

use super::ladder::Rung;
use super::plan::{BarPlan, OpenSet, SetPlace};
use super::rounding::{rounded_down, rounded_up};
use crate::analysis::beam::strength_envelope::StrengthEnvelope;
use crate::basics::Side;
use crate::beam::LeftRight;
use crate::checks::detailing::cut_off::{BarRun, GroupShare};
use crate::codes::{Anchorage, Working};
use crate::model::described::{AT_SIMPLE, BarSet, Description, centroid_distance};
use crate::section::Bending;

/// A short group is cut only if that saves so much on each bar.
const WORTH_CUTTING: f64 = 1.0;

pub(super) struct BarCutter<'a> {
    pub member: &'a Description,
    pub plan: &'a BarPlan,
    pub envelope: &'a StrengthEnvelope,
}

/// What the two groups of a rung resist.
#[derive(Clone, Copy)]
struct RungShares {
    long: GroupShare,
    short: GroupShare,
}

impl BarCutter<'_> {
    /// The entry of a place: the one that is kept, or else the plan's.
    pub(super) fn entry(&self, place: SetPlace) -> BarSet {
        match self.plan.open(place) {
            None => self.member.entries.sets[place.face][place.index].clone().unwrap_or_default(),
            Some(OpenSet { rung: None, .. }) => BarSet::default(),
            Some(open @ OpenSet { rung: Some(rung), .. }) => match place.face {
                Bending::Sagging => self.bottom_set(place, open, rung),
                Bending::Hogging => self.top_set(place, open, rung),
            },
        }
    }

    pub(super) fn hangers(&self) -> BarSet {
        let chosen = self.plan.hangers.map(|rung| BarSet { groups: rung.groups(false) });
        chosen.or_else(|| self.member.entries.hanger_set().cloned()).unwrap_or_default()
    }

    fn hanger_resistance(&self) -> f64 {
        let Description { section, hangers: kept, .. } = self.member;
        let force = match self.plan.hangers {
            Some(rung) => rung.area * section.steel.values.design_strength,
            None => kept.design_force(),
        };
        let rows = section
            .rows(Bending::Hogging, &self.hangers(), self.plan.stirrup_diameter)
            .unwrap_or_default();
        if rows.is_empty() {
            return 0.0;
        }
        section
            .block(Bending::Hogging, 0)
            .resistance(force, section.height - centroid_distance(&rows))
    }

    fn anchorage(&self, face: Bending, rung: Rung) -> Anchorage {
        let section = &self.member.section;
        section.anchorage(rung.diameter, &section.steel.values, face, &mut Working::skipped())
    }

    fn shares(&self, place: SetPlace, rung: Rung) -> RungShares {
        let section = &self.member.section;
        let force = rung.area * section.steel.values.design_strength;
        let whole = section.block(place.face, place.index).resistance(force, rung.depth);
        let resistance = whole * rung.long_area() / rung.area;
        let of_hangers =
            if place.face == Bending::Hogging { self.hanger_resistance() } else { 0.0 };
        let long = GroupShare {
            longer: 0.0,
            resistance,
            of_hangers,
            anchorage: self.anchorage(place.face, rung),
        };
        RungShares {
            long,
            short: GroupShare { longer: resistance, resistance: whole - resistance, ..long },
        }
    }

    /// A value on each side of a place that its image, seen in a mirror, can take too.
    fn with_image(
        &self,
        place: SetPlace,
        on_side: impl Fn(usize, Side) -> f64,
        safer: fn(f64, f64) -> f64,
    ) -> LeftRight {
        LeftRight::from_fn(|side| match self.plan.is_symmetric {
            true => safer(
                on_side(place.index, side),
                on_side(self.plan.image(place).index, side.opposite()),
            ),
            false => on_side(place.index, side),
        })
    }

    /// A group that is cut runs at least a + lb from the peak of its moment.
    fn length(&self, run: &BarRun, share: GroupShare, open: OpenSet) -> f64 {
        let needed = run.needed(share).map_or(0.0, |needed| needed.length);
        needed.max(self.member.section.shift() + share.anchorage.basic) + open.extra_length
    }

    /// The long group runs through.
    fn bottom_set(&self, place: SetPlace, open: OpenSet, rung: Rung) -> BarSet {
        let mut groups = rung.groups(true);
        let leaves_enough = rung.long_area() >= self.member.section.least_steel(rung.depth);
        if let [_, short] = &mut groups[..]
            && leaves_enough
        {
            let share = self.shares(place, rung).short;
            let stop = |bay: usize, side: Side| {
                let run = BarRun::new(self.member, self.envelope, place.face, bay, side);
                run.map_or(0.0, |run| {
                    rounded_down(
                        (run.reach - self.length(&run, share, open)).min(open.farthest_stop),
                    )
                })
            };
            let stops = self.with_image(place, stop, f64::min);
            if stops.left + stops.right >= WORTH_CUTTING {
                short.lengths = Some(stops);
                return BarSet { groups };
            }
        }
        BarSet { groups: rung.groups(false) }
    }

    /// The long group also counts for a fifth of each bay.
    fn top_set(&self, place: SetPlace, open: OpenSet, rung: Rung) -> BarSet {
        let Description { bearings, section, .. } = self.member;
        let shares = self.shares(place, rung);
        let lengths = |share: GroupShare, share_of_bay: f64| {
            let on_side = |bearing: usize, side: Side| {
                let bay = bearings
                    .bay_beside(bearing, side)
                    .map_or(0.0, |bay| bearings.bay(bay).length());
                let run = BarRun::new(self.member, self.envelope, place.face, bearing, side);
                let least = share_of_bay * bay + section.shift();
                run.map_or(0.0, |run| {
                    rounded_up(self.length(&run, share, open).max(least).min(run.room))
                })
            };
            self.with_image(place, on_side, f64::max)
        };
        let mut groups = rung.groups(true);
        let short =
            if groups.len() > 1 { lengths(shares.short, 0.0) } else { LeftRight::default() };
        let least = lengths(shares.long, AT_SIMPLE);
        let long = LeftRight::from_fn(|side| least[side].max(short[side]));
        let is_cut = groups.len() > 1
            && (long.left - short.left) + (long.right - short.right) >= WORTH_CUTTING;
        if !is_cut {
            groups = rung.groups(false);
        }
        for (index, group) in groups.iter_mut().enumerate() {
            let LeftRight { left, right } = if index > 0 && is_cut { short } else { long };
            // The outer side of an end bearing has no length.
            let inner = left.max(right);
            let or_inner = |length: f64| if length > 0.0 { length } else { inner };
            group.lengths =
                (inner > 0.0).then(|| LeftRight { left: or_inner(left), right: or_inner(right) });
        }
        BarSet { groups }
    }
}
